//! The storage that shaders and their callers share. It is the same at every level.

use std::ops::{Deref, DerefMut};

use bytemuck::{Pod, Zeroable};

use super::{Floats, Ints, Lanes};

/// How many invocations of a shader run together.
pub(crate) const WAVE_LANES: usize = 128;

/// The bits of one scalar for each invocation of a wave. A truth value is 0 or !0.
///
/// Vectors are loaded and stored by their first `lane`, which is a multiple of `S::N`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Pod, Zeroable)]
#[repr(C, align(64))]
pub(crate) struct Column(pub [u32; WAVE_LANES]);

impl Column {
    pub const ZERO: Self = Self::splat(0);

    pub const fn splat(bits: u32) -> Self {
        Self([bits; WAVE_LANES])
    }

    /// Whether any of the first `lanes` is not 0.
    #[inline]
    pub fn any(&self, lanes: usize) -> bool {
        self.0[..lanes].iter().fold(0, |union, lane| union | lane) != 0
    }

    #[inline(always)]
    pub fn ints<S: Lanes>(&self, s: S, lane: usize) -> Ints<S> {
        Ints::load_words(s, &self.0[vector_start::<S>(lane)..])
    }

    #[inline(always)]
    pub fn floats<S: Lanes>(&self, s: S, lane: usize) -> Floats<S> {
        self.ints(s, lane).as_floats()
    }

    #[inline(always)]
    pub fn set_ints<S: Lanes>(&mut self, lane: usize, values: Ints<S>) {
        values.store_words(&mut self.0[vector_start::<S>(lane)..]);
    }

    #[inline(always)]
    pub fn set_floats<S: Lanes>(&mut self, lane: usize, values: Floats<S>) {
        self.set_ints(lane, values.to_bits());
    }
}

/// `lane`, in a form that lets the compiler drop the check of bounds.
#[inline(always)]
fn vector_start<S: Lanes>(lane: usize) -> usize {
    const { assert!(WAVE_LANES.is_power_of_two()) };
    debug_assert!(lane.is_multiple_of(S::N) && lane < WAVE_LANES);
    lane & (WAVE_LANES - S::N)
}

impl Deref for Column {
    type Target = [u32; WAVE_LANES];

    #[inline(always)]
    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl DerefMut for Column {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}
