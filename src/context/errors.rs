//! The error flag (§2.5), and the calls that set it.

use std::fmt;

use super::debug::{Message, MessageType, Severity, Source};
use super::{Context, Dirty, Error, Result};
use crate::gl::Named;
use crate::simd::StandardFloatMode;

/// An argument of a call, as a message shows it.
#[derive(Clone, Copy)]
pub(crate) enum Argument {
    Constant(u32),
    Number(f64),
    Pointer(usize),
    /// It stands for all the arguments of a call that was refused before they were read.
    Omitted,
}

/// A call of a GL function.
#[derive(Clone, Copy)]
pub(crate) struct Call<'a> {
    pub name: &'static str,
    pub arguments: &'a [Argument],
    pub kind: CallKind,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum CallKind {
    /// A display list can hold it, and it is allowed inside `glBegin`.
    PerVertex,
    Listable,
    Immediate,
}

impl fmt::Display for Call<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |argument: &Argument| match *argument {
            Argument::Constant(value) => Named(value).to_string(),
            Argument::Number(value) if value.fract() == 0.0 && value.abs() < 1e10 => {
                value.to_string()
            }
            Argument::Number(value) => format!("{:?}", value as f32),
            Argument::Pointer(0) => "NULL".into(),
            Argument::Pointer(_) | Argument::Omitted => "...".into(),
        };
        let arguments: Vec<_> = self.arguments.iter().map(show).collect();
        write!(out, "{}({})", self.name, arguments.join(", "))
    }
}

impl Context {
    /// Keeps the first error until it is asked for.
    #[inline]
    pub fn report(&mut self, result: Result) {
        if let Err(error) = result {
            self.raise(error, None);
        }
    }

    #[cold]
    fn raise(&mut self, error: Error, call: Option<Call<'_>>) {
        const INDIRECT: &str = "a display list, GLU or GLUT";
        self.error.get_or_insert(error);
        let describe = || call.map_or(INDIRECT.into(), |call| call.to_string());
        self.note(|record| record.refuse(call.map_or(INDIRECT, |call| call.name), describe, error));
        self.send_debug_message(|| Message {
            source: Source::Api,
            kind: MessageType::Error,
            id: error.code(),
            severity: Severity::High,
            text: format!("{} in {}: {error}", Named(error.code()), describe()).into(),
        });
    }

    /// Takes the error of a call. If a list is being compiled and can hold the call, it was the
    /// arguments that were wrong, and it is running the list that raises the error.
    #[cold]
    pub fn refuse(&mut self, error: Error, call: Call<'_>) {
        // A call that is made for each vertex has not entered the mode, and its floats may be printed.
        let _mode = StandardFloatMode::enter();
        let raise = move |_: &mut Self| Err(error);
        let result = match call.kind {
            CallKind::PerVertex => self.listable(raise),
            CallKind::Listable => self.command(Dirty::empty(), raise),
            CallKind::Immediate => self.outside_primitive().and(Err(error)),
        };
        match result {
            Err(error) => self.raise(error, Some(call)),
            Ok(()) => self.note(|record| record.refuse(call.name, || call.to_string(), error)),
        }
    }

    pub fn take_error(&mut self) -> Result<Option<Error>> {
        self.outside_primitive()?;
        self.report(crate::gl::take_lost_work());
        Ok(self.error.take())
    }
}
