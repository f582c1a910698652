//! Texture filtering (§3.8.7 to §3.8.9).
//!
//! The level of detail is worked out for each pixel from exact derivatives, so it does not depend
//! on which pixels share a vector.

use super::{Filter, Image, Texture, Wrap};
use crate::pixels::{Colors, pack_color};
use crate::simd::{Fixed, Floats, Ints, Lanes, outlined};

/// Where a vector of fragments samples a texture.
#[derive(Clone, Copy)]
pub(crate) struct Lookup<S: Lanes> {
    /// s and t, with the part of wrapping done that is the same at every level.
    at: [Floats<S>; 2],
    lod: Floats<S>,
}

impl<S: Lanes> Lookup<S> {
    #[inline(always)]
    pub fn zero(s: S) -> Self {
        Self { at: [Floats::splat(s, 0.0); 2], lod: Floats::splat(s, 0.0) }
    }
}

impl Texture {
    fn needs_lod(&self) -> bool {
        self.images.len() > 1 || self.sampler.min_filter.within_level() != self.sampler.mag_filter
    }

    /// The lookup for homogeneous coordinates (s, t, r, q) that change by `slopes` in x and in y.
    #[inline(always)]
    pub fn locate<S: Lanes>(&self, [s, t, q]: [Floats<S>; 3], slopes: [&[f32; 4]; 2]) -> Lookup<S> {
        let scale = q.recip();
        let (s, t) = (s * scale, t * scale);
        let mut lod = s.like(0.0);
        if self.needs_lod() {
            let [width, height] = self.images[0].size();
            let (to_u, to_v) = (scale * width as i32 as f32, scale * height as i32 as f32);
            for slope in slopes {
                let du = (s * slope[3] - slope[0]) * to_u;
                let dv = (t * slope[3] - slope[1]) * to_v;
                lod = (du * du + dv * dv).max(lod);
            }
            lod = lod.rough_log2() * 0.5;
        }
        Lookup { at: [fold(s, self.sampler.wrap[0]), fold(t, self.sampler.wrap[1])], lod }
    }

    /// The filtered colour of each lane in `lanes`. The other lanes get any colour.
    #[inline(always)]
    pub fn sample<S: Lanes>(&self, lookup: &Lookup<S>, lanes: u32) -> Colors<S> {
        let (lod, last) = (lookup.lod, self.images.len() - 1);
        let (min_filter, mag_filter) = (self.sampler.min_filter, self.sampler.mag_filter);
        let blends = min_filter.between_levels() == Some(Filter::Linear);
        let nearest_mipmaps =
            min_filter.between_levels().is_some() && min_filter.within_level() == Filter::Nearest;
        let switch_over = if mag_filter == Filter::Linear && nearest_mipmaps { 0.5 } else { 0.0 };

        // Each lane's level, or -1 where the texture is magnified.
        let clamped = lod.clamp(0.0, last as i32 as f32);
        let whole = if blends { clamped.floor() } else { -(-clamped + 0.5).floor() };
        let magnified = lod.le(lod.like(switch_over));
        let levels = whole.or_where(magnified, lod.like(-1.0)).truncate();
        let weight = Fixed::from_floats(clamped - whole);

        // Nearly always, one pass serves every lane.
        let mut result = Colors::uniform(weight);
        let mut remaining = lanes;
        while remaining != 0 {
            let level = levels.lanes()[remaining.trailing_zeros() as usize % S::N];
            let these = levels.eq(levels.like(level));
            let (index, filter) = match usize::try_from(level) {
                Ok(index) => (index, min_filter.within_level()),
                Err(_) => (0, mag_filter),
            };
            let mut color =
                self.filter(&self.images[index], filter, lookup.at, lanes & these.bits());
            if blends && level >= 0 && index < last {
                let next =
                    self.filter(&self.images[index + 1], filter, lookup.at, lanes & these.bits());
                color = color.lerp(next, weight);
            }
            result = result.or_where(these, color);
            remaining &= !these.bits();
        }
        result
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
                outlined!(s.level(), self.texel(image, i, j))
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
            outlined!(s.level(), self.square_at_edge(image, i, j))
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
        if outside.bits() == 0 {
            return texels;
        }
        texels.or_where(
            outside,
            i.like(self.channels.keep(pack_color(self.sampler.border_color)) as i32),
        )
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
