//! Reading and writing the user's files, with messages that name them.

use std::fmt::Display;
use std::path::Path;

use crate::Result;

/// Turns an error into "cannot VERB PATH: WHY".
pub fn cannot<E: Display>(verb: &str, path: &Path) -> impl FnOnce(E) -> String {
    move |why| format!("cannot {verb} {}: {why}", path.display())
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    std::fs::read(path).map_err(cannot("read", path))
}

/// Writes a file whole or not at all, and the folders that lead to it.
pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    (std::fs::create_dir_all(path.parent().unwrap_or(path)))
        .and_then(|()| write_whole(path, contents.as_ref()))
        .map_err(cannot("write", path))
}

fn write_whole(path: &Path, contents: &[u8]) -> std::io::Result<()> {
    if path.symlink_metadata().is_ok_and(|found| !found.is_file()) {
        return std::fs::write(path, contents);
    }
    let draft = path.with_extension(format!("{}.part", std::process::id()));
    let written = std::fs::write(&draft, contents).and_then(|()| std::fs::rename(&draft, path));
    written.inspect_err(|_| drop(std::fs::remove_file(&draft)))
}

pub fn decode_text(bytes: &[u8]) -> String {
    let wide = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes.as_chunks().0.iter().map(|&pair| unit(pair)).collect::<Vec<_>>(),
        )
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => wide(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => wide(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8_lossy(rest).into(),
    }
}
