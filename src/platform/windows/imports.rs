//! The table through which the program calls functions of DLLs, as the PE format lays it out.
//!
//! Only the executable's own table is read. Calls that DLLs make, ours too, are never affected.

#![allow(unsafe_code, reason = "the program's image in memory")]

use std::ffi::{CStr, c_void};
use std::ptr::null;

use windows_sys::Win32::System::LibraryLoader::GetModuleHandleW;
use windows_sys::Win32::System::Memory::{PAGE_EXECUTE_READWRITE, VirtualProtect};

/// Where the DOS header keeps the offset of the PE header.
const PE_HEADER_OFFSET: usize = 0x3C;
/// Where a 64-bit PE header keeps the address of the import directory.
const IMPORT_DIRECTORY: usize = 0x90;

/// The imports from one DLL. Addresses are measured from the start of the image.
#[repr(C)]
struct Descriptor {
    /// A list that ends with 0, of ordinals and of the addresses of a hint and a name.
    names: u32,
    time_stamp: u32,
    forwarder_chain: u32,
    library: u32,
    /// The list that the loader fills with the functions.
    slots: u32,
}

/// The program's slot for the function of this name, if it imports one.
fn slot_of(name: &CStr) -> Option<*mut *const c_void> {
    // SAFETY: the loader has mapped the image and has walked the same lists.
    unsafe {
        let image = GetModuleHandleW(null()).cast::<u8>();
        let word = |offset: usize| image.add(offset).cast::<u32>().read_unaligned() as usize;
        let directory = Some(word(word(PE_HEADER_OFFSET) + IMPORT_DIRECTORY)).filter(|&it| it != 0);
        let first = image.add(directory?).cast::<Descriptor>();
        let descriptors = (0..).map(|index| first.add(index).read_unaligned());
        let mut named = descriptors.take_while(|it| it.library != 0).filter(|it| it.names != 0);
        named.find_map(|Descriptor { names, slots, .. }| {
            let names = image.add(names as usize).cast::<i64>();
            // An import by ordinal is negative. A name follows a hint of two bytes.
            let is_wanted =
                |entry| entry > 0 && CStr::from_ptr(image.add(entry as usize + 2).cast()) == name;
            let entries = (0..).map(|index| names.add(index).read_unaligned());
            let index = entries.take_while(|&entry| entry != 0).position(is_wanted)?;
            Some(image.add(slots as usize).cast::<*const c_void>().add(index))
        })
    }
}

/// The function that the program calls by this name.
pub(crate) fn find(name: &CStr) -> Option<*const c_void> {
    // SAFETY: the slot is in the image, which is never unmapped.
    slot_of(name).map(|slot| unsafe { slot.read_unaligned() })
}

/// Leads the program's calls of the function `name`, if it has any, to `replacement`.
///
/// # Safety
///
/// `replacement` must have that function's type, and stay loaded.
pub(crate) unsafe fn redirect(name: &CStr, replacement: *const c_void) {
    let Some(slot) = slot_of(name) else { return };
    let (page, length, mut before) = (slot.cast_const().cast(), size_of::<usize>(), 0);
    // SAFETY: the slot is written only if it could be made writable. Some linkers put it among code,
    // which must stay executable.
    unsafe {
        if VirtualProtect(page, length, PAGE_EXECUTE_READWRITE, &mut before) != 0 {
            slot.write_unaligned(replacement);
            VirtualProtect(page, length, before, &mut before);
        }
    }
}
