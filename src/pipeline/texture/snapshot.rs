//! A complete texture, as a draw sees it.

use std::sync::Arc;

use super::{Sampler, TextureTarget, Wrap};
use crate::gl::CompareFunc;
use crate::pixels::{Channels, Format, Image};

/// A snapshot of a complete texture. Its images are shared, and copied when the object changes.
#[derive(Clone, Debug)]
pub(crate) struct Texture {
    pub target: TextureTarget,
    /// The consistent levels from the base level up, none empty, whether or not the filter uses
    /// them. A cube's faces are layers, and so are the four samples of each multisample layer.
    pub images: Vec<Arc<Image>>,
    /// The texels of border on each side of an image, along each axis.
    pub border: [usize; 3],
    pub sampler: Sampler,
}

impl Texture {
    /// There is at least one image, and all have the same format.
    pub fn new(
        target: TextureTarget,
        images: Vec<Arc<Image>>,
        border: [usize; 3],
        sampler: Sampler,
    ) -> Self {
        debug_assert!(images.iter().all(|image| image.format() == images[0].format()));
        Self { target, images, border, sampler }
    }

    #[inline]
    pub fn format(&self) -> Format {
        self.images[0].format()
    }

    /// The channels of the colours that sampling gives.
    #[inline]
    pub fn sampled_channels(&self) -> Channels {
        let channels = self.format().channels;
        if channels.has_depth() { self.sampler.depth_mode } else { channels }
    }

    /// The step in s and in t from one texel of the base level to the next.
    pub fn texel_size(&self) -> [f32; 2] {
        let [width, height, _] = self.inner_size(&self.images[0]);
        [1.0 / width as f32, 1.0 / height as f32]
    }

    /// Whether comparing with it takes more than OpenGL's one sample.
    pub fn has_soft_shadows(&self) -> bool {
        (self.sampler.shadow_bias, self.sampler.shadow_filter) != (0.0, 1)
            && self.comparison().is_some()
    }

    /// Whether fixed function compares its depths with q, because r is part of a direction.
    pub fn compares_with_q(&self) -> bool {
        self.target == TextureTarget::Cube && self.comparison().is_some()
    }

    /// How its texels are compared with a reference, if they are.
    #[inline]
    pub(super) fn comparison(&self) -> Option<CompareFunc> {
        let (is_enabled, function) = self.sampler.compare;
        (is_enabled && self.format().channels.has_depth()).then_some(function)
    }

    /// The levels that the minification filter can reach.
    #[inline]
    pub(super) fn filtered_levels(&self) -> &[Arc<Image>] {
        let is_mipmapped = self.sampler.min_filter.between_levels().is_some();
        if is_mipmapped { &self.images } else { &self.images[..1] }
    }

    /// Whether the level of detail makes any difference.
    #[inline]
    pub(super) fn needs_lod(&self) -> bool {
        self.filtered_levels().len() > 1
            || self.sampler.min_filter.within_level() != self.sampler.mag_filter
    }

    #[inline]
    pub(super) fn is_anisotropic(&self) -> bool {
        self.sampler.max_anisotropy >= 2.0
            && self.filtered_levels().len() > 1
            && matches!(self.target, TextureTarget::D2 | TextureTarget::D2Array)
    }

    #[inline]
    pub(super) fn is_seamless_cube(&self) -> bool {
        self.target == TextureTarget::Cube && self.sampler.seamless_cube
    }

    /// The wrap mode of an axis. One that the target does not filter along never leaves the image.
    #[inline]
    pub(super) fn wrap(&self, axis: usize) -> Wrap {
        if axis < self.target.dimensions() { self.sampler.wrap[axis] } else { Wrap::ClampToEdge }
    }

    /// Whether the border colour can show.
    #[inline]
    pub(super) fn can_reach_border(&self) -> bool {
        (0..3).any(|axis| self.wrap(axis).is_open())
    }

    /// The texels along each axis of an image, without its border.
    #[inline(always)]
    pub(super) fn inner_size(&self, image: &Image) -> [i32; 3] {
        let ([width, height, depth], [x, y, z]) = (image.size(), self.border);
        [(width - 2 * x) as i32, (height - 2 * y) as i32, (depth - 2 * z) as i32]
    }
}
