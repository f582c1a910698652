//! The one event loop behind every toolkit: windows, input, menus, timers, scripts, virtual time,
//! and the end of a run. A toolkit only translates its own calls and events.
//!
//! Nothing here calls the program or ends the process. A [`Session`] hands out [`Event`]s, which the
//! caller acts on with nothing borrowed, and leaves an [`Ending`] for the caller to carry out. There
//! are two ways to drive it. GLUT owns the loop, and takes each event of a [`Turn`] as it comes. With
//! GLFW, Win32 and the Rust `Window` the program owns it, and polls once a frame (`polling`).
//!
//! A run is *live* if it follows a screen in real time. Otherwise time moves in *ticks* of a
//! sixtieth of a second, one for each turn, and the run can be repeated exactly.

mod clock;
mod destination;
mod events;
mod frames;
mod input;
mod management;
mod menus;
mod pacer;
mod player;
mod polling;
pub(crate) mod script;
mod settings;
mod timers;
mod turn;
mod windows;

use std::collections::VecDeque;
use std::ffi::CString;
use std::sync::Arc;
use std::time::Duration;

pub(crate) use clock::VirtualClock;
pub use destination::{OutputKind, check_output};
pub(crate) use events::{Event, EventKind};
pub(crate) use menus::{Item, MenuId, Menus, Target, Typeface};
pub(crate) use pacer::{Pacer, set_swap_interval, swap_interval};
use script::Recorder;
pub(crate) use settings::{OnClose, Policy, Settings};
pub(crate) use timers::TimerId;
pub(crate) use turn::{Pause, Turn};
pub(crate) use windows::{Geometry, SharedContext, Window, window_size};

use crate::os::Instant;
use crate::output::run;
use crate::platform::{Extent, Modifiers, Request, Screen, WindowId};

/// Why the run must end now, without waiting for the loop.
pub(crate) enum Ending {
    Exit {
        status: i32,
        /// What the user has yet to be told.
        why: Option<String>,
    },
    /// The user closed a window of a program that draws on and on.
    Closed,
}

/// The clocks' readings when a session started.
#[derive(Clone, Copy)]
struct Start {
    real: Instant,
    /// Of the virtual clock, in whole milliseconds.
    virtual_time: Duration,
}

pub(crate) struct Session {
    pub settings: Settings,
    pub policy: Policy,
    /// The display to open in place of the default one.
    pub display: Option<CString>,
    pub menus: Menus,
    pub windows: windows::Windows,
    /// In a toolkit of callbacks, the window that calls are about. Otherwise 0.
    current: WindowId,
    /// The window whose picture is the run's, in place of the first, or 0.
    pub featured: WindowId,
    /// The window that a script's `window` has named, or 0.
    addressed: WindowId,
    clock: Arc<VirtualClock>,
    started: Option<Start>,
    /// `None` in a headless run.
    screen: Option<Screen>,
    /// What the user should know of why there is no screen.
    screen_fault: Option<&'static str>,
    recorder: Option<Recorder>,
    player: Option<player::Player>,
    timers: timers::Timers,
    events: VecDeque<Event>,
    input: input::InputState,
    frames: frames::Frames,
    run: turn::LoopState,
    /// The modifiers that were held at the latest input.
    pub modifiers: Modifiers,
    pub ending: Option<Ending>,
    /// For the caller to pass on to the program or its user.
    pub warnings: Vec<String>,
}

impl Session {
    pub fn new(settings: Settings, clock: Arc<VirtualClock>) -> Self {
        Self {
            settings,
            policy: Policy::default(),
            display: None,
            menus: Menus::default(),
            windows: Default::default(),
            current: 0,
            featured: 0,
            addressed: 0,
            clock,
            started: None,
            screen: None,
            screen_fault: None,
            recorder: None,
            player: None,
            timers: Default::default(),
            events: VecDeque::new(),
            input: Default::default(),
            frames: Default::default(),
            run: Default::default(),
            modifiers: Modifiers::empty(),
            ending: None,
            warnings: Vec::new(),
        }
    }

    /// Finds the screen and starts the clock, unless that has been done.
    pub fn start(&mut self) {
        if self.started.is_some() {
            return;
        }
        if !self.settings.headless {
            let opened = Screen::open(self.display.take(), |why| run::abandon(why, 1));
            self.screen = opened.map_err(|fault| self.screen_fault = fault).ok();
        }
        let virtual_time = whole_milliseconds(self.clock.now());
        self.started = Some(Start { real: Instant::now(), virtual_time });
        run::begin(&self.settings.output());
        self.open_scripts();
    }

    /// Forgets all that the program has made, as when its main loop returns.
    pub fn reset(&mut self) {
        for id in std::mem::take(&mut self.windows).all.into_keys() {
            self.send(id, Request::Close);
        }
        (self.policy, self.menus, self.current, self.featured) = Default::default();
        (self.events, self.input) = Default::default();
        self.timers.clear();
    }

    /// Whether time moves in ticks, or `None` before the start. A recording is made in ticks too,
    /// for only so can it be replayed exactly.
    pub fn has_virtual_time(&self) -> Option<bool> {
        self.started.map(|_| !self.is_live())
    }

    fn is_live(&self) -> bool {
        self.live_screen().is_some()
    }

    /// The screen, if the run follows it in real time.
    fn live_screen(&self) -> Option<&Screen> {
        self.screen.as_ref().filter(|_| self.recorder.is_none())
    }

    /// The size of the screen. Headless it is always the same, so that a program which sizes itself
    /// by it draws the same.
    pub fn extent(&mut self) -> Extent {
        self.start();
        let fixed = Extent { pixels: [1280, 1024], millimetres: [339, 271] };
        self.live_screen().map_or(fixed, Screen::extent)
    }

    /// The time since the start.
    fn elapsed(&self) -> Duration {
        match self.started {
            None => Duration::ZERO,
            Some(start) if self.is_live() => start.real.elapsed(),
            Some(start) => self.clock.now() - start.virtual_time,
        }
    }

    /// The time since the start, for the program: in ticks, asking takes a little.
    pub fn read_time(&mut self) -> Duration {
        self.start();
        if !self.is_live() {
            self.clock.read();
        }
        self.elapsed()
    }

    pub fn current_window(&self) -> WindowId {
        self.current
    }

    pub fn window(&mut self, id: WindowId) -> Option<&mut Window> {
        self.windows.all.get_mut(&id)
    }

    pub fn has_windows(&self) -> bool {
        self.windows.children(None).next().is_some()
    }

    /// Ends any sleep of the loop, for another thread may be giving it something to do.
    pub fn wake(&mut self) {
        if let Some(screen) = self.screen.as_ref().filter(|_| std::mem::take(&mut self.run.asleep))
        {
            screen.wake();
        }
    }

    fn send(&self, window: WindowId, request: Request) {
        if let Some(screen) = &self.screen {
            screen.send(window, request);
        }
    }

    fn end_with(&mut self, status: i32) {
        self.ending.get_or_insert(Ending::Exit { status, why: None });
    }

    fn fail(&mut self, why: String, status: i32) {
        self.ending.get_or_insert(Ending::Exit { status, why: Some(why) });
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.reset();
        self.screen.as_ref().inspect(|screen| screen.finish());
    }
}

fn whole_milliseconds(time: Duration) -> Duration {
    Duration::from_millis(time.as_millis() as u64)
}
