//! The functions of newer OpenGL, which programs bind at load and seldom call. A call is refused.

use std::collections::BTreeSet;

use parking_lot::Mutex;

use super::current::with_optional;
use crate::context::Error;

/// The result stands for whatever integer or pointer the function returns.
#[cold]
#[inline(never)]
fn refuse(function: &'static str, need: &str) -> usize {
    static REPORTED: Mutex<BTreeSet<&str>> = Mutex::new(BTreeSet::new());
    with_optional(|gl| {
        if let Some(gl) = gl.filter(|_| !function.starts_with("glX")) {
            gl.report(Err(Error::InvalidOperation("it belongs to a later OpenGL than 1.5")));
        }
        if REPORTED.lock().insert(function) {
            eprintln!(
                "ferrogl: {function} needs {need}, which ferrogl (OpenGL 1.5) does not provide"
            );
        }
        0
    })
}

include!(concat!(env!("OUT_DIR"), "/newer.rs"));
