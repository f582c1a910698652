//! Describes a draw to the diagnosis, and gives its state the probes that count for it.

use std::sync::Arc;

use crate::context::Context;
use crate::context::programs::CurrentProgram;
use crate::diagnosis::{DrawInputs, DrawKind, ProgramInputs, Record, TextureUse};
use crate::gl::constants::*;
use crate::glsl::{Program, Uniform, UniformStorage};
use crate::pipeline::fragment::{
    BlendFactor, BlendFunction, EnvMode, FragmentState, StencilOp, TEXTURE_UNITS, TextureUnit,
};
use crate::pipeline::geometry::{Attribute, Attributes, GeometryState, PolygonMode, Recording};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::Rect;

/// The uniform that holds the sampler whose unit is in this word.
fn sampler_name(linked: &Program, word: usize) -> String {
    let holds_it = |uniform: &&Uniform| match uniform.storage {
        UniformStorage::Words { offset, .. } => (offset..offset + uniform.size).contains(&word),
        _ => false,
    };
    linked.uniforms.iter().find(holds_it).map(|it| it.name.clone()).unwrap_or_default()
}

impl Context {
    /// Has the draws of a state be counted, and seen as `--view` asks. A state for bitmaps and
    /// rectangles of pixels has the kind `RASTER`.
    pub(in crate::context) fn observe(
        &self,
        kind: DrawKind,
        geometry: &mut GeometryState,
        fragment: &mut FragmentState,
    ) {
        if geometry.capture.is_some() {
            return;
        }
        self.note(|record| {
            let textures = self.texture_uses(record.next_program(), fragment);
            let mut kind = kind | self.draw_kind(geometry, fragment);
            kind.set(DrawKind::HAS_IDLE_UNIT, self.has_idle_unit(&textures));
            let (inputs, target) = (|| self.draw_inputs(kind, textures), self.renderer.target());
            let (census, probe) =
                record.probe(kind, inputs, geometry.bounds, target.recording.as_ref());
            (geometry.census, fragment.probe) = (Some(census), Some(Arc::new(probe)));
            geometry.bounds = Rect::of_size(target.size);
        });
        self.apply_view(geometry, fragment);
    }

    #[cold]
    pub(in crate::context) fn note_program(&self, record: &mut Record, current: &CurrentProgram) {
        if record.details_draws() {
            record.note_program(ProgramInputs {
                name: self.current_program_name(),
                linked: current.stages.linked.clone(),
                words: current.words.clone(),
                blocks: current.blocks.iter().map(|it| it.bytes[it.range.clone()].into()).collect(),
            });
        }
    }

    fn draw_inputs(&self, kind: DrawKind, textures: Vec<TextureUse>) -> DrawInputs {
        let is_lit = kind.contains(DrawKind::LIT);
        let lights = self.enabled.pick(GL_LIGHT0, &self.lighting.lights).filter(|_| is_lit);
        DrawInputs {
            transform: self.matrices.transform(),
            material: is_lit.then_some(self.lighting.materials[0]),
            lights: lights.collect(),
            textures,
        }
    }

    /// The texture of each sampler, in the program's order, and then those of the fixed stage.
    fn texture_uses(
        &self,
        program: Option<&ProgramInputs>,
        fragment: &FragmentState,
    ) -> Vec<TextureUse> {
        let mut uses = Vec::new();
        if let Some(ProgramInputs { linked, words, .. }) = program {
            uses.extend(linked.samplers.iter().map(|sampler| TextureUse {
                sampler: sampler_name(linked, sampler.word),
                ..self.texture_use(words[sampler.word] as usize, sampler.ty.target.into())
            }));
        }
        for unit in (0..TEXTURE_UNITS).filter(|_| fragment.shader.is_none()) {
            let is_enabled = |target: &TextureTarget| self.enabled.unit_has(unit, *target as u32);
            let targets = TextureTarget::ALL.into_iter().rev().filter(is_enabled);
            // A unit takes the highest target whose texture is complete.
            let enabled = targets.map(|target| self.texture_use(unit, target));
            uses.extend(enabled.min_by_key(|it| (it.fault.is_some(), !it.has_images)));
        }
        uses
    }

    fn texture_use(&self, unit: usize, target: TextureTarget) -> TextureUse {
        let sampled = self.sampled_texture(unit, target);
        let object = self.textures.units.get(unit).map(|it| &it.bound[target.index()]);
        TextureUse {
            sampler: String::new(),
            unit,
            name: object.map_or(0, |it| it.name()),
            has_images: object.is_some_and(|it| it.lock().has_images()),
            fault: sampled.as_ref().err().copied(),
            texture: sampled.ok(),
        }
    }

    fn has_idle_unit(&self, uses: &[TextureUse]) -> bool {
        let is_idle = |unit: usize| uses.iter().all(|it| it.unit != unit);
        let mut units = self.textures.units.iter().enumerate();
        units.any(|(unit, it)| it.bound[TextureTarget::D2.index()].name() != 0 && is_idle(unit))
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
        let writes_stencil =
            fragment.stencil.iter().flatten().any(|it| it.operations != [StencilOp::Keep; 3]);
        let is_a_draw =
            |name: &&str| ["glBegin", "glDraw", "glRect"].iter().any(|it| name.starts_with(it));
        let is_counted =
            fragment.samples_passed.is_some() || geometry.recording != Recording::Nothing;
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
            (DrawKind::LIT, enabled.has(GL_LIGHTING) && self.current_program_name() == 0),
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
            (DrawKind::HAS_OTHER_USE, writes_stencil || is_counted),
            (DrawKind::DIRECT, self.last_call.is_some_and(is_a_draw)),
            (DrawKind::CORE, self.is_core()),
        ]
        .into_iter()
        .filter_map(|(flag, holds)| holds.then_some(flag))
        .collect()
    }
}
