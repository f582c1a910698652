//! Generates the GL entry points and the C headers, and tells the command where the library is.

mod entry_points;
mod headers;
mod newer;

use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let mut files: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    files.sort();
    files
}

fn hash_tree(path: &Path, hasher: &mut impl Hasher) -> io::Result<()> {
    if path.is_file() {
        hasher.write(&fs::read(path)?);
    }
    files_in(path).iter().try_for_each(|inner| hash_tree(inner, hasher))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut sources = DefaultHasher::new();
    for input in
        files_in("src").into_iter().filter(|path| !path.ends_with("bin")).chain(["build".into()])
    {
        println!("cargo::rerun-if-changed={}", input.display());
        hash_tree(&input, &mut sources)?;
    }
    println!("cargo::rustc-env=FERROGL_SOURCES_HASH={:016x}", sources.finish());

    let out = PathBuf::from(env::var("OUT_DIR")?);
    let generated = out.join("entry_points.rs");
    fs::write(
        &generated,
        entry_points::generate(&fs::read_to_string("src/ffi/gl/entry_points.txt")?),
    )?;
    fs::write(out.join("newer.rs"), newer::generate(&fs::read_to_string("src/ffi/newer.txt")?))?;
    headers::write(&generated, &out)?;

    // Cargo links the library, in PROFILE/deps, before it compiles the command that embeds it.
    let profile = out.ancestors().nth(3).ok_or("OUT_DIR is not inside a profile's directory")?;
    println!("cargo::rustc-env=FERROGL_LIBRARY={}", profile.join("deps/libferrogl.so").display());
    // The workers outlive any dlclose.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    Ok(())
}
