//! GLUT's main loop, as a source of events. The caller runs the program's callbacks between calls,
//! so they are free to call back in.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use super::constants::*;
use crate::context::{Context, Surface, Visual};
use crate::gl::constants::*;
use crate::pixels::MAX_PLANE_SIZE;
use crate::present::{Input, InputState, Window, output};
use crate::settings::settings;

/// The step of a headless run's clock, and the pace of a window's swaps.
const TICK: Duration = Duration::from_nanos(16_666_667);
/// The most frames, and ticks, of a headless run without `--frames`.
const DEFAULT_LENGTH: u32 = 60;
/// The ticks without a frame after which a headless run gives up on reaching `--frames`.
const LONGEST_SILENCE: u32 = 36_000;
/// How long an idle window sleeps between looks at its input.
const POLL: Duration = Duration::from_millis(4);

pub(crate) type TimerCallback = unsafe extern "C" fn(i32);

pub(crate) enum Event {
    Input(Input, InputState),
    Timer(TimerCallback, i32),
    Visible,
    Display,
    Idle,
}

/// The parts of one turn of the loop, in order.
#[derive(Clone, Copy)]
enum Phase {
    Gather,
    Display,
    Idle,
    Wait,
}

pub(crate) struct Session {
    pub initial_size: [i32; 2],
    pub initial_position: [i32; 2],
    pub mode: u32,
    pub redisplay: bool,
    /// Those of the latest input.
    pub modifiers: i32,
    pub window: Option<Window>,
    /// The size of the framebuffer, once there is one.
    pub size: Option<[usize; 2]>,
    surface: Option<Surface>,
    double: bool,
    events: VecDeque<Event>,
    timers: Vec<(Duration, TimerCallback, i32)>,
    phase: Phase,
    start: Instant,
    /// The clock of a headless run.
    virtual_time: Duration,
    /// When the picture was last shown.
    shown: Duration,
    /// Whether a single-buffered callback has drawn, and its frame has yet to be counted.
    frame_open: bool,
}

impl Default for Session {
    fn default() -> Self {
        Self {
            initial_size: [300; 2],
            initial_position: [-1; 2],
            mode: GLUT_DEPTH,
            redisplay: true,
            modifiers: 0,
            window: None,
            size: None,
            surface: None,
            double: false,
            events: VecDeque::new(),
            timers: Vec::new(),
            phase: Phase::Gather,
            start: Instant::now(),
            virtual_time: Duration::ZERO,
            shown: Duration::ZERO,
            frame_open: false,
        }
    }
}

impl Session {
    /// Opens the window, or goes without, and returns its context.
    pub fn create_window(&mut self, title: &str) -> Context {
        let asked = self
            .initial_size
            .map(|side| if side > 0 { (side as usize).min(MAX_PLANE_SIZE) } else { 300 });
        let size = settings().size.unwrap_or(asked);
        if !settings().headless {
            self.window = Window::open(title, size);
            if self.window.is_none() {
                eprintln!(
                    "ferrogl: no display found, so the picture goes to {}",
                    output::keep_picture().display()
                );
            }
        }
        let has = |bit| self.mode & bit != 0;
        let visual = Visual {
            alpha: has(GLUT_ALPHA),
            depth: has(GLUT_DEPTH),
            double: has(GLUT_DOUBLE),
            ..Visual::default()
        };
        let (mut gl, surface) = (Context::new(visual, None), Surface::new(visual, size));
        gl.attach(&surface, &surface);
        self.surface = Some(surface);
        output::start();
        (self.size, self.double) = (Some(size), has(GLUT_DOUBLE));
        self.events.push_back(Event::Input(Input::Resize(size), InputState::default()));
        self.events.push_back(Event::Visible);
        gl
    }

    pub fn close(&mut self) {
        self.events.push_front(Event::Input(Input::Close, InputState::default()));
    }

    fn now(&self) -> Duration {
        if self.window.is_some() { self.start.elapsed() } else { self.virtual_time }
    }

    pub fn add_timer(&mut self, milliseconds: u32, callback: TimerCallback, value: i32) {
        let due = self.now() + Duration::from_millis(milliseconds.into());
        self.timers
            .insert(self.timers.partition_point(|timer| timer.0 <= due), (due, callback, value));
    }

    /// The next thing to tell the program, or `None` when the run is over.
    pub fn next_event(&mut self, gl: &mut Context, has_idle: bool) -> Option<Event> {
        if !self.double && (self.take_drawn(gl) | std::mem::take(&mut self.frame_open)) {
            self.show(true);
        }
        loop {
            match self.events.pop_front() {
                Some(Event::Input(Input::Close, _)) => return None,
                Some(Event::Input(Input::Resize(size), state)) => {
                    let size = size.map(|side| side.clamp(1, MAX_PLANE_SIZE));
                    let surface = self.surface.as_ref()?;
                    surface.resize(size);
                    gl.attach(surface, surface);
                    (self.size, self.redisplay) = (Some(size), true);
                    return Some(Event::Input(Input::Resize(size), state));
                }
                Some(event) => {
                    if let Event::Input(_, state) = event {
                        self.modifiers = state.modifiers;
                    }
                    return Some(event);
                }
                None => {}
            }
            self.phase = match self.phase {
                Phase::Gather => {
                    if let Some(window) = &mut self.window {
                        self.events.extend(
                            window
                                .poll()
                                .into_iter()
                                .map(|(input, state)| Event::Input(input, state)),
                        );
                    }
                    let due = self.timers.partition_point(|timer| timer.0 <= self.now());
                    self.events.extend(
                        self.timers
                            .drain(..due)
                            .map(|(_, callback, value)| Event::Timer(callback, value)),
                    );
                    Phase::Display
                }
                Phase::Display => {
                    self.events
                        .extend(std::mem::take(&mut self.redisplay).then_some(Event::Display));
                    Phase::Idle
                }
                Phase::Idle => {
                    self.events.extend(has_idle.then_some(Event::Idle));
                    Phase::Wait
                }
                Phase::Wait => self.wait(has_idle || self.redisplay).then_some(Phase::Gather)?,
            };
        }
    }

