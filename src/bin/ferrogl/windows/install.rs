//! `ferrogl install`, on Windows.

use std::path::PathBuf;

use crate::files::{self, cannot};
use crate::{Result, embedded, say};

#[derive(clap::Args)]
#[command(after_help = r"Example:
  ferrogl install --prefix C:\ferrogl
  gcc main.c -IC:\ferrogl\include -LC:\ferrogl\lib -lfreeglut -lglu32 -lopengl32
  copy C:\ferrogl\lib\*.dll .")]
pub struct Options {
    /// The folder that gets bin, include and lib
    #[arg(long, value_name = "DIR")]
    prefix: PathBuf,
}

/// The DLLs stay out of `bin`, so that putting that on the `PATH` changes no other program.
pub fn install(Options { prefix }: Options) -> Result<bool> {
    let prefix = std::path::absolute(&prefix).map_err(cannot("install in", &prefix))?;
    let (include, lib) = (prefix.join("include"), prefix.join("lib"));
    super::Library::all()?.iter().try_for_each(|library| library.write_in(&lib))?;
    for (name, text) in embedded::GENERATED_HEADERS {
        if !["egl.h", "glx.h"].contains(name) {
            files::write(&include.join("GL").join(name), text)?;
        }
    }
    // Windows cannot replace a program while it runs.
    let command = files::read(&std::env::current_exe().map_err(|why| why.to_string())?)?;
    let installed = prefix.join("bin").join("ferrogl.exe");
    if !files::read(&installed).is_ok_and(|found| found == command) {
        files::write(&installed, command)?;
    }

    let [prefix, include, lib] = [&prefix, &include, &lib].map(|path| path.display());
    say(format!("Installed ferrogl {} in {prefix}.", env!("CARGO_PKG_VERSION")));
    say(format!(
        "  To link it:                    -I{include} -L{lib} -lfreeglut -lglu32 -lopengl32"
    ));
    say(format!("  As a built program's driver:   copy the DLLs of {lib} beside it"));
    Ok(true)
}
