//! Programs that were built for the system's OpenGL, on ferrogl.

mod applications;
mod piglit;
mod programs;
mod toolkits;
mod window_systems;

use std::collections::BTreeMap;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

use parking_lot::Mutex;
use tempfile::TempPath;

use crate::common::{ferrogl, succeed};
use crate::display::start_display;

/// Builds a file of `tests/c/drivers` with the system's headers and libraries.
fn build(name: &str, flags: &str) -> TempPath {
    let program = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    let source = Path::new("tests/c/drivers").join(name);
    succeed(
        Command::new("cc")
            .args(["-Wall", "-Werror", "-o"])
            .arg(&program)
            .arg(source)
            .args(flags.split(' ')),
    );
    program
}

fn on_ferrogl(display: &str, program: impl AsRef<OsStr>) -> Command {
    let mut command = ferrogl();
    command.env("DISPLAY", display).args(["run", "--timeout", "120", "--"]).arg(program);
    command
}

/// Mesa reports the same version as ferrogl, so that a program takes the same paths on both.
fn on_mesa(display: &str, program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.envs([("DISPLAY", display), ("MESA_GL_VERSION_OVERRIDE", "3.3")]);
    // ferrogl lacks the assembly languages, and `hyperspace` draws another scene where it finds them.
    command.env("MESA_EXTENSION_OVERRIDE", "-GL_ARB_vertex_program -GL_ARB_fragment_program");
    command
}

/// The programs of some Debian packages, by name.
fn installed(packages: &[&str]) -> BTreeMap<String, PathBuf> {
    let listing = succeed(Command::new("dpkg").arg("-L").args(packages));
    let files = listing.lines().filter(|line| line.contains("/bin/") || line.contains("/libexec/"));
    files.map(|path| (path.rsplit('/').next().unwrap().into(), path.into())).collect()
}

/// Single quotes keep a word's spaces.
fn words(command: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (index, part) in command.split('\'').enumerate() {
        let is_quoted = index % 2 == 1;
        if is_quoted { words.push(part) } else { words.extend(part.split_whitespace()) }
    }
    words
}

/// Tries each command, given as its words, and fails with all the faults. Each core has an X server
/// to itself, so no window covers another. `ONLY=TEXT` keeps the commands that contain the text.
fn try_all<'a>(
    commands: impl Iterator<Item = &'a str>,
    attempt: impl Fn(&str, &[&str]) -> Result<(), String> + Sync,
) {
    let only = std::env::var("ONLY").unwrap_or_default();
    let commands: Vec<_> =
        commands.filter(|line| !line.starts_with('#') && line.contains(&only)).collect();
    assert!(!commands.is_empty(), "no command contains {only}");
    let (waiting, faults) = (Mutex::new(commands.iter()), Mutex::new(Vec::new()));
    let work = || {
        let (_server, display) = start_display();
        for command in std::iter::from_fn(|| waiting.lock().next()) {
            if let Err(fault) = attempt(&display, &words(command)) {
                faults.lock().push(format!("{command}: {fault}"));
            }
        }
    };
    std::thread::scope(|scope| {
        for _ in 0..std::thread::available_parallelism().unwrap().get() {
            scope.spawn(work);
        }
    });
    let faults = faults.into_inner();
    println!("{} of {} pass", commands.len() - faults.len(), commands.len());
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// How a program ended, and its last words.
fn last_words(output: &std::process::Output) -> String {
    let text = String::from_utf8_lossy(&output.stderr) + String::from_utf8_lossy(&output.stdout);
    let lines: Vec<_> = text.lines().collect();
    format!("{}: {}", output.status, lines[lines.len().saturating_sub(4)..].join(" | "))
}
