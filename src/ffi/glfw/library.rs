//! Starting and stopping, errors, and the time.

use std::ffi::c_void;
use std::ptr::null;

use super::*;
use crate::toolkits::glfw::require;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwInit() -> c_int {
    host::session(|session| _ = GLFW.lock().get_or_insert_with(|| Glfw::new(session)));
    1
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwTerminate() {
    host::make_current(None);
    host::session(|session| GLFW.lock().take().map(|_| session.close_windows()));
}

/// Every such hint is about a platform or a device that is not here.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwInitHint(_hint: c_int, _value: c_int) {}

/// The library's memory is Rust's to allocate.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwInitAllocator(_allocator: *const c_void) {}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetVersion(
    major: *mut c_int,
    minor: *mut c_int,
    revision: *mut c_int,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([major, minor, revision], [3, 4, 0]) }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetVersionString() -> *const c_char {
    c"3.4.0 ferrogl".as_ptr()
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetError(description: *mut *const c_char) -> c_int {
    let (code, text) = (ERROR_CODE.take(), DESCRIPTION.take());
    let address = text.as_ref().filter(|_| code != 0).map_or(null(), |text| text.as_ptr());
    DESCRIPTION.set(text);
    // SAFETY: the program vouches for the pointer.
    unsafe { store(description, address) };
    code
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetErrorCallback(callback: ErrorCallback) -> ErrorCallback {
    std::mem::replace(&mut ON_ERROR.lock(), callback)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetPlatform() -> c_int {
    glfw(|_, session| Ok(if session.is_on_screen() { PLATFORM_X11 } else { PLATFORM_NULL }))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwPlatformSupported(platform: c_int) -> c_int {
    matches!(platform, PLATFORM_X11 | PLATFORM_NULL).into()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetTime() -> f64 {
    glfw(|glfw, session| Ok(session.read_time().as_secs_f64() - glfw.epoch))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetTime(time: f64) {
    glfw(|glfw, session| {
        require((0.0..=18_446_744_073.0).contains(&time), "the time is out of range")?;
        glfw.epoch = session.read_time().as_secs_f64() - time;
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetTimerValue() -> u64 {
    glfw(|_, session| Ok(session.read_time().as_nanos() as u64))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetTimerFrequency() -> u64 {
    1_000_000_000
}
