//! How much of each light, and of the ambient light, reaches a point.

use glam::Vec4;

use super::appearance::{Glance, Painter};
use super::bvh::{Lines, Search, Walker};
use super::points::Points;
use super::rays::{Hit, Hits, each_lane};
use super::samples::{Disc, SAMPLES, SCOUTS};
use super::scene::Scene;
use crate::pipeline::lighting::{LIGHTS, Light};
use crate::simd::{Floats, Ints, Lanes, MAX_LANES, Vec3s, outlined};

/// The most see-through surfaces that dim one shadow ray.
const MOST_LAYERS: usize = 16;
/// Below this cosine between a triangle's plane and the light, shadow rays start to rise towards the
/// curved surface that the triangle stands for.
const GRAZING: f32 = 0.2;
/// What lies within this share of the height of the view keeps ambient light away.
const OCCLUSION_RANGE: f32 = 0.25;

/// The shares that reach each lane's point.
#[derive(Clone, Copy)]
pub(super) struct Reach<S: Lanes> {
    pub lights: [Floats<S>; LIGHTS],
    pub ambient: Floats<S>,
}

impl<S: Lanes> Reach<S> {
    #[inline(always)]
    pub fn whole(s: S) -> Self {
        Self { lights: [Floats::splat(s, 1.0); LIGHTS], ambient: Floats::splat(s, 1.0) }
    }
}

/// Casts shadow rays through the solids of one view.
pub(super) struct Shadows<'a, S: Lanes> {
    pub s: S,
    pub scene: &'a Scene,
    pub view: usize,
    pub walker: &'a mut Walker<S>,
    pub painter: &'a mut Painter<S>,
}

/// Where a bundle of rays goes.
#[derive(Clone, Copy)]
enum Target<S: Lanes> {
    /// The centre of a light, which is so far along a direction, and its radius. That of a light
    /// with no position is measured at that distance too.
    Light { distance: Floats<S>, radius: f32, is_endless: bool },
    /// The hemisphere around a direction, as far as this.
    Sky(Floats<S>),
}

