//! GLUT's shapes.

use crate::context::{Context, Result};
use crate::ffi::current::with;
use crate::ffi::types::*;
use crate::glut::shapes::{self, Style};

/// Like freeglut's, a shape leaves the current normal and texture coordinates as they were.
pub(crate) fn shape(draw: impl FnOnce(&mut Context) -> Result) {
    with(|gl| gl.keeping_current_values(draw))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidSphere(radius: GLdouble, slices: GLint, stacks: GLint) {
    shape(|gl| shapes::sphere(gl, Style::Solid, radius, slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireSphere(radius: GLdouble, slices: GLint, stacks: GLint) {
    shape(|gl| shapes::sphere(gl, Style::Wire, radius, slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidCube(size: GLdouble) {
    shape(|gl| shapes::CUBE.draw(gl, Style::Solid, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireCube(size: GLdouble) {
    shape(|gl| shapes::CUBE.draw(gl, Style::Wire, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidCone(base: GLdouble, height: GLdouble, slices: GLint, stacks: GLint) {
    shape(|gl| shapes::cone(gl, Style::Solid, [base, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireCone(base: GLdouble, height: GLdouble, slices: GLint, stacks: GLint) {
    shape(|gl| shapes::cone(gl, Style::Wire, [base, height], slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTorus(inner: GLdouble, outer: GLdouble, sides: GLint, rings: GLint) {
    shape(|gl| shapes::torus(gl, Style::Solid, [inner, outer], sides, rings))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTorus(inner: GLdouble, outer: GLdouble, sides: GLint, rings: GLint) {
    shape(|gl| shapes::torus(gl, Style::Wire, [inner, outer], sides, rings))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTeapot(size: GLdouble) {
    shape(|gl| shapes::TEAPOT.draw(gl, Style::Solid, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTeapot(size: GLdouble) {
    shape(|gl| shapes::TEAPOT.draw(gl, Style::Wire, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidTetrahedron() {
    shape(|gl| shapes::TETRAHEDRON.draw(gl, Style::Solid, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTetrahedron() {
    shape(|gl| shapes::TETRAHEDRON.draw(gl, Style::Wire, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidOctahedron() {
    shape(|gl| shapes::OCTAHEDRON.draw(gl, Style::Solid, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireOctahedron() {
    shape(|gl| shapes::OCTAHEDRON.draw(gl, Style::Wire, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidDodecahedron() {
    shape(|gl| shapes::DODECAHEDRON.draw(gl, Style::Solid, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireDodecahedron() {
    shape(|gl| shapes::DODECAHEDRON.draw(gl, Style::Wire, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSolidIcosahedron() {
    shape(|gl| shapes::ICOSAHEDRON.draw(gl, Style::Solid, 1.0))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireIcosahedron() {
    shape(|gl| shapes::ICOSAHEDRON.draw(gl, Style::Wire, 1.0))
}
