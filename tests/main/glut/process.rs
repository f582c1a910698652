//! The program's process: its signals, its clocks and its memory.

use std::os::unix::process::ExitStatusExt;

use super::*;

#[test]
fn a_signal_keeps_the_last_whole_frame_and_still_ends_the_process() {
    let program = Program::build("mishaps.c");
    let mishaps =
        [("interrupt", 2), ("terminate", 15), ("abort", 6), ("crash", 11), ("overflow", 11)];
    for (mishap, signal) in mishaps {
        for out in [format!("{mishap}.png"), format!("{mishap}.gif")] {
            let mut command = program.set_up(Command::new("sh"));
            command.args(["-c", "ulimit -c 0; exec ./program $0", mishap]);
            let output =
                command.env("FERROGL_OUT", &out).env("FERROGL_EXPLAIN", "1").output().unwrap();
            assert_eq!(output.status.signal(), Some(signal), "{out}");
            assert!(String::from_utf8_lossy(&output.stderr).contains("the last frame"), "{out}");
            assert_eq!(program.folder.colour(&out), RED);
        }
    }
    assert_eq!(fs::read_dir(program.path(".")).unwrap().count(), 1 + 2 * mishaps.len());
}

#[test]
fn a_handler_of_the_programs_keeps_its_signal() {
    let program = Program::build("mishaps.c");
    ran(program.command().arg("handled")).expect(9, &[]);
    assert_eq!(program.colour("out"), RED);
    // The handler most likely comes while a frame is being encoded.
    let mut busy = program.command();
    ran(busy.arg("alarm").env("FERROGL_OUT", "busy.gif").env("FERROGL_FRAMES", "1000000"))
        .expect(9, &[]);
    assert_eq!(program.animation("busy.gif")[0].0, RED);
}

#[test]
fn an_endless_single_buffered_loop_ends_with_a_whole_picture() {
    let program = Program::build("endless_redraw.c");
    succeed(program.command().env("FERROGL_FRAMES", "2").env("FERROGL_OUT", "%d.png"));
    assert_eq!(["1", "2"].map(|name| program.colour(name)), [GREEN; 2]);
    assert!(!program.path("3.png").exists());
    for _ in 0..4 {
        ran(program.command().env("FERROGL_TIMEOUT", "1")).expect(124, &[]);
        assert_eq!(program.colour("out"), GREEN);
    }
}

#[test]
fn running_out_of_memory_is_said_and_writes_no_picture() {
    let program = Program::build("animation.c");
    let mut limited = program.set_up(Command::new("sh"));
    limited.args(["-c", "ulimit -v 1000000; exec ./program"]).env("FERROGL_SIZE", "16384x16384");
    ran(limited.env("FERROGL_FRAMES", "1")).expect(1, &["out of memory"]);
    assert!(!program.path("out.png").exists());
}

#[test]
fn a_timer_fires_at_its_own_time() {
    let program = Program::build("timer_rates.c");
    assert_eq!(program.play("wait 100"), "200 50\n");
}

#[test]
fn timed_waits_keep_their_deadlines() {
    let program = Program::build("waits.cpp");
    assert_eq!(succeed(program.command().env("FERROGL_TIMEOUT", "60")), "waited\n");
}

#[test]
fn signals_time_and_the_c_library_are_undisturbed() {
    for flags in [&[][..], &["-fno-pie", "-no-pie"]] {
        let program = Program::build_with("tests/c/glut/guest.c", flags);
        let mut command = program.command();
        command
            .env("FERROGL_THREADS", "4")
            .env("FERROGL_SIZE", "600x600")
            .env("FERROGL_TIMEOUT", "60");
        assert_eq!(succeed(&mut command), "undisturbed\n");
        // A display that seems to be there, and that Xlib refuses as malformed.
        command.env_remove("FERROGL_HEADLESS").env("DISPLAY", "malformed");
        ran(&mut command).expect(0, &["undisturbed", "no display found"]);
    }
}

#[test]
fn a_wayland_session_without_x_is_told_why_it_has_no_window() {
    let program = Program::build("seams.c");
    let mut command = program.command();
    ran(command.env_remove("FERROGL_HEADLESS").env("WAYLAND_DISPLAY", "absent"))
        .expect(0, &["Xwayland"]);
}
