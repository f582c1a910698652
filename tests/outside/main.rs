//! The tests that need Mesa, freeglut, a C++ compiler, Xvfb, xdotool and ImageMagick.

#[path = "../common/mod.rs"]
mod common;

mod api;
mod display;
mod drivers;
mod glu;
mod glut;
mod opengl;
mod suites;

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};

use common::*;
use display::*;

/// The share of drawn pixels in which an example may differ visibly from freeglut on llvmpipe.
const TOLERANCE: f64 = 0.02;

#[test]
fn examples_agree_with_freeglut_on_mesa() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let program = folder.path().join("program");
    // Mesa lacks the extensions of this header. `tests/main/techniques.rs` checks those.
    let is_standard =
        |path: &Path| !std::fs::read_to_string(path).unwrap().contains("#include <GL/ferrogl.h>");
    for source in examples()
        .into_iter()
        .filter(|path| is_standard(path))
        .chain(["tests/c/shapes_and_text.c".into()])
    {
        let link = [
            "tests/c/save_on_swap.c",
            "-Wl,--wrap=glutSwapBuffers",
            "-lglut",
            "-lGLU",
            "-lGL",
            "-lm",
            "-o",
        ];
        succeed(
            Command::new("cc").args(["-Wall", "-Werror"]).arg(&source).args(link).arg(&program),
        );
        let theirs = Command::new(&program).env("DISPLAY", &display).output().unwrap().stdout;
        let ours = image::imageops::flip_vertical(&first_frame(&source, &[]));
        let share = mismatch(&ours, &theirs, 3);
        println!("{}: {:.2}%", source.display(), share * 100.0);
        assert!(share <= TOLERANCE, "{}", source.display());

        // The same binary, built against Mesa's headers and libraries, runs on ferrogl.
        assert!(
            ferrogl().args(["run", "--headless", "--"]).arg(&program).output().unwrap().stdout
                == *ours
        );
    }
}

#[test]
fn mesa_passes_the_specification_checks_too() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("program");
    let link = ["-lOSMesa", "-lGLU", "-lm", "-o"];
    succeed(Command::new("cc").arg("tests/c/specification.c").args(link).arg(&program));
    succeed(&mut Command::new(&program));
}

/// C++ refuses two declarations of a C function that differ.
#[test]
fn signatures_are_those_of_the_standard_headers() {
    let folder = tempfile::tempdir().unwrap();
    let mut text = String::from("#include <GL/freeglut.h>\n#include <GL/osmesa.h>\n");
    for name in ["gl.h", "glu.h", "glut.h", "osmesa.h"] {
        let path = Path::new("include/GL").join(name);
        succeed(
            Command::new("c++")
                .args(["-Wall", "-Werror", "-fsyntax-only", "-Iinclude", "-xc++"])
                .arg(&path),
        );
        let header = std::fs::read_to_string(path).unwrap();
        let start = header.find("#ifdef __cplusplus").unwrap();
        let end = header.rfind("#endif").unwrap();
        text += &header[start..end];
    }
    let source = folder.path().join("both.cpp");
    std::fs::write(&source, text).unwrap();
    succeed(Command::new("c++").arg("-fsyntax-only").arg(source));
}

#[test]
fn gears_answers_to_keys_drags_and_resizes_in_a_window() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let mut gears = Running(
        ferrogl().env("DISPLAY", &display).args(["run", "c_examples/gears.c"]).spawn().unwrap(),
    );
    let xdotool = |args: &str| {
        Command::new("xdotool")
            .env("DISPLAY", &display)
            .args(args.split(' '))
            .output()
            .unwrap()
            .stdout
    };
    let id = eventually("the window", || {
        String::from_utf8(xdotool("search --name Gears")).unwrap().lines().next().map(String::from)
    });
    let shot = || {
        let path = folder.path().join("shot.png");
        succeed(Command::new("import").env("DISPLAY", &display).args(["-window", &id]).arg(&path));
        load(&path)
    };
    let orange = |picture: &image::RgbImage| {
        picture.pixels().filter(|pixel| pixel[0] > 150 && pixel[2] < 60).count()
    };
    let still =
        || eventually("a still picture", || Some(shot()).filter(|picture| *picture == shot()));
    let first = eventually("gears", || Some(shot()).filter(|picture| orange(picture) > 20_000));
    eventually("motion", || (shot() != first).then_some(()));

    xdotool(&format!("windowfocus {id} mousemove --window {id} 300 200 key space"));
    let paused = still();
    xdotool("mousedown 1 sleep 0.3 mousemove_relative 80 0 sleep 0.3 mouseup 1");
    eventually("the gears turned aside", || {
        (orange(&shot()) < orange(&paused) * 4 / 5).then_some(())
    });
    let turned = still();
    xdotool(&format!("windowsize {id} 960 720"));
    let larger = eventually("a larger picture", || {
        Some(shot()).filter(|picture| orange(picture) > 2 * orange(&turned))
    });
    assert_eq!(larger.dimensions(), (960, 720));
    xdotool("key w");
    eventually("the wireframe", || (orange(&shot()) < orange(&larger) * 2 / 3).then_some(()));
    xdotool("key Escape");
    assert!(eventually("the exit", || gears.0.try_wait().unwrap()).success());
}

#[test]
fn no_key_or_click_is_lost_however_quick() {
    let (_server, display) = start_display();
    let mut command = ferrogl();
    command.env("DISPLAY", &display).args(["run", "tests/c/input.c"]).stdout(Stdio::piped());
    let mut program = Running(command.spawn().unwrap());
    let mut lines = BufReader::new(program.0.stdout.take().unwrap()).lines();
    assert_eq!(lines.next().unwrap().unwrap(), "ready");
    for step in
        ["search --name Input mousemove --window %1 20 30", "click 3 key A ctrl+s Left Escape"]
    {
        succeed(Command::new("xdotool").env("DISPLAY", &display).args(step.split(' ')));
    }
    assert!(eventually("the exit", || program.0.try_wait().unwrap()).success());
    let expected = "button 2 0 at 20 30,button 2 1 at 20 30,special 112,key 65 1,special 114,key 19 2,special 100,key 27 0,";
    assert_eq!(lines.next().unwrap().unwrap(), expected);
}
