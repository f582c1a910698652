//! The one function that `glu32.dll` has and other GLUs lack.

use std::collections::BTreeMap;
use std::ptr::null;

use parking_lot::Mutex;

use crate::toolkits::glu::describe_error;

/// `gluErrorString` in UTF-16.
#[unsafe(no_mangle)]
pub extern "C" fn gluErrorUnicodeStringEXT(error: u32) -> *const u16 {
    static TEXTS: Mutex<BTreeMap<u32, Vec<u16>>> = Mutex::new(BTreeMap::new());
    describe_error(error).map_or(null(), |text| {
        let widen = || text.to_bytes_with_nul().iter().copied().map(u16::from).collect();
        TEXTS.lock().entry(error).or_insert_with(widen).as_ptr()
    })
}
