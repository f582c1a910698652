//! A program as whole vectors of invocations run it, which is what the executors are made from.
//!
//! Nothing here is masked. Which lanes are on a path is a value like any other, and paths merge by
//! selecting. What is left of control flow only skips work that no lane needs, or repeats work that
//! some lane still does. So a lane's results are the same whichever lanes it shares a vector with.

mod graph;
mod prune;
mod simplify;

pub(super) use graph::{Graph, Scope};
#[allow(unused_imports, reason = "only a code generator wants it, and some CPUs have none")]
pub(super) use simplify::commutes;

use super::ir::{Lookup, Op, Space, TextureArguments};

/// Names a [`Node`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Id(pub u32);

impl Id {
    /// The word 0, which also stands in for operands that a node lacks.
    pub const ZERO: Self = Self(0);
    pub const FALSE: Self = Self(1);
    pub const TRUE: Self = Self(2);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The kind of register that a value wants.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Class {
    Word,
    /// A truth value.
    Mask,
}

impl Class {
    pub fn zero(self) -> Id {
        match self {
            Self::Word => Id::ZERO,
            Self::Mask => Id::FALSE,
        }
    }
}

/// How widely a value is shared, from the most widely to the least.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Variance {
    /// It is computed once for a draw, by no [`Step`].
    Draw,
    /// All lanes have the same at any one time, as they do a loop's counter.
    Uniform,
    Lane,
}

/// `count` numbers that are `stride` apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Span {
    pub first: u32,
    pub stride: u32,
    pub count: u32,
}

impl Span {
    pub fn single(first: u32) -> Self {
        Self { first, stride: 1, count: 1 }
    }

    /// Number `index`, or the last if there are not so many.
    pub fn clamped(self, index: u32) -> usize {
        self.first as usize + index.min(self.count - 1) as usize * self.stride as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Constant(u32),
    /// The word of the span that the first operand picks, or 0 if there is none.
    Uniform(Space, Span),
    /// The entry of [`Program::tables`] with this index. It is only ever the operand of a `Lookup`.
    Table(u32),
    /// A column that the shader does not change. No [`Step`] defines it.
    Column(u32),
    Compute(Op),
    /// The entry that the first operand picks from the second, a table. Beyond `count` it is 0.
    Lookup {
        count: u32,
    },
    /// The column of the span that the first operand picks, [clamped](Span::clamped).
    Load(Span),
    /// A result of a texture operation, or of control flow.
    Result,
}

/// One scalar for each lane.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    pub kind: Kind,
    pub operands: [Id; 3],
    pub class: Class,
    pub variance: Variance,
}

impl Node {
    pub fn operands(&self) -> &[Id] {
        &self.operands[..match self.kind {
            Kind::Compute(op) => op.arity(),
            Kind::Lookup { .. } => 2,
            Kind::Uniform(..) | Kind::Load(_) => 1,
            Kind::Constant(_) | Kind::Table(_) | Kind::Column(_) | Kind::Result => 0,
        }]
    }
}

/// An array that is the same throughout a draw.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Table {
    Uniforms(Space, Span),
    Values(Vec<Id>),
}

impl Table {
    pub fn count(&self) -> u32 {
        match self {
            Self::Uniforms(_, words) => words.count,
            Self::Values(values) => values.len() as u32,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct TextureCall {
    pub sampler: u32,
    pub lookup: Lookup,
    pub arguments: TextureArguments<Id>,
}

/// A result of [`Step::When`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Phi {
    pub result: Id,
    pub taken: Id,
    pub skipped: Id,
}

/// A value that goes round a [`Step::Loop`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Carried {
    pub current: Id,
    pub initial: Id,
    pub next: Id,
}

#[derive(Debug)]
pub(super) enum Step {
    Define(Id),
    /// Stores every lane to the column that `index` picks, [clamped](Span::clamped).
    Store {
        columns: Span,
        index: Id,
        value: Id,
    },
    /// Results that nothing uses are `None`.
    Texture {
        call: Box<TextureCall>,
        active: Id,
        results: [Option<Id>; 4],
    },
    Emit {
        active: Id,
    },
    EndPrimitive {
        active: Id,
    },
    /// Skips its body, or may do so, if `condition` holds in no lane. It must if that is uniform.
    When {
        condition: Id,
        body: Vec<Step>,
        phis: Vec<Phi>,
    },
    Loop {
        carried: Vec<Carried>,
        body: Vec<Step>,
        results: Vec<Id>,
    },
    /// Ends the loop whose body this is directly in, if `unless` holds in no lane. The loop's
    /// results are then `values`.
    Exit {
        unless: Id,
        values: Vec<Id>,
    },
}

impl Step {
    /// Whether this is or holds an operation that takes the whole wave at once.
    pub fn calls_out(&self) -> bool {
        match self {
            Self::Texture { .. } | Self::Emit { .. } | Self::EndPrimitive { .. } => true,
            Self::When { body, .. } | Self::Loop { body, .. } => body.iter().any(Self::calls_out),
            Self::Define(_) | Self::Store { .. } | Self::Exit { .. } => false,
        }
    }

    /// Calls `f` with each node that this or a step inside it mentions, and whether it defines it.
    pub fn visit(&self, program: &Program, f: &mut impl FnMut(Id, bool)) {
        let mut all = |ids: &[Id], is_defined| ids.iter().for_each(|&id| f(id, is_defined));
        match *self {
            Self::Define(id) => {
                all(program[id].operands(), false);
                all(&[id], true);
            }
            Self::Store { index, value, .. } => all(&[index, value], false),
            Self::Texture { ref call, active, results } => {
                call.arguments.iter().chain([active]).for_each(|id| f(id, false));
                results.into_iter().flatten().for_each(|id| f(id, true));
            }
            Self::Emit { active } | Self::EndPrimitive { active } => f(active, false),
            Self::When { condition, ref body, ref phis } => {
                f(condition, false);
                body.iter().for_each(|step| step.visit(program, f));
                for phi in phis {
                    f(phi.taken, false);
                    f(phi.skipped, false);
                    f(phi.result, true);
                }
            }
            Self::Loop { ref carried, ref body, ref results } => {
                for value in carried {
                    f(value.initial, false);
                    f(value.current, true);
                }
                body.iter().for_each(|step| step.visit(program, f));
                carried.iter().for_each(|value| f(value.next, false));
                results.iter().for_each(|&id| f(id, true));
            }
            Self::Exit { unless, ref values } => {
                all(&[unless], false);
                all(values, false);
            }
        }
    }
}

/// A lowered program with no dead steps.
#[derive(Debug)]
pub(super) struct Program {
    /// A node's operands come before it.
    pub nodes: Vec<Node>,
    /// For each node, whether anything needs it.
    pub live: Vec<bool>,
    pub tables: Vec<Table>,
    pub body: Vec<Step>,
}

impl Program {
    pub fn live_nodes(&self) -> impl Iterator<Item = (Id, &Node)> {
        (0..).map(Id).zip(&self.nodes).filter(|(id, _)| self.live[id.index()])
    }
}

impl std::ops::Index<Id> for Program {
    type Output = Node;

    fn index(&self, id: Id) -> &Node {
        &self.nodes[id.index()]
    }
}
