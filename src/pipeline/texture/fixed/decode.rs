//! From stored texels to colours in 16-bit lanes, with the comparison of depths (§3.8.14).

use crate::gl::CompareFunc;
use crate::pipeline::texture::Texture;
use crate::pixels::{Channels, Colors, DEPTH_MAX, pack_color, pack_depth};
use crate::simd::{Fixed, Floats, Ints, Lanes, Mask};

/// One of the kinds of texel that fixed function filters by itself.
pub(super) trait Decoder: Copy {
    /// The values to filter, for fragments with this r coordinate.
    fn decode<S: Lanes>(self, texels: Ints<S>, r: Floats<S>) -> Colors<S>;

    /// The values to filter, with those of the texel `border` in the lanes that are `outside`.
    #[inline(always)]
    fn decode_or<S: Lanes>(
        self,
        texels: Ints<S>,
        r: Floats<S>,
        outside: Mask<S>,
        border: u32,
    ) -> Colors<S> {
        self.decode(texels.or_where(outside, texels.like(border as i32)), r)
    }

    /// The colours that filtered values stand for.
    #[inline(always)]
    fn finish<S: Lanes>(self, filtered: Colors<S>) -> Colors<S> {
        filtered
    }
}

/// Four fractions of a byte each.
#[derive(Clone, Copy)]
pub(super) struct Bytes;

impl Decoder for Bytes {
    #[inline(always)]
    fn decode<S: Lanes>(self, texels: Ints<S>, _: Floats<S>) -> Colors<S> {
        Colors::unpack(texels)
    }
}

/// Four bytes, of which red, green and blue are encoded. The border colour is not.
#[derive(Clone, Copy)]
pub(super) struct Srgb;

impl Decoder for Srgb {
    #[inline(always)]
    fn decode<S: Lanes>(self, texels: Ints<S>, _: Floats<S>) -> Colors<S> {
        Colors::unpack_srgb(texels)
    }

    #[inline(always)]
    fn decode_or<S: Lanes>(
        self,
        texels: Ints<S>,
        r: Floats<S>,
        outside: Mask<S>,
        border: u32,
    ) -> Colors<S> {
        self.decode(texels, r).or_where(outside, Colors::unpack(texels.like(border as i32)))
    }
}

/// A depth of 24 bits.
#[derive(Clone, Copy)]
pub(super) struct Depths {
    comparison: Option<CompareFunc>,
    /// The bytes of a colour that show the filtered value, and those that are 1.
    kept: u32,
    set: u32,
}

impl Depths {
    #[inline(always)]
    pub fn of(texture: &Texture) -> Self {
        let (_, kept, set) = texture.sampler.depth_mode.swizzle();
        Self { comparison: texture.comparison(), kept, set }
    }
}

impl Decoder for Depths {
    #[inline(always)]
    fn decode<S: Lanes>(self, texels: Ints<S>, r: Floats<S>) -> Colors<S> {
        let depths = texels & DEPTH_MAX as i32;
        Colors::uniform(match self.comparison {
            Some(function) => {
                let reference = (r.clamp(0.0, 1.0) * DEPTH_MAX as f32).round();
                (reference.compare(function, depths).to_ints() & 0x7FFF_7FFF).as_fixed()
            }
            None => Fixed::from_low(depths >> 9),
        })
    }

    #[inline(always)]
    fn finish<S: Lanes>(self, filtered: Colors<S>) -> Colors<S> {
        let like = filtered.rb.as_ints();
        let kept = filtered.min(Colors::unpack(like.like(self.kept as i32)));
        kept.max(Colors::unpack(like.like(self.set as i32)))
    }
}

/// The border colour as a texel, or anything if it cannot show.
pub(super) fn border_texel(texture: &Texture) -> u32 {
    let color = texture.sampler.border_color;
    match texture.format().channels {
        _ if !texture.can_reach_border() => 0,
        Channels::Depth | Channels::DepthStencil => pack_depth(color[0].into()),
        channels => channels.keep(pack_color(color)),
    }
}
