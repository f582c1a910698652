//! The C library's clocks and sleeps, as a headless GLUT program sees them.
//!
//! Only the program's own calls come here, and those that the C++ library makes for it.

use std::ffi::{CStr, c_int, c_long, c_uint};
use std::sync::Once;
use std::time::Duration;

use libc::{clock_t, clockid_t, fd_set, nfds_t, pollfd, time_t, timespec, timeval, timezone, tms};
use parking_lot::Mutex;

use crate::ffi::arguments::store;
use crate::ffi::current::guard;
use crate::output::run;
use crate::platform::imports::{self, Import, Object};
use crate::session::CLOCK;
use crate::toolkits::glut::expects_virtual_time;

/// The date at which every run begins: 9 September 2001, at 01:46:40 UTC.
const EPOCH: Duration = Duration::from_secs(1_000_000_000);

/// Programs call `srand(time(0))` before `glutInit`, and even before `main`.
#[used]
#[unsafe(link_section = ".init_array")]
static ON_LOAD: extern "C" fn() = {
    extern "C" fn on_load() {
        guard(|| {
            if imports::objects(str::is_empty).iter().any(uses_glut) {
                run::start_timeout();
                redirect(expects_virtual_time());
            }
        });
    }
    on_load
};

/// Anything that is linked with this library statically, as Rust programs are, imports no GLUT.
fn uses_glut(object: &Object) -> bool {
    let opens = [c"glutCreateWindow", c"__glutCreateWindowWithExit", c"glutEnterGameMode"];
    object.imports.iter().any(|import| opens.contains(&import.name))
}

/// Settles the guess that was made on loading.
pub(super) fn set_virtual(on: bool) {
    static SETTLED: Once = Once::new();
    SETTLED.call_once(|| {
        redirect(false);
        redirect(on);
    });
}

fn redirect(on: bool) {
    static REDIRECTED: Mutex<Vec<(Import, usize)>> = Mutex::new(Vec::new());
    let mut redirected = REDIRECTED.lock();
    if !on {
        for (import, original) in redirected.drain(..) {
            // SAFETY: this is where it led before, in an object that was loaded with the program.
            unsafe { import.redirect(original) };
        }
        return;
    }
    let mut objects = imports::objects(|_| true);
    if objects.iter().any(uses_glut) {
        let is_cpp = |path: &str| path.contains("/libstdc++.") || path.contains("/libc++.");
        objects.retain(|it| it.path.is_empty() || is_cpp(&it.path) || uses_glut(it));
        redirected.extend(objects.into_iter().flat_map(|it| it.imports).filter_map(|import| {
            // SAFETY: each stand-in has the signature of its namesake.
            let original = unsafe { import.redirect(stand_in(import.name)?) }?;
            Some((import, original))
        }));
    }
}

fn stand_in(name: &CStr) -> Option<usize> {
    macro_rules! by_name {
        ($($function:ident)*) => {
            [$((stringify!($function), $function as *const () as usize)),*]
        };
    }
    let all = by_name!(
        time clock times ftime gettimeofday clock_gettime timespec_get
        sleep usleep nanosleep thrd_sleep clock_nanosleep select poll
    );
    all.iter().find(|(known, _)| known.as_bytes() == name.to_bytes()).map(|&(_, address)| address)
}

/// The first thread moves the clock by sleeping. Any other would only race it, so sleeps for real.
fn doze(time: Duration) -> c_int {
    // SAFETY: neither call has arguments or can fail.
    if unsafe { libc::gettid() == libc::getpid() } {
        CLOCK.pass(time);
    } else {
        std::thread::sleep(time);
    }
    0
}

fn origin(clock: clockid_t) -> Duration {
    let dated = [libc::CLOCK_REALTIME, libc::CLOCK_REALTIME_COARSE, libc::CLOCK_TAI];
    if dated.contains(&clock) { EPOCH } else { Duration::ZERO }
}

/// `None` for a time that the C library refuses.
fn duration(time: Option<&timespec>) -> Option<Duration> {
    let time = time.filter(|time| time.tv_nsec < 1_000_000_000)?;
    Some(Duration::new(time.tv_sec.try_into().ok()?, time.tv_nsec.try_into().ok()?))
}

unsafe extern "C" fn time(out: *mut time_t) -> time_t {
    let seconds = (EPOCH + CLOCK.read()).as_secs() as time_t;
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, seconds) };
    seconds
}

extern "C" fn clock() -> clock_t {
    CLOCK.read().as_micros() as clock_t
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
    let now = EPOCH + CLOCK.read();
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, OldTime(now.as_secs() as time_t, [now.subsec_millis() as u16, 0, 0])) };
    0
}

unsafe extern "C" fn gettimeofday(out: *mut timeval, zone: *mut timezone) -> c_int {
    let now = EPOCH + CLOCK.read();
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
    let now = origin(clock) + CLOCK.read();
    let time = timespec { tv_sec: now.as_secs() as time_t, tv_nsec: now.subsec_nanos() as c_long };
    // SAFETY: the program vouches for the pointer.
    unsafe { store(out, time) };
    0
}

unsafe extern "C" fn timespec_get(out: *mut timespec, base: c_int) -> c_int {
    // SAFETY: the program vouches for the pointer.
    unsafe { clock_gettime(libc::CLOCK_REALTIME, out) };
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
    unsafe { duration(time.as_ref()).map_or_else(|| libc::nanosleep(time, left), doze) }
}

use nanosleep as thrd_sleep;

unsafe extern "C" fn clock_nanosleep(
    clock: clockid_t,
    flags: c_int,
    time: *const timespec,
    _left: *mut timespec,
) -> c_int {
    let from =
        if flags & libc::TIMER_ABSTIME == 0 { Duration::ZERO } else { origin(clock) + CLOCK.now() };
    // SAFETY: the program vouches for the pointer.
    duration(unsafe { time.as_ref() }).map_or(libc::EINVAL, |time| doze(time.saturating_sub(from)))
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
