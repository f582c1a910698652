//! Loads the texels at a wave's addresses, and readies them for blending: the border colour, the
//! comparison of depths (§3.8.17 of OpenGL 3.3), and the decoding of the rarer formats.

use super::address::{Addresses, RIGHT, Reach, UPPER};
use super::blend::Blend;
use super::plan::Field;
use super::read::{Levels, Read};
use crate::gl::CompareFunc;
use crate::pixels::{Class, DEPTH_MAX, MAX_TEXEL_WORDS, Texel};
use crate::simd::texels::{MipChain, TexelSource, Vectors};
use crate::simd::{Column, Floats, Ints, Lanes, outlined};

/// The four texels round each lane's coordinates.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub(super) struct Square {
    pub addresses: Addresses,
    /// For each row, the words of the left texel and straight after them those of the right one.
    rows: [[Column; 2 * MAX_TEXEL_WORDS]; 2],
    /// For each corner, its components as floats, if they are not picked straight from the words.
    decoded: [[Column; 4]; 4],
}

/// The corners that a wave gives a share to.
#[inline(always)]
fn corners_in<S: Lanes>(reach: Reach<S>) -> impl Iterator<Item = usize> {
    (0..4).filter(move |corner| corner & !reach.corners == 0)
}

impl Square {
    /// Filters the texels at `addresses`. `border` stands in for those that are outside.
    #[inline(never)]
    pub fn filter<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        mut reach: Reach<S>,
        border: Option<Texel>,
        results: &mut [Column; 4],
    ) {
        let (s, plan) = (read.s, read.plan);
        self.gather(read, reach);
        if let Some(border) = border.filter(|_| !reach.outside.is_empty()) {
            outlined!(s, self.fill_border(read, reach, border));
            reach.outside = Vectors::NONE;
        }
        let comparison = plan.compare.zip(read.reference);
        let is_other = |&component: &u8| plan.fields[usize::from(component)] == Field::Other;
        if let Some((function, reference)) = comparison {
            outlined!(s, self.compare(read, reach, function, reference));
        } else if read.components.iter().flatten().any(is_other) {
            outlined!(s, self.decode(read, reach));
        }
        for (result, component) in results.iter_mut().zip(read.components) {
            let Some(component) = component.map(usize::from) else { continue };
            let field = if comparison.is_some() { Field::Other } else { plan.fields[component] };
            let corners = std::array::from_fn(|corner| {
                let corner = corner & reach.corners;
                match field {
                    Field::Srgb { .. } => &self.rows[corner / UPPER][corner & RIGHT],
                    Field::Fraction { word, .. } | Field::Half { word, .. } | Field::Word(word) => {
                        &self.rows[corner / UPPER]
                            [Self::first_word(read, corner) + usize::from(word)]
                    }
                    Field::Other => &self.decoded[corner][component],
                }
            });
            Blend { s, vectors: read.vectors, reach, corners, addresses: &self.addresses }
                .field(field, result);
        }
    }

    /// The place of a corner's first word in its row.
    #[inline(always)]
    fn first_word<S: Lanes>(read: &Read<'_, S>, corner: usize) -> usize {
        (corner & RIGHT) * read.plan.format.words()
    }

    #[inline(always)]
    fn gather<S: Lanes>(&mut self, read: &Read<'_, S>, reach: Reach<S>) {
        let (s, images, words) = (read.s, &read.texture.images, read.plan.format.words());
        let mut chain;
        let source = match read.levels {
            Levels::Shared(level) => TexelSource::Shared(images[level].words()),
            Levels::Various { numbers, mut present } => {
                chain = MipChain::blank();
                while present != 0 {
                    let level = present.trailing_zeros() as usize;
                    chain.set(level, images[level].words());
                    present &= present - 1;
                }
                TexelSource::ByLane(&chain, numbers)
            }
        };
        // Two texels that are small enough are one load, and the right one is mended where that
        // was not the right one.
        let (run, apart) = match reach.corners & RIGHT {
            0 => (words, Vectors::NONE),
            _ if words == MAX_TEXEL_WORDS => (words, read.vectors),
            _ => (2 * words, reach.split),
        };
        let rows = self.rows.iter_mut().zip(self.addresses.indices.as_chunks_mut().0);
        for (row, [left, right]) in rows.take(1 + reach.corners / UPPER) {
            source.gather(s, read.vectors, left, &mut row[..run]);
            if !apart.is_empty() {
                source.gather(s, apart, right, &mut row[words..2 * words]);
            }
        }
    }

    #[inline(always)]
    fn fill_border<S: Lanes>(&mut self, read: &Read<'_, S>, reach: Reach<S>, border: Texel) {
        let s = read.s;
        for corner in corners_in(reach) {
            let words = &mut self.rows[corner / UPPER][Self::first_word(read, corner)..];
            for (column, &word) in words.iter_mut().zip(&border[..read.plan.format.words()]) {
                for lane in reach.outside {
                    let outside = (self.addresses.outside.ints(s, lane) << (31 - corner as u32))
                        .is_negative();
                    let filled =
                        column.ints(s, lane).or_where(outside, Ints::splat(s, word as i32));
                    column.set_ints(lane, filled);
                }
            }
        }
    }

    #[inline(always)]
    fn decode<S: Lanes>(&mut self, read: &Read<'_, S>, reach: Reach<S>) {
        let (s, format) = (read.s, read.plan.format);
        for corner in corners_in(reach) {
            let words = &self.rows[corner / UPPER][Self::first_word(read, corner)..];
            for lane in read.vectors {
                // A texel of four words has nothing to decode.
                let (first, second) = (words[0].ints(s, lane), words[1].ints(s, lane));
                let color = format.load([first, second, first, second]);
                for (column, &component) in self.decoded[corner].iter_mut().zip(&color) {
                    column.set_floats(lane, component);
                }
            }
        }
    }

    /// Gives each corner 1 where `reference function depth` holds, and 0 elsewhere. Depths that are
    /// floats are never negative, so their bits compare as they do.
    #[inline(always)]
    fn compare<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        reach: Reach<S>,
        function: CompareFunc,
        reference: &Column,
    ) {
        let (s, is_float) = (read.s, read.plan.format.class == Class::Float);
        let depth_bits = if is_float { i32::MAX } else { DEPTH_MAX as i32 };
        let (zero, one) = (Floats::splat(s, 0.0), Floats::splat(s, 1.0));
        let outcome = |less, equal, greater| [less, equal, greater].map(f32::from);
        let [if_less, if_equal, if_greater] = match function {
            CompareFunc::Never => outcome(false, false, false),
            CompareFunc::Less => outcome(true, false, false),
            CompareFunc::Equal => outcome(false, true, false),
            CompareFunc::LessEqual => outcome(true, true, false),
            CompareFunc::Greater => outcome(false, false, true),
            CompareFunc::NotEqual => outcome(true, false, true),
            CompareFunc::GreaterEqual => outcome(false, true, true),
            CompareFunc::Always => outcome(true, true, true),
        };
        let right = Self::first_word(read, RIGHT);
        for lane in read.vectors {
            let reference = reference.floats(s, lane);
            let reference = if is_float {
                // Adding 0 turns -0 into +0.
                (reference.max(-one) + zero).to_bits()
            } else {
                (reference.clamp(0.0, 1.0) * DEPTH_MAX as f32).round()
            };
            for corner in 0..4 {
                if corner & !reach.corners == 0 {
                    let word = self.rows[corner / UPPER][(corner & RIGHT) * right].ints(s, lane);
                    let depth = word & depth_bits;
                    let passed = (one.like(if_greater))
                        .or_where(reference.eq(depth), one.like(if_equal))
                        .or_where(reference.lt(depth), one.like(if_less));
                    self.decoded[corner][0].set_floats(lane, passed);
                }
            }
        }
    }
}
