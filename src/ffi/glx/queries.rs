//! What this GLX is, and where its functions are (§3.3.1, §3.3.2, §3.3.12).

use std::ffi::{c_char, c_int, c_void};
use std::ptr::null;

use super::*;
use crate::ffi::arguments::store;
use crate::ffi::symbols;
use crate::ffi::types::GLubyte;
use crate::winsys::glx::constants::*;

type __GLXextFuncPtr = *mut c_void;

fn string(name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => c"ferrogl".as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => glx::EXTENSIONS.as_ptr(),
        _ => null(),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryExtension(
    dpy: *mut Display,
    error_base: *mut c_int,
    event_base: *mut c_int,
) -> Bool {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        let Some(server) = guard(|| server(dpy)) else { return 0 };
        store(error_base, server.codes.first_error);
        store(event_base, server.codes.first_event);
        1
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryVersion(
    _dpy: *mut Display,
    major: *mut c_int,
    minor: *mut c_int,
) -> Bool {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        store(major, 1);
        store(minor, 4);
        1
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryExtensionsString(_dpy: *mut Display, _screen: c_int) -> *const c_char {
    string(GLX_EXTENSIONS)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXQueryServerString(
    _dpy: *mut Display,
    _screen: c_int,
    name: c_int,
) -> *const c_char {
    string(name)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetClientString(_dpy: *mut Display, name: c_int) -> *const c_char {
    string(name)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddress(name: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the program vouches for the name.
    unsafe { symbols::address(name.cast()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetProcAddressARB(name: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the program vouches for the name.
    unsafe { symbols::address(name.cast()) }
}
