//! The state of vertex arrays, and the objects that hold it (§2.8, §2.10).

use bytemuck::Pod;

use crate::context::{Components, Context, Result};
use crate::ffi::types::*;
use crate::gl;
use crate::gl::constants::*;
use crate::pipeline::geometry::{Attribute, Component, Conversion};

/// `glEnableClientState`: immediate, removed.
pub(super) fn enable_client_state(gl: &mut Context, array: GLenum) -> Result {
    gl.enable_client_state(array, true)
}

/// `glDisableClientState`: immediate, removed.
pub(super) fn disable_client_state(gl: &mut Context, array: GLenum) -> Result {
    gl.enable_client_state(array, false)
}

/// `glClientActiveTexture+ARB`: immediate, removed.
pub(super) fn client_active_texture(gl: &mut Context, unit: GLenum) -> Result {
    gl.client_active_texture(unit)
}

/// `glVertexPointer`: immediate, removed.
pub(super) fn vertex_pointer(
    gl: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(
        Attribute::POSITION,
        size,
        Component::try_from(kind)?,
        stride,
        pointer as usize,
    )
}

/// `glVertexPointerEXT`: immediate, glext, removed.
pub(super) fn counted_vertex_pointer(
    gl: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl::size(count)?;
    vertex_pointer(gl, size, kind, stride, pointer)
}

/// `glColorPointer`: immediate, removed.
pub(super) fn color_pointer(
    gl: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(Attribute::COLOR, size, Component::try_from(kind)?, stride, pointer as usize)
}

/// `glColorPointerEXT`: immediate, glext, removed.
pub(super) fn counted_color_pointer(
    gl: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl::size(count)?;
    color_pointer(gl, size, kind, stride, pointer)
}

/// `glSecondaryColorPointer+EXT`: immediate, glext, removed.
pub(super) fn secondary_color_pointer(
    gl: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(
        Attribute::SECONDARY_COLOR,
        size,
        Component::try_from(kind)?,
        stride,
        pointer as usize,
    )
}

/// `glTexCoordPointer`: immediate, removed.
pub(super) fn tex_coord_pointer(
    gl: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(
        Attribute::TEXCOORD,
        size,
        Component::try_from(kind)?,
        stride,
        pointer as usize,
    )
}

/// `glTexCoordPointerEXT`: immediate, glext, removed.
pub(super) fn counted_tex_coord_pointer(
    gl: &mut Context,
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl::size(count)?;
    tex_coord_pointer(gl, size, kind, stride, pointer)
}

/// `glNormalPointer`: immediate, removed.
pub(super) fn normal_pointer(
    gl: &mut Context,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(Attribute::NORMAL, 3, Component::try_from(kind)?, stride, pointer as usize)
}

/// `glNormalPointerEXT`: immediate, glext, removed.
pub(super) fn counted_normal_pointer(
    gl: &mut Context,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl::size(count)?;
    normal_pointer(gl, kind, stride, pointer)
}

/// `glIndexPointer`: immediate, removed.
pub(super) fn index_pointer(
    gl: &mut Context,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(Attribute::INDEX, 1, Component::try_from(kind)?, stride, pointer as usize)
}

/// `glIndexPointerEXT`: immediate, glext, removed.
pub(super) fn counted_index_pointer(
    gl: &mut Context,
    kind: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl::size(count)?;
    index_pointer(gl, kind, stride, pointer)
}

/// `glFogCoordPointer+EXT`: immediate, glext, removed.
pub(super) fn fog_coord_pointer(
    gl: &mut Context,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(Attribute::FOG_COORD, 1, Component::try_from(kind)?, stride, pointer as usize)
}

/// `glEdgeFlagPointer`: immediate, removed.
pub(super) fn edge_flag_pointer(
    gl: &mut Context,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.array_pointer(Attribute::EDGE_FLAG, 1, Component::U8, stride, pointer as usize)
}

/// `glEdgeFlagPointerEXT`: immediate, glext, removed.
pub(super) fn counted_edge_flag_pointer(
    gl: &mut Context,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const GLboolean,
) -> Result {
    gl::size(count)?;
    edge_flag_pointer(gl, stride, pointer.cast())
}

