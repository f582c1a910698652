//! An image that can be drawn on: a buffer of a window, a renderbuffer, or a layer of a texture.
//!
//! Each word of a texel has a [`Plane`] of its own, so that a kernel loads one word of many pixels
//! at once and every format shares the tiles and their lazy clears. Stencil has a plane too, in
//! whose low byte it lies. Rows go in and out as an [`Image`] holds them.

use std::ops::Range;
use std::sync::Arc;

use super::*;
use crate::workers;

/// Clones have the same planes.
#[derive(Clone)]
pub(crate) struct TiledImage {
    pub format: Format,
    pub size: [usize; 2],
    pub samples: Samples,
    /// The words of its colours, or its depths.
    pub planes: Arc<[SharedPlane]>,
    pub stencil: Option<SharedPlane>,
}

impl TiledImage {
    /// Black, and as far away as can be. It takes no memory for pixels until it is drawn on.
    pub fn new(format: Format, size: [usize; 2], samples: Samples) -> Self {
        let far = [1.0, 0.0, 0.0, 0.0];
        let texel = if format.channels.is_color() { format.blank() } else { format.store_one(far) };
        Self::filled(format, size, samples, texel)
    }

    /// Every pixel is `texel`, with a stencil value of 0.
    pub fn filled(format: Format, size: [usize; 2], samples: Samples, texel: Texel) -> Self {
        let plane = |&value: &u32| Plane::with_samples(size, samples, value).into_shared();
        let channels = format.channels;
        let count = if channels.is_color() { format.words() } else { channels.has_depth().into() };
        let planes = texel[..count].iter().map(plane).collect();
        Self { format, size, samples, planes, stencil: channels.has_stencil().then(|| plane(&0)) }
    }

    /// The memory that `new` takes at once.
    pub fn table_bytes(format: Format, size: [usize; 2], samples: Samples) -> usize {
        format.words().max(2) * Plane::tile_count(size, samples) * size_of::<Tile>()
    }

    pub fn depth_only(&self) -> Self {
        let format = Format::depth(self.format.class, Channels::Depth);
        Self { format, stencil: None, ..self.clone() }
    }

    pub fn stencil_only(&self) -> Self {
        let format = Format::depth(Class::Unorm, Channels::Stencil);
        Self { format, planes: Arc::new([]), ..self.clone() }
    }

    /// Its depths together with the stencil values of `other`.
    pub fn with_stencil_of(&self, other: &Self) -> Self {
        let format = Format::depth(self.format.class, Channels::DepthStencil);
        Self { format, stencil: other.stencil.clone(), ..self.clone() }
    }

    pub fn all_planes(&self) -> impl Iterator<Item = &SharedPlane> {
        self.planes.iter().chain(&self.stencil)
    }

    /// Whether anything else has it, or one of its planes.
    pub fn is_shared(&self) -> bool {
        Arc::strong_count(&self.planes) > 1 || self.all_planes().any(|it| Arc::strong_count(it) > 1)
    }

    pub fn is_same(&self, other: &Self) -> bool {
        self.all_planes().map(Arc::as_ptr).eq(other.all_planes().map(Arc::as_ptr))
    }

    /// Whether it may have been written since `take_changed`.
    pub fn is_changed(&self) -> bool {
        self.all_planes().any(|plane| plane.lock().is_changed())
    }

    /// Whether it may have been written since this was last asked.
    pub fn take_changed(&self) -> bool {
        self.all_planes().fold(false, |changed, plane| plane.lock().take_changed() | changed)
    }

    /// The bits of a texel's words that the planes of colour or depth hold.
    fn plane_bits(&self) -> u32 {
        if self.format.packing == Packing::Depth24 { DEPTH_MAX } else { !0 }
    }

    /// Sets the `writable` bits of every pixel in `rect`, which may reach outside, to `texel`'s.
    pub fn fill(&self, rect: Rect, texel: Texel, writable: Texel) {
        let held = self.plane_bits();
        // A tile is cleared lazily only if all its bits are written, those that hold nothing too.
        for (i, plane) in self.planes.iter().enumerate() {
            plane.lock().fill(rect, texel[i] & held, writable[i] | !held);
        }
        if let Some(plane) = &self.stencil {
            let [value, bits] = [texel, writable].map(|words| self.format.stencil_of(&words));
            plane.lock().fill(rect, value, bits | !0xFF);
        }
    }

