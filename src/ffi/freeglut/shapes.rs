//! The shapes that freeglut adds.

use glam::DVec3;

use crate::ffi::glut::shapes::shape;
use crate::ffi::types::*;
use crate::toolkits::glut::shapes::{self, Style};

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidCylinder(
    radius: GLdouble,
    height: GLdouble,
    slices: GLint,
    stacks: GLint,
) {
    shape(Style::Solid, |pen| shapes::cylinder(pen, [radius, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireCylinder(
    radius: GLdouble,
    height: GLdouble,
    slices: GLint,
    stacks: GLint,
) {
    shape(Style::Wire, |pen| shapes::cylinder(pen, [radius, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidRhombicDodecahedron() {
    shape(Style::Solid, |pen| shapes::RHOMBIC_DODECAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireRhombicDodecahedron() {
    shape(Style::Wire, |pen| shapes::RHOMBIC_DODECAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTeacup(size: GLdouble) {
    shape(Style::Solid, |pen| shapes::TEACUP.draw(pen, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTeacup(size: GLdouble) {
    shape(Style::Wire, |pen| shapes::TEACUP.draw(pen, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTeaspoon(size: GLdouble) {
    shape(Style::Solid, |pen| shapes::TEASPOON.draw(pen, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTeaspoon(size: GLdouble) {
    shape(Style::Wire, |pen| shapes::TEASPOON.draw(pen, size))
}

/// # Safety
///
/// `offset` must be null, which stands for the origin, or hold three numbers.
unsafe fn sponge(style: Style, levels: GLint, offset: *mut GLdouble, scale: GLdouble) {
    // SAFETY: the caller vouches for the length.
    let offset = unsafe { input(offset, 3) }.map_or(DVec3::ZERO, DVec3::from_slice);
    shape(style, |pen| shapes::sierpinski_sponge(pen, levels, offset, scale))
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
