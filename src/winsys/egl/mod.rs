//! EGL 1.5 for desktop OpenGL, on X11 or with no window system.

pub(crate) mod config;
pub(crate) mod constants;
mod context;
mod display;
pub(crate) mod surface;

use std::ffi::CStr;

pub(crate) use context::context_attributes;
pub(crate) use display::{Display, Platform};

pub(crate) const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base \
    EGL_EXT_device_enumeration EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device \
    EGL_EXT_platform_x11 EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 \
    EGL_MESA_platform_surfaceless";

pub(crate) const DISPLAY_EXTENSIONS: &CStr = c"EGL_KHR_create_context EGL_KHR_fence_sync \
    EGL_KHR_get_all_proc_addresses EGL_KHR_gl_colorspace EGL_KHR_no_config_context \
    EGL_KHR_surfaceless_context EGL_KHR_wait_sync EGL_MESA_configless_context";

/// The error is what `eglGetError` returns.
pub(crate) type Result<T = ()> = std::result::Result<T, i32>;

pub(crate) fn require(holds: bool, error: i32) -> Result {
    if holds { Ok(()) } else { Err(error) }
}
