//! Moves between the lanes of a vector.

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
}

impl<S: Lanes> Floats<S> {
    /// Lane `i` of each quad, or group of four lanes, takes the quad's lane `from[i]`.
    #[inline(always)]
    pub fn swizzle_quads(self, from: [u8; 4]) -> Self {
        self.to_bits().swizzle_quads(from).as_floats()
    }

    /// Lane `LANE` of each quad, throughout that quad.
    #[inline(always)]
    pub fn broadcast_in_quads<const LANE: u8>(self) -> Self {
        self.swizzle_quads([LANE; 4])
    }

    /// Each lane takes the one that `indices` names, modulo `S::N`.
    #[inline(always)]
    pub fn permute(self, indices: Ints<S>) -> Self {
        self.to_bits().permute(indices).as_floats()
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
