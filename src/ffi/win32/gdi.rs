//! Fonts and bitmaps.

use image::DynamicImage;

use super::*;
use crate::context::{Context, Result};
use crate::ffi::current::with;
use crate::toolkits::win32::bitmaps::{self, DeviceBitmap};
use crate::toolkits::win32::fonts::{Face, GlyphMetrics};

/// `BITMAP`.
#[repr(C)]
pub struct BitmapDescription {
    kind: i32,
    size: [u32; 2],
    stride: u32,
    planes: u16,
    bits_per_pixel: u16,
    bytes: *mut u8,
}

/// `AUX_RGBImageRec`.
#[repr(C)]
pub struct AuxImage {
    size: [u32; 2],
    bytes: *mut u8,
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_CreateFontA(
    height: c_int,
    _width: c_int,
    _escapement: c_int,
    _orientation: c_int,
    weight: c_int,
    _italic: u32,
    _underline: u32,
    _strike_out: u32,
    _character_set: u32,
    _precision: u32,
    _clipping: u32,
    _quality: u32,
    pitch_and_family: u32,
    name: *const c_char,
) -> Handle {
    // SAFETY: the program vouches for the name.
    let face = Face::new(height, weight, pitch_and_family, &unsafe { string(name) });
    win32(|win32, _| {
        let handle = win32.new_handle();
        win32.fonts.insert(handle, face);
        handle
    })
}

/// Only a font makes a difference. The object before is a stock one if none has been selected.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SelectObject(device: Handle, object: Handle) -> Handle {
    const SYSTEM_FONT: Handle = 14;
    win32(|win32, _| {
        let is_font = object == SYSTEM_FONT || win32.fonts.contains_key(&object);
        is_font
            .then(|| win32.selected_fonts.insert(device, object))
            .flatten()
            .unwrap_or(SYSTEM_FONT)
    })
}

/// As on Windows, a font stays while it is selected.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_DeleteObject(object: Handle) -> Bool {
    win32(|win32, _| {
        if !win32.selected_fonts.values().any(|&font| font == object) {
            win32.fonts.remove(&object);
        }
        win32.bitmaps.remove(&object);
    });
    (object != 0).into()
}

/// Runs `compile` with the device's font for each character, with its place among them.
fn compile_font(
    device: Handle,
    first: u32,
    count: u32,
    mut compile: impl FnMut(&mut Context, Face, u32, i32) -> Result,
) -> Bool {
    const MOST_CHARACTERS: u32 = 1 << 16;
    let selected = |win32: &Win32| win32.fonts.get(win32.selected_fonts.get(&device)?).copied();
    let face = win32(|win32, _| selected(win32)).unwrap_or_default();
    with(|gl| {
        let mut places = 0..count.min(MOST_CHARACTERS);
        places
            .try_for_each(|place| compile(gl, face, place, first.saturating_add(place) as i32))
            .map(|()| 1)
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_wglUseFontBitmapsA(
    device: Handle,
    first: u32,
    count: u32,
    base: u32,
) -> Bool {
    compile_font(device, first, count, |gl, face, place, character| {
        face.compile_bitmap(gl, base.wrapping_add(place), character)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_wglUseFontOutlinesA(
    device: Handle,
    first: u32,
    count: u32,
    base: u32,
    _deviation: f32,
    extrusion: f32,
    format: c_int,
    metrics: *mut GlyphMetrics,
) -> Bool {
    const WGL_FONT_POLYGONS: c_int = 1;
    let depth = (format == WGL_FONT_POLYGONS).then_some(extrusion);
    compile_font(device, first, count, |gl, face, place, character| {
        let measured = face.compile_outline(gl, base.wrapping_add(place), character, depth)?;
        if !metrics.is_null() {
            // SAFETY: the program vouches for room for every character.
            unsafe { metrics.add(place as usize).write(measured) };
        }
        Ok(())
    })
}

fn load(session: &mut Session, path: &str) -> Option<DynamicImage> {
    bitmaps::load(path).map_err(|why| session.warnings.push(why)).ok()
}

/// An icon or a cursor is only a name.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_LoadImageA(
    _instance: Handle,
    name: *const c_char,
    kind: u32,
    _width: c_int,
    _height: c_int,
    flags: u32,
) -> Handle {
    const IMAGE_BITMAP: u32 = 0;
    const LR_LOADFROMFILE: u32 = 0x10;
    if kind != IMAGE_BITMAP {
        return name as Handle;
    }
    // SAFETY: the program vouches for the name.
    let name = unsafe { name_or_number(name) };
    win32(|win32, session| {
        let path = if flags & LR_LOADFROMFILE != 0 {
            Some(name.clone())
        } else {
            bitmaps::resource_file(&name)
        };
        if path.is_none() {
            session
                .warnings
                .push(format!("no .rc file in the working directory has the bitmap {name}"));
        }
        let (bitmap, handle) = (DeviceBitmap::new(&load(session, &path?)?), win32.new_handle());
        win32.bitmaps.insert(handle, bitmap);
        Some(handle)
    })
    .unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_GetObjectA(
    object: Handle,
    size: c_int,
    out: *mut BitmapDescription,
) -> c_int {
    const SIZE: c_int = size_of::<BitmapDescription>() as c_int;
    SIZE * attempt(|win32, _| {
        let bitmap = win32.bitmaps.get_mut(&object).filter(|_| size >= SIZE || out.is_null())?;
        let description = BitmapDescription {
            kind: 0,
            size: bitmap.size,
            stride: bitmap.stride as u32,
            planes: 1,
            bits_per_pixel: 8 * bitmap.bytes_per_pixel as u16,
            bytes: bitmap.bytes.as_mut_ptr(),
        };
        // SAFETY: the program vouches for the pointer.
        unsafe { store(out, description) };
        Some(())
    })
}

/// The program frees the record and its bytes.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_auxDIBImageLoadA(path: *const c_char) -> *mut AuxImage {
    // SAFETY: the program vouches for the path.
    let path = unsafe { string(path) };
    let Some(image) = host::session(|session| load(session, &path).map(DynamicImage::into_rgb8))
    else {
        return std::ptr::null_mut();
    };
    // Programs hand the rows to OpenGL as if they were padded, and so read a little beyond them.
    let room = image.len() + 4 * image.height() as usize;
    // SAFETY: both blocks are checked for null, and are as long as what is written to them.
    unsafe {
        let (record, bytes) = (libc::malloc(size_of::<AuxImage>()), libc::calloc(room, 1));
        if record.is_null() || bytes.is_null() {
            libc::free(record);
            libc::free(bytes);
            return std::ptr::null_mut();
        }
        bytes.cast::<u8>().copy_from_nonoverlapping(image.as_ptr(), image.len());
        store(record.cast(), AuxImage { size: image.dimensions().into(), bytes: bytes.cast() });
        record.cast()
    }
}
