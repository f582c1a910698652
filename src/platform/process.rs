//! The forks and the end of the host process.

#![allow(unsafe_code, reason = "the C runtime")]

unsafe extern "C" {
    static stdout: *mut libc::FILE;
}

/// Lets a child of `fork` go on drawing.
pub(crate) fn prepare_for_forks() {
    use crate::workers::{after_fork_in_child, after_fork_in_parent, before_fork};
    static PREPARED: std::sync::Once = std::sync::Once::new();
    // SAFETY: the library is never unloaded, so the handlers outlive the process.
    PREPARED.call_once(|| unsafe {
        libc::pthread_atfork(
            Some(before_fork),
            Some(after_fork_in_parent),
            Some(after_fork_in_child),
        );
    });
}

pub(crate) fn at_exit(handler: extern "C" fn()) {
    // SAFETY: the library is never unloaded, so the handler outlives the process.
    unsafe { libc::atexit(handler) };
}

/// Ends the process without its exit handlers, but with what the program has printed.
pub(crate) fn end(status: i32) -> ! {
    // SAFETY: streams lock themselves. Flushing all of them would wait for one that is being read.
    unsafe { libc::fflush(stdout) };
    end_now(status)
}

pub(crate) fn end_now(status: i32) -> ! {
    // SAFETY: any thread may call it at any time.
    unsafe { libc::_exit(status) }
}
