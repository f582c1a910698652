//! Finds the programs in a folder.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::Result;
use crate::compile::source::{Language, Outline};
use crate::compile::stand_ins::find_loosely;
use crate::files::cannot;

/// Where a suite keeps its references.
pub const REFERENCES: &str = "references";

#[derive(Clone)]
pub struct Case {
    /// Its path below the suite's folder, without the extension.
    pub name: String,
    /// The file with `main`. The case is compiled and run in this file's folder.
    pub main: PathBuf,
    /// The program's other sources.
    pub helpers: Vec<PathBuf>,
    /// The folder that the program has to itself, if any.
    pub folder: Option<PathBuf>,
}

impl Case {
    /// The program whose `main` is in this file.
    pub fn of_file(path: &Path) -> Result<Self> {
        let main = path.canonicalize().map_err(cannot("read", path))?;
        let beside = Tree::read(main.parent().unwrap_or(&main), 0)?;
        let name = main.file_stem().unwrap_or_default().to_string_lossy().into();
        Ok(Self { name, helpers: helpers_of(&main, &beside.all()), main, folder: None })
    }

    /// `NAME.extension`, beside the case's folder or beside its `main`.
    pub fn input(&self, extension: &str) -> Option<PathBuf> {
        let named = |folder: &PathBuf| {
            let name = format!("{}.{extension}", folder.file_name().unwrap_or_default().display());
            [folder.with_file_name(&name), folder.join(name)]
        };
        let mut places =
            self.folder.iter().flat_map(named).chain([self.main.with_extension(extension)]);
        places.find(|path| path.is_file())
    }
}

/// The sources in a folder, and in those below it.
struct Tree {
    folder: PathBuf,
    sources: Vec<(PathBuf, Outline)>,
    below: Vec<Tree>,
}

impl Tree {
    fn read(folder: &Path, depth: u32) -> Result<Self> {
        let entries = folder.read_dir().map_err(cannot("read", folder))?;
        let mut paths: Vec<_> = entries.flatten().map(|entry| entry.path()).collect();
        paths.sort();
        let mut tree = Self { folder: folder.into(), sources: Vec::new(), below: Vec::new() };
        for path in paths {
            // Archives from a Mac and CMake's build folders hold sources that are nobody's program.
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            if name.starts_with('.') || name == "__MACOSX" || name == "CMakeFiles" {
                continue;
            }
            let leads_back = || path.canonicalize().is_ok_and(|real| folder.starts_with(real));
            if path.is_dir() && depth > 0 && !leads_back() {
                tree.below.push(Self::read(&path, depth - 1)?);
            } else if path.is_file() && Language::of(&path).is_some() {
                // One that cannot be read would otherwise pass for a file without `main`.
                std::fs::File::open(&path).map_err(cannot("read", &path))?;
                tree.sources.push((path.clone(), Outline::of(&path)));
            }
        }
        Ok(tree)
    }

    fn all(&self) -> Vec<&(PathBuf, Outline)> {
        self.sources.iter().chain(self.below.iter().flat_map(Self::all)).collect()
    }

    fn collect(&self, root: &Path, cases: &mut Vec<Case>) {
        let name =
            |path: &Path| path.strip_prefix(root).unwrap_or(path).to_string_lossy().into_owned();
        let all = self.all();
        let mains: Vec<_> =
            all.iter().filter(|(_, outline)| outline.has_main).map(|(path, _)| path).collect();
        let whole = || {
            let included = included_by(all.iter().map(|(path, _)| path.clone()).collect());
            let helpers =
                all.iter().filter(|(path, outline)| !outline.has_main && !included.contains(path));
            helpers.map(|(path, _)| path.clone()).collect()
        };
        if let [main] = mains[..]
            && self.folder != root
        {
            let folder = Some(self.folder.clone());
            return cases.push(Case {
                name: name(&self.folder),
                main: main.clone(),
                helpers: whole(),
                folder,
            });
        }
        for &main in mains.iter().filter(|main| main.parent() == Some(&self.folder)) {
            let short = main.with_extension("");
            let namesake = |other: &&PathBuf| {
                *other != main && (other.with_extension("") == short || other.starts_with(&short))
            };
            let name = name(if mains.iter().any(namesake) { main } else { &short });
            let helpers = if mains.len() == 1 { whole() } else { helpers_of(main, &all) };
            cases.push(Case { name, main: main.clone(), helpers, folder: None });
        }
        self.below.iter().for_each(|tree| tree.collect(root, cases));
    }
}

/// The files nearby that these include, at any depth.
fn included_by(mut unread: Vec<PathBuf>) -> BTreeSet<PathBuf> {
    let mut included = BTreeSet::new();
    while let Some(file) = unread.pop() {
        for spelling in Outline::of(&file).includes {
            let found = file
                .parent()
                .and_then(|folder| find_loosely(folder, &spelling)?.canonicalize().ok());
            unread.extend(found.filter(|found| included.insert(found.clone())));
        }
    }
    included
}

/// Where programs share a folder, each takes the sources whose headers it includes.
fn helpers_of(main: &Path, sources: &[&(PathBuf, Outline)]) -> Vec<PathBuf> {
    let mut spare: Vec<_> =
        sources.iter().filter(|(_, outline)| !outline.has_main).map(|(path, _)| path).collect();
    let mut files = vec![main.to_owned()];
    let mut next = 0;
    while next < files.len() && !spare.is_empty() {
        let included = included_by(vec![files[next].clone()]);
        let declared = |source: &mut &PathBuf| {
            !included.contains(*source)
                && included
                    .iter()
                    .any(|header| header.with_extension("") == source.with_extension(""))
        };
        files.extend(spare.extract_if(.., declared).cloned());
        next += 1;
    }
    files.split_off(1)
}

/// The cases in `root` by name, and the sources that belong to none.
pub fn find(root: &Path) -> Result<(Vec<Case>, Vec<PathBuf>)> {
    const MOST_DEPTH: u32 = 12;
    let (tree, mut cases) = (Tree::read(root, MOST_DEPTH)?, Vec::new());
    tree.collect(root, &mut cases);
    cases.sort_by(|a, b| a.name.cmp(&b.name));
    let used: BTreeSet<_> =
        cases.iter().flat_map(|case| case.helpers.iter().chain([&case.main])).cloned().collect();
    let mut stray: Vec<_> = tree
        .all()
        .into_iter()
        .map(|(path, _)| path.clone())
        .filter(|path| !used.contains(path))
        .collect();
    if !stray.is_empty() {
        let included = included_by(used.into_iter().collect());
        stray.retain(|path| !included.contains(path));
    }
    Ok((cases, stray))
}
