//! [`Lanes`] for SSE 4.2, AVX2 and AVX-512, whose instructions the operations are modelled on.

use std::arch::x86_64::*;

use fearless_simd::prelude::*;
use fearless_simd::{Avx2, Avx512, Sse4_2};

use super::{Floats, Ints, Lanes};

macro_rules! implement {
    ($level:ty: $round:ident, $mul_fixed:ident, $dot:ident, $zip_low:ident, $zip_high:ident; $($more:item)*) => {
        impl Lanes for $level {
            #[inline(always)]
            fn min(self, a: Self::f32s, b: Self::f32s) -> Self::f32s {
                a.min(b)
            }

            #[inline(always)]
            fn max(self, a: Self::f32s, b: Self::f32s) -> Self::f32s {
                a.max(b)
            }

            #[inline(always)]
            fn truncate(self, a: Self::f32s) -> Self::i32s {
                Self::i32s::truncate_from(a)
            }

            #[inline(always)]
            fn round(self, a: Self::f32s) -> Self::i32s {
                // SAFETY: `self` proves that the CPU has the level.
                unsafe { $round(a.into()) }.simd_into(self)
            }

            #[inline(always)]
            fn mul_fixed(self, a: Self::i16s, b: Self::i16s) -> Self::i16s {
                // SAFETY: `self` proves that the CPU has the level.
                unsafe { $mul_fixed(a.into(), b.into()) }.simd_into(self)
            }

            #[inline(always)]
            fn dot_halves(self, a: Self::i32s, b: Self::i32s) -> Self::i32s {
                // SAFETY: `self` proves that the CPU has the level.
                unsafe { $dot(a.into(), b.into()) }.simd_into(self)
            }

            #[inline(always)]
            fn zip_fours(self, a: Self::f32s, b: Self::f32s) -> [Self::f32s; 2] {
                let (a, b) = (a.into(), b.into());
                // SAFETY: `self` proves that the CPU has the level.
                unsafe { [$zip_low(a, b).simd_into(self), $zip_high(a, b).simd_into(self)] }
            }

            $($more)*
        }
    };
}

implement!(Sse4_2: _mm_cvtps_epi32, _mm_mulhrs_epi16, _mm_madd_epi16, _mm_unpacklo_ps, _mm_unpackhi_ps;);
implement!(Avx2: _mm256_cvtps_epi32, _mm256_mulhrs_epi16, _mm256_madd_epi16, _mm256_unpacklo_ps, _mm256_unpackhi_ps;
    #[inline(always)]
    fn permute(self, a: Self::i32s, indices: Self::i32s) -> Self::i32s {
        // SAFETY: `self` proves that the CPU has the level.
        unsafe { _mm256_permutevar8x32_epi32(a.into(), indices.into()) }.simd_into(self)
    }

    #[inline(always)]
    fn widen_halves(self, halves: Ints<Self>) -> Floats<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        Floats(unsafe {
            let low = (halves & 0xFFFF).0.into();
            let packed = _mm_packus_epi32(_mm256_castsi256_si128(low), _mm256_extracti128_si256::<1>(low));
            _mm256_cvtph_ps(packed).simd_into(self)
        })
    }

    #[inline(always)]
    fn narrow_to_halves(self, values: Floats<Self>) -> Ints<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        Ints(unsafe { _mm256_cvtepu16_epi32(_mm256_cvtps_ph::<0>(values.0.into())) }.simd_into(self))
    }
);
implement!(Avx512: _mm512_cvtps_epi32, _mm512_mulhrs_epi16, _mm512_madd_epi16, _mm512_unpacklo_ps, _mm512_unpackhi_ps;
    #[inline(always)]
    fn permute(self, a: Self::i32s, indices: Self::i32s) -> Self::i32s {
        // SAFETY: `self` proves that the CPU has the level.
        unsafe { _mm512_permutexvar_epi32(indices.into(), a.into()) }.simd_into(self)
    }

    #[inline(always)]
    fn widen_halves(self, halves: Ints<Self>) -> Floats<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        Floats(unsafe { _mm512_cvtph_ps(_mm512_cvtepi32_epi16(halves.0.into())) }.simd_into(self))
    }

    #[inline(always)]
    fn narrow_to_halves(self, values: Floats<Self>) -> Ints<Self> {
        // SAFETY: `self` proves that the CPU has the level.
        Ints(unsafe { _mm512_cvtepu16_epi32(_mm512_cvtps_ph::<0>(values.0.into())) }.simd_into(self))
    }
);
