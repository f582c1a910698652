//! [`Lanes`] for the vectors of WebAssembly.
//!
//! Its "relaxed" instructions are never used here, since their results depend on the processor.

use std::arch::wasm32::*;

use fearless_simd::prelude::*;
use fearless_simd::{WasmSimd128, f32x4, i16x8, i32x4};

use super::Lanes;

impl Lanes for WasmSimd128 {
    /// `pmin` gives its first operand if either is NaN.
    #[inline(always)]
    fn min(self, a: f32x4<Self>, b: f32x4<Self>) -> f32x4<Self> {
        f32x4_pmin(b.into(), a.into()).simd_into(self)
    }

    /// `pmax` gives its first operand if either is NaN.
    #[inline(always)]
    fn max(self, a: f32x4<Self>, b: f32x4<Self>) -> f32x4<Self> {
        f32x4_pmax(b.into(), a.into()).simd_into(self)
    }

    #[inline(always)]
    fn mul_fixed(self, a: i16x8<Self>, b: i16x8<Self>) -> i16x8<Self> {
        i16x8_q15mulr_sat(a.into(), b.into()).simd_into(self)
    }

    #[inline(always)]
    fn dot_halves(self, a: i32x4<Self>, b: i32x4<Self>) -> i32x4<Self> {
        i32x4_dot_i16x8(a.into(), b.into()).simd_into(self)
    }

    #[inline(always)]
    fn zip_fours(self, a: f32x4<Self>, b: f32x4<Self>) -> [f32x4<Self>; 2] {
        [a.zip_low(b), a.zip_high(b)]
    }
}
