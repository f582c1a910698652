//! [`Lanes`] for NEON.
//!
//! `min` and `max` are a comparison and a selection. NEON's instructions of those names give NaN, or
//! else the number, whichever operand it is, and they order the two zeros. The provided `permute`
//! is already a `tbl`.

use std::arch::aarch64::*;
use std::arch::asm;
use std::mem::transmute;

use fearless_simd::prelude::*;
use fearless_simd::{Fallback, Neon, f32x4, i16x8, i32x4};

use super::lanes::INT_LIMIT;
use super::{Floats, Ints, Lanes};

/// NEON's conversions saturate, and make 0 of NaN. So they give `i32::MIN` only below the range.
#[inline(always)]
fn mark_unfit(source: f32x4<Neon>, converted: int32x4_t) -> i32x4<Neon> {
    let s = source.token();
    source.simd_lt(INT_LIMIT).select(converted.simd_into(s), i32x4::splat(s, i32::MIN))
}

/// The lanes of `a` where `low` is less than `high`, and those of `b` elsewhere.
///
/// The comparison is hidden from the compiler. Against a constant, that would join it and the
/// selection into `fmaxnm` or `fminnm`, which let a signalling NaN through.
#[inline(always)]
fn where_less<S: Simd>([low, high]: [f32x4<S>; 2], a: f32x4<S>, b: f32x4<S>) -> f32x4<S> {
    let is_less: uint32x4_t;
    // SAFETY: every AArch64 has NEON, and the comparison touches only its three registers.
    unsafe {
        let (low, high) = (vld1q_f32(low.as_ptr()), vld1q_f32(high.as_ptr()));
        asm!("fcmgt {:v}.4s, {:v}.4s, {:v}.4s", lateout(vreg) is_less, in(vreg) high, in(vreg) low, options(pure, nomem, nostack));
        let chosen = vbslq_f32(is_less, vld1q_f32(a.as_ptr()), vld1q_f32(b.as_ptr()));
        transmute::<float32x4_t, [f32; 4]>(chosen).simd_into(a.token())
    }
}

macro_rules! min_and_max {
    () => {
        #[inline(always)]
        fn min(self, a: f32x4<Self>, b: f32x4<Self>) -> f32x4<Self> {
            where_less([a, b], a, b)
        }

        #[inline(always)]
        fn max(self, a: f32x4<Self>, b: f32x4<Self>) -> f32x4<Self> {
            where_less([b, a], a, b)
        }
    };
}

impl Lanes for Fallback {
    min_and_max!();
}

impl Lanes for Neon {
    min_and_max!();

    #[inline(always)]
    fn truncate(self, a: f32x4<Self>) -> i32x4<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        mark_unfit(a, unsafe { vcvtq_s32_f32(a.into()) })
    }

    #[inline(always)]
    fn round(self, a: f32x4<Self>) -> i32x4<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        mark_unfit(a, unsafe { vcvtnq_s32_f32(a.into()) })
    }

    #[inline(always)]
    fn mul_fixed(self, a: i16x8<Self>, b: i16x8<Self>) -> i16x8<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        unsafe { vqrdmulhq_s16(a.into(), b.into()) }.simd_into(self)
    }

    #[inline(always)]
    fn dot_halves(self, a: i32x4<Self>, b: i32x4<Self>) -> i32x4<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        unsafe {
            let (a, b) = (vreinterpretq_s16_s32(a.into()), vreinterpretq_s16_s32(b.into()));
            vpaddq_s32(vmull_s16(vget_low_s16(a), vget_low_s16(b)), vmull_high_s16(a, b))
        }
        .simd_into(self)
    }

    #[inline(always)]
    fn zip_fours(self, a: f32x4<Self>, b: f32x4<Self>) -> [f32x4<Self>; 2] {
        [a.zip_low(b), a.zip_high(b)]
    }

    #[inline(always)]
    fn widen_halves(self, halves: Ints<Self>) -> Floats<Self> {
        let floats: float32x4_t;
        // SAFETY: this touches only its two registers. The intrinsic needs a newer Rust.
        unsafe {
            let packed = vmovn_s32(halves.0.into());
            asm!("fcvtl {:v}.4s, {:v}.4h", lateout(vreg) floats, in(vreg) packed, options(pure, nomem, nostack));
        }
        Floats(floats.simd_into(self))
    }

    #[inline(always)]
    fn narrow_to_halves(self, values: Floats<Self>) -> Ints<Self> {
        let floats: float32x4_t = values.0.into();
        let packed: uint16x4_t;
        // SAFETY: this touches only its two registers. The intrinsic needs a newer Rust.
        unsafe {
            asm!("fcvtn {:v}.4h, {:v}.4s", lateout(vreg) packed, in(vreg) floats, options(pure, nomem, nostack));
            Ints(vreinterpretq_s32_u32(vmovl_u16(packed)).simd_into(self))
        }
    }
}
