//! Takes a vector of rays through a hierarchy.
//!
//! A triangle counts for a lane only if that lane's own ray enters the leaf's box, and no nearer than
//! it enters. Rounding is monotonic, so the ray enters each box above the leaf no later than that.
//! Skipping a box that lies beyond the best hit can thus never lose a better one, and ties go to the
//! lower number: the result is the same in whatever order, and with whatever company, a ray walks.

use super::build::{HEURISTIC_LEVELS, SLACK};
use super::{BACK, Bvh, Child, FRONT, MAX_TRIANGLES, Node, SEE_THROUGH, Triangle};
use crate::simd::{Floats, Ints, Lanes, Mask, Vec3s, outlined};

/// Each level of the tree leaves at most three children waiting.
const STACK: usize =
    (3 * (HEURISTIC_LEVELS + MAX_TRIANGLES.ilog2() as usize / 2) + 4).next_power_of_two();

/// The stretch of a ray in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Lines<S: Lanes> {
    pub origin: Vec3s<S>,
    /// Of length 1.
    pub direction: Vec3s<S>,
    /// The distances between which a hit counts.
    pub start: Floats<S>,
    pub end: Floats<S>,
    pub lanes: Mask<S>,
}

impl<S: Lanes> Lines<S> {
    /// It stands for no end.
    pub const FAR: f32 = 1e30;

