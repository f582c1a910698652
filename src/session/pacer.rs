//! Holds swaps to the rate of a display, since old animations step once a frame.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::Duration;

use crate::os::{Instant, sleep};
use crate::platform::TICK;

/// The process has one, as programs set it through GLX whichever toolkit made their window.
static SWAP_INTERVAL: AtomicU32 = AtomicU32::new(1);

/// The ticks from one swap to the next that the program has asked for.
pub(crate) fn swap_interval() -> u32 {
    SWAP_INTERVAL.load(Relaxed)
}

pub(crate) fn set_swap_interval(ticks: u32) {
    SWAP_INTERVAL.store(ticks, Relaxed);
}

#[derive(Default)]
pub(crate) struct Pacer {
    last: Option<Instant>,
}

impl Pacer {
    /// Sleeps until `length` after the last step. One that comes late is not made up for.
    pub fn step(&mut self, length: Duration) {
        let now = Instant::now();
        let due = self.last.map_or(now, |last| now.max(last + length));
        sleep(due - now);
        self.last = Some(due);
    }

    /// Sleeps until this many ticks after the last step, or a second at most.
    pub fn wait_ticks(&mut self, ticks: u32) {
        self.step(TICK * ticks.min(60));
    }
}
