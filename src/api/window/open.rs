//! A window while it runs.

use std::sync::{Arc, PoisonError};
use std::time::Duration;

use super::{Frame, Window};
use crate::api::{Context, Error, Result};
use crate::environment::{self, settings};
use crate::os::Instant;
use crate::platform::{Appearance, WindowId};
use crate::session::{Ending, EventKind, OnClose, Session, Settings};

/// A session with one window, whose surface is a context's.
pub(super) struct OpenWindow {
    session: Session,
    id: WindowId,
    opened: Instant,
}

impl OpenWindow {
    pub fn new(Window { title, headless, frames, script }: Window, gl: &Context) -> Self {
        environment::start_run();
        let headless = headless || script.is_some();
        // Each has a clock of its own, so that several can run at once.
        let mut session =
            Session::new(Settings { headless, script, ..settings().clone() }, Arc::default());
        (session.policy.on_close, session.policy.has_own_limit) = (OnClose::Ask, frames.is_some());
        let appearance =
            Appearance { title, size: gl.surface.size(), position: None, border: true };
        let id = session.create_window(appearance, gl.surface.visual(), None);
        session.set_shown(id, true);
        session.take_events();
        let mut open = Self { session, id, opened: Instant::now() };
        open.adopt_surface(gl);
        open
    }

    /// The program may have put another context in the place of the one that it was given.
    fn adopt_surface(&mut self, gl: &Context) {
        if let Some(window) = self.session.window(self.id) {
            (window.surface, window.alpha) = (gl.surface.clone(), gl.alpha);
        }
    }

    pub fn goes_on(&self) -> Result<bool> {
        match &self.session.ending {
            None => Ok(true),
            Some(Ending::Exit { status: 0, .. } | Ending::Closed) => Ok(false),
            Some(Ending::Exit { why, .. }) => {
                Err(Error::Window(why.clone().unwrap_or("a frame could not be written".into())))
            }
        }
    }

    pub fn begin_frame(&mut self, gl: &mut Context, frame: &mut Frame) -> Result {
        let (session, size) = (&mut self.session, gl.surface.size());
        frame.time = match session.has_virtual_time() {
            Some(false) => self.opened.elapsed(),
            _ => Duration::from_secs(frame.number) / 60,
        };
        frame.events.clear();
        session.begin_polled_turn();
        for event in session.take_events() {
            match event.kind {
                // The program has resized its context itself.
                EventKind::Resized(new) if new == size => continue,
                EventKind::Resized([width, height]) => gl.resize(width as u32, height as u32)?,
                _ => {}
            }
            frame.take(event);
        }
        frame.pointer = session.pointer_in(self.id).unwrap_or(frame.pointer);
        frame.modifiers = session.modifiers;
        self.goes_on().map(drop)
    }

    pub fn show(&mut self, gl: &Context, frame: &mut Frame) {
        frame.number += 1;
        if let Some(title) = frame.title.get_mut().unwrap_or_else(PoisonError::into_inner).take() {
            self.session.set_title(self.id, title);
        }
        self.adopt_surface(gl);
        self.session.present(self.id);
        if !self.session.end_polled_turn(true) {
            frame.close();
        }
    }
}
