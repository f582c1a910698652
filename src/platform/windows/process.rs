//! The end of the host process.
//!
//! Each module may have a C runtime of its own. The exit handlers of a DLL's run only after Windows
//! has killed the other threads, workers that hold locks among them. So the handlers here are given
//! to the *program's* runtime, which is found through its import of `exit`. A program that has its
//! runtime linked in, or is written in Rust, is caught at its call of `ExitProcess`.

#![allow(unsafe_code, reason = "the C runtime")]

use std::ffi::{CStr, c_int, c_void};
use std::mem::transmute;
use std::ptr::null_mut;
use std::sync::{Once, OnceLock};

use parking_lot::Mutex;
use windows_sys::Win32::Foundation::HMODULE;
use windows_sys::Win32::System::LibraryLoader::{
    GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS, GET_MODULE_HANDLE_EX_FLAG_PIN, GetModuleHandleExW,
    GetProcAddress,
};
use windows_sys::Win32::System::Threading::{
    ExitProcess, FlsAlloc, FlsSetValue, GetCurrentProcess, TerminateProcess,
};

use super::imports;

/// The type of C's `exit`.
pub(crate) type Exit = unsafe extern "C" fn(c_int);

/// The exit handlers that have yet to run.
static HANDLERS: Mutex<Vec<extern "C" fn()>> = Mutex::new(Vec::new());
/// The program's `exit`, if it has handed that over.
static OWN_EXIT: OnceLock<Exit> = OnceLock::new();

/// The module that holds `address`. From now on it cannot be unloaded.
pub(crate) fn pin_module_of(address: *const c_void) -> Option<HMODULE> {
    let flags = GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN;
    let mut module = null_mut();
    // SAFETY: the address is only looked up.
    (unsafe { GetModuleHandleExW(flags, address.cast(), &mut module) } != 0).then_some(module)
}

/// A function of the program's C runtime, if that is a DLL.
fn runtime_function(name: &CStr) -> Option<*const c_void> {
    let runtime = pin_module_of(imports::find(c"exit")?)?;
    // SAFETY: the module is loaded, and the name is a C string.
    unsafe { GetProcAddress(runtime, name.as_ptr().cast()) }.map(|function| function as _)
}

/// Windows has no `fork`.
pub(crate) fn prepare_for_forks() {}

pub(crate) fn at_exit(handler: extern "C" fn()) {
    type Register = unsafe extern "C" fn(extern "C" fn()) -> c_int;
    extern "C" fn run_latest() {
        let latest = HANDLERS.lock().pop();
        latest.inspect(|handler| handler());
    }
    extern "system" fn exit_process(status: u32) {
        run_handlers_and_exit(status as i32)
    }
    static CAUGHT: Once = Once::new();
    HANDLERS.lock().push(handler);
    // SAFETY: each function has the type that it is given, and the library is never unloaded.
    unsafe {
        CAUGHT.call_once(|| imports::redirect(c"ExitProcess", exit_process as _));
        if let Some(register) = [c"_crt_atexit", c"atexit"].into_iter().find_map(runtime_function) {
            transmute::<*const c_void, Register>(register)(run_latest);
        }
    }
}

fn run_handlers_and_exit(status: i32) -> ! {
    std::iter::from_fn(|| HANDLERS.lock().pop()).for_each(|handler| handler());
    // SAFETY: any thread may call it at any time.
    unsafe { ExitProcess(status as u32) }
}

/// Has `handler` run when the calling thread ends. A process has one such handler.
pub(crate) fn at_thread_end(handler: fn()) {
    unsafe extern "system" fn call(handler: *const c_void) {
        // SAFETY: the slot holds nothing else.
        unsafe { transmute::<*const c_void, fn()>(handler)() }
    }
    static SLOT: OnceLock<u32> = OnceLock::new();
    // SAFETY: the library is never unloaded. A slot that could not be had is refused.
    unsafe { FlsSetValue(*SLOT.get_or_init(|| FlsAlloc(Some(call))), handler as _) };
}

/// Has [`exit`] end the process through `exit`. GLUT's headers pass the program's.
pub(crate) fn exit_through(exit: Exit) {
    OWN_EXIT.set(exit).ok();
}

/// Ends the process as the program's own call of `exit` would.
pub(crate) fn exit(status: i32) -> ! {
    // SAFETY: both are C's `exit`.
    unsafe {
        let imported = || imports::find(c"exit").map(|exit| transmute::<*const c_void, Exit>(exit));
        OWN_EXIT.get().copied().or_else(imported).inspect(|exit| exit(status));
    }
    run_handlers_and_exit(status)
}

/// Ends the process without its exit handlers, but with what the program has printed.
pub(crate) fn end(status: i32) -> ! {
    type Flush = unsafe extern "C" fn(*mut c_void) -> c_int;
    // SAFETY: this is C's `fflush`, and streams lock themselves.
    unsafe {
        if let Some((flush, stream)) = runtime_function(c"fflush").zip(standard_output()) {
            transmute::<*const c_void, Flush>(flush)(stream);
        }
    }
    end_now(status)
}

/// The program's `stdout`. Flushing all streams would wait for one that is being read.
fn standard_output() -> Option<*mut c_void> {
    /// The size of a `FILE` of `msvcrt.dll`, which keeps the standard ones in an array.
    const FILE_BYTES: usize = 48;
    type ByNumber = unsafe extern "C" fn(u32) -> *mut c_void;
    type Array = unsafe extern "C" fn() -> *mut c_void;
    // SAFETY: the functions have these types in the two runtimes.
    unsafe {
        let universal = |function| transmute::<*const c_void, ByNumber>(function)(1);
        let old = |function| transmute::<*const c_void, Array>(function)().byte_add(FILE_BYTES);
        let stream = runtime_function(c"__acrt_iob_func").map(universal);
        stream.or_else(|| runtime_function(c"__iob_func").map(old))
    }
}

pub(crate) fn end_now(status: i32) -> ! {
    // SAFETY: any thread may call them at any time.
    unsafe {
        TerminateProcess(GetCurrentProcess(), status as u32);
        ExitProcess(status as u32)
    }
}

/// The system does not tell.
pub(crate) fn has_read_input() -> bool {
    false
}
