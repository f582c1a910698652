//! Gives a run the time to write its picture when a signal is about to end the process.
//!
//! Only signals that the program leaves to their default are caught, and the process still dies of
//! them, so its handlers and its status stay its own. A handler may do next to nothing, as it can
//! interrupt `malloc`. So it only wakes a thread that was started for the purpose.

#![allow(unsafe_code, reason = "signal handlers")]

use std::ffi::c_int;
use std::ptr::{null, null_mut};
use std::sync::OnceLock;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicI32};
use std::thread::Thread;
use std::time::{Duration, Instant};

use libc::{SIG_DFL, SIGABRT, SIGBUS, SIGFPE, SIGHUP, SIGILL, SIGINT, SIGQUIT, SIGSEGV, SIGTERM};

use crate::{diagnosis, workers};

/// Signals that are sent from outside, to a program that could go on.
const REQUESTS: [c_int; 4] = [SIGHUP, SIGINT, SIGQUIT, SIGTERM];
/// Signals on which programs often exit from a handler of their own.
const HANDLED: [c_int; 5] = [libc::SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM];
/// Signals that a thread brings on itself, and after which it cannot go on.
const CRASHES: [c_int; 5] = [SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV];

/// The thread that does the last work.
struct Rescuer {
    thread: Thread,
    /// The process that has the thread. A child of `fork` has not.
    process: u32,
    patience: Duration,
}

static RESCUER: OnceLock<Option<Rescuer>> = OnceLock::new();
/// The first signal to come, or 0.
static CAUGHT: AtomicI32 = AtomicI32::new(0);
static RESCUED: AtomicBool = AtomicBool::new(false);

/// Has `rescue` run, for at most `patience`, before any signal ends the process.
pub(crate) fn before_death(rescue: fn(), patience: Duration) {
    before_crash(rescue, patience);
    if let Some(Some(_)) = RESCUER.get() {
        REQUESTS.into_iter().filter(|&it| handler(it) == SIG_DFL).for_each(catch);
    }
}

/// Has `rescue` run, for at most `patience`, before a crash ends the process. Only the first `rescue`
/// counts.
pub(crate) fn before_crash(rescue: fn(), patience: Duration) {
    RESCUER.get_or_init(|| {
        let thread = workers::spawn("ferrogl signals", move || serve(rescue, patience)).ok()?;
        provide_spare_stack();
        CRASHES.into_iter().filter(|&it| handler(it) == SIG_DFL).for_each(catch);
        Some(Rescuer { thread, process: std::process::id(), patience })
    });
}

fn serve(rescue: fn(), patience: Duration) {
    while CAUGHT.load(SeqCst) == 0 {
        std::thread::park();
    }
    let signal = CAUGHT.load(SeqCst);
    let give_up = move || {
        std::thread::sleep(patience);
        die_of(signal);
    };
    workers::spawn("ferrogl timer", give_up).ok();
    std::panic::catch_unwind(rescue).ok();
    RESCUED.store(true, SeqCst);
    // After a crash the thread at fault ends the process, so that a core dump shows it.
    if REQUESTS.contains(&signal) {
        die_of(signal);
    }
}

extern "C" fn on_signal(signal: c_int) {
    /// After this long the program goes on, for it may hold a lock that the rescuer needs.
    const PAUSE: Duration = Duration::from_millis(200);
    // A handler that the program has set since may call the one that it found.
    if handler(signal) != on_signal as *const () as usize {
        return;
    }
    let rescuer = RESCUER.get().and_then(Option::as_ref);
    let Some(rescuer) = rescuer.filter(|it| it.process == std::process::id()) else {
        return die_of(signal);
    };
    let is_crash = CRASHES.contains(&signal);
    if is_crash {
        diagnosis::note_crash(on_signal as *const () as usize, cause_of(signal));
    }
    CAUGHT.compare_exchange(0, signal, SeqCst, SeqCst).ok();
    rescuer.thread.unpark();
    let (start, limit) = (Instant::now(), if is_crash { rescuer.patience } else { PAUSE });
    while !RESCUED.load(SeqCst) && start.elapsed() < limit {
        std::thread::sleep(Duration::from_millis(2));
    }
    if is_crash || RESCUED.load(SeqCst) {
        die_of(signal);
    }
}

