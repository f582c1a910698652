//! Finds this library's functions by name, for every `*GetProcAddress`.

use std::ffi::{c_char, c_void};
use std::ptr::null_mut;

/// What the dynamic loader knows of the file that `address` lies in.
fn file_of(address: *const c_void) -> Option<libc::Dl_info> {
    // SAFETY: all zeros are a valid `Dl_info`, and `dladdr` does not follow the address.
    unsafe {
        let mut info = std::mem::zeroed();
        (libc::dladdr(address, &mut info) != 0).then_some(info)
    }
}

/// The exported function of this name, or null.
///
/// # Safety
///
/// `name` must be null or a C string.
pub(super) unsafe fn address(name: *const c_char) -> *mut c_void {
    let Some(ours) = file_of(file_of as *const c_void).filter(|_| !name.is_null()) else {
        return null_mut();
    };
    // SAFETY: the loader gave the file's name, and the caller vouches for the function's.
    let found = unsafe {
        libc::dlsym(libc::dlopen(ours.dli_fname, libc::RTLD_LAZY | libc::RTLD_NOLOAD), name)
    };
    // `dlsym` also looks in the C runtime.
    if file_of(found).is_some_and(|file| file.dli_fbase == ours.dli_fbase) {
        found
    } else {
        null_mut()
    }
}
