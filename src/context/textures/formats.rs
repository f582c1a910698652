//! The targets, sizes and internal formats that an image can have (§3.8.1).

use crate::gl::constants::*;
use crate::gl::{Error, Result, accept, check, require};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Channels, Contents};

pub(crate) const LEVELS: usize = 14;

/// The longest side of a base level, without its border.
pub(crate) fn max_size(shape: TextureTarget) -> usize {
    match shape {
        TextureTarget::D3 => 512,
        TextureTarget::Cube => 4096,
        _ => 1 << (LEVELS - 1),
    }
}

/// Whatever it asks for, an image has 8 bits for each colour and for stencil, and 24 for depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InternalFormat {
    pub name: u32,
    pub channels: Channels,
    pub srgb: bool,
}

impl InternalFormat {
    /// Tables 3.15 to 3.18. There is no compressed storage, so the generic names fall back.
    pub fn new(name: u32) -> Option<Self> {
        let name = match name {
            GL_COMPRESSED_ALPHA => GL_ALPHA,
            GL_COMPRESSED_LUMINANCE => GL_LUMINANCE,
            GL_COMPRESSED_LUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
            GL_COMPRESSED_INTENSITY => GL_INTENSITY,
            GL_COMPRESSED_RGB => GL_RGB,
            GL_COMPRESSED_RGBA => GL_RGBA,
            GL_COMPRESSED_SRGB_EXT => GL_SRGB_EXT,
            GL_COMPRESSED_SRGB_ALPHA_EXT => GL_SRGB_ALPHA_EXT,
            GL_COMPRESSED_SLUMINANCE_EXT => GL_SLUMINANCE_EXT,
            GL_COMPRESSED_SLUMINANCE_ALPHA_EXT => GL_SLUMINANCE_ALPHA_EXT,
            name => name,
        };
        let channels = match name {
            GL_ALPHA | GL_ALPHA4..=GL_ALPHA16 => Channels::Alpha,
            1
            | GL_LUMINANCE
            | GL_LUMINANCE4..=GL_LUMINANCE16
            | GL_SLUMINANCE_EXT
            | GL_SLUMINANCE8_EXT => Channels::Luminance,
            2
            | GL_LUMINANCE_ALPHA
            | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16
            | GL_SLUMINANCE_ALPHA_EXT
            | GL_SLUMINANCE8_ALPHA8_EXT => Channels::LuminanceAlpha,
            GL_INTENSITY..=GL_INTENSITY16 => Channels::Intensity,
            3 | GL_RGB | GL_R3_G3_B2 | GL_RGB4..=GL_RGB16 | GL_SRGB_EXT | GL_SRGB8_EXT => {
                Channels::Rgb
            }
            4 | GL_RGBA | GL_RGBA2..=GL_RGBA16 | GL_SRGB_ALPHA_EXT | GL_SRGB8_ALPHA8_EXT => {
                Channels::Rgba
            }
            GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => Channels::Depth,
            GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => Channels::DepthStencil,
            GL_STENCIL_INDEX | GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => Channels::Stencil,
            _ => return None,
        };
        Some(Self { name, channels, srgb: (GL_SRGB_EXT..=GL_SLUMINANCE8_EXT).contains(&name) })
    }

    pub fn for_texture(name: u32) -> Result<Self> {
        let format = Self::new(name).filter(|format| format.channels != Channels::Stencil);
        format.ok_or(Error::InvalidValue("the internal format must be one that a texture can have"))
    }

    /// What its pixels stand for.
    pub fn contents(self) -> Contents {
        match self.channels {
            Channels::Depth => Contents::Depth,
            Channels::DepthStencil => Contents::DepthStencil,
            Channels::Stencil => Contents::Stencil,
            _ => Contents::Color,
        }
    }

    /// Fails unless pixels with these contents can go into it, or come out.
    pub fn accepts(self, contents: Contents) -> Result {
        let agrees = match contents {
            Contents::Color | Contents::Index => self.channels.is_color(),
            Contents::Depth | Contents::DepthStencil => self.channels.has_depth(),
            Contents::Stencil => false,
        };
        require(agrees, "the format and the internal format must both be colours or both be depths")
    }

    pub fn bits(self) -> ComponentBits {
        use Channels::*;
        let byte_if = |has: bool| 8 * u32::from(has);
        let channels = self.channels;
        ComponentBits {
            color: byte_if(matches!(channels, Rgb | Rgba)),
            alpha: byte_if(matches!(channels, Alpha | LuminanceAlpha | Rgba)),
            depth: 24 * u32::from(channels.has_depth()),
            stencil: byte_if(channels.has_stencil()),
            luminance: byte_if(matches!(channels, Luminance | LuminanceAlpha)),
            intensity: byte_if(channels == Intensity),
        }
    }
}

/// How many bits an image or a framebuffer has of each component.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct ComponentBits {
    /// Of each of red, green and blue.
    pub color: u32,
    pub alpha: u32,
    pub depth: u32,
    pub stencil: u32,
    pub luminance: u32,
    pub intensity: u32,
}

impl ComponentBits {
    /// The answer to one of six queries that are numbered in a row from `of_red`, as those of
    /// framebuffers, attachments and renderbuffers all are.
    pub fn query(self, name: u32, of_red: u32) -> u32 {
        let Self { color, alpha, depth, stencil, .. } = self;
        [color, color, color, alpha, depth, stencil][(name - of_red) as usize]
    }
}

/// The image of a texture that a command names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ImageTarget {
    pub shape: TextureTarget,
    pub face: usize,
    pub level: usize,
    pub proxy: bool,
}

impl ImageTarget {
    /// With `dimensions`, the target must have that many.
    pub fn new(target: u32, dimensions: Option<usize>, level: i32) -> Result<Self> {
        let (shape, face, proxy) = match target {
            GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
                (TextureTarget::Cube, target - GL_TEXTURE_CUBE_MAP_POSITIVE_X, false)
            }
            GL_PROXY_TEXTURE_1D => (TextureTarget::D1, 0, true),
            GL_PROXY_TEXTURE_2D => (TextureTarget::D2, 0, true),
            GL_PROXY_TEXTURE_RECTANGLE_ARB => (TextureTarget::Rectangle, 0, true),
            GL_PROXY_TEXTURE_3D => (TextureTarget::D3, 0, true),
            GL_PROXY_TEXTURE_CUBE_MAP => (TextureTarget::Cube, 0, true),
            // An image is one face, and not the whole cube.
            GL_TEXTURE_CUBE_MAP => return Err(Error::InvalidEnum(target)),
            _ => (target.try_into()?, 0, false),
        };
        accept(dimensions.is_none_or(|count| count == shape.dimensions()), target)?;
        let last =
            if shape == TextureTarget::Rectangle { 0 } else { max_size(shape).ilog2() as i32 };
        check((0..=last).contains(&level), "the target has no such level")?;
        Ok(Self { shape, face: face as usize, level: level as usize, proxy })
    }

    /// Likewise, for a command that takes no proxy.
    pub fn real(target: u32, dimensions: Option<usize>, level: i32) -> Result<Self> {
        accept(!Self::new(target, dimensions, 0)?.proxy, target)?;
        Self::new(target, dimensions, level)
    }

    /// Whether there is room for an image of this size, with a border of this width.
    pub fn fits(self, size: [usize; 3], border: usize) -> bool {
        let sides = 2 * border..=2 * border + (max_size(self.shape) >> self.level);
        size[..self.shape.dimensions()].iter().all(|side| sides.contains(side))
            && (self.shape != TextureTarget::Cube || size[0] == size[1])
    }
}
