//! The calling thread's context, and the guard that keeps panics on this side of the C ABI.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;

use parking_lot::Mutex;

use super::slot::{self, Slot};
use crate::context::{Argument, Call, CallKind, Context, Error, Result};
use crate::diagnosis;
use crate::simd::StandardFloatMode;

/// What `glFlush` and `glFinish` do for the window system that owns a context.
pub(super) type Flush = fn(&mut Context);

thread_local! {
    static FLUSH: Cell<Flush> = const { Cell::new(|_| {}) };
}

/// # Safety
///
/// `context` must be null, or stay alive and unused by other threads until it is replaced here.
pub(super) unsafe fn make_current(context: *mut Context, flush: Flush) {
    crate::platform::process::prepare_for_forks();
    // SAFETY: the caller vouches for the context.
    let is_core = unsafe { context.as_ref() }.is_some_and(Context::is_core);
    slot::set(Slot::Context, context.cast());
    slot::set(Slot::Compatibility, if is_core { std::ptr::null_mut() } else { context.cast() });
    FLUSH.set(flush);
    diagnosis::find_last_call_with(last_call);
}

/// The name of the GL function that this thread last called in its current context.
fn last_call() -> Option<&'static str> {
    let gl = slot::get(Slot::Context).cast::<Context>();
    // SAFETY: `make_current`'s caller vouches for the pointer. This runs when the thread has crashed,
    // so that no command which has the context will go on.
    unsafe { gl.as_ref() }?.last_call.copied()
}

pub(super) fn flush(gl: &mut Context) -> Result {
    gl.finish()?;
    gl.note(|record| record.flushes += 1);
    FLUSH.get()(gl);
    Ok(())
}

/// Runs `body`. If it panics, which the panic hook reports, the result is the default.
#[inline(always)]
pub(super) fn guard<T: Default>(body: impl FnOnce() -> T) -> T {
    let _mode = StandardFloatMode::enter();
    // The compiler takes arithmetic to have no side effects, and might move it out of the mode.
    black_box(catch_unwind(AssertUnwindSafe(black_box(body))).unwrap_or_default())
}

/// Runs `body` on the current context, if there is one. It must not call the program back.
#[inline(always)]
pub(super) fn with_optional<T: Default>(body: impl FnOnce(Option<&mut Context>) -> T) -> T {
    // SAFETY: `make_current`'s caller vouches for the pointer, and no body reaches this again.
    guard(|| body(unsafe { slot::get(Slot::Context).cast::<Context>().as_mut() }))
}

/// Runs a command of a toolkit, and records its error.
#[inline(always)]
pub(super) fn with<T: Default>(command: impl FnOnce(&mut Context) -> Result<T>) -> T {
    let _mode = StandardFloatMode::enter();
    run(
        Slot::Context,
        command,
        |gl, error| gl.report(Err(error)),
        || warn_of_no_context("a call of GLU or GLUT"),
    )
}

/// Runs a function of GLU's that makes a matrix of these numbers.
pub(super) fn with_call<const N: usize>(
    name: &'static str,
    numbers: [f64; N],
    command: impl FnOnce(&mut Context) -> Result,
) {
    with(|gl| {
        gl.note_call(Call { name, arguments: &numbers.map(Argument::Number) });
        command(gl)
    })
}

#[inline(always)]
fn run<T: Default>(
    slot: Slot,
    command: impl FnOnce(&mut Context) -> Result<T>,
    refuse: impl FnOnce(&mut Context, Error),
    if_empty: impl FnOnce(),
) -> T {
    // SAFETY: `make_current`'s caller vouches for the pointer, and no command reaches this again.
    let Some(gl) = (unsafe { slot::get(slot).cast::<Context>().as_mut() }) else {
        if_empty();
        return T::default();
    };
    let body = || command(gl).map_err(|error| refuse(gl, error)).unwrap_or_default();
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_default()
}

/// What is known of a GL function when it is compiled.
#[derive(Clone, Copy)]
pub(super) struct EntryPoint {
    pub name: &'static &'static str,
    pub kind: CallKind,
    /// Whether the core profile lacks it.
    pub removed: bool,
    /// Whether OpenGL 1.5 lacks it.
    pub later: bool,
}

impl EntryPoint {
    pub const fn new(name: &'static &'static str, kind: CallKind) -> Self {
        Self { name, kind, removed: false, later: false }
    }
}

/// Runs a GL function on the current context. `arguments` is asked for only after an error, and
/// for the diagnosis.
#[inline(always)]
pub(super) fn enter<T: Default, const N: usize>(
    EntryPoint { name, kind, removed, later }: EntryPoint,
    command: impl FnOnce(&mut Context) -> Result<T>,
    arguments: impl Fn() -> [Argument; N] + Copy,
) -> T {
    // A call for a vertex only stores numbers, and so need not check the floating-point mode.
    let _mode = (kind != CallKind::PerVertex).then(StandardFloatMode::enter);
    run(
        if removed { Slot::Compatibility } else { Slot::Context },
        |gl| {
            gl.last_call = Some(name);
            if kind != CallKind::PerVertex && gl.is_diagnosed() {
                gl.note_call(Call { name, arguments: &arguments() });
            }
            if later && !gl.is_programmable() { Err(later_function(name)) } else { command(gl) }
        },
        |gl, error| gl.refuse(error, Call { name, arguments: &arguments() }, kind),
        || refuse_removed(name),
    )
}

#[cold]
fn later_function(name: &'static str) -> Error {
    report_once(name, "needs a later OpenGL than the 1.5 that ferrogl was told to report");
    Error::InvalidOperation("it belongs to a later OpenGL than 1.5")
}

/// There is no context that has the function: either none at all, or one of the core profile.
#[cold]
#[inline(never)]
fn refuse_removed(name: &'static str) {
    const RULE: &str = "the core profile has removed it: ask for a compatibility profile";
    let call = Call { name, arguments: &[Argument::Omitted] };
    with_optional(|gl| match gl {
        Some(gl) => gl.refuse(Error::InvalidOperation(RULE), call, CallKind::Immediate),
        None => warn_of_no_context(name),
    })
}

/// Says why a function does nothing, the first time that it is called.
pub(super) fn report_once(function: &'static str, reason: &str) {
    static REPORTED: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    if REPORTED.lock().insert(function) {
        eprintln!("ferrogl: {function} {reason}");
    }
}

#[cold]
fn warn_of_no_context(function: &'static str) {
    static WARNED: Once = Once::new();
    diagnosis::note_lost_call(function);
    WARNED.call_once(|| {
        eprintln!("ferrogl: GL calls are ignored until a window or a context exists")
    });
}
