//! Which pixels of a tile a primitive covers.
//!
//! A primitive of a few blocks has all their pixels tested. For a larger one, the edges are solved
//! for where each row starts and ends, a vector of rows at a time, and the rows are then cut into
//! packets, a vector of packets at a time. Both ways are exact, so they agree.

use super::edges::Edge;
use super::packets::Packets;
use crate::pipeline::fragment::Packet;
use crate::pixels::{BLOCK_AREA, BLOCK_SIZE, TILE_BLOCKS, TILE_SIZE};
use crate::simd::{Fixed, Floats, Ints, Lanes};

/// Up to this many blocks, testing every pixel is the faster way.
pub(super) const FEW_BLOCKS: i32 = 6;

const BLOCK: i32 = BLOCK_SIZE as i32;

/// Two small numbers in the halves of a word, where they can be worked on at once.
#[inline(always)]
pub(super) const fn pair(low: i32, high: i32) -> i32 {
    low & 0xFFFF | high << 16
}

/// A primitive whose edges' a and b fit in 16 bits, so that one instruction multiplies both.
pub(super) struct SmallPrimitive {
    /// For each edge, the pair of a and b, and then c.
    pub edges: [[i32; 2]; 3],
    /// The pair of the least x and y, and that of the greatest.
    pub bounds: [i32; 2],
}

impl SmallPrimitive {
    /// Tests every block within the bounds, in one loop so that only one exit is mispredicted.
    #[inline(always)]
    pub fn cover<S: Lanes>(&self, s: S, primitive: u16, out: &mut Packets) {
        const CELLS: [i32; BLOCK_AREA] = {
            let (mut cells, mut i) = ([0; BLOCK_AREA], 0);
            while i < BLOCK_AREA {
                cells[i] = pair(i as i32 % BLOCK, i as i32 / BLOCK);
                i += 1;
            }
            cells
        };
        let [least, greatest] = self.bounds;
        let (left, right) = (least & 0xFFFF & -BLOCK, greatest & 0xFFFF);
        let (mut x, mut y, mut length) = (left, least >> 16 & -BLOCK, out.length);
        loop {
            let corner = Ints::splat(s, x | y << 16);
            let block = Packet::new((y * TILE_SIZE as i32 + x * BLOCK) as u16, y as u16, primitive);
            for first in (0..BLOCK_AREA).step_by(S::N) {
                let at = corner + Ints::load(s, &CELLS[first..]);
                let beyond = (at - least) | (at.like(greatest) - at);
                let mut signs = beyond | beyond << 16;
                for [slopes, start] in self.edges {
                    signs = signs | (at.dot_halves(at.like(slopes)) + start);
                }
                let lanes = signs.is_negative().bits() ^ S::ALL;
                out.slots[length % Packets::CAPACITY] = block.part(first, lanes);
                length += usize::from(lanes != 0);
            }
            (x, y) = std::hint::select_unpredictable(
                x + BLOCK > right,
                (left, y + BLOCK),
                (x + BLOCK, y),
            );
            if y > greatest >> 16 {
                break;
            }
        }
        out.length = length;
    }
}

/// Where each lane's pixel is stored in its tile: `TilePixels::index` in lanes.
#[inline(always)]
fn index<S: Lanes>(x: Ints<S>, y: Ints<S>) -> Ints<S> {
    let (column, row) = (x & (BLOCK - 1), y & (BLOCK - 1));
    (y & -BLOCK) * TILE_SIZE as i32 + ((x & -BLOCK) + row) * BLOCK + column
}

/// Adds a packet for each of the first `count` pairs of x and y: the primitives from `first` on.
#[inline(always)]
pub(super) fn cover_dots<S: Lanes>(pixels: Ints<S>, count: usize, first: u16, out: &mut Packets) {
    let (index, y) = (index(pixels & 0xFFFF, pixels >> 16), pixels >> 16);
    let (offset, row) = (index & -(S::N as i32), y & -((S::N / BLOCK_SIZE) as i32));
    let primitives = Ints::lane_numbers(pixels.level()) + i32::from(first);
    out.write(out.length, (index - offset).power_of_two() | offset << 16, primitives | row << 16);
    out.length += count;
}

/// Adds the packets of a primitive with these edges, within inclusive `bounds` in the tile.
#[inline(always)]
pub(super) fn cover<S: Lanes>(
    s: S,
    edges: &[Edge],
    bounds @ [_, y0, _, y1]: [i32; 4],
    primitive: u16,
    out: &mut Packets,
) {
    let height = PacketRows::<S>::HEIGHT;
    for bottom in (y0 & -(height as i32)..y1 + 1).step_by(S::N * height) {
        let y = Ints::lane_numbers(s) * height as i32 + bottom;
        PacketRows::new(y, edges, bounds).cut_into_packets(primitive, out);
    }
}

