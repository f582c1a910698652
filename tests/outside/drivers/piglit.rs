//! Mesa's test suite.

use super::{installed, last_words, on_ferrogl, try_all};
use crate::common::succeed;
use crate::display::start_display;

/// Runs a list with ferrogl held to a version of OpenGL. A skipped test counts as a failure.
fn passes(list: &str, version: &str) {
    let (_server, display) = start_display();
    let mut wflinfo = on_ferrogl(&display, "wflinfo");
    let driver =
        succeed(wflinfo.env("FERROGL_GL_VERSION", version).args(["-p", "glx", "-a", "gl"]));
    assert!(driver.contains("renderer string: ferrogl"), "{driver}");
    assert!(driver.contains(&format!("version string: {version}")), "{driver}");

    let (tests, folder) = (installed(&["piglit"]), tempfile::tempdir().unwrap());
    try_all(list.lines(), |display, words| {
        let test = tests.get(words[0]).ok_or("piglit has no such test")?;
        let root = test.ancestors().nth(2).unwrap();
        let mut command = on_ferrogl(display, test);
        command.envs([("FERROGL_GL_VERSION", version), ("PIGLIT_PLATFORM", "glx")]);
        for word in &words[1..] {
            // A list names files from piglit's folder.
            let is_file = word.starts_with("tests/") || word.starts_with("generated_tests/");
            command.arg(if is_file { root.join(word) } else { word.into() });
        }
        command.args((words[0] != "glslparsertest").then_some("-auto"));
        let output = command.env("PIGLIT_SOURCE_DIR", root).current_dir(&folder).output().unwrap();
        let passed =
            String::from_utf8_lossy(&output.stdout).contains(r#"PIGLIT: {"result": "pass" }"#);
        if passed { Ok(()) } else { Err(last_words(&output)) }
    });
}

#[test]
fn the_fixed_pipeline_passes_at_both_versions() {
    ["1.5", "3.3"].into_iter().for_each(|version| passes(include_str!("piglit.txt"), version));
}

#[test]
fn the_programmable_pipeline_passes() {
    passes(include_str!("piglit-3.3.txt"), "3.3");
}
