//! Pixels in rows: a mipmap level, or a rectangle on its way to or from a framebuffer.

use crate::gl::{Error, Result, allocate};

/// Layers of rows of stored pixels.
#[derive(Clone, Debug, Default)]
pub(crate) struct Image {
    size: [usize; 3],
    pitch: usize,
    /// There is a spare word after each row, and a spare row after them all.
    words: Vec<u32>,
    seamless: bool,
}

impl Image {
    /// The most pixels, so that a lane can index any of them.
    const LARGEST: usize = 1 << 29;

    /// An image of zeros.
    pub fn new(size @ [width, height, depth]: [usize; 3]) -> Result<Self> {
        // Rows a power of two apart would all fall in the same few sets of the cache.
        let pitch = match width {
            _ if size.contains(&0) => 0,
            _ => width.saturating_add(if width % 128 == 0 { 16 } else { 1 }),
        };
        let length = pitch.saturating_mul(height.saturating_mul(depth).saturating_add(1));
        if length > Self::LARGEST {
            return Err(Error::OutOfMemory);
        }
        Ok(Self { size, pitch, words: allocate(length)?, seamless: false })
    }

    /// Like `clone`, but it can fail.
    pub fn try_clone(&self) -> Result<Self> {
        let mut copy = Self::new(self.size)?;
        copy.words.copy_from_slice(&self.words);
        Ok(copy)
    }

    /// Width, height and depth.
    pub fn size(&self) -> [usize; 3] {
        self.size
    }

    pub fn row(&self, y: usize, z: usize) -> &[u32] {
        &self.words[(z * self.size[1] + y) * self.pitch..][..self.size[0]]
    }

    pub fn row_mut(&mut self, y: usize, z: usize) -> &mut [u32] {
        self.seamless = false;
        &mut self.words[(z * self.size[1] + y) * self.pitch..][..self.size[0]]
    }

    /// Each row, with its y and z.
    pub fn rows(&self) -> impl Iterator<Item = ([usize; 2], &[u32])> {
        let [width, height, depth] = self.size;
        let rows = self.words.chunks(self.pitch.max(1)).take(height * depth).enumerate();
        rows.map(move |(index, row)| ([index % height, index / height], &row[..width]))
    }

    /// Each row, with its y and z.
    pub fn rows_mut(&mut self) -> impl ExactSizeIterator<Item = ([usize; 2], &mut [u32])> {
        let [width, height, depth] = self.size;
        self.seamless = false;
        let rows = self.words.chunks_mut(self.pitch.max(1)).take(height * depth).enumerate();
        rows.map(move |(index, row)| ([index % height, index / height], &mut row[..width]))
    }

    pub fn map(&mut self, change: impl Fn(u32) -> u32) {
        self.words.iter_mut().for_each(|word| *word = change(*word));
    }

    /// If it has one layer, repeats the first column and the first row in the spare ones. Until it
    /// is next written, the four texels round any point of it then lie side by side.
    pub fn close_seams(&mut self) {
        let [width, height, depth] = self.size;
        if !self.seamless && width * height > 0 && depth == 1 {
            self.words.copy_within(..width, height * self.pitch);
            self.words.chunks_mut(self.pitch).for_each(|row| row[width] = row[0]);
            self.seamless = true;
        }
    }

    pub fn is_seamless(&self) -> bool {
        self.seamless
    }

    /// The distance in `words` from one row to the next.
    pub fn pitch(&self) -> usize {
        self.pitch
    }

    pub fn words(&self) -> &[u32] {
        &self.words
    }
}
