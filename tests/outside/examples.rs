//! The C examples, beside Mesa and in a window.

use std::path::Path;
use std::process::Command;

use crate::common::*;
use crate::desk::{Desk, Watched};
use crate::display::*;

/// The share of drawn pixels in which an example may differ visibly from freeglut on llvmpipe.
const TOLERANCE: f64 = 0.02;

#[test]
fn examples_agree_with_freeglut_on_mesa() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let program = folder.path().join("program");
    // Mesa lacks the extensions of this header. `tests/main/techniques.rs` checks those.
    let is_standard =
        |path: &Path| !std::fs::read_to_string(path).unwrap().contains("#include <GL/ferrogl.h>");
    let standard = examples().into_iter().filter(|path| is_standard(path));
    for source in standard.chain(["tests/c/shapes_and_text.c".into()]) {
        let link = "tests/c/save_on_swap.c -Wl,--wrap=glutSwapBuffers -lglut -lGLU -lGL -lm -o";
        succeed(
            Command::new("cc")
                .args(["-Wall", "-Werror"])
                .arg(&source)
                .args(link.split(' '))
                .arg(&program),
        );
        let theirs = Command::new(&program).env("DISPLAY", &display).output().unwrap().stdout;
        let ours = image::imageops::flip_vertical(&first_frame(&source, &[]));
        let share = mismatch(&ours, &theirs, 3);
        println!("{}: {:.2}%", source.display(), share * 100.0);
        assert!(share <= TOLERANCE, "{}", source.display());

        // The same binary, built against Mesa's headers and libraries, runs on ferrogl.
        let on_ferrogl = ferrogl().args(["run", "--headless", "--"]).arg(&program).output();
        assert!(on_ferrogl.unwrap().stdout == *ours);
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
