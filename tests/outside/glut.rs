//! GLUT in a real window, and beside freeglut.

use std::collections::BTreeSet;
use std::process::{Command, Stdio};
use std::time::{Duration, SystemTime};

use crate::common::*;
use crate::desk::{Desk, Watched};
use crate::display::eventually;

#[test]
fn every_symbol_of_freeglut_is_exported() {
    let desk = Desk::new();
    let symbols = |program: Command| -> BTreeSet<String> {
        let libraries = succeed(desk.command("ldd").arg(program.get_program()));
        let is_glut = |path: &&str| path.contains("/libglut.") || path.contains("/libferrogl.");
        let library = libraries.split_whitespace().find(is_glut).unwrap();
        let listed = succeed(Command::new("nm").args(["-Dj", "--defined-only", library]));
        listed
            .lines()
            .filter(|name| name.trim_start_matches('_').starts_with("glut"))
            .map(String::from)
            .collect()
    };
    let theirs = symbols(desk.build_with(&mut Command::new("cc"), "queries"));
    let ours = symbols(desk.build("queries"));
    assert!(theirs.len() > 200);
    assert_eq!(Vec::from_iter(theirs.difference(&ours)), [""; 0]);
    assert!(ours.contains("__glutInitWithExit") && ours.contains("__glutCreateMenuWithExit"));
}

#[test]
fn freeglut_gives_the_same_answers() {
    let desk = Desk::new();
    let arguments = || "first -geometry 120x90+5+6 -gldebug second".split(' ');
    assert_eq!(
        succeed(desk.build_with(&mut Command::new("cc"), "queries").args(arguments())),
        "passed\n"
    );
    let mut ours = desk.build("queries");
    ours.env_remove("DISPLAY").args(["-display", &desk.display]).args(arguments());
    assert_eq!(
        ours.output().map(|output| (output.stdout, output.stderr)).unwrap(),
        (b"passed\n".into(), vec![])
    );
}

#[test]
fn freeglut_hears_the_same_input() {
    let desk = Desk::new();
    let hear = |mut command: Command| {
        desk.xdotool("mousemove 900 900");
        let program = Watched::start(&mut command);
        program.until("2 visible 1");
        let steps = [
            ("mousemove 10 10 click 1 click 4 key a F2", "1 special 2"),
            ("mousemove 110 30 click 5 mousedown 2 mousemove 120 35 mouseup 2", "2 mouse 1 1"),
            ("keydown w", "2 move 7 9"),
            ("keyup w key ctrl+x", "2 key 24"),
        ];
        let heard = steps.into_iter().flat_map(|(steps, last)| {
            desk.xdotool(steps);
            program.until(last)
        });
        // Crossings and changes to the windows come in no fixed order.
        heard
            .filter(|line| !["entry", "reshape", "visible"].iter().any(|it| line.contains(it)))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        hear(desk.build("events")),
        hear(desk.build_with(&mut Command::new("cc"), "events"))
    );
}

#[test]
fn no_key_or_click_is_lost_however_quick() {
    let desk = Desk::new();
    let mut program =
        Watched::start(ferrogl().env("DISPLAY", &desk.display).args(["run", "tests/c/input.c"]));
    assert_eq!(program.until("ready"), ["ready"]);
    desk.xdotool("search --name Input mousemove --window %1 20 30");
    desk.xdotool("click 3 key A ctrl+s Left Escape");
    assert_eq!(program.status(), Some(0));
    let expected = "button 2 0 at 20 30,button 2 1 at 20 30,special 112,key 65 1,special 114,\
                    key 19 2,special 100,key 27 0,";
    assert_eq!(program.until("button"), [expected]);
}

#[test]
fn menus_subwindows_and_warp_work_in_a_window() {
    let desk = Desk::new();
    let mut program = Watched::start(&mut desk.build("events"));
    let window = desk.window("Test");
    desk.shows((99, 20), [0, 0, 255]);
    desk.shows((100, 20), [0, 255, 0]);

    // The menu reaches beyond the window.
    desk.xdotool("mousemove 10 70 click 3 mousemove 30 105");
    desk.shows((160, 160), [0xEC; 3]);
    desk.xdotool("mousemove 160 105 click 1");
    program.until("1 pick 1 of menu 1");
    desk.shows((14, 74), [255, 0, 255]);
    desk.xdotool("mousemove 10 10 mousedown 3 mousemove 30 20 mouseup 3");
    program.until("1 pick 10 of menu 2");

    desk.xdotool("mousemove 120 30 key c w");
    program.until("2 move 7 9");
    assert!(desk.xdotool("getmouselocation").starts_with("x:107 y:29 "));

    // While it waits, none of its threads so much as wakes.
    eventually("half a second of rest", || {
        let before = program.switches();
        std::thread::sleep(Duration::from_millis(500));
        (program.switches() == before).then_some(())
    });

    desk.xdotool("mousemove 60 80 key f");
    program.until("1 reshape 1280 1024");
    desk.shows((399, 299), [0, 0, 255]);
    desk.xdotool("key f");
    program.until("1 reshape 200 100");
    desk.xdotool("key p");
    desk.shows((140, 50), [0, 255, 0]);
    desk.xdotool("key o");
    desk.xdotool(&format!("windowclose {}", desk.window("Other")));
    program.until("3 close");
    desk.xdotool(&format!("windowclose {window}"));
    program.until("returned");
    assert_eq!(program.status(), Some(0));
}

