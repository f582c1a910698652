//! OSMesa: drawing into memory that the program owns. The picture is copied there on each flush.

use std::cell::Cell;
use std::ffi::{c_char, c_int, c_uint, c_void};
use std::ptr::null_mut;

use super::arguments::{pairs, store};
use super::current::{self, guard};
use super::symbols;
use super::types::*;
use crate::context::{Context, Surface, Visual};
use crate::environment::settings;
use crate::gl::constants::*;
use crate::pipeline::render::Canvas;
use crate::pixels::{MAX_PLANE_SIZE, Plane};

#[allow(dead_code, reason = "it is for the header")]
pub const OSMESA_MAJOR_VERSION: u32 = 11;
#[allow(dead_code, reason = "it is for the header")]
pub const OSMESA_MINOR_VERSION: u32 = 2;
#[allow(dead_code, reason = "it is for the header")]
pub const OSMESA_PATCH_VERSION: u32 = 0;
pub const OSMESA_RGBA: u32 = 0x1908;
pub const OSMESA_RGB: u32 = 0x1907;
pub const OSMESA_BGRA: u32 = 0x1;
pub const OSMESA_ARGB: u32 = 0x2;
pub const OSMESA_BGR: u32 = 0x4;
pub const OSMESA_RGB_565: u32 = 0x5;
pub const OSMESA_ROW_LENGTH: u32 = 0x10;
pub const OSMESA_Y_UP: u32 = 0x11;
pub const OSMESA_WIDTH: u32 = 0x20;
pub const OSMESA_HEIGHT: u32 = 0x21;
pub const OSMESA_FORMAT: u32 = 0x22;
pub const OSMESA_TYPE: u32 = 0x23;
pub const OSMESA_MAX_WIDTH: u32 = 0x24;
pub const OSMESA_MAX_HEIGHT: u32 = 0x25;
pub const OSMESA_DEPTH_BITS: u32 = 0x30;
pub const OSMESA_STENCIL_BITS: u32 = 0x31;
pub const OSMESA_ACCUM_BITS: u32 = 0x32;
pub const OSMESA_PROFILE: u32 = 0x33;
#[allow(dead_code, reason = "it is for the header")]
pub const OSMESA_CORE_PROFILE: u32 = 0x34;
pub const OSMESA_COMPAT_PROFILE: u32 = 0x35;
pub const OSMESA_CONTEXT_MAJOR_VERSION: u32 = 0x36;
pub const OSMESA_CONTEXT_MINOR_VERSION: u32 = 0x37;

type OSMesaContext = *mut OffScreen;
type OSMESAproc = Option<unsafe extern "C" fn()>;

/// The program's buffer.
#[derive(Clone, Copy)]
struct Buffer {
    address: *mut c_void,
    format: u32,
    size: [usize; 2],
    row_length: usize,
    y_up: bool,
}

pub(super) struct OffScreen {
    gl: Context,
    surface: Surface,
    buffer: Buffer,
    /// The copy that `OSMesaGetDepthBuffer` last handed out.
    depths: Vec<u32>,
}

thread_local! {
    static CURRENT: Cell<OSMesaContext> = const { Cell::new(null_mut()) };
}

impl Buffer {
    fn pixel_bytes(self) -> usize {
        match self.format {
            OSMESA_RGB_565 => 2,
            OSMESA_RGB | OSMESA_BGR => 3,
            _ => 4,
        }
    }

    fn scalar(self) -> GLenum {
        if self.format == OSMESA_RGB_565 { GL_UNSIGNED_SHORT_5_6_5 } else { GL_UNSIGNED_BYTE }
    }
}

/// The buffer of the current context.
fn buffer() -> Option<Buffer> {
    let context = CURRENT.get();
    // SAFETY: a current context is alive, and this borrows no part of it.
    (!context.is_null()).then(|| unsafe { (*context).buffer })
}

