//! The cases of a regression suite, and their names.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::outcome::printable;
use crate::Result;
use crate::files::{cannot, find_loosely};
use crate::program::tree::{MOST_DEPTH, Tree, folder_of};
use crate::program::{Holds, Program, Survey};

/// Where a suite keeps its references.
pub const REFERENCES: &str = "references";

pub struct Case {
    /// Its path below the suite's folder, without the extension if that leaves it unique.
    pub name: String,
    /// Or why there is none.
    pub program: Result<Program>,
    /// The paths that, with an extension added, may be its input files. The first counts.
    pub input_stems: Vec<PathBuf>,
}

impl Case {
    /// Its input files lie beside its folder, in it, or beside its `main`.
    pub fn new(name: String, program: Program) -> Self {
        let of_folder = |folder: &PathBuf| {
            [folder.clone(), folder.join(folder.file_name().unwrap_or_default())]
        };
        let stems =
            program.folder.iter().flat_map(of_folder).chain([program.main.with_extension("")]);
        Self { name, input_stems: stems.collect(), program: Ok(program) }
    }

    /// `NAME.extension`, in any letter case.
    pub fn input(&self, extension: &str) -> Option<PathBuf> {
        self.input_stems.iter().find_map(|stem| {
            find_loosely(folder_of(stem), &format!("{}.{extension}", stem.file_name()?.display()))
        })
    }
}

/// The name of one of the programs that `mains` start, below `root`.
pub fn name_of(program: &Program, mains: &[PathBuf], root: &Path) -> String {
    let (main, short) = (&program.main, program.main.with_extension(""));
    let is_namesake = |other: &PathBuf| {
        other != main && (other.with_extension("") == short || other.starts_with(&short))
    };
    let path = program.folder.as_ref().unwrap_or(if mains.iter().any(is_namesake) {
        main
    } else {
        &short
    });
    path.strip_prefix(root).unwrap_or(path).to_string_lossy().into()
}

/// The cases in `root`. It says what it leaves out, if it `is_verbose`.
pub fn find(root: &Path, is_verbose: bool) -> Result<Vec<Case>> {
    let tree = Tree::read(root);
    if let Some((folder, why)) = tree.unreadable.first() {
        return Err(cannot("read", folder)(why));
    }
    // One that cannot be read would otherwise pass for a file without `main`.
    for source in tree.sources_below(root) {
        std::fs::File::open(source).map_err(cannot("read", source))?;
    }
    let survey = Survey::new(&tree, Holds::Collection);
    let programs: Vec<_> = survey.mains.iter().map(|main| survey.program(main)).collect();
    if is_verbose && !programs.is_empty() {
        let used: BTreeSet<_> =
            programs.iter().flat_map(|it| it.sources().chain(&it.other_files)).collect();
        let is_stray = |source: &&PathBuf| {
            !used.contains(source)
                && !programs.iter().flat_map(|it| &it.folder).any(|it| source.starts_with(it))
        };
        let leave_out = |path: &Path, why: &str| {
            let name = printable(&path.strip_prefix(root).unwrap_or(path).to_string_lossy());
            eprintln!("ferrogl: {name} is left out: {why}");
        };
        for source in tree.sources_below(root).filter(is_stray) {
            leave_out(source, "it has no main, and no case includes its header");
        }
        for folder in &tree.too_deep {
            leave_out(folder, &format!("it is more than {MOST_DEPTH} folders deep"));
        }
    }
    Ok(programs.into_iter().map(|it| Case::new(name_of(&it, &survey.mains, root), it)).collect())
}
