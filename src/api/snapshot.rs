//! Checking a picture against a file, in a test.

use std::path::{Path, PathBuf};

use image::RgbaImage;
use image::codecs::png::CompressionType;

use super::{Context, Error, Result, setters};
use crate::environment;
use crate::output::{Comparison, encode_png, write_whole};

/// A PNG that a picture must match. Frames are the same bytes everywhere, so it starts exact.
///
/// A picture that differs is written beside it as `NAME.actual.png`, with the differences in
/// `NAME.diff.png`. A missing file is a failure too. With `FERROGL_BLESS=1` in the environment, the
/// picture instead becomes the file.
#[derive(Clone, Debug)]
pub struct Snapshot {
    path: PathBuf,
    tolerance: u8,
    outliers: u64,
    bless: bool,
}

impl Snapshot {
    /// The snapshot in this file. Cargo runs tests in the folder of their package.
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self {
            path: path.into(),
            tolerance: 0,
            outliers: 0,
            bless: environment::flag("FERROGL_BLESS"),
        }
    }

    setters! {
        /// Lets each channel be off by this much, of 255.
        tolerance: u8;
        /// Lets this many pixels be off by more than that.
        outliers: u64;
        /// Has a picture that does not match become the file, whatever the environment says.
        bless: bool;
    }

    /// Fails with [`Error::Snapshot`] unless the picture matches.
    pub fn check(&self, picture: &RgbaImage) -> Result {
        let [actual, diff] = ["actual.png", "diff.png"].map(|end| self.path.with_extension(end));
        [&actual, &diff].into_iter().for_each(|stale| drop(std::fs::remove_file(stale)));
        let expected = image::open(&self.path).map(image::DynamicImage::into_rgba8);
        let png = || encode_png(picture, CompressionType::Default);
        let compare = |file| Comparison::new(file, picture, self.tolerance, self.outliers);
        let why = match expected.as_ref().map(compare) {
            Ok(comparison) if comparison.passes() => return Ok(()),
            _ if self.bless => return write(&self.path, &png()?),
            Ok(comparison) => {
                write(&diff, &comparison.picture()?)?;
                comparison.to_string()
            }
            Err(why) => why.to_string(),
        };
        write(&actual, &png()?)?;
        let (path, actual) = (self.path.display(), actual.display());
        Err(Error::Snapshot(format!(
            "{path}: {why}. The picture is in {actual}; to accept it, run with FERROGL_BLESS=1"
        )))
    }

    /// Panics unless the picture matches.
    #[track_caller]
    pub fn assert(&self, picture: &RgbaImage) {
        if let Err(why) = self.check(picture) {
            panic!("{why}");
        }
    }
}

fn write(path: &Path, bytes: &[u8]) -> Result {
    let folder = path.parent().map_or(Ok(()), std::fs::create_dir_all);
    folder.and_then(|()| write_whole(path, bytes)).map_err(Error::file(path))
}

impl Context {
    /// Panics unless [`Context::image`] is exactly the [`Snapshot`] in this file.
    #[track_caller]
    pub fn assert_snapshot(&mut self, path: impl Into<PathBuf>) {
        Snapshot::new(path).assert(&self.image());
    }
}
