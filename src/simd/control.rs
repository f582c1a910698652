//! The floating-point control register, which a C program is free to change.

/// While this lives, the thread rounds to nearest, keeps subnormals and traps on nothing.
pub(crate) struct StandardFloatMode {
    /// What to put back, if the thread's mode was another.
    saved: Option<register::Word>,
}

impl StandardFloatMode {
    #[inline]
    pub fn enter() -> Self {
        let found = register::read();
        let saved = (found & register::CONTROL != register::STANDARD).then_some(found);
        if saved.is_some() {
            register::write(register::STANDARD);
        }
        Self { saved }
    }
}

impl Drop for StandardFloatMode {
    #[inline]
    fn drop(&mut self) {
        if let Some(saved) = self.saved {
            register::write(saved);
        }
    }
}

#[cfg(target_arch = "x86_64")]
mod register {
    use std::arch::asm;

    pub type Word = u32;
    /// All of MXCSR but its sticky exception flags.
    pub const CONTROL: Word = 0xFFC0;
    pub const STANDARD: Word = 0x1F80;

    #[inline]
    pub fn read() -> Word {
        let mut word = 0;
        // SAFETY: this stores four bytes to `word`.
        unsafe { asm!("stmxcsr [{}]", in(reg) &raw mut word, options(nostack, preserves_flags)) };
        word
    }

    #[inline]
    pub fn write(word: Word) {
        // SAFETY: the value is either the mode that Rust assumes or the one that the caller had.
        unsafe { asm!("ldmxcsr [{}]", in(reg) &raw const word, options(nostack)) };
    }
}

#[cfg(target_arch = "aarch64")]
mod register {
    use std::arch::asm;

    pub type Word = u64;
    /// All of FPCR, which also chooses how NaN propagates and which format halves have. The sticky
    /// exception flags have a register of their own.
    pub const CONTROL: Word = !0;
    pub const STANDARD: Word = 0;

    #[inline]
    pub fn read() -> Word {
        let word;
        // SAFETY: this only reads a register.
        unsafe { asm!("mrs {}, fpcr", out(reg) word, options(nostack, preserves_flags)) };
        word
    }

    #[inline]
    pub fn write(word: Word) {
        // SAFETY: the value is either the mode that Rust assumes or the one that the caller had.
        unsafe { asm!("msr fpcr, {}", in(reg) word, options(nostack)) };
    }
}

#[cfg(not(any(target_arch = "x86_64", target_arch = "aarch64")))]
mod register {
    //! WebAssembly has only the standard mode. On other processors the caller's is left as it is.

    pub type Word = u32;
    pub const CONTROL: Word = !0;
    pub const STANDARD: Word = 0;

    pub fn read() -> Word {
        STANDARD
    }

    pub fn write(_: Word) {}
}
