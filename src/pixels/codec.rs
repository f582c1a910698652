//! Converts between stored texels and their components, a texel to a lane.
//!
//! A component is a float or, for an integer format, the bits of an integer held in a float's
//! place. The format is matched at run time, once for a vector, so a kernel is compiled once for
//! all formats; one that names a constant format keeps only that arm.

use super::srgb::{decode_srgb, encode_srgb};
use super::{Class, Format, MAX_TEXEL_WORDS, Packing, Texel};
use crate::simd::{Floats, Ints, Lanes, SCALAR};

/// The words of a texel in each lane. Those that the format does not use are ignored.
pub(crate) type Texels<S> = [Ints<S>; MAX_TEXEL_WORDS];

impl Format {
    /// Red, green, blue and alpha, with sRGB decoded. A depth comes as red.
    #[inline(always)]
    pub fn load<S: Lanes>(self, texels: Texels<S>) -> [Floats<S>; 4] {
        let (fields, widths) = (self.packing.split(texels), self.packing.widths());
        let (zero, one) = (texels[0].like(0), texels[0].like(self.class.one() as i32));
        let mut color = [zero.as_floats(), zero.as_floats(), zero.as_floats(), one.as_floats()];
        for i in 0..4 {
            if self.srgb && i < 3 {
                color[i] = decode_srgb(fields[i]);
            } else if widths[i] > 0 {
                color[i] = self.class.decode(fields[i], widths[i]);
            }
        }
        color
    }

    /// The nearest texel to a colour: clamped to what the format can hold, reduced to its channels
    /// (table 3.15), and encoded if it is sRGB. Stencil is 0.
    #[inline(always)]
    pub fn store<S: Lanes>(self, color: [Floats<S>; 4]) -> Texels<S> {
        let (sources, widths) = (self.channels.sources(), self.packing.widths());
        let zero = Ints::splat(color[0].level(), 0);
        let mut fields = [zero; 4];
        for i in 0..4 {
            let component = match sources[i] {
                Some(0) => color[0],
                Some(_) => color[i],
                None if i == 3 => zero.like(self.class.one() as i32).as_floats(),
                None => continue,
            };
            if self.srgb && i < 3 {
                fields[i] = encode_srgb(component);
            } else if widths[i] > 0 {
                fields[i] = self.class.encode(component, widths[i]);
            }
        }
        self.packing.join(fields)
    }

    /// `load` for one texel, of which only the format's words need be there.
    pub fn load_one(self, texel: &[u32]) -> [f32; 4] {
        let word = |i: usize| Ints::splat(SCALAR, texel.get(i).map_or(0, |&word| word as i32));
        self.load(std::array::from_fn(word)).map(|component| component.lanes()[0])
    }

    /// `store` for one colour.
    pub fn store_one(self, color: [f32; 4]) -> Texel {
        self.store(Floats::splat_record(SCALAR, &color)).map(|word| word.lanes()[0] as u32)
    }
}

impl Packing {
    /// The bits of each component, with zeros above them.
    #[inline(always)]
    fn split<S: Lanes>(self, texels @ [a, b, ..]: Texels<S>) -> [Ints<S>; 4] {
        match self {
            Self::Rgba8 => [a & 0xFF, a >> 8 & 0xFF, a >> 16 & 0xFF, a >> 24 & 0xFF],
            Self::Rg16 | Self::Rgba16 => {
                [a & 0xFFFF, a >> 16 & 0xFFFF, b & 0xFFFF, b >> 16 & 0xFFFF]
            }
            Self::R32 | Self::Rg32 | Self::Rgba32 => texels,
            Self::Rgb10A2 => [a & 0x3FF, a >> 10 & 0x3FF, a >> 20 & 0x3FF, a >> 30 & 3],
            Self::Rg11B10 => [a & 0x7FF, a >> 11 & 0x7FF, a >> 22 & 0x3FF, a],
            Self::Depth24 => [a & 0xFF_FFFF; 4],
        }
    }

    /// The inverse of `split`. The fields that are not stored must be 0.
    #[inline(always)]
    fn join<S: Lanes>(self, fields @ [r, g, b, a]: [Ints<S>; 4]) -> Texels<S> {
        let zero = r.like(0);
        match self {
            Self::Rgba8 => [r | g << 8 | b << 16 | a << 24, zero, zero, zero],
            Self::Rg16 | Self::Rgba16 => [r | g << 16, b | a << 16, zero, zero],
            Self::R32 | Self::Rg32 | Self::Rgba32 | Self::Depth24 => fields,
            Self::Rgb10A2 => [r | g << 10 | b << 20 | a << 30, zero, zero, zero],
            Self::Rg11B10 => [r | g << 11 | b << 22, zero, zero, zero],
        }
    }
}

