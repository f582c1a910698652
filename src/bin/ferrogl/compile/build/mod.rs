//! Makes the calls of the compiler that one command line needs, and tries again where that may help.

mod steps;

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Instant;

use tempfile::TempDir;

use steps::Step;

use super::arguments::{Arguments, Input, Source};
use super::compiler::{self, Answer};
use super::messages::{is_among, link_failed, missing_names, without_colours, words_under};
use super::overlay::{Overlay, Search};
use super::packages::Package;
use super::remedies::Remedies;
use super::{Failure, advice};
use crate::Result;
use crate::kit::Kit;
use crate::parallel::side_by_side;
use crate::program::tree::lower_case_name;
use crate::source::{Language, Outline};

/// How a build is made. The default is that of a plain compiler.
#[derive(Clone, Default)]
pub struct Manner {
    /// Whether it adds the packages that the includes imply, and finds out which files it read.
    pub is_whole_program: bool,
    /// CMake's templates of headers, by the spelling of the header.
    pub templates: BTreeMap<String, PathBuf>,
    /// How many further sources may be compiled while one is.
    pub spare_cores: usize,
    pub deadline: Option<Instant>,
}

pub struct Built {
    /// Notes and warnings.
    pub messages: String,
    /// The files that the compiler read, as rules for `make`.
    pub rules: Vec<u8>,
    /// The program's own files, of which it may have read only copies.
    pub originals: BTreeSet<PathBuf>,
}

pub struct Build<'a> {
    kit: &'a Kit,
    /// Where the compiler runs.
    folder: &'a Path,
    args: Arguments,
    manner: Manner,
    scratch: TempDir,
    /// One for each source, in their order.
    overlays: Vec<Overlay>,
}

impl<'a> Build<'a> {
    pub fn new(kit: &'a Kit, folder: &'a Path, args: Arguments, manner: Manner) -> Result<Self> {
        let mut build =
            Self { kit, folder, args, manner, scratch: kit.scratch()?, overlays: Vec::new() };
        build.overlays = build.overlays_after(&BTreeSet::new());
        if build.manner.is_whole_program {
            build.add_packages();
        }
        Ok(build)
    }

    /// The overlays that answer a compiler that has `missed` these names.
    fn overlays_after(&self, missed: &BTreeSet<String>) -> Vec<Overlay> {
        let search = Search {
            folders: self.args.include_folders.iter().map(|it| self.folder.join(it)).collect(),
            compat: self.kit.include().join("compat"),
            templates: &self.manner.templates,
            is_strict: self.args.is_strict(),
            missed,
        };
        self.args.sources().map(|it| Overlay::new(&self.folder.join(&it.path), &search)).collect()
    }

