//! GLUT's queries.

use std::ffi::{c_char, c_int};

use super::toolkit::{answer, session};
use crate::ffi::current::with;
use crate::ffi::host::warn;
use crate::ffi::text::string;
use crate::ffi::types::*;
use crate::toolkits::glu::describe_error;

#[unsafe(no_mangle)]
pub extern "C" fn glutGet(name: GLenum) -> c_int {
    answer("glutGet", name, |glut| glut.get(name))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDeviceGet(name: GLenum) -> c_int {
    answer("glutDeviceGet", name, |glut| glut.get_device(name))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGameModeGet(name: GLenum) -> c_int {
    answer("glutGameModeGet", name, |glut| glut.get_game_mode(name))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetModifiers() -> c_int {
    session(|session| session.modifiers.bits().into())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutExtensionSupported(name: *const c_char) -> c_int {
    // SAFETY: the program vouches for the name.
    let name = unsafe { string(name) };
    with(|gl| Ok(gl.extensions().any(|extension| extension == name))).into()
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReportErrors() {
    if let Some(error) = with(|gl| gl.take_error()) {
        let description = describe_error(error.code()).unwrap_or_default();
        warn(format!("GL error: {}", description.to_string_lossy()));
    }
}
