//! Rounding, roots, powers and sines of floats. The polynomials are minimax fits.

use std::f32::consts::{FRAC_1_PI, FRAC_1_SQRT_2, PI};

use super::arithmetic::NAN;
use super::{Builder, Op, Type, Value};

const MANTISSA_BITS: Value = Value::int(23);
/// A sum with this is rounded to a whole number, which is then in the lowest bits.
const ROUNDER: Value = Value::float(12_582_912.0);

impl Builder {
    pub fn floor(&mut self, x: Value) -> Value {
        self.compute(Op::Floor, Type::Float, &[x])
    }

    pub fn ceil(&mut self, x: Value) -> Value {
        self.compute(Op::Ceil, Type::Float, &[x])
    }

    pub fn trunc(&mut self, x: Value) -> Value {
        self.compute(Op::Trunc, Type::Float, &[x])
    }

    pub fn round_even(&mut self, x: Value) -> Value {
        self.compute(Op::RoundEven, Type::Float, &[x])
    }

    pub fn sqrt(&mut self, x: Value) -> Value {
        self.compute(Op::Sqrt, Type::Float, &[x])
    }

    /// Within 2 parts in 10 million, and exact for whole numbers. What would be subnormal is 0.
    pub fn exp2(&mut self, x: Value) -> Value {
        const TERMS: [f32; 6] =
            [1.0, 0.693_151_3, 0.240_164_41, 0.055_800_036, 0.009_016_863, 0.001_867_208_2];
        let x = self.clamp_keeping_nan(x, -127.0, 128.0);
        let whole = self.floor(x);
        let fraction = self.sub(x, whole);
        let exponent = self.convert(whole, Type::Int);
        let biased = self.add(exponent, Value::int(127));
        let scale = self.shl(biased, MANTISSA_BITS).retyped(Type::Float);
        let mantissa = self.polynomial(fraction, &TERMS);
        self.mul(mantissa, scale).rounded()
    }

    /// Within 4 parts in 10 million, and exact for powers of two. A subnormal counts as 0.
    pub fn log2(&mut self, x: Value) -> Value {
        let (logarithm, finite) = (self.log2_of_normal(x), self.lt(x, Value::float(f32::INFINITY)));
        let logarithm = self.select(finite, logarithm, x);
        let tiny = self.lt(x, Value::float(f32::MIN_POSITIVE));
        let logarithm = self.select(tiny, Value::float(f32::NEG_INFINITY), logarithm);
        self.nan_unless_positive_or_zero(x, logarithm)
    }

    /// As on Mesa, 0 to any power is 0, and a negative `x` gives NaN unless `y` is a constant from
    /// 1 to 4.
    pub fn pow(&mut self, x: Value, y: Value) -> Value {
        let exponent = y.constant().map(f32::from_bits);
        let power = match exponent.filter(|y| (1.0..=256.0).contains(y) && y.fract() == 0.0) {
            Some(whole @ ..=4.0) => return self.whole_power(x, whole as u32),
            Some(whole) => self.whole_power(x, whole as u32),
            None => {
                let logarithm = self.log2_of_normal(x);
                let scaled = self.mul(logarithm, y);
                let (power, zero) = (self.exp2(scaled), self.eq(x, Value::float(0.0)));
                self.select(zero, Value::float(0.0), power)
            }
        };
        self.nan_unless_positive_or_zero(x, power)
    }

    /// Within 3e-7 for angles up to 100,000, and never outside -1..=1.
    pub fn sin(&mut self, x: Value) -> Value {
        let rounded = self.mul_add(x, Value::float(FRAC_1_PI), ROUNDER);
        let half_turns = self.sub(rounded, ROUNDER);
        self.reduced_sine(x, half_turns, rounded)
    }

    /// As exact as [`sin`](Self::sin). It is a sine a quarter turn on, because a series of its own
    /// would lose the digits near its zeros that a tangent needs.
    pub fn cos(&mut self, x: Value) -> Value {
        let ahead = self.mul_add(x, Value::float(FRAC_1_PI), Value::float(0.5));
        let rounded = self.add(ahead, ROUNDER);
        let whole = self.sub(rounded, ROUNDER);
        let half_turns = self.sub(whole, Value::float(0.5));
        self.reduced_sine(x, half_turns, rounded)
    }

    /// The sine of `x` less `half_turns`, which is within a quarter turn of 0. It is negated if the
    /// lowest bit of `parity` is set.
    fn reduced_sine(&mut self, x: Value, half_turns: Value, parity: Value) -> Value {
        const TERMS: [f32; 4] = [-0.166_666_6, 0.008_333_062, -1.980_925_1e-4, 2.605_5e-6];
        const REST_OF_PI: f32 = (std::f64::consts::PI - PI as f64) as f32;
        let angle = self.mul_add(half_turns, Value::float(-PI), x);
        let angle = self.mul_add(half_turns, Value::float(-REST_OF_PI), angle);
        let square = self.mul(angle, angle);
        let (series, cube) = (self.polynomial(square, &TERMS), self.mul(square, angle));
        let sine = self.mul_add(series, cube, angle);
        let sign = self.shl(parity.retyped(Type::Uint), Value::int(31));
        let signed = self.xor(sine, sign);
        self.clamp_keeping_nan(signed, -1.0, 1.0)
    }

    /// The result depends on the bits of a NaN, so the caller must replace it for one.
    fn log2_of_normal(&mut self, x: Value) -> Value {
        const TERMS: [f32; 3] = [2.885_390_5, 0.961_587_5, 0.595_811_5];
        // With the mantissa between 1/√2 and √2, the series for atanh converges fast.
        let bits = x.retyped(Type::Int);
        let centred = self.sub(bits, Value::uint(FRAC_1_SQRT_2.to_bits()));
        let exponent = self.shr(centred, MANTISSA_BITS);
        let scale = self.and(centred, Value::int(-1 << 23));
        let mantissa = self.sub(bits, scale).retyped(Type::Float);
        let below = self.sub(mantissa, Value::float(1.0));
        let above = self.add(mantissa, Value::float(1.0));
        let t = self.div(below, above);
        let square = self.mul(t, t);
        let (series, whole) =
            (self.polynomial(square, &TERMS), self.convert(exponent, Type::Float));
        self.mul_add(series, t, whole)
    }

    fn whole_power(&mut self, x: Value, exponent: u32) -> Value {
        let mut power = x;
        for bit in (0..exponent.ilog2()).rev() {
            power = self.mul(power, power);
            if exponent >> bit & 1 == 1 {
                power = self.mul(power, x);
            }
        }
        power
    }

    fn nan_unless_positive_or_zero(&mut self, x: Value, result: Value) -> Value {
        let defined = self.le(Value::float(0.0), x);
        self.select(defined, result, NAN)
    }

    fn clamp_keeping_nan(&mut self, x: Value, low: f32, high: f32) -> Value {
        let x = self.compute(Op::FMax, Type::Float, &[Value::float(low), x]);
        self.compute(Op::FMin, Type::Float, &[Value::float(high), x])
    }

    /// `terms` begins with the constant one.
    fn polynomial(&mut self, x: Value, terms: &[f32]) -> Value {
        let terms = terms.iter().rev().map(|&term| Value::float(term));
        terms.reduce(|sum, term| self.mul_add(sum, x, term)).expect("a polynomial has a term")
    }
}
