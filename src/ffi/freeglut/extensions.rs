//! freeglut's hooks for errors, and its helpers for newer OpenGL.

use std::ffi::{CString, c_char, c_int, c_void};
use std::sync::Arc;

use super::{GLUTproc, va_list};
use crate::ffi::arguments::store;
use crate::ffi::glut::shapes::choose_attribute;
use crate::ffi::glut::toolkit::ON_ERROR;
use crate::ffi::host::{Listener, host};
use crate::ffi::symbols;
use crate::ffi::types::*;
use crate::toolkits::glut::constants::*;

/// Passes a message on as a format with no conversions, so that its `va_list` is never read.
fn listener(tell: impl Fn(*const c_char, va_list) + Send + Sync + 'static) -> Listener {
    Some(Arc::new(move |message| {
        let format = CString::new(message.replace('%', "%%")).unwrap_or_default();
        tell(format.as_ptr(), [0_u64; 4].as_mut_ptr().cast());
    }))
}

fn plain(callback: Option<unsafe extern "C" fn(*const c_char, va_list)>) -> Listener {
    let callback = callback?;
    // SAFETY: the program vouches for its function.
    listener(move |format, list| unsafe { callback(format, list) })
}

fn with_data(
    callback: Option<unsafe extern "C" fn(*const c_char, va_list, *mut c_void)>,
    data: *mut c_void,
) -> Listener {
    let (callback, data) = (callback?, data as usize);
    // SAFETY: the program vouches for its function.
    listener(move |format, list| unsafe { callback(format, list, data as *mut c_void) })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitErrorFunc(
    callback: Option<unsafe extern "C" fn(*const c_char, va_list)>,
) {
    *ON_ERROR.lock() = plain(callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWarningFunc(
    callback: Option<unsafe extern "C" fn(*const c_char, va_list)>,
) {
    host(|host| host.on_warning = plain(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitErrorFuncUcall(
    callback: Option<unsafe extern "C" fn(*const c_char, va_list, *mut c_void)>,
    data: *mut c_void,
) {
    *ON_ERROR.lock() = with_data(callback, data);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWarningFuncUcall(
    callback: Option<unsafe extern "C" fn(*const c_char, va_list, *mut c_void)>,
    data: *mut c_void,
) {
    host(|host| host.on_warning = with_data(callback, data));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutGetProcAddress(name: *const c_char) -> GLUTproc {
    // SAFETY: the program vouches for the name.
    unsafe { symbols::address(name) }
}

/// The caller frees the list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutGetModeValues(name: GLenum, count: *mut c_int) -> *mut c_int {
    let only = match name {
        GLUT_AUX => Some(0),
        GLUT_MULTISAMPLE => Some(4),
        _ => None,
    };
    // SAFETY: the program vouches for the count, and the list is checked for null.
    unsafe {
        let list: *mut c_int =
            only.map_or(std::ptr::null_mut(), |_| libc::malloc(size_of::<c_int>()).cast());
        store(list, only.unwrap_or(0));
        store(count, (!list.is_null()).into());
        list
    }
}

// The generic attributes that the current window's shapes feed. A negative number is none.

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribCoord3(attribute: GLint) {
    choose_attribute(|chosen| chosen.position = attribute.try_into().ok());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribNormal(attribute: GLint) {
    choose_attribute(|chosen| chosen.normal = attribute.try_into().ok());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetVertexAttribTexCoord2(attribute: GLint) {
    choose_attribute(|chosen| chosen.coords = attribute.try_into().ok());
}
