//! `ferrogl test`: a folder of programs as a regression suite.

mod cases;
mod junit;
mod outcome;
mod process;
mod references;
mod report;
mod settings;
mod trial;

use std::collections::BTreeMap;
use std::num::NonZero;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use indicatif::{ProgressBar, ProgressStyle};

use cases::{Case, REFERENCES};
use outcome::{Kind, Outcome, Pictures, printable};
use settings::{Configuration, Settings};
use trial::{Bench, Trial};

use crate::files::{self, cannot};
use crate::kit::Kit;
use crate::{Result, say};

#[derive(clap::Args)]
#[command(after_help = "\
Each source with a main is a case, and so is each folder that holds one program. NAME.script and
NAME.stdin are its input, and DIR/ferrogl.toml may hold settings. Programs run with your rights.
The status is 0 if all pass, 1 if a case fails, and 2 for wrong usage.

Examples:
  ferrogl test --bless labs
  ferrogl test --report report --junit results.xml labs
  ferrogl test labs teapot
  ferrogl test --against solution.c --tolerance 2 submissions")]
pub struct Options {
    /// The folder of programs
    #[arg(value_name = "DIR")]
    folder: PathBuf,
    /// Run only the cases whose names contain one of these
    #[arg(value_name = "FILTER")]
    filters: Vec<String>,
    /// Make what the cases draw their references, in DIR/references
    #[arg(long)]
    bless: bool,
    /// Compare every case with this model solution, and not with references
    #[arg(long, value_name = "FILE.c", conflicts_with = "bless")]
    against: Option<PathBuf>,
    /// Write index.html, with the pictures, in this folder
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Run N cases at a time [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    #[command(flatten)]
    settings: Settings,
}

/// Returns whether every case passed.
pub fn test(options: Options) -> Result<bool> {
    let root = options.folder.canonicalize().map_err(cannot("read", &options.folder))?;
    let model = options.against.as_deref().map(Case::of_file).transpose()?;
    let trials = plan(&options, &root, model.as_ref())?;
    if let Some(folder) = &options.report {
        std::fs::create_dir_all(folder).map_err(cannot("make", folder))?;
    }

    let scratch = tempfile::Builder::new()
        .prefix("ferrogl-test-")
        .tempdir()
        .map_err(cannot("write in", &std::env::temp_dir()))?;
    process::clean_up_when_interrupted(scratch.path().into()).map_err(|why| why.to_string())?;
    let jobs = options
        .jobs
        .or(std::thread::available_parallelism().ok())
        .map_or(1, NonZero::get)
        .min(trials.len());
    let bench = Bench {
        kit: Kit::unpack()?,
        scratch: scratch.path(),
        explain: options.report.is_some(),
        crowded: jobs > 1,
    };
    let solutions = model.map(|model| solve(&bench, &model, &trials)).transpose()?;
    let references = root.join(REFERENCES);

    let outcomes = side_by_side(&trials, jobs, |(case, trial)| {
        let mut outcome = bench.run(case, trial);
        if options.bless && outcome.failure.is_none() {
            outcome.failure = references::bless(&mut outcome, &references).err();
        }
        let expected = match &solutions {
            Some(solutions) => solutions.get(&trial.key()).cloned().unwrap_or_default(),
            None => references::list(&references, &case.name),
        };
        references::judge(&mut outcome, &expected, trial.settings.tolerance);
        outcome
    });

    let suite = root.file_name().unwrap_or_default().to_string_lossy();
    say(outcome::tally(&outcomes));
    let junit = options.junit.map(|path| files::write(&path, junit::document(&suite, &outcomes)));
    if let Some(folder) = &options.report {
        report::write(folder, &suite, &outcomes)?;
        eprintln!("The report is {}", folder.join("index.html").display());
    }
    junit.transpose()?;
    Ok(outcome::failures(&outcomes) == 0)
}

/// The cases to run, and how.
fn plan(options: &Options, root: &Path, model: Option<&Case>) -> Result<Vec<(Case, Trial)>> {
    let (mut cases, stray) = cases::find(root)?;
    let configuration = Configuration::read(root, &cases)?;
    cases.retain(|case| {
        model.is_none_or(|model| case.main.canonicalize().ok().as_ref() != Some(&model.main))
    });
    if cases.is_empty() {
        return Err(format!(
            "no case in {}: it has no C or C++ file with a main",
            options.folder.display()
        ));
    }
    if options.filters.is_empty() {
        for path in stray {
            let name = printable(&path.strip_prefix(root).unwrap_or(&path).to_string_lossy());
            eprintln!(
                "ferrogl: {name} is left out: it has no main, and no case includes its header"
            );
        }
    } else {
        cases.retain(|case| options.filters.iter().any(|filter| case.name.contains(filter)));
    }
    if cases.is_empty() {
        return Err(format!("no case has {} in its name", options.filters.join(" or ")));
    }
    let with_trial = |case: Case| {
        // The teacher's input comes first, so a submission cannot choose its own.
        let input =
            |extension| model.and_then(|model| model.input(extension)).or(case.input(extension));
        let settings = options.settings.clone().or(configuration.of(&case));
        let trial = Trial { settings, script: input("script"), stdin: input("stdin") };
        (case, trial)
    };
    Ok(cases.into_iter().map(with_trial).collect())
}

/// What the model solution draws in each distinct trial.
fn solve(
    bench: &Bench,
    model: &Case,
    trials: &[(Case, Trial)],
) -> Result<BTreeMap<String, Pictures>> {
    let distinct: BTreeMap<_, _> = trials.iter().map(|(_, trial)| (trial.key(), trial)).collect();
    let solve = |(key, trial)| match bench.run(model, trial) {
        failed @ Outcome { failure: Some(_), .. } => {
            Err(format!("the model solution failed\n{}", describe(&failed)))
        }
        outcome => Ok((key, outcome.pictures())),
    };
    distinct.into_iter().map(solve).collect()
}

/// Runs every item on `jobs` threads, and prints each outcome as it comes.
fn side_by_side<T: Sync>(
    items: &[T],
    jobs: usize,
    run: impl Fn(&T) -> Outcome + Sync,
) -> Vec<Outcome> {
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} {elapsed}")
        .expect("the template is valid");
    let progress = ProgressBar::new(items.len() as u64).with_style(style);
    let (next, outcomes) = (AtomicUsize::new(0), parking_lot::Mutex::new(Vec::new()));
    std::thread::scope(|scope| {
        for _ in 0..jobs {
            scope.spawn(|| {
                while let Some(item) = items.get(next.fetch_add(1, Ordering::Relaxed)) {
                    let outcome = run(item);
                    progress.suspend(|| say(describe(&outcome)));
                    progress.inc(1);
                    outcomes.lock().push(outcome);
                }
            });
        }
    });
    progress.finish_and_clear();
    let mut outcomes = outcomes.into_inner();
    outcomes.sort_by(|a, b| a.name.cmp(&b.name));
    outcomes
}

/// A line for the terminal, and for a program that did not run through, the end of what it said.
fn describe(outcome: &Outcome) -> String {
    const LINES: usize = 6;
    let Some(failure) = &outcome.failure else {
        return printable(&format!("{:7} {}", outcome.verdict(), outcome.name));
    };
    let mut text = format!("FAILED  {}: {}: {}", outcome.name, outcome.verdict(), failure.detail);
    let said: Vec<_> = match failure.kind {
        Kind::CompileError => outcome.compiler.lines().take(LINES).collect(),
        Kind::DifferentPicture | Kind::MissingReference => outcome.warnings().take(LINES).collect(),
        _ => {
            let mut lines: Vec<_> = outcome.stderr.lines().collect();
            lines.split_off(lines.len().saturating_sub(LINES))
        }
    };
    text.extend(said.iter().map(|line| format!("\n          {line:.200}")));
    printable(&text)
}
