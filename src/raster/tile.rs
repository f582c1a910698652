//! Draws a tile's primitives, in order.
//!
//! Opaque primitives are covered and depth-tested at once, but shaded only when something needs
//! the colour buffer. A backward pass over their packets then drops every fragment that a later
//! one replaces, so a hidden fragment costs its depth test and no more.

use std::cell::RefCell;
use std::ops::Range;

use super::coverage::{Packets, cover};
use super::edges::{Barycentrics, set_up};
use super::horizon::Horizon;
use super::{Batch, ScreenPrimitive};
use crate::fragment::{
    FragmentState, Gradient, Interpolants, Packet, Shader, TileBuffers, Varying, test_depth,
};
use crate::pixels::TILE_SIZE;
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
    depths: Vec<Gradient<1>>,
    visible: Vec<u16>,
    interpolants: Vec<Interpolants>,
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
        let TileJob { place, buffers, bins } = self.job;
        let origin = [(place[0] * TILE_SIZE) as i32, (place[1] * TILE_SIZE) as i32];
        for (index, range) in bins.iter() {
            let batch = &self.batches[*index];
            let mut rest = &batch.order[range.clone()];
            while let Some(&first) = rest.first() {
                let state_index = usize::from(batch.primitives[first as usize].state);
                let state = &*batch.states[state_index];
                if pending.packets.is_full() || !state.is_opaque() {
                    pending.shade(s, &mut shader, self.batches, true, buffers);
                }
                let start = pending.packets.length;
                rest = outlined!(s, pending.cover(s, batch, rest, origin));
                if let (Some(test), None) = (state.depth, state.alpha_test) {
                    let packets = &mut pending.packets.as_mut_slice()[start..];
                    outlined!(
                        s,
                        test_depth(s, test, &pending.depths, packets, buffers.depth.pixels_mut())
                    );
                }
                pending.groups.push(Group {
                    batch: *index,
                    state: state_index,
                    end: pending.packets.length,
                });
                if !state.is_opaque() {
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
        let (groups, primitives, depths, visible, interpolants) = Default::default();
        Self {
            packets: Packets::new(),
            horizon: Horizon::UNKNOWN,
            groups,
            primitives,
            depths,
            visible,
            interpolants,
        }
    }

    /// Covers a stretch of primitives from the start of `order` that share a state, and returns the rest.
    #[inline(always)]
    fn cover<'a, S: Lanes>(
        &mut self,
        s: S,
        batch: &Batch,
        order: &'a [u32],
        [x, y]: [i32; 2],
    ) -> &'a [u32] {
        let (state, limit) =
            (batch.primitives[order[0] as usize].state, self.packets.length + STRETCH);
        let role = self.horizon.role(&batch.states[usize::from(state)]);
        for (done, &index) in order.iter().enumerate() {
            let primitive = &batch.primitives[index as usize];
            if primitive.state != state || self.packets.length >= limit {
                return &order[done..];
            }
            let corners = batch.corners(primitive);
            let (edges, barycentrics) = set_up(primitive.shape, &corners, [x, y]);
            let ([x0, y0, x1, y1], last) = (primitive.bounds.map(i32::from), TILE_SIZE as i32 - 1);
            let bounds = [(x0 - x).max(0), (y0 - y).max(0), (x1 - x).min(last), (y1 - y).min(last)];
            let before = self.packets.length;
            let mut depth = barycentrics.gradient([[corners[0].z], [corners[1].z], [corners[2].z]]);
            depth.origin[0] += primitive.depth_offset;
            let occlusion = role.map(|role| self.horizon.meet(role, &depth));
            cover(s, &edges, bounds, self.depths.len() as u16, occlusion, &mut self.packets);
            if self.packets.length != before {
                self.depths.push(depth);
                self.primitives.push((index, barycentrics));
            }
        }
        &[]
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
            if self.interpolants.len() < seen {
                self.interpolants.resize(seen, Interpolants::ZERO);
            }
            for (out, &primitive) in self.interpolants.iter_mut().zip(&self.visible[..seen]) {
                let (index, barycentrics) = &self.primitives[usize::from(primitive)];
                prepare(out, batch, &batch.primitives[*index as usize], barycentrics, state);
            }
            shader.shade(
                state,
                &mut packets[..kept],
                &self.interpolants[..seen],
                &self.depths,
                tile,
            );
        }
        self.packets.length = 0;
        self.primitives.clear();
        self.depths.clear();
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
    let mut kept = 0;
    for i in 0..packets.len() {
        let packet = packets[i];
        packets[kept] = packet;
        kept += usize::from(packet.lanes != 0);
    }
    let (mut seen, mut last) = (0, u16::MAX);
    for packet in &mut packets[..kept] {
        visible[seen] = packet.primitive;
        seen += usize::from(packet.primitive != last);
        last = packet.primitive;
        packet.interpolants = (seen - 1) as u16;
    }
    (kept, seen)
}

/// Works out how a primitive's attributes vary, with perspective (equation 3.8).
#[inline(always)]
fn prepare(
    out: &mut Interpolants,
    batch: &Batch,
    primitive: &ScreenPrimitive,
    barycentrics: &Barycentrics,
    state: &FragmentState,
) {
    let [a, b, c] = primitive.vertices.map(|vertex| vertex as usize);
    let [wa, wb, wc] = batch.corners(primitive).map(|corner| corner.inverse_w);
    let colors = &batch.colors[usize::from(primitive.back)];
    if let Some(vertex) = primitive.flat {
        out.colors = [colors[usize::from(vertex)], [0; 2], [0; 2]];
    } else {
        // Subtracts both halves of a word at once. Bit 15 stops a borrow, and is then made the sign.
        let step = |to: usize| {
            [0, 1].map(|i| (colors[to][i] | 0x8000).wrapping_sub(colors[a][i]) ^ 0x8000)
        };
        out.colors = [colors[a], step(b), step(c)];
        out.weights =
            barycentrics.gradient([[0.0, 0.0, 0.0, wa], [wb, 0.0, 0.0, wb], [0.0, wc, 0.0, wc]]);
    }
    for varying in Varying::ALL {
        if varying.is_used_by(state) {
            let scaled = |vertex: usize, by: f32| {
                batch.varyings[varying as usize][vertex].map(|value| value * by)
            };
            out.varyings[varying as usize] =
                barycentrics.gradient([scaled(a, wa), scaled(b, wb), scaled(c, wc)]);
        }
    }
}
