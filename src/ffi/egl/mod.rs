//! EGL's entry points. Handles are numbers, so a stale one is an error and not a crash.

mod configs;
mod contexts;
mod displays;
mod extensions;
mod surfaces;
mod sync;

use std::cell::Cell;
use std::ffi::c_void;
use std::rc::Rc;
use std::sync::Arc;

use super::arguments::pairs;
use super::binding::{Api, Binding};
use super::current::guard;
use crate::environment::settings;
use crate::platform::drawable::Xid;
use crate::winsys::Attributes;
use crate::winsys::egl::constants::*;
use crate::winsys::egl::{self, Display, Result, require};
use crate::winsys::refuse;

type EGLint = i32;
/// Unsigned in C. It is signed here, like the constants that it is compared with.
type EGLenum = i32;
type EGLBoolean = u32;
type EGLAttrib = isize;
type EGLTime = u64;
type EGLDisplay = *mut c_void;
type EGLConfig = *mut c_void;
type EGLContext = *mut c_void;
type EGLSurface = *mut c_void;
type EGLSync = *mut c_void;
type EGLImage = *mut c_void;
type EGLClientBuffer = *mut c_void;
type EGLNativeDisplayType = *mut c_void;
type EGLNativeWindowType = Xid;
type EGLNativePixmapType = Xid;

/// The handle of the only device, the CPU.
const DEVICE: usize = 0xDE0;

thread_local! {
    static ERROR: Cell<i32> = const { Cell::new(EGL_SUCCESS) };
    static API: Cell<i32> = const { Cell::new(EGL_NONE) };
}

/// Runs a call and keeps its outcome for `eglGetError`. If it fails, the result is the default.
fn serve<T: Default>(body: impl FnOnce() -> Result<T>) -> T {
    let outcome = guard(|| Some(body())).unwrap_or(Err(EGL_BAD_ALLOC));
    ERROR.set(outcome.as_ref().err().copied().unwrap_or(EGL_SUCCESS));
    outcome.unwrap_or_default()
}

/// [`serve`], for a call that returns whether it succeeded.
fn attempt(body: impl FnOnce() -> Result) -> EGLBoolean {
    serve(|| body().map(|()| 1))
}

/// [`serve`], for a call that returns a handle.
fn create(body: impl FnOnce() -> Result<usize>) -> *mut c_void {
    serve(body) as _
}

fn initialized(dpy: EGLDisplay) -> Result<Arc<Display>> {
    let display = Display::find(dpy as usize)?;
    drop(display.objects()?);
    Ok(display)
}

fn current() -> Option<Rc<Binding>> {
    Binding::current(Api::Egl)
}

/// The attributes of a list of `EGLint` or of `EGLAttrib`.
///
/// # Safety
///
/// `list` must be null or end in `EGL_NONE`.
unsafe fn attributes<T: Copy + PartialEq + From<i16> + TryInto<i32>>(
    list: *const T,
) -> impl Attributes {
    // SAFETY: the caller vouches for the list.
    let pairs = unsafe { pairs(list, T::from(EGL_NONE as i16)) };
    pairs.map(|pair| pair.map(|value| value.try_into().unwrap_or(i32::MAX)))
}

/// # Safety
///
/// `to` must be null, which is an error, or writable.
unsafe fn answer<T>(to: *mut T, value: T) -> Result {
    // SAFETY: the caller vouches for the pointer.
    require(!to.is_null(), EGL_BAD_PARAMETER).map(|()| unsafe { to.write(value) })
}

/// Fills as much of `array` as `room` allows. With no array, `count` says how much it would need.
///
/// # Safety
///
/// Each pointer must be null or have the room.
unsafe fn list(
    handles: &[usize],
    array: *mut *mut c_void,
    room: EGLint,
    count: *mut EGLint,
) -> Result {
    let length =
        if array.is_null() { handles.len() } else { handles.len().min(room.max(0) as usize) };
    // SAFETY: the caller vouches for the pointers.
    unsafe {
        answer(count, length as EGLint)?;
        if !array.is_null() {
            array.cast::<usize>().copy_from(handles.as_ptr(), length);
        }
    }
    Ok(())
}
