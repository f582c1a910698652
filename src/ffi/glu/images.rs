//! GLU's functions on images.

use std::ffi::c_void;

use crate::context::{Error, Result};
use crate::ffi::current::with;
use crate::ffi::gl::on;
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::glu::{self, constants::*};

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluBuild2DMipmaps(
    target: GLenum,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    data: *const c_void,
) -> GLint {
    with(|gl| {
        let mut build = || -> Result {
            let layout = on(gl, target, GL_TEXTURE_2D)?.layout(
                [width, height],
                format.try_into()?,
                kind.try_into()?,
                false,
            )?;
            // SAFETY: the program vouches for the rectangle.
            glu::build_mipmaps(gl, internal as GLenum, &layout, unsafe {
                input(data.cast(), layout.extent())
            }?)
        };
        Ok(match build() {
            Ok(()) => 0,
            Err(Error::InvalidEnum) => GLU_INVALID_ENUM,
            Err(Error::InvalidValue) => GLU_INVALID_VALUE,
            Err(Error::OutOfMemory) => GLU_OUT_OF_MEMORY,
            Err(_) => GLU_INVALID_OPERATION,
        } as GLint)
    })
}
