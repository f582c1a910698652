//! The 15-bit fractions that the fixed pipeline computes colours in.

use std::ops::{Add, Mul, Sub};

use fearless_simd::prelude::*;

use super::vector::operators;
use super::{Floats, Ints, Lanes};

/// Two signed 15-bit fractions in each lane. Sums saturate, and `*` is the product of fractions.
#[derive(Clone, Copy)]
pub(crate) struct Fixed<S: Lanes>(S::i16s);

operators!(Fixed or i16: |a, b|
    Add::add => a.saturating_add(b), Sub::sub => a.saturating_sub(b),
    Mul::mul => a.token().mul_fixed(a, b),
);

impl<S: Lanes> Ints<S> {
    #[inline(always)]
    pub fn as_fixed(self) -> Fixed<S> {
        Fixed(self.0.bitcast())
    }
}

impl<S: Lanes> Fixed<S> {
    /// The largest fraction, which stands for 1.
    pub const ONE: i16 = i16::MAX;

    #[inline(always)]
    pub fn splat(s: S, value: i16) -> Self {
        Self(S::i16s::splat(s, value))
    }

    /// The low half of each lane, in both halves.
    #[inline(always)]
    pub fn from_low(halves: Ints<S>) -> Self {
        halves.shuffle_bytes([0, 1, 0, 1]).as_fixed()
    }

    /// A number clamped to 0..=1, in both halves.
    #[inline(always)]
    pub fn from_floats(values: Floats<S>) -> Self {
        Self::from_low((values * 32768.0).clamp(0.0, 32767.0).round())
    }

    /// Bytes `low` and `high` of each lane, as fractions of 255.
    #[inline(always)]
    pub fn from_bytes(lanes: Ints<S>, low: u8, high: u8) -> Self {
        let doubled: S::u16s = lanes.shuffle_bytes([low, low, high, high]).0.bitcast();
        Self((doubled >> 1).bitcast())
    }

    #[inline(always)]
    pub fn as_ints(self) -> Ints<S> {
        Ints(self.0.bitcast())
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
    pub fn at_least_zero(self) -> Self {
        self.max(Self::splat(self.0.token(), 0))
    }

    /// `1 - self`, for a fraction that is not negative.
    #[inline(always)]
    pub fn complement(self) -> Self {
        Self(self.0 ^ Self::ONE)
    }

    /// From `self` at 0 to `other` at 1, for fractions that are not negative.
    #[inline(always)]
    pub fn lerp(self, other: Self, t: Self) -> Self {
        Self(self.0 + (Self(other.0 - self.0) * t).0)
    }
}
