//! Errors and warnings, and the info log that they make.
//!
//! A message begins as Mesa's do, `0:12(5): error:`, because editors and tools parse that. Then
//! come the line, a caret, and the remedy if one is known.

use std::fmt::Write;

use super::source::{Numbering, Position, Source};

pub type Result<T> = std::result::Result<T, Box<Diagnostic>>;

#[derive(Debug)]
pub struct Diagnostic {
    /// The linker's messages have none.
    pub at: Option<Position>,
    pub message: String,
    pub remedy: Option<String>,
}

impl Diagnostic {
    pub fn new(at: Option<Position>, message: String) -> Box<Self> {
        Box::new(Self { at, message, remedy: None })
    }

    /// An error that only follows from one in the log, and so is not shown.
    pub fn consequence() -> Box<Self> {
        Self::new(None, String::new())
    }

    pub fn with_remedy(mut self: Box<Self>, remedy: impl Into<String>) -> Box<Self> {
        self.remedy = Some(remedy.into());
        self
    }
}

/// Makes a [`Diagnostic`] from a position, if there is one, and a format.
macro_rules! diagnostic {
    ($format:literal $($argument:tt)*) => {
        $crate::glsl::compiler::log::Diagnostic::new(None, format!($format $($argument)*))
    };
    ($at:expr, $($format:tt)+) => {
        $crate::glsl::compiler::log::Diagnostic::new(Some($at), format!($($format)+))
    };
}

/// Returns an error, from the arguments of [`diagnostic!`].
macro_rules! bail {
    ($($argument:tt)+) => {
        return Err($crate::glsl::compiler::log::diagnostic!($($argument)+))
    };
}

/// Returns an error unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($argument:tt)+) => {
        if !$condition { $crate::glsl::compiler::log::bail!($($argument)+) }
    };
}

pub(super) use {bail, diagnostic, ensure};

/// The messages of each kind that a log keeps. Later ones mostly follow from these.
const MAX_MESSAGES: usize = 20;
/// The characters that are shown on each side of the caret.
const MAX_CONTEXT: usize = 100;

#[derive(Debug, Default)]
pub struct Log {
    warnings: Vec<Diagnostic>,
    errors: Vec<Diagnostic>,
}

impl Log {
    #[expect(clippy::boxed_local, reason = "`diagnostic!` boxes, to keep every `Result` small")]
    pub fn warn(&mut self, warning: Box<Diagnostic>) {
        if self.warnings.len() < MAX_MESSAGES {
            self.warnings.push(*warning);
        }
    }

    /// Keeps the error, if it is one.
    pub fn report<T>(&mut self, result: Result<T>) -> Option<T> {
        result
            .map_err(|error| {
                (!self.is_full() && !error.message.is_empty()).then(|| self.errors.push(*error))
            })
            .ok()
    }

    pub fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.errors.len() >= MAX_MESSAGES
    }

    /// The messages in the order of the source. The linker has no source to quote.
    pub fn render(&self, source: Option<(&Source, &Numbering)>) -> String {
        let warnings = self.warnings.iter().map(|warning| ("warning", warning));
        let mut messages: Vec<_> =
            warnings.chain(self.errors.iter().map(|error| ("error", error))).collect();
        messages.sort_by_key(|(_, diagnostic)| diagnostic.at);
        let mut log = String::new();
        for (severity, Diagnostic { at, message, remedy }) in messages {
            _ = match at.zip(source) {
                Some((at, (source, numbering))) => {
                    let number = numbering.number(source.line_of(at));
                    let (before, after) = source.split_line(at);
                    let column = before.chars().count() + 1;
                    let before = printable(before.chars().skip(column.saturating_sub(MAX_CONTEXT)));
                    let (before, after) =
                        (before.trim_start(), printable(after.chars().take(MAX_CONTEXT)));
                    _ = writeln!(
                        log,
                        "{}:{}({column}): {severity}: {message}",
                        number.string, number.line
                    );
                    writeln!(
                        log,
                        "    {before}{}\n    {:2$}^",
                        after.trim_end(),
                        "",
                        before.chars().count()
                    )
                }
                None => writeln!(log, "{severity}: {message}"),
            };
            if let Some(remedy) = remedy {
                _ = writeln!(log, "    help: {remedy}");
            }
        }
        log
    }
}

/// Tabs would misplace the caret, and other control characters would reach the user's terminal.
fn printable(characters: impl Iterator<Item = char>) -> String {
    characters.map(|character| if character.is_control() { ' ' } else { character }).collect()
}

/// The candidate that `name` is most likely a misspelling of.
pub fn nearest<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    let tolerance = (name.len() / 3).min(3);
    let plausible = candidates
        .filter(|other| *other != name && other.len() < 64 && other.len().abs_diff(name.len()) < 4);
    let best = plausible.map(|other| (edit_distance(name, other), other)).min()?;
    (best.0 <= tolerance).then_some(best.1)
}

/// Levenshtein's distance, with no regard to case.
fn edit_distance(a: &str, b: &str) -> usize {
    let mut row: Vec<usize> = (0..=b.len()).collect();
    for (i, x) in a.bytes().enumerate() {
        let mut diagonal = std::mem::replace(&mut row[0], i + 1);
        for (j, y) in b.bytes().enumerate() {
            let best = (diagonal + usize::from(!x.eq_ignore_ascii_case(&y)))
                .min(row[j] + 1)
                .min(row[j + 1] + 1);
            diagonal = std::mem::replace(&mut row[j + 1], best);
        }
    }
    row[b.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_close_name_is_suggested() {
        let names = ["fragColor", "normal", "n"];
        assert_eq!(nearest("FragColour", names.into_iter()), Some("fragColor"));
        assert_eq!(nearest("x", names.into_iter()), None);
    }
}
