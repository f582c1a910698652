//! What is noted of the whole process, and not of one context. It is cheap, and so is always noted.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use crate::diagnosis::sites::Site;

/// What a program does with GLUT.
#[derive(Clone, Copy)]
pub(crate) enum GlutUse {
    SetsDisplayCallback,
    SetsInputCallback,
    RunsLoop,
    PostsRedisplay,
    HasTimerFire,
}

/// A call that was made while its thread had no context.
pub(in crate::diagnosis) struct LostCall {
    pub name: &'static str,
    pub site: Site,
}

static COUNTS: [AtomicU32; GlutUse::HasTimerFire as usize + 1] = [const { AtomicU32::new(0) }; _];
static LOST_CALL: OnceLock<LostCall> = OnceLock::new();

impl GlutUse {
    pub fn note(self) {
        COUNTS[self as usize].store(self.count().saturating_add(1), Relaxed);
    }

    pub(in crate::diagnosis) fn count(self) -> u32 {
        COUNTS[self as usize].load(Relaxed)
    }

    pub(in crate::diagnosis) fn is_seen(self) -> bool {
        self.count() > 0
    }
}

/// Notes a call that no context took. Programs often delete objects after their window has gone.
pub(crate) fn note_lost_call(name: &'static str) {
    if !name.starts_with("glDelete") {
        LOST_CALL.get_or_init(|| LostCall { name, site: Site::here() });
    }
}

/// The first that there was.
pub(in crate::diagnosis) fn lost_call() -> Option<&'static LostCall> {
    LOST_CALL.get()
}
