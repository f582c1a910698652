//! Tests of the whole engine, from IR to columns.

mod cases;
mod functions;
mod generator;
mod property;
mod reference;

use super::emitted::Emitted;
use super::ir::{Lookup, Program};
use super::{Executable, Options, TextureRequest, Textures, Wave};
use crate::simd::{Column, Isa, available_levels};

/// What a stage is given for a wave.
#[derive(Clone, Default)]
struct Data {
    /// For each lane, a word for each input.
    inputs: Vec<Vec<u32>>,
    uniforms: Vec<u32>,
    block: Vec<u8>,
}

/// What one invocation did.
#[derive(Clone, Debug, Default, PartialEq)]
struct Outcome {
    /// There are none if it was discarded, or if the program emits vertices.
    outputs: Vec<u32>,
    discarded: bool,
    /// The words of the vertices that it emitted, and whether each is the last of a strip.
    vertices: Vec<u32>,
    ends_strip: Vec<bool>,
}

/// Every way to run a program that this CPU has, with the optimiser or without.
fn executors(optimize: bool) -> Vec<(Isa, Options)> {
    let both = |isa| [false, true].map(|native| (isa, Options { native, optimize }));
    available_levels().iter().copied().flat_map(both).collect()
}

fn run(program: &Program, executable: &Executable, data: &Data, wave: &mut Wave) -> Vec<Outcome> {
    executable.prepare(wave);
    // What an earlier run left must not matter.
    wave.columns.fill(Column::splat(0xDEAD_BEEF));
    for (input, column) in wave.inputs().iter_mut().enumerate() {
        for (lane, words) in data.inputs.iter().enumerate().filter(|_| executable.reads(input)) {
            column[lane] = words[input];
        }
    }
    let constants = executable.bind(&data.uniforms, &[&data.block]);
    executable.run(&constants, wave, data.inputs.len(), &HashedTextures);
    let outcome = |lane: usize| {
        let discarded = wave.discarded().is_some_and(|column| column[lane] != 0);
        let outputs = wave.outputs().iter().filter(|_| !discarded && program.max_vertices == 0);
        let outputs = outputs.map(|column| column[lane]).collect();
        let Emitted { words, ends_strip } = wave.emitted(lane);
        Outcome { outputs, discarded, vertices: words.to_vec(), ends_strip: ends_strip.to_vec() }
    };
    (0..data.inputs.len()).map(outcome).collect()
}

/// Textures whose texels are a hash of the arguments.
struct HashedTextures;

impl HashedTextures {
    fn texel(sampler: usize, arguments: impl Iterator<Item = u32>) -> [u32; 4] {
        let numbers = arguments.map(|bits| if f32::from_bits(bits).is_nan() { 0 } else { bits });
        let mix = |hash: u32, bits: u32| (hash.rotate_left(7) ^ bits).wrapping_mul(0x9E37_79B9);
        let hash = numbers.fold(sampler as u32 + 1, mix);
        hash.to_le_bytes().map(|byte| (f32::from(byte) / 64.0 - 1.0).to_bits())
    }
}

impl Textures for HashedTextures {
    fn sample(&self, request: &TextureRequest<'_>, results: &mut [Column; 4]) {
        for lane in 0..request.lanes {
            let quad = lane & !3..(lane | 3) + 1;
            let sources =
                if request.lookup == Lookup::Implicit { quad.clone() } else { lane..lane + 1 };
            let arguments = request.arguments.iter().flat_map(|column| &column[sources.clone()]);
            let texel = Self::texel(request.sampler, arguments.copied());
            let is_needed = request.active.is_none_or(|active| active[quad] != [0; 4]);
            for ((column, bits), wanted) in results.iter_mut().zip(texel).zip(request.wanted) {
                column[lane] = if wanted && is_needed { bits } else { lane as u32 };
            }
        }
    }
}
