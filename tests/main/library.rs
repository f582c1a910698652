//! The headers and the shared library, as a C toolchain sees them.

use std::path::Path;
use std::process::Command;

use crate::common::folder::Folder;
use crate::common::headers::declarations;
use crate::common::{LIBRARY, succeed};

fn headers() -> Vec<String> {
    let files = std::fs::read_dir(Path::new(env!("OUT_DIR")).join("GL")).unwrap();
    let names: Vec<_> =
        files.map(|file| file.unwrap().file_name().into_string().unwrap()).collect();
    assert!(names.contains(&"gl.h".into()));
    names
}

#[test]
fn committed_headers_are_current() {
    for name in &headers() {
        let fresh = Path::new(env!("OUT_DIR")).join("GL").join(name);
        let committed = std::fs::read(Path::new("include/GL").join(name)).unwrap();
        assert!(
            committed == std::fs::read(&fresh).unwrap(),
            "stale: cp {} include/GL",
            fresh.display()
        );
    }
}

#[test]
fn headers_compile_in_every_dialect() {
    for standard in ["-std=c89", "-std=c99", "-std=c11", "-std=c17"] {
        // GLX's headers include X11's, which may not be installed.
        for name in headers().iter().filter(|name| !name.starts_with("glx")) {
            let strict =
                ["-Wall", "-Wextra", "-pedantic", "-Werror", "-fsyntax-only", "-Iinclude", "-xc"];
            succeed(
                Command::new("cc")
                    .arg(standard)
                    .args(strict)
                    .arg(Path::new("include/GL").join(name)),
            );
        }
    }
}

#[test]
fn library_needs_only_the_c_runtime() {
    let listing = succeed(Command::new("ldd").arg(LIBRARY));
    assert!(listing.contains("libc.so"));
    for line in listing.lines() {
        let runtime = [
            "linux-vdso",
            "ld-linux",
            "libc.so",
            "libm.so",
            "libgcc_s",
            "libdl.so",
            "libpthread",
            "librt.so",
        ];
        assert!(runtime.iter().any(|name| line.contains(name)), "{line}");
    }
}

/// The list has what Khronos's registry gives to OpenGL 3.3 and to the extensions that there are.
#[test]
fn every_function_is_declared_exported_and_found_by_name() {
    let functions: Vec<_> = include_str!("library/functions.txt").lines().collect();
    let declared = declarations(&["GL/gl.h"]);
    let undeclared: Vec<_> =
        functions.iter().filter(|&name| !declared.iter().any(|it| it.name == *name)).collect();
    assert!(undeclared.is_empty(), "{undeclared:?}");

    let checks: String = functions.iter().map(|name| format!("CHECK({name})\n")).collect();
    let source = include_str!("../c/exported.c").replace("CHECKS", &checks);
    let found = format!("{} found", functions.len());
    Folder::with(&[("exported.c", &source)]).run("run exported.c").expect(0, &[&found]);
}

#[test]
fn a_programs_variables_may_have_the_names_of_later_functions() {
    let source = include_str!("../c/gl/versions/own_loader.c");
    Folder::with(&[("loader.c", source)]).run("run loader.c").expect(0, &["program 1"]);
}
