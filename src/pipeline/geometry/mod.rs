//! From vertices to primitives on the screen: transform, lighting, assembly and clipping.

mod array;
mod assembly;
mod capture;
mod census;
mod chunk;
mod clip;
mod displace;
mod input;
mod lines;
mod pass;
mod points;
mod polygons;
mod setup;
mod setup_in_lanes;
mod state;
mod texgen;
mod vertex;

pub(crate) use array::{Array, Component, Conversion, Indices, VertexFormat};
pub(crate) use assembly::triangulate;
pub(crate) use capture::{Capture, Captured, WindowVertex};
pub(crate) use census::{Census, Outcome, Span};
pub(crate) use chunk::{Chunk, CurrentState};
pub(crate) use displace::displace;
pub use input::Primitive;
pub(crate) use input::*;
pub(crate) use pass::GeometryPass;
pub(crate) use points::WindowRect;
pub(crate) use state::*;
pub use state::{PolygonMode, ShadeModel, Winding};
pub(crate) use texgen::{TexCoordState, TexGen, TexGenMode};
pub(crate) use vertex::process_alone;
