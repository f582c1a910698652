//! The callbacks that are passed a pointer of the program's, after their usual arguments.

use std::ffi::{c_int, c_uchar, c_uint, c_void};

use crate::ffi::glut::handlers::{Kind, handler_with};
use crate::ffi::glut::toolkit::{add_timer, create_menu, register, with_window};

#[unsafe(no_mangle)]
pub extern "C" fn glutDisplayFuncUcall(
    callback: Option<unsafe extern "C" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Display, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Reshape, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Position, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutVisibilityFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Visibility, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWindowStatusFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::WindowStatus, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardFuncUcall(
    callback: Option<unsafe extern "C" fn(c_uchar, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Keyboard, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardUpFuncUcall(
    callback: Option<unsafe extern "C" fn(c_uchar, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::KeyboardUp, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Special, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialUpFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::SpecialUp, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Mouse, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseWheelFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::MouseWheel, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMotionFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Motion, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPassiveMotionFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::PassiveMotion, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEntryFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Entry, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCloseFuncUcall(
    callback: Option<unsafe extern "C" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Close, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWMCloseFuncUcall(
    callback: Option<unsafe extern "C" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Close, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitContextFuncUcall(
    callback: Option<unsafe extern "C" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::InitContext, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiEntryFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::MultiEntry, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiButtonFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::MultiButton, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiMotionFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::MultiMotion, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMultiPassiveFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::MultiPassive, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIdleFuncUcall(
    callback: Option<unsafe extern "C" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::Idle, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuStatusFuncUcall(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, *mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::MenuStatus, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMenuDestroyFuncUcall(
    callback: Option<unsafe extern "C" fn(*mut c_void)>,
    data: *mut c_void,
) {
    register(Kind::MenuDestroy, handler_with(callback, data));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTimerFuncUcall(
    milliseconds: c_uint,
    callback: Option<unsafe extern "C" fn(c_int, *mut c_void)>,
    value: c_int,
    data: *mut c_void,
) {
    add_timer(milliseconds, handler_with(callback, data), value);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateMenuUcall(
    callback: Option<unsafe extern "C" fn(c_int, *mut c_void)>,
    data: *mut c_void,
) -> c_int {
    create_menu(handler_with(callback, data))
}

#[unsafe(no_mangle)]
pub extern "C" fn __glutCreateMenuUcallWithExit(
    callback: Option<unsafe extern "C" fn(c_int, *mut c_void)>,
    _exit: Option<unsafe extern "C" fn(c_int)>,
    data: *mut c_void,
) -> c_int {
    glutCreateMenuUcall(callback, data)
}

// These are never called, for want of their devices.

#[unsafe(no_mangle)]
pub extern "C" fn glutOverlayDisplayFuncUcall(
    _callback: Option<unsafe extern "C" fn(*mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballMotionFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballRotateFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballButtonFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutButtonBoxFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDialsFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletMotionFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletButtonFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAppStatusFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_int, *mut c_void)>,
    _data: *mut c_void,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickFuncUcall(
    _callback: Option<unsafe extern "C" fn(c_uint, c_int, c_int, c_int, *mut c_void)>,
    interval: c_int,
    _data: *mut c_void,
) {
    with_window("glutJoystickFuncUcall", |glut, _| {
        glut.window().map(|window| window.joystick_interval = interval)
    });
}
