//! Capabilities, the attribute stacks and the general queries (§6.1).

use std::collections::BTreeSet;
use std::ffi::CString;

use parking_lot::Mutex;

use crate::context::{Context, Error, Result};
use crate::ffi::current;
use crate::ffi::types::*;
use crate::gl::constants::GL_NO_ERROR;

/// `glEnable`: listable.
pub(super) fn enable(gl: &mut Context, capability: GLenum) -> Result {
    gl.enable(capability, true)
}

/// `glDisable`: listable.
pub(super) fn disable(gl: &mut Context, capability: GLenum) -> Result {
    gl.enable(capability, false)
}

/// `glIsEnabled`: immediate.
pub(super) fn is_enabled(gl: &mut Context, capability: GLenum) -> Result<bool> {
    gl.is_enabled(capability)
}

/// `glEnablei`: listable, later.
/// `glEnableIndexedEXT`: listable, later.
pub(super) fn enable_indexed(gl: &mut Context, capability: GLenum, index: GLuint) -> Result {
    gl.enable_indexed(capability, index, true)
}

/// `glDisablei`: listable, later.
/// `glDisableIndexedEXT`: listable, later.
pub(super) fn disable_indexed(gl: &mut Context, capability: GLenum, index: GLuint) -> Result {
    gl.enable_indexed(capability, index, false)
}

/// `glIsEnabledi`: immediate, later.
/// `glIsEnabledIndexedEXT`: immediate, later.
pub(super) fn is_enabled_indexed(
    gl: &mut Context,
    capability: GLenum,
    index: GLuint,
) -> Result<bool> {
    gl.is_enabled_indexed(capability, index)
}

/// `glPushAttrib`: listable, removed.
pub(super) fn push_attrib(gl: &mut Context, groups: GLbitfield) -> Result {
    gl.push_attrib(groups)
}

/// `glPopAttrib`: listable, removed.
pub(super) fn pop_attrib(gl: &mut Context) -> Result {
    gl.pop_attrib()
}

/// `glPushClientAttrib`: immediate, removed.
pub(super) fn push_client_attrib(gl: &mut Context, groups: GLbitfield) -> Result {
    gl.push_client_attrib(groups)
}

/// `glPopClientAttrib`: immediate, removed.
pub(super) fn pop_client_attrib(gl: &mut Context) -> Result {
    gl.pop_client_attrib()
}

/// `glFlush`: immediate.
/// `glFinish`: immediate.
pub(super) fn flush(gl: &mut Context) -> Result {
    current::flush(gl)
}

/// `glGetError`: immediate.
pub(super) fn get_error(gl: &mut Context) -> Result<GLenum> {
    Ok(gl.take_error()?.map_or(GL_NO_ERROR, Error::code))
}

/// `glGet{Boolean Integer Float Double}v`: immediate.
/// `glGet{Integer64}v`: immediate, later.
pub(super) fn get<T: Queried>(gl: &mut Context, name: GLenum, values: Answer<T>) -> Result {
    values.give(gl.get(name)?)
}

/// `glGet{Boolean Integer Integer64}i_v`: immediate, later.
/// `glGet{Boolean Integer}IndexedvEXT`: immediate, later.
pub(super) fn get_indexed<T: Queried>(
    gl: &mut Context,
    name: GLenum,
    index: GLuint,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_indexed(name, index)?)
}

/// `glGetPointerv+EXT`: immediate.
pub(super) fn get_pointer(gl: &mut Context, name: GLenum, pointer: Answer<*mut GLvoid>) -> Result {
    pointer.give_all(&[gl.get_pointer(name)? as *mut GLvoid])
}

/// `glGetString`: immediate.
pub(super) fn get_string(gl: &mut Context, name: GLenum) -> Result<*const GLubyte> {
    gl.get_string(name).map(intern)
}

/// `glGetStringi`: immediate, later.
pub(super) fn get_string_indexed(
    gl: &mut Context,
    name: GLenum,
    index: GLuint,
) -> Result<*const GLubyte> {
    gl.get_string_indexed(name, index).map(intern)
}

/// A copy that lasts as long as the process, since programs keep these pointers past their context.
fn intern(text: impl Into<Vec<u8>>) -> *const GLubyte {
    static STRINGS: Mutex<BTreeSet<CString>> = Mutex::new(BTreeSet::new());
    let (mut strings, text) = (STRINGS.lock(), CString::new(text).unwrap_or_default());
    let pointer = strings.get(&text).unwrap_or(&text).as_ptr();
    strings.insert(text);
    pointer.cast()
}
