//! From vertices to primitives on the screen: transform, lighting, assembly and clipping.

mod assembly;
mod chunk;
mod clip;
mod input;
mod setup;
mod state;
mod vertex;

pub(crate) use chunk::{Chunk, GeometryPass, Snapshot};
pub(crate) use input::*;
pub(crate) use state::*;
pub(crate) use vertex::light_vertex;
