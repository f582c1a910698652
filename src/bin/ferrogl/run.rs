//! `ferrogl run`.

use std::ffi::OsString;
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::compile::arguments::takes_value;
use crate::compile::cached::{Compiled, Recipe};
use crate::compile::support;
use crate::files::{self, cannot};
use crate::kit::Kit;
use crate::options::Variables;
use crate::program::tree::{Tree, folder_of};
use crate::program::{Holds, Program, Survey, why_no_program};
use crate::source::Outline;
use crate::{Result, launch};

#[derive(clap::Args)]
#[command(after_help = "\
Each option is also a variable that the library reads: --frames is FERROGL_FRAMES.
Flags such as -I, -D, -l and -O2 go to the compiler.

Examples:
  ferrogl run gears.c
  ferrogl run my-project/
  ferrogl run lab.py
  ferrogl run --headless --frames 10 --out gears.png gears.c
  ferrogl run -Iinclude -DLEVEL=2 game.cpp loader.c -- level.txt
  ferrogl run -- glxgears")]
pub struct Options {
    #[command(flatten)]
    variables: Variables,
    #[arg(long = "compiler-flag", hide = true)]
    flags: Vec<OsString>,
    /// The C and C++ files of one program, its folder, or a Python file
    #[arg(value_name = "SOURCE", required_unless_present = "args")]
    sources: Vec<PathBuf>,
    /// The program's arguments or, with no sources, a built program and its arguments
    #[arg(last = true)]
    args: Vec<OsString>,
}

/// Spells each compiler's flag in a `run` command line as `--compiler-flag=FLAG`, for clap.
pub fn mark_compiler_flags(args: &mut [OsString]) {
    let mut is_value = false;
    for arg in args.iter_mut().take_while(|arg| *arg != "--") {
        let is_flag =
            matches!(arg.as_encoded_bytes(), [b'-', letter, ..] if letter.is_ascii_alphabetic());
        let marked = is_value || is_flag && !["-h", "-o"].iter().any(|ours| arg == ours);
        is_value = marked && !is_value && takes_value(arg);
        if marked {
            *arg = ["--compiler-flag=".as_ref(), arg.as_os_str()].into_iter().collect();
        }
    }
}

/// What is to be started.
struct Launch {
    command: Command,
    /// Whether it was built elsewhere, and so may have been linked with the system's GLFW.
    is_prebuilt: bool,
    data_folders: Vec<PathBuf>,
}

/// Replaces this process with the program, and so returns only a failure.
pub fn run(mut options: Options) -> Result<bool> {
    let arguments = options.args.iter().map(Path::new);
    options
        .variables
        .check_outputs(options.sources.iter().map(PathBuf::as_path).chain(arguments))?;
    let kit = Kit::unpack()?;
    let Launch { mut command, is_prebuilt, data_folders } = match &options.sources[..] {
        [] => {
            let program = options.args.remove(0);
            prebuilt(Command::new(program), &options)?
        }
        [script] if is_python(script) => python(script, &options)?,
        [folder] if folder.is_dir() => folder_of_sources(&kit, folder, &options)?,
        _ => named_sources(&kit, &options)?,
    };
    let is_asked = |option| options.variables.is_on(option);
    let is_headless = is_asked("headless") || is_asked("script");
    if !is_headless && !launch::is_set("DISPLAY") && launch::is_set("WAYLAND_DISPLAY") {
        eprintln!(
            "ferrogl: there is no window: ferrogl shows its windows through X, and this Wayland \
             session has no DISPLAY. Turn on XWayland."
        );
    }
    // Without a compiler there is no such library, which most programs will not miss.
    let wants_our_glfw =
        is_prebuilt && (is_headless || is_asked("record") || !launch::is_set("DISPLAY"));
    let glfw = wants_our_glfw.then(|| support::glfw_library(&kit).ok()).flatten();
    launch::prepare(&mut command, &kit, glfw.map(|it| folder_of(&it).into()), &data_folders);
    let error = command.args(options.args).envs(options.variables.0).exec();
    Err(cannot("run", command.get_program().as_ref())(error))
}

fn prebuilt(command: Command, options: &Options) -> Result<Launch> {
    match options.flags.first() {
        Some(flag) => {
            Err(format!("{} is for the compiler, but there is no C or C++ source", flag.display()))
        }
        None => Ok(Launch { command, is_prebuilt: true, data_folders: Vec::new() }),
    }
}

fn is_python(path: &Path) -> bool {
    path.extension()
        .is_some_and(|end| end.eq_ignore_ascii_case("py") || end.eq_ignore_ascii_case("pyw"))
}

fn python(script: &Path, options: &Options) -> Result<Launch> {
    script.metadata().map_err(cannot("read", script))?;
    let mut command = Command::new("python3");
    command.arg("--").arg(script);
    prebuilt(command, options)
}

/// Runs a program from the cache under its source's name, which many take for a title.
fn compiled(built: Compiled, main: &Path, data_folders: Vec<PathBuf>) -> Result<Launch> {
    match built {
        Compiled::Program { path, warnings } => {
            eprint!("{warnings}");
            let mut command = Command::new(path);
            command.arg0(main.file_stem().unwrap_or_default());
            Ok(Launch { command, is_prebuilt: false, data_folders })
        }
        Compiled::Failed(failure) => {
            eprint!("{}", failure.messages);
            Err(failure.last_line())
        }
    }
}

