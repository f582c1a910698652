//! The library's own windows on Windows' desktop.
//!
//! minifb makes and paints them. It keeps only the state of the keys and buttons, and so loses a
//! click between two polls, so each window's messages go to [`messages`] first. Windows calls that
//! with no argument of ours, and from inside most of its functions. So what it needs is in
//! thread-locals, and none of them stays borrowed during a call to the system.
//!
//! A handle of a window that has gone is an error that the system ignores, so it is safe to use.

#![allow(unsafe_code, reason = "the Windows API")]

mod control;
mod keys;
mod messages;
mod popups;
mod window;

use std::ffi::CString;
use std::io;
use std::os::windows::io::{AsRawHandle, FromRawHandle, OwnedHandle};
use std::ptr::{null, null_mut};
use std::time::Instant;

use windows_sys::Win32::Foundation::{HWND, POINT, RECT};
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::System::Threading::{CreateEventW, INFINITE, SetEvent};
use windows_sys::Win32::UI::WindowsAndMessaging::*;
use windows_sys::w;

pub(super) use window::NativeWindow;

use super::server::Notice;
use super::{Extent, Fatal, Point};

pub(super) struct Connection {
    popups: Vec<HWND>,
}

/// An event that wakes the thread of the windows.
pub(super) struct Bell(OwnedHandle);

impl Bell {
    pub fn new() -> io::Result<Self> {
        // SAFETY: the handle is new, and is taken only if it is one.
        unsafe {
            let event = CreateEventW(null(), 0, 0, null());
            let owned = (!event.is_null()).then(|| Self(OwnedHandle::from_raw_handle(event)));
            owned.ok_or_else(io::Error::last_os_error)
        }
    }

    pub fn ring(&self) {
        // SAFETY: the event is open.
        unsafe { SetEvent(self.0.as_raw_handle()) };
    }
}

/// The top left corner of a window's inside on the screen, and its size.
fn geometry(window: HWND) -> (Point, [usize; 2]) {
    let (mut corner, mut inside) = (POINT::default(), RECT::default());
    // SAFETY: the pointers are to locals.
    unsafe {
        ClientToScreen(window, &mut corner);
        GetClientRect(window, &mut inside);
    }
    ([corner.x, corner.y], [inside.right as usize, inside.bottom as usize])
}

impl Connection {
    /// Only making a window tells, and a DLL may not do that while it is being loaded.
    pub fn seems_possible() -> bool {
        true
    }

    /// There is only one desktop, whatever `-display` says.
    pub fn choose_display(_name: Option<CString>) -> Result<(), Option<&'static str>> {
        Ok(())
    }

    /// The windows belong to the calling thread. Under Wine, there may be no desktop.
    pub fn open(_fatal: Fatal) -> Result<Self, Option<&'static str>> {
        let (class, none) = (w!("STATIC"), null_mut());
        // SAFETY: the class is the system's own, and the window is never shown.
        unsafe {
            let trial =
                CreateWindowExW(0, class, null(), WS_POPUP, 0, 0, 1, 1, none, none, none, none);
            (DestroyWindow(trial) != 0).then(|| Self { popups: Vec::new() }).ok_or(None)
        }
    }

    pub fn extent(&self) -> Extent {
        // SAFETY: the screen's device context is released after its last use.
        unsafe {
            let screen = GetDC(null_mut());
            let measure = |index: u32| GetDeviceCaps(screen, index as i32);
            let pixels = [HORZRES, VERTRES].map(|index| measure(index) as usize);
            let millimetres = [HORZSIZE, VERTSIZE].map(measure);
            ReleaseDC(null_mut(), screen);
            Extent { pixels, millimetres }
        }
    }

    /// What has happened since the last call.
    pub fn read(&mut self) -> Vec<(HWND, Notice)> {
        let mut message = MSG::default();
        // SAFETY: the message is the system's own.
        unsafe {
            while PeekMessageW(&mut message, null_mut(), 0, 0, PM_REMOVE) != 0 {
                TranslateMessage(&message);
                DispatchMessageW(&message);
            }
        }
        messages::take_notices()
    }

    /// Sleeps until there is a message, until `bell` rings, or until `due`.
    pub fn wait<'a>(
        &self,
        _windows: impl Iterator<Item = &'a NativeWindow>,
        bell: &Bell,
        due: Option<Instant>,
    ) {
        let left = |due: Instant| due.saturating_duration_since(Instant::now()).as_millis() + 1;
        // minifb dispatches messages too, whenever it paints.
        if !messages::has_notices() {
            let (event, limit) =
                (bell.0.as_raw_handle(), due.map_or(INFINITE, |it| left(it) as u32));
            // SAFETY: the list is of one open event.
            unsafe {
                MsgWaitForMultipleObjectsEx(1, &event, limit, QS_ALLINPUT, MWMO_INPUTAVAILABLE)
            };
        }
    }
}