    #[inline(always)]
    pub fn endless(origin: Vec3s<S>, direction: Vec3s<S>, lanes: Mask<S>) -> Self {
        let like = origin.0[0];
        Self { origin, direction, start: like.like(0.0), end: like.like(Self::FAR), lanes }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Search {
    Nearest,
    /// The nearest of those that stop shadow rays, in whole or in part.
    NearestCaster,
    /// Whether any stops all of a shadow ray.
    AnyCaster,
}

/// What the rays have hit.
#[derive(Clone, Copy)]
pub(crate) struct Found<S: Lanes> {
    pub hit: Mask<S>,
    /// For `Search::AnyCaster`, which fills nothing below: the rays that met a see-through triangle.
    pub veiled: Mask<S>,
    pub distance: Floats<S>,
    /// Those of the second and the third corner.
    pub weights: [Floats<S>; 2],
    /// The triangle's number times 2, plus 1 if the ray met its back.
    pub side: Ints<S>,
    /// How many boxes and triangles the vector was tested against.
    pub tests: u32,
}

/// What the tests need of the rays.
struct Prepared<S: Lanes> {
    /// For the two sides of a box along each axis, moved apart to allow for rounding. The lower side
    /// comes first or, if all the rays agree on it, the nearer.
    origins: [Vec3s<S>; 2],
    inverse: Vec3s<S>,
    /// Axes in which each ray runs along z from the origin. The first has no z of its own.
    axes: [Vec3s<S>; 3],
    /// The origin, along those axes.
    offsets: [Floats<S>; 3],
    start: Floats<S>,
}

impl<S: Lanes> Prepared<S> {
    #[inline(always)]
    fn new(&Lines { origin, direction, start, .. }: &Lines<S>) -> Self {
        let ([x, y, _], zero) = (direction.0, start.like(0.0));
        let mut inverse = direction;
        for component in &mut inverse.0 {
            // A box's side at the origin would give 0 times infinity.
            *component =
                component.or_where(component.abs().lt(zero.like(1e-18)), zero.like(1e-18)).recip();
        }
        let is_along_z = (x * x + y * y).lt(zero.like(1e-12));
        let across = Vec3s([-y, x, zero]).or_where(is_along_z, Vec3s([zero.like(1.0), zero, zero]));
        let across = across.normalize();
        let (up, slack) = (direction.cross(across), Vec3s([origin.largest() * SLACK; 3]));
        Self {
            origins: [origin + slack, origin - slack],
            inverse,
            axes: [across, up, direction],
            offsets: [across.dot(origin), up.dot(origin), direction.dot(origin)],
            start,
        }
    }

    /// Where each ray enters a box, or infinity if it misses. `descends` has a bit for each axis along
    /// which they all go down, if they are alike in that. It saves work, and changes no result.
    #[inline(always)]
    fn entry(&self, corners: &[[f32; 3]; 2], descends: Option<usize>) -> Floats<S> {
        // Distances that are not negative compare as their bits do, and the order of the others
        // does not matter. Processors have more units for integers.
        let (mut entry, mut exit) = (self.start.to_bits(), self.start.to_bits());
        for (axis, &inverse) in self.inverse.0.iter().enumerate() {
            let first = descends.map_or(0, |bits| bits >> axis & 1);
            let [first_side, second_side] = [corners[first][axis], corners[first ^ 1][axis]];
            let to_first = (self.start.like(first_side) - self.origins[0].0[axis]) * inverse;
            let to_second = (self.start.like(second_side) - self.origins[1].0[axis]) * inverse;
            let (a, b) = (to_first.to_bits(), to_second.to_bits());
            let (near, far) = if descends.is_some() { (a, b) } else { (a.min(b), a.max(b)) };
            (entry, exit) = (entry.max(near), if axis == 0 { far } else { exit.min(far) });
        }
        entry.as_floats().or_where(exit.lt(entry), self.start.like(f32::INFINITY))
    }

    #[inline(always)]
    fn along(&self, axis: usize, &[x, y, z]: &[f32; 3]) -> Floats<S> {
        let (Vec3s(parts), offset) = (self.axes[axis], self.offsets[axis]);
        let sum = parts[0] * x + parts[1] * y;
        if axis == 0 { sum - offset } else { sum + (parts[2] * z - offset) }
    }

    /// Takes in the hits on a triangle, for rays that enter its leaf at `entry`. `reach` is how far
    /// each ray still looks.
    ///
    /// It is watertight in the way of Woop, Benthin and Wald (2013): a corner has one place in the
    /// plane across the ray, whichever triangle it belongs to, and a ray on an edge is inside.
    #[inline(always)]
    fn test(
        &self,
        search: Search,
        triangle: &Triangle,
        entry: Floats<S>,
        reach: &mut Floats<S>,
        found: &mut Found<S>,
    ) {
        let ([a, b, c], zero) = (&triangle.corners, entry.like(0.0));
        let (ax, bx, cx) = (self.along(0, a), self.along(0, b), self.along(0, c));
        let (ay, by, cy) = (self.along(1, a), self.along(1, b), self.along(1, c));
        let (u, v, w) = (bx * cy - by * cx, cx * ay - cy * ax, ax * by - ay * bx);
        let (from_behind, from_front) = (zero.le(u.min(v).min(w)), u.max(v).max(w).le(zero));
        let inside = match triangle.sides & (FRONT | BACK) {
            FRONT if search != Search::Nearest => from_front,
            BACK if search != Search::Nearest => from_behind,
            _ => from_front | from_behind,
        } & entry.le(*reach);
        if inside.bits() == 0 {
            return;
        }
        let scaled = u * self.along(2, a) + v * self.along(2, b) + w * self.along(2, c);
        let scale = (u + v + w).recip();
        let is_ahead =
            zero.like(triangle.tolerance).lt(scaled.abs()) & self.start.lt(scaled * scale);
        let distance = entry.max(scaled * scale);
        let hit = inside & is_ahead & distance.le(*reach);
        if search != Search::AnyCaster {
            let side = found.side.like(triangle.number as i32 * 2) - from_behind.to_ints();
            let hit = hit & (distance.lt(*reach) | side.lt(found.side));
            *reach = reach.or_where(hit, distance);
            found.side = found.side.or_where(hit, side);
            found.weights[0] = found.weights[0].or_where(hit, v * scale);
            found.weights[1] = found.weights[1].or_where(hit, w * scale);
            found.hit = found.hit | hit;
        } else if triangle.sides & SEE_THROUGH != 0 {
            found.veiled = found.veiled | hit;
        } else {
            (*reach, found.hit) = (reach.or_where(hit, zero.like(-1.0)), found.hit | hit);
        }
    }
}

/// A thread's stack of children that wait, each with where the rays enter it.
pub(crate) struct Walker<S: Lanes> {
    children: [Child; STACK],
    entries: [Floats<S>; STACK],
}

impl<S: Lanes> Walker<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { children: [Child::EMPTY; STACK], entries: [Floats::splat(s, 0.0); STACK] }
    }

    #[inline(never)]
    pub fn find(&mut self, s: S, bvh: &Bvh, search: Search, lines: &Lines<S>) -> Found<S> {
        match search {
            Search::AnyCaster => outlined!(s, self.walk(s, bvh, Search::AnyCaster, lines)),
            Search::Nearest => outlined!(s, self.walk(s, bvh, Search::Nearest, lines)),
            Search::NearestCaster => outlined!(s, self.walk(s, bvh, Search::NearestCaster, lines)),
        }
    }

