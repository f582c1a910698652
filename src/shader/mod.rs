//! Runs compiled shaders in SIMD lanes.

pub(crate) mod ir;
mod textures;
mod wave;

pub(crate) use textures::{TextureRequest, Textures};
pub(crate) use wave::{Emitted, Wave};

pub(crate) use crate::simd::WAVE_LANES;
