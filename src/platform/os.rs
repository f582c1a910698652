//! The threads, the clock and the process, as far as the system has them.
//!
//! The workers and the state machine need these, so this one file of `platform` is the library's
//! lowest module. Bare WebAssembly has none of the three, and the standard library panics there.

use std::io;
use std::thread::{Builder, Thread};

#[cfg(any(unix, windows))]
pub(crate) use std::{process::id as process_id, thread::sleep, time::Instant};

#[cfg(not(any(unix, windows)))]
pub(crate) use bare::{Instant, process_id, sleep};

/// Starts a thread that takes none of the program's signals: a program that blocks one in all of
/// its own threads counts on it being held. Faults stay open, as they go to the thread at fault.
#[cfg(unix)]
#[expect(unsafe_code, reason = "the standard library has no signal masks")]
pub(crate) fn spawn(builder: Builder, body: impl FnOnce() + Send + 'static) -> io::Result<Thread> {
    use libc::{SIG_SETMASK, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};
    // SAFETY: the sets are plain data. The new thread inherits the mask, and ours is put back.
    unsafe {
        let (mut blocked, mut before) = std::mem::zeroed();
        libc::sigfillset(&mut blocked);
        for fault in [SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP] {
            libc::sigdelset(&mut blocked, fault);
        }
        libc::pthread_sigmask(SIG_SETMASK, &blocked, &mut before);
        let started = builder.spawn(body);
        libc::pthread_sigmask(SIG_SETMASK, &before, std::ptr::null_mut());
        started.map(|handle| handle.thread().clone())
    }
}

/// Starts a thread, or fails where the system has none.
#[cfg(not(unix))]
pub(crate) fn spawn(builder: Builder, body: impl FnOnce() + Send + 'static) -> io::Result<Thread> {
    builder.spawn(body).map(|handle| handle.thread().clone())
}

#[cfg(not(any(unix, windows)))]
mod bare {
    use std::ops::{Add, Sub};
    use std::sync::Mutex;
    use std::time::Duration;

    /// A reading of a clock that only [`sleep`] advances.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
    pub(crate) struct Instant(Duration);

    static SLEPT: Mutex<Duration> = Mutex::new(Duration::ZERO);

    impl Instant {
        pub fn now() -> Self {
            Self(SLEPT.lock().map_or(Duration::ZERO, |slept| *slept))
        }

        pub fn elapsed(&self) -> Duration {
            Self::now() - *self
        }
    }

    impl Add<Duration> for Instant {
        type Output = Self;

        fn add(self, time: Duration) -> Self {
            Self(self.0 + time)
        }
    }

    impl Sub for Instant {
        type Output = Duration;

        fn sub(self, earlier: Self) -> Duration {
            self.0.saturating_sub(earlier.0)
        }
    }

    /// Returns at once, since nothing could happen meanwhile.
    pub(crate) fn sleep(time: Duration) {
        if let Ok(mut slept) = SLEPT.lock() {
            *slept += time;
        }
    }

    pub(crate) fn process_id() -> u32 {
        1
    }
}
