//! Draws a tile's primitives, in order.
//!
//! Opaque primitives are covered and depth-tested at once, but shaded only when something needs
//! the colour buffer. A backward pass over their packets then drops every fragment that a later
//! one replaces, so a hidden fragment costs its depth test and no more.

use std::cell::RefCell;
use std::ops::Range;

use super::coverage::{Packets, cover};
use super::edges::{Barycentrics, SetUp, set_up};
use super::edges_in_lanes::SetUps;
use super::horizon::Horizon;
use super::interpolate::Interpolator;
use super::{Batch, Flags, PIXEL, PlacedBits, Shape};
use crate::fragment::{Depth, FragmentState, Packet, Shader, TileBuffers, test_fragments};
use crate::pixels::{Samples, TILE_SIZE};
use crate::simd::{Kernel, Lanes, outlined};

/// How many packets are covered before they are depth-tested, while they are still in L1.
const STRETCH: usize = 512;

/// A tile, taken out of its planes, with what is to be drawn on it.
#[derive(Default)]
pub(crate) struct TileJob {
    /// Column and row in the grid of tiles.
    pub place: [usize; 2],
    pub buffers: TileBuffers,
    /// Each batch that touches it, with its part of that batch's `order`.
    pub bins: Vec<(usize, Range<usize>)>,
}

pub(crate) struct TilePass<'a> {
    pub batches: &'a [Batch],
    pub job: &'a mut TileJob,
}

/// Primitives of one batch and one state, whose packets end at `end`.
struct Group {
    batch: usize,
    state: usize,
    end: usize,
}

/// What has been covered and not yet shaded.
struct Pending {
    packets: Packets,
    horizon: Horizon,
    groups: Vec<Group>,
    /// Each primitive's place in its batch, and its set-up.
    primitives: Vec<(u32, Barycentrics)>,
    depths: Vec<Depth>,
    visible: Vec<u16>,
    interpolator: Interpolator,
}

thread_local! {
    static PENDING: RefCell<Option<Pending>> = const { RefCell::new(None) };
}

impl Kernel for TilePass<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let mut pending =
            PENDING.try_with(RefCell::take).ok().flatten().unwrap_or_else(Pending::new);
        pending.horizon = Horizon::UNKNOWN;
        let mut shader = Shader::new(s);
        let TileJob { buffers, bins, .. } = self.job;
        for (index, range) in bins.iter() {
            let batch = &self.batches[*index];
            let mut rest = &batch.order[range.clone()];
            while let Some(&first) = rest.first() {
                let state_index = usize::from(batch.primitives[first as usize].state);
                let state = &*batch.states[state_index];
                let at_once = state.needs_shading() && !state.is_opaque();
                if pending.packets.is_full() || at_once {
                    pending.shade(s, &mut shader, self.batches, true, buffers);
                }
                let (start, known) = (pending.packets.length, pending.primitives.len());
                rest = outlined!(s, pending.cover(s, batch, rest, buffers));
                let packets = &mut pending.packets.as_mut_slice()[start..];
                if !state.tests_late() && !packets.is_empty() {
                    test_fragments(s, state, &pending.depths, packets, buffers);
                }
                if packets.is_empty() || !state.needs_shading() {
                    pending.forget(start, known);
                    continue;
                }
                pending.groups.push(Group {
                    batch: *index,
                    state: state_index,
                    end: pending.packets.length,
                });
                if at_once {
                    pending.shade(s, &mut shader, self.batches, false, buffers);
                }
            }
        }
        pending.shade(s, &mut shader, self.batches, true, buffers);
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        PENDING.try_with(|slot| slot.replace(Some(pending))).ok();
    }
}

impl Pending {
    fn new() -> Self {
        let (groups, primitives, depths, visible, interpolator) = Default::default();
        Self {
            packets: Packets::new(),
            horizon: Horizon::UNKNOWN,
            groups,
            primitives,
            depths,
            visible,
            interpolator,
        }
    }

    /// Keeps only so many packets and primitives.
    fn forget(&mut self, packets: usize, primitives: usize) {
        self.packets.length = packets;
        self.primitives.truncate(primitives);
        self.depths.truncate(primitives);
    }

