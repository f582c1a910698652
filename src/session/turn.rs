//! One turn of a main loop that calls the program back, and the pause before the next.
//!
//! In real time a turn is input, timers, windows, idling. In ticks the input comes last, so that a
//! script acts on what has been drawn.

use std::time::Duration;

use super::frames::DEFAULT_LENGTH;
use super::{Event, EventKind, Session};
use crate::platform::{Exposure, Screen, WindowId};

/// The ticks without a frame after which a headless run gives up on reaching `--frames`.
const LONGEST_SILENCE: u64 = 36_000;

#[derive(Clone, Copy)]
enum Phase {
    Begin,
    LiveInput,
    Timers,
    /// Moves the virtual clock on, as far as the next timer before the tick.
    Clock,
    /// Brings up to date the next window after this one.
    Window {
        after: WindowId,
    },
    Display(WindowId),
    Idle,
    TickInput,
    Done,
}

/// The caller keeps it, so that a callback can run a turn of its own.
pub(crate) struct Turn {
    phase: Phase,
    /// Whether the windows are being drawn for the second time, because an input asked for it.
    answering: bool,
    /// Whether the turn includes idling.
    idles: bool,
    /// The last event, until what follows from it has been done.
    handled: Option<Event>,
    /// The window that was current before the last event.
    previous: WindowId,
}

impl Turn {
    pub fn new(idles: bool) -> Self {
        Self { phase: Phase::Begin, answering: false, idles, handled: None, previous: 0 }
    }
}

#[derive(Default)]
pub(super) struct LoopState {
    pub turns: u64,
    /// The turn in which the last frame ended.
    last_frame: u64,
    /// Whether a frame has ended since a polling program's turn began.
    pub has_frame: bool,
    /// How often a polling program has polled in this turn.
    pub polls: u32,
    /// Whether the program, or its user, has asked for the main loop to end.
    pub leaving: bool,
    /// Whether a window has been given work since the last input.
    pub posted: bool,
    /// Whether the caller has been told to sleep, and has not been heard from since.
    pub asleep: bool,
    /// Whether the run has come to its end once already.
    over: bool,
}

impl LoopState {
    pub fn frame_ended(&mut self) {
        (self.last_frame, self.has_frame) = (self.turns, true);
    }
}

#[derive(Default)]
pub(crate) enum Pause {
    None,
    /// Wait on the screen for at most so long, with the session free for other threads.
    Sleep(Screen, Duration),
    /// The main loop ends.
    #[default]
    Leave,
}

impl Session {
    /// The next thing to tell the program, or `None` at the end of the turn.
    pub fn next_event(&mut self, turn: &mut Turn) -> Option<Event> {
        self.after_event(turn);
        while self.ending.is_none() {
            let Some(event) = self.events.pop_front() else {
                turn.phase = self.advance(turn)?;
                continue;
            };
            let last = matches!(event.kind, EventKind::Close);
            if event.window == 0 || last || self.windows.is_open(event.window) {
                (turn.handled, turn.previous) = (Some(event), self.current);
                self.set_window(event.window);
                if let EventKind::MenuPick { menu, .. } = event.kind {
                    self.menus.current = menu;
                }
                return Some(event);
            }
        }
        None
    }

    fn after_event(&mut self, turn: &mut Turn) {
        use EventKind::*;
        let event = turn.handled.take();
        // What is drawn in setting up belongs to the frame that the display callback completes.
        let setting_up = match event {
            Some(event) => matches!(event.kind, Ready | Moved(_) | Resized(_) | Exposed { .. }),
            None => self.run.turns == 0,
        };
        self.collect_drawing(!setting_up);
        let Some(Event { window, kind, .. }) = event else { return };
        match kind {
            Close => self.remove_window(window),
            Display => _ = self.windows.all.entry(window).and_modify(|it| it.damaged = false),
            _ => {}
        }
        // As in freeglut, these leave the current window as they found it.
        if let Display | Moved(_) | Close = kind {
            self.set_window(turn.previous);
        }
    }

    pub(super) fn tell(&mut self, window: WindowId, kind: EventKind) {
        self.events.push_back(Event { window, kind, modifiers: self.modifiers });
    }

    /// Does the work of a phase, and returns the next.
    fn advance(&mut self, turn: &mut Turn) -> Option<Phase> {
        let live = self.is_live();
        Some(match turn.phase {
            Phase::Begin => {
                self.start();
                self.begin_turn();
                self.gather_reports();
                if live { Phase::LiveInput } else { Phase::Timers }
            }
            Phase::LiveInput if self.feed_input() => Phase::LiveInput,
            Phase::LiveInput => Phase::Timers,
            Phase::Timers => {
                self.fire_timers();
                Phase::Clock
            }
            Phase::Clock if self.approach_tick() => Phase::Timers,
            Phase::Clock => Phase::Window { after: 0 },
            Phase::Window { after } => match self.windows.all.range(after + 1..).next() {
                Some((&id, _)) => {
                    self.update_window(id);
                    Phase::Display(id)
                }
                None => {
                    self.end_frame();
                    self.run.posted = false;
                    if turn.answering { Phase::TickInput } else { Phase::Idle }
                }
            },
            Phase::Display(id) => {
                self.ask_for_display(id);
                Phase::Window { after: id }
            }
            Phase::Idle => {
                if turn.idles && !self.is_leaving() {
                    self.tell(0, EventKind::Idle);
                }
                if live { Phase::Done } else { Phase::TickInput }
            }
            Phase::TickInput => {
                self.end_frame();
                if std::mem::take(&mut self.run.posted) && turn.answering {
                    return Some(Phase::Window { after: 0 });
                }
                turn.answering = true;
                let fed = !self.is_leaving() && (self.feed_input() || self.play());
                if fed { Phase::TickInput } else { Phase::Done }
            }
            Phase::Done => {
                self.end_frame();
                return None;
            }
        })
    }

