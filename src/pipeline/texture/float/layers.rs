//! Which layer of an image each lane reads: a cube's face, or an array's element.

use super::read::Read;
use crate::pipeline::texture::cube::Face;
use crate::simd::{Column, Floats, Lanes};

/// Finds the face that each lane's direction points at, and s and t there.
#[inline(always)]
pub(super) fn find_faces<S: Lanes>(
    read: &Read<'_, S>,
    on_face: &mut [Column; 2],
    faces: &mut Column,
) {
    let (s, [x, y, z], half) = (read.s, read.coordinates, Floats::splat(read.s, 0.5));
    for lane in read.vectors {
        let direction = [x.floats(s, lane), y.floats(s, lane), z.floats(s, lane)];
        let face = Face::of(direction);
        let point = face.project(direction);
        let scale = half / point.major;
        on_face[0].set_floats(lane, point.s.mul_add(scale, half));
        on_face[1].set_floats(lane, point.t.mul_add(scale, half));
        faces.set_ints(lane, face.number());
    }
}

/// The layer of the array that is nearest to each lane's coordinate.
#[inline(always)]
pub(super) fn round<S: Lanes>(read: &Read<'_, S>, coordinates: &Column, layers: &mut Column) {
    let last = (read.plan.layers - 1) as f32;
    for lane in read.vectors {
        let layer = (coordinates.floats(read.s, lane) + 0.5).clamp(0.0, last).truncate();
        layers.set_ints(lane, layer);
    }
}
