//! Sets up short primitives a vector at a time. The results are bit for bit those of `edges`.

use super::coverage::{FEW_BLOCKS, SmallPrimitive, pair};
use super::edges::{Barycentrics, Edge, Sampling};
use super::{Batch, Flags, PIXEL, SUBPIXEL_BITS};
use crate::pipeline::fragment::Depth;
use crate::pixels::TILE_SIZE;
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask, prefetch};

/// With sides shorter than this along each axis, in subpixels, no product leaves 32 bits.
const SHORT: i32 = 1 << 14;
/// With a line narrower than this, in pixels, no product with its width leaves 32 bits.
const THIN: i32 = 16;

/// A primitive in each lane. The masks have a bit for each.
pub(super) struct SetUps<S: Lanes> {
    /// The primitives that have the state that was asked for.
    pub same_state: u32,
    /// The primitives that are short enough to have been set up. The others have only their bounds.
    pub short: u32,
    /// The short primitives that `SmallPrimitive` can cover.
    pub small: u32,
    /// The small primitives that are a single pixel.
    pub dots: u32,
    /// For each edge, the pair of a and b, and then c.
    edges: [[Ints<S>; 2]; 3],
    /// The pairs of the least and of the greatest x and y in the tile.
    pub bounds: [Ints<S>; 2],
}

/// One vertex of each primitive, from the tile's first sample.
#[derive(Clone, Copy)]
struct Corners<S: Lanes> {
    x: Ints<S>,
    y: Ints<S>,
    z: Floats<S>,
}

/// What depends on the shape of each primitive.
struct Coefficients<S: Lanes> {
    short: Mask<S>,
    edges: [[Ints<S>; 2]; 3],
    /// The slopes in x of the two barycentric coordinates, and then their slopes in y.
    slopes: [Floats<S>; 4],
}

impl<S: Lanes> SetUps<S> {
    /// For the primitives at the first `S::N` of these places of a batch. It writes what the
    /// fragment stages need to the start of `depths` and `barycentrics`.
    #[inline(always)]
    pub fn new(
        s: S,
        batch: &Batch,
        places: &[u32],
        state: u16,
        sampling: &Sampling,
        depths: &mut [Depth],
        barycentrics: &mut [Barycentrics],
    ) -> Self {
        let places = &places[..3 * S::N];
        // A worker wrote the batch some time ago, so the next two vectors' data is sent for now.
        for lane in 0..S::N {
            let first = batch.primitives[places[S::N + lane] as usize].vertices[0] as usize;
            prefetch(&batch.positions, first);
            prefetch(&batch.colors[0][0], first);
            prefetch(&batch.primitives, places[2 * S::N + lane] as usize);
        }
        let records = |lane: usize| {
            bytemuck::cast_ref::<_, [[f32; 4]; 2]>(&batch.primitives[places[lane] as usize])
        };
        let [a, b, c, depth_offset] = Floats::from_records(s, |lane| &records(lane)[0]);
        let [least, greatest, owner, shape] = Floats::from_records(s, |lane| &records(lane)[1]);
        let (shape, zero) = (shape.to_bits(), Ints::splat(s, 0));
        let (points, lines) = (has(shape, Flags::POINT), has(shape, Flags::LINE));

        let mut corners = [Corners::gather(batch, a.to_bits(), sampling); 3];
        let mut coefficients =
            Coefficients { short: points, edges: [[zero; 2]; 3], slopes: [zero.as_floats(); 4] };
        if points.bits() != S::ALL {
            corners[1] = Corners::gather(batch, b.to_bits(), sampling);
        }
        if (points | lines).bits() != S::ALL {
            corners[2] = Corners::gather(batch, c.to_bits(), sampling);
            let triangles = Coefficients::triangles(corners);
            coefficients = if (points | lines).bits() == 0 {
                triangles
            } else {
                triangles.or_where(points | lines, coefficients)
            };
        }
        if lines.bits() != 0 {
            coefficients = coefficients
                .or_where(lines, Coefficients::lines(corners[0], corners[1], shape >> 16));
        }

        let (Coefficients { short, edges, slopes }, [p, q, r]) = (coefficients, corners);
        let (x, y) = (p.x.to_floats() / PIXEL as f32, p.y.to_floats() / PIXEL as f32);
        let across = (q.z - p.z) * slopes[0] + (r.z - p.z) * slopes[1];
        let up = (q.z - p.z) * slopes[2] + (r.z - p.z) * slopes[3];
        let faces_back = zero.or_where(has(shape, Flags::FACES_BACK), zero.like(1)).as_floats();
        let depth = [p.z - (across * x + up * y) + depth_offset, across, up, faces_back];
        Floats::store_records(depth, bytemuck::cast_slice_mut(depths));
        let (place, out) = (Ints::load_words(s, places), bytemuck::cast_slice_mut(barycentrics));
        let [back_x, back_y] = sampling.to_centre;
        Floats::store_records_apart(slopes, out, 2);
        Floats::store_records_apart(
            [x + back_x, y + back_y, place.as_floats(), zero.as_floats()],
            &mut out[1..],
            2,
        );

        let corner = zero.like(pair(sampling.corner[0], sampling.corner[1])).as_fixed();
        let least = (least.to_bits().as_fixed() - corner).at_least_zero().as_ints();
        let last = Fixed::splat(s, TILE_SIZE as i16 - 1);
        let greatest = (greatest.to_bits().as_fixed() - corner).min(last).as_ints();
        let blocks = (((greatest | pair(3, 3)) - (least & pair(!3, !3))) + pair(1, 1)) >> 2;
        let few = (blocks & 0xFFFF).dot_halves(blocks >> 16).lt(zero.like(FEW_BLOCKS + 1));
        let short = short & !has(shape, Flags::ANTIALIASED);
        let small = short & few & !has(shape, Flags::MASKED);
        Self {
            same_state: (owner.to_bits() >> 16 & 0xFFFF).eq(zero.like(state.into())).bits(),
            short: short.bits(),
            small: small.bits(),
            dots: (small & points & least.eq(greatest)).bits(),
            edges,
            bounds: [least, greatest],
        }
    }

