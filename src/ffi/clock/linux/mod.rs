//! Puts stand-ins in the place of the C library's clocks, through the ELF objects' imports.

mod calls;
mod waits;

use std::ffi::CStr;
use std::time::Duration;

use libc::{clockid_t, timespec};
use parking_lot::Mutex;

use super::redirection::{self, OPENERS};
use super::threads::{self, Clock};
use crate::platform::imports::{self, Import, Object};

/// The imports that lead here, each with where it led before.
static REDIRECTED: Mutex<Vec<(Import, usize)>> = Mutex::new(Vec::new());

#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = redirection::guess;

impl From<clockid_t> for Clock {
    fn from(clock: clockid_t) -> Self {
        match clock {
            libc::CLOCK_REALTIME | libc::CLOCK_REALTIME_COARSE | libc::CLOCK_TAI => Self::Date,
            libc::CLOCK_PROCESS_CPUTIME_ID | libc::CLOCK_THREAD_CPUTIME_ID => Self::Processor,
            _ => Self::Steady,
        }
    }
}

/// `None` for a time that the C library refuses.
fn duration(time: &timespec) -> Option<Duration> {
    let nanoseconds = time.tv_nsec.try_into().ok().filter(|&part| part < 1_000_000_000)?;
    Some(Duration::new(time.tv_sec.try_into().ok()?, nanoseconds))
}

fn to_timespec(time: Duration) -> timespec {
    let tv_sec = time.as_secs().try_into().unwrap_or(i64::MAX);
    timespec { tv_sec, tv_nsec: time.subsec_nanos().into() }
}

fn real_time(clock: clockid_t) -> Duration {
    let mut time = to_timespec(Duration::ZERO);
    // SAFETY: the pointer is to a local.
    unsafe { libc::clock_gettime(clock, &mut time) };
    duration(&time).unwrap_or_default()
}

pub(super) fn real_reading(clock: Clock) -> Duration {
    real_time(match clock {
        Clock::Date => libc::CLOCK_REALTIME,
        Clock::Steady => libc::CLOCK_MONOTONIC,
        Clock::Processor => libc::CLOCK_PROCESS_CPUTIME_ID,
    })
}

pub(super) fn is_first_thread() -> bool {
    // SAFETY: neither call has arguments or can fail.
    unsafe { libc::gettid() == libc::getpid() }
}

fn opens_windows(object: &Object) -> bool {
    object.imports.iter().any(|import| OPENERS.contains(&import.name))
}

pub(super) fn program_opens_windows() -> bool {
    // A built GLFW program reaches us through a library that stands in for GLFW's.
    let candidates = imports::objects(|path| path.is_empty() || path.contains("/libglfw."));
    candidates.iter().any(opens_windows)
}

pub(super) fn restore() {
    for (import, original) in REDIRECTED.lock().drain(..) {
        // SAFETY: this is where it led before, in an object that was loaded with the program.
        unsafe { import.redirect(original) };
    }
}

fn stand_in(name: &CStr) -> Option<usize> {
    let mut all = calls::stand_ins().into_iter().chain(waits::stand_ins());
    all.find(|(known, _)| known.as_bytes() == name.to_bytes()).map(|(_, address)| address)
}

pub(super) fn redirect() {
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
