//! The loop of a window, without a display.

use std::time::Duration;

use ferrogl::*;

use super::*;
use crate::common::folder::Folder;

#[test]
fn a_headless_loop_has_virtual_time_and_ends() -> Result {
    let times = |window: Window, last| {
        let mut times = Vec::new();
        let result = window.headless(true).run(&mut context(), |_, frame| {
            times.push(frame.time());
            if frame.number() == last {
                frame.close();
            }
            Ok(())
        });
        result.map(|()| times)
    };
    assert_eq!(times(Window::new("").frames(100), 200)?.last(), Some(&Duration::from_millis(1650)));
    assert_eq!(times(Window::new(""), 200)?.len(), 60);
    assert_eq!(times(Window::new(""), 2)?.len(), 3);
    Ok(())
}

#[test]
fn a_script_becomes_events() -> Result {
    let script = "keydown left\nkey ctrl+s\nwait 2\nclick right 3 4\nwheel down\nresize 20 10\nwait 1\nkeyup left";
    let folder = Folder::with(&[("good", script), ("bad", "wait 1\njump")]);
    let (mut gl, mut frames) = (context(), Vec::new());
    Window::new("").script(folder.path("good")).run(&mut gl, |gl, frame| {
        frames.push((frame.events().to_vec(), frame.is_key_down(Key::Left), gl.viewport().width));
        Ok(())
    })?;
    let (none, s) = (Modifiers::empty(), Key::Char('s'));
    let keys = [Event::KeyDown(s, Modifiers::CTRL), Event::KeyUp(s, Modifiers::CTRL)];
    let click = [Event::ButtonDown(Button::Right, [3, 4]), Event::ButtonUp(Button::Right, [3, 4])];
    let expected = [
        (vec![Event::KeyDown(Key::Left, none), keys[0], keys[1]], true, 16),
        (vec![], true, 16),
        (vec![click[0], click[1], Event::Wheel([0, -1]), Event::Resize([20, 10])], true, 20),
        (vec![Event::KeyUp(Key::Left, none)], false, 20),
    ];
    assert_eq!(frames, expected);
    assert_eq!(gl.image().dimensions(), (20, 10));
    refused(
        Window::new("").script(folder.path("bad")).run(&mut gl, |_, _| Ok(())),
        "bad:2: unknown",
    );
    Ok(())
}

#[test]
fn a_frame_can_be_closed_from_its_events_and_fail_with_any_error() {
    let folder = Folder::with(&[("script", "wait 2\nkey escape\nwait 9")]);
    let mut frames = 0;
    let closed = Window::new("").script(folder.path("script")).run(&mut context(), |_, frame| {
        frames += 1;
        for event in frame.events() {
            frame.set_title(format!("{event:?}"));
            frame.close();
        }
        Ok(())
    });
    assert!(closed.is_ok() && frames == 3);
    let failed: Result<(), Box<dyn std::error::Error>> = Window::new("")
        .headless(true)
        .try_run(&mut context(), |_, _| Ok("x".parse::<u8>().map(drop)?));
    assert!(failed.unwrap_err().is::<std::num::ParseIntError>());
}
