//! Swaps the fixed fragment stage for a shader, where colours need more than its fractions can hold.

use std::collections::HashMap;
use std::sync::Arc;

use crate::context::Context;
use crate::glsl::{self, LinkOptions, Profile, Stage, UniformStorage};
use crate::pipeline::fragment::{FixedStageShader, FragmentShader, FragmentState, TextureUnit};
use crate::pipeline::program::{BoundProgram, Stages};
use crate::pipeline::texture::Units;

/// The shaders that have stood in for the fixed stage, by their text. One is `None` in a build that
/// has no compiler.
pub(in crate::context) type StandIns = HashMap<String, Option<Arc<Stages>>>;

impl Context {
    pub(super) fn widen_fixed_stage(&mut self, fragment: &mut FragmentState) {
        let is_narrow = fragment.outputs.iter().all(|it| it.format.is_unorm8() && it.clamps)
            && !fragment.textures.iter().any(TextureUnit::combines_wide_texels);
        if is_narrow || fragment.shader.is_some() || fragment.view.is_some() || self.is_core() {
            return;
        }
        let clamps = fragment.outputs.first().is_none_or(|it| it.clamps);
        let fog_color = self.fragments.fog_color;
        let Some(text) = FixedStageShader::new(fragment, clamps, fog_color) else { return };
        let Some(stages) = self.stand_in(text.source) else { return };

        let linked = stages.linked.clone();
        let (mut words, mut textures) =
            (linked.initial_words.clone(), vec![None; linked.samplers.len()]);
        for uniform in &linked.uniforms {
            let UniformStorage::Words { offset, .. } = uniform.storage else { continue };
            match uniform.name.strip_prefix("unit").and_then(|place| place.parse::<usize>().ok()) {
                Some(place) => (linked.samplers.iter().zip(&mut textures))
                    .filter(|(sampler, _)| sampler.word == offset)
                    .for_each(|(_, texture)| {
                        *texture = Some(fragment.textures[place].texture.clone())
                    }),
                None => words[offset..][..4 * uniform.size]
                    .copy_from_slice(bytemuck::cast_slice(&text.constants[..uniform.size])),
            }
        }
        let program =
            BoundProgram::new(stages, &words, &[], Units::new(self.config.cpu.isa, textures));
        fragment.shader = FragmentShader::new(&Arc::new(program), self.renderer.target().size[1]);
        (fragment.textures, fragment.color_sum, fragment.fog) = Default::default();
    }

    fn stand_in(&mut self, source: String) -> Option<Arc<Stages>> {
        /// A program that runs through every texture environment must not fill the memory.
        const MOST: usize = 64;
        if self.stand_ins.len() == MOST {
            self.stand_ins.clear();
        }
        let build = |source: &String| {
            let profile = Profile::Compatibility;
            let shader = glsl::compile(Stage::Fragment, source.as_bytes(), profile).product?;
            let linked = glsl::link(&[shader], &LinkOptions::default(), profile).product?;
            Some(Arc::new(Stages::new(Arc::new(linked), &self.config)))
        };
        self.stand_ins.entry(source).or_insert_with_key(build).clone()
    }
}