fn copy_out(gl: &mut Context) {
    let context = CURRENT.get();
    if context.is_null() || gl.finish().is_err() {
        return;
    }
    // SAFETY: a current context is alive, and `gl` is another of its fields.
    let (surface, buffer) = unsafe { (&(*context).surface, (*context).buffer) };
    if !surface.take_drawn() {
        return;
    }
    let ([width, height], pixel) = (buffer.size, buffer.pixel_bytes());
    let stride = buffer.row_length.max(width) * pixel;
    // SAFETY: the program vouched for the buffer in `OSMesaMakeCurrent`.
    let bytes = unsafe { output(buffer.address.cast(), (height - 1) * stride + width * pixel) };
    if let Ok(bytes) = bytes {
        let canvas = Canvas { bytes, stride, top_down: !buffer.y_up };
        surface.with_front(|plane| encode(plane, buffer.format, canvas));
    }
}

fn encode(plane: &Plane, format: u32, canvas: Canvas) {
    let threads = settings().config.cpu.threads;
    match format {
        OSMESA_BGRA => canvas.copy_from(plane, threads, |p| p.rotate_left(8).to_be_bytes()),
        OSMESA_ARGB => canvas.copy_from(plane, threads, |p| p.rotate_left(8).to_le_bytes()),
        OSMESA_RGB => {
            canvas.copy_from(plane, threads, |p| [p as u8, (p >> 8) as u8, (p >> 16) as u8])
        }
        OSMESA_BGR => {
            canvas.copy_from(plane, threads, |p| [(p >> 16) as u8, (p >> 8) as u8, p as u8])
        }
        OSMESA_RGB_565 => canvas.copy_from(plane, threads, |p| {
            ((p << 8 & 0xF800 | p >> 5 & 0x7E0 | p >> 19 & 0x1F) as u16).to_ne_bytes()
        }),
        _ => canvas.copy_from(plane, threads, u32::to_le_bytes),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContext(
    format: GLenum,
    share: OSMesaContext,
) -> OSMesaContext {
    // SAFETY: the program vouches for `share`.
    unsafe { OSMesaCreateContextExt(format, 24, 0, 0, share) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextExt(
    format: GLenum,
    depth_bits: GLint,
    stencil_bits: GLint,
    accum_bits: GLint,
    share: OSMesaContext,
) -> OSMesaContext {
    guard(|| {
        let alpha = match format {
            OSMESA_RGBA | OSMESA_BGRA | OSMESA_ARGB => true,
            OSMESA_RGB | OSMESA_BGR | OSMESA_RGB_565 => false,
            _ => return null_mut(),
        };
        // SAFETY: the program vouches for `share`.
        let share = unsafe { share.as_ref() }.map(|other| &other.gl);
        let [depth, stencil, accum] = [depth_bits, stencil_bits, accum_bits].map(|bits| bits > 0);
        let visual =
            Visual { alpha, depth, stencil, accum, depth_on_demand: true, ..Visual::default() };
        crate::output::run::start();
        let (gl, surface) = (
            Context::new(visual, share, &settings().config),
            Surface::new(visual, [1, 1], &settings().config),
        );
        let buffer =
            Buffer { address: null_mut(), format, size: [0; 2], row_length: 0, y_up: true };
        Box::into_raw(Box::new(OffScreen { gl, surface, buffer, depths: Vec::new() }))
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaCreateContextAttribs(
    attributes: *const c_int,
    share: OSMesaContext,
) -> OSMesaContext {
    let mut format = OSMESA_RGBA;
    let [mut depth_bits, mut stencil_bits, mut accum_bits] = [0; 3];
    // SAFETY: the program vouches for `share`, and for pairs up to a zero.
    unsafe {
        for [name, value] in pairs(attributes, 0) {
            match (name as u32, value) {
                (OSMESA_FORMAT, value) => format = value as u32,
                (OSMESA_DEPTH_BITS, value @ 0..) => depth_bits = value,
                (OSMESA_STENCIL_BITS, value @ 0..) => stencil_bits = value,
                (OSMESA_ACCUM_BITS, value @ 0..) => accum_bits = value,
                (OSMESA_CONTEXT_MAJOR_VERSION, 1) | (OSMESA_CONTEXT_MINOR_VERSION, 0..=5) => {}
                (OSMESA_PROFILE, value) if value as u32 == OSMESA_COMPAT_PROFILE => {}
                _ => return null_mut(),
            }
        }
        OSMesaCreateContextExt(format, depth_bits, stencil_bits, accum_bits, share)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaDestroyContext(context: OSMesaContext) {
    if !context.is_null() {
        // SAFETY: the program vouches for the context, which stops being current before it goes.
        guard(|| unsafe {
            if CURRENT.get() == context {
                CURRENT.set(null_mut());
                current::make_current(null_mut(), copy_out);
            }
            drop(Box::from_raw(context));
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
        let size = [width as usize, height as usize];
        let gl = match context.as_mut() {
            None if buffer.is_null() => null_mut(),
            Some(new)
                if !buffer.is_null()
                    && kind == new.buffer.scalar()
                    && size.iter().all(|side| (1..=MAX_PLANE_SIZE).contains(side)) =>
            {
                new.buffer = Buffer { address: buffer, size, ..new.buffer };
                new.surface.resize(size);
                new.gl.attach(&new.surface, &new.surface);
                &raw mut (*context).gl
            }
            _ => return 0,
        };
        CURRENT.set(context);
        current::make_current(gl, copy_out);
        1
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaGetCurrentContext() -> OSMesaContext {
    CURRENT.get()
}

#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPixelStore(name: GLint, value: GLint) {
    // SAFETY: a current context is alive, and belongs to this thread.
    match (unsafe { CURRENT.get().as_mut() }, name as u32) {
        (Some(context), OSMESA_ROW_LENGTH) if value >= 0 => {
            context.buffer.row_length = value as usize
        }
        (Some(context), OSMESA_Y_UP) => context.buffer.y_up = value != 0,
        _ => eprintln!(
            "ferrogl: OSMesaPixelStore({name}, {value}) needs a current context, a known name and a valid value"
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
        (OSMESA_TYPE, Some(buffer)) => buffer.scalar() as usize,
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
        let Some(found) = context.as_ref().map(|context| context.buffer) else { return 0 };
        store(width, found.size[0] as GLint);
        store(height, found.size[1] as GLint);
        store(format, found.format as GLint);
        store(buffer, found.address);
        (!found.address.is_null()).into()
    }
}

/// The depths are a copy, in the low 24 bits of each word.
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
        let Some(OffScreen { gl, depths, .. }) = context.as_mut() else { return 0 };
        let Ok(reader) = gl.reader(crate::pixels::Contents::Depth) else { return 0 };
        let plane = reader.bounds();
        if depths.len() != plane.width() * plane.height() {
            let Ok(fresh) = crate::gl::allocate(plane.width() * plane.height()) else { return 0 };
            *depths = fresh;
        }
        depths.chunks_mut(plane.width()).zip(0..).for_each(|(row, y)| reader.read_row(0, y, row));
        store(width, plane.width() as GLint);
        store(height, plane.height() as GLint);
        store(bytes_per_value, 4);
        store(buffer, depths.as_mut_ptr().cast());
        1
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn OSMesaGetProcAddress(name: *const c_char) -> OSMESAproc {
    // SAFETY: the program vouches for the name, and this library exports only functions.
    unsafe { std::mem::transmute::<*mut c_void, OSMESAproc>(symbols::address(name)) }
}

/// Colours are always clamped, since every buffer format is fixed-point.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaColorClamp(_enable: GLboolean) {}

/// Filters are named by the driver, and this one has none.
#[unsafe(no_mangle)]
pub extern "C" fn OSMesaPostprocess(
    _context: OSMesaContext,
    _filter: *const c_char,
    _enable: c_uint,
) {
}
