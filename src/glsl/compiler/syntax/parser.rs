//! The parser's cursor over the tokens, and its errors.
//!
//! It is recursive descent, and stops at the first error, since those after it would mostly be
//! false. It needs no table of names: a statement is a declaration if a name follows its first word
//! and any brackets.

use super::ast::{Declaration, Name};
use super::keywords::{self, Since, Word};
use super::lexer::{Kind, Token};
use super::preprocessor::Preprocessed;
use crate::glsl::compiler::language::{Extension, Language, unsupported};
use crate::glsl::compiler::log::{Diagnostic, Result, diagnostic, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::limits::MAX_NESTING;

pub(super) struct Parser<'a> {
    tokens: &'a [Token<'a>],
    next: usize,
    depth: usize,
    pub language: Language,
}

pub fn parse<'a>(input: &'a Preprocessed<'a>) -> Result<Vec<Declaration<'a>>> {
    let mut parser = Parser { tokens: &input.tokens, next: 0, depth: 0, language: input.language };
    let mut declarations = Vec::new();
    while parser.peek(0).kind != Kind::End {
        if !parser.eat(";") && !parser.eat("#pragma") {
            declarations.push(parser.declaration()?);
        }
    }
    Ok(declarations)
}

impl<'a> Parser<'a> {
    pub fn peek(&self, ahead: usize) -> &'a Token<'a> {
        &self.tokens[(self.next + ahead).min(self.tokens.len() - 1)]
    }

    pub fn text(&self) -> &'a str {
        &self.peek(0).text
    }

    pub fn at(&self) -> Position {
        self.peek(0).at
    }

    pub fn word(&self, ahead: usize) -> Option<Word> {
        let token = self.peek(ahead);
        if self.is_at_pair(ahead, "unsigned", "int") {
            return Some(keywords::classify("uint", self.language));
        }
        token.is_word().then(|| keywords::classify(&token.text, self.language))
    }

    /// The next token's text if it is a keyword, and otherwise nothing.
    pub fn keyword(&self) -> &'a str {
        if self.word(0) == Some(Word::Keyword) { self.text() } else { "" }
    }

    /// `EXT_gpu_shader4` has two keywords of two words each: `unsigned int` and `varying out`.
    pub fn is_at_pair(&self, ahead: usize, first: &str, second: &str) -> bool {
        self.language.enabled(Extension::GpuShader4)
            && self.peek(ahead).text == first
            && self.peek(ahead + 1).text == second
    }

    pub fn advance(&mut self) -> &'a Token<'a> {
        let token = self.peek(0);
        self.next += 1 + usize::from(self.is_at_pair(0, "unsigned", "int"));
        token
    }

    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.text() == text;
        self.next += usize::from(found);
        found
    }

    pub fn expect(&mut self, text: &str) -> Result<()> {
        if self.eat(text) {
            return Ok(());
        }
        let mut error = self.unexpected(&format!("`{text}`"));
        // A forgotten semicolon belongs after the token before, which is usually on the line
        // before.
        if text == ";" && error.remedy.is_none() && error.message.starts_with("syntax error") {
            error.at = Some(self.tokens[self.next.min(self.tokens.len()) - 1].at);
            error.remedy = Some("end the statement with `;`".into());
        }
        Err(error)
    }

    pub fn name(&mut self) -> Result<Name<'a>> {
        match self.word(0) {
            Some(Word::Identifier) => Ok(Name { at: self.at(), text: &self.advance().text }),
            Some(Word::Keyword | Word::Type(_))
                if matches!(&*self.peek(1).text, ";" | "=" | "," | ")") =>
            {
                Err(self
                    .unexpected("a name")
                    .with_remedy(format!("`{}` is a keyword: choose another name", self.text())))
            }
            _ => Err(self.unexpected("a name")),
        }
    }

    /// Goes one level deeper in the tree, until [`Self::nested`] returns.
    pub fn descend(&mut self) -> Result<()> {
        self.depth += 1;
        ensure!(
            self.depth <= MAX_NESTING,
            self.at(),
            "this is nested more than {MAX_NESTING} deep"
        );
        Ok(())
    }

    pub fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let depth = self.depth;
        self.descend()?;
        let result = parse(self);
        self.depth = depth;
        result
    }

    pub fn unexpected(&self, expected: &str) -> Box<Diagnostic> {
        let (text, at) = (self.text(), self.at());
        if let Some(error) = self.newer_word_nearby() {
            return error;
        }
        match self.word(0) {
            Some(Word::Reserved) => {
                diagnostic!(at, "`{text}` is a reserved word, and cannot be used")
            }
            Some(Word::Unsupported(feature)) => unsupported(&format!("{feature} (`{text}`)"), at),
            None if self.peek(0).kind == Kind::Pragma => {
                diagnostic!(at, "this pragma must be outside functions")
            }
            None if text.is_empty() => {
                diagnostic!(at, "syntax error: expected {expected}, but the shader ends")
            }
            None if !text.bytes().all(|byte| byte.is_ascii_graphic()) => {
                let code = text.escape_unicode();
                diagnostic!(at, "the character `{code}` is not allowed outside comments")
                    .with_remedy(
                        "retype the line if it was pasted, or see that the string ends in a zero",
                    )
            }
            _ => diagnostic!(at, "syntax error: expected {expected}, but found `{text}`"),
        }
    }

    /// A keyword of a later version reads as a name, and the parser fails just after. That is the
    /// true cause.
    fn newer_word_nearby(&self) -> Option<Box<Diagnostic>> {
        let nearby = self.tokens.iter().take(self.next + 1).rev().take(4);
        nearby.take_while(|token| token.at == self.at() || token.text != ";").find_map(|token| {
            let (meaning, since) = keywords::meaning(&token.text)?;
            let what = format!("`{}`", token.text);
            (keywords::classify(&token.text, self.language) != meaning)
                .then(|| since.error(self.language, &what, token.at))
        })
    }
}

impl Since {
    fn error(self, language: Language, what: &str, at: Position) -> Box<Diagnostic> {
        match self {
            Self::Version(version) => language.too_old(version, what, at),
            Self::Extension(extension) => language.lacks(extension, what, at),
        }
    }
}

/// The error for a name that means nothing here, if it is a type or a keyword of a later version.
pub fn newer_word(name: Name, language: Language) -> Option<Box<Diagnostic>> {
    keywords::meaning(name.text)
        .map(|(_, since)| since.error(language, &format!("`{}`", name.text), name.at))
}
