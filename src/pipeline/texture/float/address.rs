//! From coordinates to the four texels round them, and their weights (§3.8.11 of OpenGL 3.3).
//!
//! A place is kept to a 256th of a texel, as on graphics cards. So a sample that is aimed at a
//! texel's centre gives just that texel, and when a whole wave is, its neighbours are not read.

use super::plan::Axis;
use super::read::{Filters, Read};
use crate::pipeline::texture::cube::CubeTexel;
use crate::pipeline::texture::{Filter, Wrap};
use crate::simd::texels::Vectors;
use crate::simd::{Column, Floats, Ints, Lanes, Mask, outlined};

const FRACTION_BITS: u32 = 8;
const STEPS: i32 = 1 << FRACTION_BITS;

/// The bit of a corner's number that is set for the second column.
pub(super) const RIGHT: usize = 1;
/// The bit of a corner's number that is set for the second row.
pub(super) const UPPER: usize = 2;

/// Where each lane's texels are.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub(super) struct Addresses {
    /// The first word of the texel at each corner.
    pub indices: [Column; 4],
    /// The shares of the second column and of the second row.
    pub weights: [Column; 2],
    /// A bit for each corner that has no texel: it is in the border, or beyond a cube's corner.
    pub outside: Column,
    /// The i and j of the first corner, before wrapping. Only a seamless cube keeps them.
    unwrapped: [Column; 2],
}

/// What holds for the addresses of a whole wave.
#[derive(Clone, Copy)]
pub(super) struct Reach<S: Lanes> {
    /// `RIGHT` and `UPPER`, if any lane gives such corners a share.
    pub corners: usize,
    /// The vectors where a right texel does not always follow the left one in memory.
    pub split: Vectors<S>,
    /// The vectors where `Addresses::outside` has any bit. It means nothing in the others.
    pub outside: Vectors<S>,
}

/// The two texels that are blended along one axis.
#[derive(Clone, Copy)]
struct Span<S: Lanes> {
    /// They are inside the image, and count its border.
    texels: [Ints<S>; 2],
    /// Whether each stands in for one that is outside the image.
    outside: [Mask<S>; 2],
    /// The first texel before wrapping, with the share of the second as its fraction.
    place: Ints<S>,
}

impl<S: Lanes> Span<S> {
    #[inline(always)]
    fn zero(s: S) -> Self {
        let zero = Ints::splat(s, 0);
        Self { texels: [zero; 2], outside: [zero.is_negative(); 2], place: zero }
    }

    #[inline(always)]
    fn weight(self) -> Floats<S> {
        (self.place & (STEPS - 1)).to_floats() * (1.0 / STEPS as f32)
    }
}

impl Axis {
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
    fn span<S: Lanes>(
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
    fn plain(self, wrap: Wrap, padded: bool) -> Self {
        Self { wrap, size: self.size, border: 0, normalized: true, padded }
    }
}

impl Addresses {
    /// Finds the texels in the layer that `read` names.
    #[inline(never)]
    pub fn locate<S: Lanes>(&mut self, read: &Read<'_, S>) -> Reach<S> {
        let (s, [across, up, _]) = (read.s, read.plan.axes);
        let is_plain = read.plan.target.dimensions() == 2
            && read.layer.is_none()
            && read.offset == [0; 3]
            && across.border == 0
            && across.normalized
            && across.wrap == up.wrap;
        // The commonest states get loops with their choices folded in.
        macro_rules! plain {
            ($wrap:expr, $padded:expr, $filter:expr) => {
                outlined!(s, {
                    let filters = Filters::Shared($filter);
                    let read = Read { layer: None, offset: [0; 3], filters, ..*read };
                    self.find(&read, across.plain($wrap, $padded), Some(up.plain($wrap, false)))
                })
            };
        }
        let mut reach = match (across.wrap, read.filters) {
            (Wrap::Repeat, Filters::Shared(Filter::Linear)) if is_plain && across.padded => {
                plain!(Wrap::Repeat, true, Filter::Linear)
            }
            (Wrap::Repeat, Filters::Shared(Filter::Nearest)) if is_plain => {
                plain!(Wrap::Repeat, true, Filter::Nearest)
            }
            (Wrap::ClampToEdge, Filters::Shared(Filter::Linear)) if is_plain => {
                plain!(Wrap::ClampToEdge, true, Filter::Linear)
            }
            (Wrap::ClampToEdge, Filters::Shared(Filter::Nearest)) if is_plain => {
                plain!(Wrap::ClampToEdge, true, Filter::Nearest)
            }
            _ => outlined!(s, {
                self.find(&{ *read }, across, (read.plan.target.dimensions() > 1).then_some(up))
            }),
        };
        if read.plan.seamless && !reach.outside.is_empty() {
            reach.outside = outlined!(s, self.cross_seams(read, reach.outside, &mut reach.split));
        }
        reach
    }

