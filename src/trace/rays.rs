//! Rays and hits, as they wait in lists and as they are worked on in lanes.

use bytemuck::{Pod, Zeroable};

use super::bvh::Found;
use super::camera::Camera;
use super::rules::Roles;
use super::scene::{Facet, Mesh, Record};
use crate::simd::{Floats, Ints, Lanes, MAX_LANES, Mask, Vec3s};

/// One lane of `Rays`.
pub(super) type Ray = [Record; 4];

/// How a ray came of the one before it.
#[derive(Clone, Copy)]
pub(super) enum Branch {
    Reflected = 1,
    Refracted = 2,
    /// It goes on behind a surface that is blended or cut away.
    Passed = 3,
}

/// Each ray is the axis of a cone that is a pixel wide, from which textures get their level of detail
/// (Akenine-Möller and others, 2019).
#[derive(Clone, Copy)]
pub(super) struct Rays<S: Lanes> {
    pub origin: Vec3s<S>,
    pub direction: Vec3s<S>,
    /// The width of the cone at the origin, and how it grows with distance.
    pub width: Floats<S>,
    pub spread: Floats<S>,
    /// The share of its fragment's red, green and blue that it stands for.
    pub share: Vec3s<S>,
    pub fragment: Ints<S>,
    /// How far along z its origin appears to be, in the mirrors that lead to it. Fog goes by that.
    pub depth: Floats<S>,
    /// How that grows with distance.
    pub depth_rate: Floats<S>,
    /// Two bits for each `Branch` that led to it, the latest lowest.
    pub path: Ints<S>,
    /// How many more times it may be reflected or refracted.
    pub bounces: Ints<S>,
}

impl<S: Lanes> Rays<S> {
    /// Those that reach `ends` from the eye, as they are when they get there.
    #[inline(always)]
    pub fn from_eye(camera: &Camera, ends: Vec3s<S>, fragment: Ints<S>, bounces: u8) -> Self {
        let (s, zero) = (fragment.level(), ends.0[0].like(0.0));
        let offset = ends - Vec3s::splat(s, camera.position.as_ref());
        let direction = match camera.parallel {
            Some(direction) => Vec3s::splat(s, direction.as_ref()),
            None => offset.normalize(),
        };
        Self {
            origin: ends,
            direction,
            width: offset.dot(direction) * camera.spread + camera.width,
            spread: zero.like(camera.spread),
            share: Vec3s([zero.like(1.0); 3]),
            fragment,
            depth: ends.0[2].abs(),
            depth_rate: direction.0[2].abs(),
            path: fragment.like(0),
            bounces: fragment.like(bounces.into()),
        }
    }

    #[inline(always)]
    pub fn gather(list: &[Ray], places: Ints<S>) -> Self {
        let records = list.as_flattened();
        let [origin, direction] =
            [(places * 4).gather_records(records), (places * 4 + 1).gather_records(records)];
        let (share, [depth, depth_rate, path, bounces]) =
            ((places * 4 + 2).gather_records(records), (places * 4 + 3).gather_records(records));
        Self {
            origin: Vec3s::xyz(origin),
            direction: Vec3s::xyz(direction),
            width: origin[3],
            spread: direction[3],
            share: Vec3s::xyz(share),
            fragment: share[3].to_bits(),
            depth,
            depth_rate,
            path: path.to_bits(),
            bounces: bounces.to_bits(),
        }
    }

    /// Adds those in `lanes` to a list.
    #[inline(always)]
    pub fn push(&self, lanes: Mask<S>, list: &mut Vec<Ray>) {
        let (Vec3s([x, y, z]), Vec3s([dx, dy, dz]), Vec3s([r, g, b])) =
            (self.origin, self.direction, self.share);
        let parts = [
            [x, y, z, self.width],
            [dx, dy, dz, self.spread],
            [r, g, b, self.fragment.as_floats()],
            [self.depth, self.depth_rate, self.path.as_floats(), self.bounces.as_floats()],
        ];
        let mut all = [Ray::zeroed(); MAX_LANES];
        for (record, part) in parts.into_iter().enumerate() {
            Floats::store_records_apart(part, &mut all.as_flattened_mut()[record..], 4);
        }
        list.extend(each_lane(lanes.bits()).map(|lane| all[lane % MAX_LANES]));
    }

    /// The same rays, as they are when they have gone `distance` to `ends`.
    #[inline(always)]
    pub fn arrived(self, ends: Vec3s<S>, distance: Floats<S>) -> Self {
        let (width, depth) =
            (self.width + self.spread * distance, self.depth + self.depth_rate * distance);
        Self { origin: ends, width, depth, ..self }
    }

