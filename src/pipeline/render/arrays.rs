//! Draws from arrays. A short one joins the open chunk. A long one is cut into pieces, which all
//! threads read straight from the program's memory before the call returns.

use std::ops::Range;

use super::Renderer;
use super::queue::{BUDGET, Binned};
use crate::gl::Result;
use crate::pipeline::geometry::{
    Attribute, Attributes, Chunk, Draw, Indices, Primitive, PrimitiveList, Recorded, Recording,
    Run, StagesPass,
};
use crate::workers;

/// Some of the positions of one run of one instance.
struct Part {
    instance: u32,
    primitive: Primitive,
    positions: Range<u32>,
}

impl Renderer {
    /// Only a draw that needs a list of its primitives can fail, for want of memory.
    #[inline]
    pub fn draw(&mut self, draw: &Draw<'_>, current: &Attributes) -> Result {
        if self.current_state.state.needs_arrays
            || draw.runs.iter().any(|run| run.primitive.needs_listing())
        {
            let mut kinds = draw.runs.chunk_by(|a, b| a.primitive == b.primitive);
            return kinds
                .try_for_each(|runs| self.draw_with_stages(&Draw { runs, ..*draw }, current));
        }
        self.draw_vertices(draw, current)
    }

    /// A draw whose runs are all of one primitive.
    fn draw_with_stages(&mut self, draw: &Draw<'_>, current: &Attributes) -> Result {
        let state = self.current_state.state.clone();
        let (recording, is_listed) =
            (state.geometry.recording, draw.runs[0].primitive.needs_listing());
        let mut list = PrimitiveList::default();
        if is_listed || state.has_primitive_stages || recording != Recording::Nothing {
            list = PrimitiveList::of_runs(draw, draw.runs, &state)?;
        }
        if state.has_primitive_stages || recording == Recording::Feedback {
            self.run_stages(draw, &list, current);
        } else if recording == Recording::Count {
            let primitives = list.len() as u64 * u64::from(draw.instances);
            self.record(Recorded { primitives, corners: list.corners, words: Vec::new() });
        }
        match is_listed {
            _ if state.has_primitive_stages || state.geometry.discards => Ok(()),
            true => self.draw_list(draw, &list, current),
            false => self.draw_vertices(draw, current),
        }
    }

    fn record(&mut self, recorded: Recorded) {
        if self.current_state.state.geometry.recording != Recording::Nothing {
            self.recorded.get_or_insert_default().append(recorded);
        }
    }

    /// Draws the points, lines or triangles of a list, from the arrays of `draw`.
    fn draw_list(&mut self, draw: &Draw<'_>, list: &PrimitiveList, current: &Attributes) -> Result {
        let runs = &[Run { primitive: list.primitive(), range: 0..list.indices.len() as u32 }];
        let indices = Some(Indices::of_words(&list.indices));
        self.draw_vertices(&Draw { indices, base_vertex: 0, runs, ..*draw }, current)
    }

    /// Has all threads take a list through the stages, a few pieces each at a time.
    fn run_stages(&mut self, draw: &Draw<'_>, list: &PrimitiveList, current: &Attributes) {
        if list.len() == 0 {
            return;
        }
        self.submit_if_any();
        let length = self.current_state.state.primitives_in_a_piece();
        let starts = |instance| (0..list.len()).step_by(length).map(move |start| (instance, start));
        let mut pieces = (0..draw.instances).flat_map(starts).peekable();
        while pieces.peek().is_some() {
            let (threads, columns, batch_maker) =
                (self.threads(), self.queue.columns(), &self.queue.batch_maker);
            let round: Vec<_> = pieces.by_ref().take(16 * threads).collect();
            let mut results: Vec<(Vec<Binned>, usize, Recorded)> =
                round.iter().map(|_| Default::default()).collect();
            let work = round.into_iter().zip(&mut results);
            workers::for_each(threads, work, |((instance, start), (batches, weight, recorded))| {
                let (isa, state, primitives) =
                    (batch_maker.isa, &self.current_state, start..list.len().min(start + length));
                let pass = StagesPass { isa, state, draw, current, list, primitives, instance };
                *recorded = pass.run(|chunk| {
                    *weight += chunk.weight().max(Chunk::FULL / 4);
                    batches.push(batch_maker.make_batch(chunk, columns));
                });
            });
            for (batches, weight, recorded) in results {
                self.queue.submit_batches(batches, weight);
                self.record(recorded);
            }
        }
    }