    /// Reads one sample of the pixels from `at` rightwards, which must lie in the image.
    pub fn read_row(&self, sample: usize, [x, y]: [usize; 2], out: &mut [u32]) {
        let words = self.format.words();
        if let ([plane], None) = (&*self.planes, &self.stencil) {
            return plane.lock().read_sample_row(sample, x, y, out);
        }
        let mut values = vec![0; out.len()];
        let width = out.len() / words;
        if self.format.channels.is_color() {
            for (plane, values) in self.planes.iter().zip(values.chunks_mut(width.max(1))) {
                plane.lock().read_sample_row(sample, x, y, values);
            }
            return if words == 2 {
                interleave::<2>(&values, out)
            } else {
                interleave::<4>(&values, out)
            };
        }
        out.fill(0);
        for (plane, word, shift) in self.parts() {
            plane.lock().read_sample_row(sample, x, y, &mut values[..width]);
            let texels = out.chunks_exact_mut(words);
            texels.zip(&values).for_each(|(texel, value)| texel[word] |= value << shift);
        }
    }

    /// Sets the `writable` bits of these samples of the pixels from `at` rightwards.
    pub fn write_row(&self, samples: Range<usize>, at: [usize; 2], row: &[u32], writable: Texel) {
        if self.format.channels.is_color() && self.planes.len() == 1 {
            return self.planes[0].lock().write_sample_rows(samples, at, row, writable[0]);
        }
        for (plane, word, shift) in self.parts().filter(|&(_, word, _)| writable[word] != 0) {
            let held = if shift == 0 { self.plane_bits() } else { 0xFF };
            let texels = row.chunks_exact(self.format.words());
            let values: Vec<_> = texels.map(|texel| texel[word] >> shift & held).collect();
            let bits = writable[word] >> shift | !held;
            plane.lock().write_sample_rows(samples.clone(), at, &values, bits);
        }
    }

    /// Each plane, with the word of a texel in which its values lie, and their shift there.
    fn parts(&self) -> impl Iterator<Item = (&SharedPlane, usize, u32)> {
        let stencil = self.stencil.iter().map(|plane| (plane, self.format.words() - 1, 24));
        self.planes.iter().zip(0..).map(|(plane, word)| (plane, word, 0)).chain(stencil)
    }

    /// Replaces these samples of a rectangle with the part of an image that starts at a corner.
    pub fn write(
        &self,
        samples: Range<usize>,
        rect: Rect,
        image: &Image,
        corner: [usize; 3],
        threads: usize,
    ) {
        let threads = threads_for(rect.width() * rect.height(), threads);
        let columns = self.size[0].div_ceil(TILE_SIZE);
        for (plane, word, shift) in self.parts() {
            let held = if shift == 0 { self.plane_bits() } else { 0xFF };
            let mut plane = plane.lock();
            let tiles = plane.tiles_mut().enumerate().filter_map(|(index, tile)| {
                let whole = tile_rect(index % columns, index / columns);
                (!whole.intersect(rect).is_empty()).then_some((whole, tile))
            });
            workers::for_each(threads, tiles.collect::<Vec<_>>().into_iter(), |(whole, tile)| {
                let part = whole.intersect(rect);
                let within = Rect::new(
                    part.x0 - whole.x0,
                    part.y0 - whole.y0,
                    part.x1 - part.x0,
                    part.y1 - part.y0,
                );
                let row = |y: usize| {
                    let line = corner[1] + (whole.y0 + y as i32 - rect.y0) as usize;
                    let first = corner[0] + (part.x0 - rect.x0) as usize;
                    &image.row(line, corner[2])[first * self.format.words()..]
                };
                for tile in &mut tile[samples.clone()] {
                    match self.format.words() {
                        1 => tile.write_rect::<1>(
                            within,
                            |y| row(y).as_chunks().0,
                            |it| it[0] >> shift & held,
                        ),
                        2 => tile.write_rect::<2>(
                            within,
                            |y| row(y).as_chunks().0,
                            |it| it[word % 2] >> shift,
                        ),
                        _ => tile.write_rect::<4>(
                            within,
                            |y| row(y).as_chunks().0,
                            |it| it[word % 4],
                        ),
                    }
                }
            });
        }
    }

