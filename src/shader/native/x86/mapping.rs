//! Executable memory. It is never writable and executable at once.

use std::ffi::c_void;

pub(super) struct Mapping {
    start: *mut c_void,
    length: usize,
}

// SAFETY: the memory belongs to this value alone, and nothing can write to it.
unsafe impl Send for Mapping {}
// SAFETY: nothing can write to the memory.
unsafe impl Sync for Mapping {}

impl Mapping {
    /// A copy of `code` that can be run, unless the system refuses.
    pub fn executable(code: &[u8]) -> Option<Self> {
        let mapping = Self::writable(code.len().max(1))?;
        // SAFETY: the mapping is writable and long enough, and nothing else refers to it.
        unsafe { std::ptr::copy_nonoverlapping(code.as_ptr(), mapping.start.cast(), code.len()) };
        mapping.seal().then_some(mapping)
    }

    pub fn start(&self) -> *const u8 {
        self.start.cast()
    }
}

#[cfg(unix)]
mod system {
    use libc::{MAP_ANON, MAP_FAILED, MAP_PRIVATE, PROT_EXEC, PROT_READ, PROT_WRITE};

    use super::Mapping;

    impl Mapping {
        pub(super) fn writable(length: usize) -> Option<Self> {
            let (access, flags) = (PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON);
            // SAFETY: a new anonymous mapping disturbs no other.
            let start = unsafe { libc::mmap(std::ptr::null_mut(), length, access, flags, -1, 0) };
            (start != MAP_FAILED).then(|| Self { start, length })
        }

        /// Makes it executable in place of writable, if the system allows.
        pub(super) fn seal(&self) -> bool {
            // SAFETY: this is the whole mapping.
            unsafe { libc::mprotect(self.start, self.length, PROT_READ | PROT_EXEC) == 0 }
        }
    }

    impl Drop for Mapping {
        fn drop(&mut self) {
            // SAFETY: this is the whole mapping, and its code runs only while it is borrowed.
            unsafe { libc::munmap(self.start, self.length) };
        }
    }
}

#[cfg(windows)]
mod system {
    use windows_sys::Win32::System::Memory::*;

    use super::Mapping;

    impl Mapping {
        pub(super) fn writable(length: usize) -> Option<Self> {
            let kind = MEM_RESERVE | MEM_COMMIT;
            // SAFETY: new pages disturb no others.
            let start = unsafe { VirtualAlloc(std::ptr::null(), length, kind, PAGE_READWRITE) };
            (!start.is_null()).then(|| Self { start, length })
        }

        /// Makes it executable in place of writable, if the system allows.
        pub(super) fn seal(&self) -> bool {
            // SAFETY: this is the whole mapping.
            unsafe { VirtualProtect(self.start, self.length, PAGE_EXECUTE_READ, &mut 0) != 0 }
        }
    }

    impl Drop for Mapping {
        fn drop(&mut self) {
            // SAFETY: this is the whole mapping, and its code runs only while it is borrowed.
            unsafe { VirtualFree(self.start, 0, MEM_RELEASE) };
        }
    }
}

#[cfg(all(test, target_os = "linux"))]
mod tests {
    use super::*;

    #[test]
    fn code_is_executable_and_not_writable() {
        let mapping = Mapping::executable(&[0xC3]).expect("the system allows executable memory");
        let maps = std::fs::read_to_string("/proc/self/maps").unwrap();
        let permissions = maps.lines().find_map(|line| {
            let (range, rest) = line.split_once(' ')?;
            let (low, high) = range.split_once('-')?;
            let [low, high] = [low, high].map(|hex| usize::from_str_radix(hex, 16).unwrap());
            (low..high).contains(&mapping.start().addr()).then(|| &rest[..3])
        });
        assert_eq!(permissions, Some("r-x"));
    }
}
