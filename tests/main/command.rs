//! `ferrogl run` and `ferrogl cc`.

use std::path::Path;
use std::process::Command;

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
    fails_with(
        ferrogl().env("PATH", folder.path()).args(["run", good]),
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
