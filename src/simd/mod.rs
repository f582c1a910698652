//! Lane types and run-time dispatch.
//!
//! A kernel is written once, generic over [`Lanes`], on the vector types of this module. Each of
//! their operations gives the same bits at every level, NaN and overflow included, so a kernel
//! does too as long as no lane's result depends on its neighbours.
//!
//! Only code that is inlined into [`Isa::run`] or [`outlined!`] is compiled for the level. So every
//! function that takes vectors is `#[inline(always)]`, and none passes them through a closure or an
//! iterator adaptor that the compiler might leave out of line. A profile names each such function
//! after the one that it was written in, if symbols are mangled in the `v0` scheme.

#![allow(unsafe_code, reason = "intrinsics, gathers, and the floating-point control register")]

mod column;
mod control;
mod fixed;
mod gather;
mod half;
mod lanes;
mod level;
mod math;
mod memory;
#[cfg(target_arch = "aarch64")]
mod neon;
mod prefetch;
mod shuffle;
#[cfg(test)]
mod tests;
pub(crate) mod texels;
mod vector;
#[cfg(target_feature = "simd128")]
mod wasm;
#[cfg(target_arch = "x86_64")]
mod x86;

pub(crate) use column::{Column, WAVE_LANES};
pub(crate) use control::StandardFloatMode;
pub(crate) use fixed::Fixed;
pub(crate) use gather::GatherRoom;
pub(crate) use lanes::{Lanes, MAX_LANES, outline, outlined};
pub use level::SimdLevel;
#[cfg(test)]
pub(crate) use level::available_levels;
pub(crate) use level::{Isa, Kernel, SCALAR};
pub(crate) use math::{Vec3s, dot4};
pub(crate) use memory::store_whole;
pub(crate) use prefetch::{prefetch, prefetch_to_read, prefetch_to_write};
pub(crate) use vector::{Floats, Ints, Mask};

/// How many vectors pass through a chain of the pipeline's own stages together. Their intermediate
/// results fit in L1. A shader's wave is counted in lanes instead: [`WAVE_LANES`].
pub(crate) const WAVE: usize = 32;

// Kernels take lanes apart as bytes and halves, and the pipeline packs its records into words.
const _: () = assert!(cfg!(target_endian = "little"), "ferrogl needs a little-endian processor");
