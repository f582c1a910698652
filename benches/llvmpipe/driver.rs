//! Runs one scene of `scenes.c` on one driver.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;

use crate::common::{ferrogl, succeed};

pub const FRAMES: u32 = 15;

pub struct Run {
    /// Of a frame or, for a scene that measures start-up, of the whole process.
    pub milliseconds: f64,
    pub mebibytes: f64,
    pub picture: Vec<u8>,
}

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub name: &'a str,
    /// Whether it is timed for a single frame, and left out of the means.
    pub once: bool,
}

impl Scene<'_> {
    pub fn measures_start_up(self) -> bool {
        self.name.starts_with("first-")
    }
}

pub enum Driver {
    Llvmpipe,
    /// This build of ferrogl, with these options.
    Ours(Vec<String>),
    /// The `ferrogl` command of another build, with these options.
    Other(PathBuf, Vec<String>),
}

impl Driver {
    fn command(&self, program: &Path) -> Command {
        let (mut command, options) = match self {
            Self::Llvmpipe => {
                let mut command = Command::new(program);
                command.env("MESA_SHADER_CACHE_DISABLE", "true");
                return command;
            }
            Self::Ours(options) => (ferrogl(), options),
            Self::Other(path, options) => {
                let mut command = Command::new(path);
                command.env_remove("DISPLAY").env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
                (command, options)
            }
        };
        command.arg("run").args(options).arg("--").arg(program);
        command
    }

    pub fn run(&self, program: &Path, scene: Scene<'_>) -> Run {
        let (picture, start) = (program.with_extension("rgba"), Instant::now());
        let frames = if scene.once { 1 } else { FRAMES };
        let report =
            succeed(self.command(program).args([scene.name, &frames.to_string()]).arg(&picture));
        let whole = start.elapsed().as_secs_f64() * 1e3;
        let [frame, peak, renderer] = report.splitn(3, ' ').collect::<Vec<_>>()[..] else {
            panic!("{report}")
        };
        let wanted = if matches!(self, Self::Llvmpipe) { "llvmpipe" } else { "ferrogl" };
        assert!(renderer.contains(wanted), "{} was drawn by {renderer}", scene.name);
        Run {
            milliseconds: if scene.measures_start_up() { whole } else { frame.parse().unwrap() },
            mebibytes: peak.parse::<f64>().unwrap() / 1024.0,
            picture: std::fs::read(picture).unwrap(),
        }
    }
}
