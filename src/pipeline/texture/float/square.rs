//! Loads the texels at a wave's addresses, and readies them for blending: the border colour, the
//! comparison of depths (§3.8.17 of OpenGL 3.3), and the decoding of the rarer formats.

use super::address::{Addresses, RIGHT, Reach, UPPER};
use super::blend::{Blend, Rows, word_at};
use super::field::Field;
use super::read::{Levels, Read};
use crate::gl::CompareFunc;
use crate::pixels::{Class, DEPTH_MAX, MAX_TEXEL_WORDS, Texel};
use crate::simd::texels::{MipChain, TexelSource, Vectors};
use crate::simd::{Column, Floats, Lanes, outlined};

/// The four texels round each lane's coordinates.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub(super) struct Square {
    pub addresses: Addresses,
    /// The texels as they are stored.
    rows: Rows,
    /// The texels as four words each, if their components are not picked straight from `rows`.
    decoded: Rows,
}

impl Square {
    /// Filters the texels at `addresses`. `border` stands in for those that are outside.
    #[inline(never)]
    pub fn filter<S: Lanes>(
        &mut self,
        read: &Read<'_, S>,
        mut reach: Reach<S>,
        border: Option<&Texel>,
        results: &mut [Column; 4],
    ) {
        let (s, plan) = (read.s, read.plan);
        self.gather(read, reach);
        if let Some(border) = border
            && !reach.outside.is_empty()
        {
            outlined!(s, self.fill_border(read, reach, border));
            reach.outside = Vectors::NONE;
        }
        let (rows, words, fields) = match (plan.compare, read.reference, &plan.fields) {
            (Some(function), Some(reference), _) => {
                outlined!(s, self.compare(read, reach, function, reference));
                (&self.decoded, MAX_TEXEL_WORDS, &Field::DECODED)
            }
            (.., Some(fields)) => (&self.rows, plan.words, fields),
            (.., None) => {
                outlined!(s, self.decode(read, reach));
                (&self.decoded, MAX_TEXEL_WORDS, &Field::DECODED)
            }
        };
        let blend = Blend { rows, words, fields, addresses: &self.addresses, reach };
        outlined!(s, blend.write(read, results));
    }

    #[inline(always)]
    fn gather<S: Lanes>(&mut self, read: &Read<'_, S>, reach: Reach<S>) {
        let (s, images, words) = (read.s, &read.texture.images, read.plan.words);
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
        for row in 0..1 + reach.corners / UPPER {
            let (columns, indices) = (&mut self.rows[row], &mut self.addresses.indices);
            source.gather(s, read.vectors, &mut indices[row * UPPER], &mut columns[..run]);
            if !apart.is_empty() {
                let right = &mut columns[words..2 * words];
                source.gather(s, apart, &mut indices[row * UPPER + RIGHT], right);
            }
        }
    }

    #[inline(always)]
    fn fill_border<S: Lanes>(&mut self, read: &Read<'_, S>, reach: Reach<S>, border: &Texel) {
        let (s, words) = (read.s, read.plan.words);
        for corner in (0..4).filter(|&corner| reach.includes(corner)) {
            for (word, &bits) in border[..words].iter().enumerate() {
                let column = &mut self.rows[corner / UPPER][(corner & RIGHT) * words + word];
                for lane in reach.outside {
                    let outside =
                        self.addresses.outside.ints(s, lane) << (31 - corner as u32) >> 31;
                    let texels = column.ints(s, lane);
                    column.set_ints(lane, texels ^ (texels ^ bits as i32) & outside);
                }
            }
        }
    }

    #[inline(always)]
    fn decode<S: Lanes>(&mut self, read: &Read<'_, S>, reach: Reach<S>) {
        let (s, format, words) = (read.s, read.plan.format, read.plan.words);
        for corner in (0..4).filter(|&corner| reach.includes(corner)) {
            let decoded = &mut self.decoded[corner / UPPER][(corner & RIGHT) * MAX_TEXEL_WORDS..];
            for lane in read.vectors {
                // A texel of four words has nothing to decode, and never comes here.
                let first = word_at(&self.rows, words, corner, 0).ints(s, lane);
                let second = word_at(&self.rows, words, corner, 1).ints(s, lane);
                let [r, g, b, a] = format.load([first, second, first, second]);
                decoded[0].set_floats(lane, r);
                decoded[1].set_floats(lane, g);
                decoded[2].set_floats(lane, b);
                decoded[3].set_floats(lane, a);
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
        // The functions are numbered with a bit for each outcome that passes.
        let passes = |outcome: CompareFunc| {
            let bit = outcome as u32 - CompareFunc::Never as u32;
            if function as u32 & bit == 0 { 0.0 } else { 1.0 }
        };
        let if_less = one.like(passes(CompareFunc::Less));
        let if_equal = one.like(passes(CompareFunc::Equal));
        let if_greater = one.like(passes(CompareFunc::Greater));
        for lane in read.vectors {
            let reference = reference.floats(s, lane);
            let reference = if is_float {
                // Adding 0 turns -0 into +0.
                (reference.max(-one) + zero).to_bits()
            } else {
                (reference.clamp(0.0, 1.0) * DEPTH_MAX as f32).round()
            };
            for corner in 0..4 {
                if reach.includes(corner) {
                    let word = word_at(&self.rows, read.plan.words, corner, 0).ints(s, lane);
                    let depth = word & depth_bits;
                    let passed = if_greater
                        .or_where(reference.eq(depth), if_equal)
                        .or_where(reference.lt(depth), if_less);
                    self.decoded[corner / UPPER][(corner & RIGHT) * MAX_TEXEL_WORDS]
                        .set_floats(lane, passed);
                }
            }
        }
    }
}
