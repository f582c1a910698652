//! Sends the program's calls here. Programs call `srand(time(0))` before they open a window, and even
//! before `main`, so this begins on loading, with a guess at whether there will be a screen.

use std::ffi::CStr;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::system::{program_opens_windows, redirect, restore};
use super::threads;
use crate::environment;
use crate::ffi::current::guard;
use crate::output::run;

/// The functions that make a window. Anything that is linked with this library statically, as Rust
/// programs are, imports none of them.
pub(super) const OPENERS: [&CStr; 5] = [
    c"glutCreateWindow",
    c"__glutCreateWindowWithExit",
    c"glutEnterGameMode",
    c"ferrogl_glfwCreateWindow",
    c"ferrogl_CreateWindowExA",
];

static GUESSED_VIRTUAL: AtomicBool = AtomicBool::new(false);

/// Runs when the library is loaded.
pub(super) extern "C" fn guess() {
    guard(|| {
        if program_opens_windows() {
            run::start_timeout(environment::timeout());
            if environment::expects_virtual_time() {
                GUESSED_VIRTUAL.store(true, Relaxed);
                redirect();
            }
        }
    });
}

/// Settles the guess that was made on loading. If it was wrong, the clocks change rate but not
/// reading.
pub(in crate::ffi) fn settle(is_virtual: bool) {
    static SETTLED: Once = Once::new();
    SETTLED.call_once(|| {
        let was_virtual = GUESSED_VIRTUAL.load(Relaxed);
        if is_virtual {
            if !was_virtual {
                threads::continue_from_real_time();
            }
            restore();
            redirect();
        } else if !threads::run_free() {
            restore();
        }
    });
}
