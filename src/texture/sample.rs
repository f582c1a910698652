//! Texture filtering (§3.8.7 to §3.8.9).
//!
//! The level of detail is worked out for each pixel from exact derivatives, so it does not depend
//! on which pixels share a vector.

use super::{Filter, Image, Texture, Wrap};
use crate::pixels::Colors;
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask, outlined};

/// Where a vector of fragments samples a texture.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<S: Lanes> {
    /// s and t, with the part of wrapping done that is the same at every level.
    at: [Floats<S>; 2],
    /// The square of the scale factor ρ.
    rho_squared: Floats<S>,
    /// A bit for the lane's level: bit 0 where it is magnified, bit 1 for the base level, and so
    /// on. Lanes without a fragment have none.
    level: Ints<S>,
    /// The share of the next level.
    weight: Fixed<S>,
}

impl<S: Lanes> Lookup<S> {
    #[inline(always)]
    pub fn zero(s: S) -> Self {
        let zero = Floats::splat(s, 0.0);
        Self { at: [zero; 2], rho_squared: zero, level: zero.to_bits(), weight: Fixed::splat(s, 0) }
    }
}

impl Texture {
    fn needs_lod(&self) -> bool {
        self.images.len() > 1 || self.sampler.min_filter.within_level() != self.sampler.mag_filter
    }

    /// Aims `lookup` at homogeneous coordinates that change by `slopes` in x and in y.
    #[inline(always)]
    pub fn locate<S: Lanes>(
        &self,
        lookup: &mut Lookup<S>,
        lanes: Mask<S>,
        [s, t, q]: [Floats<S>; 3],
        slopes: [&[f32; 4]; 2],
    ) {
        let scale = q.recip();
        let (s, t) = (s * scale, t * scale);
        lookup.at = [fold(s, self.sampler.wrap[0]), fold(t, self.sampler.wrap[1])];
        lookup.level = Ints::splat(s.level(), 0).or_where(lanes, Ints::splat(s.level(), 1));
        if self.needs_lod() {
            let [width, height] = self.images[0].size();
            let (to_u, to_v) = (scale * width as i32 as f32, scale * height as i32 as f32);
            let mut largest = s.like(0.0);
            for slope in slopes {
                let du = (s * slope[3] - slope[0]) * to_u;
                let dv = (t * slope[3] - slope[1]) * to_v;
                largest = (du * du + dv * dv).max(largest);
            }
            lookup.rho_squared = largest;
        }
    }

