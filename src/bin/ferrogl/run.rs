//! `ferrogl run`.

use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::Result;
use crate::compile::arguments::takes_value;
use crate::compile::programs::{Compiled, compile};
use crate::files::cannot;
use crate::kit::Kit;
use crate::options::Variables;

#[derive(clap::Args)]
#[command(after_help = "\
Each option is also a variable that the library reads: --frames is FERROGL_FRAMES.
Flags such as -I, -D, -l and -O2 go to the compiler.

Examples:
  ferrogl run gears.c
  ferrogl run --headless --frames 10 --out gears.png gears.c
  ferrogl run -Iinclude -DLEVEL=2 game.cpp loader.c -- level.txt
  ferrogl run -- glxgears")]
pub struct Options {
    #[command(flatten)]
    variables: Variables,
    #[arg(long = "compiler-flag", hide = true)]
    flags: Vec<OsString>,
    /// The C and C++ files of one program
    #[arg(value_name = "SOURCE", required_unless_present = "args")]
    sources: Vec<PathBuf>,
    /// The program's arguments or, with no sources, a built program and its arguments
    #[arg(last = true)]
    args: Vec<OsString>,
}

/// Spells each compiler's flag in a `run` command line as `--compiler-flag=FLAG`, for clap.
pub fn mark_compiler_flags(args: &mut [OsString]) {
    let mut is_value = false;
    for arg in args.iter_mut().take_while(|arg| *arg != "--") {
        let is_flag =
            matches!(arg.as_encoded_bytes(), [b'-', letter, ..] if letter.is_ascii_alphabetic());
        let marked = is_value || is_flag && !["-h", "-o"].iter().any(|ours| arg == ours);
        is_value = marked && !is_value && takes_value(arg);
        if marked {
            *arg = ["--compiler-flag=".as_ref(), arg.as_os_str()].into_iter().collect();
        }
    }
}

/// Replaces this process with the program, and so returns only a failure.
pub fn run(mut options: Options) -> Result<bool> {
    let kit = Kit::unpack()?;
    let mut program = match options.sources.first() {
        Some(first) => named_after(first, &build(&kit, &options)?),
        None if options.flags.is_empty() => Command::new(options.args.remove(0)),
        None => {
            return Err(format!(
                "{} is for the compiler, but there is no source",
                options.flags[0].display()
            ));
        }
    };
    let error =
        program.args(options.args).envs([kit.library_path()]).envs(options.variables.0).exec();
    Err(cannot("run", program.get_program().as_ref())(error))
}

/// Runs a program from the cache under its source's name, which many take for a title.
pub fn named_after(source: &Path, program: &Path) -> Command {
    let mut command = Command::new(program);
    command.arg0(source.file_stem().unwrap_or_default());
    command
}

fn build(kit: &Kit, Options { sources, flags, .. }: &Options) -> Result<PathBuf> {
    for source in sources {
        let found = source.metadata().map_err(cannot("read", source))?;
        if found.is_dir() {
            return Err(format!("{} is a folder: name the program's sources", source.display()));
        }
        if found.is_file()
            && sources.len() == 1
            && is_built(source).map_err(cannot("read", source))?
        {
            let path = Path::new(".").join(source.strip_prefix(".").unwrap_or(source));
            return Err(format!(
                "{} is already built. Run it with: ferrogl run -- {}",
                source.display(),
                path.display()
            ));
        }
    }
    let args: Vec<_> = sources.iter().map(OsString::from).chain(flags.iter().cloned()).collect();
    match compile(kit, ".".as_ref(), &args)? {
        Compiled::Program { path, warnings } => {
            eprint!("{warnings}");
            Ok(path)
        }
        Compiled::Failed { messages, advice } => {
            eprint!("{messages}");
            let advice = advice.map(|advice| format!(": {advice}")).unwrap_or_default();
            Err(format!("{} did not compile{advice}", sources[0].display()))
        }
    }
}

/// Whether a file is ELF, and more than an object.
fn is_built(path: &Path) -> std::io::Result<bool> {
    const OBJECT: u8 = 1;
    let mut header = [0; 18];
    let length = std::io::Read::read(&mut std::fs::File::open(path)?, &mut header)?;
    Ok(header[..length].starts_with(b"\x7fELF") && header[16] != OBJECT)
}
