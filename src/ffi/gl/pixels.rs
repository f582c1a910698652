//! The commands that move rectangles of pixels, from or to the program's memory or a pixel buffer
//! (§3.7, §3.8, §4.3).

use crate::context::{Bitmap, Context, Pixels};
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::gl::{Result, require};
use crate::pixels::{Bits, Image, Layout, PixelFormat, Transfer};

/// Lends `body` the `length` bytes that `pointer` stands for, unless it is null.
pub(super) unsafe fn with_source<G: std::ops::Deref<Target = Context>, T>(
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
pub(super) unsafe fn with_destination(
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

unsafe fn pack(
    gl: &mut Context,
    layout: &Layout,
    pointer: *mut GLvoid,
    body: impl Fn(&mut Context, &mut [u8]) -> Result,
) -> Result {
    // SAFETY: the caller vouches for the pixels.
    unsafe { with_destination(gl, pointer, layout.extent(), layout.encoding.unit(), body) }
}

/// Gives the program an image that a query has found, in the layout that came with it.
pub(super) unsafe fn pack_image(
    gl: &mut Context,
    (layout, image): &(Layout, Image),
    pointer: *mut GLvoid,
) -> Result {
    let write = |gl: &mut Context, bytes: &mut [u8]| {
        gl.pack_image(image, layout, bytes);
        Ok(())
    };
    // SAFETY: the caller vouches for the room.
    unsafe { pack(gl, layout, pointer, write) }
}

unsafe fn bits(gl: &Context, sides: [GLsizei; 2], pointer: *const GLubyte) -> Result<Option<Bits>> {
    let layout = gl.unpack_layout(&sides, GL_COLOR_INDEX, GL_BITMAP)?;
    // SAFETY: the caller vouches for the bitmap.
    unsafe {
        with_source(gl, pointer.cast(), layout.extent(), 1, |_, bytes| {
            bytes.map(|bytes| layout.unpack_bits(bytes)).transpose()
        })
    }
}

/// `glPixelStore{f i}`: immediate.
pub(super) fn pixel_store<T: Number>(gl: &mut Context, name: GLenum, value: T) -> Result {
    gl.pixel_store(name, value.into())
}

/// `glPixelTransfer{f i}`: listable, removed.
pub(super) fn pixel_transfer<T: Number>(gl: &mut Context, name: GLenum, value: T) -> Result {
    gl.pixel_transfer(name, value.to_float(false))
}

/// `glPixelZoom`: listable, removed.
pub(super) fn pixel_zoom(gl: &mut Context, factors: [GLfloat; 2]) -> Result {
    gl.pixel_zoom(factors)
}

/// `glPixelMap{f ui us}v`: listable, removed.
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
        // SAFETY: the program vouches for the entries.
        unsafe { with_source(gl, pointer.cast(), length as usize * unit, unit, read) }
    })
}

/// `glGetPixelMap{f ui us}v`: immediate, removed.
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

/// `glRasterPos{2 3 4}{s i f d}[v]`: listable, removed.
pub(super) fn raster_pos<T: Number, const N: usize>(gl: &mut Context, at: [T; N]) -> Result {
    gl.raster_pos(vector(&at, false))
}

/// `glWindowPos{2 3}{s i f d}[v]+ARB`: listable, glext, removed.
pub(super) fn window_pos<T: Number, const N: usize>(gl: &mut Context, at: [T; N]) -> Result {
    gl.window_pos(vector(&at, false))
}

/// `glBitmap`: listable, removed.
pub(super) unsafe fn bitmap(
    gl: &mut Context,
    size: [GLsizei; 2],
    origin: [GLfloat; 2],
    advance: [GLfloat; 2],
    bitmap: *const GLubyte,
) -> Result {
    // SAFETY: the program vouches for the bitmap.
    let bits = unsafe { bits(gl, size, bitmap) }?.unwrap_or_default().into();
    gl.bitmap(Bitmap { bits, origin, advance }.into())
}

/// `glPolygonStipple`: listable, removed.
pub(super) unsafe fn polygon_stipple(gl: &mut Context, mask: *const GLubyte) -> Result {
    // SAFETY: the program vouches for the bitmap.
    unsafe { bits(gl, [32; 2], mask) }?.map_or(Ok(()), |bits| gl.polygon_stipple(bits))
}

/// `glGetPolygonStipple`: immediate, removed.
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

/// `glDrawPixels`: listable, removed.
pub(super) unsafe fn draw_pixels(
    gl: &mut Context,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // This comes before the error for a type that integers cannot have (§3.7.4).
    let is_integer = gl.is_programmable() && PixelFormat::of_integers(format).is_some();
    require(!is_integer, "integer pixels cannot be drawn")?;
    // SAFETY: the program vouches for the pixels.
    unsafe { unpack(gl, &[width, height], [format, kind], pixels, Context::draw_pixels) }
}

/// `glCopyPixels`: listable, removed.
pub(super) fn copy_pixels(
    gl: &mut Context,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    buffer: GLenum,
) -> Result {
    gl.copy_pixels([x, y, width, height], buffer)
}

/// `glReadPixels`: immediate.
pub(super) unsafe fn read_pixels(
    gl: &mut Context,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *mut GLvoid,
) -> Result {
    let layout = gl.pack_layout(&[width, height], format, kind)?;
    // SAFETY: the program vouches for the room.
    unsafe { pack(gl, &layout, pixels, |gl, bytes| gl.read_pixels([x, y], &layout, bytes)) }
}
