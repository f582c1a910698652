//! Windows on X servers, and in locales, that minifb cannot serve.

use std::process::Command;

use crate::common::*;
use crate::desk::{Desk, Watched};

/// `tolerance` is what the screen's depth may cost a channel.
fn works(desk: &Desk, command: &mut Command, tolerance: u8) {
    let _manager = desk.start_manager();
    let mut program = Watched::start(command);
    let window = desk.window("Test");
    desk.shows_about((100, 70), [255, 128, 0], tolerance);
    desk.xdotool(&format!("windowactivate --sync {window} mousemove 50 50 key k click 3"));
    program.until("key k");
    desk.shows_about((54, 54), [0xEC; 3], tolerance);
    desk.xdotool("key Escape alt+F4");
    assert_eq!(program.status(), Some(0));
}

#[test]
fn screens_of_16_and_30_bits_show_the_right_colours() {
    for (depth, tolerance) in [(16, 7), (30, 1)] {
        let desk = Desk::with(&format!("-screen 0 640x480x{depth}"));
        works(&desk, &mut desk.build("any_screen"), tolerance);
    }
}

#[test]
fn a_locale_that_xlib_does_not_know_gets_a_window() {
    let desk = Desk::new();
    succeed(desk.command("localedef").args(["-i", "en_NG", "-f", "UTF-8", "./en_NG"]));
    works(&desk, desk.build("any_screen").env("LOCPATH", desk.path(".")).env("LC_ALL", "en_NG"), 0);
}

#[test]
fn time_does_not_jump_when_a_display_turns_up() {
    let desk = Desk::new();
    let mut command = desk.build("guest");
    assert_eq!(succeed(&mut command), "undisturbed\n");
    assert_eq!(
        succeed(command.env_remove("DISPLAY").args(["-display", &desk.display])),
        "undisturbed\n"
    );
}
