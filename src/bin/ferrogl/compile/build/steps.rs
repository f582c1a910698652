//! The words of each call of the compiler.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use super::Build;
use crate::Result;
use crate::compile::arguments::{Input, Source};
use crate::compile::compiler::{VENDOR, has_library};
use crate::compile::overlay::STAND_INS;
use crate::compile::support;
use crate::source::{Entry, Language, Outline};

/// One call of the compiler.
pub struct Step {
    pub words: Vec<OsString>,
    /// Which of the sources it compiles, if any.
    pub source: Option<usize>,
}

impl Build<'_> {
    /// The steps that may run side by side, and the one that follows them. Each source has flags of
    /// its own, so several are compiled one by one.
    pub(super) fn plan(&self) -> Result<(Vec<Step>, Option<Step>)> {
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

    /// The file in which the compiler lists what it read for a source.
    pub(super) fn rule_of(&self, source: usize) -> PathBuf {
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
            Some(Entry::Void) => Some("ferrogl_void_main.h"),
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
            None => {
                // A program that finds its data by its source's path expects the whole of it, as
                // CMake and Visual Studio give it, and may be run in another folder.
                let asks_for_path = |file: &&PathBuf| {
                    let words = &Outline::of(file).words;
                    self.manner.is_whole_program
                        && (words.contains("__FILE__") || words.contains("source_location"))
                };
                let whole_path = overlay.originals.first().filter(asks_for_path);
                words.push(whole_path.unwrap_or(&source.path).into())
            }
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
        // A compiler that cannot build the finder may still build the program.
        if self.args.links_dynamic_program()
            && !self.args.is_strict()
            && let Ok(finder) = support::data_file_finder(self.kit)
        {
            words.extend([finder.into(), "-ldl".into()]);
        }
        let is_cpp = |source: &Source| source.known_language() == Some(Language::Cpp);
        let is_cpp_file = |file: &PathBuf| is_cpp_object(&self.folder.join(file));
        if self.args.sources().any(is_cpp) || self.args.files().iter().any(is_cpp_file) {
            let mut spellings = self.overlays.iter().flat_map(|it| &it.spellings);
            // GCC keeps the draft of `std::filesystem` in a library of its own.
            if spellings.any(|it| it.replace('\\', "/") == "experimental/filesystem") {
                words.push("-lstdc++fs".into());
            }
            words.push("-lstdc++".into());
        }
        words.push("-lm".into());
        Ok(words)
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
