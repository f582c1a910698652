//! When a headless run ends, and the files that it leaves.

use super::*;

#[test]
fn a_run_is_sixty_frames_whoever_owns_the_loop() {
    let program = Program::build("animation.c");
    for arguments in [&[][..], &["turns"], &["swaps"]] {
        assert_eq!(succeed(program.command().args(arguments)), "30 483\n");
        assert_eq!(program.colour("out"), [60, 0, 0], "{arguments:?}");
    }
    program.play("wait 99\nshot late\nwait 5");
    assert_eq!([program.colour("late"), program.colour("out")], [[100, 0, 0], [105, 0, 0]]);
}

#[test]
fn frames_go_to_a_series_or_an_animation() {
    let program = Program::build("animation.c");
    let run = |out| succeed(program.command().env("FERROGL_FRAMES", "3").env("FERROGL_OUT", out));
    run("5%-%03d.png");
    assert_eq!(["5%-001", "5%-003"].map(|name| program.colour(name)), [[1, 0, 0], [3, 0, 0]]);
    assert!(!program.path("5%-004.png").exists());
    run("film.GIF");
    assert_eq!(program.animation("film.GIF"), [1, 2, 3].map(|red| ([red, 0, 0], 20)));
}

#[test]
fn an_animation_plays_at_the_speed_of_the_run() {
    let program = Program::build("animation.c");
    succeed(program.command().env("FERROGL_FRAMES", "121").env("FERROGL_OUT", "film.gif"));
    let frames = program.animation("film.gif");
    let (_, before_last) = frames.split_last().unwrap();
    assert_eq!(before_last.iter().map(|(_, milliseconds)| milliseconds).sum::<u32>(), 2000);
    assert!(frames.iter().all(|&(_, milliseconds)| milliseconds >= 20));
}

#[test]
fn a_run_that_the_default_length_cuts_short_says_so() {
    let cut = ran(&mut Program::build("animation.c").command());
    assert!(cut.expect(0, &["stops after 60 frames", "--frames"]).stderr.lines().count() == 1);
    ran(&mut Program::build("game.c").command()).expect(0, &["stops after 60 ticks"]);
    assert_eq!(ran(&mut Program::build("seams.c").command()).stderr, "");
}

#[test]
fn a_file_of_another_kind_is_never_replaced() {
    let program = Program::build("animation.c");
    for variable in ["FERROGL_OUT", "FERROGL_RECORD"] {
        for (name, text) in [("main.c", "int main() {}"), ("a.h", "#pragma once"), ("a.png", "?")] {
            program.folder.write(name, text);
            ran(program.command().env(variable, name)).expect(1, &[name, "left as it is"]);
            assert_eq!(program.folder.read(name), text.as_bytes());
        }
    }
    ran(program.scripted("wait 1").env("FERROGL_RECORD", "input.script")).expect(1, &["played"]);
    ran(program.command().env("FERROGL_OUT", "photo.JPG")).expect(1, &["name it .png"]);
    assert!(!program.path("photo.JPG").exists());
}

#[test]
fn shots_go_to_their_folder() {
    let program = Program::build("animation.c");
    fs::create_dir(program.path("outs")).unwrap();
    succeed(program.scripted("shot a").env("FERROGL_OUT", "outs/out.png"));
    succeed(program.scripted("shot b").env("FERROGL_SHOTS", "new"));
    succeed(program.scripted("shot c.png").env_remove("FERROGL_OUT"));
    assert_eq!(["outs/a", "new/b", "c"].map(|name| program.colour(name)), [[1, 0, 0]; 3]);
}

#[test]
fn a_timeout_keeps_what_was_drawn() {
    let (spinning, reading) = (Program::build("flush_loop.c"), Program::build("reads_input.c"));
    let (input, _open) = std::io::pipe().unwrap();
    let start = |command: &mut Command| {
        command.env("FERROGL_TIMEOUT", "4.5").stdout(Stdio::null()).stderr(Stdio::piped()).spawn()
    };
    for child in [start(spinning.command().arg("0")), start(reading.command().stdin(input))] {
        let output = child.unwrap().wait_with_output().unwrap();
        assert_eq!(output.status.code(), Some(124));
        assert_eq!(output.stderr, b"ferrogl: timed out after 4.5 s\n");
    }
    assert_eq!([spinning.picture("out")[(100, 50)].0, reading.colour("out")], [RED; 2]);
}

#[test]
fn frames_and_timeout_end_an_egl_program() {
    let program = Program::build("endless_egl.c");
    succeed(program.command().env("FERROGL_FRAMES", "3"));
    assert_eq!(program.colour("out"), [3, 0, 0]);
    ran(program.command().env("FERROGL_TIMEOUT", "1")).expect(124, &["timed out"]);
    assert_eq!(program.colour("out"), [5, 0, 0]);
}

#[test]
fn an_exit_handler_that_hangs_does_not_keep_a_run_from_ending() {
    for source in ["endless_exit.c", "endless_egl.c"] {
        let program = Program::build(source);
        let mut command = program.command();
        let run = ran(command.arg("hang").env("FERROGL_FRAMES", "3").env("FERROGL_TIMEOUT", "60"));
        assert_eq!((run.status, &*run.stdout), (Some(0), "leaving\n"), "{source}");
        assert_eq!(run.stderr, "ferrogl: the exit handlers were stopped after 5 s\n");
        assert_eq!(program.colour("out"), [3, 0, 0]);
    }
}

/// A limit on the size of files stands in for a full disk.
#[test]
fn a_full_disk_leaves_the_old_picture() {
    let program = Program::build("animation.c");
    for (name, old) in [("out.png", b"\x89PNG old"), ("out.gif", b"GIF8 old")] {
        fs::write(program.path(name), old).unwrap();
        let mut limited = program.set_up(Command::new("sh"));
        limited.args(["-c", "trap '' XFSZ; ulimit -f 1; exec ./program"]);
        let run = ran(limited.env("FERROGL_OUT", name).env("FERROGL_SIZE", "600x600"));
        assert!(run.status == Some(1) && run.stderr.contains("too large"), "{}", run.stderr);
        assert_eq!(fs::read(program.path(name)).unwrap(), old);
    }
    assert_eq!(fs::read_dir(program.path(".")).unwrap().count(), 3);
}
