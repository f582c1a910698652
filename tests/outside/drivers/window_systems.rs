//! GLX and EGL themselves: their behaviour on several kinds of X server, and their symbols.

use std::collections::BTreeSet;
use std::process::Command;

use super::{build, on_ferrogl, on_mesa};
use crate::common::{load, random_calls, succeed};
use crate::display::{start_display, start_display_with};

const LIBRARIES: &str = "-pthread -lGL -lEGL -lglut -lX11";

#[test]
fn windows_show_what_was_drawn_on_every_kind_of_server() {
    let names = ["glx.c", "glx_beyond.c", "glx_under_glut.c", "egl_window.c"];
    let programs = names.map(|name| build(name, LIBRARIES));
    for options in
        ["", "-extension GLX", "-extension MIT-SHM", "-screen 0 640x480x16", "-screen 0 640x480x30"]
    {
        let (_server, display) = start_display_with(options);
        println!("Xvfb {options}");
        programs.iter().for_each(|program| drop(succeed(&mut on_ferrogl(&display, program))));
    }
}

#[test]
fn mesa_passes_the_same_checks() {
    let (_server, display) = start_display();
    for name in ["glx.c", "glx_under_glut.c", "egl.c", "egl_window.c"] {
        succeed(&mut on_mesa(&display, build(name, LIBRARIES).as_os_str()));
    }
    succeed(&mut on_mesa(&display, build("osmesa.c", "-lOSMesa").as_os_str()));
}

/// From another IPC namespace, as in a container, the server cannot attach the program's memory.
#[test]
fn a_refusal_to_share_memory_reaches_no_thread_of_the_program() {
    let (_server, display) = start_display();
    let program = build("event_thread.c", LIBRARIES);
    succeed(on_ferrogl(&display, "unshare").args(["--map-root-user", "--ipc"]).arg(&program));
}

#[test]
fn out_keeps_the_back_buffer_of_a_pbuffer_that_was_never_swapped() {
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let (program, out) = (build("glx_pbuffer.c", LIBRARIES), folder.path().join("out.png"));
    succeed(on_ferrogl(&display, &program).env("FERROGL_OUT", &out));
    assert_eq!(load(&out).get_pixel(31, 15).0, [0, 255, 0]);
}

#[test]
fn random_calls_never_crash_hang_panic_or_stop_the_drawing() {
    let (_server, display) = start_display();
    random_calls::run(Some(&display));
}

fn exports(library: &str) -> BTreeSet<String> {
    let listing =
        succeed(Command::new("nm").args(["-D", "--defined-only", "--just-symbols", library]));
    listing.lines().map(String::from).collect()
}

/// `libGL.so.1` also exports functions of OpenGL ES and private ones, which no program can rely on.
#[test]
fn every_function_that_the_system_declares_and_exports_is_exported() {
    let headers = ["GL/gl.h", "GL/glext.h", "GL/glx.h", "GL/glxext.h", "EGL/egl.h"];
    let text = headers
        .map(|name| std::fs::read_to_string(format!("/usr/include/{name}")).unwrap())
        .concat();
    let declared: BTreeSet<_> = text.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
    let ours = exports(crate::common::LIBRARY);
    for name in ["libGL.so.1", "libOpenGL.so.0", "libGLX.so.0", "libEGL.so.1"] {
        let theirs =
            exports(succeed(Command::new("cc").arg(format!("-print-file-name={name}"))).trim());
        let missing: Vec<_> =
            theirs.difference(&ours).filter(|name| declared.contains(name.as_str())).collect();
        assert!(theirs.len() > 30 && missing.is_empty(), "{name}: {missing:?}");
    }
}

/// C++ refuses two declarations of a C function that differ, and two values of a constant.
#[test]
fn declarations_are_those_of_the_standard_headers() {
    let mut text = "#define GLX_GLXEXT_PROTOTYPES\n#define EGL_EGLEXT_PROTOTYPES\n".to_owned();
    text += "#include <GL/glx.h>\n#include <EGL/egl.h>\n#include <EGL/eglext.h>\n";
    for name in ["glx.h", "glxext.h", "egl.h"] {
        let header = std::fs::read_to_string(format!("include/GL/{name}")).unwrap();
        for block in header.split("extern \"C\" {\n#endif").skip(1) {
            text += &format!("extern \"C\" {{{}}}\n", block.split("#ifdef").next().unwrap());
        }
        for line in header.lines() {
            if let ["#define", name, value] = line.split(' ').collect::<Vec<_>>()[..]
                && value.parse::<i32>().is_ok()
            {
                text += &format!("static_assert((int){name} == {value}, \"{name}\");\n");
            }
        }
    }
    let source = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&source, text).unwrap();
    succeed(Command::new("c++").args(["-fsyntax-only", "-xc++"]).arg(source.path()));
}
