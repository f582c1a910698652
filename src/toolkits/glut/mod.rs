//! GLUT: its options, queries, fonts and shapes. Its windows, menus and loop are the session's.

pub(crate) mod constants;
pub(crate) mod fonts;
mod options;
mod queries;
pub(crate) mod shapes;
mod windows;

use std::collections::HashMap;
use std::ffi::CStr;

use constants::*;
use options::Options;

use crate::platform::WindowId;
use crate::session::Session;

/// What GLUT remembers beside the session.
#[derive(Default)]
pub(crate) struct State {
    pub options: Options,
    /// Whether `glutInit` has been called.
    initialised: bool,
    windows: HashMap<WindowId, windows::WindowState>,
}

/// GLUT at work on a session.
pub(crate) struct Glut<'a> {
    pub session: &'a mut Session,
    pub state: &'a mut State,
}

impl Glut<'_> {
    /// `glutInit`. Returns the places of the arguments that are left to the program.
    pub fn init(&mut self, arguments: &[&CStr]) -> Vec<usize> {
        let options = &mut self.state.options;
        let (mut left, mut next, mut geometry) = (Vec::new(), 0, String::new());
        while next < arguments.len() {
            let taken = options.take_argument(&arguments[next..], &mut geometry);
            if taken == 0 {
                left.push(next);
            }
            next += taken.max(1);
        }
        self.session.display = options.display.take();
        options.set_geometry(&geometry, self.session.extent().pixels);
        self.state.initialised = true;
        left
    }

    /// Whether the process should exit when the main loop ends, and not the loop return.
    pub fn exits_on_leaving(&self) -> bool {
        self.state.options.value(GLUT_ACTION_ON_WINDOW_CLOSE) == GLUT_ACTION_EXIT
    }

    /// Forgets all that the program has made and set.
    pub fn reset(&mut self) {
        self.session.reset();
        *self.state = State::default();
    }
}
