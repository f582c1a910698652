//! Rust's types as the values of uniforms.

use glam::{IVec2, IVec3, IVec4, Mat2, Mat3, Mat4, UVec2, UVec3, UVec4, Vec2, Vec3, Vec4};
use sealed::Value as _;

use super::Program;
use crate::api::error::within;
use crate::api::{Color, Context, Error, Result};
use crate::context::UniformValues;
use crate::glsl::{Location, Numeric, Scalar, Uniform, UniformStorage, ValueType};

mod sealed {
    use crate::glsl::Numeric;

    pub trait Value {
        /// The GLSL type of the value, or of each of its elements.
        const TYPE: Numeric;
        /// The type of each element, if it is taken for an array and not for a vector or a matrix.
        const ELEMENT: Numeric = Self::TYPE;
        /// Whether its fourth component may be dropped, for a `vec3`.
        const IS_COLOR: bool = false;

        /// Appends the bits of its components, with matrices column by column.
        fn write(&self, words: &mut Vec<u32>);
    }
}

/// What a uniform can be set to.
///
/// | GLSL | Rust |
/// |---|---|
/// | `float`, `int`, `uint`, `bool` | `f32`, `i32`, `u32`, `bool` |
/// | Vectors | `glam`'s, or arrays such as `[f32; 3]`; [`Color`] for a `vec3` or a `vec4` |
/// | `mat2`, `mat3`, `mat4` | `Mat2`, `Mat3`, `Mat4` |
/// | Any matrix | An array of its columns, such as `[[f32; 3]; 4]` for a `mat4x3` |
/// | Samplers | The number of a texture unit, as an `i32` |
/// | Arrays | An array of any of those, or a reference to an array, a slice or a `Vec` |
pub trait UniformValue: sealed::Value {}

impl<T: sealed::Value> UniformValue for T {}

macro_rules! values {
    ($($type:ty => $scalar:ident, $columns:literal, $rows:literal;)+) => {$(
        impl sealed::Value for $type {
            const TYPE: Numeric = Numeric { scalar: Scalar::$scalar, columns: $columns, rows: $rows };

            fn write(&self, words: &mut Vec<u32>) {
                words.extend_from_slice(bytemuck::cast_slice(std::slice::from_ref(self)));
            }
        }
    )+};
}

values! {
    f32 => Float, 1, 1; Vec2 => Float, 1, 2; Vec3 => Float, 1, 3; Vec4 => Float, 1, 4;
    i32 => Int, 1, 1; IVec2 => Int, 1, 2; IVec3 => Int, 1, 3; IVec4 => Int, 1, 4;
    u32 => Uint, 1, 1; UVec2 => Uint, 1, 2; UVec3 => Uint, 1, 3; UVec4 => Uint, 1, 4;
    Mat2 => Float, 2, 2; Mat3 => Float, 3, 3; Mat4 => Float, 4, 4;
}

impl sealed::Value for bool {
    const TYPE: Numeric = Numeric::vector(Scalar::Bool, 1);

    fn write(&self, words: &mut Vec<u32>) {
        words.push(u32::from(*self));
    }
}

impl sealed::Value for Color {
    const TYPE: Numeric = Vec4::TYPE;
    const IS_COLOR: bool = true;

    fn write(&self, words: &mut Vec<u32>) {
        words.extend(self.0.map(f32::to_bits));
    }
}

/// Scalars make a vector, and vectors of floats a matrix.
impl<T: sealed::Value, const N: usize> sealed::Value for [T; N] {
    const TYPE: Numeric = {
        let Numeric { scalar, columns, rows } = T::TYPE;
        if N < 2 || N > 4 || columns > 1 {
            T::TYPE
        } else if rows == 1 {
            Numeric::vector(scalar, N as u8)
        } else {
            Numeric { scalar, columns: N as u8, rows }
        }
    };
    const ELEMENT: Numeric = T::TYPE;
    const IS_COLOR: bool = T::IS_COLOR;

    fn write(&self, words: &mut Vec<u32>) {
        self.iter().for_each(|component| component.write(words));
    }
}

macro_rules! arrays {
    ($([$($generics:tt)*] $type:ty;)+) => {$(
        impl<T: sealed::Value, $($generics)*> sealed::Value for $type {
            const TYPE: Numeric = T::TYPE;
            const IS_COLOR: bool = T::IS_COLOR;

            fn write(&self, words: &mut Vec<u32>) {
                self.iter().for_each(|element| element.write(words));
            }
        }
    )+};
}

arrays! { [] &[T]; [] &Vec<T>; [const N: usize] &[T; N]; }

impl Program {
    /// The location of `name`, its uniform, and which element of that it is.
    fn find(&self, name: &str) -> Result<(usize, &Uniform, usize)> {
        let uniforms = &self.linked.uniforms;
        if let Some(location) = self.linked.uniform_location(name)
            && let Location::Element { uniform, element, .. } = self.linked.locations[location]
        {
            return Ok((location, &uniforms[uniform], element));
        }
        let settable =
            uniforms.iter().filter(|it| matches!(it.storage, UniformStorage::Words { .. }));
        let active = settable.map(|uniform| uniform.name.clone()).collect();
        Err(Error::NoSuchUniform { name: name.into(), active })
    }
}

impl Context {
    /// Sets a uniform for the draws that follow, whether or not its program is in use now. The name
    /// is as in GLSL, such as `lights[2].color`, and the value's type must be the one declared.
    ///
    /// A sampler reads the unit of [`Context::set_texture`] whose number it is given, at first 0.
    #[doc(alias = "glUniform")]
    pub fn set_uniform<T: UniformValue>(
        &mut self,
        program: &Program,
        name: &str,
        value: T,
    ) -> Result {
        self.outside_list()?;
        let program_name = self.name_of(&program.handle)?;
        let (location, uniform, element) = program.find(name)?;
        let ty = match uniform.ty {
            ValueType::Numeric(numeric) => numeric,
            ValueType::Sampler(_) => i32::TYPE,
        };
        let mut words = Vec::new();
        value.write(&mut words);
        if T::IS_COLOR && ty == Vec3::TYPE {
            words = words.chunks(4).flat_map(|color| &color[..3]).copied().collect();
        } else if T::TYPE != ty && !(T::ELEMENT == ty && uniform.size > 1) {
            let [declared, given] = [uniform.ty.to_string(), T::TYPE.to_string()];
            return Err(Error::UniformType { name: name.into(), declared, given });
        }
        let end = element + words.len() / ty.components();
        within("element of the uniform", end.saturating_sub(1), uniform.size)?;
        let values = UniformValues { ty, words: &words, transpose: false };
        Ok(self.engine.program_uniform(program_name, location as i32, values)?)
    }
}
