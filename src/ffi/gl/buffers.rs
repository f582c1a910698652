//! Buffer objects (§2.9).

use crate::context::{Access, Context, Result, Usage};
use crate::ffi::types::*;

/// `glGenBuffers+ARB`: immediate, glext.
pub(super) fn gen_buffers(gl: &mut Context, names: &mut [GLuint]) -> Result {
    gl.gen_buffers(names)
}

/// `glDeleteBuffers+ARB`: immediate, glext.
pub(super) fn delete_buffers(gl: &mut Context, names: &[GLuint]) -> Result {
    gl.delete_buffers(names)
}

/// `glIsBuffer+ARB`: immediate, glext.
pub(super) fn is_buffer(gl: &mut Context, name: GLuint) -> Result<bool> {
    gl.is_buffer(name)
}

/// `glBindBuffer+ARB`: immediate, glext.
pub(super) fn bind_buffer(gl: &mut Context, target: GLenum, name: GLuint) -> Result {
    gl.bind_buffer(target, name)
}

/// `glBufferData+ARB`: immediate, glext.
pub(super) unsafe fn buffer_data(
    gl: &mut Context,
    target: GLenum,
    length: GLsizeiptr,
    data: *const GLvoid,
    usage: Usage,
) -> Result {
    // SAFETY: the program vouches for the bytes.
    gl.buffer_data(target, length, unsafe { input(data.cast(), length) }.ok(), usage)
}

/// `glBufferSubData+ARB`: immediate, glext.
pub(super) unsafe fn buffer_sub_data(
    gl: &mut Context,
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
    data: *const GLvoid,
) -> Result {
    gl.with_buffer_range(target, offset, length, |range| {
        // SAFETY: the program vouches for the bytes.
        unsafe { input(data.cast(), length) }.map(|data| range.copy_from_slice(data))
    })
}

/// `glGetBufferSubData+ARB`: immediate, glext.
pub(super) unsafe fn get_buffer_sub_data(
    gl: &mut Context,
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
    data: *mut GLvoid,
) -> Result {
    gl.with_buffer_range(target, offset, length, |range| {
        // SAFETY: the program vouches for the room.
        unsafe { output(data.cast(), length) }.map(|data| data.copy_from_slice(range))
    })
}

/// `glMapBuffer+ARB`: immediate, glext.
pub(super) fn map_buffer(gl: &mut Context, target: GLenum, access: Access) -> Result<*mut GLvoid> {
    gl.map_buffer(target, access).map(<*mut u8>::cast)
}

/// `glUnmapBuffer+ARB`: immediate, glext.
pub(super) fn unmap_buffer(gl: &mut Context, target: GLenum) -> Result<bool> {
    gl.unmap_buffer(target)
}

/// `glGetBufferParameter{i}v+ARB`: immediate, glext.
/// `glGetBufferParameter{i64}v`: immediate, later.
pub(super) fn get_buffer_parameter<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_buffer_parameter(target, name)?)
}

/// `glGetBufferPointerv+ARB`: immediate, glext.
pub(super) fn get_buffer_pointer(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    pointer: Answer<*mut GLvoid>,
) -> Result {
    pointer.give_all(&[gl.buffer_pointer(target, name)? as *mut GLvoid])
}
