//! The value that each variable has at the point being lowered.

use crate::shader::ir::{Place, Program, Space};
use crate::shader::ssa::Id;

/// The cells are, in order: the variables, the outputs, the fuel, and the accumulators.
///
/// The value of most cells is right only for the lanes on the current path. An *accumulator* is
/// right for all lanes, because whatever changes it keeps the other lanes as they were. A cell has
/// no value where nothing can read it.
pub(super) struct Cells {
    values: Vec<Option<Id>>,
    variables: u32,
    outputs: u32,
    /// Each change, with the value before it.
    journal: Vec<(u32, Option<Id>)>,
}

/// A point that the cells can be rewound to.
#[derive(Clone, Copy)]
pub(super) struct Mark(usize);

/// A cell, and a value that it has at some point.
#[derive(Clone, Copy)]
pub(super) struct Binding {
    pub cell: u32,
    pub value: Id,
}

impl Cells {
    pub fn new(program: &Program) -> Self {
        let (variables, outputs) = (program.variables.len() as u32, program.outputs);
        let mut values = vec![None; (variables + outputs) as usize + 1];
        values.extend([Some(Id::FALSE); 2]);
        Self { values, variables, outputs, journal: Vec::new() }
    }

    /// A place among the variables or the outputs, as one among the cells.
    pub fn place(&self, space: Space, place: Place) -> Place {
        let offset = if space == Space::Output { self.variables } else { 0 };
        Place { first: place.first + offset, ..place }
    }

    pub fn output(&self, column: u32) -> u32 {
        self.variables + column
    }

    /// How many more iterations the loops in progress may make.
    pub fn fuel(&self) -> u32 {
        self.variables + self.outputs
    }

    /// The accumulator of the lanes that have been discarded.
    pub fn discarded(&self) -> u32 {
        self.fuel() + 1
    }

    /// The accumulator of the lanes that have run out of fuel.
    pub fn overran(&self) -> u32 {
        self.fuel() + 2
    }

    pub fn is_accumulator(&self, cell: u32) -> bool {
        cell > self.fuel()
    }

    /// The cell of a new accumulator.
    pub fn push_accumulator(&mut self, value: Id) -> u32 {
        self.values.push(Some(value));
        self.values.len() as u32 - 1
    }

    /// Ends the accumulators from `first` on.
    pub fn pop_accumulators(&mut self, first: u32) {
        self.values.truncate(first as usize);
    }

    pub fn get(&self, cell: u32) -> Option<Id> {
        self.values[cell as usize]
    }

    pub fn value(&self, cell: u32) -> Id {
        self.get(cell).expect("a cell that is read has a value")
    }

    pub fn set(&mut self, cell: u32, value: impl Into<Option<Id>>) {
        self.journal.push((cell, std::mem::replace(&mut self.values[cell as usize], value.into())));
    }

    pub fn mark(&self) -> Mark {
        Mark(self.journal.len())
    }

    /// Undoes what was set since `mark`, and says what had changed.
    pub fn rewind(&mut self, mark: Mark) -> Vec<Binding> {
        let mut undone = Vec::new();
        for (cell, before) in self.journal.drain(mark.0..).rev() {
            if let Some(value) = self.values.get_mut(cell as usize) {
                undone.push((cell, std::mem::replace(value, before)));
            }
        }
        // The sort is stable, so each cell's last value stays first.
        undone.sort_by_key(|&(cell, _)| cell);
        undone.dedup_by_key(|&mut (cell, _)| cell);
        let changed = undone.into_iter().filter(|&(cell, value)| value != self.get(cell));
        changed.filter_map(|(cell, value)| Some(Binding { cell, value: value? })).collect()
    }
}
