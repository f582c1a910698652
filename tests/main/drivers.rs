//! Built programs on ferrogl, with no X server: EGL, OSMesa, the libraries' names, and newer OpenGL.

use std::path::Path;
use std::process::Command;

use tempfile::TempPath;

use crate::common::{ferrogl, load, succeed};

fn build(mut compiler: Command, name: &str, flags: &[&str]) -> TempPath {
    let program = tempfile::NamedTempFile::new().unwrap().into_temp_path();
    let source = Path::new("tests/c/drivers").join(name);
    succeed(compiler.arg(source).args(flags).arg("-o").arg(&program));
    program
}

fn build_on_ferrogl(name: &str) -> TempPath {
    let mut compiler = ferrogl();
    compiler.arg("cc");
    build(compiler, name, &["-Wall", "-Werror", "-pthread", "-lEGL", "-lGL"])
}

fn run(options: &[&str], program: &Path) -> Command {
    let mut command = ferrogl();
    command.arg("run").args(options).arg("--").arg(program);
    command
}

#[test]
fn egl_follows_its_specification() {
    succeed(&mut run(&[], &build_on_ferrogl("egl.c")));
}

#[test]
fn osmesa_behaves_as_mesas_does() {
    succeed(&mut run(&[], &build_on_ferrogl("osmesa.c")));
}

#[test]
fn contexts_have_the_profile_and_flags_asked_for() {
    succeed(&mut run(&[], &build_on_ferrogl("profiles.c")));
}

/// The program must succeed, and write a line with each of these parts and no other.
fn assert_messages(name: &str, expected: &[&str]) {
    let output = run(&[], &build_on_ferrogl(name)).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    let messages = String::from_utf8(output.stderr).unwrap();
    assert_eq!(messages.lines().count(), expected.len(), "{messages}");
    assert!(messages.lines().zip(expected).all(|(line, part)| line.contains(part)), "{messages}");
}

#[test]
fn newer_functions_load_and_are_each_refused_once() {
    let expected = ["glGetSubroutineIndex needs OpenGL 4.0", "glDispatchCompute needs OpenGL 4.3"];
    assert_messages("newer.c", &expected);
}

#[test]
fn each_refused_context_or_buffer_gets_one_line_that_says_why() {
    let reasons = [
        "--gl-version 4.6",
        "no OpenGL ES",
        "EGL_SAMPLES = 16",
        "20000x1, and each side must be from 0 to 16384",
        "0x1900 is not one of OSMesa's",
        "its type is GL_INT",
        "0x1, and each side must be from 1",
    ];
    assert_messages("refusals.c", &reasons);
}

#[test]
fn out_keeps_an_off_screen_picture_that_was_never_flushed() {
    let (program, folder) = (build_on_ferrogl("unflushed.c"), tempfile::tempdir().unwrap());
    for how in ["osmesa", "osmesa-destroyed", "pbuffer", "pbuffer-released"] {
        let out = folder.path().join(how).with_extension("png");
        succeed(run(&["--out", out.to_str().unwrap()], &program).arg(how));
        assert_eq!(load(&out).get_pixel(31, 15).0, [0, 255, 0], "{how}");
    }
}

#[test]
fn frames_out_and_timeout_count_swaps() {
    let (program, folder) = (build_on_ferrogl("swaps.c"), tempfile::tempdir().unwrap());
    let out = folder.path().join("out.png");
    let color = || load(&out).get_pixel(31, 15).0;
    let options = |name, value| [name, value, "--out", out.to_str().unwrap()];

    assert_eq!(succeed(&mut run(&options("--frames", "2"), &program)), "left 0\n");
    assert_eq!(color(), [0, 255, 0]);
    assert!(!run(&options("--timeout", "2"), &program).output().unwrap().status.success());
    assert_eq!(color(), [0, 0, 255]);
}

#[test]
fn a_preloaded_tracer_sees_each_swap() {
    let tracer = build(Command::new("cc"), "tracer.c", &["-shared", "-fPIC", "-ldl"]);
    let program = build_on_ferrogl("swaps.c");
    let output = succeed(run(&["--frames", "3"], &program).env("LD_PRELOAD", &tracer));
    assert_eq!(output, "swap\nswap\nswap\nleft 0\n");
}

#[test]
fn every_library_name_leads_a_child_process_to_one_driver() {
    let program = build(Command::new("cc"), "by_name.c", &["-ldl"]);
    let names = "libGL.so.1 libOpenGL.so.0 libGLX.so.0 libEGL.so.1 libGLU.so.1 libglut.so.3 libglut.so.3.12";
    let script = format!("\"$0\" {names} | cat");
    let output = succeed(run(&[], Path::new("sh")).args(["-c", &script]).arg(&program));
    assert_eq!(output, "ferrogl\n".repeat(7));
}
