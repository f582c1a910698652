//! Makes windows and paints them: through minifb, or directly where minifb cannot serve.

use std::ffi::{CString, c_int, c_long};
use std::ptr::null_mut;
use std::time::Duration;

use minifb::{ScaleMode, WindowOptions};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle};
use x11_dl::xcursor::Xcursor;
use x11_dl::xlib::{self, Display};

use super::{Connection, events, x};
use crate::platform::drawable::Native;
use crate::platform::{Appearance, Control, Picture};

enum Painter {
    /// With minifb's own connection for the window.
    Minifb(Box<minifb::Window>, *mut Display),
    Direct(Native),
}

pub(in crate::platform) struct NativeWindow {
    pub id: xlib::Window,
    painter: Painter,
    /// Whether it has been told that minifb has read a request to close, which happens only once.
    closed: bool,
}

impl NativeWindow {
    /// The number by which programs know it.
    #[allow(clippy::useless_conversion, reason = "a C `long` may have 32 bits")]
    pub fn name(&self) -> u64 {
        self.id.into()
    }

    /// minifb's connection, if the window is minifb's.
    pub(super) fn owner(&self) -> Option<*mut Display> {
        if let Painter::Minifb(_, owner) = self.painter { Some(owner) } else { None }
    }

    /// Lets minifb read its own events.
    pub fn update(&mut self) {
        if let Painter::Minifb(window, _) = &mut self.painter {
            window.update();
        }
    }

    /// Whether minifb has just read a request to close.
    pub fn is_newly_closed(&mut self) -> bool {
        matches!(&self.painter, Painter::Minifb(window, _) if !window.is_open())
            && !std::mem::replace(&mut self.closed, true)
    }

    pub fn paint(&mut self, Picture { size, pixels, .. }: &Picture) {
        match &mut self.painter {
            Painter::Direct(native) => _ = native.put_pixels(*size, pixels),
            Painter::Minifb(window, _) => {
                if let Err(why) = window.update_with_buffer(pixels, size[0], size[1]) {
                    eprintln!("ferrogl: cannot update the window: {why}");
                }
            }
        }
    }
}

impl Connection {
    /// minifb needs 8 bits a channel, an input method for the program's locale, and libXcursor. It
    /// crashes when it lacks one, so they are tried first.
    fn suits_minifb(&self) -> bool {
        // SAFETY: the connection is open, and the input method is closed only if it was opened.
        unsafe {
            let screen = *x!(self.XDefaultScreenOfDisplay());
            let visual = *screen.root_visual;
            (self.xlib.XSetLocaleModifiers)(c"".as_ptr());
            let method = x!(self.XOpenIM(null_mut(), null_mut(), null_mut()));
            if method.is_null() {
                return false;
            }
            (self.xlib.XCloseIM)(method);
            (screen.root_depth, visual.red_mask, visual.blue_mask) == (24, 0xFF_0000, 0xFF)
                && Xcursor::open().is_ok()
        }
    }

    /// Returns once the window is up, with its input coming to this connection.
    pub fn create_window(&mut self, appearance: &Appearance) -> Result<NativeWindow, String> {
        let window = match self.suits_minifb() {
            true => self.create_with_minifb(appearance)?,
            false => self.create_directly(appearance)?,
        };
        // SAFETY: the connection is open, and the attributes are plain data.
        unsafe {
            x!(self.XSelectInput(window.id, events::ALL));
            // A window manager takes a moment to put it up, or may have other plans for it.
            let mut found: xlib::XWindowAttributes = std::mem::zeroed();
            for _ in 0..100 {
                x!(self.XGetWindowAttributes(window.id, &mut found));
                if found.map_state == xlib::IsViewable {
                    break;
                }
                std::thread::sleep(Duration::from_millis(5));
            }
        }
        if let Some(position) = appearance.position {
            self.control(window.id, Control::Move(position));
        }
        self.notice_geometry(window.id);
        // It gets its name last: whoever finds it by that can count on being heard.
        self.set_title(window.id, &appearance.title);
        Ok(window)
    }

