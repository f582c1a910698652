//! Configurations and visuals (§3.3.3, §3.4.2).

use std::ffi::c_int;
use std::ptr::null_mut;

use super::*;
use crate::ffi::arguments::{pairs, store, values};
use crate::winsys::glx::config::{attribute, choose, visual_attributes};
use crate::winsys::glx::constants::*;

/// Null, or an array of handles for the program to `XFree`.
///
/// # Safety
///
/// `count` must be null or writable.
unsafe fn hand_out(configs: &[FbConfig], count: *mut c_int) -> *mut GLXFBConfig {
    // SAFETY: the caller vouches for `count`, and the array has room for every handle.
    unsafe {
        let array: *mut GLXFBConfig = match configs.len() {
            0 => null_mut(),
            length => libc::calloc(length, size_of::<GLXFBConfig>()).cast(),
        };
        let configs = if array.is_null() { &[] } else { configs };
        configs
            .iter()
            .zip(0..)
            .for_each(|(config, index)| *array.add(index) = config_handle(config));
        store(count, configs.len() as c_int);
        array
    }
}

fn describe(display: &glx::Display, config: FbConfig) -> *mut XVisualInfo {
    let info = display.server.describe_visual(config.x_visual);
    display.describe(info as usize, config);
    info
}

/// # Safety
///
/// `value` must be null or writable.
unsafe fn answer(config: FbConfig, name: c_int, value: *mut c_int) -> c_int {
    let Some(found) = attribute(&config, name) else { return GLX_BAD_ATTRIBUTE };
    // SAFETY: the caller vouches for the pointer.
    unsafe { store(value, found) };
    0
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigs(
    dpy: *mut Display,
    screen: c_int,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        hand_out(
            &serve(dpy, Request::GetFbConfigs, |display| Ok(display.configs(screen).to_vec())),
            count,
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseFBConfig(
    dpy: *mut Display,
    screen: c_int,
    attributes: *const c_int,
    count: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        let chosen = serve(dpy, Request::GetFbConfigs, |display| {
            Ok(choose(display.configs(screen), pairs(attributes, 0)))
        });
        hand_out(&chosen, count)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetFBConfigAttrib(
    dpy: *mut Display,
    config: GLXFBConfig,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        let config =
            serve(dpy, Request::GetFbConfigs, |display| Ok(find_config(display, config).ok()));
        config.map_or(GLX_BAD_VISUAL, |config| answer(config, name, value))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetVisualFromFBConfig(
    dpy: *mut Display,
    config: GLXFBConfig,
) -> *mut XVisualInfo {
    // SAFETY: the program vouches for the connection.
    unsafe {
        serve(dpy, Request::GetFbConfigs, |display| {
            Ok(find_config(display, config).map_or(null_mut(), |config| describe(display, config)))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXChooseVisual(
    dpy: *mut Display,
    screen: c_int,
    attributes: *mut c_int,
) -> *mut XVisualInfo {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        serve(dpy, Request::GetFbConfigs, |display| {
            let chosen = choose(display.configs(screen), visual_attributes(values(attributes)));
            Ok(chosen.first().map_or(null_mut(), |&config| describe(display, config)))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glXGetConfig(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        match serve(dpy, Request::GetFbConfigs, |display| Ok(visual_config(display, visual).ok())) {
            Some(config) => answer(config, name, value),
            None if name == GLX_USE_GL => {
                store(value, 0);
                0
            }
            None => GLX_BAD_VISUAL,
        }
    }
}
