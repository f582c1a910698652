//! A program's connection to an X server. Only the core protocol is needed of the server.

#![allow(unsafe_code, reason = "Xlib")]

use std::cell::Cell;
use std::ffi::{CStr, c_int, c_ulong};
use std::mem::zeroed;
use std::ptr::{null, null_mut};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use x11_dl::xlib::{self, Display, XExtCodes, XVisualInfo, Xlib};

use super::segment::Extension;

/// The name of a resource in the server.
pub(crate) type Xid = c_ulong;

/// Where GLX's errors are numbered from if the server has no GLX: above any real extension's.
const SPARE_ERROR_BASE: i32 = 240;

pub(crate) struct Server {
    xlib: &'static Xlib,
    display: *mut Display,
    open: AtomicBool,
    /// Such as `:0`.
    pub name: String,
    /// The numbers of the GLX extension.
    pub codes: XExtCodes,
    /// MIT-SHM if the server has it, once it has been wanted.
    pub(super) shm: OnceLock<Option<Extension>>,
}

// SAFETY: Xlib locks a connection that the program has set up for use by several threads.
unsafe impl Send for Server {}
// SAFETY: Xlib locks such a connection, and the other fields are themselves `Sync`.
unsafe impl Sync for Server {}

static SERVERS: Mutex<Vec<Arc<Server>>> = Mutex::new(Vec::new());

thread_local! {
    /// Whether this thread is in [`Server::inquire`].
    static INQUIRING: Cell<bool> = const { Cell::new(false) };
    /// Whether that inquiry has met an error.
    static FAILED: Cell<bool> = const { Cell::new(false) };
}

fn load_xlib() -> Option<&'static Xlib> {
    static XLIB: OnceLock<Option<Xlib>> = OnceLock::new();
    XLIB.get_or_init(|| Xlib::open().ok()).as_ref()
}

extern "C" fn on_close(display: *mut Display, _: *mut XExtCodes) -> c_int {
    for server in SERVERS.lock().extract_if(.., |server| server.display == display) {
        server.open.store(false, Ordering::Release);
    }
    0
}

/// Unlike `XSetErrorHandler`, this hook belongs to one connection and disturbs no other thread.
unsafe extern "C" fn on_error(
    _: *mut Display,
    error: *mut xlib::xError,
    _: *mut XExtCodes,
    status: *mut c_int,
) -> c_int {
    const MAJOR_OPCODE: usize = 10;
    const GET_WINDOW_ATTRIBUTES: u8 = 3;
    const GET_GEOMETRY: u8 = 14;
    // SAFETY: Xlib passes the 32 bytes of an error, and room for the request's status.
    unsafe {
        let opcode = *error.cast::<u8>().add(MAJOR_OPCODE);
        let ours = INQUIRING.get() && matches!(opcode, GET_WINDOW_ATTRIBUTES | GET_GEOMETRY);
        if ours {
            FAILED.set(true);
            *status = 0;
        }
        ours.into()
    }
}

