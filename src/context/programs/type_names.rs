//! The constants by which the queries name the types of GLSL (table 2.10).

use crate::gl::constants::*;
use crate::glsl::{Numeric, SamplerTarget, SamplerType, Scalar, ValueType};

/// By scalar type, and then by size.
const VECTORS: [[u32; 4]; 4] = [
    [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
    [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
    [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
    [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
];

/// By columns, and then by rows, each from 2.
const MATRICES: [[u32; 3]; 3] = [
    [GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
    [GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
    [GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
];

/// Samplers of floats, integers and unsigned integers, and the shadow sampler if there is one.
#[rustfmt::skip]
fn samplers(target: SamplerTarget) -> [u32; 4] {
    use SamplerTarget::*;
    match target {
        D1 => [GL_SAMPLER_1D, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D, GL_SAMPLER_1D_SHADOW],
        D2 => [GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D, GL_SAMPLER_2D_SHADOW],
        D3 => [GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D, GL_NONE],
        Cube => [GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE,
            GL_SAMPLER_CUBE_SHADOW],
        Rectangle => [GL_SAMPLER_2D_RECT, GL_INT_SAMPLER_2D_RECT, GL_UNSIGNED_INT_SAMPLER_2D_RECT,
            GL_SAMPLER_2D_RECT_SHADOW],
        D1Array => [GL_SAMPLER_1D_ARRAY, GL_INT_SAMPLER_1D_ARRAY, GL_UNSIGNED_INT_SAMPLER_1D_ARRAY,
            GL_SAMPLER_1D_ARRAY_SHADOW],
        D2Array => [GL_SAMPLER_2D_ARRAY, GL_INT_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY,
            GL_SAMPLER_2D_ARRAY_SHADOW],
        Buffer => [GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER,
            GL_NONE],
        D2Multisample => [GL_SAMPLER_2D_MULTISAMPLE, GL_INT_SAMPLER_2D_MULTISAMPLE,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE, GL_NONE],
        D2MultisampleArray => [GL_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY, GL_NONE],
    }
}

fn scalar_place(scalar: Scalar) -> usize {
    match scalar {
        Scalar::Float => 0,
        Scalar::Int => 1,
        Scalar::Uint => 2,
        Scalar::Bool => 3,
    }
}

pub(super) fn type_name(ty: ValueType) -> u32 {
    match ty {
        ValueType::Numeric(Numeric { scalar, columns: 1, rows }) => {
            VECTORS[scalar_place(scalar)][usize::from(rows) - 1]
        }
        ValueType::Numeric(Numeric { columns, rows, .. }) => {
            MATRICES[usize::from(columns) - 2][usize::from(rows) - 2]
        }
        ValueType::Sampler(SamplerType { target, scalar, shadow }) => {
            samplers(target)[if shadow { 3 } else { scalar_place(scalar) }]
        }
    }
}
