//! Loops: unrolled if they are short and their length is known, and otherwise kept.
//!
//! A kept loop is first lowered in the hope that all its lanes leave together, and that what is
//! uniform on entry stays so. If it turns out otherwise, it is lowered again with that knowledge.

use std::collections::BTreeSet;

use super::{Lowering, Target};
use crate::shader::MAX_ITERATIONS;
use crate::shader::ir::{Instruction, Label, Op};
use crate::shader::ssa::{Carried, Class, Id, Scope, Step, Variance};

const MAX_UNROLLED_ITERATIONS: usize = 256;
/// Beyond this many nodes, a loop's tests cost less than the room in the processor's caches.
const MAX_UNROLLED_NODES: usize = 1024;

/// What earlier attempts have shown about a loop.
#[derive(Clone, Default)]
pub(super) struct Lessons {
    stays_rolled: bool,
    /// Its lanes may leave at different times.
    diverges: bool,
    /// The cells that come to differ between lanes.
    varying: BTreeSet<u32>,
}

/// An attempt at the body of a kept loop.
struct Attempt {
    /// The cells that go round the loop. In one that diverges, the mask follows them.
    cells: Vec<u32>,
    diverges: bool,
    /// For each value that goes round, how it varies when the loop ends.
    variances: Vec<Variance>,
}

