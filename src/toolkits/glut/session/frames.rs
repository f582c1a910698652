//! Swaps and flushes: when a frame ends, and when a picture reaches the screen and the output.

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use super::{Ending, Session};
use crate::environment::{self, settings};
use crate::output::Layer;
use crate::output::{Scene, Source, area, run};
use crate::platform::{Exposure, Request, WindowId};
use crate::session::{CLOCK, TICK};

/// How long a program that draws on and on may leave a request to close unanswered.
const CLOSE_GRACE: Duration = Duration::from_millis(500);

/// What the program has done since the loop last had control.
#[derive(Default)]
struct Stretch {
    flushes: u64,
    swaps: u64,
    began: Duration,
}

impl Stretch {
    /// Whether it will plainly never give control back. Flushes are not frames, and a script waits
    /// for the loop, so nothing else would end such a run.
    fn is_endless(&self) -> bool {
        let long = CLOCK.now() > self.began + Duration::from_secs(600);
        let swaps = self.swaps > 3600 && settings().frames.is_none();
        swaps || self.flushes > if long { 1000 } else { 5_000_000 }
    }
}

#[derive(Default)]
pub(super) struct Frames {
    ended: u64,
    /// The top-level windows that have changed since they were shown.
    changed: BTreeSet<WindowId>,
    stretch: Stretch,
    /// Whether the output keeps the picture that it has, while the windows are taken down.
    frozen: bool,
    /// Whether anything has been swapped in this turn.
    pub swapped: bool,
}

impl Frames {
    pub fn is_open(&self) -> bool {
        !self.changed.is_empty()
    }

    pub fn freeze(&mut self) {
        self.frozen = true;
    }
}

impl Session {
    pub(super) fn end_with(&mut self, status: i32) {
        self.ending.get_or_insert(Ending::Status(status));
    }

    /// The window whose picture is the run's: that of game mode, or else the first that shows.
    pub(super) fn main_window(&self) -> WindowId {
        let rank = |id| (id != self.game, self.windows.exposure(id) == Exposure::Hidden);
        self.windows.children(None).map(|(id, _)| id).min_by_key(|&id| rank(id)).unwrap_or(0)
    }

    /// A top-level window with its subwindows and, headless, any menu that is open over it.
    pub(super) fn scene(&self, top: WindowId) -> Option<Scene> {
        let mut scene = self.windows.scene(top)?;
        let over = self.input.popup.iter().filter(|it| self.windows.top_level(it.window) == top);
        let panels = over.filter(|_| self.screen.is_none()).flat_map(|it| it.draw(&self.menus));
        scene.layers.extend(panels.map(|(corner, picture)| Layer {
            clip: area(corner, picture.size),
            source: Source::Picture(picture),
            corner,
        }));
        Some(scene)
    }

    pub(super) fn mark_changed(&mut self, id: WindowId) {
        self.frames.changed.insert(self.windows.top_level(id));
    }

    /// Lets the output see a new window, whose picture is kept even if nothing is drawn in it.
    pub(super) fn show_new_window(&mut self) {
        self.frames.frozen = false;
        self.publish(false);
    }

    fn publish(&mut self, ends_frame: bool) {
        let scene = || self.scene(self.main_window()).filter(|_| !self.frames.frozen);
        if let ControlFlow::Break(status) = run::show_scene(scene, self.elapsed(), ends_frame) {
            self.end_with(status);
        }
    }

    /// Sends the changed windows to the screen. Unless it is `urgent`, that happens at most once a
    /// tick, and the screen is left to fetch whatever comes last.
    fn send_changes(&mut self, urgent: bool) {
        let changed = std::mem::take(&mut self.frames.changed);
        let Some(screen) = self.screen else { return };
        for id in changed {
            let Some(window) = self.windows.all.get_mut(&id) else { continue };
            let showing = &mut window.showing;
            let request = if urgent || showing.sent.is_none_or(|time| time.elapsed() >= TICK) {
                (showing.sent, showing.announced) = (Some(Instant::now()), false);
                self.scene(id)
                    .map(|scene| Request::Show(scene.compose(settings().config.cpu.threads)))
            } else if showing.announced {
                continue;
            } else {
                showing.announced = true;
                self.scene(id).map(Request::ShowSoon)
            };
            if let Some(request) = request {
                screen.send(id, request);
            }
        }
    }

