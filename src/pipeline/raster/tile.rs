//! Draws a tile's primitives, in order.
//!
//! Opaque primitives are covered and depth-tested at once, but shaded only when something needs
//! the colour buffer. A backward pass over their packets then drops every fragment that a later
//! one replaces, so a hidden fragment costs its depth test and no more.

use std::any::Any;
use std::cell::RefCell;
use std::ops::Range;

use super::Batch;
use super::interpolate::Interpolator;
use super::packets::Taken;
use super::pending::Pending;
use crate::pipeline::fragment::{FixedFunction, Packet, TileBuffers, test_fragments};
use crate::simd::{Kernel, Lanes, outlined};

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

/// Pending primitives of one batch and one state.
struct Group {
    batch: usize,
    state: usize,
    packets: Range<usize>,
    primitives: Range<usize>,
}

/// A thread's working storage.
struct Walk {
    pending: Pending,
    groups: Vec<Group>,
    visible: Vec<u16>,
    interpolator: Interpolator,
    /// A `FixedFunction` for the level that the thread last drew at.
    shader: Option<Box<dyn Any>>,
}

thread_local! {
    static WALK: RefCell<Option<Walk>> = const { RefCell::new(None) };
}

impl Kernel for TilePass<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let mut walk = WALK.try_with(RefCell::take).ok().flatten().unwrap_or_else(Walk::new);
        walk.pending.start_tile();
        let kept = walk.shader.take().and_then(|shader| shader.downcast().ok());
        let mut shader = kept.unwrap_or_else(|| Box::new(FixedFunction::new(s)));
        let TileJob { buffers, bins, .. } = self.job;
        for (index, bin) in bins.iter() {
            let (batch, mut next) = (&self.batches[*index], bin.start);
            while next < bin.end {
                let state_index = batch.primitives[batch.order[next] as usize].state;
                let state = &*batch.states[usize::from(state_index)];
                let at_once = state.needs_shading() && !state.is_opaque();
                if walk.pending.is_full() || at_once {
                    walk.shade(s, &mut shader, self.batches, true, buffers);
                }
                let pending = &mut walk.pending;
                let (start, known) = (pending.packets.length, pending.primitives);
                next = outlined!(s, pending.cover(s, batch, next..bin.end, state_index, buffers));
                let packets = pending.packets.since(start);
                if !state.tests_late() && !packets.is_empty() {
                    test_fragments(s, state, &*pending.depths, packets, buffers);
                }
                if packets.is_empty() || !state.needs_shading() {
                    (pending.packets.length, pending.primitives) = (start, known);
                    continue;
                }
                walk.groups.push(Group {
                    batch: *index,
                    state: state_index.into(),
                    packets: start..pending.packets.length,
                    primitives: known..pending.primitives,
                });
                if at_once {
                    walk.shade(s, &mut shader, self.batches, false, buffers);
                }
            }
        }
        walk.shade(s, &mut shader, self.batches, true, buffers);
        walk.shader = Some(shader);
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        WALK.try_with(|slot| slot.replace(Some(walk))).ok();
    }
}

impl Walk {
    fn new() -> Self {
        let (groups, visible, interpolator, shader) = Default::default();
        Self { pending: Pending::new(), groups, visible, interpolator, shader }
    }

    /// Shades what is pending, which is one group unless it is `opaque`.
    #[inline(always)]
    fn shade<S: Lanes>(
        &mut self,
        s: S,
        shader: &mut FixedFunction<S>,
        batches: &[Batch],
        opaque: bool,
        tile: &mut TileBuffers,
    ) {
        if !self.groups.is_empty() {
            outlined!(s, self.shade_groups(s, shader, batches, opaque, tile));
        }
    }

    #[inline(always)]
    fn shade_groups<S: Lanes>(
        &mut self,
        s: S,
        shader: &mut FixedFunction<S>,
        batches: &[Batch],
        opaque: bool,
        tile: &mut TileBuffers,
    ) {
        let Pending { packets: all, primitives, depths, barycentrics, .. } = &mut self.pending;
        let mut taken = (opaque && *primitives > 1).then_some(Taken::NOTHING);
        while let Some(group) = self.groups.pop() {
            let (batch, range) = (&batches[group.batch], group.packets);
            let state = &*batch.states[group.state];
            let packets = match &mut taken {
                Some(taken) => outlined!(s, all.not_hidden::<S>(range, taken)),
                None if state.tests_early() => outlined!(s, all.not_empty(range)),
                None => &mut all.slots[range],
            };
            if !packets.is_empty() {
                let visible = list_primitives(packets, group.primitives, &mut self.visible);
                let inputs =
                    outlined!(s, self.interpolator.prepare(batch, state, &**barycentrics, visible));
                shader.shade(state, packets, inputs, &**depths, tile);
            }
        }
        (all.length, *primitives) = (0, 0);
    }
}

/// Those of `primitives` that `packets` come from or, if that is not worth finding out, all.
#[inline(always)]
fn list_primitives<'a>(
    packets: &[Packet],
    primitives: Range<usize>,
    list: &'a mut Vec<u16>,
) -> &'a [u16] {
    if packets.len() > 24 * primitives.len() {
        list.clear();
        list.extend(primitives.map(|number| number as u16));
        return list;
    }
    list.resize(list.len().max(primitives.len() + 1), 0);
    let (slots, mut seen, mut last) = (&mut list[..], 0, u16::MAX);
    for packet in packets {
        slots[seen] = packet.primitive;
        seen += usize::from(std::mem::replace(&mut last, packet.primitive) != packet.primitive);
    }
    &slots[..seen]
}
