//! The built-in functions of floats that the IR's builder does not have itself.

use std::f32::consts::{FRAC_2_PI, FRAC_PI_2, LN_2, LOG2_E, PI};

use super::Operand;
use crate::shader::ir::{Builder, Type, Value};

const ZERO: Value = Value::float(0.0);
const HALF: Value = Value::float(0.5);
const ONE: Value = Value::float(1.0);

/// `terms` begins with the constant one.
fn polynomial(b: &mut Builder, x: Value, terms: &[f32]) -> Value {
    terms
        .iter()
        .rev()
        .map(|&term| Value::float(term))
        .reduce(|sum, term| b.mul_add(sum, x, term))
        .unwrap_or(ZERO)
}

/// `from - value` where `x` is negative, and otherwise `value`.
fn reflect_if_negative(b: &mut Builder, x: Value, from: f32, value: Value) -> Value {
    let (negative, reflected) = (b.lt(x, ZERO), b.sub(Value::float(from), value.rounded()));
    b.select(negative, reflected, value)
}

/// Reduces the angle by quarter turns, so that the relative error stays small next to the poles.
pub fn tan(b: &mut Builder, x: Value) -> Value {
    const REST_OF_QUARTER: f32 = (std::f64::consts::FRAC_PI_2 - FRAC_PI_2 as f64) as f32;
    let quarters = b.mul(x, Value::float(FRAC_2_PI));
    let quarters = b.round_even(quarters);
    let angle = b.mul_add(quarters, Value::float(-FRAC_PI_2), x);
    let angle = b.mul_add(quarters, Value::float(-REST_OF_QUARTER), angle);
    // Lambert's continued fraction, cut off at 9.
    let square = b.mul(angle, angle);
    let odd = polynomial(b, square, &[945.0, -105.0, 1.0]);
    let (odd, even) = (b.mul(odd, angle), polynomial(b, square, &[945.0, -420.0, 15.0]));
    let count = b.convert(quarters, Type::Int);
    let parity = b.and(count, Value::int(1));
    let (upright, negated) = (b.eq(parity, Value::int(0)), b.neg(even));
    let (above, below) = (b.select(upright, odd, negated), b.select(upright, even, odd));
    b.div(above, below)
}

/// The arc cosine of the magnitude, by formula 4.4.46 of Abramowitz and Stegun.
fn acos_of_magnitude(b: &mut Builder, x: Value) -> Value {
    const TERMS: [f32; 8] = [
        FRAC_PI_2,
        -0.214_598_8,
        0.088_978_99,
        -0.050_174_303,
        0.030_891_88,
        -0.017_088_126,
        0.006_670_09,
        -0.001_262_491_1,
    ];
    let magnitude = b.abs(x);
    let rest = b.sub(ONE, magnitude);
    let (root, series) = (b.sqrt(rest), polynomial(b, magnitude, &TERMS));
    b.mul(root, series)
}

pub fn asin(b: &mut Builder, x: Value) -> Value {
    let complement = acos_of_magnitude(b, x);
    let angle = b.sub(Value::float(FRAC_PI_2), complement);
    reflect_if_negative(b, x, 0.0, angle)
}

pub fn acos(b: &mut Builder, x: Value) -> Value {
    let angle = acos_of_magnitude(b, x);
    reflect_if_negative(b, x, PI, angle)
}

/// The angle of a point in the first quadrant, by formula 4.4.49 of Abramowitz and Stegun.
fn first_quadrant_angle(b: &mut Builder, y: Value, x: Value) -> Value {
    const TERMS: [f32; 9] = [
        1.0,
        -0.333_331_45,
        0.199_935_51,
        -0.142_089,
        0.106_562_64,
        -0.075_289_64,
        0.042_909_615,
        -0.016_165_737,
        0.002_866_225_7,
    ];
    let steep = b.lt(x, y);
    let (small, large) = (b.select(steep, x, y), b.select(steep, y, x));
    // The bound gives the origin an angle of 0, and `min` gives two infinities a ratio of 1.
    let large = b.max(large, Value::float(f32::MIN_POSITIVE));
    let ratio = b.div(small, large);
    let ratio = b.min(ratio, ONE);
    let square = b.mul(ratio, ratio);
    let series = polynomial(b, square, &TERMS);
    let angle = b.mul(series, ratio);
    let complement = b.sub(Value::float(FRAC_PI_2), angle);
    b.select(steep, complement, angle)
}

pub fn atan(b: &mut Builder, slope: Value) -> Value {
    let magnitude = b.abs(slope);
    let angle = first_quadrant_angle(b, magnitude, ONE);
    reflect_if_negative(b, slope, 0.0, angle)
}

pub fn atan2(b: &mut Builder, y: Value, x: Value) -> Value {
    let (height, width) = (b.abs(y), b.abs(x));
    let angle = first_quadrant_angle(b, height, width);
    let angle = reflect_if_negative(b, x, PI, angle);
    reflect_if_negative(b, y, 0.0, angle)
}

/// Half of what `combine` makes of e to the `x` and its reciprocal: `sinh` or `cosh`.
pub fn hyperbolic(
    b: &mut Builder,
    x: Value,
    combine: fn(&mut Builder, Value, Value) -> Value,
) -> Value {
    let growth = exp(b, x);
    let decay = b.div(ONE, growth);
    let twice = combine(b, growth, decay);
    b.mul(twice, HALF)
}

pub fn tanh(b: &mut Builder, x: Value) -> Value {
    // Beyond 10 the result is 1 to the last bit, and the exponential would overflow to no purpose.
    let x = b.min(x, Value::float(10.0));
    let exponent = b.mul(x, Value::float(2.0 * LOG2_E));
    let growth = b.exp2(exponent);
    let (below, above) = (b.sub(growth, ONE), b.add(growth, ONE));
    b.div(below, above)
}

