//! What every toolkit shares: scripts and virtual time.

mod clock;
mod destination;
mod pacer;
pub(crate) mod script;

pub(crate) use clock::CLOCK;
pub use destination::{OutputKind, check_output};
pub(crate) use pacer::*;
