//! `--explain`, `--pixel` and `--inspect`: what became of the last frame, and what probably went
//! wrong in it.
//!
//! | Module | Its job |
//! |---|---|
//! | `record` | Takes in a context's calls and draws, while any of the three is asked for |
//! | `sites`, `sources` | Find the program's line for a call, and its text |
//! | `replay` | Draws the last frame again, with a change |
//! | `stepping` | Runs a shader again for one fragment or vertex, and keeps its variables |
//! | `warnings` | Reasons from all of that back to a cause |
//! | `summary`, `pixel`, `inspector`, `crash` | What is written when the process ends |

mod crash;
mod inspector;
mod pixel;
mod record;
mod replay;
mod sites;
mod sources;
mod stepping;
mod summary;
mod warnings;

use std::sync::Arc;
use std::time::Duration;

pub(crate) use crash::{find_last_call_with, note_crash};
use parking_lot::Mutex;
pub(crate) use record::{
    Argument, ArrayFault, ArrayProblem, Call, DrawInputs, DrawKind, GlutUse, Habits, INDIRECT,
    MatrixStacks, ProgramInputs, Record, Slip, TextureUse, has_tight_rows, note_lost_call,
};

use self::warnings::Warning;
use crate::config::{Config, Overrides};
use crate::simd::StandardFloatMode;

/// How long the report waits for a lock. A program that was stopped may hold one for ever.
const PATIENCE: Duration = Duration::from_secs(1);

/// The records of every context that there has been, unless it drew nothing and is gone.
static RECORDS: Mutex<Vec<Arc<Mutex<Record>>>> = Mutex::new(Vec::new());

/// A record for a new context, if one is wanted.
pub(crate) fn begin_record(config: &Config) -> Option<Arc<Mutex<Record>>> {
    /// A program that makes contexts for ever must not fill the memory with their records.
    const MOST: usize = 16;
    config.overrides.wants_diagnosis().then(|| {
        let mut records = RECORDS.lock();
        records.retain(|record| Arc::strong_count(record) > 1 || !record.lock().is_empty());
        let record = Arc::new(Mutex::new(Record::new(config)));
        if records.len() == MOST {
            records.remove(0);
        }
        records.push(record.clone());
        record
    })
}

/// How a run has ended.
#[derive(Clone, Copy)]
pub(crate) struct Ending {
    /// Whether it was stopped from outside or by a crash, and so may have had more to do in its frame.
    pub interrupted: bool,
    /// Whether the program had begun to read its standard input.
    pub has_read_input: bool,
}

/// Tells what has been recorded, once.
pub(crate) fn report(ending: Ending) {
    let _mode = StandardFloatMode::enter();
    eprint!("{}", crash::report().unwrap_or_default());
    let all = std::mem::take(&mut *RECORDS.lock());
    let records: Vec<_> = all.iter().filter_map(|it| it.try_lock_for(PATIENCE)).collect();
    let none_drew = records.iter().all(|record| !record.has_drawn);
    let mut told: Vec<_> = records.iter().filter(|record| !record.is_empty()).collect();
    // That nothing was drawn is worth saying too.
    if told.is_empty() {
        told.extend(records.first());
    }
    for (record, number) in told.iter().zip(1..) {
        let find_warnings = || warnings::find(record, ending, none_drew);
        tell(record, (told.len() > 1).then_some(number), find_warnings);
    }
}

/// `context` is the record's number, if there are several.
fn tell(record: &Record, context: Option<usize>, find_warnings: impl FnOnce() -> Vec<Warning>) {
    let Overrides { explain, pixel, inspect, .. } = record.config.overrides;
    let whose = context.map(|number| format!(" of context {number}")).unwrap_or_default();
    let warnings = if explain || inspect.is_some() { find_warnings() } else { Vec::new() };
    if explain {
        eprint!("ferrogl: the last frame{whose}\n{}", summary::of_frame(record.last_frame()));
        warnings.iter().for_each(|warning| eprintln!("{warning}"));
    }
    if let Some([x, y]) = pixel {
        let story = pixel::story(record, [x, y]);
        eprint!("ferrogl: pixel {x},{y} in the last frame{whose}\n{story}");
    }
    if let Some(folder) = inspect {
        let path = match context {
            None | Some(1) => folder.join("index.html"),
            Some(number) => folder.join(format!("context-{number}.html")),
        };
        match inspector::write(&path, record, &warnings) {
            Ok(()) => eprintln!("ferrogl: the last frame{whose} is in {}", path.display()),
            Err(why) => eprintln!("ferrogl: cannot write {}: {why}", path.display()),
        }
    }
}
