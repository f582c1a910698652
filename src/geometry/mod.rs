//! From vertices to primitives on the screen: transform, lighting, assembly and clipping.

mod input;
mod output;
mod state;

pub(crate) use input::*;
pub(crate) use output::*;
pub(crate) use state::*;
