//! `ferrogl run`, on Windows.

use std::ffi::OsString;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs, io};

use ferrogl::command::launch;
use tempfile::TempDir;

use super::{DRIVER, Library, cannot_compile};
use crate::Result;
use crate::files::cannot;
use crate::options::Variables;

#[derive(clap::Args)]
#[command(after_help = "\
Each option is also a variable that the library reads: --frames is FERROGL_FRAMES.

Examples:
  ferrogl run -- gears.exe
  ferrogl run --headless --frames 10 --out gears.png -- gears.exe")]
pub struct Options {
    #[command(flatten)]
    variables: Variables,
    #[arg(hide = true)]
    sources: Vec<PathBuf>,
    /// A built program and its arguments
    #[arg(last = true, value_name = "PROGRAM", required_unless_present = "sources")]
    args: Vec<OsString>,
}

/// Ends this process with the program's status, and so returns only a failure.
pub fn run(Options { variables, sources, args }: Options) -> Result<bool> {
    let ([], [program, args @ ..]) = (&sources[..], &args[..]) else {
        let is_built =
            |path: &&PathBuf| path.extension().is_some_and(|it| it.eq_ignore_ascii_case("exe"));
        return match sources.first().filter(is_built).map(|path| path.display()) {
            Some(built) => {
                Err(format!("{built} is already built. Run it with: ferrogl run -- {built}"))
            }
            None => cannot_compile("running sources"),
        };
    };
    let program = Path::new(program);
    variables.check_outputs(args.iter().map(Path::new).chain([program]))?;
    let program =
        find(program).ok_or_else(|| cannot("run", program)("there is no such program"))?;
    let libraries = Library::all()?;
    let folder = unpack(&libraries)?;
    let stage = launch::is_wine().then(|| stage(&program, &libraries, &folder)).transpose();
    let stage = stage.map_err(cannot("copy", &program))?;
    let mut command = match &stage {
        Some(stage) => staged_command(&program, stage.path())?,
        None => {
            warn_of_own_libraries(&libraries, &program);
            launch::search_for_libraries_in(&folder).map_err(cannot("use", &folder))?;
            Command::new(&program)
        }
    };
    launch::outlive_interrupts();
    let status = command.args(args).envs(variables.0).status().map_err(cannot("run", &program))?;
    drop(stage);
    std::process::exit(status.code().unwrap_or(1))
}

fn search_path() -> Vec<PathBuf> {
    env::split_paths(&env::var_os("PATH").unwrap_or_default()).collect()
}

/// Finds a program as the shell does: in the current folder, and then along the `PATH`.
fn find(program: &Path) -> Option<PathBuf> {
    let is_bare = program.components().count() == 1;
    let folders = [PathBuf::new()].into_iter().chain(search_path().into_iter().filter(|_| is_bare));
    let spellings = |folder: PathBuf| {
        let plain = folder.join(program);
        let mut suffixed = plain.clone().into_os_string();
        suffixed.push(".exe");
        [suffixed.into(), plain]
    };
    std::path::absolute(folders.flat_map(spellings).find(|path| path.is_file())?).ok()
}

/// A temporary folder with the program and the DLLs. Under Wine, only those that lie beside a
/// program come before the system's.
fn stage(program: &Path, libraries: &[Library], folder: &Path) -> io::Result<TempDir> {
    let stage = tempfile::tempdir_in(folder)?;
    for file in libraries.iter().map(|it| folder.join(&it.file_name)).chain([program.into()]) {
        let copy = stage.path().join(file.file_name().unwrap_or_default());
        fs::hard_link(&file, &copy).or_else(|_| fs::copy(&file, &copy).map(drop))?;
    }
    Ok(stage)
}

/// Starts the program's copy, which still finds the DLLs beside the original and beside this command.
fn staged_command(program: &Path, stage: &Path) -> Result<Command> {
    if !env::var("WINEDLLOVERRIDES").is_ok_and(|list| list.to_lowercase().contains(DRIVER)) {
        eprintln!(
            "ferrogl: Wine prefers its own OpenGL unless told: set WINEDLLOVERRIDES={DRIVER}=n"
        );
    }
    let own = [Some(program.into()), env::current_exe().ok()].into_iter().flatten();
    let folders = own.filter_map(|file: PathBuf| Some(file.parent()?.into())).chain(search_path());
    let mut command = Command::new(stage.join(program.file_name().unwrap_or_default()));
    command.env("PATH", env::join_paths(folders).map_err(cannot("run", program))?);
    Ok(command)
}

/// The folder of the DLLs in the user's cache. It is named after them, and each is written whole, so
/// runs side by side need no lock.
fn unpack(libraries: &[Library]) -> Result<PathBuf> {
    let cache = env::var_os("LOCALAPPDATA").map_or_else(env::temp_dir, PathBuf::from);
    let hash = BuildHasherDefault::<DefaultHasher>::default().hash_one(libraries);
    let folder = cache.join("ferrogl").join(format!("{hash:016x}"));
    let is_there = |library: &Library| folder.join(&library.file_name).exists();
    for library in libraries.iter().filter(|library| !is_there(library)) {
        // Another run may have written it meanwhile, and be using it.
        library
            .write_in(&folder)
            .or_else(|why| if is_there(library) { Ok(()) } else { Err(why) })?;
    }
    Ok(folder)
}

/// Windows always takes the DLLs that lie beside a program.
fn warn_of_own_libraries(libraries: &[Library], program: &Path) {
    for Library { file_name, bytes } in libraries {
        let path = program.with_file_name(file_name);
        if fs::read(&path).is_ok_and(|found| found != **bytes) {
            eprintln!(
                "ferrogl: {} lies beside the program, and is used in place of ferrogl's",
                path.display()
            );
        }
    }
}
