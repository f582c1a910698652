//! Chooses the instructions of a region.
//!
//! A shader is mostly one long chain of dependent operations, too long for the processor to overlap
//! it with the next vector's. So each step is done for several vectors in turn. A uniform value is
//! computed once for them all.

use super::encode::{Address, Base, Width};
use super::literals::Literals;
use super::machine::{Access, Bank, Definition, Index, Instruction, Region, Value};
use crate::shader::constants::{Preamble, TABLE_GRAIN, table_at};
use crate::shader::hash::Map;
use crate::shader::ir::Op;
use crate::shader::ssa::{Class, Id, Kind, Program, Span, Step, Variance};
use crate::simd::{Column, MAX_LANES, WAVE_LANES};

/// The longest table, in vectors, that is quicker to permute than to gather from.
const MAX_PERMUTED: u32 = 16;
/// More lanes would too often be idle, in a short wave or a divergent loop.
const MAX_INTERLEAVED_LANES: u32 = 32;
/// More instructions would not stay in the processor's cache of decoded ones.
const MAX_INTERLEAVED_INSTRUCTIONS: usize = 4096;

#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub program: &'a Program,
    pub preamble: &'a Preamble,
    /// For each node that crosses between tasks, its column.
    pub columns: &'a [Option<u32>],
    pub steps: &'a [Step],
}

pub(super) fn select(source: Source<'_>, width: Width, literals: &mut Literals) -> Region {
    let single = Selector::region(source, width, 1, literals);
    match vectors_for(&single, width) {
        1 => single,
        vectors => Selector::region(source, width, vectors, literals),
    }
}

/// How many vectors to interleave, given the region for one.
///
/// Divisions, roots and loops wait so long that more vectors pay even when they spill. Other code
/// gains only while it has the registers.
fn vectors_for(single: &Region, width: Width) -> u32 {
    let waits = single.instructions.iter().any(|instruction| {
        matches!(
            instruction,
            Instruction::Compute { op: Op::FDiv | Op::Sqrt, .. } | Instruction::Loop { .. }
        )
    });
    let tolerated = width.registers() as usize * if waits { 6 } else { 1 };
    let (pressure, length) = (single.pressure(), single.instructions.len());
    let fits = |&vectors: &u32| {
        vectors * width.lanes() <= MAX_INTERLEAVED_LANES
            && vectors as usize * pressure <= tolerated
            && vectors as usize * length <= MAX_INTERLEAVED_INSTRUCTIONS
    };
    [4, 2].into_iter().find(fits).unwrap_or(1)
}

struct Selector<'a> {
    source: Source<'a>,
    width: Width,
    literals: &'a mut Literals,
    region: Region,
    /// The value of each node, for each vector that it differs in.
    values: Map<(Id, u32), Value>,
    /// The values that are in memory from the start.
    homed: Map<(Address, Bank), Value>,
    /// Arithmetic on indices since the last jump or label, which loads often share.
    indices: Map<(Op, [Value; 2]), Value>,
}

impl<'a> Selector<'a> {
    fn region(
        source: Source<'a>,
        width: Width,
        vectors: u32,
        literals: &'a mut Literals,
    ) -> Region {
        let region = Region { definitions: Vec::new(), instructions: Vec::new(), vectors };
        let (values, homed, indices) = Default::default();
        let mut selector = Self { source, width, literals, region, values, homed, indices };
        selector.body(source.steps, &[]);
        selector.region
    }

    /// `results` belong to the loop that `steps` are the body of.
    fn body(&mut self, steps: &[Step], results: &[Id]) {
        for step in steps {
            match *step {
                Step::Define(id) => {
                    for vector in self.vectors_of(id) {
                        let value = self.define(id, vector);
                        self.values.insert((id, vector), value);
                    }
                    self.export([id]);
                }
                Step::Store { columns, index, value } => {
                    for vector in 0..self.region.vectors {
                        let (to, value) =
                            (self.access(columns, index, vector), self.value(value, vector));
                        self.region.instructions.push(Instruction::Store { to, value });
                    }
                }
                Step::When { condition, ref body, ref phis } => {
                    let condition = self.any(condition);
                    let skipped = self.passed(phis.iter().map(|phi| (phi.result, phi.skipped)));
                    self.control(Instruction::If { condition, skipped });
                    self.body(body, &[]);
                    let taken = self.passed(phis.iter().map(|phi| (phi.result, phi.taken)));
                    let results = self.declare(phis.iter().map(|phi| phi.result));
                    self.control(Instruction::EndIf { results, taken });
                    self.export(phis.iter().map(|phi| phi.result));
                }
                Step::Loop { ref carried, ref body, ref results } => {
                    let initial = self.passed(carried.iter().map(|c| (c.current, c.initial)));
                    let current = self.declare(carried.iter().map(|c| c.current));
                    self.control(Instruction::Loop { current, initial });
                    self.body(body, results);
                    let next = self.passed(carried.iter().map(|c| (c.current, c.next)));
                    self.control(Instruction::EndLoop { next });
                    self.export(results.iter().copied());
                }
                Step::Exit { unless, ref values } => {
                    let unless = self.any(unless);
                    let values = self.passed(results.iter().copied().zip(values.iter().copied()));
                    let results = self.declare(results.iter().copied());
                    self.control(Instruction::Exit { unless, results, values });
                }
                Step::Texture { .. } | Step::Emit { .. } | Step::EndPrimitive { .. } => {
                    unreachable!("a region does not call out")
                }
            }
        }
    }

