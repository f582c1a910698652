//! The current program as a draw takes it, and the primitives that its stages accept.

use std::sync::Arc;

use crate::context::{Context, Dirty, Result};
use crate::gl::constants::*;
use crate::gl::require;
use crate::glsl::{InputPrimitive, Sampler, Semantic};
use crate::pipeline::fragment::FragmentState;
use crate::pipeline::geometry::{
    CLIP_PLANES, GeometryState, Primitive, emitted_primitive, tessellated_corners,
};
use crate::pipeline::program::BoundProgram;
use crate::pipeline::texture::Units;
use crate::pixels::Channels;

impl Context {
    /// Whether the program has built-in uniforms whose state may have changed.
    pub(super) fn program_reads_state(&self) -> bool {
        self.dirty.intersects(Dirty::TRANSFORM | Dirty::MATERIALS)
            && self.current_stages().is_some_and(|stages| !stages.linked.state_uniforms.is_empty())
    }

    /// The current program, with all that it reads as that is now.
    pub(super) fn bind_program(&mut self) -> Result<Option<Arc<BoundProgram>>> {
        let Some(current) = self.current_program()? else { return Ok(None) };
        self.note(|record| self.note_program(record, &current));
        let texture = |sampler: &Sampler| {
            let unit = current.words[sampler.word] as usize;
            let mut texture = self.sampled_texture(unit, sampler.ty.target.into()).ok()?;
            // From GLSL 1.30 a comparison gives only red, which `GL_ALPHA` would leave at 0.
            if sampler.ty.shadow
                && current.stages.linked.version >= 130
                && texture.sampler.depth_mode == Channels::Alpha
            {
                Arc::make_mut(&mut texture).sampler.depth_mode = Channels::Intensity;
            }
            Some(texture)
        };
        let textures = current.stages.linked.samplers.iter().map(texture);
        let textures = Units::new(self.config.cpu.isa, textures);
        let blocks: Vec<_> = current.blocks.iter().map(|it| &it.bytes[it.range.clone()]).collect();
        self.renderer.hold(
            size_of_val(&current.words[..]) + blocks.iter().map(|it| it.len()).sum::<usize>(),
        );
        Ok(Some(Arc::new(BoundProgram::new(current.stages, &current.words, &blocks, textures))))
    }

    /// Puts the stages of `program` before the rasterizer in the place of the fixed vertex stage.
    pub(super) fn use_vertex_stages(
        &self,
        program: Arc<BoundProgram>,
        geometry: &mut GeometryState,
        fragment: &mut FragmentState,
    ) {
        let last = program.last_vertex_stage();
        let writes =
            |semantic| last.is_some_and(|shader| shader.outputs.column(semantic).is_some());
        let distances = program.linked().clip_distances;
        if distances > 0 {
            let bits: [u8; CLIP_PLANES] = std::array::from_fn(|i| u8::from(i < distances) << i);
            geometry.clip_distances = self.enabled.pick(GL_CLIP_PLANE0, &bits).sum();
            geometry.clip_planes.clear();
        }
        geometry.two_sided = self.enabled.has(GL_VERTEX_PROGRAM_TWO_SIDE);
        geometry.point.attenuation = [1.0, 0.0, 0.0];
        geometry.point.size_from_shader =
            self.enabled.has(GL_PROGRAM_POINT_SIZE) && writes(Semantic::PointSize);
        // §3.9: with a vertex shader, the fixed stage always adds the secondary colour.
        fragment.color_sum = fragment.shader.is_none()
            && (writes(Semantic::FrontSecondaryColor) || writes(Semantic::BackSecondaryColor));
        geometry.program = Some(program);
    }

    /// Fails unless each stage takes what the one before it gives (§2.12.1, §2.15).
    pub(super) fn check_primitive(&self, primitive: Primitive) -> Result {
        if primitive.needs_listing() {
            self.accept_later(primitive as u32)?;
        }
        let linked = self.renderer.state().geometry.program.as_ref().map(|it| it.linked());
        let tessellation = linked.and_then(|linked| linked.tessellation);
        require(
            (primitive == Primitive::Patches) == tessellation.is_some(),
            "GL_PATCHES, and nothing else, is drawn with a tessellation evaluation shader",
        )?;
        let mut corners = tessellation.map_or(primitive.corners(), tessellated_corners);
        if let Some(layout) = linked.and_then(|linked| linked.geometry) {
            let given = match (corners, primitive.has_adjacency()) {
                (1, _) => InputPrimitive::Points,
                (2, false) => InputPrimitive::Lines,
                (2, true) => InputPrimitive::LinesAdjacency,
                (_, false) => InputPrimitive::Triangles,
                (_, true) => InputPrimitive::TrianglesAdjacency,
            };
            require(
                given == layout.input && !primitive.is_removed_from_core(),
                "the primitive must be the one that the geometry shader's `layout(...) in` names",
            )?;
            corners = emitted_primitive(layout).corners();
        }
        require(
            self.feedback_mode().is_none_or(|mode| mode.corners() == corners),
            "the primitive must be of the kind that glBeginTransformFeedback named",
        )
    }
}
