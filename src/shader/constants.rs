//! The part of a shader that depends on uniforms alone, which runs once for a draw.

use super::ir::{Op, Space};
use super::ssa::{Id, Kind, Program, Span, Table, Variance};

/// A table takes a multiple of this many words, so that native code can load it as whole vectors.
pub(super) const TABLE_GRAIN: u32 = 16;

/// All that a shader needs of one draw's uniforms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Constants {
    pub(super) words: Vec<u32>,
}

/// Makes [`Constants`]. A *slot* is the index of one of their words.
pub(super) struct Preamble {
    /// The words with the literal constants in place, and 0 elsewhere.
    template: Vec<u32>,
    /// What is copied from the uniforms before all else.
    copies: Vec<Copying>,
    /// Most preambles have one phase, or none.
    pub phases: Vec<Phase>,
    /// For each node, if it has one.
    slots: Vec<u32>,
}

/// Words of uniforms, for the slots from `to` on.
struct Copying {
    to: u32,
    space: Space,
    words: Span,
}

/// Arithmetic, which native code can do, and then at most one action that it cannot.
#[derive(Default)]
pub(super) struct Phase {
    pub computations: Vec<Computation>,
    action: Option<Action>,
}

/// An operation on slots.
pub(super) struct Computation {
    pub to: u32,
    pub op: Op,
    pub operands: [u32; 3],
}

/// `to`, `index` and `values` are slots.
enum Action {
    Uniform { to: u32, space: Space, words: Span, index: u32 },
    Lookup { to: u32, table: Span, index: u32 },
    FillTable { to: u32, values: Vec<u32> },
}

impl Preamble {
    pub fn new(program: &Program) -> Self {
        // Slot 0 holds 0, for the operands that a node lacks.
        let (template, slots) = (vec![0], vec![0; program.nodes.len()]);
        let mut preamble = Self { template, copies: Vec::new(), phases: Vec::new(), slots };
        for (id, _) in program.live_nodes().filter(|(_, node)| node.variance == Variance::Draw) {
            preamble.add(program, id);
        }
        preamble
    }

    fn add(&mut self, program: &Program, id: Id) {
        let (node, to) = (program[id], self.template.len() as u32);
        self.slots[id.index()] = to;
        self.template.push(if let Kind::Constant(bits) = node.kind { bits } else { 0 });
        let operands @ [index, table, _] = node.operands.map(|id| self.slot(id));
        match node.kind {
            Kind::Compute(op) => self.phase().computations.push(Computation { to, op, operands }),
            Kind::Uniform(space, words) if node.operands[0] == Id::ZERO => {
                self.copy(Copying { to, space, words: Span::single(words.first) });
            }
            Kind::Uniform(space, words) => {
                self.phase().action = Some(Action::Uniform { to, space, words, index })
            }
            Kind::Lookup { count } => {
                self.phase().action =
                    Some(Action::Lookup { to, table: table_at(table, count), index });
            }
            Kind::Table(table) => self.add_table(to, &program.tables[table as usize]),
            _ => {}
        }
    }

    fn add_table(&mut self, to: u32, table: &Table) {
        match *table {
            Table::Uniforms(space, words) => self.copy(Copying { to, space, words }),
            Table::Values(ref values) => {
                let values = values.iter().map(|&id| self.slot(id)).collect();
                self.phase().action = Some(Action::FillTable { to, values });
            }
        }
        self.template.resize((to + (table.count() + 1).next_multiple_of(TABLE_GRAIN)) as usize, 0);
    }

    /// Adds a copy, as part of the last if it follows on from that.
    fn copy(&mut self, next: Copying) {
        match self.copies.last_mut() {
            Some(Copying { to, space, words: Span { first, stride: 1, count } })
                if (*to + *count, *space) == (next.to, next.space)
                    && next.words == Span::single(*first + *count) =>
            {
                *count += 1;
            }
            _ => self.copies.push(next),
        }
    }

    /// The phase that is being built.
    fn phase(&mut self) -> &mut Phase {
        if self.phases.last().is_none_or(|last| last.action.is_some()) {
            self.phases.push(Phase::default());
        }
        self.phases.last_mut().expect("there is a phase")
    }

    pub fn slot(&self, id: Id) -> u32 {
        self.slots[id.index()]
    }

    /// How many words its constants have.
    pub fn words(&self) -> usize {
        self.template.len()
    }

    /// `compute` does the computations of the phase whose index it is given.
    pub fn run(
        &self,
        uniforms: &[u32],
        blocks: &[&[u8]],
        compute: impl Fn(usize, &mut [u32]),
    ) -> Constants {
        let words_of = |space| match space {
            Space::Block(block) => {
                blocks.get(block as usize).map_or(&[][..], |bytes| bytes.as_chunks().0)
            }
            _ => bytemuck::cast_slice::<u32, [u8; 4]>(uniforms),
        };
        let mut slots = self.template.clone();
        for &Copying { to, space, words } in &self.copies {
            let from = words_of(space).get(words.first as usize..).unwrap_or_default();
            let to = &mut slots[to as usize..][..words.count as usize];
            for (to, &bytes) in to.iter_mut().zip(from.iter().step_by(words.stride as usize)) {
                *to = u32::from_ne_bytes(bytes);
            }
        }
        for (number, phase) in self.phases.iter().enumerate() {
            compute(number, &mut slots);
            match phase.action {
                Some(Action::Uniform { to, space, words, index }) => {
                    let index = slots[index as usize];
                    let word =
                        words_of(space).get(words.clamped(index)).filter(|_| index < words.count);
                    slots[to as usize] = word.map_or(0, |&bytes| u32::from_ne_bytes(bytes));
                }
                Some(Action::Lookup { to, table, index }) => {
                    slots[to as usize] = slots[table.clamped(slots[index as usize])];
                }
                Some(Action::FillTable { to, ref values }) => {
                    for (to, &from) in (to as usize..).zip(values) {
                        slots[to] = slots[from as usize];
                    }
                }
                None => {}
            }
        }
        Constants { words: slots }
    }
}

impl Phase {
    /// Does the computations without native code.
    pub fn compute(&self, slots: &mut [u32]) {
        for &Computation { to, op, operands } in &self.computations {
            slots[to as usize] = op.evaluate(operands.map(|slot| slots[slot as usize]));
        }
    }
}

/// The slots of a table of `count` entries, and of the 0 after them that a bad index gets.
pub(super) fn table_at(first: u32, count: u32) -> Span {
    Span { first, stride: 1, count: count + 1 }
}
