//! The lighting equation (§2.14.1).

mod block;
mod equation;
mod state;

pub(crate) use block::{BLOCK_VECTORS, LightingBlock, MaterialColors, SurfacePoint};
pub(crate) use equation::Illumination;
pub(crate) use state::*;
pub use state::{ColorMaterial, Face};