    /// Lets time pass between turns. Returns whether the run goes on.
    fn wait(&mut self, busy: bool) -> bool {
        let now = self.now();
        if self.window.is_some() {
            if !busy {
                std::thread::sleep(
                    self.timers.first().map_or(POLL, |timer| timer.0.saturating_sub(now).min(POLL)),
                );
            }
            return true;
        }
        self.virtual_time += TICK;
        let in_time = match settings().frames {
            Some(_) => self.virtual_time < self.shown + LONGEST_SILENCE * TICK,
            None => self.virtual_time < DEFAULT_LENGTH * TICK,
        };
        in_time && (busy || !self.timers.is_empty())
    }

    /// `glutSwapBuffers`. Old animations step once a frame, so a window's swaps are paced.
    pub fn swap(&mut self, gl: &mut Context) {
        if !self.double {
            return self.flush(gl);
        }
        let due = self.shown + TICK;
        if self.surface.as_ref().is_none_or(|surface| gl.swap_buffers(surface).is_err()) {
            return;
        }
        self.show(true);
        if self.window.is_some() && self.shown < due {
            std::thread::sleep(due - self.shown);
            self.shown = due;
        }
    }

    /// `glFlush`. A single-buffered picture shows, but at most at the display's rate.
    pub fn flush(&mut self, gl: &mut Context) {
        if !self.double && self.take_drawn(gl) {
            self.frame_open = true;
            if self.window.is_some() && self.now() >= self.shown + TICK {
                self.show(false);
            }
        }
    }

    /// Keeps what a single-buffered program drew just before it exited.
    pub fn finish(&mut self, gl: &mut Context) {
        if !self.double && (self.take_drawn(gl) || self.frame_open) {
            self.show(false);
        }
    }

    fn take_drawn(&self, gl: &mut Context) -> bool {
        gl.finish().is_ok() && self.surface.as_ref().is_some_and(Surface::take_drawn)
    }

    fn show(&mut self, ends_frame: bool) {
        let Some(surface) = &self.surface else { return };
        surface.with_front(|plane| {
            if let Some(window) = &mut self.window {
                window.show(plane);
            }
            output::show(plane, ends_frame);
        });
        self.shown = self.now();
        if self.window.is_none()
            && settings().frames.is_none()
            && output::frames() >= DEFAULT_LENGTH.into()
        {
            std::process::exit(0);
        }
    }

    /// `glutGet`. It gives -1 for a name that it does not know.
    pub fn get(&mut self, name: u32, gl: Option<&Context>) -> i32 {
        let from_gl =
            |name| gl.and_then(|gl| gl.get(name).ok()).map_or(0, |value| value.numbers[0] as i32);
        let size = self.size.unwrap_or_default();
        match name {
            GLUT_ELAPSED_TIME => {
                // Reading moves the virtual clock a little, so that a loop that waits on it ends.
                self.virtual_time += Duration::from_micros(1);
                self.now().as_millis() as i32
            }
            GLUT_WINDOW_X | GLUT_WINDOW_Y => {
                self.initial_position[(name - GLUT_WINDOW_X) as usize].max(0)
            }
            GLUT_WINDOW_WIDTH => size[0] as i32,
            GLUT_WINDOW_HEIGHT => size[1] as i32,
            GLUT_WINDOW_BUFFER_SIZE => 3 * from_gl(GL_RED_BITS) + from_gl(GL_ALPHA_BITS),
            GLUT_WINDOW_RED_SIZE..=GLUT_WINDOW_ALPHA_SIZE => {
                from_gl(name - GLUT_WINDOW_RED_SIZE + GL_RED_BITS)
            }
            GLUT_WINDOW_DEPTH_SIZE => from_gl(GL_DEPTH_BITS),
            GLUT_WINDOW_STENCIL_SIZE => from_gl(GL_STENCIL_BITS),
            GLUT_WINDOW_DOUBLEBUFFER => from_gl(GL_DOUBLEBUFFER),
            GLUT_WINDOW_RGBA => from_gl(GL_RGBA_MODE),
            // A fixed screen, so that a program that sizes itself by it draws the same everywhere.
            GLUT_SCREEN_WIDTH => 1280,
            GLUT_SCREEN_HEIGHT => 1024,
            GLUT_INIT_WINDOW_X | GLUT_INIT_WINDOW_Y => {
                self.initial_position[(name - GLUT_INIT_WINDOW_X) as usize]
            }
            GLUT_INIT_WINDOW_WIDTH => self.initial_size[0],
            GLUT_INIT_WINDOW_HEIGHT => self.initial_size[1],
            GLUT_INIT_DISPLAY_MODE => self.mode as i32,
            GLUT_DISPLAY_MODE_POSSIBLE => {
                (self.mode & !(GLUT_DOUBLE | GLUT_ALPHA | GLUT_DEPTH) == 0).into()
            }
            _ => -1,
        }
    }
}
