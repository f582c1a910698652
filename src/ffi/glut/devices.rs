//! Overlays, video resizing and input devices that there are none of. Their callbacks are never
//! called, and their queries answer as GLUT specifies for a machine without them.

use std::ffi::{c_int, c_uint};

use super::toolkit::{answer, with_window};
use crate::ffi::host::warn;
use crate::ffi::types::*;
use crate::toolkits::glut::constants::*;

#[unsafe(no_mangle)]
pub extern "C" fn glutOverlayDisplayFunc(_callback: Option<unsafe extern "C" fn()>) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballMotionFunc(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballRotateFunc(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpaceballButtonFunc(_callback: Option<unsafe extern "C" fn(c_int, c_int)>) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutButtonBoxFunc(_callback: Option<unsafe extern "C" fn(c_int, c_int)>) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutDialsFunc(_callback: Option<unsafe extern "C" fn(c_int, c_int)>) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletMotionFunc(_callback: Option<unsafe extern "C" fn(c_int, c_int)>) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutTabletButtonFunc(
    _callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>,
) {
}

#[unsafe(no_mangle)]
pub extern "C" fn glutAppStatusFunc(_callback: Option<unsafe extern "C" fn(c_int)>) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutJoystickFunc(
    _callback: Option<unsafe extern "C" fn(c_uint, c_int, c_int, c_int)>,
    interval: c_int,
) {
    with_window("glutJoystickFunc", |glut, _| {
        glut.window().map(|window| window.joystick_interval = interval)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEstablishOverlay() {
    warn("glutEstablishOverlay: there are no overlays".into());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutForceJoystickFunc() {}

#[unsafe(no_mangle)]
pub extern "C" fn glutRemoveOverlay() {}

#[unsafe(no_mangle)]
pub extern "C" fn glutUseLayer(_layer: GLenum) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostOverlayRedisplay() {}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostWindowOverlayRedisplay(_window: c_int) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutShowOverlay() {}

#[unsafe(no_mangle)]
pub extern "C" fn glutHideOverlay() {}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetupVideoResizing() {}

#[unsafe(no_mangle)]
pub extern "C" fn glutStopVideoResizing() {}

#[unsafe(no_mangle)]
pub extern "C" fn glutVideoResize(_x: c_int, _y: c_int, _width: c_int, _height: c_int) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutVideoPan(_x: c_int, _y: c_int, _width: c_int, _height: c_int) {}

#[unsafe(no_mangle)]
pub extern "C" fn glutLayerGet(name: GLenum) -> c_int {
    answer("glutLayerGet", name, |glut| match name {
        GLUT_OVERLAY_POSSIBLE | GLUT_HAS_OVERLAY => Some(0),
        GLUT_NORMAL_DAMAGED => {
            let window = glut.session.window(glut.session.current_window());
            Some(window.is_some_and(|window| window.damaged).into())
        }
        GLUT_LAYER_IN_USE => Some(GLUT_NORMAL as c_int),
        GLUT_TRANSPARENT_INDEX | GLUT_OVERLAY_DAMAGED => Some(-1),
        _ => None,
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutVideoResizeGet(_name: GLenum) -> c_int {
    0
}
