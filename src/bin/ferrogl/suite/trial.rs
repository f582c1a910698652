//! Compiles and runs one case.

use std::ffi::OsString;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};

use ferrogl::command::check_script;

use super::cases::Case;
use super::outcome::{Failure, Kind, Outcome, Shot};
use super::references;
use super::settings::Settings;
use crate::compile::cached::{Compiled, Recipe};
use crate::compile::messages::without_colours;
use crate::files::cannot;
use crate::kit::Kit;
use crate::launch;
use crate::options::Variables;
use crate::program::Program;
use crate::supervisor::{self, Ending, Limits};

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);
const DEFAULT_COMPILE_TIMEOUT: Duration = Duration::from_secs(300);
const DEFAULT_MEMORY: u64 = 2 << 30;
const DEFAULT_DISK: u64 = 1 << 30;
/// The status with which the library ends a run that is out of time.
const TIMED_OUT: i32 = 124;
/// The library ends a run that is out of time and saves its picture. After this much more, we do.
const GRACE: Duration = Duration::from_secs(1);

/// What a run's pictures are called in its own folder.
const RUN: &str = "run";

/// Everything that decides what a case draws, but its sources.
pub struct Trial {
    pub settings: Settings,
    pub script: Option<PathBuf>,
    pub stdin: Option<PathBuf>,
}

/// What all the runs of a suite share.
pub struct Runner<'a> {
    pub kit: Kit,
    pub scratch: &'a Path,
    pub explain: bool,
    /// Where every program finds the data files that it lacks.
    pub shared_data: Vec<PathBuf>,
    /// Whether cases run side by side, and so have no core to spare for workers.
    pub crowded: bool,
}

impl Trial {
    fn timeout(&self) -> Duration {
        self.settings.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    /// Equal for trials in which one program would draw the same.
    pub fn key(&self) -> String {
        let Settings { frames, size, args, flags, options, gl_version, .. } = &self.settings;
        let inputs =
            [&self.script, &self.stdin].map(|path| path.as_ref().map(|path| fs::read(path).ok()));
        crate::cache::name_for((frames, size, args, flags, options, gl_version, inputs))
    }
}

impl Runner<'_> {
    pub fn run(&self, case: &Case, trial: &Trial) -> Outcome {
        let started = Instant::now();
        let mut outcome = Outcome { name: case.name.clone(), ..Outcome::default() };
        let failure = self.attempt(case, trial, &mut outcome).err();
        Outcome { failure, time: started.elapsed(), ..outcome }
    }

    fn attempt(&self, case: &Case, trial: &Trial, outcome: &mut Outcome) -> Result<(), Failure> {
        let program = case
            .program
            .as_ref()
            .map_err(|why| Failure { kind: Kind::NoProgram, detail: why.clone() })?;
        trial.script.as_deref().map_or(Ok(()), check_script)?;
        let built = self.build(program, trial, outcome)?;
        self.draw(program, &built, trial, outcome)
    }

    fn build(
        &self,
        program: &Program,
        trial: &Trial,
        outcome: &mut Outcome,
    ) -> Result<PathBuf, Failure> {
        let flags: Vec<_> = trial.settings.flags.iter().flatten().map(OsString::from).collect();
        let mut recipe = Recipe::of_program(&self.kit, program.home(), program, &flags)?;
        let time = trial.settings.compile_timeout.unwrap_or(DEFAULT_COMPILE_TIMEOUT);
        recipe.manner.deadline = Instant::now().checked_add(time);
        if self.crowded {
            recipe.manner.spare_cores = 0;
        }
        match recipe.compile()? {
            Compiled::Program { path, warnings } => {
                let ours = warnings.lines().filter(|line| line.starts_with("ferrogl: "));
                outcome.compiler = ours.flat_map(|line| [line, "\n"]).collect();
                Ok(path)
            }
            Compiled::Failed(failure) => {
                outcome.compiler = without_colours(&failure.messages);
                let is_error =
                    |line: &&str| line.contains("error") || line.contains("undefined reference");
                let first =
                    outcome.compiler.lines().find(is_error).filter(|_| failure.advice.is_none());
                Err(Failure {
                    kind: Kind::CompileError,
                    detail: first.map_or(failure.last_line(), String::from),
                })
            }
        }
    }