    fn define(&mut self, id: Id, vector: u32) -> Value {
        let node = self.source.program[id];
        let [first, second, third] = node.operands;
        match node.kind {
            Kind::Compute(Op::Select) if self.width == Width::Ymm && third == Id::ZERO => {
                self.compute(Op::And, id, [first, second, first], vector)
            }
            Kind::Compute(Op::Select) if self.width == Width::Ymm && second == Id::ZERO => {
                self.compute(Op::AndNot, id, [first, third, first], vector)
            }
            Kind::Compute(op) => {
                let operands = [0, 1, 2].map(|i| node.operands().get(i).copied().unwrap_or(first));
                self.compute(op, id, operands, vector)
            }
            Kind::Lookup { count } => {
                self.look_up(table_at(self.source.preamble.slot(second), count), first, vector)
            }
            Kind::Load(columns) => {
                let from = self.access(columns, first, vector);
                self.load(from)
            }
            kind => unreachable!("no step defines {kind:?}"),
        }
    }

    fn compute(&mut self, op: Op, id: Id, operands: [Id; 3], vector: u32) -> Value {
        let operands = operands.map(|operand| self.value(operand, vector));
        self.push(op, self.source.program[id].class, operands)
    }

    fn look_up(&mut self, slots: Span, index: Id, vector: u32) -> Value {
        let (is_uniform, index) = (self.is_uniform(index), self.value(index, vector));
        let index = self.on_index(Op::UMin, index, slots.count - 1);
        let vectors = slots.count.div_ceil(self.width.lanes());
        if !is_uniform && vectors <= MAX_PERMUTED {
            return self.permute(4 * slots.first, vectors, index);
        }
        let index = if is_uniform { Index::Uniform(index) } else { Index::Lanes(index) };
        self.load(Access { address: Address::scalar(Base::Constants, 4 * slots.first), index })
    }

    /// Looks in each of a table's `vectors`, and chooses among them by the high bits of `index`.
    fn permute(&mut self, offset: u32, vectors: u32, index: Value) -> Value {
        const { assert!(TABLE_GRAIN.is_multiple_of(MAX_LANES as u32)) };
        if vectors == 1 {
            let (to, table) = (self.fresh(Class::Word), Address::vector(Base::Constants, offset));
            self.region.instructions.push(Instruction::Permute { to, index, table });
            return to;
        }
        let half = vectors.next_power_of_two() / 2;
        let low = self.permute(offset, half, index);
        let high = self.permute(offset + half * self.width.bytes(), vectors - half, index);
        let bit = self.on_index(Op::And, index, half * self.width.lanes());
        let is_low = self.on_index(Op::IEqual, bit, 0);
        self.push(Op::Select, Class::Word, [is_low, low, high])
    }

    fn access(&mut self, columns: Span, index: Id, vector: u32) -> Access {
        let address = self.column(columns.first, vector);
        if columns.count == 1 {
            return Access { address, index: Index::None };
        }
        let (is_uniform, index) = (self.is_uniform(index), self.value(index, vector));
        let index = self.on_index(Op::UMin, index, columns.count - 1);
        let words = self.on_index(Op::IMul, index, columns.stride * WAVE_LANES as u32);
        if is_uniform {
            return Access { address, index: Index::Uniform(words) };
        }
        let lanes = self.at_home(Literals::LANE_NUMBERS, Class::Word);
        let words = self.shared(Op::IAdd, [words, lanes]);
        Access { address: Address { is_scalar: true, ..address }, index: Index::Lanes(words) }
    }

    fn load(&mut self, from: Access) -> Value {
        let to = self.fresh(Class::Word);
        self.region.instructions.push(Instruction::Load { to, from });
        to
    }

    fn on_index(&mut self, op: Op, index: Value, constant: u32) -> Value {
        let constant = self.literal(constant, Class::Word);
        self.shared(op, [index, constant])
    }

