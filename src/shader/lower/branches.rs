//! `if`, blocks and breaks.

use std::ops::Range;

use super::Lowering;
use super::cells::Binding;
use crate::shader::ir::{Instruction, Label, Op};
use crate::shader::ssa::{Id, Kind, Phi, Scope, Step, Variance};

/// The most that a branch may cost and still be run by every lane, because a test that the
/// processor may mispredict would cost more. The unit is a simple operation.
const CHEAP_IF_VARYING: usize = 24;
/// The same limit for a branch on a uniform, whose test is predicted.
const CHEAP_IF_UNIFORM: usize = 4;
/// The most tests for an empty path that may nest, as those of a long `switch` do.
const MAX_GUARDS: usize = 8;

/// An open loop or block. Lanes that break from it leave their variables in its accumulators.
pub(super) struct Target {
    pub label: Label,
    /// The lanes that entered it.
    entered: Id,
    /// The cells that it may change and that outlive it, with their values on entry.
    cells: Vec<Binding>,
    /// The accumulator of the lanes that have arrived at its end. One for each cell follows, in
    /// which the other lanes still have the value on entry.
    arrived: u32,
    /// [`Lowering::outermost_break`] when it began.
    outermost_break: usize,
}

impl Target {
    pub fn accumulators(&self) -> Range<u32> {
        self.arrived..self.arrived + 1 + self.cells.len() as u32
    }
}

/// When a branch is needed.
#[derive(Clone, Copy)]
enum Need {
    /// By the lanes of the path where this holds.
    Where(Id),
    /// By the whole path, unless every lane has been discarded.
    UntilDiscarded,
}

/// What a branch did.
struct Outcome {
    /// The lanes that came out of it.
    mask: Id,
    /// Whether those are all that went in.
    is_whole: bool,
    /// The cells of the path, with the other lanes' values merged in. They are yet to be set.
    changes: Vec<Binding>,
}

