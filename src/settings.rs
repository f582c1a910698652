//! The `FERROGL_*` environment variables, which are also the command's options.

use std::num::NonZero;
use std::path::PathBuf;
use std::sync::OnceLock;

use crate::pixels::MAX_PLANE_SIZE;
use crate::simd::{Isa, SimdLevel};

pub(crate) struct Settings {
    pub headless: bool,
    pub frames: Option<u64>,
    pub out: Option<PathBuf>,
    pub size: Option<[usize; 2]>,
    pub threads: usize,
    pub isa: Isa,
}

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

/// A variable's value. One that makes no sense is reported and ignored.
pub(crate) fn variable<T>(name: &str, parse: impl Fn(&str) -> Result<T, String>) -> Option<T> {
    let text = std::env::var(name).ok().filter(|text| !text.is_empty())?;
    parse(&text).inspect_err(|why| eprintln!("ferrogl: ignoring {name}={text}: {why}")).ok()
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
        let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
        Settings {
            headless: variable("FERROGL_HEADLESS", |text| Ok(!matches!(text, "0" | "false")))
                == Some(true),
            frames: variable("FERROGL_FRAMES", parse_count),
            out: std::env::var_os("FERROGL_OUT").filter(|path| !path.is_empty()).map(PathBuf::from),
            size: variable("FERROGL_SIZE", parse_size),
            threads: variable("FERROGL_THREADS", parse_count)
                .map_or_else(cores, |count| count as usize)
                .min(MOST_THREADS),
            isa: Isa::detect(level).or(Isa::detect(best)).unwrap_or(Isa::Scalar),
        }
    })
}
