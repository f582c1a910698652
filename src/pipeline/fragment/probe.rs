//! Follows fragments through their tests, for the diagnosis.
//!
//! A state with a probe shades every fragment and tests it late, which gives the same picture. Only
//! the first sample of a pixel is followed.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;

use super::operations::{Shaded, test_alpha, write_colors};
use super::programmable::FragmentWave;
use super::{FragmentState, Packet, SampleTarget, TileBuffers, WAVE, test_fragments};
use crate::pixels::{DEPTH_MAX, Rect, Tile, TileContents};
use crate::simd::{Column, Floats, Ints, Lanes, outlined};

/// How a fragment ends, in the order of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fate {
    Scissor,
    Discarded,
    Alpha,
    Stencil,
    Depth,
    /// It was drawn, and left the pixel in the clear colour.
    Unseen,
    Drawn,
}

impl Fate {
    pub const ALL: [Self; 7] = {
        use Fate::*;
        [Scissor, Discarded, Alpha, Stencil, Depth, Unseen, Drawn]
    };
}

/// What a fragment shader was given at one pixel, and at the three that it takes derivatives from.
#[derive(Clone, Debug)]
pub(crate) struct QuadInputs {
    /// The four lanes of each input column.
    pub columns: Vec<[u32; 4]>,
    /// Which of them is the pixel's.
    pub lane: usize,
}

/// What has been counted of one draw's fragments.
#[derive(Debug, Default)]
pub(crate) struct Fates {
    /// The fragments that met each fate.
    counts: [AtomicU64; Fate::ALL.len()],
    /// Those that were drawn, and whose own colour was black or nearly so.
    dark: AtomicU64,
    /// Those that were drawn with a NaN in a shader's first colour.
    not_numbers: AtomicU64,
    /// The inputs of one that was.
    pub not_a_number: OnceLock<QuadInputs>,
}

impl Fates {
    pub fn get(&self, fate: Fate) -> u64 {
        self.counts[fate as usize].load(Relaxed)
    }

    pub fn dark(&self) -> u64 {
        self.dark.load(Relaxed)
    }

    pub fn not_numbers(&self) -> u64 {
        self.not_numbers.load(Relaxed)
    }
}

/// A fragment at the pixel that is watched.
#[derive(Debug)]
pub(crate) struct Hit {
    /// Its draw's place in the frame.
    pub draw: usize,
    pub depth: u32,
    pub stored_depth: u32,
    pub color: u32,
    pub fate: Fate,
    /// The pixel's colour after it.
    pub result: u32,
    pub inputs: Option<QuadInputs>,
}

#[derive(Debug)]
pub(crate) struct Watch {
    pub pixel: [i32; 2],
    /// The draw's place in its frame.
    pub draw: usize,
    pub hits: Arc<Mutex<Vec<Hit>>>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct LoggedFragment {
    /// In units of the log's spacing, from the bottom left.
    pub pixel: [u16; 2],
    pub fate: Fate,
    /// The pixel's red, green and blue after it, if it was drawn.
    pub result: [u8; 3],
}

/// Every fragment of a draw that falls on a grid.
#[derive(Debug)]
pub(crate) struct FragmentLog {
    /// In pixels.
    pub spacing: usize,
    pub fragments: Mutex<Vec<LoggedFragment>>,
}

#[derive(Debug)]
pub(crate) struct Probe {
    pub fates: Arc<Fates>,
    /// The probe does the scissor test itself, so that it sees what fails.
    pub scissor: Rect,
    pub clear_color: u32,
    pub watch: Option<Watch>,
    pub log: Option<Arc<FragmentLog>>,
}

/// The lanes of a packet that lie in a rectangle of the window.
#[inline(always)]
fn lanes_in<S: Lanes>(s: S, packet: Packet, origin: [i32; 2], rect: Rect) -> u16 {
    let [x, y] = packet.position(s);
    let (x, y) = (x + origin[0] as f32, y + origin[1] as f32);
    let inside = x.like(rect.x0 as f32).le(x)
        & x.lt(x.like(rect.x1 as f32))
        & y.like(rect.y0 as f32).le(y)
        & y.lt(y.like(rect.y1 as f32));
    packet.lanes & inside.bits() as u16
}

impl FragmentLog {
    /// The slices have a value for each lane.
    #[inline(never)]
    fn add(&self, fate: Fate, lanes: u16, [x, y]: [&[f32]; 2], results: &[i32]) {
        let mut fragments = self.fragments.lock();
        for lane in (0..x.len()).filter(|lane| lanes >> lane & 1 != 0) {
            let (pixel, [result @ .., _]) =
                ([x[lane] as usize, y[lane] as usize], results[lane].to_le_bytes());
            if pixel.iter().all(|it| it % self.spacing == 0) {
                let pixel = pixel.map(|it| (it / self.spacing) as u16);
                fragments.push(LoggedFragment { pixel, fate, result });
            }
        }
    }
}

impl FragmentWave {
    /// The inputs of the last run, at one lane of one of its packets.
    #[inline(always)]
    fn quad_inputs<S: Lanes>(&self, s: S, packet: usize, lane: usize) -> QuadInputs {
        let numbers = Column(std::array::from_fn(|lane| lane as u32));
        let lane = self.quads.scatter(s, packet, &numbers).lanes()[lane] as usize;
        let quad = |column: &Column| std::array::from_fn(|i| column[lane / 4 * 4 + i]);
        QuadInputs {
            columns: self.core.wave.last_inputs().iter().map(quad).collect(),
            lane: lane % 4,
        }
    }
}

impl Probe {
    /// Notes the fragments that a shader has taken out of the `covered` packets, leaving `kept`.
    #[inline(never)]
    pub(super) fn note_discards<S: Lanes>(
        &self,
        s: S,
        [covered, kept]: [&[Packet]; 2],
        wave: &FragmentWave,
        target: &SampleTarget<'_>,
    ) {
        for (old, new) in covered.iter().zip(kept).filter(|_| target.tile.sample == 0) {
            let discarded = old.with_lanes(old.lanes & !new.lanes);
            outlined!(s, {
                self.begin_hit(s, discarded, Ints::splat(s, 0), Some(wave), target);
                self.settle(s, Fate::Discarded, discarded, target.tile.origin);
            });
        }
    }