impl Lowering<'_> {
    pub(super) fn body(&mut self, instructions: &[Instruction]) {
        let mut rest = instructions;
        while let [instruction, after @ ..] = rest
            && self.mask != Id::FALSE
        {
            let (mask, discarded) = (self.mask, self.cells.get(self.cells.discarded()));
            self.instruction(instruction);
            rest = after;
            if self.guards < MAX_GUARDS && self.mask != mask {
                return self.guarded(Need::Where(Id::TRUE), rest);
            }
            if self.guards < MAX_GUARDS && self.cells.get(self.cells.discarded()) != discarded {
                return self.guarded(Need::UntilDiscarded, rest);
            }
        }
    }

    /// Lowers instructions that are skipped once no lane is left to need them.
    fn guarded(&mut self, need: Need, instructions: &[Instruction]) {
        self.guards += 1;
        let outcome = self.branch(need, instructions, &[]);
        self.guards -= 1;
        self.apply(&outcome.changes);
        self.mask = outcome.mask;
    }

    pub(super) fn lower_if(
        &mut self,
        condition: Id,
        then: &[Instruction],
        otherwise: &[Instruction],
    ) {
        match condition {
            Id::TRUE => return self.body(then),
            Id::FALSE => return self.body(otherwise),
            _ => {}
        }
        // If a branch that breaks comes first, the other has nothing to merge with.
        let mut sides = [(condition, then), (self.graph.not(condition), otherwise)];
        if let [.., Instruction::Break(_)] = otherwise {
            sides.reverse();
        }
        let [(condition, then), (opposite, otherwise)] = sides;

        let entered = self.mask;
        let first = self.branch(Need::Where(condition), then, &[]);
        if first.mask == Id::FALSE {
            self.mask = self.graph.and(entered, opposite);
            return self.guarded(Need::Where(Id::TRUE), otherwise);
        }
        let second = self.branch(Need::Where(opposite), otherwise, &first.changes);
        self.apply(&second.changes);
        if !(first.is_whole && second.is_whole) {
            self.mask = self.graph.or(first.mask, second.mask);
        }
    }

    /// Lowers `instructions` for the lanes that `need` them. They do not see `earlier`, the changes
    /// of the other branch, which are set before this one's are merged.
    fn branch(&mut self, need: Need, instructions: &[Instruction], earlier: &[Binding]) -> Outcome {
        let condition = if let Need::Where(condition) = need { condition } else { Id::TRUE };
        let (outer, entered) = (self.mask, self.graph.and(self.mask, condition));
        if instructions.is_empty() || entered == Id::FALSE {
            self.apply(earlier);
            return Outcome { mask: entered, is_whole: true, changes: Vec::new() };
        }
        // All lanes take the branch's values if they all go the same way. So they do after a
        // discard, since discarded lanes compute on beside their neighbours.
        let (test, merged) = match need {
            Need::UntilDiscarded => {
                (self.graph.not(self.cells.value(self.cells.discarded())), Id::TRUE)
            }
            _ if condition != Id::TRUE && self.graph.is_uniform(condition) => (condition, Id::TRUE),
            _ if self.graph.is_uniform(entered) => (entered, Id::TRUE),
            _ => (entered, entered),
        };
        let is_uniform = self.graph.is_uniform(test);

        let mark = self.cells.mark();
        self.graph
            .open(Scope::Other, if merged == Id::TRUE { self.graph.active() } else { merged });
        self.mask = entered;
        self.body(instructions);
        let left = std::mem::replace(&mut self.mask, outer);
        let mut changes = self.cells.rewind(mark);
        self.apply(earlier);
        changes.retain(|&Binding { cell, .. }| {
            self.cells.get(cell).is_some() && (left != Id::FALSE || self.cells.is_accumulator(cell))
        });

        let mut outcome = Outcome { mask: left, is_whole: left == entered, changes };
        let cheap = if is_uniform { CHEAP_IF_UNIFORM } else { CHEAP_IF_VARYING };
        if self.optimize && self.cost().is_some_and(|cost| cost <= cheap) {
            self.close_with_selects(condition, &mut outcome);
        } else {
            self.close_with_test(test, merged, &mut outcome);
        }
        let accumulated = outcome.changes.extract_if(.., |c| self.cells.is_accumulator(c.cell));
        let accumulated: Vec<_> = accumulated.collect();
        self.apply(&accumulated);
        outcome
    }

    /// Ends a branch that all lanes run through.
    fn close_with_selects(&mut self, condition: Id, outcome: &mut Outcome) {
        self.graph.inline();
        for Binding { cell, value } in &mut outcome.changes {
            if !self.cells.is_accumulator(*cell) {
                *value = self.graph.select(condition, *value, self.cells.value(*cell));
            }
        }
    }

    /// Ends a branch that is skipped if `test` holds in no lane. If it is not, the lanes of `merged`
    /// take its values.
    fn close_with_test(&mut self, test: Id, merged: Id, outcome: &mut Outcome) {
        let is_uniform = self.graph.is_uniform(test);
        // Each value that leaves the branch, and what it is if that is skipped.
        let mut leaving = Vec::new();
        for Binding { cell, value } in &mut outcome.changes {
            let skipped = self.cells.value(*cell);
            if merged != Id::TRUE && !self.cells.is_accumulator(*cell) {
                *value = self.graph.select(merged, *value, skipped);
            }
            leaving.push((value, skipped));
        }
        if !outcome.is_whole && outcome.mask != Id::FALSE {
            leaving.push((&mut outcome.mask, Id::FALSE));
        }
        let (inside, outside): (Vec<_>, Vec<_>) =
            leaving.into_iter().partition(|(value, _)| self.graph.is_local(**value));

        let body = self.graph.close();
        let mut phis = Vec::new();
        for (value, skipped) in inside {
            let variance = self.graph[*value].variance.max(self.graph[skipped].variance);
            let variance = if is_uniform { variance } else { Variance::Lane };
            let result = self.graph.result(self.graph[*value].class, variance);
            phis.push(Phi { result, taken: std::mem::replace(value, result), skipped });
        }
        self.graph.push(Step::When { condition: test, body, phis });
        for (value, skipped) in outside.into_iter().filter(|_| is_uniform) {
            *value = self.graph.select(test, *value, skipped);
        }
    }

    /// What the innermost body costs to run, unless it must not be run needlessly.
    fn cost(&self) -> Option<usize> {
        let cost_of = |step: &Step| match *step {
            Step::Define(id) => Some(match self.graph[id].kind {
                Kind::Compute(Op::FDiv | Op::Sqrt) | Kind::Lookup { .. } | Kind::Load(_) => 8,
                _ => 1,
            }),
            _ => None,
        };
        self.graph.steps().iter().map(cost_of).sum()
    }

    fn apply(&mut self, changes: &[Binding]) {
        for change in changes {
            self.cells.set(change.cell, change.value);
        }
    }

    pub(super) fn lower_block(&mut self, label: Label, body: &[Instruction]) {
        if let Some(body) = self.survey.straight(label, body) {
            return self.body(body);
        }
        self.begin_target(label);
        self.body(body);
        self.end_target();
    }

    pub(super) fn lower_break(&mut self, label: Label) {
        let index = self.targets.iter().rposition(|target| target.label == label);
        self.leave(index.expect("a break is inside what it breaks from"));
    }

    pub(super) fn begin_target(&mut self, label: Label) {
        let changed = self.survey.cells_changed_in(label);
        self.patience = self.patience.saturating_sub(changed.len());
        let cells: Vec<_> = (changed.into_iter().filter(|&cell| !self.cells.is_accumulator(cell)))
            .filter_map(|cell| Some(Binding { cell, value: self.cells.get(cell)? }))
            .collect();
        let arrived = self.cells.push_accumulator(Id::FALSE);
        for on_entry in &cells {
            self.cells.push_accumulator(on_entry.value);
        }
        let outermost_break = std::mem::replace(&mut self.outermost_break, usize::MAX);
        self.targets.push(Target { label, entered: self.mask, cells, arrived, outermost_break });
    }

    /// Makes the current path that of the lanes which reach the end of the innermost target.
    pub(super) fn end_target(&mut self) {
        if self.mask != Id::FALSE {
            self.leave(self.targets.len() - 1);
        }
        let target = self.targets.pop().expect("a target is open");
        self.mask = self.cells.value(target.arrived);
        if self.mask != Id::FALSE {
            for (&Binding { cell, .. }, accumulator) in
                target.cells.iter().zip(target.arrived + 1..)
            {
                self.cells.set(cell, self.cells.value(accumulator));
            }
            if self.outermost_break >= self.targets.len() {
                self.mask = target.entered;
            }
        }
        self.cells.pop_accumulators(target.arrived);
        self.outermost_break = self.outermost_break.min(target.outermost_break);
    }

    /// Sends the lanes of the path to the end of a target.
    fn leave(&mut self, index: usize) {
        let target = &self.targets[index];
        let lanes = if self.mask == target.entered { Id::TRUE } else { self.mask };
        for (on_entry, accumulator) in target.cells.iter().zip(target.arrived + 1..) {
            let value = self.cells.value(on_entry.cell);
            if value != on_entry.value {
                let merged = self.graph.select(lanes, value, self.cells.value(accumulator));
                self.cells.set(accumulator, merged);
            }
        }
        self.accumulate(target.arrived, self.mask);
        self.mask = Id::FALSE;
        self.outermost_break = self.outermost_break.min(index);
    }
}
