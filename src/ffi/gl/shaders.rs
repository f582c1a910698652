//! Shader objects (§2.11.1), and the handles of `GL_ARB_shader_objects`, which are their names.

use crate::context::{Context, Result};
use crate::ffi::types::*;
use crate::gl::constants::GL_PROGRAM_OBJECT_ARB;
use crate::gl::{accept, require};

/// `glCreateShader`: immediate, later.
/// `glCreateShaderObjectARB`: immediate, later.
pub(super) fn create_shader(gl: &mut Context, kind: GLenum) -> Result<GLuint> {
    gl.create_shader(kind)
}

/// `glIsShader`: immediate, later.
pub(super) fn is_shader(gl: &mut Context, shader: GLuint) -> Result<bool> {
    gl.is_shader(shader)
}

/// `glDeleteShader`: immediate, later.
pub(super) fn delete_shader(gl: &mut Context, shader: GLuint) -> Result {
    gl.delete_shader(shader)
}

/// `glShaderSource`: immediate, later.
pub(super) unsafe fn shader_source(
    gl: &mut Context,
    shader: GLuint,
    strings: &[*const GLchar],
    lengths: Parameters<GLint>,
) -> Result {
    // The strings of a call that is refused are not read.
    gl.check_shader(shader)?;
    require(strings.iter().all(|string| !string.is_null()), "a string must not be null")?;
    let lengths = lengths
        .read(strings.len())
        .unwrap_or_default()
        .iter()
        .copied()
        .chain(std::iter::repeat(-1));
    // SAFETY: the program vouches for each string, which with no length ends in a zero.
    let strings = strings
        .iter()
        .zip(lengths)
        .map(|(&string, length)| unsafe { counted_bytes(string, length) });
    gl.shader_source(shader, &strings.collect::<Result<Vec<_>>>()?)
}

/// `glShaderSourceARB`: immediate, later.
pub(super) unsafe fn shader_source_arb(
    gl: &mut Context,
    shader: GLuint,
    count: GLsizei,
    strings: *mut *const GLchar,
    lengths: Parameters<GLint>,
) -> Result {
    // SAFETY: the two differ only in a `const` of their declarations.
    unsafe { shader_source(gl, shader, input(strings, count)?, lengths) }
}

/// `glCompileShader+ARB`: immediate, later.
pub(super) fn compile_shader(gl: &mut Context, shader: GLuint) -> Result {
    gl.compile_shader(shader)
}

/// `glGetShaderiv`: immediate, later.
pub(super) fn get_shader(
    gl: &mut Context,
    shader: GLuint,
    name: GLenum,
    values: Answer<GLint>,
) -> Result {
    values.give(gl.get_shader(shader, name)?)
}

/// `glGetShaderInfoLog`: immediate, later.
pub(super) fn get_shader_info_log(gl: &mut Context, shader: GLuint, log: TextOut) -> Result {
    log.give(gl.get_shader_info_log(shader)?)
}

/// `glGetShaderSource+ARB`: immediate, later.
pub(super) fn get_shader_source(gl: &mut Context, shader: GLuint, source: TextOut) -> Result {
    source.give(gl.get_shader_source(shader)?)
}

/// `glDeleteObjectARB`: immediate, later.
pub(super) fn delete_object(gl: &mut Context, object: GLuint) -> Result {
    gl.delete_shader_or_program(object)
}

/// `glGetHandleARB`: immediate, later.
pub(super) fn get_handle(gl: &mut Context, name: GLenum) -> Result<GLuint> {
    gl.outside_primitive()?;
    accept(name == GL_PROGRAM_OBJECT_ARB, name).map(|()| gl.current_program_name())
}

/// `glGetObjectParameter{i f}vARB`: immediate, later.
pub(super) fn get_object_parameter<T: Queried>(
    gl: &mut Context,
    object: GLuint,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_shader_or_program(object, name)?)
}

/// `glGetInfoLogARB`: immediate, later.
pub(super) fn get_info_log(gl: &mut Context, object: GLuint, log: TextOut) -> Result {
    log.give(gl.get_info_log(object)?)
}
