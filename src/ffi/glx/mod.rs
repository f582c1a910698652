//! GLX's entry points. Handles are numbers, so a stale one is an error and not a crash.

mod configs;
mod contexts;
mod drawables;
mod extensions;
mod queries;

use std::ffi::{c_int, c_void};
use std::rc::Rc;
use std::sync::Arc;

use x11_dl::xlib::{Display, XVisualInfo};

use super::binding::toolkit::{ToolkitWindow, unbound_context};
use super::binding::{Api, Binding};
use super::current::guard;
use crate::environment::settings;
use crate::platform::drawable::{Server, Xid};
use crate::winsys::glx::{self, Error, Request, Result};
use crate::winsys::{Attributes, FbConfig};

type Bool = c_int;
type Window = Xid;
type Pixmap = Xid;
type Font = Xid;
type GLXDrawable = Xid;
type GLXWindow = Xid;
type GLXPixmap = Xid;
type GLXPbuffer = Xid;
type GLXContext = *mut c_void;
/// A configuration's screen and identifier, as one number.
type GLXFBConfig = *mut c_void;

const CONFIGS_PER_SCREEN: usize = 256;

fn config_handle(config: &FbConfig) -> GLXFBConfig {
    (config.screen as usize * CONFIGS_PER_SCREEN + config.id as usize) as _
}

fn find_config(display: &glx::Display, handle: GLXFBConfig) -> Result<FbConfig> {
    let configs = display.configs((handle as usize / CONFIGS_PER_SCREEN) as i32);
    configs.iter().find(|config| config_handle(config) == handle).copied().ok_or(Error::Config)
}

/// # Safety
///
/// `visual` must be null or readable.
unsafe fn visual_config(display: &glx::Display, visual: *mut XVisualInfo) -> Result<FbConfig> {
    // SAFETY: the caller vouches for the pointer.
    let info = unsafe { visual.as_ref() }.filter(|info| info.class >= x11_dl::xlib::TrueColor);
    let config =
        info.and_then(|info| display.config_of_visual(visual as usize, info.screen, info.visualid));
    config.ok_or(Error::Value(0))
}

fn current() -> Option<Rc<Binding>> {
    Binding::current(Api::Glx)
}

/// The display of a toolkit's or OSMesa's context where there is no X server: GLEW, libepoxy and
/// PyOpenGL insist on one. Xlib's macros read zeros from it.
static NO_DISPLAY: [usize; 64] = [0; 64];

/// The toolkit's window that is current on this thread, if the program knows it by this name.
fn toolkit_window(name: GLXDrawable) -> Option<ToolkitWindow> {
    ToolkitWindow::current().filter(|window| window.native == name)
}

fn current_display() -> *mut Display {
    let default =
        |_| Server::default().map_or(NO_DISPLAY.as_ptr() as usize, |server| server.address());
    current().map(|binding| binding.display).or_else(|| unbound_context().map(default)).unwrap_or(0)
        as _
}

/// # Safety
///
/// `dpy` must be null, an open connection, or [`NO_DISPLAY`].
unsafe fn server(dpy: *mut Display) -> Option<Arc<Server>> {
    // SAFETY: the caller vouches for the connection.
    if dpy.cast_const() == NO_DISPLAY.as_ptr().cast() { None } else { unsafe { Server::of(dpy) } }
}

/// Runs a request. If it fails, the program's X error handler is told and the result is the default.
///
/// # Safety
///
/// As for [`server`].
unsafe fn serve<T: Default>(
    dpy: *mut Display,
    request: Request,
    body: impl FnOnce(&glx::Display) -> Result<T>,
) -> T {
    guard(|| {
        // SAFETY: the caller vouches for the connection.
        let display = glx::Display::of(unsafe { server(dpy) }?, &settings().config);
        body(&display).inspect_err(|&error| display.raise(request, error)).ok()
    })
    .unwrap_or_default()
}
