//! A few thousand vertices with their state: the unit of geometry that a worker takes on.

use std::num::NonZeroU8;
use std::ops::Range;
use std::sync::Arc;

use super::programmable::SystemValue;
use super::records::Records;
use super::{Attribute, Attributes, Draw, DrawState, Primitive, Run, Transform, WindowRect};
use crate::pipeline::lighting::Material;
use crate::simd::{MAX_LANES, prefetch_to_write};

/// The state that the next vertex gets.
#[derive(Clone)]
pub(crate) struct CurrentState {
    pub state: Arc<DrawState>,
    pub transform: Transform,
    pub materials: [Material; 2],
}

/// Vertices that share their state, but for the colours of their materials. One may begin in the
/// middle of a primitive.
pub(super) struct Segment {
    pub state: usize,
    pub transform: Transform,
    /// Its place in `Chunk::materials`, where others may follow that have the same highlights.
    pub first_materials: usize,
    pub first_vertex: usize,
    pub first_slot: usize,
}

/// Vertices to be joined up.
pub(super) struct Sequence {
    pub primitive: Primitive,
    pub state: usize,
    pub range: Range<u32>,
    pub members: Members,
}

/// What the range of a sequence counts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Members {
    Vertices,
    /// Vertices of a display list, whose quads Mesa splits along the other diagonal.
    Listed,
    Indices,
    WindowRects,
}

