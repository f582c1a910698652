//! Copies a row of tiles out into rows of pixels.

use std::array::from_fn;

use super::{BLOCK_AREA, BLOCK_SIZE, Plane, TILE_BLOCKS, TILE_SIZE, TileContents};

/// One sample of a row of tiles.
#[derive(Clone, Copy)]
pub(crate) struct Band {
    /// Its place in the grid of tiles.
    pub row: usize,
    pub sample: usize,
    /// The pixels to copy from each row.
    pub width: usize,
}

impl Band {
    /// Fills `rows`, from the bottom one up. `encode` makes a pixel of its word in each plane.
    #[inline(always)]
    pub fn copy<T: Copy, const PLANES: usize, const N: usize>(
        self,
        planes: [&Plane; PLANES],
        rows: &mut [&mut [T]],
        encode: impl Fn([u32; PLANES]) -> [T; N],
    ) {
        let mut uniform = [[[0; BLOCK_AREA]; TILE_BLOCKS]; PLANES];
        // A row of blocks at a time, so that both the reads and the writes run straight on.
        for (block_row, rows) in rows.chunks_mut(BLOCK_SIZE).enumerate() {
            for left in (0..self.width).step_by(TILE_SIZE) {
                let mut blocks = [&[[0; BLOCK_AREA]; TILE_BLOCKS]; PLANES];
                for ((blocks, plane), spare) in blocks.iter_mut().zip(planes).zip(&mut uniform) {
                    *blocks = match plane.tile(left / TILE_SIZE, self.row)[self.sample].contents() {
                        TileContents::Pixels(pixels) => &pixels.0.as_chunks().0[block_row],
                        TileContents::Uniform(value) => {
                            if spare[0][0] != value {
                                spare.as_flattened_mut().fill(value);
                            }
                            &*spare
                        }
                    };
                }
                for (y, row) in rows.iter_mut().enumerate().take(BLOCK_SIZE) {
                    let pixels = &mut row.as_chunks_mut::<N>().0[left..self.width];
                    let pixel = |block: usize, x: usize| {
                        encode(from_fn(|plane| blocks[plane][block][y * BLOCK_SIZE + x]))
                    };
                    if let Some(whole) = pixels.first_chunk_mut::<TILE_SIZE>() {
                        for (block, run) in
                            whole.as_chunks_mut::<BLOCK_SIZE>().0.iter_mut().enumerate()
                        {
                            run.iter_mut().enumerate().for_each(|(x, out)| *out = pixel(block, x));
                        }
                    } else {
                        for (x, out) in pixels.iter_mut().enumerate() {
                            *out = pixel(x / BLOCK_SIZE, x % BLOCK_SIZE);
                        }
                    }
                }
            }
        }
    }
}
