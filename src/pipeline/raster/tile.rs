//! Draws a tile's primitives, in order.
//!
//! Opaque primitives are covered and depth-tested at once, but shaded only when something needs
//! the colour buffer. A backward pass over their packets then drops every fragment that a later
//! one replaces, so a hidden fragment costs its depth test and no more.
//!
//! The samples of a multisampled tile are covered and tested apart, in step, so that a primitive has
//! one number in all of them. Their packets are merged just before shading.

use std::any::Any;
use std::cell::RefCell;
use std::ops::Range;

use super::Batch;
use super::interpolate::Interpolator;
use super::merge::Merged;
use super::order::nearer_first;
use super::packets::Resolved;
use super::pending::Pending;
use crate::pipeline::fragment::{
    FragmentPipeline, FragmentState, MULTISAMPLES, Packet, SampleTarget, TileBuffers,
    reject_hidden, test_fragments,
};
use crate::simd::{Kernel, Lanes, outlined};

/// A tile, taken out of its planes, with what is to be drawn on it.
#[derive(Default)]
pub(crate) struct TileJob {
    /// Column and row in the grid of tiles.
    pub place: [usize; 2],
    /// Its one sample or, if it is multisampled, all of them.
    pub samples: Vec<TileBuffers>,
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
    /// For each sample.
    packets: [Range<usize>; MULTISAMPLES],
    primitives: Range<usize>,
}

/// A thread's working storage.
#[derive(Default)]
struct Rasterizer {
    /// For each sample. There may be more than the tile has.
    pending: Vec<Pending>,
    groups: Vec<Group>,
    merged: Box<Merged>,
    visible: Vec<u16>,
    interpolator: Interpolator,
    /// A `FragmentPipeline` for the level that the thread last drew at.
    fragments: Option<Box<dyn Any>>,
}

thread_local! {
    static RASTERIZER: RefCell<Option<Rasterizer>> = const { RefCell::new(None) };
}

impl Kernel for TilePass<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let (batches, TileJob { samples, bins, .. }) = (self.batches, self.job);
        let mut raster = RASTERIZER.try_with(RefCell::take).ok().flatten().unwrap_or_default();
        raster.pending.resize_with(samples.len().max(raster.pending.len()), Pending::new);
        raster.pending.iter_mut().for_each(Pending::start_tile);
        let kept = raster.fragments.take().and_then(|fragments| fragments.downcast().ok());
        let mut fragments = kept.unwrap_or_else(|| Box::new(FragmentPipeline::new(s)));
        if bins.iter().any(|(index, _)| batches[*index].has_cut_outs) {
            nearer_first(batches, bins);
        }
        for (index, bin) in bins.iter() {
            let (batch, mut next) = (&batches[*index], bin.start);
            while next < bin.end {
                let state_index = batch.primitives[batch.order[next] as usize].state;
                let state = &*batch.states[usize::from(state_index)];
                let at_once = state.needs_shading() && !state.is_opaque();
                if at_once || raster.pending.iter().any(Pending::is_full) {
                    raster.shade(s, &mut fragments, batches, true, samples);
                }
                let known = raster.pending[0].primitives;
                let mut packets = raster.cover(s, batch, next..bin.end, state_index, samples);
                let primitives = known..raster.pending[0].primitives;
                next += primitives.len();
                if raster.test(s, state, &mut packets, samples) && state.needs_shading() {
                    let state = state_index.into();
                    raster.groups.push(Group { batch: *index, state, packets, primitives });
                    if at_once {
                        raster.shade(s, &mut fragments, batches, false, samples);
                    }
                } else {
                    for (pending, range) in raster.pending[..samples.len()].iter_mut().zip(packets)
                    {
                        (pending.packets.length, pending.primitives) = (range.start, known);
                    }
                }
            }
        }
        raster.shade(s, &mut fragments, batches, true, samples);
        raster.fragments = Some(fragments);
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        RASTERIZER.try_with(|slot| slot.replace(Some(raster))).ok();
    }
}

/// `Pending::cover`, compiled once for all its callers.
#[inline(never)]
fn cover_sample<S: Lanes>(
    s: S,
    pending: &mut Pending,
    batch: &Batch,
    range: Range<usize>,
    state: u16,
    tile: &TileBuffers,
) -> usize {
    outlined!(s, pending.cover(s, batch, range, state, tile))
}

