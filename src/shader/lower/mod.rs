//! From what one invocation does to what a vector of them does.
//!
//! This is one walk through the program, which interprets it with nodes for values. It keeps the
//! mask of the lanes on the current path, and the value of each variable on that path. So it
//! promotes variables, folds constants through them and unrolls loops all at once, where a series
//! of passes would have to be repeated. A lane that is off the path computes as if it were on it,
//! which is what makes derivatives useful in divergent control flow.

mod branches;
mod cells;
mod loops;
mod storage;
mod survey;

use branches::Target;
use cells::Cells;
use loops::Lessons;
use storage::Memory;
use survey::Survey;

use super::ir::{self, Instruction, Lookup, Op, Operand, Place, TextureArguments, Type};
use super::ssa::{self, Class, Graph, Id, Phi, Scope, Span, Step, TextureCall, Variance};
use super::wave::Layout;

/// The lowered program, and the columns that it expects. Its temporaries have none yet.
pub(super) fn lower(program: &ir::Program, optimize: bool) -> (ssa::Program, Layout) {
    let survey = Survey::of(program, &Cells::new(program));
    let mut in_memory = Vec::new();
    for attempt in 1.. {
        let mut lowering = Lowering::new(program, &survey, &in_memory, optimize);
        lowering.body(&program.body);
        if lowering.memory.wanted.is_empty() {
            return lowering.finish();
        }
        // Moving one array to memory can make the index of another unknown, and so on at length.
        in_memory.extend(if attempt < 3 { &lowering.memory.wanted } else { &survey.indexed });
    }
    unreachable!("every indexed array is in memory")
}

struct Lowering<'a> {
    program: &'a ir::Program,
    survey: &'a Survey,
    optimize: bool,
    graph: Graph,
    layout: Layout,
    memory: Memory,
    /// The node of each result of the program.
    results: Vec<Id>,
    cells: Cells,
    /// The lanes on the current path.
    mask: Id,
    /// The open loops and blocks, from the outermost in.
    targets: Vec<Target>,
    /// The index of the outermost target that has been broken from since the innermost began.
    outermost_break: usize,
    /// How many tests for an empty path are open.
    guards: usize,
    /// For each label.
    lessons: Vec<Lessons>,
    /// How many more instructions may be visited before loops get no second attempt.
    patience: usize,
}

impl<'a> Lowering<'a> {
    fn new(
        program: &'a ir::Program,
        survey: &'a Survey,
        in_memory: &[Place],
        optimize: bool,
    ) -> Self {
        let cells = Cells::new(program);
        let mut layout = Layout::new(program.inputs, program.outputs);
        let memory = Memory::new(in_memory, cells.fuel(), &mut layout);
        let mut lowering = Self {
            program,
            survey,
            optimize,
            graph: Graph::new(optimize),
            layout,
            memory,
            results: vec![Id::ZERO; program.results as usize],
            cells,
            mask: Id::TRUE,
            targets: Vec::new(),
            outermost_break: usize::MAX,
            guards: 0,
            lessons: vec![Lessons::default(); program.labels as usize],
            patience: if optimize { 100_000 + 8 * survey.instructions } else { 0 },
        };
        lowering.clear_globals();
        lowering
    }

    fn finish(mut self) -> (ssa::Program, Layout) {
        if !self.survey.emits {
            self.store_outputs();
        }
        self.layout.discarded = self.store_flags(self.cells.discarded());
        self.layout.overran = self.store_flags(self.cells.overran());
        (self.graph.finish(), self.layout)
    }

    /// The column that an accumulator of lanes ends up in, unless it is sure to be empty.
    fn store_flags(&mut self, cell: u32) -> Option<u32> {
        let value = Some(self.cells.value(cell)).filter(|&flags| flags != Id::FALSE)?;
        let (column, value) = (self.layout.allocate(1), self.as_word(value));
        self.graph.push(Step::Store { columns: Span::single(column), index: Id::ZERO, value });
        Some(column)
    }

    fn instruction(&mut self, instruction: &Instruction) {
        self.patience = self.patience.saturating_sub(1);
        match *instruction {
            Instruction::Compute { result, ty, op, operands } => {
                let classes = match op {
                    Op::Select => [Class::Mask, class_of(ty), class_of(ty)],
                    Op::And | Op::AndNot | Op::Or | Op::Xor => [class_of(ty); 3],
                    _ => [Class::Word; 3],
                };
                let operands = [0, 1, 2].map(|i| self.operand(operands[i], classes[i]));
                self.results[result as usize] = self.graph.compute(op, &operands[..op.arity()]);
            }
            Instruction::Load { result, space, place } => {
                self.results[result as usize] = self.load(space, place);
            }
            Instruction::Store { space, place, value } => self.store(space, place, value),
            Instruction::Texture { first_result, sampler, lookup, ref arguments } => {
                let results = self.texture(sampler, lookup, arguments);
                self.results[first_result as usize..][..4].copy_from_slice(&results);
            }
            Instruction::If { condition, ref then, ref otherwise } => {
                let condition = self.operand(condition, Class::Mask);
                self.lower_if(condition, then, otherwise);
            }
            Instruction::Loop { label, ref body } => self.lower_loop(label, body),
            Instruction::Block { label, ref body } => self.lower_block(label, body),
            Instruction::Break(label) => self.lower_break(label),
            Instruction::Discard => {
                // The lanes carry on, to give their neighbours derivatives.
                self.accumulate(self.cells.discarded(), self.mask);
            }
            Instruction::Emit => {
                self.store_outputs();
                self.graph.push(Step::Emit { active: self.mask });
            }
            Instruction::EndPrimitive => self.graph.push(Step::EndPrimitive { active: self.mask }),
        }
    }

    fn texture(
        &mut self,
        sampler: Place,
        lookup: Lookup,
        arguments: &TextureArguments<Operand>,
    ) -> [Id; 4] {
        let arguments = arguments.map(|argument| self.operand(argument, Class::Word));
        let call = |sampler| TextureCall { sampler, lookup, arguments };
        let (samplers, index) = self.resolve(sampler);
        if samplers.count == 1 && index == Id::ZERO {
            return self.graph.texture(call(samplers.first));
        }
        let mut results = [Id::ZERO; 4];
        for number in 0..samplers.count {
            let chosen = self.equals(index, number);
            let condition = self.graph.and(self.mask, chosen);
            self.graph.open(Scope::Other, condition);
            let sampled = self.graph.texture(call(samplers.clamped(number) as u32));
            let taken = [0, 1, 2, 3].map(|i| self.graph.select(condition, sampled[i], results[i]));
            let body = self.graph.close();
            let phis = [0, 1, 2, 3].map(|i| {
                let result = self.graph.result(Class::Word, Variance::Lane);
                Phi { result, taken: taken[i], skipped: results[i] }
            });
            results = phis.map(|phi| phi.result);
            self.graph.push(Step::When { condition, body, phis: phis.to_vec() });
        }
        results
    }

    /// The node of an operand. A constant does not know its `class`.
    fn operand(&mut self, operand: Operand, class: Class) -> Id {
        match operand {
            Operand::Constant(bits) => self.graph.constant(class, bits),
            Operand::Result(result) => self.results[result as usize],
        }
    }

    /// Adds `lanes` to an accumulator of lanes.
    fn accumulate(&mut self, cell: u32, lanes: Id) {
        let union = self.graph.or(self.cells.value(cell), lanes);
        self.cells.set(cell, union);
    }
}

fn class_of(ty: Type) -> Class {
    if ty == Type::Bool { Class::Mask } else { Class::Word }
}
