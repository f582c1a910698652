//! Anisotropic filtering: the mean of evenly spaced samples along the longer side of a footprint.

use super::blend::lerp_any;
use super::read::Read;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Floats, Lanes};

/// The samples that each lane takes along its footprint.
#[derive(Clone, Copy)]
pub(super) struct Anisotropy<'a> {
    /// The longer side of the footprint, in s and t.
    pub side: &'a [Column; 2],
    pub taps: &'a Column,
}

impl Anisotropy<'_> {
    /// The coordinates of sample number `tap`.
    #[inline(always)]
    pub fn aim<S: Lanes>(self, read: &Read<'_, S>, tap: f32, at: &mut [Column; 2]) {
        let s = read.s;
        for lane in read.vectors {
            let step = Floats::splat(s, tap + 0.5) / self.taps.floats(s, lane) - 0.5;
            for (axis, at) in at.iter_mut().enumerate() {
                let centre = read.coordinates[axis].floats(s, lane);
                at.set_floats(lane, self.side[axis].floats(s, lane).mul_add(step, centre));
            }
        }
    }

    /// Takes sample number `tap` into the running means. Returns the vectors that need another.
    #[inline(always)]
    pub fn accumulate<S: Lanes>(
        self,
        read: &Read<'_, S>,
        tap: f32,
        colors: &[Column; 4],
        means: &mut [Column; 4],
    ) -> Vectors<S> {
        let (s, mut unfinished) = (read.s, Vectors::NONE);
        let (zero, share) = (Floats::splat(s, 0.0), Floats::splat(s, 1.0 / (tap + 1.0)));
        for result in read.written() {
            for lane in read.vectors {
                let (mut mean, taps) = (colors[result].floats(s, lane), self.taps.floats(s, lane));
                if tap > 0.0 {
                    let share = zero.or_where(zero.like(tap).lt(taps), share);
                    mean = lerp_any(means[result].floats(s, lane), mean, share);
                }
                means[result].set_floats(lane, mean);
                unfinished.insert_if(lane, zero.like(tap + 1.0).lt(taps).bits() != 0);
            }
        }
        unfinished
    }
}
