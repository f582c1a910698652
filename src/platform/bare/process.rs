//! A WebAssembly module, which has no process of its own to fork or to end.

pub(crate) use std::process::exit;

/// The host drops a module without telling it, so the handler is never called.
pub(crate) fn at_exit(_handler: extern "C" fn()) {}

pub(crate) fn end(status: i32) -> ! {
    exit(status)
}

pub(crate) fn end_now(status: i32) -> ! {
    exit(status)
}

/// The system does not tell.
pub(crate) fn has_read_input() -> bool {
    false
}
