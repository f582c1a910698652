//! The program's windows and bitmaps as places to show a picture, through GDI.

#![allow(unsafe_code, reason = "GDI")]

#[cfg(feature = "c-abi")]
mod font;
#[cfg(feature = "c-abi")]
mod native;
#[cfg(feature = "c-abi")]
mod no_server;

use windows_sys::Win32::Graphics::Gdi::*;

#[cfg(feature = "c-abi")]
pub(crate) use {
    font::{Character, Font, Outline},
    native::Native,
    no_server::{Server, Xid},
};

use super::Picture;

/// Describes pixels as `0xRRGGBB`, in rows from the top.
fn layout(size: [usize; 2]) -> BITMAPINFO {
    let header = BITMAPINFOHEADER {
        biSize: size_of::<BITMAPINFOHEADER>() as u32,
        biWidth: size[0] as i32,
        biHeight: -(size[1] as i32),
        biPlanes: 1,
        biBitCount: 32,
        ..Default::default()
    };
    BITMAPINFO { bmiHeader: header, ..Default::default() }
}

/// Copies a picture to the top left corner of a device context.
pub(super) fn put_picture(device: HDC, Picture { size, pixels, .. }: &Picture) {
    let ([width, height], layout) = (size.map(|side| side as u32), layout(*size));
    let pixels = pixels.as_ptr().cast();
    // SAFETY: the pixels are as the layout says. GDI checks the handle.
    unsafe {
        SetDIBitsToDevice(
            device,
            0,
            0,
            width,
            height,
            0,
            0,
            0,
            height,
            pixels,
            &layout,
            DIB_RGB_COLORS,
        );
        GdiFlush();
    }
}
