//! The screen, the keys, the cursor, message boxes, sound and wide text.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::ffi::CString;

use super::*;
use crate::ffi::arguments::values;
use crate::platform::Point;
use crate::toolkits::win32::keys::is_down;

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_GetSystemMetrics(which: c_int) -> c_int {
    // SM_CXSCREEN and SM_CYSCREEN, and SM_CXFULLSCREEN and SM_CYFULLSCREEN. No frame has any size.
    match which {
        0 | 1 | 16 | 17 => {
            host::session(|session| session.extent().pixels[which as usize % 2]) as c_int
        }
        _ => 0,
    }
}

/// The top bit says that the key is down.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_GetAsyncKeyState(code: c_int) -> i16 {
    if host::session(|session| is_down(session, code as u8)) { i16::MIN } else { 0 }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_GetKeyState(code: c_int) -> i16 {
    // Windows sets more than the top bit, and programs test 0x80.
    ferrogl_GetAsyncKeyState(code) >> 8
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_GetCursorPos(out: *mut Point) -> Bool {
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, host::session(|session| session.pointer_on_screen())) };
    1
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_SetCursorPos(x: c_int, y: c_int) -> Bool {
    attempt(|_, session| {
        let id = session.main_window();
        let [left, top] = session.window(id)?.position;
        session.warp_pointer(id, [x.saturating_sub(left), y.saturating_sub(top)])
    })
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_ShowCursor(show: Bool) -> c_int {
    win32(|win32, session| {
        win32.cursor_count = win32.cursor_count.saturating_add(if show != 0 { 1 } else { -1 });
        session.set_cursor(session.main_window(), win32.cursor());
        win32.cursor_count
    })
}

/// It prints its text, and gives the answer that does least.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_MessageBoxA(
    _owner: Handle,
    text: *const c_char,
    caption: *const c_char,
    kind: u32,
) -> c_int {
    let (answer, name) = match kind & 0xF {
        2 => (3, "Abort"),
        3 | 4 => (7, "No"),
        5 | 6 => (2, "Cancel"),
        _ => (1, "OK"),
    };
    // SAFETY: the program vouches for the strings.
    let (text, caption) = unsafe { (string(text), string(caption)) };
    host::warn(format!("message box \"{caption}\": {text} [{name}]"));
    answer
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_silence() {
    host::warn("the program plays sound, and ferrogl is silent".into());
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_narrow(text: *const u32) -> *const c_char {
    /// More than any one call has strings.
    const KEPT: usize = 8;
    thread_local! {
    static RECENT: RefCell<VecDeque<CString>> = const { RefCell::new(VecDeque::new()) };
    }
    if (text as usize) < FIRST_ADDRESS {
        return text.cast();
    }
    // SAFETY: the program vouches for the text, which is not read past its end.
    let units = unsafe { values(text) }.take_while(|&unit| unit != 0);
    let narrow: String = units.map(|unit| char::from_u32(unit).unwrap_or('?')).collect();
    let narrow = CString::new(narrow).unwrap_or_default();
    let keep = |recent: &RefCell<VecDeque<CString>>| {
        let mut recent = recent.borrow_mut();
        recent.truncate(KEPT);
        recent.push_front(narrow);
        recent[0].as_ptr()
    };
    RECENT.try_with(keep).unwrap_or(c"".as_ptr())
}
