//! Sets up small triangles a vector at a time. The results are bit for bit those of `edges`.

use super::edges::{Barycentrics, Edge, SetUp};
use super::{Batch, PIXEL, SUBPIXEL_BITS, Shape};
use crate::fragment::Gradient;
use crate::simd::{Floats, Ints, Lanes, MAX_LANES, prefetch};

/// With sides shorter than this along each axis, in subpixels, no product leaves 32 bits.
const SHORT: i32 = 1 << 14;

pub(super) struct SetUps<S: Lanes> {
    /// A bit for each lane that holds a small triangle. The others hold nonsense.
    valid: u32,
    /// a, b and c of each edge.
    edges: [[Ints<S>; 3]; 3],
    first: [Floats<S>; 2],
    dx: [Floats<S>; 2],
    dy: [Floats<S>; 2],
    /// At the origin, and its slopes.
    depth: [Floats<S>; 3],
}

impl<S: Lanes> SetUps<S> {
    #[inline(always)]
    pub fn none(s: S) -> Self {
        let zero = Floats::splat(s, 0.0);
        Self {
            valid: 0,
            edges: [[zero.to_bits(); 3]; 3],
            first: [zero; 2],
            dx: [zero; 2],
            dy: [zero; 2],
            depth: [zero; 3],
        }
    }

    /// For the primitives at these places of a batch, as far as a vector reaches.
    #[inline(always)]
    pub fn new(s: S, batch: &Batch, places: &[u32], origin: [i32; 2]) -> Self {
        let (mut records, mut triangles) = ([[[0.0; 4]; MAX_LANES]; 3], 0);
        for (lane, &place) in (0..S::N).zip(places) {
            let primitive = &batch.primitives[place as usize];
            for (records, vertex) in records.iter_mut().zip(primitive.vertices) {
                records[lane] = bytemuck::cast(batch.positions[vertex as usize]);
            }
            triangles |= u32::from(primitive.shape == Shape::Triangle) << lane;
        }
        // A worker wrote the batch some time ago, so the next two vectors' data is sent for now.
        for &place in places.iter().skip(S::N).take(S::N) {
            let [first, _, last] = batch.primitives[place as usize].vertices;
            prefetch(&batch.positions, first as usize);
            prefetch(&batch.positions, last as usize);
            prefetch(&batch.colors[0][0], first as usize);
        }
        for &place in places.iter().skip(2 * S::N).take(S::N) {
            prefetch(&batch.primitives, place as usize);
        }
        let zero = Ints::splat(s, 0);
        let (mut x, mut y, mut z) = ([zero; 3], [zero; 3], [zero.as_floats(); 3]);
        for corner in 0..3 {
            let position = Floats::load_records(s, &records[corner], 1);
            (x[corner], y[corner]) =
                (position[0].to_bits() - origin[0], position[1].to_bits() - origin[1]);
            z[corner] = position[2];
        }
        let (mut edges, mut beyond) = ([[zero; 3]; 3], zero);
        for (from, edge) in edges.iter_mut().enumerate() {
            let (a, b) = (y[from] - y[(from + 1) % 3], x[(from + 1) % 3] - x[from]);
            let owns_ties = zero.lt(a) | a.eq(zero) & zero.lt(b);
            let c = zero.like(-1).or_where(owns_ties, zero) - a * x[from] - b * y[from];
            *edge = [a, b, c >> SUBPIXEL_BITS];
            beyond = beyond | (a + SHORT) | (b + SHORT);
        }
        let (x1, y1, x2, y2) = (x[1] - x[0], y[1] - y[0], x[2] - x[0], y[2] - y[0]);
        let (pixel, area) = (PIXEL as f32, (x1 * y2 - x2 * y1).to_floats());
        let scale = area.like(pixel) / area;
        let first = [x[0].to_floats() * (1.0 / pixel), y[0].to_floats() * (1.0 / pixel)];
        let dx = [y2.to_floats() * scale, (zero - y1).to_floats() * scale];
        let dy = [(zero - x2).to_floats() * scale, x1.to_floats() * scale];
        let (to_second, to_third) = (z[1] - z[0], z[2] - z[0]);
        let (across, up) =
            (to_second * dx[0] + to_third * dx[1], to_second * dy[0] + to_third * dy[1]);
        let depth = [z[0] - (across * first[0] + up * first[1]), across, up];
        Self {
            valid: triangles & (beyond & (-2 * SHORT)).eq(zero).bits(),
            edges,
            first,
            dx,
            dy,
            depth,
        }
    }

    #[inline(always)]
    pub fn get(&self, lane: usize) -> Option<SetUp> {
        if lane >= S::N || self.valid >> lane & 1 == 0 {
            return None;
        }
        let pair = |[a, b]: &[Floats<S>; 2]| [a.lanes()[lane], b.lanes()[lane]];
        let edge = |[a, b, c]: &[Ints<S>; 3]| Edge {
            a: a.lanes()[lane],
            b: b.lanes()[lane],
            c: c.lanes()[lane],
        };
        let depth = |part: usize| [self.depth[part].lanes()[lane]];
        Some(SetUp {
            edges: [edge(&self.edges[0]), edge(&self.edges[1]), edge(&self.edges[2])],
            barycentrics: Barycentrics {
                first: pair(&self.first),
                dx: pair(&self.dx),
                dy: pair(&self.dy),
            },
            depth: Gradient { origin: depth(0), dx: depth(1), dy: depth(2) },
        })
    }
}
