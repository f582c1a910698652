//! `GL_ARB_imaging` (§3.7.3).

use super::parameters::single;
use super::pixels::{pack_image, unpack};
use crate::context::{Context, Pixels};
use crate::ffi::types::*;
use crate::gl::Result;

/// `glColorTable`: listable, later, removed.
pub(super) unsafe fn color_table(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe {
        unpack(gl, &[width], [format, kind], pixels, |gl, pixels| {
            gl.color_table(target, internal, pixels)
        })
    }
}

/// `glColorSubTable`: listable, later, removed.
pub(super) unsafe fn color_sub_table(
    gl: &mut Context,
    target: GLenum,
    start: GLsizei,
    count: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe {
        unpack(gl, &[count], [format, kind], pixels, |gl, pixels| {
            gl.color_sub_table(target, start, pixels)
        })
    }
}

/// `glCopyColorTable`: listable, later, removed.
pub(super) fn copy_color_table(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
) -> Result {
    gl.copy_color_table(target, internal, [x, y, width])
}

/// `glCopyColorSubTable`: listable, later, removed.
pub(super) fn copy_color_sub_table(
    gl: &mut Context,
    target: GLenum,
    start: GLsizei,
    x: GLint,
    y: GLint,
    width: GLsizei,
) -> Result {
    gl.copy_color_sub_table(target, start, [x, y, width])
}

/// `glColorTableParameter{f i}v`: listable, later, removed.
pub(super) fn color_table_parameter<T: Number>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.color_table_parameter(target, name, values.of(name)?)
}

/// `glGetColorTable`: immediate, later, removed.
pub(super) unsafe fn get_color_table(
    gl: &mut Context,
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    pixels: *mut GLvoid,
) -> Result {
    let table = gl.get_color_table(target, [format, kind])?;
    // SAFETY: the program vouches for the room.
    unsafe { pack_image(gl, &table, pixels) }
}

/// `glConvolutionFilter1D`: listable, later, removed.
pub(super) unsafe fn convolution_filter_1d(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe {
        unpack(gl, &[width], [format, kind], pixels, |gl, pixels| {
            gl.convolution_filter((target, 1), internal, pixels)
        })
    }
}

/// `glCopyConvolutionFilter1D`: listable, later, removed.
pub(super) fn copy_convolution_filter_1d(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
) -> Result {
    gl.copy_convolution_filter((target, 1), internal, [x, y, width, 1])
}

/// `glConvolutionFilter2D`: listable, later, removed.
pub(super) unsafe fn convolution_filter_2d(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    kind: GLenum,
    pixels: *const GLvoid,
) -> Result {
    // SAFETY: the program vouches for the pixels.
    unsafe {
        unpack(gl, &[width, height], [format, kind], pixels, |gl, pixels| {
            gl.convolution_filter((target, 2), internal, pixels)
        })
    }
}

/// `glCopyConvolutionFilter2D`: listable, later, removed.
pub(super) fn copy_convolution_filter_2d(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) -> Result {
    gl.copy_convolution_filter((target, 2), internal, [x, y, width, height])
}

/// `glSeparableFilter2D`: listable, later, removed.
pub(super) unsafe fn separable_filter(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    size: [GLsizei; 2],
    format: GLenum,
    kind: GLenum,
    row: *const GLvoid,
    column: *const GLvoid,
) -> Result {
    let with_row = |gl: &mut Context, row: Pixels<'_>| {
        let with_both = |gl: &mut Context, column: Pixels<'_>| {
            gl.separable_filter(target, internal, [row, column])
        };
        // SAFETY: the program vouches for the pixels.
        unsafe { unpack(gl, &size[1..], [format, kind], column, with_both) }
    };
    // SAFETY: the program vouches for the pixels.
    unsafe { unpack(gl, &size[..1], [format, kind], row, with_row) }
}

