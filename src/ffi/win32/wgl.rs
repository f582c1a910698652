//! Pixel formats and contexts.

use std::ffi::c_void;
use std::sync::Arc;

use super::*;
use crate::context::{Context, ContextAttributes, Profile, ShareGroup, Surface};
use crate::ffi::arguments::{bytes, pairs};
use crate::ffi::symbols;
use crate::session::{SharedContext, set_swap_interval, swap_interval};
use crate::toolkits::win32::pixel_format::{Descriptor, PixelFormat};

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_ChoosePixelFormat(
    _device: Handle,
    wanted: *const Descriptor,
) -> c_int {
    // SAFETY: the program vouches for the pointer.
    unsafe { wanted.as_ref() }.map_or(0, |wanted| PixelFormat::nearest(wanted).number())
}

/// Returns the highest number of a format.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_DescribePixelFormat(
    _device: Handle,
    number: c_int,
    size: u32,
    out: *mut Descriptor,
) -> c_int {
    match PixelFormat::numbered(number).filter(|_| size as usize >= size_of::<Descriptor>()) {
        // SAFETY: the program vouches for the pointer.
        Some(format) => unsafe { store(out, format.describe()) },
        None if out.is_null() => {}
        None => return 0,
    }
    PixelFormat::all().number()
}

