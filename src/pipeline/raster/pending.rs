//! Sets up and covers a tile's primitives, and keeps them until they are shaded.

use std::ops::Range;

use super::coverage::{cover, cover_dots};
use super::edges::{Barycentrics, Sampling, crossing, set_up};
use super::edges_in_lanes::SetUps;
use super::hierarchical_z::{HierarchicalZ, Role};
use super::packets::Packets;
use super::{Batch, Flags, PIXEL, PlacedBits};
use crate::pipeline::fragment::{Depth, FragmentState, Packet, TileBuffers};
use crate::pixels::Samples;
use crate::simd::{Lanes, MAX_LANES, outlined};

/// How many packets, or primitives, are covered before they are depth-tested, while still in L1.
const STRETCH: usize = 512;
const MOST_PRIMITIVES: usize = 4096;

pub(super) struct Pending {
    pub packets: Packets,
    /// How many are pending. A primitive's number is its place in the two arrays below.
    pub primitives: usize,
    pub depths: Box<[Depth; MOST_PRIMITIVES + MAX_LANES]>,
    pub barycentrics: Box<[Barycentrics; MOST_PRIMITIVES + MAX_LANES]>,
    hierarchical_z: HierarchicalZ,
}

/// What was pending at some time.
#[derive(Clone)]
pub(super) struct Mark {
    pub packets: usize,
    pub primitives: usize,
    hierarchical_z: HierarchicalZ,
}

/// What the primitives of a stretch have in common.
struct StretchState<'a> {
    batch: &'a Batch,
    state: &'a FragmentState,
    sampling: Sampling,
    role: Option<Role>,
}

impl Pending {
    pub fn new() -> Self {
        Self {
            packets: Packets::new(),
            primitives: 0,
            depths: bytemuck::zeroed_box(),
            barycentrics: bytemuck::zeroed_box(),
            hierarchical_z: HierarchicalZ::UNKNOWN,
        }
    }

    pub fn start_tile(&mut self) {
        self.hierarchical_z = HierarchicalZ::UNKNOWN;
    }

    pub fn mark(&self) -> Mark {
        Mark {
            packets: self.packets.length,
            primitives: self.primitives,
            hierarchical_z: self.hierarchical_z.clone(),
        }
    }

    /// Of the primitives that have been covered since `mark`, keeps the packets of the first `kept`.
    pub fn take_back(&mut self, mark: &Mark, kept: usize) {
        let is_kept = |packet: &Packet| usize::from(packet.primitive) < mark.primitives + kept;
        self.packets.length =
            mark.packets + self.packets.since(mark.packets).partition_point(is_kept);
        self.hierarchical_z = mark.hierarchical_z.clone();
    }

    /// Whether another stretch might not fit.
    pub fn is_full(&self) -> bool {
        self.packets.is_full() || self.primitives > MOST_PRIMITIVES - STRETCH
    }

    /// Covers a stretch from the start of a range of `batch.order`, whose primitives have the state
    /// with this index. Returns where it stopped.
    #[inline(always)]
    pub fn cover<S: Lanes>(
        &mut self,
        s: S,
        batch: &Batch,
        Range { start: mut next, end }: Range<usize>,
        state_index: u16,
        tile: &TileBuffers,
    ) -> usize {
        let state = &*batch.states[usize::from(state_index)];
        let (sampling, role) = (sampling(state, tile), self.hierarchical_z.role(state));
        let stretch = StretchState { batch, state, sampling, role };
        let (end, limit) = (end.min(next + STRETCH), self.packets.length + STRETCH);
        loop {
            let first = self.primitives;
            let set_ups = SetUps::new(
                s,
                batch,
                &batch.order[next..],
                state_index,
                &stretch.sampling,
                &mut self.depths[first..],
                &mut self.barycentrics[first..],
            );
            let mut count = (set_ups.same_state.trailing_ones() as usize).min(end - next);
            if set_ups.dots.trailing_ones() as usize >= count {
                cover_dots(set_ups.bounds[0], count, first as u16, &mut self.packets);
            } else {
                for lane in 0..count.min(S::N) {
                    if set_ups.small >> lane & 1 != 0 {
                        set_ups.small(lane).cover(s, (first + lane) as u16, &mut self.packets);
                        continue;
                    }
                    outlined!(s, self.cover_large(s, &stretch, &set_ups, lane, first + lane));
                    if self.packets.length >= limit {
                        count = lane + 1;
                        break;
                    }
                }
            }
            (self.primitives, next) = (first + count, next + count);
            if count < S::N || next == end || self.packets.length >= limit {
                return next;
            }
        }
    }

    /// Covers the primitive with this number, which is in a lane of `set_ups`.
    #[inline(always)]
    fn cover_large<S: Lanes>(
        &mut self,
        s: S,
        stretch @ &StretchState { batch, .. }: &StretchState<'_>,
        set_ups: &SetUps<S>,
        lane: usize,
        number: usize,
    ) {
        let (place, mut edges) = (self.barycentrics[number].place, set_ups.edges(lane));
        if set_ups.short >> lane & 1 == 0 {
            (edges, self.barycentrics[number], self.depths[number]) =
                set_up(batch, place, &stretch.sampling);
        }
        let mut bounds = set_ups.bounds(lane);
        let Some(edges) = crossing(&mut edges, bounds) else { return };
        let masked = batch.primitives[place as usize].flags.intersects(Flags::MASKED);
        let start = self.packets.length;
        if let Some(role) = stretch.role.filter(|_| !masked) {
            match self.hierarchical_z.meet(s, role, edges, &self.depths[number].gradient(), bounds)
            {
                Some(shown) => bounds = shown,
                None => return,
            }
        }
        cover(s, edges, bounds, number as u16, &mut self.packets);
        if masked {
            outlined!(s, self.mask::<S>(start, stretch, place));
        }
    }

    /// Applies the bitmap or stipple of the primitive at `place` to its packets, from `start` on.
    #[inline(always)]
    fn mask<S: Lanes>(
        &mut self,
        start: usize,
        StretchState { batch, state, sampling, .. }: &StretchState<'_>,
        place: u32,
    ) {
        if let Ok(found) = batch.bitmaps.binary_search_by_key(&place, |bitmap| bitmap.0) {
            let PlacedBits { corner, bits } = &batch.bitmaps[found].1;
            let [x, y] = [0, 1].map(|axis| sampling.corner[axis] - corner[axis]);
            self.packets.mask_since::<S>(start, bits, |at| [at[0] + x, at[1] + y]);
        } else if let Some(bits) = &state.polygon_stipple {
            self.packets.mask_since::<S>(start, bits, |at| at.map(|side| side % 32));
        }
    }
}

#[inline(always)]
fn sampling(state: &FragmentState, tile: &TileBuffers) -> Sampling {
    let (offset, shades_at_centre) = match (tile.samples, state.multisample) {
        (Samples::Multi, None) => ([0; 2], false),
        (samples, _) => (samples.offset(tile.sample), samples == Samples::Multi),
    };
    Sampling {
        corner: tile.origin,
        origin: [0, 1].map(|axis| tile.origin[axis] * PIXEL + PIXEL / 2 + offset[axis]),
        to_centre: offset
            .map(|step| if shades_at_centre { step as f32 / PIXEL as f32 } else { 0.0 }),
    }
}
