//! Flags that make today's compilers accept what those of past decades did.

use crate::source::Language;

/// The compiler's family and major version.
#[derive(Clone, Copy)]
pub enum Vendor {
    Gcc(u32),
    Clang,
    Other,
}

impl Vendor {
    /// Reads the output of `cc -dM -E`.
    pub fn from_macros(macros: &str) -> Self {
        let major = |line: &str| line.strip_prefix("#define __GNUC__ ")?.parse().ok();
        if macros.contains("__clang__") {
            Self::Clang
        } else {
            macros.lines().find_map(major).map_or(Self::Other, Self::Gcc)
        }
    }

    /// They go before the user's flags, which can therefore undo them.
    pub fn lenient_flags(self, language: Language) -> &'static [&'static str] {
        use Language::*;
        match (self, language) {
            (Self::Gcc(..=13), C) => &["-fcommon"],
            (Self::Gcc(14..), C) => &["-fcommon", "-std=gnu17", "-fpermissive"],
            (Self::Gcc(..=12), Cpp) => &["-fpermissive", "-Wno-narrowing"],
            // A function that forgets to return a value must still return.
            (Self::Gcc(13..), Cpp) => &["-fpermissive", "-Wno-narrowing", "-fno-unreachable-traps"],
            (Self::Clang, C) => &[
                "-fcommon",
                "-std=gnu17",
                // Each version knows only some of these.
                "-Wno-unknown-warning-option",
                "-Wno-error=incompatible-pointer-types",
                "-Wno-error=return-mismatch",
                "-Wno-error=implicit-int",
                "-Wno-error=implicit-function-declaration",
                "-Wno-error=int-conversion",
                "-Wno-error=incompatible-function-pointer-types",
                "-Wno-error=return-type",
            ],
            (Self::Clang, Cpp) => &[
                "-fno-strict-return",
                "-Wno-unknown-warning-option",
                "-Wno-narrowing",
                "-Wno-register",
                "-Wno-error=return-type",
                "-Wno-error=return-mismatch",
                "-Wno-error=address-of-temporary",
                "-Wno-error=reserved-user-defined-literal",
                "-Wno-error=dynamic-exception-spec",
                "-Wno-error=non-pod-varargs",
            ],
            (Self::Other, _) => &[],
        }
    }
}
