//! Applies the texture units in turn (§3.8.15).

use std::sync::Arc;

use super::combine::Sources;
use super::inputs::VaryingGradients;
use super::{EnvMode, Gradient, Inputs, Packet, TexEnv, Varying, WAVE};
use crate::pipeline::texture::{Coordinates, Lookup, Plain, Taps, Texture, Wrap};
use crate::pixels::Colors;
use crate::simd::{Fixed, Floats, Lanes, outlined};

pub(crate) const TEXTURE_UNITS: usize = 8;

/// A complete texture, and how it is applied.
#[derive(Clone, Debug)]
pub(crate) struct TextureUnit {
    pub number: u8,
    pub texture: Arc<Texture>,
    /// `None` if its texels are only there for other stages to read.
    pub env: Option<TexEnv>,
}

/// The working storage of texturing.
pub(super) struct Texturing<S: Lanes> {
    lookups: [Lookup<S>; WAVE],
    /// For each unit in use.
    texels: Vec<[Colors<S>; WAVE]>,
}

impl<S: Lanes> Texturing<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { lookups: [Lookup::zero(s); WAVE], texels: Vec::new() }
    }

    /// Samples every unit. A combiner may read any of them, so this comes before `apply`.
    #[inline(always)]
    pub fn sample(&mut self, s: S, units: &[TextureUnit], packets: &[Packet], inputs: Inputs<'_>) {
        while self.texels.len() < units.len() {
            self.texels.push([Colors::splat(s, [0; 2]); WAVE]);
        }
        for (place, unit @ TextureUnit { number, texture, .. }) in units.iter().enumerate() {
            let varying = inputs.varying(Varying::TexCoord(*number));
            let (lookups, texels) = (&mut self.lookups, &mut self.texels[place]);
            if texture.has_soft_shadows() {
                self.texels[place] =
                    outlined!(s, self.sample_soft_shadows(s, unit, packets, inputs));
            } else if texture.is_anisotropic() {
                outlined!(s, {
                    let mut all = [Taps::none(s); WAVE];
                    for ((packet, taps), lookup) in packets.iter().zip(&mut all).zip(&mut *lookups)
                    {
                        *taps = texture.taps(lookup, coordinates(s, packet, varying.of(packet)));
                    }
                    texture.sample_anisotropic(s, &mut all[..packets.len()], lookups, texels);
                });
            } else if texture.is_plain() {
                // Repeating, which is by far the commonest, gets a loop with the mode folded in.
                const REPEAT: [Wrap; 2] = [Wrap::Repeat; 2];
                match texture.plain() {
                    Plain { wrap: REPEAT, size } => outlined!(
                        s,
                        locate(s, Plain { wrap: REPEAT, size }, packets, varying, lookups)
                    ),
                    other => outlined!(s, locate(s, other, packets, varying, lookups)),
                }
                texture.sample(s, packets.len(), lookups, texels);
            } else {
                sample_shifted(s, unit, [0.0; 3], packets, inputs, lookups, texels);
            }
        }
    }

    /// What `sample` found for the unit at this place.
    #[inline(always)]
    pub fn texels(&self, place: usize) -> &[Colors<S>; WAVE] {
        &self.texels[place]
    }

    /// Samples a unit `shift` away from where its coordinates say.
    #[inline(always)]
    pub fn sample_shifted(
        &mut self,
        s: S,
        unit: &TextureUnit,
        shift: [f32; 3],
        packets: &[Packet],
        inputs: Inputs<'_>,
        texels: &mut [Colors<S>; WAVE],
    ) {
        sample_shifted(s, unit, shift, packets, inputs, &mut self.lookups, texels);
    }

    /// Percentage-closer filtering: the mean of the comparisons with a square of texels.
    #[inline(always)]
    fn sample_soft_shadows(
        &mut self,
        s: S,
        unit: &TextureUnit,
        packets: &[Packet],
        inputs: Inputs<'_>,
    ) -> [Colors<S>; WAVE] {
        let (sampler, [across, up]) = (&unit.texture.sampler, unit.texture.texel_size());
        let (side, [mut sums, mut taps]) =
            (u16::from(sampler.shadow_filter), [[Colors::splat(s, [0; 2]); WAVE]; 2]);
        let share = Colors::uniform(Fixed::splat(s, 0x7FFF_u16.div_ceil(side * side) as i16));
        for tap in 0..side * side {
            let [x, y] =
                [tap % side, tap / side].map(|step| f32::from(step) - f32::from(side - 1) / 2.0);
            self.sample_shifted(
                s,
                unit,
                [x * across, y * up, -sampler.shadow_bias],
                packets,
                inputs,
                &mut taps,
            );
            for (sum, &tap) in sums.iter_mut().zip(&taps) {
                *sum = *sum + tap * share;
            }
        }
        sums
    }

    #[inline(always)]
    pub fn apply(&self, s: S, units: &[TextureUnit], count: usize, colors: &mut [Colors<S>; WAVE]) {
        let combines =
            |unit: &TextureUnit| unit.env.is_some_and(|env| env.mode == EnvMode::Combine);
        if units.iter().any(combines) {
            return outlined!(s, self.apply_with_combiners(s, units, count, colors));
        }
        for (unit, texels) in units.iter().zip(&self.texels) {
            apply_fixed(s, unit, &texels[..count], colors);
        }
    }

    #[inline(always)]
    fn apply_with_combiners(
        &self,
        s: S,
        units: &[TextureUnit],
        count: usize,
        colors: &mut [Colors<S>; WAVE],
    ) {
        let primary = &{ *colors };
        let mut by_number = [primary; TEXTURE_UNITS];
        units
            .iter()
            .zip(&self.texels)
            .for_each(|(unit, texels)| by_number[usize::from(unit.number)] = texels);
        for (unit, texture) in units.iter().zip(&self.texels) {
            match &unit.env {
                Some(env) if env.mode == EnvMode::Combine => {
                    env.combine(s, &Sources { texture, units: by_number, primary }, count, colors);
                }
                _ => apply_fixed(s, unit, &texture[..count], colors),
            }
        }
    }
}

