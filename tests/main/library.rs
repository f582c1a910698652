//! The headers and the shared library, as a C toolchain sees them.

use std::path::Path;
use std::process::Command;

use crate::common::succeed;

const HEADERS: [&str; 5] = ["gl.h", "glu.h", "glut.h", "freeglut.h", "osmesa.h"];

#[test]
fn committed_headers_are_current() {
    for name in HEADERS {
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
        for name in HEADERS {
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
    let listing = succeed(Command::new("ldd").arg(env!("FERROGL_LIBRARY")));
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