    /// Tells the program what has changed about a window.
    pub(super) fn update_window(&mut self, id: WindowId) -> Option<()> {
        let exposure = self.windows.exposure(id);
        let window = self.windows.all.get_mut(&id)?;
        if let Some(size) = window.next_size.take().filter(|&size| size != window.surface.size()) {
            window.surface.resize(size);
            if id == self.current {
                window.attach();
            }
        }
        let (position, size, told) = (window.position, window.surface.size(), &mut window.told);
        let first = told.size.is_none();
        let moved = told.position.replace(position) != Some(position);
        let resized = told.size.replace(size) != Some(size);
        let before = told.exposure.replace(exposure);
        let turned = before.map(Exposure::is_seen) != Some(exposure.is_seen());
        window.damaged |= resized || turned;
        window.redisplay |= resized || turned;
        let parent = window.parent.filter(|_| !first && (moved || resized || turned));
        let news = [
            first.then_some(EventKind::Ready),
            moved.then_some(EventKind::Moved(position)),
            resized.then_some(EventKind::Resized(size)),
            (before != Some(exposure)).then_some(EventKind::Exposed { exposure, turned }),
        ];
        news.into_iter().flatten().for_each(|kind| self.tell(id, kind));
        self.mark_changed(parent?);
        Some(())
    }

    pub(super) fn ask_for_display(&mut self, id: WindowId) {
        if self.needs_display(id) {
            self.windows.all.entry(id).and_modify(|window| window.redisplay = false);
            self.tell(id, EventKind::Display);
        }
    }

    fn needs_display(&self, id: WindowId) -> bool {
        self.windows.all.get(&id).is_some_and(|window| window.redisplay)
            && self.windows.exposure(id) != Exposure::Hidden
    }

    pub(super) fn has_work(&self) -> bool {
        let stale = self.windows.all.iter().any(|(&id, window)| {
            self.needs_display(id)
                || window.next_size.is_some()
                || window.told.position != Some(window.position)
                || window.told.exposure != Some(self.windows.exposure(id))
        });
        stale || !self.events.is_empty() || self.input.is_pending() || self.frames.is_open()
    }

    fn is_leaving(&self) -> bool {
        self.run.leaving || !self.has_windows()
    }

    pub fn set_leaving(&mut self, leaving: bool) {
        self.run.leaving = leaving;
    }

    /// Comes between turns of the main loop. `idles` says whether the program has idle work.
    pub fn pause(&mut self, idles: bool) -> Pause {
        let busy = idles || self.has_work();
        if self.is_leaving() {
            return Pause::Leave;
        }
        if self.is_live() {
            return if busy { Pause::None } else { self.sleep(Duration::MAX) };
        }
        if self.tick(busy) {
            return Pause::None;
        }
        // A program that starts its main loop again and again must end all the same.
        if std::mem::replace(&mut self.run.over, true) {
            self.end_with(0);
        }
        Pause::Leave
    }

    /// The pause of a live run until there is input or a timer, or for `limit` at most.
    pub(super) fn sleep(&mut self, limit: Duration) -> Pause {
        /// A wait must end at a time that can be expressed.
        const LONGEST: Duration = Duration::from_secs(u32::MAX as u64);
        let due = self.timers.first_due().map_or(LONGEST, |due| due.saturating_sub(self.elapsed()));
        self.run.asleep = true;
        self.screen.clone().map_or(Pause::None, |screen| Pause::Sleep(screen, due.min(limit)))
    }

    /// Comes after a turn in a loop of the program's own, which can be left only by exiting.
    /// `exits` says whether a window that the user closes ends the process.
    pub fn end_single_turn(&mut self, exits: bool) {
        let closed = self.input.closed_by_user && self.run.leaving && exits;
        if closed || !self.is_live() && !self.tick(true) {
            self.end_with(0);
        }
        self.run.leaving = false;
    }

    /// Moves virtual time on. Returns whether the run goes on, given whether the program has work.
    pub(super) fn tick(&mut self, busy: bool) -> bool {
        self.start_tick();
        let lively = busy || self.timers.first_due().is_some();
        if self.has_default_length() && lively && self.run.turns >= DEFAULT_LENGTH {
            self.say_cut_short("ticks");
            return false;
        }
        match &self.player {
            _ if self.screen.is_some() => true,
            Some(player) => !player.is_finished(),
            None => lively && self.run.turns < self.run.last_frame + LONGEST_SILENCE,
        }
    }

    /// Destroys every window, and returns a turn that has only their last events.
    pub fn close_all(&mut self) -> Turn {
        self.events.retain(|event| matches!(event.kind, EventKind::Close));
        let tops: Vec<_> = self.windows.children(None).map(|(id, _)| id).collect();
        self.frames.freeze();
        for id in tops {
            self.destroy_window(id);
        }
        Turn { phase: Phase::Done, ..Turn::new(false) }
    }
}
