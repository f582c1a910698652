//! Makes one colour of the samples of each pixel.

use crate::config::Cpu;
use crate::pixels::{Format, MAX_TEXEL_WORDS, Plane, Samples, Tile, TileContents, TiledImage};
use crate::simd::{Floats, Ints, Kernel, Lanes, SCALAR};
use crate::workers;

impl TiledImage {
    /// Fills `to`, which has one sample a pixel and is of the same size. Fractions and floats
    /// are the mean of their samples, and anything else is the first.
    pub fn resolve_into(&self, to: &TiledImage, cpu: Cpu) {
        let sources: Vec<_> = self.all_planes().map(|plane| plane.lock()).collect();
        let mut planes: Vec<_> = to.all_planes().map(|plane| plane.lock()).collect();
        let (source, format) = (self.format, to.format);
        let has_mean = source.channels.is_color() && !source.class.is_integer();
        let count =
            if has_mean && self.samples == Samples::Multi { self.samples.count() } else { 1 };
        if source == format && count == 1 {
            for (source, plane) in sources.iter().zip(&mut planes) {
                let tiles = source.tiles().zip(plane.tiles_mut());
                workers::for_each(cpu.threads, tiles, |(from, to)| to[0].copy_from(&from[0]));
            }
        } else if source.is_unorm8() && format.is_unorm8() && (count == 1 || !source.srgb) {
            let (_, _, set) = format.channels.swizzle();
            resolve(&sources[0], &mut planes[0], cpu, |pixel| pixel | set);
        } else {
            let mut samples: Vec<_> = sources.iter().map(|plane| plane.tiles()).collect();
            let mut tiles: Vec<_> = planes.iter_mut().map(|plane| plane.tiles_mut()).collect();
            let jobs: Vec<_> = std::iter::from_fn(|| {
                let from = samples.iter_mut().map(|tiles| Some(&tiles.next()?[..count]));
                let to = tiles.iter_mut().map(|tiles| Some(&mut tiles.next()?[0]));
                Some(ConvertTile {
                    source,
                    format,
                    from: from.collect::<Option<_>>()?,
                    to: to.collect::<Option<_>>()?,
                })
            })
            .collect();
            workers::for_each(cpu.threads, jobs.into_iter(), |job| cpu.isa.run(job));
        }
    }
}

/// Converts the mean of the samples of a tile from one format to another.
struct ConvertTile<'a> {
    source: Format,
    format: Format,
    /// For each word of a texel, its samples.
    from: Vec<&'a [Tile]>,
    to: Vec<&'a mut Tile>,
}

impl Kernel for ConvertTile<'_> {
    #[inline(always)]
    fn run<S: Lanes>(mut self, s: S) {
        if !self.to.iter().all(|tile| tile.has_room()) {
            return;
        }
        let count = self.from[0].len();
        let mut out: Vec<_> =
            self.to.iter_mut().map(|tile| tile.pixels_to_replace().0.as_flattened_mut()).collect();
        for start in (0..out[0].len()).step_by(S::N) {
            let mut mean = [Floats::splat(s, 0.0); 4];
            for sample in 0..count {
                let mut texels = [Ints::splat(s, 0); MAX_TEXEL_WORDS];
                for (word, samples) in texels.iter_mut().zip(&self.from) {
                    *word = match samples[sample].contents() {
                        TileContents::Uniform(value) => Ints::splat(s, value as i32),
                        TileContents::Pixels(pixels) => {
                            Ints::load_words(s, &pixels.0.as_flattened()[start..])
                        }
                    };
                }
                for (mean, part) in mean.iter_mut().zip(self.source.load(texels)) {
                    // The bits of an integer must meet no arithmetic.
                    *mean = if count == 1 { part } else { *mean + part * (1.0 / count as f32) };
                }
            }
            for (out, word) in out.iter_mut().zip(self.format.store(mean)) {
                word.store_words(&mut out[start..]);
            }
        }
    }
}

/// Fills `to`, which has one sample a pixel, with the mean of the shown samples of `from`, which is
/// the same size. `finish` has the last word on each pixel.
pub(crate) fn resolve(
    from: &Plane,
    to: &mut Plane,
    Cpu { threads, isa }: Cpu,
    finish: impl Fn(u32) -> u32 + Sync,
) {
    let shown = from.samples().shown();
    workers::for_each(threads, from.tiles().zip(to.tiles_mut()), |(samples, out)| {
        let (mut mean, out) = (Mean::of(&samples[shown.clone()]), &mut out[0]);
        if mean.drawn.is_empty() || !out.has_room() {
            return out.clear(finish(mean.of_uniform()));
        }
        let pixels = out.pixels_to_replace().0.as_flattened_mut();
        mean.out = pixels;
        isa.run(mean);
        pixels.iter_mut().for_each(|pixel| *pixel = finish(*pixel));
    });
}

