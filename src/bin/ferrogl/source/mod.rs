//! What can be learnt from a C or C++ file without compiling it.
//!
//! An outline is a guess from tokens, made to choose sources, folders and flags. The compiler has
//! the last word, so a wrong guess costs a failed build and never a wrong program.

mod bitmaps;
mod pasted;
pub mod prestandard;
mod tokens;

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use ferrogl::command::decode_text;
use parking_lot::Mutex;

use tokens::{Kind, Token};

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

/// Where a program starts. Of several in one file, the greatest counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Entry {
    WinMain,
    /// A `main` with no type before it, or one that only a macro names.
    Untyped,
    Void,
    Int,
}

pub struct Include {
    pub spelling: String,
    /// Whether it has quotes, and not angle brackets.
    pub is_quoted: bool,
    /// Where its name and delimiters lie in `Outline::text`.
    pub span: Range<usize>,
}

/// Why the compiler must be given a copy of a file.
#[derive(Clone, Copy, PartialEq)]
pub enum Flaw {
    Utf16,
    /// It has no-break spaces, curly quotes or dashes in its code.
    Typography,
    /// It ends in a backslash with no line to join, or in the Ctrl-Z of DOS.
    StrayEnd,
}

#[derive(Default)]
pub struct Outline {
    /// The file's bytes, free of its flaw.
    pub text: Vec<u8>,
    pub flaw: Option<Flaw>,
    /// Whatever `#if` may say.
    pub includes: Vec<Include>,
    pub entry: Option<Entry>,
    /// The functions and variables that it gives other files, and the classes whose members it
    /// defines.
    pub definitions: BTreeSet<String>,
    pub words: BTreeSet<String>,
    /// The words outside its functions and classes, among which is all that it declares.
    pub outer_words: BTreeSet<String>,
    /// Its macros such as `STB_IMAGE_IMPLEMENTATION`, which turn a header into a library.
    pub implementations: BTreeSet<String>,
    /// Its strings that look like the names of files.
    pub file_names: BTreeSet<String>,
    /// A name that it declares `long`, and uses for four bytes of a BMP file.
    pub long_in_bitmap: Option<String>,
}

impl Outline {
    /// Each file is read once. What cannot be read has an empty outline: the compiler will say why.
    pub fn of(path: &Path) -> Arc<Self> {
        /// No one's own source is larger, and a suite must survive any file.
        const MOST_BYTES: u64 = 32 << 20;
        static KNOWN: Mutex<BTreeMap<PathBuf, Arc<Outline>>> = Mutex::new(BTreeMap::new());
        if let Some(known) = KNOWN.lock().get(path) {
            return known.clone();
        }
        // A pipe can be read only once.
        let is_fit = path.metadata().is_ok_and(|it| it.is_file() && it.len() <= MOST_BYTES);
        let bytes = is_fit.then(|| std::fs::read(path).ok()).flatten().unwrap_or_default();
        let outline = Arc::new(Self::of_bytes(bytes));
        KNOWN.lock().insert(path.into(), outline.clone());
        outline
    }

