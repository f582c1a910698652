//! Matrices, the viewport and clip planes (§2.11, §2.12).

use glam::{DVec4, Mat4};

use super::parameters::floats;
use crate::context::{Context, MatrixMode, Result};
use crate::ffi::binding::before_viewport;
use crate::ffi::types::*;
fn matrix<T: Number>(numbers: &[T; 16]) -> Mat4 {
    Mat4::from_cols_array(&floats(*numbers))
}

/// `glMatrixMode`: listable, removed.
pub(super) fn matrix_mode(gl: &mut Context, mode: MatrixMode) -> Result {
    gl.matrix_mode(mode)
}

/// `glPushMatrix`: listable, removed.
pub(super) fn push_matrix(gl: &mut Context) -> Result {
    gl.push_matrix()
}

/// `glPopMatrix`: listable, removed.
pub(super) fn pop_matrix(gl: &mut Context) -> Result {
    gl.pop_matrix()
}

/// `glLoadIdentity`: listable, removed.
pub(super) fn load_identity(gl: &mut Context) -> Result {
    gl.load_matrix(Mat4::IDENTITY)
}

/// `glLoadMatrix{f d}`: listable, removed.
pub(super) fn load_matrix<T: Number>(gl: &mut Context, m: &[T; 16]) -> Result {
    gl.load_matrix(matrix(m))
}

/// `glMultMatrix{f d}`: listable, removed.
pub(super) fn mult_matrix<T: Number>(gl: &mut Context, m: &[T; 16]) -> Result {
    gl.mult_matrix(matrix(m))
}

/// `glLoadTransposeMatrix{f d}+ARB`: listable, removed.
pub(super) fn load_transpose_matrix<T: Number>(gl: &mut Context, m: &[T; 16]) -> Result {
    gl.load_matrix(matrix(m).transpose())
}

/// `glMultTransposeMatrix{f d}+ARB`: listable, removed.
pub(super) fn mult_transpose_matrix<T: Number>(gl: &mut Context, m: &[T; 16]) -> Result {
    gl.mult_matrix(matrix(m).transpose())
}

/// `glTranslate{f d}`: listable, removed.
pub(super) fn translate<T: Number>(gl: &mut Context, offset: [T; 3]) -> Result {
    gl.mult_matrix(Mat4::from_translation(floats(offset).into()))
}

/// `glScale{f d}`: listable, removed.
pub(super) fn scale<T: Number>(gl: &mut Context, factors: [T; 3]) -> Result {
    gl.mult_matrix(Mat4::from_scale(floats(factors).into()))
}

/// `glRotate{f d}`: listable, removed.
pub(super) fn rotate<T: Number>(gl: &mut Context, degrees: T, axis: [T; 3]) -> Result {
    gl.rotate(degrees.to_float(false), floats(axis).into())
}

/// `glFrustum`: listable, removed.
pub(super) fn frustum(gl: &mut Context, planes: [GLdouble; 6]) -> Result {
    gl.frustum(planes)
}

/// `glOrtho`: listable, removed.
pub(super) fn ortho(gl: &mut Context, planes: [GLdouble; 6]) -> Result {
    gl.ortho(planes)
}

/// `glViewport`: listable.
pub(super) fn viewport(gl: &mut Context, rect: [GLint; 4]) -> Result {
    before_viewport(gl, rect);
    gl.viewport(rect)
}

/// `glDepthRange`: listable.
pub(super) fn depth_range(gl: &mut Context, range: [GLdouble; 2]) -> Result {
    gl.depth_range(range)
}

/// `glClipPlane`: listable, removed.
pub(super) fn clip_plane(gl: &mut Context, plane: GLenum, equation: &[GLdouble; 4]) -> Result {
    gl.clip_plane(plane, DVec4::from_array(*equation))
}

/// `glGetClipPlane`: immediate, removed.
pub(super) fn get_clip_plane(
    gl: &mut Context,
    plane: GLenum,
    equation: Answer<GLdouble>,
) -> Result {
    equation.give(gl.get_clip_plane(plane)?)
}
