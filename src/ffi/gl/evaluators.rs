//! Evaluators (§5.1).

use super::parameters::floats;
use crate::context::{Context, GridAxis, Result};
use crate::ffi::types::*;
use crate::pipeline::geometry::PolygonMode;
/// Each axis has its domain, stride and order.
fn map<T: Number>(
    gl: &mut Context,
    target: GLenum,
    axes: &[([f32; 2], GLint, GLint)],
    points: Parameters<T>,
) -> Result {
    gl.map(target, axes, |index| Ok(points.read(index + 1)?[index].to_float(false)))
}

/// `glMap1{f d}`: listable, removed.
pub(super) fn map_1<T: Number>(
    gl: &mut Context,
    target: GLenum,
    u: [T; 2],
    stride: GLint,
    order: GLint,
    points: Parameters<T>,
) -> Result {
    map(gl, target, &[(floats(u), stride, order)], points)
}

/// `glMap2{f d}`: listable, removed.
pub(super) fn map_2<T: Number>(
    gl: &mut Context,
    target: GLenum,
    u: [T; 2],
    u_stride: GLint,
    u_order: GLint,
    v: [T; 2],
    v_stride: GLint,
    v_order: GLint,
    points: Parameters<T>,
) -> Result {
    let u = (floats(u), u_stride, u_order);
    let v = (floats(v), v_stride, v_order);
    map(gl, target, &[u, v], points)
}

/// `glMapGrid1{f d}`: listable, removed.
pub(super) fn map_grid_1<T: Number>(gl: &mut Context, steps: GLint, u: [T; 2]) -> Result {
    gl.map_grid([GridAxis { steps, domain: floats(u) }])
}

/// `glMapGrid2{f d}`: listable, removed.
pub(super) fn map_grid_2<T: Number>(
    gl: &mut Context,
    u_steps: GLint,
    u: [T; 2],
    v_steps: GLint,
    v: [T; 2],
) -> Result {
    gl.map_grid([
        GridAxis { steps: u_steps, domain: floats(u) },
        GridAxis { steps: v_steps, domain: floats(v) },
    ])
}

/// `glEvalCoord{1 2}{f d}[v]`: listable, removed.
pub(super) fn eval_coord<T: Number, const N: usize>(gl: &mut Context, at: [T; N]) -> Result {
    gl.eval_coord(&floats(at))
}

/// `glEvalPoint{1 2}`: listable, removed.
pub(super) fn eval_point<const N: usize>(gl: &mut Context, steps: [GLint; N]) -> Result {
    gl.eval_point(&steps)
}

/// `glEvalMesh1`: listable, removed.
pub(super) fn eval_mesh_1(gl: &mut Context, mode: PolygonMode, i: [GLint; 2]) -> Result {
    gl.eval_mesh(mode, [i])
}

/// `glEvalMesh2`: listable, removed.
pub(super) fn eval_mesh_2(
    gl: &mut Context,
    mode: PolygonMode,
    i: [GLint; 2],
    j: [GLint; 2],
) -> Result {
    gl.eval_mesh(mode, [i, j])
}

/// `glGetMap{f i d}v`: immediate, removed.
pub(super) fn get_map<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_map(target, name)?)
}
