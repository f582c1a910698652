//! Where the eye's rays come from, as a projection and a viewport imply.

use glam::{DMat4, DVec3, Mat4, Vec3};

use crate::pixels::Rect;

/// It holds for any projection: one that is oblique or parallel, or that has the viewing
/// transformation in it too.
#[derive(Clone, Copy)]
pub(super) struct Camera {
    pub viewport: Rect,
    to_eye: DMat4,
    /// The centre of a perspective. For a parallel projection, the middle of the near plane.
    pub position: Vec3,
    /// The way that all rays go, in a parallel projection.
    pub parallel: Option<Vec3>,
    /// The height of a pixel at `position`, and how it grows with the distance from there.
    pub width: f32,
    pub spread: f32,
}

impl Camera {
    /// `None` if the projection has no inverse, or the viewport no pixels.
    pub fn new(projection: Mat4, viewport: Rect) -> Option<Self> {
        let projection = projection.as_dmat4();
        let is_sound = projection.determinant().is_normal() && !viewport.is_empty();
        let to_eye = is_sound.then(|| projection.inverse())?;
        let (centre, near) = (to_eye.z_axis, to_eye.project_point3(DVec3::NEG_Z));
        let above = to_eye.project_point3(DVec3::new(0.0, 2.0 / viewport.height() as f64, -1.0));
        let pixel = near.distance(above);
        let (position, parallel, width, spread) = if projection.row(3).truncate() == DVec3::ZERO {
            (near, Some(centre.truncate().normalize().as_vec3()), pixel, 0.0)
        } else {
            let position = centre.truncate() / centre.w;
            (position, None, 0.0, pixel / near.distance(position))
        };
        let (position, width, spread) = (position.as_vec3(), width as f32, spread as f32);
        position.is_finite().then_some(Self { viewport, to_eye, position, parallel, width, spread })
    }

    /// The ray through the centre of a pixel: its origin on the near plane, and its direction.
    pub fn ray(&self, [x, y]: [i32; 2]) -> [Vec3; 2] {
        let across = |pixel: i32, size: usize| (f64::from(pixel) + 0.5) * 2.0 / size as f64 - 1.0;
        let Self { viewport, to_eye, .. } = self;
        let (x, y) =
            (across(x - viewport.x0, viewport.width()), across(y - viewport.y0, viewport.height()));
        let [near, further] = [-1.0, 0.0].map(|z| to_eye.project_point3(DVec3::new(x, y, z)));
        [near.as_vec3(), (further - near).normalize().as_vec3()]
    }
}
