//! Windows, pixmaps and pbuffers (§3.3.4 to §3.3.6), their events (§3.3.8) and swaps (§3.3.10).

use std::ffi::{c_int, c_uint, c_ulong};

use super::*;
use crate::ffi::arguments::{pairs, store};
use crate::ffi::binding;
use crate::session::swap_interval;
use crate::winsys::Kind;
use crate::winsys::glx::constants::*;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateWindow(
    dpy: *mut Display,
    config: GLXFBConfig,
    window: Window,
    _attributes: *const c_int,
) -> GLXWindow {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::CreateWindow, |display| {
            display.create_window(find_config(display, config)?, window)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyWindow(dpy: *mut Display, window: GLXWindow) {
    // SAFETY: the program vouches for the connection.
    unsafe { serve(dpy, Request::DestroyWindow, |display| display.destroy(Kind::Window, window)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePixmap(
    dpy: *mut Display,
    config: GLXFBConfig,
    pixmap: Pixmap,
    _attributes: *const c_int,
) -> GLXPixmap {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::CreatePixmap, |display| {
            display.create_pixmap(find_config(display, config)?, pixmap)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the program vouches for the connection.
    unsafe { serve(dpy, Request::DestroyPixmap, |display| display.destroy(Kind::Pixmap, pixmap)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateGLXPixmap(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    pixmap: Pixmap,
) -> GLXPixmap {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        serve(dpy, Request::CreateGlxPixmap, |display| {
            display.create_pixmap(visual_config(display, visual)?, pixmap)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyGLXPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the program vouches for the connection.
    unsafe { serve(dpy, Request::DestroyPixmap, |display| display.destroy(Kind::Pixmap, pixmap)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreatePbuffer(
    dpy: *mut Display,
    config: GLXFBConfig,
    attributes: *const c_int,
) -> GLXPbuffer {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        serve(dpy, Request::CreatePbuffer, |display| {
            display.create_pbuffer(find_config(display, config)?, pairs(attributes, 0))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyPbuffer(dpy: *mut Display, pbuffer: GLXPbuffer) {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::DestroyPbuffer, |display| display.destroy(Kind::Pbuffer, pbuffer))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryDrawable(
    dpy: *mut Display,
    drawable: GLXDrawable,
    name: c_int,
    value: *mut c_uint,
) {
    let of_toolkit = toolkit_window(drawable).and_then(|window| match name {
        GLX_WIDTH => Some(window.surface.size()[0] as c_int),
        GLX_HEIGHT => Some(window.surface.size()[1] as c_int),
        GLX_SWAP_INTERVAL_EXT => Some(swap_interval() as c_int),
        GLX_MAX_SWAP_INTERVAL_EXT => Some(c_int::MAX),
        _ => None,
    });
    let query = |display: &glx::Display| display.query(drawable, name);
    // SAFETY: the program vouches for the pointers.
    unsafe {
        if let Some(found) =
            of_toolkit.or_else(|| serve(dpy, Request::GetDrawableAttributes, query))
        {
            store(value, found as c_uint);
        }
    }
}

/// No buffer is ever clobbered, so there are no events to send.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSelectEvent(dpy: *mut Display, drawable: GLXDrawable, mask: c_ulong) {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::ChangeDrawableAttributes, |display| {
            display
                .drawable_or_window(drawable, None)
                .map(|found| found.store(GLX_EVENT_MASK, mask as i32))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetSelectedEvent(
    dpy: *mut Display,
    drawable: GLXDrawable,
    mask: *mut c_ulong,
) {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        let found = serve(dpy, Request::GetDrawableAttributes, |display| {
            display.query(drawable, GLX_EVENT_MASK)
        });
        store(mask, found.unwrap_or(0) as c_uint as c_ulong);
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXSwapBuffers(dpy: *mut Display, drawable: GLXDrawable) {
    if let Some(window) = toolkit_window(drawable) {
        return (window.swap)();
    }
    // A current drawable may have been destroyed, or made current through another connection.
    let own = current().filter(|binding| binding.names()[0] == drawable as usize);
    let own = own.and_then(|binding| binding.draw().cloned());
    let swap = |display: &glx::Display| {
        own.map_or_else(|| display.drawable_or_window(drawable, None), Ok)
            .map(|found| binding::swap(&found))
    };
    // SAFETY: the program vouches for the connection.
    unsafe { serve(dpy, Request::SwapBuffers, swap) }
}
