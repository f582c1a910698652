//! The likely mistakes. Each rule asks for evidence that a correct program would not give.
//!
//! The rules know nothing of each other. Each says how deep its finding lies, its [`Level`], and what
//! that does to the picture, its [`Harm`]. [`in_order_of_causes`] then drops what a deeper finding
//! accounts for, and puts first what accounts for a blank picture.

mod buffers;
mod calls;
mod colors;
mod frames;
mod idle;
mod lighting;
mod matrices;
mod not_numbers;
mod objects;
mod remedies;
mod shaders;
mod switches;
mod symptoms;
mod textures;

use std::collections::BTreeSet;
use std::fmt;

use super::Ending;
use super::record::{Draw, DrawKind as Kind, Draws, Frame, GlutUse, Habits, Record};
use super::replay::{self, Picture};
use super::sources::Sources;
use crate::gl::Named;
use crate::pipeline::geometry::Outcome;

/// Of two findings at one level, that of the earlier rule is told first.
const RULES: [fn(&Evidence<'_>) -> Vec<Warning>; 14] = [
    calls::find,
    shaders::find,
    not_numbers::find,
    idle::find,
    buffers::find,
    matrices::find,
    frames::find,
    switches::find,
    textures::find,
    lighting::find,
    colors::find,
    remedies::find,
    objects::find,
    symptoms::find,
];

/// From the root of a chain of causes to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Level {
    /// The rest of the program did not run as it was written, so nothing can be said of it.
    Fatal,
    /// One call was refused, or could not do what it was meant to.
    Call,
    /// Something that a draw needs was never done.
    Setup,
    /// A piece of state may stand in the way, such as one that the frame is better without.
    State,
    /// What became of the primitives or the fragments.
    Symptom,
    /// It may well be meant, and is told as a note.
    Remark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Harm {
    /// What was to be drawn leaves no fragments in the window.
    Missing,
    /// It is drawn, and cannot be made out.
    Unseen,
    /// It shows, but not as it should.
    Other,
}

pub(super) struct Warning {
    level: Level,
    harm: Harm,
    text: String,
    /// The numbers of the draws that it is about, in order. It is empty if it is about the whole run.
    pub draws: Vec<u64>,
}

impl Warning {
    fn new(level: Level, harm: Harm, text: impl Into<String>) -> Self {
        Self { level, harm, text: text.into(), draws: Vec::new() }
    }

    fn about(self, draws: &Draws<'_>) -> Self {
        Self { draws: draws.iter().map(|draw| draw.number).collect(), ..self }
    }

    pub fn is_note(&self) -> bool {
        self.level == Level::Remark
    }

    fn accounts_for(&self, other: &Self) -> bool {
        let is_about_the_same = self.draws.is_empty()
            || other.draws.is_empty()
            || other.draws.iter().any(|draw| self.draws.binary_search(draw).is_ok());
        self.level < other.level
            && self.harm == other.harm
            && self.harm != Harm::Other
            && is_about_the_same
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}: {}", if self.is_note() { "note" } else { "warning" }, self.text)
    }
}

/// What the rules judge by.
struct Evidence<'a> {
    record: &'a Record,
    frame: &'a Frame,
    draws: Draws<'a>,
    /// The frame's picture, if it can be drawn again.
    picture: Option<Picture>,
    /// Why the picture is blank, as far as the counts say. `None` if it shows something.
    blank: Option<Harm>,
    ending: Ending,
    /// Whether no context of the process ever drew.
    none_drew: bool,
}

impl<'a> Evidence<'a> {
    fn new(record: &'a Record, ending: Ending, none_drew: bool) -> Self {
        let (frame, draws) = (record.last_frame(), record.last_frame().all());
        // What has been read back may have returned to the window by a way that is not recorded.
        let reads_back = record.habits.contains(Habits::READS_BACK);
        let picture = replay::is_faithful(record).then(|| replay::redraw(record, |_, _, _| {}));
        let picture = picture.flatten();
        let shows = |draw: &Draw| match draw.kind.contains(Kind::OFF_SCREEN) {
            true => reads_back && draw.passed() > 0,
            false => draw.shows(),
        };
        let is_blank = !draws.iter().any(shows)
            || !reads_back && picture.as_ref().is_some_and(|it| it.is_all(record.clear_color));
        // The back of a solid is culled or hidden, however its front is drawn.
        let lost = draws.such_that(|draw| draw.passed() == 0);
        let lost = lost.submitted() - lost.primitives(&[Outcome::Culled, Outcome::Kept]);
        let is_missing = 2 * lost > draws.submitted() || draws.passed() == 0;
        let blank = is_blank.then_some(if is_missing { Harm::Missing } else { Harm::Unseen });
        Self { record, frame, draws, picture, blank, ending, none_drew }
    }

