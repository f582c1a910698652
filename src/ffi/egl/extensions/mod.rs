//! The functions of EGL's extensions, which `build/preludes/egl.h` declares.

use std::ffi::{c_char, c_void};

use super::surfaces::native_surface;
use super::*;
use crate::winsys::Kind;

fn check_device(device: *mut c_void) -> Result {
    require(device as usize == DEVICE, EGL_BAD_DEVICE_EXT)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplayEXT(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLint,
) -> EGLDisplay {
    // SAFETY: the program vouches for the pointers.
    unsafe { create(|| displays::platform_display(platform, native, attributes(list))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program vouches for the pointers.
    unsafe { native_surface(Kind::Window, dpy, config, window.cast(), attributes(list)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program vouches for the pointers.
    unsafe { native_surface(Kind::Pixmap, dpy, config, pixmap.cast(), attributes(list)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDevicesEXT(
    room: EGLint,
    devices: *mut *mut c_void,
    count: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| {
            require(devices.is_null() || room > 0, EGL_BAD_PARAMETER)?;
            list(&[DEVICE], devices, room, count)
        })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceAttribEXT(
    device: *mut c_void,
    _name: EGLint,
    _value: *mut EGLAttrib,
) -> EGLBoolean {
    attempt(|| check_device(device).and(Err(EGL_BAD_ATTRIBUTE)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryDeviceStringEXT(device: *mut c_void, name: EGLint) -> *const c_char {
    let known = serve(|| {
        check_device(device).and(require(name == EGL_EXTENSIONS, EGL_BAD_PARAMETER)).map(|()| true)
    });
    if known { c"EGL_MESA_device_software".as_ptr() } else { std::ptr::null() }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(
    dpy: EGLDisplay,
    name: EGLint,
    value: *mut EGLAttrib,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| {
            initialized(dpy).and(require(name == EGL_DEVICE_EXT, EGL_BAD_ATTRIBUTE))?;
            answer(value, DEVICE as EGLAttrib)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateSyncKHR(
    dpy: EGLDisplay,
    kind: EGLenum,
    list: *const EGLint,
) -> EGLSync {
    // SAFETY: the program vouches for the list.
    unsafe { sync::create_fence(dpy, kind, attributes(list), EGL_BAD_ATTRIBUTE) }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySyncKHR(dpy: EGLDisplay, sync: EGLSync) -> EGLBoolean {
    sync::eglDestroySync(dpy, sync)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglClientWaitSyncKHR(
    dpy: EGLDisplay,
    sync: EGLSync,
    flags: EGLint,
    timeout: EGLTime,
) -> EGLint {
    sync::eglClientWaitSync(dpy, sync, flags, timeout)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglWaitSyncKHR(dpy: EGLDisplay, sync: EGLSync, flags: EGLint) -> EGLint {
    sync::eglWaitSync(dpy, sync, flags) as EGLint
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetSyncAttribKHR(
    dpy: EGLDisplay,
    sync: EGLSync,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe { attempt(|| answer(value, sync::fence_attribute(dpy, sync, name)?)) }
}
