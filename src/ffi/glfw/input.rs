//! The keyboard, the pointer and the clipboard.

use std::ffi::c_void;
use std::ptr::null;

use super::*;
use crate::ffi::arguments::bytes;
use crate::platform::Cursor;
use crate::toolkits::glfw::invalid_enum;
use crate::toolkits::glfw::keys::key_character;

/// The standard cursors in the order of their numbers, which are also their handles.
#[rustfmt::skip]
const CURSORS: [Cursor; 10] = {
    use Cursor::*;
    [Arrow, Text, Crosshair, Hand, LeftRight, UpDown, TopLeftCorner, TopRightCorner, Move, Skull]
};

/// Each character of ASCII as a C string.
static NAMES: [[u8; 2]; 128] = {
    let (mut names, mut code) = ([[0; 2]; 128], 0);
    while code < names.len() {
        names[code][0] = code as u8;
        code += 1;
    }
    names
};

fn check_key(key: c_int) -> Result<c_int> {
    if (KEY_SPACE..=KEY_LAST).contains(&key) { Ok(key) } else { invalid_enum("key", key) }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetInputMode(handle: Handle, mode: c_int) -> c_int {
    window(handle, |window, _| window.input_mode(mode))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetInputMode(handle: Handle, mode: c_int, value: c_int) {
    window(handle, |window, session| window.set_input_mode(session, mode, value))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetKeyName(key: c_int, scancode: c_int) -> *const c_char {
    let character = key_character(if key == KEY_UNKNOWN { scancode } else { key });
    character.map_or(null(), |code| NAMES[usize::from(code)].as_ptr().cast())
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetKeyScancode(key: c_int) -> c_int {
    glfw(|_, _| check_key(key).map(Some)).unwrap_or(KEY_UNKNOWN)
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetKey(handle: Handle, key: c_int) -> c_int {
    window(handle, |window, _| Ok(window.is_key_pressed(check_key(key)?).into()))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetMouseButton(handle: Handle, button: c_int) -> c_int {
    window(handle, |window, _| match button {
        0..=MOUSE_BUTTON_LAST => Ok(window.buttons.is_pressed(button).into()),
        _ => invalid_enum("mouse button", button),
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwGetCursorPos(handle: Handle, x: *mut f64, y: *mut f64) {
    let pointer = window(handle, |window, _| Ok(window.pointer()));
    // SAFETY: the program vouches for the pointers.
    unsafe { store_each([x, y], pointer.map(f64::from)) }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetCursorPos(handle: Handle, x: f64, y: f64) {
    window(handle, |window, session| {
        window.warp_pointer(session, [x as i32, y as i32]);
        Ok(())
    })
}

/// A cursor of the program's own design shows as the arrow.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwCreateCursor(
    _image: *const c_void,
    _x: c_int,
    _y: c_int,
) -> Handle {
    ARROW_CURSOR as Handle
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwCreateStandardCursor(shape: c_int) -> Handle {
    glfw(|_, _| match shape {
        ARROW_CURSOR..=NOT_ALLOWED_CURSOR => Ok(shape as Handle),
        _ => invalid_enum("standard cursor", shape),
    })
}

/// A cursor is only a number, so there is nothing to free.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwDestroyCursor(_cursor: Handle) {}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwSetCursor(handle: Handle, cursor: Handle) {
    let cursor = CURSORS.get(cursor.wrapping_sub(ARROW_CURSOR as Handle)).copied();
    window(handle, |window, session| {
        window.set_cursor(session, cursor);
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn ferrogl_glfwSetClipboardString(
    _handle: Handle,
    text: *const c_char,
) {
    // SAFETY: the program vouches for the text.
    let text = CString::new(unsafe { bytes(text) }).unwrap_or_default();
    glfw(|glfw, _| Ok(std::mem::replace(&mut glfw.clipboard, text)));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwGetClipboardString(_handle: Handle) -> *const c_char {
    glfw(|glfw, _| Ok(glfw.clipboard.as_ptr()))
}
