//! Completes a program: the folders of its headers, the sources that it needs, and its data.
//!
//! It follows `#include` lines from the sources that it starts with. A header that no known folder
//! has is looked for in the whole tree, nearest first. A spare source joins when it implements a
//! header of the program, or defines a name that the program declares, uses and lacks.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::tree::{Tree, distance, folder_of, lower_case_name};
use super::{Program, cmake};
use crate::compile::headers::{is_provided, is_replaced_library, is_systems};
use crate::files::find_loosely;
use crate::source::{Include, Outline};

/// The folders in which a work keeps the data of all its programs.
const SHARED_DATA_FOLDERS: [&str; 8] =
    ["assets", "data", "images", "models", "res", "resources", "shaders", "textures"];

pub struct Assembly<'a> {
    tree: &'a Tree,
    program: Program,
    /// Every file that the program includes, at any depth.
    included: BTreeSet<PathBuf>,
    /// How many `#include` lines lead nowhere in the sources that it started with.
    pub missing_headers: usize,
}

impl<'a> Assembly<'a> {
    /// With the sources that the program has, and no more.
    pub fn closed(tree: &'a Tree, program: Program) -> Self {
        let mut assembly = Self { tree, program, included: BTreeSet::new(), missing_headers: 0 };
        for source in Vec::from_iter(assembly.program.sources().cloned()) {
            assembly.follow(&source);
        }
        assembly
    }

    pub fn new(tree: &'a Tree, program: Program) -> Self {
        let mut assembly = Self::closed(tree, program);
        let missing_headers = assembly.missing_headers;
        while let Some(source) = assembly.wanted_source() {
            assembly.follow(&source);
            assembly.program.helpers.push(source);
        }
        Self { missing_headers, ..assembly }
    }

    pub fn finish(mut self) -> Program {
        self.program.helpers.retain(|source| {
            !self.included.contains(source) && !is_replaced_library(&Outline::of(source))
        });
        self.find_data();
        if self.program.flags.is_empty() {
            self.program.flags = cmake::flags_for(&self.program.main);
        }
        self.program.other_files.extend(self.included);
        self.program
    }

    fn follow(&mut self, source: &Path) {
        let mut unread = vec![source.to_owned()];
        while let Some(file) = unread.pop() {
            for include in Outline::of(&file).includes.iter().filter(|it| !is_provided(it)) {
                match self.find_header(&file, include) {
                    Some(header) if self.included.insert(header.clone()) => unread.push(header),
                    None if file == source && !is_systems(include) => self.missing_headers += 1,
                    _ => {}
                }
            }
        }
    }

    fn find_header(&mut self, file: &Path, include: &Include) -> Option<PathBuf> {
        let (spelling, is_systems) = (&include.spelling, is_systems(include));
        // A project's `String.h`, or its `unistd.h` for Windows, must not hide the system's.
        if is_systems && !include.is_quoted && *spelling == include.file_name() {
            return None;
        }
        let beside = include.is_quoted.then(|| folder_of(file));
        let folders = self.program.include_folders.iter().map(PathBuf::as_path);
        if let Some(known) =
            beside.into_iter().chain(folders).find_map(|it| find_loosely(it, spelling))
        {
            return Some(known);
        }
        let mut namesakes = self.tree.ending_with(spelling);
        namesakes.retain(|(header, _)| !is_systems || header.ends_with(spelling));
        let Some((header, folder)) = namesakes.into_iter().min_by_key(|it| distance(file, it.0))
        else {
            let templates = self.tree.ending_with(&format!("{spelling}.in"));
            let (template, _) = templates.first()?;
            self.program.templates.insert(spelling.clone(), template.into());
            return Some(template.into());
        };
        if !self.program.include_folders.iter().any(|known| known == folder) {
            self.program.include_folders.push(folder.into());
        }
        Some(header.into())
    }

