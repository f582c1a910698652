//! Which paths a run may write to, so that a slip on the command line destroys nothing.

use std::path::Path;

use super::script;
use crate::output::Format;
use crate::output::files::{cannot_write, numbered};

/// What an option writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputKind {
    /// A PNG, a numbered series of them, or a GIF.
    Picture,
    /// One PNG.
    Png,
    /// A recording of input.
    Script,
}

/// Fails if `path` is a file of another kind, or has the name of a format that is not written.
pub fn check_output(path: &Path, kind: OutputKind) -> Result<(), String> {
    let verdict = match kind {
        OutputKind::Picture => Format::of(path).check(&numbered(path, 1).unwrap_or(path.into())),
        OutputKind::Png => Format::Png.check(path),
        OutputKind::Script if holds_no_script(path) => {
            Err("it exists and is not a script, so it is left as it is".into())
        }
        OutputKind::Script => Ok(()),
    };
    verdict.map_err(|why| cannot_write(path, &why))
}

/// A header of only `#` lines would pass for a script of comments, so a script must have a step.
fn holds_no_script(path: &Path) -> bool {
    path.metadata().is_ok_and(|found| found.is_file() && found.len() > 0)
        && !script::load(path).is_ok_and(|steps| !steps.is_empty())
}
