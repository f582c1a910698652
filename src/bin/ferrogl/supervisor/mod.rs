//! Runs a stranger's program, which may hang, flood its output, eat memory or leave children behind.
//!
//! Each program gets a supervisor: this command again, in a process of its own. The kernel hands it
//! every orphan of the program, so it can count and end the whole family, whatever process group or
//! session a member has moved to. It measures memory in use and does not cap address space: a
//! refused `malloc` would only show as a crash, and sanitizers reserve terabytes.
//!
//! This guards against mistakes. It is no sandbox against a program that means harm.

mod family;
mod streams;
mod watch;

use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fmt, io, thread};

use parking_lot::Mutex;
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

use family::Family;
use streams::Transcript;
pub use watch::{Options, supervise};

const INTERRUPTS: [i32; 3] = [SIGHUP, SIGINT, SIGTERM];

/// Held while a supervisor is started, and for good after an interrupt.
static STARTING: Mutex<()> = Mutex::new(());

#[derive(Clone, Copy)]
pub struct Limits {
    pub time: Duration,
    /// The bytes of memory that the whole family may have in use.
    pub memory: u64,
    /// The bytes that it may write to files.
    pub disk: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ending {
    Exited(i32),
    Signalled(i32),
    OutOfTime,
    OutOfMemory,
    OutOfDisk,
}

/// As the supervisor reports it.
impl fmt::Display for Ending {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Exited(status) => write!(out, "exited {status}"),
            Self::Signalled(signal) => write!(out, "signalled {signal}"),
            Self::OutOfTime => write!(out, "time"),
            Self::OutOfMemory => write!(out, "memory"),
            Self::OutOfDisk => write!(out, "disk"),
        }
    }
}

impl Ending {
    fn parse(report: &str) -> Option<Self> {
        let number = report.split_once(' ').and_then(|(_, it)| it.parse().ok()).unwrap_or_default();
        [
            Self::Exited(number),
            Self::Signalled(number),
            Self::OutOfTime,
            Self::OutOfMemory,
            Self::OutOfDisk,
        ]
        .into_iter()
        .find(|ending| ending.to_string() == report)
    }
}

pub struct Finished {
    pub ending: Ending,
    /// The most bytes of memory that the family was seen to use.
    pub peak_memory: u64,
    pub stdout: String,
    pub stderr: String,
}

/// Has an interrupt end every program, and remove `scratch`, before it ends this process.
pub fn clean_up_when_interrupted(scratch: PathBuf) -> io::Result<()> {
    let mut signals = signal_hook::iterator::Signals::new(INTERRUPTS)?;
    let mut family = Family::found()?;
    thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            let _none_starts = STARTING.lock();
            family.end();
            let _ = std::fs::remove_dir_all(scratch);
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    Ok(())
}

/// Runs `program`, which sees `name` as its own. When it returns, none of its children is left.
pub fn run(program: &Command, name: &OsStr, stdin: Stdio, limits: Limits) -> io::Result<Finished> {
    let report = tempfile::NamedTempFile::new()?;
    let mut supervisor = Command::new("/proc/self/exe");
    let numbers =
        [limits.time.as_millis().try_into().unwrap_or(u64::MAX), limits.memory, limits.disk];
    supervisor.args(["supervise", "--"]).args(numbers.map(|number| number.to_string()));
    supervisor
        .args([report.path().as_os_str(), name, program.get_program()])
        .args(program.get_args());
    for (variable, value) in program.get_envs() {
        match value {
            Some(value) => supervisor.env(variable, value),
            None => supervisor.env_remove(variable),
        };
    }
    supervisor.current_dir(program.get_current_dir().unwrap_or(".".as_ref()));
    supervisor.stdin(stdin).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = {
        let _starting = STARTING.lock();
        supervisor.spawn()?
    };
    let stdout = child.stdout.take().map(Transcript::start);
    let stderr = child.stderr.take().map(Transcript::start);
    let status = child.wait()?;
    let [stdout, stderr] =
        [stdout, stderr].map(|it| it.map(Transcript::finish).unwrap_or_default());
    // After an interrupt this waits for the end, so that no program is blamed for it.
    drop(STARTING.lock());
    let report = std::fs::read_to_string(report.path())?;
    match report
        .split_once('\n')
        .and_then(|(ending, peak)| Ending::parse(ending).zip(peak.parse().ok()))
    {
        Some((ending, peak_memory)) => Ok(Finished { ending, peak_memory, stdout, stderr }),
        None if report.is_empty() => {
            Err(io::Error::other(format!("its supervisor ended ({status})")))
        }
        None => Err(io::Error::other(report)),
    }
}
