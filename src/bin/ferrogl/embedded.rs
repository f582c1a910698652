//! The libraries and headers that the command carries, so that it needs no file beside it.

#![allow(
    unsafe_code,
    reason = "`include_bytes!` would fail in `cargo check`, which links no library"
)]

/// Each header's path below the include folder, and its text.
pub const HEADERS: &[(&str, &str)] = &include!(concat!(env!("OUT_DIR"), "/headers.rs"));

macro_rules! embed {
    ($name:ident, $path:expr, $start:ident, $end:ident) => {
        std::arch::global_asm!(
            // Incremental compilation sees this text alone, and would otherwise keep an old file.
            concat!("/* ", env!("FERROGL_SOURCES_HASH"), " */"),
            concat!(".pushsection .rodata.", stringify!($start), ", \"a\""),
            concat!(".globl ", stringify!($start), ", ", stringify!($end)),
            concat!(stringify!($start), ": .incbin \"", $path, "\""),
            concat!(stringify!($end), ":"),
            ".popsection",
            options(raw),
        );

        pub fn $name() -> &'static [u8] {
            unsafe extern "C" {
                static $start: u8;
                static $end: u8;
            }
            let (start, end) = (&raw const $start, &raw const $end);
            // SAFETY: the two labels enclose read-only bytes.
            unsafe { std::slice::from_raw_parts(start, end as usize - start as usize) }
        }
    };
}

embed!(shared_library, env!("FERROGL_LIBRARY"), ferrogl_shared_start, ferrogl_shared_end);
embed!(static_library, env!("FERROGL_ARCHIVE"), ferrogl_static_start, ferrogl_static_end);
