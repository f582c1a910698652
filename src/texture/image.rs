//! The texels of one mipmap level of one face.

use std::collections::TryReserveError;

/// Texels in rows, with any border among them.
///
/// A colour texel is stored as `Channels::keep` gives it. A depth texel has its depth in the low
/// 24 bits; the high 8 are free for a stencil index, and sampling ignores them.
#[derive(Clone, Debug)]
pub(crate) struct Image {
    size: [usize; 3],
    pitch: usize,
    texels: Vec<u32>,
}

impl Image {
    /// An image of zeros. The axes that its target lacks have size 1.
    pub fn new([width, height, depth]: [usize; 3]) -> Result<Self, TryReserveError> {
        // Rows a power of two apart would all fall in the same few sets of the cache.
        let pitch = if width % 128 == 0 && height > 1 { width + 16 } else { width };
        // Filters load texels in pairs, so one more follows the last.
        let length = pitch.saturating_mul(height).saturating_mul(depth).saturating_add(2);
        let mut texels = Vec::new();
        texels.try_reserve_exact(length)?;
        texels.resize(length, 0);
        Ok(Self { size: [width, height, depth], pitch, texels })
    }

    /// Width, height and depth, including any border.
    pub fn size(&self) -> [usize; 3] {
        self.size
    }

    pub fn row(&self, y: usize, z: usize) -> &[u32] {
        &self.texels[(z * self.size[1] + y) * self.pitch..][..self.size[0]]
    }

    pub fn row_mut(&mut self, y: usize, z: usize) -> &mut [u32] {
        &mut self.texels[(z * self.size[1] + y) * self.pitch..][..self.size[0]]
    }

    /// The distance in `texels` from one row to the next.
    pub(super) fn pitch(&self) -> usize {
        self.pitch
    }

    pub(super) fn texels(&self) -> &[u32] {
        &self.texels
    }
}
