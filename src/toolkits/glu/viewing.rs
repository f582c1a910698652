//! Cameras, and the way between object and window coordinates.

use glam::{DMat4, DVec2, DVec3, DVec4, Mat4};

use crate::context::Context;
use crate::gl::constants::*;

/// `None` where GLU leaves the matrix alone. Unlike `glFrustum`, it accepts a near plane of 0.
pub(crate) fn perspective(degrees: f64, aspect: f64, near: f64, far: f64) -> Option<Mat4> {
    let ((sine, cosine), depth) = (libm::sincos(degrees.to_radians() / 2.0), far - near);
    let columns = [
        [cosine / sine / aspect, 0.0, 0.0, 0.0],
        [0.0, cosine / sine, 0.0, 0.0],
        [0.0, 0.0, -(far + near) / depth, -1.0],
        [0.0, 0.0, -2.0 * near * far / depth, 0.0],
    ];
    (depth != 0.0 && sine != 0.0 && aspect != 0.0)
        .then(|| DMat4::from_cols_array_2d(&columns).as_mat4())
}

pub(crate) fn look_at(eye: DVec3, centre: DVec3, up: DVec3) -> Mat4 {
    let forward = (centre - eye).normalize_or_zero();
    let side = forward.cross(up).normalize_or_zero();
    let axes = DMat4::from_cols(
        side.extend(0.0),
        side.cross(forward).extend(0.0),
        -forward.extend(0.0),
        DVec4::W,
    );
    (axes.transpose() * DMat4::from_translation(-eye)).as_mat4()
}

/// The way from object coordinates to the window.
#[derive(Clone, Copy)]
pub(crate) struct WindowTransform {
    /// The projection times the modelview.
    pub to_clip: DMat4,
    pub viewport: [i32; 4],
}

impl WindowTransform {
    pub fn current(gl: &Context) -> Option<Self> {
        let numbers = |name| gl.get(name).ok().map(|value| value.numbers);
        let matrix = |name| numbers(name).map(|numbers| DMat4::from_cols_slice(&numbers));
        let viewport = <[f64; 4]>::try_from(&numbers(GL_VIEWPORT)?[..]).ok()?;
        let to_clip = matrix(GL_PROJECTION_MATRIX)? * matrix(GL_MODELVIEW_MATRIX)?;
        Some(Self { to_clip, viewport: viewport.map(|number| number as i32) })
    }

    /// The window's position of the origin of device coordinates, and of each unit of them.
    fn centre_and_scale(self, [near, far]: [f64; 2]) -> (DVec3, DVec3) {
        let [x, y, width, height] = self.viewport.map(f64::from);
        let half = DVec3::new(width, height, far - near) / 2.0;
        (DVec3::new(x, y, near) + half, half)
    }

    /// `None` if the point lands at infinity.
    pub fn project(self, point: DVec3) -> Option<DVec3> {
        let clip = self.to_clip * point.extend(1.0);
        let (centre, scale) = self.centre_and_scale([0.0, 1.0]);
        (clip.w != 0.0).then(|| centre + clip.truncate() / clip.w * scale)
    }

    /// Takes a window position and a clip w to homogeneous object coordinates, if it can.
    pub fn unproject(self, point: DVec4, depth_range: [f64; 2]) -> Option<DVec4> {
        let (centre, scale) = self.centre_and_scale(depth_range);
        let inverse = (self.to_clip.determinant() != 0.0).then(|| self.to_clip.inverse())?;
        let object = inverse * ((point.truncate() - centre) / scale).extend(point.w);
        (object.w != 0.0).then_some(object)
    }
}

/// Magnifies a region of the window to fill the viewport. `None` if the region is empty.
pub(crate) fn pick_matrix(centre: DVec2, size: DVec2, viewport: [i32; 4]) -> Option<Mat4> {
    let [x, y, width, height] = viewport.map(f64::from);
    let (corner, whole) = (DVec2::new(x, y), DVec2::new(width, height));
    let shift = DMat4::from_translation(((whole - 2.0 * (centre - corner)) / size).extend(0.0));
    let matrix = shift * DMat4::from_scale((whole / size).extend(1.0));
    size.cmpgt(DVec2::ZERO).all().then(|| matrix.as_mat4())
}
