//! Chooses mipmap levels, and blends between them (§3.8.8, §3.8.9).

use super::decode::{Bytes, Decoder, Depths, Srgb, border_texel};
use super::flat::FlatImage;
use super::general;
use super::lookup::{LevelPass, Lookup, Selection};
use crate::pipeline::texture::{Filter, Texture, TextureTarget};
use crate::pixels::{Colors, Image};
use crate::simd::{Fixed, Floats, Ints, Lanes, WAVE, outlined};

impl Texture {
    /// Filters the texture for the first `count` lookups, a level at a time. Short loops with the
    /// level fixed keep far more packets in flight than one that follows each from start to end.
    #[inline(always)]
    pub(super) fn filter<S: Lanes>(
        &self,
        s: S,
        count: usize,
        lookups: &mut [Lookup<S>; WAVE],
        colors: &mut [Colors<S>; WAVE],
    ) {
        let levels =
            if self.needs_lod() { self.choose_levels(s, &mut lookups[..count]) } else { 1 };
        self.read_levels(s, levels, &Selection::first(count), lookups, colors);
    }

    /// Reads the levels with these bits, for `packets`, which have chosen theirs.
    #[inline(always)]
    pub(super) fn read_levels<S: Lanes>(
        &self,
        s: S,
        mut levels: i32,
        packets: &Selection,
        lookups: &mut [Lookup<S>; WAVE],
        colors: &mut [Colors<S>; WAVE],
    ) {
        let (min_filter, is_one_level) = (self.sampler.min_filter, levels.count_ones() == 1);
        while levels != 0 {
            let bit = levels & levels.wrapping_neg();
            levels ^= bit;
            let (index, filter) = match bit.trailing_zeros() as usize {
                0 => (0, self.sampler.mag_filter),
                place => (place - 1, min_filter.within_level()),
            };
            let (level, mut at_level) = (Ints::splat(s, bit), Selection::EMPTY);
            let packets = if is_one_level {
                packets
            } else {
                for place in packets.places() {
                    at_level.push_if(place, lookups[place].level.eq(level).bits() != 0);
                }
                &at_level
            };
            let blends = bit != 1 && min_filter.between_levels() == Some(Filter::Linear);
            for (image, step) in self.images[index..].iter().zip(0..1 + u8::from(blends)) {
                let pass = LevelPass { lookups, colors, level, is_second: step == 1 };
                self.read(s, image, filter, pass, packets);
            }
        }
    }

    /// The level of detail λ, with its bias and within its range.
    #[inline(always)]
    pub(super) fn lod<S: Lanes>(&self, rho_squared: Floats<S>) -> Floats<S> {
        let [least, greatest] = self.sampler.lod_range;
        (rho_squared.rough_log2() * 0.5 + self.sampler.lod_bias).clamp(least, greatest)
    }

    /// Sets each lookup's level and weight, and returns the bits of all their levels.
    #[inline(never)]
    pub(super) fn choose_levels<S: Lanes>(&self, s: S, lookups: &mut [Lookup<S>]) -> i32 {
        let (min_filter, last) =
            (self.sampler.min_filter, (self.filtered_levels().len() - 1) as f32);
        let blends = min_filter.between_levels() == Some(Filter::Linear);
        let nearest_mipmaps =
            min_filter.between_levels().is_some() && min_filter.within_level() == Filter::Nearest;
        // §3.8.9: the level of detail at which minification starts.
        let switch_over =
            if self.sampler.mag_filter == Filter::Linear && nearest_mipmaps { 0.5 } else { 0.0 };
        outlined!(s, {
            // Without perspective the scale is the same all over a primitive, and is worked out
            // once.
            let (first, mut distinct) = (lookups[0].rho_squared, 1);
            for lookup in &*lookups {
                if lookup.rho_squared.eq(first).bits() != S::ALL {
                    distinct = lookups.len();
                    break;
                }
            }
            for lookup in &mut lookups[..distinct] {
                lookup.lod = self.lod(lookup.rho_squared);
            }
            let mut all = Ints::splat(s, 0);
            let (mut bit, mut share) = (all, all.as_fixed());
            for (place, Lookup { lod, level, weight, .. }) in lookups.iter_mut().enumerate() {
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
        pass: LevelPass<'_, S>,
        packets: &Selection,
    ) {
        let (format, border) = (self.format(), border_texel(self));
        let is_flat = self.target != TextureTarget::D3 && self.border == [0; 3];
        let read = Read { s, texture: self, image, filter, border, pass, packets };
        // Only the commoner pairs of target and kind of texel are worth loops of their own.
        match (is_flat, self.target == TextureTarget::Cube) {
            (true, false) if format.channels.has_depth() => read.flat::<_, false>(Depths::of(self)),
            (true, false) if format.srgb => read.flat::<_, false>(Srgb),
            (true, false) => read.flat::<_, false>(Bytes),
            _ if format.channels.has_depth() => read.general(Depths::of(self)),
            _ if format.srgb => read.general(Srgb),
            (true, true) => read.flat::<_, true>(Bytes),
            (false, _) => read.general(Bytes),
        }
    }
}

/// The filtering of one image for some packets.
struct Read<'a, S: Lanes> {
    s: S,
    texture: &'a Texture,
    image: &'a Image,
    filter: Filter,
    /// The texel that stands for all outside the image.
    border: u32,
    pass: LevelPass<'a, S>,
    packets: &'a Selection,
}

impl<S: Lanes> Read<'_, S> {
    #[inline(always)]
    fn flat<D: Decoder, const CUBE: bool>(self, decoder: D) {
        FlatImage::<D, CUBE>::new(self.texture, self.image, decoder, self.border).filter(
            self.s,
            self.filter,
            self.pass,
            self.packets,
        );
    }

    #[inline(always)]
    fn general(self, decoder: impl Decoder) {
        let Self { s, texture, image, filter, border, mut pass, packets } = self;
        outlined!(
            s,
            for place in packets.places() {
                let lookup = &pass.lookups[place];
                pass.store(place, general::filter(texture, image, filter, decoder, border, lookup));
            }
        );
    }
}
