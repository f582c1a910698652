//! EGL 1.5 for desktop OpenGL, on X11 or with no window system.

pub(crate) mod config;
pub(crate) mod constants;
mod display;
pub(crate) mod surface;

use std::ffi::CStr;

use constants::*;
pub(crate) use display::{Display, Platform};

use crate::platform::drawable::{Attributes, Version};

pub(crate) const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base \
    EGL_EXT_device_enumeration EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device \
    EGL_EXT_platform_x11 EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 \
    EGL_MESA_platform_surfaceless";

pub(crate) const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_create_context EGL_KHR_fence_sync \
    EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context EGL_KHR_surfaceless_context \
    EGL_KHR_wait_sync EGL_MESA_configless_context";

/// The error is what `eglGetError` returns.
pub(crate) type Result<T = ()> = std::result::Result<T, i32>;

pub(crate) fn require(holds: bool, error: i32) -> Result {
    if holds { Ok(()) } else { Err(error) }
}

/// Checks what a program asks of a new context (§3.7.1).
pub(crate) fn check_context(attributes: impl Attributes) -> Result {
    const FORWARD: i32 = EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE_BIT_KHR;
    const ROBUST: i32 = EGL_CONTEXT_OPENGL_ROBUST_ACCESS_BIT_KHR;
    const FLAGS: i32 = EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR | FORWARD | ROBUST;
    let (mut version, mut robust) = (Version::DEFAULT, false);
    for [name, value] in attributes {
        match (name, value) {
            (EGL_CONTEXT_MAJOR_VERSION, _) => version.major = value,
            (EGL_CONTEXT_MINOR_VERSION, _) => version.minor = value,
            (EGL_CONTEXT_FLAGS_KHR, _) if value & !FLAGS == 0 => {
                version.forward_compatible |= value & FORWARD != 0;
                robust |= value & ROBUST != 0;
            }
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, _) => version.forward_compatible |= value != 0,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, _) => robust |= value != 0,
            (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_LOSE_CONTEXT_ON_RESET) => {
                robust = true
            }
            // Profiles begin with OpenGL 3.2, and are ignored before it.
            (EGL_CONTEXT_OPENGL_PROFILE_MASK | EGL_CONTEXT_OPENGL_DEBUG, _)
            | (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION) => {}
            _ => return Err(EGL_BAD_ATTRIBUTE),
        }
    }
    require(version.exists() && version.is_granted() && !robust, EGL_BAD_MATCH)
}