/// `log(x + sqrt(x * x + addend))`.
pub fn inverse_hyperbolic(b: &mut Builder, x: Value, addend: f32) -> Value {
    let square = b.mul_add(x, x, Value::float(addend));
    let root = b.sqrt(square);
    let sum = b.add(x, root);
    log(b, sum)
}

pub fn asinh(b: &mut Builder, x: Value) -> Value {
    let magnitude = b.abs(x);
    let result = inverse_hyperbolic(b, magnitude, 1.0);
    reflect_if_negative(b, x, 0.0, result)
}

pub fn atanh(b: &mut Builder, x: Value) -> Value {
    let (above, below) = (b.add(ONE, x), b.sub(ONE, x));
    let ratio = b.div(above, below);
    let twice = log(b, ratio);
    b.mul(twice, HALF)
}

pub fn exp(b: &mut Builder, x: Value) -> Value {
    let exponent = b.mul(x, Value::float(LOG2_E));
    b.exp2(exponent)
}

pub fn log(b: &mut Builder, x: Value) -> Value {
    let logarithm = b.log2(x);
    b.mul(logarithm, Value::float(LN_2))
}

pub fn inverse_sqrt(b: &mut Builder, x: Value) -> Value {
    let root = b.sqrt(x);
    b.div(ONE, root)
}

pub fn ldexp(b: &mut Builder, x: Value, exponent: Value) -> Value {
    let exponent = b.convert(exponent, Type::Float);
    let scale = b.exp2(exponent);
    b.mul(x, scale)
}

pub fn sign(b: &mut Builder, x: Value) -> Value {
    let (positive, negative) = (b.lt(ZERO, x), b.lt(x, ZERO));
    let otherwise = b.select(negative, Value::float(-1.0), ZERO);
    b.select(positive, ONE, otherwise)
}

pub fn fract(b: &mut Builder, x: Value) -> Value {
    // Were a product fused here, the fraction could come out just below zero.
    let whole = b.floor(x);
    b.sub(x.rounded(), whole)
}

pub fn modulo(b: &mut Builder, x: Value, y: Value) -> Value {
    let quotient = b.div(x, y);
    let whole = b.floor(quotient);
    let taken = b.mul(whole, y);
    b.sub(x.rounded(), taken.rounded())
}

/// The fractions, and then the whole parts.
pub fn modf(b: &mut Builder, operands: &[Operand]) -> Vec<Value> {
    let values = &operands[0].values;
    let wholes: Vec<_> = values.iter().map(|&x| b.trunc(x)).collect();
    values
        .iter()
        .zip(&wholes)
        .map(|(x, &whole)| b.sub(x.rounded(), whole))
        .chain(wholes.iter().copied())
        .collect()
}

pub fn clamp(b: &mut Builder, x: Value, low: Value, high: Value) -> Value {
    let x = b.max(x, low);
    b.min(x, high)
}

/// This form is exact at both ends, and costs no more than `x + a * (y - x)` when `a` is shared.
pub fn mix(b: &mut Builder, x: Value, y: Value, a: Value) -> Value {
    let rest = b.sub(ONE, a.rounded());
    let first = b.mul(x, rest);
    b.mul_add(y, a, first)
}

pub fn step(b: &mut Builder, edge: Value, x: Value) -> Value {
    let reached = b.le(edge, x);
    b.convert(reached, Type::Float)
}

pub fn smoothstep(b: &mut Builder, low: Value, high: Value, x: Value) -> Value {
    let (along, span) = (b.sub(x.rounded(), low.rounded()), b.sub(high.rounded(), low.rounded()));
    let t = b.div(along, span);
    let t = clamp(b, t, ZERO, ONE);
    let (square, rest) = (b.mul(t, t), b.mul_add(t, Value::float(-2.0), Value::float(3.0)));
    b.mul(square, rest)
}

pub fn is_infinite(b: &mut Builder, x: Value) -> Value {
    let magnitude = b.abs(x);
    b.eq(magnitude, Value::float(f32::INFINITY))
}

pub fn fwidth(b: &mut Builder, x: Value) -> Value {
    let (across, up) = (b.ddx(x), b.ddy(x));
    let (across, up) = (b.abs(across), b.abs(up));
    b.add(across, up)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The largest error of a function over a range.
    fn error(ours: fn(&mut Builder, Value) -> Value, exact: fn(f64) -> f64, bound: f32) -> f64 {
        let error_at = |x: f32| {
            let bits = ours(&mut Builder::default(), Value::float(x)).constant().unwrap();
            (f64::from(f32::from_bits(bits)) - exact(x.into())).abs()
        };
        (-2000..=2000)
            .map(|step| error_at(step as f32 / 2000.0 * bound))
            .max_by(f64::total_cmp)
            .unwrap()
    }

    #[test]
    fn functions_are_within_a_millionth() {
        assert!(error(tan, f64::tan, 1.2) < 1e-6);
        assert!(error(tan, f64::tan, 1.57) < 1e-6 * 1.57f64.tan());
        assert!(error(asin, f64::asin, 1.0) < 1e-6);
        assert!(error(acos, f64::acos, 1.0) < 1e-6);
        assert!(error(atan, f64::atan, 50.0) < 1e-6);
        assert!(error(|b, y| atan2(b, y, Value::float(-2.0)), |y| y.atan2(-2.0), 50.0) < 1e-6);
        assert!(error(tanh, f64::tanh, 200.0) < 1e-6);
        assert!(error(asinh, f64::asinh, 10.0) < 1e-6);
        assert!(error(atanh, f64::atanh, 0.9) < 1e-6);
    }
}
