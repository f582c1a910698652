//! Texels in rows: a mipmap level, or a rectangle on its way to or from a framebuffer.

use super::{Format, TILE_SIZE};
use crate::gl::{Error, Result, allocate};
use crate::workers;

/// How many of `threads` should share the writing of so many words. A few take less time to write
/// than a worker takes to wake.
pub(super) fn threads_for(words: usize, threads: usize) -> usize {
    if words < 1 << 16 { 1 } else { threads }
}

/// A box of texels.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Region {
    pub corner: [usize; 3],
    pub size: [usize; 3],
}

impl Region {
    pub fn whole(size: [usize; 3]) -> Self {
        Self { corner: [0; 3], size }
    }

    /// The places that it takes along an axis.
    pub fn range(self, axis: usize) -> std::ops::Range<usize> {
        self.corner[axis]..self.corner[axis] + self.size[axis]
    }
}

/// Layers of rows of stored texels. The words of a texel lie side by side, so that it is one load.
#[derive(Clone, Debug, Default)]
pub(crate) struct Image {
    size: [usize; 3],
    format: Format,
    pitch: usize,
    /// There is a spare texel after each row, and a spare row after them all.
    words: Vec<u32>,
    seamless: bool,
}

impl Image {
    /// The most words, so that a lane can index any of them.
    const LARGEST: usize = 1 << 29;

    /// An image of zeros, in RGBA8.
    pub fn new(size: [usize; 3]) -> Result<Self> {
        Self::with_format(size, Format::RGBA8)
    }

    /// An image of zeros.
    pub fn with_format(size @ [width, height, depth]: [usize; 3], format: Format) -> Result<Self> {
        // Rows a power of two apart would all fall in the same few sets of the cache.
        let pitch = match width {
            _ if size.contains(&0) => 0,
            _ => width.saturating_add(if width % 128 == 0 { 16 / format.words() } else { 1 }),
        };
        let rows = height.saturating_mul(depth).saturating_add(1);
        let length = pitch.saturating_mul(rows).saturating_mul(format.words());
        if length > Self::LARGEST {
            return Err(Error::OutOfMemory);
        }
        Ok(Self { size, format, pitch, words: allocate(length)?, seamless: false })
    }

    /// Like `clone`, but it can fail.
    pub fn try_clone(&self) -> Result<Self> {
        let mut copy = Self::with_format(self.size, self.format)?;
        copy.words.copy_from_slice(&self.words);
        Ok(copy)
    }

    /// Width, height and depth.
    pub fn size(&self) -> [usize; 3] {
        self.size
    }

    pub fn format(&self) -> Format {
        self.format
    }

    fn row_words(&self) -> usize {
        self.size[0] * self.format.words()
    }

    /// The words from one row to the next.
    fn stride(&self) -> usize {
        self.pitch * self.format.words()
    }

    pub fn row(&self, y: usize, z: usize) -> &[u32] {
        &self.words[(z * self.size[1] + y) * self.stride()..][..self.row_words()]
    }

    pub fn row_mut(&mut self, y: usize, z: usize) -> &mut [u32] {
        let (start, length) = ((z * self.size[1] + y) * self.stride(), self.row_words());
        self.seamless = false;
        &mut self.words[start..][..length]
    }

    /// Each row, with its y and z.
    pub fn rows(&self) -> impl Iterator<Item = ([usize; 2], &[u32])> {
        let ([_, height, depth], length) = (self.size, self.row_words());
        let rows = self.words.chunks(self.stride().max(1)).take(height * depth).enumerate();
        rows.map(move |(index, row)| ([index % height, index / height], &row[..length]))
    }

    /// Each row, with its y and z.
    pub fn rows_mut(&mut self) -> impl ExactSizeIterator<Item = ([usize; 2], &mut [u32])> {
        let ([_, height, depth], length, stride) = (self.size, self.row_words(), self.stride());
        self.seamless = false;
        let rows = self.words.chunks_mut(stride.max(1)).take(height * depth).enumerate();
        rows.map(move |(index, row)| ([index % height, index / height], &mut row[..length]))
    }

    /// Makes the channels of a region 0.
    pub fn blank(&mut self, region: Region, threads: usize) {
        let blank = &self.format.blank()[..self.format.words()];
        let row = blank.repeat(region.size[0]);
        self.for_rows(region, threads, |_, out| out.copy_from_slice(&row));
    }

    /// Has `fill` write each row of a region. It is told the row's y and z within the region.
    pub fn for_rows(
        &mut self,
        region: Region,
        threads: usize,
        fill: impl Fn([usize; 2], &mut [u32]) + Sync,
    ) {
        self.for_bands(region, threads, |[bottom, z], rows| {
            rows.iter_mut().zip(bottom..).for_each(|(row, y)| fill([y, z], row))
        });
    }

    /// Has `fill` write the rows of a region, as many at a time as a tile has. It is told the first
    /// one's y and z within the region. Workers share a large job.
    pub fn for_bands(
        &mut self,
        Region { corner: [x, y, z], size: [width, height, depth] }: Region,
        threads: usize,
        fill: impl Fn([usize; 2], &mut [&mut [u32]]) + Sync,
    ) {
        let (stride, words) = (self.stride(), self.format.words());
        let threads = threads_for(width * height * words, threads);
        self.seamless = false;
        for layer in (0..depth).filter(|_| width * height > 0) {
            let start = ((z + layer) * self.size[1] + y) * stride;
            let bands = self.words[start..][..height * stride].chunks_mut(TILE_SIZE * stride);
            workers::for_each(threads, bands.enumerate(), |(band, memory)| {
                let rows =
                    memory.chunks_mut(stride).map(|row| &mut row[x * words..][..width * words]);
                fill([band * TILE_SIZE, layer], &mut rows.collect::<Vec<_>>());
            });
        }
    }

    /// If it has one layer, repeats the first column and the first row in the spare ones. Until it
    /// is next written, the four texels round any point of it then lie side by side.
    pub fn close_seams(&mut self) {
        let ([width, height, depth], length, stride) = (self.size, self.row_words(), self.stride());
        if !self.seamless && width * height > 0 && depth == 1 {
            self.words.copy_within(..length, height * stride);
            for row in self.words.chunks_mut(stride) {
                row.copy_within(..self.format.words(), length);
            }
            self.seamless = true;
        }
    }

    pub fn is_seamless(&self) -> bool {
        self.seamless
    }

    /// The texels from one row to the next.
    pub fn pitch(&self) -> usize {
        self.pitch
    }

    pub fn words(&self) -> &[u32] {
        &self.words
    }
}