    /// Does the operations that come after shading, and notes what each does to the fragments.
    #[inline(never)]
    pub(super) fn follow<S: Lanes>(
        &self,
        s: S,
        state: &FragmentState,
        packets: &mut [Packet],
        shaded: &Shaded<'_, S>,
        target: &mut SampleTarget<'_>,
    ) {
        let (origin, is_counted) = (target.tile.origin, target.tile.sample == 0);
        outlined!(s, self.admit(s, packets, shaded, target));
        if let Some(test) = state.alpha_test {
            let before = packets.to_vec();
            test_alpha(s, test, packets, shaded.colors);
            for (old, new) in before.iter().zip(&*packets).filter(|_| is_counted) {
                let failed = old.with_lanes(old.lanes & !new.lanes);
                outlined!(s, self.settle(s, Fate::Alpha, failed, origin));
            }
        }
        test_fragments(s, state, shaded.depths, packets, target);
        write_colors(s, state, packets, shaded, target.tile);
        if is_counted {
            outlined!(s, self.finish(s, packets, shaded, target.tile));
            outlined!(s, self.count_not_numbers(s, state, packets, shaded));
        }
    }

    /// Takes in shaded packets, and does the scissor test.
    #[inline(always)]
    fn admit<S: Lanes>(
        &self,
        s: S,
        packets: &mut [Packet],
        shaded: &Shaded<'_, S>,
        target: &SampleTarget<'_>,
    ) {
        let origin = target.tile.origin;
        for (packet, color) in packets.iter_mut().zip(shaded.colors) {
            let inside = lanes_in(s, *packet, origin, self.scissor);
            if target.tile.sample == 0 {
                self.begin_hit(s, *packet, color.pack(), shaded.wave, target);
                self.settle(s, Fate::Scissor, packet.with_lanes(packet.lanes & !inside), origin);
            }
            packet.lanes = inside;
        }
    }

    /// The watch, with its lane, if its pixel is among those of a packet.
    #[inline(always)]
    fn watched<S: Lanes>(&self, s: S, packet: Packet, origin: [i32; 2]) -> Option<(&Watch, usize)> {
        let watch = self.watch.as_ref()?;
        let lanes = lanes_in(s, packet, origin, Rect::new(watch.pixel[0], watch.pixel[1], 1, 1));
        (lanes != 0).then_some((watch, lanes.trailing_zeros() as usize))
    }

