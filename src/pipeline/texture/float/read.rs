//! One reading of the texture: what every stage below the choice of level is given.

use super::axis::Filters;
use super::plan::Plan;
use crate::pipeline::texture::Texture;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Ints, Lanes};

/// The mipmap level of each lane.
#[derive(Clone, Copy)]
pub(super) enum Levels<'a> {
    Shared(usize),
    Various {
        numbers: &'a Column,
        /// A bit for each level that any lane names.
        present: u16,
    },
}

impl<'a> Levels<'a> {
    #[inline(always)]
    pub fn new(numbers: &'a Column, present: u16) -> Self {
        if present.is_power_of_two() {
            Self::Shared(present.trailing_zeros() as usize)
        } else {
            Self::Various { numbers, present }
        }
    }

    /// The texels along an axis, for a base level of `size`.
    #[inline(always)]
    pub fn size<S: Lanes>(self, s: S, lane: usize, size: i32) -> Ints<S> {
        match self {
            Self::Shared(level) => Ints::splat(s, (size >> level).max(1)),
            Self::Various { numbers, .. } => {
                Ints::splat(s, size).shr_each(numbers.ints(s, lane)).max(Ints::splat(s, 1))
            }
        }
    }

    /// The words from one row to the next.
    #[inline(always)]
    pub fn stride<S: Lanes>(self, s: S, lane: usize, plan: &Plan) -> Ints<S> {
        match self {
            Self::Shared(level) => Ints::splat(s, plan.strides[level % plan.strides.len()]),
            Self::Various { numbers, .. } => numbers.ints(s, lane).look_up_level(&plan.strides),
        }
    }
}

/// A reading of one level for each lane.
#[derive(Clone, Copy)]
pub(super) struct Read<'a, S: Lanes> {
    pub s: S,
    pub texture: &'a Texture,
    pub plan: &'a Plan,
    /// The vectors that want a result.
    pub vectors: Vectors<S>,
    /// s, t and r, or s and t on a cube's face.
    pub coordinates: [&'a Column; 3],
    /// The number of the layer, face or slice. A slice in the border is negative.
    pub layer: Option<&'a Column>,
    /// What depths are compared with, if they are.
    pub reference: Option<&'a Column>,
    /// In texels.
    pub offset: [i32; 3],
    pub levels: Levels<'a>,
    pub filters: Filters<'a>,
    /// The stored component that goes to each result, if any does.
    pub components: [Option<u8>; 4],
}

impl<S: Lanes> Read<'_, S> {
    /// The results that are written.
    #[inline(always)]
    pub fn written(&self) -> impl Iterator<Item = usize> {
        (0..4).filter(|&result| self.components[result].is_some())
    }
}
