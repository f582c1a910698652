//! Rendering contexts (§3.7), and the images that could be made from their objects (§3.9).

use super::*;
use crate::ffi::binding::{Named, RenderingContext};
use crate::winsys::egl::surface::render_buffer;

fn find_context(dpy: EGLDisplay, handle: EGLContext) -> Result<Arc<RenderingContext>> {
    initialized(dpy)?;
    let found = RenderingContext::find(Api::Egl, handle as usize);
    found.filter(|context| context.display == dpy as usize).ok_or(EGL_BAD_CONTEXT)
}

#[unsafe(no_mangle)]
pub extern "C" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    attempt(|| {
        if api != EGL_OPENGL_API {
            refuse("an API", "ferrogl has desktop OpenGL, and no OpenGL ES or OpenVG");
            return Err(EGL_BAD_PARAMETER);
        }
        API.set(api);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglQueryAPI() -> EGLenum {
    serve(|| Ok(API.get()))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglCreateContext(
    dpy: EGLDisplay,
    config: EGLConfig,
    share: EGLContext,
    list: *const EGLint,
) -> EGLContext {
    // SAFETY: the program vouches for the list.
    unsafe {
        create(|| {
            let display = initialized(dpy)?;
            let config =
                (!config.is_null()).then(|| display.config(config as usize)).transpose()?;
            let share = (!share.is_null()).then(|| find_context(dpy, share)).transpose()?;
            if API.get() != EGL_OPENGL_API {
                refuse("a context", "there is no OpenGL ES: call eglBindAPI(EGL_OPENGL_API) first");
                return Err(EGL_BAD_MATCH);
            }
            let asked = egl::context_attributes(attributes(list), &settings().config)?;
            RenderingContext::create(Api::Egl, display.handle, config, asked, share.as_deref())
                .ok_or(EGL_BAD_MATCH)
        })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyContext(dpy: EGLDisplay, context: EGLContext) -> EGLBoolean {
    attempt(|| find_context(dpy, context).map(|context| context.destroy()))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglMakeCurrent(
    dpy: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    context: EGLContext,
) -> EGLBoolean {
    attempt(|| {
        let (display, names) = (Display::find(dpy as usize)?, [draw as usize, read as usize]);
        if context.is_null() {
            return require(names == [0; 2], EGL_BAD_MATCH).map(|()| Binding::release(Api::Egl));
        }
        let context = find_context(dpy, context)?;
        let named = |name| display.surface(name).map(|drawable| Named { name, drawable });
        let drawables = match names {
            [0, 0] => None,
            [0, _] | [_, 0] => return Err(EGL_BAD_MATCH),
            [draw, read] => Some([named(draw)?, named(read)?]),
        };
        Binding::make(Api::Egl, display.handle, context, drawables).map_err(|_| EGL_BAD_ACCESS)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentContext() -> EGLContext {
    create(|| Ok(current().map_or(0, |binding| binding.context.handle)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentDisplay() -> EGLDisplay {
    create(|| Ok(current().map_or(0, |binding| binding.display)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglGetCurrentSurface(which: EGLint) -> EGLSurface {
    create(|| {
        require(matches!(which, EGL_DRAW | EGL_READ), EGL_BAD_PARAMETER)?;
        Ok(current().map_or(0, |binding| binding.names()[usize::from(which == EGL_READ)]))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglQueryContext(
    dpy: EGLDisplay,
    context: EGLContext,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| {
            let context = find_context(dpy, context)?;
            let binding = current().filter(|binding| binding.context.handle == context.handle);
            let draw = binding.as_deref().and_then(Binding::draw);
            answer(
                value,
                match name {
                    EGL_CONFIG_ID => context.fb_config.map_or(0, |config| config.id),
                    EGL_CONTEXT_CLIENT_TYPE => EGL_OPENGL_API,
                    EGL_CONTEXT_CLIENT_VERSION => context.attributes.version[0].into(),
                    EGL_RENDER_BUFFER => draw.map_or(EGL_NONE, |draw| render_buffer(draw)),
                    _ => return Err(EGL_BAD_ATTRIBUTE),
                },
            )
        })
    }
}

/// No extension here can use an image, so none is made.
#[unsafe(no_mangle)]
pub extern "C" fn eglCreateImage(
    dpy: EGLDisplay,
    _context: EGLContext,
    _target: EGLenum,
    _buffer: EGLClientBuffer,
    _list: *const EGLAttrib,
) -> EGLImage {
    create(|| initialized(dpy).and(Err(EGL_BAD_PARAMETER)))
}

#[unsafe(no_mangle)]
pub extern "C" fn eglDestroyImage(dpy: EGLDisplay, _image: EGLImage) -> EGLBoolean {
    attempt(|| initialized(dpy).and(Err(EGL_BAD_PARAMETER)))
}