    fn shared(&mut self, op: Op, [a, b]: [Value; 2]) -> Value {
        self.indices.get(&(op, [a, b])).copied().unwrap_or_else(|| {
            let class =
                if matches!(op, Op::IEqual | Op::ILess) { Class::Mask } else { Class::Word };
            let value = self.push(op, class, [a, b, a]);
            self.indices.insert((op, [a, b]), value);
            value
        })
    }

    /// A mask that is true somewhere if `id` is in any of the vectors.
    fn any(&mut self, id: Id) -> Value {
        let first = self.value(id, 0);
        self.vectors_of(id).skip(1).fold(first, |union, vector| {
            let more = self.value(id, vector);
            self.push(Op::Or, Class::Mask, [union, more, union])
        })
    }

    /// Stores the nodes that other tasks use.
    fn export(&mut self, ids: impl IntoIterator<Item = Id>) {
        for id in ids {
            let Some(column) = self.source.columns[id.index()] else { continue };
            for vector in 0..self.region.vectors {
                let (to, mut value) = (self.column(column, vector), self.value(id, vector));
                if self.region.definitions[value.index()].bank == Bank::Mask {
                    let [ones, zero] = [!0, 0].map(|bits| self.literal(bits, Class::Word));
                    value = self.push(Op::Select, Class::Word, [value, ones, zero]);
                }
                self.region.instructions.push(Instruction::Export { to, value });
            }
        }
    }

    /// The values that each second node passes to the first.
    fn passed(&mut self, pairs: impl Iterator<Item = (Id, Id)>) -> Vec<Value> {
        let mut values = Vec::new();
        for (to, from) in pairs {
            values.extend(self.vectors_of(to).map(|vector| self.value(from, vector)));
        }
        values
    }

    /// The values of nodes that control flow defines.
    fn declare(&mut self, ids: impl Iterator<Item = Id>) -> Vec<Value> {
        let mut values = Vec::new();
        for id in ids {
            for vector in self.vectors_of(id) {
                let known = self.values.get(&(id, vector)).copied();
                let value = known.unwrap_or_else(|| self.fresh(self.source.program[id].class));
                self.values.insert((id, vector), value);
                values.push(value);
            }
        }
        values
    }

    fn value(&mut self, id: Id, vector: u32) -> Value {
        let (node, vector) =
            (self.source.program[id], if self.is_uniform(id) { 0 } else { vector });
        if let Kind::Constant(bits) = node.kind {
            return self.literal(bits, node.class);
        }
        if node.variance == Variance::Draw {
            let address = Address::scalar(Base::Constants, 4 * self.source.preamble.slot(id));
            return self.at_home(address, node.class);
        }
        if let Some(&value) = self.values.get(&(id, vector)) {
            return value;
        }
        let column = self.source.columns[id.index()].expect("what a region is given has a column");
        let words = self.at_home(self.column(column, vector), Class::Word);
        match self.bank(node.class) {
            Bank::Vector => words,
            Bank::Mask => self.on_index(Op::ILess, words, 0),
        }
    }

    fn literal(&mut self, bits: u32, class: Class) -> Value {
        let address = self.literals.address(bits, self.width);
        self.at_home(address, class)
    }

    fn at_home(&mut self, address: Address, class: Class) -> Value {
        let (bank, definitions) = (self.bank(class), &mut self.region.definitions);
        *self.homed.entry((address, bank)).or_insert_with(|| {
            definitions.push(Definition { bank, home: Some(address) });
            Value(definitions.len() as u32 - 1)
        })
    }

    fn fresh(&mut self, class: Class) -> Value {
        self.region.definitions.push(Definition { bank: self.bank(class), home: None });
        Value(self.region.definitions.len() as u32 - 1)
    }

    fn push(&mut self, op: Op, class: Class, operands: [Value; 3]) -> Value {
        let to = self.fresh(class);
        self.region.instructions.push(Instruction::Compute { op, to, operands });
        to
    }

    fn control(&mut self, instruction: Instruction) {
        self.indices.clear();
        self.region.instructions.push(instruction);
    }

    fn column(&self, column: u32, vector: u32) -> Address {
        let offset = column.wrapping_mul(size_of::<Column>() as u32) + vector * self.width.bytes();
        Address::vector(Base::Columns, offset)
    }

    fn bank(&self, class: Class) -> Bank {
        if (class, self.width) == (Class::Mask, Width::Zmm) { Bank::Mask } else { Bank::Vector }
    }

    fn is_uniform(&self, id: Id) -> bool {
        self.source.program[id].variance < Variance::Lane
    }

    fn vectors_of(&self, id: Id) -> std::ops::Range<u32> {
        0..if self.is_uniform(id) { 1 } else { self.region.vectors }
    }
}
