//! Gathers the fragments of packets into a wave of 2x2 quads, and takes results back to packets.
//!
//! A packet is 4x4, 4x2 or 4x1 pixels of one primitive. Only its quads that hold a fragment take
//! lanes of the wave, so the quads of several small triangles share a vector. The other pixels of
//! such a quad are helper lanes: they run the shader, for its derivatives, and are never written.

use super::{Packet, WAVE};
use crate::pixels::{BLOCK_AREA, BLOCK_SIZE, TILE_BLOCKS};
use crate::shader::WAVE_LANES;
use crate::simd::{Column, Floats, Ints, Lanes, MAX_LANES, Mask};

/// For each set of a block's four quads, tables that go by the lanes of the wave or of the block.
struct Tables {
    /// The x and the y in the block of each lane of the quads that are in the set.
    coordinates: [[[f32; BLOCK_AREA]; 2]; 16],
    /// For each pixel of the block, its lane among those of the quads that are in the set.
    lanes: [[i32; BLOCK_AREA]; 16],
}

static TABLES: Tables = {
    let mut tables = Tables { coordinates: [[[0.0; BLOCK_AREA]; 2]; 16], lanes: [[0; _]; 16] };
    let mut entry = 0;
    while entry < 16 * BLOCK_AREA {
        let (set, pixel) = (entry / BLOCK_AREA, entry % BLOCK_AREA);
        let (x, y) = (pixel % BLOCK_SIZE, pixel / BLOCK_SIZE);
        let quad = y / 2 * 2 + x / 2;
        if set >> quad & 1 != 0 {
            let lane = 4 * (set & ((1 << quad) - 1)).count_ones() as usize + y % 2 * 2 + x % 2;
            tables.coordinates[set][0][lane] = x as f32;
            tables.coordinates[set][1][lane] = y as f32;
            tables.lanes[set][pixel] = lane as i32;
        }
        entry += 1;
    }
    tables
};

/// A bit for each quad that has any of these lanes of a packet.
#[inline(always)]
fn quads_of(lanes: u16) -> usize {
    let pairs = lanes | lanes >> 1;
    let quads = usize::from(pairs | pairs >> BLOCK_SIZE);
    quads & 1 | quads >> 1 & 2 | quads >> 6 & 4 | quads >> 7 & 8
}

/// Where a packet's quads are in the wave.
#[derive(Clone, Copy, Default)]
struct Placement {
    first_lane: u16,
    /// A bit for each quad of the packet that is there.
    quads: u8,
    /// Whether the packet is one row, and the upper one of its quads.
    upper_row: bool,
}

/// The lanes of one vector that belong to one primitive. A vector that several share has a span for
/// each, in order, and each span takes all the lanes from its own first on.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    /// The first lane of the vector.
    pub vector: u16,
    /// The primitive's place in `Quads::primitives`.
    pub primitive: u16,
    lanes: u32,
}

impl Span {
    #[inline(always)]
    pub fn mask<S: Lanes>(self, s: S) -> Mask<S> {
        Mask::from_bits(s, self.lanes)
    }
}

/// The layout of one wave.
pub(super) struct Quads {
    /// How many lanes are in use.
    pub lanes: usize,
    /// Each lane's x and y in the tile. There is room to write a vector at the last quad.
    coordinates: [[f32; WAVE_LANES + MAX_LANES]; 2],
    placements: [Placement; WAVE],
    /// The numbers of the primitives, as packets give them.
    pub primitives: Vec<u16>,
    pub spans: Vec<Span>,
}

impl Default for Quads {
    fn default() -> Self {
        Self {
            lanes: 0,
            coordinates: [[0.0; _]; 2],
            placements: [Placement::default(); WAVE],
            primitives: Vec::new(),
            spans: Vec::new(),
        }
    }
}

