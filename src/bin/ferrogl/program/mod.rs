//! Finds the programs in a folder, as their authors left them, and all that each is built from.
//!
//! Each source with a `main` starts a program. It takes the sources that its project file lists or,
//! failing that, all those in the folder that it has to itself. `assembly` then adds what is still
//! missing. Makefiles and CMake files are not run: they are programs for the author's machine.
//! `cmake` only reads the flags that the latter state outright.

mod assembly;
mod cmake;
mod projects;
mod reasons;
pub mod tree;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use assembly::Assembly;
use projects::Project;
pub use reasons::why_no_program;
use tree::{Tree, folder_of, lower_case_name};

use crate::compile::headers::is_systems;
use crate::source::{Include, Outline};

/// Folders of other people's libraries, whose examples and tests are not the author's programs.
const LIBRARY_FOLDERS: [&str; 16] = [
    "3rdparty",
    "_deps",
    "dependencies",
    "deps",
    "ext",
    "extern",
    "external",
    "externals",
    "lib",
    "libraries",
    "libs",
    "packages",
    "third-party",
    "third_party",
    "thirdparty",
    "vendor",
];
/// Libraries whose folders may lie anywhere, and may have a version after the name.
const LIBRARIES: [&str; 10] =
    ["assimp", "eigen", "sdl", "sdl2", "freeglut", "glad", "glew", "glfw", "glm", "imgui"];

/// How many entries are listed of a tree that nobody named, which may be a whole home folder.
const MOST_NEARBY: usize = 20_000;

#[derive(Clone, Default)]
pub struct Program {
    /// The source with `main`.
    pub main: PathBuf,
    /// Its other sources.
    pub helpers: Vec<PathBuf>,
    /// The folder that it has to itself, if any.
    pub folder: Option<PathBuf>,
    pub include_folders: Vec<PathBuf>,
    /// The files from which CMake would make headers, by the spelling of the header.
    pub templates: BTreeMap<String, PathBuf>,
    /// The compiler's flags that its project sets.
    pub flags: Vec<String>,
    pub working_folder: PathBuf,
    /// Where to look for the data files that the working folder lacks.
    pub data_folders: Vec<PathBuf>,
    /// The headers and the data that it names.
    pub other_files: BTreeSet<PathBuf>,
}

/// What a folder is taken to hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    /// One author's work. What a project file leaves out is no part of it.
    OneWork,
    /// Programs side by side, each of which counts.
    Collection,
}

