//! GLUT's windows, menus and headless runs.

mod coursework;
mod output;
mod process;
mod scripts;
mod toolkit;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use image::{AnimationDecoder, RgbImage};

use crate::common::folder::{Folder, ran};
use crate::common::*;

pub const BLACK: [u8; 3] = [0, 0, 0];
pub const RED: [u8; 3] = [255, 0, 0];
pub const GREEN: [u8; 3] = [0, 255, 0];
pub const BLUE: [u8; 3] = [0, 0, 255];
pub const WHITE: [u8; 3] = [255, 255, 255];

/// A program that is built in a folder of its own, where it runs headless.
pub struct Program {
    pub folder: Folder,
}

impl Program {
    fn build(name: &str) -> Self {
        Self::build_with(&format!("tests/c/glut/{name}"), &[])
    }

    pub fn build_with(source: &str, flags: &[&str]) -> Self {
        let program = Self { folder: Folder::with(&[]) };
        succeed(ferrogl().args(["cc", source]).args(flags).arg("-o").arg(program.path("program")));
        program
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path(name)
    }

    pub fn command(&self) -> Command {
        self.set_up(Command::new(self.path("program")))
    }

    pub fn set_up(&self, mut command: Command) -> Command {
        // Cargo's library path would lead to whichever build of the library came last.
        command.current_dir(self.path(".")).env_remove("DISPLAY").env_remove("LD_LIBRARY_PATH");
        command.env("FERROGL_HEADLESS", "1").env("FERROGL_OUT", "out.png");
        command
    }

    pub fn scripted(&self, script: impl AsRef<[u8]>) -> Command {
        fs::write(self.path("input.script"), script).unwrap();
        let mut command = self.command();
        command.env("FERROGL_SCRIPT", "input.script");
        command
    }

    /// What it prints when it follows a script, which must go well.
    pub fn play(&self, script: impl AsRef<[u8]>) -> String {
        succeed(&mut self.scripted(script))
    }

    pub fn picture(&self, name: &str) -> RgbImage {
        load(&self.path(&format!("{name}.png")))
    }

    /// The first pixel of each frame of a GIF, and its delay in milliseconds.
    fn animation(&self, name: &str) -> Vec<([u8; 3], u32)> {
        let file = std::io::Cursor::new(self.folder.read(name));
        let frames = image::codecs::gif::GifDecoder::new(file).unwrap().into_frames();
        let describe = |frame: image::Frame| {
            let [red, green, blue, _] = frame.buffer()[(0, 0)].0;
            ([red, green, blue], frame.delay().numer_denom_ms().0)
        };
        frames.map(Result::unwrap).map(describe).collect()
    }

    /// The one colour of a whole picture.
    pub fn colour(&self, name: &str) -> [u8; 3] {
        self.folder.colour(&format!("{name}.png"))
    }
}

/// What `events.c` prints between its windows' first events and their last, on one line.
fn events(program: &Program, script: impl AsRef<[u8]>) -> String {
    let printed = program.play(script);
    let opening = "1 reshape 200 100\n1 visible 1\n2 reshape 50 40\n2 visible 1\n";
    let rest = printed.strip_prefix(opening).unwrap_or_else(|| panic!("{printed}"));
    let rest = rest.strip_suffix("1 close\nreturned\n").unwrap_or(rest);
    rest.strip_suffix("2 close\n").unwrap_or(rest).lines().collect::<Vec<_>>().join(", ")
}
