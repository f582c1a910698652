//! The syntax tree: what a shader says, before any name has a meaning.

use crate::glsl::compiler::source::Position;
use crate::glsl::{Interpolation, Scalar, ValueType};

#[derive(Clone, Copy, Debug)]
pub struct Name<'a> {
    pub text: &'a str,
    pub at: Position,
}

#[derive(Debug)]
pub enum Declaration<'a> {
    Variables(Variables<'a>),
    Function(Function<'a>),
    Block(Block<'a>),
    /// Qualifiers alone, as in `layout(triangles) in;`.
    Defaults(Qualifiers<'a>),
    /// `invariant a, b;`
    Invariant(Vec<Name<'a>>),
    /// `precision highp float;`
    Precision(TypeSpecifier<'a>),
}

/// Any number of variables, or of a structure's or a block's members, with one type and its
/// qualifiers.
#[derive(Debug)]
pub struct Variables<'a> {
    pub qualifiers: Qualifiers<'a>,
    pub ty: TypeSpecifier<'a>,
    pub declarators: Vec<Declarator<'a>>,
}

#[derive(Debug)]
pub struct Declarator<'a> {
    /// The text is empty for a parameter with no name.
    pub name: Name<'a>,
    pub dimensions: Dimensions<'a>,
    pub initializer: Option<Expr<'a>>,
}

/// The brackets of an array, outermost first. They may be empty.
pub type Dimensions<'a> = Vec<Option<Expr<'a>>>;

#[derive(Debug)]
pub struct TypeSpecifier<'a> {
    pub base: BaseType<'a>,
    pub dimensions: Dimensions<'a>,
    pub at: Position,
}

#[derive(Debug)]
pub enum BaseType<'a> {
    Void,
    Value(ValueType),
    Named(&'a str),
    Struct { name: Option<Name<'a>>, members: Vec<Variables<'a>> },
}

#[derive(Debug)]
pub struct Block<'a> {
    pub qualifiers: Qualifiers<'a>,
    pub name: Name<'a>,
    pub members: Vec<Variables<'a>>,
    pub instance: Option<Declarator<'a>>,
}

#[derive(Debug)]
pub struct Function<'a> {
    pub qualifiers: Qualifiers<'a>,
    pub returns: TypeSpecifier<'a>,
    pub name: Name<'a>,
    pub parameters: Vec<Parameter<'a>>,
    pub body: Option<Vec<Statement<'a>>>,
}

#[derive(Debug)]
pub struct Parameter<'a> {
    pub qualifiers: Qualifiers<'a>,
    pub ty: TypeSpecifier<'a>,
    pub declarator: Declarator<'a>,
}

#[derive(Debug, Default)]
pub struct Qualifiers<'a> {
    pub at: Position,
    pub constant: bool,
    pub storage: Option<StorageKeyword>,
    pub interpolation: Option<Interpolation>,
    pub centroid: bool,
    pub patch: bool,
    pub invariant: bool,
    /// Whether there is a precision, which has no effect.
    pub precision: bool,
    pub layout: Vec<LayoutItem<'a>>,
}

impl Qualifiers<'_> {
    /// Whether there is any that is about an interface between stages, or with the program.
    pub fn concern_an_interface(&self) -> bool {
        self.interpolation.is_some()
            || self.centroid
            || self.patch
            || self.invariant
            || !self.layout.is_empty()
    }

    /// Whether there is none but a precision.
    pub fn are_plain(&self) -> bool {
        !self.constant && self.storage.is_none() && !self.concern_an_interface()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StorageKeyword {
    In,
    Out,
    InOut,
    Uniform,
    Attribute,
    Varying,
}

#[derive(Debug)]
pub struct LayoutItem<'a> {
    pub name: Name<'a>,
    pub value: Option<Expr<'a>>,
}

#[derive(Debug)]
pub struct Statement<'a> {
    pub kind: StatementKind<'a>,
    pub at: Position,
}

