//! The formats and types of pixels in a program's memory, and where each pixel lies (§3.6.4).

use super::{Channels, Scalar};
use crate::gl::constants::*;
use crate::gl::{Result, accept, check, gl_enum, require};

/// What the components of a pixel stand for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Contents {
    Color,
    Index,
    Depth,
    Stencil,
    DepthStencil,
}

gl_enum! {
    /// The components of a pixel, and their order.
    pub(crate) enum PixelFormat {
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Rg = GL_RG,
        Rgb = GL_RGB,
        Rgba = GL_RGBA,
        Bgr = GL_BGR,
        Bgra = GL_BGRA,
        Abgr = GL_ABGR_EXT,
        Luminance = GL_LUMINANCE,
        LuminanceAlpha = GL_LUMINANCE_ALPHA,
        Index = GL_COLOR_INDEX,
        Depth = GL_DEPTH_COMPONENT,
        Stencil = GL_STENCIL_INDEX,
        DepthStencil = GL_DEPTH_STENCIL,
    }
}

impl PixelFormat {
    /// The format with the components of one for integers, if `name` is such.
    pub fn of_integers(name: u32) -> Option<Self> {
        Some(match name {
            GL_RED_INTEGER => Self::Red,
            GL_GREEN_INTEGER => Self::Green,
            GL_BLUE_INTEGER => Self::Blue,
            GL_ALPHA_INTEGER => Self::Alpha,
            GL_RG_INTEGER => Self::Rg,
            GL_RGB_INTEGER => Self::Rgb,
            GL_RGBA_INTEGER => Self::Rgba,
            GL_BGR_INTEGER => Self::Bgr,
            GL_BGRA_INTEGER => Self::Bgra,
            GL_LUMINANCE_INTEGER_EXT => Self::Luminance,
            GL_LUMINANCE_ALPHA_INTEGER_EXT => Self::LuminanceAlpha,
            _ => return None,
        })
    }

    pub fn has_luminance(self) -> bool {
        matches!(self, Self::Luminance | Self::LuminanceAlpha)
    }

    pub fn contents(self) -> Contents {
        match self {
            Self::Index => Contents::Index,
            Self::Depth => Contents::Depth,
            Self::Stencil => Contents::Stencil,
            Self::DepthStencil => Contents::DepthStencil,
            _ => Contents::Color,
        }
    }

    /// For each component, those of red, green, blue and alpha that it stands for.
    pub fn components(self) -> &'static [std::ops::Range<usize>] {
        use std::ops::Range;
        const R: Range<usize> = 0..1;
        const G: Range<usize> = 1..2;
        const B: Range<usize> = 2..3;
        const A: Range<usize> = 3..4;
        const L: Range<usize> = 0..3;
        match self {
            Self::Red | Self::Index | Self::Depth | Self::Stencil => &[R],
            Self::Green => &[G],
            Self::Blue => &[B],
            Self::Alpha => &[A],
            Self::Rgb => &[R, G, B],
            Self::Rgba => &[R, G, B, A],
            Self::Bgr => &[B, G, R],
            Self::Bgra => &[B, G, R, A],
            Self::Abgr => &[A, B, G, R],
            Self::Luminance => &[L],
            Self::LuminanceAlpha => &[L, A],
            Self::Rg | Self::DepthStencil => &[R, G],
        }
    }
}

/// How the components of a pixel are held.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// One bit a pixel.
    Bit,
    /// A number for each component.
    Plain(Scalar),
    /// Fields of these widths in one number, from its high bits down or, if `reversed`, its low up.
    Packed { scalar: Scalar, widths: &'static [u32], reversed: bool },
    /// Floats of 11, 11 and 10 bits in one word.
    PackedFloats,
    /// Three mantissas and one exponent in one word.
    SharedExponent,
    /// A float, and then a word whose low byte is the stencil value.
    FloatAndStencil,
}

