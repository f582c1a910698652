//! Turns the numbers of a call into the values of parameters.

use crate::ffi::types::*;
use crate::gl::constants::*;
use crate::gl::{Result, accept};

pub(super) fn floats<T: Number, const N: usize>(numbers: [T; N]) -> [f32; N] {
    numbers.map(|number| number.to_float(false))
}

/// How many numbers a parameter has, and whether it is a colour.
fn shape_of(name: GLenum) -> (usize, bool) {
    match name {
        GL_AMBIENT | GL_DIFFUSE | GL_SPECULAR | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE => (4, true),
        GL_LIGHT_MODEL_AMBIENT | GL_FOG_COLOR | GL_TEXTURE_ENV_COLOR | GL_TEXTURE_BORDER_COLOR => {
            (4, true)
        }
        GL_TEXTURE_SWIZZLE_RGBA | GL_POSITION | GL_OBJECT_PLANE | GL_EYE_PLANE => (4, false),
        GL_CONVOLUTION_BORDER_COLOR => (4, true),
        GL_COLOR_TABLE_SCALE
        | GL_COLOR_TABLE_BIAS
        | GL_CONVOLUTION_FILTER_SCALE
        | GL_CONVOLUTION_FILTER_BIAS => (4, false),
        GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => (3, false),
        _ => (1, false),
    }
}

/// The value of a parameter that is given as one number.
pub(super) fn single<T: Number>(name: GLenum, number: T) -> Result<[f32; 4]> {
    accept(shape_of(name).0 == 1, name).map(|()| vector(&[number], false))
}

/// The value for a command in which Mesa takes one number even for a vector, as its first.
pub(super) fn padded<T: Number>(number: T) -> [f32; 4] {
    [number.to_float(false), 0.0, 0.0, 0.0]
}

impl<T: Number> Parameters<T> {
    /// The value of the parameter of this name.
    pub fn of(self, name: GLenum) -> Result<[f32; 4]> {
        let (length, is_color) = shape_of(name);
        let numbers = self.read(length)?;
        // Four are converted in one piece, which spares `glMaterialfv` a stall when they are read.
        Ok(numbers
            .first_chunk::<4>()
            .map_or_else(|| vector(numbers, is_color), |four| vector(four, is_color)))
    }
}
