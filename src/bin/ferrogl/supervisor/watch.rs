//! The supervisor's own process.

use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::Command;
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{io, thread};

use rustix::io::Errno;
use rustix::process::{self, Pid, Resource, Rlimit, Signal, WaitOptions};
use signal_hook::consts::SIGXFSZ;

use super::family::{Family, memory_of, written_by};
use super::{Ending, INTERRUPTS};
use crate::Result;
use crate::files::cannot;

/// How often the family is measured.
const PERIOD: Duration = Duration::from_millis(20);

#[derive(clap::Args)]
pub struct Options {
    milliseconds: u64,
    memory: u64,
    disk: u64,
    /// The file that gets the `Ending` and the peak of memory, or why the program did not start.
    report: PathBuf,
    name: OsString,
    program: OsString,
    args: Vec<OsString>,
}

pub fn supervise(options: Options) -> Result<bool> {
    let report = watch(&options)
        .map_or_else(|why| why.to_string(), |(ending, peak)| format!("{ending}\n{peak}"));
    std::fs::write(&options.report, report).map_err(cannot("write", &options.report))?;
    Ok(true)
}

/// How the program ended, and the most memory that its family was seen to use.
fn watch(options: &Options) -> io::Result<(Ending, u64)> {
    let mut family = Family::found()?;
    let mut interrupts = signal_hook::iterator::Signals::new(INTERRUPTS)?;
    process::set_parent_process_death_signal(Some(Signal::TERM))?;
    let (program, started) = (start(options)?, Instant::now());
    let endings = reap_children(program);
    let own = process::getpid().as_raw_pid();
    let mut peak = 0;
    let ending = loop {
        let ended = endings.recv_timeout(PERIOD).ok();
        let members = family.members();
        let written: u64 = members.iter().chain([&own]).map(|&it| written_by(it)).sum();
        peak = peak.max(members.into_iter().map(memory_of).sum());
        if written > options.disk || ended == Some(Ending::Signalled(SIGXFSZ)) {
            break Ending::OutOfDisk;
        } else if let Some(ending) = ended {
            break ending;
        } else if peak > options.memory {
            break Ending::OutOfMemory;
        } else if started.elapsed() > Duration::from_millis(options.milliseconds) {
            break Ending::OutOfTime;
        } else if let Some(signal) = interrupts.pending().next() {
            break Ending::Signalled(signal);
        }
    };
    // One call ends a whole group, faster than its members can fork. It fails if none is left.
    let _ = process::kill_process_group(program, Signal::KILL);
    family.end();
    Ok((ending, peak))
}

/// The program inherits the limit on the size of one file, which also holds where files are kept
/// in memory and so count as no writing. It leaves no core dump in the user's folder.
fn start(options: &Options) -> io::Result<Pid> {
    let own = process::getrlimit(Resource::Fsize);
    let current = Some(own.current.unwrap_or(u64::MAX).min(options.disk));
    process::setrlimit(Resource::Core, Rlimit { current: Some(0), maximum: Some(0) })?;
    process::setrlimit(Resource::Fsize, Rlimit { current, ..own })?;
    let child = Command::new(&options.program)
        .arg0(&options.name)
        .args(&options.args)
        .process_group(0)
        .spawn();
    process::setrlimit(Resource::Fsize, own)?;
    Ok(Pid::from_child(&child?))
}

/// Waits for every child, the adopted too, and sends how `program` ended.
fn reap_children(program: Pid) -> mpsc::Receiver<Ending> {
    let (sender, endings) = mpsc::channel();
    thread::spawn(move || {
        loop {
            match process::wait(WaitOptions::empty()) {
                Ok(Some((child, status))) if child == program => {
                    let signalled = status.terminating_signal().map(Ending::Signalled);
                    let _ = sender.send(
                        signalled.unwrap_or(Ending::Exited(status.exit_status().unwrap_or(0))),
                    );
                }
                Ok(_) | Err(Errno::INTR) => {}
                Err(_) => return,
            }
        }
    });
    endings
}
