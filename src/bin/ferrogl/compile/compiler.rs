//! Calls the system's compiler.

use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::LazyLock;
use std::time::Instant;

use super::dialect::Vendor;
use crate::Result;
use crate::supervisor::{self, Ending, Limits};

/// Not `CC`, which under `make CC="ferrogl cc"` is this command.
pub fn compiler() -> Command {
    let name = std::env::var_os("FERROGL_CC").filter(|name| !name.is_empty());
    let mut command = Command::new(name.unwrap_or("cc".into()));
    // The remedies and the advice read the compiler's messages.
    command.env("LANGUAGE", "en");
    command
}

fn ask(args: &[&str]) -> String {
    let output = compiler().args(args).output();
    output.map(|output| String::from_utf8_lossy(&output.stdout).into()).unwrap_or_default()
}

pub static VENDOR: LazyLock<Vendor> =
    LazyLock::new(|| Vendor::from_macros(&ask(&["-dM", "-E", "-xc", "/dev/null"])));

/// Whether `-lNAME` finds a shared library of the system's.
pub fn has_library(name: &str) -> bool {
    ask(&[&format!("-print-file-name=lib{name}.so")]).contains('/')
}

pub struct Answer {
    pub messages: String,
    pub succeeded: bool,
    /// The limit that stopped the compiler, if one did.
    pub limit: Option<&'static str>,
}

/// Runs the compiler in `folder`. With a deadline it is supervised, as the source is a stranger's.
pub fn call(words: &[OsString], folder: &Path, deadline: Option<Instant>) -> Result<Answer> {
    let mut command = compiler();
    if deadline.is_none() && std::io::stderr().is_terminal() && !matches!(*VENDOR, Vendor::Other) {
        command.arg("-fdiagnostics-color");
    }
    command.args(words).current_dir(folder);
    let answer = match deadline {
        Some(deadline) => supervised(&command, deadline),
        None => {
            command.stdin(Stdio::inherit()).stdout(Stdio::inherit()).output().map(|output| Answer {
                messages: String::from_utf8_lossy(&output.stderr).into(),
                succeeded: output.status.success(),
                limit: None,
            })
        }
    };
    answer.map_err(|why| {
        let name = command.get_program().display();
        format!("cannot start the compiler `{name}`: {why}. Install one, such as gcc or clang")
    })
}

fn supervised(command: &Command, deadline: Instant) -> std::io::Result<Answer> {
    let time = deadline.saturating_duration_since(Instant::now());
    let limits = Limits { time, memory: 4 << 30, disk: 2 << 30 };
    let finished = supervisor::run(command, command.get_program(), Stdio::null(), limits)?;
    let limit = match finished.ending {
        Ending::OutOfTime => Some("the compiler outlasted compile-timeout"),
        Ending::OutOfMemory => Some("the compiler took more than 4 GiB of memory"),
        Ending::OutOfDisk => Some("the compiler wrote more than 2 GiB"),
        Ending::Exited(_) | Ending::Signalled(_) => None,
    };
    Ok(Answer { messages: finished.stderr, succeeded: finished.ending == Ending::Exited(0), limit })
}
