//! Mesa's test suite.

use super::{installed, last_words, on_ferrogl, try_all};
use crate::common::succeed;
use crate::display::start_display;

/// A skipped test counts as a failure.
#[test]
fn every_listed_command_passes() {
    let (_server, display) = start_display();
    let driver = succeed(on_ferrogl(&display, "wflinfo").args(["-p", "glx", "-a", "gl"]));
    assert!(driver.contains("renderer string: ferrogl"), "{driver}");

    let (tests, folder) = (installed(&["piglit"]), tempfile::tempdir().unwrap());
    try_all(include_str!("piglit.txt").lines(), |display, words| {
        let test = tests.get(words[0]).ok_or("piglit has no such test")?;
        let mut command = on_ferrogl(display, test);
        command
            .env("PIGLIT_PLATFORM", "glx")
            .env("PIGLIT_SOURCE_DIR", test.ancestors().nth(2).unwrap());
        let output = command.args(&words[1..]).arg("-auto").current_dir(&folder).output().unwrap();
        let passed =
            String::from_utf8_lossy(&output.stdout).contains(r#"PIGLIT: {"result": "pass" }"#);
        if passed { Ok(()) } else { Err(last_words(&output)) }
    });
}
