//! Turns a program into tasks, each of which is done for a whole wave before the next begins.
//!
//! For the portable executor every step is a task, and every value has a column. With native code,
//! each run of steps between texture operations is one task, a *region*, and only the values that
//! cross from one task to another have columns.

mod columns;
mod task;

use columns::{Name, allocate};
pub(super) use task::{Task, TextureTask};

use super::constants::{Preamble, table_at};
use super::lifetimes::{Lifetimes, Move, sequence};
use super::ssa::{Id, Kind, Program, Step, Variance};
use super::wave::Layout;

#[allow(dead_code, reason = "only a code generator reads all of it, and some CPUs have none")]
pub(super) struct Schedule<'a> {
    pub tasks: Vec<Task>,
    pub regions: Vec<&'a [Step]>,
    /// For each node, its column if it has one.
    pub columns: Vec<Option<u32>>,
}

impl<'a> Schedule<'a> {
    /// Adds the columns of its temporaries to `layout`.
    pub fn new(
        program: &'a Program,
        preamble: &Preamble,
        native: bool,
        layout: &mut Layout,
    ) -> Self {
        let mut scheduler = Scheduler {
            program,
            preamble,
            native,
            tasks: Vec::new(),
            regions: Vec::new(),
            names: vec![Name::Single; program.nodes.len()],
            lifetimes: Lifetimes::default(),
        };
        for (id, node) in program.live_nodes() {
            if let Kind::Column(column) = node.kind {
                scheduler.names[id.index()] = Name::Fixed(column);
            }
        }
        scheduler.body(&program.body, &[], &mut Vec::new());
        let columns = allocate(&scheduler.names, &scheduler.lifetimes, layout);
        for task in &mut scheduler.tasks {
            task.rename(|name| columns[name as usize].expect("what a task uses has a column"));
        }
        Self { tasks: scheduler.tasks, regions: scheduler.regions, columns }
    }
}

struct Scheduler<'a, 'p> {
    program: &'a Program,
    preamble: &'p Preamble,
    native: bool,
    tasks: Vec<Task>,
    regions: Vec<&'a [Step]>,
    names: Vec<Name>,
    /// Positions are the indices of tasks.
    lifetimes: Lifetimes,
}

