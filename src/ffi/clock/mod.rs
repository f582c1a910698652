//! The C library's clocks, sleeps and timed waits, as a program with no window sees them.
//!
//! Only the program's own calls come here, and those that the C++ library makes for it.

#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod calls;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod redirection;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod threads;
#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
mod waits;

use std::sync::{Arc, LazyLock};

#[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
pub(super) use redirection::settle;

use crate::session::VirtualClock;

/// It counts from the start of the process.
pub(super) static CLOCK: LazyLock<Arc<VirtualClock>> = LazyLock::new(Arc::default);

/// On this system the program's calls keep the real clock.
#[cfg(not(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64")))]
pub(super) fn settle(_is_virtual: bool) {}
