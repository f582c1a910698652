//! The calling thread's context, and the guard that keeps panics on this side of the C ABI.

use std::cell::Cell;
use std::hint::black_box;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;

use super::slot;
use crate::context::{Argument, Call, CallKind, Context, Error, Result};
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
    slot::set(context.cast());
    FLUSH.set(flush);
}

pub(super) fn flush(gl: &mut Context) -> Result {
    gl.finish()?;
    gl.note(|record| record.flushed = true);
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
    guard(|| body(unsafe { slot::get().cast::<Context>().as_mut() }))
}

/// Runs a command of a toolkit, and records its error.
#[inline(always)]
pub(super) fn with<T: Default>(command: impl FnOnce(&mut Context) -> Result<T>) -> T {
    let _mode = StandardFloatMode::enter();
    run(command, |gl, error| gl.report(Err(error)))
}

#[inline(always)]
fn run<T: Default>(
    command: impl FnOnce(&mut Context) -> Result<T>,
    refuse: impl FnOnce(&mut Context, Error),
) -> T {
    // SAFETY: `make_current`'s caller vouches for the pointer, and no command reaches this again.
    let Some(gl) = (unsafe { slot::get().cast::<Context>().as_mut() }) else {
        warn_of_no_context();
        return T::default();
    };
    let body = || command(gl).map_err(|error| refuse(gl, error)).unwrap_or_default();
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_default()
}

/// Runs a GL command that only stores numbers, and so need not check the floating-point mode.
#[inline(always)]
pub(super) fn per_vertex<const N: usize>(
    command: impl FnOnce(&mut Context) -> Result,
    name: &'static str,
    arguments: impl FnOnce() -> [Argument; N],
) {
    run(command, |gl, error| {
        gl.refuse(error, Call { name, arguments: &arguments(), kind: CallKind::PerVertex })
    });
}

/// Runs any other GL command that a display list can hold.
#[inline(always)]
pub(super) fn listable<const N: usize>(
    command: impl FnOnce(&mut Context) -> Result,
    name: &'static str,
    arguments: impl FnOnce() -> [Argument; N],
) {
    let _mode = StandardFloatMode::enter();
    run(command, |gl, error| {
        gl.refuse(error, Call { name, arguments: &arguments(), kind: CallKind::Listable })
    });
}

/// Runs a GL command that takes effect even while a list is being compiled.
#[inline(always)]
pub(super) fn immediate<T: Default, const N: usize>(
    command: impl FnOnce(&mut Context) -> Result<T>,
    name: &'static str,
    arguments: impl FnOnce() -> [Argument; N],
) -> T {
    let _mode = StandardFloatMode::enter();
    run(command, |gl, error| {
        gl.refuse(error, Call { name, arguments: &arguments(), kind: CallKind::Immediate })
    })
}

#[cold]
fn warn_of_no_context() {
    static WARNED: Once = Once::new();
    WARNED.call_once(|| {
        eprintln!("ferrogl: GL calls are ignored until a window or a context exists")
    });
}
