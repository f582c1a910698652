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
        let mut filled = [[[0; BLOCK_AREA]; TILE_BLOCKS]; PLANES];
        // A row of blocks at a time, so that both the reads and the writes run straight on.
        for (block_row, rows) in rows.chunks_mut(BLOCK_SIZE).enumerate() {
            for left in (0..self.width).step_by(TILE_SIZE) {
                let columns = left..self.width.min(left + TILE_SIZE);
                let mut blocks = [&[[0; BLOCK_AREA]; TILE_BLOCKS]; PLANES];
                let mut is_uniform = true;
                for ((blocks, plane), filled) in blocks.iter_mut().zip(planes).zip(&mut filled) {
                    let tile = &plane.tile(left / TILE_SIZE, self.row)[self.sample];
                    *blocks = match tile.contents() {
                        TileContents::Pixels(pixels) => {
                            is_uniform = false;
                            &pixels.0.as_chunks().0[block_row]
                        }
                        TileContents::Uniform(value) if filled[0][0] == value => filled,
                        TileContents::Uniform(value) => {
                            filled.as_flattened_mut().fill(value);
                            filled
                        }
                    };
                }
                for (y, row) in rows.iter_mut().enumerate().take(BLOCK_SIZE) {
                    let pixels = &mut row.as_chunks_mut::<N>().0[columns.clone()];
                    if is_uniform {
                        pixels.fill(encode(blocks.map(|blocks| blocks[0][0])));
                    } else {
                        copy_row(blocks, y, pixels, &encode);
                    }
                }
            }
        }
    }
}

/// Row `y` of a tile's row of blocks, in each plane.
#[inline(always)]
fn copy_row<T: Copy, const PLANES: usize, const N: usize>(
    blocks: [&[[u32; BLOCK_AREA]; TILE_BLOCKS]; PLANES],
    y: usize,
    pixels: &mut [[T; N]],
    encode: impl Fn([u32; PLANES]) -> [T; N],
) {
    // A run is loaded whole before any of it is stored, which lets the compiler move it in vectors.
    let run = |block: usize| -> [[T; N]; BLOCK_SIZE] {
        let words: [[u32; BLOCK_SIZE]; PLANES] =
            from_fn(|plane| blocks[plane][block].as_chunks().0[y % BLOCK_SIZE]);
        from_fn(|x| encode(from_fn(|plane| words[plane][x])))
    };
    if let Some(whole) = pixels.first_chunk_mut::<TILE_SIZE>() {
        whole.as_chunks_mut().0.iter_mut().enumerate().for_each(|(block, to)| *to = run(block));
    } else {
        for (block, to) in pixels.chunks_mut(BLOCK_SIZE).enumerate() {
            to.iter_mut().zip(run(block)).for_each(|(to, pixel)| *to = pixel);
        }
    }
}
