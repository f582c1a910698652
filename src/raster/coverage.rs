//! Which pixels of a tile a primitive covers.
//!
//! A primitive of a few blocks has all their pixels tested. For a larger one, the edges are solved
//! for where each row starts and ends, a vector of rows at a time, and the rows are then cut into
//! packets, a vector of packets at a time. Both ways are exact, so they agree.

use super::edges::Edge;
use super::packets::Packets;
use crate::fragment::Packet;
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

/// Where the block with this corner is stored.
#[inline(always)]
fn block_offset(x: i32, y: i32) -> i32 {
    y * TILE_SIZE as i32 + x * BLOCK
}

/// A primitive whose edges' a and b fit in 16 bits, so that one instruction multiplies both.
pub(super) struct Small {
    /// For each edge, the pair of a and b, and then c.
    pub edges: [[i32; 2]; 3],
    /// The pair of the least x and y, and that of the greatest.
    pub bounds: [i32; 2],
}

impl Small {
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
            let block = Packet::new(block_offset(x, y) as u16, y as u16, primitive);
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

/// Adds a packet for each of the first `count` pairs of x and y, which are primitives from `first` on.
#[inline(always)]
pub(super) fn cover_dots<S: Lanes>(pixels: Ints<S>, count: usize, first: u16, out: &mut Packets) {
    let (x, y) = (pixels & 0xFFFF, pixels >> 16);
    let index = (y & -BLOCK) << 6 | ((x & -BLOCK) | y & (BLOCK - 1)) << 2 | x & (BLOCK - 1);
    let (offset, row) = (index & -(S::N as i32), y & -((S::N / BLOCK_SIZE) as i32));
    let owners = (Ints::lane_numbers(pixels.level()) + i32::from(first)) | row << 16;
    let slots = &mut out.slots[out.length % Packets::CAPACITY..];
    ((index - offset).power_of_two() | offset << 16)
        .store_pairs(owners, bytemuck::cast_slice_mut(slots));
    out.length += count;
}

/// Adds the packets of a primitive with these edges, within inclusive `bounds` in the tile.
#[inline(always)]
pub(super) fn cover<S: Lanes>(
    s: S,
    edges: &[Edge],
    [x0, y0, x1, y1]: [i32; 4],
    primitive: u16,
    out: &mut Packets,
) {
    // A course is the rows that one packet spans. Each lane takes a course.
    let (rows, lane, mut length) = (S::N / BLOCK_SIZE, Ints::lane_numbers(s), out.length);
    let height = rows as i32;
    for bottom in (y0 & -height..y1 + 1).step_by(S::N * rows) {
        let y = lane * height + bottom;
        let (mut starts, mut ends) = ([y.like(x0); BLOCK_SIZE], [y; BLOCK_SIZE]);
        for (row, end) in ends[..rows].iter_mut().enumerate() {
            let outside = ((y + row as i32 - y0) | (y.like(y1) - y - row as i32)) >> 31;
            *end = !outside & (x1 + 1);
        }
        for edge in edges {
            edge.narrow(y, &mut starts[..rows], &mut ends[..rows]);
        }

        let (mut left, mut right) = (y.like(TILE_SIZE as i32), y.like(0));
        for row in 0..rows {
            let has_pixels = starts[row].lt(ends[row]);
            left = left.or_where(has_pixels, left.min(starts[row]));
            right = right.or_where(has_pixels, right.max(ends[row]));
        }
        let left = left & -BLOCK;
        let counts = (right - left + (BLOCK - 1)) >> 2;
        let offsets = (y & -BLOCK) << 22 | (left + (y & (BLOCK - 1))) << 18;
        let owners = y << 16 | i32::from(primitive);
        let mut spans = starts;
        for row in 0..rows {
            let start = starts[row].max(left);
            spans[row] = (start - left) | (ends[row].max(start) - left) << 16;
        }

        let mut courses = y.like(0).lt(counts).bits();
        while courses != 0 {
            let course = courses.trailing_zeros() as usize % S::N;
            courses &= courses - 1;
            let count = counts.lanes()[course] as usize;
            for first in (0..TILE_BLOCKS).step_by(S::N) {
                let columns = (lane + first as i32) << 2;
                let mut words = (columns << 18) + offsets.lanes()[course];
                for (row, spans) in spans[..rows].iter().enumerate() {
                    words = words + within(spans.lanes()[course], columns, row);
                }
                let slots = &mut out.slots[(length + first) % Packets::CAPACITY..];
                words.store_pairs(y.like(owners.lanes()[course]), bytemuck::cast_slice_mut(slots));
                if first + S::N >= count {
                    break;
                }
            }
            length += count;
        }
    }
    out.length = length;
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
