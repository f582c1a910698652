//! Copies a finished picture out of its tiles.

use crate::pixels::{Band, Plane, TILE_SIZE};
use crate::workers;

/// Rows of pixels, as wide and as many as a plane's, in memory that someone else owns.
pub(crate) struct Canvas<'a> {
    pub bytes: &'a mut [u8],
    /// Bytes from one row to the next.
    pub stride: usize,
    pub top_down: bool,
}

impl Canvas<'_> {
    /// Fills the canvas from `plane`, with `encode` giving each pixel's bytes. Workers share the
    /// job.
    pub fn copy_from<const N: usize>(
        self,
        plane: &Plane,
        threads: usize,
        encode: impl Fn(u32) -> [u8; N] + Sync,
    ) {
        let mut rows: Vec<_> = self.bytes.chunks_mut(self.stride).take(plane.height()).collect();
        if self.top_down {
            rows.reverse();
        }
        workers::for_each(threads, rows.chunks_mut(TILE_SIZE).enumerate(), |(row, rows)| {
            Band { row, sample: 0, width: plane.width() }
                .copy([plane], rows, |[pixel]| encode(pixel))
        });
    }
}
