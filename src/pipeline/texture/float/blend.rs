//! Blends the four texels round each lane's coordinates.
//!
//! Each wanted component has a loop of its own, which picks its field out of the corners and blends
//! it in floats. Packing two components in a lane, as fixed function does, saves nothing once they
//! have to end as floats. A corner with no share never affects the result, even if it is NaN, so it
//! makes no difference whether it was loaded.

use super::address::{Addresses, RIGHT, Reach, UPPER};
use super::field::{Decoder, Depth, Encoding, Field, Whole};
use super::read::Read;
use crate::pixels::MAX_TEXEL_WORDS;
use crate::simd::texels::Vectors;
use crate::simd::{Column, Floats, Ints, Lanes};

/// For each row of a square, the words of the left texel and straight after them those of the
/// right one.
pub(super) type Rows = [[Column; 2 * MAX_TEXEL_WORDS]; 2];

/// A word of the texel at a corner, where texels have `words` each.
#[inline(always)]
pub(super) fn word_at(rows: &Rows, words: usize, corner: usize, word: usize) -> &Column {
    &rows[corner / UPPER % 2][((corner & RIGHT) * words + word) % (2 * MAX_TEXEL_WORDS)]
}

/// The texels of a wave, ready to be blended.
pub(super) struct Blend<'a, S: Lanes> {
    pub rows: &'a Rows,
    /// The words of a texel, and where its components are in them.
    pub words: usize,
    pub fields: &'a [Field; 4],
    pub addresses: &'a Addresses,
    /// The corners that are still outside are those beyond a cube's.
    pub reach: Reach<S>,
}

impl<S: Lanes> Blend<'_, S> {
    /// Blends each component that `read` wants.
    #[inline(always)]
    pub fn write(&self, read: &Read<'_, S>, results: &mut [Column; 4]) {
        for (result, column) in results.iter_mut().enumerate() {
            let Some(component) = read.components[result] else { continue };
            let Field { word, encoding } = self.fields[usize::from(component) % 4];
            let (s, vectors) = (read.s, read.vectors);
            match encoding {
                Encoding::Masked(decoder) => self.component(s, vectors, word, decoder, column),
                Encoding::Topmost(decoder) => self.component(s, vectors, word, decoder, column),
                Encoding::Depth => self.component(s, vectors, word, Depth, column),
                Encoding::Srgb(decoder) => self.component(s, vectors, word, decoder, column),
                Encoding::Half(decoder) => self.component(s, vectors, word, decoder, column),
                Encoding::Whole => self.component(s, vectors, word, Whole, column),
            }
        }
    }

    #[inline(always)]
    fn component<D: Decoder>(
        &self,
        s: S,
        vectors: Vectors<S>,
        word: usize,
        decoder: D,
        result: &mut Column,
    ) {
        let Self { rows, words, addresses, reach, .. } = *self;
        let first = word_at(rows, words, 0, word);
        if reach.corners == 0 {
            for lane in vectors {
                result.set_floats(lane, decoder.finish(decoder.value(first.ints(s, lane))));
            }
            return;
        }
        let right = word_at(rows, words, reach.corners & RIGHT, word);
        let upper = word_at(rows, words, reach.corners & UPPER, word);
        let opposite = word_at(rows, words, reach.corners, word);
        for lane in vectors {
            let mut values = [
                decoder.value(first.ints(s, lane)),
                decoder.value(right.ints(s, lane)),
                decoder.value(upper.ints(s, lane)),
                decoder.value(opposite.ints(s, lane)),
            ];
            if reach.outside.contains(lane) {
                values = fill_cube_corner(values, addresses.outside.ints(s, lane));
            }
            let [across, up] = &addresses.weights;
            let (across, up, [a, b, c, d]) = (across.floats(s, lane), up.floats(s, lane), values);
            let blend = if D::FINITE {
                lerp(lerp(a, b, across), lerp(c, d, across), up)
            } else {
                lerp_any(lerp_any(a, b, across), lerp_any(c, d, across), up)
            };
            result.set_floats(lane, decoder.finish(blend));
        }
    }
}

/// Three faces meet at a cube's corner, so a fourth texel there is the mean of their three.
#[inline(always)]
fn fill_cube_corner<S: Lanes>(known: [Floats<S>; 4], missing: Ints<S>) -> [Floats<S>; 4] {
    let mut values = known;
    for corner in 0..4 {
        let opposite = known[corner ^ (RIGHT | UPPER)];
        let steps = (known[corner ^ RIGHT] - opposite) + (known[corner ^ UPPER] - opposite);
        let mean = opposite + steps * (1.0 / 3.0);
        values[corner] = known[corner].or_where(missing.eq(missing.like(1 << corner)), mean);
    }
    values
}

/// From `a` at 0 to `b` at 1, for finite values.
#[inline(always)]
fn lerp<S: Lanes>(a: Floats<S>, b: Floats<S>, share: Floats<S>) -> Floats<S> {
    (b - a).mul_add(share, a)
}

/// From `a` at 0 to `b` at 1. A share of 0 gives `a`, whatever `b` is.
#[inline(always)]
pub(super) fn lerp_any<S: Lanes>(a: Floats<S>, b: Floats<S>, share: Floats<S>) -> Floats<S> {
    // Adding -0 changes no number. Choosing the result instead would be compiled to a masked
    // store, which is slow on AMD's processors.
    a.like(-0.0).or_where(share.is_positive(), b - a).mul_add(share, a)
}
