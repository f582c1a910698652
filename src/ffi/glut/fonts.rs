//! GLUT's fonts.

#![allow(non_upper_case_globals, reason = "the names are freeglut's")]

use std::ffi::{c_int, c_uchar, c_void};
use std::sync::Once;

use crate::ffi::arguments::bytes;
use crate::ffi::current::{guard, with};
use crate::ffi::types::GLfloat;
use crate::toolkits::glut::fonts::{self, Font, StrokeFont};

/// Exports a symbol for each font, whose address names it, and lists them in `$list`.
macro_rules! symbols {
    ($list:ident: $kind:ident { $($name:ident => $font:ident,)* }) => {
        $(
            #[unsafe(no_mangle)]
            static $name: usize = 0;
        )*
        static $list: &[(&usize, $kind)] = &[$((&$name, $kind::$font)),*];
    };
}

// The fonts are in the order of their numbers.
symbols!(STROKE_FONTS: StrokeFont {
    glutStrokeRoman => Roman,
    glutStrokeMonoRoman => MonoRoman,
});
symbols!(BITMAP_FONTS: Font {
    glutBitmap9By15 => Fixed9By15,
    glutBitmap8By13 => Fixed8By13,
    glutBitmapTimesRoman10 => TimesRoman10,
    glutBitmapTimesRoman24 => TimesRoman24,
    glutBitmapHelvetica10 => Helvetica10,
    glutBitmapHelvetica12 => Helvetica12,
    glutBitmapHelvetica18 => Helvetica18,
});

/// Only the low half of the address counts, since old programs keep a font in an `int`. Headers for
/// Windows give each font a number in place of an address, which for `among` begin at `first`.
fn find<F: Copy>(font: *mut c_void, among: &[(&usize, F)], first: usize, kind: &str) -> Option<F> {
    static WARNED: Once = Once::new();
    let found = among.iter().find(|(symbol, _)| std::ptr::from_ref(*symbol) as u32 == font as u32);
    let numbered = || among.get((font as usize).checked_sub(first)?).filter(|_| cfg!(windows));
    let found = found.or_else(numbered);
    if found.is_none() {
        WARNED.call_once(|| {
            eprintln!("ferrogl: a glut{kind} function needs a GLUT_{}_ font", kind.to_uppercase())
        });
    }
    found.map(|&(_, font)| font)
}

pub(crate) fn bitmap_font(font: *mut c_void) -> Option<Font> {
    find(font, BITMAP_FONTS, STROKE_FONTS.len(), "Bitmap")
}

pub(crate) fn stroke_font(font: *mut c_void) -> Option<StrokeFont> {
    find(font, STROKE_FONTS, 0, "Stroke")
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapCharacter(font: *mut c_void, character: c_int) {
    with(|gl| {
        let glyph = bitmap_font(font).and_then(|font| font.glyph(character));
        glyph.map_or(Ok(()), |glyph| gl.bitmap(glyph.clone()))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapWidth(font: *mut c_void, character: c_int) -> c_int {
    guard(|| bitmap_font(font).map_or(0, |font| font.width(character) as c_int))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutBitmapLength(font: *mut c_void, string: *const c_uchar) -> c_int {
    // SAFETY: the program vouches for the string.
    let text = unsafe { bytes(string.cast()) };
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
    guard(|| glutStrokeWidthf(font, character).round() as c_int)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutStrokeLengthf(font: *mut c_void, string: *const c_uchar) -> GLfloat {
    // SAFETY: the program vouches for the string.
    let text = unsafe { bytes(string.cast()) };
    guard(|| fonts::text_width(text, |character| glutStrokeWidthf(font, character)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutStrokeLength(font: *mut c_void, string: *const c_uchar) -> c_int {
    // SAFETY: the program vouches for the string.
    guard(|| unsafe { glutStrokeLengthf(font, string) }.round() as c_int)
}
