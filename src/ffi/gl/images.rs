//! The images of textures (§3.8.3 to §3.8.7).

#![allow(clippy::too_many_arguments, reason = "the specification gives the parameters")]

use super::pixels::{pack_image, unpack, with_destination, with_source};
use crate::context::textures::CompressedPixels;
use crate::context::{Context, Pixels};
use crate::ffi::types::*;
use crate::gl::{Result, size};
use crate::pipeline::texture::TextureTarget;
use crate::pixels::box_size;

unsafe fn tex_image(
    gl: &mut Context,
    target: GLenum,
    [level, internal, border]: [GLint; 3],
    sides: &[GLsizei],
    format: [GLenum; 2],
    pointer: *const GLvoid,
) -> Result {
    let target = gl.image_or_proxy(target, Some(sides.len()), level)?;
    let specify = |gl: &mut Context, pixels: Pixels<'_>| {
        gl.tex_image(target, internal as GLenum, border, pixels)
    };
    if target.proxy {
        return specify(
            gl,
            Pixels { layout: gl.unpack_layout(sides, format[0], format[1])?, bytes: None },
        );
    }
    // SAFETY: the caller vouches for the pixels.
    unsafe { unpack(gl, sides, format, pointer, specify) }
}

unsafe fn tex_sub_image(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    offsets: [GLint; 3],
    sides: &[GLsizei],
    format: [GLenum; 2],
    pointer: *const GLvoid,
) -> Result {
    let target = gl.image(target, Some(sides.len()), level)?;
    // SAFETY: the caller vouches for the pixels.
    unsafe {
        unpack(gl, sides, format, pointer, |gl, pixels| gl.tex_sub_image(target, offsets, pixels))
    }
}

/// Lends `body` the blocks that `pointer` stands for.
unsafe fn with_blocks(
    gl: &mut Context,
    sides: &[GLsizei],
    format: GLenum,
    length: GLsizei,
    pointer: *const GLvoid,
    body: impl FnOnce(&mut Context, CompressedPixels<'_>) -> Result,
) -> Result {
    let (size, length) = (box_size(sides)?, size(length)?);
    // SAFETY: the caller vouches for the blocks.
    unsafe {
        with_source(gl, pointer, length, 1, |gl, bytes| {
            body(gl, CompressedPixels { format, size, length, bytes })
        })
    }
}

/// `glTexImage1D`: listable.
pub(super) unsafe fn tex_image_1d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLint,
    width: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe { tex_image(gl, target, [level, internal, border], &[width], [format, kind], pixels) }
}

/// `glTexImage2D`: listable.
pub(super) unsafe fn tex_image_2d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe {
        tex_image(gl, target, [level, internal, border], &[width, height], [format, kind], pixels)
    }
}

/// `glTexImage3D+EXT`: listable.
pub(super) unsafe fn tex_image_3d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe {
        tex_image(
            gl,
            target,
            [level, internal, border],
            &[width, height, depth],
            [format, kind],
            pixels,
        )
    }
}

/// `glTexSubImage1D`: listable.
pub(super) unsafe fn tex_sub_image_1d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe { tex_sub_image(gl, target, level, [x, 0, 0], &[width], [format, kind], pixels) }
}

/// `glTexSubImage2D`: listable.
pub(super) unsafe fn tex_sub_image_2d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe { tex_sub_image(gl, target, level, [x, y, 0], &[width, height], [format, kind], pixels) }
}

/// `glTexSubImage3D+EXT`: listable.
pub(super) unsafe fn tex_sub_image_3d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe {
        tex_sub_image(gl, target, level, [x, y, z], &[width, height, depth], [format, kind], pixels)
    }
}

/// `glCopyTexImage1D`: listable.
pub(super) fn copy_tex_image_1d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    border: GLint,
) -> Result {
    gl.copy_tex_image(gl.image(target, Some(1), level)?, internal, [x, y, width, 1], border)
}

/// `glCopyTexImage2D`: listable.
pub(super) fn copy_tex_image_2d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
) -> Result {
    gl.copy_tex_image(gl.image(target, Some(2), level)?, internal, [x, y, width, height], border)
}

/// `glCopyTexSubImage1D`: listable.
pub(super) fn copy_tex_sub_image_1d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    left: GLint,
    bottom: GLint,
    width: GLsizei,
) -> Result {
    gl.copy_tex_sub_image(gl.image(target, Some(1), level)?, [x, 0, 0], [left, bottom, width, 1])
}

/// `glCopyTexSubImage2D`: listable.
pub(super) fn copy_tex_sub_image_2d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    left: GLint,
    bottom: GLint,
    width: GLsizei,
    height: GLsizei,
) -> Result {
    gl.copy_tex_sub_image(
        gl.image(target, Some(2), level)?,
        [x, y, 0],
        [left, bottom, width, height],
    )
}

/// `glCopyTexSubImage3D`: listable.
pub(super) fn copy_tex_sub_image_3d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    left: GLint,
    bottom: GLint,
    width: GLsizei,
    height: GLsizei,
) -> Result {
    gl.copy_tex_sub_image(
        gl.image(target, Some(3), level)?,
        [x, y, z],
        [left, bottom, width, height],
    )
}

/// `glCompressedTexImage1D+ARB`: listable.
pub(super) unsafe fn compressed_tex_image_1d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLenum,
    width: GLsizei,
    border: GLint,
    length: GLsizei,
    blocks: *const GLvoid,
) -> Result {
    let target = gl.image_or_proxy(target, Some(1), level)?;
    // SAFETY: the program vouches for the blocks.
    unsafe {
        with_blocks(gl, &[width], internal, length, blocks, |gl, pixels| {
            gl.compressed_tex_image(target, border, pixels)
        })
    }
}

