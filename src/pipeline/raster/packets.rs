//! The packets of a tile that have been covered and not yet shaded.

use std::ops::Range;

use crate::pipeline::fragment::Packet;
use crate::pixels::{BLOCK_AREA, BLOCK_SIZE, Bits, TILE_BLOCKS, TILE_SIZE};
use crate::simd::{Ints, Lanes, MAX_LANES};

/// The storage is always large enough, so that adding a packet, or not, takes no branch.
pub(super) struct Packets {
    pub slots: Box<[Packet; Self::CAPACITY + MAX_LANES]>,
    pub length: usize,
}

impl Packets {
    pub const CAPACITY: usize = 1 << 14;

    pub fn new() -> Self {
        Self { slots: bytemuck::zeroed_box(), length: 0 }
    }

    /// Whether another stretch of primitives might not fit.
    pub fn is_full(&self) -> bool {
        self.length >= Self::CAPACITY - 2048
    }

    /// Writes a vector of packets, from pairs of lanes and offset and pairs of primitive and row.
    #[inline(always)]
    pub fn write<S: Lanes>(&mut self, start: usize, places: Ints<S>, owners: Ints<S>) {
        places.store_pairs(
            owners,
            bytemuck::cast_slice_mut(&mut self.slots[start % Self::CAPACITY..]),
        );
    }

    pub fn since(&mut self, start: usize) -> &mut [Packet] {
        &mut self.slots[start..self.length]
    }

    /// In the packets from `start` on, keeps the pixels that are set in `bits`. `place` says where
    /// a pixel of the tile falls there.
    #[inline(always)]
    pub fn mask_since<S: Lanes>(
        &mut self,
        start: usize,
        bits: &Bits,
        place: impl Fn([i32; 2]) -> [i32; 2],
    ) {
        for packet in self.since(start) {
            let x = usize::from(packet.offset) / BLOCK_AREA % TILE_BLOCKS * BLOCK_SIZE;
            packet.lanes &=
                bits.rows(place([x as i32, packet.row.into()]), S::N / BLOCK_SIZE) as u16;
        }
    }

    /// The packets in `range` that have any fragments, in their order.
    #[inline(always)]
    pub fn not_empty(&mut self, range: Range<usize>) -> &mut [Packet] {
        self.sift(range, |packet| packet.lanes)
    }

    /// The packets in `range`, without the fragments that a later one replaces. Ranges come last first.
    #[inline(always)]
    pub fn not_hidden<S: Lanes>(
        &mut self,
        range: Range<usize>,
        taken: &mut Resolved,
    ) -> &mut [Packet] {
        self.sift(range, |packet| {
            let taken = &mut taken.0[packet.start::<S>() / S::N];
            packet.lanes & !std::mem::replace(taken, packet.lanes | *taken)
        })
    }

    /// Gives each packet new lanes, from the last to the first, and closes the gaps that leaves.
    #[inline(always)]
    fn sift(&mut self, range: Range<usize>, mut lanes: impl FnMut(Packet) -> u16) -> &mut [Packet] {
        assert!(range.end <= Self::CAPACITY);
        let mut next = range.end.wrapping_sub(1);
        for index in range.clone().rev() {
            let packet = self.slots[index];
            let (lanes, slot) = (lanes(packet), &mut self.slots[next % Self::CAPACITY]);
            *slot = packet.with_lanes(lanes);
            next = next.wrapping_sub(usize::from(lanes != 0));
        }
        &mut self.slots[next.wrapping_add(1)..range.end]
    }
}

/// For each vector of a tile, the lanes whose colour has been settled.
pub(super) struct Resolved([u16; TILE_SIZE * TILE_SIZE / 4]);

impl Resolved {
    pub const NOTHING: Self = Self([0; _]);
}
