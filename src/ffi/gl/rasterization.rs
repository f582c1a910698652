//! How points, lines, polygons and patches are drawn (§3.3 to §3.5).

use super::parameters::single;
use crate::context::{Context, Hint, ProvokingVertex, Result};
use crate::ffi::types::*;
use crate::pipeline::geometry::{PolygonMode, Winding};
use crate::pipeline::lighting::Face;

/// `glPointSize`: listable.
pub(super) fn point_size(gl: &mut Context, size: GLfloat) -> Result {
    gl.point_size(size)
}

/// `glPointParameter{f}+ARB+EXT`: listable, glext.
/// `glPointParameter{i}`: listable, glext.
pub(super) fn point_parameter<T: Number>(gl: &mut Context, name: GLenum, value: T) -> Result {
    gl.point_parameter(name, single(name, value)?)
}

/// `glPointParameter{f}v+ARB+EXT`: listable, glext.
/// `glPointParameter{i}v`: listable, glext.
pub(super) fn point_parameter_v<T: Number>(
    gl: &mut Context,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.point_parameter(name, values.of(name)?)
}

/// `glLineWidth`: listable.
pub(super) fn line_width(gl: &mut Context, width: GLfloat) -> Result {
    gl.line_width(width)
}

/// `glLineStipple`: listable, removed.
pub(super) fn line_stipple(gl: &mut Context, factor: GLint, pattern: GLushort) -> Result {
    gl.line_stipple(factor, pattern)
}

/// `glFrontFace`: listable.
pub(super) fn front_face(gl: &mut Context, winding: Winding) -> Result {
    gl.front_face(winding)
}

/// `glCullFace`: listable.
pub(super) fn cull_face(gl: &mut Context, face: Face) -> Result {
    gl.cull_face(face)
}

/// `glPolygonMode`: listable.
pub(super) fn polygon_mode(gl: &mut Context, face: Face, mode: PolygonMode) -> Result {
    gl.polygon_mode(face, mode)
}

/// `glPolygonOffset`: listable.
pub(super) fn polygon_offset(gl: &mut Context, factor: GLfloat, units: GLfloat) -> Result {
    gl.polygon_offset(factor, units)
}

/// `glProvokingVertex`: listable, later.
pub(super) fn provoking_vertex(gl: &mut Context, vertex: ProvokingVertex) -> Result {
    gl.provoking_vertex(vertex)
}

/// `glPatchParameteri`: listable, later.
pub(super) fn patch_parameter(gl: &mut Context, name: GLenum, value: GLint) -> Result {
    gl.patch_vertices(name, value)
}

/// `glPatchParameterfv`: listable, later.
pub(super) fn patch_parameter_v(
    gl: &mut Context,
    name: GLenum,
    values: Parameters<GLfloat>,
) -> Result {
    gl.default_patch_levels(name, |count| values.read(count))
}

/// `glHint`: listable.
pub(super) fn hint(gl: &mut Context, target: GLenum, hint: Hint) -> Result {
    gl.hint(target, hint)
}
