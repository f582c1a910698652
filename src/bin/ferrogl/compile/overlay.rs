//! Makes a source compile as it would on Windows, without touching the user's files.
//!
//! There are two means. A *stand-in* is a one-line header under the very spelling that leads nowhere
//! here, in a folder that the compiler searches last, so it counts only after the exact name has
//! failed. A *mended copy* takes the place of a file whose text the compiler would refuse, and so
//! also of each file that includes that one. Its `#line` keeps the original's name in messages.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Component, Path, PathBuf};

use super::headers::{SYSTEM_FOLDERS, is_provided, is_replaced_library, is_useless_copy, ours_for};
use super::packages::installed_spelling;
use crate::files::find_loosely;
use crate::program::tree::folder_of;
use crate::source::prestandard::{self, Edit};
use crate::source::{Flaw, Include, Outline};

/// Where the stand-ins lie in the overlay: deep enough for a spelling to start with `../`.
pub const STAND_INS: &str = "_/_/_/_/_/_";

/// Where a program's headers are looked for.
pub struct Search<'a> {
    /// Those of `-I`.
    pub folders: Vec<PathBuf>,
    /// Where the kit has its headers under the names of other systems.
    pub compat: PathBuf,
    /// CMake's templates of headers, by the spelling of the header.
    pub templates: &'a BTreeMap<String, PathBuf>,
    /// Whether flaws, but for UTF-16, are left for the compiler to refuse.
    pub is_strict: bool,
    /// The names that the compiler has missed, which may be declared in a way that it does not know.
    pub missed: &'a BTreeSet<String>,
}

impl Search<'_> {
    fn declarations(&self, outline: &Outline) -> Vec<Edit> {
        if outline.words.is_disjoint(self.missed) {
            return Vec::new();
        }
        prestandard::declarations(&outline.text, self.missed)
    }
}

#[derive(Default, PartialEq)]
pub struct Overlay {
    /// The contents of each file, by its path in the overlay's folder.
    pub files: BTreeMap<PathBuf, Vec<u8>>,
    /// The source's own mended copy, if it has one.
    pub source: Option<PathBuf>,
    /// The program's own files that the source reads, itself first.
    pub originals: Vec<PathBuf>,
    /// Every `#include` in them, as spelt.
    pub spellings: BTreeSet<String>,
    /// What the user should know.
    pub notes: BTreeSet<String>,
}

/// What an `#include` leads to.
enum Target {
    /// One of `Overlay::originals`.
    Own(usize),
    /// A header of ferrogl's, which only a mended copy of the including file can reach.
    Ours(&'static str),
    /// Whatever the compiler finds.
    Elsewhere,
}

impl Overlay {
    pub fn new(source: &Path, search: &Search) -> Self {
        let mut overlay = Self::default();
        overlay.originals.extend(source.canonicalize().ok().filter(|path| path.is_file()));
        let (mut targets, mut flawed) = (Vec::<Vec<Target>>::new(), BTreeSet::new());
        while let Some(file) = overlay.originals.get(targets.len()).cloned() {
            let (index, outline) = (targets.len(), Outline::of(&file));
            let found: Vec<_> =
                outline.includes.iter().map(|it| overlay.resolve(&file, it, search)).collect();
            let has_flaw =
                outline.flaw.is_some_and(|flaw| flaw == Flaw::Utf16 || !search.is_strict);
            let is_unreachable = |(include, target): (&Include, &Target)| match target {
                Target::Own(own) => {
                    Path::new(&include.spelling).is_absolute()
                        && overlay.originals[*own] != *include.spelling
                }
                Target::Ours(_) => true,
                Target::Elsewhere => false,
            };
            if has_flaw
                || !search.declarations(&outline).is_empty()
                || std::iter::zip(&outline.includes, &found).any(is_unreachable)
            {
                flawed.insert(index);
            }
            overlay.take_notes(&file, &outline, has_flaw);
            targets.push(found);
        }
        let includes_flawed = |index: usize, flawed: &BTreeSet<usize>| {
            !flawed.contains(&index)
                && targets[index]
                    .iter()
                    .any(|it| matches!(it, Target::Own(own) if flawed.contains(own)))
        };
        while let Some(index) = (0..targets.len()).find(|&index| includes_flawed(index, &flawed)) {
            flawed.insert(index);
        }
        for &index in &flawed {
            let shown = if index == 0 { source } else { &overlay.originals[index] };
            let text = overlay.mended(index, shown, &targets[index], &flawed, search);
            overlay.files.insert(overlay.copy_of(index), text);
        }
        if overlay.is_needless() {
            overlay.files.insert(overlay.copy_of(0), b"typedef int nothing_is_needed;\n".into());
            flawed.insert(0);
        }
        overlay.source = flawed.contains(&0).then(|| overlay.copy_of(0));
        overlay
    }

    /// Whether the source implements a header that the program will take from ferrogl.
    fn is_needless(&self) -> bool {
        let Some(source) = self.originals.first().map(|source| Outline::of(source)) else {
            return false;
        };
        let is_glad = source.definitions.contains("gladLoadGLLoader");
        is_replaced_library(&source)
            || is_glad && !self.originals.iter().any(|it| it.ends_with("glad.h"))
    }

    fn take_notes(&mut self, file: &Path, outline: &Outline, is_mended: bool) {
        let name = file.file_name().unwrap_or_default().display();
        if is_mended && outline.flaw == Some(Flaw::Typography) {
            self.notes.insert(format!(
                "note: {name} has no-break spaces, curly quotes or dashes in its code, which are \
                 read as plain ones"
            ));
        }
        if let Some(long) = &outline.long_in_bitmap {
            self.notes.insert(format!(
                "warning: {name} reads a BMP header into `{long}`, a long. That has 4 bytes on \
                 Windows and 8 here: make it an int"
            ));
        }
    }

