//! All that knows an operating system or a window system.

#[cfg(any(feature = "c-abi", feature = "window"))]
pub(crate) mod drawable;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
pub(crate) mod imports;
mod input;
mod picture;
pub(crate) mod process;
mod screen;
#[cfg(feature = "window")]
mod server;
pub(crate) mod signals;
#[cfg(feature = "window")]
mod x11;

pub use input::Modifiers;
pub(crate) use input::*;
pub(crate) use picture::*;
pub(crate) use screen::*;
