//! The internal formats that an image can be asked to have, and how each is stored (§3.8.3).

use crate::context::Context;
use crate::gl::constants::*;
use crate::gl::{Error, Result, require};
use crate::pixels::{Channels, Class, Compression, Contents, Format, Layout, Packing};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InternalFormat {
    pub name: u32,
    /// The format of its texels, once decoded if it is compressed.
    pub stored: Format,
    pub compression: Option<Compression>,
}

/// The format with components of this width.
fn sized(channels: Channels, class: Class, bits: u32) -> Format {
    let packing = match (bits, channels) {
        (8, _) => Packing::Rgba8,
        (16, Channels::Red | Channels::Rg) => Packing::Rg16,
        (16, _) => Packing::Rgba16,
        (_, Channels::Red) => Packing::R32,
        (_, Channels::Rg) => Packing::Rg32,
        _ => Packing::Rgba32,
    };
    Format::new(packing, class, channels)
}

/// The formats of OpenGL 1.5, which there have 8 bits for each colour and 24 for depth.
fn early_format(name: u32) -> Option<Format> {
    use Channels::*;
    let channels = match name {
        GL_ALPHA | GL_ALPHA4..=GL_ALPHA16 => Alpha,
        1 | GL_LUMINANCE | GL_LUMINANCE4..=GL_LUMINANCE16 | GL_SLUMINANCE | GL_SLUMINANCE8 => {
            Luminance
        }
        2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16 => LuminanceAlpha,
        GL_SLUMINANCE_ALPHA | GL_SLUMINANCE8_ALPHA8 => LuminanceAlpha,
        GL_INTENSITY..=GL_INTENSITY16 => Intensity,
        3 | GL_RGB | GL_R3_G3_B2 | GL_RGB4..=GL_RGB16 | GL_SRGB | GL_SRGB8 => Rgb,
        4 | GL_RGBA | GL_RGBA2..=GL_RGBA16 | GL_SRGB_ALPHA | GL_SRGB8_ALPHA8 => Rgba,
        GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => Depth,
        GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => DepthStencil,
        GL_STENCIL_INDEX | GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => Stencil,
        _ => return None,
    };
    let srgb = (GL_SRGB..=GL_SLUMINANCE8).contains(&name);
    Some(match channels.is_color() {
        true => Format { channels, srgb, ..Format::RGBA8 },
        false => Format::depth(Class::Unorm, channels),
    })
}

/// The formats that came later, and the earlier ones of which OpenGL 3.3 asks more than 8 bits.
/// Each family is numbered in a regular order, which the arithmetic here follows.
fn later_format(name: u32) -> Option<Format> {
    use Channels::*;
    use Class::*;
    const SIX: [Channels; 6] = [Rgba, Rgb, Alpha, Intensity, Luminance, LuminanceAlpha];
    const LEGACY: [Channels; 4] = [Alpha, Luminance, LuminanceAlpha, Intensity];
    let from = |first: u32| (name - first) as usize;
    let signed = |family: [Channels; 4], i: usize| sized(family[i % 4], Snorm, [8, 8, 16][i / 4]);
    Some(match name {
        GL_RED | GL_R8 => sized(Red, Unorm, 8),
        GL_RG | GL_RG8 => sized(Rg, Unorm, 8),
        GL_RGB565 => sized(Rgb, Unorm, 8),
        GL_R16 => sized(Red, Unorm, 16),
        GL_RG16 => sized(Rg, Unorm, 16),
        GL_RGB16 => sized(Rgb, Unorm, 16),
        GL_RGBA16 => sized(Rgba, Unorm, 16),
        GL_R16F..=GL_RG32F => {
            let i = from(GL_R16F);
            sized([Red, Rg][i / 2], Float, 16 << (i % 2))
        }
        GL_R8I..=GL_RG32UI => {
            let i = from(GL_R8I);
            sized([Red, Rg][i / 6], [Int, Uint][i % 2], 8 << (i / 2 % 3))
        }
        GL_RGBA32F..=GL_LUMINANCE_ALPHA16F_ARB => {
            let i = from(GL_RGBA32F);
            sized(SIX[i % 6], Float, 32 >> (i / 6))
        }
        GL_RGBA32UI..=GL_LUMINANCE_ALPHA8I_EXT => {
            let i = from(GL_RGBA32UI);
            sized(SIX[i % 6], [Uint, Int][i / 18], 32 >> (i / 6 % 3))
        }
        GL_RED_SNORM..=GL_RGBA16_SNORM => signed([Red, Rg, Rgb, Rgba], from(GL_RED_SNORM)),
        GL_ALPHA_SNORM..=GL_INTENSITY16_SNORM => signed(LEGACY, from(GL_ALPHA_SNORM)),
        GL_RGB10_A2 => Format::new(Packing::Rgb10A2, Unorm, Rgba),
        GL_RGB10_A2UI => Format::new(Packing::Rgb10A2, Uint, Rgba),
        GL_R11F_G11F_B10F => Format::new(Packing::Rg11B10, Float, Rgb),
        // Halves hold each of its values exactly.
        GL_RGB9_E5 => sized(Rgb, Float, 16),
        GL_DEPTH_COMPONENT32F => Format::depth(Float, Depth),
        GL_DEPTH32F_STENCIL8 => Format::depth(Float, DepthStencil),
        _ => return None,
    })
}