    fn resolve(&mut self, file: &Path, include: &Include, search: &Search) -> Target {
        let spelling = &include.spelling;
        self.spellings.insert(spelling.clone());
        let beside = include.is_quoted.then(|| folder_of(file));
        let folders = || beside.into_iter().chain(search.folders.iter().map(PathBuf::as_path));
        let ours = ours_for(include);
        if let Some(exact) = folders().map(|folder| folder.join(spelling)).find(|it| it.is_file()) {
            // Ferrogl's own folder is searched before those of `-I`.
            let is_beside = beside.is_some_and(|folder| folder.join(spelling) == exact);
            return match ours {
                Some(ours) if !is_beside && ours == spelling && ours.starts_with("GL") => {
                    Target::Elsewhere
                }
                Some(ours) if is_useless_copy(include, &Outline::of(&exact)) => Target::Ours(ours),
                _ => self.own(&exact),
            };
        }
        let in_system =
            |folder: &PathBuf| !spelling.starts_with('.') && folder.join(spelling).is_file();
        if ours == Some(spelling) && is_provided(include) || SYSTEM_FOLDERS.iter().any(in_system) {
            return Target::Elsewhere;
        }
        let from_authors_disk =
            || find_loosely(folder_of(file), include.file_name()).filter(|_| include.is_quoted);
        let own =
            folders().chain([folder_of(file)]).find_map(|folder| find_loosely(folder, spelling));
        let own = own.or_else(from_authors_disk).filter(|own| !is_provided(include) && own != file);
        let find = |name: &str| SYSTEM_FOLDERS.iter().find_map(|it| find_loosely(it, name));
        let systems = || find(spelling).or_else(|| find(&installed_spelling(spelling)?));
        if let Some(own) = own.filter(|_| spelling.contains('.')) {
            self.stand_in(spelling, format!("#include \"{}\"\n", own.display()));
            self.notes.insert(format!("note: \"{spelling}\" is taken to be {}", own.display()));
            return self.own(&own);
        } else if let Some(template) = search.templates.get(spelling) {
            self.stand_in(spelling, configured(template));
        } else if let Some(alias) = find_loosely(&search.compat, spelling) {
            if !alias.ends_with(spelling) {
                self.stand_in(spelling, format!("#include \"{}\"\n", alias.display()));
            }
        } else if let Some(ours) = ours.filter(|ours| ours != spelling) {
            if !self.stand_in(spelling, format!("#include <{ours}>\n")) {
                return Target::Ours(ours);
            }
        } else if let Some(systems) = systems().filter(|_| ours.is_none()) {
            self.stand_in(spelling, format!("#include \"{}\"\n", systems.display()));
        } else if spelling.contains('\\') && !include.is_quoted {
            // Only the compiler and the packages' flags know where such a header lies.
            self.stand_in(spelling, format!("#include <{}>\n", spelling.replace('\\', "/")));
        }
        Target::Elsewhere
    }

    fn own(&mut self, header: &Path) -> Target {
        let Ok(header) = header.canonicalize() else { return Target::Elsewhere };
        Target::Own(self.originals.iter().position(|known| *known == header).unwrap_or_else(|| {
            self.originals.push(header);
            self.originals.len() - 1
        }))
    }

    /// Returns whether the spelling has a place in the overlay.
    fn stand_in(&mut self, spelling: &str, text: String) -> bool {
        let mut path = PathBuf::from(STAND_INS);
        let is_inside = Path::new(spelling).components().all(|part| match part {
            Component::Normal(name) => {
                path.push(name);
                true
            }
            Component::ParentDir => path.pop(),
            other => other == Component::CurDir,
        });
        if is_inside {
            self.files.insert(path, text.into());
        }
        is_inside
    }

    /// It keeps its file name, after which the compiler names an object.
    fn copy_of(&self, index: usize) -> PathBuf {
        Path::new(&index.to_string()).join(self.originals[index].file_name().unwrap_or_default())
    }

    fn mended(
        &self,
        index: usize,
        shown: &Path,
        targets: &[Target],
        flawed: &BTreeSet<usize>,
        search: &Search,
    ) -> Vec<u8> {
        let outline = Outline::of(&self.originals[index]);
        let mut edits = search.declarations(&outline);
        for (include, target) in std::iter::zip(&outline.includes, targets) {
            let name = match *target {
                Target::Own(own) if flawed.contains(&own) => {
                    format!("\"../{}\"", self.copy_of(own).display())
                }
                Target::Own(own) if include.is_quoted => {
                    format!("\"{}\"", self.originals[own].display())
                }
                Target::Ours(ours) => format!("<{ours}>"),
                Target::Own(_) | Target::Elsewhere => continue,
            };
            edits.push(Edit { replaced: include.span.clone(), text: name });
        }
        [format!("#line 1 {shown:?}\n").into_bytes(), prestandard::edited(&outline.text, edits)]
            .concat()
    }
}

/// What CMake's `configure_file` makes of a template that holds the path of the project.
fn configured(template: &Path) -> String {
    let roots = template.ancestors().filter(|folder| folder.join("CMakeLists.txt").is_file());
    let root = roots.last().unwrap_or(folder_of(template)).to_string_lossy();
    let mut text = String::from_utf8_lossy(&Outline::of(template).text).into_owned();
    for name in ["CMAKE_SOURCE_DIR", "CMAKE_CURRENT_SOURCE_DIR", "PROJECT_SOURCE_DIR"] {
        text = text.replace(&format!("${{{name}}}"), &root).replace(&format!("@{name}@"), &root);
    }
    text.replace("#cmakedefine", "// #undef")
}