    fn of_bytes(mut text: Vec<u8>) -> Self {
        let mut outline = Self::default();
        if let [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [1..=127, 0, ..] | [0, 1..=127, ..] = text[..]
        {
            (text, outline.flaw) = (decode_text(&text).into(), Some(Flaw::Utf16));
        } else if text.starts_with("\u{feff}".as_bytes()) {
            text.drain(..3);
        }
        if let [kept @ .., b'\\' | 0x1a] = &text[..] {
            text.truncate(kept.len());
            outline.flaw.get_or_insert(Flaw::StrayEnd);
        }
        if let Some(plain) = pasted::made_plain(&text) {
            (text, outline.flaw) = (plain, outline.flaw.or(Some(Flaw::Typography)));
        }
        let tokens = tokens::tokens(&text);
        outline.read(&tokens);
        outline.long_in_bitmap = bitmaps::misread_long(&tokens);
        Self { text, ..outline }
    }

    fn read(&mut self, tokens: &[Token]) {
        // For each open brace, whether what is inside is still at the level of the file.
        let (mut braces, mut parentheses) = (Vec::new(), 0_usize);
        for (at, token) in tokens.iter().enumerate() {
            let (before, after) = (&tokens[..at], &tokens[at + 1..]);
            match (token.kind, token.text) {
                (Kind::HeaderName, _) => self.includes.push(Include {
                    spelling: token.inside(),
                    is_quoted: token.text[0] == b'"',
                    span: token.span(),
                }),
                (Kind::Literal, _) => self.file_names.extend(file_name(token)),
                (Kind::Symbol, b"(") => parentheses += 1,
                (Kind::Symbol, b")") => parentheses = parentheses.saturating_sub(1),
                (Kind::Symbol, b"{") => braces.push(opens_namespace(before)),
                (Kind::Symbol, b"}") => drop(braces.pop()),
                (Kind::Symbol, _) => {}
                (Kind::Word, [b'0'..=b'9', ..]) => {}
                (Kind::Word, word) => {
                    self.words.insert(token.string());
                    if word.ends_with(b"_IMPLEMENTATION") && ends_with(before, &["#", "define"]) {
                        self.implementations.insert(token.string());
                    }
                    // A shader in the argument of a macro has a `main` too.
                    if parentheses == 0 {
                        self.entry = self.entry.max(entry(before, token, after));
                        if !braces.contains(&false) {
                            self.outer_words.insert(token.string());
                            self.definitions.extend(definition(before, token, after));
                        }
                    }
                }
            }
        }
    }

    pub fn includes_file(&self, name: &str) -> bool {
        self.includes.iter().any(|include| include.file_name().eq_ignore_ascii_case(name))
    }
}

impl Include {
    pub fn file_name(&self) -> &str {
        self.spelling.rsplit(['/', '\\']).next().unwrap_or_default()
    }
}

fn ends_with(tokens: &[Token], texts: &[&str]) -> bool {
    tokens.len() >= texts.len()
        && std::iter::zip(tokens.iter().rev(), texts.iter().rev())
            .all(|(token, text)| token.is(text))
}

fn opens_namespace(before: &[Token]) -> bool {
    ends_with(before, &["extern", "\"C\""])
        || matches!(before, [.., keyword, _] if keyword.is("namespace"))
}

fn entry(before: &[Token], name: &Token, after: &[Token]) -> Option<Entry> {
    after.first().filter(|next| next.is("("))?;
    match (name.text, before.last().map_or(&[][..], |token| token.text)) {
        (_, b"." | b":") => None,
        (b"WinMain" | b"wWinMain" | b"_tWinMain", _) => Some(Entry::WinMain),
        (b"main" | b"_tmain", b"int") => Some(Entry::Int),
        (b"main" | b"_tmain", b"void" | b"GLvoid") => Some(Entry::Void),
        (b"main" | b"_tmain", _) => Some(Entry::Untyped),
        _ => None,
    }
}

/// What other files know a definition by, if `name` is the name in one.
fn definition(before: &[Token], name: &Token, after: &[Token]) -> Option<String> {
    let ends_statement = |token: &&Token| matches!(token.text, b";" | b"{" | b"}");
    let is_defined = match after.first()?.text {
        b"(" => {
            let end = after.iter().position(|token| ends_statement(&token))?;
            after[end].is("{") && (after[end - 1].is(")") || after[end - 1].is("const"))
        }
        b"=" | b"[" => true,
        _ => false,
    };
    let mut specifiers = before.iter().rev().take_while(|token| !ends_statement(token)).take(12);
    let is_private = |token: &Token| matches!(token.text, b"static" | b"extern" | b"typedef");
    if !is_defined || specifiers.any(is_private) {
        return None;
    }
    match before {
        [.., class, first, second] if first.is(":") && second.is(":") => Some(class.string()),
        // What a constructor initialises looks like a function.
        [.., last] if last.is(":") || last.is(",") => None,
        _ => Some(name.string()),
    }
}

fn file_name(literal: &Token) -> Option<String> {
    let name = literal.inside().replace("\\\\", "/");
    let (stem, extension) = name.rsplit_once('.')?;
    let is_extension = (1..=5).contains(&extension.len())
        && extension.starts_with(char::is_alphabetic)
        && extension.chars().all(char::is_alphanumeric);
    (is_extension && !stem.is_empty() && name.len() < 260 && !name.contains('%')).then_some(name)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(source: &str) -> Outline {
        Outline::of_bytes(source.into())
    }

    #[test]
    fn a_shader_is_no_entry() {
        for (source, entry) in [
            ("char *a = R\"(\nvoid main() {})\", *b = GLSL(330, void main() {});", None),
            ("void App::main() { app.main(); }", None),
            ("void\nmain() {}", Some(Entry::Void)),
            ("int WINAPI WinMain(int a) {}", Some(Entry::WinMain)),
            ("#if W\nint WinMain() {\n#else\nint main() {\n#endif\n}", Some(Entry::Int)),
        ] {
            assert_eq!(outline(source).entry, entry, "{source}");
        }
    }

    #[test]
    fn definitions_are_what_other_files_can_use() {
        let source = "int declared(int); static int own() {} extern int theirs[]; float speed = 1;
            namespace n { void draw(void (*f)()) { if (a) { int b = 1; } } } Car::Car() : x(1) {}";
        assert_eq!(Vec::from_iter(outline(source).definitions), ["Car", "draw", "speed"]);
    }

    #[test]
    fn file_names_are_told_from_other_strings() {
        let source = r#"f("Data\\a.bmp", "Done.", "1.5", "%d.png", ".obj")"#;
        assert_eq!(Vec::from_iter(outline(source).file_names), ["Data/a.bmp"]);
    }
}
