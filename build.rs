//! Generates the GL entry points and the C headers, and prepares the linking of the C library and
//! its embedding in the command.

#![cfg_attr(not(feature = "c-abi"), allow(unused, reason = "it is all for the C ABI"))]

#[cfg(feature = "c-abi")]
#[path = "build/mod.rs"]
mod generate;

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

const SONAME: &str = concat!("libferrogl.so.", env!("CARGO_PKG_VERSION_MAJOR"));

/// All that the generators read.
const INPUTS: [&str; 5] = ["build", "src/ffi", "src/gl", "src/toolkits", "src/winsys"];

fn files_in(folder: impl AsRef<Path>) -> Vec<PathBuf> {
    let mut files: Vec<_> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path()).collect();
    files.sort();
    files
}

fn is_for_windows() -> bool {
    env::var_os("CARGO_CFG_WINDOWS").is_some()
}

#[cfg(not(feature = "c-abi"))]
fn main() {
    println!("cargo::rerun-if-changed=build.rs");
}

#[cfg(feature = "c-abi")]
fn main() -> Result<(), Box<dyn Error>> {
    for input in INPUTS {
        println!("cargo::rerun-if-changed={input}");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    generate::write_all(&out)?;
    if !is_for_windows() {
        // The workers outlive any dlclose.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-z,nodelete");
    }
    // Cargo gives link flags to a cdylib that depends on this crate too, which must keep its name.
    if cfg!(feature = "command") {
        if is_for_windows() {
            set_dll_name(&out)?
        } else {
            set_soname(&out)
        }
        compile_macros(&out)?;
    }
    Ok(())
}

fn set_soname(out: &Path) {
    println!("cargo::rustc-env=FERROGL_SONAME={SONAME}");
    println!("cargo::rustc-cdylib-link-arg=-Wl,--build-id,-soname,{SONAME}");
    // A program linked straight from `target/release` asks for this name there. It is a courtesy
    // that no build depends on, and the link may be there already.
    #[cfg(unix)]
    if let Some(build) = out.ancestors().find(|folder| folder.ends_with("build")) {
        let _ = std::os::unix::fs::symlink("libferrogl.so", build.with_file_name(SONAME));
    }
}

/// MinGW links a program straight to a DLL, by the name that the DLL gives itself. `ferrogl install`
/// writes this one as `opengl32.dll`.
fn set_dll_name(out: &Path) -> Result<(), Box<dyn Error>> {
    if env::var("CARGO_CFG_TARGET_ENV")? == "gnu" && env::var("CARGO_CFG_TARGET_ABI")?.is_empty() {
        let definition = out.join("name.def");
        fs::write(&definition, "LIBRARY opengl32.dll\n")?;
        println!("cargo::rustc-cdylib-link-arg={}", definition.display());
    }
    Ok(())
}

/// Makes `extern crate ferrogl_embed` work in this package. As a package of its own, that crate
/// would have to be published before this one could be installed from its `.crate`.
fn compile_macros(out: &Path) -> Result<(), Box<dyn Error>> {
    const SOURCE: &str = "src/bin/ferrogl/embedded/macros.rs";
    let folder = out.join("macros");
    println!("cargo::rerun-if-changed={SOURCE}");
    println!("cargo::rustc-link-search=crate={}", folder.display());
    let modified = |path: &Path| path.metadata().and_then(|found| found.modified()).ok();
    if files_in(&folder).iter().any(|built| modified(built) > modified(SOURCE.as_ref())) {
        return Ok(());
    }
    let mut rustc = Command::new(env::var("RUSTC")?);
    rustc.args(["--edition=2024", "--crate-type=proc-macro", "--crate-name=ferrogl_embed"]);
    rustc.args(["--extern=proc_macro", SOURCE, "--out-dir"]).arg(&folder);
    if let (Ok(linker), true) = (env::var("RUSTC_LINKER"), env::var("HOST") == env::var("TARGET")) {
        rustc.arg(format!("-Clinker={linker}"));
    }
    if rustc.status()?.success() { Ok(()) } else { Err(format!("cannot compile {SOURCE}").into()) }
}
