//! The commands that move rectangles of pixels, from or to the program's memory or a pixel buffer.

use crate::context::{Context, ImageTarget, Pixels};
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::gl::{Error, Result};
use crate::pixels::{Bits, Layout, Transfer};

/// Lends `body` the `length` bytes that `pointer` stands for, unless it is null.
unsafe fn with_source<G: std::ops::Deref<Target = Context>, T>(
    gl: G,
    pointer: *const GLvoid,
    length: usize,
    unit: usize,
    body: impl FnOnce(G, Option<&[u8]>) -> Result<T>,
) -> Result<T> {
    match gl.unpack_buffer(pointer as usize, length, unit)? {
        Some(buffer) => {
            body(gl, Some(buffer.get(pointer as usize..).map_or(&[], |rest| &rest[..length])))
        }
        // SAFETY: the caller vouches for the bytes.
        None => body(gl, unsafe { input(pointer.cast(), length) }.ok()),
    }
}

/// Has `body` fill the `length` bytes that `pointer` stands for.
unsafe fn with_destination(
    gl: &mut Context,
    pointer: *mut GLvoid,
    length: usize,
    unit: usize,
    body: impl Fn(&mut Context, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller vouches for the bytes.
    gl.with_pack_buffer(pointer as usize, length, unit, &body)
        .unwrap_or_else(|| body(gl, unsafe { output(pointer.cast(), length) }?))
}

pub(crate) unsafe fn unpack(
    gl: &mut Context,
    sides: &[GLsizei],
    [format, kind]: [GLenum; 2],
    pointer: *const GLvoid,
    body: impl FnOnce(&mut Context, Pixels<'_>) -> Result,
) -> Result {
    let layout = gl.unpack_layout(sides, format, kind)?;
    // SAFETY: the caller vouches for the pixels.
    unsafe {
        with_source(gl, pointer, layout.extent(), layout.encoding.unit(), |gl, bytes| {
            body(gl, Pixels { layout, bytes })
        })
    }
}

pub(super) unsafe fn pack(
    gl: &mut Context,
    layout: &Layout,
    pointer: *mut GLvoid,
    body: impl Fn(&mut Context, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller vouches for the pixels.
    unsafe { with_destination(gl, pointer, layout.extent(), layout.encoding.unit(), body) }
}

pub(super) unsafe fn bits(
    gl: &Context,
    sides: [GLsizei; 2],
    pointer: *const GLubyte,
) -> Result<Option<Bits>> {
    let layout = gl.unpack_layout(&sides, GL_COLOR_INDEX, GL_BITMAP)?;
    // SAFETY: the caller vouches for the bitmap.
    unsafe {
        with_source(gl, pointer.cast(), layout.extent(), 1, |_, bytes| {
            bytes.map(|bytes| layout.unpack_bits(bytes)).transpose()
        })
    }
}

pub(super) unsafe fn get_polygon_stipple(gl: &mut Context, pointer: *mut GLubyte) -> Result {
    gl.outside_primitive()?;
    let layout = gl.pack_layout(&[32; 2], GL_COLOR_INDEX, GL_BITMAP)?;
    let write = |gl: &mut Context, bytes: &mut [u8]| {
        for y in 0..32 {
            let row: [u32; 32] = std::array::from_fn(|x| gl.polygon_stipple_bit(x, y).into());
            layout.pack_row(&row, [0, y, 0], &Transfer::NONE, bytes);
        }
        Ok(())
    };
    // SAFETY: the caller vouches for the bitmap.
    unsafe { pack(gl, &layout, pointer.cast(), write) }
}

pub(super) unsafe fn tex_image(
    gl: &mut Context,
    target: GLenum,
    [level, internal, border]: [GLint; 3],
    sides: &[GLsizei],
    format: [GLenum; 2],
    pointer: *const GLvoid,
) -> Result {
    let target = ImageTarget::new(target, Some(sides.len()), level)?;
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

pub(super) unsafe fn tex_sub_image(
    gl: &mut Context,
    target: GLenum,
    level: GLint,
    offsets: [GLint; 3],
    sides: &[GLsizei],
    format: [GLenum; 2],
    pointer: *const GLvoid,
) -> Result {
    let target = ImageTarget::real(target, Some(sides.len()), level)?;
    // SAFETY: the caller vouches for the pixels.
    unsafe {
        unpack(gl, sides, format, pointer, |gl, pixels| gl.tex_sub_image(target, offsets, pixels))
    }
}

pub(super) fn compressed_image(
    gl: &Context,
    target: GLenum,
    dimensions: usize,
    format: GLenum,
) -> Result {
    gl.outside_primitive()?;
    ImageTarget::new(target, Some(dimensions), 0).and(Err(Error::InvalidEnum(format)))
}

pub(super) unsafe fn get_tex_image(
    gl: &mut Context,
    target: ImageTarget,
    [format, kind]: [GLenum; 2],
    pointer: *mut GLvoid,
) -> Result {
    let Some((layout, image)) = gl.get_tex_image(target, format, kind)? else { return Ok(()) };
    let write = |_: &mut Context, bytes: &mut [u8]| {
        image
            .rows()
            .for_each(|([y, z], row)| layout.pack_row(row, [0, y, z], &Transfer::NONE, bytes));
        Ok(())
    };
    // SAFETY: the caller vouches for the pixels.
    unsafe { pack(gl, &layout, pointer, write) }
}

pub(super) unsafe fn pixel_map<T: Number>(
    gl: &mut Context,
    map: GLenum,
    length: GLsizei,
    pointer: *const T,
) -> Result {
    let unit = size_of::<T>();
    gl.pixel_map(map, length, |gl, colors| {
        let number = |bytes: &[u8]| {
            (T::SCALAR.read(bytes) / if colors { T::SCALAR.one() } else { 1.0 }) as f32
        };
        let read = |_, bytes: Option<&[u8]>| {
            Ok(bytes.ok_or(NULL_POINTER)?.chunks(unit).map(number).collect())
        };
        // SAFETY: the caller vouches for the entries.
        unsafe { with_source(gl, pointer.cast(), length as usize * unit, unit, read) }
    })
}

pub(super) unsafe fn get_pixel_map<T: Number>(
    gl: &mut Context,
    map: GLenum,
    pointer: *mut T,
) -> Result {
    let (value, unit) = (gl.get_pixel_map(map)?, size_of::<T>());
    let scale = if value.fractions { T::SCALAR.one() } else { 1.0 };
    let write = |_: &mut Context, bytes: &mut [u8]| {
        bytes
            .chunks_mut(unit)
            .zip(&value.numbers)
            .for_each(|(to, number)| T::SCALAR.write(number * scale, to));
        Ok(())
    };
    // SAFETY: the caller vouches for the room.
    unsafe { with_destination(gl, pointer.cast(), value.numbers.len() * unit, unit, write) }
}
