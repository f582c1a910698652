//! Proves the tests' expected values on Mesa, and the headers against the system's.

use std::path::Path;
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
