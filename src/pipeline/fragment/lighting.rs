//! Evaluates the lighting equation at each fragment, with bumps and shadows from textures.

use std::sync::Arc;

use super::texturing::{Texturing, coordinates};
use super::traced::TracedWave;
use super::{FragmentState, Gradient, Inputs, MaterialRef, Packet, Varying, WAVE};
use crate::pipeline::lighting::{BLOCK_VECTORS, Illumination, LightingBlock, MaterialColors};
use crate::pixels::Colors;
use crate::simd::{Floats, Lanes, Vec3s, outlined};

/// How a texture bends normals.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Bumps {
    /// Its red, green and blue are a normal along the tangent, the bitangent and the surface's own.
    Normals,
    /// Its red is a height, where 1 is this share of the width of the texture.
    Heights(f32),
}

#[derive(Clone, Debug)]
pub(crate) struct PixelLighting {
    pub lights: Arc<Illumination>,
    /// The place among the state's textures of the unit that bends normals, and how it does.
    pub bumps: Option<(usize, Bumps)>,
    /// For each of the lights, the place of the unit that holds its shadow map.
    pub shadows: Vec<Option<usize>>,
}

/// The working storage of lighting.
pub(super) struct LightingScratch<S: Lanes> {
    normals: [Vec3s<S>; WAVE],
    block: LightingBlock<S>,
}

impl<S: Lanes> LightingScratch<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        Self { normals: [Vec3s::splat(s, &[0.0; 3]); WAVE], block: LightingBlock::new(s) }
    }
}

impl PixelLighting {
    pub fn varyings(&self) -> &'static [Varying] {
        let all = &[Varying::Normal, Varying::Position, Varying::Tangent, Varying::Bitangent];
        &all[..if self.bumps.is_some() { 4 } else { 1 + usize::from(self.lights.needs_position()) }]
    }

    /// Replaces `colors`, which are the current colours, with the lit ones.
    #[inline(always)]
    pub(super) fn apply<S: Lanes>(
        &self,
        s: S,
        state: &FragmentState,
        (texturing, LightingScratch { normals, block }, traced): (
            &mut Texturing<S>,
            &mut LightingScratch<S>,
            Option<&TracedWave<S>>,
        ),
        packets: &[Packet],
        inputs: Inputs<'_>,
        [colors, highlights]: [&mut [Colors<S>; WAVE]; 2],
    ) {
        let varying = inputs.varying(Varying::Normal);
        for (packet, normal) in packets.iter().zip(normals.iter_mut()) {
            // Its length does not matter, so it needs no division by w, which is positive.
            *normal = Vec3s::xyz(varying.of(packet).all_at(packet.position(s)));
        }
        for normal in &mut normals[..packets.len()] {
            *normal = normal.normalize();
        }
        if let Some((unit, bumps)) = self.bumps {
            outlined!(s, bend(s, (state, unit, bumps), texturing, packets, inputs, normals));
        }
        let places = self.lights.needs_position().then(|| inputs.varying(Varying::Position));
        let material_of = |packet: &Packet| inputs.material_refs[usize::from(packet.primitive)];
        let mut first = 0;
        for packets in packets
            .chunk_by(|a, b| material_of(a) == material_of(b))
            .flat_map(|run| run.chunks(BLOCK_VECTORS))
        {
            let MaterialRef { material, side } = material_of(&packets[0]);
            let side_material =
                (&inputs.materials[material as usize].1[side as usize], side as usize);
            let tracks = self.lights.tracked(side as usize).is_some();
            for ((packet, surface), i) in packets.iter().zip(&mut block.surfaces).zip(first..) {
                surface.normal = normals[i];
                if let Some(places) = places {
                    surface.position = point(s, places.of(packet), packet);
                }
                if tracks {
                    surface.color = colors[i].to_floats();
                }
            }
            self.lights.gather(
                s,
                block,
                packets.len(),
                side_material,
                None,
                #[inline(always)]
                |light, place| {
                    let mut share = None;
                    if let Some(&Some(map)) = self.shadows.get(light) {
                        share = Some(texturing.texels(map)[first + place].to_floats()[0]);
                    }
                    let Some(traced) = traced else { return share };
                    let unblocked = traced.light(first + place, light);
                    Some(unblocked * share.unwrap_or(unblocked.like(1.0)))
                },
            );
            for place in 0..packets.len() {
                if let Some(traced) = traced {
                    block.occlude(place, traced.ambient(first + place));
                }
                let [lit, shine] = self.lights.expose(self.lights.reflect(
                    block,
                    place,
                    MaterialColors::splat(s, side_material.0),
                    side as usize,
                ));
                colors[first + place] = Colors::from_floats(lit);
                if state.color_sum {
                    highlights[first + place] = Colors::from_floats(shine);
                }
            }
            first += packets.len();
        }
    }
}

