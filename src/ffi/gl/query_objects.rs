//! Query objects, conditional rendering and sync objects (§2.14, §2.15, §5.2).

use crate::context::{Context, Result};
use crate::ffi::types::*;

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
