//! What happens to a fragment: texturing, fog, the tests and blending.

mod environment;
mod state;

pub(crate) use environment::*;
pub(crate) use state::*;
