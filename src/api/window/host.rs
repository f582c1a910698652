//! What is behind a window: the screen, or else a script and a virtual clock.

use std::collections::VecDeque;
use std::ops::ControlFlow;
use std::path::PathBuf;
use std::sync::atomic::{AtomicI32, Ordering};
use std::time::{Duration, Instant};

use super::{Frame, Window};
use crate::api::{Context, Error, Result};
use crate::environment::settings;
use crate::output::{Picture, Scene, Source, run};
use crate::platform::{Input, Report, Request, Screen, WindowId};
use crate::session::Pacer;
use crate::session::script::{self, Step};

pub(super) enum Host {
    Screen { screen: &'static Screen, id: WindowId, opened: Instant, pacer: Pacer },
    Script { path: PathBuf, steps: VecDeque<(usize, Step)> },
    Nothing { frames: u64 },
}

impl Host {
    pub fn open(window: &Window, size: [usize; 2]) -> Result<Self> {
        /// GLUT counts its windows upwards.
        static NEXT_ID: AtomicI32 = AtomicI32::new(-1);
        run::start();
        if let Some(path) = window.script.clone() {
            let steps = script::load(&path).map_err(Error::Window)?.into();
            return Ok(Self::Script { path, steps });
        }
        if !window.headless {
            if let Some(screen) = Screen::open(None) {
                let (id, title) = (NEXT_ID.fetch_sub(1, Ordering::Relaxed), window.title.clone());
                screen.send(id, Request::Open { title, size, position: None, border: true });
                screen.finish();
                return Ok(Self::Screen {
                    screen,
                    id,
                    opened: Instant::now(),
                    pacer: Pacer::new(),
                });
            }
            run::stand_in_for_display();
        }
        let frames = window.frames.or(settings().frames).unwrap_or(run::DEFAULT_LENGTH);
        Ok(Self::Nothing { frames })
    }

    pub fn time(&self, frames: u64) -> Duration {
        match self {
            Self::Screen { opened, .. } => opened.elapsed(),
            _ => Duration::from_secs(frames) / 60,
        }
    }

    /// What has been done since the last frame. A script's turn ends at a wait or a shot.
    pub fn take_input(&mut self) -> Result<Vec<Input>> {
        let mut inputs = Vec::new();
        match self {
            Self::Screen { screen, id, .. } => {
                for report in screen.take_reports_of(*id) {
                    if let Report::Input(input) = report {
                        inputs.push(input);
                    }
                }
            }
            Self::Script { path, steps } => {
                while let Some((line, step)) = steps.front() {
                    match *step {
                        Step::Input(input) => inputs.push(input),
                        Step::Wait(0) | Step::Window(1) => {}
                        Step::Wait(_) | Step::Shot(_) => break,
                        Step::Menu(_) | Step::Window(_) => {
                            let why = "this program has one window, and no menu";
                            return Err(Error::Window(format!("{}:{line}: {why}", path.display())));
                        }
                    }
                    steps.pop_front();
                }
            }
            Self::Nothing { .. } => {}
        }
        Ok(inputs)
    }

    /// Takes a finished frame. Returns whether there is to be another.
    pub fn show(&mut self, gl: &Context, frame: &mut Frame) -> Result<bool> {
        let picture = |alpha| {
            gl.surface.with_front(|it| Picture::keeping(it, settings().config.cpu.threads, alpha))
        };
        let scene = || Scene { base: Source::Picture(picture(gl.alpha)), layers: Vec::new() };
        let goes_on = match self {
            Self::Screen { screen, id, pacer, .. } => {
                if let Some(title) = frame.title.take() {
                    screen.send(*id, Request::Title(title));
                }
                screen.send(*id, Request::Show(picture(None)));
                pacer.swap();
                true
            }
            Self::Script { steps, .. } => {
                while let Some((_, Step::Shot(name))) = steps.front() {
                    run::shoot(name, scene()).map_err(Error::Window)?;
                    steps.pop_front();
                }
                let has_more = !steps.is_empty();
                if let Some((_, Step::Wait(ticks))) = steps.front_mut() {
                    *ticks = ticks.saturating_sub(1);
                }
                has_more
            }
            Self::Nothing { frames } => frame.number < *frames,
        };
        match run::show_scene(|| Some(scene()), frame.time, true) {
            ControlFlow::Continue(()) => Ok(goes_on),
            ControlFlow::Break(0) => Ok(false),
            ControlFlow::Break(_) => Err(Error::Window("a frame could not be written".into())),
        }
    }
}

impl Drop for Host {
    fn drop(&mut self) {
        if let Self::Screen { screen, id, .. } = *self {
            screen.send(id, Request::Close);
            screen.finish();
            screen.take_reports_of(id);
        }
    }
}
