//! Drives the system's compiler, so that programs from any decade and system build as they stand.

mod advice;
pub mod arguments;
mod dialect;
mod implied;
pub mod messages;
pub mod programs;
pub mod source;
pub mod stand_ins;

use std::ffi::OsString;
use std::io::IsTerminal;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::LazyLock;

use arguments::{Arguments, Input, Source};
use dialect::Vendor;
use messages::without_colours;
use source::{Language, Outline};

use crate::files::cannot;
use crate::kit::{self, Kit};
use crate::{Result, cache};

/// Not `CC`, which under `make CC="ferrogl cc"` is this command.
fn compiler() -> Command {
    let name = std::env::var_os("FERROGL_CC").filter(|name| !name.is_empty());
    let mut command = Command::new(name.unwrap_or("cc".into()));
    // The advice reads the compiler's messages.
    command.env("LANGUAGE", "en");
    command
}

fn ask_compiler(args: &[&str]) -> String {
    let output = compiler().args(args).output();
    output.map(|output| String::from_utf8_lossy(&output.stdout).into()).unwrap_or_default()
}

static VENDOR: LazyLock<Vendor> =
    LazyLock::new(|| Vendor::from_macros(&ask_compiler(&["-dM", "-E", "-xc", "/dev/null"])));

/// One command line, and what has come of it so far.
struct Build<'a> {
    kit: &'a Kit,
    /// Where the compiler runs.
    folder: &'a Path,
    args: Arguments,
    /// The compiler's standard output, if it is kept and not passed on.
    output: Option<Vec<u8>>,
    messages: String,
    succeeded: bool,
}

impl<'a> Build<'a> {
    fn new(kit: &'a Kit, folder: &'a Path, args: &[OsString]) -> Self {
        let args = Arguments::parse(args);
        Self { kit, folder, args, output: None, messages: String::new(), succeeded: true }
    }

    /// Each source has flags of its own, so several are compiled one by one.
    fn run(&mut self) -> Result<()> {
        let scratch = self.kit.scratch()?;
        let alone = self.args.sources().count() == 1;
        let (mut steps, mut last) = (Vec::new(), Vec::<OsString>::new());
        for (index, input) in self.args.inputs.iter().enumerate() {
            match input {
                Input::Source(source) if alone => last.extend(self.words_for(source)?),
                Input::Source(source) => {
                    let mut step = self.words_for(source)?;
                    if self.args.links() {
                        let object = scratch.path().join(format!("{index}.o"));
                        step.extend(["-c".into(), "-o".into(), object.clone().into()]);
                        last.push(object.into());
                    } else {
                        step.extend(self.output_words());
                    }
                    steps.push(step);
                }
                Input::Link(word) if !self.args.links() || is_absent_x11_library(word) => {}
                Input::Link(file) if self.folder.join(file).is_file() => {
                    last.extend(["-xnone".into(), file.clone()])
                }
                Input::Link(word) => last.push(word.clone()),
            }
        }
        let has_last = self.args.links() || steps.is_empty();
        if !alone {
            last.splice(0..0, self.args.flags.iter().cloned());
        }
        last.extend(self.output_words().chain(self.link_words()));
        for step in &steps {
            self.call(step)?;
        }
        if has_last && self.succeeded {
            self.call(&last)?;
        }
        Ok(())
    }

    fn words_for(&self, source: &Source) -> Result<Vec<OsString>> {
        let path = self.folder.join(&source.path);
        let outline = Outline::of(&path);
        let language = [Language::C, Language::Cpp]
            .into_iter()
            .find(|known| source.language.as_deref() == Some(known.name()));
        let compat = self.kit.include().join("compat");
        let mut words = vec![
            "-I".into(),
            self.kit.include().into(),
            "-idirafter".into(),
            compat.clone().into(),
        ];
        if let Some(language) = language.filter(|_| !self.args.is_strict()) {
            words.extend(VENDOR.lenient_flags(language).iter().map(OsString::from));
            // Since C99, `inline` alone asks another file for the definition, and there is none.
            if language == Language::C && self.args.links() && self.args.files().len() == 1 {
                words.push("-fgnu89-inline".into());
            }
        }
        if outline.main_is_void {
            words.extend(["-include".into(), compat.join("ferrogl_void_main.h").into()]);
        }
        // In a program of both languages, `-std` is meant for one.
        let applies = |flag: &&OsString| {
            let flag = flag.to_string_lossy();
            !flag.starts_with("-std=") || flag.contains("++") == (language == Some(Language::Cpp))
        };
        words.extend(self.args.flags.iter().filter(applies).cloned());
        words.extend(self.file_words(source, outline.recoded)?);
        Ok(words)
    }

