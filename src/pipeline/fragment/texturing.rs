//! Applies the texture units in turn (§3.8.15).

use std::sync::Arc;

use super::combine::{CombinerRoom, Sources};
use super::inputs::VaryingGradients;
use super::{EnvMode, Gradient, Inputs, Packet, TexEnv, Varying, WAVE};
use crate::pipeline::texture::{Coordinates, FixedSampler, Fragments, Spots, Texture};
use crate::pixels::{Class, Colors};
use crate::simd::{Floats, Lanes, outlined};

pub(crate) const TEXTURE_UNITS: usize = 8;

/// A complete texture, and how it is applied.
#[derive(Clone, Debug)]
pub(crate) struct TextureUnit {
    pub number: u8,
    pub texture: Arc<Texture>,
    /// `None` if its texels are only there for other stages to read.
    pub env: Option<TexEnv>,
}

impl TextureUnit {
    /// Whether texels outside the range from 0 to 1 reach a combiner. As in Mesa, they are not clamped.
    pub fn combines_wide_texels(&self) -> bool {
        self.env.is_some_and(|env| env.mode == EnvMode::Combine)
            && matches!(self.texture.format().class, Class::Float | Class::Snorm)
    }
}

/// The working storage of texturing.
pub(crate) struct Texturing<S: Lanes> {
    sampler: FixedSampler<S>,
    /// The sampled colours of each unit in use.
    texels: Vec<[Colors<S>; WAVE]>,
    /// It is made when a unit first combines.
    combiners: Option<Box<CombinerRoom<S>>>,
}

impl<S: Lanes> Texturing<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { sampler: FixedSampler::new(s), texels: Vec::new(), combiners: None }
    }

    /// Samples every unit. A combiner may read any of them, so this comes before `apply`.
    #[inline(always)]
    pub fn sample(&mut self, s: S, units: &[TextureUnit], packets: &[Packet], inputs: Inputs<'_>) {
        self.make_room(s, units.len());
        for (unit, texels) in units.iter().zip(&mut self.texels) {
            self.sampler.sample(
                &unit.texture,
                UnitFragments::new(s, unit, packets, &inputs),
                texels,
            );
        }
    }

    /// Samples the unit at a place for one vector of points, in place of `sample`.
    #[inline(always)]
    pub fn sample_points(&mut self, s: S, units: &[TextureUnit], place: usize, at: Spots<S>) {
        self.make_room(s, units.len());
        self.sampler.sample_shifted(&units[place].texture, &at, [0.0; 3], &mut self.texels[place]);
    }

    #[inline(always)]
    fn make_room(&mut self, s: S, units: usize) {
        while self.texels.len() < units {
            self.texels.push([Colors::splat(s, [0; 2]); WAVE]);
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
        let fragments = UnitFragments::new(s, unit, packets, &inputs);
        self.sampler.sample_shifted(&unit.texture, fragments, shift, texels);
    }

    /// Joins what `sample` found to the colours of the first `count` packets.
    #[inline(always)]
    pub fn apply(
        &mut self,
        s: S,
        units: &[TextureUnit],
        count: usize,
        colors: &mut [Colors<S>; WAVE],
    ) {
        let combines =
            |unit: &TextureUnit| unit.env.is_some_and(|env| env.mode == EnvMode::Combine);
        if units.iter().any(combines) {
            return outlined!(s, self.apply_with_combiners(s, units, count, colors));
        }
        for (unit, texels) in units.iter().zip(&self.texels) {
            apply_simple(s, unit, &texels[..count], colors);
        }
    }

    #[inline(always)]
    fn apply_with_combiners(
        &mut self,
        s: S,
        units: &[TextureUnit],
        count: usize,
        colors: &mut [Colors<S>; WAVE],
    ) {
        let room = &mut **self.combiners.get_or_insert_with(|| Box::new(CombinerRoom::new(s)));
        let primary = &{ *colors };
        let mut by_number = [primary; TEXTURE_UNITS];
        units
            .iter()
            .zip(&self.texels)
            .for_each(|(unit, texels)| by_number[usize::from(unit.number)] = texels);
        for (unit, texture) in units.iter().zip(&self.texels) {
            match &unit.env {
                Some(env) if env.mode == EnvMode::Combine => {
                    env.combine(
                        s,
                        &Sources { texture, units: by_number, primary },
                        room,
                        count,
                        colors,
                    );
                }
                _ => apply_simple(s, unit, &texture[..count], colors),
            }
        }
    }
}

/// The packets of a wave, with the coordinates of one unit.
#[derive(Clone, Copy)]
struct UnitFragments<'a, S: Lanes> {
    s: S,
    packets: &'a [Packet],
    coordinates: VaryingGradients<'a>,
    inputs: &'a Inputs<'a>,
}

impl<'a, S: Lanes> UnitFragments<'a, S> {
    #[inline(always)]
    fn new(s: S, unit: &TextureUnit, packets: &'a [Packet], inputs: &'a Inputs<'a>) -> Self {
        Self { s, packets, coordinates: inputs.varying(Varying::TexCoord(unit.number)), inputs }
    }
}

impl<S: Lanes> Fragments<S> for UnitFragments<'_, S> {
    type Packet = Packet;

    #[inline(always)]
    fn packets(&self) -> &[Packet] {
        self.packets
    }

    #[inline(always)]
    fn coordinates(&self, packet: &Packet) -> Coordinates<'_, S> {
        coordinates(self.s, packet, self.coordinates.of(packet))
    }

    #[inline(always)]
    fn constant_q(&self, packet: &Packet) -> Option<(u16, f32)> {
        let Gradient { origin, dx, dy } = self.coordinates.of(packet);
        // Both slopes of q are zero, of one sign or the other.
        ((dx[3].to_bits() | dy[3].to_bits()) << 1 == 0).then_some((packet.primitive, origin[3]))
    }

    #[inline(always)]
    fn inverse_w(&self, packet: &Packet) -> Floats<S> {
        // Such a texture puts this varying in the layout, for the sake of its fourth value.
        self.inputs.varying(Varying::FogDistance).of(packet).at(3, packet.position(self.s))
    }
}

/// Applies a unit whose environment is not a combiner.
#[inline(never)]
fn apply_simple<S: Lanes>(
    s: S,
    unit: &TextureUnit,
    texels: &[Colors<S>],
    colors: &mut [Colors<S>],
) {
    if let Some(env) = &unit.env {
        outlined!(s, env.apply(s, unit.texture.sampled_channels(), texels, colors));
    }
}

/// The texture coordinates of a packet, from their gradient.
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
