//! Query objects, conditional rendering and sync objects (§2.14, §2.15, §5.2).

use crate::context::{Context, Result};
use crate::ffi::types::*;
use crate::gl::size;

/// `glGenQueries+ARB`: immediate, glext.
pub(super) fn gen_queries(gl: &mut Context, names: &mut [GLuint]) -> Result {
    gl.gen_queries(names)
}

/// `glDeleteQueries+ARB`: immediate, glext.
pub(super) fn delete_queries(gl: &mut Context, names: &[GLuint]) -> Result {
    gl.delete_queries(names)
}

/// `glIsQuery+ARB`: immediate, glext.
pub(super) fn is_query(gl: &mut Context, name: GLuint) -> Result<bool> {
    gl.is_query(name)
}

/// `glBeginQuery+ARB`: listable, glext.
pub(super) fn begin_query(gl: &mut Context, target: GLenum, query: GLuint) -> Result {
    gl.begin_query(target, query)
}

/// `glEndQuery+ARB`: listable, glext.
pub(super) fn end_query(gl: &mut Context, target: GLenum) -> Result {
    gl.end_query(target)
}

/// `glGetQueryiv+ARB`: immediate, glext.
pub(super) fn get_query(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<GLint>,
) -> Result {
    values.give(gl.get_query(target, name)?)
}

/// `glGetQueryObject{i ui}v+ARB`: immediate, glext.
/// `glGetQueryObject{i64 ui64}v`: immediate, later.
pub(super) fn get_query_object<T: Queried>(
    gl: &mut Context,
    query: GLuint,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_query_object(query, name)?)
}

/// `glQueryCounter`: listable, later.
pub(super) fn query_counter(gl: &mut Context, query: GLuint, target: GLenum) -> Result {
    gl.query_counter(query, target)
}

/// `glBeginConditionalRender+NV`: listable, later.
pub(super) fn begin_conditional_render(gl: &mut Context, query: GLuint, mode: GLenum) -> Result {
    gl.begin_conditional_render(query, mode)
}

/// `glEndConditionalRender+NV`: listable, later.
pub(super) fn end_conditional_render(gl: &mut Context) -> Result {
    gl.end_conditional_render()
}

/// `glFenceSync`: immediate, later.
pub(super) fn fence_sync(gl: &mut Context, condition: GLenum, flags: GLbitfield) -> Result<GLsync> {
    gl.fence_sync(condition, flags).map(|sync| sync as GLsync)
}

/// `glIsSync`: immediate, later.
pub(super) fn is_sync(gl: &mut Context, sync: GLsync) -> Result<bool> {
    gl.is_sync(sync as usize)
}

/// `glDeleteSync`: immediate, later.
pub(super) fn delete_sync(gl: &mut Context, sync: GLsync) -> Result {
    gl.delete_sync(sync as usize)
}

/// `glClientWaitSync`: immediate, later. An error gives `GL_WAIT_FAILED`.
pub(super) fn client_wait_sync(
    gl: &mut Context,
    sync: GLsync,
    flags: GLbitfield,
    _timeout: GLuint64,
) -> Result<GLenum> {
    gl.client_wait_sync(sync as usize, flags)
}

/// `glWaitSync`: immediate, later.
pub(super) fn wait_sync(
    gl: &mut Context,
    sync: GLsync,
    flags: GLbitfield,
    timeout: GLuint64,
) -> Result {
    gl.wait_sync(sync as usize, flags, timeout)
}

/// `glGetSynciv`: immediate, later.
pub(super) fn get_sync(
    gl: &mut Context,
    sync: GLsync,
    name: GLenum,
    room: GLsizei,
    length: Answer<GLsizei>,
    values: Answer<GLint>,
) -> Result {
    let mut value = gl.get_sync(sync as usize, name)?;
    value.numbers.truncate(size(room)?);
    length.offer(&[value.numbers.len() as GLsizei]);
    values.give(value)
}
