//! The sRGB transfer function.

use std::sync::LazyLock;

use super::{Colors, to_fixed};
use crate::simd::{Floats, Ints, Lanes};

pub(crate) fn srgb_to_linear(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { libm::powf((value + 0.055) / 1.055, 2.4) }
}

pub(crate) fn linear_to_srgb(value: f32) -> f32 {
    if value < 0.003_130_8 { value * 12.92 } else { 1.055 * libm::powf(value, 1.0 / 2.4) - 0.055 }
}

/// The 15-bit fraction for each byte.
static DECODED: LazyLock<Vec<u32>> = LazyLock::new(|| {
    (0..=255_u8).map(|byte| to_fixed(srgb_to_linear(f32::from(byte) / 255.0)) as u32).collect()
});

/// The byte for the top 13 bits of each fraction.
static ENCODED: LazyLock<Vec<u32>> = LazyLock::new(|| {
    let byte = |step: u16| (linear_to_srgb(f32::from(step) / 8191.0) * 255.0 + 0.5) as u32;
    (0..8192).map(byte).collect()
});

/// The bits of the linear value of each byte.
static LINEAR: LazyLock<Vec<u32>> = LazyLock::new(|| {
    (0..=255_u8).map(|byte| srgb_to_linear(f32::from(byte) / 255.0).to_bits()).collect()
});

/// Every linear value up to this one is encoded as 0.
const BLACK: f32 = 1.0 / 8192.0;

/// An entry for each value of the high half of a float, from `BLACK` to 1. The byte steps at most
/// once over such a range. The entry is the byte at its start, above the distance from the step to
/// its end, so that adding a float's low half carries into the byte just where it should.
static STEPS: LazyLock<Vec<u32>> = LazyLock::new(|| {
    let byte_of = |bits: u32| (f64::from(linear_to_srgb(f32::from_bits(bits))) * 255.0 + 0.5) as u8;
    // The inverse function comes within a few units of the last place.
    let step_after = |byte: u8| {
        let near = srgb_to_linear((f32::from(byte) + 0.5) / 255.0).to_bits();
        let below = (0..=near).rev().find(|&bits| byte_of(bits) <= byte).unwrap_or(0);
        (below..).find(|&bits| byte_of(bits) > byte).unwrap_or(near)
    };
    let steps: Vec<_> = (0..255).map(step_after).collect();
    let entry = |start: u32| {
        let byte = steps.partition_point(|&step| step <= start);
        let rest = steps.get(byte).map_or(0, |step| (start + 0x1_0000).saturating_sub(*step));
        (byte as u32) << 16 | rest
    };
    (BLACK.to_bits()..=1.0_f32.to_bits()).step_by(0x1_0000).map(entry).collect()
});

#[inline(always)]
pub(super) fn decode_srgb<S: Lanes>(bytes: Ints<S>) -> Floats<S> {
    bytes.gather(&LINEAR).as_floats()
}

/// The byte that is nearest to the encoding of a number.
#[inline]
pub(crate) fn srgb_byte(linear: f32) -> u8 {
    let bits = (if linear > BLACK { linear.min(1.0) } else { BLACK }).to_bits() - BLACK.to_bits();
    ((STEPS[bits as usize >> 16] + (bits & 0xFFFF)) >> 16) as u8
}

/// `srgb_byte` in each lane.
#[inline(always)]
pub(super) fn encode_srgb<S: Lanes>(linear: Floats<S>) -> Ints<S> {
    let bits = linear.clamp(BLACK, 1.0).to_bits() - BLACK.to_bits() as i32;
    ((bits >> 16).gather(&STEPS) + (bits & 0xFFFF)) >> 16
}

impl<S: Lanes> Colors<S> {
    #[inline(always)]
    pub fn unpack_srgb(pixels: Ints<S>) -> Self {
        let table = &**DECODED;
        let rb = (pixels & 0xFF).gather(table) | (pixels >> 16 & 0xFF).gather(table) << 16;
        let green = (pixels >> 8 & 0xFF).gather(table);
        Self { rb: rb.as_fixed(), ga: green.as_fixed() }.with_alpha_of(Self::unpack(pixels))
    }

    #[inline(always)]
    pub fn pack_srgb(self) -> Ints<S> {
        let (table, rb, ga) = (&**ENCODED, self.rb.as_ints(), self.ga.as_ints());
        (rb >> 2 & 0x1FFF).gather(table)
            | (ga >> 2 & 0x1FFF).gather(table) << 8
            | (rb >> 18).gather(table) << 16
            | self.pack() & 0xFF << 24
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_table_rounds_as_the_formula_does() {
        for linear in (0..=1.0_f32.to_bits()).step_by(997).map(f32::from_bits) {
            let exact = (f64::from(linear_to_srgb(linear)) * 255.0 + 0.5) as u8;
            assert_eq!(srgb_byte(linear), exact, "{linear}");
        }
    }
}
