//! Windows, callbacks and menus.

use super::*;

#[test]
fn queries_and_arguments_are_answered() {
    let arguments = "first -geometry 120x90+5+6 -gldebug second".split(' ');
    assert_eq!(succeed(Program::build("queries.c").command().args(arguments)), "passed\n");
}

#[test]
fn input_reaches_the_window_under_it() {
    let program = Program::build("events.c");
    for (script, expected) in [
        ("key A", "1 key 65 with 1 at 0 0, 1 keyup 65"),
        ("keydown ctrl+z\nkey f3\nkey left", "1 key 26 with 2 at 0 0, 1 special 3, 1 special 100"),
        ("click 110 25", "2 entry 1, 2 mouse 0 0 at 10 5, 2 mouse 0 1 at 10 5"),
        ("move 1 2\nmove 100 20", "1 entry 1, 1 move 1 2, 1 entry 0, 2 entry 1, 2 move 0 0"),
        ("enter 149 59\nkeydown x\nleave", "2 entry 1, 2 key 120 with 0 at 49 39, 2 entry 0"),
        (
            "drag middle 101 21 5 5",
            "2 entry 1, 2 mouse 1 0 at 1 1, 2 drag -95 -15, 2 mouse 1 1 at -95 -15",
        ),
        (
            "click right 0 0\nclick 0 90\nrelease right",
            "1 entry 1, 1 menu status 1, 1 menu status 0",
        ),
        ("press 1 1\ndrag 2 2", "1 entry 1, 1 mouse 0 0 at 1 1, 1 drag 2 2"),
        ("wheel down 5 5", "1 entry 1, 1 mouse 4 0 at 5 5, 1 mouse 4 1 at 5 5"),
        ("wheel 2 110 30\nwheel down", "2 entry 1, 2 wheel 0 1, 2 wheel 0 1, 2 wheel 0 -1"),
        ("keydown x\nkeydown x", "1 key 120 with 0 at 0 0, 1 key 120 with 0 at 0 0"),
        ("keydown i\nkeydown i", "1 key 105 with 0 at 0 0"),
        ("keydown w 110 30", "2 key 119 with 0 at 10 10, 2 entry 1, 2 move 7 9"),
    ] {
        assert_eq!(events(&program, script), expected, "{script}");
    }
}