impl<S: Lanes> Shadows<'_, S> {
    /// `depth` is how far away each point appears to be.
    #[inline(never)]
    pub fn reach(
        &mut self,
        hits: &Hits<'_, S>,
        points: &Points<S>,
        seeds: Ints<S>,
        depth: Floats<S>,
    ) -> Reach<S> {
        let (s, roles, (surface, side)) = (self.s, &self.scene.roles, hits.surface());
        outlined!(s, {
            let (mut reach, surface) = (Reach::whole(s), &roles.surfaces[surface]);
            let Some(lights) = surface.lights() else { return reach };
            let facing = Floats::splat(s, [1.0, -1.0][side]);
            let (normal, up) = (points.normal * facing, points.outward * facing);
            let has_bumps =
                surface.state.fragment().lighting.as_ref().is_some_and(|it| it.bumps.is_some());
            for (light, share) in lights.model().lights.iter().zip(&mut reach.lights) {
                let (way, target) = aim(s, light, points.position);
                let least = if has_bumps { -1.0 } else { -0.01 };
                let lanes = hits.lanes & facing.like(least).lt(normal.dot(way));
                // A flat triangle must not shadow itself, even if its normal is wrong.
                let grazing = (facing.like(1.0) - up.dot(way) / GRAZING).clamp(0.0, 1.0);
                let origin =
                    points.departure(way.or_where(points.is_curved, up)) + points.lift * grazing;
                *share = self.visibility(Lines::endless(origin, way, lanes), target, seeds);
            }
            if self.scene.options.occlusion {
                let camera = &roles.viewpoints[self.view].camera;
                let height =
                    (depth * camera.spread + camera.width) * camera.viewport.height() as f32;
                let way = up.or_where(points.is_curved, normal);
                let lines = Lines::endless(points.departure(up) + points.lift, way, hits.lanes);
                reach.ambient =
                    self.visibility(lines, Target::Sky(height * OCCLUSION_RANGE), seeds);
            }
            reach
        })
    }

    /// The share of a target that is seen, where `axis` leads to its middle. It is 1 in other lanes.
    #[inline(never)]
    fn visibility(&mut self, axis: Lines<S>, target: Target<S>, seeds: Ints<S>) -> Floats<S> {
        outlined!(self.s, {
            let (mut lines, one) = (axis, axis.start.like(1.0));
            if let Target::Light { distance, radius: 0.0, is_endless } = target {
                return self.transmittance(&Lines {
                    end: if is_endless { axis.end } else { distance },
                    ..axis
                });
            }
            let (disc, mut sum, mut first) =
                (Disc::across(axis.direction, seeds), one.like(0.0), one);
            let mut differs = one.lt(one);
            for sample in 0..SAMPLES {
                if sample == SCOUTS && matches!(target, Target::Light { .. }) {
                    lines.lanes = lines.lanes & differs;
                }
                if lines.lanes.bits() == 0 {
                    break;
                }
                let (point, square) = disc.point(sample);
                match target {
                    Target::Light { distance, radius, is_endless } => {
                        let way = axis.direction * distance + point * one.like(radius);
                        let length = way.dot(way).sqrt();
                        lines.direction = way * length.recip();
                        lines.end = if is_endless { axis.end } else { length };
                    }
                    // A disc, raised to the hemisphere above it, has the density of the cosine.
                    Target::Sky(range) => {
                        (lines.direction, lines.end) =
                            (point + axis.direction * (one - square).sqrt(), range);
                    }
                }
                let share = self.transmittance(&lines);
                first = if sample == 0 { share } else { first };
                (sum, differs) = (sum + share, differs | !share.eq(first));
            }
            first.or_where(lines.lanes & differs, sum / SAMPLES as f32)
        })
    }

    /// The share of light that passes along each line.
    #[inline(always)]
    fn transmittance(&mut self, lines: &Lines<S>) -> Floats<S> {
        let (s, one) = (self.s, lines.start.like(1.0));
        if lines.lanes.bits() == 0 {
            return one;
        }
        let found =
            self.walker.find(s, &self.scene.meshes[self.view].solids.bvh, Search::AnyCaster, lines);
        let mut share = one.or_where(found.hit, one.like(0.0));
        let lanes = found.veiled & !found.hit;
        if lanes.bits() != 0 {
            share = share * self.filter(Lines { lanes, ..*lines });
        }
        share
    }

    /// The share of light that the see-through surfaces along each line let pass.
    #[inline(never)]
    fn filter(&mut self, mut lines: Lines<S>) -> Floats<S> {
        let (s, scene @ Scene { roles, vertices, .. }) = (self.s, self.scene);
        let (mesh, mut shares) = (&scene.meshes[self.view].solids, [1.0; MAX_LANES]);
        outlined!(s, {
            for _ in 0..MOST_LAYERS {
                let found = self.walker.find(s, &mesh.bvh, Search::NearestCaster, &lines);
                let mut layer = Vec::new();
                for lane in each_lane(found.hit.bits()) {
                    layer.push(Hit::found(roles, mesh, &found, lane, lane));
                }
                for alike in layer.chunk_by(|a, b| a.side == b.side) {
                    let hits = Hits::load(s, alike);
                    let points =
                        Points::at(s, &hits, [&vertices.positions, &vertices.normals], true);
                    let glance = Glance { direction: points.outward, width: lines.start.like(0.0) };
                    let seen =
                        self.painter.paint(s, scene, (&hits, &points), glance, &Reach::whole(s));
                    let (surface, side) = hits.surface();
                    let clear = roles.surfaces[surface].finishes[side].transparency;
                    let passed = seen.behind + (seen.behind.like(1.0) - seen.behind) * clear;
                    alike
                        .iter()
                        .zip(passed.lanes())
                        .for_each(|(hit, it)| shares[hit.ray as usize] *= it);
                }
                // Two triangles that meet at an edge may both be hit there.
                lines.start = found.distance * 1.0001;
                lines.lanes = found.hit & Floats::load(s, &shares).is_positive();
                if lines.lanes.bits() == 0 {
                    break;
                }
            }
            Floats::load(s, &shares)
        })
    }
}

/// The direction from each point to a light, and the light as a target.
#[inline(always)]
fn aim<S: Lanes>(s: S, light: &Light, from: Vec3s<S>) -> (Vec3s<S>, Target<S>) {
    let (position, is_endless) = (Vec4::from(light.position), light.position[3] == 0.0);
    let way = match is_endless {
        true => Vec3s::splat(s, position.as_ref()),
        false => Vec3s::splat(s, (position / position.w).as_ref()) - from,
    };
    let distance = way.dot(way).sqrt();
    (way * distance.recip(), Target::Light { distance, radius: light.radius, is_endless })
}
