//! Selection and feedback (§5.2, §5.3).

use crate::context::{Context, FeedbackType, RenderMode, Result};
use crate::ffi::types::*;

/// `glSelectBuffer`: immediate, removed.
pub(super) fn select_buffer(gl: &mut Context, buffer: &mut [GLuint]) -> Result {
    gl.select_buffer(buffer.len() as GLsizei, buffer.as_mut_ptr() as usize)
}

/// `glFeedbackBuffer`: immediate, removed.
pub(super) unsafe fn feedback_buffer(
    gl: &mut Context,
    length: GLsizei,
    kind: FeedbackType,
    buffer: *mut GLfloat,
) -> Result {
    // SAFETY: the program vouches for the buffer.
    unsafe { output(buffer, length) }?;
    gl.feedback_buffer(length, kind, buffer as usize)
}

/// `glRenderMode`: immediate, removed.
pub(super) unsafe fn render_mode(gl: &mut Context, mode: RenderMode) -> Result<GLint> {
    gl.render_mode(mode, |address, words| {
        // SAFETY: the program vouches that the buffer which it gave is still there.
        unsafe { output(address as *mut u32, words.len()) }.map(|out| out.copy_from_slice(words))
    })
}

/// `glInitNames`: listable, removed.
pub(super) fn init_names(gl: &mut Context) -> Result {
    gl.init_names()
}

/// `glPushName`: listable, removed.
pub(super) fn push_name(gl: &mut Context, name: GLuint) -> Result {
    gl.push_name(name)
}

/// `glPopName`: listable, removed.
pub(super) fn pop_name(gl: &mut Context) -> Result {
    gl.pop_name()
}

/// `glLoadName`: listable, removed.
pub(super) fn load_name(gl: &mut Context, name: GLuint) -> Result {
    gl.load_name(name)
}

/// `glPassThrough`: listable, removed.
pub(super) fn pass_through(gl: &mut Context, token: GLfloat) -> Result {
    gl.pass_through(token)
}
