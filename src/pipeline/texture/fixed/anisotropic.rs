//! Anisotropic filtering: several samples along the longer side of a pixel's footprint.

use super::locate::Mapping;
use super::lookup::{Footprint, Fragments, Lookup, Selection};
use super::wrap::fold;
use crate::pipeline::texture::{MAX_ANISOTROPY, Texture, TextureTarget};
use crate::pixels::Colors;
use crate::simd::{Fixed, Floats, Ints, Lanes, WAVE, outlined};

/// The samples that a vector of fragments takes.
#[derive(Clone, Copy)]
pub(super) struct Taps<S: Lanes> {
    centre: [Floats<S>; 2],
    /// The longer side of the footprint, in s and t.
    side: [Floats<S>; 2],
    /// The squares of the longer and the shorter side, in texels.
    longer_squared: Floats<S>,
    shorter_squared: Floats<S>,
    count: Floats<S>,
    /// The weight of each sample.
    share: Fixed<S>,
}

impl<S: Lanes> Taps<S> {
    #[inline(always)]
    pub fn none(s: S) -> Self {
        let zero = Floats::splat(s, 0.0);
        Self {
            centre: [zero; 2],
            side: [zero; 2],
            longer_squared: zero,
            shorter_squared: zero,
            count: zero,
            share: Fixed::splat(s, 0),
        }
    }
}

impl Texture {
    /// Puts the mean of each packet's samples in `means`.
    #[inline(always)]
    pub(super) fn filter_anisotropic<S: Lanes>(
        &self,
        s: S,
        fragments: impl Fragments<S>,
        taps: &mut [Taps<S>; WAVE],
        lookups: &mut [Lookup<S>; WAVE],
        means: &mut [Colors<S>; WAVE],
    ) {
        let taps = &mut taps[..fragments.packets().len()];
        outlined!(s, {
            self.measure(fragments, taps, lookups);
            self.count_taps(taps, lookups);
        });
        outlined!(s, self.take_taps(s, taps, lookups, means));
    }

    #[inline(always)]
    fn measure<S: Lanes>(
        &self,
        fragments: impl Fragments<S>,
        all: &mut [Taps<S>],
        lookups: &mut [Lookup<S>],
    ) {
        let mapping = Mapping { target: TextureTarget::D2, ..self.mapping() };
        for ((packet, taps), lookup) in fragments.packets().iter().zip(all).zip(lookups) {
            let coords = fragments.coordinates(packet);
            let Footprint { at, sides: [along_x, along_y] } = mapping.footprint(coords);
            let (x, y) = (mapping.square_in_texels(along_x), mapping.square_in_texels(along_y));
            taps.centre = [at[0], at[1]];
            taps.side = [
                along_x[0].or_where(x.lt(y), along_y[0]),
                along_x[1].or_where(x.lt(y), along_y[1]),
            ];
            // NaN counts as 0, since its sign depends on the processor.
            taps.longer_squared = x.max(y).max(x.like(0.0));
            // Where the shorter side is under a texel, closer samples would add nothing.
            taps.shorter_squared = x.min(y).max(x.like(1.0));
            lookup.r = at[2];
            lookup.set_lanes(coords.lanes);
        }
    }

    /// Two loops, so that neither's divisions wait for the other's.
    #[inline(always)]
    fn count_taps<S: Lanes>(&self, all: &mut [Taps<S>], lookups: &mut [Lookup<S>]) {
        let most = self.sampler.max_anisotropy.floor();
        for taps in &mut *all {
            let ratio = (taps.longer_squared / taps.shorter_squared).sqrt();
            taps.count = (ratio - 0.01).ceil().clamp(1.0, most);
        }
        for (taps, lookup) in all.iter_mut().zip(lookups) {
            lookup.rho_squared = taps.longer_squared / (taps.count * taps.count);
            taps.share = Fixed::from_floats(taps.count.recip());
        }
    }

    #[inline(always)]
    fn take_taps<S: Lanes>(
        &self,
        s: S,
        all: &[Taps<S>],
        lookups: &mut [Lookup<S>; WAVE],
        sums: &mut [Colors<S>; WAVE],
    ) {
        let (zero, wrap) = (Ints::splat(s, 0), self.sampler.wrap);
        let mut levels = self.choose_levels(s, &mut lookups[..all.len()]);
        let mut colors = [Colors::splat(s, [0; 2]); WAVE];
        let mut active = Selection::first(all.len());
        *sums = colors;
        for number in (0..MAX_ANISOTROPY as u8).map(f32::from) {
            for place in active.places() {
                let Taps { centre: [u, v], side, count, .. } = all[place];
                let step = count.like(number + 0.5) / count - 0.5;
                lookups[place].at =
                    [fold(u + side[0] * step, wrap[0]), fold(v + side[1] * step, wrap[1])];
            }
            self.read_levels(s, levels, &active, lookups, &mut colors);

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
