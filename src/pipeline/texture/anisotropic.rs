//! Anisotropic filtering: several samples along the longer side of a pixel's footprint.

use super::locate::{Footprint, fold};
use super::plain::Selection;
use super::{Coordinates, Lookup, Texture, TextureTarget};
use crate::pixels::Colors;
use crate::simd::{Fixed, Floats, Ints, Lanes, WAVE};

pub(crate) const MAX_ANISOTROPY: f32 = 16.0;

/// The samples that a vector of fragments takes.
#[derive(Clone, Copy)]
pub(crate) struct Taps<S: Lanes> {
    centre: [Floats<S>; 2],
    /// The longer side of the footprint.
    side: [Floats<S>; 2],
    count: Floats<S>,
    /// The inverse of that.
    share: Fixed<S>,
}

impl<S: Lanes> Taps<S> {
    #[inline(always)]
    pub fn none(s: S) -> Self {
        let zero = Floats::splat(s, 0.0);
        Self { centre: [zero; 2], side: [zero; 2], count: zero, share: Fixed::splat(s, 0) }
    }
}

impl Texture {
    pub fn is_anisotropic(&self) -> bool {
        self.sampler.max_anisotropy >= 2.0
            && self.filtered_levels().len() > 1
            && self.shape == TextureTarget::D2
    }

    /// Finds the footprint, for `sample_anisotropic`.
    #[inline(always)]
    pub fn taps<S: Lanes>(&self, lookup: &mut Lookup<S>, coords: Coordinates<'_, S>) -> Taps<S> {
        let Footprint { at, sides: [along_x, along_y] } = self.footprint(coords);
        let (x, y) = (self.square_in_texels(along_x), self.square_in_texels(along_y));
        let side =
            [along_x[0].or_where(x.lt(y), along_y[0]), along_x[1].or_where(x.lt(y), along_y[1])];
        (lookup.third, lookup.scale) = (at[2], x.max(y));
        lookup.set_lanes(coords.lanes);
        // Where the shorter side is under a texel, closer samples would add nothing.
        Taps {
            centre: [at[0], at[1]],
            side,
            count: x.min(y).max(x.like(1.0)),
            ..Taps::none(x.level())
        }
    }

    /// Until now each count has held the square of the shorter side, and each scale the longer's.
    #[inline(always)]
    fn count_taps<S: Lanes>(&self, all: &mut [Taps<S>], lookups: &mut [Lookup<S>]) {
        let most = self.sampler.max_anisotropy.floor();
        for (Taps { count, .. }, lookup) in all.iter_mut().zip(&*lookups) {
            *count = ((lookup.scale / *count).sqrt() - 0.01).ceil().clamp(1.0, most);
        }
        for (Taps { count, share, .. }, lookup) in all.iter_mut().zip(lookups) {
            (lookup.scale, *share) =
                (lookup.scale / (*count * *count), Fixed::from_floats(count.recip()));
        }
    }

    /// Puts the mean of each vector's samples in `sums`. `lookups` are as `taps` left them.
    #[inline(always)]
    pub fn sample_anisotropic<S: Lanes>(
        &self,
        s: S,
        all: &mut [Taps<S>],
        lookups: &mut [Lookup<S>; WAVE],
        sums: &mut [Colors<S>; WAVE],
    ) {
        let (zero, wrap) = (Ints::splat(s, 0), self.sampler.wrap);
        self.count_taps(all, lookups);
        let mut levels = self.choose_levels(s, &mut lookups[..all.len()]);
        let (mut colors, mut active) = ([Colors::splat(s, [0; 2]); WAVE], Selection::EMPTY);
        (0..all.len()).for_each(|place| active.push_if(place, true));
        *sums = colors;
        for number in (0..MAX_ANISOTROPY as u8).map(f32::from) {
            for place in active.places() {
                let Taps { centre: [u, v], side, count, .. } = all[place];
                let step = count.like(number + 0.5) / count - 0.5;
                lookups[place].at =
                    [fold(u + side[0] * step, wrap[0]), fold(v + side[1] * step, wrap[1])];
            }
            self.read_levels(s, levels, active.places(), lookups, &mut colors);

            // A lane that has all its samples drops out, by having no level.
            let (mut next, mut wanted) = (Selection::EMPTY, zero);
            for place in active.places() {
                let (Taps { count, share, .. }, level) = (all[place], &mut lookups[place].level);
                let added = sums[place] + colors[place] * Colors::uniform(share);
                sums[place] = added.or_where(level.eq(zero), sums[place]);
                *level = zero.or_where(count.like(number + 1.0).lt(count), *level);
                next.push_if(place, level.eq(zero).bits() != S::ALL);
                wanted = wanted | *level;
            }
            (active, levels) = (next, wanted.union());
            if levels == 0 {
                break;
            }
        }
    }
}
