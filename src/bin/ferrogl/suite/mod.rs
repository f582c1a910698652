//! `ferrogl test`: a folder of programs as a regression suite.

mod archive;
mod cases;
mod csv;
mod junit;
mod outcome;
mod references;
mod report;
mod settings;
mod submissions;
mod trial;

use std::collections::{BTreeMap, BTreeSet};
use std::num::NonZero;
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressStyle};

use cases::{Case, REFERENCES};
use outcome::{Kind, Outcome, Pictures, printable};
use settings::{Configuration, Settings};
use submissions::Model;
use trial::{Runner, Trial};

use crate::files::{self, cannot};
use crate::kit::Kit;
use crate::program::Program;
use crate::{Result, parallel, say, supervisor};

#[derive(clap::Args)]
#[command(after_help = "\
Each source with a main is a case, and so is each folder that holds one program. NAME.script and
NAME.stdin are its input, and DIR/ferrogl.toml may hold settings. Programs run with your rights.
The status is 0 if all pass, 1 if a case fails, and 2 for wrong usage.

Examples:
  ferrogl test --bless labs
  ferrogl test --report report --junit results.xml labs
  ferrogl test labs teapot
  ferrogl test --against solution.c --tolerance 2 --csv marks.csv submissions")]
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
    /// Grade every entry of DIR against this model solution, a source or a folder
    #[arg(long, value_name = "MODEL", conflicts_with = "bless")]
    against: Option<PathBuf>,
    /// Write index.html, with the pictures, in this folder
    #[arg(long, value_name = "DIR")]
    report: Option<PathBuf>,
    /// Write the results as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
    /// Write the marks as CSV
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Run N cases at a time [default: one for each core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    #[command(flatten)]
    settings: Settings,
}

/// Returns whether every case passed.
pub fn test(options: Options) -> Result<bool> {
    let root = options.folder.canonicalize().map_err(cannot("read", &options.folder))?;
    let scratch = tempfile::Builder::new()
        .prefix("ferrogl-test-")
        .tempdir()
        .map_err(cannot("write in", &std::env::temp_dir()))?;
    let scratch_folder = scratch.path().canonicalize().map_err(cannot("read", scratch.path()))?;
    supervisor::clean_up_when_interrupted(scratch_folder.clone()).map_err(|why| why.to_string())?;
    let model = options.against.as_deref().map(Model::read).transpose()?;
    let trials = plan(&options, &root, model.as_ref(), &scratch_folder)?;
    check_outputs(&options, &trials)?;

    let jobs = options.jobs.map_or(parallel::cores(), NonZero::get).min(trials.len());
    let runner = Runner {
        kit: Kit::unpack()?,
        scratch: &scratch_folder,
        explain: options.report.is_some(),
        shared_data: model.iter().flat_map(|model| model.data_folders.clone()).collect(),
        crowded: jobs > 1,
    };
    let solutions = model.map(|model| solve(&runner, &model.case, &trials)).transpose()?;
    let references = root.join(REFERENCES);

    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} {elapsed}")
        .expect("the template is valid");
    let progress = ProgressBar::new(trials.len() as u64).with_style(style);
    let outcomes = parallel::side_by_side(&trials, jobs, |(case, trial)| {
        let mut outcome = runner.run(case, trial);
        if options.bless && outcome.failure.is_none() {
            references::warn_of_blank_pictures(&mut outcome);
            outcome.failure = references::bless(&mut outcome, &references).err();
        }
        let expected = match &solutions {
            Some(solutions) => solutions.get(&trial.key()).cloned().unwrap_or_default(),
            None => references::list(&references, &case.name),
        };
        references::judge(&mut outcome, &expected, trial.settings.tolerance);
        progress.suspend(|| {
            say(describe(&outcome));
            print_cautions(&outcome);
        });
        progress.inc(1);
        outcome
    });
    progress.finish_and_clear();
    say(outcome::tally(&outcomes));
    write_results(&options, &root.file_name().unwrap_or_default().to_string_lossy(), &outcomes)?;
    Ok(outcome::failures(&outcomes) == 0)
}

