//! One pointer for each thread, which `glVertex` must find quickly.

pub(super) use system::{get, set};

/// In a shared library, each use of a `thread_local!` calls `__tls_get_addr`, a fifth of the cost
/// of a vertex. A TLS descriptor, which stable Rust cannot ask for, mostly resolves to two
/// instructions.
#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod system {
    use std::arch::{asm, global_asm};

    global_asm!(
        ".pushsection .tbss, \"awT\", @nobits",
        ".balign 8",
        ".globl ferrogl_slot",
        ".hidden ferrogl_slot",
        ".type ferrogl_slot, @tls_object",
        "ferrogl_slot: .zero 8",
        ".popsection",
    );

    #[inline(always)]
    fn address() -> *mut *mut () {
        let address;
        // SAFETY: this is the ABI's sequence for finding a thread's variable. The resolver should
        // keep every register, but those of older C libraries do not.
        unsafe {
            asm!(
                "lea ferrogl_slot@tlsdesc(%rip), %rax",
                "call *ferrogl_slot@tlscall(%rax)",
                "add %fs:0, %rax",
                out("rax") address,
                clobber_abi("C"),
                options(att_syntax),
            );
        }
        address
    }

    #[inline(always)]
    pub fn get() -> *mut () {
        // SAFETY: the variable is this thread's own.
        unsafe { *address() }
    }

    pub fn set(pointer: *mut ()) {
        // SAFETY: the variable is this thread's own.
        unsafe { *address() = pointer }
    }
}

#[cfg(not(all(target_arch = "x86_64", target_os = "linux")))]
mod system {
    use std::cell::Cell;

    thread_local! {
        static SLOT: Cell<*mut ()> = const { Cell::new(std::ptr::null_mut()) };
    }

    #[inline(always)]
    pub fn get() -> *mut () {
        SLOT.get()
    }

    pub fn set(pointer: *mut ()) {
        SLOT.set(pointer);
    }
}