#[derive(Default)]
pub(crate) struct Chunk {
    /// For each vertex, its position and the attributes in its state's layout. Those from `used` on
    /// are stale.
    pub(super) slots: Vec<[f32; 4]>,
    used: usize,
    pub(super) vertices: usize,
    pub(super) indices: Vec<u32>,
    pub(super) states: Vec<Arc<DrawState>>,
    pub(super) segments: Vec<Segment>,
    /// For front and back faces, of the vertices from each of these on.
    pub(super) materials: Vec<(u32, [Material; 2])>,
    pub(super) sequences: Vec<Sequence>,
    pub(super) window_rects: Vec<(u32, WindowRect)>,
    /// Its vertices, in place of `slots`, if they have been through all of a program's stages.
    pub(super) shaded: Records,
    /// The layer of the framebuffer that it is drawn on.
    pub(super) layer: usize,
    /// Where the line stipple stands, if it begins with the rest of a strip that was cut.
    pub carried_stipple: Option<i32>,
    /// The layout of the last state, padded, and its stride, if that is at most 4.
    short_layout: Option<([Attribute; 3], NonZeroU8)>,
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
        self.vertices + self.indices.len() / 4 + (self.segments.len() + self.materials.len()) * 2
    }

    /// Gives the vertices that follow this state.
    pub fn start_segment(&mut self, CurrentState { state, transform, materials }: &CurrentState) {
        if !self.states.last().is_some_and(|last| Arc::ptr_eq(last, state)) {
            self.states.push(state.clone());
            let padded =
                [0, 1, 2].map(|i| state.layout.get(i).copied().unwrap_or(Attribute::POSITION));
            let stride = NonZeroU8::new(state.stride() as u8).filter(|stride| stride.get() <= 4);
            self.short_layout = stride.map(|stride| (padded, stride));
        }
        prefetch_to_write(&self.segments, self.segments.len() + 8, 1);
        self.segments.push(Segment {
            state: self.states.len() - 1,
            transform: *transform,
            first_materials: self.materials.len(),
            first_vertex: self.vertices,
            first_slot: self.used,
        });
        self.add_materials(materials);
    }

    #[inline]
    fn add_materials(&mut self, materials: &[Material; 2]) {
        prefetch_to_write(&self.materials, self.materials.len() + 8, 1);
        self.materials.push((self.vertices as u32, *materials));
    }

    /// Gives the vertices that follow other colours of material, in the same segment.
    pub fn recolor(&mut self, materials: &[Material; 2]) {
        match self.materials.last_mut() {
            Some((first, last)) if *first as usize == self.vertices => *last = *materials,
            _ => self.add_materials(materials),
        }
    }

    /// Forgets the last segment, if it has no vertices. Another must be started.
    pub fn drop_empty_segment(&mut self) {
        if let Some(empty) = self.segments.pop_if(|last| last.first_vertex == self.vertices) {
            self.materials.truncate(empty.first_materials);
        }
    }

    /// The last vector of a segment reads past its last vertex.
    pub(super) fn make_spare_room(&mut self) {
        let length = self.used + MAX_LANES * (Attribute::COUNT + 1);
        self.slots.resize(length.max(self.slots.len()), [0.0; 4]);
    }

    /// The slots of `count` new vertices.
    fn add_vertices(&mut self, count: usize, stride: usize) -> &mut [[f32; 4]] {
        let start = self.used;
        (self.used, self.vertices) = (start + count * stride, self.vertices + count);
        self.make_spare_room();
        &mut self.slots[start..self.used]
    }

    pub fn push(&mut self, state: &DrawState, position: [f32; 4], current: &Attributes) {
        let slots = self.add_vertices(1, state.stride());
        slots[0] = position;
        slots[1..].iter_mut().zip(&state.layout).for_each(|(to, &from)| *to = current[from]);
    }

    /// Like `push`, for the state of the last segment, but it neither loops nor allocates. It
    /// returns false if it would have to.
    #[inline(always)]
    pub fn push_quickly(&mut self, position: [f32; 4], current: &Attributes) -> bool {
        let room = self.slots.get_mut(self.used..).and_then(|rest| rest.first_chunk_mut::<4>());
        let (Some(slots), Some((layout, stride))) = (room, self.short_layout) else {
            return false;
        };
        prefetch_to_write(slots, 128, 4);
        slots[0] = position;
        for i in 0..3 {
            slots[i + 1] = current[layout[i]];
        }
        (self.used, self.vertices) = (self.used + usize::from(stride.get()), self.vertices + 1);
        true
    }

    /// A vertex's segment, and its slots.
    pub(super) fn vertex(&self, index: usize) -> (&Segment, &[[f32; 4]]) {
        let segment = &self.segments
            [self.segments.partition_point(|segment| segment.first_vertex <= index) - 1];
        let stride = self.states[segment.state].stride();
        (
            segment,
            &self.slots[segment.first_slot + (index - segment.first_vertex) * stride..][..stride],
        )
    }

    /// Copies vertex `index` of `from`, with its state.
    pub fn copy_vertex(&mut self, from: &Self, index: usize) {
        let (&Segment { state, transform, .. }, slots) = from.vertex(index);
        let next = from.materials.partition_point(|(first, _)| *first as usize <= index);
        let materials = from.materials[next - 1].1;
        self.start_segment(&CurrentState {
            state: from.states[state].clone(),
            transform,
            materials,
        });
        self.add_vertices(1, slots.len()).copy_from_slice(slots);
    }

    /// Joins up the vertices from `first` on.
    #[inline]
    pub fn join(&mut self, primitive: Primitive, first: usize) {
        self.add_sequence(primitive, first as u32..self.vertices as u32, Members::Vertices);
    }

    /// Adds a rectangle of the window, whose fragments have these values.
    pub fn window_rect(&mut self, state: &DrawState, window_rect: WindowRect, values: &Attributes) {
        let place = self.window_rects.len() as u32;
        self.window_rects.push((self.vertices as u32, window_rect));
        self.push(state, [0.0, 0.0, 0.0, 1.0], values);
        self.add_sequence(Primitive::Points, place..place + 1, Members::WindowRects);
    }

    #[inline]
    fn add_sequence(&mut self, primitive: Primitive, range: Range<u32>, members: Members) {
        let state = self.states.len() - 1;
        match self.sequences.last_mut() {
            Some(last)
                if (last.primitive, last.state, last.members, last.range.end)
                    == (primitive, state, members, range.start)
                    && primitive.can_extend(last.range.end - last.range.start) =>
            {
                last.range.end = range.end;
            }
            _ => self.start_sequence(primitive, range, members),
        }
    }

    #[inline(never)]
    fn start_sequence(&mut self, primitive: Primitive, range: Range<u32>, members: Members) {
        prefetch_to_write(&self.sequences, self.sequences.len() + 16, 1);
        self.sequences.push(Sequence { primitive, state: self.states.len() - 1, range, members });
    }

    /// Fills an empty chunk with `count` shaded vertices of `stride` slots, for the caller to write.
    pub(super) fn start_shaded(
        &mut self,
        state: &CurrentState,
        layer: usize,
        stride: usize,
        count: usize,
    ) -> &mut [[f32; 4]] {
        self.start_segment(state);
        (self.layer, self.vertices) = (layer, count);
        self.shaded.reset(stride);
        self.shaded.add(count)
    }

    pub(super) fn join_shaded(&mut self, primitive: Primitive, indices: impl Iterator<Item = u32>) {
        self.indices.extend(indices);
        self.add_sequence(primitive, 0..self.indices.len() as u32, Members::Indices);
    }

    /// Adds the vertices at `positions` of an instance of `draw`, and joins them up.
    pub fn append(
        &mut self,
        draw: &Draw<'_>,
        instance: u32,
        primitive: Primitive,
        positions: Range<u32>,
        current: &Attributes,
    ) {
        let first = self.vertices;
        let Some(indices) = draw.indices else {
            self.fetch(draw, instance, positions, current);
            return self.add_sequence(
                primitive,
                first as u32..self.vertices as u32,
                Members::of(draw),
            );
        };
        let mut all = std::mem::take(&mut self.indices);
        let start = all.len();
        indices.append_to(&mut all, positions, draw.base_vertex);
        let added = &mut all[start..];
        let (low, high) =
            added.iter().fold((u32::MAX, 0), |(low, high), &i| (low.min(i), high.max(i)));
        if low <= high && high < u32::MAX && ((high - low) as usize) < added.len() {
            // The indices lie close together, so each vertex among them is processed just once.
            self.fetch(draw, instance, low..high + 1, current);
            added.iter_mut().for_each(|index| *index = *index - low + first as u32);
            self.add_sequence(primitive, start as u32..all.len() as u32, Members::Indices);
        } else if added.len() > 64 && self.states[self.states.len() - 1].geometry.program.is_some()
        {
            self.fetch(draw, instance, renumber(added, first as u32).into_iter(), current);
            self.add_sequence(primitive, start as u32..all.len() as u32, Members::Indices);
        } else {
            self.fetch(draw, instance, added.iter().copied(), current);
            all.truncate(start);
            self.join(primitive, first);
        }
        self.indices = all;
    }

    /// Adds runs of vertices, each of which starts where the one before it ends.
    pub fn append_runs(
        &mut self,
        draw: &Draw<'_>,
        instance: u32,
        runs: &[Run],
        current: &Attributes,
    ) {
        let (start, end, first) =
            (runs[0].range.start, runs[runs.len() - 1].range.end, self.vertices as u32);
        self.fetch(draw, instance, start..end, current);
        for Run { primitive, range } in runs {
            self.add_sequence(
                *primitive,
                range.start - start + first..range.end - start + first,
                Members::of(draw),
            );
        }
    }

    fn fetch(
        &mut self,
        draw: &Draw<'_>,
        instance: u32,
        vertices: impl ExactSizeIterator<Item = u32> + Clone,
        current: &Attributes,
    ) {
        let (start, stride) = (self.used, self.states[self.states.len() - 1].stride());
        self.add_vertices(vertices.len(), stride);
        let DrawState { layout, system_values, .. } = &*self.states[self.states.len() - 1];
        for (slot, &attribute) in [Attribute::POSITION].iter().chain(layout).enumerate() {
            let out = self.slots.get_mut(start + slot..self.used).unwrap_or_default();
            match &draw.arrays[attribute.index()] {
                Some(array) => array.fetch(vertices.clone(), instance, out, stride),
                None => out.iter_mut().step_by(stride).for_each(|to| *to = current[attribute]),
            }
        }
        for (slot, value) in (1 + layout.len()..).zip(system_values) {
            let out = self.slots.get_mut(start + slot..self.used).unwrap_or_default();
            for (to, vertex) in out.iter_mut().step_by(stride).zip(vertices.clone()) {
                to[0] =
                    f32::from_bits(if *value == SystemValue::VertexId { vertex } else { instance });
            }
        }
    }

    pub fn clear(&mut self) {
        (self.used, self.vertices, self.layer, self.carried_stipple) = (0, 0, 0, None);
        self.shaded.reset(0);
        self.indices.clear();
        self.states.clear();
        self.segments.clear();
        self.materials.clear();
        self.sequences.clear();
        self.window_rects.clear();
    }
}

/// Numbers the vertices that scattered `indices` name from `first` on, and gives their old numbers.
/// As in a GPU's post-transform cache, one that was named lately keeps the number it got then.
fn renumber(indices: &mut [u32], first: u32) -> Vec<u32> {
    let (mut cache, mut vertices) = ([u16::MAX; 2048], Vec::new());
    for index in indices {
        let entry = &mut cache[*index as usize % 2048];
        if vertices.get(usize::from(*entry)) != Some(index) {
            *entry = vertices.len() as u16;
            vertices.push(*index);
        }
        *index = first + u32::from(*entry);
    }
    vertices
}

impl Members {
    fn of(draw: &Draw<'_>) -> Self {
        if draw.listed { Self::Listed } else { Self::Vertices }
    }
}
