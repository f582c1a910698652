//! Compares pictures, for snapshots and for the command.

use std::fmt;

use image::codecs::png::CompressionType;
use image::{ImageResult, Rgb, RgbImage, Rgba, RgbaImage};

use super::encode_png;

/// How two pictures differ. It displays as a sentence.
pub struct Comparison<'a> {
    pictures: [&'a RgbaImage; 2],
    tolerance: u8,
    outliers: u64,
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
    /// Each channel may be off by `tolerance`, and `outliers` pixels by more.
    pub fn new(a: &'a RgbaImage, b: &'a RgbaImage, tolerance: u8, outliers: u64) -> Self {
        let (mut count, mut largest, mut least, mut most) = (0, 0, [u32::MAX; 2], [0; 2]);
        for ((x, y, a), b) in a.enumerate_pixels().zip(b.pixels()).filter(|((.., a), b)| a != b) {
            largest = largest.max(distance(a, b));
            if distance(a, b) > tolerance {
                count += 1;
                least = [least[0].min(x), least[1].min(y)];
                most = [most[0].max(x), most[1].max(y)];
            }
        }
        Self { pictures: [a, b], tolerance, outliers, count, largest, bounds: [least, most] }
    }

    /// Whether they are alike enough.
    pub fn passes(&self) -> bool {
        let [a, b] = self.pictures;
        a.dimensions() == b.dimensions() && self.count <= self.outliers
    }

    /// A PNG of the first picture in pale grey, with red where the second differs.
    pub fn picture(&self) -> ImageResult<Vec<u8>> {
        let [a, b] = self.pictures;
        let (width, height) = (a.width().max(b.width()), a.height().max(b.height()));
        let picture = RgbImage::from_fn(width, height, |x, y| {
            match a.get_pixel_checked(x, y).zip(b.get_pixel_checked(x, y)) {
                Some((a, b)) if distance(a, b) <= self.tolerance => {
                    Rgb([180 + a[0] / 12 + a[1] / 8 + a[2] / 24; 3])
                }
                _ => Rgb([255, 0, 0]),
            }
        });
        encode_png(&picture, CompressionType::Fast)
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
