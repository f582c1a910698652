//! Uniforms and uniform blocks (§2.11.4).

use bytemuck::Pod;

use super::programs::describe;
use crate::context::{Context, Result, UniformValues};
use crate::ffi::types::*;
use crate::glsl::{Numeric, Scalar};
/// A number that a uniform can be set to.
pub(super) trait Word: Pod {
    const SCALAR: Scalar;
}

impl Word for GLfloat {
    const SCALAR: Scalar = Scalar::Float;
}

impl Word for GLint {
    const SCALAR: Scalar = Scalar::Int;
}

impl Word for GLuint {
    const SCALAR: Scalar = Scalar::Uint;
}

/// `glUniform{1 2 3 4}{f i}+ARB`: listable, later.
/// `glUniform{1 2 3 4}{ui}`: listable, later.
pub(super) fn uniform<T: Word, const N: usize>(
    gl: &mut Context,
    location: GLint,
    vector: [T; N],
) -> Result {
    uniform_v(gl, location, &[vector])
}

/// `glUniform{1 2 3 4}{f i}v+ARB`: listable, later.
/// `glUniform{1 2 3 4}{ui}v`: listable, later.
pub(super) fn uniform_v<T: Word, const N: usize>(
    gl: &mut Context,
    location: GLint,
    vectors: &[[T; N]],
) -> Result {
    let (ty, words) = (Numeric::vector(T::SCALAR, N as u8), bytemuck::cast_slice(vectors));
    gl.uniform(location, UniformValues { ty, words, transpose: false })
}

/// `glUniformMatrix{2 3 4}fv+ARB`: listable, later.
/// `glUniformMatrix{2x3 2x4 3x2 3x4 4x2 4x3}fv`: listable, later.
pub(super) fn uniform_matrix<const COLUMNS: usize, const ROWS: usize>(
    gl: &mut Context,
    location: GLint,
    count: GLsizei,
    transpose: bool,
    matrices: Parameters<GLfloat>,
) -> Result {
    let words = bytemuck::cast_slice(matrices.read(i64::from(count) * (COLUMNS * ROWS) as i64)?);
    gl.uniform(
        location,
        UniformValues { ty: Numeric::matrix(COLUMNS as u8, ROWS as u8), words, transpose },
    )
}

/// `glGetUniform{f i}v+ARB`: immediate, later.
/// `glGetUniform{ui}v`: immediate, later.
pub(super) fn get_uniform<T: Queried>(
    gl: &mut Context,
    program: GLuint,
    location: GLint,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_uniform(program, location)?)
}

/// `glGetUniformLocation+ARB`: immediate, later. An error gives `-1`.
pub(super) fn get_uniform_location(gl: &mut Context, program: GLuint, name: &str) -> Result<GLint> {
    gl.uniform_location(program, name)
}

/// `glGetActiveUniform+ARB`: immediate, later.
pub(super) fn get_active_uniform(
    gl: &mut Context,
    program: GLuint,
    index: GLuint,
    room: GLsizei,
    length: Answer<GLsizei>,
    size: Answer<GLint>,
    kind: Answer<GLenum>,
    name: Answer<GLchar>,
) -> Result {
    describe(gl.active_uniform(program, index)?, room, length, size, kind, name)
}

/// `glGetActiveUniformName`: immediate, later.
pub(super) fn get_active_uniform_name(
    gl: &mut Context,
    program: GLuint,
    index: GLuint,
    name: TextOut,
) -> Result {
    name.give(gl.active_uniform(program, index)?.name)
}

/// `glGetUniformIndices`: immediate, later.
pub(super) unsafe fn get_uniform_indices(
    gl: &mut Context,
    program: GLuint,
    count: GLsizei,
    names: *const *const GLchar,
    indices: Answer<GLuint>,
) -> Result {
    // SAFETY: the program vouches for the strings.
    indices.give_all(&gl.uniform_indices(program, &unsafe { texts(names, count) }?)?)
}

/// `glGetActiveUniformsiv`: immediate, later.
pub(super) fn get_active_uniforms(
    gl: &mut Context,
    program: GLuint,
    indices: &[GLuint],
    name: GLenum,
    values: Answer<GLint>,
) -> Result {
    values.give_all(&gl.get_active_uniforms(program, indices, name)?)
}

/// `glGetUniformBlockIndex`: immediate, later. An error gives `GL_INVALID_INDEX`.
pub(super) fn get_uniform_block_index(
    gl: &mut Context,
    program: GLuint,
    name: &str,
) -> Result<GLuint> {
    gl.uniform_block_index(program, name)
}

/// `glGetActiveUniformBlockName`: immediate, later.
pub(super) fn get_active_uniform_block_name(
    gl: &mut Context,
    program: GLuint,
    block: GLuint,
    name: TextOut,
) -> Result {
    name.give(gl.uniform_block_name(program, block)?)
}

/// `glGetActiveUniformBlockiv`: immediate, later.
pub(super) fn get_active_uniform_block(
    gl: &mut Context,
    program: GLuint,
    block: GLuint,
    name: GLenum,
    values: Answer<GLint>,
) -> Result {
    values.give(gl.get_uniform_block(program, block, name)?)
}

/// `glUniformBlockBinding`: listable, later.
pub(super) fn uniform_block_binding(
    gl: &mut Context,
    program: GLuint,
    block: GLuint,
    binding: GLuint,
) -> Result {
    gl.uniform_block_binding(program, block, binding)
}
