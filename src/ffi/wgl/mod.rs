//! WGL, as `opengl32.dll` exports it on Windows.
//!
//! GDI's `ChoosePixelFormat`, `SetPixelFormat` and `SwapBuffers` load whichever `opengl32.dll` the
//! program has, and call its `wgl` functions of those names. Contexts and drawables are the ones of
//! GLX and EGL. A drawable belongs to a window, whichever of its device contexts names it.
//!
//! Elsewhere GLUT is built on WGL, and programs ask WGL for its context and its device context. So
//! the toolkits' windows answer here too.

mod attributes;
mod contexts;
mod extensions;
mod fonts;
mod formats;
mod glu;
mod outlines;

use std::collections::BTreeMap;
use std::ffi::c_int;
use std::ptr::null_mut;
use std::sync::{Arc, LazyLock};

use parking_lot::Mutex;
use windows_sys::Win32::Foundation::*;
use windows_sys::Win32::Graphics::Gdi::{CreateCompatibleDC, GetDC, HDC};

use super::binding::toolkit::ToolkitWindow;
use super::current::guard;
use crate::context::{ContextAttributes, Visual};
use crate::environment::settings;
use crate::platform::drawable::{Native, Xid};
use crate::toolkits::win32::pixel_format::PixelFormat;
use crate::winsys::{Drawable, FbConfig};

type Bool = c_int;

/// The error is what `GetLastError` returns.
type Result<T = ()> = std::result::Result<T, WIN32_ERROR>;

/// Runs a call. If it fails, the result is 0 and the reason is the thread's last error.
fn serve<T: Default>(body: impl FnOnce() -> Result<T>) -> T {
    // SAFETY: it takes no pointer.
    guard(|| body().map_err(|error| unsafe { SetLastError(error) }).unwrap_or_default())
}

/// Runs a call that says whether it succeeded.
fn attempt(body: impl FnOnce() -> Result) -> Bool {
    serve(|| body().map(|()| 1))
}

/// The drawable of each window and memory device context that has been given a pixel format.
static DRAWABLES: Mutex<BTreeMap<Xid, Arc<Drawable>>> = Mutex::new(BTreeMap::new());

fn native(device: HDC) -> Result<Native> {
    Native::of_device(device).ok_or(ERROR_INVALID_HANDLE)
}

fn fb_config(format: PixelFormat) -> FbConfig {
    let srgb_capable = ContextAttributes::highest_version(&settings().config) >= [3, 0];
    FbConfig { id: format.number(), screen: 0, visual: format.visual(), x_visual: 0, srgb_capable }
}

/// What contexts draw into through `device`. A toolkit's window shows only its own context, so the
/// others, which programs make to load objects with, get buffers that are not shown.
fn drawable(device: HDC) -> Result<Arc<Drawable>> {
    let id = native(device)?.id;
    let mut drawables = DRAWABLES.lock();
    if let Some(window) = toolkit_window(device).filter(|_| !drawables.contains_key(&id)) {
        let all: Vec<_> = (1..).map_while(PixelFormat::numbered).map(fb_config).collect();
        let visual = Visual { depth: true, stencil: true, ..window.surface.visual() };
        let like = FbConfig::like(&all, visual).ok_or(ERROR_INVALID_PIXEL_FORMAT)?;
        let hidden = Drawable::pbuffer(like, window.surface.size(), &settings().config);
        drawables.insert(id, hidden.into());
    }
    drawables.get(&id).cloned().ok_or(ERROR_INVALID_PIXEL_FORMAT)
}

/// The device context of a toolkit's window. Headless there is none, so one of memory stands in: a
/// program can select its fonts into that.
fn device_of(window: &ToolkitWindow) -> HDC {
    // SAFETY: null asks for one like the screen's.
    static HEADLESS: LazyLock<usize> =
        LazyLock::new(|| unsafe { CreateCompatibleDC(null_mut()) } as _);
    match window.native {
        0 => *HEADLESS as HDC,
        // SAFETY: the system checks the handle. The window has one of its own, which needs no release.
        handle => unsafe { GetDC(handle as HWND) },
    }
}

/// This thread's window of a toolkit, if `device` is its device context.
fn toolkit_window(device: HDC) -> Option<ToolkitWindow> {
    ToolkitWindow::current().filter(|window| device_of(window) == device)
}
