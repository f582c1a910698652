//! Powers, logarithms and three-vectors, from operations that every level rounds alike.

use std::f32::consts::{FRAC_1_SQRT_2, FRAC_PI_2, LN_2, LOG2_E, PI};
use std::ops::{Add, Mul, Neg, Sub};

use super::{Floats, Lanes, Mask};

const MANTISSA_BITS: u32 = 23;

impl<S: Lanes> Floats<S> {
    /// The logarithm of a positive number, to within 2e-6.
    #[inline(always)]
    pub fn log2(self) -> Self {
        // With the mantissa between 1/√2 and √2, three terms of the series for atanh are enough.
        let exponent = (self.to_bits() - FRAC_1_SQRT_2.to_bits() as i32) >> MANTISSA_BITS;
        let mantissa = (self.to_bits() - (exponent << MANTISSA_BITS)).as_floats();
        let t = (mantissa - 1.0) / (mantissa + 1.0);
        let series = ((t * t * (0.4 * LOG2_E) + 2.0 / 3.0 * LOG2_E) * (t * t) + 2.0 * LOG2_E) * t;
        exponent.to_floats() + series
    }

    /// The logarithm of a positive number, to within 0.01, and exact for powers of two.
    #[inline(always)]
    pub fn rough_log2(self) -> Self {
        let scale = 1.0 / (1 << MANTISSA_BITS) as f32;
        let linear = (self.to_bits() - 1.0_f32.to_bits() as i32).to_floats() * scale;
        let fraction = linear - linear.floor();
        linear + fraction * (self.like(0.3466) - fraction * 0.3466)
    }

    /// Two to this power, to within 1 part in 20,000. The result stays clear of subnormal numbers,
    /// even once multiplied by a colour, since some processors are very slow at them.
    #[inline(always)]
    pub fn exp2(self) -> Self {
        let power = self.clamp(-60.0, 60.0);
        let whole = power.round();
        let x = (power - whole.to_floats()) * LN_2;
        let series = (((x * (1.0 / 24.0) + 1.0 / 6.0) * x + 0.5) * x + 1.0) * x + 1.0;
        (series.to_bits() + (whole << MANTISSA_BITS)).as_floats()
    }

    /// The angle of the point (`x`, `self`), to within 1e-5.
    #[inline(always)]
    pub fn atan2(self, x: Self) -> Self {
        // Abramowitz and Stegun, 4.4.47.
        const TERMS: [f32; 5] = [0.020_835_1, -0.085_133, 0.180_141, -0.330_299_5, 0.999_866];
        let (across, up, zero) = (x.abs(), self.abs(), self.like(0.0));
        let ratio = across.min(up) / across.max(up).max(self.like(f32::MIN_POSITIVE));
        let mut series = zero;
        for term in TERMS {
            series = series * (ratio * ratio) + term;
        }
        let angle = series * ratio;
        let angle = angle.or_where(across.lt(up), -angle + FRAC_PI_2);
        let angle = angle.or_where(x.lt(zero), -angle + PI);
        angle.or_where(self.lt(zero), -angle)
    }

    /// `max(self, 0)` to the power `exponent`, where 0 to the power 0 is 1.
    #[inline(always)]
    pub fn pow(self, exponent: f32) -> Self {
        (self.log2_of_positive() * exponent).exp2()
    }

    /// The first half of `pow`: what is not positive counts as the least number that is.
    #[inline(always)]
    pub fn log2_of_positive(self) -> Self {
        self.max(self.like(f32::MIN_POSITIVE)).log2()
    }
}

/// The dot product of each lane's four-vector with one that they share.
#[inline(always)]
pub(crate) fn dot4<S: Lanes>(a: &[Floats<S>; 4], b: [f32; 4]) -> Floats<S> {
    (a[0] * b[0] + a[1] * b[1]) + (a[2] * b[2] + a[3] * b[3])
}

/// A three-vector in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Vec3s<S: Lanes>(pub [Floats<S>; 3]);

impl<S: Lanes> Vec3s<S> {
    /// The first three of `values`, in every lane.
    #[inline(always)]
    pub fn splat(s: S, values: &[f32]) -> Self {
        Self([
            Floats::splat(s, values[0]),
            Floats::splat(s, values[1]),
            Floats::splat(s, values[2]),
        ])
    }

    #[inline(always)]
    pub fn xyz([x, y, z, _]: [Floats<S>; 4]) -> Self {
        Self([x, y, z])
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> Floats<S> {
        let [x, y, z] = (self * other).0;
        x + y + z
    }

    #[inline(always)]
    pub fn cross(self, Self([x, y, z]): Self) -> Self {
        let [a, b, c] = self.0;
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    /// `other` where `mask` is set, and `self` elsewhere.
    #[inline(always)]
    pub fn or_where(self, mask: Mask<S>, Self([x, y, z]): Self) -> Self {
        Self([
            self.0[0].or_where(mask, x),
            self.0[1].or_where(mask, y),
            self.0[2].or_where(mask, z),
        ])
    }

    /// The greatest magnitude among its components.
    #[inline(always)]
    pub fn largest(self) -> Floats<S> {
        self.0[0].abs().max(self.0[1].abs()).max(self.0[2].abs())
    }

    /// A zero vector stays zero.
    #[inline(always)]
    pub fn normalize(self) -> Self {
        let square = self.dot(self);
        self * square.max(square.like(f32::MIN_POSITIVE)).sqrt().recip()
    }
}

macro_rules! componentwise {
    ($($trait:ident::$method:ident),*) => {$(
        impl<S: Lanes> $trait for Vec3s<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, Self([x, y, z]): Self) -> Self {
                Self([self.0[0].$method(x), self.0[1].$method(y), self.0[2].$method(z)])
            }
        }
    )*};
}

componentwise!(Add::add, Sub::sub, Mul::mul);

impl<S: Lanes> Mul<Floats<S>> for Vec3s<S> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: Floats<S>) -> Self {
        self * Self([factor; 3])
    }
}

impl<S: Lanes> Neg for Vec3s<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self([-self.0[0], -self.0[1], -self.0[2]])
    }
}