/// As on Windows, a window's format can be set only once.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SetPixelFormat(
    device: Handle,
    number: c_int,
    _description: usize,
) -> Bool {
    let id = window_id(device);
    attempt(|win32, session| {
        let (format, window) = (PixelFormat::numbered(number)?, win32.windows.get_mut(&id)?);
        if let Some(chosen) = window.format {
            return (chosen == format).then_some(());
        }
        let (visual, config) = (session.visual(format.visual()), session.settings.config);
        let surface = &mut session.window(id)?.surface;
        (*surface, window.format) = (Surface::new(visual, surface.size(), &config), Some(format));
        Some(())
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_GetPixelFormat(device: Handle) -> c_int {
    win32(|win32, _| win32.windows.get(&window_id(device))?.format).map_or(0, PixelFormat::number)
}

fn new_context(
    session: &mut Session,
    id: WindowId,
    group: ShareGroup,
    asked: ContextAttributes,
) -> Option<SharedContext> {
    let visual = session.window(id)?.surface.visual();
    let context = Context::with_attributes(visual, group, &session.settings.config, asked);
    context
        .map(Mutex::new)
        .map(Arc::new)
        .map_err(|why| session.warnings.push(format!("WGL: {why}")))
        .ok()
}

/// The handle of a context, which another toolkit may have made.
fn handle_of(win32: &mut Win32, context: SharedContext) -> Handle {
    let known = win32.contexts.iter().find(|(_, known)| Arc::ptr_eq(known, &context));
    known.map(|(&handle, _)| handle).unwrap_or_else(|| {
        let handle = win32.new_handle();
        win32.contexts.insert(handle, context);
        handle
    })
}

fn create(device: Handle, share: Handle, asked: ContextAttributes) -> Handle {
    win32(|win32, session| {
        let group = match share {
            0 => ShareGroup::default(),
            _ => win32.contexts.get(&share)?.lock().share_group(),
        };
        Some(handle_of(win32, new_context(session, window_id(device), group, asked)?))
    })
    .unwrap_or(0)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_wglCreateContext(device: Handle) -> Handle {
    create(device, 0, ContextAttributes::default())
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_wglDeleteContext(context: Handle) -> Bool {
    if ferrogl_wglGetCurrentContext() == context {
        host::make_current(None);
    }
    attempt(|win32, _| win32.contexts.remove(&context).map(drop))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_wglMakeCurrent(device: Handle, context: Handle) -> Bool {
    let id = window_id(device);
    let target =
        win32(|win32, session| session.window(id).and(win32.contexts.get(&context).cloned()));
    let succeeds = context == 0 || target.is_some();
    host::make_current(target.map(|context| (id, context)));
    succeeds.into()
}

/// `target` may have no objects yet, so it is replaced by a new context that shares.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_wglShareLists(source: Handle, target: Handle) -> Bool {
    let current =
        Some(ferrogl_wglGetCurrentDC()).filter(|_| ferrogl_wglGetCurrentContext() == target);
    let shared = attempt(|win32, session| {
        let group = win32.contexts.get(&source)?.lock().share_group();
        let asked = win32.contexts.get(&target)?.lock().attributes();
        let id = current.map_or(session.main_window(), window_id);
        win32.contexts.insert(target, new_context(session, id, group, asked)?).map(drop)
    });
    current.map(|device| ferrogl_wglMakeCurrent(device, target));
    shared
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_wglGetCurrentContext() -> Handle {
    win32(|win32, _| host::bound().map_or(0, |(_, context)| handle_of(win32, context)))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_wglGetCurrentDC() -> Handle {
    win32(|_, _| host::bound().map_or(0, |(id, _)| id as Handle))
}

/// With no context current, the window's drawing has been completed already.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SwapBuffers(device: Handle) -> Bool {
    let id = window_id(device);
    let context = win32(|_, session| {
        let spare =
            || new_context(session, id, ShareGroup::default(), ContextAttributes::default());
        host::bound().map(|(_, context)| context).or_else(spare)
    });
    context.and_then(|context| host::swap_window(id, &context)).is_some().into()
}

unsafe extern "C" fn choose_pixel_format(
    _device: Handle,
    attributes: *const c_int,
    _floats: usize,
    room: u32,
    formats: *mut c_int,
    count: *mut u32,
) -> Bool {
    // SAFETY: the program vouches for the list and the pointers.
    unsafe {
        if room > 0 {
            store(formats, PixelFormat::with_attributes(pairs(attributes, 0)).number());
        }
        store(count, room.min(1));
    }
    1
}

/// `WGL_ARB_create_context`, whose default profile is core.
unsafe extern "C" fn create_context(
    device: Handle,
    share: Handle,
    attributes: *const c_int,
) -> Handle {
    let mut asked = ContextAttributes { profile: Profile::Core, ..ContextAttributes::default() };
    // SAFETY: the program vouches for the list.
    for [name, value] in unsafe { pairs(attributes, 0) } {
        match name {
            WGL_CONTEXT_MAJOR_VERSION => asked.version[0] = value.try_into().unwrap_or(u8::MAX),
            WGL_CONTEXT_MINOR_VERSION => asked.version[1] = value.try_into().unwrap_or(u8::MAX),
            WGL_CONTEXT_FLAGS => {
                (asked.debug, asked.forward_compatible) = (value & 1 != 0, value & 2 != 0)
            }
            WGL_CONTEXT_PROFILE_MASK if value & 1 == 0 => asked.profile = Profile::Compatibility,
            _ => {}
        }
    }
    create(device, share, asked)
}

extern "C" fn extensions() -> *const c_char {
    c"WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string \
      WGL_ARB_multisample WGL_ARB_pixel_format WGL_EXT_extensions_string WGL_EXT_swap_control"
        .as_ptr()
}

extern "C" fn extensions_of(_device: Handle) -> *const c_char {
    extensions()
}

extern "C" fn set_interval(ticks: c_int) -> Bool {
    u32::try_from(ticks).map(set_swap_interval).is_ok().into()
}

extern "C" fn interval() -> c_int {
    swap_interval() as c_int
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_wglGetProcAddress(name: *const c_char) -> *mut c_void {
    // SAFETY: the program vouches for the name.
    unsafe {
        match bytes(name) {
            b"wglChoosePixelFormatARB" => choose_pixel_format as _,
            b"wglCreateContextAttribsARB" => create_context as _,
            b"wglGetExtensionsStringARB" => extensions_of as _,
            b"wglGetExtensionsStringEXT" => extensions as _,
            b"wglSwapIntervalEXT" => set_interval as _,
            b"wglGetSwapIntervalEXT" => interval as _,
            _ => symbols::address(name),
        }
    }
}
