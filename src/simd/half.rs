//! Half-precision floats. These functions define the conversions, and give the bits that F16C does.

use super::{Floats, Ints, Lanes};

/// What takes the exponent of a half to that of a float.
const REBIAS: i32 = (127 - 15) << 23;
/// The bits of the least normal half, as a float.
const LEAST_NORMAL: i32 = REBIAS + (1 << 23);
const INFINITY: i32 = 0x7F80_0000;

impl<S: Lanes> Ints<S> {
    /// The half in the low 16 bits of each lane. The high 16 are ignored.
    #[inline(always)]
    pub fn half_to_floats(self) -> Floats<S> {
        self.level().widen_halves(self)
    }
}

impl<S: Lanes> Floats<S> {
    /// The nearest half, in the low 16 bits of each lane. What is too large becomes infinite.
    #[inline(always)]
    pub fn to_halves(self) -> Ints<S> {
        self.level().narrow_to_halves(self)
    }
}

#[inline(always)]
pub(super) fn widen<S: Lanes>(halves: Ints<S>) -> Floats<S> {
    let magnitude = halves & 0x7FFF;
    let subnormal = (magnitude.to_floats() * (1.0 / (1 << 24) as f32)).to_bits();
    let bits = ((magnitude << 13) + REBIAS)
        .or_where(magnitude.lt(halves.like(0x400)), subnormal)
        .or_where(magnitude.eq(halves.like(0x7C00)), halves.like(INFINITY))
        .or_where(halves.like(0x7C00).lt(magnitude), magnitude << 13 | 0x7FC0_0000);
    (bits | (halves & 0x8000) << 16).as_floats()
}

#[inline(always)]
pub(super) fn narrow<S: Lanes>(values: Floats<S>) -> Ints<S> {
    let magnitude = values.abs().to_bits();
    let to_even = (magnitude >> 13 & 1) + 0xFFF;
    let subnormal = (values.abs() * (1 << 24) as f32).round();
    let half = ((magnitude - REBIAS + to_even) >> 13)
        .min(magnitude.like(0x7C00))
        .or_where(magnitude.lt(magnitude.like(LEAST_NORMAL)), subnormal)
        .or_where(magnitude.like(INFINITY).lt(magnitude), magnitude >> 13 & 0x3FF | 0x7E00);
    half | values.to_bits() >> 16 & 0x8000
}
