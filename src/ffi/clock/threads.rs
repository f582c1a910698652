//! What time it is for each of the program's threads.
//!
//! The first thread reads and moves the virtual clock. Any other would only race it, so it sleeps
//! for real, and is ahead of the virtual clock by as much as it has slept.

use std::cell::Cell;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::{CLOCK, system};

/// The kinds of clock that a program can read.
#[derive(Clone, Copy)]
pub(super) enum Clock {
    /// Since 1970.
    Date,
    /// Since any instant, and never set back.
    Steady,
    /// C's `clock`.
    Processor,
}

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
    static IS_FIRST: bool = system::is_first_thread();
    /// The earliest that it can be for a thread other than the first.
    static REACHED: Cell<Duration> = const { Cell::new(Duration::ZERO) };
}

pub(super) fn origin(clock: impl Into<Clock>) -> Duration {
    /// The date at which every run begins: 9 September 2001, at 01:46:40 UTC.
    const EPOCH: Duration = Duration::from_secs(1_000_000_000);
    let usual = Origins { date: EPOCH, steady: Duration::ZERO, processor: Duration::ZERO };
    let origins = ORIGINS.get().unwrap_or(&usual);
    match clock.into() {
        Clock::Date => origins.date,
        Clock::Steady => origins.steady,
        Clock::Processor => origins.processor,
    }
}

/// Has virtual time go on from what the real clocks say.
pub(super) fn continue_from_real_time() {
    let origin = |clock| system::real_reading(clock).saturating_sub(CLOCK.now());
    ORIGINS.get_or_init(|| Origins {
        date: origin(Clock::Date),
        steady: origin(Clock::Steady),
        processor: origin(Clock::Processor),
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
pub(super) fn now(clock: impl Into<Clock>) -> Duration {
    let elapsed = match RUNS_FREE.get() {
        Some(since) => CLOCK.now() + since.elapsed(),
        None => CLOCK.now().max(REACHED.get()),
    };
    origin(clock) + elapsed
}

/// Notes that this thread has waited until `clock` says `time`.
pub(super) fn reach(clock: impl Into<Clock>, time: Duration) {
    let elapsed = time.saturating_sub(origin(clock));
    if moves_clock() { CLOCK.move_to(elapsed) } else { REACHED.set(REACHED.get().max(elapsed)) }
}

/// The program's reading of `clock`. It takes a little time, so that a loop of them ends.
pub(super) fn read(clock: impl Into<Clock>) -> Duration {
    let clock = clock.into();
    WAS_READ.store(true, Relaxed);
    if moves_clock() {
        CLOCK.read();
    } else {
        reach(clock, now(clock) + Duration::from_micros(1));
    }
    now(clock)
}

pub(super) fn sleep(time: Duration) {
    let end = now(Clock::Steady).saturating_add(time);
    if !moves_clock() {
        std::thread::sleep(time);
    }
    reach(Clock::Steady, end);
}
