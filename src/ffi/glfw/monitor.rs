//! The one monitor, which is the whole screen, and its one mode.

use std::sync::OnceLock;

use super::*;
use crate::platform::Extent;

#[repr(C)]
pub struct VideoMode {
    size: [c_int; 2],
    bits: [c_int; 3],
    refresh_rate: c_int,
}

fn measure(of: fn(Extent) -> [c_int; 2]) -> [c_int; 2] {
    glfw(|_, session| Ok(of(session.extent())))
}

fn size() -> [c_int; 2] {
    measure(|extent| extent.pixels.map(|side| side as c_int))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetMonitors(count: *mut c_int) -> *const Handle {
    let list = glfw(|_, _| Ok(std::ptr::from_ref(&MONITOR)));
    // SAFETY: the program vouches for the pointer.
    unsafe { store(count, (!list.is_null()).into()) };
    list
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetPrimaryMonitor() -> Handle {
    glfw(|_, _| Ok(MONITOR))
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetMonitorPos(
    _monitor: Handle,
    x: *mut c_int,
    y: *mut c_int,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([x, y], [0; 2]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetMonitorWorkarea(
    _monitor: Handle,
    x: *mut c_int,
    y: *mut c_int,
    width: *mut c_int,
    height: *mut c_int,
) {
    let [across, down] = size();
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([x, y, width, height], [0, 0, across, down]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetMonitorPhysicalSize(
    _monitor: Handle,
    width: *mut c_int,
    height: *mut c_int,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([width, height], measure(|extent| extent.millimetres)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetMonitorContentScale(
    _monitor: Handle,
    x: *mut f32,
    y: *mut f32,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([x, y], [1.0; 2]) }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetMonitorName(_monitor: Handle) -> *const c_char {
    c"Screen".as_ptr()
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetMonitorUserPointer(_monitor: Handle, pointer: usize) {
    glfw(|glfw, _| Ok(std::mem::replace(&mut glfw.monitor_data, pointer)));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetMonitorUserPointer(_monitor: Handle) -> usize {
    glfw(|glfw, _| Ok(glfw.monitor_data))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetVideoMode(_monitor: Handle) -> *const VideoMode {
    static MODE: OnceLock<VideoMode> = OnceLock::new();
    match size() {
        [0, _] => std::ptr::null(),
        size => MODE.get_or_init(|| VideoMode { size, bits: [8; 3], refresh_rate: 60 }),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetVideoModes(
    monitor: Handle,
    count: *mut c_int,
) -> *const VideoMode {
    let mode = ferrogl_glfwGetVideoMode(monitor);
    // SAFETY: the program vouches for the pointer.
    unsafe { store(count, (!mode.is_null()).into()) };
    mode
}
