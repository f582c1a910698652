//! A GLUT program's windows, menus, timers and loop, as a source of events.
//!
//! Nothing here calls the program or ends the process. The caller takes each [`Event`] of a
//! [`Turn`], acts on it with nothing borrowed, and so is free to call back in.

mod events;
mod frames;
mod input;
mod management;
mod menu_input;
mod player;
mod queries;
mod turn;

use std::collections::{BTreeMap, VecDeque};
use std::ffi::CStr;
use std::time::{Duration, Instant};

pub(crate) use events::{Event, Happening};
pub(crate) use turn::{Pause, Turn};

use super::menus::Menus;
use super::options::Options;
use super::windows::{Window, Windows};
use crate::environment::{self, settings};
use crate::output::run;
use crate::platform::{Extent, Modifiers, Request, Screen, WindowId};
use crate::session::CLOCK;
use crate::session::script::Recorder;

/// The caller's own number for a timer.
pub(crate) type TimerId = u64;

/// Why the process must end now, without waiting for the loop.
#[derive(Clone, Copy)]
pub(crate) enum Ending {
    Status(i32),
    /// The user closed a window of a program that draws on and on.
    Closed,
}

#[derive(Default)]
pub(crate) struct Session {
    pub options: Options,
    pub menus: Menus,
    windows: Windows,
    /// The current window, or 0.
    current: WindowId,
    /// The window of game mode, or 0.
    game: WindowId,
    /// The window that a script's `window` has named, or 0.
    addressed: WindowId,
    /// Whether `glutInit` has been called.
    initialised: bool,
    /// The clocks' readings at the start, once there has been one.
    started: Option<(Instant, Duration)>,
    /// `None` in a headless run.
    screen: Option<&'static Screen>,
    recorder: Option<Recorder>,
    player: Option<player::Player>,
    /// By when each is due, in milliseconds.
    timers: BTreeMap<(u64, TimerId), i32>,
    events: VecDeque<Event>,
    input: input::InputState,
    frames: frames::Frames,
    run: turn::Run,
    /// Those of the latest input.
    pub modifiers: Modifiers,
    pub ending: Option<Ending>,
    /// For the caller to pass on to the program or its user.
    pub warnings: Vec<String>,
}

/// Whether a session would have the virtual clock, as far as can be told before it starts.
pub(crate) fn expects_virtual_time() -> bool {
    environment::headless() || environment::record().is_some() || !Screen::seems_present()
}

impl Session {
    /// `glutInit`. Returns the places of the arguments that are left to the program.
    pub fn init(&mut self, arguments: &[&CStr]) -> Vec<usize> {
        let (mut left, mut next, mut geometry) = (Vec::new(), 0, String::new());
        while next < arguments.len() {
            let taken = self.options.take_argument(&arguments[next..], &mut geometry);
            if taken == 0 {
                left.push(next);
            }
            next += taken.max(1);
        }
        self.start();
        self.initialised = true;
        self.options.set_geometry(&geometry, self.extent().pixels);
        left
    }

    /// Finds the screen and starts the clock, unless that has been done.
    fn start(&mut self) {
        if self.started.is_some() {
            return;
        }
        if !environment::headless() {
            self.screen = Screen::open(self.options.display.take());
        }
        self.started = Some((Instant::now(), CLOCK.now()));
        run::start();
        if let Some(path) = &settings().script {
            self.player =
                player::Player::load(path).map_err(|why| self.fail(&why, player::STATUS)).ok();
        }
        if let Some(path) = environment::record() {
            self.recorder = Recorder::create(&path).map_err(|why| self.fail(&why, 1)).ok();
            if self.screen.is_some() {
                CLOCK.keep_pace();
            }
        }
    }

    /// Forgets all that the program has made and set, as when its main loop returns.
    pub fn reset(&mut self) {
        for id in std::mem::take(&mut self.windows).all.into_keys() {
            self.send(id, Request::Close);
        }
        (self.options, self.menus, self.current, self.game) = Default::default();
        (self.timers, self.events, self.input, self.initialised) = Default::default();
    }

    /// Whether time moves in ticks, or `None` before the start. A recording is made in ticks too,
    /// for only so can it be replayed exactly.
    pub fn has_virtual_time(&self) -> Option<bool> {
        self.started.map(|_| self.live_screen().is_none())
    }

    /// The screen, if the run follows it in real time.
    fn live_screen(&self) -> Option<&'static Screen> {
        self.screen.filter(|_| self.recorder.is_none())
    }

    /// Headless it is always the same, so that a program which sizes itself by it draws the same.
    fn extent(&self) -> Extent {
        let fixed = Extent { pixels: [1280, 1024], millimetres: [339, 271] };
        self.live_screen().map_or(fixed, |screen| screen.extent)
    }

    /// The time since the start, of which virtual time counts only whole milliseconds.
    fn elapsed(&self) -> Duration {
        let Some((real, start)) = self.started else { return Duration::ZERO };
        match self.live_screen() {
            Some(_) => real.elapsed(),
            None => Duration::from_millis((CLOCK.now().as_millis() - start.as_millis()) as u64),
        }
    }

    /// Timers that fall due together fire in the order of their numbers.
    pub fn add_timer(&mut self, milliseconds: u32, id: TimerId, value: i32) {
        self.start();
        let due = self.elapsed().as_millis() as u64 + u64::from(milliseconds);
        self.timers.insert((due, id), value);
    }

    pub fn current_window(&self) -> WindowId {
        self.current
    }

    pub fn window(&mut self) -> Option<&mut Window> {
        self.windows.all.get_mut(&self.current)
    }

    pub fn set_joystick_interval(&mut self, milliseconds: i32) -> Option<()> {
        self.window().map(|window| window.joystick_interval = milliseconds)
    }

    pub fn has_windows(&self) -> bool {
        self.windows.children(None).next().is_some()
    }

    /// Ends any sleep of the loop, for another thread may be giving it something to do.
    pub fn wake(&mut self) {
        if let Some(screen) = self.screen.filter(|_| std::mem::take(&mut self.run.asleep)) {
            screen.wake();
        }
    }

    fn send(&self, window: WindowId, request: Request) {
        if let Some(screen) = self.screen {
            screen.send(window, request);
        }
    }

    fn fail(&mut self, why: &str, status: i32) {
        eprintln!("ferrogl: {why}");
        self.end_with(status);
    }
}
