//! Configurations (§3.4).

use super::*;
use crate::winsys::FbConfig;
use crate::winsys::egl::config::{attribute, choose};

fn handles(configs: &[FbConfig]) -> Vec<usize> {
    configs.iter().map(|config| config.id as usize).collect()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: *mut EGLConfig,
    room: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| list(&handles(&initialized(dpy)?.objects()?.configs), configs, room, count))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglChooseConfig(
    dpy: EGLDisplay,
    wanted: *const EGLint,
    configs: *mut EGLConfig,
    room: EGLint,
    count: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| {
            let chosen = choose(&initialized(dpy)?.objects()?.configs, attributes(wanted))?;
            list(&handles(&chosen), configs, room, count)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn eglGetConfigAttrib(
    dpy: EGLDisplay,
    config: EGLConfig,
    name: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the program vouches for the pointers.
    unsafe {
        attempt(|| {
            let config = initialized(dpy)?.config(config as usize)?;
            answer(value, attribute(&config, name).ok_or(EGL_BAD_ATTRIBUTE)?)
        })
    }
}
