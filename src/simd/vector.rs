//! The vector types and their arithmetic.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Neg, Not, Shl, Shr, Sub};

use fearless_simd::prelude::*;

use super::Lanes;
use crate::gl::CompareFunc;

/// An `f32` in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Floats<S: Lanes>(pub(super) S::f32s);

/// An `i32` in each lane. Arithmetic wraps.
#[derive(Clone, Copy)]
pub(crate) struct Ints<S: Lanes>(pub(super) S::i32s);

/// A truth value in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Mask<S: Lanes>(S::mask32s);

/// Implements operators between two vectors and, where a scalar type is named, with a scalar.
macro_rules! operators {
    ($type:ident $(or $scalar:ty)?: |$a:ident, $b:ident|) => {};
    ($type:ident $(or $scalar:ty)?: |$a:ident, $b:ident| $trait:ident::$method:ident => $body:expr, $($rest:tt)*) => {
        impl<S: Lanes> $trait for $type<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($body)
            }
        }

        $(impl<S: Lanes> $trait<$scalar> for $type<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: $scalar) -> Self {
                self.$method(Self::splat(self.0.token(), other))
            }
        })?

        operators!($type $(or $scalar)?: |$a, $b| $($rest)*);
    };
}

pub(super) use operators;

operators!(Floats or f32: |a, b|
    Add::add => a + b, Sub::sub => a - b, Mul::mul => a * b, Div::div => a / b,
);
operators!(Ints or i32: |a, b|
    Add::add => a + b, Sub::sub => a - b, Mul::mul => a * b,
    BitAnd::bitand => a & b, BitOr::bitor => a | b, BitXor::bitxor => a ^ b,
);
operators!(Mask: |a, b| BitAnd::bitand => a & b, BitOr::bitor => a | b,);

/// What `Floats` and `Ints` have in common.
macro_rules! numbers {
    ($type:ident, $vector:ident, $scalar:ty) => {
        impl<S: Lanes> $type<S> {
            #[inline(always)]
            pub fn splat(s: S, value: $scalar) -> Self {
                Self(S::$vector::splat(s, value))
            }

            /// Loads the first `S::N` values.
            #[inline(always)]
            pub fn load(s: S, values: &[$scalar]) -> Self {
                Self(S::$vector::from_slice(s, &values[..S::N]))
            }

            #[inline(always)]
            pub fn lanes(&self) -> &[$scalar] {
                self.0.as_slice()
            }

            #[inline(always)]
            pub fn level(self) -> S {
                self.0.token()
            }

            /// `value` in every lane of a vector like this one.
            #[inline(always)]
            pub fn like(self, value: $scalar) -> Self {
                Self::splat(self.level(), value)
            }

            #[inline(always)]
            pub fn lt(self, other: Self) -> Mask<S> {
                Mask(self.0.simd_lt(other.0))
            }

            #[inline(always)]
            pub fn eq(self, other: Self) -> Mask<S> {
                Mask(self.0.simd_eq(other.0))
            }

            /// `other` where `mask` is set, and `self` elsewhere.
            #[inline(always)]
            pub fn or_where(self, mask: Mask<S>, other: Self) -> Self {
                Self(mask.0.select(other.0, self.0))
            }
        }
    };
}

numbers!(Floats, f32s, f32);
numbers!(Ints, i32s, i32);

impl<S: Lanes> Floats<S> {
    /// NaN becomes `low`.
    #[inline(always)]
    pub fn clamp(self, low: f32, high: f32) -> Self {
        self.max(self.like(low)).min(self.like(high))
    }

    /// `other` if either is NaN.
    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(Lanes::min(self.level(), self.0, other.0))
    }

    /// `other` if either is NaN.
    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(Lanes::max(self.level(), self.0, other.0))
    }

    #[inline(always)]
    pub fn le(self, other: Self) -> Mask<S> {
        Mask(self.0.simd_le(other.0))
    }

    #[inline(always)]
    pub fn is_positive(self) -> Mask<S> {
        self.like(0.0).lt(self)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    #[inline(always)]
    pub fn floor(self) -> Self {
        Self(self.0.floor())
    }

    #[inline(always)]
    pub fn ceil(self) -> Self {
        -(-self).floor()
    }

    /// The whole number next towards zero.
    #[inline(always)]
    pub fn trunc(self) -> Self {
        Self(self.0.trunc())
    }

    /// The nearest whole number, or the even one of two.
    #[inline(always)]
    pub fn round_even(self) -> Self {
        Self(self.0.round_ties_even())
    }

    /// `self * factor + addend`, rounded once. It is slow at the levels that have no instruction.
    #[inline(always)]
    pub fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(self.0.mul_add_precise(factor.0, addend.0))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(self.0.sqrt())
    }

    #[inline(always)]
    pub fn recip(self) -> Self {
        self.like(1.0) / self
    }

    /// What does not fit becomes `i32::MIN`.
    #[inline(always)]
    pub fn truncate(self) -> Ints<S> {
        Ints(self.level().truncate(self.0))
    }

    /// What does not fit becomes `i32::MIN`.
    #[inline(always)]
    pub fn round(self) -> Ints<S> {
        Ints(self.level().round(self.0))
    }

    #[inline(always)]
    pub fn to_bits(self) -> Ints<S> {
        Ints(self.0.bitcast())
    }
}