/// `glCompressedTexImage2D+ARB`: listable.
pub(super) unsafe fn compressed_tex_image_2d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    length: GLsizei,
    blocks: *const GLvoid,
) -> Result {
    let target = gl.image_or_proxy(target, Some(2), level)?;
    // SAFETY: the program vouches for the blocks.
    unsafe {
        with_blocks(gl, &[width, height], internal, length, blocks, |gl, pixels| {
            gl.compressed_tex_image(target, border, pixels)
        })
    }
}

/// `glCompressedTexImage3D+ARB`: listable.
pub(super) unsafe fn compressed_tex_image_3d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    length: GLsizei,
    blocks: *const GLvoid,
) -> Result {
    let target = gl.image_or_proxy(target, Some(3), level)?;
    // SAFETY: the program vouches for the blocks.
    unsafe {
        with_blocks(gl, &[width, height, depth], internal, length, blocks, |gl, pixels| {
            gl.compressed_tex_image(target, border, pixels)
        })
    }
}

/// `glCompressedTexSubImage1D+ARB`: listable.
pub(super) unsafe fn compressed_tex_sub_image_1d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    width: GLsizei,
    format: GLenum,
    length: GLsizei,
    blocks: *const GLvoid,
) -> Result {
    let target = gl.image(target, Some(1), level)?;
    // SAFETY: the program vouches for the blocks.
    unsafe {
        with_blocks(gl, &[width], format, length, blocks, |gl, pixels| {
            gl.compressed_tex_sub_image(target, [x, 0, 0], pixels)
        })
    }
}

/// `glCompressedTexSubImage2D+ARB`: listable.
pub(super) unsafe fn compressed_tex_sub_image_2d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    length: GLsizei,
    blocks: *const GLvoid,
) -> Result {
    let target = gl.image(target, Some(2), level)?;
    // SAFETY: the program vouches for the blocks.
    unsafe {
        with_blocks(gl, &[width, height], format, length, blocks, |gl, pixels| {
            gl.compressed_tex_sub_image(target, [x, y, 0], pixels)
        })
    }
}

/// `glCompressedTexSubImage3D+ARB`: listable.
pub(super) unsafe fn compressed_tex_sub_image_3d(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    x: GLint,
    y: GLint,
    z: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    length: GLsizei,
    blocks: *const GLvoid,
) -> Result {
    let target = gl.image(target, Some(3), level)?;
    // SAFETY: the program vouches for the blocks.
    unsafe {
        with_blocks(gl, &[width, height, depth], format, length, blocks, |gl, pixels| {
            gl.compressed_tex_sub_image(target, [x, y, z], pixels)
        })
    }
}

/// `glGetTexImage`: immediate.
pub(super) unsafe fn get_tex_image(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    format: GLenum,
    kind: GLenum,
    pixels: *mut GLvoid,
) -> Result {
    let found = gl.get_tex_image(gl.image(target, None, level)?, format, kind)?;
    // SAFETY: the program vouches for the room.
    found.map_or(Ok(()), |found| unsafe { pack_image(gl, &found, pixels) })
}

/// `glGetCompressedTexImage+ARB`: immediate.
pub(super) unsafe fn get_compressed_tex_image(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    image: *mut GLvoid,
) -> Result {
    let blocks = gl.get_compressed_tex_image(gl.image(target, None, level)?)?;
    let write = |_: &mut Context, bytes: &mut [u8]| {
        bytes.copy_from_slice(&blocks);
        Ok(())
    };
    // SAFETY: the program vouches for the room.
    unsafe { with_destination(gl, image, blocks.len(), 1, write) }
}

/// `glTexStorage1D`: immediate, later.
pub(super) fn tex_storage_1d(
    gl: &mut Context,
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    size: [GLsizei; 1],
) -> Result {
    gl.tex_storage(target, levels, internal, &size)
}

/// `glTexStorage2D`: immediate, later.
pub(super) fn tex_storage_2d(
    gl: &mut Context,
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    size: [GLsizei; 2],
) -> Result {
    gl.tex_storage(target, levels, internal, &size)
}

/// `glTexStorage3D`: immediate, later.
pub(super) fn tex_storage_3d(
    gl: &mut Context,
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    size: [GLsizei; 3],
) -> Result {
    gl.tex_storage(target, levels, internal, &size)
}

/// `glTexImage2DMultisample`: immediate, later.
pub(super) fn tex_image_2d_multisample(
    gl: &mut Context,
    target: GLenum,
    samples: GLsizei,
    internal: GLenum,
    size: [GLsizei; 2],
    fixed_locations: bool,
) -> Result {
    gl.tex_image_multisample(target, samples, internal, &size, fixed_locations)
}

/// `glTexImage3DMultisample`: immediate, later.
pub(super) fn tex_image_3d_multisample(
    gl: &mut Context,
    target: GLenum,
    samples: GLsizei,
    internal: GLenum,
    size: [GLsizei; 3],
    fixed_locations: bool,
) -> Result {
    gl.tex_image_multisample(target, samples, internal, &size, fixed_locations)
}

/// `glTexBuffer+ARB+EXT`: immediate, later.
pub(super) fn tex_buffer(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    buffer: GLuint,
) -> Result {
    gl.tex_buffer(target, internal, buffer)
}

/// `glGenerateMipmap+EXT`: immediate, glext.
pub(super) fn generate_mipmap(gl: &mut Context, target: TextureTarget) -> Result {
    gl.generate_mipmap(target)
}

/// `glGetTexLevelParameter{f i}v`: immediate.
pub(super) fn get_tex_level_parameter<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_tex_level_parameter(gl.image_or_proxy(target, None, level)?, name)?)
}
