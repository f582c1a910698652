//! GLUT's shapes.

use crate::context::{Context, Result};
use crate::ffi::current::with;
use crate::ffi::types::*;
use crate::glut::shapes::{self, Style};
use crate::glut::teapot::teapot;

/// Like freeglut's, a shape leaves the current normal and texture coordinates as they were.
fn shape(draw: impl FnOnce(&mut Context) -> Result) {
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
    shape(|gl| shapes::cube(gl, Style::Solid, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireCube(size: GLdouble) {
    shape(|gl| shapes::cube(gl, Style::Wire, size))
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
    shape(|gl| teapot(gl, Style::Solid, size))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWireTeapot(size: GLdouble) {
    shape(|gl| teapot(gl, Style::Wire, size))
}
