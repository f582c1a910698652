//! Where a ray tracer meets the fixed fragment stage.
//!
//! The rasterizer finds what the eye sees, and the tracer says for each fragment what other rays
//! add to that. So text, blending and stencil masks compose with traced surfaces as with any other.

use std::fmt::Debug;

use bytemuck::{Pod, Zeroable};

use super::{Inputs, Packet, TileBuffers, WAVE};
use crate::pipeline::lighting::LIGHTS;
use crate::pixels::Colors;
use crate::simd::{Floats, Ints, Lanes};

/// What rays have found for one fragment.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(crate) struct Traced {
    /// The share of the fragment's own red, green and blue that it keeps.
    pub own: [f32; 3],
    /// The share of the ambient light that reaches it.
    pub ambient: f32,
    /// The colour that reflected and refracted rays bring. The fourth value is unused.
    pub brought: [f32; 4],
    /// The share of each of the state's lights that reaches it.
    pub lights: [f32; LIGHTS],
}

impl Traced {
    /// That of a fragment with nothing to shadow it or to reflect.
    pub const NOTHING: Self =
        Self { own: [1.0; 3], ambient: 1.0, brought: [0.0; 4], lights: [1.0; LIGHTS] };
}

pub(crate) trait RayTracer: Debug + Send + Sync {
    /// `results` has an entry for each fragment, packet by packet and lane by lane, which starts as
    /// `Traced::NOTHING`.
    fn trace(
        &self,
        packets: &[Packet],
        inputs: Inputs<'_>,
        tile: &TileBuffers,
        results: &mut [Traced],
    );
}

/// The results for a wave of packets, in their lanes.
pub(super) struct TracedWave<S: Lanes>([[[Floats<S>; 4]; RECORDS]; WAVE]);

const RECORDS: usize = size_of::<Traced>() / size_of::<[f32; 4]>();

impl<S: Lanes> TracedWave<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self([[[Floats::splat(s, 0.0); 4]; RECORDS]; WAVE])
    }

    /// Takes the results of `packets` from the start of `results`.
    #[inline(always)]
    pub fn fill(&mut self, s: S, packets: &[Packet], lights: usize, results: &mut &[Traced]) {
        let below = Ints::lane_numbers(s).power_of_two() - 1;
        for (packet, records) in packets.iter().zip(&mut self.0) {
            if packet.lanes == 0 {
                continue;
            }
            let first = count_bits(below & i32::from(packet.lanes)) * RECORDS as i32;
            for (record, place) in records[..2 + lights.div_ceil(4)].iter_mut().zip(0..) {
                *record = (first + place).gather_records(bytemuck::cast_slice(results));
            }
            *results = &results[packet.lanes.count_ones() as usize..];
        }
    }

    #[inline(always)]
    pub fn light(&self, packet: usize, light: usize) -> Floats<S> {
        self.0[packet][2..].as_flattened()[light]
    }

    #[inline(always)]
    pub fn ambient(&self, packet: usize) -> Floats<S> {
        self.0[packet][0][3]
    }

    /// Joins what the rays brought to the fragments' own colours.
    #[inline(always)]
    pub fn mix(&self, colors: &mut [Colors<S>]) {
        for (color, [own, brought, ..]) in colors.iter_mut().zip(&self.0) {
            let mut mixed = color.to_floats();
            for channel in 0..3 {
                mixed[channel] = mixed[channel] * own[channel] + brought[channel];
            }
            // A colour that keeps all of itself must not be rounded again.
            let gives_way = own[0].min(own[1]).min(own[2]).lt(own[0].like(1.0));
            *color = color.or_where(gives_way, Colors::from_floats(mixed).with_alpha_of(*color));
        }
    }
}

/// How many of the low 16 bits of each lane are set.
#[inline(always)]
fn count_bits<S: Lanes>(bits: Ints<S>) -> Ints<S> {
    let pairs = bits - (bits >> 1 & 0x5555);
    let nibbles = (pairs & 0x3333) + (pairs >> 2 & 0x3333);
    let bytes = (nibbles + (nibbles >> 4)) & 0x0F0F;
    (bytes + (bytes >> 8)) & 0x1F
}
