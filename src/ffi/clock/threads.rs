//! What time it is for each of the program's threads.
//!
//! The first thread reads and moves the virtual clock. Any other would only race it, so it sleeps
//! for real, and is ahead of the virtual clock by as much as it has slept.

use std::cell::Cell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use libc::{clockid_t, timespec};

use super::CLOCK;

/// What each kind of clock says when the virtual one says 0.
#[derive(Clone, Copy)]
struct Origins {
    date: Duration,
    steady: Duration,
    processor: Duration,
}

/// Set if the program has been running on the real clocks, which must not seem to jump.
static ORIGINS: OnceLock<Origins> = OnceLock::new();
/// Set if a window has turned up after the program has seen virtual time, which from that instant
/// runs on at the real rate.
static RUNS_FREE: OnceLock<Instant> = OnceLock::new();
static WAS_READ: AtomicBool = AtomicBool::new(false);

thread_local! {
    // SAFETY: neither call has arguments or can fail.
    static IS_FIRST: bool = unsafe { libc::gettid() == libc::getpid() };
    /// The earliest that it can be for a thread other than the first.
    static REACHED: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

/// `None` for a time that the C library refuses.
pub(super) fn duration(time: &timespec) -> Option<Duration> {
    let nanoseconds = time.tv_nsec.try_into().ok().filter(|&part| part < 1_000_000_000)?;
    Some(Duration::new(time.tv_sec.try_into().ok()?, nanoseconds))
}

pub(super) fn to_timespec(time: Duration) -> timespec {
    let tv_sec = time.as_secs().try_into().unwrap_or(i64::MAX);
    timespec { tv_sec, tv_nsec: time.subsec_nanos().into() }
}

pub(super) fn real_time(clock: clockid_t) -> Duration {
    let mut time = to_timespec(Duration::ZERO);
    // SAFETY: the pointer is to a local.
    unsafe { libc::clock_gettime(clock, &mut time) };
    duration(&time).unwrap_or_default()
}

pub(super) fn origin(clock: clockid_t) -> Duration {
    /// The date at which every run begins: 9 September 2001, at 01:46:40 UTC.
    const EPOCH: Duration = Duration::from_secs(1_000_000_000);
    let usual = Origins { date: EPOCH, steady: Duration::ZERO, processor: Duration::ZERO };
    let origins = ORIGINS.get().unwrap_or(&usual);
    match clock {
        libc::CLOCK_REALTIME | libc::CLOCK_REALTIME_COARSE | libc::CLOCK_TAI => origins.date,
        libc::CLOCK_PROCESS_CPUTIME_ID | libc::CLOCK_THREAD_CPUTIME_ID => origins.processor,
        _ => origins.steady,
    }
}

/// Has virtual time go on from what the real clocks say.
pub(super) fn continue_from_real_time() {
    let origin = |clock| real_time(clock).saturating_sub(CLOCK.now());
    ORIGINS.get_or_init(|| Origins {
        date: origin(libc::CLOCK_REALTIME),
        steady: origin(libc::CLOCK_MONOTONIC),
        processor: origin(libc::CLOCK_PROCESS_CPUTIME_ID),
    });
}

/// Has time go on at the real rate. Returns whether the program has read the virtual clock, and so
/// would notice a change to the real ones.
pub(super) fn run_free() -> bool {
    RUNS_FREE.get_or_init(Instant::now);
    WAS_READ.load(Relaxed)
}

fn moves_clock() -> bool {
    RUNS_FREE.get().is_none() && IS_FIRST.with(|&first| first)
}

/// What `clock` says to this thread.
pub(super) fn now(clock: clockid_t) -> Duration {
    let elapsed = match RUNS_FREE.get() {
        Some(since) => CLOCK.now() + since.elapsed(),
        None => CLOCK.now().max(REACHED.get()),
    };
    origin(clock) + elapsed
}

/// Notes that this thread has waited until `clock` says `time`.
pub(super) fn reach(clock: clockid_t, time: Duration) {
    let elapsed = time.saturating_sub(origin(clock));
    if moves_clock() { CLOCK.move_to(elapsed) } else { REACHED.set(REACHED.get().max(elapsed)) }
}

/// The program's reading of `clock`. It takes a little time, so that a loop of them ends.
pub(super) fn read(clock: clockid_t) -> Duration {
    WAS_READ.store(true, Relaxed);
    if moves_clock() {
        CLOCK.read();
    } else {
        reach(clock, now(clock) + Duration::from_micros(1));
    }
    now(clock)
}

pub(super) fn sleep(time: Duration) {
    let end = now(libc::CLOCK_MONOTONIC).saturating_add(time);
    if !moves_clock() {
        std::thread::sleep(time);
    }
    reach(libc::CLOCK_MONOTONIC, end);
}
