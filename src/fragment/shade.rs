//! The chain of stages from a packet to the colour buffer.

use std::f32::consts::LOG2_E;

use super::{AlphaTest, Fog, FogMode, FragmentState, Gradient, Packet, blend, test_depth};
use crate::pixels::{Colors, FixedColor, Tile, pack_color, to_fixed_color};
use crate::simd::{Fixed, Lanes, outlined};
use crate::texture::{Lookup, Texture};

/// The packets that pass through the stages together. Their intermediate results fit in L1.
const WAVE: usize = 32;

/// The interpolated attributes, beside colour. Each is four values that are linear on the screen,
/// and the attribute is the first three divided by the fourth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Varying {
    TexCoord,
    FogDistance,
}

impl Varying {
    pub const ALL: [Self; 2] = [Self::TexCoord, Self::FogDistance];

    pub fn is_used_by(self, state: &FragmentState) -> bool {
        match self {
            Self::TexCoord => state.texture.is_some(),
            Self::FogDistance => state.fog.is_some(),
        }
    }
}

/// How the attributes of one primitive vary across a tile.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Interpolants {
    /// The first vertex's colour, and the signed steps from it to the other two.
    pub colors: [FixedColor; 3],
    /// The share of each step, in the form of a varying.
    pub weights: Gradient<4>,
    pub varyings: [Gradient<4>; Varying::ALL.len()],
}

impl Interpolants {
    pub const ZERO: Self =
        Self { colors: [[0; 2]; 3], weights: Gradient::ZERO, varyings: [Gradient::ZERO; _] };
}

/// One tile of each buffer.
#[derive(Default)]
pub(crate) struct TileBuffers {
    pub color: Tile,
    pub depth: Tile,
}

/// The working storage of the stages.
pub(crate) struct Shader<S: Lanes> {
    s: S,
    colors: [Colors<S>; WAVE],
    lookups: [Lookup<S>; WAVE],
    texels: [Colors<S>; WAVE],
}

impl<S: Lanes> Shader<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        let black = [Colors::splat(s, [0; 2]); WAVE];
        Self { s, colors: black, lookups: [Lookup::zero(s); WAVE], texels: black }
    }

    /// Colours `packets` and writes them. They have had their depth test, unless there is an alpha
    /// test, which must come first.
    #[inline(always)]
    pub fn shade(
        &mut self,
        state: &FragmentState,
        packets: &mut [Packet],
        inputs: &[Interpolants],
        depths: &[Gradient<1>],
        tile: &mut TileBuffers,
    ) {
        let s = self.s;
        let smooth = inputs.iter().any(|input| input.colors[1..] != [[0; 2]; 2]);
        for packets in packets.chunks_mut(WAVE) {
            let colors = &mut self.colors;
            outlined!(s, interpolate_colors(s, smooth, packets, inputs, colors));
            if let Some(unit) = &state.texture {
                let (lookups, texels) = (&mut self.lookups[..packets.len()], &mut self.texels);
                outlined!(s, locate(s, &unit.texture, packets, inputs, lookups));
                unit.texture.sample(s, lookups, texels);
                outlined!(s, unit.env.apply(s, unit.texture.channels, texels, colors));
            }
            if let Some(fog) = &state.fog {
                outlined!(s, apply_fog(s, fog, packets, inputs, colors));
            }
            if let Some(test) = state.alpha_test {
                outlined!(s, test_alpha(test, packets, colors));
                if let Some(test) = state.depth {
                    outlined!(s, test_depth(s, test, depths, packets, tile.depth.pixels_mut()));
                }
            }
            outlined!(s, blend::write(s, state, packets, colors, tile.color.pixels_mut()));
        }
    }
}

/// Both branches give the same colour to a primitive that has only one.
#[inline(always)]
fn interpolate_colors<S: Lanes>(
    s: S,
    smooth: bool,
    packets: &[Packet],
    inputs: &[Interpolants],
    colors: &mut [Colors<S>],
) {
    for (packet, color) in packets.iter().zip(colors) {
        let Interpolants { colors: [first, steps @ ..], weights, .. } =
            &inputs[usize::from(packet.interpolants)];
        let mut sum = Colors::splat(s, *first);
        if smooth {
            let position = packet.position(s);
            let scale = weights.at(3, position).recip();
            for (i, &step) in steps.iter().enumerate() {
                let weight = Fixed::from_floats(weights.at(i, position) * scale);
                sum = sum + Colors::splat(s, step) * Colors::uniform(weight);
            }
        }
        *color = sum.at_least_zero();
    }
}

#[inline(always)]
fn locate<S: Lanes>(
    s: S,
    texture: &Texture,
    packets: &[Packet],
    inputs: &[Interpolants],
    lookups: &mut [Lookup<S>],
) {
    for (packet, lookup) in packets.iter().zip(lookups) {
        let coords = &inputs[usize::from(packet.interpolants)].varyings[Varying::TexCoord as usize];
        let position = packet.position(s);
        let at = [coords.at(0, position), coords.at(1, position), coords.at(3, position)];
        texture.locate(lookup, packet.mask(s), at, [&coords.dx, &coords.dy]);
    }
}

/// §3.10.
#[inline(always)]
fn apply_fog<S: Lanes>(
    s: S,
    fog: &Fog,
    packets: &[Packet],
    inputs: &[Interpolants],
    colors: &mut [Colors<S>],
) {
    let fog_color = Colors::splat(s, to_fixed_color(fog.color));
    let slope = if fog.end == fog.start { 1.0 } else { 1.0 / (fog.end - fog.start) };
    for (packet, color) in packets.iter().zip(colors) {
        let varying =
            &inputs[usize::from(packet.interpolants)].varyings[Varying::FogDistance as usize];
        let position = packet.position(s);
        let distance = varying.at(0, position) / varying.at(3, position);
        let clarity = match fog.mode {
            FogMode::Linear => (distance.like(fog.end) - distance) * slope,
            FogMode::Exp => (distance * (-fog.density * LOG2_E)).exp2(),
            FogMode::Exp2 => (distance * distance * (-fog.density * fog.density * LOG2_E)).exp2(),
        };
        *color = fog_color.lerp(*color, Fixed::from_floats(clarity)).with_alpha_of(*color);
    }
}

/// §4.1.4. Both values are compared at the framebuffer's precision.
#[inline(always)]
fn test_alpha<S: Lanes>(test: AlphaTest, packets: &mut [Packet], colors: &[Colors<S>]) {
    let reference = (pack_color([test.reference; 4]) >> 24) as i32;
    for (packet, color) in packets.iter_mut().zip(colors) {
        let alpha = (color.ga * 255).as_ints() >> 16;
        packet.lanes &= alpha.compare(test.function, alpha.like(reference)).bits() as u16;
    }
}
