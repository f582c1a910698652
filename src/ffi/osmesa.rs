//! OSMesa's entry points.

use std::cell::Cell;
use std::ffi::{c_char, c_int, c_uint, c_void};
use std::ptr::null_mut;
use std::sync::Once;

use super::arguments::{pairs, store};
use super::current::{self, guard};
use super::types::*;
use super::{binding, symbols};
use crate::context::{Context, ContextAttributes};
use crate::environment::{settings, start_run};
use crate::gl::constants::*;
use crate::output::run;
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::process;
use crate::winsys::osmesa::constants::*;
use crate::winsys::osmesa::{self, Buffer, Framebuffer, Request};
use crate::winsys::refuse;

type OSMesaContext = *mut OffScreen;
type OSMESAproc = Option<unsafe extern "C" fn()>;

pub(super) struct OffScreen {
    gl: Context,
    framebuffer: Framebuffer,
    /// The program's colour buffer.
    address: *mut c_void,
}

thread_local! {
    static CURRENT: Cell<OSMesaContext> = const { Cell::new(null_mut()) };
}

/// The buffer of the current context.
fn buffer() -> Option<Buffer> {
    let context = CURRENT.get();
    // SAFETY: a current context is alive, and this borrows no part of it.
    (!context.is_null()).then(|| unsafe { (*context).framebuffer.buffer })
}

fn flush(gl: &mut Context) {
    let context = CURRENT.get();
    if context.is_null() {
        return;
    }
    // SAFETY: a current context is alive, and `gl` is another of its fields. The program vouched
    // for the buffer in `OSMesaMakeCurrent`.
    unsafe {
        let (framebuffer, address) = (&mut (*context).framebuffer, (*context).address);
        if let Ok(bytes) = output(address.cast(), framebuffer.buffer.byte_count()) {
            framebuffer.flush(gl, bytes);
        }
    }
}

/// Gives `--out` what was never flushed. The program may have freed its buffer by now.
fn show_last(context: &mut OffScreen) {
    if run::is_kept() {
        context.framebuffer.show(&mut context.gl);
    }
}

extern "C" fn show_at_exit() {
    // SAFETY: a current context is alive, and belongs to this thread.
    guard(|| unsafe { CURRENT.get().as_mut() }.map(show_last));
}

