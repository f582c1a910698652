//! What a level must do beyond `fearless_simd`'s portable operations.

use fearless_simd::prelude::*;

use super::{Floats, Ints, half};

/// The most lanes that any level has.
pub(crate) const MAX_LANES: usize = 16;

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
        let fits = a.abs().simd_lt(2_147_483_648.0);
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

impl Lanes for fearless_simd::Fallback {}

#[cfg(target_arch = "aarch64")]
impl Lanes for fearless_simd::Neon {}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::*;

    use fearless_simd::prelude::*;
    use fearless_simd::{Avx2, Avx512, Sse4_2};

    use super::{Floats, Ints};

    macro_rules! implement {
        ($level:ty: $round:ident, $mul_fixed:ident, $dot:ident, $zip_low:ident, $zip_high:ident; $($more:item)*) => {
            impl super::Lanes for $level {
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
}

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