impl Program {
    pub fn sources(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.main].into_iter().chain(&self.helpers)
    }

    /// The folder of `main`, where the compiler runs.
    pub fn home(&self) -> &Path {
        folder_of(&self.main)
    }

    fn bare(main: &Path) -> Self {
        Self { main: main.into(), working_folder: folder_of(main).into(), ..Self::default() }
    }

    /// The program whose `main` is in this file, with only what it needs of the tree's files.
    pub fn among(main: &Path, tree: &Tree) -> Self {
        Assembly::new(tree, Self::bare(main)).finish()
    }

    /// The program with these sources, which must be canonical, and what it needs from around them.
    pub fn of_sources(main: &Path, sources: &[PathBuf]) -> Self {
        let outline = Outline::of(main);
        let is_own = |include: &Include| !is_systems(include) || include.spelling.contains("glad");
        let looks_around = outline.includes.iter().any(is_own) || !outline.file_names.is_empty();
        let has_project = |folder: &&Path| names_in(folder).any(|name| is_project(&name));
        let tree = match main.ancestors().skip(1).take(3).find(has_project) {
            Some(folder) => nearby_tree(folder),
            None if looks_around => nearby_tree(work_around(main)),
            None => Tree::read_at_most(folder_of(main), 0),
        };
        let mut start = Self::of_project(main, &projects_in(&tree)).unwrap_or(Self::bare(main));
        let more: Vec<_> =
            sources.iter().filter(|it| start.sources().all(|own| own != *it)).cloned().collect();
        start.helpers.extend(more);
        start.completed(&tree)
    }

    /// Where the data lies of a program that needs no further sources. It spares reading the others.
    pub fn data_folders_of(main: &Path, sources: &[PathBuf]) -> Vec<PathBuf> {
        let names_data = sources.iter().any(|source| !Outline::of(source).file_names.is_empty());
        let tree = Tree::read_at_most(work_around(main), if names_data { MOST_NEARBY } else { 0 });
        let start = Self { helpers: sources.into(), ..Self::bare(main) };
        Assembly::closed(&tree, start).finish().all_data_folders()
    }

    /// For running it anywhere.
    pub fn all_data_folders(&self) -> Vec<PathBuf> {
        [&self.working_folder].into_iter().chain(&self.data_folders).cloned().collect()
    }

    /// Completes it from `tree` or, if that lacks headers, from the larger work that it is part of.
    fn completed(self, tree: &Tree) -> Self {
        const MOST_LEVELS: usize = 4;
        let assembly = Assembly::new(tree, self.clone());
        let (mut missing, mut best) = (assembly.missing_headers, assembly.finish());
        let mut searched = tree.root.as_path();
        // A repository is a whole work.
        let inner = tree.root.ancestors().take_while(|folder| !folder.join(".git").exists());
        for root in inner.filter_map(Path::parent).take(MOST_LEVELS) {
            // An `#include "../common/a.h"` has led there, where `a.c` may be too.
            let is_reached = !best.lies_in(searched) && best.lies_in(root);
            if is_reached || missing > 0 && is_root_of_work(root) {
                let wider = nearby_tree(root);
                let assembly = Assembly::new(&wider, self.clone());
                if is_reached || assembly.missing_headers < missing {
                    (missing, best, searched) = (assembly.missing_headers, assembly.finish(), root);
                }
            }
        }
        best
    }

    fn lies_in(&self, folder: &Path) -> bool {
        self.other_files.iter().all(|file| file.starts_with(folder))
    }

    fn of_project(main: &Path, projects: &[Project]) -> Option<Self> {
        let project = projects.iter().find(|it| it.sources.iter().any(|source| source == main))?;
        let is_helper = |source: &&PathBuf| Outline::of(source).entry.is_none();
        let mains = project.sources.iter().filter(|source| !is_helper(source)).count();
        // With several, it has several targets, or one in which all the others are switched off.
        let helpers = project.sources.iter().filter(|source| mains == 1 && is_helper(source));
        Some(Self {
            main: main.into(),
            helpers: helpers.cloned().collect(),
            flags: project.flags.clone(),
            working_folder: project.folder.clone(),
            ..Self::default()
        })
    }
}

/// The programs of a tree, before they are completed, which takes time.
pub struct Survey<'a> {
    tree: &'a Tree,
    holds: Holds,
    projects: Vec<Project>,
    /// The sources that start a program, in the order of their paths.
    pub mains: Vec<PathBuf>,
    /// The folders of libraries.
    libraries: BTreeSet<&'a Path>,
}

impl<'a> Survey<'a> {
    pub fn new(tree: &'a Tree, holds: Holds) -> Self {
        let has_entry = |source: &&PathBuf| Outline::of(source).entry.is_some();
        let (foreign, own): (Vec<_>, Vec<_>) =
            tree.sources_below(&tree.root).partition(|source| library_of(source, tree).is_some());
        let mut mains: Vec<_> = own.into_iter().filter(has_entry).cloned().collect();

        // A folder is a library only to a work around it: a student may be called Glew.
        let is_in_work = |library: &Path| {
            let mut around =
                library.ancestors().skip(1).take_while(|it| it.starts_with(&tree.root));
            around.any(|it| {
                (holds == Holds::OneWork || it != tree.root)
                    && mains.iter().any(|main| main.starts_with(it))
            })
        };
        let mut libraries: BTreeSet<_> =
            foreign.iter().filter_map(|it| library_of(it, tree)).collect();
        libraries.retain(|library| is_in_work(library));
        let is_own = |source: &&PathBuf| !source.ancestors().any(|it| libraries.contains(it));
        mains.extend(foreign.into_iter().filter(is_own).filter(has_entry).cloned());
        mains.sort();

        let mut projects = projects_in(tree);
        projects.retain(|project| project.sources.iter().any(|source| mains.contains(source)));
        if holds == Holds::OneWork {
            mains.retain(|main| {
                projects.iter().any(|project| project.sources.contains(main))
                    || projects.iter().all(|project| !main.starts_with(&project.folder))
            });
        }
        Self { tree, holds, projects, mains, libraries }
    }

