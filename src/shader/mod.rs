//! Runs compiled shaders in SIMD lanes, a *wave* of invocations at a time.
//!
//! A stage arrives as [`ir`], which says what one invocation does. `lower` turns that into `ssa`,
//! which says what a vector of them does, and is optimised as it is built. What depends on uniforms
//! alone goes to `constants`, and runs once a draw. `schedule` cuts the rest into tasks on a wave's
//! columns, whose arithmetic is done by `native` code or by the `portable` executor.
//!
//! Textures are sampled by calling out, once for a wave. Compiling the sampler into the shader
//! would save little on so many lanes, and would cost a compilation for every change of texture.

mod constants;
mod emitted;
mod executable;
mod hash;
pub(crate) mod ir;
mod lifetimes;
mod lower;
mod native;
mod portable;
mod schedule;
mod ssa;
#[cfg(all(test, feature = "glsl"))]
mod tests;
mod textures;
mod wave;

pub(crate) use constants::Constants;
pub(crate) use executable::{Executable, Options};
pub(crate) use textures::{TextureRequest, Textures};
pub(crate) use wave::Wave;

pub(crate) use crate::simd::WAVE_LANES;

/// How many iterations an invocation may make in a loop and the loops inside it, together. After
/// that they all end. Unrolled loops are not counted.
pub(crate) const MAX_ITERATIONS: u32 = 1 << 18;
