//! From coordinates to the four texels round them, and their weights (§3.8.11 of OpenGL 3.3).
//!
//! When a whole wave is aimed at the centres of texels, as in most passes over a rendered image,
//! their neighbours are not read.

use super::axis::{Axis, Filters, Span};
use super::read::Read;
use crate::pipeline::texture::cube::CubeTexel;
use crate::pipeline::texture::{Filter, Wrap};
use crate::pixels::MAX_TEXEL_WORDS;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Ints, Lanes, outlined};

/// The bit of a corner's number that is set for the second column.
pub(super) const RIGHT: usize = 1;
/// The bit of a corner's number that is set for the second row.
pub(super) const UPPER: usize = 2;

/// Where each lane's texels are.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub(super) struct Addresses {
    /// The first word of the texel at each corner. Those on the right are left out where they come
    /// in one load with those on the left.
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

impl<S: Lanes> Reach<S> {
    /// Whether any lane gives this corner a share.
    #[inline(always)]
    pub fn includes(self, corner: usize) -> bool {
        corner & !self.corners == 0
    }
}

impl Addresses {
    /// Finds the texels in the layer that `read` names.
    #[inline(never)]
    pub fn locate<S: Lanes>(&mut self, read: &Read<'_, S>) -> Reach<S> {
        let (s, [across, up, _]) = (read.s, read.plan.axes);
        let target = read.plan.target;
        let is_plain = target.dimensions() == 2
            && read.offset == [0; 3]
            && across.border == 0
            && across.normalized
            && across.wrap == up.wrap;
        // The commonest states get loops with their choices folded in.
        macro_rules! plain {
            ($wrap:ident, $filter:ident, $layer:expr) => {
                outlined!(s, {
                    let filters = Filters::Shared(Filter::$filter);
                    let read = Read { layer: $layer, offset: [0; 3], filters, ..*read };
                    let (across, up) =
                        (across.plain(Wrap::$wrap, true), up.plain(Wrap::$wrap, false));
                    self.find(&read, across, Some(up), false)
                })
            };
        }
        let filter = match read.filters {
            Filters::Shared(filter) if is_plain => Some(filter),
            _ => None,
        };
        let mut reach = match (across.wrap, filter, read.layer) {
            (Wrap::Repeat, Some(Filter::Linear), None) if across.padded => {
                plain!(Repeat, Linear, None)
            }
            (Wrap::Repeat, Some(Filter::Nearest), None) => plain!(Repeat, Nearest, None),
            (Wrap::ClampToEdge, Some(Filter::Linear), layer) => plain!(ClampToEdge, Linear, layer),
            (Wrap::ClampToEdge, Some(Filter::Nearest), None) => plain!(ClampToEdge, Nearest, None),
            (Wrap::ClampToBorder, Some(Filter::Linear), None) => {
                plain!(ClampToBorder, Linear, None)
            }
            (Wrap::ClampToBorder, Some(Filter::Nearest), None) => {
                plain!(ClampToBorder, Nearest, None)
            }
            (Wrap::Clamp, Some(Filter::Linear), Some(faces)) => plain!(Clamp, Linear, Some(faces)),
            _ => outlined!(s, {
                let up = if target.dimensions() > 1 { Some(up) } else { None };
                self.find(&{ *read }, across, up, read.plan.axes[2].wrap.is_open())
            }),
        };
        if read.plan.seamless && !reach.outside.is_empty() {
            reach.outside = outlined!(s, self.cross_seams(read, reach.outside, &mut reach.split));
        }
        reach
    }

    /// `layer_is_open` says whether a layer can be in the border.
    #[inline(always)]
    fn find<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        across: Axis,
        up: Option<Axis>,
        layer_is_open: bool,
    ) -> Reach<S> {
        let Read { s, plan, coordinates, offset, levels, filters, .. } = *read;
        let (zero, to_words) = (Ints::splat(s, 0), plan.words.trailing_zeros());
        let is_nearest = matches!(filters, Filters::Shared(Filter::Nearest));
        let can_split = across.wrap.is_open() || across.wrap == Wrap::Repeat && !across.padded;
        let is_open =
            across.wrap.is_open() || matches!(up, Some(up) if up.wrap.is_open()) || layer_is_open;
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
                self.indices[UPPER].set_ints(lane, upper + left);
                if can_split || plan.words == MAX_TEXEL_WORDS {
                    self.indices[RIGHT].set_ints(lane, lower + right);
                    self.indices[UPPER | RIGHT].set_ints(lane, upper + right);
                }
                self.weights[0].set_floats(lane, x.weight());
                self.weights[1].set_floats(lane, y.weight());
                fractions = [fractions[0] | x.steps(), fractions[1] | y.steps()];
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
                    self.unwrapped[0].set_ints(lane, x.unwrapped());
                    self.unwrapped[1].set_ints(lane, y.unwrapped());
                }
            }
        }
        if fractions[0].eq(zero).bits() != S::ALL {
            reach.corners |= RIGHT;
        }
        if fractions[1].eq(zero).bits() != S::ALL {
            reach.corners |= UPPER;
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
        let (to_words, mut at_corners) = (plan.words.trailing_zeros(), Vectors::NONE);
        for lane in vectors {
            let (side, stride) = (levels.size(s, lane, size), levels.stride(s, lane, plan));
            let (i, j) = (self.unwrapped[0].ints(s, lane), self.unwrapped[1].ints(s, lane));
            let (face, mut missing) = (faces.ints(s, lane), side.like(0));
            for corner in 0..4 {
                let beyond = CubeTexel { face, i: i + corner % 2, j: j + corner / 2 };
                let (texel, is_missing) = beyond.cross_edges(side - 1);
                let row = texel.face * (side + 2 * border) + texel.j + border;
                self.indices[corner as usize]
                    .set_ints(lane, row * stride + ((texel.i + border) << to_words));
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
