//! The constants that generated code reads from a pool of its own.

use super::encode::{Address, Base, Width};
use crate::shader::hash::Map;
use crate::simd::{Column, MAX_LANES, WAVE_LANES};

/// The constants of all regions.
pub(super) struct Literals {
    words: Vec<u32>,
    addresses: Map<u32, Address>,
}

impl Default for Literals {
    fn default() -> Self {
        Self { words: (0..MAX_LANES as u32).collect(), addresses: Map::default() }
    }
}

impl Literals {
    pub const LANE_NUMBERS: Address = Address::vector(Base::Literals, 0);

    /// AVX2 cannot broadcast an operand, so it gets a whole vector.
    pub fn address(&mut self, bits: u32, width: Width) -> Address {
        *self.addresses.entry(bits).or_insert_with(|| {
            let address = Address::vector(Base::Literals, 4 * self.words.len() as u32);
            let is_scalar = width == Width::Zmm;
            self.words.extend(std::iter::repeat_n(bits, if is_scalar { 1 } else { 8 }));
            Address { is_scalar, ..address }
        })
    }

    pub fn finish(mut self) -> Vec<Column> {
        self.words.resize(self.words.len().next_multiple_of(WAVE_LANES), 0);
        self.words.as_chunks().0.iter().copied().map(Column).collect()
    }
}