    /// Gives a program its settings, and has it write its pictures in `folder`.
    fn set_up(&self, program: &mut Command, trial: &Trial, folder: &Path) -> Result<(), Failure> {
        let Trial { settings, script, .. } = trial;
        let (last_frame, shots) = references::places(folder, RUN);
        fs::create_dir(&shots).map_err(cannot("make", &shots))?;

        // What the caller's shell happens to hold must not change a picture.
        let is_stray = |name: &str| {
            name.strip_prefix("FERROGL_")
                .is_some_and(|it| !["SIMD", "THREADS", "SHADERS"].contains(&it))
        };
        for (name, _) in std::env::vars_os().filter(|(name, _)| is_stray(&name.to_string_lossy())) {
            program.env_remove(name);
        }
        let one_thread = self.crowded && std::env::var_os("FERROGL_THREADS").is_none();
        let variables: [(_, Option<OsString>); _] = [
            ("TZ", Some("UTC".into())),
            ("FERROGL_HEADLESS", Some("1".into())),
            ("FERROGL_OUT", Some(last_frame.into())),
            ("FERROGL_SHOTS", Some(shots.into())),
            ("FERROGL_TIMEOUT", Some(trial.timeout().as_secs_f64().to_string().into())),
            ("FERROGL_SCRIPT", script.as_ref().map(OsString::from)),
            ("FERROGL_FRAMES", settings.frames.map(|frames| frames.to_string().into())),
            (
                "FERROGL_SIZE",
                settings.size.map(|[width, height]| format!("{width}x{height}").into()),
            ),
            ("FERROGL_GL_VERSION", settings.gl_version.as_ref().map(OsString::from)),
            ("FERROGL_SHADERS", settings.shaders.as_ref().map(OsString::from)),
            ("FERROGL_EXPLAIN", self.explain.then(|| "1".into())),
            ("FERROGL_THREADS", one_thread.then(|| "1".into())),
        ];
        program
            .args(settings.args.iter().flatten())
            .envs(variables.into_iter().filter_map(|(name, value)| Some((name, value?))))
            .envs(Variables::parse(settings.options.as_deref().unwrap_or_default())?.0);
        Ok(())
    }

    fn draw(
        &self,
        program: &Program,
        built: &Path,
        trial: &Trial,
        outcome: &mut Outcome,
    ) -> Result<(), Failure> {
        let folder =
            tempfile::tempdir_in(self.scratch).map_err(cannot("write in", self.scratch))?.keep();
        let mut command = Command::new(built);
        self.set_up(command.current_dir(&program.working_folder), trial, &folder)?;
        launch::prepare(
            &mut command,
            &self.kit,
            None,
            &[&program.data_folders[..], &self.shared_data].concat(),
        );
        let open = |path: &PathBuf| File::open(path).map(Stdio::from).map_err(cannot("read", path));
        let stdin = trial.stdin.as_ref().map_or(Ok(Stdio::null()), open)?;
        let limits = Limits {
            time: trial.timeout().saturating_add(GRACE),
            memory: trial.settings.memory.unwrap_or(DEFAULT_MEMORY),
            disk: trial.settings.disk.unwrap_or(DEFAULT_DISK),
        };
        let started = Instant::now();
        let finished =
            supervisor::run(&command, program.main.file_stem().unwrap_or_default(), stdin, limits)
                .map_err(|why| format!("cannot run it: {why}"))?;
        (outcome.stdout, outcome.stderr) = (finished.stdout, finished.stderr);
        let shot = |(name, path)| Shot { name, actual: Some(path), ..Shot::default() };
        outcome.shots = references::list(&folder, RUN).into_iter().map(shot).collect();

        // A program that exits early with the status of a timeout has not hung.
        let timed_out =
            finished.ending == Ending::Exited(TIMED_OUT) && started.elapsed() >= trial.timeout();
        let wanted = trial.settings.status.unwrap_or(0).into();
        let mebibytes = |bytes: u64| (bytes as f64 / 1024.0 / 1.024).round() / 1000.0;
        let (kind, detail) = match if timed_out { Ending::OutOfTime } else { finished.ending } {
            Ending::OutOfTime => {
                let mut detail = format!("still running after {} s", trial.timeout().as_secs_f64());
                // On a slow machine, a leak runs out of time before it runs out of memory.
                if finished.peak_memory > limits.memory / 8 {
                    detail +=
                        &format!(", with {} MiB of memory in use", finished.peak_memory >> 20);
                }
                (Kind::Hang, detail)
            }
            Ending::OutOfMemory => {
                (Kind::MemoryLimit, format!("it took more than {} MiB", mebibytes(limits.memory)))
            }
            Ending::OutOfDisk => {
                (Kind::DiskLimit, format!("it wrote more than {} MiB", mebibytes(limits.disk)))
            }
            Ending::Signalled(signal) => {
                let name = signal_hook::low_level::signal_name(signal).unwrap_or("a signal");
                (Kind::Crash, format!("ended by {name} (signal {signal})"))
            }
            Ending::Exited(code) if code != wanted => {
                let complaint = outcome.stderr.lines().rfind(|line| line.starts_with("ferrogl: "));
                let complaint = complaint.map(|line| format!("; {line}")).unwrap_or_default();
                (Kind::ExitStatus, format!("exited with {code}, not {wanted}{complaint}"))
            }
            Ending::Exited(_) if outcome.shots.is_empty() => {
                (Kind::NoPicture, "it ended without showing a frame".into())
            }
            Ending::Exited(_) => return Ok(()),
        };
        Err(Failure { kind, detail })
    }
}