/// Finds the mean of the samples of a tile. The even and the odd bytes are summed apart, each in 16
/// bits.
struct Mean<'a> {
    /// The sums of the samples that are uniform, and half of `count`.
    start: [i32; 2],
    drawn: Vec<&'a [u32]>,
    count: i32,
    out: &'a mut [u32],
}

const EVEN: i32 = 0x00FF_00FF;

impl<'a> Mean<'a> {
    fn of(samples: &'a [Tile]) -> Self {
        let count = samples.len() as i32;
        let mut mean =
            Self { start: [count / 2 * 0x1_0001; 2], drawn: Vec::new(), count, out: &mut [] };
        for tile in samples {
            match tile.contents() {
                TileContents::Uniform(pixel) => {
                    mean.start[0] += pixel as i32 & EVEN;
                    mean.start[1] += pixel as i32 >> 8 & EVEN;
                }
                TileContents::Pixels(pixels) => mean.drawn.push(pixels.0.as_flattened()),
            }
        }
        mean
    }

    fn of_uniform(&self) -> u32 {
        self.divide(self.start.map(|sums| Ints::splat(SCALAR, sums))).lanes()[0] as u32
    }

    #[inline(always)]
    fn divide<S: Lanes>(&self, mut sums: [Ints<S>; 2]) -> Ints<S> {
        let share = (1 << 22) / self.count + 1;
        for sums in &mut sums {
            *sums = match (self.count as u32).is_power_of_two() {
                true => *sums >> self.count.ilog2() & EVEN,
                false => ((*sums & 0xFFFF) * share) >> 22 | ((*sums >> 16) * share) >> 22 << 16,
            };
        }
        sums[0] | sums[1] << 8
    }
}

impl Kernel for Mean<'_> {
    #[inline(always)]
    fn run<S: Lanes>(mut self, s: S) {
        const STRIDE: usize = 4;
        let start = [Ints::splat(s, self.start[0]), Ints::splat(s, self.start[1])];
        for (index, out) in
            std::mem::take(&mut self.out).chunks_exact_mut(STRIDE * S::N).enumerate()
        {
            let mut sums = [start; STRIDE];
            for pixels in &self.drawn {
                let pixels = &pixels[index * STRIDE * S::N..][..STRIDE * S::N];
                for ([even, odd], pixels) in sums.iter_mut().zip(pixels.chunks_exact(S::N)) {
                    let pixels = Ints::load_words(s, pixels);
                    (*even, *odd) = (*even + (pixels & EVEN), *odd + (pixels >> 8 & EVEN));
                }
            }
            for (sums, out) in sums.into_iter().zip(out.chunks_exact_mut(S::N)) {
                self.divide(sums).store_words(out);
            }
        }
    }
}

/// Fills `to` with a mean in which each sample of `from` counts in the four nearest pixels, the
/// more the closer their centre is.
pub(crate) fn resolve_with_tent(from: &Plane, to: &mut Plane, finish: impl Fn(u32) -> u32) {
    let (width, height, samples) = (from.width(), from.height(), from.samples());
    // The row has a copy of its first and last pixel at either end.
    let (mut row, mut sums) = (vec![0; width + 2], vec![0.0; 4 * width]);
    for y in 0..height {
        sums.fill(0.0);
        let mut total = 0.0;
        for (sample, down) in
            samples.shown().flat_map(|sample| (0..3).map(move |down| (sample, down)))
        {
            let weight = |axis: usize, step: usize| {
                (256 - (samples.offset(sample)[axis] + 256 * (step as i32 - 1)).abs()).max(0) as f32
            };
            if weight(1, down) == 0.0 {
                continue;
            }
            from.read_sample_row(sample, 0, (y + down).clamp(1, height) - 1, &mut row[1..=width]);
            (row[0], row[width + 1]) = (row[1], row[width]);
            for across in (0..3).filter(|&across| weight(0, across) > 0.0) {
                let (weight, bytes) = (
                    weight(0, across) * weight(1, down),
                    bytemuck::cast_slice::<_, u8>(&row[across..]),
                );
                sums.iter_mut()
                    .zip(bytes)
                    .for_each(|(sum, &byte)| *sum += weight * f32::from(byte));
                total += weight;
            }
        }
        for (pixel, sums) in row.iter_mut().zip(sums.as_chunks::<4>().0) {
            *pixel = finish(u32::from_le_bytes(sums.map(|sum| (sum / total + 0.5) as u8)));
        }
        to.write_row(0, y, &row[..width], !0);
    }
}
