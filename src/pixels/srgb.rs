//! The sRGB transfer function.

use std::sync::LazyLock;

use super::{Colors, to_fixed};
use crate::simd::{Ints, Lanes};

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
