//! What the tests and the benchmark share.

#![allow(dead_code, reason = "each target uses a different part")]

pub mod folder;
pub mod headers;
pub mod random_calls;

extern crate ferrogl_embed;

use std::path::{Path, PathBuf};
use std::process::Command;

use ferrogl::command::SimdLevel;

/// The shared library that Cargo built.
pub const LIBRARY: &str = ferrogl_embed::library_path!("so");

/// The command, with no display and a cache of its own.
pub fn ferrogl() -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ferrogl"));
    command.env_remove("DISPLAY").env("XDG_CACHE_HOME", env!("CARGO_TARGET_TMPDIR"));
    command
}

/// Runs a command that must succeed, and returns its standard output.
pub fn succeed(command: &mut Command) -> String {
    let output = command.output().unwrap_or_else(|why| panic!("cannot start {command:?}: {why}"));
    let text = String::from_utf8_lossy(&output.stdout);
    let errors = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {}\n{text}{errors}", output.status);
    text.into()
}

pub fn simd_levels() -> impl Iterator<Item = &'static str> {
    SimdLevel::ALL.into_iter().filter(|level| level.is_available()).map(SimdLevel::name)
}

pub fn examples() -> Vec<PathBuf> {
    sources_in("c_examples")
}

pub fn sources_in(folder: &str) -> Vec<PathBuf> {
    let files = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let sources: Vec<_> =
        files.filter(|path| path.extension().is_some_and(|end| end == "c")).collect();
    assert!(!sources.is_empty());
    sources
}

pub fn load(path: &Path) -> image::RgbImage {
    image::open(path).unwrap_or_else(|why| panic!("{}: {why}", path.display())).into_rgb8()
}

/// The first frame that `source` draws on ferrogl with these options.
pub fn first_frame(source: &Path, options: &[&str]) -> image::RgbImage {
    let folder = tempfile::tempdir().unwrap();
    let out = folder.path().join("out.png");
    succeed(ferrogl().args(["run", "--frames", "1", "--out"]).arg(&out).args(options).arg(source));
    load(&out)
}

/// Among the pixels that either picture has drawn on the colour of `a`'s first, the share that
/// differ by more than 16 in some channel. It is 1 if neither has drawn any.
pub fn mismatch(a: &[u8], b: &[u8], channels: usize) -> f64 {
    assert_eq!(a.len(), b.len());
    let pixels = a.chunks(channels).zip(b.chunks(channels));
    let drawn: Vec<_> =
        pixels.filter(|(p, q)| *p != &a[..channels] || *q != &a[..channels]).collect();
    let differing =
        drawn.iter().filter(|(p, q)| p.iter().zip(*q).any(|(x, y)| x.abs_diff(*y) > 16));
    if drawn.is_empty() { 1.0 } else { differing.count() as f64 / drawn.len() as f64 }
}
