//! GLU's functions on images.

use crate::context::{Context, Pixels};
use crate::ffi::current::with;
use crate::ffi::gl::unpack;
use crate::ffi::types::*;
use crate::gl::{Error, Result};
use crate::toolkits::glu::{self, constants::*};

/// Runs `body` on the program's image, and returns GLU's code for the outcome.
///
/// # Safety
///
/// `data` must be null or hold the image.
unsafe fn with_image(
    sides: &[GLsizei],
    format: [GLenum; 2],
    data: *const GLvoid,
    body: impl FnOnce(&mut Context, Pixels<'_>) -> Result,
) -> GLint {
    with(|gl| {
        // SAFETY: the caller vouches for the image.
        Ok(match unsafe { unpack(gl, sides, format, data, body) } {
            Ok(()) => 0,
            Err(Error::InvalidEnum(_)) => GLU_INVALID_ENUM,
            Err(Error::InvalidValue(_)) => GLU_INVALID_VALUE,
            Err(Error::OutOfMemory) => GLU_OUT_OF_MEMORY,
            Err(_) => GLU_INVALID_OPERATION,
        } as GLint)
    })
}

/// # Safety
///
/// `data` must be null or hold the image.
unsafe fn build(
    target: GLenum,
    internal: GLint,
    sides: &[GLsizei],
    format: [GLenum; 2],
    levels: Option<[GLint; 3]>,
    data: *const GLvoid,
) -> GLint {
    // SAFETY: the caller vouches for the image.
    unsafe {
        with_image(sides, format, data, |gl, pixels| {
            glu::build_mipmaps(gl, target, sides.len(), internal as GLenum, levels, pixels)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluScaleImage(
    format: GLenum,
    width: GLsizei,
    height: GLsizei,
    kind: GLenum,
    data: *const GLvoid,
    new_width: GLsizei,
    new_height: GLsizei,
    new_kind: GLenum,
    scaled: *mut GLvoid,
) -> GLint {
    // SAFETY: the program vouches for both images. They may be one, so the first is read whole.
    unsafe {
        with_image(&[width, height], [format, kind], data, |gl, pixels| {
            let layout = gl.pack_layout(&[new_width, new_height], format, new_kind)?;
            glu::scale_image(pixels, &layout, || output(scaled.cast(), layout.extent()))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluBuild1DMipmaps(
    target: GLenum,
    internal: GLint,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    data: *const GLvoid,
) -> GLint {
    // SAFETY: the program vouches for the image.
    unsafe { build(target, internal, &[width], [format, kind], None, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluBuild1DMipmapLevels(
    target: GLenum,
    internal: GLint,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    level: GLint,
    base: GLint,
    max: GLint,
    data: *const GLvoid,
) -> GLint {
    // SAFETY: the program vouches for the image.
    unsafe { build(target, internal, &[width], [format, kind], Some([level, base, max]), data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluBuild2DMipmaps(
    target: GLenum,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    data: *const GLvoid,
) -> GLint {
    // SAFETY: the program vouches for the image.
    unsafe { build(target, internal, &[width, height], [format, kind], None, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluBuild2DMipmapLevels(
    target: GLenum,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    level: GLint,
    base: GLint,
    max: GLint,
    data: *const GLvoid,
) -> GLint {
    // SAFETY: the program vouches for the image.
    unsafe {
        build(target, internal, &[width, height], [format, kind], Some([level, base, max]), data)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluBuild3DMipmaps(
    target: GLenum,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    kind: GLenum,
    data: *const GLvoid,
) -> GLint {
    // SAFETY: the program vouches for the image.
    unsafe { build(target, internal, &[width, height, depth], [format, kind], None, data) }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn gluBuild3DMipmapLevels(
    target: GLenum,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    kind: GLenum,
    level: GLint,
    base: GLint,
    max: GLint,
    data: *const GLvoid,
) -> GLint {
    // SAFETY: the program vouches for the image.
    unsafe {
        build(
            target,
            internal,
            &[width, height, depth],
            [format, kind],
            Some([level, base, max]),
            data,
        )
    }
}
