//! GLUT in a real window, and beside freeglut.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, SystemTime};

use crate::common::*;
use crate::display::*;

/// A display, and a folder to build programs in.
struct Desk {
    server: Running,
    display: String,
    folder: tempfile::TempDir,
}

/// A running program, and the lines that it prints.
struct Watched {
    process: Running,
    lines: Receiver<String>,
}

impl Desk {
    fn new() -> Self {
        let (server, display) = start_display();
        Self { server, display, folder: tempfile::tempdir().unwrap() }
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command
            .env("DISPLAY", &self.display)
            .env_remove("LD_LIBRARY_PATH")
            .current_dir(&self.folder);
        command
    }

    fn build_with(&self, compiler: &mut Command, name: &str) -> Command {
        let program = self.path(name);
        succeed(
            compiler
                .arg(format!("tests/c/glut/{name}.c"))
                .args(["-lglut", "-lGL", "-o"])
                .arg(&program),
        );
        self.command(program)
    }

    fn build(&self, name: &str) -> Command {
        self.build_with(ferrogl().arg("cc"), name)
    }

    fn xdotool(&self, steps: &str) -> String {
        succeed(self.command("xdotool").args(steps.split_whitespace()))
    }

    fn window(&self, title: &str) -> String {
        let found = self.xdotool(&format!("search --sync --onlyvisible --name ^{title}$"));
        found.trim().into()
    }

    /// Waits until the screen has this colour at this place.
    fn shows(&self, place: (u32, u32), colour: [u8; 3]) {
        eventually(&format!("{colour:?} at {place:?}"), || {
            succeed(self.command("import").args([
                "-window",
                "root",
                "-crop",
                "400x300+0+0",
                "screen.png",
            ]));
            (load(&self.path("screen.png"))[place].0 == colour).then_some(())
        });
    }

    fn start_manager(&self) -> Running {
        let mut manager = self.command("openbox");
        manager
            .args(["--sm-disable", "--startup", "touch managed"])
            .env("HOME", self.folder.path());
        let manager = Running(manager.stderr(Stdio::null()).spawn().unwrap());
        eventually("the window manager", || self.path("managed").exists().then_some(()));
        manager
    }
}

impl Watched {
    fn start(command: &mut Command) -> Self {
        let mut process = Running(command.stdout(Stdio::piped()).spawn().unwrap());
        let (output, (sender, lines)) = (process.0.stdout.take().unwrap(), channel());
        std::thread::spawn(move || {
            BufReader::new(output)
                .lines()
                .map_while(Result::ok)
                .try_for_each(|line| sender.send(line))
        });
        Self { process, lines }
    }

    /// The lines up to the first that begins so, and that one.
    fn until(&self, start: &str) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        while !lines.last().is_some_and(|line| line.starts_with(start)) {
            let next = self.lines.recv_timeout(Duration::from_secs(30));
            lines.push(next.unwrap_or_else(|_| panic!("never saw {start:?} after {lines:?}")));
        }
        lines
    }

    fn status(&mut self) -> Option<i32> {
        eventually("the exit", || self.process.0.try_wait().unwrap()).code()
    }

    /// How often any of its threads has gone to sleep, or been made to.
    fn switches(&self) -> u64 {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.process.0.id())).unwrap();
        let status =
            |thread: std::fs::DirEntry| std::fs::read_to_string(thread.path().join("status"));
        let all: String = threads.flatten().flat_map(status).collect();
        let counts = all.lines().filter_map(|line| line.split_once("ctxt_switches:"));
        counts.map(|(_, count)| count.trim().parse::<u64>().unwrap()).sum()
    }
}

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