    fn create_with_minifb(&self, appearance: &Appearance) -> Result<NativeWindow, String> {
        let options = WindowOptions {
            resize: true,
            borderless: !appearance.border,
            scale_mode: ScaleMode::UpperLeft,
            ..WindowOptions::default()
        };
        let [width, height] = appearance.size;
        let mut window =
            minifb::Window::new("", width, height, options).map_err(|why| format!("{why:?}"))?;
        window.set_target_fps(0);
        let handles = window.display_handle().ok().zip(window.window_handle().ok());
        let Some((RawDisplayHandle::Xlib(owner), RawWindowHandle::Xlib(handle))) =
            handles.map(|(display, window)| (display.as_raw(), window.as_raw()))
        else {
            return Err("it is not an X11 window".into());
        };
        let owner = owner.display.ok_or("it has no connection")?.as_ptr().cast();
        // SAFETY: minifb's connection is open while its window is.
        unsafe {
            (self.xlib.XSelectInput)(owner, handle.window, xlib::StructureNotifyMask);
            (self.xlib.XSync)(owner, xlib::False);
        }
        Ok(NativeWindow {
            id: handle.window,
            painter: Painter::Minifb(Box::new(window), owner),
            closed: false,
        })
    }

    fn create_directly(&self, appearance: &Appearance) -> Result<NativeWindow, String> {
        /// Motif's hints, which every window manager reads: decorations are specified, as none.
        const NO_DECORATIONS: [c_long; 5] = [2, 0, 0, 0, 0];
        let screen = self.extent().pixels;
        let centred = [0, 1].map(|axis| screen[axis].saturating_sub(appearance.size[axis]) / 2);
        let [x, y] = appearance.position.unwrap_or(centred.map(|side| side as c_int));
        let [width, height] = appearance.size.map(|side| side as u32);
        // SAFETY: the connection is open, and each list is as long as is said.
        let id = unsafe {
            let black = (*x!(self.XDefaultScreenOfDisplay())).black_pixel;
            let id = x!(self.XCreateSimpleWindow(self.root, x, y, width, height, 0, black, black));
            x!(self.XSetWMProtocols(id, &mut self.atom(c"WM_DELETE_WINDOW"), 1));
            if !appearance.border {
                let (hints, data) = (self.atom(c"_MOTIF_WM_HINTS"), NO_DECORATIONS.as_ptr().cast());
                x!(self.XChangeProperty(id, hints, hints, 32, xlib::PropModeReplace, data, 5));
            }
            x!(self.XMapRaised(id));
            id
        };
        let native = Native::window(&self.server, id).ok_or("the screen has no true colour")?;
        Ok(NativeWindow { id, painter: Painter::Direct(native), closed: false })
    }

    pub fn destroy_window(&mut self, window: NativeWindow) {
        self.control(window.id, Control::Capture(false));
        if window.owner().is_none() {
            // SAFETY: the connection is open.
            unsafe { x!(self.XDestroyWindow(window.id)) };
        }
    }

    pub fn set_title(&self, window: xlib::Window, title: &str) {
        let (name, utf8) = (self.atom(c"_NET_WM_NAME"), self.atom(c"UTF8_STRING"));
        let (text, length) = (CString::new(title).unwrap_or_default(), title.len() as c_int);
        // SAFETY: the connection is open, and the title outlives the calls.
        unsafe {
            let mode = xlib::PropModeReplace;
            x!(self.XChangeProperty(window, name, utf8, 8, mode, title.as_ptr(), length));
            x!(self.XStoreName(window, text.as_ptr()));
        }
    }

    /// Lets minifb learn all that we have, such as the window's new size.
    pub fn catch_up(&self, window: &NativeWindow) {
        if let Some(owner) = window.owner() {
            // SAFETY: minifb's connection is open while its window is.
            unsafe { (self.xlib.XSync)(owner, xlib::False) };
        }
    }

    /// Whether a window of minifb's has been asked to close. The request is taken before minifb can
    /// read it where possible, since minifb tells only of the first, and the program may decline.
    pub fn take_close_request(&self, window: &NativeWindow) -> bool {
        // SAFETY: minifb's connection is open while its window is, and an event is plain data.
        window.owner().is_some_and(|owner| unsafe {
            let mut event = std::mem::zeroed();
            (self.xlib.XCheckTypedEvent)(owner, xlib::ClientMessage, &mut event) != 0
                && self.asks_to_close(event)
        })
    }
}
