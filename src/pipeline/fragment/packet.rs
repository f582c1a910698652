//! Vectors of fragments, and the values that vary across a tile.

use crate::pixels::{BLOCK_AREA, BLOCK_SIZE, TILE_BLOCKS, TILE_SIZE, TilePixels};
use crate::simd::{Floats, Ints, Lanes, Mask};

/// The fragments of one primitive in one vector of a tile's pixels.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C, align(8))]
pub(crate) struct Packet {
    /// A bit for each lane that holds a fragment.
    pub lanes: u16,
    /// The first pixel, counted in the order the tile is stored.
    pub offset: u16,
    /// The primitive's number among those that the tile has pending.
    pub primitive: u16,
    /// The y of the first pixel. `offset` implies it, but less quickly.
    pub row: u16,
}

const BLOCK_ROW: usize = TILE_BLOCKS * BLOCK_AREA;

/// The x of each pixel in a row of blocks, and the y of each pixel in a column of blocks.
static COORDINATES: [[f32; BLOCK_ROW]; 2] = {
    let mut tables = [[0.0; BLOCK_ROW]; 2];
    let mut i = 0;
    while i < BLOCK_ROW {
        tables[0][i] = (i / BLOCK_AREA * BLOCK_SIZE + i % BLOCK_SIZE) as f32;
        tables[1][i] = (i / BLOCK_SIZE) as f32;
        i += 1;
    }
    tables
};

impl Packet {
    /// One with no fragments. This and the next two work on the packet as one word, where the
    /// compiler would work on four.
    #[inline(always)]
    pub fn new(offset: u16, row: u16, primitive: u16) -> Self {
        bytemuck::cast(u64::from(offset) << 16 | u64::from(primitive) << 32 | u64::from(row) << 48)
    }

    /// For an empty packet at the start of a block: the one from its pixel `first` on.
    #[inline(always)]
    pub fn part(self, first: usize, lanes: u32) -> Self {
        let step = (first as u64) << 16 | ((first / BLOCK_SIZE) as u64) << 48;
        bytemuck::cast(bytemuck::cast::<_, u64>(self) + step + u64::from(lanes))
    }

    #[inline(always)]
    pub fn with_lanes(self, lanes: u16) -> Self {
        bytemuck::cast(bytemuck::cast::<_, u64>(self) & !0xFFFF | u64::from(lanes))
    }

    /// `offset`, in a form that the compiler can see is inside the tile.
    #[inline(always)]
    pub fn start<S: Lanes>(self) -> usize {
        usize::from(self.offset) & (TILE_SIZE * TILE_SIZE - S::N)
    }

    /// Each lane's x and y in the tile.
    #[inline(always)]
    pub fn position<S: Lanes>(self, s: S) -> [Floats<S>; 2] {
        let start = self.start::<S>();
        let in_column = (usize::from(self.row) * BLOCK_SIZE) & (BLOCK_ROW - S::N);
        [
            Floats::load(s, &COORDINATES[0][start % BLOCK_ROW..]),
            Floats::load(s, &COORDINATES[1][in_column..]),
        ]
    }

    #[inline(always)]
    pub fn mask<S: Lanes>(self, s: S) -> Mask<S> {
        Mask::from_bits(s, self.lanes.into())
    }

    #[inline(always)]
    pub fn load<S: Lanes>(self, s: S, tile: &TilePixels) -> Ints<S> {
        Ints::load_words(s, &tile.0.as_flattened()[self.start::<S>()..])
    }

    #[inline(always)]
    pub fn store<S: Lanes>(self, values: Ints<S>, tile: &mut TilePixels) {
        values.store_words(&mut tile.0.as_flattened_mut()[self.start::<S>()..]);
    }
}

/// `N` values that are linear in x and y.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gradient<const N: usize> {
    /// At the centre of the tile's first pixel.
    pub origin: [f32; N],
    pub dx: [f32; N],
    pub dy: [f32; N],
}

impl<const N: usize> Gradient<N> {
    pub const ZERO: Self = Self { origin: [0.0; N], dx: [0.0; N], dy: [0.0; N] };

    #[inline(always)]
    pub fn at<S: Lanes>(&self, value: usize, [x, y]: [Floats<S>; 2]) -> Floats<S> {
        x * self.dx[value] + y * self.dy[value] + self.origin[value]
    }
}

impl Gradient<4> {
    #[inline(always)]
    pub fn all_at<S: Lanes>(&self, position: [Floats<S>; 2]) -> [Floats<S>; 4] {
        [self.at(0, position), self.at(1, position), self.at(2, position), self.at(3, position)]
    }
}
