//! Joins the packets that a primitive has in each sample of a tile, so that a pixel is shaded once.

use crate::pipeline::fragment::{MULTISAMPLES, Packet, SampleLanes};
use crate::pixels::TILE_SIZE;
use crate::simd::Lanes;

/// The packets of a group of primitives in all samples.
pub(super) struct Merged {
    /// Each has the lanes that cover any sample.
    pub packets: Vec<Packet>,
    pub coverage: Vec<SampleLanes>,
    /// For each vector of the tile, the latest of `packets` that lay there. It may be stale.
    latest: [u32; TILE_SIZE * TILE_SIZE / 4],
}

impl Default for Merged {
    fn default() -> Self {
        Self { packets: Vec::new(), coverage: Vec::new(), latest: [0; _] }
    }
}

impl Merged {
    /// Each sample's packets are in the order of their primitives, and so is the result.
    #[inline(always)]
    pub fn merge<S: Lanes>(&mut self, mut samples: [&[Packet]; MULTISAMPLES]) {
        self.packets.clear();
        self.coverage.clear();
        while let Some(primitive) =
            samples.iter().flat_map(|rest| rest.first()).map(|it| it.primitive).min()
        {
            for (sample, rest) in samples.iter_mut().enumerate() {
                while let [packet, after @ ..] = rest
                    && packet.primitive == primitive
                {
                    self.add::<S>(*packet, sample);
                    *rest = after;
                }
            }
        }
    }

    #[inline(always)]
    fn add<S: Lanes>(&mut self, packet: Packet, sample: usize) {
        let latest = &mut self.latest[packet.start::<S>() / S::N];
        match self.packets.get_mut(*latest as usize) {
            Some(known) if (known.offset, known.primitive) == (packet.offset, packet.primitive) => {
                known.lanes |= packet.lanes;
            }
            _ => {
                *latest = self.packets.len() as u32;
                self.packets.push(packet);
                self.coverage.push([0; _]);
            }
        }
        self.coverage[*latest as usize][sample] = packet.lanes;
    }
}
