//! Generates the GL entry points and the C headers, and tells the command where the library is.

#![cfg_attr(not(feature = "c-abi"), allow(unused, reason = "it is all for the C ABI"))]

#[cfg(feature = "c-abi")]
#[path = "build/mod.rs"]
mod generate;

use std::hash::{DefaultHasher, Hasher};
use std::path::{Path, PathBuf};
use std::{env, fs, io};

const SONAME: &str = concat!("libferrogl.so.", env!("CARGO_PKG_VERSION_MAJOR"));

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

#[cfg(not(feature = "c-abi"))]
fn main() {
    println!("cargo::rerun-if-changed=build");
}

#[cfg(feature = "c-abi")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut sources = DefaultHasher::new();
    for input in files_in("src")
        .into_iter()
        .filter(|path| !path.ends_with("bin"))
        .chain(["build".into(), "compat".into()])
    {
        println!("cargo::rerun-if-changed={}", input.display());
        hash_tree(&input, &mut sources)?;
    }
    println!("cargo::rustc-env=FERROGL_SOURCES_HASH={:016x}", sources.finish());

    let out = PathBuf::from(env::var("OUT_DIR")?);
    generate::write_all(&out)?;
    link(out.ancestors().nth(3).ok_or("OUT_DIR is not inside a profile's directory")?);
    Ok(())
}

fn link(profile: &Path) {
    // Cargo links the libraries, in PROFILE/deps, before it compiles the command that embeds them.
    let deps = profile.join("deps");
    println!("cargo::rustc-env=FERROGL_LIBRARY={}", deps.join("libferrogl.so").display());
    println!("cargo::rustc-env=FERROGL_ARCHIVE={}", deps.join("libferrogl.a").display());
    println!("cargo::rustc-env=FERROGL_SONAME={SONAME}");
    // Cargo gives these flags to a cdylib that depends on this crate too, which must keep its name.
    if env::var_os("CARGO_FEATURE_COMMAND").is_some() {
        println!("cargo::rustc-cdylib-link-arg=-Wl,--build-id,-soname,{SONAME}");
        // A program linked straight from Cargo's folders asks for this name. It may be there already.
        #[cfg(unix)]
        for folder in [profile, &deps] {
            let _ = std::os::unix::fs::symlink("libferrogl.so", folder.join(SONAME));
        }
    }
    // The workers outlive any dlclose.
    println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
}
