//! Converts rows of texels between formats, by way of their components.

use super::{Format, Image, MAX_TEXEL_WORDS, Packing, Region, Texels, Transfer};
use crate::gl::Result;
use crate::simd::{Floats, Ints, Isa, Kernel, Lanes, MAX_LANES};

impl Format {
    /// `load` for a row.
    pub fn load_row(self, isa: Isa, words: &[u32], colors: &mut [[f32; 4]]) {
        isa.run(LoadRow { format: self, words, colors });
    }

    /// `store` for a row.
    pub fn store_row(self, isa: Isa, colors: &[[f32; 4]], words: &mut [u32]) {
        isa.run(StoreRow { format: self, colors, words });
    }

    /// The components of a row of texels.
    pub fn colors_of(self, isa: Isa, words: &[u32]) -> Vec<[f32; 4]> {
        let mut colors = vec![[0.0; 4]; words.len() / self.words()];
        self.load_row(isa, words, &mut colors);
        colors
    }
}

/// A copy from one format to another of the same contents. As in every pixel path, an sRGB colour
/// is neither decoded nor encoded.
#[derive(Clone, Copy)]
pub(crate) struct Conversion<'a> {
    pub from: Format,
    pub to: Format,
    pub transfer: &'a Transfer,
    pub isa: Isa,
}

impl Conversion<'_> {
    pub fn image(self, source: Image, threads: usize) -> Result<Image> {
        let is_plain = self.to.channels.is_color() && !self.to.channels.is_legacy();
        if is_plain && self.from == self.to && self.transfer.keeps_colors() {
            return Ok(source);
        }
        let mut image = Image::with_format(source.size(), self.to)?;
        let convert = |[y, z]: [usize; 2], out: &mut [u32]| self.row(source.row(y, z), out);
        image.for_rows(Region::whole(source.size()), threads, convert);
        Ok(image)
    }

    pub fn row(self, source: &[u32], out: &mut [u32]) {
        let Self { from, to, transfer, isa } = self;
        if !to.channels.is_color() {
            for (out, texel) in out.chunks_mut(to.words()).zip(source.chunks(from.words())) {
                let stencil = transfer.stencil(from.stencil_of(texel).into());
                to.store_depth_stencil(transfer.depth(from.depth_of(texel)), stencil, out);
            }
        } else if from.is_unorm8() && to.is_unorm8() {
            out.copy_from_slice(source);
            if !transfer.keeps_colors() {
                out.iter_mut().for_each(|pixel| *pixel = transfer.bytes(*pixel));
            }
            to.channels.keep_all(out);
        } else if from.packing == Packing::Rgba32 && transfer.keeps_colors() {
            to.linear().store_row(isa, bytemuck::cast_slice(source), out);
        } else {
            let mut colors = from.linear().colors_of(isa, source);
            if !from.class.is_integer() {
                transfer.colors(&mut colors);
            }
            to.linear().store_row(isa, &colors, out);
        }
    }
}

struct LoadRow<'a> {
    format: Format,
    words: &'a [u32],
    colors: &'a mut [[f32; 4]],
}

impl Kernel for LoadRow<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let count = self.format.words();
        let mut padded = [0; MAX_LANES * MAX_TEXEL_WORDS];
        for (mut words, colors) in self.words.chunks(S::N * count).zip(self.colors.chunks_mut(S::N))
        {
            if words.len() < S::N * count {
                padded[..words.len()].copy_from_slice(words);
                words = &padded;
            }
            let loaded = self.format.load(deinterleave(s, words, count));
            if colors.len() == S::N {
                Floats::store_records(loaded, colors);
            } else {
                colors.copy_from_slice(&Floats::to_records(loaded)[..colors.len()]);
            }
        }
    }
}

struct StoreRow<'a> {
    format: Format,
    colors: &'a [[f32; 4]],
    words: &'a mut [u32],
}

impl Kernel for StoreRow<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let count = self.format.words();
        let (mut padded, mut spare) = ([[0.0; 4]; MAX_LANES], [0; MAX_LANES * MAX_TEXEL_WORDS]);
        for (mut colors, words) in self.colors.chunks(S::N).zip(self.words.chunks_mut(S::N * count))
        {
            if colors.len() < S::N {
                padded[..colors.len()].copy_from_slice(colors);
                colors = &padded;
            }
            let texels = self.format.store(Floats::load_records(s, colors, 1));
            if words.len() == S::N * count {
                interleave(texels, count, words);
            } else {
                interleave(texels, count, &mut spare);
                words.copy_from_slice(&spare[..words.len()]);
            }
        }
    }
}

/// The first `S::N` texels of `count` words each.
#[inline(always)]
fn deinterleave<S: Lanes>(s: S, words: &[u32], count: usize) -> Texels<S> {
    match count {
        1 => [Ints::load_words(s, words); 4],
        2 => {
            let (mut low, mut high) = ([0; MAX_LANES], [0; MAX_LANES]);
            for (lane, pair) in words.as_chunks::<2>().0[..S::N].iter().enumerate() {
                [low[lane], high[lane]] = *pair;
            }
            let (low, high) = (Ints::load_words(s, &low), Ints::load_words(s, &high));
            [low, high, low, high]
        }
        _ => {
            let [a, b, c, d] = Floats::load_records(s, bytemuck::cast_slice(words), 1);
            [a.to_bits(), b.to_bits(), c.to_bits(), d.to_bits()]
        }
    }
}

#[inline(always)]
fn interleave<S: Lanes>([a, b, c, d]: Texels<S>, count: usize, words: &mut [u32]) {
    match count {
        1 => a.store_words(words),
        2 => a.store_pairs(b, words.as_chunks_mut().0),
        _ => Floats::store_records(
            [a.as_floats(), b.as_floats(), c.as_floats(), d.as_floats()],
            bytemuck::cast_slice_mut(words),
        ),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixels::{Channels, Class};
    use crate::simd::SimdLevel;

    #[test]
    fn a_row_is_converted_as_its_texels_are_at_every_level() {
        let colors: Vec<_> = (0..37).map(|i| [i as f32 / 36.0, -0.25, i as f32, 0.5]).collect();
        for isa in SimdLevel::ALL.into_iter().filter_map(Isa::detect) {
            for packing in [Packing::Rg11B10, Packing::Rgba16, Packing::Rgba32] {
                let format = Format::new(packing, Class::Float, Channels::Rgb);
                let mut words = vec![0; colors.len() * format.words()];
                format.store_row(isa, &colors, &mut words);
                let loaded = format.colors_of(isa, &words);
                for (i, texel) in words.chunks(format.words()).enumerate() {
                    assert_eq!(texel, &format.store_one(colors[i])[..format.words()]);
                    assert_eq!(loaded[i], format.load_one(texel));
                }
            }
        }
    }
}
