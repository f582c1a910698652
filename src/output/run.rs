//! The process's one run, from its first context to its end: by `exit`, at `--frames`, at
//! `--timeout`, or by a signal. However it ends, the picture and the diagnosis are written first.

use std::ops::ControlFlow;
use std::panic::catch_unwind;
use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Once, OnceLock};
use std::time::Duration;

use parking_lot::Mutex;

use super::files::is_stream;
use super::frames::{Frames, Progress, Settings};
use crate::context::Surface;
use crate::gl::work_was_lost;
use crate::platform::signals::{self, Deferral};
use crate::platform::{Scene, Source, TICK, process};
use crate::{diagnosis, os, workers};

/// How long a process that is to end may take over it.
const GRACE: Duration = Duration::from_secs(5);

struct Run {
    /// The process whose run this is. A child of `fork` must not write its parent's files.
    owner: u32,
    frames: Mutex<Frames>,
    /// Whether a picture is to be written to a file. A pipe, which may block for ever, is none.
    has_file: AtomicBool,
    /// For [`show`]: the surface's count of clears at the last flush of this frame.
    clears: Mutex<Option<u64>>,
}

impl Run {
    /// Runs `body` for one of the program's threads.
    fn with_frames<T>(&self, body: impl FnOnce(&mut Frames) -> T) -> T {
        let _deferral = self.has_file.load(Relaxed).then(Deferral::begin);
        body(&mut self.frames.lock())
    }
}

static RUN: OnceLock<Run> = OnceLock::new();

fn own_run() -> Option<&'static Run> {
    RUN.get().filter(|run| run.owner == os::process_id())
}

/// Begins the run, unless it has begun.
pub(crate) fn begin(settings: &Settings) {
    RUN.get_or_init(|| {
        process::at_exit(finish_at_exit);
        if settings.out.is_some() || settings.diagnosis {
            signals::before_death(|| finish_early(Keep::LastWhole), GRACE);
        } else if settings.explains_crash {
            signals::before_crash(|| finish_early(Keep::LastWhole), GRACE);
        }
        let frames = Mutex::new(Frames::new(settings.clone()));
        let has_file = settings.out.as_deref().is_some_and(|path| !is_stream(path)).into();
        Run { owner: os::process_id(), frames, has_file, clears: None.into() }
    });
    start_timeout(settings.timeout);
}

fn ending(interrupted: bool) -> diagnosis::Ending {
    diagnosis::Ending { interrupted, has_read_input: process::has_read_input() }
}

extern "C" fn finish_at_exit() {
    let Some(run) = own_run() else { return };
    let finish = || {
        let mut frames = run.frames.lock();
        diagnosis::report(ending(signals::is_in_handler()));
        if signals::is_in_handler() {
            frames.drop_partial();
        }
        frames.save(1, true);
        if work_was_lost() && !frames.failed {
            eprintln!("ferrogl: out of memory, so some drawing was lost");
        }
        frames.failed
    };
    if catch_unwind(std::panic::AssertUnwindSafe(finish)).unwrap_or(true) {
        process::end(1);
    }
}

/// Which picture a run that is ended from outside leaves.
#[derive(PartialEq)]
enum Keep {
    LastWhole,
    LastShown,
}

/// Writes what there is, from a thread of ours, while the program is still at work.
fn finish_early(keep: Keep) {
    if let Some(run) = own_run() {
        let mut frames = run.frames.lock();
        if keep == Keep::LastWhole {
            frames.drop_partial();
        }
        frames.save(1, true);
        // The program stops at its next frame or its exit, and so cannot end the process first.
        std::mem::forget(frames);
    }
    diagnosis::report(ending(keep == Keep::LastWhole));
}

/// Starts the count to `limit`, unless it has been started.
pub(crate) fn start_timeout(limit: Option<Duration>) {
    /// The status with which the `timeout` command ends.
    const STATUS: i32 = 124;
    static STARTED: Once = Once::new();
    let Some(limit) = limit else { return };
    STARTED.call_once(|| {
        let why = format!("timed out after {} s", limit.as_secs_f64());
        if let Err(why) = after(limit, move || stop(&why, STATUS, Keep::LastWhole)) {
            eprintln!("ferrogl: ignoring FERROGL_TIMEOUT: cannot start a thread: {why}");
        }
    });
}