    fn has(&self, habit: Habits) -> bool {
        self.record.habits.contains(habit)
    }

    /// Whether keys or the mouse could change what the program draws. Only GLUT can say that they
    /// could not.
    fn has_input(&self) -> bool {
        GlutUse::SetsInputCallback.is_seen() || !GlutUse::RunsLoop.is_seen()
    }

    /// The level of a finding that a capability is never turned on. It is only a remark if the program
    /// listens to input and has a call that would do it, which a key may then reach.
    fn level_of_switch(&self, capability: u32) -> Level {
        if !GlutUse::SetsInputCallback.is_seen() || self.blank.is_some() {
            return Level::Setup;
        }
        let lines = self.record.first_calls.values().filter_map(|call| call.site.line());
        let files: BTreeSet<_> = lines.map(|line| line.path).collect();
        let (mut sources, call) = (Sources::default(), format!("glEnable({})", Named(capability)));
        let found = files.iter().filter_map(|file| sources.has(file, &call)).max();
        if found == Some(false) { Level::Setup } else { Level::Remark }
    }

    /// Whether a draw shows, or has in an earlier frame.
    fn has_shown(&self, draw: &Draw) -> bool {
        draw.shows() || self.record.history(draw).is_some_and(|it| it.has_shown)
    }

    /// Whether a draw leaves nothing to be seen, or only black.
    fn is_spoilt(&self, draw: &Draw) -> bool {
        let is_for_color = !draw.kind.intersects(Kind::COLORLESS | Kind::HAS_OTHER_USE);
        self.blank.is_some() || is_for_color && draw.is_dark()
    }
}

/// The warnings of a run, with causes first. `none_drew` says that no context of the process drew.
pub(super) fn find(record: &Record, ending: Ending, none_drew: bool) -> Vec<Warning> {
    let evidence = Evidence::new(record, ending, none_drew);
    // The counts of a frame that was stopped before its draws were done say nothing.
    let is_cut_short =
        ending.interrupted && evidence.frame.finished_draws < evidence.frame.draw_count;
    let found = RULES.iter().flat_map(|rule| rule(&evidence));
    let found = found.filter(|warning| {
        !is_cut_short || warning.level <= Level::Call && warning.draws.is_empty()
    });
    in_order_of_causes(found.collect(), evidence.blank)
}

fn in_order_of_causes(mut found: Vec<Warning>, blank: Option<Harm>) -> Vec<Warning> {
    /// More would not be read.
    const MOST: usize = 12;
    if let Some(fatal) = found.iter().position(|warning| warning.level == Level::Fatal) {
        return vec![found.swap_remove(fatal)];
    }
    found.sort_by_key(|it| (it.is_note(), blank.is_some_and(|harm| harm != it.harm), it.level));
    let mut told: Vec<Warning> = Vec::new();
    for warning in found {
        if told.len() < MOST && !told.iter().any(|cause| cause.accounts_for(&warning)) {
            told.push(warning);
        }
    }
    told
}

#[cfg(test)]
mod tests {
    use super::{Harm::*, Level::*, *};

    fn order(found: &[(&str, Level, Harm, &[u64])], blank: Option<Harm>) -> Vec<String> {
        let warning = |&(text, level, harm, draws): &(&str, _, _, &[u64])| Warning {
            draws: draws.into(),
            ..Warning::new(level, harm, text)
        };
        let told = in_order_of_causes(found.iter().map(warning).collect(), blank);
        told.into_iter().map(|it| it.text).collect()
    }

    #[test]
    fn a_cause_hides_what_follows_from_it_and_nothing_else() {
        let found: [(_, _, _, &[u64]); _] = [
            ("clipped", Symptom, Missing, &[1]),
            ("another", Symptom, Missing, &[2]),
            ("error", Call, Other, &[]),
            ("matrix", Setup, Missing, &[1]),
        ];
        assert_eq!(order(&found, None), ["error", "matrix", "another"]);
        assert_eq!(order(&found, Some(Missing)), ["matrix", "another", "error"]);
        let with_fatal = [&found[..], &[("list", Fatal, Missing, &[])]].concat();
        assert_eq!(order(&with_fatal, None), ["list"]);
    }
}
