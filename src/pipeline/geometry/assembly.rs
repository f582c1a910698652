//! Joins sequences of vertices into points, lines and polygons (§2.6.1).

use super::Primitive;

impl Primitive {
    /// Whether more of these primitives can follow `count` vertices in the same sequence.
    #[inline]
    pub(crate) fn can_extend(self, count: u32) -> bool {
        match self {
            Self::Points => true,
            Self::Lines => count.is_multiple_of(2),
            Self::Triangles => count.is_multiple_of(3),
            Self::Quads => count.is_multiple_of(4),
            _ => false,
        }
    }

    /// 1 for points, 2 for lines and 3 for polygons, which become triangles.
    pub(crate) fn corners(self) -> usize {
        match self {
            Self::Points => 1,
            Self::Lines | Self::LineLoop | Self::LineStrip => 2,
            Self::LinesAdjacency | Self::LineStripAdjacency => 2,
            _ => 3,
        }
    }

    pub(crate) fn is_removed_from_core(self) -> bool {
        matches!(self, Self::Quads | Self::QuadStrip | Self::Polygon)
    }

    pub(crate) fn has_adjacency(self) -> bool {
        self.needs_listing() && self != Self::Patches
    }

    /// Whether it is drawn only by way of a `PrimitiveList`.
    #[inline]
    pub(crate) fn needs_listing(self) -> bool {
        self as u32 > Self::Polygon as u32
    }

    /// Whether every part of the primitive needs its first vertex.
    pub(crate) fn returns_to_start(self) -> bool {
        matches!(self, Self::LineLoop | Self::TriangleFan | Self::Polygon)
    }

    /// How many of its last vertices a sequence that is cut in two shares with the second part.
    pub(crate) fn overlap(self) -> u32 {
        match self {
            Self::Points | Self::Lines | Self::Triangles | Self::Quads => 0,
            Self::LineStrip | Self::LineLoop | Self::TriangleFan | Self::Polygon => 1,
            _ => 2,
        }
    }
}

/// A primitive that waits to be set up in lanes: its vertices, where a line has its depth offset for
/// the third, and then its provoking vertex with any flags above it.
pub(super) type Waiting = [u32; 4];

/// What is known of the edges of a polygon.
#[derive(Clone, Copy)]
pub(super) enum Boundary {
    /// It stands alone, and its vertices' edge flags count.
    Flagged,
    /// It is a part of a strip or a fan, and shares the edges whose bits are set.
    Shared(u8),
}

/// What takes the primitives.
pub(super) trait Assembler {
    /// Whether the first vertex of a primitive provokes it, and not the last (table 2.12).
    fn provoking_first(&self) -> bool {
        false
    }

    fn point(&mut self, _vertex: u32) {}

    /// `restart` says that the stipple begins again here.
    fn line(&mut self, _from: u32, _to: u32, _restart: bool) {}

    fn polygon(&mut self, vertices: &[u32], provoking: u32, boundary: Boundary);

    /// The list that it would add the triangles of filled polygons to, if that is all it would do.
    fn triangle_list(&mut self) -> Option<&mut Vec<Waiting>> {
        None
    }
}

impl Assembler for Vec<[u32; 3]> {
    fn polygon(&mut self, vertices: &[u32], _: u32, _: Boundary) {
        self.extend(vertices[1..].windows(2).map(|pair| [vertices[0], pair[0], pair[1]]));
    }
}

/// The triangles that a sequence of so many vertices makes.
pub(crate) fn triangulate(primitive: Primitive, count: usize) -> Vec<[u32; 3]> {
    let mut triangles = Vec::new();
    join(&mut triangles, primitive, count, |i| i as u32);
    triangles
}

/// Joins up the sequence `v(0)` to `v(count - 1)`, unless it `needs_listing`. The specification leaves the diagonal of a quad
/// open; this is the one that Mesa takes for a smooth quad that needs no clipping.
#[inline]
pub(super) fn join(
    setup: &mut impl Assembler,
    primitive: Primitive,
    count: usize,
    v: impl Fn(usize) -> u32,
) {
    let first = setup.provoking_first();
    // The provoking vertex of a primitive that ends at `i` and begins so many vertices before.
    let provoking = |i: usize, before: usize| v(if first { i - before } else { i });
    match primitive {
        Primitive::Points => (0..count).for_each(|i| setup.point(v(i))),
        Primitive::Lines => (1..count).step_by(2).for_each(|i| setup.line(v(i - 1), v(i), true)),
        Primitive::LineStrip | Primitive::LineLoop => {
            (1..count).for_each(|i| setup.line(v(i - 1), v(i), i == 1));
            if primitive == Primitive::LineLoop && count > 1 {
                setup.line(v(count - 1), v(0), false);
            }
        }
        Primitive::Triangles => {
            let all = (0..count / 3).map(|i| [v(3 * i), v(3 * i + 1), v(3 * i + 2)]);
            match setup.triangle_list() {
                Some(list) if first => list.extend(all.map(|[a, b, c]| [a, b, c, a])),
                Some(list) => list.extend(all.map(|[a, b, c]| [a, b, c, c])),
                None => all.for_each(|corners| {
                    setup.polygon(&corners, corners[if first { 0 } else { 2 }], Boundary::Flagged)
                }),
            }
        }
        Primitive::TriangleStrip => {
            (2..count).for_each(|i| {
                let shared = u8::from(i > 2) | u8::from(i + 1 < count) << (1 + i % 2);
                setup.polygon(
                    &[v(i - 2 + i % 2), v(i - 1 - i % 2), v(i)],
                    provoking(i, 2),
                    Boundary::Shared(shared),
                )
            });
        }
        Primitive::TriangleFan => (2..count).for_each(|i| {
            let shared = u8::from(i > 2) | u8::from(i + 1 < count) << 2;
            setup.polygon(&[v(0), v(i - 1), v(i)], provoking(i, 1), Boundary::Shared(shared))
        }),
        Primitive::Quads => {
            (3..count).step_by(4).for_each(|i| {
                setup.polygon(
                    &[v(i - 3), v(i - 2), v(i - 1), v(i)],
                    provoking(i, 3),
                    Boundary::Flagged,
                )
            });
        }
        Primitive::QuadStrip => {
            (3..count).step_by(2).for_each(|i| {
                let shared = u8::from(i + 2 < count) | u8::from(i > 3) << 2;
                setup.polygon(
                    &[v(i), v(i - 1), v(i - 3), v(i - 2)],
                    provoking(i, 3),
                    Boundary::Shared(shared),
                )
            });
        }
        Primitive::Polygon if count > 2 => {
            setup.polygon(&(0..count).map(&v).collect::<Vec<_>>(), v(0), Boundary::Flagged)
        }
        _ => {}
    }
}
