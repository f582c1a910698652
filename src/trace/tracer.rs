//! Follows the rays of some fragments, generation by generation (Whitted, 1980).
//!
//! A recursion would leave most lanes idle after the first bounce. So each generation is a list:
//! its rays are cast a vector at a time, the hits are sorted by surface, and shading those a vector at
//! a time makes the next list. Colours are summed as integers, in which the order makes no difference.

use super::appearance::{Glance, Painter};
use super::bvh::{Lines, Search, Walker};
use super::log::Entry;
use super::optics::scatter;
use super::points::Points;
use super::rays::{Branch, Hit, Hits, Ray, Rays, each_lane};
use super::rules::Finish;
use super::scene::{Record, Scene};
use super::shadows::{Reach, Shadows};
use crate::pipeline::fragment::Traced;
use crate::simd::{Floats, Ints, Lanes, MAX_LANES, Mask, Vec3s, outlined};

/// A ray with a smaller share of its pixel is not cast.
const NEGLIGIBLE: f32 = 1.0 / 512.0;
/// Passing a blended surface is not a bounce, so something else must end a long row of them.
const MOST_GENERATIONS: usize = 64;
/// What stands for 1 in a sum.
const ONE: f32 = 65536.0;

/// A thread's storage.
pub(super) struct Tracer<S: Lanes> {
    s: S,
    walker: Walker<S>,
    painter: Painter<S>,
    /// The generation that is being followed, and the next.
    rays: Vec<Ray>,
    next: Vec<Ray>,
    /// The places of `rays`, in the order to cast them in.
    order: Vec<u32>,
    hits: Vec<Hit>,
    /// For each fragment, the colour that its rays have brought.
    sums: Vec<[i32; 4]>,
    /// What the rays have met, if the scene has a log.
    entries: Vec<Entry>,
}

/// Fragments that lie in one view.
#[derive(Clone, Copy)]
pub(super) struct Work<'a> {
    pub scene: &'a Scene,
    pub view: usize,
    /// The positions and the normals that the corners of their hits refer to.
    pub vertices: [&'a [Record]; 2],
    /// For each fragment.
    pub seeds: &'a [u32],
}

impl<S: Lanes> Tracer<S> {
    #[inline(always)]
    pub fn new(s: S) -> Self {
        let (rays, next, order, hits, sums, entries) = Default::default();
        Self {
            s,
            walker: Walker::new(s),
            painter: Painter::new(s),
            rays,
            next,
            order,
            hits,
            sums,
            entries,
        }
    }

    /// Fills in the results of the fragments that `first_hits` stand for.
    #[inline(always)]
    pub fn trace(&mut self, work: &Work<'_>, first_hits: &[Hit], results: &mut [Traced]) {
        let s = self.s;
        self.sums.resize(self.sums.len().max(results.len()), [0; 4]);
        for hits in vectors::<S>(first_hits) {
            outlined!(s, self.start(work, &Hits::load(s, hits), results));
        }
        for generation in 1.. {
            std::mem::swap(&mut self.rays, &mut self.next);
            self.next.clear();
            if self.rays.is_empty() || generation > MOST_GENERATIONS {
                break;
            }
            let mut hits = std::mem::take(&mut self.hits);
            hits.clear();
            outlined!(s, self.cast(work, &mut hits));
            // Vertices with close numbers mostly lie close together, and so will their shadow rays.
            hits.sort_by_key(|hit| u64::from(hit.side) << 32 | u64::from(hit.provoking / 8));
            for hits in vectors::<S>(&hits) {
                outlined!(s, self.shade(work, &Hits::load(s, hits)));
            }
            self.hits = hits;
        }
        for fragment in first_hits.iter().map(|hit| hit.ray as usize) {
            results[fragment].brought =
                std::mem::take(&mut self.sums[fragment]).map(|it| it as f32 / ONE);
        }
        if let Some(log) = &work.scene.log {
            log.add(std::mem::take(&mut self.entries));
        }
    }

