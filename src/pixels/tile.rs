//! A tile: 64x64 pixels of a plane, in 4x4 blocks.
//!
//! A block is one cache line, and a worker owns all the memory that it draws to. A cleared tile is
//! just its value: it is filled when something is first drawn on it, and never allocated if nothing
//! is.

use super::Rect;
use crate::gl::room_for_deferred;

/// Pixels along the side of a tile.
pub(crate) const TILE_SIZE: usize = 64;
/// Pixels along the side of a block.
pub(crate) const BLOCK_SIZE: usize = 4;
/// Pixels in a block.
pub(crate) const BLOCK_AREA: usize = BLOCK_SIZE * BLOCK_SIZE;
/// Blocks along the side of a tile.
pub(crate) const TILE_BLOCKS: usize = TILE_SIZE / BLOCK_SIZE;

/// The pixels of a tile: blocks in rows from the bottom left, and each block's pixels likewise.
#[derive(Clone)]
#[repr(align(64))]
pub(crate) struct TilePixels(pub [[u32; BLOCK_AREA]; TILE_BLOCKS * TILE_BLOCKS]);

impl TilePixels {
    /// Row `y`, as its runs of four pixels.
    pub fn row(&self, y: usize) -> impl Iterator<Item = &[u32; BLOCK_SIZE]> {
        let blocks = &self.0[y / BLOCK_SIZE * TILE_BLOCKS..][..TILE_BLOCKS];
        blocks.iter().map(move |block| &block.as_chunks().0[y % BLOCK_SIZE])
    }

    pub fn index(x: usize, y: usize) -> usize {
        let block = y / BLOCK_SIZE * TILE_BLOCKS + x / BLOCK_SIZE;
        block * BLOCK_AREA + y % BLOCK_SIZE * BLOCK_SIZE + x % BLOCK_SIZE
    }

    /// The x and y that have this `index`.
    #[inline]
    pub fn place(index: usize) -> [usize; 2] {
        let (block, within) = (index / BLOCK_AREA, index % BLOCK_AREA);
        [
            block % TILE_BLOCKS * BLOCK_SIZE + within % BLOCK_SIZE,
            block / TILE_BLOCKS * BLOCK_SIZE + within / BLOCK_SIZE,
        ]
    }
}

/// What a tile holds.
pub(crate) enum TileContents<'a> {
    Uniform(u32),
    Pixels(&'a TilePixels),
}

#[derive(Clone, Default)]
pub(crate) struct Tile {
    /// Kept across clears, so that an animation does not allocate.
    pixels: Option<Box<TilePixels>>,
    /// The value of every pixel, unless `drawn`.
    value: u32,
    drawn: bool,
}

impl Tile {
    pub(super) fn uniform(value: u32) -> Self {
        Self { value, ..Self::default() }
    }

    pub fn contents(&self) -> TileContents<'_> {
        match &self.pixels {
            Some(pixels) if self.drawn => TileContents::Pixels(pixels),
            _ => TileContents::Uniform(self.value),
        }
    }

    /// The bytes that drawing on it would allocate.
    pub fn missing_bytes(&self) -> usize {
        if self.pixels.is_some() { 0 } else { size_of::<TilePixels>() }
    }

    /// Whether it has memory for its pixels, or can get it.
    pub fn has_room(&self) -> bool {
        self.pixels.is_some() || room_for_deferred(self.missing_bytes())
    }

    /// The pixels, with any pending clear carried out.
    #[inline(always)]
    pub fn pixels_mut(&mut self) -> &mut TilePixels {
        let pixels = self.pixels.get_or_insert_with(allocate_tile);
        if !self.drawn {
            pixels.0.as_flattened_mut().fill(self.value);
            self.drawn = true;
        }
        pixels
    }

    /// The pixels, for a caller that will write them all.
    pub fn pixels_to_replace(&mut self) -> &mut TilePixels {
        self.drawn = true;
        self.pixels_mut()
    }

    pub fn clear(&mut self, value: u32) {
        self.value = value;
        self.drawn = false;
    }

    pub fn copy_from(&mut self, other: &Self) {
        match other.contents() {
            TileContents::Uniform(value) => self.clear(value),
            TileContents::Pixels(_) if !self.has_room() => {}
            TileContents::Pixels(pixels) => self.pixels_to_replace().clone_from(pixels),
        }
    }

    /// Writes a rectangle of it, which is in its own coordinates. `row` gives each row's texels, of
    /// which `value` makes the pixels.
    #[inline]
    pub fn write_rect<'a, const WORDS: usize>(
        &mut self,
        rect: Rect,
        row: impl Fn(usize) -> &'a [[u32; WORDS]],
        value: impl Fn(&[u32; WORDS]) -> u32,
    ) {
        if !self.has_room() {
            return;
        }
        let is_whole = rect.size() == [TILE_SIZE; 2];
        let pixels = if is_whole { self.pixels_to_replace() } else { self.pixels_mut() };
        for y in rect.rows().map(|y| y as usize) {
            let texels = &row(y)[..rect.width()];
            if rect.width() == TILE_SIZE {
                let blocks = &mut pixels.0[y / BLOCK_SIZE * TILE_BLOCKS..];
                for (block, run) in blocks.iter_mut().zip(texels.as_chunks::<BLOCK_SIZE>().0) {
                    block.as_chunks_mut().0[y % BLOCK_SIZE] = run.each_ref().map(&value);
                }
            } else {
                for (texel, x) in texels.iter().zip(rect.x0 as usize..) {
                    pixels.0.as_flattened_mut()[TilePixels::index(x, y)] = value(texel);
                }
            }
        }
    }

    pub(super) fn read(&self, x: usize, y: usize, out: &mut [u32]) {
        match self.contents() {
            TileContents::Uniform(value) => out.fill(value),
            TileContents::Pixels(pixels) if out.len() == TILE_SIZE => {
                out.as_chunks_mut()
                    .0
                    .iter_mut()
                    .zip(pixels.row(y))
                    .for_each(|(to, run)| *to = *run);
            }
            TileContents::Pixels(pixels) => {
                for (to, x) in out.iter_mut().zip(x..) {
                    *to = pixels.0.as_flattened()[TilePixels::index(x, y)];
                }
            }
        }
    }

    pub(super) fn write(&mut self, x: usize, y: usize, values: &[u32], bits: u32) {
        if !self.has_room() {
            return;
        }
        let pixels = self.pixels_mut().0.as_flattened_mut();
        if values.len() == TILE_SIZE && bits == !0 {
            for (run, x) in values.chunks_exact(BLOCK_SIZE).zip((0..).step_by(BLOCK_SIZE)) {
                pixels[TilePixels::index(x, y)..][..BLOCK_SIZE].copy_from_slice(run);
            }
            return;
        }
        for (value, x) in values.iter().zip(x..) {
            let pixel = &mut pixels[TilePixels::index(x, y)];
            *pixel = *pixel & !bits | value & bits;
        }
    }
}

#[cold]
fn allocate_tile() -> Box<TilePixels> {
    Box::new(TilePixels([[0; BLOCK_AREA]; TILE_BLOCKS * TILE_BLOCKS]))
}
