//! A loop that draws frames and hears input, in a window or without one.

mod events;
mod open;

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

pub use events::{Button, Event, Key};
use open::OpenWindow;

use super::{Context, Error, Modifiers, Result, setters};
use crate::environment::{self, settings};
use crate::session::{self, EventKind};

/// Shows a context's framebuffer, sixty times a second.
///
/// ```no_run
/// use ferrogl::{Color, Context, Event, Key, Shape, Window};
///
/// Window::new("Teapot").run(&mut Context::new(640, 480)?, |gl, frame| {
///     for event in frame.events() {
///         if let Event::KeyDown(Key::Escape, _) = event {
///             frame.close();
///         }
///     }
///     gl.clear(Color::BLACK);
///     gl.rotate(1.0, [0.0, 1.0, 0.0]);
///     gl.draw_wire(Shape::Teapot(0.5))
/// })?;
/// # Ok::<(), ferrogl::Error>(())
/// ```
///
/// With no display, or without the `window` feature, it runs headless and writes its last frame to
/// `ferrogl.png`. Headless, each frame takes a sixtieth of a second of virtual time, and the loop
/// ends with its script or else after 60 frames. It obeys `FERROGL_HEADLESS`, `FERROGL_FRAMES`,
/// `FERROGL_OUT`, `FERROGL_SCRIPT`, `FERROGL_RECORD`, `FERROGL_SHOTS`, `FERROGL_SIZE` and
/// `FERROGL_TIMEOUT`.
#[derive(Clone, Debug)]
pub struct Window {
    title: String,
    headless: bool,
    frames: Option<u64>,
    script: Option<PathBuf>,
}

/// The time and the input of the frame that is to be drawn.
#[derive(Debug, Default)]
pub struct Frame {
    number: u64,
    time: Duration,
    events: Vec<Event>,
    keys: Vec<Key>,
    buttons: Vec<Button>,
    modifiers: Modifiers,
    pointer: [i32; 2],
    /// These two can be set while the events are borrowed.
    title: Mutex<Option<String>>,
    closing: AtomicBool,
}

impl Frame {
    /// How many frames have come before it.
    pub fn number(&self) -> u64 {
        self.number
    }

    /// The time since the first frame.
    pub fn time(&self) -> Duration {
        self.time
    }

    /// What has happened since the last frame, in order.
    pub fn events(&self) -> &[Event] {
        &self.events
    }

    /// Whether a key is held. A letter is the same key in either case.
    pub fn is_key_down(&self, key: Key) -> bool {
        self.keys.contains(&unshifted(key))
    }

    /// Whether a button is held.
    pub fn is_button_down(&self, button: Button) -> bool {
        self.buttons.contains(&button)
    }

    /// The modifiers that were held at the last event.
    pub fn modifiers(&self) -> Modifiers {
        self.modifiers
    }

    /// Where the pointer last was, in pixels from the top left.
    pub fn pointer(&self) -> [i32; 2] {
        self.pointer
    }

    /// Changes the window's title.
    pub fn set_title(&self, title: impl Into<String>) {
        *self.title.lock().unwrap_or_else(PoisonError::into_inner) = Some(title.into());
    }

    /// Makes this frame the last.
    pub fn close(&self) {
        self.closing.store(true, Relaxed);
    }

    fn take(&mut self, event: session::Event) {
        if let EventKind::CloseRequested = event.kind {
            self.close();
        }
        let Some(event) = Event::new(event) else { return };
        match event {
            Event::KeyDown(key, _) if !self.is_key_down(key) => self.keys.push(unshifted(key)),
            Event::KeyUp(key, _) => self.keys.retain(|&held| held != unshifted(key)),
            Event::ButtonDown(button, _) => self.buttons.push(button),
            Event::ButtonUp(button, _) => self.buttons.retain(|&held| held != button),
            _ => {}
        }
        self.events.push(event);
    }
}

fn unshifted(key: Key) -> Key {
    if let Key::Char(character) = key { Key::Char(character.to_ascii_lowercase()) } else { key }
}

impl Window {
    /// A window with this title. It opens when it is run.
    pub fn new(title: impl Into<String>) -> Self {
        let script = settings().script.clone();
        Self { title: title.into(), headless: environment::headless(), frames: None, script }
    }

    setters! {
        /// Opens no window, even where there is a display.
        headless: bool;
        /// Ends after this many frames.
        frames: u64;
    }

    /// Runs headless, with input from a script: a file in the format of `ferrogl run --script`.
    #[must_use]
    pub fn script(self, path: impl Into<PathBuf>) -> Self {
        Self { script: Some(path.into()), headless: true, ..self }
    }

    /// Has `draw` draw each frame, until the window is closed or `draw` fails. The window has the
    /// size of the context, which keeps the last frame.
    pub fn run(
        self,
        gl: &mut Context,
        draw: impl FnMut(&mut Context, &mut Frame) -> Result,
    ) -> Result {
        self.try_run(gl, draw)
    }

    /// As [`run`](Self::run), for a `draw` that fails with an error type of its own.
    ///
    /// ```no_run
    /// # use ferrogl::{Context, Window};
    /// # fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// Window::new("Level").try_run(&mut Context::new(640, 480)?, |gl, _| {
    ///     gl.clear([std::fs::read_to_string("red.txt")?.trim().parse()?, 0.0, 0.0]);
    ///     Ok(())
    /// })
    /// # }
    /// ```
    pub fn try_run<E: From<Error>>(
        self,
        gl: &mut Context,
        mut draw: impl FnMut(&mut Context, &mut Frame) -> Result<(), E>,
    ) -> Result<(), E> {
        if let Some([width, height]) = settings().size {
            gl.resize(width as u32, height as u32)?;
        }
        let limit = self.frames.or(settings().frames);
        let (mut open, mut frame) = (OpenWindow::new(self, gl), Frame::default());
        while !*frame.closing.get_mut() && limit != Some(frame.number) && open.goes_on()? {
            open.begin_frame(gl, &mut frame)?;
            draw(gl, &mut frame)?;
            gl.finish();
            open.show(gl, &mut frame);
        }
        Ok(open.goes_on().map(drop)?)
    }
}
