//! Writes pictures and animations. A file is replaced only by a whole one.

use std::error::Error;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use image::codecs::png::{CompressionType, PngEncoder};
use image::imageops::{FilterType, resize};
use image::{ImageBuffer, ImageResult, PixelWithColorType, RgbImage};

use super::Picture;

pub(super) type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

pub(crate) fn cannot_write(path: &Path, why: &dyn Display) -> String {
    format!("cannot write {}: {why}", path.display())
}

/// A file beside its destination, which is removed unless it is put in place.
struct Draft {
    /// `None` for a device or a pipe, which is written directly.
    rename: Option<(PathBuf, PathBuf)>,
}

impl Draft {
    fn create(path: &Path) -> io::Result<(Self, BufWriter<File>)> {
        if path.metadata().is_ok_and(|found| !found.is_file()) {
            return Ok((Self { rename: None }, BufWriter::new(File::create(path)?)));
        }
        let destination = path.canonicalize().unwrap_or_else(|_| path.into());
        let mut draft = destination.clone().into_os_string();
        draft.push(format!(".{}.part", std::process::id()));
        let file = BufWriter::new(File::create(&draft)?);
        Ok((Self { rename: Some((draft.into(), destination)) }, file))
    }

    fn complete(self, mut file: BufWriter<File>) -> io::Result<()> {
        file.flush()?;
        self.rename.as_ref().map_or(Ok(()), |(from, to)| fs::rename(from, to))
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        if let Some((draft, _)) = &self.rename {
            fs::remove_file(draft).ok();
        }
    }
}

/// Writes a file, or else leaves what was there.
pub fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let (draft, mut file) = Draft::create(path)?;
    file.write_all(bytes)?;
    draft.complete(file)
}

/// The encoder ends its work in a destructor, where it could not report a full disk. So it is
/// given memory, and not a file.
pub(crate) fn encode_png<P: PixelWithColorType<Subpixel = u8>>(
    image: &ImageBuffer<P, Vec<u8>>,
    compression: CompressionType,
) -> ImageResult<Vec<u8>> {
    let mut png = Vec::new();
    let encoder = PngEncoder::new_with_quality(&mut png, compression, Default::default());
    image.write_with_encoder(encoder).map(|()| png)
}

pub(super) fn write_png(path: &Path, picture: &Picture) -> Result {
    Ok(write_whole(path, &picture.to_png(CompressionType::Fast)?)?)
}

/// `pattern` with `number` in place of its `%d` or `%04d`, if it has one.
pub(crate) fn numbered(pattern: &Path, number: u64) -> Option<PathBuf> {
    let pattern = pattern.to_str()?;
    pattern.rmatch_indices('%').find_map(|(start, _)| {
        let (digits, rest) = pattern[start + 1..].split_once('d')?;
        let width = match digits.as_bytes() {
            [] => 0,
            [b'0', width @ b'0'..=b'9'] => usize::from(width - b'0'),
            _ => return None,
        };
        Some(format!("{}{number:0width$}{rest}", &pattern[..start]).into())
    })
}

/// A looping GIF, of the size of its first frame. It is written as it grows.
pub(super) struct Animation {
    encoder: gif::Encoder<BufWriter<File>>,
    draft: Draft,
    /// The newest frame and its time. How long it lasts is known when the next one comes.
    held: (RgbImage, Duration),
    /// How long the frame before it lasted, in hundredths of a second.
    delay: u16,
}

impl Animation {
    /// Browsers take any shorter delay for a tenth of a second.
    const SHORTEST_DELAY: u16 = 2;

    pub fn begin(path: &Path, first: &Picture, time: Duration) -> Result<Self> {
        let (draft, file) = Draft::create(path)?;
        let mut encoder = gif::Encoder::new(file, first.size[0] as u16, first.size[1] as u16, &[])?;
        encoder.set_repeat(gif::Repeat::Infinite)?;
        Ok(Self { encoder, draft, held: (first.to_image(), time), delay: Self::SHORTEST_DELAY })
    }

    pub fn add(&mut self, picture: &Picture, time: Duration) -> Result {
        let hundredths = (time.as_millis() / 10).saturating_sub(self.held.1.as_millis() / 10);
        self.delay = u16::try_from(hundredths).unwrap_or(u16::MAX).max(Self::SHORTEST_DELAY);
        self.write_held()?;
        let (width, height) = self.held.0.dimensions();
        self.held = (resize(&picture.to_image(), width, height, FilterType::Triangle), time);
        Ok(())
    }

    pub fn finish(mut self) -> Result {
        self.write_held()?;
        Ok(self.draft.complete(self.encoder.into_inner()?)?)
    }

    fn write_held(&mut self) -> Result {
        /// The quantizer learns from one pixel in this many. Up to 256 colours are kept exactly.
        const SAMPLING: i32 = 10;
        let image = &self.held.0;
        let (width, height) = (image.width() as u16, image.height() as u16);
        let frame = gif::Frame::from_rgb_speed(width, height, image, SAMPLING);
        Ok(self.encoder.write_frame(&gif::Frame { delay: self.delay, ..frame })?)
    }
}
