//! What became of a case.

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::time::Duration;

/// A run's pictures by the name of the shot. The last frame has the empty name.
pub type Pictures = BTreeMap<String, PathBuf>;

/// Of several failures, the first kind is reported.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    NoProgram,
    CompileError,
    Crash,
    Hang,
    MemoryLimit,
    DiskLimit,
    ExitStatus,
    NoPicture,
    /// The trouble is not the program's: a file is malformed, or cannot be read or written.
    Error,
    DifferentPicture,
    MissingReference,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::NoProgram => "no program",
            Self::CompileError => "compile error",
            Self::Crash => "crash",
            Self::Hang => "hang",
            Self::MemoryLimit => "memory limit",
            Self::DiskLimit => "disk limit",
            Self::ExitStatus => "exit status",
            Self::NoPicture => "no picture",
            Self::Error => "error",
            Self::DifferentPicture => "different picture",
            Self::MissingReference => "missing reference",
        }
    }
}

#[derive(Clone)]
pub struct Failure {
    pub kind: Kind,
    pub detail: String,
}

impl From<String> for Failure {
    fn from(detail: String) -> Self {
        Self { kind: Kind::Error, detail }
    }
}

/// A picture that the case drew or should have drawn.
#[derive(Clone, Default)]
pub struct Shot {
    pub name: String,
    pub expected: Option<PathBuf>,
    pub actual: Option<PathBuf>,
    pub difference: Option<PathBuf>,
    /// The share of its pixels that match, from 0 to 1, if there are two pictures to compare.
    pub matching: Option<f64>,
}

#[derive(Clone, Default)]
pub struct Outcome {
    pub name: String,
    pub failure: Option<Failure>,
    /// Whether a reference was written or removed.
    pub blessed: bool,
    pub shots: Vec<Shot>,
    /// What the suite itself warns of.
    pub cautions: Vec<String>,
    pub compiler: String,
    pub stdout: String,
    pub stderr: String,
    pub time: Duration,
}

impl Outcome {
    pub fn verdict(&self) -> &'static str {
        let success = if self.blessed { "blessed" } else { "passed" };
        self.failure.as_ref().map_or(success, |failure| failure.kind.name())
    }

    pub fn warnings(&self) -> impl Iterator<Item = &str> {
        let ours = self.compiler.lines().filter_map(|line| line.strip_prefix("ferrogl: "));
        let all = self.cautions.iter().map(String::as_str).chain(ours).chain(self.stderr.lines());
        all.filter(|line| line.starts_with("warning:"))
    }

    /// The percentage of pixels that match, as the mean of the expected pictures, if it drew any.
    /// It is rounded down, so that only a whole match is 100.
    pub fn matching_percent(&self) -> Option<f64> {
        self.shots.iter().find_map(|shot| shot.matching)?;
        let expected = self.shots.iter().filter(|shot| shot.expected.is_some());
        let sum: f64 = expected.clone().filter_map(|shot| shot.matching).sum();
        Some((10_000.0 * sum / expected.count() as f64).floor() / 100.0)
    }

    pub fn detail(&self) -> &str {
        self.failure.as_ref().map_or("", |failure| &failure.detail)
    }

    pub fn pictures(&self) -> Pictures {
        self.shots
            .iter()
            .filter_map(|shot| Some((shot.name.clone(), shot.actual.clone()?)))
            .collect()
    }
}

pub fn failures(outcomes: &[Outcome]) -> usize {
    outcomes.iter().filter(|outcome| outcome.failure.is_some()).count()
}

pub fn tally(outcomes: &[Outcome]) -> String {
    format!("{} passed, {} failed", outcomes.len() - failures(outcomes), failures(outcomes))
}

/// Text with no control character for a terminal to obey, or for XML to refuse.
pub fn printable(text: &str) -> String {
    let is_unfit =
        |c: char| c.is_control() && c != '\n' && c != '\t' || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace("\r\n", "\n").replace(is_unfit, "\u{fffd}")
}

/// Text that stays text in HTML and XML, also inside an attribute.
pub fn escape(text: &str) -> String {
    let entities = [('&', "&amp;"), ('<', "&lt;"), ('>', "&gt;"), ('"', "&quot;"), ('\'', "&#39;")];
    entities.iter().fold(printable(text), |text, (sign, entity)| text.replace(*sign, entity))
}