    /// Adds a hit, if the packet has the watched pixel. Such a packet is alone in its wave.
    #[inline(always)]
    fn begin_hit<S: Lanes>(
        &self,
        s: S,
        packet: Packet,
        colors: Ints<S>,
        wave: Option<&FragmentWave>,
        SampleTarget { depths, tile }: &SampleTarget<'_>,
    ) {
        /// A program that never clears must not fill the memory with them.
        const MOST_HITS: usize = 1 << 16;
        let Some((watch, lane)) = self.watched(s, packet, tile.origin) else { return };
        let stored = |tile: &Tile| match tile.contents() {
            TileContents::Uniform(value) => value,
            TileContents::Pixels(pixels) => pixels.0.as_flattened()[packet.start::<S>() + lane],
        };
        let depth = depths[usize::from(packet.primitive)].of(s, packet, [0.0, DEPTH_MAX as f32]);
        let inputs = wave.map(|wave| outlined!(s, wave.quad_inputs(s, 0, lane)));
        let mut hits = watch.hits.lock();
        hits.truncate(MOST_HITS);
        hits.push(Hit {
            draw: watch.draw,
            depth: depth.lanes()[lane] as u32,
            stored_depth: stored(&tile.depth),
            color: colors.lanes()[lane] as u32,
            fate: Fate::Drawn,
            result: 0,
            inputs,
        });
    }

    /// Notes that the fragments of a packet in the tile at `origin` were not drawn.
    #[inline(always)]
    pub(super) fn settle<S: Lanes>(&self, s: S, fate: Fate, packet: Packet, origin: [i32; 2]) {
        self.conclude(s, fate, packet, origin, Ints::splat(s, 0));
    }

    #[inline(always)]
    fn conclude<S: Lanes>(&self, s: S, fate: Fate, packet: Packet, at: [i32; 2], results: Ints<S>) {
        if packet.lanes == 0 {
            return;
        }
        self.fates.counts[fate as usize].fetch_add(packet.lanes.count_ones().into(), Relaxed);
        if let Some((watch, lane)) = self.watched(s, packet, at)
            && let Some(hit) = watch.hits.lock().last_mut()
        {
            (hit.fate, hit.result) = (fate, results.lanes()[lane] as u32);
        }
        if let Some(log) = &self.log {
            let [x, y] = packet.position(s);
            let (x, y) = (x + at[0] as f32, y + at[1] as f32);
            log.add(fate, packet.lanes, [x.lanes(), y.lanes()], results.lanes());
        }
    }

    /// Sees packets that have been written.
    #[inline(always)]
    fn finish<S: Lanes>(
        &self,
        s: S,
        packets: &[Packet],
        shaded: &Shaded<'_, S>,
        tile: &mut TileBuffers,
    ) {
        /// The bits of red, green and blue that a dark colour lacks.
        const BRIGHT: i32 = 0xF0F0F0;
        let mut dark = 0;
        for (&packet, color) in packets.iter().zip(shaded.colors) {
            let stored = match tile.colors.first_mut() {
                Some(color) => packet.load(s, color.pixels_mut()),
                None => Ints::splat(s, self.clear_color as i32),
            };
            let unseen = ((stored ^ self.clear_color as i32) << 8).eq(stored.like(0)).bits() as u16;
            for (fate, lanes) in [(Fate::Unseen, unseen), (Fate::Drawn, !unseen)] {
                self.conclude(
                    s,
                    fate,
                    packet.with_lanes(packet.lanes & lanes),
                    tile.origin,
                    stored,
                );
            }
            dark += (packet.lanes & (color.pack() & BRIGHT).eq(stored.like(0)).bits() as u16)
                .count_ones();
        }
        self.fates.dark.fetch_add(dark.into(), Relaxed);
    }

    #[inline(always)]
    fn count_not_numbers<S: Lanes>(
        &self,
        s: S,
        state: &FragmentState,
        packets: &[Packet],
        shaded: &Shaded<'_, S>,
    ) {
        let has_floats = state.outputs.first().is_some_and(|it| !it.format.class.is_integer());
        let (Some(stage), Some(wave), true) = (&state.shader, shaded.wave, has_floats) else {
            return;
        };
        let mut colors = [[Floats::splat(s, 0.0); 4]; WAVE];
        wave.float_colors(s, stage.color_output(0, 0), &mut colors[..packets.len()]);
        let mut count = 0;
        for (index, (packet, &[red, green, blue, _])) in packets.iter().zip(&colors).enumerate() {
            let lanes =
                packet.lanes & !(red.eq(red) & green.eq(green) & blue.eq(blue)).bits() as u16;
            count += lanes.count_ones();
            if lanes != 0 && self.fates.not_a_number.get().is_none() {
                let inputs = wave.quad_inputs(s, index, lanes.trailing_zeros() as usize);
                self.fates.not_a_number.set(inputs).ok();
            }
        }
        self.fates.not_numbers.fetch_add(count.into(), Relaxed);
    }
}
