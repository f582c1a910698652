//! Tells diagnosis what a context does, and changes the state of draws for `--view`.

use std::sync::Arc;

use super::{Context, Dirty};
use crate::config::View;
use crate::diagnosis::{DrawKind, Record};
use crate::gl::constants::*;
use crate::glsl::{Program, Uniform, UniformStorage};
use crate::pipeline::fragment::{Blend, BlendFactor, BlendFunction, FragmentState, TEXTURE_UNITS};
use crate::pipeline::geometry::{Attribute, GeometryState, PolygonMode};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::Rect;

impl Context {
    /// Adds to the record, if one is kept.
    #[inline]
    pub fn note(&self, add: impl FnOnce(&mut Record)) {
        if let Some(record) = &self.record {
            add(&mut record.lock());
        }
    }

    pub(super) fn stack_depths(&self) -> [usize; 3] {
        [&self.matrices.modelview, &self.matrices.projection, &self.matrices.textures[0]]
            .map(|stack| stack.below.len() + 1)
    }

    /// Counts a draw, of the primitive or the command that `what` names.
    #[cold]
    pub(super) fn note_draw(&mut self, what: &'static str) {
        let (mut needs_probe, depths) = (false, self.stack_depths());
        self.note(|record| needs_probe = record.begin_draw(depths));
        self.drawing = what;
        if needs_probe {
            self.dirty |= Dirty::STATE;
        }
    }

    /// What is shown in place of the picture that is being drawn.
    pub(super) fn view(&self) -> Option<View> {
        self.config.overrides.view.filter(|_| self.framebuffer.draws_to_surface())
    }

    /// Has the draws of a state be counted, and seen as `--view` asks.
    pub(super) fn observe(&self, geometry: &mut GeometryState, fragment: &mut FragmentState) {
        if geometry.capture.is_some() {
            return;
        }
        self.note(|record| {
            let (census, probe) =
                record.probe(self.draw_kind(geometry, fragment), self.drawing, geometry.bounds);
            (geometry.census, fragment.probe) = (Some(census), Some(Arc::new(probe)));
            geometry.bounds = Rect::of_size(self.renderer.target().size);
            if fragment.shader.is_none() {
                self.note_incomplete_textures(record, fragment);
            }
            record.missing_inputs().program |= self.is_core() && geometry.program.is_none();
        });
        let Some(view) = self.view() else { return };
        fragment.view = Some(view);
        fragment.indexed = false;
        fragment
            .outputs
            .iter_mut()
            .for_each(|output| (output.blend, output.logic_op) = (None, None));
        match view {
            View::Wireframe => {
                geometry.polygon.mode = [PolygonMode::Line; 2];
                fragment.alpha_test = None;
            }
            View::Overdraw => {
                (fragment.alpha_test, fragment.stencil, fragment.depth) = (None, None, None);
                let functions = [BlendFunction::sum(BlendFactor::One, BlendFactor::One); 2];
                for output in &mut fragment.outputs {
                    (output.masked_bits, output.blend) =
                        (0, Some(Blend { functions, color: [0.0; 4] }));
                }
            }
            View::Uv if geometry.texcoords.is_empty() => {
                geometry.texcoords = self.geometry_state(0..1).texcoords
            }
            _ => {}
        }
    }

    /// Notes the uniforms that a draw's program has at zero, and its samplers that have no texture.
    #[cold]
    pub(super) fn note_program(&self, record: &mut Record, linked: &Program, words: &[u32]) {
        record.missing_inputs().note_uniforms(linked, words);
        for sampler in &linked.samplers {
            let unit = words[sampler.word];
            let holds_it = |uniform: &&Uniform| matches!(uniform.storage, UniformStorage::Words { offset, .. } if offset == sampler.word);
            if let Err(why) = self.sampled_texture(unit as usize, sampler.ty.target.into())
                && let Some(uniform) = linked.uniforms.iter().find(holds_it)
            {
                record.missing_inputs().samplers.insert((uniform.name.clone(), unit, why));
            }
        }
    }

    /// Notes the attributes that the current program reads and that no enabled array gives.
    #[cold]
    pub(super) fn note_attributes(&self, record: &mut Record) {
        let Some(stages) = self.current_stages() else { return };
        for attribute in &stages.linked.attributes {
            let Some(location) = attribute.location else { continue };
            let generic = Attribute::generic(location);
            if ![generic, generic.aliased()]
                .iter()
                .any(|it| self.arrays.bound.arrays[it.index()].enabled)
            {
                record.missing_inputs().attributes.insert((location, attribute.name.clone()));
            }
        }
    }

    fn draw_kind(&self, geometry: &GeometryState, fragment: &FragmentState) -> DrawKind {
        let (enabled, textured) = (&self.enabled, !fragment.textures.is_empty());
        let has_light = enabled.pick(GL_LIGHT0, &self.lighting.lights).next().is_some()
            || self.lighting.ambient[..3] != [0.2; 3];
        let generated =
            geometry.texcoords.iter().any(|coords| coords.generators.iter().any(Option::is_some));
        let first_unit = &self.textures.units[0].bound[TextureTarget::D2.index()];
        [
            (DrawKind::SHADED, geometry.program.is_some()),
            (DrawKind::LIT, enabled.has(GL_LIGHTING) && geometry.program.is_none()),
            (DrawKind::HAS_LIGHT, has_light),
            (DrawKind::COLOR_MATERIAL, enabled.has(GL_COLOR_MATERIAL)),
            (DrawKind::TEXTURED, textured),
            (DrawKind::GENERATED, generated),
            (
                DrawKind::TEXTURE_UNUSED,
                fragment.shader.is_none()
                    && !enabled.has(GL_TEXTURE_2D)
                    && first_unit.lock().has_images(),
            ),
            (DrawKind::DEPTH_TESTED, enabled.has(GL_DEPTH_TEST)),
            (DrawKind::COLORLESS, fragment.outputs.iter().all(|it| it.masked_bits << 8 == !0 << 8)),
            (DrawKind::FRONT, self.framebuffer.shown.is_some()),
            (DrawKind::OFF_SCREEN, !self.framebuffer.draws_to_surface()),
        ]
        .into_iter()
        .filter_map(|(flag, holds)| holds.then_some(flag))
        .collect()
    }

    fn note_incomplete_textures(&self, record: &mut Record, fragment: &FragmentState) {
        let is_drawn = |unit| fragment.textures.iter().any(|used| usize::from(used.number) == unit);
        for unit in (0..TEXTURE_UNITS).filter(|&unit| !is_drawn(unit)) {
            let is_enabled = |shape: &TextureTarget| self.enabled.unit_has(unit, *shape as u32);
            for shape in TextureTarget::ALL.into_iter().filter(is_enabled) {
                let object = &self.textures.units[unit].bound[shape.index()];
                let mut texture = object.lock();
                // Binding the empty default texture is a usual way to turn texturing off.
                if let Err(why) = texture.snapshot()
                    && (object.name() != 0 || texture.has_images())
                {
                    record.note_incomplete(object.name(), why);
                }
            }
        }
    }
}
