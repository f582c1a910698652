//! freeglut's joystick interface, on a machine with no joystick. It leaves the arrays alone, for
//! they have a number for each axis.

use std::ffi::c_int;

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetNumAxes(_joystick: c_int) -> c_int {
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetNumButtons(_joystick: c_int) -> c_int {
    0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickNotWorking(_joystick: c_int) -> c_int {
    1
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetDeadBand(_joystick: c_int, _axis: c_int) -> f32 {
    0.0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetDeadBand(_joystick: c_int, _axis: c_int, _value: f32) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetSaturation(_joystick: c_int, _axis: c_int) -> f32 {
    0.0
}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetSaturation(_joystick: c_int, _axis: c_int, _value: f32) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetMinRange(_joystick: c_int, _axes: *mut f32) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetMinRange(_joystick: c_int, _axes: *mut f32) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetMaxRange(_joystick: c_int, _axes: *mut f32) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetMaxRange(_joystick: c_int, _axes: *mut f32) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickGetCenter(_joystick: c_int, _axes: *mut f32) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickSetCenter(_joystick: c_int, _axes: *mut f32) {}