impl Server {
    /// # Safety
    ///
    /// `display` must be null or an open Xlib connection.
    pub unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        let xlib = load_xlib().filter(|_| !display.is_null())?;
        if let Some(known) = Self::known(display) {
            return Some(known);
        }
        // SAFETY: the caller vouches for the connection.
        let (codes, name) = unsafe {
            let codes = match (xlib.XInitExtension)(display, c"GLX".as_ptr()).as_ref() {
                Some(codes) => *codes,
                None => XExtCodes {
                    first_error: SPARE_ERROR_BASE,
                    ..*(xlib.XAddExtension)(display).as_ref()?
                },
            };
            (xlib.XESetCloseDisplay)(display, codes.extension, Some(on_close));
            (xlib.XESetError)(display, codes.extension, Some(on_error));
            (codes, CStr::from_ptr((xlib.XDisplayString)(display)).to_string_lossy().into())
        };
        let shm = OnceLock::new();
        let server = Arc::new(Self { xlib, display, open: true.into(), name, codes, shm });
        SERVERS.lock().push(server.clone());
        Some(server)
    }

    /// The connection at this address, if it has been seen and has not been closed since.
    pub fn known(display: *mut Display) -> Option<Arc<Self>> {
        SERVERS.lock().iter().find(|server| server.display == display).cloned()
    }

    /// A connection to `$DISPLAY`, made on first need and kept for the life of the process.
    pub fn default() -> Option<Arc<Self>> {
        static DEFAULT: OnceLock<Option<Arc<Server>>> = OnceLock::new();
        let open = || {
            std::env::var_os("DISPLAY")?;
            // SAFETY: the connection is null or has just been opened.
            unsafe { Self::of((load_xlib()?.XOpenDisplay)(null())) }
        };
        DEFAULT.get_or_init(open).clone()
    }

    /// The address by which the program knows the connection.
    pub fn address(&self) -> usize {
        self.display as usize
    }

    /// The library and the connection, unless the program has closed it.
    pub(super) fn connection(&self) -> Option<(&'static Xlib, *mut Display)> {
        self.is_open().then_some((self.xlib, self.display))
    }

    pub fn is_open(&self) -> bool {
        self.open.load(Ordering::Acquire)
    }

    /// Asks about a drawable that may be gone. If it is, the result is `None`, and the program's
    /// error handler is not told.
    pub(super) fn inquire<T>(request: impl FnOnce() -> T) -> Option<T> {
        INQUIRING.set(true);
        let result = request();
        INQUIRING.set(false);
        (!FAILED.take()).then_some(result)
    }

    pub fn screens(&self) -> std::ops::Range<i32> {
        // SAFETY: the connection is open.
        0..self.connection().map_or(0, |(xlib, display)| unsafe { (xlib.XScreenCount)(display) })
    }

    pub fn default_screen(&self) -> i32 {
        // SAFETY: the connection is open.
        self.connection().map_or(0, |(xlib, display)| unsafe { (xlib.XDefaultScreen)(display) })
    }

    /// The TrueColor visuals of a screen: those of its own depth, with the default one first, and
    /// one with an alpha channel.
    pub fn visuals(&self, screen: i32) -> (Vec<Xid>, Option<Xid>) {
        let Some((xlib, display)) = self.connection().filter(|_| self.screens().contains(&screen))
        else {
            return Default::default();
        };
        // SAFETY: the connection is open and the screen exists. The list is read before it is freed.
        unsafe {
            let mut like = XVisualInfo { screen, class: xlib::TrueColor, ..zeroed() };
            let mut count = 0;
            let mask = xlib::VisualScreenMask | xlib::VisualClassMask;
            let list = (xlib.XGetVisualInfo)(display, mask, &mut like, &mut count);
            let all: Vec<_> = (0..count as usize).map(|index| *list.add(index)).collect();
            (xlib.XFree)(list.cast());
            let of_depth = |depth| {
                all.iter().filter(move |info| info.depth == depth).map(|info| info.visualid)
            };
            let mut opaque: Vec<_> = of_depth((xlib.XDefaultDepth)(display, screen)).collect();
            let default = (*(xlib.XDefaultVisual)(display, screen)).visualid;
            opaque.sort_by_key(|&id| id != default);
            (opaque, of_depth(32).next())
        }
    }

    /// Null, or a description of the visual for the program to `XFree`.
    pub fn describe_visual(&self, visualid: Xid) -> *mut XVisualInfo {
        let Some((xlib, display)) = self.connection() else { return null_mut() };
        // SAFETY: the connection is open, and only the field that the mask names is read.
        unsafe {
            let mut like = XVisualInfo { visualid, ..zeroed() };
            (xlib.XGetVisualInfo)(display, xlib::VisualIDMask, &mut like, &mut 0)
        }
    }

    /// A name that no other resource has, held by a pixmap of one pixel until it is released.
    pub fn reserve_name(&self) -> Xid {
        // SAFETY: the connection is open.
        self.connection().map_or(0, |(xlib, display)| unsafe {
            (xlib.XCreatePixmap)(display, (xlib.XDefaultRootWindow)(display), 1, 1, 1)
        })
    }

    pub fn release_name(&self, name: Xid) {
        if let Some((xlib, display)) = self.connection() {
            // SAFETY: the connection is open.
            unsafe { (xlib.XFreePixmap)(display, name) };
        }
    }

    /// Waits until the server has carried out every request.
    pub fn sync(&self) {
        if let Some((xlib, display)) = self.connection() {
            // SAFETY: the connection is open.
            unsafe { (xlib.XSync)(display, 0) };
        }
    }

    /// The code of the first of GLX's errors.
    pub fn first_error(&self) -> u8 {
        self.codes.first_error as u8
    }

    /// Hands the program's handler an error, as if the server had refused a GLX request.
    pub fn raise(&self, error_code: u8, minor_code: u8, resourceid: Xid) {
        let Some((xlib, display)) = self.connection() else { return };
        // SAFETY: the connection is open. Setting a handler is Xlib's only way to read the old one.
        unsafe {
            let serial = (xlib.XNextRequest)(display);
            (xlib.XNoOp)(display);
            let request_code = self.codes.major_opcode as u8;
            let mut event = xlib::XErrorEvent {
                type_: 0,
                display,
                resourceid,
                serial,
                error_code,
                request_code,
                minor_code,
            };
            let handler = (xlib.XSetErrorHandler)(None);
            (xlib.XSetErrorHandler)(handler);
            if let Some(handler) = handler {
                handler(display, &mut event);
            }
        }
    }
}
