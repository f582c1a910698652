//! Counts a run's frames, holds the picture that is on show, and writes what `--out` asks for.
//!
//! A front buffer that is only swapped is always whole, so it is read when the file is written. One
//! that is drawn on may be half done at any moment, so it is copied as it is shown.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::Format;
use super::animation::Animation;
use super::files::{self, cannot_write, numbered, write_png};
use crate::gl::work_was_lost;
use crate::os::Instant;
use crate::pixels::Alpha;
use crate::platform::{Scene, Source};

/// What is asked of a run's output.
#[derive(Clone, Default)]
pub(crate) struct Settings {
    /// The count of frames at which the run ends.
    pub frames: Option<u64>,
    pub out: Option<PathBuf>,
    /// What the framebuffer holds, if PNGs are to keep its alpha.
    pub alpha: Option<Alpha>,
    /// The folder for a script's shots.
    pub shots: PathBuf,
    pub timeout: Option<Duration>,
    /// How many threads may compose a picture.
    pub threads: usize,
    /// Whether there will be a diagnosis to print.
    pub diagnosis: bool,
    /// Whether a crash is to be reported even if there will not.
    pub explains_crash: bool,
}

/// How far a picture that goes on show has come.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Progress {
    /// It has been flushed, and more may be added.
    Partial,
    /// It has been cleared and begun anew since the last flush, which therefore was whole.
    Restarted,
    /// It ends a frame.
    Whole,
}

/// After so many restarts with no end of a frame, `--frames` takes a loop for endless, and counts
/// each further picture as a frame. A shorter animation within one callback is still one frame.
const ENDLESS_RESTARTS: u64 = 1200;

/// A picture that has been unfinished for longer is no frame in the making, but all there will be.
const LONGEST_FRAME: Duration = Duration::from_secs(2);
/// A program that has flushed nothing for longer is waiting, as in `scanf`, with its picture done.
const LONGEST_PAUSE: Duration = Duration::from_millis(500);

/// A picture that has yet to be written.
struct Still {
    scene: Scene,
    /// When it went on show, by the run's clock and by the real one.
    time: Duration,
    shown: Instant,
}

/// What is known of the last whole picture.
#[derive(Default)]
enum Whole {
    #[default]
    Never,
    /// Nothing has been shown since.
    OnShow,
    /// A part of the next has been. `still` is `None` if the whole one has been written.
    Replaced { still: Option<Still>, at: Instant },
}

pub(super) struct Frames {
    pub settings: Settings,
    /// `None` if nothing is to be written, or nothing more.
    pub path: Option<PathBuf>,
    pub ended: u64,
    pub failed: bool,
    restarts: u64,
    on_show: Option<Still>,
    whole: Whole,
    animation: Option<Animation>,
    began: Instant,
    /// The time that has gone into copies of partial pictures.
    copying: Duration,
}

impl Frames {
    pub fn new(settings: Settings) -> Self {
        let mut frames = Self {
            path: None,
            ended: 0,
            failed: false,
            restarts: 0,
            on_show: None,
            whole: Whole::Never,
            animation: None,
            began: Instant::now(),
            copying: Duration::ZERO,
            settings,
        };
        if let Some(path) = frames.settings.out.clone() {
            frames.write_to(path);
        }
        frames
    }

    /// Chooses the file. One that may not be written fails the run at once, before it is wasted.
    pub fn write_to(&mut self, path: PathBuf) {
        match Format::of(&path).check(&numbered(&path, 1).unwrap_or(path.clone())) {
            Ok(()) => self.path = Some(path),
            Err(why) => self.fail(&cannot_write(&path, &why)),
        }
    }

    fn fail(&mut self, why: &str) {
        (self.path, self.animation, self.failed) = (None, None, true);
        eprintln!("ferrogl: {why}");
    }

    /// Takes what is on show at `time`. If that ends the run, it breaks with the exit status.
    pub fn show(
        &mut self,
        scene: impl FnOnce() -> Option<Scene>,
        time: Duration,
        progress: Progress,
    ) -> ControlFlow<i32> {
        match progress {
            Progress::Whole => self.restarts = 0,
            Progress::Restarted if self.settings.frames.is_some() => {
                self.restarts += 1;
                if self.restarts > ENDLESS_RESTARTS {
                    self.end_frame()?;
                }
            }
            _ => {}
        }
        if let Some(scene) = self.path.as_ref().and_then(|_| scene()) {
            self.take(scene, time, progress);
        }
        match progress {
            _ if self.failed => ControlFlow::Break(1),
            Progress::Whole => self.end_frame(),
            _ => ControlFlow::Continue(()),
        }
    }

