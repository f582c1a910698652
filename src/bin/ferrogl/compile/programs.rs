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

use super::Build;
use crate::files::cannot;
use crate::kit::Kit;
use crate::{Result, cache};

/// No optimisation, as in class: an optimiser turns a forgotten `return` into a crash. Without
/// contraction, the program's own arithmetic is the same on every CPU.
const FLAGS: [&str; 2] = ["-g", "-ffp-contract=off"];
/// Has the compiler print the files that it reads.
const LIST_INPUTS: [&str; 4] = ["-MD", "-MF", "-", "-MTprogram"];
const VARIABLES: [&str; 5] =
    ["FERROGL_CC", "CPATH", "C_INCLUDE_PATH", "CPLUS_INCLUDE_PATH", "LIBRARY_PATH"];

const MOST_BYTES: u64 = 256 << 20;
const MOST_AGE: Duration = Duration::from_secs(30 * 24 * 3600);
/// What was used this recently may be about to run.
const LEAST_AGE: Duration = Duration::from_secs(600);

pub enum Compiled {
    Program { path: PathBuf, warnings: String },
    Failed { messages: String, advice: Option<String> },
}

/// Builds a program from sources and flags, as seen from `folder`, unless that has been done.
pub fn compile(kit: &Kit, folder: &Path, args: &[OsString]) -> Result<Compiled> {
    let folder = &folder.canonicalize().map_err(cannot("read", folder))?;
    let programs = kit.programs();
    let command =
        cache::name_for((kit.lib(), folder, FLAGS, args, VARIABLES.map(std::env::var_os)));
    let list = programs.join(format!("{command}.inputs"));
    let program_from = |inputs: &[u8]| {
        let contents = |path| cache::name_for(fs::read(OsStr::from_bytes(path)).ok());
        let contents: Vec<_> = inputs.split(|&byte| byte == 0).map(contents).collect();
        programs.join(format!("{command}-{}", cache::name_for((inputs, contents))))
    };
    if let Some(path) =
        fs::read(&list).ok().map(|inputs| program_from(&inputs)).filter(|path| touch(path))
    {
        touch(&list);
        return Ok(Compiled::Program { path, warnings: String::new() });
    }

    prune(&programs);
    let scratch = kit.scratch()?;
    let draft = scratch.path().join("program");
    // The clock that stamps files, which lags behind `SystemTime::now`.
    let started = modified(scratch.path());
    let flags = FLAGS.iter().chain(&LIST_INPUTS).map(OsString::from);
    let mut build = Build::new(kit, folder, &flags.chain(args.iter().cloned()).collect::<Vec<_>>());
    (build.args.output, build.output) = (Some(draft.clone().into()), Some(Vec::new()));
    build.run()?;
    if !build.succeeded || !draft.exists() {
        return Ok(Compiled::Failed { advice: build.advice(), messages: build.messages });
    }

    let read = prerequisites(&build.output.take().unwrap_or_default());
    let read: BTreeSet<_> = read.iter().map(|path| folder.join(path)).collect();
    let named = build.files();
    let names: Vec<_> = read.iter().chain(&named).map(|path| path.as_os_str().as_bytes()).collect();
    let inputs = names.join(&0);
    let mut path = program_from(&inputs);
    // What was saved during the build may not be what the compiler saw.
    let edited =
        |path: &PathBuf| modified(path) > started && modified(path) <= Some(SystemTime::now());
    let is_steady =
        |path: &PathBuf| path.is_file() && (path.starts_with(kit.cache()) || !edited(path));
    if read.is_empty() || !read.iter().all(is_steady) {
        // It gets a name that no later run will look for.
        path.as_mut_os_string().push(scratch.path().file_name().unwrap_or_default());
    }
    let draft_list = scratch.path().join("inputs");
    (keep_first(&draft, &path).and_then(|()| fs::write(&draft_list, inputs)))
        .and_then(|()| fs::rename(&draft_list, list))
        .map_err(cannot("write in", &programs))?;
    Ok(Compiled::Program { path, warnings: build.messages })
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
