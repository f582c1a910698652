//! A complete texture, as a draw sees it.

use std::sync::Arc;

use super::Image;
use crate::gl::{CompareFunc, gl_enum};
use crate::pixels::Channels;

/// How many textures a fragment can use.
pub(crate) const TEXTURE_UNITS: usize = 8;

gl_enum! {
    /// The shape of a texture.
    pub enum TextureTarget {
        OneD = GL_TEXTURE_1D,
        TwoD = GL_TEXTURE_2D,
        ThreeD = GL_TEXTURE_3D,
        CubeMap = GL_TEXTURE_CUBE_MAP,
        Rectangle = GL_TEXTURE_RECTANGLE_ARB,
    }
}

gl_enum! {
    /// What a texture coordinate outside the image refers to.
    pub enum Wrap {
        Repeat = GL_REPEAT,
        MirroredRepeat = GL_MIRRORED_REPEAT,
        Clamp = GL_CLAMP,
        ClampToEdge = GL_CLAMP_TO_EDGE,
        ClampToBorder = GL_CLAMP_TO_BORDER,
    }
}

gl_enum! {
    /// How texels are filtered within one image.
    pub enum Filter {
        Nearest = GL_NEAREST,
        Linear = GL_LINEAR,
    }
}

gl_enum! {
    /// How a texture is filtered where its texels are smaller than pixels.
    pub enum MinFilter {
        Nearest = GL_NEAREST,
        Linear = GL_LINEAR,
        NearestMipmapNearest = GL_NEAREST_MIPMAP_NEAREST,
        LinearMipmapNearest = GL_LINEAR_MIPMAP_NEAREST,
        NearestMipmapLinear = GL_NEAREST_MIPMAP_LINEAR,
        LinearMipmapLinear = GL_LINEAR_MIPMAP_LINEAR,
    }
}

impl MinFilter {
    /// The filter within a level.
    pub(crate) fn within_level(self) -> Filter {
        match self {
            Self::Nearest | Self::NearestMipmapNearest | Self::NearestMipmapLinear => {
                Filter::Nearest
            }
            Self::Linear | Self::LinearMipmapNearest | Self::LinearMipmapLinear => Filter::Linear,
        }
    }

    /// The filter between levels, or `None` if only the base level is used.
    pub(crate) fn between_levels(self) -> Option<Filter> {
        match self {
            Self::Nearest | Self::Linear => None,
            Self::NearestMipmapNearest | Self::LinearMipmapNearest => Some(Filter::Nearest),
            Self::NearestMipmapLinear | Self::LinearMipmapLinear => Some(Filter::Linear),
        }
    }
}

/// What the bits of a texel mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Encoding {
    Linear,
    Srgb,
    Depth,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sampler {
    pub wrap: [Wrap; 3],
    pub min_filter: MinFilter,
    pub mag_filter: Filter,
    pub border_color: [f32; 4],
    pub min_lod: f32,
    pub max_lod: f32,
    pub lod_bias: f32,
    pub max_anisotropy: f32,
    /// For depth textures, the function of `GL_COMPARE_R_TO_TEXTURE`.
    pub compare: Option<CompareFunc>,
}

impl Default for Sampler {
    fn default() -> Self {
        Self {
            wrap: [Wrap::Repeat; 3],
            min_filter: MinFilter::NearestMipmapLinear,
            mag_filter: Filter::Linear,
            border_color: [0.0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            max_anisotropy: 1.0,
            compare: None,
        }
    }
}

/// A snapshot of a complete texture. Its images are shared, and copied when the object changes.
#[derive(Clone, Debug)]
pub(crate) struct Texture {
    pub target: TextureTarget,
    /// The levels in use from the base level up, none empty. A cube map has six images a level,
    /// in the order +x, -x, +y, -y, +z, -z.
    pub images: Vec<Arc<Image>>,
    /// Whether the images have a one-texel border on each axis of the target.
    pub border: bool,
    /// For a depth texture, this is its `GL_DEPTH_TEXTURE_MODE`.
    pub channels: Channels,
    pub encoding: Encoding,
    pub sampler: Sampler,
}
