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
    /// What takes the place of texturing, the colour sum and fog.
    pub shader: Option<FragmentShader>,
    /// Whether colours are indices.
    pub indexed: bool,
    pub textures: Vec<TextureUnit>,
    pub lighting: Option<PixelLighting>,
    pub color_sum: bool,
    /// Whether vertices keep their normals and their positions in eye coordinates, for rays to meet.
    pub keeps_surfaces: bool,
    /// What casts rays from the fragments. It needs `keeps_surfaces`.
    pub tracer: Option<Arc<dyn RayTracer>>,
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
    /// Whether the depth buffer holds the bits of floats, and not 24-bit fractions.
    pub float_depth: bool,
    /// The count of an occlusion query.
    pub samples_passed: Option<Arc<AtomicU64>>,
    /// The colour buffers that are written.
    pub outputs: Vec<Output>,
    /// Whether the target has a colour buffer that is not among `outputs`.
    pub spares_a_buffer: bool,
    pub probe: Option<Arc<Probe>>,
    /// What the stages interpolate. The geometry stage, which supplies them, lists them.
    pub varyings: Vec<Varying>,
}

impl FragmentState {
    /// Takes out of `outputs` the buffers that are wholly masked, or that a shader has no colour for.
    pub fn drop_idle_outputs(&mut self) {
        let (all, shader) =
            (self.outputs.len(), self.shader.as_ref().filter(|_| self.view.is_none()));
        self.outputs.retain(|output| {
            output.masked_bits != !0
                && shader.is_none_or(|it| it.color_output(output.location, 0).is_some())
        });
        self.spares_a_buffer |= self.outputs.len() < all;
    }

    /// Whether shading can discard a fragment, so that the stencil and depth tests must wait for
    /// it.
    #[inline]
    pub fn tests_late(&self) -> bool {
        self.alpha_test.is_some()
            || self.shader.as_ref().is_some_and(FragmentShader::delays_tests)
            || self.probe.is_some()
            || self.smoothing.is_some()
            || self.multisample.is_some_and(|ops| ops.alpha_to_coverage)
    }

    /// Whether there are tests that come before shading.
    #[inline]
    pub fn tests_early(&self) -> bool {
        (self.depth.is_some() || self.stencil.is_some()) && !self.tests_late()
    }

    /// Whether, though the tests come late, a fragment that fails the depth test now would fail it
    /// then, and have no other effect.
    #[inline]
    pub fn rejects_early(&self) -> bool {
        use CompareFunc::*;
        let only_tightens = |test: DepthTest| {
            !test.write
                || matches!(test.function, Less | LessEqual | Equal | GreaterEqual | Greater)
        };
        self.depth.is_some_and(only_tightens) && self.stencil.is_none() && self.has_usual_depth()
    }

    /// Whether a fragment that passes the tests replaces all of the pixel's colours outright.
    #[inline]
    pub fn is_opaque(&self) -> bool {
        self.outputs.iter().all(Output::replaces)
            && !self.spares_a_buffer
            && !self.tests_late()
            && !self.shader.as_ref().is_some_and(|shader| shader.discards)
    }

    /// Whether it would be opaque but that it can discard, and the nearest of its fragments wins.
    #[inline]
    pub fn is_cut_out(&self) -> bool {
        let keeps_nearest = |test: DepthTest| {
            test.write && matches!(test.function, CompareFunc::Less | CompareFunc::LessEqual)
        };
        self.tests_late()
            && self.rejects_early()
            && self.depth.is_some_and(keeps_nearest)
            && self.samples_passed.is_none()
            && self.outputs.iter().all(Output::replaces)
            && !self.spares_a_buffer
    }

    /// Whether shading makes any difference.
    #[inline]
    pub fn needs_shading(&self) -> bool {
        !self.outputs.is_empty() || self.tests_late()
    }

    /// Whether the depth of fragments is that of their primitive in 24 bits, and no one watches their
    /// tests.
    #[inline]
    pub fn has_usual_depth(&self) -> bool {
        self.depth_clamp.is_none()
            && self.rectangle.is_none()
            && self.probe.is_none()
            && !self.float_depth
            && !self.shader_writes_depth()
    }

    #[inline]
    pub(super) fn shader_writes_depth(&self) -> bool {
        self.shader.as_ref().is_some_and(|shader| shader.writes_depth)
    }

    /// Whether a multisampled pixel is shaded once for all its samples. Where shading costs less
    /// than merging their packets, each is shaded apart, to the same colour.
    #[inline]
    pub fn shades_samples_together(&self) -> bool {
        self.shader.is_some()
            || self.shades_fixed_colors()
            || self.tracer.is_some()
            || self.multisample.is_some_and(|operations| operations.uses_alpha())
    }

    /// Whether the fixed stage does anything to the primary colour.
    #[inline]
    pub(super) fn shades_fixed_colors(&self) -> bool {
        !self.textures.is_empty() || self.lighting.is_some() || self.color_sum || self.fog.is_some()
    }

    /// Whether the fixed stage's gradients are needed.
    #[inline]
    pub fn needs_gradients(&self) -> bool {
        self.shader.is_none() || self.smoothing.is_some() || self.view.is_some()
    }

    /// Whether any stage takes a fragment shader's first colour as fractions.
    #[inline]
    pub(super) fn needs_first_color(&self) -> bool {
        self.outputs.iter().any(|output| output.location == 0 && output.takes_fixed_colors())
            || self.alpha_test.is_some()
            || self.probe.is_some()
            || self.smoothing.is_some()
            || self.multisample.is_some_and(|operations| operations.uses_alpha())
    }

    /// Whether alpha is changed after shading.
    #[inline]
    pub(super) fn changes_alpha(&self) -> bool {
        self.smoothing.is_some()
            || self.multisample.is_some_and(|operations| operations.alpha_to_one)
    }

    /// The image that fragments take their colours from, if any.
    #[inline]
    pub(super) fn color_rectangle(&self) -> Option<&PixelRectangle> {
        self.rectangle.as_deref().filter(|rectangle| !rectangle.depths)
    }

    /// How many packets pass through the stages together. A pixel that is watched must see its
    /// fragments end one by one.
    #[inline]
    pub(super) fn packets_at_once(&self) -> usize {
        if self.probe.as_ref().is_some_and(|probe| probe.watch.is_some()) { 1 } else { WAVE }
    }
}
