//! The floats of fewer than 32 bits that a program's pixels can have, one at a time.

use crate::simd::{Floats, Ints, SCALAR};

pub(crate) fn half_to_float(half: u16) -> f32 {
    Ints::splat(SCALAR, half.into()).half_to_floats().lanes()[0]
}

pub(crate) fn float_to_half(value: f32) -> u16 {
    Floats::splat(SCALAR, value).to_halves().lanes()[0] as u16
}

const MANTISSA_BITS: i32 = 9;
const EXPONENT_BIAS: i32 = 15;

/// Red, green and blue of an `RGB9_E5` word (§3.8.17).
pub(crate) fn from_shared_exponent(word: u32) -> [f32; 3] {
    let exponent = (word >> 27) as i32 - EXPONENT_BIAS - MANTISSA_BITS;
    [0, 9, 18].map(|shift| libm::ldexpf((word >> shift & 0x1FF) as f32, exponent))
}

/// The `RGB9_E5` word for a colour (§3.8.3).
pub(crate) fn to_shared_exponent(color: [f32; 3]) -> u32 {
    const LARGEST: f32 = 511.0 / 512.0 * 65536.0;
    let color = color.map(|value| if value > 0.0 { value.min(LARGEST) } else { 0.0 });
    let brightest = color.into_iter().fold(0.0, f32::max);
    let mantissa = |value: f32, exponent: i32| {
        (libm::ldexp(value.into(), EXPONENT_BIAS + MANTISSA_BITS - exponent) + 0.5) as u32
    };
    let power = (brightest.to_bits() >> 23) as i32 - 127;
    let mut exponent = power.max(-EXPONENT_BIAS - 1) + 1 + EXPONENT_BIAS;
    exponent += i32::from(mantissa(brightest, exponent) == 1 << MANTISSA_BITS);
    let [r, g, b] = color.map(|value| mantissa(value, exponent));
    r | g << 9 | b << 18 | (exponent as u32) << 27
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_brightest_component_chooses_the_exponent() {
        let rounded = |color| from_shared_exponent(to_shared_exponent(color));
        assert_eq!(rounded([256.0, 1.25, 0.4]), [256.0, 1.0, 0.0]);
        assert_eq!(rounded([511.75, 3.0, -1.0]), [512.0, 4.0, 0.0]);
        assert_eq!(rounded([f32::INFINITY, f32::NAN, 0.0]), [65408.0, 0.0, 0.0]);
    }
}
