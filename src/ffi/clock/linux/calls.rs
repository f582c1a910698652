//! Stand-ins for the C library's clocks and sleeps.

use std::ffi::{c_int, c_uint};
use std::time::Duration;

use libc::{CLOCK_PROCESS_CPUTIME_ID, CLOCK_REALTIME};
use libc::{clock_t, clockid_t, fd_set, nfds_t, pollfd, time_t, timespec, timeval, timezone, tms};

use super::threads::{self, read};
use super::{duration, to_timespec};
use crate::ffi::arguments::store;

/// The name and the address of each of these functions.
macro_rules! by_name {
    ($($function:ident)*) => {
        vec![$((stringify!($function), $function as *const () as usize)),*]
    };
}
pub(super) use by_name;

pub(super) fn stand_ins() -> Vec<(&'static str, usize)> {
    by_name!(
        time clock times ftime gettimeofday clock_gettime timespec_get
        sleep usleep nanosleep thrd_sleep clock_nanosleep select poll
    )
}

/// Sleeps, and returns the C library's 0 for success.
fn doze(time: Duration) -> c_int {
    threads::sleep(time);
    0
}

unsafe extern "C" fn time(out: *mut time_t) -> time_t {
    let seconds = read(CLOCK_REALTIME).as_secs() as time_t;
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, seconds) };
    seconds
}

extern "C" fn clock() -> clock_t {
    read(CLOCK_PROCESS_CPUTIME_ID).as_micros() as clock_t
}

unsafe extern "C" fn times(out: *mut tms) -> clock_t {
    let hundredths = clock() / 10_000;
    // SAFETY: the program vouches for the pointer.
    unsafe {
        store(out, tms { tms_utime: hundredths, tms_stime: 0, tms_cutime: 0, tms_cstime: 0 })
    };
    hundredths
}

/// `struct timeb`: seconds, and then milliseconds, the zone and daylight saving.
#[repr(C)]
struct OldTime(time_t, [u16; 3]);

unsafe extern "C" fn ftime(out: *mut OldTime) -> c_int {
    let now = read(CLOCK_REALTIME);
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, OldTime(now.as_secs() as time_t, [now.subsec_millis() as u16, 0, 0])) };
    0
}

unsafe extern "C" fn gettimeofday(out: *mut timeval, zone: *mut timezone) -> c_int {
    let now = read(CLOCK_REALTIME);
    // SAFETY: the program vouches for the pointers, and a zone is two integers.
    unsafe {
        store(
            out,
            timeval { tv_sec: now.as_secs() as time_t, tv_usec: now.subsec_micros().into() },
        );
        store(zone.cast(), [0 as c_int; 2]);
    }
    0
}

unsafe extern "C" fn clock_gettime(clock: clockid_t, out: *mut timespec) -> c_int {
    let time = to_timespec(read(clock));
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, time) };
    0
}

unsafe extern "C" fn timespec_get(out: *mut timespec, base: c_int) -> c_int {
    // SAFETY: the program vouches for the pointer.
    unsafe { clock_gettime(CLOCK_REALTIME, out) };
    base
}

extern "C" fn sleep(seconds: c_uint) -> c_uint {
    doze(Duration::from_secs(seconds.into())) as c_uint
}

extern "C" fn usleep(microseconds: c_uint) -> c_int {
    doze(Duration::from_micros(microseconds.into()))
}

unsafe extern "C" fn nanosleep(time: *const timespec, left: *mut timespec) -> c_int {
    // SAFETY: the program vouches for the pointers. The C library sets `errno` for a wrong time.
    unsafe { time.as_ref().and_then(duration).map_or_else(|| libc::nanosleep(time, left), doze) }
}

use nanosleep as thrd_sleep;

unsafe extern "C" fn clock_nanosleep(
    clock: clockid_t,
    flags: c_int,
    time: *const timespec,
    _left: *mut timespec,
) -> c_int {
    let from = if flags & libc::TIMER_ABSTIME == 0 { Duration::ZERO } else { threads::now(clock) };
    // SAFETY: the program vouches for the pointer.
    unsafe { time.as_ref() }
        .and_then(duration)
        .map_or(libc::EINVAL, |time| doze(time.saturating_sub(from)))
}

/// With nothing to watch, this and `poll` are old ways to sleep.
unsafe extern "C" fn select(
    count: c_int,
    read: *mut fd_set,
    write: *mut fd_set,
    except: *mut fd_set,
    limit: *mut timeval,
) -> c_int {
    let watches = count != 0 && [read, write, except].iter().any(|set| !set.is_null());
    // SAFETY: the program vouches for the pointers.
    unsafe {
        match limit.as_ref() {
            Some(&timeval { tv_sec: seconds @ 0.., tv_usec: rest @ 0.. }) if !watches => {
                doze(Duration::from_secs(seconds as u64) + Duration::from_micros(rest as u64))
            }
            _ => libc::select(count, read, write, except, limit),
        }
    }
}

unsafe extern "C" fn poll(files: *mut pollfd, count: nfds_t, milliseconds: c_int) -> c_int {
    match (count, u64::try_from(milliseconds)) {
        (0, Ok(milliseconds)) => doze(Duration::from_millis(milliseconds)),
        // SAFETY: the program vouches for the list.
        _ => unsafe { libc::poll(files, count, milliseconds) },
    }
}