/// `glConvolutionParameter{f i}`: listable, later, removed.
pub(super) fn convolution_parameter<T: Number>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    value: T,
) -> Result {
    gl.convolution_parameter(target, name, single(name, value)?)
}

/// `glConvolutionParameter{f i}v`: listable, later, removed.
pub(super) fn convolution_parameters<T: Number>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.convolution_parameter(target, name, values.of(name)?)
}

/// `glGetConvolutionFilter`: immediate, later, removed.
pub(super) unsafe fn get_convolution_filter(
    gl: &mut Context,
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    pixels: *mut GLvoid,
) -> Result {
    let filter = gl.get_convolution_filter(target, [format, kind])?;
    // SAFETY: the program vouches for the room.
    unsafe { pack_image(gl, &filter, pixels) }
}

/// `glGetSeparableFilter`: immediate, later, removed.
pub(super) unsafe fn get_separable_filter(
    gl: &mut Context,
    target: GLenum,
    format: GLenum,
    kind: GLenum,
    row: *mut GLvoid,
    column: *mut GLvoid,
    _span: *mut GLvoid,
) -> Result {
    let [across, up] = gl.get_separable_filter(target, [format, kind])?;
    // SAFETY: the program vouches for the room.
    unsafe { pack_image(gl, &across, row).and_then(|()| pack_image(gl, &up, column)) }
}

/// `glHistogram`: listable, later, removed.
pub(super) fn histogram(
    gl: &mut Context,
    target: GLenum,
    width: GLsizei,
    internal: GLenum,
    sink: bool,
) -> Result {
    gl.histogram(target, width, internal, sink)
}

/// `glMinmax`: listable, later, removed.
pub(super) fn minmax(gl: &mut Context, target: GLenum, internal: GLenum, sink: bool) -> Result {
    gl.minmax(target, internal, sink)
}

/// `glResetHistogram`: listable, later, removed.
pub(super) fn reset_histogram(gl: &mut Context, target: GLenum) -> Result {
    gl.reset_histogram(target)
}

/// `glGetHistogram`: immediate, later, removed.
pub(super) unsafe fn get_histogram(
    gl: &mut Context,
    target: GLenum,
    reset: bool,
    format: GLenum,
    kind: GLenum,
    pixels: *mut GLvoid,
) -> Result {
    let found = gl.get_histogram(target, [format, kind])?;
    // SAFETY: the program vouches for the room.
    unsafe { pack_image(gl, &found, pixels) }?;
    if reset {
        gl.reset_returned(target, &found.0);
    }
    Ok(())
}

/// `glResetMinmax`: listable, later, removed.
pub(super) fn reset_minmax(gl: &mut Context, target: GLenum) -> Result {
    gl.reset_minmax(target)
}

/// `glGetMinmax`: immediate, later, removed.
pub(super) unsafe fn get_minmax(
    gl: &mut Context,
    target: GLenum,
    reset: bool,
    format: GLenum,
    kind: GLenum,
    pixels: *mut GLvoid,
) -> Result {
    let found = gl.get_minmax(target, [format, kind])?;
    // SAFETY: the program vouches for the room.
    unsafe { pack_image(gl, &found, pixels) }?;
    if reset {
        gl.reset_returned(target, &found.0);
    }
    Ok(())
}

/// `glGetColorTableParameter{f i}v`: immediate, later, removed.
pub(super) fn get_color_table_parameter<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_color_table_parameter(target, name)?)
}

/// `glGetConvolutionParameter{f i}v`: immediate, later, removed.
pub(super) fn get_convolution_parameter<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_convolution_parameter(target, name)?)
}

/// `glGetHistogramParameter{f i}v`: immediate, later, removed.
pub(super) fn get_histogram_parameter<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_histogram_parameter(target, name)?)
}

/// `glGetMinmaxParameter{f i}v`: immediate, later, removed.
pub(super) fn get_minmax_parameter<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_minmax_parameter(target, name)?)
}