    #[inline(always)]
    fn find<S: Lanes>(&mut self, read: &Read<'_, S>, across: Axis, up: Option<Axis>) -> Reach<S> {
        let Read { s, plan, coordinates, offset, levels, filters, .. } = *read;
        let (zero, to_words) = (Ints::splat(s, 0), plan.format.words().ilog2());
        let is_nearest = matches!(filters, Filters::Shared(Filter::Nearest));
        let can_split = across.wrap.is_open() || across.wrap == Wrap::Repeat && !across.padded;
        let is_open = across.wrap.is_open()
            || up.is_some_and(|up| up.wrap.is_open())
            || read.layer.is_some() && plan.axes[2].wrap.is_open();
        let mut reach = Reach { corners: 0, split: Vectors::NONE, outside: Vectors::NONE };
        let mut fractions = [zero; 2];
        for lane in read.vectors {
            let width = levels.size(s, lane, across.size);
            let x = across.span(coordinates[0].floats(s, lane), width, offset[0], filters, lane);
            let (mut y, mut rows) = (Span::zero(s), zero.like(1));
            if let Some(up) = up {
                let height = levels.size(s, lane, up.size);
                y = up.span(coordinates[1].floats(s, lane), height, offset[1], filters, lane);
                rows = height + 2 * up.border;
            }
            let layer = if let Some(layers) = read.layer { layers.ints(s, lane) } else { zero };
            let (first_row, stride) = (layer.max(zero) * rows, levels.stride(s, lane, plan));
            let [left, right] = [x.texels[0] << to_words, x.texels[1] << to_words];
            let lower = (first_row + y.texels[0]) * stride;
            self.indices[0].set_ints(lane, lower + left);
            if !is_nearest {
                let upper = (first_row + y.texels[1]) * stride;
                self.indices[RIGHT].set_ints(lane, lower + right);
                self.indices[UPPER].set_ints(lane, upper + left);
                self.indices[UPPER | RIGHT].set_ints(lane, upper + right);
                self.weights[0].set_floats(lane, x.weight());
                self.weights[1].set_floats(lane, y.weight());
                fractions = [fractions[0] | x.place, fractions[1] | y.place];
                if can_split {
                    reach.split.insert_if(lane, x.texels[1].eq(x.texels[0] + 1).bits() != S::ALL);
                }
            }
            if is_open {
                let corners = x.outside[0].to_ints() & 0b0101
                    | x.outside[1].to_ints() & 0b1010
                    | y.outside[0].to_ints() & 0b0011
                    | y.outside[1].to_ints() & 0b1100
                    | layer >> 31;
                let corners = corners & if is_nearest { 0b0001 } else { 0b1111 };
                self.outside.set_ints(lane, corners);
                reach.outside.insert_if(lane, corners.eq(zero).bits() != S::ALL);
                if plan.seamless {
                    self.unwrapped[0].set_ints(lane, x.place >> FRACTION_BITS);
                    self.unwrapped[1].set_ints(lane, y.place >> FRACTION_BITS);
                }
            }
        }
        for (fraction, corner) in [(fractions[0], RIGHT), (fractions[1], UPPER)] {
            if (fraction & (STEPS - 1)).eq(zero).bits() != S::ALL {
                reach.corners |= corner;
            }
        }
        reach
    }

    /// Moves the corners that are beyond a face's edge onto the next face. Returns the vectors
    /// that have a corner beyond the cube's own, which stays outside.
    #[inline(always)]
    fn cross_seams<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        vectors: Vectors<S>,
        split: &mut Vectors<S>,
    ) -> Vectors<S> {
        let Read { s, plan, levels, .. } = *read;
        let (faces, Axis { size, border, .. }) =
            (read.layer.unwrap_or(&Column::ZERO), plan.axes[0]);
        let (to_words, mut at_corners) = (plan.format.words().ilog2(), Vectors::NONE);
        for lane in vectors {
            let (side, stride) = (levels.size(s, lane, size), levels.stride(s, lane, plan));
            let (i, j) = (self.unwrapped[0].ints(s, lane), self.unwrapped[1].ints(s, lane));
            let (face, mut missing) = (faces.ints(s, lane), side.like(0));
            for (corner, indices) in (0..).zip(&mut self.indices) {
                let beyond = CubeTexel { face, i: i + corner % 2, j: j + corner / 2 };
                let (texel, is_missing) = beyond.cross_edges(side - 1);
                let row = texel.face * (side + 2 * border) + texel.j + border;
                indices.set_ints(lane, row * stride + ((texel.i + border) << to_words));
                missing = missing | is_missing.to_ints() & 1 << corner;
            }
            self.outside.set_ints(lane, missing);
            split.insert_if(lane, true);
            at_corners.insert_if(lane, missing.eq(side.like(0)).bits() != S::ALL);
        }
        at_corners
    }
}

/// The two slices of a volume that each lane blends.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub(super) struct Slices {
    /// A slice in the border is -1.
    pub numbers: [Column; 2],
    /// The share of the second.
    pub weights: Column,
}

impl Slices {
    /// Returns the vectors where the second slice has a share.
    #[inline(always)]
    pub fn locate<S: Lanes>(&mut self, read: &Read<'_, S>) -> Vectors<S> {
        let (s, axis, mut blended) = (read.s, read.plan.axes[2], Vectors::NONE);
        for lane in read.vectors {
            let (r, depth) =
                (read.coordinates[2].floats(s, lane), read.levels.size(s, lane, axis.size));
            let span = axis.span(r, depth, read.offset[2], read.filters, lane);
            for (end, numbers) in self.numbers.iter_mut().enumerate() {
                numbers.set_ints(lane, span.texels[end] | span.outside[end].to_ints());
            }
            self.weights.set_floats(lane, span.weight());
            blended.insert_if(lane, span.weight().is_positive().bits() != 0);
        }
        blended
    }
}