impl<'a> Scheduler<'a, '_> {
    /// In the body of a loop, `results` are the loop's, and `exits` gets the jumps to its end.
    fn body(&mut self, steps: &'a [Step], results: &[Id], exits: &mut Vec<usize>) {
        let is_plain = |step: &Step| !step.calls_out() && !matches!(step, Step::Exit { .. });
        let mut rest = steps;
        while let [step, after @ ..] = rest {
            let length = rest.iter().take_while(|step| self.native && is_plain(step)).count();
            if length > 0 {
                self.region(&rest[..length]);
                rest = &rest[length..];
            } else {
                self.step(step, results, exits);
                rest = after;
            }
        }
    }

    fn region(&mut self, steps: &'a [Step]) {
        let position = self.tasks.len();
        for step in steps {
            step.visit(self.program, &mut |id, is_defined| {
                if is_defined {
                    self.names[id.index()] = Name::InRegion;
                }
                if self.program[id].variance > Variance::Draw {
                    self.mention(id.0, position);
                }
            });
        }
        self.tasks.push(Task::Region(self.regions.len()));
        self.regions.push(steps);
    }

    fn step(&mut self, step: &'a Step, loop_results: &[Id], exits: &mut Vec<usize>) {
        match *step {
            Step::Define(id) => self.define(id),
            Step::Store { columns, index: Id::ZERO, value } => {
                let to = self.name(Name::Fixed(columns.first));
                self.assign(to, value);
            }
            Step::Store { columns, index, value } => {
                let [index, value] = [index, value].map(|id| self.operand(id));
                self.push(Task::Store { columns, index, value });
            }
            Step::Texture { ref call, active, results } => {
                let group = self.name(Name::Group);
                for (index, result) in (0..).zip(results) {
                    result.inspect(|id| self.names[id.index()] = Name::Member { group, index });
                }
                let task = TextureTask {
                    sampler: call.sampler,
                    lookup: call.lookup,
                    arguments: call.arguments.map(|id| self.operand(id)),
                    active: (active != Id::TRUE).then(|| self.operand(active)),
                    wanted: results.map(|result| result.is_some()),
                    results: group,
                };
                self.push(Task::Texture(Box::new(task)));
            }
            Step::Emit { active } => {
                let active = self.operand(active);
                self.push(Task::Emit { active });
            }
            Step::EndPrimitive { active } => {
                let active = self.operand(active);
                self.push(Task::EndPrimitive { active });
            }
            Step::When { condition, ref body, ref phis } => {
                let condition = self.operand(condition);
                let skip = self.push(Task::JumpIfNone { condition, target: 0 });
                self.body(body, &[], exits);
                self.assign_all(phis.iter().map(|phi| (phi.result, phi.taken)));
                let done = self.push(Task::Jump(0));
                self.land(skip);
                self.assign_all(phis.iter().map(|phi| (phi.result, phi.skipped)));
                self.land(done);
            }
            Step::Loop { ref carried, ref body, ref results } => {
                self.assign_all(carried.iter().map(|value| (value.current, value.initial)));
                let (start, mut exits) = (self.tasks.len(), Vec::new());
                self.lifetimes.begin_loop(start);
                self.body(body, results, &mut exits);
                self.assign_all(carried.iter().map(|value| (value.current, value.next)));
                let end = self.push(Task::Jump(start));
                self.lifetimes.end_loop(end);
                exits.into_iter().for_each(|exit| self.land(exit));
            }
            Step::Exit { unless, ref values } => {
                let condition = self.operand(unless);
                let stay = self.push(Task::JumpIfAny { condition, target: 0 });
                self.assign_all(loop_results.iter().copied().zip(values.iter().copied()));
                exits.push(self.push(Task::Jump(0)));
                self.land(stay);
            }
        }
    }

    fn define(&mut self, id: Id) {
        let (node, to) = (self.program[id], id.0);
        let first = self.operand(node.operands[0]);
        let task = match node.kind {
            Kind::Compute(op) => {
                let mut operands = [first; 3];
                for (operand, &id) in operands.iter_mut().zip(node.operands()).skip(1) {
                    *operand = self.operand(id);
                }
                Task::Compute { to, op, operands }
            }
            Kind::Lookup { count } => {
                let slots = table_at(self.preamble.slot(node.operands[1]), count);
                Task::Lookup { to, slots, index: first }
            }
            Kind::Load(columns) => Task::Load { to, columns, index: first },
            kind => unreachable!("no step defines {kind:?}"),
        };
        self.push(task);
    }

    /// Gives each first node of a pair the value of the second, all at once.
    fn assign_all(&mut self, pairs: impl Iterator<Item = (Id, Id)>) {
        let spare = Id(self.name(Name::Single));
        for Move { to, from } in
            sequence(pairs.map(|(to, from)| Move { to, from }).collect(), spare)
        {
            self.assign(to.0, from);
        }
    }

    fn assign(&mut self, to: u32, from: Id) {
        self.push(match self.program.nodes.get(from.index()).map(|node| node.variance) {
            Some(Variance::Draw) => Task::Fill { to, slot: self.preamble.slot(from) },
            _ => Task::Copy { to, from: from.0 },
        });
    }

    /// The name of a column that holds `id`.
    fn operand(&mut self, id: Id) -> u32 {
        if self.program[id].variance > Variance::Draw {
            return id.0;
        }
        let name = self.name(Name::Single);
        self.assign(name, id);
        name
    }

    fn name(&mut self, name: Name) -> u32 {
        self.names.push(name);
        self.names.len() as u32 - 1
    }

    fn mention(&mut self, name: u32, position: usize) {
        let whole = match self.names[name as usize] {
            Name::Member { group, .. } => group,
            _ => name,
        };
        self.lifetimes.mention(whole as usize, position);
    }

    /// Gives the index of the task.
    fn push(&mut self, mut task: Task) -> usize {
        let position = self.tasks.len();
        task.rename(|name| {
            self.mention(name, position);
            name
        });
        self.tasks.push(task);
        position
    }

    /// Makes the next task the target of a jump.
    fn land(&mut self, jump: usize) {
        let here = self.tasks.len();
        if let Task::Jump(target)
        | Task::JumpIfAny { target, .. }
        | Task::JumpIfNone { target, .. } = &mut self.tasks[jump]
        {
            *target = here;
        }
    }
}
