//! GLFW with no display.

use std::process::Command;

use crate::common::*;
use crate::glut::{BLUE, GREEN, Program, RED};

#[test]
fn hints_errors_and_sharing_are_as_specified() {
    let program = Program::build_with("tests/c/glfw/contexts.c", &[]);
    assert_eq!(succeed(program.command().env("FERROGL_GL_VERSION", "3.3")), "passed\n");
    assert_eq!((program.picture("out").dimensions(), program.colour("out")), ((64, 48), RED));
}

#[test]
fn a_later_version_is_granted_with_a_warning() {
    let program = Program::build_with("tests/c/glfw/later_version.c", &[]);
    let said = ["passed", "asks for OpenGL 4.6", "glDispatchCompute needs OpenGL 4.3"];
    folder::ran(&mut program.command()).expect(0, &said);
}

#[test]
fn a_script_reaches_callbacks_and_polled_state() {
    let program = Program::build_with("tests/c/glfw/events.c", &[]);
    let heard = |script| Vec::from_iter(program.play(script).lines()).join(", ");
    assert_eq!(heard("key ?"), "key 47 1 0, char ?, key 47 0 0");
    assert_eq!(heard("keydown ctrl+s\nkeydown ctrl+s"), "key 83 1 2, key 83 2 2");
    assert_eq!(heard("keydown keypad+\nkeydown f2"), "key 334 1 0, char +, key 291 1 0");
    assert_eq!(
        heard("click right 3 4\nwheel down"),
        "move 3 4, button 1 1, button 1 0, scroll 0 -1"
    );
    assert_eq!(heard("close\nwait 1\nclose\nwait 9"), "close 1, close 2, returned");
    assert_eq!(heard("resize 30 20"), "size 30 20");
    assert_eq!((program.picture("out").dimensions(), program.colour("out")), ((30, 20), BLUE));
    heard("keydown w\nshot held\nkeyup w");
    assert_eq!(["held", "out"].map(|name| program.colour(name)), [GREEN, BLUE]);
    // A key that is only tapped is down for a frame.
    succeed(program.scripted("key w").env("FERROGL_OUT", "%d.png"));
    assert_eq!(["1", "2", "3"].map(|name| program.colour(name)), [BLUE, GREEN, BLUE]);
    // A frame takes one tick, however often the program polls.
    assert_eq!(succeed(&mut program.command()), "time 0.500\n");
}

#[test]
fn the_library_exports_no_name_of_glfw_or_win32() {
    let symbols = succeed(Command::new("nm").args(["-Dj", "--defined-only", LIBRARY]));
    let names = include_str!("../../compat/GLFW/ferrogl_names.h").lines();
    let names = names.filter_map(|line| line.strip_prefix("FERROGL_GLFW(")?.strip_suffix(')'));
    for name in names.chain(["CreateWindowExA", "SwapBuffers", "wglMakeCurrent", "SetTimer"]) {
        assert!(symbols.lines().any(|symbol| symbol == format!("ferrogl_{name}")), "{name}");
        assert!(symbols.lines().all(|symbol| symbol != name), "{name}");
    }
}
