//! Reading and writing the user's files, with messages that name them.

use std::fmt::Display;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};

use ferrogl::command::{decode_text, write_whole};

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

/// The text of a file, however an editor saved it.
pub fn read_text(path: &Path) -> Result<String> {
    Ok(decode_text(&read(path)?))
}

/// What is the same for all the names of a file.
#[cfg(unix)]
fn identity(path: &Path) -> Option<impl PartialEq + use<>> {
    use std::os::unix::fs::MetadataExt;
    path.metadata().ok().filter(|found| found.is_file()).map(|found| (found.dev(), found.ino()))
}

/// What is the same for all the names of a file, but for its hard links.
#[cfg(windows)]
fn identity(path: &Path) -> Option<PathBuf> {
    path.canonicalize().ok().filter(|path| path.is_file())
}

/// Fails if `output` is one of `inputs`, under any name.
pub fn refuse_overwriting(
    output: &Path,
    inputs: impl IntoIterator<Item: AsRef<Path>>,
) -> Result<()> {
    let output_identity = identity(output);
    if output_identity.is_some()
        && inputs.into_iter().any(|it| identity(it.as_ref()) == output_identity)
    {
        return Err(format!("will not write over {}: this run reads it", output.display()));
    }
    Ok(())
}

/// Fails if `output` is a file with something in it, whose start lacks the `mark` of its `kind`.
pub fn refuse_other_kind(output: &Path, kind: &str, mark: &str) -> Result<()> {
    if output.is_dir() {
        return Err(format!("cannot write {}: it is a folder", output.display()));
    }
    let mut start = Vec::new();
    if output.is_file() {
        let file = File::open(output).map_err(cannot("read", output))?;
        file.take(4096).read_to_end(&mut start).map_err(cannot("read", output))?;
    }
    if start.is_empty() || String::from_utf8_lossy(&start).contains(mark) {
        return Ok(());
    }
    Err(format!("will not write over {}: it is not {kind}", output.display()))
}

/// Follows a path to a file as Windows would: `\` parts folders, and case matters only where two
/// names differ in nothing else.
pub fn find_loosely(folder: &Path, spelling: &str) -> Option<PathBuf> {
    let step = |folder: PathBuf, part: &str| match part {
        "" | "." => Some(folder),
        ".." if !folder.is_symlink() && folder.file_name().is_some() => {
            Some(folder.parent()?.into())
        }
        _ => Some(folder.join(part)).filter(|exact| exact.exists()).or_else(|| {
            let entries = folder.read_dir().ok()?.flatten();
            let namesakes = entries.filter(|entry| entry.file_name().eq_ignore_ascii_case(part));
            namesakes.map(|entry| entry.path()).min()
        }),
    };
    spelling.split(['/', '\\']).try_fold(folder.to_owned(), step).filter(|path| path.is_file())
}
