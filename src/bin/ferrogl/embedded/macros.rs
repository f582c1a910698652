//! The crate `ferrogl_embed`, which `build.rs` compiles: macros that find files to embed.
//!
//! Cargo does not say where it puts a package's C libraries, and has moved them between versions.
//! But one call of rustc writes them beside the `.rlib`, and rustc is told where that is when it
//! compiles the command. A procedural macro runs inside rustc, and so can read its arguments.

use std::path::{Path, PathBuf};
use std::{env, fs};

use proc_macro::TokenStream;

/// The file that rustc was given as `--extern ferrogl=FILE`.
fn rust_library() -> PathBuf {
    // A long command line comes in a file, with one argument a line.
    let expanded = |argument: String| match argument.strip_prefix('@').map(fs::read_to_string) {
        Some(Ok(lines)) => lines.lines().map(String::from).collect(),
        _ => vec![argument],
    };
    let mut arguments = env::args().flat_map(expanded);
    let path = arguments.find_map(|it| Some(it.strip_prefix("ferrogl=")?.into()));
    path.unwrap_or_default()
}

/// The C library with the extension that `literal` holds. `None` where nothing is linked, as in
/// `cargo check` and in editors.
fn c_library(literal: TokenStream) -> Option<PathBuf> {
    let rlib = rust_library();
    rlib.extension().filter(|&extension| extension == "rlib")?;
    let mut library = std::path::absolute(rlib.with_extension(unquoted(literal))).ok()?;
    if library.extension()? == "dll" {
        library.set_file_name(library.file_name()?.to_str()?.replacen("lib", "", 1));
    }
    assert!(library.is_file(), "rustc wrote no {}, which the command embeds", library.display());
    Some(library)
}

fn unquoted(literal: TokenStream) -> String {
    literal.to_string().trim_matches('"').into()
}

fn tokens(code: String) -> TokenStream {
    code.parse().expect("the generated code is well formed")
}

/// `library_path!("so")` is the path of the shared library.
#[proc_macro]
pub fn library_path(extension: TokenStream) -> TokenStream {
    tokens(format!("{:?}", c_library(extension).unwrap_or_default()))
}

/// `library_bytes!("a")` is the contents of the static library.
#[proc_macro]
pub fn library_bytes(extension: TokenStream) -> TokenStream {
    tokens(c_library(extension).map_or("&[]".into(), |path| format!("include_bytes!({path:?})")))
}

fn files_below(path: &Path) -> Vec<PathBuf> {
    let Ok(entries) = path.read_dir() else { return vec![path.into()] };
    let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
    paths.sort();
    paths.iter().flat_map(|path| files_below(path)).collect()
}

/// `texts_below!("OUT_DIR/GL")` is an array with the relative path and the text of each header or
/// C source below that folder. The first part of the argument names a variable of Cargo's.
#[proc_macro]
pub fn texts_below(folder: TokenStream) -> TokenStream {
    let folder = unquoted(folder);
    let (variable, below) = folder.split_once('/').expect("the argument is VARIABLE/FOLDER");
    let folder = Path::new(&env::var_os(variable).expect("Cargo sets the variable")).join(below);
    let is_text = |path: &PathBuf| path.extension().is_some_and(|end| end == "h" || end == "c");
    let entry = |path: PathBuf| {
        format!("({:?}, include_str!({path:?})),", path.strip_prefix(&folder).unwrap_or(&path))
    };
    let entries: String = files_below(&folder).into_iter().filter(is_text).map(entry).collect();
    tokens(format!("[{entries}]"))
}