impl<S: Lanes> Neg for Floats<S> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<S: Lanes> Ints<S> {
    /// 0, 1, 2 and so on.
    #[inline(always)]
    pub fn lane_numbers(s: S) -> Self {
        Self::load(s, &[0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }

    #[inline(always)]
    fn unsigned(self) -> S::u32s {
        self.0.bitcast()
    }

    #[inline(always)]
    pub fn min_unsigned(self, other: Self) -> Self {
        Self(self.unsigned().min(other.unsigned()).bitcast())
    }

    #[inline(always)]
    pub fn max_unsigned(self, other: Self) -> Self {
        Self(self.unsigned().max(other.unsigned()).bitcast())
    }

    #[inline(always)]
    pub fn lt_unsigned(self, other: Self) -> Mask<S> {
        Mask(self.unsigned().simd_lt(other.unsigned()))
    }

    /// Shifts right, and zeros in.
    #[inline(always)]
    pub fn shr_unsigned(self, bits: u32) -> Self {
        Self((self.unsigned() >> bits).bitcast())
    }

    /// Shifts each lane left by its own count, modulo 32.
    #[inline(always)]
    pub fn shl_each(self, bits: Self) -> Self {
        Self(self.0 << (bits & 31).0)
    }

    /// Shifts each lane right by its own count, modulo 32, and keeps the sign.
    #[inline(always)]
    pub fn shr_each(self, bits: Self) -> Self {
        Self(self.0 >> (bits & 31).0)
    }

    /// Shifts each lane right by its own count, modulo 32, and zeros in.
    #[inline(always)]
    pub fn shr_unsigned_each(self, bits: Self) -> Self {
        Self((self.unsigned() >> (bits & 31).unsigned()).bitcast())
    }

    /// The bits that any lane has.
    #[inline(always)]
    pub fn union(self) -> i32 {
        self.lanes().iter().fold(0, |bits, lane| bits | lane)
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        self.max(self.like(0) - self)
    }

    #[inline(always)]
    pub fn dot_halves(self, other: Self) -> Self {
        Self(self.level().dot_halves(self.0, other.0))
    }

    #[inline(always)]
    pub fn is_negative(self) -> Mask<S> {
        self.lt(self.like(0))
    }

    /// The lanes where `self function other` holds.
    #[inline(always)]
    pub fn compare(self, function: CompareFunc, other: Self) -> Mask<S> {
        match function {
            CompareFunc::Never => self.lt(self),
            CompareFunc::Less => self.lt(other),
            CompareFunc::Equal => self.eq(other),
            CompareFunc::LessEqual => !other.lt(self),
            CompareFunc::Greater => other.lt(self),
            CompareFunc::NotEqual => !self.eq(other),
            CompareFunc::GreaterEqual => !self.lt(other),
            CompareFunc::Always => self.eq(self),
        }
    }

    #[inline(always)]
    pub fn to_floats(self) -> Floats<S> {
        Floats(S::f32s::float_from(self.0))
    }

    #[inline(always)]
    pub fn as_floats(self) -> Floats<S> {
        Floats(self.0.bitcast())
    }

    /// Two to this power, which is from 0 to 30.
    #[inline(always)]
    pub fn power_of_two(self) -> Self {
        // That is a float with nothing but an exponent.
        ((self + 127) << 23).as_floats().truncate()
    }
}

impl<S: Lanes> Not for Ints<S> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        self ^ -1
    }
}

impl<S: Lanes> Shl<u32> for Ints<S> {
    type Output = Self;

    #[inline(always)]
    fn shl(self, bits: u32) -> Self {
        Self(self.0 << bits)
    }
}

/// The shift keeps the sign.
impl<S: Lanes> Shr<u32> for Ints<S> {
    type Output = Self;

    #[inline(always)]
    fn shr(self, bits: u32) -> Self {
        Self(self.0 >> bits)
    }
}

impl<S: Lanes> Mask<S> {
    /// Lane `i` is set if bit `i` is.
    #[inline(always)]
    pub fn from_bits(s: S, bits: u32) -> Self {
        Self(S::mask32s::from_bitmask(s, bits.into()))
    }

    #[inline(always)]
    pub fn bits(self) -> u32 {
        self.0.to_bitmask() as u32
    }

    /// -1 where this is set, and 0 elsewhere.
    #[inline(always)]
    pub fn to_ints(self) -> Ints<S> {
        Ints(self.0.to_vector())
    }
}

impl<S: Lanes> Not for Mask<S> {
    type Output = Self;

    #[inline(always)]
    fn not(self) -> Self {
        Self(!self.0)
    }
}
