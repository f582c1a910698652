//! The strings that programs hand to toolkits.

use std::ffi::c_char;

use super::arguments::bytes;
use crate::platform::decode_bytes;

/// # Safety
///
/// `text` must be null, which stands for no text, or a C string.
pub(super) unsafe fn string(text: *const c_char) -> String {
    // SAFETY: the caller vouches for the string.
    decode_bytes(unsafe { bytes(text) })
}
