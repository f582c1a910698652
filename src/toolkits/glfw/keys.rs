//! GLFW's numbers for keys and buttons. A key's scancode is its number too.

use super::constants::*;
use crate::platform::{Button, Key, WHEEL};
use crate::toolkits::keyboard::unshifted;

/// The keys that [`Key::Special`] numbers from 100.
#[rustfmt::skip]
const SPECIAL: [i32; 20] = [
    KEY_LEFT, KEY_UP, KEY_RIGHT, KEY_DOWN, KEY_PAGE_UP, KEY_PAGE_DOWN, KEY_HOME, KEY_END,
    KEY_INSERT, KEY_NUM_LOCK, KEY_KP_5, KEY_KP_DECIMAL, KEY_LEFT_SHIFT, KEY_RIGHT_SHIFT,
    KEY_LEFT_CONTROL, KEY_RIGHT_CONTROL, KEY_LEFT_ALT, KEY_RIGHT_ALT, KEY_LEFT_SUPER,
    KEY_RIGHT_SUPER,
];

/// What the keypad's keys type, in the order of their numbers.
const KEYPAD: &[u8] = b"0123456789./*-+\r=";

pub(super) fn key_number(key: Key) -> i32 {
    let number = match unshifted(key) {
        Key::Character(8) => Some(KEY_BACKSPACE),
        Key::Character(9) => Some(KEY_TAB),
        Key::Character(13) => Some(KEY_ENTER),
        Key::Character(27) => Some(KEY_ESCAPE),
        Key::Character(127) => Some(KEY_DELETE),
        Key::Character(code) => code.is_ascii().then_some(code.into()),
        Key::Keypad(code) => {
            KEYPAD.iter().position(|&it| it == code).map(|at| KEY_KP_0 + at as i32)
        }
        Key::Special(number @ 1..=12) => Some(KEY_F1 - 1 + i32::from(number)),
        Key::Special(code) => SPECIAL.get(usize::from(code).wrapping_sub(100)).copied(),
    };
    number.unwrap_or(KEY_UNKNOWN)
}

/// What a key types with no modifier, if that can be printed.
pub(crate) fn key_character(number: i32) -> Option<u8> {
    let character = match number {
        KEY_KP_0.. => *KEYPAD.get((number - KEY_KP_0) as usize)?,
        _ => {
            u8::try_from(number).ok().filter(|&code| key_number(Key::Character(code)) == number)?
        }
    };
    character.is_ascii_graphic().then_some(character.to_ascii_lowercase())
}

pub(super) fn button_number(button: Button) -> i32 {
    match button {
        1 => MOUSE_BUTTON_MIDDLE,
        2 => MOUSE_BUTTON_RIGHT,
        _ if button >= WHEEL.end => (button - WHEEL.len() as Button).into(),
        _ => button.into(),
    }
}
