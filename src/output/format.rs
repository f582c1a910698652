//! The kinds of picture file that are written, and which paths may get one.

use std::fs::File;
use std::io::Read;
use std::path::Path;

/// Extensions that promise another format. Any other name gets a PNG.
const FOREIGN: [&str; 23] = [
    "avi", "avif", "bmp", "exr", "hdr", "heic", "ico", "jfif", "jpe", "jpeg", "jpg", "jxl", "mov",
    "mp4", "pdf", "pnm", "ppm", "svg", "tga", "tif", "tiff", "webm", "webp",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Format {
    Png,
    Gif,
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_lowercase()
}

impl Format {
    /// The format that a run writes to a file of this name.
    pub fn of(path: &Path) -> Self {
        if extension(path) == "gif" { Self::Gif } else { Self::Png }
    }

    /// Fails if the name promises another format, or if writing would destroy a file of another
    /// kind. Devices, pipes and empty files have nothing to lose.
    pub fn check(self, path: &Path) -> Result<(), String> {
        let (name, signature): (_, &[u8]) = match self {
            Self::Png => ("PNG", b"\x89PNG"),
            Self::Gif => ("GIF", b"GIF8"),
        };
        let extension = extension(path);
        if FOREIGN.contains(&&*extension) || Self::of(path) != self {
            return Err(format!("it would be a {name}, so name it .png and not .{extension}"));
        }
        if !path.metadata().is_ok_and(|found| found.is_file() && found.len() > 0) {
            return Ok(());
        }
        let mut start = [0; 4];
        match File::open(path).and_then(|mut file| file.read_exact(&mut start)) {
            Ok(()) if start == signature => Ok(()),
            _ => Err(format!("it exists and is not a {name}, so it is left as it is")),
        }
    }
}
