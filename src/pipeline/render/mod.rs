//! The queue between a context and its framebuffer. It takes state and vertices, and has the
//! workers turn them into pixels.

mod canvas;
mod queue;
mod resolve;
mod target;

use std::sync::Arc;

pub(crate) use canvas::Canvas;
use queue::Queue;
pub(crate) use resolve::{resolve, resolve_with_tent};
pub(crate) use target::{Layer, Target};

use crate::config::Cpu;
use crate::pipeline::geometry::{
    Attribute, Attributes, Chunk, CurrentState, Draw, DrawState, Primitive, Run, Transform,
    WindowRect,
};
use crate::pipeline::lighting::Material;

/// State set here holds for the draws that follow. Pixels change only in `flush`, and when the
/// queue fills, so flush before touching a plane of the target.
pub(crate) struct Renderer {
    queue: Queue,
    chunk: Chunk,
    snapshot: CurrentState,
    /// Whether the chunk's last segment, if it has one, is behind `snapshot`.
    stale: bool,
    primitive: Primitive,
    /// Where the open primitive starts in the chunk.
    first: usize,
    /// The vertex of the chunk after which the open primitive is cut in two.
    last: usize,
    /// Whether a line loop has been cut, so that vertex `first` is there only to close it.
    loop_was_cut: bool,
    /// What `hold` has counted since the last flush.
    held: usize,
}

impl Renderer {
    pub fn new(Cpu { threads, isa }: Cpu) -> Self {
        Self {
            queue: Queue::new(threads, isa),
            chunk: Chunk::default(),
            snapshot: CurrentState {
                state: Arc::new(DrawState::none()),
                transform: Transform::default(),
                materials: Default::default(),
            },
            stale: true,
            primitive: Primitive::Points,
            first: 0,
            last: 0,
            loop_was_cut: false,
            held: 0,
        }
    }

    pub fn set_target(&mut self, target: Target) {
        self.flush();
        self.queue.target = target;
    }

    pub fn target(&self) -> &Target {
        &self.queue.target
    }

    /// Flush before and after a state that captures primitives.
    pub fn set_state(&mut self, state: Arc<DrawState>) {
        (self.snapshot.state, self.stale) = (state, true);
    }

    pub fn set_transform(&mut self, transform: Transform) {
        (self.snapshot.transform, self.stale) = (transform, true);
    }

    /// For front and back faces. `in_primitive` says that this is between `begin` and `end`.
    pub fn set_materials(&mut self, materials: &[Material; 2], in_primitive: bool) {
        // Some programs set a material for each vertex, and each segment costs a whole vector.
        let old = &self.snapshot.materials;
        self.stale |= !(0..2).all(|side| materials[side].has_highlights_of(&old[side]));
        if !self.stale && self.snapshot.state.is_lit() {
            self.chunk.recolor(materials);
        }
        self.snapshot.materials = *materials;
        if in_primitive && self.stale {
            self.chunk.drop_empty_segment();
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
        self.last = self.first + Chunk::LONGEST_RUN as usize - 1;
    }

    /// Adds a vertex with the current values, between `begin` and `end`.
    #[inline(always)]
    pub fn vertex(&mut self, position @ [x, y, z, w]: [f32; 4], current: &Attributes) {
        if !(self.chunk.vertices() < self.last && self.chunk.push_quickly(position, current)) {
            self.any_vertex(x, y, z, w, current);
        }
    }

    /// The numbers come apart, in registers, so that the usual path needs no stack.
    #[inline(never)]
    fn any_vertex(&mut self, x: f32, y: f32, z: f32, w: f32, current: &Attributes) {
        self.chunk.push(&self.snapshot.state, [x, y, z, w], current);
        if self.chunk.vertices() > self.last {
            self.cut();
        }
    }

    #[inline]
    pub fn end(&mut self) {
        if self.loop_was_cut {
            self.close_cut_loop();
        } else {
            self.chunk.join(self.primitive, self.first);
        }
        self.submit_if_full();
    }

    #[cold]
    fn close_cut_loop(&mut self) {
        self.carry_over(Primitive::LineStrip, &[self.chunk.vertices() - 1, self.first]);
        self.chunk.join(Primitive::Lines, 0);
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
        (self.first, self.last, self.loop_was_cut) = (0, Chunk::LONGEST_RUN as usize - 1, is_loop);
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
        let mut rest = draw.runs;
        while let Some(run) = rest.first() {
            let follows = |pair: &&[Run]| {
                draw.indices.is_none()
                    && pair[0].range.end == pair[1].range.start
                    && (pair[1].range.end - run.range.start) as usize <= Chunk::FULL
            };
            let group;
            (group, rest) = rest.split_at(1 + rest.windows(2).take_while(follows).count());
            if group.len() > 1 {
                self.refresh();
                self.chunk.append_runs(draw, group, current);
                self.submit_if_full();
            } else if run.range.len() <= Chunk::LONGEST_RUN as usize {
                self.refresh();
                self.chunk.append(draw, run.primitive, run.range.clone(), current);
                self.submit_if_full();
            } else if run.primitive.returns_to_start() {
                self.begin(run.primitive);
                let mut values = *current;
                for position in run.range.clone() {
                    draw.values(draw.vertex(position), 0)
                        .for_each(|(attribute, value)| values[attribute] = value);
                    self.vertex(values[Attribute::POSITION], &values);
                }
                self.end();
            } else {
                self.submit_alone();
                self.queue.draw_in_pieces(draw, run, &self.snapshot, current);
            }
        }
    }

    /// Draws a rectangle of the window, whose fragments have these values.
    pub fn stamp(&mut self, stamp: WindowRect, values: &Attributes) {
        self.refresh();
        self.chunk.stamp(&self.snapshot.state, stamp, values);
        self.submit_if_full();
    }

    #[inline]
    fn submit_if_full(&mut self) {
        if self.chunk.weight() >= Chunk::FULL {
            self.submit_alone();
        }
    }

    #[inline(never)]
    fn submit_alone(&mut self) {
        self.submit(self.queue.spare_chunk());
    }

    fn submit(&mut self, next: Chunk) {
        self.queue
            .submit(std::mem::replace(&mut self.chunk, next), !self.snapshot.state.captures());
        self.stale = true;
    }

    /// Notes that queued draws keep this many bytes of images alive, and flushes if that is a lot.
    pub fn hold(&mut self, bytes: usize) {
        const MOST: usize = 32 << 20;
        self.held += bytes;
        if self.held > MOST {
            self.flush();
        }
    }

    /// Finishes every queued draw, and lets go of its textures. It is cheap when there are none.
    pub fn flush(&mut self) {
        if self.chunk.weight() > 0 {
            self.queue.submit(std::mem::replace(&mut self.chunk, self.queue.spare_chunk()), false);
            self.stale = true;
        }
        self.queue.flush();
        self.held = 0;
    }
}
