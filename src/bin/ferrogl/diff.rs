//! Compares pictures, for `ferrogl diff` and `ferrogl test`.

use std::fmt;
use std::path::{Path, PathBuf};

use image::{ImageFormat, Rgb, RgbImage, Rgba, RgbaImage};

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
    let (a, b) = (load(&options.a)?, load(&options.b)?);
    let comparison = Comparison::new(&a, &b, options.tolerance);
    say(&comparison);
    options.out.map(|out| files::write(&out, comparison.picture()?)).transpose()?;
    Ok(comparison.passes())
}

/// Any kind of PNG becomes 8-bit RGBA, so an optimiser's rewriting changes nothing.
pub fn load(path: &Path) -> Result<RgbaImage> {
    let picture = image::load_from_memory_with_format(&files::read(path)?, ImageFormat::Png);
    Ok(picture.map_err(cannot("read", path))?.into_rgba8())
}

pub struct Comparison<'a> {
    pictures: [&'a RgbaImage; 2],
    tolerance: Tolerance,
    count: u64,
    /// The largest difference in a channel.
    largest: u8,
    /// The least and the greatest coordinates of the pixels that differ, from the top left.
    bounds: [[u32; 2]; 2],
}

fn distance(a: &Rgba<u8>, b: &Rgba<u8>) -> u8 {
    std::iter::zip(a.0, b.0).map(|(a, b)| a.abs_diff(b)).fold(0, u8::max)
}

impl<'a> Comparison<'a> {
    pub fn new(a: &'a RgbaImage, b: &'a RgbaImage, tolerance: Tolerance) -> Self {
        let (mut count, mut largest, mut least, mut most) = (0, 0, [u32::MAX; 2], [0; 2]);
        for ((x, y, a), b) in a.enumerate_pixels().zip(b.pixels()).filter(|((.., a), b)| a != b) {
            largest = largest.max(distance(a, b));
            if distance(a, b) > tolerance.levels.unwrap_or(0) {
                count += 1;
                least = [least[0].min(x), least[1].min(y)];
                most = [most[0].max(x), most[1].max(y)];
            }
        }
        Self { pictures: [a, b], tolerance, count, largest, bounds: [least, most] }
    }

    pub fn passes(&self) -> bool {
        let [a, b] = self.pictures;
        a.dimensions() == b.dimensions() && self.count <= self.tolerance.outliers.unwrap_or(0)
    }

    /// A PNG of the first picture in pale grey, with red where the second differs.
    pub fn picture(&self) -> Result<Vec<u8>> {
        let [a, b] = self.pictures;
        let (width, height) = (a.width().max(b.width()), a.height().max(b.height()));
        let picture = RgbImage::from_fn(width, height, |x, y| {
            match a.get_pixel_checked(x, y).zip(b.get_pixel_checked(x, y)) {
                Some((a, b)) if distance(a, b) <= self.tolerance.levels.unwrap_or(0) => {
                    Rgb([180 + a[0] / 12 + a[1] / 8 + a[2] / 24; 3])
                }
                _ => Rgb([255, 0, 0]),
            }
        });
        let mut png = std::io::Cursor::new(Vec::new());
        picture.write_to(&mut png, ImageFormat::Png).map_err(|why| why.to_string())?;
        Ok(png.into_inner())
    }
}

impl fmt::Display for Comparison<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self {
            pictures: [a, b], count, largest, bounds: [[left, top], [right, bottom]], ..
        } = self;
        let total = u64::from(a.width()) * u64::from(a.height());
        if a.dimensions() != b.dimensions() {
            write!(
                f,
                "the sizes differ: {}x{} and {}x{}",
                a.width(),
                a.height(),
                b.width(),
                b.height()
            )
        } else if *largest == 0 {
            write!(f, "0 of {total} pixels differ")
        } else if *count == 0 {
            write!(
                f,
                "0 of {total} pixels differ beyond the tolerance; the largest difference is {largest}"
            )
        } else {
            write!(
                f,
                "{count} of {total} pixels differ, by up to {largest}, from ({left}, {top}) to ({right}, {bottom})"
            )
        }
    }
}
