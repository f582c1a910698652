//! Swaps and flushes: when a frame ends, and when a picture reaches the screen and the output.

use std::collections::BTreeSet;
use std::ops::ControlFlow;
use std::time::Duration;

use parking_lot::Mutex;

use super::{Ending, Session, swap_interval};
use crate::context::Context;
use crate::os::Instant;
use crate::output::{Progress, run};
use crate::platform::signals::Deferral;
use crate::platform::{Exposure, Layer, Request, Scene, Source, TICK, WindowId, area};

/// The most frames, and ticks, of a headless run with neither `--frames` nor a script.
pub(super) const DEFAULT_LENGTH: u64 = 60;

/// How long a program that draws on and on may leave a request to close unanswered.
const CLOSE_GRACE: Duration = Duration::from_millis(500);

/// What the program has done since the loop last had control.
#[derive(Default)]
struct CallbackWork {
    flushes: u64,
    /// Swaps of a window that had been swapped already.
    swaps: u64,
    /// Flushes that followed a flush and a clear.
    restarts: u64,
    flushes_at_restart: u64,
    /// The window that was last flushed, and its surface's count of clears.
    flushed: Option<(WindowId, u64)>,
    /// The reading of the virtual clock when the program got control.
    began: Duration,
}

impl CallbackWork {
    /// Whether the program will plainly never give control back. Flushes are not frames, and a
    /// script waits for the loop, so nothing else would end such a run.
    fn is_endless(&self, now: Duration, counts_frames: bool) -> bool {
        let long = now > self.began + Duration::from_secs(600);
        match counts_frames {
            // The output itself ends a loop that swaps, or that starts its picture anew.
            true => self.flushes - self.flushes_at_restart > if long { 1000 } else { 1_000_000 },
            false => {
                self.swaps > 3600
                    || self.restarts > 36_000
                    || self.flushes > if long { 1000 } else { 5_000_000 }
            }
        }
    }
}

