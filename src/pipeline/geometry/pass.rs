//! A worker's way through a chunk: vertices, then primitives, then bins.

use std::cell::RefCell;
use std::ops::Range;

use super::assembly::{self, Assembler, Boundary};
use super::census::Counter;
use super::chunk::{Chunk, Members, Sequence};
use super::clip::ClipSpace;
use super::setup::Setup;
use super::{Primitive, vertex};
use crate::pipeline::lighting::LightingBlock;
use crate::pipeline::raster::Batch;
use crate::simd::{Kernel, Lanes, MAX_LANES, outlined, prefetch_to_read};

/// Turns a chunk into a batch, and leaves the chunk empty.
pub(crate) struct GeometryPass<'a> {
    pub chunk: &'a mut Chunk,
    pub batch: &'a mut Batch,
    /// The width of the framebuffer in tiles.
    pub columns: usize,
}

thread_local! {
    static SCRATCH: RefCell<(ClipSpace, Vec<Vec<u32>>)> = RefCell::default();
}

impl Kernel for GeometryPass<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let Self { chunk, batch, columns } = self;
        let (mut clip, mut lists) = SCRATCH.try_with(RefCell::take).unwrap_or_default();
        chunk.make_spare_room();
        // The last vector of a segment writes past its last vertex too.
        clip.prepare(batch, &chunk.states, chunk.vertices + MAX_LANES);
        let mut block = LightingBlock::new(s);
        for (index, segment) in chunk.segments.iter().enumerate() {
            prefetch_to_read(&chunk.segments, index + 4, 1);
            prefetch_to_read(&chunk.materials, segment.first_materials + 4, 1);
            let end =
                chunk.segments.get(index + 1).map_or(chunk.vertices, |next| next.first_vertex);
            vertex::transform(s, chunk, segment, end, &mut block, &mut clip, batch);
            if let Some(census) = &chunk.states[segment.state].geometry.census {
                census.lock().count_vertices(chunk, segment, end);
            }
        }
        if chunk.states.iter().any(|state| state.fragment().lighting.is_some()) {
            batch.materials.clone_from(&chunk.materials);
        }
        clip.vertices = chunk.vertices;
        clip.all_inside =
            clip.outcodes[..chunk.vertices].iter().fold(0, |all, code| all | code) == 0;
        assemble(s, chunk, &mut clip, batch);
        batch.bin(columns, &mut lists);
        chunk.clear();
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        SCRATCH.try_with(|slot| slot.replace((clip, lists))).ok();
    }
}

#[inline(always)]
fn assemble<S: Lanes>(s: S, chunk: &Chunk, clip: &mut ClipSpace, batch: &mut Batch) {
    for sequences in chunk.sequences.chunk_by(|a, b| a.state == b.state) {
        let (state, first_state) = (&*chunk.states[sequences[0].state], batch.states.len() as u16);
        batch.states.extend(state.fragments.iter().flatten().cloned());
        if let Some(census) = &state.geometry.census {
            let mut counter = Counter { census: &mut census.lock(), state, chunk, clip };
            sequences.iter().for_each(|sequence| sequence.join(chunk, &mut counter));
        }
        let mut setup = Setup::new(state, first_state, clip, batch);
        let kind = |sequence: &Sequence| {
            (sequence.primitive.dimensions(), sequence.members == Members::Stamps)
        };
        for alike in sequences.chunk_by(|a, b| kind(a) == kind(b)) {
            if alike[0].members == Members::Stamps {
                let stamps = alike.iter().flat_map(|sequence| &chunk.stamps[sequence.places()]);
                stamps.for_each(|(vertex, stamp)| setup.stamp(*vertex, stamp));
                continue;
            }
            let plain = setup.plain(alike[0].primitive);
            setup.defers = plain.is_some();
            alike.iter().for_each(|sequence| sequence.join(chunk, &mut setup));
            if let Some(kind) = plain {
                outlined!(s, setup.set_up_waiting(s, kind));
            }
        }
    }
}

impl Sequence {
    fn places(&self) -> Range<usize> {
        self.range.start as usize..self.range.end as usize
    }

    #[inline(never)]
    fn join(&self, chunk: &Chunk, assembler: &mut impl Assembler) {
        let (primitive, count) = (self.primitive, self.range.len());
        match self.members {
            Members::Listed if primitive == Primitive::Quads => {
                for last in (self.range.start + 3..self.range.end).step_by(4) {
                    assembler.polygon(
                        &[last, last - 3, last - 2, last - 1],
                        last,
                        Boundary::Flagged,
                    );
                }
            }
            Members::Vertices | Members::Listed => {
                assembly::join(assembler, primitive, count, |i| self.range.start + i as u32)
            }
            Members::Indices => {
                let indices = &chunk.indices[self.places()];
                assembly::join(assembler, primitive, count, |i| indices[i]);
            }
            Members::Stamps => {}
        }
    }
}
