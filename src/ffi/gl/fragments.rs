//! Fog, the per-fragment operations, masks and clear values (§3.10, §4.1, §4.2).

use super::parameters::single;
use crate::context::{Clamp, Context, Result};
use crate::ffi::types::*;
use crate::gl::CompareFunc;
use crate::pipeline::fragment::{BlendEquation, BlendFactor, LogicOp, StencilOp};
use crate::pipeline::lighting::Face;

/// `glFog{f i}`: listable, removed.
pub(super) fn fog<T: Number>(gl: &mut Context, name: GLenum, value: T) -> Result {
    gl.fog(name, single(name, value)?)
}

/// `glFog{f i}v`: listable, removed.
pub(super) fn fog_v<T: Number>(gl: &mut Context, name: GLenum, values: Parameters<T>) -> Result {
    gl.fog(name, values.of(name)?)
}

/// `glClampColor+ARB`: listable, later.
pub(super) fn clamp_color(gl: &mut Context, target: GLenum, clamp: Clamp) -> Result {
    gl.clamp_color(target, clamp)
}

/// `glScissor`: listable.
pub(super) fn scissor(gl: &mut Context, rect: [GLint; 4]) -> Result {
    gl.scissor(rect)
}

/// `glSampleCoverage+ARB`: listable.
pub(super) fn sample_coverage(gl: &mut Context, value: GLfloat, invert: bool) -> Result {
    gl.sample_coverage(value, invert)
}

/// `glSampleMaski`: listable, later.
pub(super) fn sample_mask(gl: &mut Context, word: GLuint, mask: GLbitfield) -> Result {
    gl.sample_mask(word, mask)
}

/// `glAlphaFunc`: listable, removed.
pub(super) fn alpha_func(gl: &mut Context, function: CompareFunc, reference: GLfloat) -> Result {
    gl.alpha_func(function, reference)
}

/// `glActiveStencilFaceEXT`: listable, glext, removed.
pub(super) fn active_stencil_face(gl: &mut Context, face: GLenum) -> Result {
    gl.active_stencil_face(face)
}

/// `glStencilFunc`: listable.
pub(super) fn stencil_func(
    gl: &mut Context,
    function: CompareFunc,
    reference: GLint,
    mask: GLuint,
) -> Result {
    gl.stencil_func(function, reference, mask)
}

/// `glStencilFuncSeparate`: listable, later.
pub(super) fn stencil_func_separate(
    gl: &mut Context,
    face: Face,
    function: CompareFunc,
    reference: GLint,
    mask: GLuint,
) -> Result {
    gl.stencil_func_separate(Some(face), function, reference, mask)
}

/// `glStencilOp`: listable.
pub(super) fn stencil_op(
    gl: &mut Context,
    fail: StencilOp,
    depth_fail: StencilOp,
    pass: StencilOp,
) -> Result {
    gl.stencil_op([fail, depth_fail, pass])
}

/// `glStencilOpSeparate`: listable, later.
pub(super) fn stencil_op_separate(
    gl: &mut Context,
    face: Face,
    fail: StencilOp,
    depth_fail: StencilOp,
    pass: StencilOp,
) -> Result {
    gl.stencil_op_separate(Some(face), [fail, depth_fail, pass])
}

/// `glStencilMask`: listable.
pub(super) fn stencil_mask(gl: &mut Context, mask: GLuint) -> Result {
    gl.stencil_mask(mask)
}

/// `glStencilMaskSeparate`: listable, later.
pub(super) fn stencil_mask_separate(gl: &mut Context, face: Face, mask: GLuint) -> Result {
    gl.stencil_mask_separate(Some(face), mask)
}

/// `glDepthFunc`: listable.
pub(super) fn depth_func(gl: &mut Context, function: CompareFunc) -> Result {
    gl.depth_func(function)
}

/// `glDepthMask`: listable.
pub(super) fn depth_mask(gl: &mut Context, write: bool) -> Result {
    gl.depth_mask(write)
}

/// `glBlendFunc`: listable.
pub(super) fn blend_func(
    gl: &mut Context,
    source: BlendFactor,
    destination: BlendFactor,
) -> Result {
    gl.blend_func([[source, destination]; 2])
}

/// `glBlendFuncSeparate+EXT`: listable, glext.
pub(super) fn blend_func_separate(
    gl: &mut Context,
    source: BlendFactor,
    destination: BlendFactor,
    alpha_source: BlendFactor,
    alpha_destination: BlendFactor,
) -> Result {
    gl.blend_func([[source, destination], [alpha_source, alpha_destination]])
}

/// `glBlendEquation+EXT`: listable.
pub(super) fn blend_equation(gl: &mut Context, equation: BlendEquation) -> Result {
    gl.blend_equation([equation; 2])
}

/// `glBlendEquationSeparate`: listable, later.
/// `glBlendEquationSeparateEXT`: listable, glext.
pub(super) fn blend_equation_separate(
    gl: &mut Context,
    color: BlendEquation,
    alpha: BlendEquation,
) -> Result {
    gl.blend_equation([color, alpha])
}

/// `glBlendColor+EXT`: listable.
pub(super) fn blend_color(gl: &mut Context, color: [GLfloat; 4]) -> Result {
    gl.blend_color(color)
}

/// `glLogicOp`: listable.
pub(super) fn logic_op(gl: &mut Context, operation: LogicOp) -> Result {
    gl.logic_op(operation)
}

/// `glColorMask`: listable.
pub(super) fn color_mask(gl: &mut Context, mask: [GLboolean; 4]) -> Result {
    gl.color_mask(mask.map(|flag| flag != 0))
}

/// `glColorMaski`: listable, later.
/// `glColorMaskIndexedEXT`: listable, later.
pub(super) fn color_mask_indexed(gl: &mut Context, buffer: GLuint, mask: [GLboolean; 4]) -> Result {
    gl.color_mask_indexed(buffer, mask.map(|flag| flag != 0))
}

/// `glIndexMask`: listable, removed.
pub(super) fn index_mask(gl: &mut Context, mask: GLuint) -> Result {
    gl.index_mask(mask)
}

/// `glClearColor`: listable.
pub(super) fn clear_color(gl: &mut Context, color: [GLfloat; 4]) -> Result {
    gl.clear_color(color)
}

/// `glClearIndex`: listable, removed.
pub(super) fn clear_index(gl: &mut Context, index: GLfloat) -> Result {
    gl.clear_index(index)
}

/// `glClearDepth`: listable.
pub(super) fn clear_depth(gl: &mut Context, depth: GLdouble) -> Result {
    gl.clear_depth(depth)
}

/// `glClearStencil`: listable.
pub(super) fn clear_stencil(gl: &mut Context, stencil: GLint) -> Result {
    gl.clear_stencil(stencil)
}

/// `glClearAccum`: listable, removed.
pub(super) fn clear_accum(gl: &mut Context, color: [GLfloat; 4]) -> Result {
    gl.clear_accum(color)
}
