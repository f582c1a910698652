//! The queue between a context and its framebuffer. It takes state and vertices, and has the
//! workers turn them into pixels.

mod canvas;
mod queue;

use std::sync::Arc;

pub(crate) use canvas::Canvas;
use queue::Queue;
pub(crate) use queue::Target;

use crate::geometry::{
    Attribute, Attributes, Chunk, Draw, DrawState, Primitive, Snapshot, Transform,
};
use crate::lighting::Material;
use crate::simd::Isa;

/// State set here holds for the draws that follow. Pixels change only in `flush`, and when the
/// queue fills, so flush before touching a plane of the target.
pub(crate) struct Renderer {
    queue: Queue,
    chunk: Chunk,
    snapshot: Snapshot,
    /// Whether the chunk's last segment, if it has one, is behind `snapshot`.
    stale: bool,
    primitive: Primitive,
    /// Where the open primitive starts in the chunk.
    first: usize,
    /// The number of vertices in the chunk at which the open primitive is cut in two.
    limit: usize,
    /// Whether a line loop has been cut, so that vertex `first` is there only to close it.
    loop_was_cut: bool,
}

impl Renderer {
    /// `threads` counts the caller's own.
    pub fn new(threads: usize, isa: Isa) -> Self {
        let state = DrawState::new(Default::default(), None, Default::default());
        Self {
            queue: Queue::new(threads, isa),
            chunk: Chunk::default(),
            snapshot: Snapshot {
                state: Arc::new(state),
                transform: Transform::default(),
                materials: Default::default(),
            },
            stale: true,
            primitive: Primitive::Points,
            first: 0,
            limit: 0,
            loop_was_cut: false,
        }
    }

    pub fn set_target(&mut self, target: Target) {
        self.flush();
        self.queue.target = Some(target);
    }

    pub fn set_state(&mut self, state: DrawState) {
        (self.snapshot.state, self.stale) = (Arc::new(state), true);
    }

    pub fn set_transform(&mut self, transform: Transform) {
        (self.snapshot.transform, self.stale) = (transform, true);
    }

    /// For front and back faces. `in_primitive` says that this is between `begin` and `end`.
    pub fn set_materials(&mut self, materials: &[Material; 2], in_primitive: bool) {
        (self.snapshot.materials, self.stale) = (*materials, true);
        if in_primitive {
            self.refresh();
        }
    }

    #[inline]
    fn refresh(&mut self) {
        if std::mem::take(&mut self.stale) {
            self.chunk.start_segment(&self.snapshot);
        }
    }

    #[inline]
    pub fn begin(&mut self, primitive: Primitive) {
        self.refresh();
        (self.primitive, self.first, self.loop_was_cut) = (primitive, self.chunk.vertices(), false);
        self.limit = self.first + Chunk::LONGEST_RUN as usize;
    }

    /// Adds a vertex with the current values, between `begin` and `end`.
    #[inline(always)]
    pub fn vertex(&mut self, position: [f32; 4], current: &Attributes) {
        self.chunk.push(&self.snapshot.state, position, current);
        if self.chunk.vertices() == self.limit {
            self.cut();
        }
    }

    #[inline]
    pub fn end(&mut self) {
        if self.loop_was_cut {
            self.carry_over(Primitive::LineStrip, &[self.chunk.vertices() - 1, self.first]);
            self.chunk.join(Primitive::Lines, 0);
        } else {
            self.chunk.join(self.primitive, self.first);
        }
        self.submit_if_full();
    }

    /// Carries a very long primitive on in a new chunk.
    #[cold]
    fn cut(&mut self) {
        let (primitive, end) = (self.primitive, self.chunk.vertices());
        let start = primitive.returns_to_start().then_some(self.first);
        let shared: Vec<_> =
            start.into_iter().chain(end - primitive.overlap() as usize..end).collect();
        let is_loop = primitive == Primitive::LineLoop;
        self.carry_over(if is_loop { Primitive::LineStrip } else { primitive }, &shared);
        self.refresh();
        (self.first, self.limit, self.loop_was_cut) = (0, Chunk::LONGEST_RUN as usize, is_loop);
    }

    /// Submits the open vertices as `primitive`, and starts the next chunk with those in `shared`.
    #[cold]
    fn carry_over(&mut self, primitive: Primitive, shared: &[usize]) {
        let mut next = self.queue.spare_chunk();
        shared.iter().for_each(|&vertex| next.copy_vertex(&self.chunk, vertex));
        self.chunk.join(primitive, self.first + usize::from(self.loop_was_cut));
        self.submit(next);
    }

    pub fn draw(&mut self, draw: &Draw<'_>, current: &Attributes) {
        for run in draw.runs {
            if run.range.len() <= Chunk::LONGEST_RUN as usize {
                self.refresh();
                self.chunk.append(draw, run.primitive, run.range.clone(), current);
                self.submit_if_full();
            } else if run.primitive.returns_to_start() {
                self.begin(run.primitive);
                let mut values = *current;
                for position in run.range.clone() {
                    for (array, attribute) in draw.arrays.iter().zip(Attribute::ALL) {
                        values[attribute] = array.map_or(current[attribute], |array| {
                            array.element(draw.vertex(position))
                        });
                    }
                    self.vertex(values[Attribute::POSITION], &values);
                }
                self.end();
            } else {
                self.submit(self.queue.spare_chunk());
                self.queue.draw_in_pieces(draw, run, &self.snapshot, current);
            }
        }
    }

    #[inline]
    fn submit_if_full(&mut self) {
        if self.chunk.weight() >= Chunk::FULL {
            self.submit(self.queue.spare_chunk());
        }
    }

    fn submit(&mut self, next: Chunk) {
        self.queue.submit(std::mem::replace(&mut self.chunk, next), true);
        self.stale = true;
    }

    /// Finishes every queued draw, and lets go of its textures. It is cheap when there are none.
    pub fn flush(&mut self) {
        if self.chunk.weight() > 0 {
            self.queue.submit(std::mem::replace(&mut self.chunk, self.queue.spare_chunk()), false);
            self.stale = true;
        }
        self.queue.flush();
    }
}