/// `glInterleavedArrays`: immediate, removed.
pub(super) fn interleaved_arrays(
    gl: &mut Context,
    format: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    gl.interleaved_arrays(format, stride, pointer as usize)
}

/// `glLockArraysEXT`: immediate, glext, removed.
pub(super) fn lock_arrays(gl: &mut Context, first: GLint, count: GLsizei) -> Result {
    gl.lock_arrays(first, count)
}

/// `glUnlockArraysEXT`: immediate, glext, removed.
pub(super) fn unlock_arrays(gl: &mut Context) -> Result {
    gl.unlock_arrays()
}

/// `glGenVertexArrays`: immediate, glext.
pub(super) fn gen_vertex_arrays(gl: &mut Context, names: &mut [GLuint]) -> Result {
    gl.gen_vertex_arrays(names)
}

/// `glDeleteVertexArrays`: immediate, glext.
pub(super) fn delete_vertex_arrays(gl: &mut Context, names: &[GLuint]) -> Result {
    gl.delete_vertex_arrays(names)
}

/// `glIsVertexArray`: immediate, glext.
pub(super) fn is_vertex_array(gl: &mut Context, name: GLuint) -> Result<bool> {
    gl.is_vertex_array(name)
}

/// `glBindVertexArray`: immediate, glext.
pub(super) fn bind_vertex_array(gl: &mut Context, name: GLuint) -> Result {
    gl.bind_vertex_array(name)
}

/// `glEnableVertexAttribArray+ARB`: immediate, later.
pub(super) fn enable_vertex_attrib_array(gl: &mut Context, index: GLuint) -> Result {
    gl.enable_vertex_attrib_array(index, true)
}

/// `glDisableVertexAttribArray+ARB`: immediate, later.
pub(super) fn disable_vertex_attrib_array(gl: &mut Context, index: GLuint) -> Result {
    gl.enable_vertex_attrib_array(index, false)
}

/// `glVertexAttribPointer+ARB`: immediate, later.
pub(super) fn vertex_attrib_pointer(
    gl: &mut Context,
    index: GLuint,
    size: GLint,
    component: Component,
    normalized: bool,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    let conversion = if normalized { Conversion::Symmetric } else { Conversion::Plain };
    gl.vertex_attrib_pointer(
        index,
        Components { size, component, conversion },
        stride,
        pointer as usize,
    )
}

/// `glVertexAttribIPointer`: immediate, later.
pub(super) fn vertex_attrib_integer_pointer(
    gl: &mut Context,
    index: GLuint,
    size: GLint,
    component: Component,
    stride: GLsizei,
    pointer: *const GLvoid,
) -> Result {
    let components = Components { size, component, conversion: Conversion::Integer };
    gl.vertex_attrib_pointer(index, components, stride, pointer as usize)
}

/// `glVertexAttribDivisor+ARB`: immediate, later.
pub(super) fn vertex_attrib_divisor(gl: &mut Context, index: GLuint, divisor: GLuint) -> Result {
    gl.vertex_attrib_divisor(index, divisor)
}

/// `glPrimitiveRestartIndex`: immediate, later.
pub(super) fn primitive_restart_index(gl: &mut Context, index: GLuint) -> Result {
    gl.primitive_restart_index(index)
}

/// `glGetVertexAttrib{i f d}v+ARB`: immediate, later.
pub(super) fn get_vertex_attrib<T: Queried>(
    gl: &mut Context,
    index: GLuint,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_vertex_attrib(index, name)?)
}

/// `glGetVertexAttribI{i ui}v`: immediate, later.
pub(super) fn get_vertex_attrib_integer<T: Queried + Pod>(
    gl: &mut Context,
    index: GLuint,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    match name {
        GL_CURRENT_VERTEX_ATTRIB => {
            values.give_all(bytemuck::cast_slice(&gl.current_vertex_attrib(index)?))
        }
        _ => get_vertex_attrib(gl, index, name, values),
    }
}

/// `glGetVertexAttribPointerv+ARB`: immediate, later.
pub(super) fn get_vertex_attrib_pointer(
    gl: &mut Context,
    index: GLuint,
    name: GLenum,
    pointer: Answer<*mut GLvoid>,
) -> Result {
    pointer.give_all(&[gl.get_vertex_attrib_pointer(index, name)? as *mut GLvoid])
}
