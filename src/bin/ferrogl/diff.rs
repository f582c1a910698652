//! Compares pictures, for `ferrogl diff` and `ferrogl test`.

use std::path::{Path, PathBuf};

use ferrogl::command::{Comparison, OutputKind, check_output};
use image::{ImageFormat, Rgba, RgbaImage};

use crate::files::{self, cannot};
use crate::{Result, say};

#[derive(clap::Args)]
#[command(after_help = "The status is 0 if they are the same, 1 if they differ, and 2 for trouble.

Examples:
  ferrogl diff expected.png actual.png
  ferrogl diff --tolerance 2 --out difference.png expected.png actual.png")]
pub struct Options {
    /// A PNG picture
    a: PathBuf,
    /// The picture to compare it with
    b: PathBuf,
    /// Write a picture of the differences
    #[arg(long, short, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    tolerance: Tolerance,
}

#[derive(clap::Args, Clone, Copy, Default)]
pub struct Tolerance {
    /// Let each channel be off by up to N of 255 [default: 0]
    #[arg(long = "tolerance", value_name = "N")]
    pub levels: Option<u8>,
    /// Let up to N pixels be off by more than the tolerance [default: 0]
    #[arg(long = "outliers", value_name = "N")]
    pub outliers: Option<u64>,
}

pub fn diff(options: Options) -> Result<bool> {
    if let Some(out) = &options.out {
        files::refuse_overwriting(out, [&options.a, &options.b])?;
        check_output(out, OutputKind::Png)?;
    }
    let (a, b) = (load(&options.a)?, load(&options.b)?);
    let comparison = options.tolerance.compare(&a, &b);
    say(&comparison);
    if let Some(out) = &options.out {
        files::write(out, picture(&comparison)?)?;
    }
    Ok(comparison.passes())
}

/// Any kind of PNG becomes 8-bit RGBA, so an optimiser's rewriting changes nothing.
pub fn load(path: &Path) -> Result<RgbaImage> {
    let picture = image::load_from_memory_with_format(&files::read(path)?, ImageFormat::Png);
    Ok(picture.map_err(cannot("read", path))?.into_rgba8())
}

impl Tolerance {
    pub fn compare<'a>(self, a: &'a RgbaImage, b: &'a RgbaImage) -> Comparison<'a> {
        Comparison::new(a, b, self.levels.unwrap_or(0), self.outliers.unwrap_or(0))
    }

    /// The share of the pixels that are within it, of a rectangle that holds both pictures.
    pub fn matching_share(self, a: &RgbaImage, b: &RgbaImage) -> f64 {
        let matches = |(x, y, a): &(u32, u32, &Rgba<u8>)| {
            let is_near = |(a, b): (u8, u8)| a.abs_diff(b) <= self.levels.unwrap_or(0);
            b.get_pixel_checked(*x, *y).is_some_and(|b| std::iter::zip(a.0, b.0).all(is_near))
        };
        let area = f64::from(a.width().max(b.width())) * f64::from(a.height().max(b.height()));
        a.enumerate_pixels().filter(matches).count() as f64 / area
    }
}

/// The differences, as a PNG.
pub fn picture(comparison: &Comparison) -> Result<Vec<u8>> {
    comparison.picture().map_err(|why| why.to_string())
}
