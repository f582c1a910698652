//! The Platonic solids, the rhombic dodecahedron and Sierpiński's tetrahedron.
//!
//! The tables are freeglut's, and `data/NOTICE` has their terms.

use std::f64::consts::FRAC_1_SQRT_2;

use glam::DVec3;

use super::{Pen, Style};
use crate::context::Result;
use crate::pipeline::geometry::Primitive;

/// More levels of the sponge are drawn as this many, which make a million triangles.
const MAX_LEVELS: i32 = 9;

/// A solid about the origin, whose faces have `N` corners, anticlockwise.
pub(crate) struct Polyhedron<const N: usize> {
    corners: &'static [[f64; 3]],
    faces: &'static [[usize; N]],
    /// A face's normal, given its centre.
    normal: fn(DVec3) -> DVec3,
}

#[rustfmt::skip]
pub(crate) const TETRAHEDRON: Polyhedron<3> = {
    const X: f64 = -1.0 / 3.0;
    const Y: f64 = 0.471_404_520_791; // √2/3
    const Z: f64 = 0.816_496_580_928; // √6/3
    Polyhedron {
        corners: &[[1.0, 0.0, 0.0], [X, 2.0 * Y, 0.0], [X, -Y, Z], [X, -Y, -Z]],
        faces: &[[1, 3, 2], [0, 2, 3], [0, 3, 1], [0, 1, 2]],
        normal: DVec3::normalize,
    }
};

#[rustfmt::skip]
pub(crate) const CUBE: Polyhedron<4> = Polyhedron {
    corners: &[
        [0.5, 0.5, 0.5], [-0.5, 0.5, 0.5], [-0.5, -0.5, 0.5], [0.5, -0.5, 0.5],
        [0.5, -0.5, -0.5], [0.5, 0.5, -0.5], [-0.5, 0.5, -0.5], [-0.5, -0.5, -0.5],
    ],
    faces: &[[0, 1, 2, 3], [0, 3, 4, 5], [0, 5, 6, 1], [1, 6, 7, 2], [7, 4, 3, 2], [4, 7, 6, 5]],
    normal: DVec3::normalize,
};

#[rustfmt::skip]
pub(crate) const OCTAHEDRON: Polyhedron<3> = Polyhedron {
    corners: &[
        [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0],
        [-1.0, 0.0, 0.0], [0.0, -1.0, 0.0], [0.0, 0.0, -1.0],
    ],
    faces: &[
        [0, 1, 2], [0, 5, 1], [0, 2, 4], [0, 4, 5], [3, 2, 1], [3, 1, 5], [3, 4, 2], [3, 5, 4],
    ],
    normal: DVec3::normalize,
};

#[rustfmt::skip]
pub(crate) const DODECAHEDRON: Polyhedron<5> = {
    // The golden ratio and its reciprocal.
    const G: f64 = 1.618_033_988_75;
    const R: f64 = G - 1.0;
    Polyhedron {
        corners: &[
            [0.0, G, R], [-1.0, 1.0, 1.0], [-R, 0.0, G], [R, 0.0, G], [1.0, 1.0, 1.0],
            [0.0, G, -R], [1.0, 1.0, -1.0], [R, 0.0, -G], [-R, 0.0, -G], [-1.0, 1.0, -1.0],
            [0.0, -G, R], [1.0, -1.0, 1.0], [-1.0, -1.0, 1.0], [0.0, -G, -R], [-1.0, -1.0, -1.0],
            [1.0, -1.0, -1.0], [G, -R, 0.0], [G, R, 0.0], [-G, R, 0.0], [-G, -R, 0.0],
        ],
        faces: &[
            [0, 1, 2, 3, 4], [5, 6, 7, 8, 9], [10, 11, 3, 2, 12], [13, 14, 8, 7, 15],
            [3, 11, 16, 17, 4], [2, 1, 18, 19, 12], [7, 6, 17, 16, 15], [8, 14, 19, 18, 9],
            [17, 6, 5, 0, 4], [16, 11, 10, 13, 15], [18, 1, 0, 5, 9], [19, 14, 13, 10, 12],
        ],
        normal: DVec3::normalize,
    }
};

