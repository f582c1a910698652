//! The files below a folder, listed once.

use std::collections::{BTreeMap, VecDeque};
use std::path::{Path, PathBuf};

use crate::source::Language;

/// How many folders deep programs are looked for.
pub const MOST_DEPTH: usize = 12;

pub struct Tree {
    /// It is canonical, and every path of the tree starts with it.
    pub root: PathBuf,
    /// In the order of their paths.
    pub files: Vec<PathBuf>,
    /// The folders that could not be listed, and why.
    pub unreadable: Vec<(PathBuf, std::io::Error)>,
    /// The folders that lie deeper than `MOST_DEPTH`.
    pub too_deep: Vec<PathBuf>,
    /// Indices into `files`, by a file's name in lower case.
    by_name: BTreeMap<String, Vec<usize>>,
}

/// Archives from a Mac, CMake's build folders and Python's environments hold sources that are
/// nobody's program.
pub fn is_litter(path: &Path) -> bool {
    let name = lower_case_name(path);
    name.starts_with('.')
        || ["__macosx", "cmakefiles", "site-packages", "thumbs.db", "desktop.ini"].contains(&&*name)
}

pub fn lower_case_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().to_lowercase()
}

pub fn folder_of(file: &Path) -> &Path {
    file.parent().unwrap_or(file)
}

/// How many steps, up and then down, lead from one path to another.
pub fn distance(a: &Path, b: &Path) -> usize {
    let shared = std::iter::zip(a, b).take_while(|(a, b)| a == b).count();
    a.iter().count() + b.iter().count() - 2 * shared
}

impl Tree {
    pub fn read(root: &Path) -> Self {
        Self::read_at_most(root, usize::MAX)
    }

    /// Lists the nearest folders first, and no more once it has seen `most` entries.
    pub fn read_at_most(root: &Path, most: usize) -> Self {
        let (mut files, mut unreadable, mut too_deep) = (Vec::new(), Vec::new(), Vec::new());
        let (mut unread, mut seen) = (VecDeque::from([(root.to_owned(), 0)]), 0);
        while let Some((folder, depth)) = unread.pop_front().filter(|_| seen < most) {
            let entries = folder.read_dir().map_err(|why| unreadable.push((folder.clone(), why)));
            for entry in entries.into_iter().flatten().flatten() {
                let path = entry.path();
                seen += 1;
                let leads_back = || {
                    let real = path.canonicalize().ok();
                    path.is_symlink()
                        && folder
                            .ancestors()
                            .filter_map(|above| above.canonicalize().ok())
                            .any(|it| Some(it) == real)
                };
                if is_litter(&path) {
                    continue;
                }
                if path.is_file() {
                    files.push(path);
                } else if path.is_dir() && depth == MOST_DEPTH {
                    too_deep.push(path);
                } else if path.is_dir() && !leads_back() {
                    unread.push_back((path, depth + 1));
                }
            }
        }
        files.sort();
        let mut by_name = BTreeMap::<_, Vec<_>>::new();
        for (index, file) in files.iter().enumerate() {
            by_name.entry(lower_case_name(file)).or_default().push(index);
        }
        Self { root: root.into(), files, unreadable, too_deep, by_name }
    }

    /// The files at or below `path`.
    pub fn below(&self, path: &Path) -> &[PathBuf] {
        let rest = &self.files[self.files.partition_point(|file| file.as_path() < path)..];
        &rest[..rest.partition_point(|file| file.starts_with(path))]
    }

    pub fn sources_below(&self, path: &Path) -> impl Iterator<Item = &PathBuf> + use<'_> {
        self.below(path).iter().filter(|file| Language::of(file).is_some())
    }

    /// Each file whose path ends as `spelling` does, in any case, and the folder from which
    /// `spelling` leads to it.
    pub fn ending_with(&self, spelling: &str) -> Vec<(&Path, &Path)> {
        let parts = spelling.split(['/', '\\']).filter(|part| !["", ".", ".."].contains(part));
        let parts: Vec<_> = parts.map(str::to_lowercase).collect();
        let namesakes = parts.last().and_then(|name| self.by_name.get(name)).into_iter().flatten();
        let with_folder = |&index: &usize| {
            let file = self.files[index].as_path();
            let step =
                |path, part: &String| (lower_case_name(path) == *part).then(|| folder_of(path));
            Some((file, parts.iter().rev().try_fold(file, step)?))
        };
        namesakes.filter_map(with_folder).collect()
    }
}
