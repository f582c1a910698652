//! Applies the texture units in turn (§3.8.15).

use std::sync::Arc;

use super::combine::Sources;
use super::{EnvMode, Gradient, Inputs, Packet, TexEnv, Varying, WAVE};
use crate::pixels::Colors;
use crate::simd::{Lanes, outlined};
use crate::texture::{Coordinates, Lookup, Texture};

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
        for (TextureUnit { number, texture, .. }, texels) in units.iter().zip(&mut self.texels) {
            let (lookups, varying) =
                (&mut self.lookups[..packets.len()], inputs.varying(Varying::TexCoord(*number)));
            if texture.is_anisotropic() {
                outlined!(
                    s,
                    for (packet, texel) in packets.iter().zip(texels) {
                        *texel = texture
                            .sample_anisotropic(s, coordinates(s, packet, varying.of(packet)));
                    }
                );
                continue;
            }
            if texture.is_plain() {
                outlined!(
                    s,
                    for (packet, lookup) in packets.iter().zip(&mut *lookups) {
                        texture.locate_plain(lookup, coordinates(s, packet, varying.of(packet)));
                    }
                );
            } else {
                outlined!(
                    s,
                    for (packet, lookup) in packets.iter().zip(&mut *lookups) {
                        texture.locate(lookup, coordinates(s, packet, varying.of(packet)));
                    }
                );
            }
            texture.sample(s, lookups, texels);
        }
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

#[inline(never)]
fn apply_fixed<S: Lanes>(s: S, unit: &TextureUnit, texels: &[Colors<S>], colors: &mut [Colors<S>]) {
    if let Some(env) = &unit.env {
        outlined!(s, env.apply(s, unit.texture.sampled_channels(), texels, colors));
    }
}

#[inline(always)]
fn coordinates<'a, S: Lanes>(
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