    /// Filters the texture for each lookup, a level at a time. Short loops with the level fixed
    /// keep far more packets in flight than one loop that follows each from start to end.
    #[inline(always)]
    pub fn sample<S: Lanes>(&self, s: S, lookups: &mut [Lookup<S>], colors: &mut [Colors<S>]) {
        let min_filter = self.sampler.min_filter;
        let mut levels =
            if self.needs_lod() { outlined!(s, self.choose_levels(s, lookups)) } else { 1 };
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
                match filter {
                    Filter::Nearest => outlined!(
                        s,
                        self.sample_level(image, Filter::Nearest, bit, step == 1, lookups, colors)
                    ),
                    Filter::Linear => outlined!(
                        s,
                        self.sample_level(image, Filter::Linear, bit, step == 1, lookups, colors)
                    ),
                }
            }
        }
    }

    /// Sets each lookup's level and weight, and returns the bits of all their levels.
    #[inline(always)]
    fn choose_levels<S: Lanes>(&self, s: S, lookups: &mut [Lookup<S>]) -> i32 {
        let (min_filter, last) = (self.sampler.min_filter, (self.images.len() - 1) as f32);
        let blends = min_filter.between_levels() == Some(Filter::Linear);
        let nearest_mipmaps =
            min_filter.between_levels().is_some() && min_filter.within_level() == Filter::Nearest;
        // §3.8.9: the level of detail at which minification starts is 0.5 here, and otherwise 0.
        let switch_over =
            if self.sampler.mag_filter == Filter::Linear && nearest_mipmaps { 2.0 } else { 1.0 };
        let mut all = Ints::splat(s, 0);
        for Lookup { rho_squared, level, weight, .. } in lookups {
            let lod = (rho_squared.rough_log2() * 0.5).clamp(0.0, last);
            let whole = if blends { lod.floor() } else { -(-lod + 0.5).floor() };
            let minified = !rho_squared.le(lod.like(switch_over)) & level.eq(level.like(1));
            // A power of two is a float with nothing but an exponent.
            *level =
                level.or_where(minified, ((whole.truncate() + 128) << 23).as_floats().truncate());
            *weight = Fixed::from_floats(lod - whole);
            all = all | *level;
        }
        all.lanes().iter().fold(0, |bits, lane| bits | lane)
    }

    /// Samples `image` for the lanes whose level is `bit`. If `blend`, it is their second level.
    #[inline(always)]
    fn sample_level<S: Lanes>(
        &self,
        image: &Image,
        filter: Filter,
        bit: i32,
        blend: bool,
        lookups: &[Lookup<S>],
        colors: &mut [Colors<S>],
    ) {
        for (lookup, color) in lookups.iter().zip(colors) {
            let these = lookup.level.eq(lookup.level.like(bit));
            if these.bits() != 0 {
                let texel = self.filter(image, filter, lookup.at, these.bits());
                *color = color
                    .or_where(these, if blend { color.lerp(texel, lookup.weight) } else { texel });
            }
        }
    }

    #[inline(always)]
    fn filter<S: Lanes>(
        &self,
        image: &Image,
        filter: Filter,
        [s, t]: [Floats<S>; 2],
        lanes: u32,
    ) -> Colors<S> {
        let [width, height] = [image.size()[0] as i32, image.size()[1] as i32];
        let pitch = image.pitch() as i32;
        if filter == Filter::Nearest {
            let (mut i, mut j) =
                ((s * width as f32).floor().truncate(), (t * height as f32).floor().truncate());
            if self.sampler.wrap[0] != Wrap::ClampToBorder {
                i = i.min(i.like(width - 1));
            }
            if self.sampler.wrap[1] != Wrap::ClampToBorder {
                j = j.min(j.like(height - 1));
            }
            return Colors::unpack(if self.sampler.wrap.contains(&Wrap::ClampToBorder) {
                self.texel(image, i, j)
            } else {
                (j * pitch + i).gather(image.texels())
            });
        }

        let u = (s * (width << 15) as f32).round() - (1 << 14);
        let v = (t * (height << 15) as f32).round() - (1 << 14);
        let (i, j) = (u >> 15, v >> 15);
        let at_edge = (i | j | (i.like(width - 2) - i) | (j.like(height - 2) - j)).is_negative();
        let [a, b, c, d] = if at_edge.bits() & lanes == 0 {
            (j * pitch + i).gather_squares(image.texels(), image.pitch())
        } else {
            self.square_at_edge(image, i, j)
        };
        let (across, up) = (Fixed::from_low(u & 0x7FFF), Fixed::from_low(v & 0x7FFF));
        let below = Colors::unpack(a).lerp(Colors::unpack(b), across);
        below.lerp(Colors::unpack(c).lerp(Colors::unpack(d), across), up)
    }

    #[inline(always)]
    fn square_at_edge<S: Lanes>(&self, image: &Image, i: Ints<S>, j: Ints<S>) -> [Ints<S>; 4] {
        let columns = neighbours(i, image.size()[0] as i32, self.sampler.wrap[0]);
        let rows = neighbours(j, image.size()[1] as i32, self.sampler.wrap[1]);
        let mut square = [i; 4];
        for (corner, texel) in square.iter_mut().enumerate() {
            *texel = self.texel(image, columns[corner % 2], rows[corner / 2]);
        }
        square
    }

    /// The texel at (i, j), or the border colour outside the image.
    #[inline(always)]
    fn texel<S: Lanes>(&self, image: &Image, i: Ints<S>, j: Ints<S>) -> Ints<S> {
        let [width, height] = image.size();
        let outside = (i | j | (i.like(width as i32 - 1) - i) | (j.like(height as i32 - 1) - j))
            .is_negative();
        let texels = (j * image.pitch() as i32 + i).gather(image.texels());
        texels.or_where(outside, i.like(self.border as i32))
    }
}

/// Brings a coordinate into 0..=1 or, where it may lie on the border, near enough not to overflow.
#[inline(always)]
fn fold<S: Lanes>(s: Floats<S>, wrap: Wrap) -> Floats<S> {
    match wrap {
        Wrap::Repeat => s - s.floor(),
        Wrap::MirroredRepeat => (s - (s * 0.5 + 0.5).floor() * 2.0).abs(),
        Wrap::Clamp | Wrap::ClampToEdge => s.clamp(0.0, 1.0),
        Wrap::ClampToBorder => s.clamp(-1.0, 2.0),
    }
}

/// The two texels that linear filtering takes from `i` on, along an axis of `size` texels.
#[inline(always)]
fn neighbours<S: Lanes>(i: Ints<S>, size: i32, wrap: Wrap) -> [Ints<S>; 2] {
    let (before, after) = match wrap {
        Wrap::Repeat => (size - 1, 0),
        Wrap::MirroredRepeat | Wrap::ClampToEdge => (0, size - 1),
        Wrap::Clamp | Wrap::ClampToBorder => return [i, i + 1],
    };
    [
        i.or_where(i.is_negative(), i.like(before)),
        (i + 1).or_where(i.eq(i.like(size - 1)), i.like(after)),
    ]
}
