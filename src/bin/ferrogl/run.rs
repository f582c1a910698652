//! `ferrogl run`.

use std::convert::Infallible;
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use ferrogl::command::{SimdLevel, parse_count, parse_size};

use crate::{Result, compile};

#[derive(clap::Args)]
pub struct Options {
    /// Open no window [default where there is no display] [env: FERROGL_HEADLESS=1]
    #[arg(long)]
    headless: bool,
    /// End after N frames
    #[arg(long, value_name = "N", env = "FERROGL_FRAMES", value_parser = parse_count)]
    frames: Option<u64>,
    /// Write the last frame as a PNG; with %d in the path, every frame
    #[arg(long, value_name = "PATH", env = "FERROGL_OUT")]
    out: Option<PathBuf>,
    /// Override the window's size
    #[arg(long, value_name = "WxH", env = "FERROGL_SIZE", value_parser = parse_size)]
    size: Option<[usize; 2]>,
    /// Draw on N threads [default: all cores]
    #[arg(long, value_name = "N", env = "FERROGL_THREADS", value_parser = parse_count)]
    threads: Option<u64>,
    /// scalar, sse4, avx2, avx512 or neon [default: the best that the CPU has]
    #[arg(long, value_name = "LEVEL", env = "FERROGL_SIMD")]
    simd: Option<SimdLevel>,
    /// The C or C++ files of one program
    #[arg(value_name = "SOURCE", required_unless_present = "args")]
    sources: Vec<OsString>,
    /// The program's arguments or, with no sources, a built program and its arguments
    #[arg(last = true)]
    args: Vec<OsString>,
}

pub fn run(kit: &Path, mut options: Options) -> Result<Infallible> {
    let out = options.out.as_deref().map(writable).transpose()?;
    let program = if options.sources.is_empty() {
        options.args.remove(0).into()
    } else {
        build(kit, &options.sources)?
    };
    let mut libraries = OsString::from(kit.join("lib"));
    if let Some(others) = std::env::var_os("LD_LIBRARY_PATH").filter(|others| !others.is_empty()) {
        libraries.extend([":".into(), others]);
    }
    let variables = [
        ("LD_LIBRARY_PATH", Some(libraries)),
        ("FERROGL_OUT", out.map(OsString::from)),
        ("FERROGL_HEADLESS", options.headless.then(|| "1".into())),
        ("FERROGL_FRAMES", options.frames.map(|frames| frames.to_string().into())),
        ("FERROGL_SIZE", options.size.map(|[width, height]| format!("{width}x{height}").into())),
        ("FERROGL_THREADS", options.threads.map(|threads| threads.to_string().into())),
        ("FERROGL_SIMD", options.simd.map(|level| level.name().into())),
    ];
    let error = Command::new(&program)
        .args(options.args)
        .envs(variables.into_iter().filter_map(|(name, value)| Some((name, value?))))
        .exec();
    Err(format!("cannot run {}: {error}", program.display()))
}

/// The absolute form of `out`, since the program may change directory, if it can be written.
fn writable(out: &Path) -> Result<PathBuf> {
    let check = || {
        let path = std::path::absolute(out)?;
        if path.is_dir() {
            return Err(std::io::ErrorKind::IsADirectory.into());
        }
        if !path.exists() {
            tempfile::tempfile_in(path.parent().unwrap_or(&path))?;
        }
        Ok(path)
    };
    check().map_err(|why: std::io::Error| format!("cannot write {}: {why}", out.display()))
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
    let flags = ["-O1".into(), "-ffp-contract=off".into(), "-o".into(), draft.clone().into()];
    let mut compiler = compile::compiler(kit, &[sources, &flags].concat());
    if !compiler.status().map_err(|error| compile::cannot_start(&compiler, &error))?.success() {
        return Err(format!("{} did not compile", sources[0].display()));
    }
    std::fs::rename(draft, &program).map_err(cannot_keep)?;
    Ok(program)
}
