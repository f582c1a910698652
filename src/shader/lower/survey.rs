//! What lowering needs to know of a program before it comes to it.

use std::ops::Range;

use super::cells::Cells;
use crate::shader::ir::{Instruction, Label, Place, Program, Space};

/// What is inside a loop or a block.
#[derive(Clone, Default)]
struct Contents {
    stores: Range<usize>,
    breaks: Range<usize>,
    /// How many breaks go to its end.
    arrivals: usize,
}

/// How a cell has been used so far.
#[derive(Clone, Copy, PartialEq)]
enum Usage {
    Unused,
    /// It was first stored to in this body, and has been used only while that was open.
    LocalTo {
        body: usize,
    },
    Global,
}

pub(super) struct Survey {
    /// For each label.
    contents: Vec<Contents>,
    /// The cells that each instruction may change, in order.
    stores: Vec<Place>,
    breaks: Vec<Label>,
    /// For each cell.
    usage: Vec<Usage>,
    /// For each body so far, whether it is open.
    open: Vec<bool>,
    /// The variables and outputs whose index the builder did not know, as cells.
    pub indexed: Vec<Place>,
    pub emits: bool,
    pub instructions: usize,
}

impl Survey {
    pub fn of(program: &Program, cells: &Cells) -> Self {
        let mut survey = Self {
            contents: vec![Contents::default(); program.labels as usize],
            stores: Vec::new(),
            breaks: Vec::new(),
            usage: vec![Usage::Unused; program.variables.len()],
            open: Vec::new(),
            indexed: Vec::new(),
            emits: false,
            instructions: 0,
        };
        survey.body(&program.body, cells);
        survey
    }

    /// Whether a store to `cell` comes before its every use, in the body that holds them all.
    pub fn is_local(&self, cell: u32) -> bool {
        self.usage.get(cell as usize).is_some_and(|&usage| usage != Usage::Global)
    }

    /// The cells that a loop or a block may change, in order and once each.
    pub fn cells_changed_in(&self, label: Label) -> Vec<u32> {
        let mut places = self.stores[self.contents[label.0 as usize].stores.clone()].to_vec();
        places.sort_unstable_by_key(|place| (place.first, place.stride, place.count));
        places.dedup_by_key(|place| (place.first, place.stride, place.count));
        let mut cells: Vec<_> = places.into_iter().flat_map(Place::candidates).collect();
        cells.sort_unstable();
        cells.dedup();
        cells
    }

    /// Whether anything inside `construct` breaks from `label`.
    pub fn breaks_from(&self, construct: Label, label: Label) -> bool {
        self.breaks[self.contents[construct.0 as usize].breaks.clone()].contains(&label)
    }

    /// The part of a block's body that runs, if it is always left by its end.
    pub fn straight<'a>(&self, label: Label, body: &'a [Instruction]) -> Option<&'a [Instruction]> {
        match (self.contents[label.0 as usize].arrivals, body) {
            (0, _) => Some(body),
            (1, [rest @ .., Instruction::Break(last)]) if *last == label => Some(rest),
            _ => None,
        }
    }

    fn body(&mut self, instructions: &[Instruction], cells: &Cells) {
        let body = self.open.len();
        self.open.push(true);
        self.instructions += instructions.len();
        for instruction in instructions {
            match *instruction {
                Instruction::Load {
                    space: space @ (Space::Variable | Space::Output),
                    place,
                    ..
                } => {
                    self.access(cells.place(space, place), None);
                }
                Instruction::Store { space, place, .. } => {
                    let place = cells.place(space, place);
                    let is_certain = place == Place::at(place.first);
                    self.access(place, is_certain.then_some(body));
                    self.stores.push(place);
                }
                Instruction::If { ref then, ref otherwise, .. } => {
                    self.body(then, cells);
                    self.body(otherwise, cells);
                }
                Instruction::Loop { label, ref body } | Instruction::Block { label, ref body } => {
                    // A loop burns fuel as it goes, and tells of an overrun once it has ended.
                    let is_loop = matches!(instruction, Instruction::Loop { .. });
                    self.stores.extend(is_loop.then_some(Place::at(cells.overran())));
                    let (stores, breaks) = (self.stores.len(), self.breaks.len());
                    self.stores.extend(is_loop.then_some(Place::at(cells.fuel())));
                    self.body(body, cells);
                    let contents = &mut self.contents[label.0 as usize];
                    contents.stores = stores..self.stores.len();
                    contents.breaks = breaks..self.breaks.len();
                }
                Instruction::Break(label) => {
                    self.contents[label.0 as usize].arrivals += 1;
                    self.breaks.push(label);
                }
                Instruction::Discard => self.stores.push(Place::at(cells.discarded())),
                Instruction::Emit => self.emits = true,
                _ => {}
            }
        }
        self.open[body] = false;
    }

    /// `stored_in` is the body that the access is in, if it is sure to store to the cell.
    fn access(&mut self, place: Place, stored_in: Option<usize>) {
        if place != Place::at(place.first) {
            self.indexed.push(place);
        }
        for cell in place.candidates() {
            if let Some(usage) = self.usage.get_mut(cell as usize) {
                *usage = match (*usage, stored_in) {
                    (Usage::Unused, Some(body)) => Usage::LocalTo { body },
                    (Usage::LocalTo { body }, _) if self.open[body] => *usage,
                    _ => Usage::Global,
                };
            }
        }
    }
}
