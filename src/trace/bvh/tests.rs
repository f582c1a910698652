use glam::Vec3;

use super::*;
use crate::simd::{Floats, Kernel, Lanes, Mask, Vec3s, available_levels};

struct Random(u64);

impl Random {
    /// From -1 to 1.
    fn number(&mut self) -> f32 {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 40) as f32 / (1 << 23) as f32 - 1.0
    }

    fn point(&mut self) -> Vec3 {
        Vec3::new(self.number(), self.number(), self.number())
    }
}

/// For each ray: the side that it hits and how far away, if any, and whether a shadow ray is stopped.
type Answers = Vec<(Option<(i32, f32)>, bool)>;

/// Casts rays, which are an origin and a direction each, through a hierarchy or at all its triangles.
struct Cast<'a> {
    bvh: &'a Bvh,
    rays: &'a [[Vec3; 2]],
    tests_all: bool,
    answers: &'a mut Answers,
}

impl Kernel for Cast<'_> {
    #[inline(always)]
    fn run<S: Lanes>(self, s: S) {
        let mut walker = Walker::new(s);
        for rays in self.rays.chunks_exact(S::N) {
            let mut parts = [Vec3s::splat(s, &[0.0; 3]); 2];
            for part in 0..6 {
                let values: Vec<_> = rays.iter().map(|ray| ray[part / 3][part % 3]).collect();
                parts[part / 3].0[part % 3] = Floats::load(s, &values);
            }
            let lines = Lines::endless(parts[0], parts[1], Mask::from_bits(s, S::ALL));
            let [nearest, any] = match self.tests_all {
                true => [lines.search_all(&self.bvh.triangles); 2],
                false => [Search::Nearest, Search::AnyCaster]
                    .map(|it| walker.find(s, self.bvh, it, &lines)),
            };
            for lane in 0..S::N {
                let hit = (nearest.side.lanes()[lane], nearest.distance.lanes()[lane]);
                let [is_hit, is_stopped] =
                    [nearest.hit.bits(), any.hit.bits()].map(|it| it >> lane & 1 != 0);
                self.answers.push((is_hit.then_some(hit), is_stopped));
            }
        }
    }
}

/// What the hierarchy answers, which must be the same at every level and thread count, and what a test
/// of every triangle does.
fn answers(triangles: &[[Vec3; 3]], rays: &[[Vec3; 2]]) -> [Answers; 2] {
    let cast = |isa: &crate::simd::Isa, threads, tests_all| {
        let bvh =
            &Bvh::new(threads, triangles.len(), |it| (triangles[it].map(Vec3::into), FRONT | BACK));
        let mut answers = Vec::new();
        isa.run(Cast { bvh, rays, tests_all, answers: &mut answers });
        answers
    };
    let levels = available_levels();
    let first = cast(&levels[0], 1, false);
    assert!(levels.iter().all(|isa| cast(isa, 3, false) == first));
    [first, cast(&levels[levels.len() - 1], 1, true)]
}

#[test]
fn the_hierarchy_finds_what_a_search_of_every_triangle_does() {
    let mut hits = 0;
    for seed in 0..40 {
        let mut random = Random(seed);
        let count = [0, 1, 5, 60, 700, 9000][seed as usize % 6];
        let (scale, away) = (1000_f32.powf(random.number()), random.point() * 20.0);
        let mut triangles: Vec<[Vec3; 3]> = Vec::new();
        while triangles.len() < count {
            let (centre, size) = (random.point() + away, 0.05 * 30_f32.powf(random.number()));
            // Some are flat along an axis, and some are there twice.
            let squash = if triangles.len().is_multiple_of(5) {
                Vec3::new(1.0, 0.0, 1.0)
            } else {
                Vec3::ONE
            };
            let triangle = [0; 3].map(|_| (centre + random.point() * size * squash) * scale);
            triangles.extend(vec![triangle; 1 + usize::from(triangles.len() % 7 == 6)]);
        }
        let ray = |number: usize| {
            let direction =
                Vec3::AXES.get(number % 8).copied().unwrap_or(random.point().normalize());
            [(random.point() * 1.5 + away) * scale, direction]
        };
        let rays: Vec<_> = (0..512).map(ray).collect();
        let [walked, searched] = answers(&triangles, &rays);
        assert_eq!(walked, searched, "seed {seed}");
        hits += walked.iter().filter(|(hit, _)| hit.is_some()).count();
    }
    assert!(hits > 3000, "{hits}");
}

#[test]
fn no_ray_slips_between_triangles_that_share_an_edge_or_a_corner() {
    let mut random = Random(1);
    let grid: Vec<_> = (0..20 * 20)
        .map(|i| Vec3::new((i % 20) as f32, (i / 20) as f32, -30.0) + random.point() * 0.1)
        .collect();
    let cells = (0..19 * 20).filter(|i| i % 20 < 19);
    let triangles: Vec<_> = cells
        .flat_map(|i| [[i, i + 1, i + 21], [i, i + 21, i + 20]].map(|it| it.map(|at| grid[at])))
        .collect();
    let ray = |number: usize| {
        let corner = 21 + number % 17 + number / 17 % 17 * 20;
        let share = if number.is_multiple_of(2) { 0.0 } else { random.number().abs() };
        let target = grid[corner].lerp(grid[corner + [1, 20, 21][number % 3]], share);
        let origin = random.point() * 5.0;
        [origin, (target - origin).normalize()]
    };
    let rays: Vec<_> = (0..8192).map(ray).collect();
    let [walked, _] = answers(&triangles, &rays);
    assert!(walked.iter().all(|(hit, is_stopped)| hit.is_some() && *is_stopped));
}

#[test]
fn a_hit_is_as_far_away_as_the_plane_and_knows_its_side() {
    let triangle =
        [Vec3::new(-1.0, -1.0, -4.0), Vec3::new(9.0, -1.0, -4.0), Vec3::new(-1.0, 9.0, -4.0)];
    let slanted = [Vec3::ZERO, Vec3::new(0.6, 0.0, -0.8)];
    let from_behind = [Vec3::new(0.0, 0.0, -6.0), Vec3::Z];
    let [walked, _] = answers(&[triangle], &[slanted, from_behind].repeat(8));
    for (&(hit, _), expected) in walked.iter().zip([(0, 5.0), (1, 2.0)]) {
        let (side, distance) = hit.unwrap();
        assert!(side == expected.0 && (distance - expected.1).abs() < 1e-5, "{hit:?}");
    }
}