#[derive(Debug)]
pub enum StatementKind<'a> {
    Declaration(Box<Declaration<'a>>),
    Expr(Expr<'a>),
    Compound(Vec<Statement<'a>>),
    If {
        condition: Expr<'a>,
        then: Box<Statement<'a>>,
        otherwise: Option<Box<Statement<'a>>>,
    },
    /// A `for` or a `while`. Its condition is an expression or the declaration of one variable.
    Loop(Box<Loop<'a>>),
    DoWhile {
        body: Box<Statement<'a>>,
        condition: Expr<'a>,
    },
    Switch {
        selector: Expr<'a>,
        body: Vec<Statement<'a>>,
    },
    /// `case` with its value, or `default`.
    Label(Option<Expr<'a>>),
    Break,
    Continue,
    Discard,
    Return(Option<Expr<'a>>),
}

#[derive(Debug)]
pub struct Loop<'a> {
    pub start: Option<Statement<'a>>,
    pub condition: Option<Statement<'a>>,
    pub step: Option<Expr<'a>>,
    pub body: Statement<'a>,
}

#[derive(Debug)]
pub struct Expr<'a> {
    pub kind: ExprKind<'a>,
    pub at: Position,
}

#[derive(Debug)]
pub enum ExprKind<'a> {
    Literal(Scalar, u32),
    Name(&'a str),
    Index(Box<Expr<'a>>, Box<Expr<'a>>),
    /// A member or a swizzle.
    Field(Box<Expr<'a>>, &'a str),
    /// `.length()`
    Length(Box<Expr<'a>>),
    /// A function's call or a constructor. A function's name is parsed as a type's.
    Call(Box<TypeSpecifier<'a>>, Vec<Expr<'a>>),
    Unary(UnaryOperator, Box<Expr<'a>>),
    /// `++` or `--`, as an addition or a subtraction.
    Step {
        operator: BinaryOperator,
        target: Box<Expr<'a>>,
        postfix: bool,
    },
    /// Operators that apply from left to right. They are kept flat, so that a long sum is not a
    /// deep tree.
    Chain(Box<Expr<'a>>, Vec<Link<'a>>),
    Conditional(Box<[Expr<'a>; 3]>),
    Assign(Option<BinaryOperator>, Box<Expr<'a>>, Box<Expr<'a>>),
    Sequence(Vec<Expr<'a>>),
    /// An initializer in braces.
    List(Vec<Expr<'a>>),
}

#[derive(Debug)]
pub struct Link<'a> {
    pub operator: BinaryOperator,
    pub at: Position,
    pub operand: Expr<'a>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Plus,
    Negate,
    Not,
    Complement,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOperator {
    Multiply,
    Divide,
    Remainder,
    Add,
    Subtract,
    ShiftLeft,
    ShiftRight,
    Less,
    Greater,
    LessEqual,
    GreaterEqual,
    Equal,
    NotEqual,
    And,
    Xor,
    Or,
    LogicalAnd,
    LogicalXor,
    LogicalOr,
}

/// Each operator, in the order of the enum, with its text and how tightly it binds.
const BINARY_OPERATORS: [(BinaryOperator, &str, u8); 19] = [
    (BinaryOperator::Multiply, "*", 10),
    (BinaryOperator::Divide, "/", 10),
    (BinaryOperator::Remainder, "%", 10),
    (BinaryOperator::Add, "+", 9),
    (BinaryOperator::Subtract, "-", 9),
    (BinaryOperator::ShiftLeft, "<<", 8),
    (BinaryOperator::ShiftRight, ">>", 8),
    (BinaryOperator::Less, "<", 7),
    (BinaryOperator::Greater, ">", 7),
    (BinaryOperator::LessEqual, "<=", 7),
    (BinaryOperator::GreaterEqual, ">=", 7),
    (BinaryOperator::Equal, "==", 6),
    (BinaryOperator::NotEqual, "!=", 6),
    (BinaryOperator::And, "&", 5),
    (BinaryOperator::Xor, "^", 4),
    (BinaryOperator::Or, "|", 3),
    (BinaryOperator::LogicalAnd, "&&", 2),
    (BinaryOperator::LogicalXor, "^^", 1),
    (BinaryOperator::LogicalOr, "||", 0),
];

impl BinaryOperator {
    pub fn from_text(text: &str) -> Option<Self> {
        BINARY_OPERATORS.iter().find(|entry| entry.1 == text).map(|entry| entry.0)
    }

    pub fn text(self) -> &'static str {
        BINARY_OPERATORS[self as usize].1
    }

    pub fn precedence(self) -> u8 {
        BINARY_OPERATORS[self as usize].2
    }
}
