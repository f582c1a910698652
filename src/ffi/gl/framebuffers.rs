//! Whole-framebuffer operations (§4.2), and framebuffer and renderbuffer objects (§4.4).

use crate::context::framebuffer::Clear;
use crate::context::{Accumulation, Context};
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::gl::{Error, Result, accept};
use crate::pipeline::texture::Filter;
use crate::pixels::Scalar;

/// `glDrawBuffer`: listable.
pub(super) fn draw_buffer(gl: &mut Context, buffer: GLenum) -> Result {
    gl.draw_buffer(buffer)
}

/// `glDrawBuffers+ARB`: listable, later.
pub(super) fn draw_buffers(gl: &mut Context, buffers: &[GLenum]) -> Result {
    gl.draw_buffers(buffers)
}

/// `glReadBuffer`: listable.
pub(super) fn read_buffer(gl: &mut Context, buffer: GLenum) -> Result {
    gl.read_buffer(buffer)
}

/// `glClear`: listable.
pub(super) fn clear(gl: &mut Context, mask: GLbitfield) -> Result {
    gl.clear(mask)
}

/// `glClearBuffer{f i ui}v`: listable, later.
pub(super) fn clear_buffer<T: Number + bytemuck::Pod>(
    gl: &mut Context,
    buffer: GLenum,
    index: GLint,
    values: Parameters<T>,
) -> Result {
    let mut clear = Clear::default();
    match (buffer, T::SCALAR) {
        (GL_COLOR, _) => {
            clear.color = Some(bytemuck::pod_read_unaligned(bytemuck::cast_slice(values.read(4)?)))
        }
        (GL_DEPTH, Scalar::F32) => clear.depth = Some(values.read(1)?[0].into()),
        (GL_STENCIL, Scalar::I32) => clear.stencil = Some(values.read(1)?[0].into() as i32),
        _ => return Err(Error::InvalidEnum(buffer)),
    }
    gl.clear_buffer(index, clear)
}

/// `glClearBufferfi`: listable, later.
pub(super) fn clear_depth_and_stencil(
    gl: &mut Context,
    buffer: GLenum,
    index: GLint,
    depth: GLfloat,
    stencil: GLint,
) -> Result {
    accept(buffer == GL_DEPTH_STENCIL, buffer)?;
    gl.clear_buffer(index, Clear { color: None, depth: Some(depth.into()), stencil: Some(stencil) })
}

/// `glClearColorI{i ui}EXT`: listable, later.
pub(super) fn clear_color_integers<T: Number + bytemuck::Pod>(
    gl: &mut Context,
    color: [T; 4],
) -> Result {
    gl.clear_color(color.map(bytemuck::cast))
}

/// `glAccum`: listable, removed.
pub(super) fn accum(gl: &mut Context, operation: Accumulation, value: GLfloat) -> Result {
    gl.accum(operation, value)
}

/// `glBlitFramebuffer+EXT`: listable, glext.
pub(super) fn blit_framebuffer(
    gl: &mut Context,
    from: [GLint; 4],
    to: [GLint; 4],
    mask: GLbitfield,
    filter: Filter,
) -> Result {
    gl.blit_framebuffer(from, to, mask, filter)
}

/// `glGetMultisamplefv`: immediate, later.
pub(super) fn get_multisample(
    gl: &mut Context,
    name: GLenum,
    index: GLuint,
    values: Answer<GLfloat>,
) -> Result {
    values.give(gl.sample_position(name, index)?)
}

/// `glGenRenderbuffers+EXT`: immediate, glext.
pub(super) fn gen_renderbuffers(gl: &mut Context, names: &mut [GLuint]) -> Result {
    gl.gen_renderbuffers(names)
}

/// `glDeleteRenderbuffers+EXT`: immediate, glext.
pub(super) fn delete_renderbuffers(gl: &mut Context, names: &[GLuint]) -> Result {
    gl.delete_renderbuffers(names)
}

/// `glIsRenderbuffer+EXT`: immediate, glext.
pub(super) fn is_renderbuffer(gl: &mut Context, name: GLuint) -> Result<bool> {
    gl.is_renderbuffer(name)
}

