//! The C examples, beside Mesa and in a window.

use std::path::Path;
use std::process::Command;

use crate::common::*;
use crate::desk::{Desk, Watched};
use crate::display::*;

/// The share of drawn pixels in which an example may differ visibly from freeglut on llvmpipe.
const TOLERANCE: f64 = 0.02;

/// Builds `source` for freeglut and Mesa, so that it prints its first frame.
fn build(source: &Path, flags: &str, program: &Path) {
    let link = "tests/c/save_on_swap.c -Wl,--wrap=glutSwapBuffers -lglut -lGLU -lGL -lm -o";
    let flags = flags.split_whitespace().chain(link.split(' '));
    succeed(Command::new("cc").args(["-Wall", "-Werror"]).arg(source).args(flags).arg(program));
}

/// The first frame of such a program on ferrogl, which must be close to its frame on Mesa.
fn frame_like_mesas(source: &Path, program: &Path, display: &str) -> Vec<u8> {
    let theirs = Command::new(program).env("DISPLAY", display).output().unwrap().stdout;
    let ours = ferrogl().args(["run", "--headless", "--"]).arg(program).output().unwrap().stdout;
    let share = mismatch(&ours, &theirs, 3);
    println!("{}: {:.2}%", source.display(), share * 100.0);
    assert!(share <= TOLERANCE, "{}", source.display());
    ours
}

fn includes(source: &Path, header: &str) -> bool {
    std::fs::read_to_string(source).unwrap().contains(&format!("#include {header}"))
}

#[test]
fn examples_agree_with_freeglut_on_mesa() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let program = folder.path().join("program");
    // Mesa lacks the extensions of `GL/ferrogl.h`. `tests/main/techniques.rs` checks those.
    let is_standard =
        |path: &Path| !includes(path, "<GL/ferrogl.h>") && !includes(path, "\"glsl.h\"");
    let standard = examples().into_iter().filter(|path| is_standard(path));
    for source in standard.chain(["tests/c/shapes_and_text.c".into()]) {
        build(&source, "", &program);
        // It draws the same bytes when it is built against ferrogl's headers and library.
        let built_on_ferrogl = image::imageops::flip_vertical(&first_frame(&source, &[]));
        assert!(frame_like_mesas(&source, &program, &display) == *built_on_ferrogl);
    }
}

#[test]
fn shader_examples_agree_with_mesa() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let program = folder.path().join("program");
    let sources = Vec::from_iter(examples().into_iter().filter(|it| includes(it, "\"glsl.h\"")));
    assert_eq!(sources.len(), 6);
    for source in sources {
        build(&source, "tests/c/drivers/single_sampled.c -Wl,--wrap=glutInitDisplayMode", &program);
        frame_like_mesas(&source, &program, &display);
    }
}

#[test]
fn gears_answers_to_keys_drags_and_resizes_in_a_window() {
    let desk = Desk::new();
    let mut gears =
        Watched::start(ferrogl().env("DISPLAY", &desk.display).args(["run", "c_examples/gears.c"]));
    let id = desk.window("Gears");
    let shot = || desk.shot(&id);
    let orange = |picture: &image::RgbImage| {
        picture.pixels().filter(|pixel| pixel[0] > 150 && pixel[2] < 60).count()
    };
    let still =
        || eventually("a still picture", || Some(shot()).filter(|picture| *picture == shot()));
    let first = eventually("gears", || Some(shot()).filter(|picture| orange(picture) > 20_000));
    eventually("motion", || (shot() != first).then_some(()));

    desk.xdotool(&format!("windowfocus {id} mousemove --window {id} 300 200 key space"));
    let paused = still();
    desk.xdotool("mousedown 1 sleep 0.3 mousemove_relative 80 0 sleep 0.3 mouseup 1");
    eventually("the gears turned aside", || {
        (orange(&shot()) < orange(&paused) * 4 / 5).then_some(())
    });
    let turned = still();
    desk.xdotool(&format!("windowsize {id} 960 720"));
    let larger = eventually("a larger picture", || {
        Some(shot()).filter(|picture| orange(picture) > 2 * orange(&turned))
    });
    assert_eq!(larger.dimensions(), (960, 720));
    desk.xdotool("key w");
    eventually("the wireframe", || (orange(&shot()) < orange(&larger) * 2 / 3).then_some(()));
    desk.xdotool("key Escape");
    assert_eq!(gears.status(), Some(0));
}
