//! A worker's way through a chunk: vertices, then primitives, then bins.

use std::cell::RefCell;
use std::ops::Range;

use super::assembly::{self, Assembler, Boundary, Waiting};
use super::census::Counter;
use super::chunk::{Chunk, Members, Segment, Sequence};
use super::clip::ClipSpace;
use super::programmable::{place_vertices, shade_vertices};
use super::records::Records;
use super::setup::Setup;
use super::{Attribute, Primitive, vertex};
use crate::pipeline::lighting::LightingBlock;
use crate::pipeline::program::ShaderCore;
use crate::pipeline::raster::Batch;
use crate::simd::{Isa, Kernel, Lanes, MAX_LANES, outlined, prefetch_to_read};

/// Makes a batch of a chunk.
pub(crate) struct GeometryPass<'a> {
    pub chunk: &'a mut Chunk,
    pub batch: &'a mut Batch,
    /// The width of the framebuffer in tiles.
    pub columns: usize,
    /// The level that it runs at.
    pub isa: Isa,
}

/// A thread's working storage.
#[derive(Default)]
struct Scratch {
    clip: ClipSpace,
    /// For `Batch::bin`.
    lists: Vec<Vec<u32>>,
    /// For a vertex shader, and for its outputs.
    shader: Option<Box<(ShaderCore, Records)>>,
}

thread_local! {
    static SCRATCH: RefCell<Scratch> = RefCell::default();
}

impl Kernel for GeometryPass<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let Self { chunk, batch, columns, isa } = self;
        let Scratch { mut clip, mut lists, mut shader } =
            SCRATCH.try_with(RefCell::take).unwrap_or_default();
        chunk.make_spare_room();
        // The last vector of a segment writes past its last vertex too.
        clip.prepare(batch, &chunk.states, chunk.vertices + MAX_LANES);
        let mut block = LightingBlock::new(s);
        for (index, segment) in chunk.segments.iter().enumerate() {
            prefetch_to_read(&chunk.segments, index + 4, 1);
            prefetch_to_read(&chunk.materials, segment.first_materials + 4, 1);
            let end =
                chunk.segments.get(index + 1).map_or(chunk.vertices, |next| next.first_vertex);
            let state = &*chunk.states[segment.state];
            if state.geometry.program.is_some() {
                let (core, out) = &mut **shader.get_or_insert_default();
                let range = segment.first_vertex..end;
                let records =
                    chunk.shade(isa, segment, range.len(), core, out, &mut clip.edge_flags);
                if !range.is_empty() {
                    outlined!(s, place_vertices(s, state, records, range, &mut clip, batch));
                }
                continue;
            }
            vertex::transform(s, chunk, segment, end, &mut block, &mut clip, batch);
            if let Some(census) = &state.geometry.census {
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
        batch.layer = chunk.layer;
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        SCRATCH.try_with(|slot| slot.replace(Scratch { clip, lists, shader })).ok();
    }
}

impl Chunk {
    /// The shaded form of the `count` vertices of a segment with a program, which is `out` unless
    /// they came shaded. It also sets their edge flags.
    fn shade<'a>(
        &'a self,
        isa: Isa,
        segment: &Segment,
        count: usize,
        core: &mut ShaderCore,
        out: &'a mut Records,
        edge_flags: &mut [u32],
    ) -> &'a Records {
        let (state, slots) = (&self.states[segment.state], &self.slots[segment.first_slot..]);
        let edge_flags = &mut edge_flags[segment.first_vertex..][..count];
        if self.shaded.len() > 0 {
            edge_flags.fill(1);
            return &self.shaded;
        }
        if let Some(slot) = state.slot(Attribute::EDGE_FLAG) {
            let given = slots[slot..].iter().step_by(state.stride());
            edge_flags.iter_mut().zip(given).for_each(|(to, flag)| *to = flag[0].to_bits());
        }
        shade_vertices(isa, state, slots, count, core, out);
        out
    }
}

#[inline(always)]
fn assemble<S: Lanes>(s: S, chunk: &Chunk, clip: &mut ClipSpace, batch: &mut Batch) {
    let mut carried_stipple = chunk.carried_stipple;
    for sequences in chunk.sequences.chunk_by(|a, b| a.state == b.state) {
        let (state, first_state) = (&*chunk.states[sequences[0].state], batch.states.len() as u16);
        batch.states.extend(state.fragments.iter().flatten().cloned());
        if let Some(census) = &state.geometry.census {
            let mut counter = Counter { census: &mut census.lock(), state, chunk, clip };
            sequences.iter().for_each(|sequence| sequence.join(chunk, &mut counter));
        }
        let mut setup = Setup::new(state, first_state, clip, batch);
        setup.carried_stipple = carried_stipple.take();
        let kind = |sequence: &Sequence| {
            (sequence.primitive.corners(), sequence.members == Members::WindowRects)
        };
        for alike in sequences.chunk_by(|a, b| kind(a) == kind(b)) {
            if alike[0].members == Members::WindowRects {
                let window_rects =
                    alike.iter().flat_map(|sequence| &chunk.window_rects[sequence.places()]);
                window_rects
                    .for_each(|(vertex, window_rect)| setup.window_rect(*vertex, window_rect));
                continue;
            }
            let plain = setup.plain(alike[0].primitive);
            setup.defers = plain.is_some();
            alike.iter().for_each(|sequence| sequence.join(chunk, &mut setup));
            if let Some(kind) = plain {
                outlined!(s, setup.set_up_waiting(s, kind));
            }
        }
        batch.stipple_counter = setup.stipple_counter;
    }
}

impl Assembler for Setup<'_> {
    #[inline(always)]
    fn provoking_first(&self) -> bool {
        self.geometry.provoking_first
    }

    #[inline(always)]
    fn point(&mut self, vertex: u32) {
        if self.defers {
            return self.clip.waiting.push([vertex; 4]);
        }
        self.emit_point(vertex, self.inherited(vertex, 0));
    }

    #[inline(always)]
    fn line(&mut self, from: u32, to: u32, restart: bool) {
        self.draw_line(from, to, restart);
    }

    #[inline(always)]
    fn polygon(&mut self, vertices: &[u32], provoking: u32, boundary: Boundary) {
        self.draw_polygon(vertices, provoking, boundary);
    }

    #[inline(always)]
    fn triangle_list(&mut self) -> Option<&mut Vec<Waiting>> {
        (self.defers && self.plain_polygons).then_some(&mut self.clip.waiting)
    }
}

impl Sequence {
    fn places(&self) -> Range<usize> {
        self.range.start as usize..self.range.end as usize
    }

    #[inline(never)]
    pub(super) fn join(&self, chunk: &Chunk, assembler: &mut impl Assembler) {
        let (primitive, count) = (self.primitive, self.range.len());
        // With flat inputs both halves of a quad hold its last vertex, as transform feedback's do.
        let splits_at_last = || {
            let geometry = &chunk.states[self.state].geometry;
            self.members == Members::Listed
                || !geometry.provoking_first && geometry.has_flat_inputs()
        };
        match self.members {
            Members::Vertices | Members::Listed
                if primitive == Primitive::Quads && splits_at_last() =>
            {
                for last in (self.range.start + 3..self.range.end).step_by(4) {
                    let provoking = if assembler.provoking_first() { last - 3 } else { last };
                    assembler.polygon(
                        &[last, last - 3, last - 2, last - 1],
                        provoking,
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
            Members::WindowRects => {}
        }
    }
}
