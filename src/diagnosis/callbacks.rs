//! Why a GLUT program never came to draw, or drew only once.

use std::sync::atomic::{AtomicBool, AtomicU32, Ordering::Relaxed};

use super::record::Record;

/// What a program does with GLUT. These belong to the process, and not to one context.
#[derive(Clone, Copy)]
pub(crate) enum GlutUse {
    SetsDisplayCallback,
    SetsInputCallback,
    RunsLoop,
    PostsRedisplay,
    HasTimerFire,
}

static COUNTS: [AtomicU32; GlutUse::HasTimerFire as usize + 1] = [const { AtomicU32::new(0) }; _];

static READS_INPUT: AtomicBool = AtomicBool::new(false);

/// Notes that the program has begun to read its standard input.
pub(crate) fn note_read_input() {
    READS_INPUT.store(true, Relaxed);
}

impl GlutUse {
    pub fn note(self) {
        COUNTS[self as usize].store(self.count().saturating_add(1), Relaxed);
    }

    fn count(self) -> u32 {
        COUNTS[self as usize].load(Relaxed)
    }

    fn is_seen(self) -> bool {
        self.count() > 0
    }
}

/// The reason, where the callbacks give one, that no context of the process drew anything.
pub(super) fn never_drew() -> Option<&'static str> {
    use GlutUse::*;
    match (SetsDisplayCallback.is_seen(), RunsLoop.is_seen()) {
        (false, true) => {
            Some("nothing was drawn, and the window has no display callback. Call glutDisplayFunc.")
        }
        (true, false) => Some(
            "the display callback was never called, since there was no main loop. End main with \
             glutMainLoop().",
        ),
        _ => SetsInputCallback.is_seen().then_some(
            "nothing was drawn. The program listens to the keyboard or the mouse, and may be \
             waiting for them: give it input with --script.",
        ),
    }
}

/// A program that takes input may be waiting for a key to start its animation, and earns no warning.
pub(super) fn never_redrew(record: &Record) -> Option<String> {
    use GlutUse::*;
    let ticks = HasTimerFire.count();
    let is_still = record.frames <= 1 && record.swaps <= 1 && record.flushes <= 1;
    (ticks >= 3 && is_still && !PostsRedisplay.is_seen() && !SetsInputCallback.is_seen()).then(|| {
        format!(
            "a timer ran {ticks} times, but the picture was drawn only once. Call glutPostRedisplay \
             in the timer's callback."
        )
    })
}
