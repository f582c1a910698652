//! The shapes that freeglut adds.

use glam::DVec3;

use crate::ffi::glut::shapes::shape;
use crate::ffi::types::*;
use crate::glut::shapes::{self, Style};

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidCylinder(
    radius: GLdouble,
    height: GLdouble,
    slices: GLint,
    stacks: GLint,
) {
    shape(|gl| shapes::cylinder(gl, Style::Solid, [radius, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireCylinder(
    radius: GLdouble,
    height: GLdouble,
    slices: GLint,
    stacks: GLint,
) {
    shape(|gl| shapes::cylinder(gl, Style::Wire, [radius, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidRhombicDodecahedron() {
    shape(|gl| shapes::RHOMBIC_DODECAHEDRON.draw(gl, Style::Solid, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireRhombicDodecahedron() {
    shape(|gl| shapes::RHOMBIC_DODECAHEDRON.draw(gl, Style::Wire, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTeacup(size: GLdouble) {
    shape(|gl| shapes::TEACUP.draw(gl, Style::Solid, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTeacup(size: GLdouble) {
    shape(|gl| shapes::TEACUP.draw(gl, Style::Wire, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTeaspoon(size: GLdouble) {
    shape(|gl| shapes::TEASPOON.draw(gl, Style::Solid, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTeaspoon(size: GLdouble) {
    shape(|gl| shapes::TEASPOON.draw(gl, Style::Wire, size))
}

/// # Safety
///
/// `offset` must be null, which stands for the origin, or hold three numbers.
unsafe fn sponge(style: Style, levels: GLint, offset: *mut GLdouble, scale: GLdouble) {
    // SAFETY: the caller vouches for the length.
    let offset = unsafe { input(offset, 3) }.map_or(DVec3::ZERO, DVec3::from_slice);
    shape(|gl| shapes::sierpinski_sponge(gl, style, levels, offset, scale))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSolidSierpinskiSponge(
    levels: GLint,
    offset: *mut GLdouble,
    scale: GLdouble,
) {
    // SAFETY: the program vouches for the offset.
    unsafe { sponge(Style::Solid, levels, offset, scale) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutWireSierpinskiSponge(
    levels: GLint,
    offset: *mut GLdouble,
    scale: GLdouble,
) {
    // SAFETY: the program vouches for the offset.
    unsafe { sponge(Style::Wire, levels, offset, scale) }
}
