//! GLU's matrices and projections.

use glam::{DMat4, DVec3};

use crate::ffi::current::{guard, with, with_call};
use crate::ffi::types::*;
use crate::toolkits::glu::{self, WindowTransform};

#[unsafe(no_mangle)]
pub extern "C" fn gluPerspective(
    fovy: GLdouble,
    aspect: GLdouble,
    z_near: GLdouble,
    z_far: GLdouble,
) {
    with_call("gluPerspective", [fovy, aspect, z_near, z_far], |gl| {
        glu::perspective(fovy, aspect, z_near, z_far)
            .map_or(Ok(()), |matrix| gl.mult_matrix(matrix))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn gluOrtho2D(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble) {
    with_call("gluOrtho2D", [left, right, bottom, top], |gl| {
        gl.ortho([left, right, bottom, top, -1.0, 1.0])
    })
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
    let numbers = [eye_x, eye_y, eye_z, at_x, at_y, at_z, up_x, up_y, up_z];
    let [eye, at, up] = [0, 3, 6].map(|first| DVec3::from_slice(&numbers[first..]));
    with_call("gluLookAt", numbers, |gl| gl.mult_matrix(glu::look_at(eye, at, up)))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluPickMatrix(
    x: GLdouble,
    y: GLdouble,
    width: GLdouble,
    height: GLdouble,
    viewport: *mut GLint,
) {
    // SAFETY: the program vouches for the viewport.
    let Some(&viewport) = (unsafe { viewport.cast::<[GLint; 4]>().as_ref() }) else { return };
    with(|gl| {
        glu::pick_matrix([x, y].into(), [width, height].into(), viewport)
            .map_or(Ok(()), |matrix| gl.mult_matrix(matrix))
    })
}

/// Stores what `map` makes of a view. Returns whether it could.
///
/// # Safety
///
/// Each pointer must be null or hold its matrix, viewport or number.
unsafe fn map_point<const N: usize>(
    matrices: [*const GLdouble; 2],
    viewport: *const GLint,
    out: [*mut GLdouble; N],
    map: impl FnOnce(WindowTransform) -> Option<[f64; N]>,
) -> GLint {
    // SAFETY: the caller vouches for the lengths.
    let attempt = || unsafe {
        let [modelview, projection] =
            matrices.map(|matrix| input(matrix, 16).map(DMat4::from_cols_slice).ok());
        let viewport = *viewport.cast::<[GLint; 4]>().as_ref()?;
        let point = map(WindowTransform { to_clip: projection? * modelview?, viewport })?;
        for (to, value) in out.into_iter().zip(point) {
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
    let map = |view: WindowTransform| Some(view.project([x, y, z].into())?.into());
    // SAFETY: the program vouches for the pointers.
    unsafe { map_point([model, projection], view, [win_x, win_y, win_z], map) }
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
    let map = |view: WindowTransform| {
        let point = view.unproject([x, y, z, 1.0].into(), [0.0, 1.0])?;
        Some((point.truncate() / point.w).into())
    };
    // SAFETY: the program vouches for the pointers.
    unsafe { map_point([model, projection], view, [obj_x, obj_y, obj_z], map) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluUnProject4(
    x: GLdouble,
    y: GLdouble,
    z: GLdouble,
    clip_w: GLdouble,
    model: *const GLdouble,
    projection: *const GLdouble,
    view: *const GLint,
    z_near: GLdouble,
    z_far: GLdouble,
    obj_x: *mut GLdouble,
    obj_y: *mut GLdouble,
    obj_z: *mut GLdouble,
    obj_w: *mut GLdouble,
) -> GLint {
    let map = |view: WindowTransform| {
        Some(view.unproject([x, y, z, clip_w].into(), [z_near, z_far])?.into())
    };
    // SAFETY: the program vouches for the pointers.
    unsafe { map_point([model, projection], view, [obj_x, obj_y, obj_z, obj_w], map) }
}
