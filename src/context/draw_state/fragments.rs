//! The state of the fragment stage and of the per-fragment operations, as a draw takes it.

use std::sync::Arc;

use crate::context::{Context, Result};
use crate::gl::constants::*;
use crate::gl::require;
use crate::pipeline::fragment::*;
use crate::pipeline::program::BoundProgram;
use crate::pixels::Class;

impl Context {
    /// Any fragment shader of `program` takes the place of the fixed stage.
    pub(super) fn fragment_state(&self, program: Option<&Arc<BoundProgram>>) -> FragmentState {
        let (ops, enabled, target) = (&self.fragments, &self.enabled, self.renderer.target());
        let (indexed, [near, far]) = (self.framebuffer.visual.indexed, self.raster.depth_range);
        let shader = program.and_then(|program| FragmentShader::new(program, target.size[1]));
        let is_fixed = shader.is_none();
        let is_textured = (0..TEXTURE_UNITS).any(|unit| enabled.unit_is_used(unit));
        let adds_secondary = if enabled.has(GL_LIGHTING) {
            self.lighting.separate_specular
        } else {
            enabled.has(GL_COLOR_SUM)
        };
        // An integer colour has no alpha to test or to turn into coverage (§4.1.3, §4.1.4).
        let buffers = &self.framebuffer.draw_buffers;
        let has_alpha = !buffers.iter().any(|it| it.location == 0 && it.format.class.is_integer());
        FragmentState {
            polygon_stipple: enabled
                .has(GL_POLYGON_STIPPLE)
                .then(|| self.raster.polygon_stipple.clone())
                .flatten(),
            indexed,
            textures: if is_fixed && is_textured && !indexed {
                self.texture_units()
            } else {
                Vec::new()
            },
            color_sum: is_fixed && adds_secondary && !indexed,
            fog: (is_fixed && enabled.has(GL_FOG)).then(|| ops.fog_for(indexed)),
            multisample: self.is_multisampling().then(|| Multisample {
                alpha_to_coverage: enabled.has(GL_SAMPLE_ALPHA_TO_COVERAGE) && has_alpha,
                alpha_to_one: enabled.has(GL_SAMPLE_ALPHA_TO_ONE) && has_alpha,
                samples: self.covered_samples(),
            }),
            alpha_test: (enabled.has(GL_ALPHA_TEST) && !indexed && has_alpha)
                .then_some(ops.alpha_test),
            stencil: (enabled.has(GL_STENCIL_TEST) && target.first().stencil.is_some())
                .then(|| ops.stencil_tests(enabled.has(GL_STENCIL_TEST_TWO_SIDE_EXT))),
            depth_clamp: enabled
                .has(GL_DEPTH_CLAMP)
                .then_some([near.min(far) as f32, near.max(far) as f32]),
            depth: (enabled.has(GL_DEPTH_TEST) && target.first().depth.is_some())
                .then_some(ops.depth),
            float_depth: self.framebuffer.float_depth,
            samples_passed: self.queries.counter(),
            outputs: self.outputs(),
            shader,
            ..FragmentState::default()
        }
    }

    /// A bit for each sample that `glSampleCoverage` and `glSampleMaski` leave.
    fn covered_samples(&self) -> u8 {
        let (mut mask, (coverage, inverted)) = (0xF, self.fragments.sample_coverage);
        if self.enabled.has(GL_SAMPLE_COVERAGE) {
            mask &= ((1 << (coverage * 4.0 + 0.5) as u32) - 1) ^ if inverted { 0xF } else { 0 };
        }
        if self.enabled.has(GL_SAMPLE_MASK) {
            mask &= self.fragments.sample_mask as u8;
        }
        mask
    }

    fn outputs(&self) -> Vec<Output> {
        let (ops, enabled) = (&self.fragments, &self.enabled);
        let (indexed, mut next_tile) = (self.framebuffer.visual.indexed, 0);
        let is_logical = enabled.has(if indexed { GL_INDEX_LOGIC_OP } else { GL_COLOR_LOGIC_OP });
        let clamps = ops.clamp.fragment.applies(self.draws_fixed_point());
        let output = |buffer: &crate::context::framebuffer::DrawBuffer| {
            let (location, class, first_tile) = (buffer.location, buffer.format.class, next_tile);
            next_tile += buffer.format.words();
            let blends = enabled.blend[location] && !is_logical && !indexed && !class.is_integer();
            let color = if class == Class::Unorm { ops.blend.color } else { ops.blend_color };
            let masked = ops.color_masks[location].map(|writable| if writable { 0 } else { 0xFF });
            Output {
                location,
                first_tile,
                format: if enabled.has(GL_FRAMEBUFFER_SRGB) {
                    buffer.format
                } else {
                    buffer.format.linear()
                },
                clamps,
                blend: blends.then_some(Blend { color, ..ops.blend }),
                logic_op: (is_logical && class != Class::Float).then_some(ops.logic_op),
                masked_bits: if indexed {
                    !ops.index_mask & 0xFF
                } else {
                    u32::from_le_bytes(masked)
                },
            }
        };
        self.framebuffer.draw_buffers.iter().map(output).collect()
    }

    /// Fails if the colour buffers cannot take what a draw would give them.
    pub(super) fn check_outputs(
        &self,
        FragmentState { outputs, shader, .. }: &FragmentState,
    ) -> Result {
        require(
            shader.is_some()
                || self.is_core()
                || self.enabled.has(GL_RASTERIZER_DISCARD)
                || !outputs
                    .iter()
                    .any(|output| output.format.class.is_integer() && output.masked_bits != !0),
            "only a fragment shader can draw into an integer colour buffer",
        )?;
        require(
            !outputs.iter().any(|output| output.location > 0 && output.is_dual_source()),
            "only the first draw buffer can be blended with a second source colour",
        )
    }
}