/// In each lane, a primitive's part of a row of packets, which is as many rows of pixels as one
/// packet spans.
struct PacketRows<S: Lanes> {
    /// The first row.
    y: Ints<S>,
    /// The x of the first block, and how many blocks there are.
    left: Ints<S>,
    blocks: Ints<S>,
    /// For each row, the pair of its start and its end, from `left`.
    spans: [Ints<S>; BLOCK_SIZE],
}

impl<S: Lanes> PacketRows<S> {
    const HEIGHT: usize = S::N / BLOCK_SIZE;

    #[inline(always)]
    fn new(y: Ints<S>, edges: &[Edge], [x0, y0, x1, y1]: [i32; 4]) -> Self {
        let (mut starts, mut ends) = ([y.like(x0); BLOCK_SIZE], [y; BLOCK_SIZE]);
        for (end, row) in ends[..Self::HEIGHT].iter_mut().zip(0..) {
            let outside = ((y + row - y0) | (y.like(y1) - y - row)) >> 31;
            *end = !outside & (x1 + 1);
        }
        for edge in edges {
            edge.narrow(y, &mut starts[..Self::HEIGHT], &mut ends[..Self::HEIGHT]);
        }

        let (mut left, mut right) = (y.like(TILE_SIZE as i32), y.like(0));
        for row in 0..Self::HEIGHT {
            let has_pixels = starts[row].lt(ends[row]);
            left = left.or_where(has_pixels, left.min(starts[row]));
            right = right.or_where(has_pixels, right.max(ends[row]));
        }
        let (left, mut spans) = (left & -BLOCK, starts);
        for row in 0..Self::HEIGHT {
            let start = starts[row].max(left);
            spans[row] = (start - left) | (ends[row].max(start) - left) << 16;
        }
        Self { y, left, blocks: (right - left + (BLOCK - 1)) >> BLOCK.ilog2(), spans }
    }

    #[inline(always)]
    fn cut_into_packets(&self, primitive: u16, out: &mut Packets) {
        let Self { y, left, blocks, spans } = self;
        let (offsets, owners) = (index(*left, *y) << 16, *y << 16 | i32::from(primitive));
        let (mut rest, mut length) = (y.like(0).lt(*blocks).bits(), out.length);
        while rest != 0 {
            let packet_row = rest.trailing_zeros() as usize % S::N;
            let count = blocks.lanes()[packet_row] as usize;
            // Here each lane takes a block.
            for first in (0..TILE_BLOCKS).step_by(S::N) {
                let block = Ints::lane_numbers(y.level()) + first as i32;
                let mut places = ((block * BLOCK_AREA as i32) << 16) + offsets.lanes()[packet_row];
                for (row, spans) in spans[..Self::HEIGHT].iter().enumerate() {
                    places = places + within(spans.lanes()[packet_row], block * BLOCK, row);
                }
                out.write(length + first, places, y.like(owners.lanes()[packet_row]));
                if first + S::N >= count {
                    break;
                }
            }
            (rest, length) = (rest & (rest - 1), length + count);
        }
        out.length = length;
    }
}

/// For the blocks at `columns`, the bits of a packet's `row` that lie in a pair of start and end.
#[inline(always)]
fn within<S: Lanes>(span: i32, columns: Ints<S>, row: usize) -> Ints<S> {
    const LOW_BITS: [u8; 16] = [0, 1, 3, 7, 15, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    let pixels = columns.like(span).as_fixed() - Fixed::from_low(columns);
    let pixels = pixels.at_least_zero().min(Fixed::splat(columns.level(), BLOCK as i16));
    let place = 1 << (BLOCK_SIZE * row);
    pixels.as_ints().look_up_bytes(LOW_BITS).dot_halves(columns.like(pair(-place, place)))
}

impl Edge {
    /// Cuts the rows from each lane's `y` up, which have these starts and ends, to its inside.
    #[inline(always)]
    fn narrow<S: Lanes>(self, y: Ints<S>, starts: &mut [Ints<S>], ends: &mut [Ints<S>]) {
        let Self { a, b, c } = self;
        let (inverse, mut value) = (Floats::splat(y.level(), -1.0 / a as f32), y * b + c);
        let is_right = y.like(a) >> 31;
        for (start, end) in starts.iter_mut().zip(ends) {
            // Floats find the pixel nearest the crossing, and integers its side. A level edge
            // crosses at infinity, and counts as a left one.
            let near = (value.to_floats() * inverse).clamp(0.0, (TILE_SIZE - 1) as f32).round();
            let boundary = near - (((near * a + value) ^ is_right) >> 31);
            *start = (*start).max(boundary & !is_right);
            *end = (*end).min(boundary | !is_right & TILE_SIZE as i32);
            value = value + b;
        }
    }
}
