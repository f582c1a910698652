//! The Rust API's window, on a screen.

use ferrogl::{Button, Context, Event, Key, Window};

use crate::desk::Desk;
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
    let desk = Desk::new();
    let mut command = desk.command(std::env::current_exe().unwrap());
    let mut program =
        Running(command.env("IS_THE_PROGRAM", "1").args(["--exact", NAME]).spawn().unwrap());
    let id = desk.window("Rusty");
    let becomes = |width, color| {
        let expected = image::RgbImage::from_pixel(width, width * 4 / 5, image::Rgb(color));
        eventually("the colour", || (desk.shot(&id) == expected).then_some(()))
    };
    becomes(60, [255, 0, 0]);
    desk.xdotool(&format!(
        "windowsize {id} 100 80 windowfocus {id} mousemove --window {id} 20 30 click 3 key A"
    ));
    becomes(100, [0, 255, 0]);
    desk.xdotool("key Escape");
    assert!(eventually("the exit", || program.0.try_wait().unwrap()).success());
}
