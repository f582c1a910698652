//! What the builder composes, against `f64` and Rust's integers. The property tests show that
//! folding gives what running does.

use std::f32::consts::PI;

use super::generator::Random;
use crate::shader::ir::{Builder, Type, Value};

type Unary = fn(&mut Builder, Value) -> Value;

fn bits(value: Value) -> u32 {
    value.constant().expect("it has been folded")
}

fn apply(function: Unary, x: f32) -> f32 {
    f32::from_bits(bits(function(&mut Builder::default(), Value::float(x))))
}

fn assert_close(
    function: Unary,
    exact: fn(f64) -> f64,
    [low, high]: [f32; 2],
    error: fn(f64) -> f64,
) {
    for step in 0..=20_000 {
        let x = low + (high - low) * (step as f32 / 20_000.0);
        let (found, expected) = (f64::from(apply(function, x)), exact(x.into()));
        assert!(
            (found - expected).abs() <= error(expected.abs()),
            "{found}, not {expected}, at {x}"
        );
    }
}

#[test]
fn elementary_functions_are_as_close_as_stated() {
    assert_close(Builder::exp2, f64::exp2, [-126.0, 127.9], |y| 2e-7 * y);
    for range in [[1e-30, 1e-28], [0.01, 4.0], [4.0, 1e30]] {
        assert_close(Builder::log2, f64::log2, range, |y| 4e-7 * y);
    }
    for range in [[-7.0, 7.0], [-1e5, 1e5]] {
        assert_close(Builder::sin, f64::sin, range, |_| 3e-7);
        assert_close(Builder::cos, f64::cos, range, |_| 3e-7);
    }
}

#[test]
fn sines_and_cosines_keep_their_digits_near_their_zeros() {
    assert_close(Builder::sin, f64::sin, [3.1, 3.2], |y| 3e-7 * y);
    assert_close(Builder::cos, f64::cos, [1.5, 1.6], |y| 3e-7 * y);
}

#[test]
fn elementary_functions_have_their_exact_and_special_values() {
    const INFINITY: f32 = f32::INFINITY;
    for power in -126..128 {
        assert_eq!(apply(Builder::exp2, power as f32), 2_f32.powi(power));
        assert_eq!(apply(Builder::log2, 2_f32.powi(power)), power as f32);
    }
    assert_eq!([-INFINITY, 128.0].map(|x| apply(Builder::exp2, x)), [0.0, INFINITY]);
    assert_eq!([0.0, INFINITY].map(|x| apply(Builder::log2, x)), [-INFINITY, INFINITY]);
    assert_eq!([apply(Builder::sin, 0.0), apply(Builder::cos, 0.0)], [0.0, 1.0]);
    assert_eq!([apply(Builder::sin, PI / 2.0), apply(Builder::cos, PI)], [1.0, -1.0]);
    assert!(apply(Builder::sin, 1e12).abs() <= 1.0 && apply(Builder::log2, -1.0).is_nan());
    for function in [Builder::exp2, Builder::log2, Builder::sin, Builder::cos] {
        assert!(apply(function, f32::NAN).is_nan());
    }
    let pow = |x, y| f32::from_bits(bits(Builder::default().pow(Value::float(x), Value::float(y))));
    assert_eq!(
        [pow(0.0, 0.0), pow(-3.0, 2.0), pow(2.0, 11.0), pow(4.0, 0.5)],
        [0.0, 9.0, 2048.0, 2.0]
    );
    assert!(pow(-3.0, 32.0).is_nan() && pow(-3.0, 0.5).is_nan());
}

#[test]
fn integers_divide_and_convert_exactly() {
    let (mut random, mut b) = (Random(1), Builder::default());
    for round in 0..200_000 {
        let mut number = || {
            if round % 4 == 0 {
                random.bits(Type::Int)
            } else {
                random.word() >> (random.word() % 32)
            }
        };
        let (x, y) = (number(), number());
        let (u, v) = (Value::uint(x), Value::uint(y));
        let expected = [x.checked_div(y), x.checked_rem(y)].map(|result| result.unwrap_or(!0));
        assert_eq!([b.div(u, v), b.rem(u, v)].map(bits), expected, "{x} by {y}");
        let float = b.convert(u, Type::Float);
        assert_eq!(bits(float), (x as f32).to_bits());
        if x as f32 != u32::MAX as f32 {
            assert_eq!(bits(b.convert(float, Type::Uint)), x as f32 as u32);
        }

        let (x, y) = (x.wrapping_neg() as i32, y as i32);
        let (i, j) = (Value::int(x), Value::int(y));
        let expected = if y == 0 { [-1; 2] } else { [x.wrapping_div(y), x.wrapping_rem(y)] };
        assert_eq!([b.div(i, j), b.rem(i, j)].map(|result| bits(result) as i32), expected);
    }
}

#[test]
fn a_sum_is_fused_with_one_product_only() {
    let (mut b, x) = (Builder::default(), 1.0 + f32::EPSILON);
    let square = b.mul(Value::float(x), Value::float(x));
    assert_eq!(bits(b.sub(square, Value::float(x * x))), (f32::EPSILON * f32::EPSILON).to_bits());
    assert_eq!(bits(b.sub(square, square)), 0);
}

#[test]
fn min_and_max_prefer_a_number_to_nan() {
    let (mut b, nan, one) = (Builder::default(), Value::float(f32::NAN), Value::float(1.0));
    assert_eq!([b.min(nan, one), b.min(one, nan), b.max(nan, one), b.max(one, nan)], [one; 4]);
}
