//! Takes input to the subwindow or the menu that it is meant for.

use std::collections::VecDeque;

use super::menus::Popup;
use super::script::Step;
use super::{EventKind, OnClose, Session, window_size};
use crate::platform::{
    Action, Button, Control, Cursor, Input, Key, Point, Report, Request, WHEEL, WindowId,
};

#[derive(Default)]
pub(super) struct InputState {
    /// From the screen, each for a top-level window.
    unread: VecDeque<(WindowId, Input)>,
    /// The top-level window that the pointer was last known in, and where.
    pub pointer: Option<(WindowId, Point)>,
    /// The innermost window that it is in, or 0.
    hovered: WindowId,
    pub held: Vec<Button>,
    /// While buttons are held, the window in which the first went down.
    grabber: WindowId,
    pub popup: Option<Popup>,
    /// In ticks, the motion that a warp has caused and that is yet to be told.
    echo: Option<(WindowId, Point)>,
    /// Whether the last thing told was such a motion. Another must wait, or there could be no end.
    echoed: bool,
    /// In a recording, the screen's own report of the last warp, which is told already.
    awaited: Option<Point>,
    pub closed_by_user: bool,
    /// The keys that are down.
    keys: Vec<Key>,
    /// The releases that would undo a press of this turn.
    fresh: Vec<Action>,
}

impl InputState {
    /// A notch of the wheel stays in one piece, as it is in a script.
    fn receive(&mut self, top: WindowId, input: Input) {
        match input.action {
            Action::Release(button) if WHEEL.contains(&button) => {}
            Action::Press(button) if WHEEL.contains(&button) => {
                let release = Input { action: Action::Release(button), ..input };
                self.unread.extend([(top, input), (top, release)]);
            }
            _ => self.unread.push_back((top, input)),
        }
    }

    pub fn is_pending(&self) -> bool {
        self.echo.is_some() || !self.unread.is_empty()
    }
}

impl Session {
    pub(super) fn gather_reports(&mut self) {
        (self.input.echoed, self.frames.swapped) = (false, false);
        let live = self.is_live();
        for (id, report) in self.screen.iter().flat_map(|screen| screen.take_reports()) {
            match (report, self.windows.all.get_mut(&id)) {
                (Report::Input(input), _) => self.input.receive(id, input),
                (Report::Moved(position), Some(window)) if live => window.position = position,
                (Report::Exposure(exposure), Some(window)) if live => window.exposure = exposure,
                _ => {}
            }
        }
    }

    /// Lets the presses so far be released.
    pub(super) fn age_presses(&mut self) {
        self.input.fresh.clear();
    }

    /// Whether an input must wait for the next turn, so that the program sees its press first.
    pub(super) fn must_wait(&self, input: &Input) -> bool {
        self.policy.holds_presses && self.input.fresh.contains(&input.action)
    }

    pub fn keys_down(&self) -> &[Key] {
        &self.input.keys
    }

    pub fn buttons_down(&self) -> &[Button] {
        &self.input.held
    }

    /// Handles one input that is waiting. Returns whether there was any.
    pub(super) fn feed_input(&mut self) -> bool {
        if !self.input.echoed
            && let Some((top, point)) = self.input.echo.take()
        {
            self.input.echoed = true;
            self.dispatch(top, Input { pointer: Some(point), ..Action::Move.into() });
            return true;
        }
        let next = self.input.unread.front().filter(|(_, input)| !self.must_wait(input));
        let Some(&(top, input)) = next else { return false };
        self.input.unread.pop_front();
        let moves = |input: &Input| input.action == Action::Move;
        // A program that swaps at each motion would fall ever further behind the pointer.
        let hurried = self.frames.swapped || self.policy.skips_stale_motion;
        let stale = hurried && self.input.unread.front().is_some_and(|(_, next)| moves(next));
        let told = |awaited: &mut Point| Some(*awaited) == input.pointer;
        if !(moves(&input) && (self.input.awaited.take_if(told).is_some() || stale)) {
            self.handle(top, input);
        }
        true
    }

    /// Acts on an input for a top-level window, and records what a replay will need.
    pub(super) fn handle(&mut self, top: WindowId, input: Input) {
        if self.windows.is_open(top)
            && !self.work_menu(top, input)
            && !self.changes_nothing(top, input)
        {
            self.record(top, &Step::Input(input));
            self.input.echoed = false;
            self.dispatch(top, input);
        }
    }

    fn changes_nothing(&mut self, top: WindowId, input: Input) -> bool {
        match input.action {
            Action::KeyDown { repeat: true, .. } => {
                let target = &self.windows.all[&self.target(top, input.pointer)];
                target.ignores_repeat || self.policy.ignores_key_repeat
            }
            // Its press went to a menu.
            Action::Release(button) => !self.input.held.contains(&button),
            Action::Resize(size) => self.windows.all[&top].coming_size() == size,
            _ => false,
        }
    }

    /// Where the pointer last was, if that was in this top-level window.
    pub fn pointer_in(&self, top: WindowId) -> Option<Point> {
        self.input.pointer.filter(|&(within, _)| within == top).map(|(_, point)| point)
    }

