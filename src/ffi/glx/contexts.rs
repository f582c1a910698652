//! Rendering contexts (§3.3.7), synchronization (§3.3.9) and fonts (§3.3.11).

use std::ffi::{c_int, c_ulong};

use super::*;
use crate::context::Context;
use crate::ffi::arguments::store;
use crate::ffi::binding::{Busy, Named, RenderingContext, toolkit};
use crate::ffi::current::{flush, with_optional};
use crate::gl::constants::GL_COMPILE;
use crate::platform::drawable;
use crate::winsys::glx::constants::*;
use crate::winsys::refuse;

impl From<Busy> for Error {
    fn from(_: Busy) -> Self {
        Self::Access
    }
}

fn find_context(display: &glx::Display, handle: GLXContext) -> Result<Arc<RenderingContext>> {
    let handle = handle as usize;
    // A destroyed context keeps its handle while it is current.
    let own = || current().map(|binding| binding.context.clone()).filter(|it| it.handle == handle);
    let of_toolkit = || {
        let window = ToolkitWindow::find(handle, 0)?;
        let configs = display.configs(display.server.default_screen());
        let fb_config = FbConfig::like(configs, window.surface.visual());
        Some(Arc::new(RenderingContext::borrow(window, display.server.address(), fb_config)))
    };
    RenderingContext::find(Api::Glx, handle).or_else(own).or_else(of_toolkit).ok_or(Error::Context)
}

pub(super) fn create(
    display: &glx::Display,
    fb_config: Result<FbConfig>,
    share: GLXContext,
    attributes: impl Attributes,
) -> Result<GLXContext> {
    let fb_config = fb_config
        .inspect_err(|_| refuse("a context", "its visual or configuration is not GLX's"))?;
    let share = (!share.is_null()).then(|| find_context(display, share)).transpose();
    let share = share.inspect_err(|_| refuse("a context", "the one to share with is not GLX's"))?;
    let attributes = glx::context_attributes(attributes, &display.config)?;
    let address = display.server.address();
    let handle =
        RenderingContext::create(Api::Glx, address, Some(fb_config), attributes, share.as_deref());
    Ok(handle.ok_or(Error::Config)? as _)
}

/// Releases the current context, or goes back to a toolkit's. Neither needs an X server.
fn make_current_without_server(names: [GLXDrawable; 2], context: GLXContext) -> bool {
    if context.is_null() && names == [0; 2] {
        Binding::release(Api::Glx);
        toolkit::release();
        return true;
    }
    let window = ToolkitWindow::find(context as usize, names[0]);
    let window = window.filter(|window| names == [window.native; 2]);
    // SAFETY: the program sees to it that one thread at a time uses a toolkit's context.
    window.map(|window| unsafe { toolkit::make_current(window) }).is_some()
}

fn make_current(display: &glx::Display, names: [GLXDrawable; 2], context: GLXContext) -> Result {
    if context.is_null() || (names[0] == 0) != (names[1] == 0) {
        return Err(Error::Match);
    }
    let context = find_context(display, context)?;
    let named = |name| {
        let drawable = display.drawable_or_window(name, context.fb_config)?;
        Ok::<_, Error>(Named { name: name as usize, drawable })
    };
    // GLX_ARB_create_context allows no drawables only from OpenGL 3.0, but Mesa always does.
    let drawables = if names == [0; 2] { None } else { Some([named(names[0])?, named(names[1])?]) };
    Ok(Binding::make(Api::Glx, display.server.address(), context, drawables)?)
}

/// The program's names for the drawables that are drawn into and read from.
fn current_names() -> [GLXDrawable; 2] {
    let of_toolkit = || ToolkitWindow::current().map_or([0; 2], |window| [window.native; 2]);
    current().map_or_else(of_toolkit, |binding| binding.names().map(|name| name as GLXDrawable))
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
            create(display, visual_config(display, visual), share, std::iter::empty())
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
                find_config(display, config),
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
        serve(dpy, Request::DestroyContext, |display| {
            if context.is_null() {
                Ok(())
            } else {
                find_context(display, context).map(|context| context.destroy())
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
    let copy = |display: &_| {
        let (source, target) = (find_context(display, source)?, find_context(display, target)?);
        Ok(target.copy_from(&source, groups as u32)?)
    };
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
    unsafe { glXMakeContextCurrent(dpy, drawable, drawable, context) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXMakeContextCurrent(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    context: GLXContext,
) -> Bool {
    if guard(|| make_current_without_server([draw, read], context)) {
        return 1;
    }
    let request = |display: &_| make_current(display, [draw, read], context).map(|()| 1);
    // SAFETY: the program vouches for the connection.
    unsafe { serve(dpy, Request::MakeCurrent, request) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXIsDirect(dpy: *mut Display, context: GLXContext) -> Bool {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::IsDirect, |display| {
            if context.is_null() { Ok(0) } else { find_context(display, context).map(|_| 1) }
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
        let config = serve(dpy, Request::QueryContext, |display| {
            Ok(find_context(display, context)?.fb_config)
        });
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
    current().map(|binding| binding.context.handle).or_else(unbound_context).unwrap_or(0) as _
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDrawable() -> GLXDrawable {
    current_names()[0]
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    current_names()[1]
}

#[unsafe(no_mangle)]
pub extern "C" fn glXGetCurrentDisplay() -> *mut Display {
    current_display()
}

#[unsafe(no_mangle)]
pub extern "C" fn glXWaitGL() {
    match current() {
        Some(binding) => guard(|| binding.wait()),
        None => with_optional(|gl| gl.map_or((), |gl| flush(gl).unwrap_or(()))),
    }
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
