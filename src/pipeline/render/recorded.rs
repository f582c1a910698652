//! A frame as it was submitted, to be drawn again with a change. The ray tracer and the diagnosis
//! both read it.
//!
//! Nothing is copied to record it: the queue hands over its chunks when it has made batches of
//! them, where it would otherwise reuse them. They still hold vertices in object space, with their
//! matrices, materials and state.

use std::collections::HashMap;
use std::sync::Arc;

use parking_lot::Mutex;

use super::tiles::TileScheduler;
use super::{Layer, Target};
use crate::config::Cpu;
use crate::gl::room_for;
use crate::pipeline::geometry::{Chunk, DrawState, GeometryPass};
use crate::pipeline::raster::Batch;
use crate::pixels::{Rect, SharedPlane, TILE_SIZE};
use crate::workers;

pub(crate) type SharedFrame = Arc<Mutex<RecordedFrame>>;

/// A clear that came after the frame's first draw. Each buffer has its value, and the bits that take it.
#[derive(Clone, Copy)]
pub(crate) struct Fill {
    pub rect: Rect,
    pub color: Option<[u32; 2]>,
    pub depth: Option<[u32; 2]>,
    pub stencil: Option<[u32; 2]>,
}

pub(crate) enum Step {
    Draw(Box<Chunk>),
    Clear(Fill),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Purpose {
    /// It begins only with a draw that rays may meet. So a flat drawing that is flushed point by
    /// point and never cleared does not pile up.
    Tracing,
    /// It has every draw.
    Diagnosis,
}

/// What has been drawn on one colour buffer of a window since it was last cleared.
pub(crate) struct RecordedFrame {
    purpose: Purpose,
    /// A copy of the buffers as they were before the first draw.
    start: Option<Target>,
    steps: Vec<Step>,
    /// How many more bytes it may hold, or `None` once it has had to leave a step out.
    room: Option<usize>,
    /// Whether ray tracing can make any difference to it.
    pub has_traced_draws: bool,
}

/// The batches that a frame's chunks have become, in order.
pub(crate) struct Batches(pub Vec<Batch>);

impl RecordedFrame {
    /// It may hold `room` bytes.
    pub fn new(purpose: Purpose, room: usize) -> Self {
        Self { purpose, start: None, steps: Vec::new(), room: Some(room), has_traced_draws: false }
    }

    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    pub fn chunks(&self) -> impl Iterator<Item = &Chunk> {
        self.steps.iter().filter_map(|step| match step {
            Step::Draw(chunk) => Some(&**chunk),
            Step::Clear(_) => None,
        })
    }

    /// Whether it has every step. One that outgrew its room has only the first.
    pub fn is_whole(&self) -> bool {
        self.room.is_some()
    }

    /// Whether it can go on in `target`, which then has the buffers that it began with.
    pub fn suits(&self, target: &Target) -> bool {
        let shape = |it: &Target| (it.size, it.first().colors.len(), it.first().planes().count());
        self.start.as_ref().is_none_or(|start| shape(start) == shape(target))
    }

    /// Takes so many bytes of its room, for a step or for an image that one holds on to.
    pub(super) fn spend(&mut self, bytes: usize) -> bool {
        self.room = self.room.and_then(|room| room.checked_sub(bytes));
        self.room = self.room.filter(|_| room_for(bytes).is_ok());
        self.is_whole()
    }

    /// Adds the chunks that are about to be drawn on `target`.
    pub(super) fn add_draws(&mut self, target: &Target, chunks: Vec<Chunk>) {
        let has_begun = self.start.is_some() || self.purpose == Purpose::Diagnosis;
        if !has_begun && !chunks.iter().any(Chunk::may_meet_rays) {
            return;
        }
        for chunk in chunks {
            self.has_traced_draws = self.has_traced_draws || chunk.sends_rays();
            if self.spend(chunk.bytes()) {
                self.start.get_or_insert_with(|| target.copy());
                self.steps.push(Step::Draw(Box::new(chunk)));
            }
        }
    }

    pub fn add_clear(&mut self, fill: Fill) {
        if self.start.is_some() && self.spend(size_of::<Step>()) {
            self.steps.push(Step::Clear(fill));
        }
    }

    /// A copy of the buffers as they were before the first draw. `None` if there has been none.
    pub fn start(&self) -> Option<Target> {
        self.start.as_ref().map(Target::copy)
    }

    /// Takes every chunk through the geometry stage again. `revise` gives the state to use, from
    /// the place of a chunk among the frame's and from a state of that chunk.
    pub fn make_batches(
        &mut self,
        Cpu { threads, isa }: Cpu,
        mut revise: impl FnMut(usize, &Arc<DrawState>) -> Arc<DrawState>,
    ) -> Batches {
        let columns = self.start.as_ref().map_or(0, |start| start.size[0].div_ceil(TILE_SIZE));
        let chunks = self.steps.iter_mut().filter_map(|step| match step {
            Step::Draw(chunk) => Some(&mut **chunk),
            Step::Clear(_) => None,
        });
        let mut jobs: Vec<_> = (chunks.enumerate())
            .map(|(place, chunk)| {
                let states: Vec<_> = chunk.states().iter().map(|it| revise(place, it)).collect();
                (chunk, states, Batch::default())
            })
            .collect();
        workers::for_each(threads, jobs.iter_mut(), |(chunk, states, batch)| {
            chunk.swap_states(states);
            isa.run(GeometryPass { chunk, batch, columns, isa });
            chunk.swap_states(states);
        });
        Batches(jobs.into_iter().map(|(.., batch)| batch).collect())
    }

    /// Draws what `make_batches` gave, in buffers of its own, and returns their colours.
    pub fn draw(&self, cpu: Cpu, Batches(batches): &Batches) -> Option<SharedPlane> {
        let (target, mut tiles, mut rest) = (self.start()?, TileScheduler::default(), &batches[..]);
        for steps in self.steps.chunk_by(|a, b| matches!([a, b], [Step::Draw(_), Step::Draw(_)])) {
            match &steps[0] {
                Step::Draw(_) => tiles.draw(cpu, &target, rest.split_off(..steps.len())?),
                Step::Clear(fill) => fill.apply(target.first()),
            }
        }
        target.first().colors.first().cloned()
    }

    /// Draws it again, with the state that `revise` makes of each of its own.
    pub fn redraw(
        &mut self,
        cpu: Cpu,
        mut revise: impl FnMut(&DrawState) -> DrawState,
    ) -> Option<SharedPlane> {
        let mut revised = HashMap::new();
        let batches = self.make_batches(cpu, |_, state| {
            revised.entry(Arc::as_ptr(state)).or_insert_with(|| Arc::new(revise(state))).clone()
        });
        self.draw(cpu, &batches)
    }
}

impl Fill {
    fn apply(&self, Layer { colors, depth, stencil }: &Layer) {
        let buffers = [
            (&colors[..], self.color),
            (depth.as_slice(), self.depth),
            (stencil.as_slice(), self.stencil),
        ];
        for (planes, word) in buffers {
            let Some([value, bits]) = word else { continue };
            planes.iter().for_each(|plane| plane.lock().fill(self.rect, value, bits));
        }
    }
}
