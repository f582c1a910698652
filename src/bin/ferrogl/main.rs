//! The `ferrogl` command.
//!
//! `source` outlines files, `program` finds what belongs together, and `compile` builds it against
//! the `kit`. `run` then becomes the program, and `suite` runs many under a `supervisor`.
//! Windows has a `run` and an `install` of its own, and none of the rest.

#![cfg_attr(
    windows,
    allow(dead_code, reason = "the shared modules also serve compiling and grading")
)]

#[cfg(unix)]
mod cache;
#[cfg(unix)]
mod compile;
mod diff;
mod embedded;
mod files;
#[cfg(unix)]
mod install;
#[cfg(unix)]
mod kit;
#[cfg(unix)]
mod launch;
mod options;
#[cfg(unix)]
mod parallel;
#[cfg(unix)]
mod program;
#[cfg(unix)]
mod run;
#[cfg(unix)]
mod source;
#[cfg(unix)]
mod suite;
#[cfg(unix)]
mod supervisor;
#[cfg(windows)]
mod windows;

use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use clap_complete::Shell;
#[cfg(windows)]
use windows::{install, run};

/// A message for the user.
type Result<T> = std::result::Result<T, String>;

/// OpenGL, GLU and GLUT in software
#[derive(Parser)]
#[command(version)]
#[cfg_attr(
    unix,
    command(after_help = "Examples:
  ferrogl run gears.c           compile a program and run it
  ferrogl run my-project/       the same for a folder, as its author left it
  ferrogl run -- glxgears       run a built program on ferrogl
  make CC=\"ferrogl cc\"          build an old Makefile against ferrogl
  ferrogl test --bless labs     keep what each program in a folder draws
  ferrogl test labs             check that each still draws the same")
)]
enum Command {
    /// Compile C or C++ sources and run them, or run a built program, on ferrogl
    #[cfg_attr(windows, command(about = "Run a built program on ferrogl"))]
    Run(Box<run::Options>),
    /// Call the system's compiler with ferrogl's headers and library
    #[cfg(unix)]
    #[command(after_help = "Examples:
  ferrogl cc gears.c -o gears
  ferrogl cc main.cpp -framework GLUT -framework OpenGL
  make CC=\"ferrogl cc\" CXX=\"ferrogl cc\"")]
    Cc {
        /// The compiler's arguments
        #[arg(allow_hyphen_values = true, trailing_var_arg = true, required = true)]
        args: Vec<std::ffi::OsString>,
    },
    /// Run each program in a folder, and compare what it draws with a reference
    #[cfg(unix)]
    Test(Box<suite::Options>),
    /// Not available on Windows
    #[cfg(windows)]
    Cc(windows::Unavailable),
    /// Not available on Windows
    #[cfg(windows)]
    Test(windows::Unavailable),
    /// Compare two PNG pictures
    Diff(diff::Options),
    /// Install the libraries, the headers, and packages for pkg-config and CMake
    #[cfg_attr(windows, command(about = "Install the DLLs and the headers"))]
    Install(install::Options),
    /// Print a script that completes this command in a shell
    #[command(after_help = "Example:\n  source <(ferrogl completions bash)")]
    Completions { shell: Shell },
    /// What `test` runs each program under
    #[cfg(unix)]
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
fn names_program(argument: &std::ffi::OsStr) -> bool {
    let path = std::path::Path::new(argument);
    let is_command = argument == "help" || Command::command().find_subcommand(argument).is_some();
    #[cfg(unix)]
    let is_source = source::Language::of(path).is_some();
    #[cfg(windows)]
    let is_source = path.extension().is_some();
    !is_command && (path.exists() || is_source)
}

fn main() -> ExitCode {
    let mut args: Vec<_> = std::env::args_os().collect();
    if args.get(1).is_some_and(|first| names_program(first)) {
        args.insert(1, "run".into());
    }
    #[cfg(unix)]
    if args.get(1).is_some_and(|command| command == "run") {
        run::mark_compiler_flags(&mut args);
    }
    let command = Command::parse_from(args);
    // Where 1 is the answer "they differ", trouble is 2, as it is for `cmp`.
    let trouble = if matches!(command, Command::Test(_) | Command::Diff(_)) { 2 } else { 1 };
    let succeeded = match command {
        Command::Run(options) => run::run(*options),
        #[cfg(unix)]
        Command::Cc { args } => compile::cc(&args),
        #[cfg(unix)]
        Command::Test(options) => suite::test(*options),
        #[cfg(unix)]
        Command::Supervise(options) => supervisor::supervise(options),
        #[cfg(windows)]
        Command::Cc(_) => windows::cannot_compile("`ferrogl cc`"),
        #[cfg(windows)]
        Command::Test(_) => windows::cannot_compile("`ferrogl test`"),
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
