//! The table of built-in functions, but for those that read textures.
//!
//! Signatures are written `result(parameters)`, with `;` between. Besides the types of GLSL they
//! use the specification's patterns, all of one size in a signature:
//!
//! | Pattern | Stands for |
//! |---|---|
//! | `genF`, `genI`, `genU`, `genB` | A scalar or a vector of `float`, `int`, `uint` or `bool` |
//! | `vec`, `ivec`, `uvec`, `bvec` | A vector |
//! | `mat`, `square` | A matrix, and a square one, with that many rows |
//! | `row`, `transposed` | A row of `mat`, and its transpose |

use super::signatures::Availability::{self, *};
use super::{geometric, integers, scalar};
use crate::glsl::Numeric;
use crate::glsl::compiler::language::Extension::{GpuShader5, ShaderBitEncoding};
use crate::shader::ir::{Builder, Type, Value};

/// An argument of a built-in function, or an operand.
#[derive(Clone, Debug)]
pub struct Operand {
    pub ty: Numeric,
    pub values: Vec<Value>,
}

impl Operand {
    /// A scalar stands for every component.
    pub fn component(&self, index: usize) -> Value {
        self.values[if self.values.len() == 1 { 0 } else { index }]
    }
}

/// What builds a function's IR. The first four kinds apply to each component in turn.
#[derive(Clone, Copy, Debug)]
pub enum Implementation {
    Unary(fn(&mut Builder, Value) -> Value),
    Binary(fn(&mut Builder, Value, Value) -> Value),
    Ternary(fn(&mut Builder, Value, Value, Value) -> Value),
    Quaternary(fn(&mut Builder, [Value; 4]) -> Value),
    Whole(fn(&mut Builder, &[Operand]) -> Vec<Value>),
}
use Implementation::*;

impl Implementation {
    pub fn apply(self, builder: &mut Builder, operands: &[Operand]) -> Vec<Value> {
        let components = 0..operands.iter().map(|operand| operand.values.len()).max().unwrap_or(0);
        let of = |operand: usize, index| operands[operand].component(index);
        match self {
            Unary(f) => components.map(|i| f(builder, of(0, i))).collect(),
            Binary(f) => components.map(|i| f(builder, of(0, i), of(1, i))).collect(),
            Ternary(f) => components.map(|i| f(builder, of(0, i), of(1, i), of(2, i))).collect(),
            Quaternary(f) => {
                components.map(|i| f(builder, [0, 1, 2, 3].map(|operand| of(operand, i)))).collect()
            }
            Whole(f) => f(builder, operands),
        }
    }
}

/// `ftransform`, whose operands are the matrix and the vertex.
pub const FTRANSFORM: Implementation = Whole(geometric::ftransform);

pub fn names<'a>() -> impl Iterator<Item = &'a str> {
    FUNCTIONS.iter().map(|row| row.0).chain(super::textures::COMMON_NAMES)
}

fn reduce(
    b: &mut Builder,
    vector: &Operand,
    join: fn(&mut Builder, Value, Value) -> Value,
) -> Vec<Value> {
    vector.values.iter().copied().reduce(|x, y| join(b, x, y)).into_iter().collect()
}

const OF_FLOAT: &str = "genF(genF)";
const OF_FLOATS: &str = "genF(genF genF)";
const WITH_FLOAT: &str = "genF(genF genF); genF(genF float)";
const WITH_INTEGER: &str = "genI(genI genI); genI(genI int); genU(genU genU); genU(genU uint)";
const CLAMP_INTEGERS: &str =
    "genI(genI genI genI); genI(genI int int); genU(genU genU genU); genU(genU uint uint)";
const ORDERING: &str = "bvec(vec vec); bvec(ivec ivec); bvec(uvec uvec)";
const EQUALITY: &str = "bvec(vec vec); bvec(ivec ivec); bvec(uvec uvec); bvec(bvec bvec)";
const SELECT_OTHERS: &str = "genI(genI genI genB); genU(genU genU genB); genB(genB genB genB)";
const OF_BITS: &str = "genI(genI); genI(genU)";
const GLSL_4: Availability = With(GpuShader5);