    /// A draw that meets nothing between its vertex stage and clipping.
    fn draw_vertices(&mut self, draw: &Draw<'_>, current: &Attributes) -> Result {
        if draw.instances != 1 {
            let length: usize = draw.runs.iter().map(|run| run.range.len()).sum();
            if length == 0 {
                return Ok(());
            }
            if length * draw.instances as usize > Chunk::LONGEST_RUN as usize
                && draw.runs.iter().all(|run| self.can_cut(run))
            {
                self.draw_in_pieces(draw, 0..draw.instances, draw.runs, current);
                return Ok(());
            }
        }
        (0..draw.instances).try_for_each(|instance| self.draw_instance(draw, instance, current))
    }

    /// Whether a run can be drawn as pieces that know nothing of each other.
    fn can_cut(&self, run: &Run) -> bool {
        run.range.len() <= Chunk::LONGEST_RUN as usize
            || !(run.primitive.returns_to_start() || self.is_stippled_strip(run.primitive))
    }

    fn draw_instance(&mut self, draw: &Draw<'_>, instance: u32, current: &Attributes) -> Result {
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
                self.chunk.append_runs(draw, instance, group, current);
                self.submit_if_full();
            } else if run.range.len() <= Chunk::LONGEST_RUN as usize {
                self.refresh();
                self.chunk.append(draw, instance, run.primitive, run.range.clone(), current);
                self.submit_if_full();
            } else if self.can_cut(run) {
                self.draw_in_pieces(draw, instance..instance + 1, group, current);
            } else {
                self.draw_in_order(draw, instance, run, current)?;
            }
        }
        Ok(())
    }

    /// Draws a long run whose every part depends on the one before.
    fn draw_in_order(
        &mut self,
        draw: &Draw<'_>,
        instance: u32,
        run: &Run,
        current: &Attributes,
    ) -> Result {
        let state = &self.current_state.state;
        if state.geometry.program.is_some() {
            // Only arrays give a shader the numbers of vertices.
            let list = PrimitiveList::of_runs(draw, std::slice::from_ref(run), state)?;
            let runs = &[Run { primitive: list.primitive(), range: 0..list.indices.len() as u32 }];
            let indices = Some(Indices::of_words(&list.indices));
            return self.draw_instance(
                &Draw { indices, base_vertex: 0, runs, ..*draw },
                instance,
                current,
            );
        }
        self.begin_in_chunk(run.primitive);
        let mut values = *current;
        for position in run.range.clone() {
            draw.values(draw.vertex(position), instance)
                .for_each(|(attribute, value)| values[attribute] = value);
            self.vertex(values[Attribute::POSITION], &values);
        }
        self.end()
    }

    /// Has all threads process `runs` of these instances, in pieces of about the longest run.
    fn draw_in_pieces(
        &mut self,
        draw: &Draw<'_>,
        instances: Range<u32>,
        runs: &[Run],
        current: &Attributes,
    ) {
        const LENGTH: u32 = Chunk::LONGEST_RUN;
        self.submit_if_any();
        let parts_of = |instance: u32, &Run { primitive, ref range }: &Run| {
            let (end, reach) = (range.end, LENGTH + primitive.overlap());
            let starts = range.clone().step_by(LENGTH as usize);
            starts.map(move |start| Part {
                instance,
                primitive,
                positions: start..end.min(start.saturating_add(reach)),
            })
        };
        let mut parts =
            instances.flat_map(|instance| runs.iter().flat_map(move |run| parts_of(instance, run)));
        let mut next_piece = || {
            let (mut piece, mut length) = (Vec::new(), 0);
            while length < LENGTH as usize / 2
                && let Some(part) = parts.next()
            {
                length += part.positions.len();
                piece.push(part);
            }
            (length > 0).then(|| (piece, Binned::default()))
        };
        let weight = LENGTH as usize / if draw.indices.is_some() { 3 } else { 1 };
        loop {
            let room = (BUDGET - self.queue.weight).div_ceil(weight);
            let mut pieces: Vec<_> = std::iter::from_fn(&mut next_piece).take(room).collect();
            if pieces.is_empty() {
                return;
            }
            let (columns, batch_maker) = (self.queue.columns(), &self.queue.batch_maker);
            workers::for_each(self.threads(), pieces.iter_mut(), |(parts, batch)| {
                let mut chunk = batch_maker.spare_chunk();
                chunk.start_segment(&self.current_state);
                for Part { instance, primitive, positions } in parts.drain(..) {
                    chunk.append(draw, instance, primitive, positions, current);
                }
                *batch = batch_maker.make_batch(&mut chunk, columns);
                batch_maker.take_back(chunk);
            });
            let weight = pieces.len() * weight;
            self.queue.submit_batches(pieces.into_iter().map(|(_, batch)| batch), weight);
        }
    }

    /// How many threads may make batches. Selection and feedback take primitives in order.
    fn threads(&self) -> usize {
        if self.current_state.state.captures() { 1 } else { self.queue.threads }
    }
}
