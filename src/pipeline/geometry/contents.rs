//! What a chunk holds, for those who read a recorded frame.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec4;

use super::assembly::{Assembler, Boundary};
use super::{Chunk, DrawState, Transform};
use crate::pipeline::lighting::{Material, Optics};

/// Vertices of a chunk that share their state, their matrices and their materials.
pub(crate) struct VertexSpan<'a> {
    pub vertices: Range<usize>,
    pub state: &'a Arc<DrawState>,
    pub transform: &'a Transform,
    pub materials: &'a [Material; 2],
}

impl Chunk {
    pub fn states(&self) -> &[Arc<DrawState>] {
        &self.states
    }

    /// Exchanges its states for as many others, which must lay vertices out alike.
    pub fn swap_states(&mut self, states: &mut Vec<Arc<DrawState>>) {
        std::mem::swap(&mut self.states, states);
    }

    /// Roughly the memory that it holds, with its states.
    pub fn bytes(&self) -> usize {
        fn of<T>(values: &Vec<T>) -> usize {
            values.capacity() * size_of::<T>()
        }
        let vertices = of(&self.slots) + of(&self.indices) + self.shaded.bytes();
        let states = of(&self.segments) + of(&self.materials) + of(&self.sequences);
        size_of::<Self>() + vertices + states + self.states.len() * 2 * size_of::<DrawState>()
    }

    /// The states that it has polygons of, with ray tracing on.
    fn traced_states(&self) -> impl Iterator<Item = &DrawState> {
        let polygons = self.sequences.iter().filter(|it| it.primitive.corners() == 3);
        polygons.map(|it| &*self.states[it.state]).filter(|it| it.geometry.traced_against.is_some())
    }

    /// Whether any of its polygons may be a solid or a backdrop of a traced scene.
    pub fn may_meet_rays(&self) -> bool {
        let has_perspective =
            self.segments.iter().any(|it| it.transform.projection.row(3) != Vec4::W);
        self.traced_states()
            .any(|it| has_perspective || it.is_lit() || it.fragment().depth.is_some())
    }

    /// Whether any of its polygons may need shadow rays, or reflect or refract.
    pub fn sends_rays(&self) -> bool {
        let has_optics =
            self.materials.iter().any(|(_, [front, _])| front.optics != Optics::OPAQUE);
        self.traced_states().any(|state| has_optics || state.is_lit())
    }

    /// Its spans, in order. None is empty.
    pub fn spans(&self) -> impl Iterator<Item = VertexSpan<'_>> {
        let spans = self.materials.iter().enumerate().map(|(place, (first, materials))| {
            let end = self.materials.get(place + 1).map_or(self.vertices, |next| next.0 as usize);
            let next = self.segments.partition_point(|it| it.first_materials <= place);
            let segment = &self.segments[next - 1];
            let (state, transform) = (&self.states[segment.state], &segment.transform);
            VertexSpan { vertices: *first as usize..end, state, transform, materials }
        });
        spans.filter(|span| !span.vertices.is_empty())
    }

    /// Gives `take` the corners and the provoking vertex of each triangle of its polygons.
    pub fn for_each_triangle(&self, mut take: impl FnMut([u32; 3], u32)) {
        for sequence in self.sequences.iter().filter(|it| it.primitive.corners() == 3) {
            let provoking_first = self.states[sequence.state].geometry.provoking_first;
            sequence.join(self, &mut Triangulator { provoking_first, take: &mut take });
        }
    }
}

struct Triangulator<F> {
    provoking_first: bool,
    take: F,
}

impl<F: FnMut([u32; 3], u32)> Assembler for Triangulator<F> {
    fn provoking_first(&self) -> bool {
        self.provoking_first
    }

    #[inline(always)]
    fn polygon(&mut self, vertices: &[u32], provoking: u32, _: Boundary) {
        for pair in vertices[1..].windows(2) {
            (self.take)([vertices[0], pair[0], pair[1]], provoking);
        }
    }
}
