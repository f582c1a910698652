//! Filters plain textures, which most are, a wave of packets at a time.
//!
//! One loop works out where the texels are and another fetches and blends them. Each is short
//! enough for the processor to overlap several of its rounds, and neither branches on the data.

use super::filter::{between, between_wrapped, is_outside, nearest, neighbours};
use super::sample::Visit;
use super::{Lookup, Texture, Wrap};
use crate::pixels::{Colors, Image};
use crate::simd::{Fixed, GatherRoom, Ints, Lanes, WAVE};

/// An image of a plain texture, in values that a loop can keep in registers.
#[derive(Clone, Copy)]
pub(super) struct PlainImage<'a> {
    texels: &'a [u32],
    width: i32,
    height: i32,
    pitch: usize,
    wrap: [Wrap; 3],
    border: i32,
    seamless: bool,
}

/// Some of the packets of a wave.
pub(super) struct Selection {
    places: [u8; WAVE],
    count: usize,
}

impl Selection {
    pub const EMPTY: Self = Self { places: [0; WAVE], count: 0 };

    #[inline(always)]
    pub fn push_if(&mut self, place: usize, wanted: bool) {
        self.places[self.count % WAVE] = place as u8;
        self.count += usize::from(wanted);
    }

    #[inline(always)]
    pub fn places(&self) -> impl Iterator<Item = usize> + Clone {
        self.places[..self.count].iter().map(|&place| usize::from(place) % WAVE)
    }
}

impl<'a> PlainImage<'a> {
    #[inline(always)]
    pub fn new(texture: &Texture, image: &'a Image) -> Self {
        let ([width, height, _], wrap) =
            (image.size().map(|side| side as i32), texture.sampler.wrap);
        Self {
            texels: image.words(),
            width,
            height,
            pitch: image.pitch(),
            wrap,
            border: texture.border_texel as i32,
            seamless: image.is_seamless(),
        }
    }

    #[inline(always)]
    pub fn nearest<S: Lanes>(self, mut visit: Visit<'_, S>, packets: &Selection) {
        if self.wrap[..2].contains(&Wrap::ClampToBorder) {
            for place in packets.places() {
                let (i, j) = self.holder(&visit.lookups[place], [self.wrap[0], self.wrap[1]]);
                visit.take(place, Colors::unpack(self.texel(i, j)));
            }
            return;
        }
        let mut room = GatherRoom::EMPTY;
        let mut gathers = room.for_words(self.texels);
        for place in packets.places() {
            let (i, j) = self.holder(&visit.lookups[place], [Wrap::ClampToEdge; 2]);
            gathers.push_if(j * self.pitch as i32 + i, true);
        }
        for (which, place) in packets.places().enumerate() {
            visit.take(place, Colors::unpack(gathers.words(which)));
        }
    }

    /// The i and j of the texel that holds each lane's coordinates.
    #[inline(always)]
    fn holder<S: Lanes>(self, lookup: &Lookup<S>, [across, up]: [Wrap; 2]) -> (Ints<S>, Ints<S>) {
        (nearest(lookup.at[0], self.width, across), nearest(lookup.at[1], self.height, up))
    }

    /// Whether `bilinear_seamless` will do.
    pub fn is_seamless(self) -> bool {
        let has_border = |wrap: &Wrap| matches!(wrap, Wrap::Clamp | Wrap::ClampToBorder);
        self.seamless && !self.wrap[..2].iter().any(has_border)
    }

    /// The four nearest texels, blended, where they always lie side by side.
    #[inline(always)]
    pub fn bilinear_seamless<S: Lanes>(self, mut visit: Visit<'_, S>, packets: &Selection) {
        let mut room = GatherRoom::EMPTY;
        let mut gathers = room.for_squares(self.texels, self.pitch);
        for place in packets.places() {
            let lookup = &mut visit.lookups[place];
            let (i, across) = between_wrapped(lookup.at[0], self.width, self.wrap[0]);
            let (j, up) = between_wrapped(lookup.at[1], self.height, self.wrap[1]);
            lookup.shares = [across, up];
            gathers.push_if(j * self.pitch as i32 + i, true);
        }
        for (which, place) in packets.places().enumerate() {
            visit.take(place, blend(gathers.squares(which), visit.lookups[place].shares));
        }
    }

    /// Likewise, where they do so only away from the edges.
    #[inline(always)]
    pub fn bilinear<S: Lanes>(self, mut visit: Visit<'_, S>, packets: &Selection) {
        let mut room = GatherRoom::EMPTY;
        let mut gathers = room.for_squares(self.texels, self.pitch);
        let (mut inner, mut outer) = (Selection::EMPTY, Selection::EMPTY);
        for place in packets.places() {
            let [s, t] = visit.lookups[place].at;
            let ((i, across), (j, up)) = (between(s, self.width), between(t, self.height));
            let beyond = is_outside(i, self.width - 1) | is_outside(j, self.height - 1);
            let at_edge = (beyond & visit.lanes(place)).bits() != 0;
            visit.lookups[place].shares = [across, up];
            gathers.push_if(j * self.pitch as i32 + i, !at_edge);
            inner.push_if(place, !at_edge);
            outer.push_if(place, at_edge);
        }
        for (which, place) in inner.places().enumerate() {
            visit.take(place, blend(gathers.squares(which), visit.lookups[place].shares));
        }
        self.bilinear_at_edges(visit, &outer);
    }

    /// Likewise, where the four need not be side by side.
    #[inline(always)]
    fn bilinear_at_edges<S: Lanes>(self, mut visit: Visit<'_, S>, packets: &Selection) {
        for place in packets.places() {
            let [s, t] = visit.lookups[place].at;
            let ((i, across), (j, up)) = (between(s, self.width), between(t, self.height));
            let (columns, rows) =
                (neighbours(i, self.width, self.wrap[0]), neighbours(j, self.height, self.wrap[1]));
            let mut square = [i; 4];
            for (corner, texel) in square.iter_mut().enumerate() {
                *texel = self.texel(columns[corner % 2], rows[corner / 2]);
            }
            visit.take(place, blend(square, [across, up]));
        }
    }

    /// The texel at (i, j), or the border colour outside the image.
    #[inline(always)]
    fn texel<S: Lanes>(self, i: Ints<S>, j: Ints<S>) -> Ints<S> {
        let outside = is_outside(i, self.width) | is_outside(j, self.height);
        (j * self.pitch as i32 + i).gather(self.texels).or_where(outside, i.like(self.border))
    }
}

#[inline(always)]
fn blend<S: Lanes>([a, b, c, d]: [Ints<S>; 4], [across, up]: [Fixed<S>; 2]) -> Colors<S> {
    let below = Colors::unpack(a).lerp(Colors::unpack(b), across);
    below.lerp(Colors::unpack(c).lerp(Colors::unpack(d), across), up)
}
