//! One buffer of a framebuffer, stored in tiles.
//!
//! A tile is 64x64 pixels in 4x4 blocks, so a block is one cache line and a worker owns all the
//! memory that it draws to. A cleared tile is just its value: it is filled when something is
//! first drawn on it, and never allocated if nothing is.

use std::ops::Range;
use std::sync::Arc;

use parking_lot::Mutex;

use super::{Rect, Samples};
use crate::gl::room_for_deferred;

/// Pixels along the side of a tile.
pub(crate) const TILE_SIZE: usize = 64;
/// Pixels along the side of a block.
pub(crate) const BLOCK_SIZE: usize = 4;
/// Pixels in a block.
pub(crate) const BLOCK_AREA: usize = BLOCK_SIZE * BLOCK_SIZE;
/// Blocks along the side of a tile.
pub(crate) const TILE_BLOCKS: usize = TILE_SIZE / BLOCK_SIZE;
/// The largest width or height of a plane.
pub(crate) const MAX_PLANE_SIZE: usize = 16384;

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
    #[inline]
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

    fn read(&self, x: usize, y: usize, out: &mut [u32]) {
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

    fn write(&mut self, x: usize, y: usize, values: &[u32], bits: u32) {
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

/// A colour, depth or stencil buffer. Contexts, drawables and queued draws all refer to it.
pub(crate) type SharedPlane = Arc<Mutex<Plane>>;

/// A `u32` for each pixel. Row 0 is the bottom one.
#[derive(Clone)]
pub(crate) struct Plane {
    width: usize,
    height: usize,
    samples: Samples,
    /// In rows from the bottom left, each tile's samples together.
    tiles: Vec<Tile>,
    /// Whether it may have been written since `take_changed`.
    changed: bool,
}

impl Plane {
    /// A plane filled with `value`.
    pub fn new(width: usize, height: usize, value: u32) -> Self {
        Self::with_samples([width, height], Samples::One, value)
    }

    pub fn with_samples([width, height]: [usize; 2], samples: Samples, value: u32) -> Self {
        let count = Self::tile_count([width, height], samples);
        let tiles = vec![Tile { value, ..Tile::default() }; count];
        Self { width, height, samples, tiles, changed: false }
    }

    pub fn tile_count([width, height]: [usize; 2], samples: Samples) -> usize {
        width.div_ceil(TILE_SIZE) * height.div_ceil(TILE_SIZE) * samples.count()
    }

    pub fn samples(&self) -> Samples {
        self.samples
    }

    pub fn is_changed(&self) -> bool {
        self.changed
    }

    pub fn take_changed(&mut self) -> bool {
        std::mem::take(&mut self.changed)
    }

    /// Exchanges the pixels of two planes of one size.
    pub fn swap_pixels(&mut self, other: &mut Self) {
        std::mem::swap(&mut self.tiles, &mut other.tiles);
    }

    /// Copies the pixels of a plane of the same size and samples.
    pub fn copy_pixels(&mut self, other: &Self) {
        self.changed = true;
        self.tiles.iter_mut().zip(&other.tiles).for_each(|(to, from)| to.copy_from(from));
    }

    /// The samples of each tile.
    pub fn tiles(&self) -> std::slice::Chunks<'_, Tile> {
        self.tiles.chunks(self.samples.count())
    }

    pub fn tiles_mut(&mut self) -> std::slice::ChunksMut<'_, Tile> {
        self.changed = true;
        self.tiles.chunks_mut(self.samples.count())
    }

    pub fn into_shared(self) -> SharedPlane {
        Arc::new(Mutex::new(self))
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn height(&self) -> usize {
        self.height
    }

    pub fn bounds(&self) -> Rect {
        Rect::new(0, 0, self.width as i32, self.height as i32)
    }

    /// The samples of the tile at a position in the grid of tiles.
    pub fn tile(&self, column: usize, row: usize) -> &[Tile] {
        let count = self.samples.count();
        &self.tiles[(row * self.width.div_ceil(TILE_SIZE) + column) * count..][..count]
    }

    pub fn tile_mut(&mut self, column: usize, row: usize) -> &mut [Tile] {
        let count = self.samples.count();
        self.changed = true;
        &mut self.tiles[(row * self.width.div_ceil(TILE_SIZE) + column) * count..][..count]
    }

    /// Sets `bits` of every pixel in `rect`, which may reach outside the plane, to `value`.
    pub fn fill(&mut self, rect: Rect, value: u32, bits: u32) {
        let bounds = self.bounds();
        let rect = rect.intersect(bounds);
        if rect.is_empty() || bits == 0 {
            return;
        }
        let tiles =
            |from: i32, to: i32| from as usize / TILE_SIZE..(to as usize).div_ceil(TILE_SIZE);
        for row in tiles(rect.y0, rect.y1) {
            for column in tiles(rect.x0, rect.x1) {
                let whole = tile_rect(column, row).intersect(bounds);
                let part = whole.intersect(rect);
                for tile in self.tile_mut(column, row) {
                    if part == whole && (bits == !0 || !tile.drawn) {
                        tile.clear(tile.value & !bits | value & bits);
                        continue;
                    }
                    for y in part.y0 as usize..part.y1 as usize {
                        let values = &[value; TILE_SIZE][..part.width()];
                        tile.write(part.x0 as usize % TILE_SIZE, y % TILE_SIZE, values, bits);
                    }
                }
            }
        }
    }

    /// Reads the first sample of the pixels from `(x, y)` rightwards. They must lie in the plane.
    pub fn read_row(&self, x: usize, y: usize, out: &mut [u32]) {
        self.read_sample_row(0, x, y, out);
    }

    pub fn read_sample_row(&self, sample: usize, x: usize, y: usize, out: &mut [u32]) {
        for (x, part) in split_at_tiles(x, out.len()) {
            let tile = &self.tile(x / TILE_SIZE, y / TILE_SIZE)[sample];
            tile.read(x % TILE_SIZE, y % TILE_SIZE, &mut out[part]);
        }
    }

    /// Sets `bits` of every sample of the pixels from `(x, y)` rightwards, which lie in the plane.
    pub fn write_row(&mut self, x: usize, y: usize, values: &[u32], bits: u32) {
        self.write_sample_rows(0..self.samples.count(), [x, y], values, bits);
    }

    pub fn write_sample_rows(
        &mut self,
        samples: Range<usize>,
        [x, y]: [usize; 2],
        values: &[u32],
        bits: u32,
    ) {
        for (x, part) in split_at_tiles(x, values.len()) {
            for tile in &mut self.tile_mut(x / TILE_SIZE, y / TILE_SIZE)[samples.clone()] {
                tile.write(x % TILE_SIZE, y % TILE_SIZE, &values[part.clone()], bits);
            }
        }
    }
}

/// The pixels of the tile at a position in the grid.
pub(crate) fn tile_rect(column: usize, row: usize) -> Rect {
    let size = TILE_SIZE as i32;
    Rect::new(column as i32 * size, row as i32 * size, size, size)
}

/// Cuts `length` pixels from `x` where they cross tiles: each piece's first x, and its offsets.
fn split_at_tiles(x: usize, length: usize) -> impl Iterator<Item = (usize, Range<usize>)> {
    (x / TILE_SIZE..(x + length).div_ceil(TILE_SIZE)).map(move |column| {
        let start = x.max(column * TILE_SIZE);
        (start, start - x..length.min((column + 1) * TILE_SIZE - x))
    })
}
