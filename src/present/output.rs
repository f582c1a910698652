//! Counts frames for `--frames`, and writes them for `--out`.

use std::path::{Path, PathBuf};

use image::{ImageFormat, RgbImage};
use parking_lot::Mutex;

use crate::pixels::Plane;
use crate::render::Canvas;
use crate::settings::settings;

struct Output {
    frames: u64,
    /// Where the picture goes when no `--out` says.
    fallback: Option<PathBuf>,
    unsaved: Option<(PathBuf, RgbImage)>,
}

static OUTPUT: Mutex<Output> = Mutex::new(Output { frames: 0, fallback: None, unsaved: None });

/// Makes sure that the picture is kept, and returns where it will be.
pub(crate) fn keep_picture() -> PathBuf {
    settings()
        .out
        .clone()
        .unwrap_or_else(|| OUTPUT.lock().fallback.insert("ferrogl.png".into()).clone())
}

/// Called when a context is made, so that the picture is written when the process exits.
pub(crate) fn start() {
    static STARTED: std::sync::Once = std::sync::Once::new();
    STARTED.call_once(|| super::process::at_exit(save_at_exit));
}

/// A failure to write the picture replaces the program's exit status.
extern "C" fn save_at_exit() {
    if !save() {
        super::process::end(1);
    }
}

pub(crate) fn frames() -> u64 {
    OUTPUT.lock().frames
}

/// Takes what is now on show. If it ends a frame, that is counted, and may end the process.
pub(crate) fn show(plane: &Plane, ends_frame: bool) {
    let mut output = OUTPUT.lock();
    let number = output.frames + 1;
    let mut series = false;
    if let Some(path) = settings().out.as_ref().or(output.fallback.as_ref()) {
        let mut image = RgbImage::new(plane.width() as u32, plane.height() as u32);
        let canvas = Canvas { bytes: &mut image, stride: 3 * plane.width(), top_down: true };
        canvas.copy_from(plane, settings().threads, |pixel| {
            [pixel as u8, (pixel >> 8) as u8, (pixel >> 16) as u8]
        });
        let numbered = path
            .to_str()
            .filter(|text| text.contains("%d"))
            .map(|text| text.replace("%d", &number.to_string()));
        series = numbered.is_some();
        output.unsaved = Some((numbered.map_or_else(|| path.clone(), PathBuf::from), image));
    }
    output.frames += u64::from(ends_frame);
    drop(output);
    if ends_frame && series && !save() {
        std::process::exit(1);
    }
    if ends_frame && settings().frames == Some(number) {
        std::process::exit(0);
    }
}

/// Writes the picture that is on show, if that has not been done. On failure it says why.
fn save() -> bool {
    let Some((path, image)) = OUTPUT.lock().unsaved.take() else { return true };
    write(&path, &image)
        .inspect_err(|why| eprintln!("ferrogl: cannot write {}: {why}", path.display()))
        .is_ok()
}

/// A regular file is replaced only by a whole picture.
fn write(path: &Path, image: &RgbImage) -> Result<(), Box<dyn std::error::Error>> {
    let mut png = std::io::Cursor::new(Vec::new());
    image.write_to(&mut png, ImageFormat::Png)?;
    if path.symlink_metadata().is_ok_and(|found| !found.is_file()) {
        return Ok(std::fs::write(path, png.get_ref())?);
    }
    let draft = path.with_extension(format!("{}.part", std::process::id()));
    let written =
        std::fs::write(&draft, png.get_ref()).and_then(|()| std::fs::rename(&draft, path));
    Ok(written.inspect_err(|_| drop(std::fs::remove_file(&draft)))?)
}
