//! The `ferrogl` command.

mod compile;
mod kit;
mod options;
mod run;

use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::process::ExitCode;

use clap::Parser;

/// A message for the user.
type Result<T> = std::result::Result<T, String>;

/// Fixed-function OpenGL, GLU and GLUT in software.
#[derive(Parser)]
#[command(version)]
enum Command {
    /// Compile C or C++ sources and run them, or run a built program, on ferrogl
    #[command(after_help = "Examples:\n  ferrogl run gears.c\n  \
        ferrogl run --headless --frames 10 --out gears.png gears.c\n  ferrogl run -- ./program ARGS")]
    Run(run::Options),
    /// Call the system's compiler with ferrogl's headers and library
    #[command(disable_help_flag = true)]
    Cc {
        /// The compiler's arguments
        #[arg(allow_hyphen_values = true, trailing_var_arg = true, required = true)]
        args: Vec<OsString>,
    },
}

fn main() -> ExitCode {
    let command = Command::parse();
    // Both commands replace this process, so they come back only with a failure.
    let failure = kit::unpack().and_then(|kit| match command {
        Command::Run(options) => run::run(&kit, options),
        Command::Cc { args } => {
            let mut compiler = compile::compiler(&kit, &args);
            let error = compiler.exec();
            Err(compile::cannot_start(&compiler, &error))
        }
    });
    let Err(message): Result<std::convert::Infallible> = failure;
    eprintln!("ferrogl: {message}");
    ExitCode::FAILURE
}
