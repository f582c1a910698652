//! Primitives that stand alone, as geometry and tessellation shaders and transform feedback take
//! them (§2.6.1, §2.15).

use std::ops::Range;

use super::assembly::{Assembler, Boundary, join};
use super::{Draw, DrawState, Primitive, Recording, Run};
use crate::gl::{Result, room_for};

/// Primitives with the same number of vertices each. The provoking vertex is the first or the last,
/// as the convention says, and triangles keep their winding.
#[derive(Default)]
pub(crate) struct PrimitiveList {
    /// The vertices in a primitive.
    pub corners: usize,
    pub indices: Vec<u32>,
    /// The `gl_PrimitiveID` of each. The triangles of a quad or a polygon share theirs.
    pub ids: Vec<u32>,
}

impl PrimitiveList {
    /// The primitives of some `runs` of a draw, which are all of one kind. Adjacent vertices are left
    /// out unless there is a geometry shader to read them.
    pub fn of_runs(draw: &Draw<'_>, runs: &[Run], state: &DrawState) -> Result<Self> {
        let (is_rasterized, state) = (
            state.has_primitive_stages || state.geometry.recording != Recording::Feedback,
            &state.geometry,
        );
        room_for(runs.iter().map(|run| run.range.len()).sum::<usize>().saturating_mul(32))?;
        let keeps_adjacent =
            state.program.as_ref().is_some_and(|it| it.linked().geometry.is_some());
        let (mut list, mut next_id) = (Self::default(), 0);
        for Run { primitive, range } in runs {
            let before = list.indices.len();
            list.corners = match primitive {
                Primitive::Patches => state.patches.vertices,
                _ if primitive.has_adjacency() && keeps_adjacent => 2 * primitive.corners(),
                _ => primitive.corners(),
            };
            if *primitive == Primitive::Patches {
                list.indices
                    .extend(range.start..range.end - range.len() as u32 % list.corners as u32);
            } else if primitive.has_adjacency() {
                list.add_adjacent(*primitive, range.clone(), state.provoking_first, keeps_adjacent);
            } else {
                let (indices, provoking_first) = (&mut list.indices, state.provoking_first);
                let splits_as_drawn = !is_rasterized && !state.flat && !state.has_flat_inputs();
                let lister = &mut Lister { indices, provoking_first, splits_as_drawn };
                join(lister, *primitive, range.len(), |i| range.start + i as u32);
            }
            // The runs of a draw with indices are what primitive restart leaves, and count on.
            let first_id = if draw.indices.is_some() { next_id } else { 0 };
            let count = ((list.indices.len() - before) / list.corners) as u32;
            let shared = match primitive {
                Primitive::Quads | Primitive::QuadStrip => 2,
                Primitive::Polygon => count.max(1),
                _ => 1,
            };
            list.ids.extend((0..count).map(|number| first_id + number / shared));
            next_id = first_id + count / shared;
        }
        list.indices.iter_mut().for_each(|index| *index = draw.vertex(*index));
        Ok(list)
    }

    pub fn len(&self) -> usize {
        self.ids.len()
    }

    pub fn get(&self, primitive: usize) -> &[u32] {
        &self.indices[primitive * self.corners..][..self.corners]
    }

    /// What draws it, if it has neither patches nor adjacent vertices.
    pub fn primitive(&self) -> Primitive {
        match self.corners {
            1 => Primitive::Points,
            2 => Primitive::Lines,
            _ => Primitive::Triangles,
        }
    }

    pub(super) fn reset(&mut self, corners: usize) {
        self.corners = corners;
        self.indices.clear();
        self.ids.clear();
    }

    /// Gives this id to the primitives that have none yet.
    pub(super) fn identify(&mut self, id: u32) {
        self.ids.resize(self.indices.len() / self.corners, id);
    }

    /// Adds the indices of the primitives that a sequence of `vertices` makes.
    pub(super) fn add(
        &mut self,
        primitive: Primitive,
        vertices: Range<u32>,
        provoking_first: bool,
    ) {
        let lister =
            &mut Lister { indices: &mut self.indices, provoking_first, splits_as_drawn: false };
        join(lister, primitive, vertices.len(), |i| vertices.start + i as u32);
    }

