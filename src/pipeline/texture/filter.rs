//! Reads texels from one image, and blends between them (§3.8.7, §3.8.8, §3.8.14).

use super::{Filter, Lookup, Texture, TextureTarget, Wrap};
use crate::pixels::{Colors, DEPTH_MAX, Image};
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask};

impl Texture {
    /// Filters a texture of any shape and format.
    #[inline(always)]
    pub(super) fn general<S: Lanes>(
        &self,
        image: &Image,
        filter: Filter,
        lookup: &Lookup<S>,
    ) -> Colors<S> {
        let (s, size) = (lookup.third.level(), self.inner_size(image));
        let (zero, dimensions) = (Ints::splat(s, 0), self.shape.dimensions());
        let steps = [1, image.pitch() as i32, (image.pitch() * image.size()[1]) as i32];
        // Along each axis: the offsets of two texels, whether each is outside, and the second's
        // share.
        let mut axes = [([zero; 2], [zero.is_negative(); 2], zero.as_fixed()); 3];
        for axis in 0..dimensions {
            let (at, wrap) =
                ([lookup.at[0], lookup.at[1], lookup.third][axis], self.sampler.wrap[axis]);
            let (first, share) = between(at, size[axis]);
            let pair = match filter {
                Filter::Nearest => [nearest(at, size[axis], wrap); 2],
                Filter::Linear => neighbours(first, size[axis], wrap),
            };
            for (end, index) in pair.into_iter().enumerate() {
                axes[axis].0[end] = if self.border[axis] == 0 {
                    axes[axis].1[end] = is_outside(index, size[axis]);
                    index * steps[axis]
                } else {
                    (index + 1).max(zero).min(zero.like(size[axis] + 1)) * steps[axis]
                };
            }
            axes[axis].2 = share;
        }
        let face =
            if self.shape == TextureTarget::Cube { lookup.third.round() * steps[2] } else { zero };

        let mut count = if filter == Filter::Linear { 1 << dimensions } else { 1 };
        let mut corners = [Colors::splat(s, [0; 2]); 8];
        for (corner, color) in corners[..count].iter_mut().enumerate() {
            let (mut offset, mut outside) = (face, zero.is_negative());
            for (axis, (offsets, beyond, _)) in axes[..dimensions].iter().enumerate() {
                (offset, outside) =
                    (offset + offsets[corner >> axis & 1], outside | beyond[corner >> axis & 1]);
            }
            *color = self.decode(offset.gather(image.words()), outside, lookup.third);
        }
        for (_, _, share) in axes {
            count /= 2;
            for i in 0..count {
                corners[i] = corners[2 * i].lerp(corners[2 * i + 1], share);
            }
        }
        corners[0]
    }

    /// The colour of texels, or of the border colour where they are `outside`.
    #[inline(always)]
    fn decode<S: Lanes>(
        &self,
        texels: Ints<S>,
        outside: Mask<S>,
        reference: Floats<S>,
    ) -> Colors<S> {
        let border = texels.like(self.border_texel as i32);
        if self.srgb {
            return Colors::unpack_srgb(texels).or_where(outside, Colors::unpack(border));
        }
        let texels = texels.or_where(outside, border);
        if !self.channels.has_depth() {
            return Colors::unpack(texels);
        }
        let (depths, zero) = (texels & DEPTH_MAX as i32, texels.like(0));
        let value = match self.sampler.compare {
            (true, function) => {
                let reference = (reference.clamp(0.0, 1.0) * DEPTH_MAX as f32).round();
                zero.or_where(reference.compare(function, depths), zero.like(0x7FFF))
            }
            (false, _) => depths >> 9,
        };
        let (_, kept, set) = self.sampler.depth_mode.swizzle();
        (Colors::uniform(Fixed::from_low(value)).min(Colors::unpack(zero.like(kept as i32))))
            .max(Colors::unpack(zero.like(set as i32)))
    }
}

#[inline(always)]
pub(super) fn is_outside<S: Lanes>(i: Ints<S>, size: i32) -> Mask<S> {
    (i | (i.like(size - 1) - i)).is_negative()
}

/// The texel that holds a coordinate, along an axis of `size` texels.
#[inline(always)]
pub(super) fn nearest<S: Lanes>(at: Floats<S>, size: i32, wrap: Wrap) -> Ints<S> {
    let i = (at * size as f32).floor().truncate();
    if wrap == Wrap::ClampToBorder { i } else { i.min(i.like(size - 1)) }
}

/// The last texel whose centre is not past a coordinate, and how far on the coordinate is.
#[inline(always)]
pub(super) fn between<S: Lanes>(at: Floats<S>, size: i32) -> (Ints<S>, Fixed<S>) {
    split(from_first_centre(at, size))
}

/// Likewise, for an image whose first texel is repeated after its last, and that has no border.
#[inline(always)]
pub(super) fn between_wrapped<S: Lanes>(
    at: Floats<S>,
    size: i32,
    wrap: Wrap,
) -> (Ints<S>, Fixed<S>) {
    let (period, most) =
        if wrap == Wrap::Repeat { (size << 15, (size << 15) - 1) } else { (0, (size - 1) << 15) };
    let u = from_first_centre(at, size);
    split((u + (u >> 31 & period)).max(u.like(0)).min(u.like(most)))
}

/// In texels, with 15 bits of fraction.
#[inline(always)]
fn from_first_centre<S: Lanes>(at: Floats<S>, size: i32) -> Ints<S> {
    (at * (size << 15) as f32).round() - (1 << 14)
}

#[inline(always)]
fn split<S: Lanes>(u: Ints<S>) -> (Ints<S>, Fixed<S>) {
    (u >> 15, Fixed::from_low(u & 0x7FFF))
}

/// The two texels that linear filtering takes from `i` on.
#[inline(always)]
pub(super) fn neighbours<S: Lanes>(i: Ints<S>, size: i32, wrap: Wrap) -> [Ints<S>; 2] {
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
