//! Coarse depth. Large primitives that lie behind what already fills a 16x16 square of a tile
//! make no packets there. It only ever drops fragments that the depth test would.

use crate::fragment::{DepthTest, FragmentState, Gradient};
use crate::gl::CompareFunc;
use crate::pixels::{DEPTH_MAX, TILE_SIZE};

const SQUARE: i32 = 16;

/// For each square, a depth that none of its pixels is beyond.
pub(super) struct Horizon([[f32; 4]; 4]);

/// What the primitives of some state have to do with the horizon.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// They can be hidden.
    Tests,
    /// They also leave no pixel that they cover beyond their own depth.
    Occludes,
}

impl Horizon {
    pub const UNKNOWN: Self = Self([[f32::INFINITY; 4]; 4]);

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

    #[inline(always)]
    pub fn meet<'a>(&'a mut self, role: Role, depth: &'a Gradient<1>) -> Occlusion<'a> {
        Occlusion { horizon: self, role, depth }
    }
}

/// One primitive against the horizon.
pub(super) struct Occlusion<'a> {
    horizon: &'a mut Horizon,
    role: Role,
    depth: &'a Gradient<1>,
}

impl Occlusion<'_> {
    /// Bounds on the primitive's depth in the square at `[x, y]`, with room for any rounding.
    #[inline(always)]
    fn range(&self, [x, y]: [i32; 2]) -> [f32; 2] {
        let Gradient { origin: [origin], dx: [dx], dy: [dy] } = *self.depth;
        let (half, slope) = (SQUARE as f32 / 2.0, dx.abs() + dy.abs());
        let centre = origin + dx * (x as f32 + half) + dy * (y as f32 + half);
        let rounding = (origin.abs() + slope * TILE_SIZE as f32) * 8.0 * f32::EPSILON + 1.0;
        [centre - slope * half - rounding, centre + slope * half + rounding]
    }

    #[inline(always)]
    pub fn hides(&self, [x, y]: [i32; 2]) -> bool {
        let farthest = self.horizon.0[(y / SQUARE) as usize][(x / SQUARE) as usize];
        // Depths are clamped, so two that are out of range on the same side are equal.
        self.range([x, y])[0].clamp(0.0, DEPTH_MAX as f32) > farthest.max(0.0)
    }

    /// Notes that the primitive covers all of a square.
    #[inline(always)]
    pub fn fills(&mut self, [x, y]: [i32; 2]) {
        if self.role == Role::Occludes {
            let [_, farthest] = self.range([x, y]);
            let known = &mut self.horizon.0[(y / SQUARE) as usize][(x / SQUARE) as usize];
            *known = known.min(farthest);
        }
    }
}
