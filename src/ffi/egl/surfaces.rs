//! Surfaces (§3.5, §3.6), and posting their pictures (§3.10).

use std::ffi::c_void;

use super::*;
use crate::ffi::binding;
use crate::winsys::egl::surface;
use crate::winsys::{Drawable, Kind};

/// # Safety
///
/// `native` must be null or readable.
pub(super) unsafe fn native_surface(
    kind: Kind,
    dpy: EGLDisplay,
    config: EGLConfig,
    native: *const Xid,
    attributes: impl Attributes,
) -> EGLSurface {
    create(|| {
        let display = initialized(dpy)?;
        let is_window = kind == Kind::Window;
        let bad_native = if is_window { EGL_BAD_NATIVE_WINDOW } else { EGL_BAD_NATIVE_PIXMAP };
        if display.server().is_none() || native.is_null() {
            refuse("a surface", "only a pbuffer can be had without an X server and its drawable");
            return Err(bad_native);
        }
        // SAFETY: the caller vouches for the pointer.
        let (config, id) = (display.config(config as usize)?, unsafe { *native });
        let make = if is_window { surface::window } else { surface::pixmap };
        display.add_surface(make(&display, config, id, attributes, &settings().config)?)
    })
}

/// A surface that must be the one that this thread draws into.
fn current_surface(dpy: EGLDisplay, handle: EGLSurface) -> Result<Arc<Drawable>> {
    let surface = initialized(dpy)?.surface(handle as usize)?;
    require(
        current().is_some_and(|binding| binding.names()[0] == handle as usize),
        EGL_BAD_SURFACE,
    )?;
    Ok(surface)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: EGLNativeWindowType,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program vouches for the list.
    unsafe { native_surface(Kind::Window, dpy, config, &window, attributes(list)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    window: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the program vouches for the pointers.
    unsafe { native_surface(Kind::Window, dpy, config, window.cast(), attributes(list)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: EGLNativePixmapType,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program vouches for the list.
    unsafe { native_surface(Kind::Pixmap, dpy, config, &pixmap, attributes(list)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: *mut c_void,
    list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the program vouches for the pointers.
    unsafe { native_surface(Kind::Pixmap, dpy, config, pixmap.cast(), attributes(list)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreatePbufferSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the program vouches for the list.
    unsafe {
        create(|| {
            let display = initialized(dpy)?;
            let fb_config = display.config(config as usize)?;
            display.add_surface(surface::pbuffer(fb_config, attributes(list), &settings().config)?)
        })
    }
}

/// The only kind of client buffer is OpenVG's.
#[unsafe(no_mangle)]
pub extern "C" fn eglCreatePbufferFromClientBuffer(
    dpy: EGLDisplay,
    _kind: EGLenum,
    _buffer: EGLClientBuffer,
    config: EGLConfig,
    _list: *const EGLint,
) -> EGLSurface {
    create(|| initialized(dpy)?.config(config as usize).and(Err(EGL_BAD_PARAMETER)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt(|| {
        initialized(dpy)?
            .objects()?
            .surfaces
            .remove(&(surface as usize))
            .map(drop)
            .ok_or(EGL_BAD_SURFACE)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQuerySurface(
    dpy: EGLDisplay,
    surface: EGLSurface,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| {
            let surface = initialized(dpy)?.surface(surface as usize)?;
            surface::attribute(&surface, name)?.map_or(Ok(()), |found| answer(value, found))
        })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSurfaceAttrib(
    dpy: EGLDisplay,
    surface: EGLSurface,
    name: EGLint,
    value: EGLint,
) -> EGLBoolean {
    attempt(|| surface::set_attribute(&*initialized(dpy)?.surface(surface as usize)?, name, value))
}

/// Only OpenGL ES can use a surface as a texture, so no configuration offers it.
#[unsafe(no_mangle)]
pub extern "C" fn eglBindTexImage(
    dpy: EGLDisplay,
    surface: EGLSurface,
    _buffer: EGLint,
) -> EGLBoolean {
    attempt(|| initialized(dpy)?.surface(surface as usize).and(Err(EGL_BAD_SURFACE)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglReleaseTexImage(
    dpy: EGLDisplay,
    surface: EGLSurface,
    buffer: EGLint,
) -> EGLBoolean {
    eglBindTexImage(dpy, surface, buffer)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    attempt(|| current_surface(dpy, surface).map(|surface| binding::swap(&surface)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglCopyBuffers(
    dpy: EGLDisplay,
    surface: EGLSurface,
    pixmap: EGLNativePixmapType,
) -> EGLBoolean {
    attempt(|| {
        let surface = current_surface(dpy, surface)?;
        let target = surface::native_pixmap(&*initialized(dpy)?, surface.fb_config, pixmap)?;
        require(target.size() == Some(surface.surface.size()), EGL_BAD_MATCH)?;
        current().ok_or(EGL_BAD_CONTEXT)?.with_context(|gl| surface.copy_to(gl, &target));
        Ok(())
    })
}

/// The interval delays nothing, as the core X protocol has no vertical blank.
#[unsafe(no_mangle)]
pub extern "C" fn eglSwapInterval(dpy: EGLDisplay, _interval: EGLint) -> EGLBoolean {
    attempt(|| {
        initialized(dpy)?;
        require(current().ok_or(EGL_BAD_CONTEXT)?.draw().is_some(), EGL_BAD_SURFACE)
    })
}
