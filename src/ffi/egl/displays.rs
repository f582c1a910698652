//! Errors, displays and strings (§3.1 to §3.3), threads (§3.12) and function addresses (§3.11).

use std::ffi::{CStr, c_char, c_void};
use std::ptr::null;

use super::*;
use crate::ffi::arguments::store;
use crate::ffi::binding::RenderingContext;
use crate::ffi::symbols;
use crate::platform::drawable::Server;
use crate::winsys::egl::Platform;

#[allow(non_camel_case_types, reason = "it is the standard name")]
type __eglMustCastToProperFunctionPointerType = *mut c_void;

const NO_WAYLAND: &str = "EGL has the X11, surfaceless and device platforms here, and not Wayland \
    or GBM; unset WAYLAND_DISPLAY to have a toolkit use X11";

/// Whether a native display is Wayland's or GBM's. Each begins with the address of a known symbol.
///
/// # Safety
///
/// `native` must point to a display of some kind.
unsafe fn is_foreign(native: *mut c_void) -> bool {
    // SAFETY: every kind of display begins with a pointer.
    unsafe {
        let first = *native.cast::<*mut c_void>();
        let mut symbol: libc::Dl_info = std::mem::zeroed();
        libc::dladdr(first, &mut symbol) != 0
            && symbol.dli_saddr == first
            && [c"wl_display_interface", c"gbm_create_device"]
                .contains(&CStr::from_ptr(symbol.dli_sname))
    }
}

/// # Safety
///
/// `native` must be null or a display of the platform.
pub(super) unsafe fn platform_display(
    platform: EGLenum,
    native: *mut c_void,
    attributes: impl Attributes,
) -> Result<usize> {
    let screen = match (platform, &attributes.collect::<Vec<_>>()[..]) {
        (_, []) => None,
        (EGL_PLATFORM_X11_KHR, &[[EGL_PLATFORM_X11_SCREEN_KHR, screen]]) => Some(screen),
        _ => return Err(EGL_BAD_ATTRIBUTE),
    };
    Ok(Display::handle_of(match (platform, native as usize) {
        (EGL_PLATFORM_X11_KHR, 0) => Platform::X11(Server::default(), screen),
        // SAFETY: the caller vouches for the connection.
        (EGL_PLATFORM_X11_KHR, _) => Platform::X11(unsafe { Server::of(native.cast()) }, screen),
        (EGL_PLATFORM_SURFACELESS_MESA, 0) => Platform::Surfaceless,
        (EGL_PLATFORM_DEVICE_EXT, DEVICE) => Platform::Device,
        _ => {
            refuse("a display", NO_WAYLAND);
            return Err(EGL_BAD_PARAMETER);
        }
    }))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetError() -> EGLint {
    ERROR.replace(EGL_SUCCESS)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetDisplay(native: EGLNativeDisplayType) -> EGLDisplay {
    // SAFETY: the program vouches for its display.
    unsafe {
        create(|| match native as usize {
            0 => Ok(Display::handle_of(Platform::named(
                std::env::var("EGL_PLATFORM").ok().as_deref(),
            ))),
            DEVICE => Ok(Display::handle_of(Platform::Device)),
            _ if is_foreign(native) => {
                refuse("a display", NO_WAYLAND);
                Ok(0)
            }
            _ => platform_display(EGL_PLATFORM_X11_KHR, native, std::iter::empty()),
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetPlatformDisplay(
    platform: EGLenum,
    native: *mut c_void,
    list: *const EGLAttrib,
) -> EGLDisplay {
    // SAFETY: the program vouches for the pointers.
    unsafe { create(|| platform_display(platform, native, attributes(list))) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglInitialize(
    dpy: EGLDisplay,
    major: *mut EGLint,
    minor: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| {
            Display::find(dpy as usize)?.initialize(&settings().config)?;
            store(major, 1);
            store(minor, 5);
            Ok(())
        })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglTerminate(dpy: EGLDisplay) -> EGLBoolean {
    attempt(|| {
        Display::find(dpy as usize)?.terminate();
        RenderingContext::destroy_all(Api::Egl, dpy as usize);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryString(dpy: EGLDisplay, name: EGLint) -> *const c_char {
    let text = serve(|| {
        if !(dpy.is_null() && matches!(name, EGL_VERSION | EGL_EXTENSIONS)) {
            initialized(dpy)?;
        }
        Ok(Some(match name {
            EGL_VENDOR => c"ferrogl",
            EGL_VERSION => c"1.5",
            EGL_CLIENT_APIS => c"OpenGL",
            EGL_EXTENSIONS if dpy.is_null() => egl::CLIENT_EXTENSIONS,
            EGL_EXTENSIONS => egl::DISPLAY_EXTENSIONS,
            _ => return Err(EGL_BAD_PARAMETER),
        }))
    });
    text.map_or(null(), CStr::as_ptr)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseThread() -> EGLBoolean {
    attempt(|| {
        Binding::release(Api::Egl);
        API.set(EGL_NONE);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetProcAddress(
    name: *const c_char,
) -> __eglMustCastToProperFunctionPointerType {
    // SAFETY: the program vouches for the name.
    unsafe { create(|| Ok(symbols::address(name) as usize)) }
}
