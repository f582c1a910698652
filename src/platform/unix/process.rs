//! The forks and the end of the host process.

#![allow(unsafe_code, reason = "the C runtime")]

use std::ffi::c_void;
pub(crate) use std::process::exit;
use std::sync::OnceLock;

unsafe extern "C" {
    #[cfg_attr(any(target_vendor = "apple", target_os = "freebsd"), link_name = "__stdoutp")]
    static stdout: *mut libc::FILE;
}

/// Lets a child of `fork` go on drawing.
pub(crate) fn prepare_for_forks() {
    use crate::workers::forks::{after_fork_in_child, after_fork_in_parent, before_fork};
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

/// Has `handler` run when the calling thread ends. A process has one such handler. The destructor
/// of a POSIX key, unlike that of a `thread_local!`, is not run by `exit`.
pub(crate) fn at_thread_end(handler: fn()) {
    unsafe extern "C" fn call(handler: *mut c_void) {
        // SAFETY: the key holds nothing else.
        unsafe { std::mem::transmute::<*mut c_void, fn()>(handler)() }
    }
    static KEY: OnceLock<Option<libc::pthread_key_t>> = OnceLock::new();
    // SAFETY: the library is never unloaded.
    unsafe {
        let create = |mut key| (libc::pthread_key_create(&mut key, Some(call)) == 0).then_some(key);
        if let Some(key) = *KEY.get_or_init(|| create(0)) {
            libc::pthread_setspecific(key, handler as _);
        }
    }
}

/// Whether the program has begun to read its standard input. The stream gets its buffer only then.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub(crate) fn has_read_input() -> bool {
    unsafe extern "C" {
        static stdin: *mut libc::FILE;
        fn __fbufsize(stream: *mut libc::FILE) -> usize;
    }
    // SAFETY: it reads two pointers of the stream, and takes no lock that a reader might hold.
    unsafe { __fbufsize(stdin) > 0 }
}

/// Only glibc's streams tell.
#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub(crate) fn has_read_input() -> bool {
    false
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
