//! What can be learnt from a source file without compiling it.

use std::path::Path;
use std::sync::LazyLock;

use ferrogl::command::decode_text;
use regex_lite::Regex;

#[derive(Clone, Copy, PartialEq)]
pub enum Language {
    C,
    Cpp,
}

impl Language {
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()? {
            "c" => Some(Self::C),
            end => ["c", "cc", "cpp", "cxx", "c++"]
                .contains(&&*end.to_lowercase())
                .then_some(Self::Cpp),
        }
    }

    /// Its name after `-x`.
    pub fn name(self) -> &'static str {
        match self {
            Self::C => "c",
            Self::Cpp => "c++",
        }
    }
}

#[derive(Default)]
pub struct Outline {
    /// What it includes, as spelt, whatever `#if` may say.
    pub includes: Vec<String>,
    pub has_main: bool,
    pub main_is_void: bool,
    /// Its text, if that is UTF-16, which compilers do not read.
    pub recoded: Option<String>,
}

impl Outline {
    /// What cannot be read has an empty outline: the compiler will say why.
    pub fn of(path: &Path) -> Self {
        // Comments and literals are matched only so that nothing is found inside them.
        static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
            let pattern = r#"(?x)
                //[^\r\n]* | /\*(?s:.)*?\*/ | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])*'
                | \#[\ \t]*include[\ \t]*[<"](?<header>[^>"\r\n]+)[>"]
                | \b(?:(?<type>void|GLvoid|int)\s+)?(?<entry>main|_tmain|WinMain)\s*\("#;
            Regex::new(pattern).expect("the pattern is valid")
        });
        // A pipe can be read only once.
        let bytes = path.is_file().then(|| std::fs::read(path).ok()).flatten().unwrap_or_default();
        let text = decode_text(&bytes);
        let (mut outline, mut types) = (Self::default(), Vec::new());
        for token in TOKEN.captures_iter(&text) {
            outline.includes.extend(token.name("header").map(|name| name.as_str().into()));
            outline.has_main |= token.name("entry").is_some();
            types.extend(token.name("type").map(|name| name.as_str()));
        }
        outline.main_is_void = !types.is_empty() && !types.contains(&"int");
        outline.recoded = matches!(bytes[..], [0xff, 0xfe, ..] | [0xfe, 0xff, ..]).then_some(text);
        outline
    }
}
