//! A call of the program's, as a message shows it.

use std::fmt;

use crate::diagnosis::sites::Site;
use crate::gl::Named;
use crate::pipeline::geometry::Primitive;

/// What a message names in place of a call, where the error is not of the program's own call.
pub(crate) const INDIRECT: &str = "a display list, GLU or GLUT";

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Argument {
    Constant(u32),
    Number(f64),
    Pointer(usize),
    /// It stands for all the arguments of a call that was refused before they were read.
    Omitted,
}

/// A call of a GL or GLU function, while it is being made.
#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    pub name: &'static str,
    pub arguments: &'a [Argument],
}

impl Call<'_> {
    pub(super) fn constant(&self, place: usize) -> Option<u32> {
        match self.arguments.get(place)? {
            Argument::Constant(value) => Some(*value),
            _ => None,
        }
    }

    /// The arguments that are numbers.
    pub(super) fn numbers(&self) -> Vec<f64> {
        let number = |it: &Argument| if let Argument::Number(it) = it { Some(*it) } else { None };
        self.arguments.iter().filter_map(number).collect()
    }

    /// Whether its name begins with any of the words of `families`.
    pub(in crate::diagnosis) fn is_among(&self, families: &str) -> bool {
        families.split(' ').any(|family| self.name.starts_with(family))
    }
}

impl fmt::Display for Call<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |argument: &Argument| match *argument {
            Argument::Constant(value) => Named(value).to_string(),
            Argument::Number(value) => number(value),
            Argument::Pointer(0) => "NULL".into(),
            Argument::Pointer(_) | Argument::Omitted => "...".into(),
        };
        let mut arguments: Vec<_> = self.arguments.iter().map(show).collect();
        // The numbers of the primitives are too small to have only one name.
        let mode =
            self.constant(0).filter(|_| self.is_among("glBegin glDrawArrays glDrawElements"));
        if let Some(Ok(primitive)) = mode.map(Primitive::try_from) {
            arguments[0] = primitive.name().into();
        }
        write!(out, "{}({})", self.name, arguments.join(", "))
    }
}

/// A number as a program would have written it.
pub(in crate::diagnosis) fn number(value: f64) -> String {
    match value.fract() == 0.0 && value.abs() < 1e10 {
        true => (value + 0.0).to_string(),
        false => format!("{:?}", value as f32),
    }
}

/// A call that has been made. It displays with its file and line.
#[derive(Debug)]
pub(in crate::diagnosis) struct PastCall {
    pub name: &'static str,
    arguments: Vec<Argument>,
    pub site: Site,
    /// Whether its frame already had a draw.
    pub follows_a_draw: bool,
}

impl PastCall {
    pub(super) fn new(call: Call<'_>, site: Site, follows_a_draw: bool) -> Self {
        Self { name: call.name, arguments: call.arguments.into(), site, follows_a_draw }
    }

    pub fn call(&self) -> Call<'_> {
        Call { name: self.name, arguments: &self.arguments }
    }
}

impl fmt::Display for PastCall {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}{}", self.call(), self.site.at())
    }
}
