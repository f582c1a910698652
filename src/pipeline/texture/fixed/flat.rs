//! Filters flat images, which most are, a wave of packets at a time. A flat image is a line, a
//! plane or a cube's faces, with no texels of border.
//!
//! One loop works out where the texels are and another fetches and blends them. Each is short
//! enough for the processor to overlap several of its rounds, and neither branches on the data.

use super::decode::Decoder;
use super::lookup::{LevelPass, Lookup, Selection};
use super::wrap::{between, between_wrapped, is_outside, nearest, neighbours};
use crate::pipeline::texture::{Filter, Texture, TextureTarget, Wrap};
use crate::pixels::{Colors, Image};
use crate::simd::{Fixed, GatherRoom, Ints, Lanes, outlined};

/// A flat image, in values that a loop can keep in registers. `CUBE` says whether it has faces.
#[derive(Clone, Copy)]
pub(super) struct FlatImage<'a, D, const CUBE: bool> {
    texels: &'a [u32],
    width: i32,
    height: i32,
    pitch: usize,
    wrap: [Wrap; 2],
    decoder: D,
    /// The texel that stands for all outside the image.
    border: u32,
    /// Whether the first row and column are repeated after the last.
    padded: bool,
}

impl<'a, D: Decoder, const CUBE: bool> FlatImage<'a, D, CUBE> {
    #[inline(always)]
    pub fn new(texture: &Texture, image: &'a Image, decoder: D, border: u32) -> Self {
        debug_assert_eq!(CUBE, texture.target == TextureTarget::Cube);
        let [width, height, _] = image.size();
        Self {
            texels: image.words(),
            width: width as i32,
            height: height as i32,
            pitch: image.pitch(),
            wrap: [texture.wrap(0), texture.wrap(1)],
            decoder,
            border,
            padded: image.is_seamless(),
        }
    }

    #[inline(always)]
    pub fn filter<S: Lanes>(
        self,
        s: S,
        filter: Filter,
        pass: LevelPass<'_, S>,
        packets: &Selection,
    ) {
        // At an edge that clamps, the texel after the last has no share, so any will do.
        let is_closed = |wrap: Wrap| !wrap.is_open() && (self.padded || wrap != Wrap::Repeat);
        match filter {
            Filter::Nearest => outlined!(s, self.nearest(pass, packets)),
            Filter::Linear if is_closed(self.wrap[0]) && is_closed(self.wrap[1]) => {
                outlined!(s, self.bilinear_side_by_side(pass, packets));
            }
            Filter::Linear => outlined!(s, self.bilinear(pass, packets)),
        }
    }

    #[inline(always)]
    fn nearest<S: Lanes>(self, mut pass: LevelPass<'_, S>, packets: &Selection) {
        if self.wrap.contains(&Wrap::ClampToBorder) {
            for place in packets.places() {
                let lookup = &pass.lookups[place];
                let (i, j) = self.nearest_texel(lookup, self.wrap);
                pass.store(place, self.decoder.finish(self.texel_or_border(lookup, i, j)));
            }
            return;
        }
        let mut room = GatherRoom::EMPTY;
        let mut gathers = room.for_words(self.texels);
        for place in packets.places() {
            let lookup = &pass.lookups[place];
            let (i, j) = self.nearest_texel(lookup, [Wrap::ClampToEdge; 2]);
            gathers.push_if(self.index(lookup, i, j), true);
        }
        for (which, place) in packets.places().enumerate() {
            let texels = self.decoder.decode(gathers.words(which), pass.lookups[place].r);
            pass.store(place, self.decoder.finish(texels));
        }
    }

    /// The i and j of the texel that holds each lane's coordinates.
    #[inline(always)]
    fn nearest_texel<S: Lanes>(
        self,
        lookup: &Lookup<S>,
        [across, up]: [Wrap; 2],
    ) -> (Ints<S>, Ints<S>) {
        (nearest(lookup.at[0], self.width, across), nearest(lookup.at[1], self.height, up))
    }

