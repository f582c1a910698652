//! Gives a run the time to write its picture when Ctrl+C, the closing of the console, `abort` or a
//! crash is about to end the process.
//!
//! The process still dies of them, with the status that it would have had. A thread that has
//! crashed may have no stack left, so it only wakes a thread that was started for the purpose.

#![allow(unsafe_code, reason = "exception handlers")]

use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::thread::Thread;
use std::time::{Duration, Instant};

use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
use windows_sys::Win32::System::Diagnostics::Debug::{
    EXCEPTION_CONTINUE_SEARCH, EXCEPTION_POINTERS, LPTOP_LEVEL_EXCEPTION_FILTER,
    SetUnhandledExceptionFilter,
};
use windows_sys::Win32::System::Threading::SetThreadStackGuarantee;
use windows_sys::core::BOOL;

use crate::workers;

/// The thread that does the last work.
struct Rescuer {
    thread: Thread,
    patience: Duration,
    /// What dealt with crashes before.
    earlier_filter: LPTOP_LEVEL_EXCEPTION_FILTER,
}

static RESCUER: OnceLock<Option<Rescuer>> = OnceLock::new();
static CAUGHT: AtomicBool = AtomicBool::new(false);
static RESCUED: AtomicBool = AtomicBool::new(false);

/// A program cannot tell that the console's events are caught too.
pub(crate) use before_death as before_crash;

/// Has `rescue` run, for at most `patience`, before the process is ended. Only the first call counts.
pub(crate) fn before_death(rescue: fn(), patience: Duration) {
    let serve = move || {
        while !CAUGHT.load(SeqCst) {
            std::thread::park();
        }
        std::panic::catch_unwind(rescue).ok();
        RESCUED.store(true, SeqCst);
    };
    RESCUER.get_or_init(|| {
        let thread = workers::spawn("ferrogl signals", serve).ok()?;
        // SAFETY: the handlers have the right types, and the library is never unloaded.
        let earlier_filter = unsafe {
            // A recursive flood fill crashes by overflowing the stack, and leaves none for a handler.
            SetThreadStackGuarantee(&mut (64 << 10));
            SetConsoleCtrlHandler(Some(on_console_event), 1);
            let earlier = libc::signal(libc::SIGABRT, on_abort as *const () as usize);
            if earlier != libc::SIG_DFL {
                libc::signal(libc::SIGABRT, earlier);
            }
            SetUnhandledExceptionFilter(Some(on_crash))
        };
        Some(Rescuer { thread, patience, earlier_filter })
    });
}

fn await_rescue() -> Option<&'static Rescuer> {
    let rescuer = RESCUER.get()?.as_ref()?;
    CAUGHT.store(true, SeqCst);
    rescuer.thread.unpark();
    let start = Instant::now();
    while !RESCUED.load(SeqCst) && start.elapsed() < rescuer.patience {
        std::thread::sleep(Duration::from_millis(2));
    }
    Some(rescuer)
}

/// The rescue stops the program for good, so it is for a program that leaves the event to end it.
extern "system" fn on_console_event(_event: u32) -> BOOL {
    let may_handle = super::imports::find(c"SetConsoleCtrlHandler").is_some();
    if !may_handle && interrupts_are_default() {
        await_rescue();
    }
    0
}

/// The C runtime tells of a handler only by replacing it.
fn interrupts_are_default() -> bool {
    // SAFETY: the handler is put back at once.
    unsafe {
        let handler = libc::signal(libc::SIGINT, libc::SIG_IGN);
        libc::signal(libc::SIGINT, handler);
        handler == libc::SIG_DFL
    }
}

extern "C" fn on_abort(_signal: i32) {
    crate::diagnosis::note_crash(on_abort as *const () as usize, "it aborted");
    await_rescue();
}

unsafe extern "system" fn on_crash(exception: *const EXCEPTION_POINTERS) -> i32 {
    crate::diagnosis::note_crash(
        on_crash as *const () as usize,
        "an exception that nothing caught",
    );
    let earlier = await_rescue().and_then(|rescuer| rescuer.earlier_filter);
    // SAFETY: the argument is the system's own.
    earlier.map_or(EXCEPTION_CONTINUE_SEARCH, |filter| unsafe { filter(exception) })
}

/// Nothing needs deferring: Windows runs a program's handlers on threads of their own.
pub(crate) struct Deferral;

impl Deferral {
    pub fn begin() -> Self {
        Self
    }
}

/// Whether this thread was interrupted by a handler of the program's, which Windows never does.
pub(crate) fn is_in_handler() -> bool {
    false
}
