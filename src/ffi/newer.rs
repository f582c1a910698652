//! The functions of newer OpenGL, which programs bind at load and seldom call. A call is refused.

use super::current::{report_once, with_optional};
use crate::context::{Argument, Call, CallKind, Error, IMPLEMENTED_VERSION};

/// The result stands for whatever integer or pointer the function returns.
#[cold]
#[inline(never)]
fn refuse(function: &'static str, need: &str) -> usize {
    with_optional(|gl| {
        let [major, minor] = gl.as_ref().map_or(IMPLEMENTED_VERSION, |gl| gl.version());
        let [major, minor] = IMPLEMENTED_VERSION.min([major, minor]);
        if let Some(gl) = gl.filter(|_| !function.starts_with("glX")) {
            let call = Call { name: function, arguments: &[Argument::Omitted] };
            let error = Error::InvalidOperation("ferrogl does not provide it");
            gl.refuse(error, call, CallKind::Immediate);
        }
        let reason =
            format!("needs {need}, which ferrogl (OpenGL {major}.{minor}) does not provide");
        report_once(function, &reason);
        0
    })
}

include!(concat!(env!("OUT_DIR"), "/newer.rs"));
