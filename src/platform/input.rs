//! What a person does to a window, be it on the screen or in a script.

/// Pixels rightwards and downwards from a top left corner.
pub(crate) type Point = [i32; 2];

/// Left, middle and right are 0, 1 and 2. A notch of the wheel is a click of one of the next four.
pub(crate) type Button = u8;

pub(crate) const WHEEL: std::ops::Range<Button> = 3..7;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Key {
    /// In Latin-1.
    Character(u8),
    /// A character of the numeric keypad, which some toolkits tell from the main keyboard's.
    Keypad(u8),
    /// A key with no character, by GLUT's number for it.
    Special(u8),
}

pub(crate) const ESCAPE: Key = Key::Character(27);

bitflags::bitflags! {
    /// The keys that are held to change the meaning of others. The values are GLUT's.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Modifiers: u8 {
        /// Either Shift.
        const SHIFT = 1;
        /// Either Ctrl.
        const CTRL = 2;
        /// Either Alt.
        const ALT = 4;
        /// Either Super.
        const SUPER = 8;
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Action {
    KeyDown {
        key: Key,
        repeat: bool,
    },
    KeyUp(Key),
    Press(Button),
    Release(Button),
    Move,
    /// The pointer has come into the window.
    Enter,
    Leave,
    Resize([usize; 2]),
    Close,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Input {
    pub action: Action,
    /// `None` if it is where it last was.
    pub pointer: Option<Point>,
    pub modifiers: Modifiers,
}

impl From<Action> for Input {
    fn from(action: Action) -> Self {
        Self { action, pointer: None, modifiers: Modifiers::empty() }
    }
}

/// The look of the pointer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Cursor {
    RightArrow,
    Arrow,
    Hand,
    Skull,
    Help,
    Cycle,
    Spray,
    Wait,
    Text,
    Crosshair,
    UpDown,
    LeftRight,
    TopSide,
    BottomSide,
    LeftSide,
    RightSide,
    TopLeftCorner,
    TopRightCorner,
    BottomRightCorner,
    BottomLeftCorner,
    Move,
    Hidden,
}

/// Text in UTF-8 or, as older programs and editors have it, in Latin-1.
pub(crate) fn decode_bytes(bytes: &[u8]) -> String {
    let latin1 = |_| bytes.iter().copied().map(char::from).collect();
    str::from_utf8(bytes).map_or_else(latin1, String::from)
}
