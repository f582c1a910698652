//! Filters one image of any target, with or without a border (§3.8.7, §3.8.8).

use super::decode::Decoder;
use super::lookup::Lookup;
use super::wrap::{between, is_outside, nearest, neighbours};
use crate::pipeline::texture::{Filter, Texture, TextureTarget};
use crate::pixels::{Colors, Image};
use crate::simd::{Fixed, Ints, Lanes, Mask};

/// The two texels that are blended along one axis.
#[derive(Clone, Copy)]
struct Span<S: Lanes> {
    /// In words.
    offsets: [Ints<S>; 2],
    /// Whether each has the border colour.
    outside: [Mask<S>; 2],
    /// The share of the second.
    share: Fixed<S>,
}

/// `border` is the texel that stands for all outside the image.
#[inline(always)]
pub(super) fn filter<S: Lanes>(
    texture: &Texture,
    image: &Image,
    filter: Filter,
    decoder: impl Decoder,
    border: u32,
    lookup: &Lookup<S>,
) -> Colors<S> {
    let (s, size) = (lookup.r.level(), texture.inner_size(image));
    let (zero, dimensions) = (Ints::splat(s, 0), texture.target.dimensions());
    let steps = [1, image.pitch() as i32, (image.pitch() * image.size()[1]) as i32];
    let inside = zero.is_negative();
    let mut spans = [Span { offsets: [zero; 2], outside: [inside; 2], share: zero.as_fixed() }; 3];
    for (axis, span) in spans[..dimensions].iter_mut().enumerate() {
        let (at, wrap) = ([lookup.at[0], lookup.at[1], lookup.r][axis], texture.sampler.wrap[axis]);
        let (first, share) = between(at, size[axis]);
        let pair = match filter {
            Filter::Nearest => [nearest(at, size[axis], wrap); 2],
            Filter::Linear => neighbours(first, size[axis], wrap),
        };
        for (end, index) in pair.into_iter().enumerate() {
            span.offsets[end] = if texture.border[axis] == 0 {
                span.outside[end] = is_outside(index, size[axis]);
                index * steps[axis]
            } else {
                (index + 1).max(zero).min(zero.like(size[axis] + 1)) * steps[axis]
            };
        }
        span.share = share;
    }
    let face = if texture.target == TextureTarget::Cube { lookup.face * steps[2] } else { zero };

    let mut count = if filter == Filter::Linear { 1 << dimensions } else { 1 };
    let mut corners = [Colors::splat(s, [0; 2]); 8];
    for (corner, color) in corners[..count].iter_mut().enumerate() {
        let (mut offset, mut outside) = (face, inside);
        for (axis, span) in spans[..dimensions].iter().enumerate() {
            let end = corner >> axis & 1;
            (offset, outside) = (offset + span.offsets[end], outside | span.outside[end]);
        }
        *color = decoder.decode_or(offset.gather(image.words()), lookup.r, outside, border);
    }
    for span in spans {
        count /= 2;
        for i in 0..count {
            corners[i] = corners[2 * i].lerp(corners[2 * i + 1], span.share);
        }
    }
    decoder.finish(corners[0])
}
