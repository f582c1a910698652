//! GLFW's entry points. They are exported under a prefix, which `GLFW/ferrogl_names.h` supplies, so
//! that a program which is linked with the system's GLFW keeps it.
//!
//! Handles are numbers, so a stale one is an error and not a crash. Any call may run the program's
//! error callback, which may throw.

mod absent;
mod contexts;
mod events;
mod input;
mod library;
mod monitor;
mod windows;

use std::cell::Cell;
use std::ffi::{CString, c_char, c_int};

use parking_lot::Mutex;

use super::arguments::store;
use super::host;
use crate::platform::WindowId;
use crate::session::Session;
use crate::toolkits::glfw::constants::*;
use crate::toolkits::glfw::{Error, Glfw, Result, Window};

/// A `GLFWwindow *`, `GLFWmonitor *` or `GLFWcursor *`.
type Handle = usize;

/// The handle of the one monitor.
const MONITOR: Handle = 1;

type ErrorCallback = Option<unsafe extern "C-unwind" fn(c_int, *const c_char)>;

/// It is locked only while the session is.
static GLFW: Mutex<Option<Glfw>> = Mutex::new(None);
static ON_ERROR: Mutex<ErrorCallback> = Mutex::new(None);

thread_local! {
    /// The code of this thread's last error until it is fetched, and the description of it.
    static ERROR_CODE: Cell<c_int> = const { Cell::new(0) };
    static DESCRIPTION: Cell<Option<CString>> = const { Cell::new(None) };
}

/// Tells the program of an error or, if it has no callback, its user.
fn report(Error { code, description: why }: Error) {
    let (description, callback) = (CString::new(&*why).unwrap_or_default(), *ON_ERROR.lock());
    ERROR_CODE.set(code);
    DESCRIPTION.try_with(|last| last.set(Some(description.clone()))).ok();
    match callback {
        // SAFETY: the program vouched for the function.
        Some(callback) => unsafe { callback(code, description.as_ptr()) },
        None => host::warn(format!("GLFW: {why}")),
    }
}

/// Runs `body`, which must not call the program back. After an error the result is the default.
fn glfw<T: Default>(body: impl FnOnce(&mut Glfw, &mut Session) -> Result<T>) -> T {
    let result = host::session(|session| {
        let unready = || Err(Error::new(NOT_INITIALIZED, "glfwInit must be called first"));
        Some(GLFW.lock().as_mut().map_or_else(unready, |glfw| body(glfw, session)))
    });
    result.and_then(|result| result.map_err(report).ok()).unwrap_or_default()
}

fn window_id(handle: Handle) -> WindowId {
    handle.try_into().unwrap_or(0)
}

fn window<T: Default>(
    handle: Handle,
    body: impl FnOnce(&mut Window, &mut Session) -> Result<T>,
) -> T {
    glfw(|glfw, session| body(glfw.window(window_id(handle))?, session))
}

/// # Safety
///
/// Each of `to` must be null or writable.
unsafe fn store_each<T, const N: usize>(to: [*mut T; N], values: [T; N]) {
    // SAFETY: the caller vouches for the pointers.
    to.into_iter().zip(values).for_each(|(to, value)| unsafe { store(to, value) });
}
