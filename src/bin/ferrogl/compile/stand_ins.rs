//! Headers for `#include` lines that work only where case does not matter and `\` parts folders.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};

use super::source::Outline;
use crate::embedded;

/// The text of a header for each spelling that leads nowhere here, in `source` or in the headers
/// of its own that it includes. `folders` are those of `-I`.
pub fn find(source: &Path, folders: &[PathBuf]) -> BTreeMap<String, String> {
    let (mut stand_ins, mut seen) = (BTreeMap::new(), BTreeSet::new());
    let mut unread = vec![source.to_owned()];
    while let Some(file) = unread.pop() {
        let Some(file) = file.canonicalize().ok().filter(|file| seen.insert(file.clone())) else {
            continue;
        };
        let folders = || file.parent().into_iter().chain(folders.iter().map(PathBuf::as_path));
        for spelling in Outline::of(&file).includes {
            if let Some(exact) =
                folders().map(|folder| folder.join(&spelling)).find(|path| path.is_file())
            {
                unread.push(exact);
                continue;
            }
            let loose = |folder: &Path| find_loosely(folder, &spelling);
            let target = if let Some(name) = one_of_ours(&spelling) {
                name.into()
            } else if let Some(own) = folders().find_map(loose) {
                unread.push(own.clone());
                own
            } else if let Some(system) = loose("/usr/include".as_ref()) {
                system
            } else {
                continue;
            };
            let stays_inside =
                Path::new(&spelling).components().all(|part| matches!(part, Component::Normal(_)));
            if stays_inside && !target.ends_with(&spelling) {
                stand_ins.insert(spelling, format!("#include \"{}\"\n", target.display()));
            }
        }
    }
    stand_ins
}

/// The name of ferrogl's header with that file name, in whatever folder and case it is asked for.
fn one_of_ours(spelling: &str) -> Option<String> {
    let file = spelling.rsplit(['/', '\\']).next()?.to_lowercase();
    let header = embedded::headers().find(|header| Path::new(&header.path).ends_with(&file))?;
    Some(header.path.trim_start_matches("compat/").into())
}

/// Follows a path as Windows would.
pub fn find_loosely(folder: &Path, spelling: &str) -> Option<PathBuf> {
    let step = |folder: PathBuf, part: &str| {
        Some(folder.join(part)).filter(|exact| exact.exists()).or_else(|| {
            let entries = folder.read_dir().ok()?.flatten();
            entries
                .filter(|entry| entry.file_name().eq_ignore_ascii_case(part))
                .map(|entry| entry.path())
                .min()
        })
    };
    spelling.split(['/', '\\']).try_fold(folder.to_owned(), step).filter(|path| path.is_file())
}