fn cause_of(crash: c_int) -> &'static str {
    match crash {
        SIGABRT => "SIGABRT, from a failed assertion, an uncaught exception or a damaged heap",
        SIGFPE => "SIGFPE, such as from dividing an integer by 0",
        SIGILL => "SIGILL, such as from a C++ function that returns no value",
        SIGBUS => "SIGBUS, from an address with no memory behind it",
        _ => "SIGSEGV, from a bad pointer or an index out of range",
    }
}

fn handler(signal: c_int) -> usize {
    // SAFETY: it only reads the signal's action, which is plain data.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, null(), &mut action);
        action.sa_sigaction
    }
}

fn catch(signal: c_int) {
    // SAFETY: the handler makes only calls that are safe in one, and is never unloaded.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        action.sa_sigaction = on_signal as *const () as usize;
        action.sa_flags = libc::SA_ONSTACK | libc::SA_RESTART;
        libc::sigaction(signal, &action, null_mut());
    }
}

/// While it lasts, requests to end wait for this thread. A handler of the program's may call `exit`,
/// and the exit handlers must not then find a lock that the same thread holds.
pub(crate) struct Deferral {
    before: libc::sigset_t,
}

impl Deferral {
    pub fn begin() -> Self {
        // SAFETY: the sets are plain data.
        unsafe {
            let (mut requests, mut before) = std::mem::zeroed();
            libc::sigemptyset(&mut requests);
            HANDLED.into_iter().for_each(|signal| _ = libc::sigaddset(&mut requests, signal));
            libc::pthread_sigmask(libc::SIG_BLOCK, &requests, &mut before);
            Self { before }
        }
    }
}

impl Drop for Deferral {
    fn drop(&mut self) {
        // SAFETY: the set came from the system.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.before, null_mut()) };
    }
}

/// Whether this thread seems to be in a handler of the program's, where that signal is blocked.
pub(crate) fn is_in_handler() -> bool {
    // SAFETY: it only reads the mask, which is plain data.
    unsafe {
        let mut blocked = std::mem::zeroed();
        libc::pthread_sigmask(libc::SIG_BLOCK, null(), &mut blocked);
        let not_its_own = [SIG_DFL, libc::SIG_IGN, on_signal as *const () as usize];
        let is_being_handled = |signal| {
            libc::sigismember(&blocked, signal) == 1 && !not_its_own.contains(&handler(signal))
        };
        HANDLED.into_iter().chain(CRASHES).any(is_being_handled)
    }
}

/// A recursive flood fill crashes by overflowing the stack, and leaves none for a handler.
fn provide_spare_stack() {
    const BYTES: usize = 64 << 10;
    static mut SPARE: [u8; BYTES] = [0; BYTES];
    // SAFETY: this runs once, so only one thread is given the memory, and nothing else names it. A
    // stack that the program has provided is left alone.
    unsafe {
        let mut stack: libc::stack_t = std::mem::zeroed();
        if libc::sigaltstack(null(), &mut stack) == 0 && stack.ss_flags & libc::SS_DISABLE != 0 {
            stack.ss_sp = (&raw mut SPARE).cast();
            (stack.ss_size, stack.ss_flags) = (BYTES, 0);
            libc::sigaltstack(&stack, null_mut());
        }
    }
}

fn die_of(signal: c_int) {
    // SAFETY: each of these may be called in a handler, and the set is plain data.
    unsafe {
        let mut only = std::mem::zeroed();
        libc::sigemptyset(&mut only);
        libc::sigaddset(&mut only, signal);
        libc::signal(signal, SIG_DFL);
        libc::pthread_sigmask(libc::SIG_UNBLOCK, &only, null_mut());
        libc::raise(signal);
    }
}