    /// The rasterizer colours the first hits, and has only to be told of their light.
    #[inline(always)]
    fn start(&mut self, work: &Work<'_>, hits: &Hits<'_, S>, results: &mut [Traced]) {
        let (Scene { roles, options, .. }, (surface, side)) = (work.scene, hits.surface());
        let (surface, camera) = (&roles.surfaces[surface], &roles.viewpoints[work.view].camera);
        let points = Points::at(self.s, hits, work.vertices, surface.lights().is_some());
        let rays = Rays::from_eye(camera, points.position, hits.ray, options.bounces);
        let (reach, finish) = (self.reach(work, hits, &points, &rays), &surface.finishes[side]);
        let (own, lights) =
            (finish.own().into(), surface.lights().map_or(0, |it| it.model().lights.len()));
        for (lane, hit) in hits.all.iter().enumerate() {
            let result = &mut results[hit.ray as usize];
            (result.own, result.ambient) = (own, reach.ambient.lanes()[lane]);
            for (to, shares) in result.lights.iter_mut().zip(&reach.lights[..lights]) {
                *to = shares.lanes()[lane];
            }
        }
        if work.scene.log.is_some() {
            Entry::add_hits(&mut self.entries, work.scene, hits, &rays, &reach, None);
        }
        if finish.scatters() {
            self.scatter(work, &rays, &points, finish, hits.lanes);
        }
    }

    #[inline(always)]
    fn reach(
        &mut self,
        work: &Work<'_>,
        hits: &Hits<'_, S>,
        points: &Points<S>,
        rays: &Rays<S>,
    ) -> Reach<S> {
        let (Self { s, walker, painter, .. }, &Work { scene, view, seeds, .. }) = (self, work);
        let seeds = rays.fragment.gather(seeds) + rays.path * 0x61C8_8647;
        Shadows { s: *s, scene, view, walker, painter }.reach(hits, points, seeds, rays.depth)
    }

    /// Finds what the generation's rays hit. Those that miss all the solids look at the backdrop as
    /// the eye would, and those that miss that too end.
    #[inline(always)]
    fn cast(&mut self, work: &Work<'_>, hits: &mut Vec<Hit>) {
        let (s, Scene { roles, meshes, .. }) = (self.s, work.scene);
        let (meshes, eye) = (&meshes[work.view], roles.viewpoints[work.view].camera.position);
        let mut order = std::mem::take(&mut self.order);
        order_by_direction(&self.rays, &mut order);
        for first in (0..self.rays.len()).step_by(S::N) {
            let (numbers, places) = (Ints::lane_numbers(s) + first as i32, &order[first..]);
            let rays = Rays::gather(&self.rays, Ints::load_words(s, places));
            let mut lines = Lines::endless(
                rays.origin,
                rays.direction,
                numbers.lt(numbers.like(self.rays.len() as i32)),
            );
            for mesh in [&meshes.solids, &meshes.backdrop] {
                if mesh.facets.is_empty() || lines.lanes.bits() == 0 {
                    continue;
                }
                let found = self.walker.find(s, &mesh.bvh, Search::Nearest, &lines);
                for lane in each_lane(found.hit.bits()) {
                    hits.push(Hit::found(roles, mesh, &found, lane, places[lane] as usize));
                }
                (lines.origin, lines.lanes) =
                    (Vec3s::splat(s, eye.as_ref()), lines.lanes & !found.hit);
            }
            self.end(work, &rays, lines.lanes, "leaves the scene");
        }
        self.order = order;
    }

    #[inline(always)]
    fn shade(&mut self, work: &Work<'_>, hits: &Hits<'_, S>) {
        let (s, scene @ Scene { roles, vertices, .. }, (surface, side)) =
            (self.s, work.scene, hits.surface());
        let (surface, zero) = (&roles.surfaces[surface], hits.distance.like(0.0));
        let points = Points::at(
            s,
            hits,
            [&vertices.positions, &vertices.normals],
            surface.lights().is_some(),
        );
        let sent = Rays::gather(&self.rays, hits.ray);
        let mut rays = sent.arrived(points.position, hits.distance);
        let (reach, finish) = (self.reach(work, hits, &points, &rays), &surface.finishes[side]);
        let glance = Glance { direction: rays.direction, width: rays.width };
        let seen = self.painter.paint(s, scene, (hits, &points), glance, &reach);
        if scene.log.is_some() {
            Entry::add_hits(&mut self.entries, scene, hits, &rays, &reach, Some(&seen.color));
        }

        // The backdrop would be met again behind itself, so a ray ends there.
        let is_solid = roles.is_solid(hits.all[0].patch);
        let goes_on = hits.lanes & seen.behind.is_positive();
        if goes_on.bits() != 0 {
            let beyond = points.departure(rays.direction);
            let mut passed =
                rays.branch(Branch::Passed, beyond, rays.direction, Vec3s([seen.behind; 3]));
            passed.bounces = if is_solid { passed.bounces } else { passed.bounces.like(-1) };
            self.send(work, &passed, goes_on);
        }
        rays.share = rays.share * seen.weight;
        let mut color = seen.color * Vec3s::splat(s, finish.own().as_ref());
        let mut clarity = zero.like(1.0);
        if let Some(fog) = surface.state.fragment().fog {
            // The fog as far as the ray's origin is already in its share.
            let [before, now] = [fog.clarity(sent.depth), fog.clarity(rays.depth)];
            clarity = (now.clamp(0.0, 1.0) / before.clamp(1e-6, 1.0)).clamp(0.0, 1.0);
            color = color * clarity + Vec3s::splat(s, &fog.color) * (zero.like(1.0) - clarity);
        }
        self.add(&rays, color, hits.lanes);
        if finish.scatters() {
            self.scatter(
                work,
                &Rays { share: rays.share * clarity, ..rays },
                &points,
                finish,
                hits.lanes,
            );
        }
    }

