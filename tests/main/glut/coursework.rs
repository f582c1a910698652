//! The habits of teaching programs, and the faults that they meet elsewhere.

use super::*;

#[test]
fn a_single_buffer_keeps_what_any_callback_draws() {
    let program = Program::build("single_buffered.c");
    let quarters = |name| [25, 75, 125, 175].map(|x| program.picture(name)[(x, 50)].0);
    succeed(program.command().env("FERROGL_FRAMES", "1"));
    assert_eq!(quarters("out"), [RED, GREEN, BLACK, BLACK]);
    succeed(program.scripted("key a\npress 1 1").env("FERROGL_OUT", "%d.png"));
    assert_eq!(
        [quarters("2"), quarters("3")],
        [[RED, GREEN, BLUE, BLACK], [RED, GREEN, BLUE, WHITE]]
    );
    assert!(!program.path("4.png").exists());
}

#[test]
fn a_loop_of_flushes_is_one_frame_and_an_endless_one_ends() {
    let program = Program::build("flush_loop.c");
    succeed(program.command().env("FERROGL_FRAMES", "1").env("FERROGL_TIMEOUT", "60"));
    assert_eq!(program.picture("out")[(100, 50)].0, RED);
    let endless = ran(program.command().arg("1").env("FERROGL_OUT", "endless.png"));
    assert!(endless.status == Some(0) && endless.stderr.contains("no end"), "{}", endless.stderr);
    assert_eq!(program.picture("endless")[(100, 50)].0, RED);
}

#[test]
fn input_files_and_exit_are_the_programs_own() {
    let program = Program::build("reads_input.c");
    fs::write(program.path("blue"), "1").unwrap();
    fs::write(program.path("typed"), "0.2").unwrap();
    ran(program.command().stdin(fs::File::open(program.path("typed")).unwrap())).expect(3, &[]);
    assert_eq!(program.colour("out"), [0, 51, 255]);
}

#[test]
fn a_careless_program_fills_its_window_at_any_size() {
    let program = Program::build("careless.c");
    let run = ran(&mut program.scripted("shot first\nresize 500 400"));
    assert_eq!(
        (run.status, run.stderr.lines().count()),
        (Some(0), 2),
        "{}{}",
        run.stdout,
        run.stderr
    );
    assert!(run.stderr.contains("GL calls are ignored"));
    let seen = |name| (program.picture(name).dimensions(), program.colour(name));
    assert_eq!([seen("first"), seen("out")], [((300, 300), WHITE), ((500, 400), WHITE)]);
    assert!(run.stderr.contains("asks for OpenGL 4.3, and gets 3.3"));
}

#[test]
fn a_depth_buffer_comes_with_its_first_clear() {
    let program = Program::build("unasked_depth.c");
    for (arguments, expected) in [(&[][..], GREEN), (&["clear"], RED)] {
        succeed(program.command().args(arguments));
        assert_eq!(program.colour("out"), expected);
    }
}

#[test]
fn clocks_and_sleeps_are_virtual() {
    let program = Program::build("clocks.c");
    let expected = include_str!("../../c/glut/clocks.txt");
    assert_eq!(succeed(program.command().env("FERROGL_TIMEOUT", "60")), expected);
    // A run with no display has the virtual clock without asking.
    let mut unasked = program.command();
    unasked.env_remove("FERROGL_HEADLESS").env("FERROGL_OUT", "again.png");
    assert_eq!(succeed(unasked.env("FERROGL_TIMEOUT", "60")), expected);
    assert_eq!(program.colour("out"), program.colour("again"));
    let cpp = Program::build("clocks.cpp");
    assert_eq!(succeed(cpp.command().env("FERROGL_TIMEOUT", "60")), "1000000000 3600\n");
}

#[test]
fn programs_without_glut_keep_the_real_clock() {
    // This one has the library linked in.
    let now = std::time::UNIX_EPOCH.elapsed().unwrap().as_secs();
    let theirs: u64 = succeed(&mut Program::build("no_glut.c").command()).parse().unwrap();
    assert!(now > 1_700_000_000 && theirs + 1 >= now, "{now} {theirs}");
}

#[test]
fn a_flood_fill_reads_exact_colours_and_wakes_no_worker() {
    let program = Program::build("flood_fill.c");
    // A run that is to write a picture has a thread that waits for signals.
    let printed = succeed(program.command().env("FERROGL_THREADS", "4").env_remove("FERROGL_OUT"));
    assert_eq!(printed, "3600 pixels on 1 thread\n");
}

#[test]
fn colour_indices_show_through_the_colour_map() {
    let program = Program::build("colour_index.c");
    program.play("shot first\nkey a");
    let halves = |name| [50, 150].map(|x| program.picture(name)[(x, 50)].0);
    assert_eq!([halves("first"), halves("out")], [[BLUE, [255, 255, 0]], [BLUE, GREEN]]);
}

#[test]
fn clipping_shifts_no_colour() {
    let program = Program::build("clipped_colours.c");
    succeed(&mut program.command());
    for (x, y, pixel) in program.picture("out").enumerate_pixels() {
        let expected = 255.0 * ((f64::from(x) + 0.5) / 400.0 + 0.25);
        assert!((f64::from(pixel[0]) - expected).abs() <= 1.0, "{x} {y}: {pixel:?}");
    }
}

#[test]
fn adjoining_clamped_textures_have_no_seam() {
    let program = Program::build("seams.c");
    succeed(&mut program.command());
    assert_eq!(program.colour("out"), WHITE);
}
