//! Timers. In ticks the clock stops for each on its way to the next tick, so each fires at its own
//! time, and one of 20 ms that sets itself again runs 50 times a second.

use std::collections::BTreeMap;
use std::time::Duration;

use super::{EventKind, Session, whole_milliseconds};

/// Timers that fall due together fire in the order of their numbers, which is that of their making.
pub(crate) type TimerId = u64;

#[derive(Default)]
pub(super) struct Timers {
    /// By the whole milliseconds from the start at which each is due. Some have a period.
    waiting: BTreeMap<(Duration, TimerId), Option<Duration>>,
    last: TimerId,
    /// The reading of the virtual clock at the tick that it is on its way to.
    tick: Duration,
}

impl Timers {
    pub fn clear(&mut self) {
        self.waiting.clear();
    }

    pub fn first_due(&self) -> Option<Duration> {
        self.waiting.keys().next().map(|&(due, _)| due)
    }
}

impl Session {
    pub fn add_timer(&mut self, milliseconds: u32, repeats: bool) -> TimerId {
        self.start();
        let (now, delay) = (self.elapsed(), Duration::from_millis(milliseconds.into()));
        self.timers.last += 1;
        let key = (whole_milliseconds(now) + delay, self.timers.last);
        self.timers.waiting.insert(key, repeats.then_some(delay));
        self.timers.last
    }

    pub fn remove_timer(&mut self, id: TimerId) {
        self.timers.waiting.retain(|&(_, waiting), _| waiting != id);
    }

    /// Tells of the timers that are due. A period that has been missed is not made up for.
    pub(super) fn fire_timers(&mut self) {
        let soonest = whole_milliseconds(self.elapsed()) + Duration::from_millis(1);
        let later = self.timers.waiting.split_off(&(soonest, 0));
        for ((due, id), period) in std::mem::replace(&mut self.timers.waiting, later) {
            self.tell(0, EventKind::Timer(id));
            if let Some(time) = period {
                self.timers.waiting.insert((soonest.max(due + time), id), period);
            }
        }
    }

    /// Sets the virtual clock off towards the next tick.
    pub(super) fn start_tick(&mut self) {
        self.timers.tick = self.clock.next_tick();
        self.approach_tick();
    }

    /// Moves the virtual clock to the next timer or else to the tick. Returns whether it has moved.
    pub(super) fn approach_tick(&mut self) -> bool {
        let Some(start) = self.started.filter(|_| self.clock.now() < self.timers.tick) else {
            return false;
        };
        let coming = self.timers.waiting.range((self.elapsed(), TimerId::MAX)..).next();
        let due = coming.map_or(Duration::MAX, |(&(due, _), _)| start.virtual_time + due);
        self.clock.move_to(due.min(self.timers.tick));
        true
    }
}
