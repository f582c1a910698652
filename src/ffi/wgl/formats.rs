//! Pixel formats and swaps, which programs reach through GDI.

use windows_sys::Win32::Graphics::Gdi::HDC;

use super::*;
use crate::ffi::arguments::store;
use crate::ffi::binding;
use crate::session::swap_interval;
use crate::toolkits::win32::pixel_format::Descriptor;

const PFD_DRAW_TO_BITMAP: u32 = 8;
const PFD_SUPPORT_GDI: u32 = 0x10;
const WGL_SWAP_MAIN_PLANE: u32 = 1;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglChoosePixelFormat(_device: HDC, wanted: *const Descriptor) -> c_int {
    // SAFETY: the program vouches for the pointer.
    let wanted = unsafe { wanted.as_ref() }.ok_or(ERROR_INVALID_PARAMETER);
    serve(|| Ok(PixelFormat::nearest(wanted?).number()))
}

/// Returns the highest number of a format.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglDescribePixelFormat(
    _device: HDC,
    number: c_int,
    size: u32,
    out: *mut Descriptor,
) -> c_int {
    serve(|| {
        if !out.is_null() {
            let format = PixelFormat::numbered(number).ok_or(ERROR_INVALID_PARAMETER)?;
            if (size as usize) < size_of::<Descriptor>() {
                return Err(ERROR_INSUFFICIENT_BUFFER);
            }
            let mut description = format.describe();
            if !format.contains(PixelFormat::DOUBLE) {
                description.flags |= PFD_DRAW_TO_BITMAP | PFD_SUPPORT_GDI;
            }
            // SAFETY: the program vouches for the pointer.
            unsafe { store(out, description) };
        }
        Ok(PixelFormat::all().number())
    })
}

/// A window's format can be set only once.
#[unsafe(no_mangle)]
pub extern "C" fn wglSetPixelFormat(device: HDC, number: c_int, _: *const Descriptor) -> Bool {
    attempt(|| {
        let native = native(device)?;
        let format = PixelFormat::numbered(number).ok_or(ERROR_INVALID_PARAMETER)?;
        let mut drawables = DRAWABLES.lock();
        drawables.retain(|_, it| it.native.as_ref().is_none_or(|native| native.size().is_some()));
        let (id, create) =
            (native.id, if native.is_window { Drawable::window } else { Drawable::pixmap });
        let create = || create(fb_config(format), native, &settings().config).into();
        let chosen = drawables.entry(id).or_insert_with(create).fb_config.id;
        if chosen == number { Ok(()) } else { Err(ERROR_INVALID_PIXEL_FORMAT) }
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn wglGetPixelFormat(device: HDC) -> c_int {
    serve(|| Ok(drawable(device)?.fb_config.id))
}

/// As on a graphics card, it waits for the swap interval, which is 1 at first.
#[unsafe(no_mangle)]
pub extern "C" fn wglSwapBuffers(device: HDC) -> Bool {
    attempt(|| {
        if let Some(window) = toolkit_window(device) {
            (window.swap)();
            return Ok(());
        }
        let drawable = drawable(device)?;
        binding::swap(&drawable);
        // The user's interval has been waited for, and takes the place of the program's.
        if settings().swap_interval.is_none() && !settings().headless {
            drawable.pacer.lock().wait_ticks(swap_interval());
        }
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn wglSwapLayerBuffers(device: HDC, planes: u32) -> Bool {
    if planes == WGL_SWAP_MAIN_PLANE { wglSwapBuffers(device) } else { lacks_layer() }
}

/// `WGLSWAP`.
#[repr(C)]
pub struct Swap {
    device: HDC,
    planes: u32,
}

/// Returns a bit for each swap that succeeded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn wglSwapMultipleBuffers(count: u32, swaps: *const Swap) -> u32 {
    const MOST_SWAPS: u32 = 16;
    let indices = (0..count.min(MOST_SWAPS)).filter(|_| !swaps.is_null());
    // SAFETY: the program vouches for the list.
    let swap = |index: u32| wglSwapBuffers(unsafe { (*swaps.add(index as usize)).device });
    indices.map(|index| (swap(index) as u32) << index).sum()
}

/// No format has an overlay or an underlay plane.
fn lacks_layer() -> Bool {
    attempt(|| Err(ERROR_INVALID_PARAMETER))
}

#[unsafe(no_mangle)]
pub extern "C" fn wglDescribeLayerPlane(_: HDC, _: c_int, _: c_int, _: u32, _: usize) -> Bool {
    lacks_layer()
}

#[unsafe(no_mangle)]
pub extern "C" fn wglGetLayerPaletteEntries(
    _: HDC,
    _: c_int,
    _: c_int,
    _: c_int,
    _: usize,
) -> Bool {
    lacks_layer()
}

#[unsafe(no_mangle)]
pub extern "C" fn wglSetLayerPaletteEntries(
    _: HDC,
    _: c_int,
    _: c_int,
    _: c_int,
    _: usize,
) -> Bool {
    lacks_layer()
}

#[unsafe(no_mangle)]
pub extern "C" fn wglRealizeLayerPalette(_: HDC, _layer: c_int, _realize: Bool) -> Bool {
    lacks_layer()
}
