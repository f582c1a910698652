//! The sRGB transfer function.

use std::sync::LazyLock;

use super::Colors;
use crate::simd::{Fixed, Floats, Ints, Lanes};

pub(crate) fn srgb_to_linear(value: f32) -> f32 {
    if value <= 0.04045 { value / 12.92 } else { libm::powf((value + 0.055) / 1.055, 2.4) }
}

pub(crate) fn linear_to_srgb(value: f32) -> f32 {
    if value < 0.003_130_8 { value * 12.92 } else { 1.055 * libm::powf(value, 1.0 / 2.4) - 0.055 }
}

/// The 15-bit fraction of each byte, exactly, in a form that needs no gather. For each 16 bytes there
/// is a parabola that is never above their fractions and at most 1 below: its start, its slope and its
/// bend over the 16. Then comes a bit for each byte where it is below.
const PARABOLAS: [[u16; 4]; 16] = [
    [0, 0, 0, 0x0000],
    [170, 218, 83, 0xF800],
    [473, 397, 97, 0xC077],
    [968, 601, 110, 0xE837],
    [1680, 828, 120, 0xC006],
    [2628, 1076, 128, 0x889B],
    [3833, 1337, 139, 0xA026],
    [5309, 1620, 144, 0xA023],
    [7073, 1915, 150, 0x4A0B],
    [9138, 2224, 156, 0xA02B],
    [11519, 2544, 162, 0xEC01],
    [14226, 2878, 167, 0xF00D],
    [17272, 3225, 170, 0xE003],
    [20668, 3580, 176, 0xE80F],
    [24425, 3942, 185, 0xEC53],
    [28552, 4321, 186, 0xE427],
];

/// The fractions of the first 16 bytes. The curve has a kink among them, which no parabola follows.
const DARKEST: [u8; 16] = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 121, 132, 144, 157];

/// One byte of one of the four numbers of each parabola.
const fn bytes_of(number: usize, byte: usize) -> [u8; 16] {
    let (mut bytes, mut parabola) = ([0; 16], 0);
    while parabola < 16 {
        bytes[parabola] = PARABOLAS[parabola][number].to_le_bytes()[byte];
        parabola += 1;
    }
    bytes
}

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
        const BITS: u128 = 0x8040_2010_0804_0201;
        let (parabolas, steps) = (pixels >> 4 & 0x0F0F_0F0F, pixels & 0x0F0F_0F0F);
        macro_rules! look_up {
            ($number:literal, $byte:literal) => {
                parabolas.look_up_bytes(const { bytes_of($number, $byte) })
            };
        }
        let darkest =
            steps.look_up_bytes(DARKEST) & parabolas.look_up_bytes(0xFF_u128.to_le_bytes());
        let below = look_up!(3, 0) & steps.look_up_bytes(BITS.to_le_bytes())
            | look_up!(3, 1) & steps.look_up_bytes((BITS << 64).to_le_bytes());
        let (start, slope) = (
            Self::of_bytes(look_up!(0, 0) | darkest, look_up!(0, 1)),
            Self::of_bytes(look_up!(1, 0), look_up!(1, 1)),
        );
        let (zeros, one) = (pixels.like(0), Self::uniform(Fixed::splat(pixels.level(), 1)));
        let (bend, along) =
            (Self::of_bytes(look_up!(2, 0), zeros), Self::of_bytes(zeros, steps << 3));
        let linear = start + (slope + bend * along) * along + Self::of_bytes(below, zeros).min(one);
        linear.with_alpha_of(Self::unpack(pixels))
    }

    /// The 16-bit numbers whose low and high bytes lie as the components of two stored pixels do.
    #[inline(always)]
    fn of_bytes(low: Ints<S>, high: Ints<S>) -> Self {
        const EVEN: i32 = 0x00FF_00FF;
        Self {
            rb: (low & EVEN | high << 8 & !EVEN).as_fixed(),
            ga: (low >> 8 & EVEN | high & !EVEN).as_fixed(),
        }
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
    use crate::pixels::{to_fixed_color, unpack_color};
    use crate::simd::SCALAR;

    #[test]
    fn the_parabolas_decode_each_byte_as_the_formula_does() {
        for byte in 0..=255_u8 {
            let pixel = u32::from_le_bytes([byte, !byte, byte.rotate_left(3), 0]);
            let found = Colors::unpack_srgb(Ints::splat(SCALAR, pixel as i32));
            let found = [found.rb, found.ga].map(|pair| pair.as_ints().lanes()[0] as u32);
            assert_eq!(found, to_fixed_color(unpack_color(pixel).map(srgb_to_linear)), "{byte}");
        }
    }

    #[test]
    fn the_table_rounds_as_the_formula_does() {
        for linear in (0..=1.0_f32.to_bits()).step_by(997).map(f32::from_bits) {
            let exact = (f64::from(linear_to_srgb(linear)) * 255.0 + 0.5) as u8;
            assert_eq!(srgb_byte(linear), exact, "{linear}");
        }
    }
}
