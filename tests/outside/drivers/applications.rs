//! Applications that use shaders draw the same picture on ferrogl as on llvmpipe.
//!
//! Each has a network of its own, with nothing in it.

use std::process::Command;

use image::RgbImage;

use super::programs::{SIZE, check_alike};
use super::{on_ferrogl, on_mesa, words};
use crate::common::succeed;
use crate::display::start_display;

const MODEL: &str = "/usr/share/openscad/examples/Basics/projection.stl";

/// Has `finish` run `command` on Mesa, and then on ferrogl.
fn on_both<T>(command: &str, finish: impl Fn(&mut Command) -> T) -> [T; 2] {
    let (_server, display) = start_display();
    [on_mesa(&display, "unshare"), on_ferrogl(&display, "unshare")]
        .map(|mut it| finish(it.args(["--map-root-user", "--net"]).args(words(command))))
}

/// The command takes, as its last argument, the file to write, which ends in `extension`.
fn compare(name: &str, command: &str, extension: &str) {
    let [theirs, ours] = on_both(command, |command| {
        let folder = tempfile::tempdir().unwrap();
        let out = folder.path().join("out").with_extension(extension);
        succeed(command.arg(&out).env("HOME", folder.path()));
        match extension {
            "png" => image::open(&out).unwrap().into_rgb8(),
            _ => RgbImage::from_raw(SIZE[0], SIZE[1], std::fs::read(&out).unwrap()).unwrap(),
        }
    });
    assert!(theirs != ours, "{name} ran on one driver twice");
    check_alike(name, &theirs, &ours).unwrap();
}

#[test]
#[ignore = "needs python3-moderngl"]
fn moderngl_agrees_with_llvmpipe() {
    compare("moderngl", "/usr/bin/python3 tests/c/drivers/modern.py", "rgb");
}

#[test]
#[ignore = "needs f3d and openscad"]
fn f3d_and_openscad_agree_with_llvmpipe() {
    for effects in ["--axis --grid", "--edges --ssao --fxaa", "--depth-peeling --opacity 0.5"] {
        let command = format!("f3d {MODEL} --dry-run --resolution 640,480 {effects} --output");
        compare("f3d", &command, "png");
    }
    let scene = "/usr/share/openscad/examples/Basics/CSG.scad";
    compare("openscad", &format!("openscad {scene} --imgsize 640,480 --view axes,edges -o"), "png");
}

#[test]
#[ignore = "needs glmark2-x11"]
fn glmark2_validates_wherever_it_does_on_llvmpipe() {
    let [theirs, ours] = on_both("glmark2 --validate", succeed);
    assert!(ours.contains("ferrogl"), "{ours}");
    let successes = Vec::from_iter(theirs.lines().filter(|line| line.ends_with("Success")));
    assert!(successes.len() > 20, "{theirs}");
    assert!(successes.iter().all(|line| ours.contains(line)), "{ours}");
}
