//! From a coordinate to the two texels round it, along one axis (§3.8.11 of OpenGL 3.3).
//!
//! A place is kept to a 256th of a texel, as on graphics cards. So a sample that is aimed at a
//! texel's centre gives just that texel, in spite of rounding.

use crate::pipeline::texture::{Filter, Wrap};
use crate::simd::{Column, Floats, Ints, Lanes, Mask};

const FRACTION_BITS: u32 = 8;
const STEPS: i32 = 1 << FRACTION_BITS;

/// How coordinates along one axis become texels.
#[derive(Clone, Copy, Debug)]
pub(super) struct Axis {
    pub wrap: Wrap,
    /// The texels of the base level, without the border.
    pub size: i32,
    /// The texels of border that the image has on each side.
    pub border: i32,
    /// Whether coordinates run from 0 to 1, and not in texels.
    pub normalized: bool,
    /// Whether every level repeats its first texel after its last.
    pub padded: bool,
}

/// The filter of each lane within its level.
#[derive(Clone, Copy)]
pub(super) enum Filters<'a> {
    Shared(Filter),
    /// Nearest where the column is negative, and linear elsewhere.
    Various(&'a Column),
}

/// The two texels that are blended along one axis.
#[derive(Clone, Copy)]
pub(super) struct Span<S: Lanes> {
    /// They are inside the image, and count its border.
    pub texels: [Ints<S>; 2],
    /// Whether each stands in for one that is outside the image.
    pub outside: [Mask<S>; 2],
    /// The first texel before wrapping, with the share of the second as its fraction.
    place: Ints<S>,
}

impl<S: Lanes> Span<S> {
    #[inline(always)]
    pub fn zero(s: S) -> Self {
        let zero = Ints::splat(s, 0);
        Self { texels: [zero; 2], outside: [zero.is_negative(); 2], place: zero }
    }

    /// The first texel, before wrapping.
    #[inline(always)]
    pub fn unwrapped(self) -> Ints<S> {
        self.place >> FRACTION_BITS
    }

    /// The share of the second texel, in 256ths.
    #[inline(always)]
    pub fn steps(self) -> Ints<S> {
        self.place & (STEPS - 1)
    }

    /// The share of the second texel.
    #[inline(always)]
    pub fn weight(self) -> Floats<S> {
        self.steps().to_floats() * (1.0 / STEPS as f32)
    }
}

impl Axis {
    /// The texels of the base level in one unit of the coordinate.
    #[inline(always)]
    pub fn scale(&self) -> f32 {
        if self.normalized { self.size as f32 } else { 1.0 }
    }

    /// A coordinate in texels, brought within the image or, with a border, near it. NaN becomes
    /// the least value.
    #[inline(always)]
    fn fold<S: Lanes>(self, at: Floats<S>, size: Floats<S>, offset: i32) -> Floats<S> {
        let zero = at.like(0.0);
        match self.wrap {
            Wrap::Repeat => {
                let mut texels = (at - at.floor()) * size;
                if offset != 0 {
                    texels = texels + offset as f32;
                    texels = (texels - (texels / size).floor() * size).min(size);
                }
                texels.max(zero)
            }
            Wrap::MirroredRepeat => {
                let at = if offset == 0 { at } else { at + at.like(offset as f32) / size };
                (at - (at * 0.5).round_even() * 2.0).abs().max(zero) * size
            }
            Wrap::Clamp | Wrap::ClampToEdge | Wrap::ClampToBorder => {
                let scale = if self.normalized { size } else { at.like(1.0) };
                let texels = at.mul_add(scale, at.like(offset as f32));
                if self.wrap == Wrap::ClampToBorder {
                    texels.max(at.like(-1.0)).min(size + 1.0)
                } else {
                    texels.max(zero).min(size)
                }
            }
        }
    }

    /// The texel that holds a folded coordinate.
    #[inline(always)]
    fn nearest<S: Lanes>(self, texels: Floats<S>, last: Ints<S>) -> Ints<S> {
        if self.wrap == Wrap::ClampToBorder {
            texels.floor().truncate()
        } else {
            texels.truncate().min(last)
        }
    }

    /// A lane that takes the nearest texel gives the second no share.
    #[inline(always)]
    pub fn span<S: Lanes>(
        self,
        at: Floats<S>,
        size: Ints<S>,
        offset: i32,
        filters: Filters<'_>,
        lane: usize,
    ) -> Span<S> {
        let (texels, last, zero) =
            (self.fold(at, size.to_floats(), offset), size - 1, size.like(0));
        let linear = (texels * STEPS as f32).round() - STEPS / 2;
        let mut place = match filters {
            Filters::Shared(Filter::Linear) => linear,
            Filters::Shared(Filter::Nearest) => self.nearest(texels, last) << FRACTION_BITS,
            Filters::Various(nearest) => linear.or_where(
                nearest.ints(at.level(), lane).is_negative(),
                self.nearest(texels, last) << FRACTION_BITS,
            ),
        };
        let mut outside = [zero.is_negative(); 2];
        let first = place >> FRACTION_BITS;
        let [first, second] = match self.wrap {
            Wrap::Repeat => {
                let first = first.min_unsigned(last);
                if self.padded {
                    [first, first + 1]
                } else {
                    [first, (first + 1).or_where(first.eq(last), zero)]
                }
            }
            // The texel after the last has no share, so whatever lies there will do.
            Wrap::MirroredRepeat | Wrap::ClampToEdge => {
                place = place.max(zero).min(last << FRACTION_BITS);
                [place >> FRACTION_BITS, (place >> FRACTION_BITS) + 1]
            }
            Wrap::Clamp | Wrap::ClampToBorder => {
                let (least, greatest) = (zero - self.border, last + self.border);
                if self.border == 0 {
                    outside = [last.lt_unsigned(first), last.lt_unsigned(first + 1)];
                }
                [first.max(least).min(greatest), (first + 1).max(least).min(greatest)]
            }
        };
        Span { texels: [first + self.border, second + self.border], outside, place }
    }

    /// This axis, if it has no border, with its state as constants that a loop can fold in.
    #[inline(always)]
    pub fn plain(self, wrap: Wrap, padded: bool) -> Self {
        Self { wrap, size: self.size, border: 0, normalized: true, padded }
    }
}
