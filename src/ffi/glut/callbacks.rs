//! Registers the program's callbacks.

use std::ffi::{c_int, c_uchar, c_uint};

use super::handlers::{Kind, handler};
use super::toolkit::{add_timer, register};

#[unsafe(no_mangle)]
pub extern "C" fn glutDisplayFunc(callback: Option<unsafe extern "C" fn()>) {
    register(Kind::Display, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(Kind::Reshape, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(Kind::Position, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutVisibilityFunc(callback: Option<unsafe extern "C" fn(c_int)>) {
    register(Kind::Visibility, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWindowStatusFunc(callback: Option<unsafe extern "C" fn(c_int)>) {
    register(Kind::WindowStatus, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardFunc(callback: Option<unsafe extern "C" fn(c_uchar, c_int, c_int)>) {
    register(Kind::Keyboard, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardUpFunc(
    callback: Option<unsafe extern "C" fn(c_uchar, c_int, c_int)>,
) {
    register(Kind::KeyboardUp, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>) {
    register(Kind::Special, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialUpFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>) {
    register(Kind::SpecialUp, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseFunc(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>,
) {
    register(Kind::Mouse, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseWheelFunc(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>,
) {
    register(Kind::MouseWheel, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(Kind::Motion, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPassiveMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(Kind::PassiveMotion, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEntryFunc(callback: Option<unsafe extern "C" fn(c_int)>) {
    register(Kind::Entry, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCloseFunc(callback: Option<unsafe extern "C" fn()>) {
    register(Kind::Close, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWMCloseFunc(callback: Option<unsafe extern "C" fn()>) {
    register(Kind::Close, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextFunc(callback: Option<unsafe extern "C" fn()>) {
    register(Kind::InitContext, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiEntryFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(Kind::MultiEntry, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiButtonFunc(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int, c_int)>,
) {
    register(Kind::MultiButton, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>) {
    register(Kind::MultiMotion, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiPassiveFunc(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>,
) {
    register(Kind::MultiPassive, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIdleFunc(callback: Option<unsafe extern "C" fn()>) {
    register(Kind::Idle, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuStatusFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>) {
    register(Kind::MenuStatus, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuStateFunc(callback: Option<unsafe extern "C" fn(c_int)>) {
    register(Kind::MenuState, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuDestroyFunc(callback: Option<unsafe extern "C" fn()>) {
    register(Kind::MenuDestroy, handler(callback));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTimerFunc(
    milliseconds: c_uint,
    callback: Option<unsafe extern "C" fn(c_int)>,
    value: c_int,
) {
    add_timer(milliseconds, handler(callback), value);
}
