//! Cameras, and the way between object and window coordinates.

use glam::{DMat4, DVec3, DVec4, Mat4};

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

/// The matrix from object coordinates to homogeneous window coordinates.
pub(crate) fn to_window(modelview: DMat4, projection: DMat4, viewport: [i32; 4]) -> DMat4 {
    let [x, y, width, height] = viewport.map(f64::from);
    let half = DVec3::new(width, height, 1.0) / 2.0;
    DMat4::from_translation(DVec3::new(x, y, 0.0) + half)
        * DMat4::from_scale(half)
        * projection
        * modelview
}

/// `None` if the point lands at infinity.
pub(crate) fn project(matrix: DMat4, point: DVec3) -> Option<DVec3> {
    let point = matrix * point.extend(1.0);
    (point.w != 0.0).then(|| point.truncate() / point.w)
}
