//! The command.

mod cache;
mod compiling;
mod coursework;
mod diff;
mod folders;
mod grading;
mod outputs;
mod release;
mod suites;

use std::path::Path;
use std::process::Command;

use crate::common::folder::*;
use crate::common::*;

fn fails_with(command: &mut Command, message: &str) {
    let output = command.output().unwrap();
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(!output.status.success() && errors.contains(message), "{command:?}: {errors}");
}

#[test]
fn mistakes_get_a_plain_message() {
    let folder = tempfile::tempdir().unwrap();
    let (broken, good) = (folder.path().join("broken.c"), "c_examples/triangle.c");
    std::fs::write(&broken, "int main(").unwrap();
    fails_with(ferrogl().args(["run", "absent.c"]), "cannot read absent.c");
    fails_with(ferrogl().args(["run", "--", "./absent"]), "cannot run ./absent");
    fails_with(ferrogl().arg("run").arg(&broken), "did not compile");
    // A program that is in the cache would need no compiler.
    fails_with(
        ferrogl().env("PATH", folder.path()).arg("run").arg(&broken),
        "cannot start the compiler",
    );
    fails_with(
        ferrogl().args(["run", "--out", "absent/out.png", good]),
        "cannot write absent/out.png",
    );
    fails_with(ferrogl().args(["run", "--out", "/dev/full", good]), "cannot write /dev/full");
    fails_with(ferrogl().args(["run", "--size", "0x9", good]), "WIDTHxHEIGHT");
}

#[test]
fn without_a_display_it_says_where_the_picture_went() {
    let folder = tempfile::tempdir().unwrap();
    let source = Path::new("c_examples/gears.c").canonicalize().unwrap();
    let output = ferrogl()
        .current_dir(&folder)
        .args(["run", "--size", "90x70"])
        .arg(source)
        .output()
        .unwrap();
    assert!(
        output.status.success() && String::from_utf8_lossy(&output.stderr).contains("ferrogl.png")
    );
    assert_eq!(load(&folder.path().join("ferrogl.png")).dimensions(), (90, 70));
}

#[test]
fn a_linked_program_writes_a_series_by_variables() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    succeed(
        ferrogl()
            .args(["cc", "c_examples/gears.c", "-lglut", "-lGLU", "-lGL", "-o"])
            .arg(path("gears")),
    );
    succeed(
        Command::new(path("gears"))
            .env("FERROGL_HEADLESS", "1")
            .env("FERROGL_FRAMES", "2")
            .env("FERROGL_OUT", path("%d.png")),
    );
    assert!(load(&path("1.png")) != load(&path("2.png")) && !path("3.png").exists());
}

#[test]
fn timers_follow_virtual_time_and_exit_keeps_picture_and_status() {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.png");
    let output = ferrogl().args(["run", "tests/c/timers.c", "--out"]).arg(&out).output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(7), &b"500\n"[..]));
    assert!(load(&out).pixels().all(|pixel| pixel.0 == [255, 0, 0]));
}

#[test]
fn children_reach_ferrogl_and_the_users_own_libraries_stay() {
    let folder = Folder::with(&[("red.c", &painter("1, 0, 0", "")), ("own.c", "int own;")]);
    // Linked as against the system's driver: by an alias, and with no path to ferrogl.
    folder.write("stub.c", "glutInit,glutInitDisplayMode,glutInitWindowSize,glutCreateWindow,glutDisplayFunc,glutMainLoop,glutSwapBuffers,glClear,glClearColor"
        .split(',').map(|name| format!("void {name}(void) {{}}")).collect::<String>());
    let include = Path::new("include").canonicalize().unwrap();
    let cc = |args: &str| {
        succeed(
            Command::new("cc")
                .current_dir(folder.path(""))
                .arg("-I")
                .arg(&include)
                .args(args.split(' ')),
        )
    };
    cc("-shared -fPIC stub.c -Wl,-soname,libglut.so.3 -o stub.so");
    cc("-shared -fPIC own.c -o own.so");
    cc("red.c stub.so -o red");
    let mut command = folder.ferrogl("run --out red.png -- sh -c");
    command.arg("./red && echo $LD_PRELOAD $LD_LIBRARY_PATH");
    ran(command.env("LD_PRELOAD", "./own.so").env("LD_LIBRARY_PATH", "/own"))
        .expect(0, &["./own.so ", "/lib:/own"]);
    assert_eq!(folder.colour("red.png"), [255, 0, 0]);
    folder.run("run red").expect(1, &["ferrogl run -- ./red"]);
}

#[test]
fn every_command_has_help_with_an_example_and_completions() {
    let folder = Folder::with(&[]);
    folder.run("--version").expect(0, &[env!("CARGO_PKG_VERSION")]);
    for command in ["", "run", "cc", "test", "diff", "install", "completions"] {
        folder.run(&format!("{command} --help")).expect(0, &["Example"]);
    }
    for shell in ["bash", "fish", "zsh"] {
        folder.run(&format!("completions {shell}")).expect(0, &["frames", "bless"]);
    }
}

#[test]
fn toolkits_are_steered_to_x_or_told_why_there_is_no_window() {
    let folder = Folder::with(&[]);
    let run = |variables: &[(&str, &str)]| {
        let mut command = folder.ferrogl("run -- sh -c");
        command.arg("echo \"[$SDL_VIDEODRIVER $QT_QPA_PLATFORM $WAYLAND_DISPLAY]\"");
        for name in ["SDL_VIDEODRIVER", "QT_QPA_PLATFORM", "WAYLAND_DISPLAY"] {
            command.env_remove(name);
        }
        ran(command.envs(variables.iter().copied()))
    };
    let [x, wayland] = [("DISPLAY", "none"), ("WAYLAND_DISPLAY", "none")];
    run(&[x]).expect(0, &["[  ]"]);
    run(&[x, wayland, ("SDL_VIDEODRIVER", "wayland")]).expect(0, &["[x11 xcb ]"]);
    run(&[x, wayland, ("QT_QPA_PLATFORM", "vnc")]).expect(0, &["[x11 vnc ]"]);
    run(&[wayland]).expect(0, &["[offscreen ", "XWayland"]);
}

#[test]
fn the_version_and_the_way_of_shaders_are_options_and_settings() {
    let shows = r#"printf("[%s %s]", getenv("FERROGL_GL_VERSION"), getenv("FERROGL_SHADERS"))"#;
    let folder = Folder::with(&[
        ("a.c", &painter("1, 0, 0", shows)),
        ("ferrogl.toml", "gl_version = 1.5\nshaders = 'portable'"),
    ]);
    folder.run("run --headless --gl-version 4.1 --shaders native a.c").expect(0, &["[4.1 native]"]);
    folder.run("run --gl-version 5 a.c").expect(2, &["expected one of"]);
    folder.run("test --bless --junit out.xml .").expect(0, &[]);
    assert!(String::from_utf8(folder.read("out.xml")).unwrap().contains("[1.5 portable]"));
}
