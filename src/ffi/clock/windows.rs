//! Stand-ins for the clocks and sleeps of Windows and its C runtimes.

use std::ffi::{CStr, c_void};
use std::sync::OnceLock;
use std::time::{Duration, SystemTime};

use parking_lot::Mutex;
use windows_sys::Win32::System::Threading::{GetCurrentThreadId, INFINITE};

use super::redirection::OPENERS;
use super::threads::{self, Clock, read};
use crate::ffi::arguments::store;
use crate::platform::{imports, process};

#[link(name = "kernel32")]
unsafe extern "system" {
    fn QueryPerformanceCounter(count: *mut i64) -> i32;
    fn QueryPerformanceFrequency(rate: *mut i64) -> i32;
}

/// The names of the imports that lead here, each with where it led before.
static REDIRECTED: Mutex<Vec<(&CStr, usize)>> = Mutex::new(Vec::new());
static FIRST_THREAD: OnceLock<u32> = OnceLock::new();

/// The C runtime calls the functions of this section on loading.
#[used]
#[unsafe(link_section = ".CRT$XCU")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        // The workers outlive any `FreeLibrary`.
        process::pin_module_of(on_load as _);
        is_first_thread();
        super::redirection::guess();
    }
    on_load
};

/// The first thread is the one that loaded the library.
pub(super) fn is_first_thread() -> bool {
    // SAFETY: it takes no argument.
    let this = unsafe { GetCurrentThreadId() };
    *FIRST_THREAD.get_or_init(|| this) == this
}

/// How many steps the performance counter makes in a second.
fn counter_rate() -> u128 {
    let mut rate = 1;
    // SAFETY: the pointer is to a local.
    unsafe { QueryPerformanceFrequency(&mut rate) };
    rate as u128
}

const NANOSECONDS: u128 = 1_000_000_000;

pub(super) fn real_reading(clock: Clock) -> Duration {
    let mut count = 0;
    // SAFETY: the pointer is to a local.
    unsafe {
        match clock {
            Clock::Date => SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default(),
            Clock::Processor => Duration::from_millis(libc::clock() as u64),
            Clock::Steady => {
                QueryPerformanceCounter(&mut count);
                Duration::from_nanos((count as u128 * NANOSECONDS / counter_rate()) as u64)
            }
        }
    }
}

pub(super) fn program_opens_windows() -> bool {
    OPENERS.into_iter().any(|name| imports::find(name).is_some())
}

pub(super) fn redirect() {
    let stand_ins: [(&CStr, *const c_void); 10] = [
        (c"time", time as _),
        (c"_time64", time as _),
        (c"clock", clock as _),
        (c"GetTickCount", milliseconds as _),
        (c"GetTickCount64", milliseconds as _),
        (c"timeGetTime", milliseconds as _),
        (c"QueryPerformanceCounter", performance_counter as _),
        (c"GetSystemTimeAsFileTime", file_time as _),
        (c"GetSystemTimePreciseAsFileTime", file_time as _),
        (c"Sleep", sleep as _),
    ];
    for (name, stand_in) in stand_ins.into_iter().filter(|_| program_opens_windows()) {
        REDIRECTED.lock().extend(imports::find(name).map(|original| (name, original as usize)));
        // SAFETY: each stand-in has the signature of its namesake, or a wider result.
        unsafe { imports::redirect(name, stand_in) };
    }
}

pub(super) fn restore() {
    for (name, original) in REDIRECTED.lock().drain(..) {
        // SAFETY: this is where it led before.
        unsafe { imports::redirect(name, original as _) };
    }
}

unsafe extern "C" fn time(out: *mut i64) -> i64 {
    let seconds = read(Clock::Date).as_secs() as i64;
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, seconds) };
    seconds
}

extern "C" fn clock() -> i32 {
    read(Clock::Processor).as_millis() as i32
}

extern "system" fn milliseconds() -> u64 {
    read(Clock::Steady).as_millis() as u64
}

unsafe extern "system" fn performance_counter(out: *mut i64) -> i32 {
    let count = read(Clock::Steady).as_nanos() * counter_rate() / NANOSECONDS;
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, count as i64) };
    1
}

/// A `FILETIME` counts tenths of microseconds from the year 1601, in two halves.
unsafe extern "system" fn file_time(out: *mut [u32; 2]) {
    const UNTIL_1970: Duration = Duration::from_secs(11_644_473_600);
    let count = (UNTIL_1970 + read(Clock::Date)).as_nanos() / 100;
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, [count as u32, (count >> 32) as u32]) };
}

extern "system" fn sleep(milliseconds: u32) {
    match milliseconds {
        0 => std::thread::yield_now(),
        INFINITE => std::thread::sleep(Duration::MAX),
        _ => threads::sleep(Duration::from_millis(milliseconds.into())),
    }
}