#[rustfmt::skip]
pub(crate) const ICOSAHEDRON: Polyhedron<3> = {
    // Between the poles lie two pentagons of radius 2X, at 1/√5 either side of the centre.
    const X: f64 = 0.447_213_595_5;
    const NEAR: [f64; 2] = [0.276_393_202_25, 0.850_650_808_352];
    const FAR: [f64; 2] = [0.723_606_797_75, 0.525_731_112_119];
    Polyhedron {
        corners: &[
            [1.0, 0.0, 0.0],
            [X, 2.0 * X, 0.0], [X, NEAR[0], NEAR[1]], [X, -FAR[0], FAR[1]],
            [X, -FAR[0], -FAR[1]], [X, NEAR[0], -NEAR[1]],
            [-X, -2.0 * X, 0.0], [-X, -NEAR[0], NEAR[1]], [-X, FAR[0], FAR[1]],
            [-X, FAR[0], -FAR[1]], [-X, -NEAR[0], -NEAR[1]],
            [-1.0, 0.0, 0.0],
        ],
        faces: &[
            [0, 1, 2], [0, 2, 3], [0, 3, 4], [0, 4, 5], [0, 5, 1],
            [1, 8, 2], [2, 7, 3], [3, 6, 4], [4, 10, 5], [5, 9, 1],
            [1, 9, 8], [2, 8, 7], [3, 7, 6], [4, 6, 10], [5, 10, 9],
            [11, 9, 10], [11, 8, 9], [11, 7, 8], [11, 6, 7], [11, 10, 6],
        ],
        normal: DVec3::normalize,
    }
};

#[rustfmt::skip]
pub(crate) const RHOMBIC_DODECAHEDRON: Polyhedron<4> = {
    const R: f64 = FRAC_1_SQRT_2;
    Polyhedron {
        corners: &[
            [0.0, 0.0, 1.0],
            [R, 0.0, 0.5], [0.0, R, 0.5], [-R, 0.0, 0.5], [0.0, -R, 0.5],
            [R, R, 0.0], [-R, R, 0.0], [-R, -R, 0.0], [R, -R, 0.0],
            [R, 0.0, -0.5], [0.0, R, -0.5], [-R, 0.0, -0.5], [0.0, -R, -0.5],
            [0.0, 0.0, -1.0],
        ],
        faces: &[
            [0, 1, 5, 2], [0, 2, 6, 3], [0, 3, 7, 4], [0, 4, 8, 1],
            [5, 10, 6, 2], [6, 11, 7, 3], [7, 12, 8, 4], [8, 9, 5, 1],
            [5, 9, 13, 10], [6, 10, 13, 11], [7, 11, 13, 12], [8, 12, 13, 9],
        ],
        // freeglut leaves the normals of the slanting faces short, and so they are lit less.
        normal: |centre| if centre.z == 0.0 { centre.normalize() } else { centre },
    }
};

impl<const N: usize> Polyhedron<N> {
    pub fn draw(&self, pen: &mut Pen, scale: f64) -> Result {
        self.draw_at(pen, DVec3::ZERO, scale)
    }

    fn draw_at(&self, pen: &mut Pen, offset: DVec3, scale: f64) -> Result {
        let mut faces = self.faces.iter().map(|face| {
            let corners = face.map(|corner| DVec3::from(self.corners[corner]));
            let normal = (self.normal)(corners.iter().sum::<DVec3>() / N as f64);
            corners.map(|corner| (offset + corner * scale, normal))
        });
        if pen.style == Style::Wire {
            return faces.try_for_each(|face| pen.draw(Primitive::LineLoop, face));
        }
        let cut: &[usize] = match N {
            3 => &[0, 1, 2],
            4 => &[0, 1, 2, 0, 2, 3],
            _ => &[0, 1, 2, 0, 2, 4, 4, 2, 3],
        };
        let points = faces.flat_map(|face| cut.iter().map(move |&corner| face[corner]));
        pen.draw(Primitive::Triangles, points)
    }
}

pub(crate) fn sierpinski_sponge(pen: &mut Pen, levels: i32, offset: DVec3, scale: f64) -> Result {
    match levels.min(MAX_LEVELS) {
        ..0 => Ok(()),
        0 => TETRAHEDRON.draw_at(pen, offset, scale),
        levels => TETRAHEDRON.corners.iter().try_for_each(|&corner| {
            let centre = offset + DVec3::from(corner) * scale / 2.0;
            sierpinski_sponge(pen, levels - 1, centre, scale / 2.0)
        }),
    }
}
