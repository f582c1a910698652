//! The end of the host process.

#![allow(unsafe_code, reason = "the C runtime")]

unsafe extern "C" {
    static stdout: *mut libc::FILE;
}

pub(crate) fn at_exit(handler: extern "C" fn()) {
    // SAFETY: the library is never unloaded, so the handler outlives the process.
    unsafe { libc::atexit(handler) };
}

/// Ends the process without its exit handlers, but with what the program has printed.
pub(super) fn end(status: i32) -> ! {
    // SAFETY: streams lock themselves. Flushing all of them would wait for one that is being read.
    unsafe { libc::fflush(stdout) };
    end_now(status)
}

pub(super) fn end_now(status: i32) -> ! {
    // SAFETY: any thread may call it at any time.
    unsafe { libc::_exit(status) }
}
