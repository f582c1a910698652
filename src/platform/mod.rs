//! All that knows an operating system or a window system.
//!
//! `process` and `signals` have one interface and a file for each kind of system: `unix`, `windows`,
//! and `bare` for WebAssembly. `desktop`, the library's own windows, and `drawable`, the program's,
//! are on X11 or on Windows. `os.rs` is declared in `lib.rs`, since all else stands on it.

#[cfg(feature = "window")]
#[cfg_attr(unix, path = "x11/mod.rs")]
#[cfg_attr(windows, path = "windows/desktop/mod.rs")]
mod desktop;
#[cfg(all(unix, any(feature = "c-abi", feature = "window")))]
pub(crate) mod drawable;
#[cfg(all(windows, any(feature = "c-abi", feature = "window")))]
#[path = "windows/drawable/mod.rs"]
pub(crate) mod drawable;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
pub(crate) mod imports;
#[cfg(windows)]
#[path = "windows/imports.rs"]
pub(crate) mod imports;
mod input;
#[cfg(feature = "command")]
pub mod launch;
mod picture;
#[cfg_attr(unix, path = "unix/process.rs")]
#[cfg_attr(windows, path = "windows/process.rs")]
#[cfg_attr(not(any(unix, windows)), path = "bare/process.rs")]
pub(crate) mod process;
mod screen;
#[cfg(feature = "window")]
mod server;
#[cfg_attr(unix, path = "unix/signals.rs")]
#[cfg_attr(windows, path = "windows/signals.rs")]
#[cfg_attr(not(any(unix, windows)), path = "bare/signals.rs")]
pub(crate) mod signals;

pub use input::Modifiers;
pub(crate) use input::*;
pub(crate) use picture::*;
pub(crate) use screen::*;