#[derive(Default)]
pub(super) struct Frames {
    ended: u64,
    /// The top-level windows that have changed since they were shown.
    changed: BTreeSet<WindowId>,
    work: CallbackWork,
    /// Whether the output keeps the picture that it has, while the windows are taken down.
    frozen: bool,
    /// Whether the user has been told that the default length has ended the run.
    cut_short: bool,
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
    /// The window whose picture is the run's: the featured one, or else the first that shows.
    pub fn main_window(&self) -> WindowId {
        let rank = |id| (id != self.featured, self.windows.exposure(id) == Exposure::Hidden);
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

    /// Has a window shown again, though nothing has been drawn in it.
    pub fn mark_changed(&mut self, id: WindowId) {
        self.frames.changed.insert(self.windows.top_level(id));
    }

    /// Lets the output see a new window, whose picture is kept even if nothing is drawn in it.
    pub(super) fn show_new_window(&mut self) {
        self.frames.frozen = false;
        self.publish(Progress::Partial);
    }

    fn publish(&mut self, progress: Progress) {
        let scene = || self.scene(self.main_window()).filter(|_| !self.frames.frozen);
        if let ControlFlow::Break(status) = run::show_scene(scene, self.elapsed(), progress) {
            self.end_with(status);
        }
    }

    /// Sends the changed windows to the screen. Unless it is `urgent`, that happens at most once a
    /// tick, and the screen is left to fetch whatever comes last.
    fn send_changes(&mut self, urgent: bool) {
        let changed = std::mem::take(&mut self.frames.changed);
        let Some(screen) = &self.screen else { return };
        for id in changed {
            let Some(window) = self.windows.all.get_mut(&id) else { continue };
            let showing = &mut window.showing;
            let request = if urgent || showing.sent.is_none_or(|time| time.elapsed() >= TICK) {
                (showing.sent, showing.announced) = (Some(Instant::now()), false);
                let _deferral = Deferral::begin();
                let threads = self.settings.config.cpu.threads;
                self.scene(id).map(|scene| Request::Show(scene.opaque().compose(threads)))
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
            self.publish(if drawn { Progress::Whole } else { Progress::Partial });
        }
        if drawn {
            self.frames.ended += 1;
            self.run.frame_ended();
            if self.has_default_length() && self.frames.ended >= DEFAULT_LENGTH {
                self.say_cut_short("frames");
                self.end_with(0);
            }
        }
    }

    /// Whether nothing but [`DEFAULT_LENGTH`] would end the run.
    pub(super) fn has_default_length(&self) -> bool {
        let has_limit = self.settings.frames.is_some() || self.policy.has_own_limit;
        self.screen.is_none() && self.player.is_none() && !has_limit
    }

    pub(super) fn say_cut_short(&mut self, unit: &str) {
        if self.ending.is_none() && !std::mem::replace(&mut self.frames.cut_short, true) {
            eprintln!(
                "ferrogl: the run stops after {DEFAULT_LENGTH} {unit}, the default with no window; \
                 --frames or FERROGL_FRAMES sets another length"
            );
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
        if let Some(context) = self.window(self.current).and_then(|it| it.context.as_ref()) {
            context.lock().finish().ok();
        }
        self.take_drawing(self.current);
    }

    /// Called whenever the loop gets control back.
    pub(super) fn collect_drawing(&mut self, ends_frame: bool) {
        self.finish_drawing();
        self.frames.work = CallbackWork { began: self.clock.now(), ..CallbackWork::default() };
        self.windows.all.values_mut().for_each(|window| window.showing.swapped = false);
        if ends_frame {
            self.end_lone_frame();
        }
    }

    /// `glFlush`, once the window's context has finished.
    pub fn flush(&mut self, id: WindowId) {
        if self.take_drawing(id) {
            let (work, clears) = (&mut self.frames.work, self.windows.all[&id].surface.clears());
            let before = work.flushed.replace((id, clears));
            let restarted = before.is_some_and(|(window, count)| window == id && count != clears);
            if restarted {
                (work.restarts, work.flushes_at_restart) = (work.restarts + 1, work.flushes);
            }
            self.send_changes(false);
            self.publish(if restarted { Progress::Restarted } else { Progress::Partial });
        }
        self.frames.work.flushes += 1;
        self.check_progress();
    }

    /// Completes the drawing of `context`, and swaps a window's buffers. With only one, it flushes.
    pub fn swap(&mut self, id: WindowId, context: &Mutex<Context>) -> Option<()> {
        let window = self.windows.all.get(&id)?;
        if !window.surface.visual().double {
            context.lock().swap_buffers(&window.surface).ok()?;
            self.flush(id);
            return Some(());
        }
        let (again, in_frame) = (window.showing.swapped, window.showing.in_frame);
        if in_frame && self.windows.all.len() > 1 {
            self.end_frame();
        }
        if again && !self.is_live() {
            // A program that animates within one callback waits for the display all the same.
            self.clock.move_to(self.clock.next_tick());
            self.windows.all.values_mut().for_each(|window| window.showing.swapped = false);
            self.frames.work.swaps += 1;
        }
        context.lock().swap_buffers(&self.windows.all[&id].surface).ok()?;
        self.present(id)
    }

    /// Shows the whole new picture that a window's front buffer holds, at the display's pace.
    pub fn present(&mut self, id: WindowId) -> Option<()> {
        let window = self.window(id)?;
        window.surface.take_drawn();
        (window.showing.swapped, window.showing.in_frame) = (true, true);
        self.frames.swapped = true;
        self.mark_changed(id);
        self.end_lone_frame();
        if self.frames.is_open() {
            self.send_changes(false);
            self.publish(Progress::Partial);
        }
        if self.is_live() {
            let ticks = self.settings.swap_interval.unwrap_or(swap_interval());
            self.window(id)?.showing.pacer.wait_ticks(ticks);
        }
        self.check_progress();
        Some(())
    }

    /// Ends the run of a program that never gives the loop control.
    fn check_progress(&mut self) {
        let counts_frames = self.settings.frames.is_some();
        let may_stop = counts_frames || self.settings.timeout.is_none();
        match &self.screen {
            // A program that polls is given the request, however long its frames take.
            Some(screen) if !self.polls() && screen.close_ignored_for() > CLOSE_GRACE => {
                screen.take_reports();
                self.ending.get_or_insert(Ending::Closed);
            }
            None if may_stop && self.frames.work.is_endless(self.clock.now(), counts_frames) => {
                self.fail(
                    "the program draws in a loop with no end, so the run stops here".into(),
                    0,
                );
            }
            _ => {}
        }
    }
}
