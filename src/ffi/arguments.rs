//! The kinds of argument that the window-system APIs share: strings, attribute lists and optional
//! results.

use std::ffi::{CStr, c_char};

/// # Safety
///
/// `text` must be null, which stands for no text, or end in a zero and last for `'a`.
pub(super) unsafe fn bytes<'a>(text: *const c_char) -> &'a [u8] {
    // SAFETY: the caller vouches for the string.
    if text.is_null() { &[] } else { unsafe { CStr::from_ptr(text) }.to_bytes() }
}

/// The values from `list` on, without end. A null list gives none.
///
/// # Safety
///
/// Each value that is taken must be readable.
pub(super) unsafe fn values<T: Copy>(list: *const T) -> impl Iterator<Item = T> {
    // SAFETY: the caller vouches for as many as it takes.
    (0..).map_while(move |index| (!list.is_null()).then(|| unsafe { *list.add(index) }))
}

/// The names and values of a list that ends at the name `end`. They are read only as they are
/// taken, so a list is not followed past an attribute that is refused.
///
/// # Safety
///
/// `list` must be null or such a list.
pub(super) unsafe fn pairs<T: Copy + PartialEq>(
    list: *const T,
    end: T,
) -> impl Iterator<Item = [T; 2]> {
    // SAFETY: the caller vouches for the list, which is not read past its end.
    let mut values = unsafe { values(list) };
    std::iter::from_fn(move || Some([values.next().filter(|name| *name != end)?, values.next()?]))
}

/// # Safety
///
/// `to` must be null or writable.
pub(super) unsafe fn store<T>(to: *mut T, value: T) {
    if !to.is_null() {
        // SAFETY: the caller vouches for the pointer.
        unsafe { to.write(value) };
    }
}
