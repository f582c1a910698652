//! The descendants of this process, as `/proc` shows them.

use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;
use std::{fs, io};

use rustix::process::{Pid, Signal, getpid, kill_process, set_child_subreaper};

pub struct Family {
    /// The processes that are known to be no descendants, and so need not be read again.
    strangers: BTreeSet<i32>,
}

/// The number after `label` in a file of a process.
fn field(process: i32, file: &str, label: &str) -> Option<u64> {
    let text = fs::read(format!("/proc/{process}/{file}")).ok()?;
    let text = String::from_utf8_lossy(&text);
    text.lines().find_map(|line| line.strip_prefix(label))?.split_whitespace().next()?.parse().ok()
}

impl Family {
    /// From now on, an orphan among the descendants becomes this process's child.
    pub fn found() -> io::Result<Self> {
        set_child_subreaper(Some(getpid()))?;
        Ok(Self { strangers: BTreeSet::from([0]) })
    }

    pub fn members(&mut self) -> Vec<i32> {
        let entries = fs::read_dir("/proc").into_iter().flatten().flatten();
        let all = entries.filter_map(|entry| entry.file_name().to_str()?.parse().ok());
        let all: BTreeSet<i32> = all.chain([0]).collect();
        self.strangers.retain(|process| all.contains(process));
        let parent_of = |&process: &i32| Some((process, field(process, "status", "PPid:")? as i32));
        let mut unplaced: BTreeMap<_, _> =
            all.difference(&self.strangers).filter_map(parent_of).collect();
        let own = getpid().as_raw_pid();
        unplaced.remove(&own);
        let mut members = Vec::new();
        loop {
            let count = unplaced.len();
            unplaced.retain(|&process, parent| {
                if *parent == own || members.contains(parent) {
                    members.push(process);
                } else if self.strangers.contains(parent) {
                    self.strangers.insert(process);
                } else {
                    return true;
                }
                false
            });
            if unplaced.len() == count {
                return members;
            }
        }
    }

    /// Kills them all, and whichever they start meanwhile.
    pub fn end(&mut self) {
        // One that has changed its user cannot be killed, and is not waited for without end.
        for _ in 0..1000 {
            let mut living = self.members();
            living.retain(|&process| is_alive(process));
            if living.is_empty() {
                return;
            }
            for process in living.into_iter().filter_map(Pid::from_raw) {
                let _ = kill_process(process, Signal::KILL);
            }
            std::thread::sleep(Duration::from_millis(2));
        }
    }
}

/// A zombie has no memory, and counts as one thread. Further threads may outlive the first.
fn is_alive(process: i32) -> bool {
    field(process, "status", "VmRSS:").is_some() || field(process, "status", "Threads:") > Some(1)
}

/// The bytes that a process has in memory or in swap.
pub fn memory_of(process: i32) -> u64 {
    1024 * ["VmRSS:", "VmSwap:"]
        .iter()
        .filter_map(|label| field(process, "status", label))
        .sum::<u64>()
}

/// The bytes that a process, and the children that it has waited for, have written to storage.
pub fn written_by(process: i32) -> u64 {
    field(process, "io", "write_bytes:").unwrap_or_default()
}
