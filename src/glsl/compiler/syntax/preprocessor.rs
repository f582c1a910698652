//! The directives of §3.3. Text between them is gathered, and expanded when the macros are about to
//! change.

use super::conditions::Evaluator;
use super::lexer::{Kind, Lexer, Token};
use super::macros::Macros;
use crate::glsl::compiler::language::{Extension, Language, dotted};
use crate::glsl::compiler::log::{Log, Result, bail, diagnostic, ensure};
use crate::glsl::compiler::source::{LineNumber, Numbering, Position, Source};
use crate::glsl::{Profile, Stage};

/// The tokens of a shader, which finish with [`Kind::End`], and the language that its directives
/// chose.
pub struct Preprocessed<'a> {
    pub tokens: Vec<Token<'a>>,
    pub language: Language,
}

/// An `#if` that is still open.
struct Conditional {
    at: Position,
    /// Whether the present branch is compiled.
    taking: bool,
    /// Whether no later branch may be.
    settled: bool,
    seen_else: bool,
}

struct Preprocessor<'a, 's> {
    source: &'a Source,
    lexer: Lexer<'a>,
    stage: Stage,
    profile: Profile,
    numbering: &'s mut Numbering,
    log: &'s mut Log,
    macros: Macros<'a>,
    conditionals: Vec<Conditional>,
    unexpanded: Vec<Token<'a>>,
    output: Preprocessed<'a>,
}

pub fn preprocess<'a>(
    source: &'a Source,
    stage: Stage,
    profile: Profile,
    numbering: &mut Numbering,
    log: &mut Log,
) -> Result<Preprocessed<'a>> {
    let preprocessor = Preprocessor {
        source,
        lexer: Lexer::new(&source.text),
        stage,
        profile,
        numbering,
        log,
        macros: Macros::new(source),
        conditionals: Vec::new(),
        unexpanded: Vec::new(),
        output: Preprocessed { tokens: Vec::new(), language: Language::default() },
    };
    preprocessor.run()
}

