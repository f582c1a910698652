//! Anisotropic filtering: several samples along the longer side of a pixel's footprint.

use super::{Coordinates, Lookup, Shape, Texture};
use crate::pixels::Colors;
use crate::simd::{Fixed, Floats, Lanes, Mask, WAVE};

pub(crate) const MAX_ANISOTROPY: f32 = 16.0;

/// The samples that a vector of fragments takes.
#[derive(Clone, Copy)]
pub(crate) struct Taps<S: Lanes> {
    centre: [Floats<S>; 3],
    /// The longer side of the footprint.
    side: [Floats<S>; 2],
    count: Floats<S>,
    rho_squared: Floats<S>,
    lanes: Mask<S>,
}

impl<S: Lanes> Taps<S> {
    #[inline(always)]
    pub fn none(s: S) -> Self {
        let zero = Floats::splat(s, 0.0);
        Self {
            centre: [zero; 3],
            side: [zero; 2],
            count: zero,
            rho_squared: zero,
            lanes: zero.is_positive(),
        }
    }

    /// The lanes that take the sample with this number.
    #[inline(always)]
    fn take(&self, number: Floats<S>) -> Mask<S> {
        number.lt(self.count) & self.lanes
    }
}

impl Texture {
    pub fn is_anisotropic(&self) -> bool {
        self.sampler.max_anisotropy >= 2.0 && self.images.len() > 1 && self.shape == Shape::Plane
    }

    #[inline(always)]
    pub fn taps<S: Lanes>(&self, coords: Coordinates<'_, S>) -> Taps<S> {
        let footprint = self.footprint(coords);
        let [along_x, along_y] = footprint.sides;
        let (x, y) = (self.square_in_texels(along_x), self.square_in_texels(along_y));
        let side =
            [along_x[0].or_where(x.lt(y), along_y[0]), along_x[1].or_where(x.lt(y), along_y[1])];
        // Where the shorter side is under a texel, closer samples would add nothing.
        let ratio = (x.max(y) / x.min(y).max(x.like(1.0))).sqrt();
        let count = (ratio - 0.01).ceil().clamp(1.0, self.sampler.max_anisotropy.floor());
        let rho_squared = x.max(y) / (count * count);
        Taps { centre: footprint.at, side, count, rho_squared, lanes: coords.lanes }
    }

    /// Puts the mean of each vector's samples in `sums`. `lookups` is working storage.
    #[inline(always)]
    pub fn sample_anisotropic<S: Lanes>(
        &self,
        s: S,
        all: &[Taps<S>],
        lookups: &mut [Lookup<S>; WAVE],
        sums: &mut [Colors<S>; WAVE],
    ) {
        let mut colors = [Colors::splat(s, [0; 2]); WAVE];
        *sums = colors;
        for number in 0..MAX_ANISOTROPY as u8 {
            let (number, mut any) = (Floats::splat(s, number.into()), 0);
            for (taps, lookup) in all.iter().zip(lookups.iter_mut()) {
                let (step, [u, v, r]) = ((number + 0.5) / taps.count - 0.5, taps.centre);
                self.aim(
                    lookup,
                    [u + taps.side[0] * step, v + taps.side[1] * step, r],
                    taps.take(number),
                );
                lookup.scale = taps.rho_squared;
                any |= taps.take(number).bits();
            }
            if any == 0 {
                break;
            }
            self.sample(s, all.len(), lookups, &mut colors);
            for ((taps, sum), &color) in all.iter().zip(sums.iter_mut()).zip(&colors) {
                let share = Colors::uniform(Fixed::from_floats(taps.count.recip()));
                *sum = sum.or_where(taps.take(number), *sum + color * share);
            }
        }
    }
}
