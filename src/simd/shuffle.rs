//! Moves between the lanes of a vector, and between the bytes of a lane.

use fearless_simd::prelude::*;

use super::{Floats, Ints, Lanes, MAX_LANES};

impl<S: Lanes> Ints<S> {
    /// Lane `i` of each quad, or group of four lanes, takes the quad's lane `from[i]`.
    #[inline(always)]
    pub fn swizzle_quads(self, from: [u8; 4]) -> Self {
        let bytes_of = |lane: u8| i32::from(lane & 3) * 0x0404_0404 + 0x0302_0100;
        let quad = [bytes_of(from[0]), bytes_of(from[1]), bytes_of(from[2]), bytes_of(from[3])];
        let indices = Self::load(self.level(), [quad; MAX_LANES / 4].as_flattened());
        Self(self.0.swizzle_dyn_within_blocks(indices.0.bitcast::<S::u8s>()))
    }

    /// Each lane takes the one that `indices` names, modulo `S::N`.
    #[inline(always)]
    pub fn permute(self, indices: Self) -> Self {
        Self(self.level().permute(self.0, indices.0))
    }

    /// Replaces each byte, which must be below 16, with that entry of `table`.
    #[inline(always)]
    pub fn look_up_bytes(self, table: [u8; 16]) -> Self {
        let tables = Self::load(
            self.level(),
            bytemuck::cast_ref::<_, [i32; MAX_LANES]>(&[u128::from_le_bytes(table); MAX_LANES / 4]),
        );
        Self(tables.0.swizzle_dyn_within_blocks(self.0.bitcast::<S::u8s>()))
    }

    /// Rearranges the bytes of each lane: byte `i` of the result is byte `from[i]`.
    #[inline(always)]
    pub fn shuffle_bytes(self, from: [u8; 4]) -> Self {
        const LANE_STARTS: [i32; MAX_LANES] = {
            let mut starts = [0; MAX_LANES];
            let mut lane = 0;
            while lane < MAX_LANES {
                starts[lane] = (lane % 4) as i32 * 0x0404_0404;
                lane += 1;
            }
            starts
        };
        let indices = Self::load(self.level(), &LANE_STARTS) + i32::from_le_bytes(from);
        Self(self.0.swizzle_dyn_within_blocks(indices.0.bitcast::<S::u8s>()))
    }
}

impl<S: Lanes> Floats<S> {
    /// Lane `i` of each quad, or group of four lanes, takes the quad's lane `from[i]`.
    #[inline(always)]
    pub fn swizzle_quads(self, from: [u8; 4]) -> Self {
        self.to_bits().swizzle_quads(from).as_floats()
    }

    /// Fills each quad below `S::N / 4` with the record that `record` gives for it.
    #[inline(always)]
    pub fn from_quads<'a>(s: S, record: impl Fn(usize) -> &'a [f32; 4]) -> Self {
        let mut quads = [[0.0; 4]; MAX_LANES / 4];
        for (quad, to) in quads.iter_mut().enumerate().take(S::N / 4) {
            *to = *record(quad);
        }
        Self::load(s, quads.as_flattened())
    }
}
