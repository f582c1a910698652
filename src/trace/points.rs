//! The shape of a surface where rays have hit it.

use super::rays::Hits;
use super::scene::Record;
use crate::simd::{Floats, Lanes, Mask, Vec3s, outlined};

/// The share of a triangle's coordinates by which new rays start clear of it.
const MARGIN: f32 = 1.0 / (1 << 19) as f32;

#[derive(Clone, Copy)]
pub(super) struct Points<S: Lanes> {
    pub position: Vec3s<S>,
    /// The interpolated normal, of length 1, as lighting takes it for the front.
    pub normal: Vec3s<S>,
    /// The normal of the triangle's plane, on the side that is outside.
    pub outward: Vec3s<S>,
    /// Whether the triangle stands for a curved surface, whose normal is `normal`.
    pub is_curved: Mask<S>,
    /// How fast the normal turns with distance.
    pub curvature: Floats<S>,
    /// The way to a curved surface that clears the flat triangles, on the side that is lit.
    pub lift: Vec3s<S>,
    /// How far rounding may have put `position` from the plane, with room to spare.
    pub margin: Floats<S>,
    /// The squares of the lengths of the edges, each from the corner of its own number.
    pub edges: [Floats<S>; 3],
}

impl<S: Lanes> Points<S> {
    /// Normals are always trusted on a surface that `is_lit`. On others they may be left over.
    #[inline(never)]
    pub fn at(
        s: S,
        hits: &Hits<'_, S>,
        [positions, normals]: [&[Record]; 2],
        is_lit: bool,
    ) -> Self {
        outlined!(s, Self::new(hits, hits.at_corners(positions), hits.at_corners(normals), is_lit))
    }

    #[inline(always)]
    fn new(
        hits: &Hits<'_, S>,
        positions: [[Floats<S>; 4]; 3],
        normals: [[Floats<S>; 4]; 3],
        is_lit: bool,
    ) -> Self {
        let (position, zero) = (Vec3s::xyz(hits.interpolate(&positions)), hits.distance.like(0.0));
        let normal = Vec3s::xyz(hits.interpolate(&normals)).normalize();
        let corners =
            [Vec3s::xyz(positions[0]), Vec3s::xyz(positions[1]), Vec3s::xyz(positions[2])];
        let (mut edges, mut reach, mut is_flat) = ([zero; 3], zero, zero.eq(zero));
        for i in 0..3 {
            let edge = corners[(i + 1) % 3] - corners[i];
            (edges[i], reach) = (edge.dot(edge), reach.max(corners[i].largest()));
            is_flat = is_flat & normals[0][i].eq(normals[1][i]) & normals[0][i].eq(normals[2][i]);
        }
        let (mut turn, mut lift) = (zero, Vec3s([zero; 3]));
        if is_flat.bits() != S::ALL {
            let (mut units, facing) = ([normal; 3], [1.0, -1.0][hits.surface().1]);
            for i in 0..3 {
                units[i] = Vec3s::xyz(normals[i]).normalize();
            }
            for i in 0..3 {
                let change = units[(i + 1) % 3] - units[i];
                turn = (change.dot(change) / edges[i]).max(turn);
                // Hanika, "Hacking the Shadow Terminator" (2021): rise to each corner's tangent plane.
                let depth = ((corners[i] - position).dot(units[i]) * facing).max(zero);
                lift = lift + units[i] * (depth * hits.weights[i] * facing);
            }
        }
        let front = (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalize();
        let (agreement, varies) = (front.dot(normal), turn.is_positive());
        let mut is_reversed = agreement.lt(zero.like(-0.1));
        if !is_lit {
            is_reversed = is_reversed & varies;
        }
        let is_curved = varies & zero.like(0.1).lt(agreement.abs());
        Self {
            position,
            normal,
            outward: front.or_where(is_reversed, -front),
            is_curved,
            curvature: zero.or_where(is_curved, turn.sqrt()),
            lift: Vec3s([zero; 3]).or_where(is_curved, lift),
            margin: reach * MARGIN,
            edges,
        }
    }

    /// Where a ray starts that leaves in `direction`, on that side of the triangle.
    #[inline(always)]
    pub fn departure(&self, direction: Vec3s<S>) -> Vec3s<S> {
        let is_outward = self.outward.dot(direction).is_positive();
        self.position + self.outward * (-self.margin).or_where(is_outward, self.margin)
    }
}
