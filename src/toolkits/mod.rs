//! The libraries that programs use beside OpenGL, each written on `session` and `context`.

#[cfg(feature = "c-abi")]
pub(crate) mod glfw;
pub(crate) mod glu;
pub(crate) mod glut;
#[cfg(feature = "c-abi")]
mod keyboard;
#[cfg(feature = "c-abi")]
pub(crate) mod win32;
