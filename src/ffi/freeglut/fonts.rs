//! The functions on fonts that freeglut adds.

use std::ffi::{c_int, c_uchar, c_void};

use crate::ffi::arguments::bytes;
use crate::ffi::current::{guard, with};
use crate::ffi::glut::fonts::{bitmap_font, stroke_font};
use crate::ffi::types::GLfloat;
use crate::toolkits::glut::fonts::{Font, StrokeFont};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutBitmapString(font: *mut c_void, string: *const c_uchar) {
    // SAFETY: the program vouches for the string.
    let text = unsafe { bytes(string.cast()) };
    with(|gl| bitmap_font(font).map_or(Ok(()), |font| font.draw_text(gl, text)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutBitmapHeight(font: *mut c_void) -> c_int {
    guard(|| bitmap_font(font).map_or(0, Font::height))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutStrokeString(font: *mut c_void, string: *const c_uchar) {
    // SAFETY: the program vouches for the string.
    let text = unsafe { bytes(string.cast()) };
    with(|gl| stroke_font(font).map_or(Ok(()), |font| font.draw_text(gl, text)))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutStrokeHeight(font: *mut c_void) -> GLfloat {
    guard(|| stroke_font(font).map_or(0.0, |_| StrokeFont::LINE_HEIGHT))
}
