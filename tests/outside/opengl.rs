//! Proves the expected values of `tests/c/gl` on Mesa.

use std::process::Command;

use crate::common::*;
use crate::display::start_display;

#[test]
fn mesa_passes_the_checks_of_each_feature() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let program = folder.path().join("program");
    for source in sources_in("tests/c/gl") {
        let libraries: &[_] = match source.file_stem().unwrap().to_str().unwrap() {
            // Mesa has no such visual.
            "colour_index" => continue,
            "front_and_back" => &["-lglut", "-lGL"],
            _ => &["-lOSMesa"],
        };
        succeed(Command::new("cc").arg(&source).args(libraries).args(["-lm", "-o"]).arg(&program));
        println!("{}", source.display());
        succeed(Command::new(&program).env("DISPLAY", &display));
    }
}
