//! Runs a program that may hang, flood its output or leave children behind.

use std::io::{self, Read};
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{Command, ExitStatus, Stdio};
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use parking_lot::Mutex;
use rustix::process::{Pid, Signal, kill_process_group};
use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};

/// How much is kept of the start of each stream, and of its end.
const KEPT: usize = 32 << 10;

/// The process groups of the programs that are running.
static GROUPS: Mutex<Vec<Pid>> = Mutex::new(Vec::new());

pub struct Finished {
    /// `None` if it had to be stopped.
    pub status: Option<ExitStatus>,
    pub stdout: String,
    pub stderr: String,
}

/// Programs in groups of their own do not hear the terminal, so an interrupt is passed on to them.
pub fn clean_up_when_interrupted(scratch: PathBuf) -> io::Result<()> {
    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGTERM])?;
    thread::spawn(move || {
        if let Some(signal) = signals.forever().next() {
            // The lock is held to the end, so no other program starts.
            let groups = GROUPS.lock();
            groups.iter().copied().for_each(kill);
            let _ = std::fs::remove_dir_all(scratch);
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    });
    Ok(())
}

fn kill(group: Pid) {
    // It fails only if the group has ended.
    let _ = kill_process_group(group, Signal::KILL);
}

pub fn run(command: &mut Command, limit: Duration) -> io::Result<Finished> {
    let mut groups = GROUPS.lock();
    let mut child =
        command.process_group(0).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn()?;
    let group = Pid::from_child(&child);
    groups.push(group);
    drop(groups);

    let (reading, all_read) = mpsc::channel::<()>();
    let stdout = child.stdout.take().map(|stream| keep(stream, reading.clone()));
    let stderr = child.stderr.take().map(|stream| keep(stream, reading));
    let (ending, ended) = mpsc::channel();
    thread::spawn(move || ending.send(child.wait()));
    let status = ended.recv_timeout(limit);
    kill(group);
    GROUPS.lock().retain(|&other| other != group);
    // A child that left the group may hold the streams open for ever.
    let _: Result<(), RecvTimeoutError> = all_read.recv_timeout(Duration::from_secs(2));
    let text =
        |kept: Option<Arc<Mutex<Kept>>>| kept.map(|kept| kept.lock().text()).unwrap_or_default();
    Ok(Finished { status: status.ok().transpose()?, stdout: text(stdout), stderr: text(stderr) })
}

#[derive(Default)]
struct Kept {
    bytes: Vec<u8>,
    dropped: usize,
}

impl Kept {
    fn text(&self) -> String {
        if self.dropped == 0 {
            return String::from_utf8_lossy(&self.bytes).into();
        }
        let [start, end] = [&self.bytes[..KEPT], &self.bytes[KEPT..]].map(String::from_utf8_lossy);
        format!("{start}\n[{} bytes left out]\n{end}", self.dropped)
    }
}

/// Reads a stream on a thread, which holds `reading` until the stream ends.
fn keep(mut stream: impl Read + Send + 'static, reading: mpsc::Sender<()>) -> Arc<Mutex<Kept>> {
    let kept = Arc::new(Mutex::new(Kept::default()));
    let shared = kept.clone();
    thread::spawn(move || {
        let mut buffer = [0; KEPT];
        while let Ok(count @ 1..) = stream.read(&mut buffer) {
            let mut kept = shared.lock();
            kept.bytes.extend(&buffer[..count]);
            if let Some(excess) = kept.bytes.len().checked_sub(2 * KEPT) {
                kept.bytes.drain(KEPT..KEPT + excess);
                kept.dropped += excess;
            }
        }
        drop(reading);
    });
    kept
}
