//! Stand-ins for the waits that end at a deadline.
//!
//! What is awaited comes from another thread, in real time. So the wait is real, for as long as the
//! deadline is off. If it runs out, the virtual clock has reached the deadline.

use std::ffi::{CStr, c_int, c_long, c_void};
use std::mem::transmute;
use std::sync::OnceLock;

use libc::{CLOCK_MONOTONIC, CLOCK_REALTIME, ETIMEDOUT, clockid_t, timespec};

use super::calls::by_name;
use super::{duration, real_time, threads, to_timespec};
use crate::platform::imports::in_c_library;

type Handle = *mut c_void;

/// Runs `wait` with the real time that stands for `deadline`. `timed_out` judges its result.
fn wait_until<T>(
    clock: clockid_t,
    deadline: Option<&timespec>,
    wait: impl FnOnce(*const timespec) -> T,
    timed_out: fn(&T) -> bool,
) -> T {
    let Some(time) = deadline.and_then(duration) else {
        return wait(deadline.map_or(std::ptr::null(), std::ptr::from_ref));
    };
    let left = time.saturating_sub(threads::now(clock));
    let result = wait(&to_timespec(real_time(clock).saturating_add(left)));
    if timed_out(&result) {
        threads::reach(clock, time);
    }
    result
}

/// A condition variable keeps to itself which clock it was made for. Dates lie decades beyond any
/// steady time, so the deadline tells.
fn clock_of(deadline: Option<&timespec>) -> clockid_t {
    let is_date = |time| time >= threads::origin(CLOCK_REALTIME) / 2;
    if deadline.and_then(duration).is_none_or(is_date) { CLOCK_REALTIME } else { CLOCK_MONOTONIC }
}

fn by_result(result: &c_int) -> bool {
    *result == ETIMEDOUT
}

fn by_errno<T: PartialEq + From<i8>>(result: &T) -> bool {
    *result == T::from(-1) && std::io::Error::last_os_error().raw_os_error() == Some(ETIMEDOUT)
}

fn by_c11_result(result: &c_int) -> bool {
    const THRD_TIMEDOUT: c_int = 4;
    *result == THRD_TIMEDOUT
}

/// Each row is a function, its arguments before the deadline, the deadline's clock, and the test of
/// its result. The functions are found by name, as older C libraries lack some.
macro_rules! waits {
    ($($name:ident($($argument:ident: $type:ty),*) |$deadline:pat_param| $clock:expr, $test:expr;)*) => {
        $(
            /// Cancelling a thread that waits unwinds through this.
            unsafe extern "C-unwind" fn $name($($argument: $type,)* deadline: *const timespec) -> c_int {
                type Real = unsafe extern "C-unwind" fn($($type,)* *const timespec) -> c_int;
                static REAL: OnceLock<Option<usize>> = OnceLock::new();
                let name = CStr::from_bytes_until_nul(concat!(stringify!($name), "\0").as_bytes());
                let Some(real) = REAL.get_or_init(|| in_c_library(name.ok()?)) else {
                    return libc::ENOSYS;
                };
                // SAFETY: the function has this signature, and the program vouches for the arguments.
                unsafe {
                    let (real, deadline) = (transmute::<usize, Real>(*real), deadline.as_ref());
                    let $deadline = deadline;
                    wait_until($clock, deadline, |time| real($($argument,)* time), $test)
                }
            }
        )*

        pub(super) fn stand_ins() -> Vec<(&'static str, usize)> {
            by_name!(syscall $($name)*)
        }
    };
}

waits! {
    sem_timedwait(semaphore: Handle) |_| CLOCK_REALTIME, by_errno;
    sem_clockwait(semaphore: Handle, clock: clockid_t) |_| clock, by_errno;
    pthread_cond_timedwait(condition: Handle, mutex: Handle) |time| clock_of(time), by_result;
    pthread_cond_clockwait(condition: Handle, mutex: Handle, clock: clockid_t) |_| clock, by_result;
    pthread_mutex_timedlock(mutex: Handle) |_| CLOCK_REALTIME, by_result;
    pthread_mutex_clocklock(mutex: Handle, clock: clockid_t) |_| clock, by_result;
    pthread_rwlock_timedrdlock(lock: Handle) |_| CLOCK_REALTIME, by_result;
    pthread_rwlock_timedwrlock(lock: Handle) |_| CLOCK_REALTIME, by_result;
    pthread_rwlock_clockrdlock(lock: Handle, clock: clockid_t) |_| clock, by_result;
    pthread_rwlock_clockwrlock(lock: Handle, clock: clockid_t) |_| clock, by_result;
    pthread_timedjoin_np(thread: usize, value: Handle) |_| CLOCK_REALTIME, by_result;
    pthread_clockjoin_np(thread: usize, value: Handle, clock: clockid_t) |_| clock, by_result;
    cnd_timedwait(condition: Handle, mutex: Handle) |_| CLOCK_REALTIME, by_c11_result;
    mtx_timedlock(mutex: Handle) |_| CLOCK_REALTIME, by_c11_result;
}

/// The C++ library's futures and semaphores wait on a futex by themselves. On Linux a variadic
/// function takes its integers as any other does.
unsafe extern "C" fn syscall(
    number: c_long,
    address: c_long,
    operation: c_long,
    value: c_long,
    deadline: *const timespec,
    fifth: c_long,
    sixth: c_long,
) -> c_long {
    // SAFETY: the program vouches for the arguments, and only a wait's fourth is read as a time.
    unsafe {
        let call = |fourth: *const timespec| {
            libc::syscall(number, address, operation, value, fourth, fifth, sixth)
        };
        let flags = operation as c_int;
        if number != libc::SYS_futex || flags & libc::FUTEX_CMD_MASK != libc::FUTEX_WAIT_BITSET {
            return call(deadline);
        }
        let is_date = flags & libc::FUTEX_CLOCK_REALTIME != 0;
        let clock = if is_date { CLOCK_REALTIME } else { CLOCK_MONOTONIC };
        wait_until(clock, deadline.as_ref(), call, by_errno)
    }
}