#[test]
fn a_window_manager_gives_full_screen_and_closes_a_busy_window() {
    let desk = Desk::new();
    let _manager = desk.start_manager();
    let program = Watched::start(&mut desk.build("events"));
    desk.xdotool(&format!("windowactivate --sync {} key f", desk.window("Test")));
    program.until("1 reshape 1280 1024");
    desk.xdotool("key f");
    program.until("1 reshape 200 100");
    desk.xdotool("key alt+F4");
    program.until("returned");

    let mut busy = Watched::start(desk.build("flush_loop").arg("0"));
    busy.until("drawing");
    desk.xdotool(&format!("windowactivate --sync {} key alt+F4", desk.window("Test")));
    assert_eq!(busy.status(), Some(0));
}

#[test]
fn a_recording_replays_to_the_same_state() {
    let desk = Desk::new();
    let mut game = desk.build("game");
    let mut program =
        Watched::start(game.env("FERROGL_RECORD", "game.script").env("FERROGL_OUT", "live.png"));
    let window = desk.window("Test");
    desk.xdotool(&format!(
        "mousemove 20 20 click 1 keydown a sleep 0.2 keyup a key B numbersign ctrl+s Up click 4 \
         click 3 mousemove 40 55 click 1 windowsize {window} 250 150 sleep 0.1 \
         key m mousemove 60 70 sleep 0.1 mousemove 30 40 sleep 0.1 key q"
    ));
    let live = program.until("state");
    assert_eq!(program.status(), Some(0));
    assert!(
        ["pick 2", "reshape 250", "key 2019"].iter().all(|line| live.contains(&line.to_string())),
        "{live:?}"
    );
    game.env_remove("FERROGL_RECORD")
        .env("FERROGL_SCRIPT", "game.script")
        .env("FERROGL_OUT", "replay.png");
    assert_eq!(Vec::from_iter(succeed(&mut game).lines()), live);
    assert!(load(&desk.path("live.png")) == load(&desk.path("replay.png")));
}

#[test]
fn a_window_has_real_time_and_paced_swaps() {
    let desk = Desk::new();
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs();
    let times = succeed(desk.build("clocks").arg("now"));
    let mut seconds = times.split_whitespace().filter_map(|word| word.parse::<u64>().ok());
    assert!(seconds.clone().count() == 2 && seconds.all(|time| time + 1 >= now), "{times}");

    let printed = succeed(desk.build("animation").env("FERROGL_FRAMES", "31"));
    let milliseconds: u32 = printed.trim().strip_prefix("30 ").unwrap().parse().unwrap();
    assert!(milliseconds >= 483, "{milliseconds}");

    // An input method that is named but not running must not stand in the window's way.
    let mut woken = desk.build("other_thread");
    woken.env("XMODIFIERS", "@im=absent");
    assert_eq!(succeed(woken.env("FERROGL_TIMEOUT", "30")), "redisplayed\n");
}

#[test]
fn a_binary_built_for_freeglut_gets_the_virtual_clock() {
    let desk = Desk::new();
    for flags in [&["-no-pie"][..], &["-Wl,-z,relro,-z,now"], &["-fno-plt"]] {
        let built = desk.build_with(Command::new("cc").args(flags), "clocks");
        let printed = succeed(
            ferrogl().args(["run", "--headless", "--"]).arg(built.get_program()).arg("now"),
        );
        assert_eq!(printed, "seed 1000000000\nnow 1000000000\n", "{flags:?}");
    }
}

#[test]
fn the_last_flush_shows_during_scanf_and_outlives_the_display() {
    let mut desk = Desk::new();
    let mut command = desk.build("reads_input");
    command.env("FERROGL_OUT", "out.png").stdin(Stdio::piped()).stderr(Stdio::piped());
    let mut program = Watched::start(&mut command);
    desk.shows((50, 50), [255, 0, 0]);
    desk.server.0.kill().unwrap();
    assert_eq!(program.status(), Some(1));
    let errors = std::io::read_to_string(program.process.0.stderr.take().unwrap()).unwrap();
    assert_eq!(errors, "ferrogl: the connection to the display was lost\n");
    assert_eq!(load(&desk.path("out.png"))[(50, 50)].0, [255, 0, 0]);
}
