//! The lighting equation (§2.14.1).

mod equation;
mod state;

pub(crate) use equation::{Illumination, PATCH, Patch, Surface, Tints};
pub(crate) use state::*;
pub use state::{ColorMaterial, Face};
