//! What a level must do beyond `fearless_simd`'s portable operations.

use fearless_simd::prelude::*;

use super::{Floats, Ints, half};

/// The most lanes that any level has.
pub(crate) const MAX_LANES: usize = 16;

/// The least float that is too great for an `i32`.
pub(super) const INT_LIMIT: f32 = 2_147_483_648.0;

/// A SIMD level. The provided methods define each operation, and are what x86 does in one
/// instruction; `fearless_simd` either lacks them or lets them differ between levels.
pub(crate) trait Lanes: Simd {
    /// The 32-bit lanes in a vector: 4, 8 or 16.
    const N: usize = <Self::f32s as SimdBase<Self>>::LEN;
    /// The bit mask with every lane set.
    const ALL: u32 = (1 << Self::N) - 1;

    /// `b` if either is NaN.
    #[inline(always)]
    fn min(self, a: Self::f32s, b: Self::f32s) -> Self::f32s {
        a.simd_lt(b).select(a, b)
    }

    /// `b` if either is NaN.
    #[inline(always)]
    fn max(self, a: Self::f32s, b: Self::f32s) -> Self::f32s {
        a.simd_gt(b).select(a, b)
    }

    /// Rounds towards zero. What does not fit becomes `i32::MIN`.
    #[inline(always)]
    fn truncate(self, a: Self::f32s) -> Self::i32s {
        let fits = a.abs().simd_lt(INT_LIMIT);
        fits.select(Self::i32s::truncate_from(a), Self::i32s::splat(self, i32::MIN))
    }

    /// Like `truncate`, but rounds to nearest.
    #[inline(always)]
    fn round(self, a: Self::f32s) -> Self::i32s {
        self.truncate(a.round_ties_even())
    }

    /// The rounded product of 15-bit fractions, not both -1.
    #[inline(always)]
    fn mul_fixed(self, a: Self::i16s, b: Self::i16s) -> Self::i16s {
        let (low, high) = a.widening_mul(b);
        ((low + 0x4000) >> 15).narrow((high + 0x4000) >> 15)
    }

    /// The product of the signed low halves of each lane, plus that of the high halves.
    #[inline(always)]
    fn dot_halves(self, a: Self::i32s, b: Self::i32s) -> Self::i32s {
        (a << 16 >> 16) * (b << 16 >> 16) + (a >> 16) * (b >> 16)
    }

    /// Interleaves the low halves, and the high halves, of each group of four lanes.
    #[inline(always)]
    fn zip_fours(self, a: Self::f32s, b: Self::f32s) -> [Self::f32s; 2] {
        let mut zipped = [a; 2];
        for lane in 0..Self::N {
            let (from, source) = (lane / 4 * 4 + lane % 4 / 2, [a, b][lane % 2]);
            zipped[0][lane] = source[from];
            zipped[1][lane] = source[from + 2];
        }
        zipped
    }

    /// Each lane takes the one of `a` that `indices` names, modulo `N`.
    #[inline(always)]
    fn permute(self, a: Self::i32s, indices: Self::i32s) -> Self::i32s {
        let bytes = (indices & (Self::N as i32 - 1)) * 0x0404_0404 + 0x0302_0100;
        a.swizzle_dyn(bytes.bitcast::<Self::u8s>())
    }

    #[inline(always)]
    fn widen_halves(self, halves: Ints<Self>) -> Floats<Self> {
        half::widen(halves)
    }

    #[inline(always)]
    fn narrow_to_halves(self, values: Floats<Self>) -> Ints<Self> {
        half::narrow(values)
    }
}

#[cfg(not(target_arch = "aarch64"))]
impl Lanes for fearless_simd::Fallback {}

/// Evaluates an expression in a function of its own that is compiled for the level `s`. This keeps
/// a stage's registers to itself, and rare code out of hot loops.
macro_rules! outlined {
    ($s:expr, $body:expr) => {
        $crate::simd::outline(
            $s,
            #[inline(always)]
            || $body,
        )
    };
}
pub(crate) use outlined;

#[inline(never)]
pub(crate) fn outline<S: Lanes, R>(s: S, body: impl FnOnce() -> R) -> R {
    s.vectorize(body)
}
