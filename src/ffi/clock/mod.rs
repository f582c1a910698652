//! The system's clocks, sleeps and timed waits, as a program with no window sees them.
//!
//! Only the program's own calls come here, and on Linux those that the C++ library makes for it.
//! `redirection` decides whether they do, `threads` says what time it is, and each system has its
//! own stand-ins and its own way to put them in place.

use std::sync::{Arc, LazyLock};

use crate::session::VirtualClock;

/// It counts from the start of the process.
pub(super) static CLOCK: LazyLock<Arc<VirtualClock>> = LazyLock::new(Arc::default);

#[cfg(any(windows, all(target_os = "linux", target_env = "gnu", target_pointer_width = "64")))]
mod redirection;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
#[path = "linux/mod.rs"]
mod system;
#[cfg(windows)]
#[path = "windows.rs"]
mod system;
#[cfg(any(windows, all(target_os = "linux", target_env = "gnu", target_pointer_width = "64")))]
mod threads;

#[cfg(any(
    windows,
    all(target_os = "linux", target_env = "gnu", target_pointer_width = "64")
))]
pub(super) use redirection::settle;

/// On this system the program's calls keep the real clock.
#[cfg(not(any(
    windows,
    all(target_os = "linux", target_env = "gnu", target_pointer_width = "64")
)))]
pub(super) fn settle(_is_virtual: bool) {}
