//! A few thousand vertices with their state: the unit of geometry that a worker takes on.

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use super::setup::Setup;
use super::vertex::{self, ClipSpace};
use super::{Attribute, Attributes, Draw, DrawState, Primitive, Transform, assembly};
use crate::lighting::Material;
use crate::raster::Batch;
use crate::simd::{Kernel, Lanes, MAX_LANES};

/// The state that the next vertex gets.
#[derive(Clone)]
pub(crate) struct Snapshot {
    pub state: Arc<DrawState>,
    pub transform: Transform,
    pub materials: [Material; 2],
}

/// Vertices that share their state. One may begin in the middle of a primitive.
pub(super) struct Segment {
    pub state: usize,
    pub transform: Transform,
    pub materials: [Material; 2],
    pub first_vertex: usize,
    pub first_slot: usize,
}

/// Vertices to be joined up.
pub(super) struct Sequence {
    pub primitive: Primitive,
    pub state: usize,
    /// Numbers of vertices or, if `indexed`, positions in the chunk's indices.
    pub range: Range<u32>,
    pub indexed: bool,
}

#[derive(Default)]
pub(crate) struct Chunk {
    /// For each vertex, its position and the attributes in its state's layout.
    pub(super) slots: Vec<[f32; 4]>,
    pub(super) vertices: usize,
    pub(super) indices: Vec<u32>,
    pub(super) states: Vec<Arc<DrawState>>,
    pub(super) segments: Vec<Segment>,
    pub(super) sequences: Vec<Sequence>,
}

impl Chunk {
    /// A chunk is handed on at about this weight, so that it stays in L2.
    pub const FULL: usize = 2048;
    /// The most positions of one run that may go into a chunk. A multiple of 2, 3 and 4.
    pub const LONGEST_RUN: u32 = 12288;

    pub fn vertices(&self) -> usize {
        self.vertices
    }

    /// A measure of the work and the memory in it.
    pub fn weight(&self) -> usize {
        self.vertices + self.indices.len() / 4 + self.segments.len() * 4
    }

    /// Gives the vertices that follow this state.
    pub fn start_segment(&mut self, Snapshot { state, transform, materials }: &Snapshot) {
        if !self.states.last().is_some_and(|last| Arc::ptr_eq(last, state)) {
            self.states.push(state.clone());
        }
        self.segments.push(Segment {
            state: self.states.len() - 1,
            transform: *transform,
            materials: *materials,
            first_vertex: self.vertices,
            first_slot: self.slots.len(),
        });
    }

    #[inline(always)]
    pub fn push(&mut self, state: &DrawState, position: [f32; 4], current: &Attributes) {
        self.slots.push(position);
        self.slots.extend(state.layout.iter().map(|&attribute| current[attribute]));
        self.vertices += 1;
    }

    /// Copies vertex `index` of `from`, with its state.
    pub fn copy_vertex(&mut self, from: &Self, index: usize) {
        let segment = &from.segments
            [from.segments.partition_point(|segment| segment.first_vertex <= index) - 1];
        let state = &from.states[segment.state];
        self.start_segment(&Snapshot {
            state: state.clone(),
            transform: segment.transform,
            materials: segment.materials,
        });
        let start = segment.first_slot + (index - segment.first_vertex) * state.stride();
        self.slots.extend_from_slice(&from.slots[start..][..state.stride()]);
        self.vertices += 1;
    }

    /// Joins up the vertices from `first` on.
    #[inline]
    pub fn join(&mut self, primitive: Primitive, first: usize) {
        self.add_sequence(primitive, first as u32..self.vertices as u32, false);
    }

    #[inline]
    fn add_sequence(&mut self, primitive: Primitive, range: Range<u32>, indexed: bool) {
        let state = self.states.len() - 1;
        match self.sequences.last_mut() {
            Some(last)
                if (last.primitive, last.state, last.indexed, last.range.end)
                    == (primitive, state, indexed, range.start)
                    && primitive.can_extend(last.range.end - last.range.start) =>
            {
                last.range.end = range.end;
            }
            _ => self.sequences.push(Sequence { primitive, state, range, indexed }),
        }
    }

