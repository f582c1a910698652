//! `--explain`, `--pixel`, `--view`, `--inspect` and the report of a crash.

mod mistakes;

use std::path::Path;

use crate::common::folder::*;
use crate::common::*;

/// What a headless run of five frames writes to standard error.
fn told(source: impl AsRef<Path>, options: &[&str], argument: &str) -> String {
    let mut command = ferrogl();
    command.args(["run", "--headless", "--frames", "5", "--threads", "2"]).args(options);
    let output = command.arg(source.as_ref()).args(["--", argument]).output().unwrap();
    let text = String::from_utf8(output.stderr).unwrap();
    assert!(output.status.success(), "{text}");
    text
}

fn warnings(text: &str) -> Vec<&str> {
    text.split("\nwarning: ").skip(1).collect()
}

/// "FILE:LINE" of the line of a test program that has `text`.
fn place(file: &str, text: &str) -> String {
    let source = std::fs::read_to_string(format!("tests/c/diagnosis/{file}")).unwrap();
    format!("{file}:{}", source.lines().position(|line| line.contains(text)).unwrap() + 1)
}

#[test]
fn examples_earn_no_warning_and_look_the_same() {
    for source in examples() {
        let text = told(&source, &["--explain"], "");
        assert!(warnings(&text).is_empty() && text.contains("drawn:"), "{source:?}: {text}");
        assert!(first_frame(&source, &["--explain"]) == first_frame(&source, &[]), "{source:?}");
    }
}

#[test]
fn fragments_are_counted_and_followed() {
    let text = told("tests/c/layers.c", &["--explain", "--pixel", "5,5"], "");
    assert!(
        text.contains("4096 fragments (1024 scissor, 1024 alpha, 1024 stencil, 1024 depth)"),
        "{text}"
    );
    let hits: Vec<_> = text.lines().filter(|line| line.starts_with("  draw ")).collect();
    let expected = [
        "depth 0.500000, colour (1.00, 0.00, 0.00, 1.00): drawn",
        "depth 0.750000, colour (0.00, 1.00, 0.00, 1.00): failed the depth test against 0.500000",
        "failed the stencil test",
        "failed the alpha test",
        "failed the scissor test",
    ];
    assert_eq!(hits.len(), expected.len(), "{text}");
    for ((hit, expected), number) in hits.iter().zip(expected).zip(1..) {
        assert!(
            hit.contains(expected) && hit.contains(&format!("draw {number}, GL_POLYGON at ")),
            "{text}"
        );
    }
    assert!(told("tests/c/layers.c", &["--pixel", "64,0"], "").contains("outside the window"));
}

#[test]
fn views_show_what_is_computed() {
    // A view, and what it shows in the middle of the left half and of the right.
    let views = [
        ("depth", [255; 3], [48; 3]),
        ("wireframe", [0; 3], [0; 3]),
        ("normals", [128, 128, 255], [255, 128, 128]),
        ("overdraw", [255, 255, 0], [0, 0, 192]),
        ("mip", [64; 3], [255, 255, 0]),
        ("uv", [0; 3], [131, 124, 0]),
    ];
    for (view, left, right) in views {
        let picture = first_frame("tests/c/layers.c".as_ref(), &["--view", view]);
        assert_eq!([picture[(16, 16)].0, picture[(48, 16)].0], [left, right], "{view}");
        assert!(view != "wireframe" || picture.pixels().any(|pixel| pixel.0 == [255; 3]));
    }
}

#[test]
fn views_show_what_a_shader_is_given() {
    // The triangle's texture has 64 texels for 16 pixels, and its normal is (0, 3, 4).
    let views = [("normals", [128, 204, 230]), ("uv", [8, 247, 0]), ("mip", [255, 255, 0])];
    let others = [("depth", [255; 3]), ("wireframe", [0; 3]), ("overdraw", [0, 0, 192])];
    for (view, expected) in views.into_iter().chain(others) {
        let picture = first_frame("tests/c/diagnosis/shaders.c".as_ref(), &["--view", view]);
        let is_near = picture[(32, 32)].0.iter().zip(expected).all(|(a, b)| a.abs_diff(b) <= 1);
        assert!(
            is_near && picture.pixels().any(|it| it.0 != [0; 3]),
            "{view}: {:?}",
            picture[(32, 32)]
        );
    }
}

#[test]
fn a_pixel_lists_its_shaders_variables_in_order() {
    let text = told("tests/c/diagnosis/shaders.c", &["--pixel", "32,32"], "");
    let expected = [
        "input: uv = (0.03125, -0.03125)",
        "input: normal = (0, 3, 4)",
        "line 7: unused = NaN",
        "line 8: sum = 0.5, the last of 4",
        "line 10: x = 0.25",
        "line 4: rooted() = 0.5",
        "| return sqrt(x);",
        "line 10: color = (0.5, 0.5, 0.5, 0.5)",
        "line 11: color = (0.5, 0.25, 0.5, 0.5)",
    ];
    expected.iter().fold(&text[..], |rest, it| {
        rest.split_once(it).unwrap_or_else(|| panic!("no {it}: {text}")).1
    });
    let text = told("tests/c/diagnosis/shaders.c", &["--pixel", "32,32"], "discard");
    assert!(text.contains("discarded by its shader") && text.contains("line 9: discard"), "{text}");
    assert!(!text.contains("line 10"), "{text}");
}

#[test]
fn a_crash_gives_its_line_and_its_last_call() {
    let crashes = [
        ("pointer", "SIGSEGV", "glColor3f"),
        ("assertion", "SIGABRT", "glColor3f"),
        ("recursion", "deep in a recursion", "glColor3f"),
        ("array", "SIGSEGV", "glDrawArrays"),
    ];
    for (name, cause, call) in crashes {
        let ran =
            ran(ferrogl().args(["run", "--headless", "tests/c/diagnosis/crash.c", "--", name]));
        let phrases = [
            &place("crash.c", &format!("/* {name} */")),
            cause,
            &format!("last GL call was {call}\n"),
        ];
        assert!(
            ran.status.is_none() && phrases.iter().all(|it| ran.stderr.contains(it)),
            "{name}: {ran:?}"
        );
    }
}

#[test]
fn a_frame_of_thirty_million_vertices_takes_bounded_memory() {
    let folder = Folder::with(&[("long.c", include_str!("../c/diagnosis/long_frame.c"))]);
    let ran = folder.run(
        "run --headless --threads 2 --explain --pixel 0,199 --inspect page long.c -- 100000 100",
    );
    let ran = ran.expect(0, &["10000000 primitives in 100000 draws", "page/index.html"]);
    assert!(ran.stdout.trim().parse::<u32>().unwrap() < 400, "{} MiB", ran.stdout);
    assert!(folder.read("page/index.html").len() < 16 << 20);
}

#[test]
fn the_inspector_replaces_only_its_own_page() {
    let folder = Folder::with(&[("a.c", &painter("1, 0, 0", "")), ("site/index.html", "mine")]);
    folder
        .run("run --headless --inspect site a.c")
        .expect(0, &["cannot write", "did not write it"]);
    assert_eq!(folder.read("site/index.html"), b"mine");
    for _ in 0..2 {
        let mut command = folder.ferrogl("run --headless a.c");
        ran(command.env("FERROGL_INSPECT", "new/page")).expect(0, &["the last frame is in"]);
    }
    assert!(folder.read("new/page/index.html").starts_with(b"<!DOCTYPE html>"));
}
