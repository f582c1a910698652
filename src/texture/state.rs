//! A complete texture, as a draw sees it.

use std::sync::Arc;

use super::Image;
use crate::gl::gl_enum;
use crate::pixels::Channels;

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

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sampler {
    pub wrap: [Wrap; 2],
    pub min_filter: MinFilter,
    pub mag_filter: Filter,
    pub border_color: [f32; 4],
}

impl Default for Sampler {
    fn default() -> Self {
        Self {
            wrap: [Wrap::Repeat; 2],
            min_filter: MinFilter::NearestMipmapLinear,
            mag_filter: Filter::Linear,
            border_color: [0.0; 4],
        }
    }
}

/// A snapshot of a complete texture. Its images are shared, and copied when the object changes.
#[derive(Clone, Debug)]
pub(crate) struct Texture {
    /// The levels in use from the base level up, none empty.
    pub images: Vec<Arc<Image>>,
    pub channels: Channels,
    /// The border colour, as a texel.
    pub border: u32,
    pub sampler: Sampler,
}