impl Lowering<'_> {
    pub(super) fn lower_loop(&mut self, label: Label, body: &[Instruction]) {
        if self.patience > 0 && !self.lessons[label.0 as usize].stays_rolled {
            if self.unroll(label, body) {
                return;
            }
            self.lessons[label.0 as usize].stays_rolled = true;
        }

        let fuel = self.cells.fuel();
        let is_outermost = self.cells.get(fuel).is_none();
        if is_outermost {
            self.cells.set(fuel, self.graph.word(MAX_ITERATIONS));
        }
        self.begin_target(label);
        while !self.keep(label, body) {}
        // Lanes that run out together are still on the path, so their fuel need not be merged.
        if self.graph.is_uniform(self.cells.value(fuel)) {
            self.note_overrun();
            self.end_target();
        } else {
            self.end_target();
            self.note_overrun();
        }
        if is_outermost {
            self.cells.set(fuel, None);
        }
    }

    fn note_overrun(&mut self) {
        let fuel = self.cells.value(self.cells.fuel());
        let (exhausted, counted) =
            (self.graph.compute(Op::ILess, &[fuel, Id::ZERO]), self.counted());
        let counted = self.graph.and(self.mask, counted);
        let overran = self.graph.and(counted, exhausted);
        self.accumulate(self.cells.overran(), overran);
    }

    /// Says whether the loop could be unrolled. If not, nothing has changed.
    fn unroll(&mut self, label: Label, body: &[Instruction]) -> bool {
        let (mark, entered, outermost_break) = (self.cells.mark(), self.mask, self.outermost_break);
        let limit = self.graph.size() + MAX_UNROLLED_NODES;
        self.graph.open(Scope::Other, self.graph.active());
        self.begin_target(label);
        for _ in 0..=MAX_UNROLLED_ITERATIONS {
            self.body(body);
            if self.mask != entered || self.graph.size() > limit || self.patience == 0 {
                break;
            }
        }
        let has_ended = self.mask == Id::FALSE;
        self.end_target();
        if has_ended {
            self.graph.inline();
        } else {
            self.graph.close();
            self.cells.rewind(mark);
            (self.mask, self.outermost_break) = (entered, outermost_break);
        }
        has_ended
    }

    /// Lowers the innermost target as a loop, and says whether its lessons were enough. If they
    /// were not, nothing has changed but they.
    fn keep(&mut self, label: Label, body: &[Instruction]) -> bool {
        let (mark, entered) = (self.cells.mark(), self.mask);
        let is_hopeful = self.patience > 0;
        let diverges = !is_hopeful || self.lessons[label.0 as usize].diverges;
        let cells = self.carried_cells(label, diverges);
        if diverges {
            let counted = self.counted();
            self.mask = self.graph.and(entered, counted);
        }
        let mut attempt = Attempt { cells, diverges, variances: Vec::new() };
        let initial = self.carried_values(&attempt);
        attempt.variances = vec![Variance::Uniform; initial.len()];

        let inside = self.cells.mark();
        self.graph.open(Scope::Loop, self.graph.active());
        let current: Vec<_> = (initial.iter().enumerate())
            .map(|(i, &value)| {
                let varying = &self.lessons[label.0 as usize].varying;
                let is_uniform =
                    |&cell| !self.cells.is_accumulator(cell) && !varying.contains(&cell);
                let may_be_uniform = is_hopeful && attempt.cells.get(i).is_some_and(is_uniform);
                let least = if may_be_uniform { Variance::Uniform } else { Variance::Lane };
                self.graph.result(self.graph[value].class, self.graph[value].variance.max(least))
            })
            .collect();
        self.set_carried_values(&attempt, &current);
        if diverges {
            self.graph.set_active(self.mask);
        }
        let mut holds = self.iteration(label, body, &mut attempt);
        let next = self.carried_values(&attempt);
        let steps = self.graph.close();
        self.cells.rewind(inside);

        let lessons = &mut self.lessons[label.0 as usize];
        lessons.diverges |= !holds;
        for ((&cell, &current), &next) in attempt.cells.iter().zip(&current).zip(&next) {
            if self.graph[next].variance > self.graph[current].variance {
                lessons.varying.insert(cell);
                holds = false;
            }
        }
        if !holds {
            self.cells.rewind(mark);
            self.mask = entered;
            return false;
        }

        let results: Vec<_> = (initial.iter().zip(&attempt.variances))
            .map(|(&value, &variance)| self.graph.result(self.graph[value].class, variance))
            .collect();
        self.set_carried_values(&attempt, &results);
        let carried = (0..initial.len())
            .map(|i| Carried { current: current[i], initial: initial[i], next: next[i] })
            .collect();
        self.graph.push(Step::Loop { carried, body: steps, results });
        true
    }

    /// Lowers the body of a kept loop. It gives up if lanes diverge that were hoped not to.
    fn iteration(&mut self, label: Label, body: &[Instruction], attempt: &mut Attempt) -> bool {
        let (fuel, one) = (self.cells.fuel(), self.graph.word(1));
        let remaining = self.graph.compute(Op::ISub, &[self.cells.value(fuel), one]);
        self.cells.set(fuel, remaining);
        let minus_one = self.graph.word(!0);
        let has_fuel = self.graph.compute(Op::ILess, &[minus_one, remaining]);
        let (discarded, mut tested) = (self.cells.get(self.cells.discarded()), self.mask);
        self.leave_unless(has_fuel, label, attempt);

        // A stack, onto which blocks that nothing breaks from are spread.
        let mut pending: Vec<_> = body.iter().rev().collect();
        loop {
            if pending.is_empty() && self.cells.get(self.cells.discarded()) != discarded {
                // A loop may count on `discard` to end it.
                let counted = self.counted();
                self.mask = self.graph.and(self.mask, counted);
            }
            if self.mask != tested {
                if !attempt.diverges {
                    return false;
                }
                tested = self.mask;
                self.exit_unless(self.mask, attempt);
            }
            let Some(instruction) = pending.pop().filter(|_| self.mask != Id::FALSE) else {
                return true;
            };
            let is_break = |side: &[_]| matches!(*side, [Instruction::Break(to)] if to == label);
            match instruction {
                Instruction::If { condition, then, otherwise } if is_break(then) => {
                    let condition = self.operand(*condition, Class::Mask);
                    let stays = self.graph.not(condition);
                    self.leave_unless(stays, label, attempt);
                    pending.extend(otherwise.iter().rev());
                }
                Instruction::If { condition, then, otherwise } if is_break(otherwise) => {
                    let stays = self.operand(*condition, Class::Mask);
                    self.leave_unless(stays, label, attempt);
                    pending.extend(then.iter().rev());
                }
                Instruction::Block { label, body } => match self.survey.straight(*label, body) {
                    Some(body) => pending.extend(body.iter().rev()),
                    None => self.instruction(instruction),
                },
                _ => self.instruction(instruction),
            }
        }
    }

    /// Breaks from the loop `label`, directly in its body, except where `stays` holds.
    fn leave_unless(&mut self, stays: Id, label: Label, attempt: &mut Attempt) {
        if !self.graph.is_uniform(stays) {
            let leaves = self.graph.not(stays);
            self.lower_if(leaves, &[Instruction::Break(label)], &[]);
        } else if stays != Id::TRUE {
            self.exit_unless(stays, attempt);
        }
    }

    /// The lanes that are still on the path when the loop exits are then sent to its end.
    fn exit_unless(&mut self, unless: Id, attempt: &mut Attempt) {
        let values = self.carried_values(attempt);
        for (variance, &value) in attempt.variances.iter_mut().zip(&values) {
            *variance = self.graph[value].variance.max(*variance);
        }
        self.graph.push(Step::Exit { unless, values });
    }

    /// The lanes that may keep a loop going: those in use that have not been discarded.
    fn counted(&mut self) -> Id {
        self.layout.has_loops = true;
        let in_use = self.graph.column(self.layout.in_use(), Class::Mask);
        self.graph.compute(Op::AndNot, &[self.cells.value(self.cells.discarded()), in_use])
    }

    /// The cells that go round the loop `label`.
    fn carried_cells(&self, label: Label, diverges: bool) -> Vec<u32> {
        let mut cells = self.survey.cells_changed_in(label);
        cells.retain(|&cell| self.cells.get(cell).is_some());
        let is_left = |other| diverges && (other == label || self.survey.breaks_from(label, other));
        let left = self.targets.iter().filter(|target| is_left(target.label));
        cells.extend(left.flat_map(Target::accumulators));
        cells
    }

    fn carried_values(&self, attempt: &Attempt) -> Vec<Id> {
        let cells = attempt.cells.iter().map(|&cell| self.cells.value(cell));
        cells.chain(attempt.diverges.then_some(self.mask)).collect()
    }

    fn set_carried_values(&mut self, attempt: &Attempt, values: &[Id]) {
        for (&cell, &value) in attempt.cells.iter().zip(values) {
            self.cells.set(cell, value);
        }
        self.mask = values.get(attempt.cells.len()).copied().unwrap_or(self.mask);
    }
}
