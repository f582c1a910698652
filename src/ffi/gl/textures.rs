//! Texture units, texture objects and sampler objects (§3.8).

use super::parameters::{padded, single};
use crate::context::Context;
use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::gl::{Result, accept};
use crate::pipeline::texture::TextureTarget;

/// The value for `glTexParameterI` or `glSamplerParameterI`, where a border colour keeps its bits.
fn unconverted<T: Number>(name: GLenum, values: Parameters<T>) -> Result<[f32; 4]> {
    if name != GL_TEXTURE_BORDER_COLOR {
        return values.of(name);
    }
    let numbers = values.read(4)?;
    Ok(std::array::from_fn(|i| f32::from_bits(numbers[i].into() as i64 as u32)))
}

/// `glActiveTexture+ARB`: listable.
pub(super) fn active_texture(gl: &mut Context, unit: GLenum) -> Result {
    gl.active_texture(unit)
}

/// `glGenTextures+EXT`: immediate.
pub(super) fn gen_textures(gl: &mut Context, names: &mut [GLuint]) -> Result {
    gl.gen_textures(names)
}

/// `glDeleteTextures+EXT`: immediate.
pub(super) fn delete_textures(gl: &mut Context, names: &[GLuint]) -> Result {
    gl.delete_textures(names)
}

/// `glIsTexture+EXT`: immediate.
pub(super) fn is_texture(gl: &mut Context, name: GLuint) -> Result<bool> {
    gl.is_texture(name)
}

/// `glBindTexture+EXT`: listable.
pub(super) fn bind_texture(gl: &mut Context, target: TextureTarget, name: GLuint) -> Result {
    gl.bind_texture(target, name)
}

/// `glPrioritizeTextures+EXT`: listable, removed.
pub(super) fn prioritize_textures(
    gl: &mut Context,
    names: &[GLuint],
    priorities: Parameters<GLfloat>,
) -> Result {
    let priorities = priorities.read(names.len())?.iter().copied();
    gl.prioritize_textures(names.iter().copied().zip(priorities).collect())
}

/// `glAreTexturesResident+EXT`: immediate, removed.
pub(super) fn are_textures_resident(
    gl: &mut Context,
    names: &[GLuint],
    _residences: Answer<GLboolean>,
) -> Result<bool> {
    gl.are_textures_resident(names)
}

/// `glTexParameter{f i}`: listable.
pub(super) fn tex_parameter<T: Number>(
    gl: &mut Context,
    target: TextureTarget,
    name: GLenum,
    value: T,
) -> Result {
    accept(name != GL_TEXTURE_SWIZZLE_RGBA, name)?;
    gl.tex_parameter(target, name, padded(value))
}

/// `glTexParameter{f i}v`: listable.
pub(super) fn tex_parameters<T: Number>(
    gl: &mut Context,
    target: TextureTarget,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.tex_parameter(target, name, values.of(name)?)
}

/// `glTexParameterI{i ui}v+EXT`: listable, later.
pub(super) fn tex_parameter_integers<T: Number>(
    gl: &mut Context,
    target: TextureTarget,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.tex_parameter(target, name, unconverted(name, values)?)
}

/// `glGetTexParameter{f i}v`: immediate.
pub(super) fn get_tex_parameter<T: Queried>(
    gl: &mut Context,
    target: TextureTarget,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_tex_parameter(target, name)?)
}

/// `glGetTexParameterI{i ui}v+EXT`: immediate, later.
pub(super) fn get_tex_parameter_integers<T: Queried + bytemuck::Pod>(
    gl: &mut Context,
    target: TextureTarget,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    match name {
        GL_TEXTURE_BORDER_COLOR => {
            values.give_all(bytemuck::cast_slice(&gl.border_integers(target)?))
        }
        _ => get_tex_parameter(gl, target, name, values),
    }
}

/// `glGenSamplers`: immediate, later.
pub(super) fn gen_samplers(gl: &mut Context, names: &mut [GLuint]) -> Result {
    gl.gen_samplers(names)
}

/// `glDeleteSamplers`: immediate, later.
pub(super) fn delete_samplers(gl: &mut Context, names: &[GLuint]) -> Result {
    gl.delete_samplers(names)
}

/// `glIsSampler`: immediate, later.
pub(super) fn is_sampler(gl: &mut Context, name: GLuint) -> Result<bool> {
    gl.is_sampler(name)
}

/// `glBindSampler`: listable, later.
pub(super) fn bind_sampler(gl: &mut Context, unit: GLuint, name: GLuint) -> Result {
    gl.bind_sampler(unit, name)
}

/// `glSamplerParameter{f i}`: listable, later.
pub(super) fn sampler_parameter<T: Number>(
    gl: &mut Context,
    sampler: GLuint,
    name: GLenum,
    value: T,
) -> Result {
    gl.sampler_parameter(sampler, name, single(name, value)?)
}

/// `glSamplerParameter{f i}v`: listable, later.
pub(super) fn sampler_parameters<T: Number>(
    gl: &mut Context,
    sampler: GLuint,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.sampler_parameter(sampler, name, values.of(name)?)
}

/// `glSamplerParameterI{i ui}v`: listable, later.
pub(super) fn sampler_parameter_integers<T: Number>(
    gl: &mut Context,
    sampler: GLuint,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.sampler_parameter(sampler, name, unconverted(name, values)?)
}

/// `glGetSamplerParameter{f i}v`: immediate, later.
pub(super) fn get_sampler_parameter<T: Queried>(
    gl: &mut Context,
    sampler: GLuint,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_sampler_parameter(sampler, name)?)
}

/// `glGetSamplerParameterI{i ui}v`: immediate, later.
pub(super) fn get_sampler_parameter_integers<T: Queried + bytemuck::Pod>(
    gl: &mut Context,
    sampler: GLuint,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    match name {
        GL_TEXTURE_BORDER_COLOR => {
            values.give_all(bytemuck::cast_slice(&gl.sampler(sampler)?.border_integers))
        }
        _ => get_sampler_parameter(gl, sampler, name, values),
    }
}

/// `glTexEnv{f i}`: listable, removed.
pub(super) fn tex_env<T: Number>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    value: T,
) -> Result {
    gl.tex_env(target, name, single(name, value)?)
}

/// `glTexEnv{f i}v`: listable, removed.
pub(super) fn tex_env_vector<T: Number>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.tex_env(target, name, values.of(name)?)
}

/// `glGetTexEnv{f i}v`: immediate, removed.
pub(super) fn get_tex_env<T: Queried>(
    gl: &mut Context,
    target: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_tex_env(target, name)?)
}

/// `glTexGen{f i d}`: listable, removed.
pub(super) fn tex_gen<T: Number>(
    gl: &mut Context,
    coord: GLenum,
    name: GLenum,
    value: T,
) -> Result {
    gl.tex_gen(coord, name, padded(value))
}

/// `glTexGen{f i d}v`: listable, removed.
pub(super) fn tex_gen_vector<T: Number>(
    gl: &mut Context,
    coord: GLenum,
    name: GLenum,
    values: Parameters<T>,
) -> Result {
    gl.tex_gen(coord, name, values.of(name)?)
}

/// `glGetTexGen{f i d}v`: immediate, removed.
pub(super) fn get_tex_gen<T: Queried>(
    gl: &mut Context,
    coord: GLenum,
    name: GLenum,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_tex_gen(coord, name)?)
}