/// # Safety
///
/// `share` must be null or a context.
unsafe fn create(request: impl FnOnce() -> Option<Request>, share: OSMesaContext) -> OSMesaContext {
    static PREPARED: Once = Once::new();
    let created = guard(|| {
        // SAFETY: the caller vouches for `share`.
        let shared = unsafe { share.as_ref() }.map(|other| other.gl.share_group());
        start_run();
        PREPARED.call_once(|| process::at_exit(show_at_exit));
        let (gl, framebuffer) =
            osmesa::create(request()?, shared.unwrap_or_default(), &settings().config)?;
        Some(Box::new(OffScreen { gl, framebuffer, address: null_mut() }))
    });
    created.map_or(null_mut(), Box::into_raw)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContext(
    format: GLenum,
    share: OSMesaContext,
) -> OSMesaContext {
    // SAFETY: the program vouches for `share`.
    unsafe { OSMesaCreateContextExt(format, 24, 8, 0, share) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextExt(
    format: GLenum,
    depth_bits: GLint,
    stencil_bits: GLint,
    accum_bits: GLint,
    share: OSMesaContext,
) -> OSMesaContext {
    let attributes = ContextAttributes::default();
    let request = Request { format, depth_bits, stencil_bits, accum_bits, attributes };
    // SAFETY: the program vouches for `share`.
    unsafe { create(|| Some(request), share) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(
    attributes: *const c_int,
    share: OSMesaContext,
) -> OSMesaContext {
    // SAFETY: the program vouches for `share`, and for pairs up to a zero.
    unsafe { create(|| Request::parse(pairs(attributes, 0)), share) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaDestroyContext(context: OSMesaContext) {
    if !context.is_null() {
        // SAFETY: the program vouches for the context, which stops being current before it goes.
        guard(|| unsafe {
            if CURRENT.get() == context {
                CURRENT.set(null_mut());
                current::make_current(null_mut(), flush);
            }
            show_last(&mut Box::from_raw(context));
        });
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaMakeCurrent(
    context: OSMesaContext,
    buffer: *mut c_void,
    kind: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    // SAFETY: the program vouches for the context, and uses it on one thread at a time.
    guard(|| unsafe {
        if context.is_null() != buffer.is_null() {
            refuse("a buffer", "OSMesaMakeCurrent needs both a context and a buffer, or neither");
            return None;
        }
        let replacement = match context.as_ref() {
            Some(new) => Some(new.framebuffer.buffer.replaced(kind, [width, height])?),
            None => None,
        };
        let old = CURRENT.get();
        if !old.is_null() && old != context {
            flush(&mut (*old).gl);
        }
        CURRENT.set(context);
        if let Some((new, replacement)) = context.as_mut().zip(replacement) {
            binding::release_any();
            new.address = buffer;
            new.framebuffer.attach(&mut new.gl, replacement);
            current::make_current(&raw mut (*context).gl, flush);
        } else if !old.is_null() {
            current::make_current(null_mut(), flush);
        }
        Some(())
    })
    .is_some()
    .into()
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaGetCurrentContext() -> OSMesaContext {
    CURRENT.get()
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPixelStore(name: GLint, value: GLint) {
    // SAFETY: a current context is alive, and belongs to this thread.
    let buffer = unsafe { CURRENT.get().as_mut() }.map(|context| &mut context.framebuffer.buffer);
    match (buffer, name as u32) {
        (Some(buffer), OSMESA_ROW_LENGTH) if value >= 0 => buffer.row_length = value as usize,
        (Some(buffer), OSMESA_Y_UP) => buffer.y_up = value != 0,
        _ => refuse(
            &format!("OSMesaPixelStore({name}, {value})"),
            "it needs a current context, a known name and a valid value",
        ),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetIntegerv(name: GLint, value: *mut GLint) {
    let found = match (name as u32, buffer()) {
        (OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT, _) => MAX_PLANE_SIZE,
        (OSMESA_WIDTH, Some(buffer)) => buffer.size[0],
        (OSMESA_HEIGHT, Some(buffer)) => buffer.size[1],
        (OSMESA_FORMAT, Some(buffer)) => buffer.format as usize,
        (OSMESA_TYPE, Some(buffer)) => buffer.scalar as usize,
        (OSMESA_ROW_LENGTH, Some(buffer)) => buffer.row_length,
        (OSMESA_Y_UP, Some(buffer)) => buffer.y_up.into(),
        _ => 0,
    };
    // SAFETY: the program vouches for the pointer.
    unsafe { store(value, found as GLint) };
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetColorBuffer(
    context: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        let Some(OffScreen { framebuffer, address, .. }) = context.as_ref() else { return 0 };
        store(width, framebuffer.buffer.size[0] as GLint);
        store(height, framebuffer.buffer.size[1] as GLint);
        store(format, framebuffer.buffer.format as GLint);
        store(buffer, *address);
        (!address.is_null()).into()
    }
}

/// The depths are a copy, which each flush brings up to date.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetDepthBuffer(
    context: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytes_per_value: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    // SAFETY: the program vouches for the pointers.
    guard(|| unsafe {
        let found = context.as_mut().filter(|context| context.framebuffer.has_depth());
        let OffScreen { gl, framebuffer, .. } = found?;
        store(buffer, framebuffer.depths(gl)?.as_mut_ptr().cast());
        store(width, framebuffer.buffer.size[0] as GLint);
        store(height, framebuffer.buffer.size[1] as GLint);
        store(bytes_per_value, framebuffer.depth_bytes as GLint);
        Some(())
    })
    .is_some()
    .into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(name: *const c_char) -> OSMESAproc {
    // SAFETY: the program vouches for the name, and this library exports only functions.
    unsafe { std::mem::transmute::<*mut c_void, OSMESAproc>(symbols::address(name)) }
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaColorClamp(enable: GLboolean) {
    let clamp = if enable != 0 { GL_TRUE } else { GL_FIXED_ONLY };
    current::with(|gl| gl.clamp_color(GL_CLAMP_FRAGMENT_COLOR, clamp.try_into()?));
}

/// Filters are named by the driver, and this one has none.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPostprocess(
    _context: OSMesaContext,
    _filter: *const c_char,
    _enable: c_uint,
) {
}
