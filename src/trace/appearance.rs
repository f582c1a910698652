//! A surface's own colour where rays have hit it: the fixed pipeline's lighting and texturing, for
//! points that no pixel sees directly.

use super::points::Points;
use super::rays::Hits;
use super::rules::Blending;
use super::scene::Scene;
use super::shadows::Reach;
use crate::pipeline::fragment::{Texturing, WAVE};
use crate::pipeline::lighting::{LightingBlock, MaterialColors, SurfacePoint};
use crate::pipeline::texture::Spots;
use crate::pixels::Colors;
use crate::simd::{Floats, Lanes, Mask, Vec3s, dot4, outlined};

/// How a ray comes upon each point.
#[derive(Clone, Copy)]
pub(super) struct Glance<S: Lanes> {
    pub direction: Vec3s<S>,
    /// That of its cone.
    pub width: Floats<S>,
}

#[derive(Clone, Copy)]
pub(super) struct Appearance<S: Lanes> {
    pub color: Vec3s<S>,
    /// What blending multiplies that by, or 0 where the surface is cut away.
    pub weight: Floats<S>,
    /// What blending multiplies the colour behind it by, or 1 where the surface is cut away.
    pub behind: Floats<S>,
}

/// A thread's storage for finding appearances.
pub(super) struct Painter<S: Lanes> {
    block: LightingBlock<S>,
    texturing: Texturing<S>,
    /// Only the first is used.
    colors: [Colors<S>; WAVE],
}

impl<S: Lanes> Painter<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        let colors = [Colors::splat(s, [0; 2]); WAVE];
        Self { block: LightingBlock::new(s), texturing: Texturing::new(s), colors }
    }

    #[inline(never)]
    pub fn paint(
        &mut self,
        s: S,
        scene: &Scene,
        (hits, points): (&Hits<'_, S>, &Points<S>),
        glance: Glance<S>,
        reach: &Reach<S>,
    ) -> Appearance<S> {
        let surface = &scene.roles.surfaces[hits.surface().0];
        let highlights = outlined!(s, self.light(s, scene, hits, points, glance, reach));
        if !surface.state.fragment().textures.is_empty() {
            outlined!(s, self.texture(s, scene, hits, points, glance));
        }
        outlined!(s, {
            let (color, zero) = (
                (self.colors[0] + highlights).with_alpha_of(self.colors[0]),
                glance.width.like(0.0),
            );
            let mut is_there = Mask::from_bits(s, S::ALL);
            if let Some(test) = surface.state.fragment().alpha_test {
                is_there = test.passes(color);
            }
            let (color, one, Vec3s([x, y, z])) =
                (color.to_floats(), zero.like(1.0), points.position);
            for &plane in &surface.state.geometry.clip_planes {
                is_there = is_there & zero.le(dot4(&[x, y, z, one], plane));
            }
            let (weight, behind) = match surface.blending {
                Blending::Opaque => (one, zero),
                Blending::Blended { is_weighted, covers } => (
                    if is_weighted { color[3] } else { one },
                    if covers { one - color[3] } else { one },
                ),
            };
            Appearance {
                color: Vec3s::xyz(color),
                weight: zero.or_where(is_there, weight),
                behind: one.or_where(is_there, behind),
            }
        })
    }

    /// Leaves the primary colour in `colors`, and returns the secondary.
    #[inline(always)]
    fn light(
        &mut self,
        s: S,
        Scene { roles, vertices, .. }: &Scene,
        hits: &Hits<'_, S>,
        points: &Points<S>,
        glance: Glance<S>,
        reach: &Reach<S>,
    ) -> Colors<S> {
        let (surface, side) = hits.surface();
        let (surface, mut color) = (&roles.surfaces[surface], [glance.width.like(1.0); 4]);
        if surface.state.geometry.flat {
            color = hits.provoking.gather_records(&vertices.colors);
        } else if surface.has_vertex_colors() {
            color = hits.interpolate(&hits.at_corners(&vertices.colors));
        }
        let Some(lights) = surface.lights() else {
            self.colors[0] = Colors::from_floats(color);
            return Colors::splat(s, [0; 2]);
        };
        let material_of = |lane: usize| {
            let hit = &hits.all[lane.min(hits.all.len() - 1)];
            &roles.patches[hit.patch as usize].materials[side]
        };
        self.block.surfaces[0] =
            SurfacePoint { position: points.position, normal: points.normal, color };
        lights.gather(
            s,
            &mut self.block,
            1,
            (material_of(0), side),
            Some(-glance.direction),
            #[inline(always)]
            |light, _| Some(reach.lights[light]),
        );
        self.block.occlude(0, reach.ambient);
        let materials = match hits.all.iter().all(|hit| hit.patch == hits.all[0].patch) {
            true => MaterialColors::splat(s, material_of(0)),
            false => MaterialColors::of_each(s, &std::array::from_fn(material_of)),
        };
        let [lit, highlights] = lights.expose(lights.reflect(&self.block, 0, materials, side));
        self.colors[0] = Colors::from_floats(lit);
        Colors::from_floats(highlights)
    }

    #[inline(always)]
    fn texture(
        &mut self,
        s: S,
        scene: &Scene,
        hits: &Hits<'_, S>,
        points: &Points<S>,
        glance: Glance<S>,
    ) {
        let units = &scene.roles.surfaces[hits.surface().0].state.fragment().textures;
        // As in OpenGL, the long axis of the footprint decides.
        let length =
            glance.width / points.outward.dot(glance.direction).abs().max(glance.width.like(0.05));
        for (place, values) in scene.vertices.texcoords[..units.len()].iter().enumerate() {
            let (corners, mut rate) = (hits.at_corners(values), length.like(0.0));
            for i in 0..3 {
                let change = Vec3s::xyz(corners[(i + 1) % 3]) - Vec3s::xyz(corners[i]);
                rate = (change.dot(change) / points.edges[i]).max(rate);
            }
            let width = (length * rate.sqrt()).clamp(1e-9, 1e9);
            let spots = Spots { coordinates: hits.interpolate(&corners), width, lanes: hits.lanes };
            self.texturing.sample_points(s, units, place, spots);
        }
        self.texturing.apply(s, units, 1, &mut self.colors);
    }
}
