//! Rendering contexts.

use std::ffi::{c_char, c_void};

use super::*;

use crate::ffi::binding::{Api, Binding, Named, RenderingContext, toolkit};
use crate::ffi::symbols;
use crate::winsys::{check_context, refuse};

/// `HGLRC`.
pub(super) type Handle = usize;

const ERROR_INVALID_VERSION_ARB: WIN32_ERROR = 0x2095;

fn find(handle: Handle) -> Result<Arc<RenderingContext>> {
    let of_toolkit =
        || Some(RenderingContext::borrow(ToolkitWindow::find(handle, 0)?, 0, None).into());
    RenderingContext::find(Api::Wgl, handle).or_else(of_toolkit).ok_or(ERROR_INVALID_HANDLE)
}

pub(super) fn create(device: HDC, share: Handle, asked: ContextAttributes) -> Result<Handle> {
    let drawable = drawable(device)
        .inspect_err(|_| refuse("a context", "its device context has no pixel format"))?;
    let share = (share != 0).then(|| find(share).or(Err(ERROR_INVALID_OPERATION))).transpose()?;
    let asked = check_context(asked, &settings().config).map_err(|_| ERROR_INVALID_VERSION_ARB)?;
    RenderingContext::create(Api::Wgl, 0, Some(drawable.fb_config), asked, share.as_deref())
        .ok_or(ERROR_INVALID_VERSION_ARB)
}

#[unsafe(no_mangle)]
pub extern "C" fn wglCreateContext(device: HDC) -> Handle {
    serve(|| create(device, 0, ContextAttributes::default()))
}

/// There is only the main plane, whose number is 0.
#[unsafe(no_mangle)]
pub extern "C" fn wglCreateLayerContext(device: HDC, layer: c_int) -> Handle {
    if layer == 0 { wglCreateContext(device) } else { serve(|| Err(ERROR_INVALID_PARAMETER)) }
}

#[unsafe(no_mangle)]
pub extern "C" fn wglDeleteContext(handle: Handle) -> Bool {
    attempt(|| {
        let context = RenderingContext::find(Api::Wgl, handle).ok_or(ERROR_INVALID_HANDLE)?;
        if wglGetCurrentContext() == handle {
            release();
        }
        context.while_taken(|_| context.destroy()).or(Err(ERROR_BUSY))
    })
}

fn release() {
    Binding::release(Api::Wgl);
    toolkit::release();
}

fn make_current(device: HDC, handle: Handle) -> Result {
    let native = native(device)?;
    let window = ToolkitWindow::find(handle, native.id);
    if let Some(window) = window.filter(|window| device_of(window) == device) {
        // SAFETY: the program sees to it that one thread at a time uses a toolkit's context.
        unsafe { toolkit::make_current(window) };
        return Ok(());
    }
    let (context, drawable) = (find(handle)?, drawable(device)?);
    let named = || Named { name: device as usize, drawable: drawable.clone() };
    Binding::make(Api::Wgl, 0, context, Some([named(), named()])).or(Err(ERROR_BUSY))
}

/// A call that fails leaves the thread with no context.
#[unsafe(no_mangle)]
pub extern "C" fn wglMakeCurrent(device: HDC, handle: Handle) -> Bool {
    attempt(|| {
        let made = if handle == 0 { Ok(()) } else { make_current(device, handle) };
        if handle == 0 || made.is_err() {
            release();
        }
        made
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn wglGetCurrentContext() -> Handle {
    let of_toolkit = || ToolkitWindow::current().map_or(0, |window| window.context_handle());
    guard(|| Binding::current(Api::Wgl).map_or_else(of_toolkit, |binding| binding.context.handle))
}

#[unsafe(no_mangle)]
pub extern "C" fn wglGetCurrentDC() -> HDC {
    let of_toolkit = || ToolkitWindow::current().map_or(0, |window| device_of(&window) as usize);
    guard(|| Binding::current(Api::Wgl).map_or_else(of_toolkit, |it| it.names()[0])) as HDC
}

/// `target` takes up the objects of `source`, unless it has any of its own.
#[unsafe(no_mangle)]
pub extern "C" fn wglShareLists(source: Handle, target: Handle) -> Bool {
    attempt(|| {
        let group = find(source)?.share_group();
        if find(target)?.join(group).or(Err(ERROR_BUSY))? {
            return Ok(());
        }
        refuse("wglShareLists", "the second context already has objects, which would be lost");
        Err(ERROR_INVALID_OPERATION)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn wglCopyContext(source: Handle, target: Handle, groups: u32) -> Bool {
    attempt(|| find(target)?.copy_from(&*find(source)?, groups).or(Err(ERROR_BUSY)))
}

/// Unlike Microsoft's, it needs no current context, and finds the functions of OpenGL 1.1 too.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglGetProcAddress(name: *const c_char) -> *mut c_void {
    // SAFETY: the program vouches for the name.
    unsafe { symbols::address(name) }
}
