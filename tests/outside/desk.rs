//! Programs in real windows: what is typed at them, and what they show and print.

use std::io::{BufRead, BufReader};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::mpsc::{Receiver, channel};
use std::time::Duration;

use image::RgbImage;

use crate::common::folder::ran;
use crate::common::*;
use crate::display::*;

/// A display, and a folder to build programs in.
pub struct Desk {
    pub server: Running,
    pub display: String,
    folder: tempfile::TempDir,
}

/// A running program, and the lines that it prints.
pub struct Watched {
    pub process: Running,
    lines: Receiver<String>,
}

impl Desk {
    pub fn new() -> Self {
        Self::with("")
    }

    /// With more options for Xvfb.
    pub fn with(options: &str) -> Self {
        let (server, display) = start_display_with(options);
        Self { server, display, folder: tempfile::tempdir().unwrap() }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command
            .env("DISPLAY", &self.display)
            .env_remove("LD_LIBRARY_PATH")
            .current_dir(&self.folder);
        command
    }

    pub fn build_with(&self, compiler: &mut Command, name: &str) -> Command {
        let program = self.path(name);
        succeed(
            compiler
                .arg(format!("tests/c/glut/{name}.c"))
                .args(["-lglut", "-lGL", "-o"])
                .arg(&program),
        );
        self.command(program)
    }

    pub fn build(&self, name: &str) -> Command {
        self.build_with(ferrogl().arg("cc"), name)
    }

    /// Builds a program of another toolkit than GLUT.
    pub fn build_source(&self, source: &str) -> Command {
        succeed(ferrogl().args(["cc", source, "-o"]).arg(self.path("program")));
        self.command(self.path("program"))
    }

    pub fn xdotool(&self, steps: &str) -> String {
        succeed(self.command("xdotool").args(steps.split_whitespace()))
    }

    pub fn window(&self, title: &str) -> String {
        let search = ["search", "--onlyvisible", "--name", &format!("^{title}$")];
        eventually(title, || {
            let found = ran(self.command("xdotool").args(search)).stdout;
            found.lines().next().map(String::from)
        })
    }

    pub fn shot(&self, window: &str) -> RgbImage {
        succeed(self.command("import").args(["-window", window, "shot.png"]));
        load(&self.path("shot.png"))
    }

    /// Waits until the screen has this colour at this place.
    pub fn shows(&self, place: (u32, u32), colour: [u8; 3]) {
        self.shows_about(place, colour, 0);
    }

    /// Waits for a colour in which each channel may be off by `tolerance`.
    pub fn shows_about(&self, place: (u32, u32), colour: [u8; 3], tolerance: u8) {
        eventually(&format!("{colour:?} at {place:?}"), || {
            succeed(self.command("import").args([
                "-window",
                "root",
                "-crop",
                "400x300+0+0",
                "screen.png",
            ]));
            let seen = load(&self.path("screen.png"))[place].0;
            seen.into_iter().zip(colour).all(|(a, b)| a.abs_diff(b) <= tolerance).then_some(())
        });
    }

    pub fn start_manager(&self) -> Running {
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
    pub fn start(command: &mut Command) -> Self {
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
    pub fn until(&self, start: &str) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        while !lines.last().is_some_and(|line| line.starts_with(start)) {
            let next = self.lines.recv_timeout(Duration::from_secs(30));
            lines.push(next.unwrap_or_else(|_| panic!("never saw {start:?} after {lines:?}")));
        }
        lines
    }

    pub fn status(&mut self) -> Option<i32> {
        eventually("the exit", || self.process.0.try_wait().unwrap()).code()
    }

    /// How often any of its threads has gone to sleep, or been made to.
    pub fn switches(&self) -> u64 {
        let threads = std::fs::read_dir(format!("/proc/{}/task", self.process.0.id())).unwrap();
        let status =
            |thread: std::fs::DirEntry| std::fs::read_to_string(thread.path().join("status"));
        let all: String = threads.flatten().flat_map(status).collect();
        let counts = all.lines().filter_map(|line| line.split_once("ctxt_switches:"));
        counts.map(|(_, count)| count.trim().parse::<u64>().unwrap()).sum()
    }
}
