//! A region as machine instructions on unlimited values, in the order that they will run.

use super::encode::Address;
use crate::shader::ir::Op;

/// One vector, which is defined once.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Value(pub u32);

impl Value {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of registers. AVX2 has only the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Bank {
    Vector,
    Mask,
}

#[derive(Clone, Copy)]
pub(super) struct Definition {
    pub bank: Bank,
    /// Where it is from the start, if no instruction defines it.
    pub home: Option<Address>,
}

/// An address that an instruction adds a number of words to.
#[derive(Clone, Copy, Debug)]
pub(super) struct Access {
    pub address: Address,
    pub index: Index,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Index {
    None,
    /// All lanes hold the same number.
    Uniform(Value),
    /// Each lane has the number of its own word.
    Lanes(Value),
}

#[derive(Debug)]
pub(super) enum Instruction {
    /// Operands beyond the operation's arity repeat the first.
    Compute {
        op: Op,
        to: Value,
        operands: [Value; 3],
    },
    /// Each lane takes the word of `table` that the low bits of its `index` pick.
    Permute {
        to: Value,
        index: Value,
        table: Address,
    },
    Load {
        to: Value,
        from: Access,
    },
    Store {
        to: Access,
        value: Value,
    },
    /// Stores to memory that nothing else changes, where the value can then be found again.
    Export {
        to: Address,
        value: Value,
    },
    /// Goes to the matching `EndIf` if no lane is true. Its results are then `skipped`.
    If {
        condition: Value,
        skipped: Vec<Value>,
    },
    EndIf {
        results: Vec<Value>,
        taken: Vec<Value>,
    },
    Loop {
        current: Vec<Value>,
        initial: Vec<Value>,
    },
    /// Goes past the matching `EndLoop` if no lane is true.
    Exit {
        unless: Value,
        results: Vec<Value>,
        values: Vec<Value>,
    },
    EndLoop {
        next: Vec<Value>,
    },
}

impl Instruction {
    pub fn uses(&self) -> impl Iterator<Item = Value> {
        use std::slice::from_ref;
        fn index(access: &Access) -> &[Value] {
            match &access.index {
                Index::None => &[],
                Index::Uniform(index) | Index::Lanes(index) => from_ref(index),
            }
        }
        let lists: [&[Value]; 2] = match self {
            Self::Compute { op, operands, .. } => [&operands[..op.arity()], &[]],
            Self::Permute { index: value, .. } | Self::Export { value, .. } => {
                [from_ref(value), &[]]
            }
            Self::Load { from, .. } => [index(from), &[]],
            Self::Store { to, value } => [index(to), from_ref(value)],
            Self::If { condition, skipped } => [from_ref(condition), skipped],
            Self::Exit { unless, values, .. } => [from_ref(unless), values],
            Self::EndIf { taken: values, .. }
            | Self::Loop { initial: values, .. }
            | Self::EndLoop { next: values } => [values, &[]],
        };
        lists.into_iter().flatten().copied()
    }

    pub fn definitions(&self) -> &[Value] {
        match self {
            Self::Compute { to, .. } | Self::Permute { to, .. } | Self::Load { to, .. } => {
                std::slice::from_ref(to)
            }
            Self::EndIf { results, .. } | Self::Exit { results, .. } => results,
            Self::Loop { current, .. } => current,
            Self::Store { .. } | Self::Export { .. } | Self::If { .. } | Self::EndLoop { .. } => {
                &[]
            }
        }
    }
}

pub(super) struct Region {
    /// For each value.
    pub definitions: Vec<Definition>,
    pub instructions: Vec<Instruction>,
    /// How many vectors of lanes the instructions work on.
    pub vectors: u32,
}

impl Region {
    /// How many results are waiting to be used, on average over its instructions.
    pub fn pressure(&self) -> usize {
        let mut spans = vec![None; self.definitions.len()];
        for (position, instruction) in self.instructions.iter().enumerate() {
            for value in instruction.uses() {
                spans[value.index()]
                    .iter_mut()
                    .for_each(|span: &mut [usize; 2]| span[1] = position);
            }
            for value in instruction.definitions() {
                spans[value.index()] = Some([position; 2]);
            }
        }
        let total: usize = spans.into_iter().flatten().map(|[first, last]| last - first).sum();
        total.div_ceil(self.instructions.len().max(1))
    }
}
