//! Tests of the compiler as a whole. Piglit holds its conformance, and these hold what is ours to
//! choose.

mod hostile;
mod linking;
mod messages;
mod running;

use crate::glsl::*;
use crate::shader::{Executable, Options, TextureRequest, Textures, Wave};
use crate::simd::{Column, available_levels};

/// A program of five stages that uses much of the language.
const PROGRAM: [(Stage, &str); 5] = [
    (Stage::Vertex, include_str!("program/all.vert")),
    (Stage::TessControl, include_str!("program/all.tesc")),
    (Stage::TessEvaluation, include_str!("program/all.tese")),
    (Stage::Geometry, include_str!("program/all.geom")),
    (Stage::Fragment, include_str!("program/all.frag")),
];

/// The program, or the log of the first step that failed.
fn build_with(sources: &[(Stage, &str)], options: &LinkOptions) -> Result<Program, String> {
    fn result<T>(outcome: Outcome<T>) -> Result<T, String> {
        outcome.product.ok_or(outcome.log)
    }
    let shaders = sources
        .iter()
        .map(|(stage, text)| result(compile(*stage, text.as_bytes(), Profile::Compatibility)));
    result(link(&shaders.collect::<Result<Vec<_>, _>>()?, options, Profile::Compatibility))
}

fn build(sources: &[(Stage, &str)]) -> Result<Program, String> {
    build_with(sources, &LinkOptions::default())
}

/// Every texel has the number of its sampler's slot.
struct NumberedTextures;

impl Textures for NumberedTextures {
    fn sample(&self, request: &TextureRequest<'_>, results: &mut [Column; 4]) {
        results.iter_mut().for_each(|column| column.fill((request.sampler as f32).to_bits()));
    }
}

/// The output columns of one invocation of a stage.
fn run(program: &Program, stage: Stage, inputs: &[u32], blocks: &[&[u8]]) -> Vec<u32> {
    let linked = program.stage(stage).unwrap();
    let (executable, mut wave) =
        (Executable::new(&linked.ir, available_levels()[0], Options::default()), Wave::default());
    executable.prepare(&mut wave);
    wave.inputs().iter_mut().zip(inputs).for_each(|(column, &bits)| column.fill(bits));
    executable.run(
        &executable.bind(&program.initial_words, blocks),
        &mut wave,
        1,
        &NumberedTextures,
    );
    (0..linked.outputs.columns())
        .map(|column| wave.outputs().get(column).map_or(0, |column| column[0]))
        .collect()
}
