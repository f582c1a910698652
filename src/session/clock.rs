//! The virtual clock, which makes a run repeatable: time passes only when the program lets it.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Duration;

use parking_lot::Mutex;

use super::Pacer;

const SECOND: u64 = 1_000_000_000;
/// Some 146 years, which leaves room to count on.
const END_OF_TIME: u64 = 1 << 62;

/// It counts nanoseconds from the start of the process.
pub(crate) struct VirtualClock {
    now: AtomicU64,
    /// The readings since the last tick.
    readings: AtomicU64,
    paced: AtomicBool,
    /// The virtual time that real time has caught up with.
    pace: Mutex<(u64, Pacer)>,
}

pub(crate) static CLOCK: VirtualClock = VirtualClock {
    now: AtomicU64::new(0),
    readings: AtomicU64::new(0),
    paced: AtomicBool::new(false),
    pace: Mutex::new((0, Pacer::new())),
};

impl VirtualClock {
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.now.load(Relaxed))
    }

    /// The time, for the program. Asking takes a little, so that a loop which waits on the clock
    /// ends, and more once it is plain that this is such a loop.
    pub fn read(&self) -> Duration {
        let polling = self.readings.fetch_add(1, Relaxed) > 100_000;
        self.pass(Duration::from_micros(if polling { 100 } else { 1 }));
        self.now()
    }

    pub fn pass(&self, time: Duration) {
        let nanoseconds = time.as_nanos().min(END_OF_TIME.into()) as u64;
        self.move_to((self.now.load(Relaxed) + nanoseconds).min(END_OF_TIME));
    }

    /// Moves on to the next sixtieth of a second, so that readings add up to no drift.
    pub fn tick(&self) {
        let next = self.now().as_nanos() * 60 / u128::from(SECOND) + 1;
        self.readings.store(0, Relaxed);
        self.move_to((next * u128::from(SECOND)).div_ceil(60) as u64);
    }

    /// From now on the clock runs no faster than real time, for someone is watching.
    pub fn keep_pace(&self) {
        self.pace.lock().0 = self.now.load(Relaxed);
        self.paced.store(true, Relaxed);
    }

    fn move_to(&self, time: u64) {
        self.now.fetch_max(time, Relaxed);
        if self.paced.load(Relaxed) {
            let (reached, pacer) = &mut *self.pace.lock();
            if time >= *reached + SECOND / 1000 {
                pacer.step(Duration::from_nanos(time - std::mem::replace(reached, time)));
            }
        }
    }
}
