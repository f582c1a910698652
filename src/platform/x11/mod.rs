//! What minifb leaves out on X11, done on a connection of our own.
//!
//! minifb only keeps the state of the buttons, so it loses a click that begins and ends between
//! two polls. X lets one client select button presses, so minifb's connection gives them up.
//!
//! Requests about a window that has gone are errors that [`on_error`] ignores, so a `Handle` is
//! safe to use for as long as its minifb window lives.

#![allow(unsafe_code, reason = "Xlib")]

mod control;
mod events;

use std::cell::Cell;
use std::collections::HashMap;
use std::ffi::{CStr, CString, c_int};
use std::os::fd::AsRawFd;
use std::path::Path;
use std::ptr::{null, null_mut};
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawDisplayHandle, RawWindowHandle};
use x11_dl::xlib::{self, Display, XErrorEvent, Xlib};

pub(super) use events::Notice;

use super::{Extent, Key, Point};
use crate::output::run;

/// Calls an Xlib function on the connection.
macro_rules! x {
    ($self:ident.$function:ident($($argument:expr),*)) => {
        ($self.xlib.$function)($self.display, $($argument),*)
    };
}
use x;

/// A minifb window, and minifb's connection for it.
#[derive(Clone, Copy)]
pub(super) struct Handle {
    pub id: xlib::Window,
    owner: *mut Display,
}

pub(super) struct Connection {
    xlib: Xlib,
    display: *mut Display,
    root: xlib::Window,
    notices: Vec<(xlib::Window, Notice)>,
    /// The keys that are down, by key code.
    held: HashMap<u32, Key>,
    popups: Vec<xlib::Window>,
    /// Where each full-screen window was, and its size, when there is no manager to remember.
    before_full_screen: HashMap<xlib::Window, (Point, [usize; 2])>,
}

type ErrorHandler = Option<unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int>;
type LossHandler = Option<unsafe extern "C" fn(*mut Display) -> c_int>;

/// Xlib has one pair of handlers for the process. These serve the program's own connections.
static PREVIOUS_HANDLERS: OnceLock<(ErrorHandler, LossHandler)> = OnceLock::new();

thread_local! {
    static IS_OUR_THREAD: Cell<bool> = const { Cell::new(false) };
}

unsafe extern "C" fn on_error(display: *mut Display, error: *mut XErrorEvent) -> c_int {
    match PREVIOUS_HANDLERS.get() {
        // SAFETY: the arguments are Xlib's own.
        Some((Some(previous), _)) if !IS_OUR_THREAD.get() => unsafe { previous(display, error) },
        _ => 0,
    }
}

unsafe extern "C" fn on_loss(display: *mut Display) -> c_int {
    match PREVIOUS_HANDLERS.get() {
        // SAFETY: the argument is Xlib's own.
        Some((_, Some(previous))) if !IS_OUR_THREAD.get() => unsafe { previous(display) },
        _ => run::abandon("the connection to the display was lost", 1),
    }
}

impl Connection {
    pub fn seems_possible() -> bool {
        let name = std::env::var("DISPLAY").unwrap_or_default();
        match name.strip_prefix(':').and_then(|local| local.split('.').next()) {
            Some(number) => Path::new(&format!("/tmp/.X11-unix/X{number}")).exists(),
            None => !name.is_empty(),
        }
    }

    /// The connection belongs to the calling thread.
    pub fn open(name: Option<CString>) -> Option<Self> {
        if let Some(name) = name {
            // SAFETY: minifb takes the name from nowhere else, and the program's thread is waiting.
            unsafe { libc::setenv(c"DISPLAY".as_ptr(), name.as_ptr(), 1) };
        }
        std::env::var_os("DISPLAY").filter(|name| !name.is_empty())?;
        let xlib = Xlib::open().ok()?;
        // SAFETY: the connection is checked for null, and the handlers live as long as the process.
        // The program's thread, which might read the environment, is waiting.
        let (display, root) = unsafe {
            (xlib.XInitThreads)();
            let display = Some((xlib.XOpenDisplay)(null())).filter(|open| !open.is_null())?;
            IS_OUR_THREAD.set(true);
            PREVIOUS_HANDLERS.get_or_init(|| {
                ((xlib.XSetErrorHandler)(Some(on_error)), (xlib.XSetIOErrorHandler)(Some(on_loss)))
            });
            // minifb makes no window without an input method, and the one named may not be running.
            (xlib.XSetLocaleModifiers)(c"".as_ptr());
            match (xlib.XOpenIM)(display, null_mut(), null_mut(), null_mut()) {
                method if method.is_null() => libc::unsetenv(c"XMODIFIERS".as_ptr()),
                method => (xlib.XCloseIM)(method),
            };
            // A held key then repeats its press, without a false release before each.
            (xlib.XkbSetDetectableAutoRepeat)(display, xlib::True, null_mut());
            (display, (xlib.XDefaultRootWindow)(display))
        };
        let (notices, held, popups, before_full_screen) = Default::default();
        Some(Self { xlib, display, root, notices, held, popups, before_full_screen })
    }

