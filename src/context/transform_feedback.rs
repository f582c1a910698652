//! Transform feedback (§2.16): the buffers that vertices are recorded in, and how full they are.

use std::ops::Range;

use super::buffers::Buffer;
use super::names::Object;
use super::query_objects::QueryTarget;
use super::{Context, Dirty, Error, Result};
use crate::gl::{accept, require};
use crate::pipeline::geometry::Primitive;

/// A buffer that is being recorded in.
struct Stream {
    buffer: Object<Buffer>,
    /// The bytes of the bound range that are still to be written.
    free: Range<usize>,
    /// Which of each vertex's words go to it.
    words: Range<usize>,
}

impl Stream {
    /// A buffer that has shrunk has less room, and one that is mapped has none.
    fn room_in_vertices(&self) -> usize {
        let buffer = self.buffer.lock();
        let end = buffer.check_unmapped().map_or(0, |()| self.free.end.min(buffer.size()));
        end.saturating_sub(self.free.start) / (4 * self.words.len())
    }

    fn append<'a>(&mut self, vertices: impl Iterator<Item = &'a [u32]>) -> Result {
        let mut buffer = self.buffer.lock();
        let bytes = buffer.contents_mut()?;
        for vertex in vertices {
            let own: &[u8] = bytemuck::cast_slice(&vertex[self.words.clone()]);
            bytes[self.free.start..][..own.len()].copy_from_slice(own);
            self.free.start += own.len();
        }
        Ok(())
    }
}

/// The state between `glBeginTransformFeedback` and `glEndTransformFeedback`.
pub(super) struct ActiveFeedback {
    primitive: Primitive,
    streams: Vec<Stream>,
    words_per_vertex: usize,
}

impl ActiveFeedback {
    /// Writes as many whole primitives as every buffer has room for, and returns their number.
    fn record(&mut self, vertices_per_primitive: usize, words: &[u32]) -> Result<usize> {
        let vertices = words.chunks_exact(self.words_per_vertex);
        let room =
            self.streams.iter().map(Stream::room_in_vertices).fold(vertices.len(), usize::min);
        let primitives = room / vertices_per_primitive;
        if primitives > 0 {
            let vertices = vertices.take(primitives * vertices_per_primitive);
            self.streams.iter_mut().try_for_each(|stream| stream.append(vertices.clone()))?;
        }
        Ok(primitives)
    }
}

impl Context {
    /// Points, lines or triangles, while transform feedback is active.
    #[inline]
    pub(super) fn feedback_mode(&self) -> Option<Primitive> {
        self.transform_feedback.as_ref().map(|feedback| feedback.primitive)
    }

    pub fn begin_transform_feedback(&mut self, primitive: Primitive) -> Result {
        use Primitive::*;
        accept(matches!(primitive, Points | Lines | Triangles), primitive as u32)?;
        self.command(Dirty::STATE, move |gl| {
            require(gl.transform_feedback.is_none(), "transform feedback is active already")?;
            let stages = gl.current_stages().filter(|it| !it.linked.feedback.varyings.is_empty());
            let stages = stages.ok_or(Error::InvalidOperation(
                "the program in use needs glTransformFeedbackVaryings before it is linked",
            ))?;
            let layout = &stages.linked.feedback;
            let mut lengths: Vec<_> = layout.varyings.iter().map(|it| it.columns.len()).collect();
            if !layout.separate {
                lengths = vec![lengths.iter().sum()];
            }
            let (mut streams, mut words_per_vertex) = (Vec::new(), 0);
            for (length, range) in lengths.into_iter().zip(&gl.buffers.feedback_ranges) {
                let buffer = range.buffer.clone().ok_or(Error::InvalidOperation(
                    "each binding point that is recorded in needs a buffer: see glBindBufferBase",
                ))?;
                let free = range.within(buffer.lock().size());
                streams.push(Stream {
                    buffer,
                    free,
                    words: words_per_vertex..words_per_vertex + length,
                });
                words_per_vertex += length;
            }
            gl.transform_feedback = Some(ActiveFeedback { primitive, streams, words_per_vertex });
            Ok(())
        })
    }

    pub fn end_transform_feedback(&mut self) -> Result {
        self.command(Dirty::STATE, |gl| {
            require(gl.transform_feedback.take().is_some(), "transform feedback must be active")
        })
    }

    /// Takes what a draw has generated. While transform feedback is active, `words` has all the
    /// recorded columns of each vertex, in order.
    pub(super) fn record_primitives(
        &mut self,
        generated: u64,
        vertices_per_primitive: usize,
        words: &[u32],
    ) {
        self.queries.add(QueryTarget::PrimitivesGenerated, generated);
        if let Some(feedback) = self.transform_feedback.as_mut().filter(|_| !words.is_empty()) {
            let written = feedback.record(vertices_per_primitive, words);
            self.queries.add(QueryTarget::PrimitivesWritten, written.unwrap_or(0) as u64);
            self.report(written.map(drop));
        }
    }
}
