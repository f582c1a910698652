//! Resizes images with a box filter, for mipmaps.

use super::*;
use crate::gl::Result;
use crate::simd::Isa;

/// The filter from an image to one of another size. Neither is empty.
struct BoxFilter<'a> {
    source: &'a Image,
    format: Format,
    to: [usize; 3],
}

impl Image {
    /// An image of one word a texel at another size. Stencil is not averaged.
    pub fn scaled(&self, to: [usize; 3], channels: Channels, srgb: bool) -> Result<Self> {
        let packing = if channels.is_color() { Packing::Rgba8 } else { Packing::Depth24 };
        let format = Format { packing, class: Class::Unorm, channels, srgb };
        let (filter, mut scaled) =
            (BoxFilter { source: self, format, to }, Self::with_format(to, format)?);
        let decoded = filter.byte_values();
        scaled.rows_mut().for_each(|(at, row)| filter.word_row(at, &decoded, row));
        Ok(scaled)
    }

    /// Fills a region, of whole layers, from the same part of a larger image of this format.
    pub fn downsample(&mut self, region: Region, source: &Self, threads: usize, isa: Isa) {
        let format = self.format();
        let filter = BoxFilter { source, format, to: self.size() };
        let decoded = filter.byte_values();
        self.for_rows(region, threads, |[y, z], row| {
            let at = [y, region.corner[2] + z];
            if format.is_unorm8() || format.packing == Packing::Depth24 {
                filter.word_row(at, &decoded, row);
            } else {
                filter.float_row(at, isa, row);
            }
        });
    }
}

impl BoxFilter<'_> {
    /// The old texels under a new one along an axis, each with the length that they share.
    fn under(&self, axis: usize, index: usize) -> impl Iterator<Item = (usize, f64)> + use<> {
        let (length, step) = (self.length(axis), if self.keeps(axis) { 1 } else { self.to[axis] });
        let (start, end) = (index * length, (index + 1) * length);
        (start / step..end.div_ceil(step))
            .map(move |old| (old, (end.min((old + 1) * step) - start.max(old * step)) as f64))
    }

    /// The length of a new texel, in the units of `under`.
    fn length(&self, axis: usize) -> usize {
        if self.keeps(axis) { 1 } else { self.source.size()[axis] }
    }

    fn keeps(&self, axis: usize) -> bool {
        self.source.size()[axis] == self.to[axis]
    }

    /// What each byte of red, green or blue counts for in a mean.
    fn byte_values(&self) -> [f64; 256] {
        std::array::from_fn(|byte| match self.format.srgb {
            true => f64::from(srgb_to_linear(byte as f32 / 255.0)),
            false => byte as f64,
        })
    }

    /// A row of bytes or of 24-bit depths, from exact sums.
    fn word_row(&self, [y, z]: [usize; 2], decoded: &[f64; 256], out: &mut [u32]) {
        let (Format { channels, srgb, .. }, [width, height, depth]) = (self.format, self.to);
        if channels.is_color() && self.source.size() == [2 * width, 2 * height, depth] {
            return self.halve([y, z], decoded, out);
        }
        let split = |pixel: u32| match pixel.to_le_bytes().map(usize::from) {
            _ if !channels.is_color() => [f64::from(pixel & DEPTH_MAX); 4],
            [r, g, b, a] => [decoded[r], decoded[g], decoded[b], a as f64],
        };
        let encode = |mean: f64| if srgb { srgb_byte(mean as f32) } else { (mean + 0.5) as u8 };
        let volume = (0..3).map(|axis| self.length(axis)).product::<usize>() as f64;
        let rows: Vec<_> = self.rows_under([y, z]).collect();
        for (x, out) in out.iter_mut().enumerate() {
            let (mut sums, mut last) = ([0.0; 4], 0);
            for &(row, [height, depth]) in &rows {
                for (x, width) in self.under(0, x) {
                    last = row[x];
                    let parts = sums.iter_mut().zip(split(last));
                    parts.for_each(|(sum, part)| *sum += part * width * height * depth);
                }
            }
            let [r, g, b, a] = sums.map(|sum| sum / volume);
            *out = if channels.is_color() {
                u32::from_le_bytes([encode(r), encode(g), encode(b), (a + 0.5) as u8])
            } else {
                (r + 0.5) as u32 | last & !DEPTH_MAX
            };
        }
    }

    /// The old rows under a new one, each with the height and the depth that they share.
    fn rows_under(&self, [y, z]: [usize; 2]) -> impl Iterator<Item = (&[u32], [f64; 2])> {
        self.under(2, z).flat_map(move |(z, depth)| {
            self.under(1, y).map(move |(y, height)| (self.source.row(y, z), [height, depth]))
        })
    }

    /// A row of bytes at half the width and height.
    fn halve(&self, [y, z]: [usize; 2], decoded: &[f64; 256], out: &mut [u32]) {
        let [below, above] = [0, 1].map(|i| self.source.row(2 * y + i, z).as_chunks::<2>().0);
        for ((out, &[a, b]), &[c, d]) in out.iter_mut().zip(below).zip(above) {
            *out = mean_of_bytes([a, b, c, d]);
        }
        if self.format.srgb {
            for ((out, &[a, b]), &[c, d]) in out.iter_mut().zip(below).zip(above) {
                let mean = |shift: u32| {
                    let linear = |pixel: u32| decoded[(pixel >> shift & 0xFF) as usize];
                    let sum = linear(a) + linear(b) + linear(c) + linear(d);
                    u32::from(srgb_byte((sum / 4.0) as f32)) << shift
                };
                *out = *out & ALPHA_BITS | mean(0) | mean(8) | mean(16);
            }
        }
    }

    /// A row of any format but integers: filtered down the columns, and then along the row.
    fn float_row(&self, at: [usize; 2], isa: Isa, out: &mut [u32]) {
        let width = self.source.size()[0];
        let (mut columns, mut colors) = (vec![[0.0_f32; 4]; width], vec![[0.0; 4]; width]);
        for (row, [height, depth]) in self.rows_under(at) {
            let weight = (height * depth / (self.length(1) * self.length(2)) as f64) as f32;
            self.format.load_row(isa, row, &mut colors);
            let sums = columns.as_flattened_mut().iter_mut();
            sums.zip(colors.as_flattened()).for_each(|(sum, part)| *sum += part * weight);
        }
        colors.resize(self.to[0], [0.0; 4]);
        if width == 2 * self.to[0] {
            for (mean, [left, right]) in colors.iter_mut().zip(columns.as_chunks().0) {
                *mean = std::array::from_fn(|i| left[i] * 0.5 + right[i] * 0.5);
            }
        } else {
            for (x, mean) in colors.iter_mut().enumerate() {
                *mean = self.under(0, x).fold([0.0; 4], |sums, (x, share)| {
                    let weight = (share / self.length(0) as f64) as f32;
                    std::array::from_fn(|i| sums[i] + columns[x][i] * weight)
                });
            }
        }
        self.format.store_row(isa, &colors, out);
    }
}
