//! The libraries and headers that the command carries, so that it needs no file beside it.

extern crate ferrogl_embed;

use ferrogl_embed::{library_bytes, texts_below};

// It is a crate of its own. This line shows it to rustfmt.
#[cfg(any())]
mod macros;

#[cfg(unix)]
pub static SHARED_LIBRARY: &[u8] = library_bytes!("so");
#[cfg(windows)]
pub static SHARED_LIBRARY: &[u8] = library_bytes!("dll");
#[cfg(unix)]
pub static STATIC_LIBRARY: &[u8] = library_bytes!("a");

/// The name and the text of each header of `GL/` that the build writes.
pub const GENERATED_HEADERS: &[(&str, &str)] = &texts_below!("OUT_DIR/GL");

#[derive(Hash)]
pub struct Header {
    /// Below the include folder. What only programs from other systems want is in `compat/`,
    /// which the compiler searches last.
    pub path: String,
    pub text: &'static str,
}

pub fn headers() -> impl Iterator<Item = Header> {
    const WRITTEN: &[(&str, &str)] = &texts_below!("CARGO_MANIFEST_DIR/compat");
    let written = WRITTEN.iter().map(|&(name, text)| {
        let folder =
            if name.starts_with("GL/") || name.starts_with("GLFW/") { "" } else { "compat/" };
        Header { path: format!("{folder}{name}"), text }
    });
    GENERATED_HEADERS
        .iter()
        .map(|&(name, text)| Header { path: format!("GL/{name}"), text })
        .chain(written)
}
