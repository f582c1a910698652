//! Writes a script as it happens. The file is whole at every moment, however the program ends.

use std::fs::File;
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use super::names::{button_name, key_name, prefix, turn_name};
use super::{Step, text};
use crate::output::files::cannot_write;
use crate::platform::{Action, Input, WHEEL};

pub(crate) struct Recorder {
    path: PathBuf,
    file: File,
    /// The ticks since the last command.
    ticks: u32,
}

impl Recorder {
    pub fn create(path: &Path) -> Result<Self, String> {
        let file = File::create(path).map_err(|why| cannot_write(path, &why))?;
        Ok(Self { path: path.into(), file, ticks: 0 })
    }

    /// Ends the file with the wait so far, which whatever is written next will cover.
    pub fn tick(&mut self) -> Result<(), String> {
        self.ticks += 1;
        // A pipe gets its waits with the next command.
        let Ok(end) = self.file.stream_position() else { return Ok(()) };
        self.write(&Step::Wait(self.ticks))?;
        let back = self.file.seek(io::SeekFrom::Start(end));
        back.map(drop).map_err(|why| cannot_write(&self.path, &why))
    }

    pub fn record(&mut self, step: &Step) -> Result<(), String> {
        match std::mem::take(&mut self.ticks) {
            0 => {}
            ticks => self.write(&Step::Wait(ticks))?,
        }
        self.write(step)
    }

    fn write(&mut self, step: &Step) -> Result<(), String> {
        let Some(line) = command(step) else { return Ok(()) };
        self.file.write_all((line + "\n").as_bytes()).map_err(|why| cannot_write(&self.path, &why))
    }
}

fn command(step: &Step) -> Option<String> {
    Some(match step {
        Step::Wait(ticks) => format!("wait {ticks}"),
        Step::Input(input) => input_command(input)?,
        Step::Menu(path) => {
            path.iter().fold("menu".into(), |line, choice| format!("{line} {choice}"))
        }
        Step::Shot(name) => format!("shot {}", text::quote(name)),
        Step::Window(id) => format!("window {id}"),
    })
}

/// `None` for the release of a wheel's button, which `wheel` includes.
fn input_command(&Input { action, pointer, modifiers }: &Input) -> Option<String> {
    let command = match action {
        Action::KeyDown { key, .. } => format!("keydown {}", key_name(key, modifiers)),
        Action::KeyUp(key) => format!("keyup {}", key_name(key, modifiers)),
        Action::Press(button) if WHEEL.contains(&button) => {
            format!("wheel {}", turn_name(button, modifiers))
        }
        Action::Release(button) if WHEEL.contains(&button) => return None,
        Action::Press(button) => format!("press {}", button_name(button, modifiers)),
        Action::Release(button) => format!("release {}", button_name(button, modifiers)),
        Action::Move => format!("move {}", prefix(modifiers)).trim_end_matches(['+', ' ']).into(),
        Action::Enter => "enter".into(),
        Action::Leave => "leave".into(),
        Action::Resize([width, height]) => format!("resize {width} {height}"),
        Action::Close => "close".into(),
    };
    Some(command + &pointer.map_or(String::new(), |[x, y]| format!(" {x} {y}")))
}
