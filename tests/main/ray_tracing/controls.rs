//! The options of the command, and the controls in C.

use std::path::Path;

use ferrogl::image::RgbImage;

use super::*;
use crate::common::{ferrogl, first_frame, succeed};

const GEARS: &str = "c_examples/gears.c";

#[test]
fn the_controls_are_checked_and_are_state_like_any_other() {
    let output = succeed(ferrogl().args(["run", "--headless", "tests/c/ray_controls.c"]));
    assert_eq!(output, "all hold\n");
}

#[test]
fn values_out_of_range_are_refused_in_rust() -> Result {
    assert!(builder().bounces(33).build().is_err() && builder().reflect(1.5).build().is_err());
    let mut gl = builder().build()?;
    assert!(gl.set_light(0, Light::point(Vec3::ZERO).radius(-1.0)).is_err());
    let wrong =
        [white().reflectivity(2.0), white().transparency(-0.1), white().refractive_index(0.0)];
    assert!(wrong.into_iter().all(|material| gl.set_material(material).is_err()));
    Ok(())
}

#[test]
fn raytrace_only_takes_light_away_from_an_unmodified_program() {
    let [phong, traced] =
        [&["--shading", "phong"][..], &["--raytrace"]].map(|it| first_frame(GEARS.as_ref(), it));
    assert!(traced.iter().zip(&*phong).all(|(traced, phong)| traced <= phong));
    let shadowed = traced.pixels().zip(phong.pixels()).filter(|(a, b)| a != b).count();
    assert!((500..20_000).contains(&shadowed), "{shadowed}");
}

#[test]
fn every_option_gives_the_same_bytes_on_every_path() {
    let options =
        "--raytrace --reflect 0.4 --light-radius 1 --occlusion --supersample 2 --size 96x96";
    let with = |more: &[&str]| {
        let options: Vec<_> = options.split(' ').chain(more.iter().copied()).collect();
        first_frame("c_examples/lights.c".as_ref(), &options)
    };
    let first = with(&["--threads", "1"]);
    assert!(
        crate::common::simd_levels()
            .all(|level| with(&["--simd", level, "--threads", "3"]) == first)
    );
}

#[test]
fn the_view_of_the_hierarchy_is_hotter_on_the_gears_than_beside_them() {
    let (plain, costs) =
        (first_frame(GEARS.as_ref(), &[]), first_frame(GEARS.as_ref(), &["--view", "bvh"]));
    let mean_green = |is_drawn: bool| {
        let chosen = |(pixel, _): &(&image::Rgb<u8>, _)| (**pixel != plain[(0, 0)]) == is_drawn;
        let greens: Vec<_> =
            plain.pixels().zip(costs.pixels()).filter(chosen).map(|(_, it)| it[1]).collect();
        greens.iter().map(|&it| usize::from(it)).sum::<usize>() / greens.len()
    };
    assert!(mean_green(true) > 100 && mean_green(false) < 40);
}

#[test]
fn pixel_prints_the_tree_of_its_rays() {
    let run =
        ["run", "--frames", "1", "--bounces", "2", "--pixel", "130,140", "c_examples/whitted.c"];
    let folder = tempfile::tempdir().unwrap();
    let output =
        ferrogl().args(run).env("FERROGL_OUT", folder.path().join("out.png")).output().unwrap();
    let text = String::from_utf8(output.stderr).unwrap();
    let starts = [
        "\n  eye ray hits (",
        "\n    shadow ray",
        "\n    reflected ray, for 0.0",
        "\n    refracted ray, for 0.8",
        "\n      refracted ray",
    ];
    assert!(
        starts.iter().all(|start| text.contains(start)) && text.contains("has no bounce left"),
        "{text}"
    );
}

#[test]
fn post_blur_is_the_kernel_of_one_four_and_one() {
    let [plain, blurred] =
        [&[][..], &["--post", "blur"]].map(|it| first_frame(Path::new(GEARS), it));
    let (width, height) = plain.dimensions();
    let expected = RgbImage::from_fn(width, height, |x, y| {
        let near = |at: u32, step: u32, size: u32| (at + step).clamp(1, size) - 1;
        let weighted = |channel: usize, tap: u32| {
            let value = plain[(near(x, tap % 3, width), near(y, tap / 3, height))][channel];
            u32::from(value) * [1, 4, 1, 4, 16, 4, 1, 4, 1][tap as usize]
        };
        [0, 1, 2]
            .map(|channel| {
                (((0..9).map(|tap| weighted(channel, tap)).sum::<u32>() + 18) / 36) as u8
            })
            .into()
    });
    assert!(blurred == expected && blurred != plain);
}