impl Encoding {
    /// Tables 3.5 and 3.8.
    fn new(kind: u32) -> Result<Self> {
        use Scalar::{U8, U16, U32};
        let (scalar, widths, reversed): (_, &[u32], _) = match kind {
            GL_BITMAP => return Ok(Self::Bit),
            GL_UNSIGNED_INT_10F_11F_11F_REV => return Ok(Self::PackedFloats),
            GL_UNSIGNED_INT_5_9_9_9_REV => return Ok(Self::SharedExponent),
            GL_FLOAT_32_UNSIGNED_INT_24_8_REV => return Ok(Self::FloatAndStencil),
            GL_UNSIGNED_BYTE_3_3_2 => (U8, &[3, 3, 2], false),
            GL_UNSIGNED_BYTE_2_3_3_REV => (U8, &[3, 3, 2], true),
            GL_UNSIGNED_SHORT_5_6_5 => (U16, &[5, 6, 5], false),
            GL_UNSIGNED_SHORT_5_6_5_REV => (U16, &[5, 6, 5], true),
            GL_UNSIGNED_SHORT_4_4_4_4 => (U16, &[4; 4], false),
            GL_UNSIGNED_SHORT_4_4_4_4_REV => (U16, &[4; 4], true),
            GL_UNSIGNED_SHORT_5_5_5_1 => (U16, &[5, 5, 5, 1], false),
            GL_UNSIGNED_SHORT_1_5_5_5_REV => (U16, &[5, 5, 5, 1], true),
            GL_UNSIGNED_INT_8_8_8_8 => (U32, &[8; 4], false),
            GL_UNSIGNED_INT_8_8_8_8_REV => (U32, &[8; 4], true),
            GL_UNSIGNED_INT_10_10_10_2 => (U32, &[10, 10, 10, 2], false),
            GL_UNSIGNED_INT_2_10_10_10_REV => (U32, &[10, 10, 10, 2], true),
            GL_UNSIGNED_INT_24_8 => (U32, &[24, 8], false),
            _ => return accept(kind != GL_DOUBLE, kind).and(kind.try_into().map(Self::Plain)),
        };
        Ok(Self::Packed { scalar, widths, reversed })
    }

    /// The bytes in each number.
    pub fn unit(self) -> usize {
        match self {
            Self::Bit => 1,
            Self::Plain(scalar) | Self::Packed { scalar, .. } => scalar.bytes(),
            Self::PackedFloats | Self::SharedExponent | Self::FloatAndStencil => 4,
        }
    }

    pub fn is_float(self) -> bool {
        match self {
            Self::Bit | Self::Packed { .. } => false,
            Self::Plain(scalar) => scalar.is_float(),
            Self::PackedFloats | Self::SharedExponent | Self::FloatAndStencil => true,
        }
    }

    /// Whether a packed type has the components of a format (table 3.5).
    fn packs(self, format: PixelFormat, integer: bool) -> bool {
        use PixelFormat::*;
        match self {
            Self::Packed { widths: [_, _], .. } | Self::FloatAndStencil => format == DepthStencil,
            Self::Packed { widths: [_, _, _], .. } => format == Rgb,
            Self::Packed { .. } => matches!(format, Rgba | Bgra | Abgr),
            _ => format == Rgb && !integer,
        }
    }
}

/// The modes of `glPixelStore`, for one direction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PixelStore {
    pub swap_bytes: u32,
    pub lsb_first: u32,
    pub row_length: u32,
    pub image_height: u32,
    /// Pixels, rows and images.
    pub skip: [u32; 3],
    pub alignment: u32,
}

impl PixelStore {
    /// Pixels with nothing between them.
    pub const TIGHT: Self = Self {
        swap_bytes: 0,
        lsb_first: 0,
        row_length: 0,
        image_height: 0,
        skip: [0; 3],
        alignment: 1,
    };
}