    /// Rays that come of these, from and towards somewhere else.
    #[inline(always)]
    pub fn branch(
        self,
        branch: Branch,
        origin: Vec3s<S>,
        direction: Vec3s<S>,
        share: Vec3s<S>,
    ) -> Self {
        let bounces = self.bounces - i32::from(!matches!(branch, Branch::Passed));
        let path = self.path << 2 | branch as i32;
        Self { origin, direction, share: self.share * share, path, bounces, ..self }
    }
}

/// The numbers of the bits that are set.
#[inline(always)]
pub(super) fn each_lane(mut bits: u32) -> impl ExactSizeIterator<Item = usize> {
    (0..bits.count_ones()).map(move |_| {
        let lane = bits.trailing_zeros();
        bits &= bits - 1;
        lane as usize
    })
}

/// Where a ray meets a triangle. It is laid out as three records, to be loaded into lanes.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Hit {
    /// Counter-clockwise, as seen from the front.
    pub corners: [u32; 3],
    pub provoking: u32,
    /// Those of the second and the third corner.
    pub weights: [f32; 2],
    pub distance: f32,
    /// The place of its ray in a list or, for the eye's rays, of its fragment.
    pub ray: u32,
    /// Its surface times 2, plus 1 if it has the material of the back.
    pub side: u32,
    pub patch: u32,
    pub unused: [u32; 2],
}

impl Hit {
    /// What a lane has found in `mesh`.
    #[inline(always)]
    pub fn found<S: Lanes>(
        roles: &Roles,
        mesh: &Mesh,
        found: &Found<S>,
        lane: usize,
        ray: usize,
    ) -> Self {
        let side = found.side.lanes()[lane] as u32;
        let Facet { corners, provoking, patch } = mesh.facets[side as usize / 2];
        Self {
            corners,
            provoking,
            weights: [found.weights[0].lanes()[lane], found.weights[1].lanes()[lane]],
            distance: found.distance.lanes()[lane],
            ray: ray as u32,
            side: roles.side(patch, side % 2 == 1),
            patch,
            unused: [0; 2],
        }
    }
}

/// At most a vector of hits with one `Hit::side`. The last fills the lanes that are left over.
#[derive(Clone, Copy)]
pub(super) struct Hits<'a, S: Lanes> {
    pub all: &'a [Hit],
    pub lanes: Mask<S>,
    pub corners: [Ints<S>; 3],
    share_a_triangle: bool,
    pub provoking: Ints<S>,
    /// Those of all three corners.
    pub weights: [Floats<S>; 3],
    pub distance: Floats<S>,
    pub ray: Ints<S>,
}

impl<'a, S: Lanes> Hits<'a, S> {
    #[inline(always)]
    pub fn load(s: S, all: &'a [Hit]) -> Self {
        let numbers = Ints::lane_numbers(s);
        let (places, records) =
            (numbers.min(numbers.like(all.len() as i32 - 1)) * 3, bytemuck::cast_slice(all));
        let ([a, b, c, provoking], [u, v, distance, ray]) =
            (places.gather_records(records), (places + 1).gather_records(records));
        let corners = [a.to_bits(), b.to_bits(), c.to_bits()];
        let mut is_first = numbers.eq(numbers);
        for (corner, first) in corners.into_iter().zip(all[0].corners) {
            is_first = is_first & corner.eq(corner.like(first as i32));
        }
        Self {
            all,
            share_a_triangle: is_first.bits() == S::ALL,
            lanes: numbers.lt(numbers.like(all.len() as i32)),
            corners,
            provoking: provoking.to_bits(),
            weights: [u.like(1.0) - u - v, u, v],
            distance,
            ray: ray.to_bits(),
        }
    }

    /// The place of their surface, and 0 for its front or 1 for its back.
    #[inline(always)]
    pub fn surface(&self) -> (usize, usize) {
        (self.all[0].side as usize / 2, self.all[0].side as usize % 2)
    }

    /// The values of an attribute at the three corners.
    #[inline(always)]
    pub fn at_corners(&self, values: &[Record]) -> [[Floats<S>; 4]; 3] {
        let mut found = [[self.distance; 4]; 3];
        for (found, corner) in found.iter_mut().zip(self.corners) {
            *found = match self.share_a_triangle {
                true => Floats::splat_record(corner.level(), &values[corner.lanes()[0] as usize]),
                false => corner.gather_records(values),
            };
        }
        found
    }

    #[inline(always)]
    pub fn interpolate(&self, [a, b, c]: &[[Floats<S>; 4]; 3]) -> [Floats<S>; 4] {
        let mut values = *a;
        for i in 0..4 {
            values[i] = a[i] + (b[i] - a[i]) * self.weights[1] + (c[i] - a[i]) * self.weights[2];
        }
        values
    }
}
