//! The user's cache folder. An entry appears in it whole, so runs side by side need no lock.

use std::fs::{self, DirBuilder, Permissions};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::os::unix::fs::{DirBuilderExt, MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};

/// The folders that may serve, best first.
pub fn candidates() -> impl Iterator<Item = PathBuf> {
    let variable = |name| std::env::var_os(name).map(PathBuf::from);
    let home = variable("XDG_CACHE_HOME").filter(|path| path.is_absolute());
    let home = home.or(variable("HOME").map(|home| home.join(".cache")));
    let user = format!("ferrogl-{}", rustix::process::geteuid().as_raw());
    let temporary = [std::env::temp_dir().join(&user), Path::new("/tmp").join(user)];
    // The loader splits its search paths at these characters.
    let searchable = |path: &PathBuf| !path.to_string_lossy().contains([':', ';']);
    (home.map(|home| home.join("ferrogl")).into_iter().chain(temporary))
        .filter(move |path| path.is_absolute() && searchable(path))
}

/// Makes a folder for this user alone. What is in it gets run, so nobody else may have written it.
pub fn make_private(folder: &Path) -> io::Result<()> {
    DirBuilder::new().recursive(true).mode(0o700).create(folder)?;
    let (link, found) = (fs::symlink_metadata(folder)?, fs::metadata(folder)?);
    if [link.uid(), found.uid()] != [rustix::process::geteuid().as_raw(); 2] {
        return Err(io::Error::other("it belongs to another user"));
    }
    if found.mode() & 0o022 != 0 {
        return Err(io::Error::other("other users can write in it"));
    }
    if found.mode() & 0o077 != 0 {
        fs::set_permissions(folder, Permissions::from_mode(0o700))?;
    }
    Ok(())
}

/// Makes `folder` unless it is there. Each run fills a draft, and the first to finish wins.
pub fn fill_once(folder: &Path, fill: impl FnOnce(&Path) -> io::Result<()>) -> io::Result<()> {
    if folder.exists() {
        return Ok(());
    }
    let parent = folder.parent().unwrap_or(folder);
    fs::create_dir_all(parent)?;
    let draft = tempfile::tempdir_in(parent)?;
    fill(draft.path())?;
    fs::rename(draft.path(), folder).or_else(|why| if folder.exists() { Ok(()) } else { Err(why) })
}

/// A file name that stands for `value`.
pub fn name_for(value: impl Hash) -> String {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}
