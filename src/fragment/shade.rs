//! The chain of stages from a packet to the colour buffer.

use super::texturing::Texturing;
use super::{AlphaTest, Depth, FragmentState, Inputs, Packet, WAVE, test_fragments};
use crate::pixels::{Colors, Samples, Tile, pack_color};
use crate::simd::{Lanes, outlined};

/// One sample of one tile of each buffer.
#[derive(Default)]
pub(crate) struct TileBuffers {
    /// The place of its first pixel in the window.
    pub origin: [i32; 2],
    pub samples: Samples,
    pub sample: usize,
    pub color: Tile,
    /// There is a second colour buffer when drawing goes to both front and back.
    pub mirror: Option<Tile>,
    pub depth: Tile,
    pub stencil: Tile,
}

impl TileBuffers {
    /// Whether the program knows of this sample.
    pub fn is_observable(&self) -> bool {
        self.sample == 0 || self.samples == Samples::Multi
    }
}

/// The working storage of the stages.
pub(crate) struct Shader<S: Lanes> {
    s: S,
    colors: [Colors<S>; WAVE],
    texturing: Texturing<S>,
}

impl<S: Lanes> Shader<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { s, colors: [Colors::splat(s, [0; 2]); WAVE], texturing: Texturing::new(s) }
    }

    /// Colours `packets` and writes them. They have had their tests, unless those come late.
    #[inline(always)]
    pub fn shade(
        &mut self,
        state: &FragmentState,
        packets: &mut [Packet],
        inputs: Inputs<'_>,
        depths: &[Depth],
        tile: &mut TileBuffers,
    ) {
        let (s, colors) = (self.s, &mut self.colors);
        let smooth = inputs.is_smooth(0);
        for packets in packets.chunks_mut(WAVE) {
            match state.rectangle.as_ref().filter(|rectangle| !rectangle.depths) {
                None => outlined!(
                    s,
                    for (packet, color) in packets.iter().zip(&mut *colors) {
                        *color = inputs.color(s, 0, smooth, packet);
                    }
                ),
                Some(rectangle) => outlined!(
                    s,
                    for (packet, color) in packets.iter().zip(&mut *colors) {
                        *color = Colors::unpack(rectangle.fetch(s, tile.origin, packet));
                    }
                ),
            }
            if !state.textures.is_empty() {
                self.texturing.sample(s, &state.textures, packets, inputs);
                self.texturing.apply(s, &state.textures, packets.len(), colors);
            }
            if state.color_sum {
                outlined!(
                    s,
                    for (packet, color) in packets.iter().zip(&mut *colors) {
                        *color = (*color + inputs.color(s, 1, true, packet)).with_alpha_of(*color);
                    }
                );
            }
            if let Some(fog) = &state.fog {
                outlined!(s, fog.apply(s, state.indexed, packets, inputs, colors));
            }
            if let Some(smoothing) = state.smoothing {
                outlined!(s, smoothing.apply(s, state.indexed, packets, inputs, colors));
            }
            if let Some(ops) =
                state.multisample.filter(|ops| ops.alpha_to_coverage || ops.alpha_to_one)
            {
                outlined!(s, ops.apply(s, tile.sample, packets, colors));
            }
            if let Some(test) = state.alpha_test {
                outlined!(s, test_alpha(test, packets, colors));
            }
            if state.tests_late() {
                test_fragments(s, state, depths, packets, tile);
            }
            for buffer in [&mut tile.color].into_iter().chain(&mut tile.mirror) {
                outlined!(s, state.output.write(s, packets, colors, buffer.pixels_mut()));
            }
        }
    }
}

/// §4.1.4. Both values are compared at the framebuffer's precision.
#[inline(always)]
fn test_alpha<S: Lanes>(test: AlphaTest, packets: &mut [Packet], colors: &[Colors<S>]) {
    let reference = (pack_color([test.reference; 4]) >> 24) as i32;
    for (packet, color) in packets.iter_mut().zip(colors) {
        let alpha = (color.ga * 255).as_ints() >> 16;
        packet.lanes &= alpha.compare(test.function, alpha.like(reference)).bits() as u16;
    }
}
