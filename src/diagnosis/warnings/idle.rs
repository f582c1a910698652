//! Why a program never came to draw, or drew only once.

use super::{Evidence, Harm, Level, Warning};
use crate::diagnosis::record::GlutUse::*;
use crate::diagnosis::record::Record;

pub(super) fn find(evidence: &Evidence<'_>) -> Vec<Warning> {
    let has_no_draws = evidence.frame.draw_count == 0;
    let reason = has_no_draws.then(|| no_draws(evidence)).or_else(|| empty_input(evidence));
    reason.into_iter().chain(never_redrew(evidence.record)).collect()
}

fn no_draws(evidence: &Evidence<'_>) -> Warning {
    /// The calls that only a program which means to draw would make.
    const PREPARES: &str = "glBufferData glUseProgram glVertexPointer glVertexAttribPointer \
        glNewList glOrtho glFrustum gluOrtho2D gluPerspective gluLookAt glTranslate";
    let (record, none_drew) = (evidence.record, evidence.none_drew);
    let prepared =
        record.first_call(PREPARES).filter(|_| none_drew && !evidence.ending.interrupted);
    let (level, text) = match (SetsDisplayCallback.is_seen(), RunsLoop.is_seen(), prepared) {
        (false, true, _) if none_drew => (
            Level::Setup,
            "nothing was drawn, and the window has no display callback. Call glutDisplayFunc.".into(),
        ),
        (true, false, _) if none_drew && !evidence.ending.interrupted => (
            Level::Setup,
            "the display callback was never called, since there was no main loop. End main with \
             glutMainLoop(), and check that the program does not exit before it."
                .into(),
        ),
        _ if none_drew && evidence.ending.has_read_input => (
            Level::Symptom,
            "nothing was drawn. The program reads its standard input, and may be waiting for it or \
             have found it empty: type the input, or give it with < FILE."
                .into(),
        ),
        _ if none_drew && SetsInputCallback.is_seen() && !evidence.ending.interrupted => (
            Level::Symptom,
            "nothing was drawn: the program never reached a glBegin, a glDraw call or a shape. Check \
             that its display callback draws. If it waits for a key or the mouse, give it input with \
             --script."
                .into(),
        ),
        (.., Some(call)) => (
            Level::Symptom,
            format!(
                "nothing was drawn: the program prepares to, as with {call}, but never reaches a \
                 glBegin, a glDraw call or a glCallList. Check that the code which draws is called."
            ),
        ),
        _ if record.has_drawn && record.double && record.frames > 0 => (
            Level::Symptom,
            "the last frame has no draws, though an earlier one had. Draw the whole scene for each \
             frame, in the display callback, and swap only once."
                .into(),
        ),
        _ if evidence.ending.interrupted => {
            (Level::Remark, "the run was stopped before any draw.".into())
        }
        _ => (Level::Remark, "there was no draw, so the window is only cleared.".into()),
    };
    Warning::new(level, Harm::Missing, text)
}

/// A drawing of no size, from numbers that were to be typed.
fn empty_input(evidence: &Evidence<'_>) -> Option<Warning> {
    let [x, y, _] = evidence.draws.extent();
    (evidence.ending.has_read_input && x.low >= x.high && y.low >= y.high).then(|| {
        let text = "all that is drawn lies at one point. The program reads its standard input, and \
                    may have found it empty: type the input, or give it with < FILE.";
        Warning::new(Level::Setup, evidence.blank.unwrap_or(Harm::Missing), text)
    })
}

/// A program that takes input may be waiting for a key to start its animation, and earns no warning.
fn never_redrew(record: &Record) -> Option<Warning> {
    let ticks = HasTimerFire.count();
    let is_still = record.frames <= 1 && record.swaps <= 1 && record.flushes <= 1;
    (ticks >= 3 && is_still && !PostsRedisplay.is_seen() && !SetsInputCallback.is_seen()).then(|| {
        let text = format!(
            "a timer ran {ticks} times, but the picture was drawn only once. Call glutPostRedisplay \
             in the timer's callback."
        );
        Warning::new(Level::Setup, Harm::Other, text)
    })
}
