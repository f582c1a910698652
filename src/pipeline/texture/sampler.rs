//! The state that decides how a texture's images are read.

use crate::gl::{CompareFunc, gl_enum};
use crate::pixels::Channels;

/// The most samples that anisotropic filtering takes.
pub(crate) const MAX_ANISOTROPY: f32 = 16.0;

/// The biases of the level of detail add up to no more than this, either way.
pub(crate) const MAX_LOD_BIAS: f32 = 16.0;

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

impl Wrap {
    /// Whether a filter can reach beyond the image, to its border.
    #[inline(always)]
    pub(crate) fn is_open(self) -> bool {
        matches!(self, Self::Clamp | Self::ClampToBorder)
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

gl_enum! {
    /// Where a component of a sampled colour comes from.
    pub(crate) enum Swizzle {
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Zero = GL_ZERO,
        One = GL_ONE,
    }
}

impl Swizzle {
    pub const IDENTITY: [Self; 4] = [Self::Red, Self::Green, Self::Blue, Self::Alpha];
}

gl_enum! {
    /// How a texture is wrapped round an object, whose cube from -1 to 1 it then covers.
    pub enum Projection {
        Planar = FERROGL_PLANAR,
        Cylindrical = FERROGL_CYLINDRICAL,
        Spherical = FERROGL_SPHERICAL,
        Box = FERROGL_BOX,
    }
}

/// All that decides how a texture's images are read.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Sampler {
    pub wrap: [Wrap; 3],
    pub min_filter: MinFilter,
    pub mag_filter: Filter,
    /// As the program gave it. Sampling clamps it to what the format can hold.
    pub border_color: [f32; 4],
    /// The border colour of an integer format.
    pub border_integers: [u32; 4],
    pub swizzle: [Swizzle; 4],
    /// Whether linear filtering crosses from one face of a cube to the next.
    pub seamless_cube: bool,
    /// The least and the greatest level of detail.
    pub lod_range: [f32; 2],
    pub lod_bias: f32,
    pub max_anisotropy: f32,
    /// Whether the r coordinate is compared with a depth texture's texels, and how.
    pub compare: (bool, CompareFunc),
    /// The channels that a depth texture appears to have.
    pub depth_mode: Channels,
    /// What is taken off the r coordinate before it is compared.
    pub shadow_bias: f32,
    /// The side of the square of texels whose comparisons are averaged.
    pub shadow_filter: u8,
    pub projection: Option<Projection>,
}

impl Default for Sampler {
    fn default() -> Self {
        Self {
            wrap: [Wrap::Repeat; 3],
            min_filter: MinFilter::NearestMipmapLinear,
            mag_filter: Filter::Linear,
            border_color: [0.0; 4],
            border_integers: [0; 4],
            swizzle: Swizzle::IDENTITY,
            seamless_cube: false,
            lod_range: [-1000.0, 1000.0],
            lod_bias: 0.0,
            max_anisotropy: 1.0,
            compare: (false, CompareFunc::LessEqual),
            depth_mode: Channels::Luminance,
            shadow_bias: 0.0,
            shadow_filter: 1,
            projection: None,
        }
    }
}
