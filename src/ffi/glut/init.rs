//! What a program sets before it makes a window.

use std::ffi::{CStr, c_char, c_int, c_uint};

use super::toolkit::{attempt, glut};
use crate::ffi::text::string;
use crate::ffi::types::*;
use crate::toolkits::glut::constants::*;

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutInit(argc: *mut c_int, argv: *mut *mut c_char) {
    // SAFETY: the program vouches for the count, the list and its strings.
    unsafe {
        // A program that has only its name to pass often passes something that is not a list.
        let count = argc.as_ref().map_or(0, |&count| count.max(1) - 1);
        let list = if argv.is_null() {
            &mut []
        } else {
            output(argv.wrapping_add(1), count).unwrap_or_default()
        };
        let present = list.iter().take_while(|argument| !argument.is_null());
        let arguments: Vec<_> = present.map(|&argument| CStr::from_ptr(argument)).collect();
        let left = glut(|glut| Some(glut.init(&arguments)));
        if let Some(left) = left.filter(|left| left.len() < arguments.len()) {
            left.iter().enumerate().for_each(|(to, &from)| list[to] = list[from]);
            list[left.len()] = std::ptr::null_mut();
            *argc = left.len() as c_int + 1;
        }
    }
}

/// For Windows, where a program's `exit` may not be the library's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn __glutInitWithExit(
    argc: *mut c_int,
    argv: *mut *mut c_char,
    _exit: Option<unsafe extern "C" fn(c_int)>,
) {
    #[cfg(windows)]
    _exit.into_iter().for_each(crate::platform::process::exit_through);
    // SAFETY: the program vouches for its arguments.
    unsafe { glutInit(argc, argv) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetOption(name: GLenum, value: c_int) {
    attempt(|| format!("glutSetOption cannot set {name}"), |glut| glut.set_option(name, value));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitDisplayMode(mode: c_uint) {
    glutSetOption(GLUT_INIT_DISPLAY_MODE, mode as c_int);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutInitDisplayString(text: *const c_char) {
    if !text.is_null() {
        // SAFETY: the program vouches for the string.
        glut(|glut| glut.state.options.set_display_string(&unsafe { string(text) }));
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowSize(width: c_int, height: c_int) {
    glut(|glut| glut.state.options.set_pair(GLUT_INIT_WINDOW_WIDTH, [width, height]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowPosition(x: c_int, y: c_int) {
    glut(|glut| glut.state.options.set_pair(GLUT_INIT_WINDOW_X, [x, y]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextVersion(major: c_int, minor: c_int) {
    glut(|glut| glut.state.options.set_pair(GLUT_INIT_MAJOR_VERSION, [major, minor]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextFlags(flags: c_int) {
    glutSetOption(GLUT_INIT_FLAGS, flags);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextProfile(profile: c_int) {
    glutSetOption(GLUT_INIT_PROFILE, profile);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutGameModeString(text: *const c_char) {
    // SAFETY: the program vouches for the string.
    glut(|glut| glut.state.options.set_game_mode(&unsafe { string(text) }));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetKeyRepeat(mode: c_int) {
    glut(|glut| glut.session.policy.ignores_key_repeat = mode == GLUT_KEY_REPEAT_OFF as c_int);
}
