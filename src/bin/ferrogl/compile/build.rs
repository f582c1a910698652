//! Turns one command line into calls of the compiler, and makes them.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Instant;

use tempfile::TempDir;

use super::arguments::{Arguments, Input, Source};
use super::compiler::{self, Answer, VENDOR, has_library};
use super::messages::{link_failed, missing_names, without_colours};
use super::overlay::{Overlay, STAND_INS, Search};
use super::packages::Package;
use super::remedies::Remedies;
use super::{Failure, advice, support};
use crate::Result;
use crate::kit::Kit;
use crate::parallel::side_by_side;
use crate::source::{Entry, Language, Outline};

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

/// One call of the compiler.
struct Step {
    words: Vec<OsString>,
    /// Which of the sources it compiles, if any.
    source: Option<usize>,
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
        Package::implied_by(self.overlays.iter().flat_map(|overlay| &overlay.spellings))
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
            missed.extend(missing_names(&without_colours(&failure.messages)).map(String::from));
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
        let names: Vec<_> = self.args.sources().map(|it| it.path.to_string_lossy()).collect();
        let (source, verb) = match step.source.filter(|_| !link_failed(&said)) {
            Some(source) => (names.get(source), "compile"),
            None => {
                let is_blamed = |name: &&std::borrow::Cow<str>| {
                    let file = Path::new(&***name).file_name().unwrap_or_default().display();
                    said.contains(&format!("/{file}:"))
                };
                (names.iter().find(is_blamed).or(names.first()), "link")
            }
        };
        let context = advice::Context {
            spellings: self.overlays.iter().flat_map(|it| &it.spellings).collect(),
            packages: self.packages(),
            links_packages: self.manner.is_whole_program,
        };
        Failure {
            messages,
            summary: format!("{} did not {verb}", source.map_or("the program", |name| name)),
            advice: answer.limit.map(String::from).or_else(|| advice::advise(&said, &context)),
        }
    }

    /// The steps that may run side by side, and the one that follows them. Each source has flags of
    /// its own, so several are compiled one by one.
    fn plan(&self) -> Result<(Vec<Step>, Option<Step>)> {
        let is_one_step = self.overlays.len() == 1 && !self.manner.is_whole_program;
        let output = self.args.output.iter().flat_map(|path| ["-o".into(), path.clone()]);
        let (mut steps, mut words) = (Vec::new(), Vec::<OsString>::new());
        if !is_one_step {
            words.extend(self.args.flags.iter().cloned());
        }
        for input in &self.args.inputs {
            match input {
                Input::Source(source) if is_one_step => words.extend(self.words_for(source, 0)?),
                Input::Source(source) => {
                    let index = steps.len();
                    let mut step =
                        Step { words: self.words_for(source, index)?, source: Some(index) };
                    if self.args.links() {
                        let object = self.scratch.path().join(format!("{index}.o"));
                        step.words.extend(["-c".into(), "-o".into(), object.clone().into()]);
                        words.push(object.into());
                    } else {
                        step.words.extend(output.clone());
                    }
                    steps.push(step);
                }
                Input::Link(word) if !self.args.links() || is_needless_library(word) => {}
                Input::Link(file) if self.folder.join(file).is_file() => {
                    words.extend(["-xnone".into(), file.clone()])
                }
                Input::Link(word) => words.push(word.clone()),
            }
        }
        words.extend(output);
        if self.args.links() {
            words.extend(self.link_words()?);
        }
        let has_last = self.args.links() || steps.is_empty();
        Ok((steps, has_last.then_some(Step { words, source: is_one_step.then_some(0) })))
    }

    fn rule_of(&self, source: usize) -> PathBuf {
        self.scratch.path().join(format!("{source}.d"))
    }

    fn words_for(&self, source: &Source, index: usize) -> Result<Vec<OsString>> {
        let (overlay, language) = (&self.overlays[index], source.known_language());
        let overlay_folder = self.kit.folder_with(&overlay.files, STAND_INS)?;
        let compat = self.kit.include().join("compat");
        let mut words: Vec<OsString> = vec!["-I".into(), self.kit.include().into()];
        for folder in [overlay_folder.join(STAND_INS), compat.clone(), compat.join("win32")] {
            words.extend(["-idirafter".into(), folder.into()]);
        }
        if let Some(language) = language.filter(|_| !self.args.is_strict()) {
            words.extend(VENDOR.lenient_flags(language).iter().map(OsString::from));
        }
        let start = match overlay.originals.first().and_then(|source| Outline::of(source).entry) {
            Some(Entry::VoidMain) => Some("ferrogl_void_main.h"),
            Some(Entry::WinMain) => Some("win32/ferrogl_winmain.h"),
            _ => None,
        };
        words.extend(
            start.into_iter().flat_map(|name| ["-include".into(), compat.join(name).into()]),
        );
        if self.manner.is_whole_program {
            words.extend([
                "-MD".into(),
                "-MTprogram".into(),
                "-MF".into(),
                self.rule_of(index).into(),
            ]);
        }
        // In a program of both languages, `-std` is meant for one.
        let applies = |flag: &&OsString| {
            let flag = flag.to_string_lossy();
            let is_cpp = language == Some(Language::Cpp);
            (!flag.starts_with("-std=") || flag.contains("++") == is_cpp)
                && !(is_cpp && flag == "-fgnu89-inline")
        };
        words.extend(self.args.flags.iter().filter(applies).cloned());
        words.push(format!("-x{}", source.language.as_deref().unwrap_or("none")).into());
        match &overlay.source {
            Some(copy) => {
                let home = self.folder.join(&source.path).with_file_name(".");
                words.extend(["-iquote".into(), home.into(), overlay_folder.join(copy).into()])
            }
            None => words.push(source.path.clone().into()),
        }
        Ok(words)
    }

    fn link_words(&self) -> Result<Vec<OsString>> {
        let lib = self.kit.lib();
        let mut words: Vec<OsString> = vec!["-xnone".into()];
        let folders = std::iter::once(&lib).chain(&self.args.library_folders);
        words.extend(folders.flat_map(|folder| ["-L".into(), folder.into()]));
        if self.args.is_static() {
            words.extend([self.kit.static_library()?.into(), "-ldl".into(), "-lpthread".into()]);
        } else {
            words.extend(["-Xlinker".into(), "-rpath".into(), "-Xlinker".into(), lib.into()]);
            words.push("-lferrogl".into());
        }
        if self.args.links_dynamic_program() && !self.args.is_strict() {
            words.extend([support::data_file_finder(self.kit)?.into(), "-ldl".into()]);
        }
        let is_cpp = |source: &Source| source.known_language() == Some(Language::Cpp);
        let is_cpp_file = |file: &PathBuf| is_cpp_object(&self.folder.join(file));
        if self.args.sources().any(is_cpp) || self.args.files().iter().any(is_cpp_file) {
            words.push("-lstdc++".into());
        }
        words.push("-lm".into());
        Ok(words)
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

/// Old Makefiles name the X11 libraries that GLUT once needed, and that few machines have. GLFW's
/// is not needed with ferrogl's header.
fn is_needless_library(word: &OsString) -> bool {
    const NAMES: &str = "X11 Xext Xi Xmu Xt Xrandr Xxf86vm Xinerama Xcursor SM ICE glfw glfw3";
    let name = word.to_str().and_then(|word| word.strip_prefix("-l"));
    name.is_some_and(|name| NAMES.split(' ').any(|known| known == name) && !has_library(name))
}

/// Whether an object or an archive has C++ symbols in it.
fn is_cpp_object(path: &Path) -> bool {
    path.extension().is_some_and(|end| end == "o" || end == "a" || end == "obj")
        && std::fs::read(path).is_ok_and(|bytes| bytes.windows(3).any(|three| three == b"\0_Z"))
}
