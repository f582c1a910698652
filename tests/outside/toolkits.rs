//! Our GLFW and Win32 in real windows.

use std::process::Command;

use crate::common::*;
use crate::desk::{Desk, Watched};
use crate::display::eventually;

const BLUE: [u8; 3] = [0, 0, 255];
const GREEN: [u8; 3] = [0, 255, 0];

#[test]
fn our_glfw_hears_what_the_systems_does() {
    let desk = Desk::new();
    let _manager = desk.start_manager();
    let hear = |mut command: Command| {
        desk.xdotool("mousemove 900 900");
        let mut program = Watched::start(command.arg("waits"));
        let window = desk.window("Test");
        desk.xdotool(&format!("windowactivate --sync {window} keydown w"));
        desk.shows((100, 70), GREEN);
        desk.xdotool(&format!(
            "keyup w key F2 KP_Add mousemove --window {window} 20 30 click 3 click 5"
        ));
        let mut heard = program.until("scroll");
        desk.xdotool(&format!("windowsize {window} 300 200"));
        heard.extend(program.until("size 300 200").pop());
        desk.shows((250, 150), BLUE);
        desk.xdotool("key alt+F4");
        program.until("close 1");
        // A window manager that is still busy with one shortcut may miss the next.
        eventually("the exit", || {
            desk.xdotool("key alt+F4");
            program.process.0.try_wait().unwrap()
        });
        program.until("returned");
        assert_eq!(program.status(), Some(0));
        // A held key may repeat, and a window manager may size the window as it goes up.
        heard.retain(|line| !["key 87 2 0", "char w", "size 200 100"].contains(&&**line));
        heard
    };
    let ours = hear(desk.build_source("tests/c/glfw/events.c"));
    let flags = ["tests/c/glfw/events.c", "-lglfw", "-lGL", "-o"];
    succeed(Command::new("cc").args(flags).arg(desk.path("theirs")));
    assert_eq!(ours, hear(desk.command(desk.path("theirs"))));
}

#[test]
fn a_captured_pointer_goes_beyond_the_screen_and_a_recording_repeats_it() {
    let desk = Desk::new();
    let mut command = desk.build_source("tests/c/glfw/events.c");
    let mut program = Watched::start(command.arg("waits").env("FERROGL_RECORD", "look.script"));
    let window = desk.window("Test");
    desk.xdotool("mousemove 100 50 key c");
    let mut live = program.until("key 67 0");
    for step in 1..=20 {
        desk.xdotool("mousemove_relative 90 0");
        live.extend(program.until(&format!("move {} 50", 100 + 90 * step)));
    }
    desk.xdotool(&format!("windowclose {window}"));
    live.extend(program.until("close 1"));
    program.process.0.kill().unwrap();
    program.status();
    let replay = succeed(command.env_remove("FERROGL_RECORD").env("FERROGL_SCRIPT", "look.script"));
    assert_eq!(Vec::from_iter(replay.lines()), live);
}

#[test]
fn a_win32_window_paints_and_hears_input() {
    let desk = Desk::new();
    let _manager = desk.start_manager();
    let mut program = Watched::start(&mut desk.build_source("tests/c/win32/messages.cpp"));
    let window = desk.window("Test");
    desk.shows((100, 70), BLUE);
    desk.xdotool(&format!("windowactivate --sync {window} keydown w"));
    desk.shows((100, 70), GREEN);
    desk.xdotool(&format!("keyup w key t mousemove --window {window} 20 30 click 3"));
    program.until("right 2 at 20 30");
    program.until("timer 7");
    desk.xdotool(&format!("windowsize {window} 300 200"));
    program.until("size 300 200");
    desk.shows((250, 150), BLUE);
    desk.xdotool("key alt+F4");
    assert_eq!(program.status(), Some(3));
}
