//! The `ferrogl` command.
//!
//! `source` outlines files, `program` finds what belongs together, and `compile` builds it against
//! the `kit`. `run` then becomes the program, and `suite` runs many under a `supervisor`.

mod cache;
mod compile;
mod diff;
mod embedded;
mod files;
mod install;
mod kit;
mod launch;
mod options;
mod parallel;
mod program;
mod run;
mod source;
mod suite;
mod supervisor;

use std::ffi::{OsStr, OsString};
use std::io::Write;
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use clap_complete::Shell;

/// A message for the user.
type Result<T> = std::result::Result<T, String>;

/// OpenGL, GLU and GLUT in software
#[derive(Parser)]
#[command(
    version,
    after_help = "Examples:
  ferrogl run gears.c           compile a program and run it
  ferrogl run my-project/       the same for a folder, as its author left it
  ferrogl run -- glxgears       run a built program on ferrogl
  make CC=\"ferrogl cc\"          build an old Makefile against ferrogl
  ferrogl test --bless labs     keep what each program in a folder draws
  ferrogl test labs             check that each still draws the same"
)]
enum Command {
    /// Compile C or C++ sources and run them, or run a built program, on ferrogl
    Run(Box<run::Options>),
    /// Call the system's compiler with ferrogl's headers and library
    #[command(after_help = "Examples:
  ferrogl cc gears.c -o gears
  ferrogl cc main.cpp -framework GLUT -framework OpenGL
  make CC=\"ferrogl cc\" CXX=\"ferrogl cc\"")]
    Cc {
        /// The compiler's arguments
        #[arg(allow_hyphen_values = true, trailing_var_arg = true, required = true)]
        args: Vec<OsString>,
    },
    /// Run each program in a folder, and compare what it draws with a reference
    Test(Box<suite::Options>),
    /// Compare two PNG pictures
    Diff(diff::Options),
    /// Install the libraries, the headers, and packages for pkg-config and CMake
    Install(install::Options),
    /// Print a script that completes this command in a shell
    #[command(after_help = "Example:\n  source <(ferrogl completions bash)")]
    Completions { shell: Shell },
    /// What `test` runs each program under
    #[command(hide = true)]
    Supervise(supervisor::Options),
}

fn completions(shell: Shell) -> Vec<u8> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "ferrogl", &mut script);
    script
}

/// Prints a line. A reader that has gone, as `head` does, is no reason to stop.
fn say(line: impl std::fmt::Display) {
    let _ = writeln!(std::io::stdout(), "{line}");
}

/// Whether the first argument is a source or a folder, with `run` left out before it.
fn names_program(argument: &OsStr) -> bool {
    let path = Path::new(argument);
    let is_command = argument == "help" || Command::command().find_subcommand(argument).is_some();
    !is_command && (path.exists() || source::Language::of(path).is_some())
}

fn main() -> ExitCode {
    let mut args: Vec<_> = std::env::args_os().collect();
    if args.get(1).is_some_and(|first| names_program(first)) {
        args.insert(1, "run".into());
    }
    if args.get(1).is_some_and(|command| command == "run") {
        run::mark_compiler_flags(&mut args);
    }
    let command = Command::parse_from(args);
    // Where 1 is the answer "they differ", trouble is 2, as it is for `cmp`.
    let trouble = if matches!(command, Command::Test(_) | Command::Diff(_)) { 2 } else { 1 };
    let succeeded = match command {
        Command::Run(options) => run::run(*options),
        Command::Cc { args } => compile::cc(&args),
        Command::Test(options) => suite::test(*options),
        Command::Supervise(options) => supervisor::supervise(options),
        Command::Diff(options) => diff::diff(options),
        Command::Install(options) => install::install(options),
        Command::Completions { shell } => {
            say(String::from_utf8_lossy(&completions(shell)));
            Ok(true)
        }
    };
    let status = succeeded
        .map(|succeeded| u8::from(!succeeded))
        .inspect_err(|why| eprintln!("ferrogl: {why}"));
    status.unwrap_or(trouble).into()
}
