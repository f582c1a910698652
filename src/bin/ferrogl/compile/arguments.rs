//! Sorts a compiler's command line, and drops what asks for another system's OpenGL.

use std::ffi::{OsStr, OsString};
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};

use crate::source::Language;

/// The flags whose value may be the next argument.
const WITH_VALUE: &str = "-I -D -U -L -l -o -x -T -u -z -include -imacros -isystem -iquote \
    -idirafter -isysroot -MF -MT -MQ -Xlinker -Xassembler -Xpreprocessor -Xclang --param -target \
    -framework -arch";

/// The libraries that ferrogl is, and those that they need on Windows, in lower case.
const PROVIDED: &str = "gl glu glut glew glx egl opengl osmesa freeglut mesagl mesaglu opengl32 \
    glu32 glut32 glut64 glew32 glew32s freeglut_static freeglutd gdi32 winmm user32 kernel32 mingw32 \
    glaux glfw3dll shell32 comdlg32";

pub fn takes_value(flag: &OsStr) -> bool {
    WITH_VALUE.split(' ').any(|known| flag == known)
}

pub struct Source {
    pub path: PathBuf,
    /// As `-x` would name it. Without one, the compiler goes by the file's extension.
    pub language: Option<String>,
}

impl Source {
    /// Its language, if that is C or C++.
    pub fn known_language(&self) -> Option<Language> {
        let is_named = |known: &Language| self.language.as_deref() == Some(known.name());
        [Language::C, Language::Cpp].into_iter().find(is_named)
    }
}

pub enum Input {
    Source(Source),
    /// An object, a library or a flag for the linker.
    Link(OsString),
}

#[derive(Default)]
pub struct Arguments {
    /// The flags of every step.
    pub flags: Vec<OsString>,
    /// In their order, which matters to the linker.
    pub inputs: Vec<Input>,
    pub output: Option<OsString>,
    pub include_folders: Vec<PathBuf>,
    pub library_folders: Vec<PathBuf>,
}

impl Arguments {
    pub fn parse(args: &[OsString]) -> Self {
        let (mut all, mut language) = (Self::default(), None);
        let mut args = args.iter();
        while let Some(arg) = args.next() {
            let separate = if takes_value(arg) { args.next() } else { None };
            let joined = || OsStr::from_bytes(&arg.as_bytes()[2..]);
            let value = || separate.map_or_else(joined, OsString::as_os_str);
            let words = [Some(arg), separate].into_iter().flatten().cloned();
            let text = arg.to_string_lossy();
            match text.get(..2).unwrap_or_default() {
                _ if is_foreign(&text) => {}
                "-o" => all.output = Some(value().into()),
                "-x" => language = Some(value().to_string_lossy().into()).filter(|x| x != "none"),
                "-l" if is_provided(&value().to_string_lossy()) => {}
                "-l" => {
                    all.inputs.push(Input::Link(["-l".as_ref(), value()].into_iter().collect()))
                }
                "-L" => all.library_folders.push(value().into()),
                _ if text == "-iquote" => {
                    all.include_folders.extend(separate.map(PathBuf::from));
                    all.flags.extend(words);
                }
                "-I" => {
                    all.include_folders.push(value().into());
                    all.flags.extend(words);
                }
                _ if text.starts_with("-Wl,") || text == "-Xlinker" => {
                    all.inputs.extend(words.map(Input::Link))
                }
                _ if text.starts_with(['-', '@']) && text != "-" => all.flags.extend(words),
                _ => all.add_file(arg.as_ref(), language.clone()),
            }
        }
        all
    }

    fn add_file(&mut self, path: &Path, language: Option<String>) {
        let language = language.or(Language::of(path).map(|language| language.name().into()));
        let is_source =
            |end: &OsStr| ["h", "hpp", "i", "ii", "m", "s", "S"].iter().any(|x| end == *x);
        self.inputs.push(
            if language.is_some() || path == "-" || path.extension().is_some_and(is_source) {
                Input::Source(Source { path: path.into(), language })
            } else {
                Input::Link(path.into())
            },
        );
    }

    /// Whether the user wants faults refused, not forgiven.
    pub fn is_strict(&self) -> bool {
        self.has(&["-Werror", "-pedantic-errors"])
    }

    fn has(&self, any_of: &[&str]) -> bool {
        self.flags.iter().any(|flag| any_of.iter().any(|wanted| flag == wanted))
    }

    pub fn is_static(&self) -> bool {
        self.has(&["-static", "-static-pie"])
    }

    /// Whether what it links is a program that the dynamic loader starts.
    pub fn links_dynamic_program(&self) -> bool {
        !self.is_static() && !self.has(&["-shared", "-r", "-nostdlib", "-m32"])
    }

    pub fn preprocesses_only(&self) -> bool {
        self.has(&["-E", "-M", "-MM"])
    }

    pub fn links(&self) -> bool {
        !self.inputs.is_empty()
            && !self.preprocesses_only()
            && !self.has(&["-c", "-S", "-fsyntax-only"])
    }

    pub fn sources(&self) -> impl Iterator<Item = &Source> {
        self.inputs.iter().filter_map(|input| match input {
            Input::Source(source) => Some(source),
            Input::Link(_) => None,
        })
    }

    /// Every file that the command line names, or that one of its `-l` flags might.
    pub fn files(&self) -> Vec<PathBuf> {
        let named = |input: &Input| match input {
            Input::Source(source) => vec![source.path.clone()],
            Input::Link(word) => match word.to_string_lossy().strip_prefix("-l") {
                Some(name) => self
                    .library_folders
                    .iter()
                    .map(|folder| folder.join(format!("lib{name}.a")))
                    .collect(),
                None => vec![word.into()],
            },
        };
        self.inputs.iter().flat_map(named).collect()
    }
}

fn is_provided(library: &str) -> bool {
    PROVIDED.split(' ').any(|name| library.eq_ignore_ascii_case(name))
}

/// Whether only the tools of Windows or macOS understand an argument.
fn is_foreign(arg: &str) -> bool {
    let file = arg.rsplit(['/', '\\']).next().unwrap_or(arg);
    ["-framework", "-arch", "-mwindows", "-mconsole"].contains(&arg)
        || ["-mmacosx-", "-Wl,--subsystem", "-Wl,-framework"]
            .iter()
            .any(|start| arg.starts_with(start))
        || file.strip_suffix(".lib").is_some_and(is_provided)
}
