//! The queue between a context and its framebuffer. It takes state and vertices, and has the
//! workers turn them into pixels.

mod arrays;
mod blur;
mod canvas;
mod immediate;
mod queue;
mod recorded;
mod resolve;
mod target;
mod tiles;

use std::sync::Arc;

pub(crate) use blur::blur;
pub(crate) use canvas::Canvas;
use immediate::OpenPrimitive;
use queue::Queue;
pub(crate) use recorded::{Batches, Fill, Purpose, RecordedFrame, SharedFrame, Step};
pub(crate) use resolve::{resolve, resolve_with_tent};
pub(crate) use target::{Layer, Target};

use crate::config::Cpu;
use crate::pipeline::geometry::{
    Attributes, Chunk, CurrentState, DrawState, Recorded, Transform, WindowRect,
};
use crate::pipeline::lighting::Material;

/// State set here holds for the draws that follow. Pixels change only in `flush`, and when the
/// queue fills, so flush before touching a plane of the target.
pub(crate) struct Renderer {
    queue: Queue,
    chunk: Chunk,
    current_state: CurrentState,
    /// Whether the chunk's last segment, if it has one, is behind `current_state`.
    stale: bool,
    open: OpenPrimitive,
    /// What the draws since `take_recorded` have recorded.
    recorded: Option<Recorded>,
    /// What `hold` has counted since the last flush.
    held: usize,
}

impl Renderer {
    pub fn new(cpu: Cpu) -> Self {
        Self {
            queue: Queue::new(cpu),
            chunk: Chunk::default(),
            current_state: CurrentState {
                state: Arc::new(DrawState::none()),
                transform: Transform::default(),
                materials: Default::default(),
            },
            stale: true,
            open: OpenPrimitive::default(),
            recorded: None,
            held: 0,
        }
    }

    pub fn set_target(&mut self, target: Target) {
        self.flush();
        self.queue.set_target(target);
    }

    pub fn target(&self) -> &Target {
        self.queue.target()
    }

    /// Flush before and after a state that captures primitives.
    pub fn set_state(&mut self, state: Arc<DrawState>) {
        (self.current_state.state, self.stale) = (state, true);
    }

    pub fn state(&self) -> &DrawState {
        &self.current_state.state
    }

    /// What has been recorded for transform feedback and its queries since this was last called.
    #[inline]
    pub fn take_recorded(&mut self) -> Option<Recorded> {
        self.recorded.take_if(|_| true)
    }

    pub fn set_transform(&mut self, transform: Transform) {
        (self.current_state.transform, self.stale) = (transform, true);
    }

    /// For front and back faces. `in_primitive` says that this is between `begin` and `end`.
    pub fn set_materials(&mut self, materials: &[Material; 2], in_primitive: bool) {
        // Some programs set a material for each vertex, and each segment costs a whole vector.
        let old = &self.current_state.materials;
        self.stale |= !(0..2).all(|side| materials[side].has_highlights_of(&old[side]));
        let state = &self.current_state.state;
        if !self.stale && (state.is_lit() || state.geometry.is_recorded) {
            self.chunk.recolor(materials);
        }
        self.current_state.materials = *materials;
        if in_primitive && self.stale {
            self.chunk.drop_empty_segment();
            self.refresh();
        }
    }

    #[inline]
    fn refresh(&mut self) {
        if std::mem::take(&mut self.stale) {
            self.chunk.start_segment(&self.current_state);
        }
    }

    /// Draws a rectangle of the window, whose fragments have these values.
    pub fn draw_window_rect(&mut self, rect: WindowRect, values: &Attributes) {
        self.refresh();
        self.chunk.window_rect(&self.current_state.state, rect, values);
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
        self.submit(self.queue.batch_maker.spare_chunk());
    }

    fn submit_if_any(&mut self) {
        if self.chunk.weight() > 0 {
            self.submit_alone();
        }
    }

    fn submit(&mut self, next: Chunk) {
        self.queue
            .submit(std::mem::replace(&mut self.chunk, next), !self.current_state.state.captures());
        self.stale = true;
    }

    /// Notes that queued draws keep this many bytes of images alive, and flushes if that is a lot.
    pub fn hold(&mut self, bytes: usize) {
        const MOST: usize = 32 << 20;
        self.held += bytes;
        if let Some(frame) = &self.target().recording {
            frame.lock().spend(bytes);
        }
        if self.held > MOST {
            self.flush();
        }
    }

    /// Finishes every queued draw, and lets go of its textures. It is cheap when there are none.
    pub fn flush(&mut self) {
        if self.chunk.weight() > 0 {
            self.queue.submit(
                std::mem::replace(&mut self.chunk, self.queue.batch_maker.spare_chunk()),
                false,
            );
            self.stale = true;
        }
        self.queue.flush();
        self.held = 0;
    }
}
