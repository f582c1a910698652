//! BMP files, and the resource scripts that name them.

use std::path::PathBuf;

use image::{DynamicImage, ImageFormat};

use crate::session::script::decode_text;

/// A picture as Windows holds it: rows from the bottom, of blue, green, red and perhaps alpha.
pub(crate) struct DeviceBitmap {
    pub size: [u32; 2],
    pub bytes_per_pixel: usize,
    /// A multiple of 4.
    pub stride: usize,
    pub bytes: Vec<u8>,
}

/// The picture of a BMP file, with its bottom row first.
pub(crate) fn load(path: &str) -> Result<DynamicImage, String> {
    let fail = |why: &dyn std::fmt::Display| format!("cannot read the bitmap {path}: {why}");
    let bytes = std::fs::read(path).map_err(|why| fail(&why))?;
    let image = image::load_from_memory_with_format(&bytes, ImageFormat::Bmp);
    image.map(|image| image.flipv()).map_err(|why| fail(&why))
}

impl DeviceBitmap {
    pub fn new(image: &DynamicImage) -> Self {
        let bytes_per_pixel = if image.color().has_alpha() { 4 } else { 3 };
        let stride = (image.width() as usize * bytes_per_pixel).next_multiple_of(4);
        let mut bytes = vec![0; stride * image.height() as usize];
        for (x, y, pixel) in image.to_rgba8().enumerate_pixels() {
            let ([red, green, blue, alpha], start) =
                (pixel.0, y as usize * stride + x as usize * bytes_per_pixel);
            bytes[start..][..bytes_per_pixel]
                .copy_from_slice(&[blue, green, red, alpha][..bytes_per_pixel]);
        }
        Self { size: [image.width(), image.height()], bytes_per_pixel, stride, bytes }
    }
}

/// The lines of the files in the working directory that have this extension.
fn lines_of(extension: &str) -> Vec<String> {
    let entries = std::fs::read_dir(".").into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|end| end.eq_ignore_ascii_case(extension)));
    paths.sort();
    let texts =
        paths.iter().filter_map(|path| std::fs::read(path).ok()).map(|bytes| decode_text(&bytes));
    texts.flat_map(|text| Vec::from_iter(text.lines().map(String::from))).collect()
}

/// The file of a bitmap resource, by its name or number. No resources are linked into the program,
/// so this reads the `.rc` script in the working directory, and the headers that number its names.
pub(crate) fn resource_file(wanted: &str) -> Option<String> {
    let headers = lines_of("h");
    let is_wanted = |name: &str| {
        let numbers = |line: &String| line.split_whitespace().take(3).eq(["#define", name, wanted]);
        name.eq_ignore_ascii_case(wanted) || headers.iter().any(numbers)
    };
    lines_of("rc").iter().find_map(|line| {
        let mut words = line.split_whitespace();
        let (name, kind, path) = (words.next()?, words.next()?, line.split('"').nth(1)?);
        (kind == "BITMAP" && is_wanted(name)).then(|| path.replace("\\\\", "/"))
    })
}