    /// Names a source, or its `recoded` copy, and the folder of its stand-in headers.
    fn file_words(&self, source: &Source, recoded: Option<String>) -> Result<Vec<OsString>> {
        let (path, mut words) = (self.folder.join(&source.path), Vec::new());
        let folders: Vec<_> =
            self.args.include_folders.iter().map(|folder| self.folder.join(folder)).collect();
        let mut files = stand_ins::find(&path, &folders);
        let name = source.path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        if let Some(text) = &recoded {
            files.insert(name.clone(), format!("#line 1 {:?}\n{text}", source.path));
        }
        let folder = self.kit.cache().join(format!("stand-ins-{}", cache::name_for(&files)));
        if !files.is_empty() {
            let fill = |draft: &Path| {
                files.iter().try_for_each(|(name, text)| kit::write(&draft.join(name), text))
            };
            cache::fill_once(&folder, fill).map_err(cannot("write", &folder))?;
            words.extend(["-idirafter".into(), folder.clone().into()]);
        }
        words.push(format!("-x{}", source.language.as_deref().unwrap_or("none")).into());
        if recoded.is_some() {
            words.extend([
                "-iquote".into(),
                path.with_file_name(".").into(),
                folder.join(name).into(),
            ]);
        } else {
            words.push(source.path.clone().into());
        }
        Ok(words)
    }

    fn output_words(&self) -> impl Iterator<Item = OsString> {
        self.args.output.iter().flat_map(|path| ["-o".into(), path.clone()])
    }

    fn link_words(&self) -> Vec<OsString> {
        if !self.args.links() {
            return Vec::new();
        }
        let lib = self.kit.lib();
        let folders = std::iter::once(&lib).chain(&self.args.library_folders);
        let mut words: Vec<OsString> =
            folders.flat_map(|folder| ["-L".into(), folder.into()]).collect();
        words.extend([
            "-Xlinker".into(),
            "-rpath".into(),
            "-Xlinker".into(),
            lib.into(),
            "-lferrogl".into(),
        ]);
        let is_cpp = |source: &Source| source.language.as_deref() == Some(Language::Cpp.name());
        if self.args.sources().any(is_cpp) || self.files().iter().any(|file| is_cpp_object(file)) {
            words.push("-lstdc++".into());
        }
        words.push("-lm".into());
        words
    }

    fn files(&self) -> Vec<PathBuf> {
        self.args.files().iter().map(|file| self.folder.join(file)).collect()
    }

    /// Calls the compiler, and again for as long as an implied header may help.
    fn call(&mut self, words: &[OsString]) -> Result<()> {
        let mut headers = Vec::new();
        let can_repeat =
            !self.args.is_strict() && self.args.sources().all(|source| source.path != *"-");
        loop {
            let Output { status, stdout, stderr } = self.call_once(&headers, words)?;
            let messages = String::from_utf8_lossy(&stderr);
            let plain = without_colours(&messages);
            let more: Vec<_> =
                implied::headers(&plain).filter(|header| !headers.contains(header)).collect();
            if status.success() || more.is_empty() || !can_repeat {
                if let Some(output) = &mut self.output {
                    output.extend(&stdout);
                }
                self.messages += &messages;
                self.succeeded &= status.success();
                return Ok(());
            }
            headers.extend(more);
        }
    }

    fn call_once(&self, headers: &[&str], words: &[OsString]) -> Result<Output> {
        let mut command = compiler();
        if self.output.is_none() {
            command.stdin(Stdio::inherit()).stdout(Stdio::inherit());
        }
        if std::io::stderr().is_terminal() && !matches!(*VENDOR, Vendor::Other) {
            command.arg("-fdiagnostics-color");
        }
        command.args(headers.iter().flat_map(|header| ["-include", header]));
        command.args(words).current_dir(self.folder).output().map_err(|why| {
            let name = command.get_program().display();
            format!("cannot start the compiler `{name}`: {why}. Install one, such as gcc or clang")
        })
    }

    fn advice(&self) -> Option<String> {
        let outline = |source: &Source| Outline::of(&self.folder.join(&source.path));
        let mut includes = self.args.sources().flat_map(|source| outline(source).includes);
        let windows = includes.any(|name| name.eq_ignore_ascii_case("windows.h"));
        advice::advise(&without_colours(&self.messages), windows)
    }
}

/// `ferrogl cc`. Returns whether the compiler succeeded.
pub fn cc(args: &[OsString]) -> Result<bool> {
    let kit = Kit::unpack()?;
    let mut build = Build::new(&kit, ".".as_ref(), args);
    build.run()?;
    eprint!("{}", build.messages);
    if build.succeeded { Ok(true) } else { build.advice().map_or(Ok(false), Err) }
}

/// Old Makefiles name the X11 libraries that GLUT once needed, and that few machines have.
fn is_absent_x11_library(word: &OsString) -> bool {
    let names = ["X11", "Xext", "Xi", "Xmu", "Xt", "Xrandr", "Xxf86vm", "SM", "ICE"];
    let name =
        word.to_str().and_then(|word| word.strip_prefix("-l")).filter(|name| names.contains(name));
    name.is_some_and(|name| {
        !ask_compiler(&[&format!("-print-file-name=lib{name}.so")]).contains('/')
    })
}

/// Whether an object or an archive has C++ symbols in it.
fn is_cpp_object(path: &Path) -> bool {
    path.extension().is_some_and(|end| end == "o" || end == "a" || end == "obj")
        && std::fs::read(path).is_ok_and(|bytes| bytes.windows(3).any(|three| three == b"\0_Z"))
}
