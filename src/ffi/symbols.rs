//! Finds this library's symbols by name, for every `*GetProcAddress`.
//!
//! The table is generated, since the dynamic loader knows nothing of a library that is linked
//! statically. Its names are one string, so that loading the library need not relocate each.

#![allow(clashing_extern_declarations, reason = "the table takes only the addresses")]

use std::ffi::{c_char, c_void};
use std::ptr::null_mut;
use std::sync::LazyLock;

use super::arguments::bytes;

struct Address(*const c_void);

// SAFETY: nothing is read or written through it.
unsafe impl Sync for Address {}

// `NAMES`, one a line and sorted, and their `ADDRESSES`.
include!(concat!(env!("OUT_DIR"), "/symbols.rs"));

/// The exported symbol of this name, or null.
///
/// # Safety
///
/// `name` must be null or a C string.
pub(super) unsafe fn address(name: *const c_char) -> *mut c_void {
    static SORTED: LazyLock<Vec<&[u8]>> =
        LazyLock::new(|| NAMES.lines().map(str::as_bytes).collect());
    // SAFETY: the caller vouches for the string.
    let found = SORTED.binary_search(&unsafe { bytes(name) });
    found.map_or(null_mut(), |index| ADDRESSES[index].0.cast_mut())
}
