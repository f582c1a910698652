//! Lights and materials (§2.14).

use super::parameters::{padded, single};
use crate::context::{Context, LightParameter, Result};
use crate::ffi::types::*;
use crate::pipeline::geometry::ShadeModel;
use crate::pipeline::lighting::{ColorMaterial, Face};
use crate::simd::StandardFloatMode;

/// `glMaterial{f i}`: per-vertex, removed.
pub(super) fn material<T: Number>(
    gl: &mut Context,
    face: Face,
    name: LightParameter,
    value: T,
) -> Result {
    // It converts and compares numbers, which could trap.
    let _mode = StandardFloatMode::enter();
    gl.material(face, name, padded(value))
}

/// `glMaterial{f i}v`: per-vertex, removed.
pub(super) fn material_v<T: Number>(
    gl: &mut Context,
    face: Face,
    name: LightParameter,
    values: Parameters<T>,
) -> Result {
    // It converts and compares numbers, which could trap.
    let _mode = StandardFloatMode::enter();
    gl.material(face, name, values.of(name as GLenum)?)
}

/// `glLight{f i}`: listable, removed.
pub(super) fn light<T: Number>(
    gl: &mut Context,
    light: GLenum,
    name: LightParameter,
    value: T,
) -> Result {
    gl.light(light, name, single(name as GLenum, value)?)
}

/// `glLight{f i}v`: listable, removed.
pub(super) fn light_v<T: Number>(
    gl: &mut Context,
    light: GLenum,
    name: LightParameter,
    values: Parameters<T>,
) -> Result {
    gl.light(light, name, values.of(name as GLenum)?)
}

/// `glLightModel{f i}`: listable, removed.
pub(super) fn light_model<T: Number>(gl: &mut Context, name: LightParameter, value: T) -> Result {
    gl.light_model(name, padded(value))
}

/// `glLightModel{f i}v`: listable, removed.
pub(super) fn light_model_v<T: Number>(
    gl: &mut Context,
    name: LightParameter,
    values: Parameters<T>,
) -> Result {
    gl.light_model(name, values.of(name as GLenum)?)
}

/// `glColorMaterial`: listable, removed.
pub(super) fn color_material(gl: &mut Context, face: Face, mode: ColorMaterial) -> Result {
    gl.color_material(face, mode)
}

/// `glShadeModel`: listable, removed.
pub(super) fn shade_model(gl: &mut Context, model: ShadeModel) -> Result {
    gl.shade_model(model)
}

/// `glGetLight{f i}v`: immediate, removed.
pub(super) fn get_light<T: Queried>(
    gl: &mut Context,
    light: GLenum,
    name: LightParameter,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_light(light, name)?)
}

/// `glGetMaterial{f i}v`: immediate, removed.
pub(super) fn get_material<T: Queried>(
    gl: &mut Context,
    face: Face,
    name: LightParameter,
    values: Answer<T>,
) -> Result {
    values.give(gl.get_material(face, name)?)
}
