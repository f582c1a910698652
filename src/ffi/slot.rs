//! Two pointers for each thread, which `glVertex` must find quickly.

pub(super) use system::{get, set};

#[derive(Clone, Copy)]
pub(super) enum Slot {
    /// The current context.
    Context,
    /// The current context unless its profile is the core, so that the functions which that has
    /// removed need no second test.
    Compatibility,
}

/// In a shared library, each use of a `thread_local!` calls `__tls_get_addr`, a fifth of the cost
/// of a vertex. A TLS descriptor, which stable Rust cannot ask for, mostly resolves to two
/// instructions.
#[cfg(all(target_arch = "x86_64", target_os = "linux"))]
mod system {
    use std::arch::{asm, global_asm};

    use super::Slot;

    global_asm!(
        ".pushsection .tbss, \"awT\", @nobits",
        ".balign 8",
        ".globl ferrogl_slot",
        ".hidden ferrogl_slot",
        ".type ferrogl_slot, @tls_object",
        "ferrogl_slot: .zero 16",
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
    pub fn get(slot: Slot) -> *mut () {
        // SAFETY: the variable is this thread's own.
        unsafe { *address().add(slot as usize) }
    }

    pub fn set(slot: Slot, pointer: *mut ()) {
        // SAFETY: the variable is this thread's own.
        unsafe { *address().add(slot as usize) = pointer }
    }
}

/// On AArch64 Linux, a TLS descriptor is what `thread_local!` compiles to.
#[cfg(not(all(target_arch = "x86_64", target_os = "linux")))]
mod system {
    use std::cell::Cell;

    use super::Slot;

    thread_local! {
        static SLOTS: [Cell<*mut ()>; 2] = const { [const { Cell::new(std::ptr::null_mut()) }; 2] };
    }

    #[inline(always)]
    pub fn get(slot: Slot) -> *mut () {
        SLOTS.with(|slots| slots[slot as usize].get())
    }

    pub fn set(slot: Slot, pointer: *mut ()) {
        SLOTS.with(|slots| slots[slot as usize].set(pointer));
    }
}
