//! Copies a finished picture out of its tiles.

use crate::pixels::{BLOCK_SIZE, Plane, TILE_SIZE, Tile, TileContents};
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
        workers::for_each(threads, rows.chunks_mut(TILE_SIZE).enumerate(), |(band, rows)| {
            // A row of blocks at a time, so that both the reads and the writes run straight on.
            for (rows, bottom) in rows.chunks_mut(BLOCK_SIZE).zip((0..).step_by(BLOCK_SIZE)) {
                for column in 0..plane.width().div_ceil(TILE_SIZE) {
                    let columns = column * TILE_SIZE..plane.width().min((column + 1) * TILE_SIZE);
                    for (row, y) in rows.iter_mut().zip(bottom..) {
                        copy_row(
                            &plane.tile(column, band)[0],
                            y,
                            &mut row.as_chunks_mut().0[columns.clone()],
                            &encode,
                        );
                    }
                }
            }
        });
    }
}

#[inline(always)]
fn copy_row<const N: usize>(
    tile: &Tile,
    y: usize,
    out: &mut [[u8; N]],
    encode: impl Fn(u32) -> [u8; N],
) {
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
            out.iter_mut().zip(pixels.row(y).flatten()).for_each(|(to, &pixel)| *to = encode(pixel))
        }
    }
}
