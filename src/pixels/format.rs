//! How an image or a framebuffer attachment stores its texels.
//!
//! A texel is one, two or four words. Its [`Packing`] says where each component lies in them, and
//! its [`Class`] what the bits stand for. A stored colour is what sampling gives (table 3.20): a
//! luminance is repeated in red, green and blue, and an absent component holds 0, or 1 for alpha.
//! So one kernel serves every base format, at some cost in memory for the narrow ones.

use super::{Channels, Contents, Scalar, pack_depth, unpack_depth};

/// The most words in a texel.
pub(crate) const MAX_TEXEL_WORDS: usize = 4;

/// One stored texel. The words that its format does not use are 0.
pub(crate) type Texel = [u32; MAX_TEXEL_WORDS];

/// The write mask that protects nothing.
pub(crate) const ALL_BITS: Texel = [!0; MAX_TEXEL_WORDS];

/// Where the components lie, red first, from the least significant bit of the first word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Packing {
    #[default]
    Rgba8,
    Rg16,
    Rgba16,
    R32,
    Rg32,
    Rgba32,
    Rgb10A2,
    /// Floats with no sign and five bits of exponent.
    Rg11B10,
    Depth24,
}

impl Packing {
    /// The bits of each component, or 0 for one that is not stored.
    #[inline(always)]
    pub fn widths(self) -> [u32; 4] {
        match self {
            Self::Rgba8 => [8; 4],
            Self::Rg16 => [16, 16, 0, 0],
            Self::Rgba16 => [16; 4],
            Self::R32 => [32, 0, 0, 0],
            Self::Rg32 => [32, 32, 0, 0],
            Self::Rgba32 => [32; 4],
            Self::Rgb10A2 => [10, 10, 10, 2],
            Self::Rg11B10 => [11, 11, 10, 0],
            Self::Depth24 => [24, 0, 0, 0],
        }
    }
}

/// What the bits of a component stand for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Class {
    /// A fraction from 0 to 1.
    #[default]
    Unorm,
    /// A fraction from -1 to 1.
    Snorm,
    Float,
    Int,
    Uint,
}

impl Class {
    #[inline(always)]
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }

    /// The bits of the value 1, as `Format::load` gives it.
    #[inline(always)]
    pub fn one(self) -> u32 {
        if self.is_integer() { 1 } else { 1.0_f32.to_bits() }
    }
}

/// The stored form of a texel. A depth lies where red would, and stencil in the top byte of the
/// last word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Format {
    pub packing: Packing,
    pub class: Class,
    pub channels: Channels,
    /// Whether red, green and blue are encoded. Only 8-bit fractions are.
    pub srgb: bool,
}

impl Format {
    pub const RGBA8: Self = Self::new(Packing::Rgba8, Class::Unorm, Channels::Rgba);
    pub const RGBA32F: Self = Self::new(Packing::Rgba32, Class::Float, Channels::Rgba);
    pub const DEPTH24_STENCIL8: Self =
        Self::new(Packing::Depth24, Class::Unorm, Channels::DepthStencil);

    pub const fn new(packing: Packing, class: Class, channels: Channels) -> Self {
        Self { packing, class, channels, srgb: false }
    }

    /// The format for depths, stencil values or both. `class` is that of the depths.
    pub fn depth(class: Class, channels: Channels) -> Self {
        let packing = match (class, channels) {
            (Class::Float, Channels::Depth) => Packing::R32,
            (Class::Float, _) => Packing::Rg32,
            _ => Packing::Depth24,
        };
        Self::new(packing, class, channels)
    }

    pub fn contents(self) -> Contents {
        match self.channels {
            Channels::Depth => Contents::Depth,
            Channels::DepthStencil => Contents::DepthStencil,
            Channels::Stencil => Contents::Stencil,
            _ => Contents::Color,
        }
    }

