//! What becomes of a run's frames: `--frames` counts them, `--out` writes them, and `--timeout`
//! ends the run.

use std::ops::ControlFlow;
use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Once, OnceLock};
use std::time::Duration;

use parking_lot::Mutex;

use super::files::{self, Animation, cannot_write, numbered, write_png};
use super::{Picture, Scene, Source};
use crate::context::Surface;
use crate::environment::{self, settings};
use crate::pixels::Alpha;
use crate::platform::process;
use crate::session::TICK;

/// The most frames, and ticks, of a headless run with neither `--frames` nor a script.
pub(crate) const DEFAULT_LENGTH: u64 = 60;

/// How long a process that is to end may take over it.
const GRACE: Duration = Duration::from_secs(5);

#[derive(Default)]
struct Output {
    frames: u64,
    path: Option<PathBuf>,
    /// What is on show, and since when, if it has not been written.
    unsaved: Option<(Scene, Duration)>,
    animation: Option<Animation>,
}

static OUTPUT: LazyLock<Mutex<Output>> =
    LazyLock::new(|| Mutex::new(Output { path: settings().out.clone(), ..Output::default() }));

/// The process whose run this is. A child of `fork` must not write its parent's files.
static OWNER: OnceLock<u32> = OnceLock::new();

fn is_ours() -> bool {
    OWNER.get() == Some(&std::process::id())
}

/// Whether this process is to write a picture.
pub(crate) fn is_kept() -> bool {
    is_ours() && OUTPUT.lock().path.is_some()
}

fn is_animation(path: &Path) -> bool {
    path.extension().is_some_and(|end| end.eq_ignore_ascii_case("gif"))
}

/// A GIF has no alpha to keep.
fn kept_alpha() -> Option<Alpha> {
    settings().alpha.filter(|_| !settings().out.as_deref().is_some_and(is_animation))
}

impl Output {
    fn write_unsaved(&mut self, path: &Path, threads: usize) -> files::Result {
        let Some((scene, time)) = self.unsaved.take() else { return Ok(()) };
        let picture = scene.compose_keeping(threads, kept_alpha());
        let path = numbered(path, self.frames + 1).unwrap_or_else(|| path.into());
        match &mut self.animation {
            _ if picture.pixels.is_empty() => {}
            Some(animation) => animation.add(&picture, time)?,
            None if is_animation(&path) => {
                self.animation = Some(Animation::begin(&path, &picture, time)?);
            }
            None => write_png(&path, &picture)?,
        }
        Ok(())
    }

    /// Writes what is on show. After the `last` time, or a failure, nothing more is written.
    fn save(&mut self, threads: usize, last: bool) -> bool {
        let Some(path) = self.path.take() else { return true };
        let written = self
            .write_unsaved(&path, threads)
            .and_then(|()| self.animation.take_if(|_| last).map_or(Ok(()), Animation::finish));
        match &written {
            Ok(()) => self.path = (!last).then_some(path),
            Err(why) => {
                self.animation = None;
                eprintln!("ferrogl: {}", cannot_write(&path, why));
            }
        }
        written.is_ok()
    }
}

/// Called when a context is made: the picture will be written when the process exits or times out.
pub(crate) fn start() {
    extern "C" fn save_at_exit() {
        if is_ours() {
            std::panic::catch_unwind(crate::diagnosis::report).ok();
        }
        if is_ours() && !std::panic::catch_unwind(|| OUTPUT.lock().save(1, true)).unwrap_or(false) {
            process::end(1);
        }
    }
    OWNER.get_or_init(|| {
        process::at_exit(save_at_exit);
        std::process::id()
    });
    start_timeout();
}

