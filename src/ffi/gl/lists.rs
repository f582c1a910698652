//! Display lists (§5.4).

use crate::context::{Context, Error, ListMode, Result};
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::gl::size;
use crate::pixels::Scalar;

/// `glNewList`: immediate, removed.
pub(super) fn new_list(gl: &mut Context, list: GLuint, mode: ListMode) -> Result {
    gl.new_list(list, mode)
}

/// `glEndList`: immediate, removed.
pub(super) fn end_list(gl: &mut Context) -> Result {
    gl.end_list()
}

/// `glGenLists`: immediate, removed.
pub(super) fn gen_lists(gl: &mut Context, count: GLsizei) -> Result<GLuint> {
    gl.gen_lists(count)
}

/// `glDeleteLists`: immediate, removed.
pub(super) fn delete_lists(gl: &mut Context, first: GLuint, count: GLsizei) -> Result {
    gl.delete_lists(first, count)
}

/// `glIsList`: immediate, removed.
pub(super) fn is_list(gl: &mut Context, list: GLuint) -> Result<bool> {
    gl.is_list(list)
}

/// `glListBase`: listable, removed.
pub(super) fn list_base(gl: &mut Context, base: GLuint) -> Result {
    gl.list_base(base)
}

/// `glCallList`: listable, removed.
pub(super) fn call_list(gl: &mut Context, list: GLuint) -> Result {
    gl.call_list(list)
}

/// `glCallLists`: listable, removed.
pub(super) unsafe fn call_lists(
    gl: &mut Context,
    count: GLsizei,
    kind: GLenum,
    lists: *const GLvoid,
) -> Result {
    let scalar = match kind {
        GL_2_BYTES..=GL_4_BYTES => None,
        GL_BYTE..=GL_FLOAT => Some(Scalar::try_from(kind)?),
        _ => return Err(Error::InvalidEnum(kind)),
    };
    let width = scalar.map_or_else(|| (kind - GL_2_BYTES) as usize + 2, Scalar::bytes);
    // SAFETY: the program vouches for `count` names.
    let bytes: &[u8] = unsafe { input(lists.cast(), size(count)? * width) }?;
    let offset = |bytes: &[u8]| match scalar {
        Some(scalar) => scalar.read(bytes).floor() as i64 as u32,
        None => bytes.iter().fold(0, |name, &byte| name << 8 | u32::from(byte)),
    };
    gl.call_lists(bytes.chunks_exact(width).map(offset).collect())
}
