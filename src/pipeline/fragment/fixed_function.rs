//! The fixed fragment stage: texturing, the colour sum and fog (§3.8 to §3.10).

use super::lighting::LightingScratch;
use super::texturing::Texturing;
use super::traced::TracedWave;
use super::{FragmentState, Inputs, Packet, Traced, WAVE};
use crate::pixels::Colors;
use crate::simd::{Lanes, outlined};

/// A thread's storage for the fixed fragment stage.
pub(super) struct FixedFunction<S: Lanes> {
    secondary: [Colors<S>; WAVE],
    texturing: Texturing<S>,
    lighting: Option<Box<LightingScratch<S>>>,
    traced: Option<Box<TracedWave<S>>>,
}

impl<S: Lanes> FixedFunction<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        let secondary = [Colors::splat(s, [0; 2]); WAVE];
        Self { secondary, texturing: Texturing::new(s), lighting: None, traced: None }
    }

    /// Takes what rays have found for the packets that `run` gets next, from the start of `results`.
    #[inline(never)]
    pub fn take_traced(
        &mut self,
        s: S,
        state: &FragmentState,
        packets: &[Packet],
        results: &mut &[Traced],
    ) {
        let lights = state.lighting.as_ref().map_or(0, |it| it.lights.model().lights.len());
        let wave = self.traced.get_or_insert_with(|| outlined!(s, Box::new(TracedWave::new(s))));
        outlined!(s, wave.fill(s, packets, lights, results));
    }

    /// Finds the colours of at most a wave of packets, in the tile whose first pixel is `origin`.
    #[inline(always)]
    pub fn run(
        &mut self,
        s: S,
        state: &FragmentState,
        packets: &[Packet],
        inputs: Inputs<'_>,
        origin: [i32; 2],
        colors: &mut [Colors<S>; WAVE],
    ) {
        let Self { secondary, texturing, lighting: scratch, traced } = self;
        let traced = traced.as_deref().filter(|_| state.tracer.is_some());
        match state.color_rectangle() {
            None => outlined!(s, { inputs }.colors(s, 0, packets, colors)),
            Some(rectangle) => outlined!(s, rectangle.fixed_colors(s, origin, packets, colors)),
        }
        texturing.sample(s, &state.textures, packets, inputs);
        if let Some(lighting) = &state.lighting {
            let scratch = &mut **scratch.get_or_insert_with(|| Box::new(LightingScratch::new(s)));
            let out = [&mut *colors, &mut *secondary];
            outlined!(
                s,
                lighting.apply(s, state, (texturing, scratch, traced), packets, inputs, out)
            );
        }
        texturing.apply(s, &state.textures, packets.len(), colors);
        if state.color_sum {
            outlined!(s, {
                if state.lighting.is_none() {
                    inputs.colors(s, 1, packets, secondary);
                }
                for (color, &added) in colors.iter_mut().zip(&secondary[..packets.len()]) {
                    *color = (*color + added).with_alpha_of(*color);
                }
            });
        }
        if let Some(traced) = traced {
            outlined!(s, traced.mix(&mut colors[..packets.len()]));
        }
        if let Some(fog) = &state.fog {
            outlined!(s, fog.apply(s, state.indexed, packets, inputs, colors));
        }
    }
}
