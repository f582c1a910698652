//! GLUT's fonts.

#![allow(non_upper_case_globals, reason = "the names are freeglut's")]

use std::ffi::{CStr, c_int, c_uchar, c_void};
use std::sync::Once;

use crate::ffi::current::{guard, with};
use crate::ffi::types::GLfloat;
use crate::glut::fonts::{self, StrokeFont};

/// Exports a symbol for each font, whose address names it, and lists them in `$list`.
macro_rules! symbols {
    ($list:ident: $($name:ident),*) => {
        $(
            #[unsafe(no_mangle)]
            static $name: usize = 0;
        )*
        static $list: &[&usize] = &[$(&$name),*];
    };
}

symbols!(STROKE_FONTS: glutStrokeRoman, glutStrokeMonoRoman);
symbols!(
    BITMAP_FONTS: glutBitmap9By15, glutBitmap8By13, glutBitmapTimesRoman10, glutBitmapTimesRoman24,
    glutBitmapHelvetica10, glutBitmapHelvetica12, glutBitmapHelvetica18
);

/// Only the low half of the address counts, since old programs keep a font in an `int`.
fn find(font: *mut c_void, among: &[&usize], kind: &str) -> Option<usize> {
    static WARNED: Once = Once::new();
    let found = among.iter().position(|&known| std::ptr::from_ref(known) as u32 == font as u32);
    if found.is_none() {
        WARNED.call_once(|| {
            eprintln!("ferrogl: a glut{kind} function needs a GLUT_{}_ font", kind.to_uppercase())
        });
    }
    found
}

pub(crate) fn bitmap_font(font: *mut c_void) -> Option<usize> {
    find(font, BITMAP_FONTS, "Bitmap")
}

pub(crate) fn stroke_font(font: *mut c_void) -> Option<StrokeFont> {
    find(font, STROKE_FONTS, "Stroke")
        .map(|index| [StrokeFont::Roman, StrokeFont::MonoRoman][index])
}

/// # Safety
///
/// `string` must be null, which stands for no text, or end in a zero and last for `'a`.
pub(crate) unsafe fn text<'a>(string: *const c_uchar) -> &'a [u8] {
    // SAFETY: the caller vouches for the string.
    if string.is_null() { &[] } else { unsafe { CStr::from_ptr(string.cast()) }.to_bytes() }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapCharacter(font: *mut c_void, character: c_int) {
    with(|gl| {
        let glyph = bitmap_font(font).and_then(|font| fonts::glyph(font, character));
        glyph.map_or(Ok(()), |glyph| gl.bitmap(glyph.clone()))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapWidth(font: *mut c_void, character: c_int) -> c_int {
    guard(|| bitmap_font(font).map_or(0, |font| fonts::bitmap_width(font, character) as c_int))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutBitmapLength(font: *mut c_void, string: *const c_uchar) -> c_int {
    // SAFETY: the program vouches for the string.
    let text = unsafe { text(string) };
    fonts::text_width(text, |character| glutBitmapWidth(font, character) as f32) as c_int
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeCharacter(font: *mut c_void, character: c_int) {
    with(|gl| stroke_font(font).map_or(Ok(()), |font| font.draw_character(gl, character)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeWidthf(font: *mut c_void, character: c_int) -> GLfloat {
    guard(|| stroke_font(font).map_or(0.0, |font| font.width(character)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeWidth(font: *mut c_void, character: c_int) -> c_int {
    glutStrokeWidthf(font, character).round() as c_int
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutStrokeLengthf(font: *mut c_void, string: *const c_uchar) -> GLfloat {
    // SAFETY: the program vouches for the string.
    fonts::text_width(unsafe { text(string) }, |character| glutStrokeWidthf(font, character))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutStrokeLength(font: *mut c_void, string: *const c_uchar) -> c_int {
    // SAFETY: the program vouches for the string.
    unsafe { glutStrokeLengthf(font, string) }.round() as c_int
}
