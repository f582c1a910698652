//! The virtual clock, which makes a run repeatable: time passes only when the program lets it.

use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::Duration;

use parking_lot::Mutex;

use super::Pacer;

const SECOND: u64 = 1_000_000_000;
/// Some 146 years, which leaves room to count on.
const END_OF_TIME: u64 = 1 << 62;

#[derive(Default)]
pub(crate) struct VirtualClock {
    /// In nanoseconds.
    now: AtomicU64,
    /// How often the program has asked for the time since the last tick.
    readings: AtomicU64,
    paced: AtomicBool,
    pace: Mutex<Pace>,
}

#[derive(Default)]
struct Pace {
    /// The virtual time that real time has caught up with.
    reached: u64,
    pacer: Pacer,
}

impl VirtualClock {
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.now.load(Relaxed))
    }

    /// Notes that the program has asked for the time. That takes a little, so that a loop which waits on the clock
    /// ends, and more once it is plain that this is such a loop.
    pub fn read(&self) {
        let polling = self.readings.fetch_add(1, Relaxed) > 100_000;
        self.move_to(self.now() + Duration::from_micros(if polling { 100 } else { 1 }));
    }

    /// The next whole sixtieth of a second. Ticks fall on these, so readings add up to no drift.
    pub fn next_tick(&self) -> Duration {
        let next = self.now().as_nanos() * 60 / u128::from(SECOND) + 1;
        self.readings.store(0, Relaxed);
        Duration::from_nanos((next * u128::from(SECOND)).div_ceil(60) as u64)
    }

    /// From now on the clock runs no faster than real time, for someone is watching.
    pub fn keep_pace(&self) {
        self.pace.lock().reached = self.now.load(Relaxed);
        self.paced.store(true, Relaxed);
    }

    /// The clock never goes back.
    pub fn move_to(&self, time: Duration) {
        let time = time.as_nanos().min(END_OF_TIME.into()) as u64;
        self.now.fetch_max(time, Relaxed);
        if self.paced.load(Relaxed) {
            let Pace { reached, pacer } = &mut *self.pace.lock();
            if time >= *reached + SECOND / 1000 {
                pacer.step(Duration::from_nanos(time - std::mem::replace(reached, time)));
            }
        }
    }
}