    #[inline(always)]
    fn walk(&mut self, s: S, bvh: &Bvh, search: Search, lines: &Lines<S>) -> Found<S> {
        let (mut rays, zero, none) =
            (Prepared::new(lines), Floats::splat(s, 0.0), Mask::from_bits(s, 0));
        let side = Ints::splat(s, i32::MAX);
        let mut found =
            Found { hit: none, veiled: none, distance: zero, weights: [zero; 2], side, tests: 0 };
        // A ray that is not a number, or has no direction, would enter every box.
        let lanes = lines.lanes
            & zero.like(0.5).lt(lines.direction.dot(lines.direction))
            & lines.origin.dot(lines.origin).lt(zero.like(f32::INFINITY));
        let mut reach = zero.like(-1.0).or_where(lanes, lines.end.min(zero.like(Lines::<S>::FAR)));
        // The first ray decides, for each axis, whether the lower or the upper half is nearer.
        let leader = lanes.bits().trailing_zeros() % S::N as u32;
        let (mut descends, mut are_alike) = (0, true);
        for axis in 0..3 {
            let down = (rays.inverse.0[axis].lt(zero) & lanes).bits();
            descends |= (down as usize >> leader & 1) << axis;
            are_alike &= down == 0 || down == lanes.bits();
        }
        for axis in 0..3 {
            if are_alike && descends >> axis & 1 != 0 {
                let [low, high] = &mut rays.origins;
                std::mem::swap(&mut low.0[axis], &mut high.0[axis]);
            }
        }
        (self.children[0], self.entries[0]) = (Child(0), zero);
        let mut waiting = usize::from(!bvh.nodes.is_empty());
        while waiting > 0 {
            waiting -= 1;
            let (child, entry) = (self.children[waiting % STACK], self.entries[waiting % STACK]);
            if entry.le(reach).bits() == 0 {
                continue;
            }
            if let Some(places) = child.triangles() {
                for triangle in &bvh.triangles[places] {
                    found.tests += 1;
                    if search == Search::Nearest || triangle.sides != 0 {
                        rays.test(search, triangle, entry, &mut reach, &mut found);
                    }
                }
                continue;
            }
            let node = &bvh.nodes[child.0 as usize];
            waiting = match are_alike {
                true => self.open(bvh, node, &rays, (descends, true), reach, waiting),
                false => self.open(bvh, node, &rays, (descends, false), reach, waiting),
            };
            found.tests += 4;
        }
        Found { distance: reach, ..found }
    }

    /// Adds the children of a node that any ray enters to those that are `waiting`, the nearest last.
    /// Returns how many wait then.
    #[inline(always)]
    fn open(
        &mut self,
        bvh: &Bvh,
        Node { boxes, children, axes, .. }: &Node,
        rays: &Prepared<S>,
        (descends, are_alike): (usize, bool),
        reach: Floats<S>,
        mut waiting: usize,
    ) -> usize {
        let far_half = !descends >> axes[0] & 1;
        for half in [far_half, far_half ^ 1] {
            let far = half * 2 + (!descends >> axes[1 + half] & 1);
            for slot in [far, far ^ 1] {
                let entry = rays.entry(&boxes[slot], are_alike.then_some(descends));
                (self.children[waiting % STACK], self.entries[waiting % STACK]) =
                    (children[slot], entry);
                let is_entered = entry.le(reach).bits() != 0;
                bvh.prefetch(if is_entered { children[slot] } else { Child(0) });
                waiting += usize::from(is_entered);
            }
        }
        waiting
    }
}

#[cfg(test)]
impl<S: Lanes> Lines<S> {
    /// What a test of every triangle finds.
    #[inline(always)]
    pub(super) fn search_all(&self, triangles: &[Triangle]) -> Found<S> {
        let (zero, none) = (self.start.like(0.0), self.start.lt(self.start));
        let (side, mut reach) = (zero.to_bits().like(i32::MAX), self.end);
        let mut found =
            Found { hit: none, veiled: none, distance: zero, weights: [zero; 2], side, tests: 0 };
        let rays = Prepared::new(self);
        for triangle in triangles {
            rays.test(Search::Nearest, triangle, zero, &mut reach, &mut found);
        }
        Found { distance: reach, ..found }
    }
}