#[test]
fn windows_are_arranged_and_closed() {
    let program = Program::build("events.c");
    let answers = |script| {
        let all = events(&program, script);
        all.split(", ").filter(|line| !line.contains("key")).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(
        answers("key f\nkey f\nkey r"),
        "1 reshape 1280 1024, 1 reshape 200 100, 1 reshape 320 240"
    );
    assert_eq!(
        answers("shot a\nkey h\nshot b\nkey s\nkey p 100 20\nshot c"),
        "2 visible 0, 2 visible 1"
    );
    let green = |name| {
        let picture = program.picture(name);
        let places = picture.enumerate_pixels().filter(|(.., pixel)| pixel.0 == GREEN);
        let places: Vec<_> = places.map(|(x, y, _)| (x, y)).collect();
        (places.first().copied(), places.len())
    };
    assert_eq!(
        ["a", "b", "c"].map(green),
        [(Some((100, 20)), 2000), (None, 0), (Some((40, 30)), 2000)]
    );
    assert_eq!(answers("key d\nmove 110 30"), "2 close, 1 entry 1, 1 move 110 30");
    assert_eq!(program.colour("out"), BLUE);
    assert_eq!(
        answers("key o\nwindow 3\nresize 30 20\nshot other\nclose\nkey ?"),
        "3 reshape 200 100, 3 visible 1, 3 reshape 30 20, 3 close, 1 is at 0 0"
    );
    assert_eq!(program.picture("other").dimensions(), (30, 20));
    assert_eq!(events(&program, "key q\nkey x"), "1 key 113 with 0 at 0 0");

    // One frame has all of the windows in it.
    succeed(program.command().env("FERROGL_FRAMES", "1"));
    assert_eq!(green("out").1, 2000);
}

#[test]
fn subwindows_cover_each_other() {
    let program = Program::build("stacking.c");
    let printed = program.play("shot under\nkey r\nshot over\nkey p\nkey m");
    let expected = "2 status 3, damaged 1, 3 status 1, 2 status 1, damaged 1, 3 status 2, \
                    damaged 0, 2 status 2, 3 status 1";
    assert_eq!(Vec::from_iter(printed.lines()).join(", "), expected);
    assert_eq!(["under", "over"].map(|name| program.picture(name)[(25, 25)].0), [GREEN, RED]);
}

#[test]
fn game_mode_has_a_window_of_its_own() {
    let program = Program::build("game_mode.c");
    program.play("shot game\nkey escape");
    assert_eq!((program.picture("game").dimensions(), program.colour("game")), ((64, 48), GREEN));
    assert_eq!(program.colour("out"), RED);
}

#[test]
fn menus_are_picked_by_label_and_by_mouse() {
    let program = Program::build("events.c");
    let picked = |what| format!("1 menu status 1, 1 menu status 0, 1 pick {what}");
    assert_eq!(events(&program, r#"menu "Colour" "Red""#), picked("1 of menu 1"));
    assert_eq!(program.picture("out")[(0, 0)].0, [255, 0, 255]);
    assert_eq!(events(&program, "menu colour @3"), picked("3 of menu 1"));
    assert_eq!(events(&program, r#"menu "Say \"hi\" #1" # why not"#), picked("10 of menu 2"));

    let by_mouse = |script| {
        let all = events(&program, format!("resize 400 200\n{script}"));
        all.strip_prefix("1 reshape 400 200, 1 entry 1, ").unwrap().to_owned()
    };
    assert_eq!(by_mouse("drag right 10 70 30 80"), picked("10 of menu 2"));
    let script = "click right 10 70\nmove 30 105\nshot open\nclick 160 130";
    assert_eq!(by_mouse(script), picked("2 of menu 1"));
    let open = program.picture("open");
    assert!([(14, 74), (160, 160)].iter().all(|&inside| open[inside].0 == [0xEC; 3]));
    assert_eq!(program.picture("out")[(14, 74)].0, BLUE);
    for away in ["click right 10 70\nclick 390 5", "click right 10 70\nkeydown escape"] {
        assert_eq!(by_mouse(away), "1 menu status 1, 1 menu status 0");
    }
}

#[test]
fn misuse_is_harmless() {
    let program = Program::build("misuse.c");
    let menus = "menu Nothing\nmenu Itself Itself Nothing\nclick right 9 9\nmove 20 65\nmove 20 90\n\
                 keydown escape\nmenu Vanish\nclick 50 50\n";
    let opening = "glutSetWindow: there is no window 100\nclose 3\npicked 7\n";
    let destroyed = ran(&mut program.scripted(format!("{menus}key d\nwait 9")));
    assert_eq!(destroyed.status, Some(0), "{}", destroyed.stderr);
    assert_eq!(destroyed.stdout, format!("{opening}close 1\nexit handler\n"));
    assert!(
        destroyed.stderr.contains("glutPostRedisplay is ignored")
            && !destroyed.stderr.contains("panic")
    );
    assert_eq!(program.colour("out"), RED);
    let exited = ran(&mut program.scripted(format!("{menus}key x")));
    assert_eq!((exited.status, exited.stdout), (Some(5), format!("{opening}exit handler\n")));
}

#[test]
fn an_exception_passes_through_the_main_loop() {
    let printed = succeed(&mut Program::build("exception.cpp").command());
    assert_eq!(printed, "caught 1\ncaught 2\nfrom a menu\nfrom a window\n");
}

#[test]
fn shapes_and_menus_work_in_a_core_profile() {
    let program = Program::build("core_shapes.c");
    program.play("click right 2 2");
    let picture = program.picture("out");
    assert_eq!([(100, 50), (190, 90), (6, 6)].map(|at| picture[at].0), [BLUE, RED, [0xEC; 3]]);
}