    fn packages(&self) -> Vec<&'static Package> {
        let mut packages = Package::implied_by(self.overlays.iter().flat_map(|it| &it.spellings));
        let own_files = || self.overlays.iter().flat_map(|it| &it.originals);
        packages.retain(|package| !own_files().any(|file| package.is_replaced_by(file)));
        packages
    }

    fn add_packages(&mut self) {
        for package in self.packages() {
            let flags: Vec<_> = package.flags().into_iter().flatten().map(OsString::from).collect();
            let more = Arguments::parse(&flags);
            self.args.flags.extend(more.flags);
            self.args.library_folders.extend(more.library_folders);
            self.args.inputs.extend(more.inputs);
        }
    }

    pub fn run(mut self) -> Result<std::result::Result<Built, Failure>> {
        let (mut outcome, mut missed) = (self.attempt()?, BTreeSet::new());
        while let Some(failure) = outcome.as_ref().err().filter(|_| !self.args.is_strict()) {
            let said = without_colours(&failure.messages);
            let untyped = words_under(&said, "a type specifier is required");
            missed.extend(missing_names(&said).chain(untyped).map(String::from));
            let overlays = self.overlays_after(&missed);
            if overlays == self.overlays {
                break;
            }
            self.overlays = overlays;
            outcome = self.attempt()?;
        }
        if !outcome.as_ref().is_err_and(|failure| self.suspects_inline(&failure.messages)) {
            return Ok(outcome);
        }
        self.args.flags.splice(0..0, ["-fgnu89-inline".into()]);
        self.args.inputs.push(Input::Link("-Wl,--allow-multiple-definition".into()));
        Ok(self.attempt()?.or(outcome))
    }

    /// Since C99, `inline` alone asks another file for the definition, which older programs lack.
    fn suspects_inline(&self, messages: &str) -> bool {
        let has_inline = |file: &PathBuf| Outline::of(file).words.contains("inline");
        let is_suspect = |(source, overlay): (&Source, &Overlay)| {
            source.known_language() == Some(Language::C) && overlay.originals.iter().any(has_inline)
        };
        (link_failed(messages) || messages.contains("redefinition of"))
            && !self.args.is_strict()
            && self.args.sources().zip(&self.overlays).any(is_suspect)
    }

    fn attempt(&self) -> Result<std::result::Result<Built, Failure>> {
        let (steps, last) = self.plan()?;
        let notes: BTreeSet<_> = self.overlays.iter().flat_map(|overlay| &overlay.notes).collect();
        let mut messages: String = notes.iter().map(|note| format!("ferrogl: {note}\n")).collect();
        let mut failed = None;
        for steps in [&steps[..], last.as_slice()] {
            let answers = side_by_side(steps, 1 + self.manner.spare_cores, |step| self.call(step));
            for (step, answer) in std::iter::zip(steps, answers) {
                let answer = answer?;
                messages += &answer.messages;
                failed = failed.or((!answer.succeeded).then_some((step, answer)));
            }
            if let Some((step, answer)) = &failed {
                return Ok(Err(self.failure(step, answer, messages)));
            }
        }
        let rules = (0..self.overlays.len()).filter_map(|it| std::fs::read(self.rule_of(it)).ok());
        let originals = self.overlays.iter().flat_map(|it| it.originals.clone()).collect();
        Ok(Ok(Built { messages, rules: rules.flatten().collect(), originals }))
    }

    fn failure(&self, step: &Step, answer: &Answer, messages: String) -> Failure {
        let said = without_colours(&answer.messages);
        let paths: Vec<_> = self.args.sources().map(|it| it.path.as_path()).collect();
        let (source, verb) = match step.source.filter(|_| !link_failed(&said)) {
            Some(source) => (paths.get(source), "compile"),
            None => {
                let is_blamed = |path: &&&Path| {
                    said.contains(&format!("/{}:", path.file_name().unwrap_or_default().display()))
                };
                (paths.iter().find(is_blamed).or(paths.first()), "link")
            }
        };
        // Portable libraries include it too, under an `#ifdef`.
        let is_for_windows = |file: &PathBuf| {
            !is_among(&lower_case_name(file), "glad* stb_* imgui*")
                && Outline::of(file).includes_file("windows.h")
        };
        let context = advice::Context {
            is_for_windows: self.overlays.iter().flat_map(|it| &it.originals).any(is_for_windows),
            packages: self.packages(),
            links_packages: self.manner.is_whole_program,
        };
        Failure {
            messages,
            summary: format!(
                "{} did not {verb}",
                source.unwrap_or(&Path::new("the program")).display()
            ),
            advice: answer.limit.map(String::from).or_else(|| advice::advise(&said, &context)),
        }
    }

    /// Calls the compiler, and again for as long as a remedy may help.
    fn call(&self, step: &Step) -> Result<Answer> {
        // Standard input can be read only once.
        let source = step.source.and_then(|index| self.args.sources().nth(index));
        let source = source.filter(|source| source.path != *"-" && !self.args.is_strict());
        let language = source.and_then(Source::known_language);
        let mut spellings = step.source.iter().flat_map(|&index| &self.overlays[index].spellings);
        let uses_loader = spellings.any(|spelling| spelling.contains("glad"));
        let (mut remedies, mut has_compiled) = (Remedies::default(), false);
        loop {
            let mut words: Vec<_> = remedies.flags().map(OsString::from).collect();
            let prelude = remedies.prelude();
            if !prelude.is_empty() {
                let files = [("ferrogl_remedies.h".into(), prelude.into())].into();
                words.extend([
                    "-include".into(),
                    self.kit.folder_with(&files, "")?.join("ferrogl_remedies.h").into(),
                ]);
            }
            words.extend(step.words.iter().cloned());
            let answer = compiler::call(&words, self.folder, self.manner.deadline)?;
            let said = without_colours(&answer.messages);
            if has_compiled && !answer.succeeded {
                return compiler::call(&step.words, self.folder, self.manner.deadline);
            }
            // C calls an undeclared function on trust, and only the linker would miss Microsoft's.
            let is_on_trust =
                answer.succeeded && remedies.is_empty() && language == Some(Language::C);
            let learns = |language| remedies.learn(&said, language, uses_loader);
            if answer.succeeded && !is_on_trust
                || answer.limit.is_some()
                || !language.is_some_and(learns)
            {
                return Ok(answer);
            }
            has_compiled = answer.succeeded;
        }
    }
}
