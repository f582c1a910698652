//! A folder of small programs, and the command at work in it.

use std::path::PathBuf;
use std::process::Command;

/// A program that fills a 32x24 window with the colour `rgb`, after running `statements`.
pub fn painter(rgb: &str, statements: &str) -> String {
    include_str!("../c/command/painter.c").replace("RGB", rgb).replace("STATEMENTS", statements)
}

pub struct Folder(tempfile::TempDir);

/// What a command did.
#[derive(Debug)]
pub struct Ran {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), contents).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap_or_else(|why| panic!("{name}: {why}"))
    }

    pub fn script(&self, name: &str, body: &str) -> PathBuf {
        // Written by a child, as a file that another thread's fork holds open cannot be run.
        let write = "printf '#!/bin/sh\\n%s\\n' \"$1\" > \"$0\" && chmod +x \"$0\"";
        super::succeed(Command::new("sh").args(["-c", write]).arg(self.path(name)).arg(body));
        self.path(name)
    }

    /// The command in this folder, with the words of `args`.
    pub fn ferrogl(&self, args: &str) -> Command {
        let mut command = super::ferrogl();
        command.current_dir(&self.0).args(args.split_whitespace());
        command
    }

    pub fn run(&self, args: &str) -> Ran {
        ran(&mut self.ferrogl(args))
    }

    /// The colour of a picture that has only one.
    pub fn colour(&self, name: &str) -> [u8; 3] {
        let picture = super::load(&self.path(name));
        assert!(picture.pixels().all(|pixel| *pixel == picture[(0, 0)]), "{name}");
        picture[(0, 0)].0
    }
}

pub fn ran(command: &mut Command) -> Ran {
    let output = command.output().unwrap_or_else(|why| panic!("cannot start {command:?}: {why}"));
    let [stdout, stderr] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8_lossy(&bytes).into());
    Ran { status: output.status.code(), stdout, stderr }
}

impl Ran {
    /// Checks the status, and that each of `texts` is somewhere in the output.
    #[track_caller]
    pub fn expect(self, status: i32, texts: &[&str]) -> Self {
        let output = format!("{}{}", self.stdout, self.stderr);
        assert_eq!(self.status, Some(status), "{output}");
        for text in texts {
            assert!(output.contains(text), "no {text:?} in:\n{output}");
        }
        self
    }
}

/// Text as Windows' editors save "Unicode".
pub fn utf16(text: &str) -> Vec<u8> {
    [0xfeff].into_iter().chain(text.encode_utf16()).flat_map(u16::to_le_bytes).collect()
}