fn folder_of_sources(kit: &Kit, folder: &Path, options: &Options) -> Result<Launch> {
    let tree = Tree::read(&folder.canonicalize().map_err(cannot("read", folder))?);
    let survey = Survey::new(&tree, Holds::OneWork);
    let is_lab = |file: &&PathBuf| {
        is_python(file) && files::read_text(file).is_ok_and(|it| starts_python(&it))
    };
    let mains = match &survey.mains[..] {
        [] => tree.files.iter().filter(is_lab).collect(),
        mains => Vec::from_iter(mains),
    };
    let main = match mains[..] {
        [main] => main,
        [] => {
            return Err(format!(
                "{} holds no program: {}",
                folder.display(),
                why_no_program(&tree, &tree.root)
            ));
        }
        _ => {
            let shown =
                |main: &&PathBuf| folder.join(main.strip_prefix(&tree.root).unwrap_or(main));
            let lines: String = mains
                .iter()
                .map(|main| format!("  ferrogl run {}\n", quoted(&shown(main))))
                .collect();
            eprint!("{lines}");
            return Err(format!(
                "{} holds {} programs: run one of those above",
                folder.display(),
                mains.len()
            ));
        }
    };
    let (mut launch, working_folder) = if is_python(main) {
        (python(main, options)?, folder_of(main).into())
    } else {
        let (program, built) = build_found(kit, &survey, main, &options.flags)?;
        (compiled(built, main, program.data_folders)?, program.working_folder)
    };
    if std::env::current_dir().is_ok_and(|here| here != working_folder) {
        eprintln!(
            "ferrogl: running {} in {}",
            main.file_name().unwrap_or_default().display(),
            working_folder.display()
        );
    }
    launch.command.current_dir(working_folder);
    Ok(launch)
}

/// Builds all of a program's sources or, if that fails, those that it needs: a folder often keeps
/// one that its author has given up.
fn build_found(
    kit: &Kit,
    survey: &Survey,
    main: &Path,
    flags: &[OsString],
) -> Result<(Program, Compiled)> {
    let build =
        |program: &Program| Recipe::of_program(kit, ".".as_ref(), program, flags)?.compile();
    let whole = survey.program_with_surroundings(main);
    let built = build(&whole)?;
    let Compiled::Failed(failure) = &built else { return Ok((whole, built)) };
    let least = survey.least_program(main);
    if least.helpers.len() < whole.helpers.len()
        && let smaller @ Compiled::Program { .. } = build(&least)?
    {
        let left_out = whole.helpers.iter().filter(|source| !least.helpers.contains(source));
        let names = Vec::from_iter(left_out.filter_map(|source| source.file_name()));
        eprintln!(
            "ferrogl: warning: {}, so the program is built without {}, which it does not seem to use",
            failure.summary,
            names.join(", ".as_ref()).display()
        );
        return Ok((least, smaller));
    }
    Ok((whole, built))
}

/// Whether a Python file opens a window, and is more than a module.
fn starts_python(text: &str) -> bool {
    ["glutCreateWindow(", "create_window(", "glfwCreateWindow(", "set_mode("]
        .iter()
        .any(|call| text.contains(call))
}

/// A path as a shell takes it.
fn quoted(path: &Path) -> String {
    let text = path.to_string_lossy();
    let is_plain = text.chars().all(|it| it.is_alphanumeric() || "/._-+".contains(it));
    if is_plain { text.into() } else { format!("'{}'", text.replace('\'', r"'\''")) }
}

fn named_sources(kit: &Kit, Options { sources, flags, .. }: &Options) -> Result<Launch> {
    for source in sources {
        let found = source.metadata().map_err(cannot("read", source))?;
        if found.is_dir() {
            return Err(format!(
                "{} is a folder: name it alone, or name the sources",
                source.display()
            ));
        }
        if found.is_file()
            && sources.len() == 1
            && is_built(source).map_err(cannot("read", source))?
        {
            let path = Path::new(".").join(source.strip_prefix(".").unwrap_or(source));
            return Err(format!(
                "{} is already built. Run it with: ferrogl run -- {}",
                source.display(),
                quoted(&path)
            ));
        }
    }
    let as_named = Recipe::new(
        kit,
        ".".as_ref(),
        sources.iter().map(OsString::from).chain(flags.iter().cloned()),
    )?;
    let real: Vec<_> = sources.iter().filter_map(|source| source.canonicalize().ok()).collect();
    let main = real.iter().find(|source| Outline::of(source).entry.is_some());
    let Some(main) = main.filter(|_| real.len() == sources.len()) else {
        return compiled(as_named.compile()?, &sources[0], Vec::new());
    };
    let launch_as_named =
        |built| compiled(built, &sources[0], Program::data_folders_of(main, &real));
    if let Some(path) = as_named.cached() {
        return launch_as_named(Compiled::Program { path, warnings: String::new() });
    }
    // What the user named is the program if it builds. Only if not does the rest of the folder count.
    let program = Program::of_sources(main, &real);
    let completed = Recipe::of_program(kit, ".".as_ref(), &program, flags)?;
    let is_larger = program.sources().any(|source| !real.contains(source))
        || !program.include_folders.is_empty()
        || !program.flags.is_empty()
        || !program.templates.is_empty();
    if !is_larger || completed.cached().is_none() {
        let built = as_named.compile()?;
        if !is_larger || matches!(built, Compiled::Program { .. }) {
            return launch_as_named(built);
        }
    }
    compiled(completed.compile()?, &sources[0], program.all_data_folders())
}

/// Whether a file is ELF, and more than an object.
fn is_built(path: &Path) -> std::io::Result<bool> {
    const OBJECT: u8 = 1;
    let mut header = [0; 18];
    let length = std::io::Read::read(&mut std::fs::File::open(path)?, &mut header)?;
    Ok(header[..length].starts_with(b"\x7fELF") && header[16] != OBJECT)
}
