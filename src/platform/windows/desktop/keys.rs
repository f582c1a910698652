//! Turns the messages of the keyboard into keys.
//!
//! A press arrives as a virtual key and then, if it types something, as a character. Its release
//! has no character, so the key is remembered by its scan code.

use std::collections::HashMap;

use windows_sys::Win32::UI::Input::KeyboardAndMouse::*;
use windows_sys::Win32::UI::WindowsAndMessaging::*;

use crate::platform::{Action, Key, Modifiers};

/// The bit of a scan code that marks the second key of a kind, such as the right Ctrl.
const EXTENDED: u16 = 0x100;
/// The scan code of the right Shift, which has no such mark.
const RIGHT_SHIFT: u16 = 0x36;

#[derive(Default)]
pub(super) struct Keyboard {
    /// The keys that are down, by scan code.
    held: HashMap<u16, Key>,
    /// Whether the latest press was on the numeric keypad.
    is_keypad: bool,
}

impl Keyboard {
    /// What a message with these parameters means, if anything.
    pub fn hear(&mut self, message: u32, code: usize, details: isize) -> Option<Action> {
        let (code, scan) = (code as u16, (details >> 16) as u16 & 0x1FF);
        let key = match message {
            WM_KEYUP | WM_SYSKEYUP => return self.held.remove(&scan).map(Action::KeyUp),
            WM_CHAR | WM_SYSCHAR if self.is_keypad => Key::Keypad(code.try_into().ok()?),
            WM_CHAR | WM_SYSCHAR => Key::Character(code.try_into().ok()?),
            _ => {
                self.is_keypad = (VK_NUMPAD0..=VK_DIVIDE).contains(&code)
                    || code == VK_RETURN && scan & EXTENDED != 0;
                silent_key(code, scan)?
            }
        };
        self.held.insert(scan, key);
        Some(Action::KeyDown { key, repeat: details & 1 << 30 != 0 })
    }

    pub fn release_all(&mut self) -> Vec<Key> {
        self.held.drain().map(|(_, key)| key).collect()
    }
}

/// The key for a virtual key that types nothing.
fn silent_key(code: VIRTUAL_KEY, scan: u16) -> Option<Key> {
    /// In the order of GLUT's numbers, from 100.
    #[rustfmt::skip]
    const OTHERS: [VIRTUAL_KEY; 20] = [
        VK_LEFT, VK_UP, VK_RIGHT, VK_DOWN, VK_PRIOR, VK_NEXT, VK_HOME, VK_END, VK_INSERT,
        VK_NUMLOCK, VK_CLEAR, VK_DELETE, VK_LSHIFT, VK_RSHIFT, VK_LCONTROL, VK_RCONTROL,
        VK_LMENU, VK_RMENU, VK_LWIN, VK_RWIN,
    ];
    let is_second = scan & EXTENDED != 0;
    let code = match code {
        VK_DELETE if is_second => return Some(Key::Character(127)),
        VK_SHIFT => VK_LSHIFT + u16::from(scan == RIGHT_SHIFT),
        VK_CONTROL => VK_LCONTROL + u16::from(is_second),
        VK_MENU => VK_LMENU + u16::from(is_second),
        _ => code,
    };
    let mut keys = (VK_F1..=VK_F12).zip(1..).chain(OTHERS.into_iter().zip(100..));
    keys.find(|&(known, _)| known == code).map(|(_, number)| Key::Special(number))
}

/// The modifiers at the time of the latest message. Caps Lock counts as Shift, as GLUT has it.
pub(super) fn modifiers() -> Modifiers {
    // SAFETY: it takes no pointer.
    let state = |key: VIRTUAL_KEY| unsafe { GetKeyState(key.into()) };
    let is_down = |key| state(key) < 0;
    let held = [
        is_down(VK_SHIFT) || state(VK_CAPITAL) & 1 != 0,
        is_down(VK_CONTROL),
        is_down(VK_MENU),
        is_down(VK_LWIN) || is_down(VK_RWIN),
    ];
    Modifiers::all().iter().zip(held).filter(|&(_, held)| held).map(|(it, _)| it).collect()
}
