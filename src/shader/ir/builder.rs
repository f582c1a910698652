//! Builds a program in order: its storage, control flow and texture operations.

use std::mem;

use super::{
    Instruction, Label, Lookup, Op, Operand, Place, Program, Space, TextureArguments, Type, Value,
};

/// Appends instructions to the innermost open body. An operation on constants appends nothing and
/// gives a constant, with the bits that it would have had at run time.
#[derive(Default)]
pub(crate) struct Builder {
    /// Its `body` is the innermost open one.
    program: Program,
    open: Vec<Open>,
    size: usize,
}

/// A construct that has begun and not ended.
struct Open {
    construct: Construct,
    /// The body that it will be appended to.
    outer: Vec<Instruction>,
}

enum Construct {
    Then { condition: Operand },
    Else { condition: Operand, then: Vec<Instruction> },
    Loop(Label),
    Block(Label),
}

impl Builder {
    /// How many instructions have been appended.
    pub fn size(&self) -> usize {
        self.size
    }

    pub fn finish(self) -> Program {
        assert!(self.open.is_empty(), "a construct has not ended");
        self.program
    }

    /// The number of a new variable. Numbers are consecutive, so an array is a run of variables.
    ///
    /// A variable is visible everywhere, and keeps its value until it is stored to. One whose first
    /// use is a store in the body that holds all its other uses costs the least to compile.
    pub fn variable(&mut self, ty: Type) -> u32 {
        self.program.variables.push(ty);
        self.program.variables.len() as u32 - 1
    }

    /// A variable must be loaded as its own type, though `Int` and `Uint` are interchangeable.
    /// Any other word is a true `Bool` unless it is 0.
    pub fn load(&mut self, space: Space, place: Place, ty: Type) -> Value {
        if place.count == 0 {
            return Value::from_bits(ty, 0);
        }
        self.note_columns(space, place);
        let result = self.results(1);
        self.push(Instruction::Load { result, space, place });
        let loaded = Value::new(ty, Operand::Result(result));
        if ty == Type::Bool && space != Space::Variable {
            return self.convert(loaded.retyped(Type::Uint), ty);
        }
        loaded
    }

    /// Stores to an output, or to a variable of the value's type.
    pub fn store(&mut self, space: Space, place: Place, value: Value) {
        let value = match (space, value.ty) {
            (Space::Output, Type::Bool) => self.select(value, Value::int(-1), Value::int(0)),
            (Space::Output, _) => self.bitcast(value, Type::Uint),
            (Space::Variable, _) => value,
            _ => panic!("{space:?} cannot be stored to"),
        };
        if place.count > 0 {
            self.note_columns(space, place);
            self.push(Instruction::Store { space, place, value: value.operand });
        }
    }

    /// The four results of an operation on the sampler in slot `sampler`. Unused ones cost nothing.
    pub fn texture(
        &mut self,
        sampler: Place,
        lookup: Lookup,
        arguments: &TextureArguments<Value>,
        ty: Type,
    ) -> [Value; 4] {
        let first_result = self.results(4);
        let arguments = Box::new(arguments.map(|value| value.operand));
        self.push(Instruction::Texture { first_result, sampler, lookup, arguments });
        [0, 1, 2, 3].map(|i| Value::new(ty, Operand::Result(first_result + i)))
    }

    pub fn begin_if(&mut self, condition: Value) {
        debug_assert_eq!(condition.ty, Type::Bool);
        self.begin(Construct::Then { condition: condition.operand });
    }

    /// Ends the first branch of the innermost `if`, and begins the second.
    pub fn begin_else(&mut self) {
        let construct = &mut self.open.last_mut().expect("an `if` is open").construct;
        let Construct::Then { condition } = *construct else { panic!("`else` without `if`") };
        *construct = Construct::Else { condition, then: mem::take(&mut self.program.body) };
    }

    /// Begins a loop that repeats until something breaks from it.
    pub fn begin_loop(&mut self) -> Label {
        let label = self.label();
        self.begin(Construct::Loop(label));
        label
    }

    /// Begins a body that can be left early: an inlined function, a switch, or the part of a loop
    /// that `continue` skips. It costs nothing if nothing breaks from it.
    pub fn begin_block(&mut self) -> Label {
        let label = self.label();
        self.begin(Construct::Block(label));
        label
    }

    /// Ends the innermost `if`, loop or block.
    pub fn end(&mut self) {
        let Open { construct, outer } = self.open.pop().expect("a construct is open");
        let body = mem::replace(&mut self.program.body, outer);
        self.push(match construct {
            Construct::Then { condition } => {
                Instruction::If { condition, then: body, otherwise: Vec::new() }
            }
            Construct::Else { condition, then } => {
                Instruction::If { condition, then, otherwise: body }
            }
            Construct::Loop(label) => Instruction::Loop { label, body },
            Construct::Block(label) => Instruction::Block { label, body },
        });
    }

    /// Goes to the end of any open loop or block.
    pub fn break_from(&mut self, label: Label) {
        self.push(Instruction::Break(label));
    }

    pub fn discard(&mut self) {
        self.push(Instruction::Discard);
    }

    /// Emits a vertex, unless the invocation has already emitted `max_vertices`.
    pub fn emit(&mut self, max_vertices: u32) {
        self.program.max_vertices = max_vertices;
        self.push(Instruction::Emit);
    }

    pub fn end_primitive(&mut self) {
        self.push(Instruction::EndPrimitive);
    }

    /// Applies a primitive operation, whose result is of type `ty`.
    pub(super) fn compute(&mut self, op: Op, ty: Type, values: &[Value]) -> Value {
        debug_assert_eq!(values.len(), op.arity());
        let operands = [0, 1, 2].map(|i| values.get(i).map_or(Operand::Constant(0), |v| v.operand));
        if let [Operand::Constant(a), Operand::Constant(b), Operand::Constant(c)] = operands {
            return Value::from_bits(ty, op.evaluate([a, b, c]));
        }
        let result = self.results(1);
        self.push(Instruction::Compute { result, ty, op, operands });
        Value::new(ty, Operand::Result(result))
    }

    fn note_columns(&mut self, space: Space, place: Place) {
        let columns = match space {
            Space::Input => &mut self.program.inputs,
            Space::Output => &mut self.program.outputs,
            _ => return,
        };
        *columns = place.candidates().next_back().map_or(0, |last| last + 1).max(*columns);
    }

    fn begin(&mut self, construct: Construct) {
        self.open.push(Open { construct, outer: mem::take(&mut self.program.body) });
    }

    fn label(&mut self) -> Label {
        self.program.labels += 1;
        Label(self.program.labels - 1)
    }

    /// The first of `count` new result numbers.
    fn results(&mut self, count: u32) -> u32 {
        self.program.results += count;
        self.program.results - count
    }

    fn push(&mut self, instruction: Instruction) {
        self.size += 1;
        self.program.body.push(instruction);
    }
}
