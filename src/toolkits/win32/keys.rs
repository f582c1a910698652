//! Virtual-key codes.

use super::constants::*;
use crate::platform::Key;
use crate::session::Session;
use crate::toolkits::keyboard::unshifted;

/// The keys that [`Key::Special`] numbers from 100.
#[rustfmt::skip]
const SPECIAL: [u8; 20] = [
    VK_LEFT, VK_UP, VK_RIGHT, VK_DOWN, VK_PRIOR, VK_NEXT, VK_HOME, VK_END, VK_INSERT, VK_NUMLOCK,
    VK_CLEAR, VK_DELETE, VK_LSHIFT, VK_RSHIFT, VK_LCONTROL, VK_RCONTROL, VK_LMENU, VK_RMENU,
    VK_LWIN, VK_RWIN,
];

/// The code of a key, which tells a left modifier from a right one.
fn exact_code(key: Key) -> Option<u8> {
    let among = |first: u8, characters: &[u8], code| {
        characters.iter().position(|&it| it == code).map(|place| first + place as u8)
    };
    match unshifted(key) {
        Key::Character(code @ (8 | 9 | 13 | 27 | b' ' | b'0'..=b'9' | b'A'..=b'Z')) => Some(code),
        Key::Character(127) => Some(VK_DELETE),
        Key::Character(code) => {
            among(VK_OEM_1, b";=,-./`", code).or(among(VK_OEM_4, b"[\\]'", code))
        }
        Key::Keypad(13) => Some(VK_RETURN),
        Key::Keypad(code) => among(VK_NUMPAD0, b"0123456789*+,-./", code),
        Key::Special(number @ 1..=12) => Some(VK_F1 - 1 + number),
        Key::Special(code) => SPECIAL.get(usize::from(code).wrapping_sub(100)).copied(),
    }
}

/// The code that messages give for a key.
pub(super) fn virtual_key(key: Key) -> Option<u8> {
    Some(match exact_code(key)? {
        side @ VK_LSHIFT..=VK_RMENU => VK_SHIFT + (side - VK_LSHIFT) / 2,
        code => code,
    })
}

/// Whether the key or the button with this code is down.
pub(crate) fn is_down(session: &Session, code: u8) -> bool {
    let button = [VK_LBUTTON, VK_MBUTTON, VK_RBUTTON].iter().position(|&it| it == code);
    let has_code = |&key: &Key| [exact_code(key), virtual_key(key)].contains(&Some(code));
    let is_any_down = !session.keys_down().is_empty() || !session.buttons_down().is_empty();
    // A script names modifiers without pressing them. Their bits are in the order of their codes.
    let is_named = (VK_SHIFT..=VK_MENU).contains(&code)
        && !session.is_on_screen()
        && session.modifiers.bits() >> (code - VK_SHIFT) & 1 != 0;
    button.is_some_and(|button| session.buttons_down().contains(&(button as u8)))
        || session.keys_down().iter().any(has_code)
        || is_named && is_any_down
}
