//! The functions of `GL/ferrogl.h`.

use super::current::{EntryPoint, enter};
use super::types::*;
use crate::context::Argument::{Constant, Number, Pointer};
use crate::context::CallKind;
use crate::pipeline::geometry::{Attribute, Component};

#[unsafe(no_mangle)]
pub extern "C" fn ferroglTangent4f(x: GLfloat, y: GLfloat, z: GLfloat, handedness: GLfloat) {
    let set = |gl: &mut crate::context::Context| {
        gl.attribute(Attribute::TANGENT, [x, y, z, handedness]);
        Ok(())
    };
    enter(EntryPoint::new(&"ferroglTangent4f", CallKind::PerVertex), set, || []);
}

#[unsafe(no_mangle)]
pub extern "C" fn ferroglTangentPointer(
    size: GLint,
    kind: GLenum,
    stride: GLsizei,
    pointer: *const GLvoid,
) {
    enter(
        EntryPoint::new(&"ferroglTangentPointer", CallKind::Immediate),
        |gl| {
            gl.array_pointer(
                Attribute::TANGENT,
                size,
                Component::try_from(kind)?,
                stride,
                pointer as usize,
            )
        },
        || [Number(size.into()), Constant(kind), Number(stride.into()), Pointer(pointer as usize)],
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn ferroglCallListDisplaced(list: GLuint, height: GLfloat, subdivisions: GLint) {
    enter(
        EntryPoint::new(&"ferroglCallListDisplaced", CallKind::Listable),
        |gl| gl.call_list_displaced(list, None, height, subdivisions),
        || [list.into(), height.into(), subdivisions.into()].map(Number),
    )
}
