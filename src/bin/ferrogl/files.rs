//! Reading and writing the user's files, with messages that name them.

use std::fmt::Display;
use std::path::Path;

use ferrogl::command::write_whole;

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
