//! The way of a fragment from its packet to the colour buffers: §3.8 to §4.1 in order.

use super::fixed_function::FixedFunction;
use super::operations::{Shaded, test_alpha, write_colors};
use super::programmable::FragmentWave;
use super::{Depth, FragmentState, Inputs, Packet, RayTracer, Traced, WAVE, test_fragments, view};
use crate::pixels::{Colors, Samples, Tile};
use crate::simd::{Ints, Lanes, outlined};

/// The samples of a multisampled pixel.
pub(crate) const MULTISAMPLES: usize = 4;

/// For each sample, the lanes of a packet that cover it.
pub(crate) type SampleLanes = [u16; MULTISAMPLES];

/// One sample of one tile of each buffer.
#[derive(Default)]
pub(crate) struct TileBuffers {
    /// The place of its first pixel in the window.
    pub origin: [i32; 2],
    pub samples: Samples,
    pub sample: usize,
    /// A tile for each word of a pixel of each colour buffer. `Output::first_tile` finds them.
    pub colors: Vec<Tile>,
    pub depth: Tile,
    pub stencil: Tile,
}

impl TileBuffers {
    /// Whether the program knows of this sample.
    pub fn is_observable(&self) -> bool {
        self.sample == 0 || self.samples == Samples::Multi
    }
}

/// One sample that packets are drawn on.
pub(crate) struct SampleTarget<'a> {
    /// The depth of each primitive there, by `Packet::primitive`.
    pub depths: &'a [Depth],
    pub tile: &'a mut TileBuffers,
}

/// A thread's storage for shading.
pub(crate) struct FragmentPipeline<S: Lanes> {
    s: S,
    colors: [Colors<S>; WAVE],
    depths: [Ints<S>; WAVE],
    fixed: FixedFunction<S>,
    wave: Option<Box<FragmentWave>>,
    traced: Vec<Traced>,
}

impl<S: Lanes> FragmentPipeline<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self {
            s,
            colors: [Colors::splat(s, [0; 2]); WAVE],
            depths: [Ints::splat(s, 0); WAVE],
            fixed: FixedFunction::new(s),
            wave: None,
            traced: Vec::new(),
        }
    }

    /// Colours `packets` and writes them. They have had their stencil and depth tests, unless those
    /// come late. With several `targets`, `coverage` says which of them each packet's lanes are for.
    #[inline(always)]
    pub fn shade(
        &mut self,
        state: &FragmentState,
        mut packets: &mut [Packet],
        mut coverage: &mut [SampleLanes],
        inputs: Inputs<'_>,
        targets: &mut [SampleTarget<'_>],
    ) {
        let (s, colors, most) = (self.s, &mut self.colors, state.packets_at_once());
        let mut traced = match &state.tracer {
            Some(tracer) => {
                cast_rays(&**tracer, packets, inputs, targets[0].tile, &mut self.traced)
            }
            None => &[],
        };
        while !packets.is_empty() {
            let (mut count, first) = (packets.len().min(most), &targets[0]);
            match &state.shader {
                None => {
                    if state.tracer.is_some() {
                        self.fixed.take_traced(s, state, &packets[..count], &mut traced);
                    }
                    self.fixed.run(s, state, &packets[..count], inputs, first.tile.origin, colors)
                }
                Some(stage) => {
                    let wave = self.wave.get_or_insert_default();
                    let probe = state.probe.as_ref().filter(|_| stage.discards);
                    let covered = probe.map(|probe| (probe, packets[..count].to_vec()));
                    count = wave.run(s, state, stage, &mut packets[..count], inputs, first.tile);
                    if let Some((probe, covered)) = covered {
                        probe.note_discards(s, [&covered, &packets[..count]], wave, first);
                    }
                    if state.needs_first_color() {
                        let output = stage.color_output(0, 0);
                        outlined!(s, wave.fixed_colors(s, output, &mut colors[..count]));
                    }
                    if stage.writes_depth {
                        outlined!(s, wave.depths(s, state, &mut self.depths[..count]));
                    }
                }
            }
            let packets = packets.split_off_mut(..count).unwrap_or_default();
            let coverage = coverage.split_off_mut(..count).unwrap_or_default();
            if let Some(kind) = state.view {
                outlined!(s, view::recolor(s, kind, state, packets, inputs, first.depths, colors));
            }
            if let Some(smoothing) = state.smoothing {
                outlined!(s, smoothing.apply(s, state.indexed, packets, inputs, colors));
            }
            if let Some(operations) = state.multisample.filter(|it| it.uses_alpha()) {
                outlined!(s, operations.apply(s, coverage, colors));
            }
            let shaded = Shaded {
                colors: &colors[..count],
                wave: state.shader.as_ref().and(self.wave.as_deref()),
                depths: state.shader_writes_depth().then_some(&self.depths[..count]),
            };
            if let [target] = targets {
                finish(s, state, packets, &shaded, target);
                continue;
            }
            for (sample, target) in targets.iter_mut().enumerate() {
                let (mut own, mut any) = ([Packet::default(); WAVE], 0);
                for ((own, packet), lanes) in own.iter_mut().zip(&*packets).zip(&*coverage) {
                    *own = packet.with_lanes(packet.lanes & lanes[sample % MULTISAMPLES]);
                    any |= own.lanes;
                }
                if any != 0 {
                    finish(s, state, &mut own[..count], &shaded, target);
                }
            }
        }
    }
}

/// All the packets are traced at once, so that the fragments of small triangles can share vectors.
#[cold]
fn cast_rays<'a>(
    tracer: &dyn RayTracer,
    packets: &[Packet],
    inputs: Inputs<'_>,
    tile: &TileBuffers,
    results: &'a mut Vec<Traced>,
) -> &'a [Traced] {
    results.clear();
    results.resize(packets.iter().map(|it| it.lanes.count_ones() as usize).sum(), Traced::NOTHING);
    tracer.trace(packets, inputs, tile, results);
    results
}

/// The per-fragment operations that come after shading (§4.1.4 to §4.1.10), on one sample.
#[inline(always)]
fn finish<S: Lanes>(
    s: S,
    state: &FragmentState,
    packets: &mut [Packet],
    shaded: &Shaded<'_, S>,
    target: &mut SampleTarget<'_>,
) {
    if let Some(probe) = &state.probe {
        return probe.follow(s, state, packets, shaded, target);
    }
    if let Some(test) = state.alpha_test {
        test_alpha(s, test, packets, shaded.colors);
    }
    if state.tests_late() {
        test_fragments(s, state, shaded.depths, packets, target);
    }
    write_colors(s, state, packets, shaded, target.tile);
}