impl Class {
    /// The value of a field of `width` bits (§2.1.5).
    #[inline(always)]
    fn decode<S: Lanes>(self, field: Ints<S>, width: u32) -> Floats<S> {
        let (spare, ones) = (32 - width, u32::MAX >> (32 - width));
        match self {
            _ if width == 32 => field.as_floats(),
            // A float has too few bits for the reciprocal to give the nearest depth.
            Self::Unorm if width == 24 => field.to_floats() / ones as f32,
            Self::Unorm => field.to_floats() * (1.0 / ones as f32),
            Self::Snorm => {
                let value = (field << spare >> spare).to_floats() * (1.0 / (ones / 2) as f32);
                value.max(value.like(-1.0))
            }
            Self::Float if width == 16 => field.half_to_floats(),
            Self::Float => (field << (15 - width)).half_to_floats(),
            Self::Int => (field << spare >> spare).as_floats(),
            Self::Uint => field.as_floats(),
        }
    }

    /// The field of `width` bits that is nearest to a value. As a fraction, NaN is 0.
    #[inline(always)]
    fn encode<S: Lanes>(self, value: Floats<S>, width: u32) -> Ints<S> {
        let (bits, ones) = (value.to_bits(), (u32::MAX >> (32 - width)) as i32);
        match self {
            _ if width == 32 => bits,
            Self::Unorm if width == 24 => (value.clamp(0.0, 1.0) * ones as f32).round(),
            // A tie goes up, as it does in fixed function.
            Self::Unorm => (value.clamp(0.0, 1.0) * ones as f32 + 0.5).truncate(),
            Self::Snorm => {
                let number = value.like(0.0).or_where(value.eq(value), value);
                (number.clamp(-1.0, 1.0) * (ones / 2) as f32).round() & ones
            }
            Self::Float if width == 16 => value.to_halves(),
            Self::Float => to_unsigned_float(value, width - 5),
            Self::Int => bits.max(bits.like(!(ones / 2))).min(bits.like(ones / 2)) & ones,
            Self::Uint => bits.min(bits.like(ones)).or_where(bits.is_negative(), bits.like(ones)),
        }
    }
}

/// An unsigned 11-bit or 10-bit float (§2.1.3). Negative numbers become 0, and no finite number
/// becomes infinite.
#[inline(always)]
fn to_unsigned_float<S: Lanes>(value: Floats<S>, mantissa_bits: u32) -> Ints<S> {
    const LEAST_NORMAL: f32 = 1.0 / (1 << 14) as f32;
    let (dropped, infinity) = (23 - mantissa_bits, 31 << mantissa_bits);
    let finite = value.clamp(0.0, (65536 - (32768 >> mantissa_bits)) as f32);
    let rebiased = finite.to_bits() - ((127 - 15) << 23);
    let normal = (rebiased + (rebiased >> dropped & 1) + ((1 << (dropped - 1)) - 1)) >> dropped;
    let subnormal = (finite * (1 << (14 + mantissa_bits)) as f32).round();
    normal
        .or_where(finite.lt(value.like(LEAST_NORMAL)), subnormal)
        .or_where(value.eq(value.like(f32::INFINITY)), normal.like(infinity))
        .or_where(!value.eq(value), normal.like(infinity | 1))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixels::Channels;

    #[test]
    fn every_field_survives_a_round_trip() {
        let formats = [
            (Packing::Rgba8, Class::Unorm, 0..256),
            (Packing::Rgba8, Class::Snorm, 0..128),
            (Packing::Rgba8, Class::Snorm, 129..256),
            (Packing::Rgba8, Class::Int, 0..256),
            (Packing::Rgba16, Class::Unorm, 0..65536),
            (Packing::Rgba16, Class::Float, 0..0x7C01),
            (Packing::Rgb10A2, Class::Uint, 0..1024),
            (Packing::Rg11B10, Class::Float, 0..0x7C1),
        ];
        for (packing, class, fields) in formats {
            let format = Format::new(packing, class, Channels::Rgba);
            for texel in fields.map(|field| [field, 0, 0, 0]) {
                assert_eq!(format.store_one(format.load_one(&texel)), texel, "{format:?}");
            }
        }
        let srgb = Format { srgb: true, ..Format::RGBA8 };
        assert!((0..256).all(|byte| srgb.store_one(srgb.load_one(&[byte]))[0] == byte));
    }

    #[test]
    fn the_largest_fraction_is_exactly_one() {
        for packing in [Packing::Rgba8, Packing::Rgba16, Packing::Rgb10A2] {
            let format = Format::new(packing, Class::Unorm, Channels::Rgba);
            assert_eq!(format.load_one(&[!0; 2]), [1.0; 4]);
        }
        for packing in [Packing::Rgba8, Packing::Rgba16] {
            let format = Format::new(packing, Class::Snorm, Channels::Rgba);
            let ends = [1.0, -1.0, 0.0, 1.0];
            assert_eq!(format.load_one(&format.store_one(ends)), ends);
        }
    }

    #[test]
    fn what_does_not_fit_is_clamped() {
        let packed = Format::new(Packing::Rg11B10, Class::Float, Channels::Rgb);
        let stored = packed.store_one([1e9, -3.0, 1e9, 0.0]);
        assert_eq!(packed.load_one(&stored), [65024.0, 0.0, 64512.0, 1.0]);
        let bytes = Format::new(Packing::Rgba8, Class::Int, Channels::Rgb);
        let color = [300, -300, -5, 9].map(|number: i32| f32::from_bits(number as u32));
        assert_eq!(bytes.store_one(color)[0].to_le_bytes(), [127, 128, 251, 1]);
    }
}
