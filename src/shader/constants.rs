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
    /// The commonest action by far: a slot, and the word of the default block that it gets.
    uniforms: Vec<[u32; 2]>,
    /// Each with the slot that it writes to, or from which it writes on.
    actions: Vec<(u32, Action)>,
    /// For each node, if it has one.
    slots: Vec<u32>,
}

/// Operands are slots.
enum Action {
    Compute(Op, [u32; 3]),
    Uniform { space: Space, words: Span, index: u32 },
    Lookup { table: Span, index: u32 },
    CopyUniforms(Space, Span),
    CopySlots(Vec<u32>),
}

impl Preamble {
    pub fn new(program: &Program) -> Self {
        // Slot 0 holds 0, for the operands that a node lacks.
        let (template, slots) = (vec![0], vec![0; program.nodes.len()]);
        let mut preamble = Self { template, uniforms: Vec::new(), actions: Vec::new(), slots };
        for (id, node) in program.live_nodes().filter(|(_, node)| node.variance == Variance::Draw) {
            let slot = preamble.template.len() as u32;
            preamble.slots[id.index()] = slot;
            preamble.template.push(if let Kind::Constant(bits) = node.kind { bits } else { 0 });
            let operands @ [index, first, _] = node.operands.map(|id| preamble.slot(id));
            let action = match node.kind {
                Kind::Uniform(Space::Uniform, words) if node.operands[0] == Id::ZERO => {
                    preamble.uniforms.push([slot, words.first]);
                    continue;
                }
                Kind::Uniform(space, words) => Action::Uniform { space, words, index },
                Kind::Compute(op) => Action::Compute(op, operands),
                Kind::Lookup { count } => Action::Lookup { table: table_at(first, count), index },
                Kind::Table(table) => preamble.add_table(slot, &program.tables[table as usize]),
                _ => continue,
            };
            preamble.actions.push((slot, action));
        }
        preamble
    }

    fn add_table(&mut self, slot: u32, table: &Table) -> Action {
        let (count, action) = match *table {
            Table::Uniforms(space, words) => (words.count, Action::CopyUniforms(space, words)),
            Table::Values(ref values) => {
                let slots = values.iter().map(|&id| self.slot(id)).collect();
                (values.len() as u32, Action::CopySlots(slots))
            }
        };
        self.template.resize((slot + (count + 1).next_multiple_of(TABLE_GRAIN)) as usize, 0);
        action
    }

    pub fn slot(&self, id: Id) -> u32 {
        self.slots[id.index()]
    }

    /// How many words its constants have.
    pub fn words(&self) -> usize {
        self.template.len()
    }

    pub fn run(&self, uniforms: &[u32], blocks: &[&[u8]]) -> Constants {
        let word_of = |space, word: usize| match space {
            Space::Block(block) => {
                let words = blocks.get(block as usize).map_or(&[][..], |bytes| bytes.as_chunks().0);
                words.get(word).map_or(0, |&bytes| u32::from_ne_bytes(bytes))
            }
            _ => uniforms.get(word).copied().unwrap_or(0),
        };
        let mut words = self.template.clone();
        for &[slot, word] in &self.uniforms {
            words[slot as usize] = word_of(Space::Uniform, word as usize);
        }
        for &(slot, ref action) in &self.actions {
            let (earlier, to) = words.split_at_mut(slot as usize);
            let read = |slot: u32| earlier[slot as usize];
            match *action {
                Action::Compute(op, operands) => to[0] = op.evaluate(operands.map(read)),
                Action::Uniform { space, words, index } if read(index) < words.count => {
                    to[0] = word_of(space, words.clamped(read(index)));
                }
                Action::Uniform { .. } => {}
                Action::Lookup { table, index } => to[0] = earlier[table.clamped(read(index))],
                Action::CopyUniforms(space, words) => {
                    for (index, to) in (0..words.count).zip(to) {
                        *to = word_of(space, words.clamped(index));
                    }
                }
                Action::CopySlots(ref slots) => {
                    for (&slot, to) in slots.iter().zip(to) {
                        *to = read(slot);
                    }
                }
            }
        }
        Constants { words }
    }
}

/// The slots of a table of `count` entries, and of the 0 after them that a bad index gets.
pub(super) fn table_at(first: u32, count: u32) -> Span {
    Span { first, stride: 1, count: count + 1 }
}
