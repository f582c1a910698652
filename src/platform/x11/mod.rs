//! What minifb leaves out on X11, done on a connection of our own.
//!
//! minifb only keeps the state of the buttons, so it loses a click that begins and ends between
//! two polls. X lets one client select button presses, so minifb's connection gives them up.
//!
//! Requests about a window that has gone are errors that [`on_error`] ignores, so a window's name
//! is safe to use at any time.

#![allow(unsafe_code, reason = "Xlib")]

mod capture;
mod control;
mod events;
mod window;

use std::cell::Cell;
use std::collections::HashMap;
use std::ffi::{CStr, CString, c_int};
use std::io::{self, PipeReader, PipeWriter, Read, Write};
use std::os::fd::AsRawFd;
use std::path::Path;
use std::ptr::{null, null_mut};
use std::sync::{Arc, OnceLock};
use std::time::Instant;

use x11_dl::xlib::{self, Display, XErrorEvent, Xlib};

pub(super) use window::NativeWindow;

use super::drawable::Server;
use super::server::Notice;
use super::{Extent, Fatal, Key, Point};

/// Calls an Xlib function on the connection.
macro_rules! x {
    ($self:ident.$function:ident($($argument:expr),*)) => {
        ($self.xlib.$function)($self.display, $($argument),*)
    };
}
use x;

pub(super) struct Connection {
    xlib: Xlib,
    display: *mut Display,
    /// The same connection, as the code that sends pictures knows it.
    server: Arc<Server>,
    root: xlib::Window,
    capture: Option<capture::Capture>,
    notices: Vec<(xlib::Window, Notice)>,
    /// The keys that are down, by key code.
    held: HashMap<u32, Key>,
    popups: Vec<xlib::Window>,
    /// Where each full-screen window was, and its size, when there is no manager to remember.
    before_full_screen: HashMap<xlib::Window, (Point, [usize; 2])>,
}

/// A pipe, a byte on which wakes the thread of the windows.
pub(super) struct Bell {
    reader: PipeReader,
    writer: PipeWriter,
}

impl Bell {
    pub fn new() -> io::Result<Self> {
        io::pipe().map(|(reader, writer)| Self { reader, writer })
    }

    pub fn ring(&self) {
        (&self.writer).write_all(&[0]).ok();
    }
}

type ErrorHandler = Option<unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int>;
type LossHandler = Option<unsafe extern "C" fn(*mut Display) -> c_int>;

/// Xlib has one pair of handlers for the process. These serve the program's own connections.
static PREVIOUS_HANDLERS: OnceLock<(ErrorHandler, LossHandler)> = OnceLock::new();

thread_local! {
    /// What to do if the connection is lost. Only the thread of the windows has it.
    static FATAL: Cell<Option<Fatal>> = const { Cell::new(None) };
}

unsafe extern "C" fn on_error(display: *mut Display, error: *mut XErrorEvent) -> c_int {
    match PREVIOUS_HANDLERS.get() {
        // SAFETY: the arguments are Xlib's own.
        Some((Some(previous), _)) if FATAL.get().is_none() => unsafe { previous(display, error) },
        _ => 0,
    }
}

unsafe extern "C" fn on_loss(display: *mut Display) -> c_int {
    match (FATAL.get(), PREVIOUS_HANDLERS.get()) {
        (Some(fatal), _) => fatal("the connection to the display was lost"),
        // SAFETY: the argument is Xlib's own.
        (None, Some((_, Some(previous)))) => unsafe { previous(display) },
        (None, _) => 0,
    }
}

impl Connection {
    /// Whether a server seems to listen. Connecting to find out would reset one that has no client.
    pub fn seems_possible() -> bool {
        let name = std::env::var("DISPLAY").unwrap_or_default();
        let local = name.strip_prefix("unix").unwrap_or(&name).strip_prefix(':');
        let Some(number) = local.and_then(|local| local.split('.').next()) else {
            return !name.is_empty();
        };
        let socket = format!("/tmp/.X11-unix/X{number}");
        // On Linux a server may have only an abstract socket of that name.
        let is_listed = |table: String| table.lines().any(|line| line.ends_with(&socket));
        Path::new(&socket).exists()
            || std::fs::read_to_string("/proc/net/unix").is_ok_and(is_listed)
    }

    /// Makes `name` the process's display, and fails if it then has none.
    pub fn choose_display(name: Option<CString>) -> Result<(), Option<&'static str>> {
        if let Some(name) = name {
            // SAFETY: minifb takes the name from nowhere else. The program is inside `glutInit`,
            // which changes the process as it likes.
            unsafe { libc::setenv(c"DISPLAY".as_ptr(), name.as_ptr(), 1) };
        }
        let is_set = |variable| std::env::var_os(variable).is_some_and(|value| !value.is_empty());
        let wayland = "this Wayland session has no DISPLAY, and ferrogl's windows need Xwayland";
        if is_set("DISPLAY") { Ok(()) } else { Err(is_set("WAYLAND_DISPLAY").then_some(wayland)) }
    }

    /// The connection belongs to the calling thread.
    pub fn open(fatal: Fatal) -> Result<Self, Option<&'static str>> {
        let xlib = Xlib::open().or(Err(Some("libX11 is not installed")))?;
        // SAFETY: the connection is checked for null, and the handlers live as long as the process.
        unsafe {
            (xlib.XInitThreads)();
            let display = (xlib.XOpenDisplay)(null());
            let server =
                Server::of(display).ok_or(Some("the X server of DISPLAY does not answer"))?;
            FATAL.set(Some(fatal));
            PREVIOUS_HANDLERS.get_or_init(|| {
                ((xlib.XSetErrorHandler)(Some(on_error)), (xlib.XSetIOErrorHandler)(Some(on_loss)))
            });
            // A held key then repeats its press, without a false release before each.
            (xlib.XkbSetDetectableAutoRepeat)(display, xlib::True, null_mut());
            let root = (xlib.XDefaultRootWindow)(display);
            let (capture, notices, held, popups, before_full_screen) = Default::default();
            Ok(Self {
                xlib,
                display,
                server,
                root,
                capture,
                notices,
                held,
                popups,
                before_full_screen,
            })
        }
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

    /// Sleeps until a connection has something to read, until `bell` rings, or until `due`.
    pub fn wait<'a>(
        &self,
        windows: impl Iterator<Item = &'a NativeWindow>,
        bell: &Bell,
        due: Option<Instant>,
    ) {
        let left = |due: Instant| due.saturating_duration_since(Instant::now()).as_millis() + 1;
        let mut limit = due.map_or(-1, |due| left(due) as c_int);
        let watch = |fd| libc::pollfd { fd, events: libc::POLLIN, revents: 0 };
        let mut sources = vec![watch(bell.reader.as_raw_fd())];
        // SAFETY: the connections are open, and `poll` is told the length of its list.
        unsafe {
            for display in windows.filter_map(NativeWindow::owner).chain([self.display]) {
                sources.push(watch((self.xlib.XConnectionNumber)(display)));
                if (self.xlib.XPending)(display) > 0 {
                    limit = 0;
                }
            }
            libc::poll(sources.as_mut_ptr(), sources.len() as libc::nfds_t, limit);
        }
        if sources[0].revents != 0 {
            let _rings = (&bell.reader).read(&mut [0; 64]);
        }
    }
}
