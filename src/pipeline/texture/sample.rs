//! Chooses mipmap levels, and blends between them (§3.8.8, §3.8.9).

use super::plain::{PlainImage, Selection};
use super::{Filter, Lookup, Texture};
use crate::pixels::{Colors, Image};
use crate::simd::{Fixed, Ints, Lanes, Mask, WAVE, outlined};

/// The reading of one image, for the lanes of a wave that are at one level.
pub(super) struct Visit<'a, S: Lanes> {
    pub lookups: &'a mut [Lookup<S>; WAVE],
    colors: &'a mut [Colors<S>; WAVE],
    /// The bit of that level.
    level: Ints<S>,
    /// Whether the image is the second of the two that they blend.
    is_second: bool,
}

impl<S: Lanes> Visit<'_, S> {
    #[inline(always)]
    pub fn lanes(&self, place: usize) -> Mask<S> {
        self.lookups[place].level.eq(self.level)
    }

    /// Takes the filtered texels of the packet at a place of the wave.
    #[inline(always)]
    pub fn take(&mut self, place: usize, mut texels: Colors<S>) {
        let color = self.colors[place];
        if self.is_second {
            texels = color.lerp(texels, self.lookups[place].weight);
        }
        self.colors[place] = color.or_where(self.lanes(place), texels);
    }
}

impl Texture {
    /// Filters the texture for the first `count` lookups, a level at a time. Short loops with the
    /// level fixed keep far more packets in flight than one that follows each from start to end.
    #[inline(always)]
    pub fn sample<S: Lanes>(
        &self,
        s: S,
        count: usize,
        lookups: &mut [Lookup<S>; WAVE],
        colors: &mut [Colors<S>; WAVE],
    ) {
        let levels =
            if self.needs_lod() { self.choose_levels(s, &mut lookups[..count]) } else { 1 };
        self.read_levels(s, levels, 0..count.min(WAVE), lookups, colors);
    }

    /// Reads the levels with these bits, for the lookups at `places`, which have chosen theirs.
    #[inline(always)]
    pub(super) fn read_levels<S: Lanes>(
        &self,
        s: S,
        mut levels: i32,
        places: impl Iterator<Item = usize> + Clone,
        lookups: &mut [Lookup<S>; WAVE],
        colors: &mut [Colors<S>; WAVE],
    ) {
        let min_filter = self.sampler.min_filter;
        while levels != 0 {
            let bit = levels & levels.wrapping_neg();
            levels ^= bit;
            let (index, filter) = match bit.trailing_zeros() as usize {
                0 => (0, self.sampler.mag_filter),
                place => (place - 1, min_filter.within_level()),
            };
            let (level, mut packets) = (Ints::splat(s, bit), Selection::EMPTY);
            for place in places.clone() {
                packets.push_if(place, lookups[place].level.eq(level).bits() != 0);
            }
            let blends = bit != 1 && min_filter.between_levels() == Some(Filter::Linear);
            for (image, step) in self.images[index..].iter().zip(0..1 + u8::from(blends)) {
                let visit = Visit { lookups, colors, level, is_second: step == 1 };
                self.read(s, image, filter, visit, &packets);
            }
        }
    }

    /// Sets each lookup's level and weight, and returns the bits of all their levels.
    #[inline(never)]
    pub(super) fn choose_levels<S: Lanes>(&self, s: S, lookups: &mut [Lookup<S>]) -> i32 {
        let (min_filter, last) =
            (self.sampler.min_filter, (self.filtered_levels().len() - 1) as f32);
        let (bias, [least, greatest]) = (self.sampler.lod_bias, self.sampler.lod_range);
        let blends = min_filter.between_levels() == Some(Filter::Linear);
        let nearest_mipmaps =
            min_filter.between_levels().is_some() && min_filter.within_level() == Filter::Nearest;
        // §3.8.9: the level of detail at which minification starts.
        let switch_over =
            if self.sampler.mag_filter == Filter::Linear && nearest_mipmaps { 0.5 } else { 0.0 };
        outlined!(s, {
            // Without perspective the scale is the same all over a primitive, and is worked out
            // once.
            let (first, mut distinct) = (lookups[0].scale, 1);
            for lookup in &*lookups {
                if lookup.scale.eq(first).bits() != S::ALL {
                    distinct = lookups.len();
                    break;
                }
            }
            for Lookup { scale, .. } in &mut lookups[..distinct] {
                *scale = (scale.rough_log2() * 0.5 + bias).clamp(least, greatest);
            }
            let mut all = Ints::splat(s, 0);
            let (mut bit, mut share) = (all, all.as_fixed());
            for (place, Lookup { scale: lod, level, weight, .. }) in lookups.iter_mut().enumerate()
            {
                if place < distinct {
                    let (minified, lod) = (lod.like(switch_over).lt(*lod), lod.clamp(0.0, last));
                    let whole = if blends { lod.floor() } else { (lod - 0.5).ceil() };
                    bit = all.like(1).or_where(minified, (whole.truncate() + 1).power_of_two());
                    share = Fixed::from_floats(lod - whole);
                }
                (*level, *weight) = (bit & (all.like(0) - *level), share);
                all = all | *level;
            }
            all.union()
        })
    }

    #[inline(never)]
    fn read<S: Lanes>(
        &self,
        s: S,
        image: &Image,
        filter: Filter,
        mut visit: Visit<'_, S>,
        packets: &Selection,
    ) {
        let plain = PlainImage::new(self, image);
        match (self.is_plain(), filter) {
            (true, Filter::Nearest) => outlined!(s, plain.nearest(visit, packets)),
            (true, _) if plain.is_seamless() => {
                outlined!(s, plain.bilinear_seamless(visit, packets))
            }
            (true, _) => outlined!(s, plain.bilinear(visit, packets)),
            (false, _) => outlined!(
                s,
                for place in packets.places() {
                    visit.take(place, self.general(image, filter, &visit.lookups[place]));
                }
            ),
        }
    }
}