fn after(time: Duration, end: impl FnOnce() + Send + 'static) -> std::io::Result<()> {
    let wait_and_end = move || {
        os::sleep(time);
        end();
    };
    workers::spawn("ferrogl timer", wait_and_end).map(drop)
}

/// Ends the process from a thread of ours, keeping what the program drew and printed.
pub(crate) fn abandon(why: &str, status: i32) -> ! {
    stop(why, status, Keep::LastShown)
}

fn stop(why: &str, status: i32, keep: Keep) -> ! {
    // The program may be stuck with a lock held, or with its output blocked.
    after(GRACE, move || process::end_now(status)).ok();
    finish_early(keep);
    eprintln!("ferrogl: {why}");
    if RUN.get().is_none() && process::has_read_input() {
        eprintln!("ferrogl: it made no window, and may be waiting for its standard input");
    }
    process::end(status)
}

/// Ends the run, with the program's exit handlers. It did not choose to exit here, so they may wait
/// for its threads for ever, and get only so long.
pub(crate) fn exit(status: i32) -> ! {
    let stop_handlers = move || {
        // One of the handlers is ours, and a picture that it is writing may take any time.
        drop(RUN.get().map(|run| run.frames.lock()));
        abandon(&format!("the exit handlers were stopped after {} s", GRACE.as_secs()), status)
    };
    after(GRACE, stop_handlers).ok();
    process::exit(status)
}

/// Whether this process is to write a picture.
pub(crate) fn is_kept() -> bool {
    own_run().is_some_and(|run| run.frames.lock().path.is_some())
}

/// Keeps the picture of a run that was meant to have a window. Returns where, unless it cannot.
pub(crate) fn keep_picture() -> Option<PathBuf> {
    let run = RUN.get()?;
    let mut frames = run.frames.lock();
    if frames.path.is_none() && !frames.failed {
        signals::before_death(|| finish_early(Keep::LastWhole), GRACE);
        run.has_file.store(true, Relaxed);
        frames.write_to(std::path::absolute("ferrogl.png").unwrap_or("ferrogl.png".into()));
    }
    frames.path.clone()
}

/// How many frames have ended.
pub(crate) fn frames() -> u64 {
    RUN.get().map_or(0, |run| run.frames.lock().ended)
}

/// Takes what is on show at `time`. If that ends the run, it breaks with the exit status.
pub(crate) fn show_scene(
    scene: impl FnOnce() -> Option<Scene>,
    time: Duration,
    progress: Progress,
) -> ControlFlow<i32> {
    RUN.get().map_or(ControlFlow::Continue(()), |run| {
        run.with_frames(|frames| frames.show(scene, time, progress))
    })
}

/// Takes what a window system's surface now shows. That may end the process.
pub(crate) fn show(surface: &Surface, ends_frame: bool) {
    let Some(run) = RUN.get() else { return };
    let clears = (!ends_frame).then(|| surface.clears());
    let progress = match std::mem::replace(&mut *run.clears.lock(), clears) {
        _ if ends_frame => Progress::Whole,
        Some(before) if Some(before) != clears => Progress::Restarted,
        _ => Progress::Partial,
    };
    let outcome = run.with_frames(|frames| {
        let Settings { alpha, threads, .. } = frames.settings;
        // The program may resize or reuse the surface without a word, so it is always copied.
        let scene = Scene::of(Source::Surface(surface.clone()), alpha);
        let scene = frames.as_written(scene);
        let copy = || Some(Scene::of(Source::Picture(scene.compose(threads)), None));
        let time = TICK * frames.ended as u32;
        frames.show(copy, time, progress)
    });
    if let ControlFlow::Break(status) = outcome {
        exit(status);
    }
}

/// Writes a script's shot. A timeout waits for this, and so leaves no draft behind.
pub(crate) fn shoot(name: &str, scene: Scene) -> Result<(), String> {
    RUN.get().map_or(Ok(()), |run| run.with_frames(|frames| frames.shoot(name, scene)))
}
