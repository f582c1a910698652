//! How textures are sampled.
//!
//! `locate` finds where each fragment falls and how large it is there, `sample` picks levels, and
//! `filter` reads texels from one of them. `plain` does that faster for the usual textures.

mod anisotropic;
mod filter;
mod locate;
mod plain;
mod projection;
mod sample;
mod state;
mod target;

pub(crate) use anisotropic::{MAX_ANISOTROPY, Taps};
pub(crate) use locate::{Coordinates, Lookup, Plain};
pub use projection::Projection;
pub(crate) use state::*;
pub use state::{Filter, MinFilter, Wrap};
pub(crate) use target::TextureTarget;
