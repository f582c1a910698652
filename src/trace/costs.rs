//! `--view bvh`: what the ray through each pixel costs in the hierarchy.

use super::bvh::{Lines, Search, Walker};
use super::scene::Scene;
use crate::pixels::{ALPHA_BITS, Plane, pack_bytes};
use crate::simd::{Mask, SCALAR, Vec3s};
use crate::workers;

/// For 0, 16, 32 and so on to 112 tests and more: black, blue, cyan, green, yellow, orange, red and white.
const HEAT: [[f32; 3]; 8] = [
    [0.0, 0.0, 0.0],
    [0.0, 0.0, 0.75],
    [0.0, 0.75, 0.75],
    [0.0, 0.75, 0.0],
    [1.0, 1.0, 0.0],
    [1.0, 0.5, 0.0],
    [1.0, 0.0, 0.0],
    [1.0, 1.0, 1.0],
];
const TESTS_A_STEP: u32 = 16;

fn heat(tests: u32) -> u32 {
    let (step, part) = (tests / TESTS_A_STEP, (tests % TESTS_A_STEP) as f32 / TESTS_A_STEP as f32);
    let [from, to] = [step, step + 1].map(|step| glam::Vec3::from(HEAT[step.min(7) as usize]));
    pack_bytes(from.lerp(to, part).extend(1.0).into())
}

/// Paints the viewport of each view that has solids. Each ray walks alone, since in a vector it would
/// be charged for its neighbours, and differently at each SIMD level.
pub(super) fn paint(scene: &Scene, picture: &mut Plane) {
    picture.fill(picture.bounds(), ALPHA_BITS, !0);
    for (view, meshes) in scene.roles.viewpoints.iter().zip(&scene.meshes) {
        let rect = view.camera.viewport.intersect(picture.bounds());
        if rect.is_empty() || meshes.solids.facets.is_empty() {
            continue;
        }
        let mut pixels = vec![0; rect.width() * rect.height()];
        workers::for_each(
            scene.cpu.threads,
            pixels.chunks_mut(rect.width()).zip(rect.rows()),
            |(row, y)| {
                let mut walker = Walker::new(SCALAR);
                for (pixel, x) in row.iter_mut().zip(rect.x0..) {
                    let [origin, direction] =
                        view.camera.ray([x, y]).map(|it| Vec3s::splat(SCALAR, it.as_ref()));
                    let lines = Lines::endless(origin, direction, Mask::from_bits(SCALAR, 1));
                    *pixel = heat(
                        walker.find(SCALAR, &meshes.solids.bvh, Search::Nearest, &lines).tests,
                    );
                }
            },
        );
        for (row, y) in pixels.chunks(rect.width()).zip(rect.rows()) {
            picture.write_row(rect.x0 as usize, y as usize, row, !0);
        }
    }
}
