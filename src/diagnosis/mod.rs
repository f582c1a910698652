//! `--explain` and `--pixel`: what became of the last frame, and what probably went wrong in it.
//!
//! A context keeps a [`Record`] while either is asked for. When the process ends, `report` tells it.

mod callbacks;
mod crash;
mod empty_frame;
mod record;
mod report;
mod shaders;
mod sites;
mod slips;
mod source;
mod switches;
mod warnings;

use std::sync::Arc;

pub(crate) use callbacks::{GlutUse, note_read_input};
pub(crate) use crash::{find_last_call_with, note_crash};
use parking_lot::Mutex;
pub(crate) use record::{DrawKind, Habits, MatrixStacks, Record};
pub(crate) use slips::{Slip, has_tight_rows};

use crate::config::Overrides;

/// The records of every context that there has been, unless it drew nothing and is gone.
static RECORDS: Mutex<Vec<Arc<Mutex<Record>>>> = Mutex::new(Vec::new());

/// A record for a new context, if one is wanted.
pub(crate) fn begin_record(overrides: &Overrides) -> Option<Arc<Mutex<Record>>> {
    /// A program that makes contexts for ever must not fill the memory with their records.
    const MOST: usize = 16;
    overrides.wants_diagnosis().then(|| {
        let mut records = RECORDS.lock();
        records.retain(|record| Arc::strong_count(record) > 1 || !record.lock().is_blank());
        let record = Arc::new(Mutex::new(Record::new(overrides)));
        if records.len() == MOST {
            records.remove(0);
        }
        records.push(record.clone());
        record
    })
}

/// Writes what has been recorded to standard error, once. A run that was `interrupted` may have had
/// more to do in its frame.
pub(crate) fn report(interrupted: bool) {
    eprint!("{}", crash::report().unwrap_or_default());
    let all = std::mem::take(&mut *RECORDS.lock());
    // A run that has timed out may have been stopped with a record in hand.
    let mut records: Vec<_> = all
        .iter()
        .filter_map(|record| record.try_lock_for(std::time::Duration::from_secs(1)))
        .collect();
    records.iter_mut().for_each(|record| record.interrupted = interrupted);
    let never_drew = records.iter().all(|record| !record.has_drawn);
    let mut told: Vec<_> = records.iter().filter(|record| !record.is_blank()).collect();
    // That nothing was drawn is worth saying too.
    if told.is_empty() {
        told.extend(records.first());
    }
    for (record, number) in told.iter().zip(1..) {
        let whose = if told.len() > 1 { format!(" of context {number}") } else { String::new() };
        if record.explain {
            eprint!("ferrogl: the last frame{whose}\n{}", report::summary(record.last_frame()));
            let mut warnings = warnings::find(record);
            if never_drew && warnings.is_empty() && !interrupted {
                warnings.extend(callbacks::never_drew().map(String::from));
            }
            warnings.iter().for_each(|warning| eprintln!("warning: {warning}"));
        }
        if let Some([x, y]) = record.pixel {
            eprint!(
                "ferrogl: pixel {x},{y} in the last frame{whose}\n{}",
                report::pixel(record, [x, y])
            );
        }
    }
}
