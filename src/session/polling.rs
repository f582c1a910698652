//! The loop of a program that draws when it likes, and asks for its events in between.
//!
//! A turn is input, the program's frame, and then any shots of the script. So a poll that follows a
//! frame ends one turn and begins the next, and further polls before the next frame take no time.

use std::time::Duration;

use super::script::Step;
use super::{Event, OnClose, Pause, Session};
use crate::platform::WindowId;

/// A program that polls more often than this with no frame is waiting, so its turn ends.
const FREE_POLLS: u32 = 8;

impl Session {
    pub(super) fn polls(&self) -> bool {
        self.policy.on_close == OnClose::Ask
    }

    /// What has happened since the last poll. `busy` is false if the program will do nothing until
    /// it has an event. Such a loop can be left only by exiting, so the end of the run is an ending.
    pub fn poll(&mut self, busy: bool) -> Vec<Event> {
        self.start();
        self.collect_drawing(true);
        self.end_frame();
        self.run.polls += 1;
        let is_over = self.run.has_frame || self.run.polls > FREE_POLLS;
        if is_over && !self.end_polled_turn(busy) {
            self.end_with(0);
        }
        if is_over || self.run.turns == 0 {
            self.begin_polled_turn();
        } else if self.is_live() {
            self.read_input();
        }
        self.take_events()
    }

    /// Takes the script's shots of the frame just drawn, and moves time on. Returns whether the run
    /// goes on.
    pub fn end_polled_turn(&mut self, busy: bool) -> bool {
        self.collect_drawing(true);
        self.settle_input();
        while matches!(self.next_step(), Some(Step::Shot(_) | Step::Wait(_) | Step::Window(_))) {
            self.play();
        }
        (self.run.has_frame, self.run.polls) = (false, 0);
        self.is_live() || self.tick(busy || self.has_work())
    }

    pub fn begin_polled_turn(&mut self) {
        self.begin_turn();
        self.read_input();
        while !matches!(self.next_step(), Some(Step::Shot(_)))
            && self.ending.is_none()
            && self.play()
        {}
    }

    fn read_input(&mut self) {
        self.gather_reports();
        self.fire_timers();
        while self.approach_tick() {
            self.fire_timers();
        }
        while self.feed_input() {}
    }

    /// Brings the windows up to date, and hands over all events so far.
    pub fn take_events(&mut self) -> Vec<Event> {
        for id in Vec::from_iter(self.windows.all.keys().copied()) {
            self.update_window(id);
            self.ask_for_display(id);
        }
        let events = Vec::from_iter(self.events.drain(..));
        events.into_iter().filter(|it| it.window == 0 || self.windows.is_open(it.window)).collect()
    }

    /// Destroys a window at once, with no last event.
    pub fn close_window(&mut self, id: WindowId) {
        self.destroy_window(id);
        self.events.retain(|event| event.window != id);
        self.remove_window(id);
    }

    /// Destroys every window at once. The run keeps the picture that it has.
    pub fn close_windows(&mut self) {
        self.end_frame();
        self.frames.freeze();
        Vec::from_iter(self.windows.all.keys().copied())
            .into_iter()
            .for_each(|id| self.close_window(id));
    }

    /// The pause before a poll that is to wait for an event, for `limit` at most.
    pub fn await_events(&mut self, limit: Duration) -> Pause {
        self.collect_drawing(true);
        self.end_frame();
        self.run.polls = FREE_POLLS;
        if self.is_live() && !self.has_work() { self.sleep(limit) } else { Pause::None }
    }
}
