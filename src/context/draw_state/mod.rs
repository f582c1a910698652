//! Hands the state that has changed down to the renderer, before a draw.

mod fragments;
mod geometry;
mod program;
mod wide;

pub(super) use wide::StandIns;

use std::sync::Arc;

use glam::Mat4;

use super::{Context, Dirty, Result};
use crate::diagnosis::DrawKind;
use crate::gl::constants::*;
use crate::pipeline::fragment::{FragmentShader, FragmentState, PixelRectangle};
use crate::pipeline::geometry::{DrawState, GeometryState, Primitive, TexCoordState};
use crate::pixels::{Rect, Samples};
use crate::simd::StandardFloatMode;

impl Context {
    #[inline]
    pub(super) fn prepare_to_draw(&mut self, primitive: Primitive) -> Result {
        self.outside_primitive()?;
        if self.record.is_some() {
            self.note_draw(primitive.name(), Dirty::VERTEX_STATE);
        }
        if self.dirty.intersects(!Dirty::BITMAP_STATE) {
            self.hand_down()?;
        }
        if self.renderer.state().needs_arrays || primitive.needs_listing() {
            self.check_primitive(primitive)?;
        }
        self.framebuffer.drawn = true;
        Ok(())
    }

    /// Passes on what the draw that has just ended gave transform feedback and its queries.
    #[inline]
    pub(super) fn finish_draw(&mut self) {
        if let Some(recorded) = self.renderer.take_recorded() {
            self.record_primitives(recorded.primitives, recorded.corners, &recorded.words);
        }
    }

    fn hand_down(&mut self) -> Result {
        let _mode = StandardFloatMode::enter();
        self.update_target()?;
        if self.current_program_name() != 0 && self.program_reads_state() {
            self.dirty |= Dirty::STATE;
        }
        if self.dirty.contains(Dirty::TRANSFORM) {
            self.renderer.set_transform(self.matrices.transform());
        }
        if self.dirty.contains(Dirty::MATERIALS) {
            self.hand_down_materials();
        }
        if self.dirty.contains(Dirty::VERTEX_STATE) {
            let state = self.draw_state()?;
            self.renderer.set_state(Arc::new(state));
            self.dirty |= Dirty::BITMAP_STATE;
        }
        self.dirty &= Dirty::BITMAP_STATE;
        Ok(())
    }

    fn draw_state(&mut self) -> Result<DrawState> {
        let (program, capture) = (self.bind_program()?, self.feedback.capture());
        let mut fragment = self.fragment_state(program.as_ref().filter(|_| capture.is_none()));
        self.check_outputs(&fragment)?;
        let program = program.filter(|program| program.last_vertex_stage().is_some());
        let mut lighting = self.lighting_state().filter(|_| program.is_none());
        if fragment.shader.is_none() {
            fragment.lighting = self.take_pixel_lighting(&mut lighting, &fragment.textures);
        }
        let mut geometry = match capture {
            None => self.geometry_state(texcoord_units(&fragment)),
            capture => GeometryState { capture, ..self.geometry_state(0..1) },
        };
        if let Some(program) = program {
            self.use_vertex_stages(program, &mut geometry, &mut fragment);
        }
        self.observe(DrawKind::empty(), &mut geometry, &mut fragment);
        if geometry.capture.is_none() {
            self.widen_fixed_stage(&mut fragment);
        }
        Ok(DrawState::new(geometry, lighting, fragment))
    }

    /// Prepares for fragments that take their values from the raster position.
    pub(super) fn prepare_for_window_rect(&mut self, rectangle: Option<Arc<PixelRectangle>>) {
        self.framebuffer.drawn = true;
        if self.record.is_some() {
            self.note_window_rect(rectangle.is_none());
        }
        let is_stale = self.dirty.contains(Dirty::BITMAP_STATE) || self.current_program_name() != 0;
        if !is_stale && rectangle.is_none() {
            return;
        }
        self.dirty.set(Dirty::BITMAP_STATE, rectangle.is_some());
        self.dirty |= Dirty::VERTEX_STATE;
        let bound = self.bind_program();
        let program = bound.as_ref().ok().and_then(Option::as_ref);
        let mut fragment = FragmentState { rectangle, ..self.fragment_state(program) };
        let unchanged = |number| TexCoordState::new(number, [None; 4], Mat4::IDENTITY, false);
        let mut geometry = GeometryState {
            bounds: self.writable_bounds(),
            flat: true,
            texcoords: texcoord_units(&fragment).map(unchanged).collect(),
            fog_from_coord: true,
            ..GeometryState::default()
        };
        self.observe(DrawKind::RASTER, &mut geometry, &mut fragment);
        self.widen_fixed_stage(&mut fragment);
        geometry.census = None;
        if bound.is_err() || self.discards_primitives() {
            geometry.bounds = Rect::default();
        }
        self.report(bound.map(drop));
        self.renderer.set_state(Arc::new(DrawState::new(geometry, None, fragment)));
    }

    fn is_multisampling(&self) -> bool {
        self.renderer.target().samples == Samples::Multi && self.enabled.has(GL_MULTISAMPLE)
    }

    fn discards_primitives(&self) -> bool {
        self.enabled.has(GL_RASTERIZER_DISCARD) || !self.condition_holds()
    }
}

/// The units whose texture coordinates the fragment stage reads.
fn texcoord_units(fragment: &FragmentState) -> impl Iterator<Item = u8> {
    let of_shader = fragment.shader.iter().flat_map(FragmentShader::texcoord_units);
    fragment.textures.iter().map(|unit| unit.number).chain(of_shader)
}
