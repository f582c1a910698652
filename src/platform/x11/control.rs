//! Moves and stacks windows, shapes and warps the pointer, and shows pop-ups.

use std::ffi::{CString, c_long};

use x11_dl::xlib::{self, CurrentTime, False, GrabModeAsync};

use super::{Connection, events, x};
use crate::platform::drawable::Native;
use crate::platform::{Control, Cursor, Picture, Point};

/// The glyph of X's cursor font for each [`Cursor`] that shows.
const CURSOR_GLYPHS: [u32; Cursor::Hidden as usize] =
    [2, 68, 60, 88, 92, 50, 124, 150, 152, 34, 116, 108, 138, 16, 70, 96, 134, 136, 14, 12, 52];

impl Connection {
    pub fn control(&mut self, window: xlib::Window, control: Control) {
        // SAFETY: the connection is open, and the title outlives the call.
        unsafe {
            match control {
                Control::IconTitle(title) => {
                    let title = CString::new(title).unwrap_or_default();
                    x!(self.XSetIconName(window, title.as_ptr()));
                }
                Control::Move([x, y]) => _ = x!(self.XMoveWindow(window, x, y)),
                Control::Resize([w, h]) => _ = x!(self.XResizeWindow(window, w as u32, h as u32)),
                Control::Raise => _ = x!(self.XRaiseWindow(window)),
                Control::Lower => _ = x!(self.XLowerWindow(window)),
                Control::Map => _ = x!(self.XMapWindow(window)),
                Control::Unmap => _ = x!(self.XWithdrawWindow(window, x!(self.XDefaultScreen()))),
                Control::Iconify => _ = x!(self.XIconifyWindow(window, x!(self.XDefaultScreen()))),
                Control::SizeLimits(limits) => {
                    let mut hints: xlib::XSizeHints = std::mem::zeroed();
                    hints.flags = xlib::PMinSize | xlib::PMaxSize;
                    [[hints.min_width, hints.min_height], [hints.max_width, hints.max_height]] =
                        limits.map(|size| size.map(|side| side as i32));
                    x!(self.XSetWMNormalHints(window, &mut hints));
                }
                Control::Warp([x, y]) => match &mut self.capture {
                    Some(capture) if capture.window == window => capture.reported = [x, y],
                    _ => _ = x!(self.XWarpPointer(0, window, 0, 0, 0, 0, x, y)),
                },
                Control::Capture(on) => self.set_capture(window, on),
                Control::FullScreen(on) => self.full_screen(window, on),
                Control::Cursor(shape) => self.set_cursor(window, shape),
            }
        }
    }

    fn full_screen(&mut self, window: xlib::Window, on: bool) {
        let mut message = xlib::ClientMessageData::new();
        let state = self.atom(c"_NET_WM_STATE_FULLSCREEN") as c_long;
        message.as_longs_mut()[..2].copy_from_slice(&[on.into(), state]);
        let mut event = xlib::XEvent::from(xlib::XClientMessageEvent {
            type_: xlib::ClientMessage,
            serial: 0,
            send_event: xlib::True,
            display: self.display,
            window,
            message_type: self.atom(c"_NET_WM_STATE"),
            format: 32,
            data: message,
        });
        // SAFETY: the connection is open, and the event is whole.
        unsafe {
            let manager = CString::new(format!("WM_S{}", x!(self.XDefaultScreen())));
            if x!(self.XGetSelectionOwner(self.atom(&manager.unwrap_or_default()))) != 0 {
                let mask = xlib::SubstructureRedirectMask | xlib::SubstructureNotifyMask;
                x!(self.XSendEvent(self.root, False, mask, &mut event));
                return;
            }
        }
        let place = if on {
            self.before_full_screen.extend(self.geometry(window).map(|was| (window, was)));
            Some(([0, 0], self.extent().pixels))
        } else {
            self.before_full_screen.remove(&window)
        };
        if let Some((corner, size)) = place {
            self.control(window, Control::Move(corner));
            self.control(window, Control::Resize(size));
        }
    }

    fn set_cursor(&self, window: xlib::Window, shape: Option<Cursor>) {
        // SAFETY: the connection is open, and the server keeps a cursor for as long as it is shown.
        unsafe {
            let cursor = match shape {
                Some(Cursor::Hidden) => {
                    let blank = x!(self.XCreateBitmapFromData(self.root, &0, 1, 1));
                    let mut color: xlib::XColor = std::mem::zeroed();
                    let black = &raw mut color;
                    let cursor = x!(self.XCreatePixmapCursor(blank, blank, black, black, 0, 0));
                    x!(self.XFreePixmap(blank));
                    cursor
                }
                Some(shape) => x!(self.XCreateFontCursor(CURSOR_GLYPHS[shape as usize])),
                None => 0,
            };
            x!(self.XDefineCursor(window, cursor));
            if cursor != 0 {
                x!(self.XFreeCursor(cursor));
            }
        }
    }

    pub fn show_popups(&mut self, over: xlib::Window, popups: Vec<(Point, Picture)>) {
        let ([left, top], _) = self.geometry(over).unwrap_or_default();
        let shown =
            popups.into_iter().map(|([x, y], picture)| self.popup([left + x, top + y], picture));
        // The new ones go up before the old come down, so nothing flickers.
        let shown = shown.collect();
        let old = std::mem::replace(&mut self.popups, shown);
        // SAFETY: the connection is open.
        unsafe {
            if self.popups.is_empty() {
                x!(self.XUngrabPointer(CurrentTime));
            } else if old.is_empty() {
                let (mask, mode) = (events::POINTER as u32, GrabModeAsync);
                let arrow = x!(self.XCreateFontCursor(CURSOR_GLYPHS[Cursor::Arrow as usize]));
                x!(self.XGrabPointer(over, False, mask, mode, mode, 0, arrow, CurrentTime));
                x!(self.XFreeCursor(arrow));
            }
            for popup in old {
                x!(self.XDestroyWindow(popup));
            }
        }
    }

    /// The picture is the window's background, which the server repaints by itself.
    fn popup(&self, [x, y]: Point, picture: Picture) -> xlib::Window {
        let [width, height] = picture.size.map(|side| side as u32);
        // SAFETY: the connection is open, and its visual is plain data.
        unsafe {
            let screen = *x!(self.XDefaultScreenOfDisplay());
            let pixmap = x!(self.XCreatePixmap(self.root, width, height, screen.root_depth as u32));
            if let Some(native) =
                Native::pixmap(&self.server, pixmap, (*screen.root_visual).visualid)
            {
                native.put_pixels(picture.size, &picture.pixels);
            }
            let mut attributes = xlib::XSetWindowAttributes {
                background_pixmap: pixmap,
                override_redirect: xlib::True,
                ..std::mem::zeroed()
            };
            let popup = x!(self.XCreateSimpleWindow(self.root, x, y, width, height, 0, 0, 0));
            let changed = xlib::CWBackPixmap | xlib::CWOverrideRedirect;
            x!(self.XChangeWindowAttributes(popup, changed, &mut attributes));
            x!(self.XMapRaised(popup));
            x!(self.XFreePixmap(pixmap));
            popup
        }
    }
}
