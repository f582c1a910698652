//! The errors of §2.5, each with the rule that was broken.

use std::fmt;

use super::constants::*;

/// Why a command was refused. The command has then had no effect.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Error {
    /// `GL_INVALID_ENUM`: this constant is not among those that its parameter accepts.
    InvalidEnum(u32),
    /// `GL_INVALID_VALUE`: a number breaks this rule.
    InvalidValue(&'static str),
    /// `GL_INVALID_OPERATION`: the command breaks this rule in the present state.
    InvalidOperation(&'static str),
    /// `GL_STACK_OVERFLOW`: the stack of this name is full.
    StackOverflow(&'static str),
    /// `GL_STACK_UNDERFLOW`: the stack of this name has nothing to pop.
    StackUnderflow(&'static str),
    /// `GL_OUT_OF_MEMORY`.
    OutOfMemory,
    /// `GL_INVALID_FRAMEBUFFER_OPERATION`: the bound framebuffer is incomplete, for this reason.
    IncompleteFramebuffer(&'static str),
    /// `GL_TABLE_TOO_LARGE`: a colour table or a histogram would pass its limit.
    TableTooLarge,
}

impl Error {
    /// What `glGetError` returns for it.
    pub fn code(self) -> u32 {
        match self {
            Self::InvalidEnum(_) => GL_INVALID_ENUM,
            Self::InvalidValue(_) => GL_INVALID_VALUE,
            Self::InvalidOperation(_) => GL_INVALID_OPERATION,
            Self::StackOverflow(_) => GL_STACK_OVERFLOW,
            Self::StackUnderflow(_) => GL_STACK_UNDERFLOW,
            Self::TableTooLarge => GL_TABLE_TOO_LARGE,
            Self::OutOfMemory => GL_OUT_OF_MEMORY,
            Self::IncompleteFramebuffer(_) => GL_INVALID_FRAMEBUFFER_OPERATION,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::InvalidEnum(value) => write!(out, "{} is not accepted there", Named(value)),
            Self::InvalidValue(rule)
            | Self::InvalidOperation(rule)
            | Self::IncompleteFramebuffer(rule) => out.write_str(rule),
            Self::StackOverflow(stack) => {
                write!(out, "the {stack} stack is full: each push needs its pop")
            }
            Self::StackUnderflow(stack) => {
                write!(out, "the {stack} stack has nothing to pop: each pop needs its push")
            }
            Self::TableTooLarge => out.write_str("the table has too many entries"),
            Self::OutOfMemory => out.write_str("there is not enough memory"),
        }
    }
}

impl std::error::Error for Error {}

/// Shows a constant by its name. Small numbers have too many names, and stay numbers.
#[derive(Clone, Copy)]
pub(crate) struct Named(pub u32);

impl fmt::Display for Named {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = concat!(include_str!("constants.rs"), include_str!("techniques.rs"))
            .lines()
            .find_map(|line| {
                let (name, value) = line.strip_prefix("pub const ")?.split_once(": u32 = 0x")?;
                let value = u32::from_str_radix(value.strip_suffix(';')?, 16).ok()?;
                (value == self.0 && !name.ends_with("_BIT")).then_some(name)
            });
        match name {
            _ if self.0 < GL_ACCUM => write!(out, "{}", self.0),
            Some(name) => out.write_str(name),
            None => write!(out, "{:#06X}", self.0),
        }
    }
}

/// The outcome of a command.
pub type Result<T = ()> = std::result::Result<T, Error>;

/// Fails with `GL_INVALID_VALUE` unless `rule` holds.
#[inline]
pub(crate) fn check(holds: bool, rule: &'static str) -> Result {
    if holds { Ok(()) } else { Err(Error::InvalidValue(rule)) }
}

/// Fails with `GL_INVALID_OPERATION` unless `rule` holds.
#[inline]
pub(crate) fn require(holds: bool, rule: &'static str) -> Result {
    if holds { Ok(()) } else { Err(Error::InvalidOperation(rule)) }
}

/// Fails with `GL_INVALID_ENUM` unless `value` is accepted.
#[inline]
pub(crate) fn accept(accepted: bool, value: u32) -> Result {
    if accepted { Ok(()) } else { Err(Error::InvalidEnum(value)) }
}

/// Which of the `count` constants from `first` on `value` is, as 2 for `GL_LIGHT2`.
#[inline]
pub(crate) fn ordinal(value: u32, first: u32, count: usize) -> Result<usize> {
    let index = value.wrapping_sub(first) as usize;
    accept(index < count, value).map(|()| index)
}

/// A count or a side, which must not be negative.
#[inline]
pub(crate) fn size(value: impl TryInto<usize>) -> Result<usize> {
    value.try_into().map_err(|_| Error::InvalidValue("a size or count must not be negative"))
}
