//! Sends the program's calls here. Programs call `srand(time(0))` before they open a window, and even
//! before `main`, so this begins on loading, with a guess at whether there will be a screen.

use std::ffi::CStr;
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use parking_lot::Mutex;

use super::{calls, threads, waits};
use crate::environment;
use crate::ffi::current::guard;
use crate::output::run;
use crate::platform::imports::{self, Import, Object};

/// The imports that lead here, each with where it led before.
static REDIRECTED: Mutex<Vec<(Import, usize)>> = Mutex::new(Vec::new());

static GUESSED_VIRTUAL: AtomicBool = AtomicBool::new(false);

#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        guard(|| {
            // A built GLFW program reaches us through a library that stands in for GLFW's.
            let candidates = imports::objects(|path| path.is_empty() || path.contains("/libglfw."));
            if candidates.iter().any(opens_windows) {
                run::start_timeout(environment::timeout());
                if environment::expects_virtual_time() {
                    GUESSED_VIRTUAL.store(true, Relaxed);
                    redirect();
                }
            }
        });
    }
    on_load
};

/// Anything that is linked with this library statically, as Rust programs are, imports none of these.
fn opens_windows(object: &Object) -> bool {
    let openers = [
        c"glutCreateWindow",
        c"__glutCreateWindowWithExit",
        c"glutEnterGameMode",
        c"ferrogl_glfwCreateWindow",
        c"ferrogl_CreateWindowExA",
    ];
    object.imports.iter().any(|import| openers.contains(&import.name))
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

fn restore() {
    for (import, original) in REDIRECTED.lock().drain(..) {
        // SAFETY: this is where it led before, in an object that was loaded with the program.
        unsafe { import.redirect(original) };
    }
}

fn stand_in(name: &CStr) -> Option<usize> {
    let mut all = calls::stand_ins().into_iter().chain(waits::stand_ins());
    all.find(|(known, _)| known.as_bytes() == name.to_bytes()).map(|(_, address)| address)
}

fn redirect() {
    let objects = imports::objects(|_| true);
    if !objects.iter().any(opens_windows) {
        return;
    }
    let is_cpp = |path: &str| path.contains("/libstdc++.") || path.contains("/libc++.");
    let is_program = |it: &Object| it.path.is_empty() || is_cpp(&it.path) || opens_windows(it);
    let (ours, others): (Vec<_>, Vec<_>) = objects.into_iter().partition(|it| it.is_ours);
    // Without PIE, the address of a function that the program has taken is that of its own table's
    // entry, for every library. Our calls would follow it back to us.
    for import in ours.iter().flat_map(|it| &it.imports).filter(|it| stand_in(it.name).is_some()) {
        if let Some(real) = imports::in_c_library(import.name) {
            // SAFETY: it is the function of that name.
            unsafe { import.redirect(real) };
        }
    }
    let theirs = others.into_iter().filter(is_program).flat_map(|object| object.imports);
    REDIRECTED.lock().extend(theirs.filter_map(|import| {
        // SAFETY: each stand-in has the signature of its namesake.
        let original = unsafe { import.redirect(stand_in(import.name)?) }?;
        Some((import, original))
    }));
}
