//! The C ABI. It turns raw arguments into Rust types and holds no GL logic.
//!
//! Every `unsafe` function here asks of its caller only what its C specification does: that each
//! pointer which is not null reaches as far as the other arguments say.

#![allow(unsafe_code, reason = "C callers hand over raw pointers")]
#![allow(
    non_snake_case,
    clippy::too_many_arguments,
    reason = "the signatures are the standard ones"
)]

mod arguments;
#[cfg_attr(windows, allow(dead_code, reason = "some of it serves only GLX and EGL"))]
mod binding;
mod clock;
mod current;
#[cfg(unix)]
mod egl;
mod ferrogl;
mod freeglut;
mod gl;
mod glfw;
mod glu;
mod glut;
#[cfg(unix)]
mod glx;
mod host;
mod newer;
mod osmesa;
mod slot;
mod symbols;
mod text;
mod types;
#[cfg(windows)]
mod wgl;
mod win32;