    /// The folders in which `main` is the only one, from the inside out.
    fn folders_of_one<'b>(&self, main: &'b Path) -> impl Iterator<Item = &'b Path> {
        let is_alone = move |folder: &&Path| {
            folder.starts_with(&self.tree.root)
                && self.mains.iter().all(|other| other == main || !other.starts_with(folder))
        };
        main.ancestors().skip(1).take_while(is_alone)
    }

    fn start(&self, main: &Path) -> Program {
        let whole = self.folders_of_one(main).last();
        // The root of a collection is no program's own, so that one keeps its name when others come.
        let may_be_own = |folder: &&Path| self.holds == Holds::OneWork || *folder != self.tree.root;
        let folder = self.folders_of_one(main).filter(may_be_own).last().map(PathBuf::from);
        let listed = Program::of_project(main, &self.projects);
        let mut program = listed.unwrap_or_else(|| {
            let is_helper = |source: &&PathBuf| {
                !source.ancestors().any(|it| self.libraries.contains(it))
                    && Outline::of(source).entry.is_none()
            };
            let all =
                folder.as_deref().or(whole).into_iter().flat_map(|it| self.tree.sources_below(it));
            let home = folder_of(main);
            let above_src = folder.as_deref().or(whole).filter(|_| home.ends_with("src"));
            Program {
                main: main.into(),
                helpers: all.filter(is_helper).cloned().collect(),
                working_folder: above_src.unwrap_or(home).into(),
                ..Program::default()
            }
        });
        let usual = folder.iter().flat_map(|folder| [folder.clone(), folder.join("include")]);
        program.include_folders = usual.filter(|folder| folder.is_dir()).collect();
        Program { folder, ..program }
    }

    /// The program that `main` starts, made of nothing but the tree's files.
    pub fn program(&self, main: &Path) -> Program {
        Assembly::new(self.tree, self.start(main)).finish()
    }

    /// The program that `main` starts, which may take headers and sources from above the tree.
    pub fn program_with_surroundings(&self, main: &Path) -> Program {
        self.start(main).completed(self.tree)
    }

    /// The program that `main` starts, with only the sources that it is seen to need.
    pub fn least_program(&self, main: &Path) -> Program {
        Program { helpers: Vec::new(), ..self.start(main) }.completed(self.tree)
    }
}

fn projects_in(tree: &Tree) -> Vec<Project> {
    tree.files.iter().filter_map(|file| Project::read(file, tree)).collect()
}

/// The outermost folder around `source` that has the name of a library.
fn library_of<'a>(source: &'a Path, tree: &Tree) -> Option<&'a Path> {
    let is_library = |folder: &&Path| {
        let name = lower_case_name(folder);
        LIBRARY_FOLDERS.contains(&&*name)
            || LIBRARIES.contains(&name.split('-').next().unwrap_or_default())
    };
    source.ancestors().skip(1).take_while(|folder| *folder != tree.root).filter(is_library).last()
}

/// The folder of `main` or, if that is called `src`, the one that holds it.
fn work_around(main: &Path) -> &Path {
    let home = folder_of(main);
    if home.ends_with("src") { folder_of(home) } else { home }
}

fn nearby_tree(root: &Path) -> Tree {
    Tree::read_at_most(root, MOST_NEARBY)
}

/// The names of a folder's entries, in lower case.
fn names_in(folder: &Path) -> impl Iterator<Item = String> {
    folder.read_dir().into_iter().flatten().flatten().map(|entry| lower_case_name(&entry.path()))
}

fn is_project(name: &str) -> bool {
    [".cbp", ".dsp", ".sln", ".vcproj", ".vcxproj", ".xcodeproj"]
        .iter()
        .any(|end| name.ends_with(end))
}

fn is_root_of_work(folder: &Path) -> bool {
    names_in(folder).any(|name| {
        [".git", "cmakelists.txt", "makefile", "include", "includes", "common"].contains(&&*name)
            || LIBRARY_FOLDERS.contains(&&*name) && name != "lib"
            || is_project(&name)
    }) && folder.parent().is_some()
}
