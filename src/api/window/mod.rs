//! A loop that draws frames and hears input, in a window or without one.

mod events;
mod host;

use std::path::PathBuf;
use std::time::Duration;

pub use events::{Button, Event, Key};
use host::Host;

use super::{Context, Modifiers, Result, setters};
use crate::environment::{self, settings};
use crate::platform::{Action, Input};

/// Shows a context's framebuffer, sixty times a second.
///
/// ```no_run
/// use ferrogl::{Color, Context, Event, Key, Shape, Window};
///
/// Window::new("Teapot").run(&mut Context::new(640, 480)?, |gl, frame| {
///     if frame.events().iter().any(|event| matches!(event, Event::KeyDown(Key::Escape, _))) {
///         frame.close();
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
/// `FERROGL_OUT`, `FERROGL_SCRIPT`, `FERROGL_SHOTS`, `FERROGL_SIZE` and `FERROGL_TIMEOUT`, as a GLUT
/// program does.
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
    title: Option<String>,
    closing: bool,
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
    pub fn set_title(&mut self, title: impl Into<String>) {
        self.title = Some(title.into());
    }

    /// Makes this frame the last.
    pub fn close(&mut self) {
        self.closing = true;
    }

    fn take(&mut self, input: Input) {
        (self.pointer, self.modifiers) = (input.pointer.unwrap_or(self.pointer), input.modifiers);
        self.closing |= input.action == Action::Close;
        let Some(event) = Event::new(input, self.pointer) else { return };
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
        mut draw: impl FnMut(&mut Context, &mut Frame) -> Result,
    ) -> Result {
        if let Some([width, height]) = settings().size {
            gl.resize(width as u32, height as u32)?;
        }
        let (mut host, mut frame) = (Host::open(&self, gl.surface.size())?, Frame::default());
        while !frame.closing && self.frames != Some(frame.number) {
            frame.events.clear();
            frame.time = host.time(frame.number);
            host.take_input()?.into_iter().for_each(|input| frame.take(input));
            for event in &frame.events {
                if let Event::Resize([width, height]) = *event {
                    gl.resize(width, height)?;
                }
            }
            draw(gl, &mut frame)?;
            gl.finish();
            frame.number += 1;
            frame.closing |= !host.show(gl, &mut frame)?;
        }
        Ok(())
    }
}
