//! The vertices between `glBegin` and `glEnd`, which go straight into the open chunk.

use super::Renderer;
use crate::gl::{Result, room_for_deferred};
use crate::pipeline::geometry::{Array, Attribute, Attributes, Chunk, Draw, Primitive, Run};
use crate::simd::StandardFloatMode;

/// The primitive that has begun and not ended.
pub(super) struct OpenPrimitive {
    primitive: Primitive,
    /// Where it starts in the chunk.
    first: usize,
    /// The vertex of the chunk after which it is cut in two.
    last: usize,
    progress: Progress,
    /// Its vertices, as the state lays them out, while they are being collected.
    collected: Vec<[f32; 4]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    InChunk,
    /// It is a line loop that has been cut, so that vertex `first` is there only to close it.
    CutLoop,
    /// Its vertices are being collected, to be drawn as arrays.
    Collecting,
}

impl Default for OpenPrimitive {
    fn default() -> Self {
        let (primitive, progress) = (Primitive::Points, Progress::InChunk);
        Self { primitive, first: 0, last: 0, progress, collected: Vec::new() }
    }
}

impl Renderer {
    #[inline]
    pub fn begin(&mut self, primitive: Primitive) {
        self.begin_in_chunk(primitive);
        if self.current_state.state.needs_arrays || primitive.needs_listing() {
            (self.open.last, self.open.progress) = (0, Progress::Collecting);
        }
    }

    #[inline]
    pub(super) fn begin_in_chunk(&mut self, primitive: Primitive) {
        self.refresh();
        let (open, first) = (&mut self.open, self.chunk.vertices());
        (open.primitive, open.progress) = (primitive, Progress::InChunk);
        (open.first, open.last) = (first, first + Chunk::LONGEST_RUN as usize - 1);
    }

    /// Adds a vertex with the current values, between `begin` and `end`.
    #[inline(always)]
    pub fn vertex(&mut self, position @ [x, y, z, w]: [f32; 4], current: &Attributes) {
        if !(self.chunk.vertices() < self.open.last && self.chunk.push_quickly(position, current)) {
            self.any_vertex(x, y, z, w, current);
        }
    }

    /// The numbers come apart, in registers, so that the usual path needs no stack.
    #[inline(never)]
    fn any_vertex(&mut self, x: f32, y: f32, z: f32, w: f32, current: &Attributes) {
        if self.open.progress == Progress::Collecting {
            let (collected, layout) = (&mut self.open.collected, &self.current_state.state.layout);
            let has_room = collected.capacity() - collected.len() > layout.len();
            if has_room || room_for_deferred(2 * size_of_val(&collected[..])) {
                collected.push([x, y, z, w]);
                collected.extend(layout.iter().map(|&attribute| current[attribute]));
            }
            return;
        }
        self.chunk.push(&self.current_state.state, [x, y, z, w], current);
        if self.chunk.vertices() > self.open.last {
            self.cut();
        }
    }

    #[inline]
    pub fn end(&mut self) -> Result {
        match self.open.progress {
            Progress::InChunk => self.chunk.join(self.open.primitive, self.open.first),
            Progress::CutLoop => self.close_cut_loop(),
            Progress::Collecting => return self.draw_collected(),
        }
        self.submit_if_full();
        Ok(())
    }

    #[cold]
    fn draw_collected(&mut self) -> Result {
        // `glEnd` does no arithmetic on its usual path, and so has left the program's mode in force.
        let _mode = StandardFloatMode::enter();
        let (values, state) =
            (std::mem::take(&mut self.open.collected), self.current_state.state.clone());
        let (slots, mut arrays) = (1 + state.layout.len(), [None; Attribute::COUNT]);
        for (slot, attribute) in [Attribute::POSITION].iter().chain(&state.layout).enumerate() {
            arrays[attribute.index()] = Some(Array::interleaved(&values, slot, slots));
        }
        let runs =
            [Run { primitive: self.open.primitive, range: 0..(values.len() / slots) as u32 }];
        self.draw(&Draw::new(arrays, None, &runs), &Attributes::default())
    }

    #[cold]
    fn close_cut_loop(&mut self) {
        self.carry_over(Primitive::LineStrip, &[self.chunk.vertices() - 1, self.open.first]);
        self.chunk.join(Primitive::Lines, 0);
    }

    /// Carries a very long primitive on in a new chunk.
    #[cold]
    fn cut(&mut self) {
        let (primitive, end) = (self.open.primitive, self.chunk.vertices());
        let start = primitive.returns_to_start().then_some(self.open.first);
        let shared: Vec<_> =
            start.into_iter().chain(end - primitive.overlap() as usize..end).collect();
        let is_loop = primitive == Primitive::LineLoop;
        self.carry_over(if is_loop { Primitive::LineStrip } else { primitive }, &shared);
        self.refresh();
        (self.open.first, self.open.last) = (0, Chunk::LONGEST_RUN as usize - 1);
        if is_loop {
            self.open.progress = Progress::CutLoop;
        }
    }

    /// Whether the stipple runs on from each line of a primitive to the next.
    pub(super) fn is_stippled_strip(&self, primitive: Primitive) -> bool {
        primitive == Primitive::LineStrip
            && self.current_state.state.geometry.line.stipple.is_some()
    }

    /// Submits the open vertices as `primitive`, and starts the next chunk with those in `shared`.
    #[cold]
    fn carry_over(&mut self, primitive: Primitive, shared: &[usize]) {
        let mut next = self.queue.batch_maker.spare_chunk();
        shared.iter().for_each(|&vertex| next.copy_vertex(&self.chunk, vertex));
        let skipped = usize::from(self.open.progress == Progress::CutLoop);
        self.chunk.join(primitive, self.open.first + skipped);
        if !self.is_stippled_strip(primitive) {
            return self.submit(next);
        }
        // Only set-up knows how far the stipple has run, so this cannot wait for a worker.
        let (mut chunk, weight) = (std::mem::replace(&mut self.chunk, next), Chunk::LONGEST_RUN);
        let binned = self.queue.batch_maker.make_batch(&mut chunk, self.queue.columns());
        (self.chunk.carried_stipple, self.stale) = (Some(binned.batch.stipple_counter), true);
        self.queue.batch_maker.take_back(chunk);
        self.queue.submit_batches([binned], weight as usize);
    }
}
