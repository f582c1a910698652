//! The lighting equation (§2.14.1).

mod equation;
mod patch;
mod state;

pub(crate) use equation::Illumination;
pub(crate) use patch::{PATCH, Patch, Surface, Tints};
pub(crate) use state::*;
pub use state::{ColorMaterial, Face};
