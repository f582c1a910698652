//! The libraries that programs use beside OpenGL, each written on `session` and `context`. Each
//! module uses only those declared before it.

#[cfg(feature = "c-abi")]
mod keyboard;

pub(crate) mod glu;

pub(crate) mod glut;

#[cfg(feature = "c-abi")]
pub(crate) mod glfw;

#[cfg(feature = "c-abi")]
pub(crate) mod win32;
