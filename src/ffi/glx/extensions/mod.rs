//! The functions of GLX's extensions, which `build/preludes/glxext.h` declares.
//!
//! The core protocol has no vertical blank, so a GLX drawable's swap interval is only kept and
//! reported. A toolkit's window is paced by its interval.

use std::ffi::{c_int, c_uint};

use super::*;
use crate::ffi::arguments::pairs;
use crate::session::{set_swap_interval, swap_interval};
use crate::winsys::glx::constants::*;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContextAttribsARB(
    dpy: *mut Display,
    config: GLXFBConfig,
    share: GLXContext,
    _direct: Bool,
    attributes: *const c_int,
) -> GLXContext {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        serve(dpy, Request::CreateContextAttribs, |display| {
            contexts::create(display, find_config(display, config), share, pairs(attributes, 0))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapIntervalEXT(
    dpy: *mut Display,
    drawable: GLXDrawable,
    interval: c_int,
) {
    if unbound_context().is_some() && drawable == contexts::glXGetCurrentDrawable() {
        set_interval(interval, 0);
        return;
    }
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::VendorPrivate, |display| {
            let window =
                display.drawable_or_window(drawable, None).map_err(|_| Error::XWindow(drawable))?;
            (interval >= 0)
                .then(|| window.store(GLX_SWAP_INTERVAL_EXT, interval))
                .ok_or(Error::Value(interval))
        })
    }
}

fn set_interval(interval: c_int, least: c_int) -> c_int {
    match current().as_deref().and_then(Binding::draw) {
        _ if interval < least => return GLX_BAD_VALUE,
        Some(draw) => draw.store(GLX_SWAP_INTERVAL_EXT, interval),
        None if unbound_context().is_some() => set_swap_interval(interval as u32),
        None => return GLX_BAD_CONTEXT,
    }
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    set_interval(interval, 1)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    set_interval(interval as c_int, 0)
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetSwapIntervalMESA() -> c_int {
    match current().as_deref().and_then(Binding::draw) {
        Some(draw) => draw.stored(GLX_SWAP_INTERVAL_EXT).unwrap_or(1),
        None => unbound_context().map_or(0, |_| swap_interval() as c_int),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigFromVisualSGIX(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
) -> GLXFBConfig {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        serve(dpy, Request::VendorPrivate, |display| {
            Ok(visual_config(display, visual)
                .map_or(std::ptr::null_mut(), |config| config_handle(&config)))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmapWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfig,
    pixmap: Pixmap,
) -> GLXPixmap {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::VendorPrivate, |display| {
            display.create_pixmap(find_config(display, config)?, pixmap)
        })
    }
}

/// Exports a function of GLX 1.3 under the name that it had as an extension.
macro_rules! older_names {
    ($($old:ident = $new:path, ($($name:ident: $type:ty),*) -> $result:ty;)*) => {$(
        #[unsafe(no_mangle)]
        pub unsafe extern "C" fn $old($($name: $type),*) -> $result {
            let function: unsafe extern "C" fn($($type),*) -> $result = $new;
            // SAFETY: the two ask the same of the program.
            unsafe { function($($name),*) }
        }
    )*};
}

older_names! {
    glXChooseFBConfigSGIX = configs::glXChooseFBConfig,
        (dpy: *mut Display, screen: c_int, list: *const c_int, count: *mut c_int) -> *mut GLXFBConfig;
    glXGetFBConfigAttribSGIX = configs::glXGetFBConfigAttrib,
        (dpy: *mut Display, config: GLXFBConfig, name: c_int, value: *mut c_int) -> c_int;
    glXGetVisualFromFBConfigSGIX = configs::glXGetVisualFromFBConfig,
        (dpy: *mut Display, config: GLXFBConfig) -> *mut XVisualInfo;
    glXCreateContextWithConfigSGIX = contexts::glXCreateNewContext,
        (dpy: *mut Display, config: GLXFBConfig, kind: c_int, share: GLXContext, direct: Bool) -> GLXContext;
    glXMakeCurrentReadSGI = contexts::glXMakeContextCurrent,
        (dpy: *mut Display, draw: GLXDrawable, read: GLXDrawable, context: GLXContext) -> Bool;
    glXGetCurrentReadDrawableSGI = contexts::glXGetCurrentReadDrawable, () -> GLXDrawable;
    glXGetCurrentDisplayEXT = contexts::glXGetCurrentDisplay, () -> *mut Display;
}
