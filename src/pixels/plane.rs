//! One word of each pixel of a buffer, stored in tiles.

use std::ops::Range;
use std::sync::Arc;

use parking_lot::Mutex;

use super::{Rect, Samples, TILE_SIZE, Tile, TileContents};

/// The largest width or height of a plane.
pub(crate) const MAX_PLANE_SIZE: usize = 16384;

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
        let tiles = vec![Tile::uniform(value); count];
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
                    let old = match tile.contents() {
                        TileContents::Uniform(old) => Some(old),
                        TileContents::Pixels(_) => (bits == !0).then_some(0),
                    };
                    if let Some(old) = old.filter(|_| part == whole) {
                        tile.clear(old & !bits | value & bits);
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
