//! Anisotropic filtering: several samples along the longer side of a pixel's footprint.

use super::{Coordinates, Lookup, Shape, Texture};
use crate::pixels::Colors;
use crate::simd::{Fixed, Floats, Lanes};

pub(crate) const MAX_ANISOTROPY: f32 = 16.0;

impl Texture {
    pub fn is_anisotropic(&self) -> bool {
        self.sampler.max_anisotropy >= 2.0 && self.images.len() > 1 && self.shape == Shape::Plane
    }

    #[inline(always)]
    pub fn sample_anisotropic<S: Lanes>(&self, s: S, coords: Coordinates<'_, S>) -> Colors<S> {
        let footprint = self.footprint(coords);
        let [along_x, along_y] = footprint.sides;
        let (x, y) = (self.square_in_texels(along_x), self.square_in_texels(along_y));
        let longer =
            [along_x[0].or_where(x.lt(y), along_y[0]), along_x[1].or_where(x.lt(y), along_y[1])];
        // Where the shorter side is under a texel, closer samples would add nothing.
        let ratio = (x.max(y) / x.min(y).max(x.like(1.0))).sqrt();
        let taps = (ratio - 0.01).ceil().clamp(1.0, self.sampler.max_anisotropy.floor());
        let share = Colors::uniform(Fixed::from_floats(taps.recip()));

        let (mut sum, mut lookup) = (Colors::splat(s, [0; 2]), [Lookup::zero(s)]);
        lookup[0].rho_squared = x.max(y) / (taps * taps);
        for tap in 0..MAX_ANISOTROPY as u8 {
            let tap = Floats::splat(s, tap.into());
            let lanes = tap.lt(taps) & coords.lanes;
            if lanes.bits() == 0 {
                break;
            }
            let (step, [u, v, r]) = ((tap + 0.5) / taps - 0.5, footprint.at);
            self.aim(&mut lookup[0], [u + longer[0] * step, v + longer[1] * step, r], lanes);
            let mut color = [sum];
            self.sample(s, &mut lookup, &mut color);
            sum = sum.or_where(lanes, sum + color[0] * share);
        }
        sum
    }
}