    pub fn extent(&self) -> Extent {
        // SAFETY: the connection is open.
        let screen = unsafe { *x!(self.XDefaultScreenOfDisplay()) };
        Extent {
            pixels: [screen.width as usize, screen.height as usize],
            millimetres: [screen.mwidth, screen.mheight],
        }
    }

    fn atom(&self, name: &CStr) -> xlib::Atom {
        // SAFETY: the connection is open.
        unsafe { x!(self.XInternAtom(name.as_ptr(), xlib::False)) }
    }

    /// The top left corner of a window's inside on the screen, and its size.
    fn geometry(&self, window: xlib::Window) -> Option<(Point, [usize; 2])> {
        let (mut x, mut y, mut child) = (0, 0, 0);
        // SAFETY: the connection is open, and the attributes are plain data.
        unsafe {
            let mut found: xlib::XWindowAttributes = std::mem::zeroed();
            x!(self.XTranslateCoordinates(window, self.root, 0, 0, &mut x, &mut y, &mut child));
            (x!(self.XGetWindowAttributes(window, &mut found)) != 0)
                .then_some(([x, y], [found.width as usize, found.height as usize]))
        }
    }

    /// Takes over a window's input, and waits for the window to appear.
    pub fn adopt(&self, native: &minifb::Window) -> Option<Handle> {
        let handles =
            (native.display_handle().ok()?.as_raw(), native.window_handle().ok()?.as_raw());
        let (RawDisplayHandle::Xlib(owner), RawWindowHandle::Xlib(window)) = handles else {
            return None;
        };
        let handle = Handle { id: window.window, owner: owner.display?.as_ptr().cast() };
        // SAFETY: both connections are open, and the attributes are plain data.
        unsafe {
            (self.xlib.XSelectInput)(handle.owner, handle.id, xlib::StructureNotifyMask);
            self.catch_up(handle);
            x!(self.XSelectInput(handle.id, events::ALL));
            // A window manager takes a moment to put it up, or may have other plans for it.
            let mut found: xlib::XWindowAttributes = std::mem::zeroed();
            for _ in 0..100 {
                x!(self.XGetWindowAttributes(handle.id, &mut found));
                if found.map_state == xlib::IsViewable {
                    break;
                }
                std::thread::sleep(Duration::from_millis(5));
            }
        }
        Some(handle)
    }

    /// Lets minifb learn all that we have, such as the window's new size.
    pub fn catch_up(&self, handle: Handle) {
        // SAFETY: minifb's connection is open while its window is.
        unsafe { (self.xlib.XSync)(handle.owner, xlib::False) };
    }

    /// Sleeps until a connection or `bell` has something to read, or until `due`. Returns whether
    /// the bell has.
    pub fn wait(
        &self,
        windows: impl Iterator<Item = Handle>,
        bell: &impl AsRawFd,
        due: Option<Instant>,
    ) -> bool {
        let left = |due: Instant| due.saturating_duration_since(Instant::now()).as_millis() + 1;
        let mut limit = due.map_or(-1, |due| left(due) as c_int);
        let watch = |fd| libc::pollfd { fd, events: libc::POLLIN, revents: 0 };
        let mut sources = vec![watch(bell.as_raw_fd())];
        // SAFETY: the connections are open, and `poll` is told the length of its list.
        unsafe {
            for display in windows.map(|window| window.owner).chain([self.display]) {
                sources.push(watch((self.xlib.XConnectionNumber)(display)));
                if (self.xlib.XPending)(display) > 0 {
                    limit = 0;
                }
            }
            libc::poll(sources.as_mut_ptr(), sources.len() as libc::nfds_t, limit);
        }
        sources[0].revents != 0
    }
}
