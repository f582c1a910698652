//! The end of the host process.

#![allow(unsafe_code, reason = "the C runtime")]

pub(crate) fn at_exit(handler: extern "C" fn()) {
    // SAFETY: the library is never unloaded, so the handler outlives the process.
    unsafe { libc::atexit(handler) };
}

/// Ends the process at once, but for flushing what the program has printed.
pub(crate) fn end(status: i32) -> ! {
    // SAFETY: both are allowed in an exit handler; a null stream means all of them.
    unsafe {
        libc::fflush(std::ptr::null_mut());
        libc::_exit(status)
    }
}
