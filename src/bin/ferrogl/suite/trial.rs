//! Compiles and runs one case.

use std::ffi::OsString;
use std::fs::{self, File};
use std::os::unix::process::ExitStatusExt;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use ferrogl::command::check_script;

use super::cases::Case;
use super::outcome::{Failure, Kind, Outcome, Shot};
use super::settings::Settings;
use super::{process, references};
use crate::compile::messages::without_colours;
use crate::compile::programs::{Compiled, compile};
use crate::files::cannot;
use crate::kit::Kit;
use crate::options::Variables;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);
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
pub struct Bench<'a> {
    pub kit: Kit,
    pub scratch: &'a Path,
    pub explain: bool,
    /// Whether cases run side by side, and so have no core to spare for workers.
    pub crowded: bool,
}

impl Trial {
    fn timeout(&self) -> Duration {
        self.settings.timeout.unwrap_or(DEFAULT_TIMEOUT)
    }

    /// Equal for trials in which one program would draw the same.
    pub fn key(&self) -> String {
        let Settings { frames, size, args, flags, options, .. } = &self.settings;
        let inputs =
            [&self.script, &self.stdin].map(|path| path.as_ref().map(|path| fs::read(path).ok()));
        crate::cache::name_for((frames, size, args, flags, options, inputs))
    }
}

impl Bench<'_> {
    pub fn run(&self, case: &Case, trial: &Trial) -> Outcome {
        let started = Instant::now();
        let mut outcome = Outcome { name: case.name.clone(), ..Outcome::default() };
        let script = trial.script.as_deref().map_or(Ok(()), check_script);
        let ran =
            script.map_err(Failure::from).and_then(|()| self.build(case, trial, &mut outcome));
        let ran = ran.and_then(|program| self.draw(program, trial, &mut outcome));
        Outcome { failure: ran.err(), time: started.elapsed(), ..outcome }
    }

    fn build(&self, case: &Case, trial: &Trial, outcome: &mut Outcome) -> Result<Command, Failure> {
        let home = case.main.parent().unwrap_or(&case.main);
        let nearby = |path: &PathBuf| {
            Path::new(".").join(path.strip_prefix(home).unwrap_or(path)).into_os_string()
        };
        let mut args: Vec<_> = [&case.main].into_iter().chain(&case.helpers).map(nearby).collect();
        for headers in
            case.folder.iter().flat_map(|folder| [folder.clone(), folder.join("include")])
        {
            args.extend(["-I".into(), headers.into()]);
        }
        args.extend(trial.settings.flags.iter().flatten().map(OsString::from));
        match compile(&self.kit, home, &args)? {
            Compiled::Program { path, .. } => {
                let mut program = crate::run::named_after(&case.main, &path);
                program.current_dir(
                    case.folder.as_deref().filter(|_| home.ends_with("src")).unwrap_or(home),
                );
                Ok(program)
            }
            Compiled::Failed { messages, advice } => {
                outcome.compiler = without_colours(&messages);
                let is_error =
                    |line: &&str| line.contains("error") || line.contains("undefined reference");
                let first =
                    outcome.compiler.lines().find(is_error).unwrap_or("the compiler failed");
                Err(Failure { kind: Kind::CompileError, detail: advice.unwrap_or(first.into()) })
            }
        }
    }

    /// Gives a program its input, and has it write its pictures in `folder`.
    fn set_up(&self, program: &mut Command, trial: &Trial, folder: &Path) -> Result<(), Failure> {
        let Trial { settings, script, stdin } = trial;
        let (last_frame, shots) = references::places(folder, RUN);
        fs::create_dir(&shots).map_err(cannot("make", &shots))?;

        // What the caller's shell happens to hold must not change a picture.
        let is_stray = |name: &str| {
            name.starts_with("FERROGL_") && !["FERROGL_SIMD", "FERROGL_THREADS"].contains(&name)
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
            ("FERROGL_EXPLAIN", self.explain.then(|| "1".into())),
            ("FERROGL_THREADS", one_thread.then(|| "1".into())),
        ];
        let input =
            |path: &PathBuf| File::open(path).map(Stdio::from).map_err(cannot("read", path));
        program
            .args(settings.args.iter().flatten())
            .envs([self.kit.library_path()])
            .envs(variables.into_iter().filter_map(|(name, value)| Some((name, value?))))
            .envs(Variables::parse(settings.options.as_deref().unwrap_or_default())?.0)
            .stdin(stdin.as_ref().map_or(Ok(Stdio::null()), input)?);
        Ok(())
    }

    fn draw(
        &self,
        mut program: Command,
        trial: &Trial,
        outcome: &mut Outcome,
    ) -> Result<(), Failure> {
        let folder =
            tempfile::tempdir_in(self.scratch).map_err(cannot("write in", self.scratch))?.keep();
        self.set_up(&mut program, trial, &folder)?;
        let (timeout, started) = (trial.timeout(), Instant::now());
        let finished = process::run(&mut program, timeout.saturating_add(GRACE))
            .map_err(|why| format!("cannot run it: {why}"))?;
        (outcome.stdout, outcome.stderr) = (finished.stdout, finished.stderr);
        let shot = |(name, path)| Shot { name, actual: Some(path), ..Shot::default() };
        outcome.shots = references::list(&folder, RUN).into_iter().map(shot).collect();

        let wanted = trial.settings.status.unwrap_or(0).into();
        // A program that exits early with the status of a timeout has not hung.
        let timed_out =
            |status: &ExitStatus| status.code() == Some(124) && started.elapsed() >= timeout;
        let status = finished.status.filter(|status| !timed_out(status));
        let ending = status.map(|status| (status.signal(), status.code().unwrap_or_default()));
        let (kind, detail) = match ending {
            None => (Kind::Hang, format!("still running after {} s", timeout.as_secs_f64())),
            Some((Some(signal), _)) => {
                let name = signal_hook::low_level::signal_name(signal).unwrap_or("a signal");
                (Kind::Crash, format!("ended by {name} (signal {signal})"))
            }
            Some((None, code)) if code != wanted => {
                let complaint = outcome.stderr.lines().rfind(|line| line.starts_with("ferrogl: "));
                let complaint = complaint.map(|line| format!("; {line}")).unwrap_or_default();
                (Kind::ExitStatus, format!("exited with {code}, not {wanted}{complaint}"))
            }
            Some(_) if outcome.shots.is_empty() => {
                (Kind::NoPicture, "it ended without showing a frame".into())
            }
            Some(_) => return Ok(()),
        };
        Err(Failure { kind, detail })
    }
}