    /// Takes its pixels from the part of an image that starts at a corner. Samples are layers
    /// there.
    pub fn load(&self, image: &Image, [x, y, z]: [usize; 3], threads: usize) {
        for sample in 0..self.samples.count() {
            self.write(
                sample..sample + 1,
                Rect::of_size(self.size),
                image,
                [x, y, z + sample],
                threads,
            );
        }
        // Loading is not drawing, so there is nothing to save yet.
        self.take_changed();
    }

    /// Puts its pixels back where `load` took them from.
    pub fn save(&self, image: &mut Image, [x, y, z]: [usize; 3], threads: usize) {
        let locked: Vec<_> = self.all_planes().map(|plane| plane.lock()).collect();
        let (Format { packing, channels, .. }, [width, height]) = (self.format, self.size);
        // A colour mask can leave the copies of a luminance unequal.
        let kept = (self.format.is_unorm8() && channels != Channels::Rgba).then_some(channels);
        for sample in 0..self.samples.count() {
            let region = Region { corner: [x, y, z + sample], size: [width, height, 1] };
            image.for_bands(region, threads, |[bottom, _], rows| {
                let band = Band { row: bottom / TILE_SIZE, sample, width };
                match (&locked[..], kept) {
                    ([a], None) => band.copy([a], rows, |texel| texel),
                    ([a], Some(Channels::Rgb)) => band.copy([a], rows, |[c]| [c | ALPHA_BITS]),
                    ([a], Some(channels)) => band.copy([a], rows, |[c]| [channels.keep(c)]),
                    ([a, b], _) if packing == Packing::Depth24 => {
                        band.copy([a, b], rows, |[depth, stencil]| [depth | stencil << 24])
                    }
                    ([a, b], _) if channels.has_stencil() => {
                        band.copy([a, b], rows, |[depth, stencil]| [depth, stencil << 24])
                    }
                    ([a, b], _) => band.copy([a, b], rows, |texel| texel),
                    ([a, b, c, d], _) => band.copy([a, b, c, d], rows, |texel| texel),
                    _ => unreachable!("a texel has one, two or four planes"),
                }
            });
        }
    }
}

/// Makes texels of `WORDS` rows, one for each of their words.
fn interleave<const WORDS: usize>(rows: &[u32], texels: &mut [u32]) {
    let texels = texels.as_chunks_mut::<WORDS>().0;
    let rows: [&[u32]; WORDS] =
        std::array::from_fn(|word| &rows[word * texels.len()..][..texels.len()]);
    for (x, texel) in texels.iter_mut().enumerate() {
        *texel = std::array::from_fn(|word| rows[word][x]);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_of_texel_is_saved_as_it_was_loaded() {
        let formats = [
            (Format::RGBA8, [!0; 4]),
            (Format::new(Packing::Rgba16, Class::Uint, Channels::Rgba), [!0; 4]),
            (Format::RGBA32F, [!0; 4]),
            (Format::DEPTH24_STENCIL8, [!0; 4]),
            (Format::depth(Class::Float, Channels::DepthStencil), [!0, 0xFF << 24, 0, 0]),
        ];
        for (format, bits) in formats {
            let [mut image, mut saved] =
                [0; 2].map(|_| Image::with_format([133, 70, 4], format).unwrap());
            let mut seed = 1_u32;
            for (_, row) in image.rows_mut() {
                for (i, word) in row.iter_mut().enumerate() {
                    seed = seed.wrapping_mul(747_796_405).wrapping_add(1);
                    *word = seed & bits[i % format.words()];
                }
            }
            let tiled = TiledImage::new(format, [133, 70], Samples::Multi);
            tiled.load(&image, [0; 3], 2);
            tiled.save(&mut saved, [0; 3], 2);
            assert!(image.words() == saved.words(), "{format:?}");
        }
    }
}
