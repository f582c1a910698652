//! Texels in rows: a mipmap level, or a rectangle on its way to or from a framebuffer.

use super::Format;
use crate::gl::{Error, Result, allocate};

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

    pub fn map(&mut self, change: impl Fn(u32) -> u32) {
        self.words.iter_mut().for_each(|word| *word = change(*word));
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
