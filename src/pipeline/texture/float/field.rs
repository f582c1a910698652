//! How one component is picked out of a stored texel, for the formats that are worth a loop each.

use crate::pixels::{Class, DEPTH_MAX, Format};
use crate::simd::{Floats, Ints, Lanes};

/// A component of a format.
#[derive(Clone, Copy, Debug)]
pub(super) struct Field {
    /// The word of the texel that holds it.
    pub word: usize,
    pub encoding: Encoding,
}

/// The decoder of a field.
#[derive(Clone, Copy, Debug)]
pub(super) enum Encoding {
    Masked(Masked),
    Topmost(Topmost),
    Depth,
    Srgb(Srgb),
    Half(Half),
    Whole,
}

impl Field {
    /// The four components, or `None` if the format is left to `Format::load`. One that is not
    /// stored is never read.
    pub fn all_of(format: Format) -> Option<[Self; 4]> {
        let (mut fields, mut start) = (Self::DECODED, 0);
        for (component, width) in format.packing.widths().into_iter().enumerate() {
            let (word, shift) = (start as usize / 32, start % 32);
            start += width;
            let encoding = match (format.class, width) {
                (_, 0 | 32) => Encoding::Whole,
                (Class::Float, 16) => Encoding::Half(Half { shift }),
                (Class::Unorm, 24) => Encoding::Depth,
                (Class::Unorm, 8) if format.srgb && component < 3 => Encoding::Srgb(Srgb { shift }),
                (Class::Unorm, _) => {
                    let ones = (1 << width) - 1;
                    let scale = 1.0 / ones as f32;
                    if shift + width == u32::BITS {
                        Encoding::Topmost(Topmost { shift, scale })
                    } else {
                        let scale = scale / (1 << shift) as f32;
                        Encoding::Masked(Masked { mask: ones << shift, scale })
                    }
                }
                _ => return None,
            };
            fields[component] = Self { word, encoding };
        }
        Some(fields)
    }

    /// The components of a texel that has been decoded to four words.
    pub const DECODED: [Self; 4] = [
        Self { word: 0, encoding: Encoding::Whole },
        Self { word: 1, encoding: Encoding::Whole },
        Self { word: 2, encoding: Encoding::Whole },
        Self { word: 3, encoding: Encoding::Whole },
    ];
}

/// How the values that are blended come from words, and the result from their blend.
pub(super) trait Decoder: Copy {
    /// Whether every value is finite, so that a share of 0 hides it.
    const FINITE: bool;

    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S>;

    #[inline(always)]
    fn finish<S: Lanes>(self, blend: Floats<S>) -> Floats<S> {
        blend
    }
}

/// A fraction that is blended as the whole number that its bits make where they lie.
#[derive(Clone, Copy, Debug)]
pub(super) struct Masked {
    mask: i32,
    scale: f32,
}

impl Decoder for Masked {
    const FINITE: bool = true;

    #[inline(always)]
    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S> {
        (word & self.mask).to_floats()
    }

    #[inline(always)]
    fn finish<S: Lanes>(self, blend: Floats<S>) -> Floats<S> {
        blend * self.scale
    }
}

/// A fraction that reaches the sign bit, and so has to be moved down.
#[derive(Clone, Copy, Debug)]
pub(super) struct Topmost {
    shift: u32,
    scale: f32,
}

impl Decoder for Topmost {
    const FINITE: bool = true;

    #[inline(always)]
    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S> {
        word.shr_unsigned(self.shift).to_floats()
    }

    #[inline(always)]
    fn finish<S: Lanes>(self, blend: Floats<S>) -> Floats<S> {
        blend * self.scale
    }
}

/// A 24-bit depth. A float has too few bits for a reciprocal to give the nearest one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Depth;

impl Decoder for Depth {
    const FINITE: bool = true;

    #[inline(always)]
    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S> {
        (word & DEPTH_MAX as i32).to_floats()
    }

    #[inline(always)]
    fn finish<S: Lanes>(self, blend: Floats<S>) -> Floats<S> {
        blend / DEPTH_MAX as f32
    }
}

/// A byte that is encoded as sRGB. A polynomial is several times as fast as a gather from a table,
/// and is out by less than a fiftieth of the step to the next byte. Black and white are exact.
#[derive(Clone, Copy, Debug)]
pub(super) struct Srgb {
    shift: u32,
}

impl Decoder for Srgb {
    const FINITE: bool = true;

    #[inline(always)]
    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S> {
        /// A minimax fit to the bytes from 11 up, with the highest power first.
        const TERMS: [f32; 6] = [
            7.628_779e-14,
            -7.024_743e-11,
            3.979_109_7e-8,
            8.021_007e-6,
            1.273_975_8e-4,
            9.265_466_4e-4,
        ];
        let byte = (word >> self.shift & 0xFF).to_floats();
        let mut curve = byte.like(TERMS[0]);
        for &term in &TERMS[1..] {
            curve = curve.mul_add(byte, byte.like(term));
        }
        curve.or_where(byte.lt(byte.like(11.0)), byte * (1.0 / (255.0 * 12.92)))
    }
}

/// A half-precision float.
#[derive(Clone, Copy, Debug)]
pub(super) struct Half {
    shift: u32,
}

impl Decoder for Half {
    const FINITE: bool = false;

    #[inline(always)]
    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S> {
        (word >> self.shift).half_to_floats()
    }
}

/// A float, or an integer, which is never blended.
#[derive(Clone, Copy, Debug)]
pub(super) struct Whole;

impl Decoder for Whole {
    const FINITE: bool = false;

    #[inline(always)]
    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S> {
        word.as_floats()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixels::srgb_to_linear;
    use crate::simd::SCALAR;

    #[test]
    fn srgb_is_decoded_to_a_fiftieth_of_a_step() {
        let exact = |byte: i32| srgb_to_linear(byte as f32 / 255.0);
        let decoded =
            |byte: i32| Srgb { shift: 8 }.value(Ints::splat(SCALAR, byte << 8)).lanes()[0];
        for byte in 1..255 {
            assert!((decoded(byte) - exact(byte)).abs() < (exact(byte + 1) - exact(byte)) / 50.0);
        }
        assert_eq!([decoded(0), decoded(255)], [0.0, 1.0]);
    }
}
