//! Tells diagnosis what a context does, and changes the state of draws for `--view`.

use std::sync::Arc;

use super::pixels::Pixels;
use super::{Context, Dirty};
use crate::config::View;
use crate::diagnosis::{DrawKind, Habits, MatrixStacks, Record, Slip, has_tight_rows};
use crate::gl::constants::*;
use crate::glsl::{Program, Uniform, UniformStorage};
use crate::pipeline::fragment::{
    Blend, BlendFactor, BlendFunction, EnvMode, FragmentState, TEXTURE_UNITS, TextureUnit,
};
use crate::pipeline::geometry::{Attribute, Attributes, GeometryState, PolygonMode};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::{Rect, pack_color};

impl Context {
    /// Adds to the record, if one is kept.
    #[inline]
    pub fn note(&self, add: impl FnOnce(&mut Record)) {
        if let Some(record) = &self.record {
            add(&mut record.lock());
        }
    }

    /// Notes a call that cannot do what it was meant to.
    #[cold]
    pub fn note_slip(&self, slip: Slip) {
        self.note(|record| record.slips.add(slip));
    }

    /// Notes a position that comes outside `glBegin`. A shader may take that as the value of attribute 0.
    #[cold]
    pub(super) fn note_stray_vertex(&self) {
        if self.current_program_name() == 0 && !self.is_core() {
            self.note_slip(Slip::VertexOutsidePrimitive);
        }
    }

    #[inline]
    pub(super) fn note_habit(&self, habit: Habits) {
        self.note(|record| record.habits |= habit);
    }

    /// Notes that a capability has been switched. `of_unit` says that each texture unit has its own.
    pub(super) fn note_switch(&self, capability: u32, of_unit: bool) {
        self.note_habit(match capability {
            GL_DEPTH_TEST => Habits::SWITCHES_DEPTH_TEST,
            GL_LIGHTING => Habits::SWITCHES_LIGHTING,
            GL_BLEND => Habits::SWITCHES_BLENDING,
            _ if of_unit => Habits::SWITCHES_TEXTURING,
            _ => Habits::empty(),
        });
    }

    /// Notes a picture whose rows have been taken as padded, if they seem not to be.
    pub(super) fn note_rows(&self, Pixels { layout, bytes }: Pixels<'_>) {
        let tight = layout.size[0] * layout.pixel_bits() / 8;
        if let (Some(_), Some(bytes)) = (&self.record, bytes)
            && layout.store.row_length == 0
            && layout.pixel_bits() >= 8
            && tight < layout.stride()
            && has_tight_rows(bytes, layout.size[1], tight, layout.stride())
        {
            self.note_slip(Slip::SkewedRows);
        }
    }

    /// Notes a bitmap or a rectangle of pixels that is about to be drawn.
    #[cold]
    pub(super) fn note_window_rect(&mut self, is_bitmap: bool) {
        self.note_draw(if is_bitmap { "a bitmap" } else { "a rectangle of pixels" });
        self.note_habit(Habits::DRAWS_AT_RASTER_POSITION);
        let [drawn, current] = [&self.pixels.raster_position.values, &self.current]
            .map(|values| pack_color(values[Attribute::COLOR]) << 8);
        self.note(|record| {
            if is_bitmap && drawn != current && drawn == record.clear_color << 8 {
                record.slips.add(Slip::ColorAfterRasterPosition);
            }
        });
    }

    pub(super) fn matrix_stacks(&self) -> MatrixStacks {
        let matrices = &self.matrices;
        let stacks = [&matrices.modelview, &matrices.projection, &matrices.textures[0]];
        MatrixStacks { depths: stacks.map(|it| it.below.len() + 1), modelview: stacks[0].top }
    }

    /// Counts a draw, of the primitive or the command that `what` names.
    #[cold]
    pub(super) fn note_draw(&mut self, what: &'static str) {
        let (mut needs_probe, stacks) = (false, self.matrix_stacks());
        self.note(|record| needs_probe = record.begin_draw(what, stacks));
        self.drawing = what;
        if needs_probe {
            self.dirty |= Dirty::STATE;
        }
    }

    /// What is shown in place of the picture that is being drawn.
    pub(super) fn view(&self) -> Option<View> {
        // That of the hierarchy is made from the recorded frame.
        self.config
            .overrides
            .view
            .filter(|&view| view != View::Bvh && self.framebuffer.draws_to_surface())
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
        let replaces = [BlendFunction::sum(BlendFactor::One, BlendFactor::Zero); 2];
        let modulates =
            |unit: &TextureUnit| unit.env.is_some_and(|it| it.mode == EnvMode::Modulate);
        let initial = Attributes::default();
        let is_initial = |attribute| self.current[attribute] == initial[attribute];
        [
            (DrawKind::BLENDED, enabled.has(GL_BLEND)),
            (DrawKind::HAS_BLEND_FUNCTION, self.fragments.blend.functions != replaces),
            (DrawKind::CULLED, geometry.polygon.cull.is_some()),
            (DrawKind::OUTLINED, geometry.polygon.mode != [PolygonMode::Fill; 2]),
            (DrawKind::MODULATED, matches!(&fragment.textures[..], [unit] if modulates(unit))),
            (
                DrawKind::COLOR_IGNORED,
                fragment.indexed && is_initial(Attribute::INDEX) && !is_initial(Attribute::COLOR),
            ),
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
            let is_enabled = |target: &TextureTarget| self.enabled.unit_has(unit, *target as u32);
            for target in TextureTarget::ALL.into_iter().filter(is_enabled) {
                let object = &self.textures.units[unit].bound[target.index()];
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
