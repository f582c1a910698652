//! Adds to a stage the stores that a [`Trace`](crate::glsl::Trace) is read from.

use std::collections::BTreeSet;

use super::Lowering;
use crate::glsl::compiler::log::Result;
use crate::glsl::compiler::shader::{Storage, Variable};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::tree::{Class, Expr, ExprKind, VariableId};
use crate::glsl::compiler::types::Type;
use crate::glsl::{Numeric, SourceLine, Step, ValueType};
use crate::shader::ir::{self, Label, Place, Space, Value};

pub(super) struct Tracer {
    steps: Vec<Step>,
    /// The first output column that no step has.
    next_column: usize,
    /// The variable that counts the steps that have run.
    clock: u32,
    /// The block around the whole stage, which `discard` leaves so that the outputs stay defined.
    whole: Label,
    /// Every name that has been read so far, in order.
    reads: Vec<String>,
}

/// A value that is given a name.
pub(super) struct Assignment<'a> {
    pub name: &'a str,
    pub ty: &'a Type,
    pub values: &'a [Value],
    /// `None` for an input of the stage.
    pub at: Option<Position>,
    /// What [`Lowering::reads_so_far`] gave before the value was lowered.
    pub first_read: usize,
}

impl Lowering<'_> {
    /// The steps get the output columns from `first_column` on.
    pub(super) fn begin_trace(&mut self, first_column: usize) {
        let (clock, whole) = (self.builder.variable(ir::Type::Uint), self.builder.begin_block());
        self.builder.store(Space::Variable, Place::at(clock), Value::uint(0));
        let (steps, reads) = Default::default();
        self.tracer = Some(Tracer { steps, next_column: first_column, clock, whole, reads });
    }

    /// There are no steps unless a trace has begun.
    pub(super) fn end_trace(&mut self) -> Vec<Step> {
        let Some(tracer) = self.tracer.take() else { return Vec::new() };
        self.builder.end();
        tracer.steps
    }

    pub(super) fn trace_inputs(&mut self) -> Result<()> {
        for (index, global) in self.unit().globals.iter().enumerate() {
            if let (Storage::Input, true, Some(reference)) = (
                global.variable.storage,
                global.active && self.tracer.is_some(),
                self.invocation.globals[index].clone(),
            ) {
                let (values, name, ty) =
                    (&self.load(&reference)?, &global.variable.name, &reference.ty);
                self.trace(Assignment { name, ty, values, at: None, first_read: 0 });
            }
        }
        Ok(())
    }

    pub(super) fn reads_so_far(&self) -> usize {
        self.tracer.as_ref().map_or(0, |tracer| tracer.reads.len())
    }

    pub(super) fn trace_read(&mut self, variable: VariableId) {
        if self.tracer.is_some() {
            let name = self.declaration(variable).name.clone();
            self.tracer.iter_mut().for_each(|tracer| tracer.reads.push(name.clone()));
        }
    }

    /// Notes a store of `values` to `target`. A swizzle is shown as the whole vector.
    pub(super) fn trace_store(
        &mut self,
        target: &Expr,
        values: &[Value],
        first_read: usize,
    ) -> Result<()> {
        match &target.kind {
            _ if self.tracer.is_none() => {}
            ExprKind::Swizzle(whole, _) if whole.class < Class::Guarded => {
                let values = self.value(whole)?;
                self.trace_store(whole, &values, first_read)?;
            }
            _ => {
                let (name, ty, at) = (&self.spelling(target), &target.ty, Some(target.at));
                self.trace(Assignment { name, ty, values, at, first_read });
            }
        }
        Ok(())
    }

    /// Lowers what the function that is being inlined returns.
    pub(super) fn returned_value(&mut self, value: &Expr) -> Result<Vec<Value>> {
        let (first_read, values) = (self.reads_so_far(), self.value(value)?);
        if self.tracer.is_some() {
            let (name, ty, at) = (&format!("{}()", self.frame.function), &value.ty, Some(value.at));
            self.trace(Assignment { name, ty, values: &values, at, first_read });
            self.tracer.iter_mut().for_each(|tracer| tracer.reads.push(name.clone()));
        }
        Ok(values)
    }

    pub(super) fn discard(&mut self, at: Position) {
        let Some(&Tracer { whole, .. }) = self.tracer.as_ref() else {
            return self.builder.discard();
        };
        self.add_step("discard".into(), None, &[], Some(at), self.reads_so_far());
        self.builder.break_from(whole);
    }

    /// A structure has a step for each member. A whole array has none.
    pub(super) fn trace(
        &mut self,
        Assignment { name, ty, values, at, first_read }: Assignment<'_>,
    ) {
        if self.tracer.is_none() || ty.as_array().is_some() {
            return;
        }
        for leaf in ty.leaves(name) {
            if let (ValueType::Numeric(ty), None) = (leaf.ty, leaf.length) {
                let values = &values[leaf.offset..][..ty.components()];
                self.add_step(leaf.name, Some(ty), values, at, first_read);
            }
        }
    }

    fn add_step(
        &mut self,
        name: String,
        ty: Option<Numeric>,
        values: &[Value],
        at: Option<Position>,
        first_read: usize,
    ) {
        let line = at.map(|at| self.source_line(at));
        let root = name.split(['.', '[']).next().unwrap_or_default();
        let is_it = |it: &Variable| it.storage == Storage::Output && it.name == root;
        let is_output = self.unit().globals.iter().any(|global| is_it(&global.variable));
        let (Some(tracer), b) = (&mut self.tracer, &mut self.builder) else { return };
        let column = tracer.next_column;
        tracer.next_column += Step::VALUE + values.len();
        let reads: BTreeSet<_> = tracer.reads[first_read..].iter().collect();
        let reads = reads.into_iter().cloned().collect();
        tracer.steps.push(Step { name, ty, line, is_output, reads, column });

        let own = |offset: usize| Place::at((column + offset) as u32);
        let mut count = |space, place| {
            let before = b.load(space, place, ir::Type::Uint);
            let after = b.add(before, Value::uint(1));
            b.store(space, place, after);
            after
        };
        count(Space::Output, own(Step::RUNS));
        let time = count(Space::Variable, Place::at(tracer.clock));
        b.store(Space::Output, own(Step::TIME), time);
        let mut has_nan = Value::bool(false);
        for (&value, offset) in values.iter().zip(Step::VALUE..) {
            b.store(Space::Output, own(offset), value);
            let is_nan = b.ne(value, value);
            has_nan = b.or(has_nan, is_nan);
        }
        let known = b.load(Space::Output, own(Step::FIRST_NAN), ir::Type::Uint);
        let is_new = b.eq(known, Value::uint(0));
        let is_first = b.and(has_nan, is_new);
        let first_nan = b.select(is_first, time, known);
        b.store(Space::Output, own(Step::FIRST_NAN), first_nan);
    }

    /// A whole shader may be written on one line, and then only the statement is kept.
    fn source_line(&self, at: Position) -> SourceLine {
        const LONGEST: usize = 100;
        const ENDS: [char; 3] = [';', '{', '}'];
        let shader = self.unit().shaders[self.frame.shader];
        let (mut before, mut after) = shader.source.split_line(at);
        if before.len() + after.len() > LONGEST {
            before = before.rsplit(ENDS).next().unwrap_or_default();
            after = after.split_inclusive(ENDS).next().unwrap_or_default();
        }
        SourceLine {
            number: shader.numbering.number(shader.source.line_of(at)).line,
            text: before.trim_start().chars().chain(after.chars()).take(2 * LONGEST).collect(),
        }
    }

    fn declaration(&self, variable: VariableId) -> &Variable {
        &self.unit().shaders[self.frame.shader].variables[variable]
    }

    /// The target of an assignment, much as it was written.
    fn spelling(&self, target: &Expr) -> String {
        match &target.kind {
            ExprKind::Variable(variable) => self.declaration(*variable).name.clone(),
            ExprKind::Field(base, number) => match &base.ty {
                Type::Struct(it) => format!("{}.{}", self.spelling(base), it.fields[*number].name),
                _ => self.spelling(base),
            },
            ExprKind::Index(base, index) => {
                format!("{}[{}]", self.spelling(base), self.spelling(index))
            }
            ExprKind::Swizzle(base, components) => {
                let letters = components.iter().map(|&it| ['x', 'y', 'z', 'w'][usize::from(it)]);
                format!("{}.{}", self.spelling(base), String::from_iter(letters))
            }
            ExprKind::Constant(values) => values[0].constant().unwrap_or(0).to_string(),
            _ => "...".into(),
        }
    }
}
