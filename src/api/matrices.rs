//! The camera and the matrix stack.

use glam::{DVec4, Mat4, Vec3};

use super::{Context, Engine, GlError, Result, popped, sure};
use crate::context::MatrixMode;
use crate::gl;
use crate::gl::constants::*;
use crate::toolkits::glu;

impl Engine {
    /// Has `edit` work on a stack other than the modelview.
    pub(super) fn on_stack(
        &mut self,
        mode: MatrixMode,
        edit: impl FnOnce(&mut Self) -> gl::Result,
    ) -> gl::Result {
        self.matrix_mode(mode)?;
        edit(self).and(self.matrix_mode(MatrixMode::Modelview))
    }
}

impl Context {
    /// Replaces the projection.
    pub fn set_projection(&mut self, matrix: Mat4) {
        let matrix = self.picking.map_or(matrix, |region| region * matrix);
        sure(self.engine.on_stack(MatrixMode::Projection, |engine| engine.load_matrix(matrix)));
    }

    /// Replaces the projection with that of `gluPerspective`, which sees `degrees` from bottom to
    /// top. `aspect` is usually [`Context::aspect`].
    pub fn set_perspective(&mut self, degrees: f32, aspect: f32, near: f32, far: f32) -> Result {
        gl::check(near > 0.0 && far > 0.0, "near and far must be above 0")?;
        let rule = "near and far must differ, and the angle and the aspect must not be 0";
        let matrix = glu::perspective(degrees.into(), aspect.into(), near.into(), far.into());
        self.set_projection(matrix.filter(Mat4::is_finite).ok_or(GlError::InvalidValue(rule))?);
        Ok(())
    }

    /// Replaces the projection with that of `glOrtho`: left and right, bottom and top, near and far.
    pub fn set_ortho(&mut self, x: [f32; 2], y: [f32; 2], depth: [f32; 2]) -> Result {
        self.set_volume(Engine::ortho, [x, y, depth])
    }

    /// Replaces the projection with that of `glFrustum`: left and right, bottom and top, near and far.
    pub fn set_frustum(&mut self, x: [f32; 2], y: [f32; 2], depth: [f32; 2]) -> Result {
        self.set_volume(Engine::frustum, [x, y, depth])
    }

    fn set_volume(
        &mut self,
        multiply: fn(&mut Engine, [f64; 6]) -> gl::Result,
        sides: [[f32; 2]; 3],
    ) -> Result {
        let sides = std::array::from_fn(|index| sides.as_flattened()[index].into());
        let start = self.picking.unwrap_or_default();
        Ok(self.engine.on_stack(MatrixMode::Projection, |engine| {
            // The first is a trial, so that bad sides leave the projection as it was.
            multiply(engine, sides)?;
            engine.load_matrix(start)?;
            multiply(engine, sides)
        })?)
    }

    /// Replaces the modelview matrix.
    pub fn set_modelview(&mut self, matrix: Mat4) {
        sure(self.engine.load_matrix(matrix));
    }

    /// Replaces the modelview matrix with that of a camera at `eye` that looks at `target`.
    #[doc(alias = "gluLookAt")]
    pub fn look_at(&mut self, eye: impl Into<Vec3>, target: impl Into<Vec3>, up: impl Into<Vec3>) {
        let [eye, target, up] = [eye.into(), target.into(), up.into()].map(|it| it.as_dvec3());
        self.set_modelview(glu::look_at(eye, target, up));
    }

    /// Multiplies the modelview matrix by another, which then acts on vertices first.
    #[doc(alias = "glMultMatrix")]
    pub fn transform(&mut self, matrix: Mat4) {
        sure(self.engine.mult_matrix(matrix));
    }

    /// Moves what is drawn next.
    pub fn translate(&mut self, offset: impl Into<Vec3>) {
        self.transform(Mat4::from_translation(offset.into()));
    }

    /// Turns what is drawn next, counter-clockwise as seen from the tip of `axis`.
    pub fn rotate(&mut self, degrees: f32, axis: impl Into<Vec3>) {
        sure(self.engine.rotate(degrees, axis.into()));
    }

    /// Scales what is drawn next. Lit shapes then need [`Capability::Normalize`](crate::Capability::Normalize).
    pub fn scale(&mut self, factors: impl Into<Vec3>) {
        self.transform(Mat4::from_scale(factors.into()));
    }

    /// Runs `body`, and then puts the modelview matrix back, even if it fails. It nests 31 deep.
    ///
    /// There is no other way to push or to pop:
    ///
    /// ```compile_fail,E0599
    /// # fn f(gl: &mut ferrogl::Context) {
    /// gl.pop_matrix();
    /// # }
    /// ```
    #[doc(alias("glPushMatrix", "glPopMatrix"))]
    pub fn with_matrix<T>(&mut self, body: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.engine.push_matrix()?;
        self.scoped(body, |gl| popped(gl.engine.pop_matrix()))
    }

    /// The modelview matrix.
    pub fn modelview(&self) -> Mat4 {
        Mat4::from_cols_array(&self.get(GL_MODELVIEW_MATRIX).map(|number| number as f32))
    }

    /// The projection.
    pub fn projection(&self) -> Mat4 {
        Mat4::from_cols_array(&self.get(GL_PROJECTION_MATRIX).map(|number| number as f32))
    }

    /// Where a point lands: x and y from the bottom left, and a depth from 0 to 1. `None` if it is
    /// in the plane of the eye.
    pub fn project(&self, point: impl Into<Vec3>) -> Option<Vec3> {
        self.view().project(point.into().as_dvec3()).map(|window| window.as_vec3())
    }

    /// The opposite of [`Context::project`]. `None` if the matrices cannot be undone.
    pub fn unproject(&self, window: impl Into<Vec3>) -> Option<Vec3> {
        let point: DVec4 =
            self.view().unproject(window.into().as_dvec3().extend(1.0), [0.0, 1.0])?;
        Some((point.truncate() / point.w).as_vec3())
    }

    pub(super) fn view(&self) -> glu::WindowTransform {
        glu::WindowTransform {
            to_clip: self.projection().as_dmat4() * self.modelview().as_dmat4(),
            viewport: self.get(GL_VIEWPORT).map(|number| number as i32),
        }
    }
}
