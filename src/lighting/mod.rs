//! The lighting equation (§2.14.1), for vertices and for fragments.

mod state;

pub(crate) use state::*;
