//! Reads X events.

use std::ffi::c_long;
use std::ptr::null_mut;

use x11_dl::keysym::*;
use x11_dl::xlib::{self, XEvent, XKeyEvent};

use super::{Connection, x};
use crate::platform::server::Notice;
use crate::platform::{Action, Exposure, Input, Key, Modifiers, Report};

pub(super) const POINTER: c_long =
    xlib::ButtonPressMask | xlib::ButtonReleaseMask | xlib::PointerMotionMask;

pub(super) const ALL: c_long = POINTER
    | xlib::KeyPressMask
    | xlib::KeyReleaseMask
    | xlib::EnterWindowMask
    | xlib::LeaveWindowMask
    | xlib::FocusChangeMask
    | xlib::ExposureMask
    | xlib::VisibilityChangeMask
    | xlib::StructureNotifyMask;

impl Connection {
    /// What has happened since the last call.
    pub fn read(&mut self) -> Vec<(xlib::Window, Notice)> {
        // SAFETY: the connection is open, and an event is plain data.
        unsafe {
            while x!(self.XPending()) > 0 {
                let mut event: XEvent = std::mem::zeroed();
                x!(self.XNextEvent(&mut event));
                self.translate(event);
            }
        }
        std::mem::take(&mut self.notices)
    }

    fn report(&mut self, window: xlib::Window, report: Report) {
        self.notices.push((window, Notice::Report(report)));
    }

    pub fn notice_geometry(&mut self, window: xlib::Window) {
        if let Some((corner, size)) = self.geometry(window) {
            self.report(window, Report::Moved(corner));
            self.report(window, Report::Input(Action::Resize(size).into()));
        }
    }

    fn translate(&mut self, mut event: XEvent) {
        let any = xlib::XAnyEvent::from(event);
        let window = any.window;
        let input = |action, pointer, state| {
            Report::Input(Input { action, pointer, modifiers: modifiers(state) })
        };
        let report = match event.get_type() {
            xlib::KeyPress | xlib::KeyRelease => {
                let key = XKeyEvent::from(event);
                let Some(action) = self.key_action(key) else { return };
                input(action, self.follow_pointer(any, [key.x, key.y]), key.state)
            }
            kind @ (xlib::ButtonPress | xlib::ButtonRelease) => {
                let click = xlib::XButtonEvent::from(event);
                let act = if kind == xlib::ButtonPress { Action::Press } else { Action::Release };
                let pointer = self.follow_pointer(any, [click.x, click.y]);
                input(act(click.button.saturating_sub(1) as u8), pointer, click.state)
            }
            xlib::MotionNotify => {
                let motion = xlib::XMotionEvent::from(event);
                let Some(point) = self.follow_pointer(any, [motion.x, motion.y]) else { return };
                input(Action::Move, Some(point), motion.state)
            }
            kind @ (xlib::EnterNotify | xlib::LeaveNotify) => {
                let crossing = xlib::XCrossingEvent::from(event);
                match kind {
                    // A window manager's grab of a click is no crossing.
                    _ if crossing.mode != xlib::NotifyNormal => return,
                    xlib::LeaveNotify => Report::Input(Action::Leave.into()),
                    _ => {
                        let pointer = self.follow_pointer(any, [crossing.x, crossing.y]);
                        input(
                            Action::Enter,
                            pointer.or(self.capture.as_ref().map(|it| it.reported)),
                            crossing.state,
                        )
                    }
                }
            }
            xlib::FocusIn => return self.grab(window, true),
            xlib::FocusOut => {
                self.grab(window, false);
                // The releases will go elsewhere, and the program must not think the keys stuck.
                for key in std::mem::take(&mut self.held).into_values() {
                    self.report(window, Report::Input(Action::KeyUp(key).into()));
                }
                return;
            }
            xlib::VisibilityNotify => {
                Report::Exposure(match xlib::XVisibilityEvent::from(event).state {
                    xlib::VisibilityUnobscured => Exposure::Whole,
                    xlib::VisibilityPartiallyObscured => Exposure::Partial,
                    _ => Exposure::Covered,
                })
            }
            xlib::UnmapNotify => Report::Exposure(Exposure::Hidden),
            xlib::DestroyNotify => Report::Input(Action::Close.into()),
            xlib::ClientMessage if self.asks_to_close(event) => Report::Input(Action::Close.into()),
            xlib::ConfigureNotify => return self.notice_geometry(window),
            xlib::Expose => return self.notices.push((window, Notice::Damaged)),
            xlib::MappingNotify => {
                // SAFETY: the event is of this type.
                unsafe { (self.xlib.XRefreshKeyboardMapping)(&mut event.mapping) };
                return;
            }
            _ => return,
        };
        self.report(window, report);
    }

