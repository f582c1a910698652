//! Which pixels of a tile a primitive covers.

use super::edges::Edge;
use super::horizon::Occlusion;
use crate::fragment::Packet;
use crate::pixels::{BLOCK_AREA, BLOCK_SIZE, TILE_BLOCKS, TILE_SIZE};
use crate::simd::{Ints, Lanes};

/// Column and row of each cell of a 4x4 grid: pixels in a block, or blocks in a 16x16 square.
const GRID: [[i32; 16]; 2] = [
    [0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3],
    [0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3],
];

/// The same cells, with the column in the low half of a word and the row in the high.
const PAIRS: [i32; 16] = {
    let (mut pairs, mut i) = ([0; 16], 0);
    while i < 16 {
        pairs[i] = GRID[0][i] | GRID[1][i] << 16;
        i += 1;
    }
    pairs
};

/// Up to this many pixels, testing them all is faster than finding out which need no test.
const SMALL: i32 = 1100;

/// Packets in storage that is always large enough, so that adding one takes no branch.
pub(super) struct Packets {
    slots: Box<[Packet; Self::CAPACITY]>,
    pub length: usize,
}

impl Packets {
    const CAPACITY: usize = 1 << 14;

    pub fn new() -> Self {
        let slots =
            vec![Packet::default(); Self::CAPACITY].try_into().expect("the length is the capacity");
        Self { slots, length: 0 }
    }

    /// Whether another primitive might not fit.
    pub fn is_full(&self) -> bool {
        self.length >= Self::CAPACITY - 2048
    }

    pub fn as_mut_slice(&mut self) -> &mut [Packet] {
        &mut self.slots[..self.length]
    }

    /// In the packets from `start` on, keeps the pixels that `block` gives for each block's corner.
    #[inline(never)]
    pub fn mask_from(&mut self, start: usize, block: impl Fn([i32; 2]) -> u32) {
        for packet in &mut self.slots[start..self.length] {
            let (index, first) =
                (usize::from(packet.offset) / BLOCK_AREA, usize::from(packet.offset) % BLOCK_AREA);
            let corner =
                [index % TILE_BLOCKS, index / TILE_BLOCKS].map(|i| (i * BLOCK_SIZE) as i32);
            packet.lanes &= (block(corner) >> first) as u16;
        }
    }
}

/// Adds the packets of a primitive with these edges, within inclusive `bounds` in the tile.
#[inline(always)]
pub(super) fn cover<S: Lanes>(
    s: S,
    edges: &[Edge; 3],
    bounds: [i32; 4],
    primitive: u16,
    mut occlusion: Option<Occlusion<'_>>,
    out: &mut Packets,
) {
    let [x0, y0, x1, y1] = bounds;
    let spans = edges.iter().fold(0, |bits, edge| bits | (edge.a + 0x8000) | (edge.b + 0x8000));
    if (x1 - x0 + 1) * (y1 - y0 + 1) <= SMALL && spans >> 16 == 0 {
        return cover_small(s, edges, bounds, primitive, out);
    }
    let mut steps = [Ints::splat(s, 0); 3];
    for (step, edge) in steps.iter_mut().zip(edges) {
        *step = Ints::load(s, &GRID[0]) * edge.a + Ints::load(s, &GRID[1]) * edge.b;
    }
    let (slots, mut length) = (&mut *out.slots, out.length);
    let mut emit = |x: i32, y: i32, covered: u32| {
        let start = (y as usize / 4 * TILE_BLOCKS + x as usize / 4) * BLOCK_AREA;
        for first in (0..BLOCK_AREA).step_by(S::N) {
            let lanes = covered >> first & S::ALL;
            slots[length % Packets::CAPACITY].set(lanes, start + first, primitive);
            length += usize::from(lanes != 0);
        }
    };

    for top in (y0 & !15..y1 + 1).step_by(16) {
        for left in (x0 & !15..x1 + 1).step_by(16) {
            if occlusion.as_ref().is_some_and(|occlusion| occlusion.hides([left, top])) {
                continue;
            }
            let local = [x0 - left, y0 - top, x1 - left, y1 - top];
            let mut touched = inside(&steps, edges, [left, top], 2, 1)
                & within([local[0] >> 2, local[1] >> 2, local[2] >> 2, local[3] >> 2]);
            let whole = inside(&steps, edges, [left, top], 2, -1)
                & within([
                    (local[0] + 3) >> 2,
                    (local[1] + 3) >> 2,
                    (local[2] - 3) >> 2,
                    (local[3] - 3) >> 2,
                ]);
            let mut covered = touched & whole;
            if let (0xFFFF, Some(occlusion)) = (covered, &mut occlusion) {
                occlusion.fills([left, top]);
            }
            touched &= !whole;
            while covered != 0 {
                let block = covered.trailing_zeros() as i32;
                emit(left + block % 4 * 4, top + block / 4 * 4, 0xFFFF);
                covered &= covered - 1;
            }
            while touched != 0 {
                let block = touched.trailing_zeros() as i32;
                let (x, y) = (left + block % 4 * 4, top + block / 4 * 4);
                emit(
                    x,
                    y,
                    inside(&steps, edges, [x, y], 0, 0) & within([x0 - x, y0 - y, x1 - x, y1 - y]),
                );
                touched &= touched - 1;
            }
        }
    }

    out.length = length;
}