    /// A scene as the file will have it: a GIF has no alpha to keep.
    pub fn as_written(&self, scene: Scene) -> Scene {
        let is_gif = self.path.as_deref().map(Format::of) == Some(Format::Gif);
        if is_gif { scene.opaque() } else { scene }
    }

    fn take(&mut self, scene: Scene, time: Duration, progress: Progress) {
        let mut scene = self.as_written(scene);
        if scene.is_volatile() {
            scene = self.copy(scene, progress);
        }
        let before = self.on_show.replace(Still { scene, time, shown: Instant::now() });
        let was_copied = before.as_ref().is_some_and(|still| !still.scene.is_volatile());
        if matches!(self.whole, Whole::OnShow) || progress == Progress::Restarted && was_copied {
            self.whole = Whole::Replaced { still: before, at: Instant::now() };
        }
    }

    /// Fixes a scene as it is now. A flood fill flushes every pixel, so partial pictures get only a
    /// tenth of the run's time, and beyond that are left to be read when they are needed.
    fn copy(&mut self, scene: Scene, progress: Progress) -> Scene {
        const HEAD_START: Duration = Duration::from_millis(50);
        let fixed =
            |scene: Scene, threads| Scene::of(Source::Picture(scene.compose(threads)), None);
        if progress == Progress::Whole || self.restarts >= ENDLESS_RESTARTS {
            return fixed(scene, self.settings.threads);
        }
        let start = Instant::now();
        if self.copying > HEAD_START + (start - self.began) / 10 {
            return scene;
        }
        let copy = fixed(scene, 1);
        self.copying += start.elapsed();
        copy
    }

    fn end_frame(&mut self) -> ControlFlow<i32> {
        let last = self.settings.frames == Some(self.ended + 1);
        let keeps_all =
            |path: &Path| Format::of(path) == Format::Gif || numbered(path, 0).is_some();
        self.whole = Whole::OnShow;
        if last || self.path.as_deref().is_some_and(keeps_all) {
            self.save(self.settings.threads, last);
        }
        self.ended += 1;
        if self.failed || last {
            return ControlFlow::Break(self.failed.into());
        }
        ControlFlow::Continue(())
    }

    /// Goes back to the last whole picture, for a run that was stopped in the middle of the next.
    pub fn drop_partial(&mut self) {
        if let Whole::Replaced { still, at } = std::mem::take(&mut self.whole)
            && at.elapsed() < LONGEST_FRAME
            && self.on_show.as_ref().is_some_and(|partial| partial.shown.elapsed() < LONGEST_PAUSE)
        {
            self.on_show = still;
        }
    }

    /// Writes what is on show. After the `last` time, or a failure, nothing more is written.
    pub fn save(&mut self, threads: usize, last: bool) {
        let Some(path) = self.path.take() else { return };
        let written = self.write_on_show(&path, threads).and_then(|()| {
            self.animation.take_if(|_| last).map_or(Ok(()), |animation| animation.finish(&path))
        });
        match written {
            Ok(()) => self.path = (!last).then_some(path),
            Err(why) => self.fail(&cannot_write(&path, &why)),
        }
    }

    fn write_on_show(&mut self, path: &Path, threads: usize) -> files::Result {
        let Some(Still { scene, time, .. }) = self.on_show.take() else { return Ok(()) };
        let picture = scene.compose(threads);
        check_complete()?;
        let path = numbered(path, self.ended + 1).unwrap_or_else(|| path.into());
        match &mut self.animation {
            _ if picture.pixels.is_empty() => {}
            Some(animation) => animation.add(&picture, time)?,
            None if Format::of(&path) == Format::Gif => {
                self.animation = Some(Animation::begin(&path, &picture, time)?);
            }
            None => write_png(&path, &picture)?,
        }
        Ok(())
    }

    /// Writes a script's shot.
    pub fn shoot(&self, name: &str, scene: Scene) -> Result<(), String> {
        let path = self.settings.shots.join(format!("{name}.png"));
        let write = || {
            let picture = scene.compose(self.settings.threads);
            check_complete()?;
            std::fs::create_dir_all(&self.settings.shots)?;
            write_png(&path, &picture)
        };
        write().map_err(|why| cannot_write(&path, &why))
    }
}

/// A picture that lacks some of its drawing must not pass for the program's.
fn check_complete() -> files::Result {
    if work_was_lost() { Err("out of memory, so some drawing was lost".into()) } else { Ok(()) }
}
