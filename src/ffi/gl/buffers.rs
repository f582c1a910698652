//! Buffer objects (§2.9), and transform feedback into them (§2.16).

use crate::context::{Access, Context, Result, Snapshot, Usage};
use crate::ffi::types::*;
use crate::pipeline::geometry::Primitive;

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
    let Snapshot { bytes, range } = gl.read_buffer_range(target, offset, length)?;
    // SAFETY: the program vouches for the room.
    unsafe { output(data.cast(), length) }.map(|data| data.copy_from_slice(&bytes[range]))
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

/// `glCopyBufferSubData`: immediate, later.
pub(super) fn copy_buffer_sub_data(
    gl: &mut Context,
    source: GLenum,
    destination: GLenum,
    from: GLintptr,
    to: GLintptr,
    length: GLsizeiptr,
) -> Result {
    gl.copy_buffer_range([source, destination], [from, to], length)
}

/// `glMapBufferRange`: immediate, later.
pub(super) fn map_buffer_range(
    gl: &mut Context,
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
    access: GLbitfield,
) -> Result<*mut GLvoid> {
    gl.map_buffer_range(target, offset, length, access).map(<*mut u8>::cast)
}

/// `glFlushMappedBufferRange`: immediate, later.
pub(super) fn flush_mapped_buffer_range(
    gl: &mut Context,
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
) -> Result {
    gl.flush_mapped_buffer_range(target, offset, length)
}

/// `glBindBufferBase+EXT`: immediate, later.
pub(super) fn bind_buffer_base(
    gl: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
) -> Result {
    gl.bind_buffer_range(target, index, name, 0, None)
}

/// `glBindBufferOffsetEXT`: immediate, later.
pub(super) fn bind_buffer_offset(
    gl: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
    offset: GLintptr,
) -> Result {
    gl.bind_buffer_range(target, index, name, offset, None)
}

/// `glBindBufferRange+EXT`: immediate, later.
pub(super) fn bind_buffer_range(
    gl: &mut Context,
    target: GLenum,
    index: GLuint,
    name: GLuint,
    offset: GLintptr,
    length: GLsizeiptr,
) -> Result {
    gl.bind_buffer_range(target, index, name, offset, Some(length))
}

/// `glBeginTransformFeedback+EXT`: listable, later.
pub(super) fn begin_transform_feedback(gl: &mut Context, primitive: Primitive) -> Result {
    gl.begin_transform_feedback(primitive)
}

/// `glEndTransformFeedback+EXT`: listable, later.
pub(super) fn end_transform_feedback(gl: &mut Context) -> Result {
    gl.end_transform_feedback()
}