    /// The type of a component, if a program's memory can have the same.
    pub fn scalar(self) -> Option<Scalar> {
        let is_signed = matches!(self.class, Class::Snorm | Class::Int);
        Some(match (self.packing.widths()[0], self.class == Class::Float, is_signed) {
            (8, _, false) => Scalar::U8,
            (8, _, true) => Scalar::I8,
            (16, true, _) => Scalar::F16,
            (16, _, false) => Scalar::U16,
            (16, _, true) => Scalar::I16,
            (32, true, _) => Scalar::F32,
            (32, _, false) => Scalar::U32,
            (32, _, true) => Scalar::I32,
            _ => return None,
        })
    }

    /// The words in a texel: 1, 2 or 4.
    #[inline(always)]
    pub fn words(self) -> usize {
        match self.packing {
            Packing::Rgba32 => 4,
            Packing::Rgba16 | Packing::Rg32 => 2,
            _ => 1,
        }
    }

    /// Whether a texel is four 8-bit fractions, which `Colors` can hold.
    #[inline(always)]
    pub fn is_unorm8(self) -> bool {
        self.packing == Packing::Rgba8 && self.class == Class::Unorm
    }

    /// The same bits, read and written with no sRGB conversion.
    #[inline(always)]
    pub fn linear(self) -> Self {
        Self { srgb: false, ..self }
    }

    /// The bits of a texel that a colour mask lets a fragment change. A component that the format
    /// lacks is never changed, and a luminance follows the mask of red.
    pub fn write_mask(self, mask: [bool; 4]) -> Texel {
        let (mut bits, mut start) = ([0; MAX_TEXEL_WORDS], 0);
        for (source, width) in self.channels.sources().into_iter().zip(self.packing.widths()) {
            if width > 0 && source.is_some_and(|component| mask[component]) {
                bits[start as usize / 32] |= u32::MAX >> (32 - width) << (start % 32);
            }
            start += width;
        }
        bits
    }

    /// The texel whose channels are all 0.
    pub fn blank(self) -> Texel {
        self.store_one([0.0; 4])
    }

    /// Makes the components of a row that are not `kept` 0, or 1 for alpha.
    pub fn keep_components(self, kept: [bool; 4], row: &mut [u32]) {
        if kept != [true; 4] {
            let bits = Self { channels: Channels::Rgba, ..self }.write_mask(kept);
            let absent = Self { channels: Channels::Rgb, ..self }.blank();
            for texel in row.chunks_exact_mut(self.words()) {
                for (i, word) in texel.iter_mut().enumerate() {
                    *word = *word & bits[i] | absent[i] & !bits[i];
                }
            }
        }
    }

    pub fn depth_of(self, texel: &[u32]) -> f64 {
        match self.class {
            Class::Float => f32::from_bits(texel[0]).into(),
            _ => unpack_depth(texel[0]),
        }
    }

    pub fn stencil_of(self, texel: &[u32]) -> u32 {
        if self.channels.has_stencil() { texel[self.words() - 1] >> 24 } else { 0 }
    }

    /// Stores whichever of the two the format has. The depth is clamped.
    pub fn store_depth_stencil(self, depth: f64, stencil: u32, texel: &mut [u32]) {
        texel[self.words() - 1] = 0;
        texel[0] = match self.class {
            _ if !self.channels.has_depth() => 0,
            Class::Float if depth > 0.0 => (depth.min(1.0) as f32).to_bits(),
            Class::Float => 0,
            _ => pack_depth(depth),
        };
        if self.channels.has_stencil() {
            texel[self.words() - 1] |= stencil << 24;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_write_mask_spares_absent_components() {
        let half = |channels| Format::new(Packing::Rgba16, Class::Float, channels);
        assert_eq!(half(Channels::Rgb).write_mask([true; 4]), [!0, 0xFFFF, 0, 0]);
        let only_red = [true, false, false, false];
        assert_eq!(half(Channels::Rgba).write_mask(only_red), [0xFFFF, 0, 0, 0]);
        assert_eq!(half(Channels::LuminanceAlpha).write_mask(only_red), [!0, 0xFFFF, 0, 0]);
    }
}
