//! Generates the GL entry points and the C headers, and tells the command where the library is.

mod entry_points;
mod headers;

use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for input in
        ["build/preludes", "src/ffi", "src/gl/constants.rs", "src/glu", "src/glut/constants.rs"]
    {
        println!("cargo::rerun-if-changed={input}");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let generated = out.join("entry_points.rs");
    fs::write(
        &generated,
        entry_points::generate(&fs::read_to_string("src/ffi/gl/entry_points.txt")?),
    )?;
    headers::write(&generated, &out)?;

    // Cargo links the library, in PROFILE/deps, before it compiles the command that embeds it.
    let profile = out.ancestors().nth(3).ok_or("OUT_DIR is not inside a profile's directory")?;
    println!("cargo::rustc-env=FERROGL_LIBRARY={}", profile.join("deps/libferrogl.so").display());
    // The workers outlive any dlclose.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    Ok(())
}
