//! Loads and stores.
//!
//! A variable lives in its cell, unless it is part of a long array whose index is still unknown
//! once loops have been unrolled. Such an array is given columns, and lowering starts again.

use super::{Lowering, class_of};
use crate::shader::ir::{Op, Operand, Place, Space};
use crate::shader::ssa::{Class, Id, Span, Step, Table, Variance};
use crate::shader::wave::Layout;

/// The longest array that is indexed by a chain of selections.
const MAX_SELECTED: u32 = 8;
/// The longest array of consecutive uniform words that has a table to itself.
const MAX_PRIVATE_TABLE: u32 = 128;

/// The cells that live in columns.
pub(super) struct Memory {
    /// For each variable and output. Neighbouring cells have neighbouring columns.
    columns: Vec<Option<u32>>,
    /// Cells that should have had columns.
    pub wanted: Vec<Place>,
}

impl Memory {
    /// Gives columns to those of `cells` that `places` reach across.
    pub fn new(places: &[Place], cells: u32, layout: &mut Layout) -> Self {
        let mut columns = vec![None; cells as usize];
        for place in places {
            let last = place.first + (place.count - 1) * place.stride;
            columns[place.first as usize..=last as usize].fill(Some(0));
        }
        for column in columns.iter_mut().flatten() {
            *column = layout.allocate(1);
        }
        Self { columns, wanted: Vec::new() }
    }

    fn holds(&self, cell: u32) -> bool {
        self.columns[cell as usize].is_some()
    }

    fn columns_of(&self, cells: Span) -> Option<Span> {
        let first = self.columns[cells.first as usize]?;
        let last = self.columns[cells.clamped(u32::MAX)]?;
        let columns = Span { first, ..cells };
        (columns.clamped(u32::MAX) == last as usize).then_some(columns)
    }

    fn want(&mut self, Span { first, stride, count }: Span) {
        self.wanted.push(Place { stride, count, ..Place::at(first) });
    }
}

