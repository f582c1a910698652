//! Writes files. One is replaced only by a whole one.

use std::error::Error;
use std::fmt::Display;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use image::codecs::png::CompressionType;

use super::Format;
use crate::os::process_id;
use crate::platform::Picture;

pub(super) type Result<T = ()> = std::result::Result<T, Box<dyn Error>>;

pub(crate) fn cannot_write(path: &Path, why: &dyn Display) -> String {
    format!("cannot write {}: {why}", path.display())
}

/// Whether `path` is a device or a pipe, which can be written but not replaced.
pub(super) fn is_stream(path: &Path) -> bool {
    path.metadata().is_ok_and(|found| !found.is_file())
}

/// A name beside `destination`, on its file system, that no other process uses.
fn draft_name(destination: &Path) -> PathBuf {
    let mut name = destination.as_os_str().to_owned();
    name.push(format!(".{}.part", process_id()));
    name.into()
}

/// Replaces a file with all that `contents` gives, or else leaves what was there.
pub(super) fn copy_whole(path: &Path, mut contents: impl Read) -> io::Result<()> {
    let mut copy_to = |path: &Path| io::copy(&mut contents, &mut File::create(path)?).map(drop);
    if is_stream(path) {
        return copy_to(path);
    }
    let destination = path.canonicalize().unwrap_or_else(|_| path.into());
    let draft = draft_name(&destination);
    let written = copy_to(&draft).and_then(|()| fs::rename(&draft, destination));
    written.inspect_err(|_| drop(fs::remove_file(draft)))
}

/// Writes a file, or else leaves what was there.
pub fn write_whole(path: &Path, bytes: &[u8]) -> io::Result<()> {
    copy_whole(path, bytes)
}

/// A file with no name, in which to gather what will go to `path`. It vanishes with the process,
/// however that ends.
pub(super) fn scratch_file(path: &Path) -> io::Result<File> {
    let beside = if is_stream(path) { &std::env::temp_dir().join("ferrogl") } else { path };
    // Windows may keep the name until the file is closed, so it must not be that of the draft.
    let name = draft_name(beside).with_extension("scratch");
    let file = File::options().read(true).write(true).create_new(true).open(&name)?;
    fs::remove_file(name).map(|()| file)
}

pub(super) fn write_png(path: &Path, picture: &Picture) -> Result {
    Format::Png.check(path)?;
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
