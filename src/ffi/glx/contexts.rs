//! Rendering contexts (§3.3.7), synchronization (§3.3.9) and fonts (§3.3.11).

use std::ffi::{c_int, c_ulong};

use super::*;
use crate::context::Context;
use crate::ffi::arguments::store;
use crate::ffi::binding::{Busy, RenderingContext};
use crate::ffi::current::with_optional;
use crate::gl::constants::GL_COMPILE;
use crate::platform::drawable;
use crate::winsys::glx::constants::*;

impl From<Busy> for Error {
    fn from(_: Busy) -> Self {
        Self::Access
    }
}

/// A destroyed context keeps its handle while it is current.
fn find_context(handle: GLXContext) -> Result<Arc<RenderingContext>> {
    let own = || {
        current().map(|binding| binding.context.clone()).filter(|it| it.handle == handle as usize)
    };
    RenderingContext::find(Api::Glx, handle as usize).or_else(own).ok_or(Error::Context)
}

pub(super) fn create(
    display: &glx::Display,
    config: Config,
    share: GLXContext,
    attributes: impl Attributes,
) -> Result<GLXContext> {
    let share = (!share.is_null()).then(|| find_context(share)).transpose()?;
    glx::check_context(attributes)?;
    Ok(RenderingContext::create(Api::Glx, display.server.address(), Some(config), share.as_deref())
        as _)
}

fn make_current(
    display: &glx::Display,
    names: [GLXDrawable; 2],
    context: GLXContext,
) -> Result<Bool> {
    if context.is_null() && names == [0; 2] {
        Binding::release(Api::Glx);
        return Ok(1);
    }
    if context.is_null() || (names[0] == 0) != (names[1] == 0) {
        return Err(Error::Match);
    }
    let context = find_context(context)?;
    let named =
        |name| Ok::<_, Error>((name as usize, display.drawable_or_window(name, context.config)?));
    // GLX_ARB_create_context allows no drawables only from OpenGL 3.0, but Mesa always does.
    let drawables = if names == [0; 2] { None } else { Some([named(names[0])?, named(names[1])?]) };
    Binding::make(Api::Glx, display.server.address(), context, drawables)?;
    Ok(1)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateContext(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        serve(dpy, Request::CreateContext, |display| {
            create(display, visual_config(display, visual)?, share, std::iter::empty())
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCreateNewContext(
    dpy: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share: GLXContext,
    _direct: Bool,
) -> GLXContext {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::CreateNewContext, |display| {
            create(
                display,
                find_config(display, config)?,
                share,
                std::iter::once([GLX_RENDER_TYPE, render_type]),
            )
        })
    }
}

/// Programs pass null when creation has failed, and other drivers let them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXDestroyContext(dpy: *mut Display, context: GLXContext) {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::DestroyContext, |_| {
            if context.is_null() {
                Ok(())
            } else {
                find_context(context).map(|context| context.destroy())
            }
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXCopyContext(
    dpy: *mut Display,
    source: GLXContext,
    target: GLXContext,
    groups: c_ulong,
) {
    let copy = |_: &_| Ok(find_context(target)?.copy_from(&*find_context(source)?, groups as u32)?);
    // SAFETY: the program vouches for the connection.
    unsafe { serve(dpy, Request::CopyContext, copy) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeCurrent(
    dpy: *mut Display,
    drawable: GLXDrawable,
    context: GLXContext,
) -> Bool {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::MakeCurrent, |display| make_current(display, [drawable; 2], context))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    context: GLXContext,
) -> Bool {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::MakeCurrent, |display| make_current(display, [draw, read], context))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXIsDirect(dpy: *mut Display, context: GLXContext) -> Bool {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::IsDirect, |_| {
            if context.is_null() { Ok(0) } else { find_context(context).map(|_| 1) }
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXQueryContext(
    dpy: *mut Display,
    context: GLXContext,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        let config = serve(dpy, Request::QueryContext, |_| Ok(find_context(context)?.config));
        match (config, name) {
            (None, _) => return GLX_BAD_CONTEXT,
            (Some(_), GLX_RENDER_TYPE) => store(value, GLX_RGBA_TYPE),
            (Some(config), GLX_FBCONFIG_ID) => store(value, config.id),
            (Some(config), GLX_SCREEN) => store(value, config.screen),
            (Some(config), GLX_VISUAL_ID) => store(value, config.x_visual as c_int),
            _ => return GLX_BAD_ATTRIBUTE,
        }
        0
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentContext() -> GLXContext {
    current().map(|binding| binding.context.handle).or_else(foreign_context).unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDrawable() -> GLXDrawable {
    current().map_or(0, |binding| binding.names()[0]) as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    current().map_or(0, |binding| binding.names()[1]) as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplay() -> *mut Display {
    current_display()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitGL() {
    guard(|| current().map(|binding| binding.wait()));
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitX() {
    guard(|| current().map(|binding| binding.wait_for_server()));
}

#[unsafe(no_mangle)]
pub extern "C" fn glXUseXFont(font: Font, first: c_int, count: c_int, list_base: c_int) {
    let make_lists = |display: &glx::Display| {
        let font = drawable::Font::query(&display.server, font).ok_or(Error::Font(font))?;
        (0..count.min(1 << 16)).try_for_each(|index| {
            let glyph =
                u16::try_from(first.saturating_add(index)).ok().and_then(|code| font.glyph(code));
            let compile = |gl: &mut Context| {
                gl.new_list(list_base.wrapping_add(index) as u32, GL_COMPILE.try_into()?)?;
                glyph.map_or(Ok(()), |glyph| gl.bitmap(glyph.into())).and(gl.end_list())
            };
            with_optional(|gl| gl.map(compile))
                .and_then(|result| result.ok())
                .ok_or(Error::ContextState)
        })
    };
    // A context stays current after the program has closed its connection.
    let dpy = current_display();
    if Server::known(dpy).is_some() {
        // SAFETY: a known connection is open.
        unsafe { serve(dpy, Request::UseXFont, make_lists) }
    }
}
