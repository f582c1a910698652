//! A captured pointer, for looking around with the mouse.
//!
//! The real pointer is kept in the window and put back in its middle whenever it moves. The
//! program is told the sum of its motions.

use std::ffi::c_ulong;

use x11_dl::xlib::{self, CurrentTime, GrabModeAsync};

use super::{Connection, events, x};
use crate::platform::Point;

pub(super) struct Capture {
    pub window: xlib::Window,
    /// Where the program believes the pointer to be.
    pub reported: Point,
    /// Where it really was at the last event.
    real: Point,
    /// The serial number and the goal of a warp that events have yet to show.
    warp: Option<(c_ulong, Point)>,
    grabbed: bool,
}

impl Connection {
    pub(super) fn set_capture(&mut self, window: xlib::Window, on: bool) {
        if on {
            let (mut real, mut screen, mut windows) = ([0; 2], [0; 2], [0; 2]);
            let ([x, y], [left, top], [root, child]) = (&mut real, &mut screen, &mut windows);
            // SAFETY: the connection is open.
            unsafe { x!(self.XQueryPointer(window, root, child, left, top, x, y, &mut 0)) };
            self.capture =
                Some(Capture { window, reported: real, real, warp: None, grabbed: false });
        }
        self.grab(window, on);
        self.capture.take_if(|capture| !on && capture.window == window);
    }

    /// Takes the pointer or lets it go, if `window` has captured it. It goes with the focus.
    pub(super) fn grab(&mut self, window: xlib::Window, on: bool) {
        let Some(capture) = self.capture.as_mut().filter(|it| it.window == window) else { return };
        let (mask, mode) = (events::POINTER as u32, GrabModeAsync);
        // SAFETY: the connection is open.
        unsafe {
            capture.grabbed = on
                && x!(self.XGrabPointer(window, 1, mask, mode, mode, window, 0, CurrentTime)) == 0;
            if !on {
                x!(self.XUngrabPointer(CurrentTime));
            }
        }
    }

    /// The place to report for an event that found the pointer at `real`. It is `None` if a
    /// captured pointer has not moved.
    pub(super) fn follow_pointer(&mut self, event: xlib::XAnyEvent, real: Point) -> Option<Point> {
        let Some(mut capture) = self.capture.take_if(|it| it.window == event.window) else {
            return Some(real);
        };
        if let Some((_, goal)) = capture.warp.take_if(|(serial, _)| event.serial >= *serial) {
            capture.real = goal;
        }
        let before = std::mem::replace(&mut capture.real, real);
        capture.reported =
            [0, 1].map(|axis| capture.reported[axis].saturating_add(real[axis] - before[axis]));
        if capture.grabbed && capture.warp.is_none() && before != real {
            let (_, size) = self.geometry(event.window).unwrap_or_default();
            let [x, y] = size.map(|side| side as i32 / 2);
            // SAFETY: the connection is open.
            unsafe {
                capture.warp = Some((x!(self.XNextRequest()), [x, y]));
                x!(self.XWarpPointer(0, event.window, 0, 0, 0, 0, x, y));
            }
        }
        Some(self.capture.insert(capture).reported).filter(|_| before != real)
    }
}
