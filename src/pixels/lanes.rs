//! Colours as the fragment stages hold them: 15-bit fractions, two to a lane.
//!
//! Red shares a lane with blue and green with alpha, which is how they fall when a stored pixel's
//! even and odd bytes are separated. Nothing ever moves between lanes, and 15 bits leave room for
//! a chain of stages, with one rounding to 8 bits at the end.

use std::ops::{Add, Mul, Sub};

use super::{FIXED_ROUNDING, to_fixed};
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask};

/// One colour in the layout of [`Colors`]: red and blue, then green and alpha.
pub(crate) type FixedColor = [u32; 2];

pub(crate) fn to_fixed_color(color: [f32; 4]) -> FixedColor {
    let [r, g, b, a] = color.map(|component| to_fixed(component) as u32);
    [r | b << 16, g | a << 16]
}

/// A colour in each lane.
#[derive(Clone, Copy)]
pub(crate) struct Colors<S: Lanes> {
    pub rb: Fixed<S>,
    pub ga: Fixed<S>,
}

impl<S: Lanes> Colors<S> {
    #[inline(always)]
    pub fn splat(s: S, color: FixedColor) -> Self {
        Self::splat_from(s, &color)
    }

    /// `splat`, straight from memory. A colour that is passed by value takes a detour.
    #[inline(always)]
    pub fn splat_from(s: S, [rb, ga]: &FixedColor) -> Self {
        Self {
            rb: Ints::splat(s, *rb as i32).as_fixed(),
            ga: Ints::splat(s, *ga as i32).as_fixed(),
        }
    }

    /// The same value in all four components.
    #[inline(always)]
    pub fn uniform(value: Fixed<S>) -> Self {
        Self { rb: value, ga: value }
    }

    #[inline(always)]
    pub fn unpack(pixels: Ints<S>) -> Self {
        Self { rb: Fixed::from_bytes(pixels, 0, 2), ga: Fixed::from_bytes(pixels, 1, 3) }
    }

    /// The stored form of colours with no negative component.
    #[inline(always)]
    pub fn pack(self) -> Ints<S> {
        (self.rb * 255).as_ints() | (self.ga * 255).as_ints() << 8
    }

    /// Clamps, and rounds as `to_fixed` does.
    #[inline(always)]
    pub fn from_floats([r, g, b, a]: [Floats<S>; 4]) -> Self {
        #[inline(always)]
        fn fixed<S: Lanes>(component: Floats<S>) -> Ints<S> {
            (component * 32768.0 + FIXED_ROUNDING).clamp(0.0, 32767.0).truncate()
        }
        Self {
            rb: (fixed(r) | fixed(b) << 16).as_fixed(),
            ga: (fixed(g) | fixed(a) << 16).as_fixed(),
        }
    }

    #[inline(always)]
    pub fn to_floats(self) -> [Floats<S>; 4] {
        let (rb, ga, scale) = (self.rb.as_ints(), self.ga.as_ints(), 1.0 / 32767.0);
        [
            (rb & 0xFFFF).to_floats() * scale,
            (ga & 0xFFFF).to_floats() * scale,
            (rb >> 16).to_floats() * scale,
            (ga >> 16).to_floats() * scale,
        ]
    }

    /// The alpha, in both halves of each lane.
    #[inline(always)]
    pub fn alpha(self) -> Fixed<S> {
        self.ga.as_ints().shuffle_bytes([2, 3, 2, 3]).as_fixed()
    }

    /// This colour with the alpha of `other`.
    #[inline(always)]
    pub fn with_alpha_of(self, other: Self) -> Self {
        let ga = self.ga.as_ints() & 0xFFFF | other.ga.as_ints() & !0xFFFF;
        Self { rb: self.rb, ga: ga.as_fixed() }
    }

    #[inline(always)]
    pub fn complement(self) -> Self {
        Self { rb: self.rb.complement(), ga: self.ga.complement() }
    }

    #[inline(always)]
    pub fn at_least_zero(self) -> Self {
        Self { rb: self.rb.at_least_zero(), ga: self.ga.at_least_zero() }
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self { rb: self.rb.min(other.rb), ga: self.ga.min(other.ga) }
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self { rb: self.rb.max(other.rb), ga: self.ga.max(other.ga) }
    }

    /// From `self` where `t` is 0 to `other` where it is 1.
    #[inline(always)]
    pub fn lerp(self, other: Self, t: Fixed<S>) -> Self {
        Self { rb: self.rb.lerp(other.rb, t), ga: self.ga.lerp(other.ga, t) }
    }

    /// `other` where `mask` is set, and `self` elsewhere.
    #[inline(always)]
    pub fn or_where(self, mask: Mask<S>, other: Self) -> Self {
        Self {
            rb: self.rb.as_ints().or_where(mask, other.rb.as_ints()).as_fixed(),
            ga: self.ga.as_ints().or_where(mask, other.ga.as_ints()).as_fixed(),
        }
    }
}

macro_rules! componentwise {
    ($($trait:ident::$method:ident),*) => {$(
        impl<S: Lanes> $trait for Colors<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self { rb: self.rb.$method(other.rb), ga: self.ga.$method(other.ga) }
            }
        }
    )*};
}

componentwise!(Add::add, Sub::sub, Mul::mul);
