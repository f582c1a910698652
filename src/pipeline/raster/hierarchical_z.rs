//! Hierarchical Z. Large primitives that lie behind what already fills a 16x16 square of a tile
//! make no packets there. It only ever drops fragments that the depth test would.

use super::edges::Edge;
use crate::gl::CompareFunc;
use crate::pipeline::fragment::{DepthTest, FragmentState, Gradient};
use crate::pixels::{DEPTH_MAX, TILE_SIZE};
use crate::simd::{Floats, Ints, Lanes};

const SQUARE: i32 = 16;

/// For each square, row by row, a depth that none of its pixels is beyond.
#[derive(Clone)]
pub(super) struct HierarchicalZ([f32; 16]);

/// What the primitives of some state have to do with the coarse depths.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// They can be hidden.
    Tests,
    /// They also leave no pixel that they cover beyond their own depth.
    Occludes,
}

impl HierarchicalZ {
    pub const UNKNOWN: Self = Self([f32::INFINITY; 16]);

    /// Prepares for primitives of this state.
    pub fn role(&mut self, state: &FragmentState) -> Option<Role> {
        let DepthTest { function, write } = state.depth?;
        if matches!(function, CompareFunc::Less | CompareFunc::LessEqual) {
            let solid = write && !state.tests_late();
            return (state.has_usual_depth() && state.stencil.is_none()).then_some(if solid {
                Role::Occludes
            } else {
                Role::Tests
            });
        }
        if write {
            *self = Self::UNKNOWN;
        }
        None
    }

    /// Narrows a primitive's inclusive bounds to the squares where it may show, if there are any,
    /// and takes note of those that it fills.
    #[inline(always)]
    pub fn meet<S: Lanes>(
        &mut self,
        s: S,
        role: Role,
        edges: &[Edge],
        &Gradient { origin: [origin], dx: [dx], dy: [dy] }: &Gradient<1>,
        bounds @ [x0, y0, x1, y1]: [i32; 4],
    ) -> Option<[i32; 4]> {
        const LAST: i32 = SQUARE - 1;
        if (x1 - x0 + 1) * (y1 - y0 + 1) < 4 * SQUARE * SQUARE {
            return Some(bounds);
        }
        let (half, slope) = (SQUARE as f32 / 2.0, dx.abs() + dy.abs());
        let rounding = (origin.abs() + slope * TILE_SIZE as f32) * 8.0 * f32::EPSILON + 1.0;
        let (reach, mut shown) = (slope * half + rounding, 0);
        for first in (0..self.0.len()).step_by(S::N) {
            let square = Ints::lane_numbers(s) + first as i32;
            let (x, y) = ((square & 3) << 4, (square & !3) << 2);
            let (left, right, below, above) = (x - x0, x.like(x1) - x, y - y0, y.like(y1) - y);
            // These are negative where all of a square is outside, and where some of it is.
            let mut missed = (left + LAST) | right | (below + LAST) | above;
            let mut cut = left | (right - LAST) | below | (above - LAST);
            for &Edge { a, b, c } in edges {
                let corner = x * a + y * b + c;
                missed = missed | (corner + (a.max(0) + b.max(0)) * LAST);
                cut = cut | (corner + (a.min(0) + b.min(0)) * LAST);
            }
            let centre = (x.to_floats() + half) * dx + (y.to_floats() + half) * dy + origin;
            let known = Floats::load(s, &self.0[first..]);
            // Depths are clamped, so two that are out of range on the same side are equal.
            let hidden =
                known.max(known.like(0.0)).lt((centre - reach).clamp(0.0, DEPTH_MAX as f32));
            shown |= (!(missed.is_negative() | hidden)).bits() << first;
            if role == Role::Occludes {
                let nearer = (centre + reach).min(known).or_where(cut.is_negative(), known);
                self.0[first..][..S::N].copy_from_slice(nearer.lanes());
            }
        }
        let columns = (shown | shown >> 4 | shown >> 8 | shown >> 12) & 0xF;
        let start = |square: u32| square as i32 * SQUARE;
        (shown != 0).then(|| {
            [
                x0.max(start(columns.trailing_zeros())),
                y0.max(start(shown.trailing_zeros() / 4)),
                x1.min(start(columns.ilog2()) + LAST),
                y1.min(start(shown.ilog2() / 4) + LAST),
            ]
        })
    }
}
