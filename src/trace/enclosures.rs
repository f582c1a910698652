//! Lets light out of lamps and into rooms.
//!
//! OpenGL's light passes through everything, and programs count on that: they draw a bulb around a
//! light, and light a closed room from outside. With true shadows those scenes would be black. So a
//! few rays feel for what encloses each light and the eye, and that stops only the light which falls
//! on the side its normals point to. A solid still casts its whole shadow then.

use std::collections::HashSet;

use glam::Vec3;

use super::bvh::{BACK, FRONT, Lines, Search, Walker};
use super::rules::Roles;
use super::scene::{Facet, Mesh, Vertices};
use crate::simd::{Floats, Mask, SCALAR, Vec3s};

/// The rays from each point, which go to the neighbours of a cell in a grid.
const FEELERS: usize = 26;
/// The eye is indoors if so many of them hit something. A floor stops 9 at most, and a wall 6 more.
const INDOORS: usize = 17;
/// The most surfaces that one ray crosses, and the most lights that are examined.
const MOST: usize = 16;

/// A surface that a ray crosses.
#[derive(Clone, Copy)]
struct Crossing {
    object: u32,
    /// Whether the ray goes the way of its normals, and so out of the object.
    leaves: bool,
}

pub(super) fn let_light_through(mesh: &mut Mesh, roles: &Roles, view: usize, vertices: &Vertices) {
    let object_of = |facet: &Facet| roles.patches[facet.patch as usize].object;
    // 0 if the normals of a facet point to its front, and 1 if they point to its back.
    let normal_side = |&Facet { corners, .. }: &Facet| {
        let [a, b, c] = corners.map(|it| vertices.position(it));
        let normal: Vec3 =
            corners.iter().map(|&it| Vec3::from_slice(&vertices.normals[it as usize])).sum();
        i32::from((b - a).cross(c - a).dot(normal) < 0.0)
    };
    let feel = |origin: Vec3| -> Vec<Vec<Crossing>> {
        let cross = |side: i32| {
            let facet = &mesh.facets[side as usize / 2];
            Crossing { object: object_of(facet), leaves: side % 2 != normal_side(facet) }
        };
        feel_around(mesh, origin).map(|sides| sides.into_iter().map(cross).collect()).collect()
    };
    let lights = light_positions(roles, view);
    let Some(lights) = lights.filter(|_| !mesh.facets.is_empty()) else { return };

    let mut lamps = HashSet::new();
    for rays in lights.into_iter().map(feel) {
        let holders: Vec<_> = rays.iter().map(|ray| left_unentered(ray)).collect();
        if 2 * holders.iter().filter(|objects| !objects.is_empty()).count() > FEELERS {
            lamps.extend(holders.into_iter().flatten());
        }
    }
    let from_eye = feel(roles.viewpoints[view].camera.position);
    let outermost: Vec<_> = from_eye.iter().filter_map(|ray| ray.last()).collect();
    // A room of solid walls, or one with its normals outwards, has its lit side to the light.
    let is_shut_in = outermost.len() >= FEELERS - 2;
    let walls: HashSet<_> =
        outermost.iter().filter(|it| is_shut_in && it.leaves).map(|it| it.object).collect();
    let is_indoors = outermost.len() >= INDOORS;
    if lamps.is_empty() && !is_indoors {
        return;
    }
    for triangle in mesh.bvh.triangles.iter_mut().filter(|triangle| triangle.sides != 0) {
        let facet = &mesh.facets[triangle.number as usize];
        if walls.contains(&object_of(facet)) {
            triangle.sides = 0;
        } else if is_indoors || lamps.contains(&object_of(facet)) {
            // A shadow ray runs towards the light, and so meets the lit side from behind.
            triangle.sides &= ![FRONT, BACK][normal_side(facet) as usize];
        }
    }
}

/// The places of the lights of a view that have one. `None` if nothing in it is lit.
fn light_positions(roles: &Roles, view: usize) -> Option<Vec<Vec3>> {
    let surfaces = roles.viewpoints[view].surfaces.iter().map(|&place| &roles.surfaces[place]);
    let mut models = surfaces.filter_map(|surface| Some(surface.lights()?.model())).peekable();
    models.peek()?;
    let mut found = Vec::new();
    for [x, y, z, w] in models.flat_map(|model| &model.lights).map(|light| light.position) {
        let position = Vec3::new(x, y, z) / w;
        if position.is_finite() && found.len() < MOST && !found.contains(&position) {
            found.push(position);
        }
    }
    Some(found)
}

/// The objects that a ray leaves without having entered them.
fn left_unentered(ray: &[Crossing]) -> Vec<u32> {
    let is_first = |place: usize| ray[..place].iter().all(|it| it.object != ray[place].object);
    (0..ray.len())
        .filter(|&place| ray[place].leaves && is_first(place))
        .map(|place| ray[place].object)
        .collect()
}

/// For each feeler, the `Found::side` of each caster that it crosses, in order.
fn feel_around(mesh: &Mesh, origin: Vec3) -> impl Iterator<Item = Vec<i32>> {
    let mut walker = Walker::new(SCALAR);
    (0..=FEELERS).filter(|&cell| cell != FEELERS / 2).map(move |cell| {
        let step = Vec3::from([1, 3, 9].map(|stride| (cell / stride % 3) as f32 - 1.0));
        // A little askew, so that none runs along a wall or into the seam of two.
        let direction = (step + step.cross(Vec3::new(0.031, 0.017, 0.023))).normalize();
        let [origin, direction] = [origin, direction].map(|it| Vec3s::splat(SCALAR, it.as_ref()));
        let mut lines = Lines::endless(origin, direction, Mask::from_bits(SCALAR, 1));
        let next = || {
            let found = walker.find(SCALAR, &mesh.bvh, Search::NearestCaster, &lines);
            lines.start = Floats::splat(SCALAR, found.distance.lanes()[0] * 1.0001);
            (found.hit.bits() != 0).then(|| found.side.lanes()[0])
        };
        std::iter::from_fn(next).take(MOST).collect()
    })
}
