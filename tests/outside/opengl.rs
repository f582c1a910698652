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
            // Mesa has dropped both.
            "colour_index" | "pixel_imaging" => continue,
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
    let mut text = String::from(
        "#define GL_GLEXT_PROTOTYPES\n#include <GL/freeglut.h>\n#include <GL/osmesa.h>\n",
    );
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
    // The extension gave this one a `GLenum` where OpenGL 1.2, whose alias it is here, has a `GLint`.
    let later = include_str!("../../include/GL/glext.h").lines().filter(|line| {
        line.ends_with(");") && !line.starts_with(['t', ' ']) && !line.contains("glTexImage3DEXT")
    });
    text.extend(later.map(|prototype| format!("extern \"C\" {prototype}\n")));
    let source = folder.path().join("both.cpp");
    std::fs::write(&source, text).unwrap();
    succeed(Command::new("c++").arg("-fsyntax-only").arg(source));
}

#[test]
fn headers_go_with_those_of_other_libraries() {
    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("mixed.c");
    for [first, second] in [
        ["SDL2/SDL_opengl.h", "GL/glext.h"],
        ["GL/gl.h", "SDL2/SDL_opengl.h"],
        ["GL/glew.h", "GL/glut.h"],
        ["epoxy/gl.h", "GL/glut.h"],
        ["GL/glcorearb.h", "GL/glu.h"],
        ["GL/gl.h", "GL/glcorearb.h"],
    ] {
        let text = format!("#include <{first}>\n#include <{second}>\nPFNGLUSEPROGRAMPROC use;\n");
        std::fs::write(&source, text).unwrap();
        let strict = ["-Wall", "-Werror", "-fsyntax-only", "-Iinclude"];
        succeed(Command::new("cc").args(strict).arg(&source));
    }
}
