//! The texels of one mipmap level.

use std::collections::TryReserveError;

/// Texels in rows, each stored as `Channels::keep` gives it.
#[derive(Clone, Debug)]
pub(crate) struct Image {
    size: [usize; 2],
    pitch: usize,
    texels: Vec<u32>,
}

impl Image {
    /// An image of zeros.
    pub fn new([width, height]: [usize; 2]) -> Result<Self, TryReserveError> {
        // Rows a power of two apart would all fall in the same few sets of the cache.
        let pitch = if width % 128 == 0 { width + 16 } else { width };
        let mut texels = Vec::new();
        texels.try_reserve_exact(pitch * height)?;
        texels.resize(pitch * height, 0);
        Ok(Self { size: [width, height], pitch, texels })
    }

    /// Width and height.
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    pub fn row_mut(&mut self, y: usize) -> &mut [u32] {
        &mut self.texels[y * self.pitch..][..self.size[0]]
    }

    /// The distance in `texels` from one row to the next.
    pub(super) fn pitch(&self) -> usize {
        self.pitch
    }

    pub(super) fn texels(&self) -> &[u32] {
        &self.texels
    }
}
