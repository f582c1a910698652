//! What every toolkit shares: scripts and virtual time.

mod clock;
mod pacer;
pub(crate) mod script;

pub(crate) use clock::CLOCK;
pub(crate) use pacer::*;
