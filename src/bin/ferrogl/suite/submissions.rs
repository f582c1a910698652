//! The cases of a class: every entry of the folder is at least one, whatever it holds.
//!
//! Each folder and archive is surveyed alone, so that no student's program is completed from the
//! files of another.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::archive::{self, Allowance, is_zip};
use super::cases::{Case, REFERENCES, name_of};
use super::settings;
use crate::files::cannot;
use crate::program::tree::{Tree, is_litter, lower_case_name};
use crate::program::{Holds, Program, Survey, why_no_program};
use crate::source::{Language, Outline};
use crate::{Result, parallel};

/// The teacher's solution.
pub struct Model {
    pub case: Case,
    /// Its source or its folder.
    path: PathBuf,
    /// If it is a folder, where its data files are.
    pub data_folders: Vec<PathBuf>,
}

impl Model {
    pub fn read(given: &Path) -> Result<Self> {
        let path = given.canonicalize().map_err(cannot("read", given))?;
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into();
        if !path.is_dir() {
            let case = Case::new(name, Program::of_sources(&path, &[]));
            return Ok(Self { case, path, data_folders: Vec::new() });
        }
        let tree = Tree::read(&path);
        let survey = Survey::new(&tree, Holds::OneWork);
        let program = match &survey.mains[..] {
            [main] => survey.program_with_surroundings(main),
            [] => Err(format!(
                "{} holds no program: {}",
                given.display(),
                why_no_program(&tree, &path)
            ))?,
            mains => Err(format!(
                "{} holds {} programs, and a model is one",
                given.display(),
                mains.len()
            ))?,
        };
        let data_folders = [program.all_data_folders(), vec![path.clone()]].concat();
        Ok(Self { case: Case::new(name, program), path, data_folders })
    }
}

/// The cases in `root`, leaving out the teacher's own files and the run's `outputs`.
pub fn find(root: &Path, model: &Model, outputs: &[PathBuf], scratch: &Path) -> Result<Vec<Case>> {
    let entries =
        root.read_dir().map_err(cannot("read", root))?.flatten().map(|entry| entry.path());
    let loose = Tree::read_at_most(root, 1);
    let is_teachers = |entry: &PathBuf| {
        let is_named = |real: PathBuf| real == model.path || outputs.contains(&real);
        let is_references =
            entry.ends_with(REFERENCES) && Tree::read(entry).sources_below(entry).count() == 0;
        entry.canonicalize().is_ok_and(is_named)
            || lower_case_name(entry) == settings::FILE_NAME
            || is_references
    };
    let entries: Vec<_> = entries.filter(|it| !is_litter(it) && !is_teachers(it)).collect();
    let found = parallel::side_by_side(&entries, parallel::cores(), |entry| {
        let name = short_name(entry, &entries);
        if entry.is_dir() || is_zip(entry) {
            in_work(entry, &name, scratch)
        } else if Language::of(entry).is_some() && Outline::of(entry).entry.is_some() {
            Ok(vec![Case::new(name, Program::among(entry, &loose))])
        } else {
            Err(why_no_program(&loose, entry))
        }
    });

    // A loose file that serves a program, as its helper, its data or its input, is accounted for.
    let mut used = BTreeSet::new();
    for case in found.iter().flatten().flatten().chain([&model.case]) {
        used.extend(["script", "stdin"].into_iter().filter_map(|it| case.input(it)));
        used.extend(
            case.program.iter().flat_map(|it| it.sources().chain(&it.other_files)).cloned(),
        );
    }
    let is_model = |case: &Case| case.program.as_ref().is_ok_and(|it| it.main == model.path);
    let mut cases = Vec::new();
    for (entry, found) in std::iter::zip(&entries, found) {
        match found {
            Ok(found) => cases.extend(found.into_iter().filter(|case| !is_model(case))),
            Err(_) if used.iter().any(|file| file.starts_with(entry)) => {}
            Err(why) => cases.push(Case {
                name: full_name(entry),
                program: Err(why),
                input_stems: Vec::new(),
            }),
        }
    }
    Ok(cases)
}

fn full_name(entry: &Path) -> String {
    entry.file_name().unwrap_or_default().to_string_lossy().into()
}

/// A file goes without its extension, unless another program's entry would then have its name.
fn short_name(entry: &Path, entries: &[PathBuf]) -> String {
    let short = |entry: &Path| if entry.is_dir() { entry.into() } else { entry.with_extension("") };
    let may_be_program =
        |entry: &Path| entry.is_dir() || is_zip(entry) || Language::of(entry).is_some();
    let is_namesake = |other: &PathBuf| {
        other != entry
            && (*other == short(entry) || may_be_program(other) && short(other) == short(entry))
    };
    full_name(&if entries.iter().any(is_namesake) { entry.into() } else { short(entry) })
}

/// The programs in a folder or a zip file, or why there are none.
fn in_work(entry: &Path, name: &str, scratch: &Path) -> Result<Vec<Case>> {
    /// A site that collects work puts each upload in a folder or an archive of its own.
    const MOST_NESTING: usize = 3;
    let mut allowance = Allowance::default();
    let mut unpacked = |zips: &[&PathBuf]| {
        let folder = tempfile::tempdir_in(scratch).map_err(cannot("write in", scratch))?.keep();
        for zip in zips {
            let inner =
                if zips.len() == 1 { name.as_ref() } else { zip.file_stem().unwrap_or_default() };
            archive::unpack(zip, &folder.join(inner), &mut allowance)
                .map_err(|why| format!("cannot unpack {}: {why}", full_name(zip)))?;
        }
        Result::Ok(Tree::read(&if zips.len() == 1 { folder.join(name) } else { folder }))
    };
    let mut tree = if entry.is_dir() { Tree::read(entry) } else { unpacked(&[&entry.into()])? };
    for _ in 1..MOST_NESTING {
        let zips: Vec<_> = tree.files.iter().filter(|file| is_zip(file)).collect();
        if zips.is_empty() || !Survey::new(&tree, Holds::OneWork).mains.is_empty() {
            break;
        }
        tree = unpacked(&zips)?;
    }
    let survey = Survey::new(&tree, Holds::OneWork);
    let case = |main: &PathBuf| {
        let program = survey.program(main);
        let inner = name_of(&program, &survey.mains, &tree.root);
        let mut case = Case::new(
            if inner.is_empty() { name.into() } else { format!("{name}/{inner}") },
            program,
        );
        if tree.root != entry {
            case.input_stems.insert(0, entry.with_file_name(name));
        }
        case
    };
    if survey.mains.is_empty() {
        return Err(why_no_program(&tree, &tree.root));
    }
    Ok(survey.mains.iter().map(case).collect())
}
