//! The checked tree: functions in which every name is resolved, and every expression has a type.
//!
//! Scopes are gone, constants have been replaced by their values, and all loops have one form.
//! Every expression keeps its position, and every variable its name.

use std::sync::Arc;

use super::builtins::{Implementation, TextureForm};
use super::source::Position;
use super::syntax::ast::{BinaryOperator, UnaryOperator};
use super::types::Type;
use crate::glsl::Numeric;
use crate::shader::ir::Value;

/// An index of a shader's variables.
pub type VariableId = usize;
/// An index of a shader's functions.
pub type FunctionId = usize;

#[derive(Debug)]
pub struct Function {
    pub name: String,
    pub at: Position,
    pub signature: Signature,
    /// Absent for a prototype, whose body may be in another shader of the stage.
    pub body: Option<Body>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub parameters: Vec<Parameter>,
    pub returns: Type,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub ty: Type,
    pub direction: Direction,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    In,
    ConstIn,
    Out,
    InOut,
}

impl Direction {
    pub fn reads(self) -> bool {
        self != Self::Out
    }

    pub fn writes(self) -> bool {
        matches!(self, Self::Out | Self::InOut)
    }
}

impl Signature {
    /// Whether the two are one function, and not overloads.
    pub fn has_parameters_of(&self, other: &Self) -> bool {
        self.parameters.iter().map(|own| &own.ty).eq(other.parameters.iter().map(|other| &other.ty))
    }
}

#[derive(Debug, Default)]
pub struct Body {
    pub parameters: Vec<VariableId>,
    pub statements: Vec<Statement>,
    /// The global variables that it names.
    pub globals: Vec<VariableId>,
    pub calls: Vec<FunctionId>,
    /// How many `return` statements it has.
    pub returns: usize,
}

#[derive(Debug)]
pub enum Statement {
    /// A variable with no initializer starts as zero.
    Declare(VariableId, Option<Expr>),
    Expr(Expr),
    If {
        condition: Expr,
        then: Vec<Statement>,
        otherwise: Vec<Statement>,
    },
    /// Repeats the three parts until one breaks. `continue` goes from `body` to `after`.
    Loop {
        before: Vec<Statement>,
        body: Vec<Statement>,
        after: Vec<Statement>,
    },
    Switch {
        selector: Expr,
        cases: Vec<Case>,
    },
    Break,
    Continue,
    Discard(Position),
    Return(Option<Expr>),
}

#[derive(Debug)]
pub struct Case {
    /// The bits of each label's value, or `None` for `default`.
    pub labels: Vec<Option<u32>>,
    pub body: Vec<Statement>,
}

#[derive(Debug)]
pub struct Expr {
    pub kind: ExprKind,
    pub ty: Type,
    pub at: Position,
    pub class: Class,
}

/// How freely an expression may be evaluated. One is in the last class that any of its parts is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Class {
    /// A constant expression (§4.3.3).
    Constant,
    /// It may be evaluated when its value is not needed, which saves a branch.
    Pure,
    /// It has effects, or samples a texture.
    Guarded,
}

#[derive(Debug)]
pub enum ExprKind {
    Constant(Arc<[Value]>),
    Variable(VariableId),
    Index(Box<Expr>, Box<Expr>),
    /// A structure's member, by its number.
    Field(Box<Expr>, usize),
    Swizzle(Box<Expr>, Vec<u8>),
    /// A constructor, or an implicit conversion.
    Construct(Vec<Expr>),
    Unary(UnaryOperator, Box<Expr>),
    /// Each link takes the result so far as its left operand.
    Chain(Box<Expr>, Vec<Link>),
    Conditional(Box<[Expr; 3]>),
    Assign(Box<Expr>, Box<Expr>),
    /// An assignment such as `+=` or `++`. The value is the target's old one if `postfix`.
    Modify {
        target: Box<Expr>,
        link: Box<Link>,
        postfix: bool,
    },
    Sequence(Vec<Expr>),
    Call(FunctionId, Vec<Expr>),
    /// With `has_output`, the last argument is an `out` parameter's, whose scalars follow the
    /// result's.
    BuiltIn {
        implementation: Implementation,
        arguments: Vec<Expr>,
        has_output: bool,
    },
    Texture(TextureForm, Vec<Expr>),
    Command(Command),
}

/// A built-in function that acts on the stage itself.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Command {
    EmitVertex,
    EndPrimitive,
    Barrier,
}

#[derive(Debug)]
pub struct Link {
    pub operator: BinaryOperator,
    /// The type that the left operand is converted to, unless it is an array or a structure.
    pub left: Option<Numeric>,
    pub right: Expr,
}

impl Expr {
    pub fn new(kind: ExprKind, ty: Type, at: Position) -> Self {
        let of_all =
            |all: &[Expr]| all.iter().map(|expr| expr.class).max().unwrap_or(Class::Constant);
        let class = match &kind {
            ExprKind::Constant(_) => Class::Constant,
            ExprKind::Variable(_) => Class::Pure,
            ExprKind::Index(base, index) => base.class.max(index.class),
            ExprKind::Field(base, _) | ExprKind::Swizzle(base, _) | ExprKind::Unary(_, base) => {
                base.class
            }
            ExprKind::Construct(arguments)
            | ExprKind::Sequence(arguments)
            | ExprKind::BuiltIn { arguments, has_output: false, .. } => of_all(arguments),
            ExprKind::Chain(first, links) => {
                links.iter().map(|link| link.right.class).fold(first.class, Ord::max)
            }
            ExprKind::Conditional(parts) => of_all(&parts[..]),
            _ => Class::Guarded,
        };
        Self { kind, ty, at, class }
    }

    pub fn constant(values: impl Into<Arc<[Value]>>, ty: Type, at: Position) -> Self {
        Self::new(ExprKind::Constant(values.into()), ty, at)
    }

    /// The same expression, but not a constant one.
    pub fn at_run_time(self) -> Self {
        Self { class: self.class.max(Class::Pure), ..self }
    }
}
