//! Holds swaps to the rate of a display, since old animations step once a frame.

use std::sync::atomic::{AtomicU32, Ordering::Relaxed};
use std::time::{Duration, Instant};

use crate::environment::settings;

/// A sixtieth of a second.
pub(crate) const TICK: Duration = Duration::from_nanos(16_666_667);

static SWAP_INTERVAL: AtomicU32 = AtomicU32::new(1);

/// The ticks from one swap to the next. `FERROGL_SWAP_INTERVAL` overrides it.
pub(crate) fn set_swap_interval(ticks: u32) {
    SWAP_INTERVAL.store(ticks, Relaxed);
}

#[derive(Default)]
pub(crate) struct Pacer {
    last: Option<Instant>,
}

impl Pacer {
    pub const fn new() -> Self {
        Self { last: None }
    }

    /// Sleeps until `length` after the last step. One that comes late is not made up for.
    pub fn step(&mut self, length: Duration) {
        let now = Instant::now();
        let due = self.last.map_or(now, |last| now.max(last + length));
        std::thread::sleep(due - now);
        self.last = Some(due);
    }

    /// Sleeps until this many ticks after the last step, or a second at most.
    pub fn wait_ticks(&mut self, ticks: u32) {
        self.step(TICK * ticks.min(60));
    }

    pub fn swap(&mut self) {
        self.wait_ticks(settings().swap_interval.unwrap_or(SWAP_INTERVAL.load(Relaxed)));
    }
}
