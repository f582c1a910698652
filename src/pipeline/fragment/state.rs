//! The state that decides what becomes of a fragment. What is disabled is `None`.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::*;
use crate::config::View;
use crate::gl::CompareFunc;
use crate::pixels::Bits;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct AlphaTest {
    pub function: CompareFunc,
    pub reference: f32,
}

/// In the order of the stages.
#[derive(Clone, Debug, Default)]
pub(crate) struct FragmentState {
    /// 32 bits square.
    pub polygon_stipple: Option<Arc<Bits>>,
    pub rectangle: Option<Arc<PixelRectangle>>,
    /// Whether colours are indices.
    pub indexed: bool,
    pub textures: Vec<TextureUnit>,
    pub lighting: Option<PixelLighting>,
    pub color_sum: bool,
    pub fog: Option<Fog>,
    pub view: Option<View>,
    pub smoothing: Option<Smoothing>,
    pub multisample: Option<Multisample>,
    pub alpha_test: Option<AlphaTest>,
    /// For front and back faces.
    pub stencil: Option<[StencilTest; 2]>,
    /// The least and the greatest depth.
    pub depth_clamp: Option<[f32; 2]>,
    pub depth: Option<DepthTest>,
    /// The count of an occlusion query.
    pub samples_passed: Option<Arc<AtomicU64>>,
    pub output: Output,
    pub probe: Option<Arc<Probe>>,
    /// What the stages interpolate. The geometry stage, which supplies them, lists them.
    pub varyings: Vec<Varying>,
}

impl FragmentState {
    /// Whether shading can discard a fragment, so that the stencil and depth tests must wait for
    /// it.
    #[inline]
    pub fn tests_late(&self) -> bool {
        self.alpha_test.is_some()
            || self.probe.is_some()
            || self.smoothing.is_some()
            || self.multisample.is_some_and(|ops| ops.alpha_to_coverage)
    }

    /// Whether there are tests that come before shading.
    #[inline]
    pub fn tests_early(&self) -> bool {
        (self.depth.is_some() || self.stencil.is_some()) && !self.tests_late()
    }

    /// Whether a fragment that passes the tests replaces the pixel's colour outright.
    #[inline]
    pub fn is_opaque(&self) -> bool {
        self.output.replaces() && !self.tests_late()
    }

    /// Whether shading makes any difference.
    #[inline]
    pub fn needs_shading(&self) -> bool {
        self.output.masked_bits != !0 || self.tests_late()
    }

    /// Whether the depth of fragments is that of their primitive, and no one watches their tests.
    #[inline]
    pub fn has_usual_depth(&self) -> bool {
        self.depth_clamp.is_none() && self.rectangle.is_none() && self.probe.is_none()
    }
}
