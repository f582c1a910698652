//! The lighting equation (§2.14.1).

mod equation;
mod state;

pub(crate) use equation::{Illumination, PATCH, Patch, Surface};
pub(crate) use state::*;
pub use state::{ColorMaterial, Face};
