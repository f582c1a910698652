//! The chain of stages from a packet to the colour buffer.

use super::lighting::LightingRoom;
use super::texturing::Texturing;
use super::{AlphaTest, Depth, Fate, FragmentState, Inputs, Packet, WAVE, test_fragments, view};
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
pub(crate) struct FixedFunction<S: Lanes> {
    s: S,
    colors: [Colors<S>; WAVE],
    secondary: [Colors<S>; WAVE],
    texturing: Texturing<S>,
    lighting: Option<Box<LightingRoom<S>>>,
}

impl<S: Lanes> FixedFunction<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        let black = [Colors::splat(s, [0; 2]); WAVE];
        Self { s, colors: black, secondary: black, texturing: Texturing::new(s), lighting: None }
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
        let (s, colors, secondary) = (self.s, &mut self.colors, &mut self.secondary);
        let probe = state.probe.as_deref();

        for packets in packets.chunks_mut(if probe.is_some_and(|probe| probe.watch.is_some()) {
            1
        } else {
            WAVE
        }) {
            match state.rectangle.as_ref().filter(|rectangle| !rectangle.depths) {
                None => outlined!(s, { inputs }.colors(s, 0, packets, colors)),
                Some(rectangle) => outlined!(
                    s,
                    for (packet, color) in packets.iter().zip(&mut *colors) {
                        *color = Colors::unpack(rectangle.fetch(s, tile.origin, packet));
                    }
                ),
            }
            self.texturing.sample(s, &state.textures, packets, inputs);
            if let Some(lighting) = &state.lighting {
                let room =
                    &mut **self.lighting.get_or_insert_with(|| Box::new(LightingRoom::new(s)));
                outlined!(
                    s,
                    lighting.apply(
                        s,
                        state,
                        (&mut self.texturing, room),
                        packets,
                        inputs,
                        [colors, secondary]
                    )
                );
            }
            self.texturing.apply(s, &state.textures, packets.len(), colors);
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
            if let Some(fog) = &state.fog {
                outlined!(s, fog.apply(s, state.indexed, packets, inputs, colors));
            }
            if let Some(kind) = state.view {
                outlined!(s, view::recolor(s, kind, state, packets, inputs, depths, colors));
            }
            if let Some(smoothing) = state.smoothing {
                outlined!(s, smoothing.apply(s, state.indexed, packets, inputs, colors));
            }
            if let Some(ops) =
                state.multisample.filter(|ops| ops.alpha_to_coverage || ops.alpha_to_one)
            {
                outlined!(s, ops.apply(s, tile.sample, packets, colors));
            }
            if let Some(probe) = probe {
                outlined!(s, probe.admit(s, packets, colors, depths, tile));
            }
            let probe = probe.filter(|_| tile.sample == 0);
            if let Some(test) = state.alpha_test {
                let before = probe.map(|probe| (probe, packets.to_vec()));
                outlined!(s, test_alpha(test, packets, colors));
                if let Some((probe, before)) = before {
                    outlined!(
                        s,
                        for (old, new) in before.iter().zip(&*packets) {
                            probe.settle(
                                s,
                                Fate::Alpha,
                                Packet { lanes: old.lanes & !new.lanes, ..*old },
                                tile.origin,
                            );
                        }
                    );
                }
            }
            if state.tests_late() {
                test_fragments(s, state, depths, packets, tile);
            }
            for buffer in [&mut tile.color].into_iter().chain(&mut tile.mirror) {
                outlined!(s, state.output.write(s, packets, colors, buffer.pixels_mut()));
            }
            if let Some(probe) = probe {
                outlined!(s, probe.finish(s, packets, tile));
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
