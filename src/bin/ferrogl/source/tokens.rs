//! Splits C and C++ into tokens, as far as an outline needs.
//!
//! It works on bytes, since sources come in every code page and their literals must stay as they
//! are. Nothing is preprocessed, so both arms of an `#if` are seen.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    /// An identifier, a keyword or a number.
    Word,
    /// A string or a character, with its quotes.
    Literal,
    /// What follows `#include`, with its quotes or angle brackets.
    HeaderName,
    /// Any other single byte.
    Symbol,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a [u8],
    pub start: usize,
}

impl Token<'_> {
    pub fn is(&self, text: &str) -> bool {
        self.text == text.as_bytes()
    }

    pub fn span(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    pub fn string(&self) -> String {
        String::from_utf8_lossy(self.text).into()
    }

    /// A literal or a header's name, without its delimiters.
    pub fn inside(&self) -> String {
        String::from_utf8_lossy(self.text.get(1..self.text.len() - 1).unwrap_or_default()).into()
    }
}

pub fn tokens(source: &[u8]) -> Vec<Token<'_>> {
    let (mut tokens, mut start) = (Vec::<Token>::new(), 0);
    while start < source.len() {
        let names_header =
            matches!(tokens[..], [.., hash, word] if hash.is("#") && word.is("include"));
        let (kind, length) = next(&source[start..], names_header);
        let end = source.len().min(start + length);
        tokens.extend(kind.map(|kind| Token { kind, text: &source[start..end], start }));
        start = end;
    }
    tokens
}

/// The kind and the length of what `rest` starts with. Space and comments have no kind.
pub fn next(rest: &[u8], names_header: bool) -> (Option<Kind>, usize) {
    match rest {
        [b'/', b'/', ..] => (None, line_length(rest)),
        [b'/', b'*', body @ ..] => (None, 2 + length_through(body, b"*/")),
        [space, ..] if space.is_ascii_whitespace() => (None, 1),
        [opening @ (b'<' | b'"'), name @ ..] if names_header => {
            let closing = if *opening == b'<' { b">" } else { b"\"" };
            (Some(Kind::HeaderName), 1 + length_through(&name[..line_length(name)], closing))
        }
        [b'R', b'"', body @ ..] => {
            let delimiter = body.split(|&byte| byte == b'(').next().unwrap_or_default();
            (Some(Kind::Literal), 2 + length_through(body, &[b")", delimiter, b"\""].concat()))
        }
        [b'"' | b'\'', ..] => (Some(Kind::Literal), literal_length(rest)),
        [first, ..] if is_word_byte(*first) => {
            // An apostrophe separates digits.
            let goes_on =
                |&&byte: &&u8| is_word_byte(byte) || byte == b'\'' && first.is_ascii_digit();
            (Some(Kind::Word), rest.iter().take_while(goes_on).count())
        }
        _ => (Some(Kind::Symbol), 1),
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn line_length(text: &[u8]) -> usize {
    text.iter().take_while(|byte| !b"\r\n".contains(byte)).count()
}

/// The length up to the end of the first `closing`, or of the whole text.
fn length_through(text: &[u8], closing: &[u8]) -> usize {
    let at = text.windows(closing.len()).position(|window| window == closing);
    at.map_or(text.len(), |at| at + closing.len())
}

/// A literal that is not closed ends with its line, as the apostrophe in an `#error` does.
fn literal_length(text: &[u8]) -> usize {
    let mut length = 1;
    loop {
        length += match text[length..] {
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', _, ..] => 2,
            [] | [b'\r' | b'\n', ..] => return length,
            [byte, ..] if byte == text[0] => return length + 1,
            _ => 1,
        };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn texts(source: &str) -> Vec<String> {
        tokens(source.as_bytes()).iter().map(Token::string).collect()
    }

    #[test]
    fn comments_and_literals_hide_what_is_in_them() {
        assert_eq!(texts("a/*\"*/ // b\r'\"' 1'000"), ["a", "'\"'", "1'000"]);
        assert_eq!(texts("R\"x(\n)\" b)x\"c"), ["R\"x(\n)\" b)x\"", "c"]);
        assert_eq!(texts("\"a\\\"\\\nb\" don't\nc"), ["\"a\\\"\\\nb\"", "don", "'t", "c"]);
    }

    #[test]
    fn a_backslash_escapes_nothing_in_a_header_name() {
        assert_eq!(texts("# include \"a\\\" <b"), ["#", "include", "\"a\\\"", "<", "b"]);
    }

    #[test]
    fn a_source_may_end_anywhere() {
        let source = "#include <a>\nR\"x(a)x\" /* b */ \"c\\\"\" '\\''";
        for end in 0..source.len() {
            assert!(tokens(&source.as_bytes()[..end]).iter().all(|it| it.inside().len() < end));
        }
    }
}
