//! OpenGL's entry points. Those that only pass their arguments on, and those that come in a
//! variant for each type, are generated from `entry_points.txt`.

mod arrays;
mod images;
mod strings;

use glam::{Mat4, Vec3};

use super::current::{self, with};
use super::types::*;
use crate::context::{Context, Error, Result};
use crate::geometry::Attribute;
use crate::gl::constants::*;

include!(concat!(env!("OUT_DIR"), "/entry_points.rs"));

#[inline(always)]
fn attribute<T: Number>(gl: &mut Context, attribute: Attribute, numbers: &[T]) -> Result {
    gl.attribute(
        attribute,
        vector(numbers, matches!(attribute, Attribute::COLOR | Attribute::NORMAL)),
    );
    Ok(())
}

fn xyz<T: Number>(numbers: [T; 3]) -> Vec3 {
    numbers.map(|number| number.to_float(false)).into()
}

fn matrix<T: Number>(numbers: &[T]) -> Mat4 {
    Mat4::from_cols_array(&std::array::from_fn(|i| numbers[i].to_float(false)))
}

/// How many numbers a parameter of a light, material, fog or texture has, and whether it is a colour.
fn shape_of(name: GLenum) -> (usize, bool) {
    match name {
        GL_AMBIENT
        | GL_DIFFUSE
        | GL_SPECULAR
        | GL_EMISSION
        | GL_AMBIENT_AND_DIFFUSE
        | GL_LIGHT_MODEL_AMBIENT
        | GL_FOG_COLOR
        | GL_TEXTURE_ENV_COLOR
        | GL_TEXTURE_BORDER_COLOR => (4, true),
        GL_POSITION => (4, false),
        GL_SPOT_DIRECTION => (3, false),
        _ => (1, false),
    }
}

/// The value of a parameter that is given as one number.
fn single<T: Number>(name: GLenum, number: T) -> Result<[f32; 4]> {
    (shape_of(name).0 == 1).then(|| vector(&[number], false)).ok_or(Error::InvalidEnum)
}

/// # Safety
///
/// `numbers` must be null or hold as many numbers as the parameter has.
unsafe fn several<T: Number>(name: GLenum, numbers: *const T) -> Result<[f32; 4]> {
    let (length, is_color) = shape_of(name);
    // SAFETY: the caller vouches for the length.
    Ok(vector(unsafe { input(numbers, length) }?, is_color))
}

/// The context, if `target` is the one value that a command accepts.
pub(super) fn on(gl: &mut Context, target: GLenum, accepted: GLenum) -> Result<&mut Context> {
    (target == accepted).then_some(gl).ok_or(Error::InvalidEnum)
}