impl Default for PixelStore {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

/// A width and, as far as a command has them, a height and a depth. The others are 1.
pub(crate) fn box_size(sides: &[i32]) -> Result<[usize; 3]> {
    let mut size = [1; 3];
    for (to, &side) in size.iter_mut().zip(sides) {
        *to = crate::gl::size(side)?;
    }
    Ok(size)
}

/// Where the pixels of a box lie in a program's memory.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Layout {
    pub size: [usize; 3],
    pub format: PixelFormat,
    /// Whether the components are integers as they stand, and not fractions.
    pub integer: bool,
    pub encoding: Encoding,
    pub store: PixelStore,
}

impl Layout {
    /// `sides` has a width and, as far as the command has them, a height and a depth.
    pub fn new(sides: &[i32], format: u32, kind: u32, mut store: PixelStore) -> Result<Self> {
        let (name, encoding) = (format, Encoding::new(kind)?);
        let of_integers = PixelFormat::of_integers(name);
        let (integer, format) = (of_integers.is_some(), of_integers.map_or(name.try_into(), Ok));
        match encoding {
            Encoding::Bit => {
                accept(matches!(format?, PixelFormat::Index | PixelFormat::Stencil), kind)?
            }
            Encoding::Plain(scalar) => accept(
                format? != PixelFormat::DepthStencil && !(integer && scalar.is_float()),
                kind,
            )?,
            _ => require(
                format.is_ok_and(|format| encoding.packs(format, integer)),
                "a packed type must have the components of the format",
            )?,
        }
        let size = box_size(sides)?;
        if sides.len() < 3 {
            (store.image_height, store.skip[2]) = (0, 0);
        }
        let layout = Self { size, format: format?, integer, encoding, store };
        // Extents are counted in bits, which saturate sooner where addresses have 32.
        let fits = (layout.extent() as u64) < (1 << 48).min(usize::MAX as u64 / 8);
        check(fits, "the image is larger than any memory").map(|()| layout)
    }

    pub fn pixel_bits(&self) -> usize {
        match self.encoding {
            Encoding::Bit => 1,
            Encoding::Plain(scalar) => 8 * scalar.bytes() * self.format.components().len(),
            Encoding::FloatAndStencil => 64,
            packed => 8 * packed.unit(),
        }
    }

    /// The stored components of an image that go into these pixels (table 6.1). Packing takes
    /// luminance as the sum of the colours, but an image's is its red alone.
    pub fn components_read(&self, channels: Channels) -> [bool; 4] {
        let [red, green, blue, alpha] = channels.read_back();
        let has_colors = !self.format.has_luminance();
        [red, green && has_colors, blue && has_colors, alpha]
    }

    /// Whether each component is a float as this machine holds one.
    pub(super) fn has_plain_floats(&self) -> bool {
        self.encoding == Encoding::Plain(Scalar::F32) && self.store.swap_bytes == 0
    }

    /// The bytes from one row to the next.
    pub fn stride(&self) -> usize {
        let length =
            if self.store.row_length > 0 { self.store.row_length as usize } else { self.size[0] };
        (length * self.pixel_bits()).div_ceil(8).next_multiple_of(self.store.alignment as usize)
    }

    /// The first bit of a pixel.
    pub fn bit(&self, [x, y, z]: [usize; 3]) -> usize {
        let PixelStore { image_height, skip, .. } = self.store;
        let [skip_x, skip_y, skip_z] = skip.map(|count| count as usize);
        let height = if image_height > 0 { image_height as usize } else { self.size[1] };
        let row = (z + skip_z).saturating_mul(height).saturating_add(y + skip_y);
        row.saturating_mul(8 * self.stride()).saturating_add((x + skip_x) * self.pixel_bits())
    }

    /// How many bytes the box reaches from its pointer.
    pub fn extent(&self) -> usize {
        match self.size {
            size if size.contains(&0) => 0,
            [width, height, depth] => self.bit([width, height - 1, depth - 1]).div_ceil(8),
        }
    }
}
