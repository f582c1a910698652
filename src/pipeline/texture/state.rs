//! A complete texture, as a draw sees it.

use std::sync::Arc;

use super::{Projection, TextureTarget};
use crate::gl::{CompareFunc, gl_enum};
use crate::pixels::{Channels, Image};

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

/// A snapshot of a complete texture. Its images are shared, and copied when the object changes.
#[derive(Clone, Debug)]
pub(crate) struct Texture {
    pub shape: TextureTarget,
    /// The consistent levels from the base level up, none empty, whether or not the filter uses
    /// them. A cube's faces are layers, and so are the four samples of each multisample layer.
    pub images: Vec<Arc<Image>>,
    /// The texels of border on each side of an image, along each axis.
    pub border: [usize; 3],
    /// Those of its images, whose texels are as `Channels::keep` gives them.
    pub channels: Channels,
    pub srgb: bool,
    /// The border colour, as a texel.
    pub border_texel: u32,
    pub sampler: Sampler,
}

impl Texture {
    /// The levels that the minification filter can reach.
    #[inline]
    pub fn filtered_levels(&self) -> &[Arc<Image>] {
        let is_mipmapped = self.sampler.min_filter.between_levels().is_some();
        if is_mipmapped { &self.images } else { &self.images[..1] }
    }

    /// The channels of the colours that sampling gives.
    pub fn sampled_channels(&self) -> Channels {
        if self.channels.has_depth() { self.sampler.depth_mode } else { self.channels }
    }

    /// The step in s and in t from one texel of the base level to the next.
    pub fn texel_size(&self) -> [f32; 2] {
        let [width, height, _] = self.inner_size(&self.images[0]);
        [1.0 / width as f32, 1.0 / height as f32]
    }

    /// Whether comparing with it takes more than OpenGL's one sample.
    pub fn has_soft_shadows(&self) -> bool {
        self.channels.has_depth()
            && self.sampler.compare.0
            && (self.sampler.shadow_bias, self.sampler.shadow_filter) != (0.0, 1)
    }

    /// The texels along each axis of an image, without its border.
    #[inline(always)]
    pub(super) fn inner_size(&self, image: &Image) -> [i32; 3] {
        let ([width, height, depth], [x, y, z]) = (image.size(), self.border);
        [(width - 2 * x) as i32, (height - 2 * y) as i32, (depth - 2 * z) as i32]
    }
}