#[inline(always)]
fn locate<S: Lanes>(
    s: S,
    texture: Plain,
    packets: &[Packet],
    varying: VaryingGradients<'_>,
    lookups: &mut [Lookup<S>],
) {
    let (mut known, mut affine) = (None, [Floats::splat(s, 0.0); 2]);
    for (packet, lookup) in packets.iter().zip(lookups) {
        let gradient @ Gradient { origin, dx, dy } = varying.of(packet);
        if (dx[3].to_bits() | dy[3].to_bits()) << 1 != 0 {
            texture.locate(lookup, coordinates(s, packet, gradient));
            continue;
        }
        // Both slopes of q are zero, of one sign or the other.
        if known.replace(packet.primitive) != Some(packet.primitive) {
            affine = texture.affine(Floats::splat(s, origin[3]), [dx, dy]);
        }
        texture.locate_affine(lookup, coordinates(s, packet, gradient), affine);
    }
}

#[inline(never)]
fn sample_shifted<S: Lanes>(
    s: S,
    unit: &TextureUnit,
    shift: [f32; 3],
    packets: &[Packet],
    inputs: Inputs<'_>,
    lookups: &mut [Lookup<S>; WAVE],
    texels: &mut [Colors<S>; WAVE],
) {
    let varying = inputs.varying(Varying::TexCoord(unit.number));
    outlined!(s, {
        for (packet, lookup) in packets.iter().zip(lookups.iter_mut()) {
            unit.texture.locate(lookup, coordinates(s, packet, varying.of(packet)), shift);
        }
        unit.texture.sample(s, packets.len(), lookups, texels);
    });
}

#[inline(never)]
fn apply_fixed<S: Lanes>(s: S, unit: &TextureUnit, texels: &[Colors<S>], colors: &mut [Colors<S>]) {
    if let Some(env) = &unit.env {
        outlined!(s, env.apply(s, unit.texture.sampled_channels(), texels, colors));
    }
}

#[inline(always)]
pub(super) fn coordinates<'a, S: Lanes>(
    s: S,
    packet: &Packet,
    gradient: &'a Gradient<4>,
) -> Coordinates<'a, S> {
    Coordinates {
        at: gradient.all_at(packet.position(s)),
        slopes: [&gradient.dx, &gradient.dy],
        lanes: packet.mask(s),
    }
}