pub(crate) fn start_timeout() {
    /// That of the `timeout` command.
    const STATUS: i32 = 124;
    static STARTED: Once = Once::new();
    let Some(limit) = environment::timeout() else { return };
    STARTED.call_once(|| {
        let watchdog = std::thread::Builder::new().spawn(move || {
            std::thread::sleep(limit);
            abandon(&format!("timed out after {} s", limit.as_secs_f64()), STATUS)
        });
        if let Err(why) = watchdog {
            eprintln!("ferrogl: ignoring FERROGL_TIMEOUT: cannot start a thread: {why}");
        }
    });
}

/// Ends the process from a thread of our own, keeping what the program drew and printed.
pub(crate) fn abandon(why: &str, status: i32) -> ! {
    // The program may be stuck with a lock held, or with its output blocked.
    after_grace(move || process::end_now(status));
    let mut output = OUTPUT.lock();
    output.save(1, true);
    crate::diagnosis::report();
    eprintln!("ferrogl: {why}");
    process::end(status)
}

/// Ends the run, with the program's exit handlers. It did not choose to exit here, so they may wait
/// for its threads for ever, and get only so long.
pub(crate) fn exit(status: i32) -> ! {
    after_grace(move || {
        // One of the handlers is ours, and a picture that it is writing may take any time.
        drop(OUTPUT.lock());
        abandon(&format!("the exit handlers were stopped after {} s", GRACE.as_secs()), status)
    });
    std::process::exit(status)
}

fn after_grace(end: impl FnOnce() + Send + 'static) {
    drop(std::thread::Builder::new().spawn(move || {
        std::thread::sleep(GRACE);
        end();
    }));
}

/// Keeps the picture of a run that was meant to have a window, and tells the user where.
pub(crate) fn stand_in_for_display() {
    let fallback = || std::path::absolute("ferrogl.png").unwrap_or("ferrogl.png".into());
    let path = OUTPUT.lock().path.get_or_insert_with(fallback).clone();
    eprintln!("ferrogl: no display found, so the picture goes to {}", path.display());
}

pub(crate) fn frames() -> u64 {
    OUTPUT.lock().frames
}

/// Takes what is on show at `time`. If that ends the run, it breaks with the exit status.
pub(crate) fn show_scene(
    scene: impl FnOnce() -> Option<Scene>,
    time: Duration,
    ends_frame: bool,
) -> ControlFlow<i32> {
    let mut output = OUTPUT.lock();
    let last = ends_frame && settings().frames == Some(output.frames + 1);
    if let Some(path) = &output.path {
        let keeps_all = || is_animation(path) || numbered(path, 0).is_some();
        let due = last || ends_frame && keeps_all();
        output.unsaved = scene().map(|scene| (scene, time)).or(output.unsaved.take());
        if due && !output.save(settings().config.cpu.threads, last) {
            return ControlFlow::Break(1);
        }
    }
    output.frames += u64::from(ends_frame);
    if last { ControlFlow::Break(0) } else { ControlFlow::Continue(()) }
}

/// Takes what is now on show. If it ends a frame, that is counted, and may end the process.
pub(crate) fn show(surface: &Surface, ends_frame: bool) {
    let scene = || {
        let base = Source::Picture(surface.with_front(|plane| {
            Picture::keeping(plane, settings().config.cpu.threads, kept_alpha())
        }));
        Some(Scene { base, layers: Vec::new() })
    };
    let time = TICK * frames() as u32;
    if let ControlFlow::Break(status) = show_scene(scene, time, ends_frame) {
        exit(status);
    }
}

/// Writes a script's shot.
pub(crate) fn shoot(name: &str, scene: Scene) -> Result<(), String> {
    let path = settings().shots.join(format!("{name}.png"));
    let picture = scene.compose_keeping(settings().config.cpu.threads, settings().alpha);
    // A timeout waits for this, and so leaves no draft behind.
    let _writing = OUTPUT.lock();
    std::fs::create_dir_all(&settings().shots).map_err(|why| cannot_write(&path, &why))?;
    write_png(&path, &picture).map_err(|why| cannot_write(&path, &why))
}
