//! Chooses mipmap levels, and blends between them (§3.8.8, §3.8.9).

use super::filter::PlainImage;
use super::{Filter, Lookup, Texture};
use crate::pixels::{Colors, Image};
use crate::simd::{Fixed, Floats, Ints, Lanes, outlined};

/// How one image is read.
#[derive(Clone, Copy)]
enum Reader {
    PlainNearest,
    PlainLinear,
    General(Filter),
}

impl Texture {
    /// Filters the texture for each lookup, a level at a time. Short loops with the level fixed
    /// keep far more packets in flight than one loop that follows each from start to end.
    #[inline(always)]
    pub fn sample<S: Lanes>(&self, s: S, lookups: &mut [Lookup<S>], colors: &mut [Colors<S>]) {
        let min_filter = self.sampler.min_filter;
        let mut levels = if self.needs_lod() { self.choose_levels(s, lookups) } else { 1 };
        while levels != 0 {
            let bit = levels & levels.wrapping_neg();
            levels ^= bit;
            let (index, filter) = match bit.trailing_zeros() as usize {
                0 => (0, self.sampler.mag_filter),
                place => (place - 1, min_filter.within_level()),
            };
            let blends = bit != 1 && min_filter.between_levels() == Some(Filter::Linear);
            for (step, image) in
                self.images[index..].iter().take(1 + usize::from(blends)).enumerate()
            {
                self.sample_level(s, image, filter, (bit, step == 1), lookups, colors);
            }
        }
    }

    /// Sets each lookup's level and weight, and returns the bits of all their levels.
    #[inline(never)]
    fn choose_levels<S: Lanes>(&self, s: S, lookups: &mut [Lookup<S>]) -> i32 {
        let (min_filter, last) = (self.sampler.min_filter, (self.images.len() - 1) as f32);
        let (bias, [least, greatest]) = (self.sampler.lod_bias, self.sampler.lod_range);
        let blends = min_filter.between_levels() == Some(Filter::Linear);
        let nearest_mipmaps =
            min_filter.between_levels().is_some() && min_filter.within_level() == Filter::Nearest;
        // §3.8.9: the level of detail at which minification starts.
        let switch_over =
            if self.sampler.mag_filter == Filter::Linear && nearest_mipmaps { 0.5 } else { 0.0 };
        outlined!(s, {
            let mut all = Ints::splat(s, 0);
            // Without perspective the scale is the same all over a primitive, and is worked out once.
            let (mut known, mut bit, mut share) = (Floats::splat(s, f32::NAN), all, all.as_fixed());
            for Lookup { rho_squared, level, weight, .. } in lookups {
                if rho_squared.eq(known).bits() != S::ALL {
                    let lod = (rho_squared.rough_log2() * 0.5 + bias).clamp(least, greatest);
                    let (minified, lod) = (lod.like(switch_over).lt(lod), lod.clamp(0.0, last));
                    let whole = if blends { lod.floor() } else { (lod - 0.5).ceil() };
                    bit = all.like(1).or_where(minified, (whole.truncate() + 1).power_of_two());
                    (known, share) = (*rho_squared, Fixed::from_floats(lod - whole));
                }
                (*level, *weight) = (bit & (all.like(0) - *level), share);
                all = all | *level;
            }
            all.lanes().iter().fold(0, |bits, lane| bits | lane)
        })
    }

    #[inline(never)]
    fn sample_level<S: Lanes>(
        &self,
        s: S,
        image: &Image,
        filter: Filter,
        level: (i32, bool),
        lookups: &[Lookup<S>],
        colors: &mut [Colors<S>],
    ) {
        match (self.is_plain(), filter) {
            (true, Filter::Nearest) => {
                outlined!(s, self.read(image, Reader::PlainNearest, level, lookups, colors))
            }
            (true, Filter::Linear) => {
                outlined!(s, self.read(image, Reader::PlainLinear, level, lookups, colors))
            }
            (false, _) => {
                outlined!(s, self.read(image, Reader::General(filter), level, lookups, colors))
            }
        }
    }

    /// Reads `image` for the lanes whose level is `bit`. If `blend`, it is their second level.
    #[inline(always)]
    fn read<S: Lanes>(
        &self,
        image: &Image,
        reader: Reader,
        (bit, blend): (i32, bool),
        lookups: &[Lookup<S>],
        colors: &mut [Colors<S>],
    ) {
        let plain = PlainImage::new(self, image);
        for (lookup, color) in lookups.iter().zip(colors) {
            let these = lookup.level.eq(lookup.level.like(bit));
            if these.bits() != 0 {
                let texel = match reader {
                    Reader::PlainNearest => plain.nearest(lookup.at),
                    Reader::PlainLinear => plain.bilinear(lookup.at, these.bits()),
                    Reader::General(filter) => self.general(image, filter, lookup),
                };
                let texel = if blend { color.lerp(texel, lookup.weight) } else { texel };
                *color = color.or_where(these, texel);
            }
        }
    }
}