fn compressed_format(name: u32) -> Option<(Format, Compression)> {
    use Compression::*;
    let s3tc = |first: u32, srgb| {
        let kind = [Dxt1, Dxt1Alpha, Dxt3, Dxt5][(name - first) as usize];
        let channels = if kind == Dxt1 { Channels::Rgb } else { Channels::Rgba };
        (Format { channels, srgb, ..Format::RGBA8 }, kind)
    };
    let signed = matches!(name, GL_COMPRESSED_SIGNED_RED_RGTC1 | GL_COMPRESSED_SIGNED_RG_RGTC2);
    let class = if signed { Class::Snorm } else { Class::Unorm };
    Some(match name {
        GL_COMPRESSED_RGB_S3TC_DXT1_EXT..=GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => {
            s3tc(GL_COMPRESSED_RGB_S3TC_DXT1_EXT, false)
        }
        GL_COMPRESSED_SRGB_S3TC_DXT1_EXT..=GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => {
            s3tc(GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, true)
        }
        GL_COMPRESSED_RED_RGTC1 | GL_COMPRESSED_SIGNED_RED_RGTC1 => {
            (sized(Channels::Red, class, 8), Rgtc1 { signed })
        }
        GL_COMPRESSED_RG_RGTC2 | GL_COMPRESSED_SIGNED_RG_RGTC2 => {
            (sized(Channels::Rg, class, 8), Rgtc2 { signed })
        }
        _ => return None,
    })
}

/// The base format for a generic compressed one. Compressing would cost quality and save nothing.
fn uncompressed(name: u32) -> u32 {
    match name {
        GL_COMPRESSED_ALPHA => GL_ALPHA,
        GL_COMPRESSED_LUMINANCE => GL_LUMINANCE,
        GL_COMPRESSED_LUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
        GL_COMPRESSED_INTENSITY => GL_INTENSITY,
        GL_COMPRESSED_RED => GL_RED,
        GL_COMPRESSED_RG => GL_RG,
        GL_COMPRESSED_RGB => GL_RGB,
        GL_COMPRESSED_RGBA => GL_RGBA,
        GL_COMPRESSED_SRGB => GL_SRGB,
        GL_COMPRESSED_SRGB_ALPHA => GL_SRGB_ALPHA,
        GL_COMPRESSED_SLUMINANCE => GL_SLUMINANCE,
        GL_COMPRESSED_SLUMINANCE_ALPHA => GL_SLUMINANCE_ALPHA,
        name => name,
    }
}

const NOT_FOR_TEXTURES: Error =
    Error::InvalidValue("the internal format must be one that a texture can have");

impl InternalFormat {
    /// The format as OpenGL 3.3 has it, if `later`, and otherwise as 1.5 has it.
    fn new(name: u32, later: bool) -> Option<Self> {
        let (asked, name) = (name, uncompressed(name));
        if let Some((stored, compression)) = compressed_format(name).filter(|_| later) {
            return Some(Self { name, stored, compression: Some(compression) });
        }
        let stored = later_format(name).filter(|_| later).or_else(|| early_format(name))?;
        // §3.8.3 replaces a generic name with its base format, of which none says sRGB.
        let name = match stored.channels {
            _ if !(later && stored.srgb && asked != name) => name,
            Channels::Luminance => GL_LUMINANCE,
            Channels::LuminanceAlpha => GL_LUMINANCE_ALPHA,
            Channels::Rgb => GL_RGB,
            _ => GL_RGBA,
        };
        Some(Self { name, stored, compression: None })
    }

    /// Fails unless a texture can have this format in some context.
    pub fn for_texture(name: u32) -> Result<Self> {
        Self::new(name, true).filter(|format| format.suits_textures()).ok_or(NOT_FOR_TEXTURES)
    }

    fn suits_textures(self) -> bool {
        self.stored.channels != Channels::Stencil
    }

    /// Whether it can be attached to a framebuffer (§4.4.4).
    pub fn is_renderable(self) -> bool {
        self.compression.is_none() && self.name != GL_RGB9_E5
    }