    /// Ends the frame that is open, if there is one, and shows any other change.
    pub(super) fn end_frame(&mut self) {
        let mut drawn = false;
        for window in self.windows.all.values_mut() {
            drawn |= std::mem::take(&mut window.showing.in_frame);
        }
        if drawn || self.frames.is_open() {
            self.send_changes(self.frames.swapped || !drawn);
            self.publish(drawn);
        }
        if drawn {
            self.frames.ended += 1;
            self.run.frame_ended();
            let unbounded = self.player.is_none() && settings().frames.is_none();
            if self.screen.is_none() && unbounded && self.frames.ended >= run::DEFAULT_LENGTH {
                self.end_with(0);
            }
        }
    }

    /// With several windows, a frame stays open until the turn has come to all of them.
    fn end_lone_frame(&mut self) {
        if self.windows.all.len() == 1 {
            self.end_frame();
        }
    }

    /// Notes what has been finished in a window's front buffer. Returns whether there was any.
    fn take_drawing(&mut self, id: WindowId) -> bool {
        let Some(window) = self.windows.all.get_mut(&id) else { return false };
        let drawn = window.surface.take_drawn();
        if drawn {
            window.showing.in_frame = true;
            self.mark_changed(id);
        }
        drawn
    }

    /// Completes the drawing of the window that is about to stop being current.
    pub(super) fn finish_drawing(&mut self) {
        // It fails inside `glBegin`, and what was drawn then shows later.
        self.window().map(|window| window.context.lock().finish());
        self.take_drawing(self.current);
    }

    /// Called whenever the loop gets control back.
    pub(super) fn collect_drawing(&mut self, ends_frame: bool) {
        self.finish_drawing();
        self.frames.stretch = Stretch { began: CLOCK.now(), ..Stretch::default() };
        self.windows.all.values_mut().for_each(|window| window.showing.swapped = false);
        if ends_frame {
            self.end_lone_frame();
        }
    }

    /// `glFlush`, once the current window's context has finished.
    pub fn flush(&mut self) {
        if self.take_drawing(self.current) {
            self.send_changes(false);
            self.publish(false);
        }
        self.frames.stretch.flushes += 1;
        self.check_stretch();
    }

    /// `glutSwapBuffers`.
    pub fn swap(&mut self) -> Option<()> {
        let (id, live) = (self.current, self.live_screen().is_some());
        let window = self.window()?;
        if !window.surface.visual().double {
            window.context.lock().swap_buffers(&window.surface).ok()?;
            self.flush();
            return Some(());
        }
        let (again, in_frame) = (window.showing.swapped, window.showing.in_frame);
        if in_frame && self.windows.all.len() > 1 {
            self.end_frame();
        }
        if again && !live {
            // A program that animates within one callback waits for the display all the same.
            CLOCK.tick();
            self.windows.all.values_mut().for_each(|window| window.showing.swapped = false);
            self.frames.stretch.swaps += 1;
        }
        let window = self.window()?;
        window.context.lock().swap_buffers(&window.surface).ok()?;
        window.surface.take_drawn();
        window.showing.swapped = true;
        window.showing.in_frame = true;
        self.frames.swapped = true;
        self.mark_changed(id);
        self.end_lone_frame();
        if self.frames.is_open() {
            self.send_changes(false);
            self.publish(false);
        }
        if live {
            self.window()?.showing.pacer.swap();
        }
        self.check_stretch();
        Some(())
    }

    fn check_stretch(&mut self) {
        match self.screen {
            Some(screen) if screen.close_ignored_for() > CLOSE_GRACE => {
                screen.take_reports();
                self.ending.get_or_insert(Ending::Closed);
            }
            None if self.frames.stretch.is_endless() && environment::timeout().is_none() => {
                self.fail("the program draws in a loop with no end, so the run stops here", 0);
            }
            _ => {}
        }
    }
}