    /// Adds the vertices at `positions` of `draw`, and joins them up.
    pub fn append(
        &mut self,
        draw: &Draw<'_>,
        primitive: Primitive,
        positions: Range<u32>,
        current: &Attributes,
    ) {
        let first = self.vertices;
        let Some(indices) = draw.indices else {
            self.fetch(draw, positions, current);
            return self.join(primitive, first);
        };
        let mut all = std::mem::take(&mut self.indices);
        let start = all.len();
        indices.append_to(&mut all, positions);
        let added = &mut all[start..];
        let (low, high) =
            added.iter().fold((u32::MAX, 0), |(low, high), &i| (low.min(i), high.max(i)));
        if low <= high && high < u32::MAX && ((high - low) as usize) < added.len() {
            // The indices lie close together, so each vertex among them is processed just once.
            self.fetch(draw, low..high + 1, current);
            added.iter_mut().for_each(|index| *index = *index - low + first as u32);
            self.add_sequence(primitive, start as u32..all.len() as u32, true);
        } else {
            self.fetch(draw, added.iter().copied(), current);
            all.truncate(start);
            self.join(primitive, first);
        }
        self.indices = all;
    }

    fn fetch(
        &mut self,
        draw: &Draw<'_>,
        vertices: impl ExactSizeIterator<Item = u32> + Clone,
        current: &Attributes,
    ) {
        let state = &self.states[self.states.len() - 1];
        let (start, stride) = (self.slots.len(), state.stride());
        self.vertices += vertices.len();
        self.slots.resize(start + vertices.len() * stride, [0.0; 4]);
        for (slot, &attribute) in [Attribute::POSITION].iter().chain(&state.layout).enumerate() {
            let out = self.slots.get_mut(start + slot..).unwrap_or_default();
            match &draw.arrays[attribute.index()] {
                Some(array) => array.fetch(vertices.clone(), out, stride),
                None => out.iter_mut().step_by(stride).for_each(|to| *to = current[attribute]),
            }
        }
    }

    fn clear(&mut self) {
        self.slots.clear();
        self.vertices = 0;
        self.indices.clear();
        self.states.clear();
        self.segments.clear();
        self.sequences.clear();
    }
}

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
        // The last vector of a segment reads, and writes, past its last vertex.
        chunk.slots.resize(chunk.slots.len() + MAX_LANES * Attribute::ALL.len(), [0.0; 4]);
        clip.make_room(batch, chunk.vertices + MAX_LANES);
        for (index, segment) in chunk.segments.iter().enumerate() {
            let end =
                chunk.segments.get(index + 1).map_or(chunk.vertices, |next| next.first_vertex);
            vertex::transform(s, chunk, segment, end, &mut clip, batch);
        }
        clip.vertices = chunk.vertices;
        assemble(chunk, &mut clip, batch);
        batch.bin(columns, &mut lists);
        chunk.clear();
        // A thread that is exiting has nowhere to keep the storage, and drops it.
        SCRATCH.try_with(|slot| slot.replace((clip, lists))).ok();
    }
}

fn assemble(chunk: &Chunk, clip: &mut ClipSpace, batch: &mut Batch) {
    batch.states.extend(chunk.states.iter().map(|state| state.fragment.clone()));
    for Sequence { primitive, state, range, indexed } in &chunk.sequences {
        let mut setup = Setup::new(&chunk.states[*state], *state as u16, clip, batch);
        if *indexed {
            let indices = &chunk.indices[range.start as usize..range.end as usize];
            assembly::join(&mut setup, *primitive, indices.len(), |i| indices[i]);
        } else {
            assembly::join(&mut setup, *primitive, range.len(), |i| range.start + i as u32);
        }
    }
}
