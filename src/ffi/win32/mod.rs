//! The entry points of Win32, WGL and GLAUX. They are exported under a prefix, which our
//! `windows.h` supplies, so that no other program meets their names. That header also defines all
//! that needs no state, in terms of these.
//!
//! A window's procedure is called with nothing locked, so it may call back in, exit or throw.

mod classes;
mod gdi;
mod messages;
mod system;
mod wgl;
mod windows;

use std::ffi::{c_char, c_int};
use std::mem::transmute;
use std::sync::LazyLock;

use parking_lot::Mutex;

use super::arguments::store;
use super::host;
use super::text::string;
use crate::platform::WindowId;
use crate::session::Session;
use crate::toolkits::win32::constants::*;
use crate::toolkits::win32::{Handle, Message, Win32};

type Bool = c_int;

/// It is locked only while the session is.
static WIN32: LazyLock<Mutex<Win32>> = LazyLock::new(Default::default);

/// Runs `body`, which must not call the program back.
fn win32<T: Default>(body: impl FnOnce(&mut Win32, &mut Session) -> T) -> T {
    host::session(|session| body(&mut WIN32.lock(), session))
}

/// Runs a call that fails by giving `None`.
fn attempt(body: impl FnOnce(&mut Win32, &mut Session) -> Option<()>) -> Bool {
    win32(body).is_some().into()
}

fn window_id(handle: Handle) -> WindowId {
    handle.try_into().unwrap_or(0)
}

/// Names below this are numbers, as `MAKEINTRESOURCE` and atoms make them.
const FIRST_ADDRESS: usize = 0x10000;

/// # Safety
///
/// `name` must be a number or a C string.
unsafe fn name_or_number(name: *const c_char) -> String {
    if (name as usize) < FIRST_ADDRESS {
        (name as usize).to_string()
    } else {
        // SAFETY: the caller vouches for the string.
        unsafe { string(name) }
    }
}

/// Calls a window's procedure.
fn send(Message { window, id, w, l }: Message) -> isize {
    type Procedure = unsafe extern "C-unwind" fn(Handle, u32, usize, isize) -> isize;
    let address = win32(|win32, _| win32.windows.get(&window)?.longs.get(&GWL_WNDPROC).copied());
    address.filter(|&address| address != 0).map_or(0, |address| {
        // SAFETY: the program vouched for the function.
        unsafe { transmute::<isize, Procedure>(address)(window as Handle, id, w, l) }
    })
}

/// Posts and sends the messages for the session's events.
fn deliver(events: Vec<crate::session::Event>) {
    for event in events {
        let sent = win32(|win32, session| win32.hear(session, event));
        sent.into_iter().flatten().for_each(|message| _ = send(message));
    }
}
