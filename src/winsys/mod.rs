//! Contexts and drawables for windows that the program, or another toolkit, has made.
//!
//! GLX, EGL and WGL are three vocabularies for one model: a program chooses an [`FbConfig`], makes a
//! [`Drawable`] of it, and asks for a context. The model is here, and each API translates its own
//! attributes and errors. OSMesa has the program's memory in place of a drawable.

mod config;
mod criteria;
mod drawable;
#[allow(dead_code, unused_imports, reason = "Windows does not export it")]
pub(crate) mod egl;
#[allow(dead_code, unused_imports, reason = "Windows does not export it")]
pub(crate) mod glx;
pub(crate) mod osmesa;
mod refusal;

use std::sync::atomic::{AtomicUsize, Ordering};

pub(crate) use config::FbConfig;
pub(crate) use drawable::{Drawable, Kind};
pub(crate) use refusal::{check_context, refuse, refuse_attribute};

/// The names and values of a program's attribute list.
pub(crate) trait Attributes: Iterator<Item = [i32; 2]> {}

impl<T: Iterator<Item = [i32; 2]>> Attributes for T {}

/// A number for the program to know an object by. None is used twice.
pub(crate) fn new_handle() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(0x1000);
    NEXT.fetch_add(16, Ordering::Relaxed)
}

/// A part of a version from an attribute list. One that no version has stays so.
pub(crate) fn version_number(value: i32) -> u8 {
    value.try_into().unwrap_or(u8::MAX)
}
