//! The `FERROGL_*` environment variables, which are also the command's options.

use std::path::PathBuf;
use std::sync::OnceLock;
use std::time::Duration;

use crate::config::{Config, is_yes};
use crate::output::run;
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::Screen;
use crate::session::Settings;
use crate::simd::{Isa, SimdLevel};

/// Parses `WIDTHxHEIGHT`.
pub fn parse_size(text: &str) -> Result<[usize; 2], String> {
    let side =
        |text: &str| text.trim().parse().ok().filter(|side| (1..=MAX_PLANE_SIZE).contains(side));
    let size =
        text.split_once(['x', 'X']).and_then(|(width, height)| Some([side(width)?, side(height)?]));
    size.ok_or(format!("expected WIDTHxHEIGHT, such as 640x480, with sides up to {MAX_PLANE_SIZE}"))
}

/// Parses a number of frames or threads.
pub fn parse_count(text: &str) -> Result<u64, String> {
    text.parse().ok().filter(|&count| count > 0).ok_or("expected a whole number from 1 up".into())
}

/// Parses a time limit.
pub fn parse_seconds(text: &str) -> Result<Duration, String> {
    let time = text.trim().parse().ok().and_then(|time| Duration::try_from_secs_f64(time).ok());
    time.filter(|time| !time.is_zero()).ok_or("expected a number of seconds above 0".into())
}

/// The variable that an option of the command stands for: `FERROGL_TONE_MAP` for `tone-map`.
pub fn variable_of(option: &str) -> String {
    format!("FERROGL_{}", option.to_uppercase().replace('-', "_"))
}

/// A variable's value. One that makes no sense is reported and ignored.
pub(crate) fn variable<T>(name: &str, parse: impl FnOnce(&str) -> Result<T, String>) -> Option<T> {
    let text = std::env::var(name).ok().filter(|text| !text.is_empty())?;
    parse(&text).inspect_err(|why| eprintln!("ferrogl: ignoring {name}={text}: {why}")).ok()
}

/// Whether a variable says yes.
pub(crate) fn flag(name: &str) -> bool {
    variable(name, |text| Ok(is_yes(text))) == Some(true)
}

/// A variable's path, made absolute because the program may change its directory.
fn path(name: &str) -> Option<PathBuf> {
    std::path::absolute(std::env::var_os(name)?).ok()
}

// The next few are wanted before `main`, too soon to fix all the settings: the program may set some.

/// Whether a window is unwanted, even where there is a display.
pub(crate) fn headless() -> bool {
    flag("FERROGL_HEADLESS") || path("FERROGL_SCRIPT").is_some()
}

/// Whether a session would have the virtual clock, as far as can be told before it starts.
pub(crate) fn expects_virtual_time() -> bool {
    headless() || record().is_some() || !Screen::seems_present()
}

fn record() -> Option<PathBuf> {
    path("FERROGL_RECORD")
}

pub(crate) fn timeout() -> Option<Duration> {
    static TIMEOUT: OnceLock<Option<Duration>> = OnceLock::new();
    *TIMEOUT.get_or_init(|| variable("FERROGL_TIMEOUT", parse_seconds))
}

/// Begins the run, unless it has begun: its picture will be written however the process ends.
pub(crate) fn start_run() {
    run::begin(&settings().output());
}

pub(crate) fn settings() -> &'static Settings {
    const MOST_THREADS: usize = 256;
    static SETTINGS: OnceLock<Settings> = OnceLock::new();
    SETTINGS.get_or_init(|| {
        let best = SimdLevel::best();
        let level = variable("FERROGL_SIMD", str::parse).unwrap_or(best);
        if !level.is_available() {
            eprintln!("ferrogl: this CPU has no {}; using {}", level.name(), best.name());
        }
        let mut config = Config::default();
        for option in Config::OPTIONS {
            variable(&variable_of(option), |text| config.set(option, text));
        }
        let cpu = &mut config.cpu;
        cpu.isa = Isa::detect(level).unwrap_or(cpu.isa);
        cpu.threads = variable("FERROGL_THREADS", parse_count)
            .map_or(cpu.threads, |count| count as usize)
            .min(MOST_THREADS);
        let out = path("FERROGL_OUT");
        let beside_out = out.as_ref().and_then(|out| Some(out.parent()?.into()));
        Settings {
            headless: headless(),
            timeout: timeout(),
            record: record(),
            frames: variable("FERROGL_FRAMES", parse_count),
            out,
            alpha: variable("FERROGL_ALPHA", str::parse),
            script: path("FERROGL_SCRIPT"),
            shots: path("FERROGL_SHOTS")
                .or(beside_out)
                .or(std::env::current_dir().ok())
                .unwrap_or_default(),
            swap_interval: variable("FERROGL_SWAP_INTERVAL", |text| {
                text.parse().map_err(|_| "expected a whole number from 0 up".into())
            }),
            size: variable("FERROGL_SIZE", parse_size),
            config,
        }
    })
}
