//! Generates the GL entry points, the table of symbols and the C headers.

mod entry_points;
mod gl_headers;
mod headers;
mod newer;
mod symbols;

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs};

use crate::{files_in, is_for_windows};

/// The Rust files under a folder, in order.
fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let within = |path: PathBuf| if path.is_dir() { rust_files(&path) } else { vec![path] };
    let files = files_in(folder).into_iter().flat_map(within);
    files.filter(|path| path.extension() == Some("rs".as_ref())).collect()
}

pub fn write_all(out: &Path) -> Result<(), Box<dyn Error>> {
    let functions = entry_points::read("src/ffi/gl".as_ref())?;
    let source: String = functions.iter().map(entry_points::Function::rust).collect();
    fs::write(out.join("entry_points.rs"), source)?;

    let provided: BTreeSet<_> = functions.iter().map(|function| function.name.as_str()).collect();
    let mut lacking = newer::functions(&fs::read_to_string("src/ffi/newer.txt")?);
    lacking.retain(|function| !provided.contains(function.name.as_str()));
    lacking.retain(|function| !(is_for_windows() && function.name.starts_with("glX")));
    fs::write(out.join("newer.rs"), newer::refusals(&lacking))?;
    fs::write(out.join("needs.txt"), newer::needs(&lacking))?;

    let names = provided.into_iter().chain(lacking.iter().map(|function| function.name.as_str()));
    fs::write(out.join("symbols.rs"), symbols::generate(names)?)?;
    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        // A program's loader may have variables with the functions' names. The table must still
        // lead to the functions.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-Bsymbolic-functions");
    }

    headers::write(out)?;
    gl_headers::write(&functions, out)
}
