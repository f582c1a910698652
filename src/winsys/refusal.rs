//! Says why a context or a buffer was refused, since few programs do.

use std::collections::BTreeSet;
use std::fmt::Display;

use parking_lot::Mutex;

use crate::config::Config;
use crate::context::{ContextAttributes, ContextRefusal};
use crate::pixels::MAX_PLANE_SIZE;

/// Whether a line on this topic is the first. A program that retries in a loop gets only so many.
fn is_new(topic: String) -> bool {
    const MOST_LINES: usize = 32;
    static SAID: Mutex<BTreeSet<String>> = Mutex::new(BTreeSet::new());
    let mut said = SAID.lock();
    said.len() < MOST_LINES && said.insert(topic)
}

/// Writes one line, such as "refused a pbuffer: …", unless it has been written before.
pub(crate) fn refuse(what: &str, why: impl Display) {
    let line = format!("ferrogl: refused {what}: {why}");
    if is_new(line.clone()) {
        eprintln!("{line}");
    }
}

/// Refuses an attribute that its API lacks, or a value that it cannot have.
pub(crate) fn refuse_attribute(what: &str, [name, value]: [i32; 2]) {
    refuse(what, format_args!("the attribute {name:#X} is unknown, or cannot be {value:#X}"));
}

pub(super) fn refuse_size(what: &str, [width, height]: [i32; 2], least: usize) {
    let rule = format_args!("each side must be from {least} to {MAX_PLANE_SIZE}");
    refuse(what, format_args!("its size is {width}x{height}, and {rule}"));
}

/// Checks that `asked` can be granted.
pub(crate) fn check_context(
    asked: ContextAttributes,
    config: &Config,
) -> Result<ContextAttributes, ContextRefusal> {
    asked.grant(config).map(|_| asked).inspect_err(|why| {
        // Toolkits try each version from the newest down, and one line does for them all.
        let is_probe = matches!(why, ContextRefusal::VersionTooHigh { .. });
        if !is_probe || is_new("a version that is too high".into()) {
            refuse("a context", why);
        }
    })
}