impl<'a> Preprocessor<'a, '_> {
    fn run(mut self) -> Result<Preprocessed<'a>> {
        let mut line = Vec::new();
        let mut first = true;
        while !self.lexer.is_done() {
            line.clear();
            while let Some(token) = self.lexer.next_in_line()? {
                line.push(token);
            }
            if !line.is_empty() && std::mem::take(&mut first) {
                if line.iter().take(2).map(|token| &*token.text).eq(["#", "version"]) {
                    self.version(line[1].at, &line[2..])?;
                    line.clear();
                }
                self.predefine();
            }
            match &line[..] {
                [hash] if hash.text == "#" => {}
                [hash, name, rest @ ..] if hash.text == "#" => self.directive(name, rest)?,
                _ if self.is_taking() => self.unexpanded.append(&mut line),
                _ => {}
            }
        }
        if let Some(open) = self.conditionals.last() {
            bail!(open.at, "this conditional has no `#endif`");
        }
        self.flush()?;
        let at = Position(self.source.text.trim_end().len() as u32);
        self.output.tokens.push(Token { kind: Kind::End, text: "".into(), at, after_space: true });
        Ok(self.output)
    }

    fn is_taking(&self) -> bool {
        self.conditionals.last().is_none_or(|conditional| conditional.taking)
    }

    fn flush(&mut self) -> Result<()> {
        let mut expanded =
            self.macros.expand(std::mem::take(&mut self.unexpanded), self.numbering)?;
        self.output.tokens.append(&mut expanded);
        Ok(())
    }

    fn version(&mut self, at: Position, rest: &[Token]) -> Result<()> {
        let (number, word) = match rest {
            [number] => (number.text.parse().ok(), None),
            [number, word] => (number.text.parse().ok(), Some(&*word.text)),
            _ => (None, None),
        };
        let Some(number) = number else {
            let error = diagnostic!(
                at,
                "`#version` takes a number, perhaps a profile, and then a new line"
            );
            return Err(error.with_remedy(
                "write `#version 330 core`, and end it with `\\n` if it is a string in C",
            ));
        };
        let language = Language::of_directive(number, word, self.profile, rest[0].at)?;
        if language.version > Language::NEWEST {
            let version = dotted(language.version);
            self.log.warn(diagnostic!(
                rest[0].at,
                "ferrogl has GLSL 3.30, with tessellation, and only parts of {version}"
            ));
        }
        self.output.language = language;
        Ok(())
    }

    fn predefine(&mut self) {
        let language = self.output.language;
        self.macros
            .predefine("__VERSION__", language.es_version.unwrap_or(language.version).into());
        if language.version >= 130 || language.es_version.is_some() {
            self.macros.predefine("GL_FRAGMENT_PRECISION_HIGH", 1);
        }
        if language.es_version.is_some() {
            return self.macros.predefine("GL_ES", 1);
        }
        if language.version >= 150 {
            let compatible = language.has_fixed_function();
            self.macros.predefine(
                if compatible { "GL_compatibility_profile" } else { "GL_core_profile" },
                1,
            );
        }
        for extension in Extension::all().filter(|extension| extension.is_offered(self.profile)) {
            self.macros.predefine(extension.name(), 1);
        }
    }

    fn directive(&mut self, name: &Token<'a>, rest: &[Token<'a>]) -> Result<()> {
        let at = name.at;
        match &*name.text {
            "if" | "ifdef" | "ifndef" => {
                let skipped = !self.is_taking();
                let taking = !skipped && self.condition(name, rest)?;
                self.conditionals.push(Conditional {
                    at,
                    taking,
                    settled: skipped || taking,
                    seen_else: false,
                });
            }
            "elif" | "else" | "endif" => {
                let Some(open) = self.conditionals.pop() else {
                    bail!(at, "`#{}` has no `#if`", name.text)
                };
                if name.text != "elif" && self.is_taking() {
                    Evaluator::new(rest, &self.macros, at).finish()?;
                }
                if name.text != "endif" {
                    ensure!(!open.seen_else, at, "`#{}` cannot follow `#else`", name.text);
                    let seen_else = name.text == "else";
                    let taking = !open.settled && (seen_else || self.condition(name, rest)?);
                    self.conditionals.push(Conditional {
                        taking,
                        settled: open.settled || taking,
                        seen_else,
                        ..open
                    });
                }
            }
            _ if !self.is_taking() => {}
            "define" | "undef" => self.change_macro(name, rest)?,
            "extension" => self.extension(at, rest)?,
            "line" => self.line(at, rest)?,
            "pragma" => self.pragma(at, rest)?,
            "error" => bail!(
                at,
                "#error {}",
                rest.iter().map(|token| &*token.text).collect::<Vec<_>>().join(" ")
            ),
            "version" => bail!(at, "`#version` must come before everything else but comments"),
            "include" => {
                let error = diagnostic!(at, "GLSL has no `#include`");
                return Err(error.with_remedy(
                    "read the file in the program, and pass its text to `glShaderSource`",
                ));
            }
            other => bail!(at, "`#{other}` is not a directive"),
        }
        Ok(())
    }

    fn condition(&mut self, directive: &Token, rest: &[Token<'a>]) -> Result<bool> {
        if directive.text.ends_with("def") {
            let [name @ Token { kind: Kind::Word, .. }] = rest else {
                bail!(directive.at, "`#{}` takes the name of one macro", directive.text)
            };
            return Ok(self.macros.is_defined(&name.text) == (directive.text == "ifdef"));
        }
        let tokens = self.macros.expand(rest.to_vec(), self.numbering)?;
        let mut evaluator = Evaluator::new(&tokens, &self.macros, directive.at);
        let value = evaluator.expression()?;
        evaluator.finish().map(|()| value != 0)
    }

    fn change_macro(&mut self, directive: &Token, rest: &[Token<'a>]) -> Result<()> {
        let [name @ Token { kind: Kind::Word, text, at, .. }, rest @ ..] = rest else {
            bail!(directive.at, "`#{}` needs the name of a macro", directive.text)
        };
        let built_in = matches!(&**text, "__LINE__" | "__FILE__" | "__VERSION__" | "defined");
        ensure!(!built_in, *at, "`{text}` is built in, and cannot be changed");
        self.flush()?;
        if directive.text == "undef" {
            self.macros.undefine(text);
            return Evaluator::new(rest, &self.macros, *at).finish();
        }
        ensure!(!text.starts_with("GL_"), *at, "macros that begin with `GL_` are reserved");
        self.macros.define(name, rest)
    }

    fn extension(&mut self, at: Position, rest: &[Token]) -> Result<()> {
        let (name, behavior) = match rest {
            [name, colon, behavior] if name.is_word() && colon.text == ":" => {
                (&*name.text, &*behavior.text)
            }
            _ => bail!(at, "expected `#extension name : behavior`"),
        };
        let known = matches!(behavior, "require" | "enable" | "warn" | "disable");
        ensure!(known, rest[2].at, "the behavior must be `require`, `enable`, `warn` or `disable`");
        let (profile, language, at) = (self.profile, &mut self.output.language, rest[0].at);
        if name == "all" {
            ensure!(
                matches!(behavior, "warn" | "disable"),
                at,
                "`all` can only have `warn` or `disable`"
            );
            for extension in Extension::all().filter(|extension| extension.is_offered(profile)) {
                language.set_enabled(extension, behavior == "warn");
            }
            return Ok(());
        }
        let possible = |it: &Extension| *it != Extension::Compatibility || it.is_offered(profile);
        let Some(extension) = Extension::all().filter(possible).find(|it| it.name() == name) else {
            let complaint = diagnostic!(at, "the extension `{name}` is not supported");
            if behavior == "require" {
                return Err(complaint);
            }
            self.log.warn(complaint);
            return Ok(());
        };
        if !extension.is_offered(profile) {
            self.log.warn(diagnostic!(at, "ferrogl has only parts of `{name}`"));
        }
        language.set_enabled(extension, behavior != "disable");
        Ok(())
    }

    fn line(&mut self, at: Position, rest: &[Token<'a>]) -> Result<()> {
        let tokens = self.macros.expand(rest.to_vec(), self.numbering)?;
        let mut evaluator = Evaluator::new(&tokens, &self.macros, at);
        ensure!(
            tokens.iter().all(|token| !token.is_word()),
            at,
            "`#line` takes one or two numbers"
        );
        let line = evaluator.expression()? as u32;
        let own_line = self.source.line_of(at);
        let string = match evaluator.rest {
            [] => self.numbering.number(own_line).string,
            _ => evaluator.expression()? as u32,
        };
        evaluator.finish()?;
        // Before GLSL 3.30 the number is the directive's own, and from then on it is the next
        // line's.
        let language = self.output.language;
        let line =
            line.wrapping_add((language.version < 330 && language.es_version.is_none()).into());
        self.numbering.renumber(own_line + 1, LineNumber { string, line });
        Ok(())
    }

    /// No pragma changes the code: every output is invariant anyway.
    fn pragma(&mut self, at: Position, rest: &[Token]) -> Result<()> {
        match rest.iter().map(|token| &*token.text).collect::<Vec<_>>()[..] {
            ["STDGL", "invariant", "(", "all", ")"] if self.output.language.version >= 120 => {
                ensure!(
                    self.stage != Stage::Fragment,
                    at,
                    "`invariant(all)` cannot be used in a fragment shader"
                );
                self.output.language.all_invariant = true;
            }
            ["debug" | "optimize", "(", "on" | "off", ")"] => {
                self.unexpanded.push(Token {
                    kind: Kind::Pragma,
                    text: "#pragma".into(),
                    at,
                    after_space: true,
                });
            }
            _ => {}
        }
        Ok(())
    }
}