/// Tests every vector within the bounds, in one loop so that only one exit is mispredicted. Each
/// edge's a and b fit in 16 bits, so one instruction multiplies both and adds them.
#[inline(always)]
fn cover_small<S: Lanes>(
    s: S,
    edges: &[Edge; 3],
    [x0, y0, x1, y1]: [i32; 4],
    primitive: u16,
    out: &mut Packets,
) {
    let pair = |low: i32, high: i32| low & 0xFFFF | high << 16;
    let (rows, cells) = ((S::N / BLOCK_SIZE) as i32, Ints::load(s, &PAIRS));
    let (least, greatest) = (cells.like(pair(x0, y0)), cells.like(pair(x1, y1)));
    let mut functions = [[cells; 2]; 3];
    for (function, edge) in functions.iter_mut().zip(edges) {
        *function = [cells.like(pair(edge.a, edge.b)), cells.like(edge.c)];
    }
    let (slots, mut length, left) = (&mut *out.slots, out.length, x0 & !3);
    let (mut x, mut y) = (left, y0 & -rows);
    while y <= y1 {
        let at = cells + (x | y << 16);
        let beyond = (at - least) | (greatest - at);
        let mut signs = beyond | beyond << 16;
        for [slopes, start] in functions {
            signs = signs | (at.dot_halves(slopes) + start);
        }
        let lanes = !signs.is_negative().bits() & S::ALL;
        let first = (y & !3) * TILE_SIZE as i32 + (x + (y & 3)) * BLOCK_SIZE as i32;
        slots[length % Packets::CAPACITY].set(lanes, first as usize, primitive);
        length += usize::from(lanes != 0);
        (x, y) = std::hint::select_unpredictable(x + 4 > x1, (left, y + rows), (x + 4, y));
    }
    out.length = length;
}

/// The cells, of a 4x4 grid at `[x, y]` with cells `1 << shift` pixels wide, that are inside every
/// edge: at their most inward pixel if `corner` is 1, and their most outward if it is -1.
#[inline(always)]
fn inside<S: Lanes>(
    steps: &[Ints<S>; 3],
    edges: &[Edge; 3],
    [x, y]: [i32; 2],
    shift: u32,
    corner: i32,
) -> u32 {
    let mut outside = 0;
    for first in (0..16).step_by(S::N) {
        let mut signs = steps[0].like(0);
        for (&step, &Edge { a, b, c }) in steps.iter().zip(edges) {
            let reach = if corner > 0 { a.max(0) + b.max(0) } else { a.min(0) + b.min(0) };
            let start = c + a * x + b * y + reach * ((1 << shift) - 1);
            signs = signs | ((step << shift) + start + ((b * (first / 4)) << shift));
        }
        outside |= signs.is_negative().bits() << first;
    }
    !outside
}

/// The cells of a 4x4 grid that lie within inclusive bounds.
#[inline(always)]
fn within([x0, y0, x1, y1]: [i32; 4]) -> u32 {
    let columns = (0xF_u32 << x0.clamp(0, 4)) & (0xF >> (3 - x1).clamp(0, 4));
    let rows = (0xFFFF_u32 << (4 * y0.clamp(0, 4))) & (0xFFFF >> (4 * (3 - y1).clamp(0, 4)));
    (columns * 0x1111) & rows
}
