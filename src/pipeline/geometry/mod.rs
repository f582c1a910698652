//! From vertices to primitives on the screen: transform and lighting or shaders, assembly,
//! clipping and set-up.

mod array;
mod assembly;
mod capture;
mod census;
mod chunk;
mod clip;
mod displace;
mod draw_state;
mod input;
mod lines;
mod list;
mod pass;
mod points;
mod polygons;
mod programmable;
mod records;
mod setup;
mod setup_in_lanes;
mod stages;
mod state;
mod stream;
mod tessellation;
mod tessellator;
mod texgen;
mod vertex;

pub(crate) use array::{Array, Component, Conversion, Indices, VertexFormat};
pub(crate) use assembly::triangulate;
pub(crate) use capture::{Capture, Captured, WindowVertex};
pub(crate) use census::{Census, Outcome, Span};
pub(crate) use chunk::{Chunk, CurrentState};
pub(crate) use displace::displace;
pub(crate) use draw_state::DrawState;
pub use input::Primitive;
pub(crate) use input::*;
pub(crate) use list::PrimitiveList;
pub(crate) use pass::GeometryPass;
pub(crate) use points::WindowRect;
pub(crate) use stages::{Recorded, StagesPass};
pub(crate) use state::*;
pub use state::{PolygonMode, ShadeModel, Winding};
pub(crate) use stream::emitted_primitive;
pub(crate) use tessellation::PatchState;
pub(crate) use tessellator::{Levels, tessellated_corners};
pub(crate) use texgen::{TexCoordState, TexGen, TexGenMode};
pub(crate) use vertex::process_alone;
