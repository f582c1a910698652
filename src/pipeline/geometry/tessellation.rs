//! Runs the tessellation control and evaluation shaders round the tessellator.
//!
//! A lane of the control shader is a whole patch. A lane of the evaluation shader is a point, and a
//! wave takes points from as many patches as fill it.

use super::records::{Records, UNWRITTEN};
use super::stream::{Stream, load_primitives};
use super::tessellator::{Levels, Tessellation, tessellated_corners};
use crate::glsl::{Interface, Semantic, Stage, TessellationLayout};
use crate::pipeline::program::{BoundProgram, Shader, ShaderCore};
use crate::shader::WAVE_LANES;
use crate::simd::Isa;

/// What `glPatchParameter` sets.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct PatchState {
    pub vertices: usize,
    /// The levels of every patch, if there is no control shader.
    pub default_levels: Levels,
}

/// Where a column of the evaluation shader's inputs comes from.
#[derive(Clone, Copy)]
enum Input {
    /// A word of the patch's record.
    Word(usize),
    Constant(u32),
    PrimitiveId,
    TessCoord(usize),
}

/// A thread's storage for tessellation.
#[derive(Default)]
pub(super) struct Tessellator {
    /// A record for each patch.
    patches: Records,
    domain: Tessellation,
    core: ShaderCore,
    out: Stream,
}

impl Tessellator {
    /// Tessellates the patches of `input`, and hands on the results a part at a time.
    pub fn run(
        &mut self,
        isa: Isa,
        program: &BoundProgram,
        (layout, state): (TessellationLayout, PatchState),
        input: &Stream,
        mut hand_on: impl FnMut(&Stream),
    ) {
        let shaders = [Stage::Vertex, Stage::TessEvaluation].map(|stage| program.stage(stage));
        let [Some(vertex), Some(evaluation)] = shaders else { return };
        let given = self.control(isa, program.stage(Stage::TessControl), vertex.outputs, input);
        let inputs = connect(evaluation, &given, state.default_levels);
        let Self { patches, domain, core, out } = self;
        let finish_wave = |core: &mut ShaderCore, lanes: usize, out: &mut Stream| {
            evaluation.run(core, lanes);
            out.vertices.add_wave(isa, evaluation.outputs.slots.iter(), core.wave.outputs(), lanes);
        };
        evaluation.code.prepare(&mut core.wave);
        out.reset(evaluation.outputs.slots.len(), tessellated_corners(layout));
        let (mut known, mut lanes) = (None, 0);
        for (patch, &id) in (0..).zip(&input.primitives.ids) {
            let record = patches.get(patch);
            let slot = |semantic| given.column(semantic).map(|column| record[column / 4]);
            let levels = Levels {
                outer: slot(Semantic::TessLevelOuter).unwrap_or(state.default_levels.outer),
                inner: slot(Semantic::TessLevelInner)
                    .map_or(state.default_levels.inner, |[u, v, ..]| [u, v]),
            };
            if known.replace(levels) != Some(levels) {
                domain.generate(layout, levels);
            }
            let first = (out.vertices.len() + lanes) as u32;
            out.primitives.indices.extend(domain.indices.iter().map(|index| first + index));
            out.primitives.identify(id);
            let mut rest = &domain.points[..];
            while let Some(points @ [_, ..]) = rest.split_off(..rest.len().min(WAVE_LANES - lanes))
            {
                for &(column, input) in &inputs {
                    let column = &mut core.wave.inputs()[column][lanes..][..points.len()];
                    match input {
                        Input::Word(word) => column.fill(record.as_flattened()[word].to_bits()),
                        Input::Constant(bits) => column.fill(bits),
                        Input::PrimitiveId => column.fill(id),
                        Input::TessCoord(i) => {
                            column.iter_mut().zip(points).for_each(|(to, it)| *to = it[i].to_bits())
                        }
                    }
                }
                lanes += points.len();
                if lanes == WAVE_LANES {
                    finish_wave(core, std::mem::take(&mut lanes), out);
                }
            }
            if out.is_full() || patch as usize + 1 == patches.len() {
                if lanes > 0 {
                    finish_wave(core, std::mem::take(&mut lanes), out);
                }
                hand_on(out);
                out.clear();
            }
        }
    }

    /// Makes a record of each patch, and says how it is laid out.
    fn control(
        &mut self,
        isa: Isa,
        shader: Option<Shader<'_>>,
        given: &Interface,
        input: &Stream,
    ) -> Interface {
        let (count, vertices) = (input.primitives.len(), input.primitives.corners);
        let Some(shader) = shader else {
            let stride = input.vertices.stride();
            self.patches.reset(vertices * stride);
            let out = self.patches.add(count);
            for (place, &index) in input.primitives.indices.iter().enumerate() {
                out[place * stride..][..stride].copy_from_slice(input.vertices.get(index));
            }
            return Interface { slots: Vec::new(), per_vertex: given.slots.clone(), vertices };
        };
        let outputs = shader.outputs;
        self.patches.reset(outputs.columns() / 4);
        shader.code.prepare(&mut self.core.wave);
        for first in (0..count).step_by(WAVE_LANES) {
            let lanes = WAVE_LANES.min(count - first);
            load_primitives(isa, shader, given, input, first..first + lanes, &mut self.core.wave);
            shader.run(&mut self.core, lanes);
            let per_vertex = (0..outputs.vertices).flat_map(|_| &outputs.per_vertex);
            let slots = outputs.slots.iter().chain(per_vertex);
            self.patches.add_wave(isa, slots, self.core.wave.outputs(), lanes);
        }
        outputs.clone()
    }
}

/// The source of each column that an evaluation shader reads, when patches are laid out as `given`.
fn connect(shader: Shader<'_>, given: &Interface, defaults: Levels) -> Vec<(usize, Input)> {
    let Interface { slots, per_vertex, .. } = shader.inputs;
    let source = |column: usize| {
        let (slot, i) = (column / 4, column % 4);
        let Some(place) = slot.checked_sub(slots.len()) else {
            return match (slots[slot].semantic, given.column(slots[slot].semantic)) {
                (Semantic::TessCoord, _) => Input::TessCoord(i % 3),
                (Semantic::PrimitiveId, _) => Input::PrimitiveId,
                (Semantic::PatchVertices, _) => Input::Constant(given.vertices as u32),
                (_, Some(first)) => Input::Word(first + i),
                (Semantic::TessLevelOuter, _) => Input::Constant(defaults.outer[i].to_bits()),
                (Semantic::TessLevelInner, _) => Input::Constant(defaults.inner[i % 2].to_bits()),
                _ => Input::Constant(UNWRITTEN[i].to_bits()),
            };
        };
        let (vertex, own) = (place / per_vertex.len(), per_vertex[place % per_vertex.len()]);
        let found = given.per_vertex.iter().position(|slot| slot.semantic == own.semantic);
        match found.filter(|_| vertex < given.vertices) {
            Some(slot) => Input::Word(given.vertex_column(vertex, slot) + i),
            None => Input::Constant(UNWRITTEN[i].to_bits()),
        }
    };
    let read = (0..shader.inputs.columns()).filter(|&column| shader.code.reads(column));
    read.map(|column| (column, source(column))).collect()
}
