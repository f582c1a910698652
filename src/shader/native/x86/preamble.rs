//! Chooses the instructions for the arithmetic that runs once a draw.
//!
//! These are AVX2's at either level, with the same word in every lane. Each result is stored to its
//! slot at once, so nothing is ever spilled.

use super::encode::{Address, Base};
use super::machine::{Bank, Definition, Instruction, Region, Value};
use crate::shader::constants::Computation;
use crate::shader::hash::Map;

pub(super) fn select(computations: &[Computation]) -> Region {
    let mut region = Region { definitions: Vec::new(), instructions: Vec::new(), vectors: 1 };
    let address_of = |slot: u32| Address::scalar(Base::Constants, 4 * slot);
    let mut values = Map::default();
    for &Computation { to: slot, op, operands } in computations {
        let mut value_of = |slot: u32, home: Option<Address>| {
            *values.entry(slot).or_insert_with(|| {
                region.definitions.push(Definition { bank: Bank::Vector, home });
                Value(region.definitions.len() as u32 - 1)
            })
        };
        let operands = [0, 1, 2].map(|i| operands[if i < op.arity() { i } else { 0 }]);
        let operands = operands.map(|slot| value_of(slot, Some(address_of(slot))));
        let value = value_of(slot, None);
        region.instructions.push(Instruction::Compute { op, to: value, operands });
        region.instructions.push(Instruction::Export { to: address_of(slot), value });
    }
    region
}
