//! The message queue, and the messages that the session's events become.

use std::collections::VecDeque;

use super::Win32;
use super::constants::*;
use super::keys::virtual_key;
use crate::platform::{Key, Modifiers, Point, WHEEL, WindowId};
use crate::session::{Event, EventKind, Geometry, Session};

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Message {
    pub window: WindowId,
    pub id: u32,
    pub w: usize,
    pub l: isize,
}

/// Which messages the program asks for. Zeros stand for all.
#[derive(Clone, Copy, Default)]
pub(crate) struct Filter {
    pub window: WindowId,
    pub ids: [u32; 2],
}

#[derive(Default)]
pub(crate) struct Queue {
    /// Each with the character that `TranslateMessage` would make of it.
    posted: VecDeque<(Message, Option<u8>)>,
    /// The status of a `PostQuitMessage`, which waits for the other messages.
    pub quit: Option<i32>,
    /// The `WM_CHAR` for the message that was taken last.
    translation: Option<Message>,
    /// The `MK_` bits of the buttons that are down.
    buttons: usize,
}

/// Two 16-bit numbers as one parameter.
fn pack([low, high]: Point) -> isize {
    (low as u16 as u32 | (high as u32) << 16) as isize
}

impl Message {
    pub fn new(window: WindowId, id: u32, w: usize, l: isize) -> Self {
        Self { window, id, w, l }
    }

    /// The messages that tell a window of its size and of its place.
    pub fn geometry(window: WindowId, Geometry { size, position }: Geometry) -> [Self; 2] {
        let size = pack(size.map(|side| side as i32));
        [Self::new(window, WM_SIZE, 0, size), Self::new(window, WM_MOVE, 0, pack(position))]
    }
}

impl Filter {
    fn admits(self, message: &Message) -> bool {
        let in_range = self.ids == [0; 2] || (self.ids[0]..=self.ids[1]).contains(&message.id);
        message.id == WM_QUIT || in_range && [0, message.window].contains(&self.window)
    }
}

impl Queue {
    /// A program that reads no messages must not fill the memory with them.
    pub fn post(&mut self, message: Message) -> bool {
        const MOST: usize = 10_000;
        let has_room = self.posted.len() < MOST;
        self.posted.extend(has_room.then_some((message, None)));
        has_room
    }

    /// `TranslateMessage`.
    pub fn translate(&mut self) {
        if let Some(character) = self.translation.take() {
            self.posted.push_front((character, None));
        }
    }

    /// The first posted message that `filter` admits, or else `WM_QUIT`.
    pub fn next(&mut self, filter: Filter, removes: bool) -> Option<Message> {
        let Some(place) = self.posted.iter().position(|(message, _)| filter.admits(message)) else {
            let status = if removes { self.quit.take() } else { self.quit };
            return Some(Message::new(0, WM_QUIT, status? as usize, 0));
        };
        let (message, typed) = self.posted[place];
        if removes {
            self.posted.remove(place);
            self.translation = typed.map(|code| Message { id: WM_CHAR, w: code.into(), ..message });
        }
        Some(message)
    }

    fn post_key(&mut self, window: WindowId, key: Key, down: bool, repeat: bool) -> Option<()> {
        // A count of 1, whether the key was down before, and whether it is coming up.
        let flags = 1 | isize::from(repeat || !down) << 30 | isize::from(!down) << 31;
        let id = if down { WM_KEYDOWN } else { WM_KEYUP };
        let typed = match key {
            Key::Character(code) | Key::Keypad(code) if down && code != 127 => Some(code),
            _ => None,
        };
        self.posted.push_back((Message::new(window, id, virtual_key(key)?.into(), flags), typed));
        Some(())
    }

    fn post_pointer(&mut self, event: Event, id: u32, notches: i32, at: Point) {
        // `MK_SHIFT` and `MK_CONTROL` are the same bits, two places up.
        let held = (event.modifiers & (Modifiers::SHIFT | Modifiers::CTRL)).bits();
        let state = self.buttons as i32 | i32::from(held << 2);
        let w = pack([state, 120 * notches]) as usize;
        self.post(Message::new(event.window, id, w, pack(at)));
    }
}

impl Win32 {
    /// `WM_PAINT` for the first invalid window. It stays so until it is validated.
    pub fn paint_message(&self, filter: Filter) -> Option<Message> {
        let invalid = self.windows.iter().filter(|(_, it)| it.is_invalid && it.told.is_some());
        invalid.map(|(&id, _)| Message::new(id, WM_PAINT, 0, 0)).find(|it| filter.admits(it))
    }

    /// Posts what an event calls for, and returns the messages that are to be sent at once.
    pub fn hear(&mut self, session: &mut Session, event: Event) -> Option<Vec<Message>> {
        let (id, queue) = (event.window, &mut self.queue);
        if let EventKind::Timer(timer) = event.kind {
            let timer = self.timers.get(&timer)?;
            let message =
                Message::new(timer.window, WM_TIMER, timer.number, timer.procedure as isize);
            // As on Windows, a timer has at most one message waiting.
            if !queue.posted.contains(&(message, None)) {
                queue.post(message);
            }
        }
        let (window, shown) = (self.windows.get_mut(&id)?, session.window(id)?);
        match event.kind {
            EventKind::Resized(_) | EventKind::Moved(_) => {
                let now = shown.geometry();
                let before = std::mem::replace(window.told.as_mut()?, now);
                let changes = [before.size != now.size, before.position != now.position];
                let messages = Message::geometry(id, now).into_iter().zip(changes);
                return Some(
                    messages.filter_map(|(message, is_due)| is_due.then_some(message)).collect(),
                );
            }
            EventKind::CloseRequested => return Some(vec![Message::new(id, WM_CLOSE, 0, 0)]),
            EventKind::Display => window.is_invalid = true,
            EventKind::Key { key, down, repeat, .. } => queue.post_key(id, key, down, repeat)?,
            EventKind::Motion { at, .. } => queue.post_pointer(event, WM_MOUSEMOVE, 0, at),
            EventKind::Button { button, down: true, at } if WHEEL.contains(&button) => {
                let turns = [
                    (WM_MOUSEWHEEL, 1),
                    (WM_MOUSEWHEEL, -1),
                    (WM_MOUSEHWHEEL, -1),
                    (WM_MOUSEHWHEEL, 1),
                ];
                let (message, notches) = turns[usize::from(button - WHEEL.start)];
                let on_screen = [0, 1].map(|axis| at[axis] + shown.position[axis]);
                queue.post_pointer(event, message, notches, on_screen);
            }
            EventKind::Button { button, down, at } => {
                let buttons = [(WM_LBUTTONDOWN, 1), (WM_MBUTTONDOWN, 16), (WM_RBUTTONDOWN, 2)];
                let (message, bit) = *buttons.get(usize::from(button))?;
                queue.buttons = if down { queue.buttons | bit } else { queue.buttons & !bit };
                queue.post_pointer(event, message + u32::from(!down), 0, at);
            }
            _ => {}
        }
        None
    }
}
