//! All that knows an operating system or a window system.

#[cfg(feature = "c-abi")]
pub(crate) mod drawable;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
pub(crate) mod imports;
mod input;
pub(crate) mod process;
mod screen;
#[cfg(feature = "window")]
mod windows;
#[cfg(feature = "window")]
mod x11;

pub use input::Modifiers;
pub(crate) use input::*;
pub(crate) use screen::*;
