//! What happens to a fragment: texturing, fog, the tests and blending.
//!
//! Fragments travel in packets of one vector each. A stage is a small loop over a few dozen
//! packets, which may come from many primitives, and leaves its results in L1 for the next. So
//! state is looked at once a stage and not once a pixel, and no combination of state is slow.

mod blend;
mod depth;
mod environment;
mod packet;
mod shade;
mod state;

pub(crate) use depth::test_depth;
pub(crate) use environment::*;
pub(crate) use packet::*;
pub(crate) use shade::{Interpolants, Shader, TileBuffers, Varying};
pub(crate) use state::*;
