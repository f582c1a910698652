//! Blends one component of the four texels round each lane's coordinates.
//!
//! Each wanted component has a loop of its own, which picks its field out of the corners and blends
//! it in floats. Packing two components in a lane, as fixed function does, saves nothing once they
//! have to end as floats. A corner with no share never affects the result, even if it is NaN, so it
//! makes no difference whether it was loaded.

use super::address::{Addresses, RIGHT, Reach, UPPER};
use super::plan::Field;
use crate::pixels::DEPTH_MAX;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Floats, Ints, Lanes, outlined};

/// The blending of one component.
#[derive(Clone, Copy)]
pub(super) struct Blend<'a, S: Lanes> {
    pub s: S,
    pub vectors: Vectors<S>,
    /// The corners that are still outside are those beyond a cube's.
    pub reach: Reach<S>,
    /// The word that holds the component, at each corner.
    pub corners: [&'a Column; 4],
    pub addresses: &'a Addresses,
}

/// How the values that are blended come from words, and the result from their blend.
trait Decoder: Copy {
    /// Whether every value is finite, so that a share of 0 hides it.
    const FINITE: bool;

    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S>;

    #[inline(always)]
    fn finish<S: Lanes>(self, blend: Floats<S>) -> Floats<S> {
        blend
    }
}

/// A fraction that is blended as the whole number that its bits make where they lie.
#[derive(Clone, Copy)]
struct Masked {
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
#[derive(Clone, Copy)]
struct Topmost {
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
#[derive(Clone, Copy)]
struct Depth;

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
#[derive(Clone, Copy)]
struct Srgb {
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
#[derive(Clone, Copy)]
struct Half {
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
#[derive(Clone, Copy)]
struct Whole;

impl Decoder for Whole {
    const FINITE: bool = false;

    #[inline(always)]
    fn value<S: Lanes>(self, word: Ints<S>) -> Floats<S> {
        word.as_floats()
    }
}

impl<S: Lanes> Blend<'_, S> {
    #[inline(always)]
    pub fn field(self, field: Field, result: &mut Column) {
        let s = self.s;
        match field {
            Field::Fraction { width: 24, .. } => outlined!(s, self.run(Depth, result)),
            Field::Fraction { shift, width, .. } => {
                let (shift, ones) = (u32::from(shift), (1 << width) - 1);
                let scale = 1.0 / ones as f32;
                if shift + u32::from(width) == u32::BITS {
                    outlined!(s, self.run(Topmost { shift, scale }, result));
                } else {
                    let masked = Masked { mask: ones << shift, scale: scale / (1 << shift) as f32 };
                    outlined!(s, self.run(masked, result));
                }
            }
            Field::Srgb { shift } => outlined!(s, self.run(Srgb { shift: shift.into() }, result)),
            Field::Half { shift, .. } => {
                outlined!(s, self.run(Half { shift: shift.into() }, result))
            }
            Field::Word(_) | Field::Other => outlined!(s, self.run(Whole, result)),
        }
    }

    #[inline(always)]
    fn run<D: Decoder>(self, decoder: D, result: &mut Column) {
        let Self { s, vectors, reach, corners, addresses } = self;
        if reach.corners == 0 {
            for lane in vectors {
                result.set_floats(lane, decoder.finish(decoder.value(corners[0].ints(s, lane))));
            }
            return;
        }
        for lane in vectors {
            let mut values = [Floats::splat(s, 0.0); 4];
            for (value, words) in values.iter_mut().zip(corners) {
                *value = decoder.value(words.ints(s, lane));
            }
            if reach.outside.contains(lane) {
                fill_cube_corner(&mut values, addresses.outside.ints(s, lane));
            }
            let [across, up] = &addresses.weights;
            let (across, up, [a, b, c, d]) = (across.floats(s, lane), up.floats(s, lane), values);
            let blend = if D::FINITE {
                lerp(lerp(a, b, across), lerp(c, d, across), up)
            } else {
                lerp_any(lerp_any(a, b, across), lerp_any(c, d, across), up)
            };
            result.set_floats(lane, decoder.finish(blend));
        }
    }
}

/// Three faces meet at a cube's corner, so a fourth texel there is the mean of their three.
#[inline(always)]
fn fill_cube_corner<S: Lanes>(values: &mut [Floats<S>; 4], missing: Ints<S>) {
    let known = *values;
    for (corner, value) in values.iter_mut().enumerate() {
        let opposite = known[corner ^ (RIGHT | UPPER)];
        let steps = (known[corner ^ RIGHT] - opposite) + (known[corner ^ UPPER] - opposite);
        let mean = opposite + steps * (1.0 / 3.0);
        *value = value.or_where(missing.eq(missing.like(1 << corner)), mean);
    }
}

/// From `a` at 0 to `b` at 1, for finite values.
#[inline(always)]
fn lerp<S: Lanes>(a: Floats<S>, b: Floats<S>, share: Floats<S>) -> Floats<S> {
    (b - a).mul_add(share, a)
}

/// From `a` at 0 to `b` at 1. A share of 0 gives the bits of `a`, whatever `b` is.
#[inline(always)]
pub(super) fn lerp_any<S: Lanes>(a: Floats<S>, b: Floats<S>, share: Floats<S>) -> Floats<S> {
    a.or_where(share.is_positive(), lerp(a, b, share))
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
