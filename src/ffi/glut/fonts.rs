//! The entry points of GLUT's bitmap fonts.

#![allow(non_upper_case_globals, reason = "the names are freeglut's")]

use std::ffi::{CStr, c_int, c_uchar, c_void};

use crate::ffi::current::{guard, with};
use crate::glut::fonts::glyph;

// A font is the address of one of these. The loader may give the program a copy of it, so it is
// told by the number that it holds and not by the address.
macro_rules! fonts {
    ($($name:ident = $number:literal),*) => {$(
        #[unsafe(no_mangle)]
        static $name: usize = $number;
    )*};
}

fonts!(
    glutBitmap9By15 = 0,
    glutBitmap8By13 = 1,
    glutBitmapTimesRoman10 = 2,
    glutBitmapTimesRoman24 = 3,
    glutBitmapHelvetica10 = 4,
    glutBitmapHelvetica12 = 5,
    glutBitmapHelvetica18 = 6
);

/// The number of a font. Null, and the small integers that other GLUTs use, are no font.
///
/// # Safety
///
/// Any other address must be readable.
unsafe fn number(font: *mut c_void) -> usize {
    if (font as usize) < 4096 {
        usize::MAX
    } else {
        // SAFETY: the caller vouches for the address.
        unsafe { font.cast::<usize>().read_unaligned() }
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutBitmapCharacter(font: *mut c_void, character: c_int) {
    // SAFETY: the program vouches for the font.
    let font = unsafe { number(font) };
    with(|gl| glyph(font, character).map_or(Ok(()), |glyph| gl.bitmap(glyph.clone())))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutBitmapWidth(font: *mut c_void, character: c_int) -> c_int {
    // SAFETY: the program vouches for the font.
    let font = unsafe { number(font) };
    guard(|| glyph(font, character).map_or(0, |glyph| glyph.advance[0] as c_int))
}

/// The width of the longest line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutBitmapLength(font: *mut c_void, string: *const c_uchar) -> c_int {
    // SAFETY: the program vouches for the font and the string.
    unsafe {
        let text = if string.is_null() { c"" } else { CStr::from_ptr(string.cast()) };
        let width = |line: &[u8]| {
            line.iter()
                .map(|&byte| glutBitmapWidth(font, byte.into()))
                .fold(0, c_int::saturating_add)
        };
        text.to_bytes().split(|&byte| byte == b'\n').map(width).max().unwrap_or(0)
    }
}