/// Each row is a name, when the row is there, its signatures and its implementation.
#[rustfmt::skip]
pub(super) static FUNCTIONS: &[(&str, Availability, &str, Implementation)] = &[
    // §8.1, angles and trigonometry.
    ("radians", Since(110), OF_FLOAT, Unary(|b, x| b.mul(x, Value::float(1f32.to_radians())))),
    ("degrees", Since(110), OF_FLOAT, Unary(|b, x| b.mul(x, Value::float(1f32.to_degrees())))),
    ("sin", Since(110), OF_FLOAT, Unary(Builder::sin)),
    ("cos", Since(110), OF_FLOAT, Unary(Builder::cos)),
    ("tan", Since(110), OF_FLOAT, Unary(scalar::tan)),
    ("asin", Since(110), OF_FLOAT, Unary(scalar::asin)),
    ("acos", Since(110), OF_FLOAT, Unary(scalar::acos)),
    ("atan", Since(110), OF_FLOAT, Unary(scalar::atan)),
    ("atan", Since(110), OF_FLOATS, Binary(scalar::atan2)),
    ("sinh", Since(130), OF_FLOAT, Unary(|b, x| scalar::hyperbolic(b, x, Builder::sub))),
    ("cosh", Since(130), OF_FLOAT, Unary(|b, x| scalar::hyperbolic(b, x, Builder::add))),
    ("tanh", Since(130), OF_FLOAT, Unary(scalar::tanh)),
    ("asinh", Since(130), OF_FLOAT, Unary(scalar::asinh)),
    ("acosh", Since(130), OF_FLOAT, Unary(|b, x| scalar::inverse_hyperbolic(b, x, -1.0))),
    ("atanh", Since(130), OF_FLOAT, Unary(scalar::atanh)),

    // §8.2, exponentials.
    ("pow", Since(110), OF_FLOATS, Binary(Builder::pow)),
    ("exp", Since(110), OF_FLOAT, Unary(scalar::exp)),
    ("log", Since(110), OF_FLOAT, Unary(scalar::log)),
    ("exp2", Since(110), OF_FLOAT, Unary(Builder::exp2)),
    ("log2", Since(110), OF_FLOAT, Unary(Builder::log2)),
    ("sqrt", Since(110), OF_FLOAT, Unary(Builder::sqrt)),
    ("inversesqrt", Since(110), OF_FLOAT, Unary(scalar::inverse_sqrt)),

    // §8.3, common functions. Those of integers came with GLSL 1.30, but Mesa has them in every
    // version.
    ("abs", Since(110), "genF(genF); genI(genI)", Unary(Builder::abs)),
    ("sign", Since(110), OF_FLOAT, Unary(scalar::sign)),
    ("sign", Since(110), "genI(genI)", Unary(|b, x| scalar::clamp(b, x, Value::int(-1), Value::int(1)))),
    ("floor", Since(110), OF_FLOAT, Unary(Builder::floor)),
    ("ceil", Since(110), OF_FLOAT, Unary(Builder::ceil)),
    ("trunc", Since(130), OF_FLOAT, Unary(Builder::trunc)),
    ("round", Since(130), OF_FLOAT, Unary(Builder::round_even)),
    ("roundEven", Since(130), OF_FLOAT, Unary(Builder::round_even)),
    ("fract", Since(110), OF_FLOAT, Unary(scalar::fract)),
    ("mod", Since(110), WITH_FLOAT, Binary(scalar::modulo)),
    ("modf", Since(130), "genF(genF out genF)", Whole(scalar::modf)),
    ("min", Since(110), WITH_FLOAT, Binary(Builder::min)),
    ("min", Since(110), WITH_INTEGER, Binary(Builder::min)),
    ("max", Since(110), WITH_FLOAT, Binary(Builder::max)),
    ("max", Since(110), WITH_INTEGER, Binary(Builder::max)),
    ("clamp", Since(110), "genF(genF genF genF); genF(genF float float)", Ternary(scalar::clamp)),
    ("clamp", Since(110), CLAMP_INTEGERS, Ternary(scalar::clamp)),
    ("mix", Since(110), "genF(genF genF genF); genF(genF genF float)", Ternary(scalar::mix)),
    ("mix", Since(130), "genF(genF genF genB)", Ternary(|b, x, y, a| b.select(a, y, x))),
    ("mix", Since(450), SELECT_OTHERS, Ternary(|b, x, y, a| b.select(a, y, x))),
    ("step", Since(110), "genF(genF genF); genF(float genF)", Binary(scalar::step)),
    ("smoothstep", Since(110), "genF(genF genF genF); genF(float float genF)", Ternary(scalar::smoothstep)),
    ("isnan", Since(130), "genB(genF)", Unary(|b, x| b.ne(x, x))),
    ("isinf", Since(130), "genB(genF)", Unary(scalar::is_infinite)),
    ("floatBitsToInt", With(ShaderBitEncoding), "genI(genF)", Unary(|b, x| b.bitcast(x, Type::Int))),
    ("floatBitsToUint", With(ShaderBitEncoding), "genU(genF)", Unary(|b, x| b.bitcast(x, Type::Uint))),
    ("intBitsToFloat", With(ShaderBitEncoding), "genF(genI)", Unary(|b, x| b.bitcast(x, Type::Float))),
    ("uintBitsToFloat", With(ShaderBitEncoding), "genF(genU)", Unary(|b, x| b.bitcast(x, Type::Float))),

    // §8.4, geometry.
    ("length", Since(110), "float(genF)", Whole(|b, v| vec![geometric::length(b, &v[0].values)])),
    ("distance", Since(110), "float(genF genF)", Whole(geometric::distance)),
    ("dot", Since(110), "float(genF genF)", Whole(|b, v| vec![geometric::dot(b, &v[0].values, &v[1].values)])),
    ("cross", Since(110), "vec3(vec3 vec3)", Whole(geometric::cross)),
    ("normalize", Since(110), OF_FLOAT, Whole(geometric::normalize)),
    ("faceforward", Since(110), "genF(genF genF genF)", Whole(geometric::face_forward)),
    ("reflect", Since(110), OF_FLOATS, Whole(geometric::reflect)),
    ("refract", Since(110), "genF(genF genF float)", Whole(geometric::refract)),

    // §8.5, matrices.
    ("matrixCompMult", Since(110), "mat(mat mat)", Binary(Builder::mul)),
    ("outerProduct", Since(120), "mat(vec row)", Whole(geometric::outer_product)),
    ("transpose", Since(120), "transposed(mat)", Whole(|_, m| geometric::transpose(&m[0]))),
    ("determinant", Since(120), "float(square)", Whole(geometric::determinant)),
    ("inverse", Since(140), "square(square)", Whole(geometric::inverse)),

    // §8.6, comparisons of vectors.
    ("lessThan", Since(110), ORDERING, Binary(Builder::lt)),
    ("lessThanEqual", Since(110), ORDERING, Binary(Builder::le)),
    ("greaterThan", Since(110), ORDERING, Binary(|b, x, y| b.lt(y, x))),
    ("greaterThanEqual", Since(110), ORDERING, Binary(|b, x, y| b.le(y, x))),
    ("equal", Since(110), EQUALITY, Binary(Builder::eq)),
    ("notEqual", Since(110), EQUALITY, Binary(Builder::ne)),
    ("any", Since(110), "bool(bvec)", Whole(|b, v| reduce(b, &v[0], Builder::or))),
    ("all", Since(110), "bool(bvec)", Whole(|b, v| reduce(b, &v[0], Builder::and))),
    ("not", Since(110), "bvec(bvec)", Unary(Builder::not)),

    // §8.8, derivatives.
    ("dFdx", InFragments(110), OF_FLOAT, Unary(Builder::ddx)),
    ("dFdy", InFragments(110), OF_FLOAT, Unary(Builder::ddy)),
    ("fwidth", InFragments(110), OF_FLOAT, Unary(scalar::fwidth)),

    // §8.9. Noise is 0, as GLSL 4.40 came to define it.
    ("noise1", Since(110), "float(genF)", Whole(|_, _| vec![Value::float(0.0); 1])),
    ("noise2", Since(110), "vec2(genF)", Whole(|_, _| vec![Value::float(0.0); 2])),
    ("noise3", Since(110), "vec3(genF)", Whole(|_, _| vec![Value::float(0.0); 3])),
    ("noise4", Since(110), "vec4(genF)", Whole(|_, _| vec![Value::float(0.0); 4])),

    // From GLSL 4.
    ("fma", GLSL_4, "genF(genF genF genF)", Ternary(Builder::mul_add)),
    ("ldexp", GLSL_4, "genF(genF genI)", Binary(scalar::ldexp)),
    ("bitfieldExtract", GLSL_4, "genI(genI int int); genU(genU int int)", Ternary(integers::extract)),
    ("bitfieldInsert", GLSL_4, "genI(genI genI int int); genU(genU genU int int)", Quaternary(integers::insert)),
    ("bitfieldReverse", GLSL_4, "genI(genI); genU(genU)", Unary(integers::reverse)),
    ("bitCount", GLSL_4, OF_BITS, Unary(integers::count_ones)),
    ("findLSB", GLSL_4, OF_BITS, Unary(integers::lowest_bit)),
    ("findMSB", GLSL_4, OF_BITS, Unary(integers::highest_bit)),
    ("packUnorm2x16", GLSL_4, "uint(vec2)", Whole(|b, v| integers::pack(b, &v[0], Type::Uint))),
    ("packSnorm2x16", GLSL_4, "uint(vec2)", Whole(|b, v| integers::pack(b, &v[0], Type::Int))),
    ("packUnorm4x8", GLSL_4, "uint(vec4)", Whole(|b, v| integers::pack(b, &v[0], Type::Uint))),
    ("packSnorm4x8", GLSL_4, "uint(vec4)", Whole(|b, v| integers::pack(b, &v[0], Type::Int))),
    ("unpackUnorm2x16", GLSL_4, "vec2(uint)", Whole(|b, v| integers::unpack(b, &v[0], 2, Type::Uint))),
    ("unpackSnorm2x16", GLSL_4, "vec2(uint)", Whole(|b, v| integers::unpack(b, &v[0], 2, Type::Int))),
    ("unpackUnorm4x8", GLSL_4, "vec4(uint)", Whole(|b, v| integers::unpack(b, &v[0], 4, Type::Uint))),
    ("unpackSnorm4x8", GLSL_4, "vec4(uint)", Whole(|b, v| integers::unpack(b, &v[0], 4, Type::Int))),
    ("dFdxFine", InFragments(450), OF_FLOAT, Unary(Builder::ddx)),
    ("dFdyFine", InFragments(450), OF_FLOAT, Unary(Builder::ddy)),
    ("fwidthFine", InFragments(450), OF_FLOAT, Unary(scalar::fwidth)),
    ("dFdxCoarse", InFragments(450), OF_FLOAT, Unary(Builder::ddx)),
    ("dFdyCoarse", InFragments(450), OF_FLOAT, Unary(Builder::ddy)),
    ("fwidthCoarse", InFragments(450), OF_FLOAT, Unary(scalar::fwidth)),
];