impl Lowering<'_> {
    /// Gives 0 to every cell that some lane might read before it has written it.
    pub(super) fn clear_globals(&mut self) {
        for cell in 0..self.cells.fuel() {
            match self.memory.columns_of(Span::single(cell)) {
                Some(columns) => {
                    self.graph.push(Step::Store { columns, index: Id::ZERO, value: Id::ZERO });
                }
                None if self.survey.is_local(cell) => {}
                None => self.cells.set(cell, self.class_of_cell(cell).zero()),
            }
        }
    }

    pub(super) fn store_outputs(&mut self) {
        for output in 0..self.program.outputs {
            let value = self.load_cells(Span::single(self.cells.output(output)), Id::ZERO);
            let columns = Span::single(self.program.inputs + output);
            self.graph.push(Step::Store { columns, index: Id::ZERO, value });
        }
    }

    /// The candidates of a place, and the index that picks one, which is 0 if it is known.
    pub(super) fn resolve(&mut self, Place { first, stride, count, index }: Place) -> (Span, Id) {
        let (span, index) = (Span { first, stride, count }, self.operand(index, Class::Word));
        match self.graph.constant_of(index) {
            Some(index) if index < count => (Span::single(span.clamped(index) as u32), Id::ZERO),
            Some(_) => (Span { count: 0, ..span }, Id::ZERO),
            None => (span, index),
        }
    }

    pub(super) fn load(&mut self, space: Space, place: Place) -> Id {
        if let Space::Variable | Space::Output = space {
            let (cells, index) = self.resolve(self.cells.place(space, place));
            return self.load_cells(cells, index);
        }
        let (span, index) = self.resolve(place);
        match space {
            _ if span.count == 0 => Id::ZERO,
            Space::Input if span.count <= MAX_SELECTED => {
                self.choose(span, index, |this, column| this.graph.column(column, Class::Word))
            }
            Space::Input => self.load_columns(span, index),
            _ if span.stride == 1 && span.count > MAX_PRIVATE_TABLE => {
                // The members of an array of structures may come as many long spans that overlap.
                let count = (span.first + span.count).next_power_of_two();
                let [first, beyond] = [span.first, count].map(|number| self.graph.word(number));
                let word = self.graph.compute(Op::IAdd, &[index, first]);
                let inside = self.is_inside(span, index);
                let word = self.graph.select(inside, word, beyond);
                self.graph.uniform(space, Span { first: 0, stride: 1, count }, word)
            }
            _ => self.graph.uniform(space, span, index),
        }
    }

    pub(super) fn store(&mut self, space: Space, place: Place, value: Operand) {
        let (cells, index) = self.resolve(self.cells.place(space, place));
        let value = self.operand(value, self.class_of_cell(cells.first));
        if cells.count == 0 {
            return;
        }
        if let Some(columns) = self.memory.columns_of(cells) {
            let inside = self.is_inside(cells, index);
            let stored = self.graph.and(self.mask, inside);
            let (new, old) = (self.as_word(value), self.graph.load(columns, index));
            let value = self.graph.select(stored, new, old);
            self.graph.push(Step::Store { columns, index, value });
        } else if index == Id::ZERO {
            self.cells.set(cells.first, value);
        } else if cells.count <= MAX_SELECTED && self.are_promoted(cells) {
            for number in 0..cells.count {
                let (cell, chosen) = (cells.clamped(number) as u32, self.equals(index, number));
                self.cells.set(cell, self.graph.select(chosen, value, self.cells.value(cell)));
            }
        } else {
            self.memory.want(cells);
        }
    }

    fn load_cells(&mut self, cells: Span, index: Id) -> Id {
        let class = self.class_of_cell(cells.first);
        if cells.count == 0 {
            return class.zero();
        }
        if let Some(columns) = self.memory.columns_of(cells) {
            let word = self.load_columns(columns, index);
            return self.as_class(word, class);
        }
        if self.are_promoted(cells) {
            let values = (0..cells.count).map(|i| self.cells.value(cells.clamped(i) as u32));
            let is_entry = |id| self.graph[id].variance == Variance::Draw;
            if cells.count > 2 && class == Class::Word && values.clone().all(is_entry) {
                return self.graph.look_up(Table::Values(values.collect()), index);
            }
            if cells.count <= MAX_SELECTED {
                return self.choose(cells, index, |this, cell| this.cells.value(cell));
            }
        }
        self.memory.want(cells);
        self.graph.result(class, Variance::Lane)
    }

    fn load_columns(&mut self, columns: Span, index: Id) -> Id {
        let (inside, loaded) = (self.is_inside(columns, index), self.graph.load(columns, index));
        self.graph.select(inside, loaded, Id::ZERO)
    }

    /// The `value` of the number of `span` that `index` picks, by a chain of selections.
    fn choose(&mut self, span: Span, index: Id, value: fn(&mut Self, u32) -> Id) -> Id {
        let first = value(self, span.first);
        if index == Id::ZERO {
            return first;
        }
        (0..span.count).fold(self.graph[first].class.zero(), |others, number| {
            let chosen = self.equals(index, number);
            let candidate = value(self, span.clamped(number) as u32);
            self.graph.select(chosen, candidate, others)
        })
    }

    fn are_promoted(&self, cells: Span) -> bool {
        (0..cells.count).all(|number| !self.memory.holds(cells.clamped(number) as u32))
    }

    fn is_inside(&mut self, span: Span, index: Id) -> Id {
        let last = self.graph.word(span.count - 1);
        let clamped = self.graph.compute(Op::UMin, &[index, last]);
        self.graph.compute(Op::IEqual, &[clamped, index])
    }

    pub(super) fn equals(&mut self, index: Id, number: u32) -> Id {
        let number = self.graph.word(number);
        self.graph.compute(Op::IEqual, &[index, number])
    }

    pub(super) fn as_word(&mut self, value: Id) -> Id {
        if self.graph[value].class == Class::Word {
            return value;
        }
        let ones = self.graph.word(!0);
        self.graph.select(value, ones, Id::ZERO)
    }

    fn as_class(&mut self, word: Id, class: Class) -> Id {
        match class {
            Class::Word => word,
            Class::Mask => self.graph.compute(Op::ILess, &[word, Id::ZERO]),
        }
    }

    fn class_of_cell(&self, cell: u32) -> Class {
        self.program.variables.get(cell as usize).map_or(Class::Word, |&ty| class_of(ty))
    }
}
