//! Turns a program into tasks, each of which is done for a whole wave before the next begins.
//!
//! For the portable executor every step is a task, and every value has a column. With native code,
//! each run of steps between texture operations is one task, a *region*, and only the values that
//! cross from one task to another have columns.

use super::constants::{Preamble, table_at};
use super::ir::{Lookup, Op, TextureArguments};
use super::lifetimes::{Lifetimes, Move, sequence};
use super::ssa::{Id, Kind, Program, Span, Step, Variance};
use super::wave::Layout;

/// Operands are the numbers of columns, where no other meaning is given.
#[derive(Debug)]
pub(super) enum Task {
    /// Puts the constant in a slot into every lane.
    Fill {
        to: u32,
        slot: u32,
    },
    Copy {
        to: u32,
        from: u32,
    },
    Compute {
        to: u32,
        op: Op,
        operands: [u32; 3],
    },
    /// Each lane gets the constant in the slot that its index picks.
    Lookup {
        to: u32,
        slots: Span,
        index: u32,
    },
    Load {
        to: u32,
        columns: Span,
        index: u32,
    },
    Store {
        columns: Span,
        index: u32,
        value: u32,
    },
    /// Runs the native code of the region with this index.
    Region(usize),
    Texture(Box<TextureTask>),
    Emit {
        active: u32,
    },
    EndPrimitive {
        active: u32,
    },
    /// Goes on with the task of this index.
    Jump(usize),
    JumpIfAny {
        condition: u32,
        target: usize,
    },
    JumpIfNone {
        condition: u32,
        target: usize,
    },
}

#[derive(Debug)]
pub(super) struct TextureTask {
    pub sampler: u32,
    pub lookup: Lookup,
    pub arguments: TextureArguments<u32>,
    pub active: Option<u32>,
    pub wanted: [bool; 4],
    /// The first of four columns.
    pub results: u32,
}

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

/// What a task's operand stands for until columns are allocated. The first names are the nodes'.
#[derive(Clone, Copy)]
pub(super) enum Name {
    Single,
    Fixed(u32),
    /// The four results of a texture operation.
    Group,
    Member {
        group: u32,
        index: u32,
    },
    /// A value that a region defines, which needs a column only if another task uses it.
    InRegion,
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

impl Task {
    /// Replaces each column that is not part of a span.
    fn rename(&mut self, mut new: impl FnMut(u32) -> u32) {
        let mut rename = |names: &mut [&mut u32]| names.iter_mut().for_each(|n| **n = new(**n));
        match self {
            Self::Fill { to: a, .. }
            | Self::Emit { active: a }
            | Self::EndPrimitive { active: a } => {
                rename(&mut [a]);
            }
            Self::JumpIfAny { condition, .. } | Self::JumpIfNone { condition, .. } => {
                rename(&mut [condition]);
            }
            Self::Copy { to: a, from: b }
            | Self::Lookup { to: a, index: b, .. }
            | Self::Load { to: a, index: b, .. }
            | Self::Store { value: a, index: b, .. } => rename(&mut [a, b]),
            Self::Compute { to, operands: [a, b, c], .. } => rename(&mut [to, a, b, c]),
            Self::Texture(task) => {
                task.arguments = task.arguments.map(&mut new);
                (task.active, task.results) = (task.active.map(&mut new), new(task.results));
            }
            Self::Region(_) | Self::Jump(_) => {}
        }
    }
}

/// The column of each name, by a linear scan. A task's results share none with its operands.
fn allocate(names: &[Name], lifetimes: &Lifetimes, layout: &mut Layout) -> Vec<Option<u32>> {
    let mut events = Vec::new();
    for (index, name) in names.iter().enumerate() {
        match (name, lifetimes.of(index)) {
            (Name::InRegion, Some(span)) if span.first == span.last => {}
            (Name::Single | Name::Group | Name::InRegion, Some(span)) => {
                events.extend([(span.first, false, index), (span.last, true, index)]);
            }
            _ => {}
        }
    }
    events.sort_unstable();

    let mut columns = vec![None; names.len()];
    let (mut singles, mut groups) = (Vec::new(), Vec::new());
    for (_, ends, index) in events {
        let (free, width) = match names[index] {
            Name::Group => (&mut groups, 4),
            _ => (&mut singles, 1),
        };
        if ends {
            free.extend(columns[index]);
        } else {
            columns[index] = Some(free.pop().unwrap_or_else(|| layout.allocate(width)));
        }
    }
    for (name, kind) in names.iter().enumerate() {
        match *kind {
            Name::Fixed(column) => columns[name] = Some(column),
            Name::Member { group, index } => {
                columns[name] = columns[group as usize].map(|c| c + index)
            }
            _ => {}
        }
    }
    columns
}
