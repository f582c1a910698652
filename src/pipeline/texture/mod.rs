//! Textures as a draw sees them, and how they are sampled.
//!
//! There are two samplers. `float` serves shaders: it takes columns, finds derivatives from quads,
//! and filters every format in floats. `fixed` serves fixed function: it takes packets with exact
//! derivatives, and filters bytes and depths in the 16-bit lanes that the stages after it use. What
//! those lanes cannot hold, it passes to `float`.

mod cube;
mod sampler;
mod snapshot;
mod target;

mod float;

mod fixed;

pub(crate) use fixed::{Coordinates, FixedSampler, Fragments, Spots};
pub(crate) use float::{Units, Workspace};
pub use sampler::{Filter, MinFilter, Projection, Wrap};
pub(crate) use sampler::{MAX_ANISOTROPY, MAX_LOD_BIAS, Sampler, Swizzle};
pub(crate) use snapshot::Texture;
pub(crate) use target::TextureTarget;
