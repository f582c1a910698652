//! The calling thread's context, and the guard that keeps panics on this side of the C ABI.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;

use crate::context::{Context, Error, Result};

/// What `glFlush` and `glFinish` do for the window system that owns a context.
pub(super) type Flush = fn(&mut Context);

thread_local! {
    static CONTEXT: Cell<*mut Context> = const { Cell::new(std::ptr::null_mut()) };
    static FLUSH: Cell<Flush> = const { Cell::new(|_| {}) };
}

/// # Safety
///
/// `context` must be null, or stay alive and unused by other threads until it is replaced here.
pub(super) unsafe fn make_current(context: *mut Context, flush: Flush) {
    CONTEXT.set(context);
    FLUSH.set(flush);
}

pub(super) fn flush(gl: &mut Context) -> Result {
    drop(gl.color_plane()?);
    FLUSH.get()(gl);
    Ok(())
}

/// Runs `body`. If it panics, which the panic hook reports, the result is the default.
#[inline(always)]
pub(super) fn guard<T: Default>(body: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_default()
}

/// Runs `body` on the current context, if there is one. It must not call the program back.
#[inline(always)]
pub(super) fn with_optional<T: Default>(body: impl FnOnce(Option<&mut Context>) -> T) -> T {
    // SAFETY: `make_current`'s caller vouches for the pointer, and no body reaches this again.
    guard(|| body(unsafe { CONTEXT.get().as_mut() }))
}

/// Runs a GL command, and records its error.
#[inline(always)]
pub(super) fn with<T: Default>(command: impl FnOnce(&mut Context) -> Result<T>) -> T {
    with_optional(|gl| {
        let Some(gl) = gl else {
            warn_of_no_context();
            return T::default();
        };
        command(gl).unwrap_or_else(|error: Error| {
            gl.report(Err(error));
            T::default()
        })
    })
}

#[cold]
fn warn_of_no_context() {
    static WARNED: Once = Once::new();
    WARNED.call_once(|| {
        eprintln!("ferrogl: GL calls are ignored until a window or a context exists")
    });
}
