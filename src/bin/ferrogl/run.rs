//! `ferrogl run`.

use std::convert::Infallible;
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::options::Variables;
use crate::{Result, compile};

#[derive(clap::Args)]
pub struct Options {
    #[command(flatten)]
    variables: Variables,
    /// The C or C++ files of one program
    #[arg(value_name = "SOURCE", required_unless_present = "args")]
    sources: Vec<OsString>,
    /// The program's arguments or, with no sources, a built program and its arguments
    #[arg(last = true)]
    args: Vec<OsString>,
}

pub fn run(kit: &Path, mut options: Options) -> Result<Infallible> {
    let program = if options.sources.is_empty() {
        options.args.remove(0).into()
    } else {
        build(kit, &options.sources)?
    };
    let mut libraries = OsString::from(kit.join("lib"));
    if let Some(others) = std::env::var_os("LD_LIBRARY_PATH").filter(|others| !others.is_empty()) {
        libraries.extend([":".into(), others]);
    }
    let error = Command::new(&program)
        .args(options.args)
        .env("LD_LIBRARY_PATH", libraries)
        .envs(options.variables.0)
        .exec();
    Err(format!("cannot run {}: {error}", program.display()))
}

/// Compiles the sources into the cache, where the same files replace their last build.
fn build(kit: &Path, sources: &[OsString]) -> Result<PathBuf> {
    let mut hasher = DefaultHasher::new();
    for source in sources {
        std::fs::canonicalize(source)
            .map_err(|why| format!("cannot read {}: {why}", source.display()))?
            .hash(&mut hasher);
    }
    let program = kit.join(format!("program-{:016x}", hasher.finish()));
    let cannot_keep = |why| format!("cannot write in {}: {why}", kit.display());
    let folder = tempfile::tempdir_in(kit).map_err(cannot_keep)?;
    let draft = folder.path().join("program");
    // Without contraction, the program's own arithmetic is the same on every CPU.
    let flags =
        ["-g".into(), "-O1".into(), "-ffp-contract=off".into(), "-o".into(), draft.clone().into()];
    let mut compiler = compile::compiler(kit, &[sources, &flags].concat());
    if !compiler.status().map_err(|error| compile::cannot_start(&compiler, &error))?.success() {
        return Err(format!("{} did not compile", sources[0].display()));
    }
    std::fs::rename(draft, &program).map_err(cannot_keep)?;
    Ok(program)
}
