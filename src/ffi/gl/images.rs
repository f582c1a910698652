//! The commands that move rectangles of pixels.

use super::on;
use crate::context::{Bitmap, check};
use crate::ffi::current::with;
use crate::ffi::types::*;
use crate::gl::constants::GL_TEXTURE_2D;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexImage2D(
    target: GLenum,
    level: GLint,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) {
    with(|gl| {
        let layout = on(gl, target, GL_TEXTURE_2D)?.layout(
            [width, height],
            format.try_into()?,
            kind.try_into()?,
            false,
        )?;
        check(border == 0)?;
        // SAFETY: the program vouches for the rectangle.
        gl.tex_image(
            level,
            internal as GLenum,
            &layout,
            unsafe { input(pixels.cast(), layout.extent()) }.ok(),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glTexSubImage2D(
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) {
    with(|gl| {
        let layout = on(gl, target, GL_TEXTURE_2D)?.layout(
            [width, height],
            format.try_into()?,
            kind.try_into()?,
            false,
        )?;
        // SAFETY: the program vouches for the rectangle.
        gl.tex_sub_image(
            level,
            [x, y],
            &layout,
            Some(unsafe { input(pixels.cast(), layout.extent()) }?),
        )
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glReadPixels(
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *mut GLvoid,
) {
    with(|gl| {
        let layout = gl.layout([width, height], format.try_into()?, kind.try_into()?, true)?;
        // SAFETY: the program vouches for the rectangle.
        gl.read_pixels([x, y], &layout, unsafe { output(pixels.cast(), layout.extent()) }?)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glBitmap(
    width: GLsizei,
    height: GLsizei,
    x_origin: GLfloat,
    y_origin: GLfloat,
    x_move: GLfloat,
    y_move: GLfloat,
    bitmap: *const GLubyte,
) {
    with(|gl| {
        check(width >= 0 && height >= 0)?;
        let store = gl.unpack_store();
        let extent = store.bitmap_extent([width, height]);
        // SAFETY: the program vouches for the bitmap. A null one only moves the raster position.
        let pixels =
            unsafe { input(bitmap, extent) }.map(|bytes| store.set_bits([width, height], bytes));
        gl.bitmap(
            Bitmap {
                pixels: pixels.unwrap_or_default(),
                origin: [x_origin, y_origin],
                advance: [x_move, y_move],
            }
            .into(),
        )
    })
}
