//! Follows fragments through their tests, for `--explain` and `--pixel`.
//!
//! A state with a probe shades every fragment and tests it late, which gives the same picture.

use std::backtrace::Backtrace;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use parking_lot::Mutex;

use super::operations::{Shaded, test_alpha, write_colors};
use super::{Depth, FragmentState, Packet, SampleTarget, TileBuffers, WAVE, test_fragments};
use crate::pixels::{Colors, DEPTH_MAX, Rect, TileContents};
use crate::simd::{Floats, Ints, Lanes, outlined};

/// How a fragment ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fate {
    Scissor,
    Alpha,
    Stencil,
    Depth,
    /// It was drawn, and left the pixel in the clear colour.
    Unseen,
    Drawn,
}

#[derive(Debug, Default)]
pub(crate) struct Fates {
    /// The fragments that met each fate.
    counts: [AtomicU64; Fate::Drawn as usize + 1],
    /// Those that were drawn with a NaN in a shader's first colour.
    not_numbers: AtomicU64,
}

impl Fates {
    pub fn get(&self, fate: Fate) -> u64 {
        self.counts[fate as usize].load(Ordering::Relaxed)
    }

    pub fn not_numbers(&self) -> u64 {
        self.not_numbers.load(Ordering::Relaxed)
    }
}

/// One `glBegin`, draw from arrays, bitmap or rectangle of pixels.
#[derive(Debug)]
pub(crate) struct DrawLabel {
    /// From 1 in its frame.
    pub number: u64,
    pub what: &'static str,
    pub caller: Backtrace,
}

/// A fragment at the pixel that is watched.
#[derive(Debug)]
pub(crate) struct Hit {
    pub draw: Arc<DrawLabel>,
    pub depth: u32,
    pub stored_depth: u32,
    pub color: u32,
    pub fate: Fate,
    /// The pixel's colour after it.
    pub result: u32,
}

#[derive(Debug)]
pub(crate) struct Watch {
    pub pixel: [i32; 2],
    pub draw: Arc<DrawLabel>,
    pub hits: Arc<Mutex<Vec<Hit>>>,
}

#[derive(Debug)]
pub(crate) struct Probe {
    pub fates: Arc<Fates>,
    /// The probe does the scissor test itself, so that it sees what fails.
    pub scissor: Rect,
    pub clear_color: u32,
    pub watch: Option<Watch>,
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
    inside.bits() as u16
}

impl Probe {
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
        outlined!(s, self.admit(s, packets, shaded.colors, target.depths, target.tile));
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
            outlined!(s, self.finish(s, packets, target.tile));
            outlined!(s, self.count_not_numbers(s, state, packets, shaded));
        }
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
        for (packet, &[red, green, blue, _]) in packets.iter().zip(&colors) {
            let numbers = (red.eq(red) & green.eq(green) & blue.eq(blue)).bits() as u16;
            count += (packet.lanes & !numbers).count_ones();
        }
        self.fates.not_numbers.fetch_add(count.into(), Ordering::Relaxed);
    }

    /// The watch, with its lane, if its pixel is among those of a packet.
    #[inline(always)]
    fn watched<S: Lanes>(&self, s: S, packet: Packet, origin: [i32; 2]) -> Option<(&Watch, usize)> {
        let watch = self.watch.as_ref()?;
        let lanes = packet.lanes
            & lanes_in(s, packet, origin, Rect::new(watch.pixel[0], watch.pixel[1], 1, 1));
        (lanes != 0).then_some((watch, lanes.trailing_zeros() as usize))
    }

    /// Notes the fate of the fragments of a packet, in the first sample of the tile at `origin`.
    #[inline(always)]
    pub(super) fn settle<S: Lanes>(&self, s: S, fate: Fate, packet: Packet, origin: [i32; 2]) {
        if packet.lanes != 0 {
            self.fates.counts[fate as usize]
                .fetch_add(packet.lanes.count_ones().into(), Ordering::Relaxed);
            if let Some((watch, _)) = self.watched(s, packet, origin) {
                watch.hits.lock().last_mut().into_iter().for_each(|hit| hit.fate = fate);
            }
        }
    }

    /// Takes in shaded packets, of which there is only one if a pixel is watched.
    #[inline(always)]
    fn admit<S: Lanes>(
        &self,
        s: S,
        packets: &mut [Packet],
        colors: &[Colors<S>],
        depths: &[Depth],
        tile: &TileBuffers,
    ) {
        /// A program that never clears must not fill the memory with them.
        const MOST_HITS: usize = 1 << 16;
        for (packet, color) in packets.iter_mut().zip(colors) {
            let inside = lanes_in(s, *packet, tile.origin, self.scissor);
            if tile.sample == 0 {
                if let Some((watch, lane)) = self.watched(s, *packet, tile.origin) {
                    let [stored_depth, result] =
                        [&tile.depth, tile.colors.first().unwrap_or(&tile.depth)].map(|tile| {
                            match tile.contents() {
                                TileContents::Uniform(value) => value,
                                TileContents::Pixels(pixels) => {
                                    pixels.0.as_flattened()[packet.start::<S>() + lane]
                                }
                            }
                        });
                    let depth = depths[usize::from(packet.primitive)]
                        .of(s, *packet, [0.0, DEPTH_MAX as f32])
                        .lanes()[lane] as u32;
                    let (color, mut hits) = (color.pack().lanes()[lane] as u32, watch.hits.lock());
                    hits.truncate(MOST_HITS);
                    hits.push(Hit {
                        draw: watch.draw.clone(),
                        depth,
                        stored_depth,
                        color,
                        fate: Fate::Alpha,
                        result,
                    });
                }
                self.settle(
                    s,
                    Fate::Scissor,
                    Packet { lanes: packet.lanes & !inside, ..*packet },
                    tile.origin,
                );
            }
            packet.lanes &= inside;
        }
    }

    /// Sees packets that have been written.
    #[inline(always)]
    fn finish<S: Lanes>(&self, s: S, packets: &[Packet], tile: &mut TileBuffers) {
        for &packet in packets {
            let stored = match tile.colors.first_mut() {
                Some(color) => packet.load(s, color.pixels_mut()),
                None => Ints::splat(s, self.clear_color as i32),
            };
            let unseen = ((stored ^ self.clear_color as i32) << 8).eq(stored.like(0)).bits() as u16;
            self.settle(
                s,
                Fate::Unseen,
                Packet { lanes: packet.lanes & unseen, ..packet },
                tile.origin,
            );
            self.settle(
                s,
                Fate::Drawn,
                Packet { lanes: packet.lanes & !unseen, ..packet },
                tile.origin,
            );
            if let Some((watch, lane)) = self.watched(s, packet, tile.origin) {
                watch
                    .hits
                    .lock()
                    .last_mut()
                    .into_iter()
                    .for_each(|hit| hit.result = stored.lanes()[lane] as u32);
            }
        }
    }
}