impl Quads {
    /// Lays out as many of `packets` as fit, and says how many that is.
    #[inline(always)]
    pub fn gather<S: Lanes>(&mut self, s: S, packets: &[Packet]) -> usize {
        // Where each primitive's lanes begin, with its number.
        let mut starts = [(0, 0); WAVE + 1];
        let (mut lane, mut taken, mut primitives, mut last) = (0, 0, 0, u16::MAX);
        for (packet, placement) in packets.iter().zip(&mut self.placements) {
            let quads = quads_of(packet.lanes);
            let end = lane + 4 * quads.count_ones() as usize;
            if end > WAVE_LANES {
                break;
            }
            let x = usize::from(packet.offset) / BLOCK_AREA % TILE_BLOCKS * BLOCK_SIZE;
            for (axis, corner) in [x, usize::from(packet.row & !1)].into_iter().enumerate() {
                // A packet of one row has two quads, which are two vectors.
                for part in (0..S::N.max(2 * BLOCK_SIZE)).step_by(S::N) {
                    let within = Floats::load(s, &TABLES.coordinates[quads][axis][part..]);
                    let out = &mut self.coordinates[axis][lane + part..][..S::N];
                    out.copy_from_slice((within + corner as f32).lanes());
                }
            }
            let upper_row = packet.row & 1 != 0;
            *placement = Placement { first_lane: lane as u16, quads: quads as u8, upper_row };
            starts[primitives] = (lane, packet.primitive);
            primitives += usize::from(std::mem::replace(&mut last, packet.primitive) != last);
            (lane, taken) = (end, taken + 1);
        }
        (self.lanes, starts[primitives].0) = (lane, lane);
        self.primitives.clear();
        self.spans.clear();
        for (pair, primitive) in starts[..=primitives].windows(2).zip(0..) {
            let [(start, number), (end, _)] = [pair[0], pair[1]];
            self.primitives.push(number);
            self.spans.extend((start & !(S::N - 1)..end).step_by(S::N).map(|vector| Span {
                vector: vector as u16,
                primitive,
                lanes: S::ALL << start.saturating_sub(vector) & S::ALL,
            }));
        }
        taken
    }

    /// The first lane of each vector that is in use.
    #[inline(always)]
    pub fn vectors<S: Lanes>(&self) -> impl Iterator<Item = usize> + use<S> {
        (0..self.lanes).step_by(S::N)
    }

    /// The x and y in the tile of the vector from this lane.
    #[inline(always)]
    pub fn position<S: Lanes>(&self, s: S, lane: usize) -> [Floats<S>; 2] {
        let [x, y] = &self.coordinates;
        let lane = lane % WAVE_LANES;
        [Floats::load(s, &x[lane..]), Floats::load(s, &y[lane..])]
    }

    /// The lanes of a column in the order of the pixels of one of the packets that were gathered.
    /// A pixel whose quad is not in the wave gets any of them.
    #[inline(always)]
    pub fn scatter<S: Lanes>(&self, s: S, packet: usize, column: &Column) -> Ints<S> {
        let Placement { first_lane, quads, upper_row } = self.placements[packet % WAVE];
        let (first, table) = (usize::from(first_lane), &TABLES.lanes[usize::from(quads) % 16]);
        if S::N == BLOCK_SIZE {
            let lanes = Ints::load(s, &table[usize::from(upper_row) * BLOCK_SIZE..]);
            return (lanes + first as i32).gather(&column.0);
        }
        let start = first.min(WAVE_LANES - S::N);
        let lanes = (Ints::load(s, table) + (first - start) as i32) & (S::N as i32 - 1);
        Ints::load_words(s, &column.0[start..]).permute(lanes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::simd::SCALAR;

    #[test]
    fn each_fragment_gets_back_its_own_lane() {
        let row = |x: u16, y: u16, lanes| {
            Packet::new(y / 4 * 256 + x * 4 + y % 4 * 4, y, x).with_lanes(lanes)
        };
        let packets = [row(4, 6, 0b0100), row(8, 7, 0b1001), row(60, 63, 0b1111)];
        let mut quads = Quads::default();
        assert_eq!((quads.gather(SCALAR, &packets), quads.lanes), (3, 20));
        let mut pixels = Column::ZERO;
        for lane in (0..quads.lanes).step_by(4) {
            let [x, y] = quads.position(SCALAR, lane);
            pixels.set_floats(lane, y * 100.0 + x);
        }
        for (index, packet) in packets.iter().enumerate() {
            let ([x, y], found) = (packet.position(SCALAR), quads.scatter(SCALAR, index, &pixels));
            let same = found.as_floats().eq(y * 100.0 + x).bits() as u16;
            assert_eq!(same & packet.lanes, packet.lanes);
        }
    }
}