/// Refuses, before any case has run, an output that would destroy a file.
fn check_outputs(options: &Options, trials: &[(Case, Trial)]) -> Result<()> {
    let page = options.report.as_ref().map(|folder| folder.join("index.html"));
    let outputs = [
        (&options.junit, "a JUnit file", junit::MARK),
        (&options.csv, "a file of marks from ferrogl", csv::HEADINGS),
        (&page, "a report from ferrogl", report::MARK),
    ];
    let mut taken = BTreeSet::new();
    for (path, kind, mark) in outputs {
        let Some(path) = path else { continue };
        let inputs = trials.iter().flat_map(|(case, trial)| {
            let sources = case.program.iter().flat_map(Program::sources);
            sources.chain(&trial.script).chain(&trial.stdin)
        });
        files::refuse_overwriting(path, inputs)?;
        files::refuse_other_kind(path, kind, mark)?;
        if !taken.insert(std::path::absolute(path).map_err(cannot("write", path))?) {
            return Err(format!("two options would both write {}", path.display()));
        }
    }
    options.report.iter().try_for_each(|it| std::fs::create_dir_all(it).map_err(cannot("make", it)))
}

/// Writes each file that was asked for, even if another fails.
fn write_results(options: &Options, suite: &str, outcomes: &[Outcome]) -> Result<()> {
    let junit =
        options.junit.as_ref().map(|path| files::write(path, junit::document(suite, outcomes)));
    let csv = options.csv.as_ref().map(|path| files::write(path, csv::table(outcomes)));
    let report = options.report.as_ref().map(|folder| {
        report::write(folder, suite, outcomes)?;
        eprintln!("The report is {}", folder.join("index.html").display());
        Ok(())
    });
    [junit, csv, report].into_iter().flatten().collect()
}

/// The cases to run, by name, and how.
fn plan(
    options: &Options,
    root: &Path,
    model: Option<&Model>,
    scratch: &Path,
) -> Result<Vec<(Case, Trial)>> {
    let mut cases = match model {
        Some(model) => {
            let outputs = [&options.report, &options.junit, &options.csv].into_iter().flatten();
            let outputs: Vec<_> = outputs.filter_map(|path| path.canonicalize().ok()).collect();
            submissions::find(root, model, &outputs, scratch)?
        }
        None => cases::find(root, options.filters.is_empty())?,
    };
    cases.sort_by(|a, b| a.name.cmp(&b.name));
    let named: Vec<_> =
        cases.iter().chain(model.map(|model| &model.case)).map(|it| &*it.name).collect();
    let configuration = Configuration::read(root, &named)?;
    if cases.is_empty() {
        return Err(format!(
            "no case in {}: it has no C or C++ file with a main",
            options.folder.display()
        ));
    }
    if !options.filters.is_empty() {
        cases.retain(|case| options.filters.iter().any(|filter| case.name.contains(filter)));
    }
    if cases.is_empty() {
        return Err(format!("no case has {} in its name", options.filters.join(" or ")));
    }
    let with_trial = |case: Case| {
        // The teacher's input comes first, so a submission cannot choose its own.
        let input = |extension| {
            model.and_then(|model| model.case.input(extension)).or(case.input(extension))
        };
        let settings = options.settings.clone().or(configuration.of(&case.name));
        let trial = Trial { settings, script: input("script"), stdin: input("stdin") };
        (case, trial)
    };
    Ok(cases.into_iter().map(with_trial).collect())
}

/// What the model solution draws in each distinct trial.
fn solve(
    runner: &Runner,
    model: &Case,
    trials: &[(Case, Trial)],
) -> Result<BTreeMap<String, Pictures>> {
    let distinct: BTreeMap<_, _> = trials.iter().map(|(_, trial)| (trial.key(), trial)).collect();
    let solve = |(key, trial)| match runner.run(model, trial) {
        failed @ Outcome { failure: Some(_), .. } => {
            Err(format!("the model solution failed\n{}", describe(&failed)))
        }
        mut outcome => {
            references::warn_of_blank_pictures(&mut outcome);
            print_cautions(&outcome);
            Ok((key, outcome.pictures()))
        }
    };
    distinct.into_iter().map(solve).collect()
}

fn print_cautions(outcome: &Outcome) {
    outcome.cautions.iter().for_each(|caution| eprintln!("ferrogl: {}", printable(caution)));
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