/// `glBindRenderbuffer+EXT`: immediate, glext.
pub(super) fn bind_renderbuffer(gl: &mut Context, target: GLenum, name: GLuint) -> Result {
    gl.bind_renderbuffer(target, name)
}

/// `glRenderbufferStorage+EXT`: immediate, glext.
pub(super) fn renderbuffer_storage(
    gl: &mut Context,
    target: GLenum,
    internal: GLenum,
    size: [GLsizei; 2],
) -> Result {
    gl.renderbuffer_storage(target, 0, internal, size)
}

/// `glRenderbufferStorageMultisample+EXT`: immediate, glext.
pub(super) fn renderbuffer_storage_multisample(
    gl: &mut Context,
    target: GLenum,
    samples: GLsizei,
    internal: GLenum,
    size: [GLsizei; 2],
) -> Result {
    gl.renderbuffer_storage(target, samples, internal, size)
}

/// `glGetRenderbufferParameteriv+EXT`: immediate, glext.
pub(super) fn get_renderbuffer_parameter(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<GLint>,
) -> Result {
    values.give(gl.get_renderbuffer_parameter(target, name)?)
}

/// `glGenFramebuffers+EXT`: immediate, glext.
pub(super) fn gen_framebuffers(gl: &mut Context, names: &mut [GLuint]) -> Result {
    gl.gen_framebuffers(names)
}

/// `glDeleteFramebuffers+EXT`: immediate, glext.
pub(super) fn delete_framebuffers(gl: &mut Context, names: &[GLuint]) -> Result {
    gl.delete_framebuffers(names)
}

/// `glIsFramebuffer+EXT`: immediate, glext.
pub(super) fn is_framebuffer(gl: &mut Context, name: GLuint) -> Result<bool> {
    gl.is_framebuffer(name)
}

/// `glBindFramebuffer+EXT`: immediate, glext.
pub(super) fn bind_framebuffer(gl: &mut Context, target: GLenum, name: GLuint) -> Result {
    gl.bind_framebuffer(target, name)
}

/// `glCheckFramebufferStatus+EXT`: immediate, glext.
pub(super) fn check_framebuffer_status(gl: &mut Context, target: GLenum) -> Result<GLenum> {
    gl.check_framebuffer_status(target)
}

/// `glFramebufferRenderbuffer+EXT`: immediate, glext.
pub(super) fn framebuffer_renderbuffer(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
) -> Result {
    gl.framebuffer_renderbuffer(target, point, kind, name)
}

/// `glFramebufferTexture1D+EXT`: immediate, glext.
pub(super) fn framebuffer_texture_1d(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
    level: GLint,
) -> Result {
    gl.framebuffer_texture(target, point, name, (kind, 1, level), 0)
}

/// `glFramebufferTexture2D+EXT`: immediate, glext.
pub(super) fn framebuffer_texture_2d(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
    level: GLint,
) -> Result {
    gl.framebuffer_texture(target, point, name, (kind, 2, level), 0)
}

/// `glFramebufferTexture3D+EXT`: immediate, glext.
pub(super) fn framebuffer_texture_3d(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    kind: GLenum,
    name: GLuint,
    level: GLint,
    layer: GLint,
) -> Result {
    gl.framebuffer_texture(target, point, name, (kind, 3, level), layer)
}

/// `glFramebufferTextureLayer+EXT`: immediate, glext.
pub(super) fn framebuffer_texture_layer(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    level: GLint,
    layer: GLint,
) -> Result {
    gl.framebuffer_texture_layer(target, point, name, level, layer)
}

/// `glFramebufferTexture`: immediate, later.
pub(super) fn framebuffer_texture(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    level: GLint,
) -> Result {
    gl.framebuffer_whole_texture(target, point, name, level)
}

/// `glGetFramebufferAttachmentParameteriv+EXT`: immediate, glext.
pub(super) fn get_attachment_parameter(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLenum,
    values: Answer<GLint>,
) -> Result {
    values.give(gl.get_attachment_parameter(target, point, name)?)
}
