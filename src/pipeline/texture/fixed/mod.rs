//! Fixed function's sampler, which filters in 16-bit lanes, a wave of packets at a time.
//!
//! `locate` finds where each fragment falls and how large it is there, and `levels` picks levels and
//! reads each in turn. `general` filters one level of any texture, and `flat` does that faster for
//! the usual ones, to the same bytes. `in_floats` takes the textures that need more than 16 bits,
//! or the state that came with shaders.

mod lookup;
mod wrap;

mod decode;
mod flat;
mod general;
mod levels;
mod projection;

mod locate;

mod anisotropic;
mod in_floats;

use anisotropic::Taps;
use in_floats::InFloats;
use lookup::Lookup;
pub(crate) use lookup::{Coordinates, Fragments, Spots};

use super::Texture;
use crate::pixels::Colors;
use crate::simd::{Fixed, Lanes, WAVE, outlined};

/// The working storage of a thread that samples for fixed function.
pub(crate) struct FixedSampler<S: Lanes> {
    s: S,
    lookups: [Lookup<S>; WAVE],
    /// It is made when a texture first is anisotropic.
    taps: Option<Box<[Taps<S>; WAVE]>>,
    in_floats: InFloats,
}

impl<S: Lanes> FixedSampler<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { s, lookups: [Lookup::zero(s); WAVE], taps: None, in_floats: InFloats::default() }
    }

    /// Gives the colour of the texture for each packet.
    #[inline(always)]
    pub fn sample(
        &mut self,
        texture: &Texture,
        fragments: impl Fragments<S>,
        colors: &mut [Colors<S>; WAVE],
    ) {
        let s = self.s;
        if texture.has_soft_shadows() {
            outlined!(s, self.sample_soft_shadows(texture, fragments, colors));
        } else if texture.is_anisotropic() && !texture.needs_floats() {
            outlined!(s, {
                let taps = self.taps.get_or_insert_with(|| Box::new([Taps::none(s); WAVE]));
                texture.filter_anisotropic(s, fragments, taps, &mut self.lookups, colors);
            });
        } else {
            self.sample_shifted(texture, fragments, [0.0; 3], colors);
        }
    }

    /// Takes one sample for each packet, `shift` away from where its coordinates say.
    #[inline(never)]
    pub fn sample_shifted(
        &mut self,
        texture: &Texture,
        fragments: impl Fragments<S>,
        shift: [f32; 3],
        colors: &mut [Colors<S>; WAVE],
    ) {
        let s = self.s;
        if texture.needs_floats() {
            return self.in_floats.sample(s, texture, fragments, shift, colors);
        }
        texture.locate(s, fragments, shift, &mut self.lookups);
        self.filter(texture, fragments.packets().len(), colors);
    }

    /// It is compiled once for all kinds of fragments.
    #[inline(always)]
    fn filter(&mut self, texture: &Texture, count: usize, colors: &mut [Colors<S>; WAVE]) {
        outlined!(self.s, texture.filter(self.s, count, &mut self.lookups, colors));
    }

    /// Percentage-closer filtering: the mean of the comparisons with a square of texels.
    #[inline(always)]
    fn sample_soft_shadows(
        &mut self,
        texture: &Texture,
        fragments: impl Fragments<S>,
        sums: &mut [Colors<S>; WAVE],
    ) {
        let (sampler, [across, up]) = (&texture.sampler, texture.texel_size());
        let side = u16::from(sampler.shadow_filter);
        let share = Colors::uniform(Fixed::splat(self.s, 0x7FFF_u16.div_ceil(side * side) as i16));
        let mut taps = [Colors::splat(self.s, [0; 2]); WAVE];
        *sums = taps;
        for tap in 0..side * side {
            let [x, y] =
                [tap % side, tap / side].map(|step| f32::from(step) - f32::from(side - 1) / 2.0);
            let shift = [x * across, y * up, -sampler.shadow_bias];
            self.sample_shifted(texture, fragments, shift, &mut taps);
            for (sum, &tap) in sums.iter_mut().zip(&taps) {
                *sum = *sum + tap * share;
            }
        }
    }
}