#[inline(always)]
fn point<S: Lanes>(s: S, gradient: &Gradient<4>, packet: &Packet) -> Vec3s<S> {
    let homogeneous = gradient.all_at(packet.position(s));
    Vec3s::xyz(homogeneous) * homogeneous[3].recip()
}

#[inline(always)]
fn bend<S: Lanes>(
    s: S,
    (state, place, bumps): (&FragmentState, usize, Bumps),
    texturing: &mut Texturing<S>,
    packets: &[Packet],
    inputs: Inputs<'_>,
    normals: &mut [Vec3s<S>; WAVE],
) {
    let (unit, zero) = (&state.textures[place], Floats::splat(s, 0.0));
    let mut bent = [[zero, zero, zero.like(1.0)]; WAVE];
    match bumps {
        Bumps::Normals => {
            for (normal, texel) in bent.iter_mut().zip(texturing.texels(place)) {
                // 128 is exactly 0, so that the usual flat colour changes nothing.
                for (component, value) in normal.iter_mut().zip(texel.to_floats()) {
                    *component = (value - 16448.0 / 32767.0) * (255.0 / 127.0);
                }
            }
        }
        Bumps::Heights(height) => {
            let mut texels = [Colors::splat(s, [0; 2]); WAVE];
            for (axis, sign) in [(0, 1.0), (0, -1.0), (1, 1.0), (1, -1.0)] {
                let (mut shift, step) = ([0.0; 3], unit.texture.texel_size()[axis]);
                shift[axis] = sign * step;
                texturing.sample_shifted(s, unit, shift, packets, inputs, &mut texels);
                for (normal, texel) in bent.iter_mut().zip(texels) {
                    normal[axis] =
                        normal[axis] - texel.to_floats()[0] * (sign * height / (2.0 * step));
                }
            }
        }
    }
    let [places, tangents, bitangents, coords] =
        [Varying::Position, Varying::Tangent, Varying::Bitangent, Varying::TexCoord(unit.number)]
            .map(|varying| inputs.varying(varying));
    for ((packet, normal), bent) in packets.iter().zip(normals).zip(bent) {
        // Without a tangent, the ways in which s and t grow follow from the slopes across the
        // pixel.
        let (place, position) = (places.of(packet), point(s, places.of(packet), packet));
        let along_x = Vec3s::splat(s, &place.dx) - position * zero.like(place.dx[3]);
        let along_y = Vec3s::splat(s, &place.dy) - position * zero.like(place.dy[3]);
        let [[sx, tx, _], [sy, ty, _]] =
            unit.texture.footprint(coordinates(s, packet, coords.of(packet))).sides;
        let turn = zero.like(1.0).or_where((sx * ty).lt(sy * tx), zero.like(-1.0));
        let derived = [(along_x * ty - along_y * tx) * turn, (along_y * sx - along_x * sy) * turn];
        let given =
            [point(s, tangents.of(packet), packet), point(s, bitangents.of(packet), packet)];
        let (is_given, mut sum) = (given[0].dot(given[0]).is_positive(), *normal * bent[2]);
        for axis in 0..2 {
            let direction = derived[axis].or_where(is_given, given[axis]);
            sum = sum + (direction - *normal * direction.dot(*normal)).normalize() * bent[axis];
        }
        *normal = sum.normalize();
    }
}
