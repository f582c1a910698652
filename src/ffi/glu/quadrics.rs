//! GLU's quadrics.

use super::{_GLUfuncptr, Objects, call};
use crate::ffi::current::{guard, with};
use crate::ffi::types::*;
use crate::toolkits::glu::constants::*;
use crate::toolkits::glu::quadrics::{Figure, Quadric};
use crate::toolkits::glu::{Error, Result};

pub struct GLUquadric;

#[derive(Clone, Copy, Default)]
struct Object {
    quadric: Quadric,
    on_error: _GLUfuncptr,
}

static QUADRICS: Objects<Object> = Objects::new("gluNewQuadric");

/// Runs `body`, and hands its error to the program.
fn update<T>(handle: *mut GLUquadric, body: impl FnOnce(&mut Object) -> Result<T>) -> Option<T> {
    let (result, on_error) = QUADRICS.with(handle, |object| (body(object), object.on_error))?;
    result.map_err(|error| call!(on_error, error as GLenum => GLenum)).ok()
}

fn draw(handle: *mut GLUquadric, figure: impl FnOnce() -> Result<Figure>) {
    let Some(figure) = guard(|| Some(figure())) else { return };
    if let Some((quadric, figure)) = update(handle, |object| Ok((object.quadric, figure?))) {
        with(|gl| {
            quadric.draw(gl, &figure);
            Ok(())
        })
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn gluNewQuadric() -> *mut GLUquadric {
    QUADRICS.insert(Object::default())
}

#[unsafe(no_mangle)]
pub extern "C" fn gluDeleteQuadric(quad: *mut GLUquadric) {
    QUADRICS.remove(quad);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluQuadricCallback(
    quad: *mut GLUquadric,
    which: GLenum,
    callback: _GLUfuncptr,
) {
    update(quad, |object| {
        (which == GLU_ERROR).then(|| object.on_error = callback).ok_or(Error::InvalidEnum)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn gluQuadricDrawStyle(quad: *mut GLUquadric, style: GLenum) {
    update(quad, |object| style.try_into().map(|style| object.quadric.style = style));
}

#[unsafe(no_mangle)]
pub extern "C" fn gluQuadricNormals(quad: *mut GLUquadric, normals: GLenum) {
    update(quad, |object| normals.try_into().map(|normals| object.quadric.normals = normals));
}

#[unsafe(no_mangle)]
pub extern "C" fn gluQuadricOrientation(quad: *mut GLUquadric, orientation: GLenum) {
    update(quad, |object| orientation.try_into().map(|side| object.quadric.orientation = side));
}

#[unsafe(no_mangle)]
pub extern "C" fn gluQuadricTexture(quad: *mut GLUquadric, texture: GLboolean) {
    QUADRICS.with(quad, |object| object.quadric.textured = texture != 0);
}

#[unsafe(no_mangle)]
pub extern "C" fn gluSphere(quad: *mut GLUquadric, radius: GLdouble, slices: GLint, stacks: GLint) {
    draw(quad, || Figure::sphere(radius, slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluCylinder(
    quad: *mut GLUquadric,
    base: GLdouble,
    top: GLdouble,
    height: GLdouble,
    slices: GLint,
    stacks: GLint,
) {
    draw(quad, || Figure::cylinder([base, top], height, slices, stacks))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluDisk(
    quad: *mut GLUquadric,
    inner: GLdouble,
    outer: GLdouble,
    slices: GLint,
    loops: GLint,
) {
    draw(quad, || Figure::disk([inner, outer], slices, loops, [0.0, 360.0]))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluPartialDisk(
    quad: *mut GLUquadric,
    inner: GLdouble,
    outer: GLdouble,
    slices: GLint,
    loops: GLint,
    start: GLdouble,
    sweep: GLdouble,
) {
    draw(quad, || Figure::disk([inner, outer], slices, loops, [start, sweep]))
}