impl Rasterizer {
    /// Covers the same stretch from the start of `range` in every sample, and gives the packets of
    /// each.
    #[inline(always)]
    fn cover<S: Lanes>(
        &mut self,
        s: S,
        batch: &Batch,
        Range { start, mut end }: Range<usize>,
        state: u16,
        samples: &[TileBuffers],
    ) -> [Range<usize>; MULTISAMPLES] {
        let mut packets = [const { 0..0 }; MULTISAMPLES];
        if let ([pending, ..], [tile]) = (&mut self.pending[..], samples) {
            let before = pending.packets.length;
            cover_sample(s, pending, batch, start..end, state, tile);
            packets[0] = before..pending.packets.length;
            return packets;
        }
        let marks: [_; MULTISAMPLES] = std::array::from_fn(|sample| self.pending[sample].mark());
        for (pending, tile) in self.pending.iter_mut().zip(samples) {
            end = cover_sample(s, pending, batch, start..end, state, tile);
        }
        let mask = batch.states[usize::from(state)].multisample.map_or(!0, |it| it.samples);
        for (sample, (pending, mark)) in self.pending.iter_mut().zip(&marks).enumerate() {
            let primitives = mark.primitives + end - start;
            if mask >> sample & 1 == 0 {
                pending.take_back(mark, 0);
            } else if pending.primitives > primitives {
                pending.take_back(mark, end - start);
            }
            (pending.primitives, packets[sample]) =
                (primitives, mark.packets..pending.packets.length);
        }
        packets
    }

    /// Runs the tests that come before shading. Returns whether there are any packets.
    #[inline(always)]
    fn test<S: Lanes>(
        &mut self,
        s: S,
        state: &FragmentState,
        packets: &mut [Range<usize>; MULTISAMPLES],
        samples: &mut [TileBuffers],
    ) -> bool {
        let mut any = false;
        for ((pending, range), tile) in self.pending.iter_mut().zip(packets).zip(samples) {
            let target = &mut SampleTarget { depths: &*pending.depths, tile };
            match &mut pending.packets.slots[range.clone()] {
                [] => continue,
                packets if !state.tests_late() => test_fragments(s, state, None, packets, target),
                packets if state.rejects_early() => reject_hidden(s, state, packets, target),
                _ => {}
            }
            any = true;
        }
        any
    }

    /// Shades what is pending, which is one group unless it is `opaque`.
    #[inline(always)]
    fn shade<S: Lanes>(
        &mut self,
        s: S,
        fragments: &mut FragmentPipeline<S>,
        batches: &[Batch],
        opaque: bool,
        samples: &mut [TileBuffers],
    ) {
        if !self.groups.is_empty() {
            self.shade_groups(s, fragments, batches, opaque, samples);
        }
    }

    #[inline(never)]
    fn shade_groups<S: Lanes>(
        &mut self,
        s: S,
        fragments: &mut FragmentPipeline<S>,
        batches: &[Batch],
        opaque: bool,
        samples: &mut [TileBuffers],
    ) {
        let Self { pending, groups, merged, visible, interpolator, .. } = self;
        let hides = opaque && pending[0].primitives > 1;
        let mut taken = [const { None }; MULTISAMPLES];
        while let Some(group) = groups.pop() {
            let batch = &batches[group.batch];
            let state = &*batch.states[group.state];
            let mut draw = |packets: &mut [Packet],
                            coverage: &mut _,
                            set_ups: &_,
                            targets: &mut [SampleTarget<'_>]| {
                if !packets.is_empty() {
                    let visible = list_primitives(packets, group.primitives.clone(), visible);
                    outlined!(s, {
                        let inputs =
                            outlined!(s, interpolator.prepare(batch, state, set_ups, visible));
                        fragments.shade(state, packets, coverage, inputs, targets);
                    });
                }
            };
            let mut sifted =
                pending.iter_mut().zip(&mut *samples).zip(&mut taken).zip(&group.packets).map(
                    |(((pending, tile), taken), range)| {
                        let (all, range) = (&mut pending.packets, range.clone());
                        let packets = if hides {
                            let taken = taken.get_or_insert(Resolved::NOTHING);
                            outlined!(s, all.not_hidden::<S>(range, taken))
                        } else if state.tests_early() || state.rejects_early() {
                            outlined!(s, all.not_empty(range))
                        } else {
                            &mut all.slots[range]
                        };
                        (
                            packets,
                            &pending.barycentrics[..],
                            SampleTarget { depths: &*pending.depths, tile },
                        )
                    },
                );
            if sifted.len() == MULTISAMPLES && state.shades_samples_together() {
                let all: [_; MULTISAMPLES] =
                    std::array::from_fn(|_| sifted.next().expect("there are four"));
                merged.merge::<S>(all.each_ref().map(|(packets, ..)| &**packets));
                let set_ups = all[0].1;
                draw(
                    &mut merged.packets,
                    &mut merged.coverage[..],
                    set_ups,
                    &mut all.map(|(.., target)| target),
                );
            } else {
                sifted.for_each(|(packets, set_ups, target)| {
                    draw(packets, &mut [], set_ups, &mut [target])
                });
            }
        }
        for pending in pending {
            (pending.packets.length, pending.primitives) = (0, 0);
        }
    }
}

/// The primitives that `packets` come from or, if that is not worth finding out, all `primitives`.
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