    /// The nearest source that the program needs and lacks.
    fn wanted_source(&self) -> Option<PathBuf> {
        let own: Vec<_> = self.program.sources().map(|source| Outline::of(source)).collect();
        let headers: Vec<_> = self.included.iter().map(|header| Outline::of(header)).collect();
        let is_used = |name: &String| own.iter().any(|it| it.words.contains(name));
        let is_declared =
            |name: &String| own.iter().chain(&headers).any(|it| it.outer_words.contains(name));
        let is_defined = |name: &String| own.iter().any(|it| it.definitions.contains(name));
        let is_implemented =
            |name: &String| own.iter().chain(&headers).any(|it| it.implementations.contains(name));
        let header_names: BTreeSet<_> =
            self.included.iter().map(|it| lower_case_name(it)).collect();
        let header_stems: BTreeSet<_> = self.included.iter().map(|it| stem(it)).collect();
        let own_names: BTreeSet<_> = self.program.sources().map(|it| lower_case_name(it)).collect();

        let is_wanted = |source: &&PathBuf| {
            let outline = Outline::of(source);
            // A header beside the source is its own, whatever the program's are called.
            let is_shared = |include: &&Include| {
                header_names.contains(&include.file_name().to_lowercase())
                    && find_loosely(folder_of(source), &include.spelling)
                        .is_none_or(|it| self.included.contains(&it))
            };
            let shared: Vec<_> = outline.includes.iter().filter(is_shared).collect();
            let is_beside_header = || {
                let is_namesake = |it: &PathBuf| it.with_extension("") == source.with_extension("");
                self.included.iter().any(is_namesake)
            };
            let is_in_reach = !shared.is_empty()
                || self.program.folder.as_ref().is_some_and(|it| source.starts_with(it));
            let implements_header =
                shared.iter().any(|it| stem(it.file_name().as_ref()) == stem(source))
                    || is_beside_header();
            let fills_gap = || {
                outline.definitions.iter().any(|name| {
                    let in_header = || headers.iter().any(|it| it.definitions.contains(name));
                    is_used(name) && is_declared(name) && !is_defined(name) && !in_header()
                }) || outline.implementations.iter().any(|name| {
                    !is_implemented(name) && headers.iter().any(|it| it.words.contains(name))
                })
            };
            outline.entry.is_none()
                && !is_replaced_library(&outline)
                && (implements_header || is_in_reach && fills_gap())
        };
        if self.included.is_empty() && self.program.folder.is_none() {
            return None;
        }
        let spare = self.tree.sources_below(&self.tree.root).filter(|source| {
            // A namesake of one of its sources is another copy, and GLM needs only its headers.
            !self.included.contains(*source)
                && !own_names.contains(&lower_case_name(source))
                && !source.ends_with("detail/glm.cpp")
        });
        // One that is named after a header is the surer guess.
        let rank = |source: &&PathBuf| {
            (!header_stems.contains(&stem(source)), distance(&self.program.main, source))
        };
        spare.filter(is_wanted).min_by_key(rank).cloned()
    }

    /// Moves the working folder to where most of the files that the program names are found, and
    /// notes the folders of the rest.
    fn find_data(&mut self) {
        let files = self.program.sources().chain(&self.included);
        let names: BTreeSet<_> = files.flat_map(|it| Outline::of(it).file_names.clone()).collect();
        let found_from = |folder: &Path| {
            names.iter().filter(|name| find_loosely(folder, name).is_some()).count()
        };
        let (tree, program) = (self.tree, &mut self.program);
        let above =
            folder_of(&program.main).ancestors().take_while(|it| it.starts_with(&tree.root));
        for folder in above {
            if found_from(folder) > found_from(&program.working_folder) {
                program.working_folder = folder.into();
            }
        }
        for name in &names {
            if let Some(file) = find_loosely(&program.working_folder, name) {
                program.other_files.insert(file);
                continue;
            }
            // A path from the author's disk matches only by its end.
            let mut endings = name.match_indices('/').map(|(at, _)| &name[at + 1..]);
            let within_reach = |name: &str| {
                let mut namesakes = tree.ending_with(name);
                namesakes.retain(|&(file, folder)| may_read(program, tree, file, folder));
                namesakes
            };
            let mut namesakes = within_reach(name);
            while let Some(ending) = endings.next().filter(|_| namesakes.is_empty()) {
                namesakes = within_reach(ending);
            }
            if let Some((file, folder)) =
                namesakes.into_iter().min_by_key(|it| distance(&program.main, it.0))
            {
                program.other_files.insert(file.into());
                if !program.data_folders.iter().any(|known| known == folder) {
                    program.data_folders.push(folder.into());
                }
            }
        }
    }
}

/// Whether `file`, which a program's name for it leads to from `folder`, is that program's data,
/// and not a neighbour's.
fn may_read(program: &Program, tree: &Tree, file: &Path, folder: &Path) -> bool {
    let is_in_data_folder = || {
        distance(program.home(), folder) <= 2
            && folder.starts_with(program.home())
            && tree.sources_below(folder).next().is_none()
    };
    let is_shared = SHARED_DATA_FOLDERS.contains(&&*lower_case_name(folder))
        && program.main.starts_with(folder_of(folder))
        && tree.sources_below(folder).next().is_none();
    program.main.starts_with(folder)
        || is_shared
        || program.folder.as_ref().map_or_else(is_in_data_folder, |own| file.starts_with(own))
}

fn stem(path: &Path) -> String {
    lower_case_name(&path.with_extension(""))
}