    #[inline(always)]
    pub fn small(&self, lane: usize) -> SmallPrimitive {
        let get = |[a, b]: &[Ints<S>; 2]| [a.lanes()[lane], b.lanes()[lane]];
        let [a, b, c] = &self.edges;
        SmallPrimitive { edges: [get(a), get(b), get(c)], bounds: get(&self.bounds) }
    }

    #[inline(always)]
    pub fn edges(&self, lane: usize) -> [Edge; 3] {
        let edge = |[slopes, c]: [i32; 2]| Edge { a: (slopes as i16).into(), b: slopes >> 16, c };
        self.small(lane).edges.map(edge)
    }

    /// Inclusive: x0, y0, x1, y1.
    #[inline(always)]
    pub fn bounds(&self, lane: usize) -> [i32; 4] {
        let [least, greatest] = self.small(lane).bounds;
        [least & 0xFFFF, least >> 16, greatest & 0xFFFF, greatest >> 16]
    }
}

#[inline(always)]
fn has<S: Lanes>(flags: Ints<S>, any: Flags) -> Mask<S> {
    !(flags & i32::from(any.bits())).eq(flags.like(0))
}

impl<S: Lanes> Corners<S> {
    #[inline(always)]
    fn gather(batch: &Batch, vertices: Ints<S>, sampling: &Sampling) -> Self {
        let [x, y, z, _] = vertices.gather_records(bytemuck::cast_slice(&batch.positions));
        Self { x: x.to_bits() - sampling.origin[0], y: y.to_bits() - sampling.origin[1], z }
    }

    /// The edge function to another vertex: `Edge::new` in lanes. It adds bits to `beyond` unless the edge is short.
    #[inline(always)]
    fn edge_to(self, to: Self, margin: Ints<S>, beyond: &mut Ints<S>) -> [Ints<S>; 2] {
        let (a, b, zero) = (self.y - to.y, to.x - self.x, margin.like(0));
        let owns_ties = zero.lt(a) | a.eq(zero) & zero.lt(b);
        let c = (margin - 1).or_where(owns_ties, margin) - a * self.x - b * self.y;
        *beyond = *beyond | ((a + SHORT) | (b + SHORT)) & (-2 * SHORT);
        [a & 0xFFFF | b << 16, c >> SUBPIXEL_BITS]
    }
}

impl<S: Lanes> Coefficients<S> {
    #[inline(always)]
    fn triangles([p, q, r]: [Corners<S>; 3]) -> Self {
        let (zero, mut beyond) = (p.x.like(0), p.x.like(0));
        let edges = [
            p.edge_to(q, zero, &mut beyond),
            q.edge_to(r, zero, &mut beyond),
            r.edge_to(p, zero, &mut beyond),
        ];
        let (x1, y1, x2, y2) = (q.x - p.x, q.y - p.y, r.x - p.x, r.y - p.y);
        let scale = p.z.like(PIXEL as f32) / (x1 * y2 - x2 * y1).to_floats();
        let slopes = [
            y2.to_floats() * scale,
            (zero - y1).to_floats() * scale,
            (zero - x2).to_floats() * scale,
            x1.to_floats() * scale,
        ];
        Self { short: beyond.eq(zero), edges, slopes }
    }

    #[inline(always)]
    fn lines(p: Corners<S>, q: Corners<S>, width: Ints<S>) -> Self {
        let (x, y, zero, mut beyond) = (q.x - p.x, q.y - p.y, width.like(0), width & -THIN);
        let margin = x.abs().max(y.abs()) * (width << (SUBPIXEL_BITS - 1));
        let edges =
            [p.edge_to(q, margin, &mut beyond), q.edge_to(p, margin, &mut beyond), [zero; 2]];
        let (x, y, level) = (x.to_floats(), y.to_floats(), zero.as_floats());
        let scale = x.like(PIXEL as f32) / (x * x + y * y);
        Self { short: beyond.eq(zero), edges, slopes: [x * scale, level, y * scale, level] }
    }

    #[inline(always)]
    fn or_where(mut self, mask: Mask<S>, other: Self) -> Self {
        self.short = self.short & !mask | other.short & mask;
        for (to, &from) in self.edges.as_flattened_mut().iter_mut().zip(other.edges.as_flattened())
        {
            *to = to.or_where(mask, from);
        }
        for (to, from) in self.slopes.iter_mut().zip(other.slopes) {
            *to = to.or_where(mask, from);
        }
        self
    }
}