    /// Blends the four nearest texels, where they always lie side by side in memory.
    #[inline(always)]
    fn bilinear_side_by_side<S: Lanes>(self, mut pass: LevelPass<'_, S>, packets: &Selection) {
        let mut room = GatherRoom::EMPTY;
        let mut gathers = room.for_squares(self.texels, self.pitch);
        for place in packets.places() {
            let lookup = &mut pass.lookups[place];
            let (i, across) = between_wrapped(lookup.at[0], self.width, self.wrap[0]);
            let (j, up) = between_wrapped(lookup.at[1], self.height, self.wrap[1]);
            lookup.shares = [across, up];
            gathers.push_if(self.index(lookup, i, j), true);
        }
        for (which, place) in packets.places().enumerate() {
            pass.store(place, self.blend_square(gathers.squares(which), &pass.lookups[place]));
        }
    }

    /// Blends the four nearest texels, where they lie side by side only away from the edges.
    #[inline(always)]
    fn bilinear<S: Lanes>(self, mut pass: LevelPass<'_, S>, packets: &Selection) {
        let mut room = GatherRoom::EMPTY;
        let mut gathers = room.for_squares(self.texels, self.pitch);
        let (mut inner, mut outer) = (Selection::EMPTY, Selection::EMPTY);
        for place in packets.places() {
            let [s, t] = pass.lookups[place].at;
            let ((i, across), (j, up)) = (between(s, self.width), between(t, self.height));
            let beyond = is_outside(i, self.width - 1) | is_outside(j, self.height - 1);
            let at_edge = (beyond & pass.lanes(place)).bits() != 0;
            pass.lookups[place].shares = [across, up];
            gathers.push_if(self.index(&pass.lookups[place], i, j), !at_edge);
            inner.push_if(place, !at_edge);
            outer.push_if(place, at_edge);
        }
        for (which, place) in inner.places().enumerate() {
            pass.store(place, self.blend_square(gathers.squares(which), &pass.lookups[place]));
        }
        self.bilinear_at_edges(pass, &outer);
    }

    /// Blends the four nearest texels, each wrapped and loaded by itself.
    #[inline(always)]
    fn bilinear_at_edges<S: Lanes>(self, mut pass: LevelPass<'_, S>, packets: &Selection) {
        for place in packets.places() {
            let lookup = &pass.lookups[place];
            let (i, j) =
                (between(lookup.at[0], self.width).0, between(lookup.at[1], self.height).0);
            let (columns, rows) =
                (neighbours(i, self.width, self.wrap[0]), neighbours(j, self.height, self.wrap[1]));
            let mut square = [Colors::uniform(i.as_fixed()); 4];
            for (corner, texel) in square.iter_mut().enumerate() {
                *texel = self.texel_or_border(lookup, columns[corner % 2], rows[corner / 2]);
            }
            pass.store(place, self.decoder.finish(blend(square, lookup.shares)));
        }
    }

    #[inline(always)]
    fn index<S: Lanes>(self, lookup: &Lookup<S>, i: Ints<S>, j: Ints<S>) -> Ints<S> {
        (if CUBE { lookup.face * self.height + j } else { j }) * self.pitch as i32 + i
    }

    #[inline(always)]
    fn texel_or_border<S: Lanes>(self, lookup: &Lookup<S>, i: Ints<S>, j: Ints<S>) -> Colors<S> {
        let outside = is_outside(i, self.width) | is_outside(j, self.height);
        let texels = self.index(lookup, i, j).gather(self.texels);
        self.decoder.decode_or(texels, lookup.r, outside, self.border)
    }

    #[inline(always)]
    fn blend_square<S: Lanes>(self, texels: [Ints<S>; 4], lookup: &Lookup<S>) -> Colors<S> {
        let mut square = [Colors::uniform(lookup.weight); 4];
        for (color, texels) in square.iter_mut().zip(texels) {
            *color = self.decoder.decode(texels, lookup.r);
        }
        self.decoder.finish(blend(square, lookup.shares))
    }
}

#[inline(always)]
fn blend<S: Lanes>([a, b, c, d]: [Colors<S>; 4], [across, up]: [Fixed<S>; 2]) -> Colors<S> {
    a.lerp(b, across).lerp(c.lerp(d, across), up)
}