    /// Whether a client message is the window manager's request to close.
    pub(super) fn asks_to_close(&self, message: XEvent) -> bool {
        let protocol = xlib::XClientMessageEvent::from(message).data.get_long(0);
        protocol as xlib::Atom == self.atom(c"WM_DELETE_WINDOW")
    }

    fn key_action(&mut self, mut event: XKeyEvent) -> Option<Action> {
        let (mut text, mut symbol) = ([0_u8; 8], 0);
        let buffer = text.as_mut_ptr().cast();
        // SAFETY: the event is Xlib's, and the buffer is as long as is said.
        let length =
            unsafe { (self.xlib.XLookupString)(&mut event, buffer, 8, &mut symbol, null_mut()) };
        let key = match (length, u8::try_from(symbol)) {
            (1, _) if (XK_KP_Space..=XK_KP_Equal).contains(&(symbol as u32)) => {
                Key::Keypad(text[0])
            }
            (1, _) => Key::Character(text[0]),
            // The text is in the program's locale, but these symbols are Latin-1 in any.
            (_, Ok(character @ 0xA0..)) => Key::Character(character),
            _ => Key::Special(special_key(symbol as u32)?),
        };
        Some(if event.type_ == xlib::KeyPress {
            Action::KeyDown { key, repeat: self.held.insert(event.keycode, key).is_some() }
        } else {
            // Shift may have changed meanwhile, and the program waits for the key that it was given.
            Action::KeyUp(self.held.remove(&event.keycode).unwrap_or(key))
        })
    }
}

fn modifiers(state: u32) -> Modifiers {
    let masks =
        [xlib::ShiftMask | xlib::LockMask, xlib::ControlMask, xlib::Mod1Mask, xlib::Mod4Mask];
    let held = Modifiers::all().iter().zip(masks).filter(|(_, mask)| state & mask != 0);
    held.map(|(modifier, _)| modifier).collect()
}

/// GLUT's number for a key that has no character.
fn special_key(symbol: u32) -> Option<u8> {
    #[rustfmt::skip]
    const MAIN: [u32; 20] = [
        XK_Left, XK_Up, XK_Right, XK_Down, XK_Prior, XK_Next, XK_Home, XK_End, XK_Insert,
        XK_Num_Lock, XK_KP_Begin, XK_KP_Delete, XK_Shift_L, XK_Shift_R, XK_Control_L, XK_Control_R,
        XK_Alt_L, XK_Alt_R, XK_Super_L, XK_Super_R,
    ];
    #[rustfmt::skip]
    const KEYPAD: [u32; 9] = [
        XK_KP_Left, XK_KP_Up, XK_KP_Right, XK_KP_Down, XK_KP_Prior, XK_KP_Next, XK_KP_Home,
        XK_KP_End, XK_KP_Insert,
    ];
    let others = MAIN.into_iter().zip(100..).chain(KEYPAD.into_iter().zip(100..));
    let mut keys = (XK_F1..=XK_F12).zip(1..).chain(others);
    keys.find(|&(known, _)| known == symbol).map(|(_, number)| number)
}
