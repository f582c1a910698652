//! A window's keyboard and mouse, read on an X connection of our own.
//!
//! minifb only keeps the state of the buttons, so it loses a click that begins and ends between
//! two polls. X lets one client select button presses, so minifb's connection gives them up.

#![allow(unsafe_code, reason = "Xlib")]

use std::ptr::{null, null_mut};

use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle};
use x11_dl::keysym::*;
use x11_dl::xlib::{self, Display, XEvent, Xlib};

use super::{Input, InputState};

pub(super) struct Connection {
    xlib: Xlib,
    display: *mut Display,
}

impl Connection {
    pub fn take_input_from(native: &minifb::Window) -> Option<Self> {
        let handles =
            (native.display_handle().ok()?.as_raw(), native.window_handle().ok()?.as_raw());
        let (RawDisplayHandle::Xlib(theirs), RawWindowHandle::Xlib(handle)) = handles else {
            return None;
        };
        let (xlib, theirs) = (Xlib::open().ok()?, theirs.display?.as_ptr().cast());
        let keys = xlib::KeyPressMask | xlib::KeyReleaseMask;
        let mouse = xlib::ButtonPressMask | xlib::ButtonReleaseMask | xlib::PointerMotionMask;
        // SAFETY: `native` keeps its connection and its window alive, and ours is checked for null.
        unsafe {
            let display = (xlib.XOpenDisplay)(null());
            if display.is_null() {
                return None;
            }
            (xlib.XSelectInput)(
                theirs,
                handle.window,
                xlib::StructureNotifyMask | xlib::FocusChangeMask,
            );
            (xlib.XSync)(theirs, 0);
            (xlib.XSelectInput)(display, handle.window, keys | mouse | xlib::ExposureMask);
            (xlib.XSync)(display, 0);
            Some(Self { xlib, display })
        }
    }

    /// Adds the input that has arrived. Returns whether a part of the window was uncovered.
    pub fn read(&self, inputs: &mut Vec<(Input, InputState)>) -> bool {
        let mut exposed = false;
        // SAFETY: the connection is open, and each event is read as the type that it says it is.
        unsafe {
            while (self.xlib.XPending)(self.display) > 0 {
                let mut event: XEvent = std::mem::zeroed();
                (self.xlib.XNextEvent)(self.display, &mut event);
                // Key, button and motion events all begin with the same fields.
                let xlib::XKeyEvent { type_: kind, x, y, state, .. } = event.key;
                let input = match kind {
                    xlib::KeyPress | xlib::KeyRelease => {
                        let (mut byte, mut symbol) = (0_u8, 0);
                        let text = (&raw mut byte).cast();
                        let length = (self.xlib.XLookupString)(
                            &mut event.key,
                            text,
                            1,
                            &mut symbol,
                            null_mut(),
                        );
                        let down = kind == xlib::KeyPress;
                        match special_key(symbol as u32) {
                            _ if length > 0 => Some(Input::Character { key: byte, down }),
                            key => key.map(|key| Input::Special { key, down }),
                        }
                    }
                    xlib::ButtonPress | xlib::ButtonRelease => Some(Input::Button {
                        button: event.button.button as i32 - 1,
                        down: kind == xlib::ButtonPress,
                    }),
                    xlib::MotionNotify => {
                        let buttons = xlib::Button1Mask | xlib::Button2Mask | xlib::Button3Mask;
                        Some(Input::Motion { dragging: state & buttons != 0 })
                    }
                    _ => None,
                };
                exposed |= kind == xlib::Expose;
                let modifiers =
                    [xlib::ShiftMask | xlib::LockMask, xlib::ControlMask, xlib::Mod1Mask];
                let modifiers = modifiers
                    .iter()
                    .zip(0..)
                    .map(|(mask, bit)| i32::from(state & mask != 0) << bit)
                    .sum();
                inputs
                    .extend(input.map(|input| (input, InputState { pointer: [x, y], modifiers })));
            }
        }
        exposed
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        // SAFETY: the connection is open, and is not used again.
        unsafe { (self.xlib.XCloseDisplay)(self.display) };
    }
}

/// GLUT's number for a key that has no character.
fn special_key(symbol: u32) -> Option<i32> {
    const MOVEMENT: [u32; 9] =
        [XK_Left, XK_Up, XK_Right, XK_Down, XK_Prior, XK_Next, XK_Home, XK_End, XK_Insert];
    let mut keys = (XK_F1..=XK_F12).zip(1..).chain(MOVEMENT.into_iter().zip(100..));
    keys.find(|&(known, _)| known == symbol).map(|(_, number)| number)
}
