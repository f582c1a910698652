//! Program objects, and their attributes, outputs and recorded varyings (§2.11.2 to §2.11.6).

use crate::context::{ActiveVariable, Context, Result};
use crate::ffi::types::*;
use crate::gl;

/// `glCreateProgram`: immediate, later.
/// `glCreateProgramObjectARB`: immediate, later.
pub(super) fn create_program(gl: &mut Context) -> Result<GLuint> {
    gl.create_program()
}

/// `glIsProgram`: immediate, later.
pub(super) fn is_program(gl: &mut Context, program: GLuint) -> Result<bool> {
    gl.is_program(program)
}

/// `glDeleteProgram`: immediate, later.
pub(super) fn delete_program(gl: &mut Context, program: GLuint) -> Result {
    gl.delete_program(program)
}

/// `glAttachShader`: immediate, later.
/// `glAttachObjectARB`: immediate, later.
pub(super) fn attach_shader(gl: &mut Context, program: GLuint, shader: GLuint) -> Result {
    gl.attach_shader(program, shader)
}

/// `glDetachShader`: immediate, later.
/// `glDetachObjectARB`: immediate, later.
pub(super) fn detach_shader(gl: &mut Context, program: GLuint, shader: GLuint) -> Result {
    gl.detach_shader(program, shader)
}

/// `glGetAttachedShaders`: immediate, later.
/// `glGetAttachedObjectsARB`: immediate, later.
pub(super) fn get_attached_shaders(
    gl: &mut Context,
    program: GLuint,
    room: GLsizei,
    count: Answer<GLsizei>,
    shaders: Answer<GLuint>,
) -> Result {
    let room = gl::size(room)?;
    let mut attached = gl.attached_shaders(program)?;
    attached.truncate(room);
    count.offer(&[attached.len() as GLsizei]);
    shaders.offer(&attached);
    Ok(())
}

/// `glLinkProgram+ARB`: immediate, later.
pub(super) fn link_program(gl: &mut Context, program: GLuint) -> Result {
    gl.link_program(program)
}

/// `glValidateProgram+ARB`: immediate, later.
pub(super) fn validate_program(gl: &mut Context, program: GLuint) -> Result {
    gl.validate_program(program)
}

/// `glUseProgram`: listable, later.
/// `glUseProgramObjectARB`: listable, later.
pub(super) fn use_program(gl: &mut Context, program: GLuint) -> Result {
    gl.use_program(program)
}

/// `glGetProgramiv`: immediate, later.
pub(super) fn get_program(
    gl: &mut Context,
    program: GLuint,
    name: GLenum,
    values: Answer<GLint>,
) -> Result {
    values.give(gl.get_program(program, name)?)
}

/// `glGetProgramInfoLog`: immediate, later.
pub(super) fn get_program_info_log(gl: &mut Context, program: GLuint, log: TextOut) -> Result {
    log.give(gl.get_program_info_log(program)?)
}

/// Gives what `glGetActiveAttrib` and its kin do. Any of the places may be null.
pub(super) fn describe(
    variable: ActiveVariable,
    room: GLsizei,
    length: Answer<GLsizei>,
    size: Answer<GLint>,
    kind: Answer<GLenum>,
    name: Answer<GLchar>,
) -> Result {
    TextOut::of(room, length, name)?.give(variable.name)?;
    size.offer(&[variable.size as GLint]);
    kind.offer(&[variable.kind]);
    Ok(())
}

/// `glBindAttribLocation+ARB`: immediate, later.
pub(super) fn bind_attrib_location(
    gl: &mut Context,
    program: GLuint,
    index: GLuint,
    name: &str,
) -> Result {
    gl.bind_attrib_location(program, index, name)
}

/// `glGetAttribLocation+ARB`: immediate, later. An error gives `-1`.
pub(super) fn get_attrib_location(gl: &mut Context, program: GLuint, name: &str) -> Result<GLint> {
    gl.attrib_location(program, name)
}

/// `glGetActiveAttrib+ARB`: immediate, later.
pub(super) fn get_active_attrib(
    gl: &mut Context,
    program: GLuint,
    index: GLuint,
    room: GLsizei,
    length: Answer<GLsizei>,
    size: Answer<GLint>,
    kind: Answer<GLenum>,
    name: Answer<GLchar>,
) -> Result {
    describe(gl.active_attrib(program, index)?, room, length, size, kind, name)
}

/// `glBindFragDataLocation`: immediate, later.
pub(super) fn bind_frag_data_location(
    gl: &mut Context,
    program: GLuint,
    color: GLuint,
    name: &str,
) -> Result {
    gl.bind_frag_data_location(program, color, 0, name)
}

/// `glBindFragDataLocationIndexed`: immediate, later.
pub(super) fn bind_frag_data_location_indexed(
    gl: &mut Context,
    program: GLuint,
    color: GLuint,
    index: GLuint,
    name: &str,
) -> Result {
    gl.bind_frag_data_location(program, color, index, name)
}

/// `glGetFragDataLocation`: immediate, later. An error gives `-1`.
pub(super) fn get_frag_data_location(
    gl: &mut Context,
    program: GLuint,
    name: &str,
) -> Result<GLint> {
    gl.frag_data_location(program, name)
}

/// `glGetFragDataIndex`: immediate, later. An error gives `-1`.
pub(super) fn get_frag_data_index(gl: &mut Context, program: GLuint, name: &str) -> Result<GLint> {
    gl.frag_data_index(program, name)
}

/// `glTransformFeedbackVaryings+EXT`: immediate, later.
pub(super) unsafe fn transform_feedback_varyings(
    gl: &mut Context,
    program: GLuint,
    count: GLsizei,
    names: *const *const GLchar,
    mode: GLenum,
) -> Result {
    // SAFETY: the program vouches for the strings.
    gl.transform_feedback_varyings(program, unsafe { texts(names, count) }?, mode)
}

/// `glGetTransformFeedbackVarying+EXT`: immediate, later.
pub(super) fn get_transform_feedback_varying(
    gl: &mut Context,
    program: GLuint,
    index: GLuint,
    room: GLsizei,
    length: Answer<GLsizei>,
    size: Answer<GLsizei>,
    kind: Answer<GLenum>,
    name: Answer<GLchar>,
) -> Result {
    describe(gl.feedback_varying(program, index)?, room, length, size, kind, name)
}
