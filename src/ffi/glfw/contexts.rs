//! Contexts, and the end of a frame.

use std::ffi::c_void;

use super::*;
use crate::ffi::current::with_optional;
use crate::ffi::symbols;
use crate::ffi::text::string;
use crate::session::{SharedContext, set_swap_interval};

fn context_of(handle: Handle) -> Option<(WindowId, SharedContext)> {
    window(handle, |window, _| Ok(Some((window.id, window.context()?))))
}

/// Whether this thread has a context. It is an error if not.
fn has_context() -> bool {
    let none = || Error::new(NO_CURRENT_CONTEXT, "glfwMakeContextCurrent must be called first");
    glfw(|_, _| host::bound().map(|_| true).ok_or_else(none))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwMakeContextCurrent(handle: Handle) {
    if handle == 0 {
        host::make_current(None);
    } else if let Some(target) = context_of(handle) {
        host::make_current(Some(target));
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetCurrentContext() -> Handle {
    glfw(|_, _| Ok(host::bound().map_or(0, |(id, _)| id as Handle)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSwapBuffers(handle: Handle) {
    if let Some((id, context)) = context_of(handle) {
        host::swap_window(id, &context);
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSwapInterval(interval: c_int) {
    if has_context() {
        set_swap_interval(interval.unsigned_abs());
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwExtensionSupported(name: *const c_char) -> c_int {
    // SAFETY: the program vouches for the name.
    let name = unsafe { string(name) };
    (has_context() && with_optional(|gl| gl.is_some_and(|gl| gl.extensions().any(|it| it == name))))
        .into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetProcAddress(name: *const c_char) -> *mut c_void {
    // SAFETY: the program vouches for the name.
    if has_context() { unsafe { symbols::address(name) } } else { std::ptr::null_mut() }
}
