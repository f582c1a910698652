//! A second form of a stage, which keeps the value of every assignment for a debugger to read.
//!
//! Each [`Step`] has output columns of its own, after the stage's. It could have appended to a log
//! instead, but a loop would overflow any log, and fixed columns need no indexed store.

use super::Numeric;
use crate::shader::ir;

#[derive(Debug)]
pub struct Trace {
    pub ir: ir::Program,
    pub steps: Vec<Step>,
}

/// One place where a name is given a value. A function has its steps again for each call.
#[derive(Debug)]
pub struct Step {
    /// A variable such as `light.color`, a function's result such as `shade()`, or `discard`.
    pub name: String,
    /// `None` for `discard`.
    pub ty: Option<Numeric>,
    /// `None` for an input of the stage.
    pub line: Option<SourceLine>,
    /// Whether the name is an output of the stage.
    pub is_output: bool,
    /// The variables and the results that its value was made from.
    pub reads: Vec<String>,
    /// Its first output column. The constants below are offsets from that.
    pub column: usize,
}

impl Step {
    /// How often it ran.
    pub const RUNS: usize = 0;
    /// How many steps had run, with itself, when it last did.
    pub const TIME: usize = 1;
    /// The time when it first gave a NaN, or 0.
    pub const FIRST_NAN: usize = 2;
    /// The components of its last value.
    pub const VALUE: usize = 3;
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SourceLine {
    /// As the info log would number it.
    pub number: u32,
    pub text: String,
}
