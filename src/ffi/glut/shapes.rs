//! GLUT's shapes.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::toolkit::glut;
use crate::context::Result;
use crate::ffi::current::with;
use crate::ffi::types::*;
use crate::toolkits::glut::shapes::{self, Attributes, Pen, Style};

/// Whether the program has ever chosen an attribute. Until then a shape need not ask its window.
static ANY_CHOSEN: AtomicBool = AtomicBool::new(false);

/// Changes the generic attributes that the current window's shapes feed.
pub(in crate::ffi) fn choose_attribute(change: impl FnOnce(&mut Attributes)) {
    ANY_CHOSEN.store(true, Relaxed);
    glut(|glut| glut.window().map(|window| change(&mut window.shape_attributes)));
}

pub(crate) fn shape(style: Style, shape: impl Fn(&mut Pen) -> Result) {
    let chosen = || glut(|glut| glut.window().map(|window| window.shape_attributes));
    let attributes = ANY_CHOSEN.load(Relaxed).then(chosen).flatten().unwrap_or_default();
    with(|gl| shapes::draw_feeding(gl, style, attributes, shape))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidSphere(radius: GLdouble, slices: GLint, stacks: GLint) {
    shape(Style::Solid, |pen| shapes::sphere(pen, radius, slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireSphere(radius: GLdouble, slices: GLint, stacks: GLint) {
    shape(Style::Wire, |pen| shapes::sphere(pen, radius, slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidCube(size: GLdouble) {
    shape(Style::Solid, |pen| shapes::CUBE.draw(pen, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireCube(size: GLdouble) {
    shape(Style::Wire, |pen| shapes::CUBE.draw(pen, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidCone(base: GLdouble, height: GLdouble, slices: GLint, stacks: GLint) {
    shape(Style::Solid, |pen| shapes::cone(pen, [base, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireCone(base: GLdouble, height: GLdouble, slices: GLint, stacks: GLint) {
    shape(Style::Wire, |pen| shapes::cone(pen, [base, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTorus(inner: GLdouble, outer: GLdouble, sides: GLint, rings: GLint) {
    shape(Style::Solid, |pen| shapes::torus(pen, [inner, outer], sides, rings))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTorus(inner: GLdouble, outer: GLdouble, sides: GLint, rings: GLint) {
    shape(Style::Wire, |pen| shapes::torus(pen, [inner, outer], sides, rings))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTeapot(size: GLdouble) {
    shape(Style::Solid, |pen| shapes::TEAPOT.draw(pen, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTeapot(size: GLdouble) {
    shape(Style::Wire, |pen| shapes::TEAPOT.draw(pen, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTetrahedron() {
    shape(Style::Solid, |pen| shapes::TETRAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTetrahedron() {
    shape(Style::Wire, |pen| shapes::TETRAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidOctahedron() {
    shape(Style::Solid, |pen| shapes::OCTAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireOctahedron() {
    shape(Style::Wire, |pen| shapes::OCTAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidDodecahedron() {
    shape(Style::Solid, |pen| shapes::DODECAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireDodecahedron() {
    shape(Style::Wire, |pen| shapes::DODECAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidIcosahedron() {
    shape(Style::Solid, |pen| shapes::ICOSAHEDRON.draw(pen, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireIcosahedron() {
    shape(Style::Wire, |pen| shapes::ICOSAHEDRON.draw(pen, 1.0))
}
