//! Copies a finished picture out of its tiles.

use crate::pixels::{Plane, TILE_SIZE, TileContents};
use crate::workers;

/// Rows of pixels, as wide and as many as a plane's, in memory that someone else owns.
pub(crate) struct Canvas<'a> {
    pub bytes: &'a mut [u8],
    /// Bytes from one row to the next.
    pub stride: usize,
    pub top_down: bool,
}

impl Canvas<'_> {
    /// Fills the canvas from `plane`, with `encode` giving each pixel's bytes. Workers share the job.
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
        workers::for_each(threads, rows.chunks_mut(TILE_SIZE).enumerate(), |(band, rows)| {
            for column in 0..plane.width().div_ceil(TILE_SIZE) {
                let (tile, start) = (&plane.tile(column, band)[0], column * TILE_SIZE);
                for (y, row) in rows.iter_mut().enumerate() {
                    let out =
                        &mut row.as_chunks_mut().0[start..plane.width().min(start + TILE_SIZE)];
                    match (tile.contents(), out.first_chunk_mut::<TILE_SIZE>()) {
                        (TileContents::Uniform(pixel), _) => out.fill(encode(pixel)),
                        (TileContents::Pixels(pixels), Some(whole)) => {
                            whole
                                .as_chunks_mut()
                                .0
                                .iter_mut()
                                .zip(pixels.row(y))
                                .for_each(|(to, run)| *to = run.map(&encode));
                        }
                        (TileContents::Pixels(pixels), None) => {
                            out.iter_mut()
                                .zip(pixels.row(y).flatten())
                                .for_each(|(to, &pixel)| *to = encode(pixel));
                        }
                    }
                }
            }
        });
    }
}
