//! `--explain`, `--pixel` and `--view`.

use std::path::Path;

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
    text.lines().filter(|line| line.starts_with("warning:")).collect()
}

#[test]
fn each_mistake_earns_its_warning_and_its_twin_none() {
    let source = std::fs::read_to_string("tests/c/mistakes.c").unwrap();
    let line =
        source.lines().position(|line| line.contains("the line with the error")).unwrap() + 1;
    let place = format!("mistakes.c:{line}");
    let mistakes: [(&str, &[&str]); _] = [
        ("error", &["GL_INVALID_ENUM from glEnable(GL_STACK_UNDERFLOW)", &place]),
        ("behind", &["12 of 12 primitives are behind the camera", "z from -50 to -1"]),
        ("near", &["closer than the near plane", "z from -50 to -20"]),
        ("far", &["beyond the far plane", "z from -3 to -1"]),
        ("side", &["off to one side, right of the view"]),
        ("culled", &["were culled"]),
        ("degenerate", &["modelview matrix is degenerate"]),
        ("infinite", &["modelview matrix is not finite"]),
        ("near-zero", &["near plane of 0", "gluPerspective"]),
        ("incomplete", &["incomplete", "GL_TEXTURE_MIN_FILTER"]),
        ("disabled", &["glEnable(GL_TEXTURE_2D)"]),
        ("coordinates", &["12 textured polygons have no texture coordinates"]),
        ("lights", &["no light is on"]),
        ("normals", &["no normals"]),
        ("scaled", &["2.50 long", "GL_NORMALIZE"]),
        ("color", &["GL_COLOR_MATERIAL"]),
        ("no-depth", &["no depth buffer", "GLUT_DEPTH"]),
        ("uncleared", &["never cleared"]),
        ("masked", &["glDepthMask(GL_TRUE)"]),
        ("untested", &["glEnable(GL_DEPTH_TEST)"]),
        ("unlit", &["glEnable(GL_LIGHTING)"]),
        ("aspect", &["gluPerspective at ", "aspect ratio of 0"]),
        ("angle", &["an angle of 0"]),
        ("radians", &["It takes degrees"]),
        ("near-negative", &["negative near plane"]),
        ("no-projection", &["there is no projection"]),
        ("clear-color", &["in the clear colour"]),
        ("late-clear", &["glClear comes after the drawing"]),
        ("swap", &["no swap"]),
        ("flush", &["glFlush"]),
        ("stack", &["modelview matrix stack grows", "6 deep"]),
    ];
    for (name, phrases) in mistakes {
        let text = told("tests/c/mistakes.c", &["--explain"], name);
        let [warning] = warnings(&text)[..] else { panic!("{name}: {text}") };
        assert!(phrases.iter().all(|phrase| warning.contains(phrase)), "{name}: {text}");
        let text = told("tests/c/mistakes.c", &["--explain"], &format!("-{name}"));
        assert!(warnings(&text).is_empty() && text.contains("12 primitives"), "{name}: {text}");
    }
}

#[test]
fn each_slip_earns_its_warning_and_its_twin_none() {
    let slips = [
        ("list", "has no glEndList"),
        ("end", "with no glEnd"),
        ("begin", "outside glBegin"),
        ("array", "glEnableClientState"),
        ("few", "GL_QUADS was given too few"),
        ("raster-position", "raster position is outside"),
        ("raster-color", "call glColor before"),
        ("alignment", "GL_UNPACK_ALIGNMENT"),
        ("black", "GL_MODULATE"),
        ("blend", "glEnable(GL_BLEND)"),
        ("blend-function", "glBlendFunc(GL_SRC_ALPHA"),
        ("index", "GLUT_INDEX"),
        ("flat", "at the same depth"),
        ("drift", "glLoadIdentity"),
        ("callback", "glutDisplayFunc"),
        ("loop", "glutMainLoop"),
        ("key", "--script"),
        ("timer", "glutPostRedisplay"),
    ];
    for (name, phrase) in slips {
        let text = told("tests/c/slips.c", &["--explain"], name);
        assert!(matches!(warnings(&text)[..], [it] if it.contains(phrase)), "{name}: {text}");
        let text = told("tests/c/slips.c", &["--explain"], &format!("-{name}"));
        assert!(warnings(&text).is_empty() && !text.contains(" 0 draws"), "{name}: {text}");
    }
}

#[test]
fn each_mistake_with_shaders_is_named_first() {
    let mistakes: [(&str, &[&str]); _] = [
        ("syntax", &["failed to compile", "shader_mistakes.c:", "0:2("]),
        ("misspelt", &["`shaed`", "`shade`"]),
        ("matrix", &["`placement` is all zeros"]),
        ("attribute", &["`corner`", "glEnableVertexAttribArray(2)"]),
        ("sampler", &["`paper`", "unit 0", "GL_TEXTURE_MIN_FILTER"]),
        ("nan", &["NaN"]),
        ("program", &["glUseProgram"]),
        ("array", &["glBindVertexArray"]),
        ("far", &["gl_Position has z above w"]),
    ];
    for (name, phrases) in mistakes {
        let text = told("tests/c/shader_mistakes.c", &["--explain"], name);
        let first = text.split("warning:").nth(1).unwrap_or_default();
        assert!(phrases.iter().all(|phrase| first.contains(phrase)), "{name}: {text}");
    }
    let text = told("tests/c/shader_mistakes.c", &["--explain"], "none");
    assert!(warnings(&text).is_empty() && text.contains("1 primitives"), "{text}");
}

#[test]
fn unusual_programs_that_are_right_earn_no_warning() {
    for name in ["accumulated", "glowing", "palette", "screenshot", "padded"] {
        let text = told("tests/c/slips.c", &["--explain"], &format!("-{name}"));
        assert!(warnings(&text).is_empty() && text.contains("submitted"), "{name}: {text}");
    }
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
