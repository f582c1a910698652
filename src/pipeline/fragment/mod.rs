//! What happens to a fragment: texturing, fog or a fragment shader, then the tests and blending.
//!
//! Fragments travel in packets of one vector each. A stage is a small loop over a few dozen
//! packets, which may come from many primitives, and leaves its results in L1 for the next. So
//! state is looked at once a stage and not once a pixel, and no combination of state is slow.

mod blend;
mod blend_floats;
mod combine;
mod coverage;
mod depth;
mod environment;
mod fixed_function;
mod fog;
mod in_glsl;
mod inputs;
mod interpolation;
mod lighting;
mod operations;
mod packet;
mod probe;
mod programmable;
mod quads;
mod rectangle;
mod shade;
mod state;
mod stencil;
mod texturing;
mod traced;
mod view;

pub(crate) use blend::*;
pub use blend::{BlendEquation, BlendFactor, LogicOp};
pub(crate) use combine::*;
pub use combine::{CombineFunction, Operand, Source};
pub(crate) use coverage::{Multisample, Smoothing};
pub(crate) use depth::{Depth, DepthTest, reject_hidden, test_fragments};
pub(crate) use environment::*;
pub(crate) use fog::{Fog, FogMode};
pub(crate) use in_glsl::FixedStageShader;
pub(crate) use inputs::{Corners, Inputs, Interpolants, MaterialRef, Varying};
pub(crate) use lighting::{Bumps, PixelLighting};
pub(crate) use packet::*;
pub(crate) use probe::*;
pub(crate) use programmable::{FragmentShader, Upstream};
pub(crate) use rectangle::PixelRectangle;
pub(crate) use shade::{FragmentPipeline, MULTISAMPLES, SampleLanes, SampleTarget, TileBuffers};
pub(crate) use state::*;
pub use stencil::StencilOp;
pub(crate) use stencil::StencilTest;
pub(crate) use texturing::{TEXTURE_UNITS, TextureUnit, Texturing};
pub(crate) use traced::{RayTracer, Traced};

pub(crate) use crate::simd::WAVE;
