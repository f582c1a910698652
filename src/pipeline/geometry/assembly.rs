//! Joins sequences of vertices into points, lines and polygons (§2.6.1).

use super::Primitive;
use super::setup::Setup;
use super::setup_in_lanes::Waiting;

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

    /// 0 for points, 1 for lines and 2 for polygons.
    pub(super) fn dimensions(self) -> u8 {
        match self {
            Self::Points => 0,
            Self::Lines | Self::LineLoop | Self::LineStrip => 1,
            _ => 2,
        }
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
    fn point(&mut self, _vertex: u32) {}

    /// `restart` says that the stipple begins again here.
    fn line(&mut self, _from: u32, _to: u32, _restart: bool) {}

    fn polygon(&mut self, vertices: &[u32], provoking: u32, boundary: Boundary);

    /// If all that it would do with filled polygons is to list their triangles: the list.
    fn triangle_list(&mut self) -> Option<&mut Vec<Waiting>> {
        None
    }
}

impl Assembler for Setup<'_> {
    #[inline(always)]
    fn point(&mut self, vertex: u32) {
        if self.defers {
            return self.clip.waiting.push([vertex; 4]);
        }
        self.emit_point(vertex, self.look(vertex, 0));
    }

    #[inline(always)]
    fn line(&mut self, from: u32, to: u32, restart: bool) {
        self.draw_line(from, to, restart);
    }

    #[inline(always)]
    fn polygon(&mut self, vertices: &[u32], provoking: u32, boundary: Boundary) {
        self.draw_polygon(vertices, provoking, boundary);
    }

    #[inline(always)]
    fn triangle_list(&mut self) -> Option<&mut Vec<Waiting>> {
        (self.defers && self.plain_polygons).then_some(&mut self.clip.waiting)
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

/// Joins up the sequence `v(0)` to `v(count - 1)`. The specification leaves the diagonal of a quad
/// open; this is the one that Mesa takes for a smooth quad that needs no clipping.
#[inline]
pub(super) fn join(
    setup: &mut impl Assembler,
    primitive: Primitive,
    count: usize,
    v: impl Fn(usize) -> u32,
) {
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
                Some(list) => list.extend(all.map(|[a, b, c]| [a, b, c, c])),
                None => {
                    all.for_each(|corners| setup.polygon(&corners, corners[2], Boundary::Flagged))
                }
            }
        }
        Primitive::TriangleStrip => {
            (2..count).for_each(|i| {
                let shared = u8::from(i > 2) | u8::from(i + 1 < count) << (1 + i % 2);
                setup.polygon(
                    &[v(i - 2 + i % 2), v(i - 1 - i % 2), v(i)],
                    v(i),
                    Boundary::Shared(shared),
                )
            });
        }
        Primitive::TriangleFan => (2..count).for_each(|i| {
            let shared = u8::from(i > 2) | u8::from(i + 1 < count) << 2;
            setup.polygon(&[v(0), v(i - 1), v(i)], v(i), Boundary::Shared(shared))
        }),
        Primitive::Quads => {
            (3..count).step_by(4).for_each(|i| {
                setup.polygon(&[v(i - 3), v(i - 2), v(i - 1), v(i)], v(i), Boundary::Flagged)
            });
        }
        Primitive::QuadStrip => {
            (3..count).step_by(2).for_each(|i| {
                let shared = u8::from(i + 2 < count) | u8::from(i > 3) << 2;
                setup.polygon(&[v(i), v(i - 1), v(i - 3), v(i - 2)], v(i), Boundary::Shared(shared))
            });
        }
        Primitive::Polygon if count > 2 => {
            setup.polygon(&(0..count).map(&v).collect::<Vec<_>>(), v(0), Boundary::Flagged)
        }
        _ => {}
    }
}