    /// Covers a stretch of primitives from the start of `order` that share a state, and returns the rest.
    #[inline(always)]
    fn cover<'a, S: Lanes>(
        &mut self,
        s: S,
        batch: &Batch,
        order: &'a [u32],
        tile: &TileBuffers,
    ) -> &'a [u32] {
        let (state_index, limit) =
            (batch.primitives[order[0] as usize].state, self.packets.length + STRETCH);
        let (state, [x, y]) = (&*batch.states[usize::from(state_index)], tile.origin);
        let role = self.horizon.role(state);
        let (offset, shared) = match (tile.samples, state.multisample) {
            (Samples::Multi, Some(ops)) if ops.samples >> tile.sample & 1 == 0 => {
                let same = |&&index: &&u32| batch.primitives[index as usize].state == state_index;
                return &order[order.iter().take_while(same).count()..];
            }
            (Samples::Multi, None) => ([0; 2], false),
            (samples, _) => (samples.offset(tile.sample), samples == Samples::Multi),
        };
        let origin = [x * PIXEL + PIXEL / 2 + offset[0], y * PIXEL + PIXEL / 2 + offset[1]];
        // The triangles from `base` on have been set up together.
        let (mut ahead, mut base) = (SetUps::none(s), usize::MAX - S::N);
        for (done, &index) in order.iter().enumerate() {
            let primitive = &batch.primitives[index as usize];
            if primitive.state != state_index || self.packets.length >= limit {
                return &order[done..];
            }
            if done.wrapping_sub(base) >= S::N && primitive.shape == Shape::Triangle {
                (ahead, base) = (SetUps::new(s, batch, &order[done..], origin), done);
            }
            let SetUp { edges, barycentrics, depth: mut gradient } =
                match ahead.get(done.wrapping_sub(base)) {
                    Some(small) => small,
                    None => set_up(primitive.shape, &batch.corners(primitive), origin),
                };
            let ([x0, y0, x1, y1], last) = (primitive.bounds.map(i32::from), TILE_SIZE as i32 - 1);
            let bounds = [(x0 - x).max(0), (y0 - y).max(0), (x1 - x).min(last), (y1 - y).min(last)];
            let before = self.packets.length;

            gradient.origin[0] += primitive.depth_offset;
            let masked = primitive.flags.intersects(Flags::STIPPLED | Flags::BITMAP);
            let occlusion = role.filter(|_| !masked).map(|role| self.horizon.meet(role, &gradient));
            cover(s, &edges, bounds, self.depths.len() as u16, occlusion, &mut self.packets);
            if self.packets.length != before {
                if masked {
                    self.mask(before, batch, index, state, [x, y]);
                }
                self.depths.push(Depth {
                    gradient,
                    faces_back: primitive.flags.contains(Flags::FACES_BACK),
                });
                self.primitives.push((
                    index,
                    if shared { barycentrics.moved_back(offset) } else { barycentrics },
                ));
            }
        }
        &[]
    }

    /// Applies a primitive's bitmap or stipple to its packets, which begin at `start`.
    fn mask(
        &mut self,
        start: usize,
        batch: &Batch,
        primitive: u32,
        state: &FragmentState,
        [x, y]: [i32; 2],
    ) {
        if let Ok(found) = batch.bitmaps.binary_search_by_key(&primitive, |bitmap| bitmap.0) {
            let PlacedBits { corner, bits } = &batch.bitmaps[found].1;
            self.packets
                .mask_from(start, |at| bits.block([at[0] + x - corner[0], at[1] + y - corner[1]]));
        } else if let Some(bits) = &state.polygon_stipple {
            self.packets.mask_from(start, |at| bits.block(at.map(|side| side % 32)));
        }
    }

    #[inline(always)]
    fn shade<S: Lanes>(
        &mut self,
        s: S,
        shader: &mut Shader<S>,
        batches: &[Batch],
        opaque: bool,
        tile: &mut TileBuffers,
    ) {
        if !self.groups.is_empty() {
            outlined!(s, self.shade_groups(shader, batches, opaque, tile));
        }
    }

    #[inline(always)]
    fn shade_groups<S: Lanes>(
        &mut self,
        shader: &mut Shader<S>,
        batches: &[Batch],
        opaque: bool,
        tile: &mut TileBuffers,
    ) {
        let all = self.packets.as_mut_slice();
        if opaque && self.primitives.len() > 1 {
            drop_hidden::<S>(all);
        }
        self.visible.resize(self.primitives.len() + 1, 0);
        let mut start = 0;
        for group in self.groups.drain(..) {
            let (batch, packets) = (&batches[group.batch], &mut all[start..group.end]);
            let state = &*batch.states[group.state];
            start = group.end;

            let (kept, seen) = compact(packets, &mut self.visible);
            let inputs =
                self.interpolator.prepare(batch, state, &self.primitives, &self.visible[..seen]);
            shader.shade(state, &mut packets[..kept], inputs, &self.depths, tile);
        }
        self.forget(0, 0);
    }
}

/// Clears the lanes that a later packet also has.
#[inline(always)]
fn drop_hidden<S: Lanes>(packets: &mut [Packet]) {
    let mut taken = [0_u16; TILE_SIZE * TILE_SIZE / 4];
    for packet in packets.iter_mut().rev() {
        let taken = &mut taken[packet.start::<S>() / S::N];
        (packet.lanes, *taken) = (packet.lanes & !*taken, packet.lanes | *taken);
    }
}

/// Moves the packets that have fragments to the front, lists their primitives in `visible`, and
/// returns how many there are of each. It does not branch on the data.
#[inline(always)]
fn compact(packets: &mut [Packet], visible: &mut [u16]) -> (usize, usize) {
    let (mut kept, mut seen, mut last) = (0, 0, u16::MAX);
    for i in 0..packets.len() {
        let packet = packets[i];
        let has_fragments = packet.lanes != 0;
        visible[seen] = packet.primitive;
        seen += usize::from(has_fragments & (packet.primitive != last));
        last = std::hint::select_unpredictable(has_fragments, packet.primitive, last);
        packets[kept] = packet.with_interpolants(seen.wrapping_sub(1) as u16);
        kept += usize::from(has_fragments);
    }
    (kept, seen)
}
