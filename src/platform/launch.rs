//! What the command needs of the system to start a program, beyond the standard library.

#[cfg(windows)]
pub use windows::*;

#[cfg(windows)]
#[allow(unsafe_code, reason = "the Windows API")]
mod windows {
    use std::io;
    use std::os::windows::ffi::OsStrExt;
    use std::path::Path;

    use windows_sys::Win32::System::Console::SetConsoleCtrlHandler;
    use windows_sys::Win32::System::LibraryLoader::{
        GetModuleHandleW, GetProcAddress, SetDllDirectoryW,
    };
    use windows_sys::core::BOOL;
    use windows_sys::{s, w};

    /// Has the processes that this one starts look for DLLs in `folder`: after their own folder, and
    /// before the system's, which `PATH` cannot do.
    pub fn search_for_libraries_in(folder: &Path) -> io::Result<()> {
        let name: Vec<_> = folder.as_os_str().encode_wide().chain([0]).collect();
        // SAFETY: the name ends in a zero.
        let is_set = unsafe { SetDllDirectoryW(name.as_ptr()) } != 0;
        if is_set { Ok(()) } else { Err(io::Error::last_os_error()) }
    }

    /// Whether this is Wine, which does not pass that folder on.
    pub fn is_wine() -> bool {
        // SAFETY: the names are static, and every process has this module.
        unsafe { GetProcAddress(GetModuleHandleW(w!("ntdll.dll")), s!("wine_get_version")) }
            .is_some()
    }

    /// Leaves Ctrl+C to the other processes of the console.
    pub fn outlive_interrupts() {
        extern "system" fn ignore(_event: u32) -> BOOL {
            1
        }
        // SAFETY: the handler has the right type.
        unsafe { SetConsoleCtrlHandler(Some(ignore), 1) };
    }
}
