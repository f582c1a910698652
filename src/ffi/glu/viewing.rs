//! GLU's entry points.

use glam::{DMat4, DVec3};

use crate::ffi::current::{guard, with};
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::glu::{self, constants::*};

#[unsafe(no_mangle)]
pub extern "C" fn gluPerspective(
    fovy: GLdouble,
    aspect: GLdouble,
    z_near: GLdouble,
    z_far: GLdouble,
) {
    with(|gl| {
        glu::perspective(fovy, aspect, z_near, z_far)
            .map_or(Ok(()), |matrix| gl.mult_matrix(matrix))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn gluOrtho2D(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble) {
    with(|gl| gl.ortho([left, right, bottom, top, -1.0, 1.0]))
}

#[unsafe(no_mangle)]
pub extern "C" fn gluLookAt(
    eye_x: GLdouble,
    eye_y: GLdouble,
    eye_z: GLdouble,
    at_x: GLdouble,
    at_y: GLdouble,
    at_z: GLdouble,
    up_x: GLdouble,
    up_y: GLdouble,
    up_z: GLdouble,
) {
    let [eye, at, up] =
        [[eye_x, eye_y, eye_z], [at_x, at_y, at_z], [up_x, up_y, up_z]].map(DVec3::from);
    with(|gl| gl.mult_matrix(glu::look_at(eye, at, up)))
}

/// Takes a point to the window or, with `back`, from it. Returns whether it could.
///
/// # Safety
///
/// Each pointer must be null or hold its matrix, viewport or number.
unsafe fn project(
    point: DVec3,
    matrices: [*const GLdouble; 2],
    view: *const GLint,
    back: bool,
    out: [*mut GLdouble; 3],
) -> GLint {
    // SAFETY: the caller vouches for the lengths.
    let attempt = || unsafe {
        let [modelview, projection] =
            matrices.map(|matrix| input(matrix, 16).map(DMat4::from_cols_slice).ok());
        let matrix = glu::to_window(modelview?, projection?, input(view, 4).ok()?.try_into().ok()?);
        let matrix =
            if back { (matrix.determinant() != 0.0).then(|| matrix.inverse())? } else { matrix };
        for (to, value) in out.into_iter().zip(glu::project(matrix, point)?.to_array()) {
            *to.as_mut()? = value;
        }
        Some(())
    };
    guard(attempt).is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluProject(
    x: GLdouble,
    y: GLdouble,
    z: GLdouble,
    model: *const GLdouble,
    projection: *const GLdouble,
    view: *const GLint,
    win_x: *mut GLdouble,
    win_y: *mut GLdouble,
    win_z: *mut GLdouble,
) -> GLint {
    // SAFETY: the program vouches for the pointers.
    unsafe { project(DVec3::new(x, y, z), [model, projection], view, false, [win_x, win_y, win_z]) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluUnProject(
    x: GLdouble,
    y: GLdouble,
    z: GLdouble,
    model: *const GLdouble,
    projection: *const GLdouble,
    view: *const GLint,
    obj_x: *mut GLdouble,
    obj_y: *mut GLdouble,
    obj_z: *mut GLdouble,
) -> GLint {
    // SAFETY: the program vouches for the pointers.
    unsafe { project(DVec3::new(x, y, z), [model, projection], view, true, [obj_x, obj_y, obj_z]) }
}

#[unsafe(no_mangle)]
pub extern "C" fn gluErrorString(error: GLenum) -> *const GLubyte {
    let text = match error {
        GL_NO_ERROR => c"no error",
        GL_INVALID_ENUM | GLU_INVALID_ENUM => c"invalid enumerant",
        GL_INVALID_VALUE | GLU_INVALID_VALUE => c"invalid value",
        GL_INVALID_OPERATION | GLU_INVALID_OPERATION => c"invalid operation",
        GL_STACK_OVERFLOW => c"stack overflow",
        GL_STACK_UNDERFLOW => c"stack underflow",
        GL_OUT_OF_MEMORY | GLU_OUT_OF_MEMORY => c"out of memory",
        _ => return std::ptr::null(),
    };
    text.as_ptr().cast()
}
