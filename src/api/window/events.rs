//! What a person, or a script, does to a window.

use crate::platform::{Modifiers, WHEEL};
use crate::session::{self, EventKind};

/// A key of the keyboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Key {
    /// One that types a character, the space included. Shift changes it, and Ctrl does not.
    Char(char),
    /// F1 to F12.
    Function(u8),
    /// Escape.
    Escape,
    /// Enter, or Return.
    Enter,
    /// Tab.
    Tab,
    /// Backspace.
    Backspace,
    /// Delete.
    Delete,
    /// Insert.
    Insert,
    /// The left arrow.
    Left,
    /// The up arrow.
    Up,
    /// The right arrow.
    Right,
    /// The down arrow.
    Down,
    /// Page Up.
    PageUp,
    /// Page Down.
    PageDown,
    /// Home.
    Home,
    /// End.
    End,
    /// Either Shift.
    Shift,
    /// Either Ctrl.
    Ctrl,
    /// Either Alt.
    Alt,
    /// Either Super, which is also called Command or Windows.
    Super,
}

impl Key {
    fn new(key: crate::platform::Key, held: Modifiers) -> Option<Self> {
        use crate::platform::Key::{Character, Keypad, Special};
        use Key::*;
        Some(match key {
            Character(code @ 1..=26) if held.contains(Modifiers::CTRL) => Char((code | 96).into()),
            Character(8) => Backspace,
            Character(9) => Tab,
            Character(13) | Keypad(13) => Enter,
            Character(27) => Escape,
            Character(127) | Special(111) => Delete,
            Character(code) | Keypad(code) => Char(code.into()),
            Special(number @ 1..=12) => Function(number),
            // GLUT's numbers, in which the modifiers come in left and right pairs.
            Special(code @ 100..=108) => {
                [Left, Up, Right, Down, PageUp, PageDown, Home, End, Insert]
                    [usize::from(code - 100)]
            }
            Special(code @ 112..=119) => [Shift, Ctrl, Alt, Super][usize::from(code - 112) / 2],
            Special(_) => return None,
        })
    }
}

/// A button of the mouse.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Button {
    /// The left one.
    Left,
    /// The middle one, or the wheel.
    Middle,
    /// The right one.
    Right,
    /// Another, by its number: the three above are 0 to 2, and the wheel takes 3 to 6.
    Other(u8),
}

/// Something that has happened to a window. Positions are pixels from its top left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Event {
    /// A key has gone down, or repeats, with these modifiers held.
    KeyDown(Key, Modifiers),
    /// A key has come up.
    KeyUp(Key, Modifiers),
    /// A button has gone down here.
    ButtonDown(Button, [i32; 2]),
    /// A button has come up here.
    ButtonUp(Button, [i32; 2]),
    /// The pointer has moved here.
    Move([i32; 2]),
    /// The wheel has turned by these notches, rightwards and upwards.
    Wheel([i32; 2]),
    /// The window has this width and height. The framebuffer and the viewport have followed it.
    Resize([u32; 2]),
}

impl Event {
    pub(super) fn new(session::Event { kind, modifiers, .. }: session::Event) -> Option<Self> {
        let button = |number: u8| {
            let named = [Button::Left, Button::Middle, Button::Right].get(usize::from(number));
            named.copied().unwrap_or(Button::Other(number))
        };
        Some(match kind {
            EventKind::Key { key, down, .. } => (if down { Self::KeyDown } else { Self::KeyUp })(
                Key::new(key, modifiers)?,
                modifiers,
            ),
            EventKind::Button { button, down, .. } if WHEEL.contains(&button) => {
                let notches = [[0, 1], [0, -1], [-1, 0], [1, 0]][usize::from(button - WHEEL.start)];
                down.then_some(Self::Wheel(notches))?
            }
            EventKind::Button { button: number, down: true, at } => {
                Self::ButtonDown(button(number), at)
            }
            EventKind::Button { button: number, down: false, at } => {
                Self::ButtonUp(button(number), at)
            }
            EventKind::Motion { at, .. } => Self::Move(at),
            EventKind::Resized(size) => Self::Resize(size.map(|side| side as u32)),
            _ => return None,
        })
    }
}
