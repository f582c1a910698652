//! The cache of compiled programs.
//!
//! `COMMAND.inputs` lists the files that a command line read when it last ran, and
//! `COMMAND-CONTENTS` is the program that came of their contents. Neither changes in place.

use std::collections::BTreeSet;
use std::ffi::{OsStr, OsString};
use std::fs::{self, File};
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::Failure;
use super::arguments::Arguments;
use super::build::{Build, Manner};
use crate::files::cannot;
use crate::kit::Kit;
use crate::program::Program;
use crate::{Result, cache, parallel};

/// No optimisation, as in class: an optimiser turns a forgotten `return` into a crash. Without
/// contraction, the program's own arithmetic is the same on every CPU.
const FLAGS: [&str; 2] = ["-g", "-ffp-contract=off"];
const VARIABLES: [&str; 5] =
    ["FERROGL_CC", "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH"];

const MOST_BYTES: u64 = 256 << 20;
const MOST_AGE: Duration = Duration::from_secs(30 * 24 * 3600);
/// What was used this recently may be about to run.
const LEAST_AGE: Duration = Duration::from_secs(600);

pub enum Compiled {
    Program { path: PathBuf, warnings: String },
    Failed(Failure),
}

/// A command line that builds a whole program, and its place in the cache.
pub struct Recipe<'a> {
    kit: &'a Kit,
    /// Where the compiler runs.
    folder: PathBuf,
    args: Vec<OsString>,
    pub manner: Manner,
}

impl<'a> Recipe<'a> {
    /// From sources and flags, as seen from `folder`.
    pub fn new(
        kit: &'a Kit,
        folder: &Path,
        args: impl IntoIterator<Item = OsString>,
    ) -> Result<Self> {
        let folder = folder.canonicalize().map_err(cannot("read", folder))?;
        let args = FLAGS.map(OsString::from).into_iter().chain(args).collect();
        let spare_cores = parallel::cores() - 1;
        Ok(Self {
            kit,
            folder,
            args,
            manner: Manner { is_whole_program: true, spare_cores, ..Manner::default() },
        })
    }

    /// From a program that was found, and the user's `flags`.
    pub fn of_program(
        kit: &'a Kit,
        folder: &Path,
        program: &Program,
        flags: &[OsString],
    ) -> Result<Self> {
        let folder = folder.canonicalize().map_err(cannot("read", folder))?;
        let nearby = |path: &PathBuf| {
            let path = path.strip_prefix(&folder).unwrap_or(path);
            let is_unfit = matches!(path.as_os_str().as_bytes(), [] | [b'-' | b'@', ..]);
            Path::new(if is_unfit { "." } else { "" }).join(path).into_os_string()
        };
        // The last standard counts, but the first folder of headers, and the user's come first.
        let args = (program.sources().map(nearby))
            .chain(program.flags.iter().map(OsString::from))
            .chain(flags.iter().cloned())
            .chain(program.include_folders.iter().flat_map(|it| ["-I".into(), nearby(it)]));
        let mut recipe = Self::new(kit, &folder, args)?;
        recipe.manner.templates = program.templates.clone();
        Ok(recipe)
    }

    fn name(&self) -> String {
        cache::name_for((self.kit.lib(), &self.folder, &self.args, VARIABLES.map(std::env::var_os)))
    }

    fn list(&self) -> PathBuf {
        self.kit.programs().join(format!("{}.inputs", self.name()))
    }

    /// Where the program lies that comes of these files, as they are now.
    fn program_from(&self, inputs: &[u8]) -> PathBuf {
        let contents = |path| cache::name_for(fs::read(OsStr::from_bytes(path)).ok());
        let contents: Vec<_> = inputs.split(|&byte| byte == 0).map(contents).collect();
        self.kit.programs().join(format!("{}-{}", self.name(), cache::name_for((inputs, contents))))
    }

    /// The program, if it has been built and nothing has changed since.
    pub fn cached(&self) -> Option<PathBuf> {
        let path = self.program_from(&fs::read(self.list()).ok()?);
        (touch(&path) && touch(&self.list())).then_some(path)
    }

