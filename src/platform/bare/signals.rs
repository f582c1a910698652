//! Stands in for the handling of signals on systems that have none.

use std::time::Duration;

pub(crate) fn before_death(_rescue: fn(), _patience: Duration) {}

pub(crate) use before_death as before_crash;

pub(crate) struct Deferral;

impl Deferral {
    pub fn begin() -> Self {
        Self
    }
}

pub(crate) fn is_in_handler() -> bool {
    false
}