    #[inline(never)]
    fn scatter(
        &mut self,
        work: &Work<'_>,
        rays: &Rays<S>,
        points: &Points<S>,
        finish: &Finish,
        lanes: Mask<S>,
    ) {
        outlined!(self.s, {
            let [reflected, refracted] = scatter(rays, points, finish);
            self.send(work, &reflected, lanes);
            if finish.transparency > 0.0 {
                self.send(work, &refracted, lanes);
            }
        });
    }

    /// Puts rays in the next generation, or ends them.
    #[inline(never)]
    fn send(&mut self, work: &Work<'_>, rays: &Rays<S>, lanes: Mask<S>) {
        outlined!(self.s, {
            let share = rays.share.largest();
            let (lanes, matters) = (lanes & share.is_positive(), share.like(NEGLIGIBLE).le(share));
            let is_spent = rays.bounces.is_negative();
            rays.push(lanes & matters & !is_spent, &mut self.next);
            self.end(work, rays, lanes & !matters, "is too faint to follow");
            self.end(work, rays, lanes & matters & is_spent, "has no bounce left");
        });
    }

    /// Ends rays in the clear colour.
    #[inline(always)]
    fn end(&mut self, work: &Work<'_>, rays: &Rays<S>, lanes: Mask<S>, why: &'static str) {
        if lanes.bits() != 0 {
            let background = &work.scene.roles.viewpoints[work.view].background;
            self.add(rays, Vec3s::splat(self.s, background), lanes);
            if work.scene.log.is_some() {
                Entry::add_ends(&mut self.entries, rays, lanes.bits(), why);
            }
        }
    }

    /// Gives the fragments of rays their share of a colour.
    #[inline(never)]
    fn add(&mut self, rays: &Rays<S>, color: Vec3s<S>, lanes: Mask<S>) {
        outlined!(self.s, {
            let mut parts = [rays.width.like(0.0); 4];
            for ((part, value), share) in parts.iter_mut().zip(color.0).zip(rays.share.0) {
                *part = ((value.clamp(0.0, 1.0) * share).clamp(0.0, 1.0) * ONE).round().as_floats();
            }
            let parts = Floats::to_records(parts);
            for lane in each_lane(lanes.bits()) {
                let sum = &mut self.sums[rays.fragment.lanes()[lane] as usize];
                *sum =
                    std::array::from_fn(|i| sum[i].wrapping_add(parts[lane][i].to_bits() as i32));
            }
        });
    }
}

/// Lists the places of rays, with those together that go into one octant, and a vector of spare places after
/// them. Otherwise they keep their order, in which their origins lie close together.
fn order_by_direction(rays: &[Ray], order: &mut Vec<u32>) {
    let octant = |[_, [x, y, z, _], ..]: &Ray| {
        x.to_bits() >> 31 | y.to_bits() >> 31 << 1 | z.to_bits() >> 31 << 2
    };
    let present = rays.iter().fold(0, |present, ray| present | 1 << octant(ray));
    order.clear();
    order.resize(rays.len() + MAX_LANES, 0);
    let (order, mut count) = (&mut order[..], 0);
    for wanted in each_lane(present) {
        for (ray, place) in rays.iter().zip(0..) {
            order[count] = place;
            count += usize::from(octant(ray) == wanted as u32);
        }
    }
}

/// Cuts hits that are sorted by side into those that can share a vector.
fn vectors<S: Lanes>(hits: &[Hit]) -> impl Iterator<Item = &[Hit]> {
    hits.chunk_by(|a, b| a.side == b.side).flat_map(|alike| alike.chunks(S::N))
}
