//! Executable memory. It is never writable and executable at once.

use std::ptr;

pub(super) struct Mapping {
    start: *mut libc::c_void,
    length: usize,
}

// SAFETY: the memory belongs to this value alone, and nothing can write to it.
unsafe impl Send for Mapping {}
// SAFETY: nothing can write to the memory.
unsafe impl Sync for Mapping {}

impl Mapping {
    /// A copy of `code` that can be run, unless the system refuses.
    pub fn executable(code: &[u8]) -> Option<Self> {
        let (length, flags) = (code.len().max(1), libc::MAP_PRIVATE | libc::MAP_ANON);
        let writable = libc::PROT_READ | libc::PROT_WRITE;
        // SAFETY: a new anonymous mapping disturbs no other.
        let start = unsafe { libc::mmap(ptr::null_mut(), length, writable, flags, -1, 0) };
        let mapping = (start != libc::MAP_FAILED).then(|| Self { start, length })?;
        // SAFETY: the mapping is writable and long enough, and nothing else refers to it.
        let status = unsafe {
            ptr::copy_nonoverlapping(code.as_ptr(), start.cast(), code.len());
            libc::mprotect(start, length, libc::PROT_READ | libc::PROT_EXEC)
        };
        (status == 0).then_some(mapping)
    }

    pub fn start(&self) -> *const u8 {
        self.start.cast()
    }
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: this is the whole mapping, and its code runs only while it is borrowed.
        unsafe { libc::munmap(self.start, self.length) };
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