    /// Whether its name gives the widths of its components.
    pub fn is_sized(self) -> bool {
        !matches!(
            self.name,
            1..=4
                | GL_STENCIL_INDEX..=GL_LUMINANCE_ALPHA
                | GL_INTENSITY
                | GL_RG
                | GL_DEPTH_STENCIL
                | GL_SRGB
                | GL_SRGB_ALPHA
                | GL_SLUMINANCE
                | GL_SLUMINANCE_ALPHA
                | GL_RED_SNORM..=GL_RGBA_SNORM
                | GL_ALPHA_SNORM..=GL_INTENSITY_SNORM
        )
    }

    /// Whether images of the two formats can be levels or faces of one texture.
    pub fn is_like(self, other: Self) -> bool {
        let essence = |format: Self| (format.stored, format.compression, format.is_renderable());
        essence(self) == essence(other)
    }

    /// Fails unless pixels of this layout can go into it, or come out.
    pub fn accepts(self, layout: &Layout) -> Result {
        let channels = self.stored.channels;
        let agrees = match layout.format.contents() {
            Contents::Color | Contents::Index => channels.is_color(),
            Contents::Depth | Contents::DepthStencil => channels.has_depth(),
            Contents::Stencil => false,
        };
        require(
            agrees,
            "the format and the internal format must both be colours or both be depths",
        )?;
        require(
            layout.integer == self.stored.class.is_integer(),
            "an integer internal format needs a format such as GL_RGBA_INTEGER, and no other does",
        )
    }

    pub fn bits(self) -> ComponentBits {
        let widths = match self.compression {
            Some(Compression::Dxt1 | Compression::Dxt1Alpha) => [5, 6, 5, 1],
            Some(Compression::Dxt3) => [5, 6, 5, 4],
            Some(Compression::Dxt5) => [5, 6, 5, 8],
            _ if self.name == GL_RGB9_E5 => [9; 4],
            _ => self.stored.packing.widths(),
        };
        ComponentBits::new(self.stored.channels, widths)
    }
}

impl Context {
    /// The format of this name, if the context's version and profile have one.
    pub(in crate::context) fn internal_format(&self, name: u32) -> Option<InternalFormat> {
        let is_removed = |format: &InternalFormat| name <= 4 || format.stored.channels.is_legacy();
        InternalFormat::new(name, self.is_programmable())
            .filter(|format| !(self.is_core() && is_removed(format)))
    }

    pub(super) fn texture_format(&self, name: u32) -> Result<InternalFormat> {
        self.internal_format(name).filter(|format| format.suits_textures()).ok_or(NOT_FOR_TEXTURES)
    }

    /// The format of this name, if a renderbuffer can have it. As in Mesa, one can have
    /// `GL_RGB9_E5`, though no framebuffer is complete with it.
    pub(in crate::context) fn renderable_format(&self, name: u32) -> Result<InternalFormat> {
        let is_for_textures = matches!(name, 1..=4 | GL_SLUMINANCE_ALPHA..=GL_SLUMINANCE8);
        self.internal_format(name)
            .filter(|format| {
                format.compression.is_none() && format.name == name && !is_for_textures
            })
            .ok_or(Error::InvalidEnum(name))
    }
}

/// How many bits an image or a framebuffer has of each component.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct ComponentBits {
    /// Of red, green, blue and alpha.
    pub color: [u32; 4],
    pub depth: u32,
    pub stencil: u32,
    pub luminance: u32,
    pub intensity: u32,
}

impl ComponentBits {
    fn new(channels: Channels, widths: [u32; 4]) -> Self {
        use Channels::*;
        let has = [
            matches!(channels, Red | Rg | Rgb | Rgba),
            matches!(channels, Rg | Rgb | Rgba),
            matches!(channels, Rgb | Rgba),
            matches!(channels, Alpha | LuminanceAlpha | Rgba),
        ];
        let first_if = |has: bool| widths[0] * u32::from(has);
        Self {
            color: std::array::from_fn(|i| widths[i] * u32::from(has[i])),
            depth: first_if(channels.has_depth()),
            stencil: 8 * u32::from(channels.has_stencil()),
            luminance: first_if(matches!(channels, Luminance | LuminanceAlpha)),
            intensity: first_if(channels == Intensity),
        }
    }

    pub fn of(format: Format) -> Self {
        Self::new(format.channels, format.packing.widths())
    }

    /// The answer to one of six queries that are numbered in a row from `of_red`, as those of
    /// framebuffers, attachments and renderbuffers all are.
    pub fn query(self, name: u32, of_red: u32) -> u32 {
        let Self { color: [red, green, blue, alpha], depth, stencil, .. } = self;
        [red, green, blue, alpha, depth, stencil][(name - of_red) as usize]
    }
}

/// What a query of a component's type answers.
pub(in crate::context) fn component_type(class: Class) -> u32 {
    match class {
        Class::Unorm => GL_UNSIGNED_NORMALIZED,
        Class::Snorm => GL_SIGNED_NORMALIZED,
        Class::Float => GL_FLOAT,
        Class::Int => GL_INT,
        Class::Uint => GL_UNSIGNED_INT,
    }
}
