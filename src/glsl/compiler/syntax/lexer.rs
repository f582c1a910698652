//! Cuts text into preprocessing tokens, a line at a time.

use std::borrow::Cow;

use crate::glsl::compiler::log::{Result, bail};
use crate::glsl::compiler::source::Position;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// A macro's name that was met within its own expansion, so that it is never expanded.
    SpentWord,
    /// Anything that begins like a number. The parser finds out whether it is one.
    Number,
    /// An operator, or any other character.
    Symbol,
    /// Where `#pragma debug` or `#pragma optimize` stood. They are allowed only outside functions.
    Pragma,
    /// What follows the last token.
    End,
}

#[derive(Clone, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: Cow<'a, str>,
    /// For a token out of a macro, this is where the macro was used.
    pub at: Position,
    pub after_space: bool,
}

impl Token<'_> {
    pub fn is_word(&self) -> bool {
        matches!(self.kind, Kind::Word | Kind::SpentWord)
    }
}

pub struct Lexer<'a> {
    text: &'a str,
    offset: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0 }
    }

    pub fn is_done(&self) -> bool {
        self.offset == self.text.len()
    }

    pub fn position(&self) -> Position {
        Position(self.offset as u32)
    }

    /// The next token of this line, or `None` once its end has been taken. A comment is a space.
    pub fn next_in_line(&mut self) -> Result<Option<Token<'a>>> {
        let first = self.offset;
        loop {
            let rest = &self.text[self.offset..];
            let (kind, length) = match rest.as_bytes() {
                [] => return Ok(None),
                [b'\n', ..] => {
                    self.offset += 1;
                    return Ok(None);
                }
                [b' ' | b'\t' | 0x0b | 0x0c, ..] => (None, 1),
                [b'/', b'/', ..] => (None, rest.find('\n').unwrap_or(rest.len())),
                [b'/', b'*', ..] => match rest[2..].find("*/") {
                    Some(length) => (None, length + 4),
                    None => bail!(self.position(), "this comment has no `*/` to end it"),
                },
                [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
                    (Some(Kind::Number), number_length(rest.as_bytes()))
                }
                [first, ..] if is_word_byte(*first) => {
                    (Some(Kind::Word), rest.bytes().take_while(|&byte| is_word_byte(byte)).count())
                }
                [b'<', b'<', b'=', ..] | [b'>', b'>', b'=', ..] => (Some(Kind::Symbol), 3),
                [a, b, ..]
                    if a == b && b"<>+-&|^#".contains(a)
                        || *b == b'=' && b"<>=!+-*/%&|^".contains(a) =>
                {
                    (Some(Kind::Symbol), 2)
                }
                _ => (Some(Kind::Symbol), rest.chars().next().map_or(1, char::len_utf8)),
            };
            let (at, after_space) = (self.position(), self.offset > first);
            self.offset += length;
            if let Some(kind) = kind {
                return Ok(Some(Token {
                    kind,
                    text: Cow::Borrowed(&rest[..length]),
                    at,
                    after_space,
                }));
            }
        }
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

fn number_length(bytes: &[u8]) -> usize {
    let hexadecimal = matches!(bytes, [b'0', b'x' | b'X', ..]);
    let continues = |pair: &&[u8]| match pair[1] {
        b'+' | b'-' => !hexadecimal && matches!(pair[0], b'e' | b'E'),
        b'.' => !hexadecimal,
        byte => is_word_byte(byte),
    };
    1 + bytes.windows(2).take_while(continues).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_are_the_longest_that_fit() {
        let mut lexer = Lexer::new("a<<=1.e-3+0xe+ /* \n */ .5--b // c\nd");
        let line: Vec<_> =
            std::iter::from_fn(|| lexer.next_in_line().unwrap()).map(|token| token.text).collect();
        assert_eq!(line, ["a", "<<=", "1.e-3", "+", "0xe", "+", ".5", "--", "b"]);
    }
}