    /// Builds the program, unless that has been done.
    pub fn compile(&self) -> Result<Compiled> {
        if let Some(path) = self.cached() {
            return Ok(Compiled::Program { path, warnings: String::new() });
        }
        let programs = self.kit.programs();
        prune(&programs);
        let scratch = self.kit.scratch()?;
        let draft = scratch.path().join("program");
        // The clock that stamps files, which lags behind `SystemTime::now`.
        let started = modified(scratch.path());
        let args = Arguments { output: Some(draft.clone().into()), ..Arguments::parse(&self.args) };
        let named: Vec<_> = args.files().iter().map(|file| self.folder.join(file)).collect();
        let built = match Build::new(self.kit, &self.folder, args, self.manner.clone())?.run()? {
            Ok(built) if draft.exists() => built,
            Ok(_) => return Err("with these flags, the compiler makes no program".into()),
            Err(failure) => return Ok(Compiled::Failed(failure)),
        };

        let read = prerequisites(&built.rules);
        let is_listed = !read.is_empty();
        let read = read.iter().map(|path| self.folder.join(path)).chain(built.originals);
        let read: BTreeSet<_> = read.chain(self.manner.templates.values().cloned()).collect();
        let names: Vec<_> =
            read.iter().chain(&named).map(|path| path.as_os_str().as_bytes()).collect();
        let inputs = names.join(&0);
        let mut path = self.program_from(&inputs);
        // What was saved during the build may not be what the compiler saw.
        let edited =
            |path: &PathBuf| modified(path) > started && modified(path) <= Some(SystemTime::now());
        let is_steady = |path: &PathBuf| {
            path.is_file() && (path.starts_with(self.kit.cache()) || !edited(path))
        };
        if !is_listed || !read.iter().all(is_steady) {
            // It gets a name that no later run will look for.
            path.as_mut_os_string().push(scratch.path().file_name().unwrap_or_default());
        }
        let draft_list = scratch.path().join("inputs");
        (keep_first(&draft, &path).and_then(|()| fs::write(&draft_list, inputs)))
            .and_then(|()| fs::rename(&draft_list, self.list()))
            .map_err(cannot("write in", &programs))?;
        Ok(Compiled::Program { path, warnings: built.messages })
    }
}

/// Puts a program in place, unless another run has. That one may be running, and reads its line
/// numbers from its file.
fn keep_first(draft: &Path, path: &Path) -> std::io::Result<()> {
    fs::hard_link(draft, path)
        .or_else(|_| if touch(path) { Ok(()) } else { fs::rename(draft, path) })
}

/// The files that a compiler's rules for `make` depend on.
fn prerequisites(rules: &[u8]) -> Vec<OsString> {
    let (mut words, mut rest) = (vec![Vec::new()], rules);
    loop {
        let last = words.len() - 1;
        rest = match rest {
            [b'\\', b'\n', rest @ ..] | [b' ' | b'\n', rest @ ..] => {
                words.push(Vec::new());
                rest
            }
            [b'\\', byte @ (b' ' | b'#'), rest @ ..]
            | [b'$', byte @ b'$', rest @ ..]
            | [byte, rest @ ..] => {
                words[last].push(*byte);
                rest
            }
            [] => break,
        };
    }
    words
        .into_iter()
        .filter(|word| !word.is_empty() && word != b"program:")
        .map(OsString::from_vec)
        .collect()
}

fn modified(path: &Path) -> Option<SystemTime> {
    path.metadata().and_then(|found| found.modified()).ok()
}

/// Marks an entry as used. Returns whether it is there.
fn touch(path: &Path) -> bool {
    File::open(path).map(|file| file.set_modified(SystemTime::now())).is_ok()
}

/// Removes what has long gone unused, and the oldest of what exceeds the budget.
fn prune(programs: &Path) {
    let entries = programs.read_dir().into_iter().flatten().flatten().filter_map(|entry| {
        let found = entry.metadata().ok()?;
        Some((found.modified().ok()?.elapsed().unwrap_or_default(), found.len(), entry.path()))
    });
    let mut entries: Vec<_> = entries.collect();
    entries.sort();
    let mut total = 0;
    for (age, size, path) in entries {
        total += size;
        if age > MOST_AGE || total > MOST_BYTES && age > LEAST_AGE {
            // Another run may be removing it too.
            let _ = fs::remove_file(&path).or_else(|_| fs::remove_dir_all(&path));
        }
    }
}
