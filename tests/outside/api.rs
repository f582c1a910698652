//! The Rust API's window, on a screen.

use std::process::Command;

use ferrogl::{Button, Context, Event, Key, Window};

use crate::common::*;
use crate::display::*;

const NAME: &str = "api::a_window_shows_frames_and_hears_input";

/// It is red until it has heard a click and a key, and then green. Escape ends it.
fn program() {
    let (mut gl, mut heard) = (Context::new(60, 48).unwrap(), Vec::new());
    let result = Window::new("Rusty").run(&mut gl, |gl, frame| {
        heard.extend_from_slice(frame.events());
        let pressed =
            |key| heard.iter().any(|it| matches!(it, Event::KeyDown(down, _) if *down == key));
        if pressed(Key::Escape) {
            frame.close();
        }
        let clicked = heard.contains(&Event::ButtonDown(Button::Right, [20, 30]));
        gl.clear(if clicked && pressed(Key::Char('A')) {
            [0.0, 1.0, 0.0]
        } else {
            [1.0, 0.0, 0.0]
        });
        Ok(())
    });
    result.unwrap();
    assert_eq!(gl.size(), [100, 80]);
}

#[test]
fn a_window_shows_frames_and_hears_input() {
    // A process has one display, so the test starts itself again on a private one.
    if std::env::var_os("IS_THE_PROGRAM").is_some() {
        return program();
    }
    let ((_server, display), folder) = (start_display(), tempfile::tempdir().unwrap());
    let on_display = |name: &std::ffi::OsStr| {
        let mut command = Command::new(name);
        command.env("DISPLAY", &display);
        command
    };
    let mut command = on_display(std::env::current_exe().unwrap().as_ref());
    let mut program =
        Running(command.env("IS_THE_PROGRAM", "1").args(["--exact", NAME]).spawn().unwrap());
    let xdotool =
        |args: &str| on_display("xdotool".as_ref()).args(args.split(' ')).output().unwrap().stdout;
    let id = eventually("the window", || {
        String::from_utf8(xdotool("search --name Rusty")).unwrap().lines().next().map(String::from)
    });
    let becomes = |size, color| {
        eventually("the colour", || {
            let path = folder.path().join("shot.png");
            succeed(on_display("import".as_ref()).args(["-window", &id]).arg(&path));
            (load(&path) == image::RgbImage::from_pixel(size, size * 4 / 5, image::Rgb(color)))
                .then_some(())
        })
    };
    becomes(60, [255, 0, 0]);
    xdotool(&format!(
        "windowsize {id} 100 80 windowfocus {id} mousemove --window {id} 20 30 click 3 key A"
    ));
    becomes(100, [0, 255, 0]);
    xdotool("key Escape");
    assert!(eventually("the exit", || program.0.try_wait().unwrap()).success());
}
