//! A primitive as one tile sees it: its edge functions, and how values vary across it.

use super::{Batch, Flags, PIXEL, Position, PrimitiveKind, SUBPIXEL_BITS};
use crate::pipeline::fragment::{Depth, Gradient};

/// Where a tile's pixels are sampled.
pub(super) struct Sampling {
    /// The tile's first pixel.
    pub corner: [i32; 2],
    /// Its sample, in subpixels.
    pub origin: [i32; 2],
    /// What to add to a vertex's place from there, to have it from where that pixel is shaded.
    pub to_centre: [f32; 2],
}

/// A pixel is inside where `a * x + b * y + c` is not negative, for its x and y in the tile.
#[derive(Clone, Copy, Default)]
pub(super) struct Edge {
    pub a: i32,
    pub b: i32,
    pub c: i32,
}

impl Edge {
    /// The half-plane left of the line from `from` to `to`, and `margin` beyond it.
    ///
    /// A centre exactly on the line belongs to a left edge, or to a level one at the start of the
    /// rows. This is the top-left rule, for rows stored from the bottom up, as in Mesa.
    #[inline(always)]
    fn new(from: [i32; 2], to: [i32; 2], margin: i64) -> Self {
        let (a, b) = (from[1] - to[1], to[0] - from[0]);
        let owns_ties = (a > 0) | ((a == 0) & (b > 0));
        let exact = margin - i64::from(a) * i64::from(from[0]) - i64::from(b) * i64::from(from[1]);
        // Whole pixels never change the low bits, so the sign survives dropping them. And across
        // a tile the function moves by less than 2^30, so the sign survives the clamp too.
        let c = (exact - i64::from(!owns_ties)) >> SUBPIXEL_BITS;
        Self { a, b, c: c.clamp(-(1 << 30), 1 << 30) as i32 }
    }
}

/// The barycentric coordinates of the second and third vertex, as slopes from the first.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(32))]
pub(super) struct Barycentrics {
    pub dx: [f32; 2],
    pub dy: [f32; 2],
    /// The first vertex, from where the tile's first pixel is shaded.
    pub first: [f32; 2],
    /// The primitive's place in its batch.
    pub place: u32,
    unused: u32,
}

impl Barycentrics {
    /// The gradient of values given at the three vertices.
    #[inline(always)]
    pub fn gradient<const N: usize>(&self, [v0, v1, v2]: [[f32; N]; 3]) -> Gradient<N> {
        let mut gradient = Gradient::ZERO;
        for i in 0..N {
            let (to_second, to_third) = (v1[i] - v0[i], v2[i] - v0[i]);
            gradient.dx[i] = to_second * self.dx[0] + to_third * self.dx[1];
            gradient.dy[i] = to_second * self.dy[0] + to_third * self.dy[1];
            gradient.origin[i] =
                v0[i] - (gradient.dx[i] * self.first[0] + gradient.dy[i] * self.first[1]);
        }
        gradient
    }
}

/// Sets up the primitive at a place of a batch.
#[inline(always)]
pub(super) fn set_up(
    batch: &Batch,
    place: u32,
    sampling: &Sampling,
) -> ([Edge; 3], Barycentrics, Depth) {
    let (primitive, origin) = (&batch.primitives[place as usize], sampling.origin);
    let (shape, corners) = (primitive.shape(), batch.corners(primitive));
    let local = |corner: &Position| [corner.x - origin[0], corner.y - origin[1]];
    let (p0, p1, p2) = (local(&corners[0]), local(&corners[1]), local(&corners[2]));
    let ([x1, y1], [x2, y2]) = ([p1[0] - p0[0], p1[1] - p0[1]], [p2[0] - p0[0], p2[1] - p0[1]]);
    let pixel = PIXEL as f32;
    let first = [p0[0] as f32 / pixel, p0[1] as f32 / pixel];
    let (edges, dx, dy) = match shape {
        PrimitiveKind::Triangle | PrimitiveKind::Antialiased(_) => {
            let scale =
                pixel / (i64::from(x1) * i64::from(y2) - i64::from(x2) * i64::from(y1)) as f32;
            let (dx, dy) =
                ([y2 as f32 * scale, -y1 as f32 * scale], [-x2 as f32 * scale, x1 as f32 * scale]);
            let mut edges = [Edge::new(p0, p1, 0), Edge::new(p1, p2, 0), Edge::new(p2, p0, 0)];
            if let PrimitiveKind::Antialiased(bits) = shape {
                for (i, edge) in edges.iter_mut().enumerate() {
                    edge.c += i32::from(bits >> i & 1) * (edge.a.abs() + edge.b.abs()) / 2;
                }
            }
            (edges, dx, dy)
        }
        PrimitiveKind::Line(width) => {
            let margin =
                i64::from(x1.abs().max(y1.abs())) * i64::from(i32::from(width) * PIXEL / 2);
            let (x, y) = (x1 as f32, y1 as f32);
            let scale = pixel / (x * x + y * y);
            let edges = [Edge::new(p0, p1, margin), Edge::new(p1, p0, margin), Edge::default()];
            (edges, [x * scale, 0.0], [y * scale, 0.0])
        }
        PrimitiveKind::Point => ([Edge::default(); 3], [0.0; 2], [0.0; 2]),
    };
    let mut barycentrics = Barycentrics { dx, dy, first, place, unused: 0 };
    let mut gradient = barycentrics.gradient(corners.map(|corner| [corner.z]));
    gradient.origin[0] += primitive.depth_offset;
    barycentrics.first = [0, 1].map(|axis| first[axis] + sampling.to_centre[axis]);
    (edges, barycentrics, Depth::new(gradient, primitive.flags.contains(Flags::FACES_BACK)))
}

/// The edges of a primitive that cross inclusive bounds, or `None` if it misses them.
#[inline(always)]
pub(super) fn crossing(edges: &mut [Edge; 3], [x0, y0, x1, y1]: [i32; 4]) -> Option<&[Edge]> {
    let (mut count, mut missed) = (0, false);
    for edge @ Edge { a, b, c } in *edges {
        let ([left, right], [below, above]) = ([a * x0, a * x1], [b * y0, b * y1]);
        missed |= c + left.max(right) + below.max(above) < 0;
        edges[count] = edge;
        count += usize::from(c + left.min(right) + below.min(above) < 0);
    }
    (!missed).then(|| &edges[..count])
}