    /// Where the pointer last was on the screen.
    pub fn pointer_on_screen(&self) -> Point {
        let (top, point) = self.input.pointer.unwrap_or_default();
        let corner = self.windows.all.get(&top).map_or([0, 0], |window| window.position);
        [0, 1].map(|axis| corner[axis].saturating_add(point[axis]))
    }

    /// The innermost window at `pointer`, or where the pointer last was.
    pub(super) fn target(&self, top: WindowId, pointer: Option<Point>) -> WindowId {
        pointer.or(self.pointer_in(top)).map_or(top, |point| self.windows.at(top, point))
    }

    fn dispatch(&mut self, top: WindowId, input: Input) -> Option<()> {
        let under = self.target(top, input.pointer);
        let point = input.pointer.or(self.pointer_in(top)).unwrap_or_default();
        self.input.pointer = input.pointer.map(|point| (top, point)).or(self.input.pointer);
        self.modifiers = input.modifiers;
        let dragging = !self.input.held.is_empty() && self.windows.is_open(self.input.grabber);
        let is_key = matches!(input.action, Action::KeyDown { .. } | Action::KeyUp(_));
        let window = if dragging && !is_key { self.input.grabber } else { under };
        let at = self.windows.relative(window, point);
        match input.action {
            Action::KeyDown { key, repeat } => {
                if !self.input.keys.contains(&key) {
                    self.input.keys.push(key);
                }
                self.input.fresh.push(Action::KeyUp(key));
                self.tell(window, EventKind::Key { key, down: true, repeat, at });
            }
            Action::KeyUp(key) => {
                self.input.keys.retain(|&held| held != key);
                self.tell(window, EventKind::Key { key, down: false, repeat: false, at });
            }
            Action::Enter => self.hover(window),
            Action::Leave => self.hover(0),
            Action::Move => {
                if !dragging {
                    self.hover(window);
                }
                self.tell(window, EventKind::Motion { dragging, at });
            }
            Action::Press(button) => {
                self.hover(window);
                if self.open_popup(window, button, point).is_none() {
                    self.input.held.push(button);
                    self.input
                        .fresh
                        .extend((!WHEEL.contains(&button)).then_some(Action::Release(button)));
                    self.input.grabber = window;
                    self.tell(window, EventKind::Button { button, down: true, at });
                }
            }
            Action::Release(button) => {
                self.input.held.retain(|&held| held != button);
                self.tell(window, EventKind::Button { button, down: false, at });
            }
            Action::Resize(size) => {
                let size = size.map(|side| side as i32);
                self.windows.all.get_mut(&top)?.next_size = Some(window_size(size));
                self.run.posted = true;
            }
            Action::Close if self.policy.on_close == OnClose::Ask => {
                self.tell(top, EventKind::CloseRequested);
            }
            Action::Close => {
                self.input.closed_by_user = true;
                self.run.leaving |= self.policy.on_close == OnClose::Leave;
                self.destroy_window(top);
            }
        }
        Some(())
    }

    fn hover(&mut self, window: WindowId) {
        let before = std::mem::replace(&mut self.input.hovered, window);
        if before != window {
            let crossings = [(before, false), (window, true)];
            for (id, inside) in crossings.into_iter().filter(|&(id, _)| id != 0) {
                self.tell(id, EventKind::Entry { inside });
            }
            self.show_cursor(window);
        }
    }

    fn show_cursor(&self, window: WindowId) {
        let cursor = self.windows.lineage(window).find_map(|(_, window)| window.cursor);
        self.send(self.windows.top_level(window), Request::Control(Control::Cursor(cursor)));
    }

    /// `None` is the cursor of the window's parent, or of the desktop.
    pub fn set_cursor(&mut self, id: WindowId, cursor: Option<Cursor>) -> Option<()> {
        if std::mem::replace(&mut self.window(id)?.cursor, cursor) != cursor {
            self.show_cursor(self.target(self.windows.top_level(id), None));
        }
        Some(())
    }

    /// A captured pointer stays in its window, and its motion has no bounds.
    pub fn capture_pointer(&mut self, id: WindowId, on: bool) -> Option<()> {
        if std::mem::replace(&mut self.window(id)?.captures_pointer, on) != on {
            self.send(id, Request::Control(Control::Capture(on)));
        }
        Some(())
    }

    /// Moves the pointer to a place in a window. As on the screen, the program hears of the motion.
    pub fn warp_pointer(&mut self, id: WindowId, to: Point) -> Option<()> {
        let captured = self.window(id)?.captures_pointer;
        let (top, corner) = (self.windows.top_level(id), self.windows.corner(id));
        let point = [0, 1].map(|axis| corner[axis].saturating_add(to[axis]).clamp(-32768, 32767));
        self.send(top, Request::Control(Control::Warp(point)));
        let moved = self.input.pointer != Some((top, point));
        if !self.is_live() && !captured {
            self.input.awaited = Some(point);
            self.input.echo = moved.then_some((top, point)).or(self.input.echo);
        }
        // A program that polls reads the place back at once.
        if !self.is_live() || self.polls() {
            self.input.pointer = Some((top, point));
        }
        Some(())
    }
}