    /// Tables 2.4 and 2.12. The vertices of a triangle alternate with those adjacent to it.
    fn add_adjacent(
        &mut self,
        primitive: Primitive,
        vertices: Range<u32>,
        first: bool,
        keeps: bool,
    ) {
        let (start, count) = (vertices.start, vertices.len() as u32);
        let mut add = |all: &[u32], own: &[usize]| match keeps {
            true => self.indices.extend(all.iter().map(|i| start + i)),
            false => self.indices.extend(own.iter().map(|&i| start + all[i])),
        };
        match primitive {
            Primitive::LinesAdjacency | Primitive::LineStripAdjacency => {
                let step = if primitive == Primitive::LinesAdjacency { 4 } else { 1 };
                (3..count).step_by(step).for_each(|i| add(&[i - 3, i - 2, i - 1, i], &[1, 2]));
            }
            Primitive::TrianglesAdjacency => {
                (0..count / 6).for_each(|i| add(&[0, 1, 2, 3, 4, 5].map(|j| 6 * i + j), &[0, 2, 4]))
            }
            _ => {
                let triangles = (count / 2).saturating_sub(2);
                for (i, a) in (0..triangles).map(|i| (i, 2 * i)) {
                    let before = if i == 0 { 1 } else { a - 2 };
                    let after = if i + 1 == triangles { a + 5 } else { a + 6 };
                    let all = match (i % 2, first) {
                        (0, _) => [a, before, a + 2, after, a + 4, a + 3],
                        (_, false) => [a + 2, before, a, a + 3, a + 4, after],
                        (_, true) => [a, a + 3, a + 4, after, a + 2, before],
                    };
                    add(&all, &[0, 2, 4]);
                }
            }
        }
    }
}

struct Lister<'a> {
    indices: &'a mut Vec<u32>,
    provoking_first: bool,
    /// Whether a quad or a polygon is cut along the diagonals that the rasterizer takes, so that what
    /// feedback records draws the same picture. Its triangles may then lack its provoking vertex.
    splits_as_drawn: bool,
}

impl Assembler for Lister<'_> {
    fn provoking_first(&self) -> bool {
        self.provoking_first
    }

    fn point(&mut self, vertex: u32) {
        self.indices.push(vertex);
    }

    fn line(&mut self, from: u32, to: u32, _: bool) {
        self.indices.extend([from, to]);
    }

    /// A fan round the provoking vertex, so that each triangle has it.
    fn polygon(&mut self, vertices: &[u32], provoking: u32, _: Boundary) {
        let provoking =
            if self.splits_as_drawn && vertices.len() > 3 { vertices[0] } else { provoking };
        let hub = vertices.iter().position(|&vertex| vertex == provoking).unwrap_or(0);
        let (before, after) = vertices.split_at(hub);
        let mut rim = after[1..].iter().chain(before).copied();
        let Some(mut last) = rim.next() else { return };
        for next in rim {
            let last = std::mem::replace(&mut last, next);
            self.indices.extend(match self.provoking_first {
                true => [provoking, last, next],
                false => [last, next, provoking],
            });
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_strip_keeps_its_winding_and_its_provoking_vertices() {
        for (first, expected) in [(false, [0, 1, 2, 2, 1, 3]), (true, [0, 1, 2, 1, 3, 2])] {
            let mut list = PrimitiveList::default();
            list.add(Primitive::TriangleStrip, 0..4, first);
            assert_eq!(list.indices, expected);
        }
    }

    #[test]
    fn a_strip_with_adjacency_follows_the_table() {
        let mut list = PrimitiveList::default();
        list.add_adjacent(Primitive::TriangleStripAdjacency, 1..11, false, true);
        assert_eq!(list.indices, [1, 2, 3, 7, 5, 4, 5, 1, 3, 6, 7, 9, 5, 3, 7, 10, 9, 8]);
    }
}
