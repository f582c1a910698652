//! Defines and expands macros, by the rules of C.
//!
//! A macro's body is pushed back on the input with a mark after it, and the macro is busy until the
//! mark is read. So only arguments recurse, and every token that is copied counts against one
//! budget.

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use super::lexer::{Kind, Lexer, Token};
use crate::glsl::compiler::log::{Result, bail, ensure};
use crate::glsl::compiler::source::{Numbering, Position, Source};
use crate::glsl::limits::{MAX_EXPANDED_TOKENS, MAX_NESTING};

#[derive(Debug)]
struct Macro<'a> {
    /// How many arguments it takes, if it is like a function.
    arity: Option<usize>,
    body: Vec<Piece<'a>>,
    busy: std::cell::Cell<bool>,
}

#[derive(Debug)]
struct Piece<'a> {
    token: Token<'a>,
    parameter: Option<usize>,
}

enum Pending<'a> {
    Token(Token<'a>),
    EndOf(Rc<Macro<'a>>),
}

pub struct Macros<'a> {
    source: &'a Source,
    definitions: HashMap<Cow<'a, str>, Rc<Macro<'a>>>,
    copied_tokens: usize,
    depth: usize,
}

impl<'a> Macros<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, definitions: HashMap::new(), copied_tokens: 0, depth: 0 }
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.definitions.contains_key(name) || matches!(name, "__LINE__" | "__FILE__")
    }

    pub fn predefine(&mut self, name: &'static str, value: u32) {
        let body = vec![Piece { token: number_token(value, Position::default()), parameter: None }];
        self.definitions
            .insert(name.into(), Rc::new(Macro { arity: None, body, busy: false.into() }));
    }

    pub fn undefine(&mut self, name: &str) {
        self.definitions.remove(name);
    }

    /// Defines `name` by the rest of its `#define` line.
    pub fn define(&mut self, name: &Token<'a>, mut rest: &[Token<'a>]) -> Result<()> {
        let mut parameters = HashMap::new();
        let mut arity = None;
        if rest.first().is_some_and(|first| first.text == "(" && !first.after_space) {
            let Some(close) = rest.iter().position(|token| token.text == ")") else {
                bail!(name.at, "the parameters of `{}` have no `)`", name.text)
            };
            for parameter in rest[1..close].split(|token| token.text == ",").filter(|_| close > 1) {
                let [parameter @ Token { kind: Kind::Word, text, .. }] = parameter else {
                    bail!(
                        name.at,
                        "the parameters of `{}` must be names with commas between",
                        name.text
                    )
                };
                let earlier = parameters.insert(text, parameters.len());
                ensure!(earlier.is_none(), parameter.at, "two parameters are called `{text}`");
            }
            (arity, rest) = (Some(parameters.len()), &rest[close + 1..]);
        }
        if let Some(paste) =
            [rest.first(), rest.last()].into_iter().flatten().find(|token| token.text == "##")
        {
            bail!(paste.at, "`##` needs a token on each side");
        }
        if let Some(hash) = rest.iter().find(|token| token.text == "#") {
            bail!(hash.at, "GLSL has no strings, and so no operator `#`");
        }
        let piece = |token: &Token<'a>| Piece {
            token: token.clone(),
            parameter: parameters.get(&token.text).copied(),
        };
        let new = Macro { arity, body: rest.iter().map(piece).collect(), busy: false.into() };
        if let Some(old) = self.definitions.get(&name.text) {
            let same = |(a, b): (&Piece, &Piece)| {
                a.token.text == b.token.text && a.parameter == b.parameter
            };
            let unchanged = old.arity == arity
                && old.body.len() == new.body.len()
                && old.body.iter().zip(&new.body).all(same);
            ensure!(
                unchanged,
                name.at,
                "the macro `{}` is already defined, as something else",
                name.text
            );
        }
        self.definitions.insert(name.text.clone(), Rc::new(new));
        Ok(())
    }

    pub fn expand(
        &mut self,
        tokens: Vec<Token<'a>>,
        numbering: &Numbering,
    ) -> Result<Vec<Token<'a>>> {
        let mut output = Vec::with_capacity(tokens.len());
        let mut input: Vec<_> = tokens.into_iter().rev().map(Pending::Token).collect();
        let mut after_defined = false;
        while let Some(mut token) = next_token(&mut input) {
            // A macro in an `#if` may yield `defined`, whose operand must stay as it is.
            let protected = std::mem::replace(&mut after_defined, token.text == "defined");
            after_defined |= protected && token.text == "(";
            let definition =
                (token.kind == Kind::Word && !protected).then(|| self.definitions.get(&token.text));
            match definition.map(|definition| definition.cloned()) {
                Some(Some(definition)) if definition.busy.get() => token.kind = Kind::SpentWord,
                Some(Some(definition)) => {
                    if let Some(arguments) = self.arguments(&token, &definition, &mut input)? {
                        let body = self.substitute(&definition, &arguments, token.at, numbering)?;
                        definition.busy.set(true);
                        input.push(Pending::EndOf(definition));
                        input.extend(body.into_iter().rev().map(Pending::Token));
                        continue;
                    }
                }
                Some(None) if matches!(&*token.text, "__LINE__" | "__FILE__") => {
                    let number = numbering.number(self.source.line_of(token.at));
                    token = number_token(
                        if token.text == "__LINE__" { number.line } else { number.string },
                        token.at,
                    );
                }
                _ => {}
            }
            output.push(token);
        }
        Ok(output)
    }

    /// Takes the arguments off the input. A macro like a function is not in use unless a `(`
    /// follows.
    fn arguments(
        &mut self,
        name: &Token,
        definition: &Macro,
        input: &mut Vec<Pending<'a>>,
    ) -> Result<Option<Vec<Vec<Token<'a>>>>> {
        let Some(arity) = definition.arity else { return Ok(Some(Vec::new())) };
        match next_token(input) {
            Some(token) if token.text == "(" => {}
            other => {
                input.extend(other.map(Pending::Token));
                return Ok(None);
            }
        }
        let (mut arguments, mut argument, mut depth) = (Vec::new(), Vec::new(), 0);
        loop {
            let Some(token) = next_token(input) else {
                bail!(name.at, "the arguments of `{}` have no `)`", name.text)
            };
            self.spend(1, name.at)?;
            match &*token.text {
                ")" if depth == 0 => break,
                "," if depth == 0 => arguments.push(std::mem::take(&mut argument)),
                text => {
                    depth += i32::from(text == "(") - i32::from(text == ")");
                    argument.push(token);
                }
            }
        }
        if arity > 0 || !arguments.is_empty() || !argument.is_empty() {
            arguments.push(argument);
        }
        let given = arguments.len();
        ensure!(
            given == arity,
            name.at,
            "the macro `{}` takes {arity} arguments, not {given}",
            name.text
        );
        Ok(Some(arguments))
    }

    fn substitute(
        &mut self,
        definition: &Macro<'a>,
        arguments: &[Vec<Token<'a>>],
        at: Position,
        numbering: &Numbering,
    ) -> Result<Vec<Token<'a>>> {
        ensure!(self.depth < MAX_NESTING, at, "macros are nested more than {MAX_NESTING} deep");
        let is_paste =
            |index: usize| definition.body.get(index).is_some_and(|piece| piece.token.text == "##");
        let mut body: Vec<Token> = Vec::new();
        // Where the left operand of a `##` begins. It is empty if its argument was.
        let mut operand = 0;
        for (index, piece) in
            definition.body.iter().enumerate().filter(|&(index, _)| !is_paste(index))
        {
            let pasted = is_paste(index.wrapping_sub(1));
            let mut tokens = match piece.parameter {
                None => vec![Token { at, ..piece.token.clone() }],
                Some(parameter) => arguments[parameter].clone(),
            };
            self.spend(
                tokens.iter().map(|token| 1 + token.text.len() / 32).sum::<usize>().max(1),
                at,
            )?;
            if piece.parameter.is_some() && !pasted && !is_paste(index + 1) {
                self.depth += 1;
                tokens = self.expand(tokens, numbering)?;
                self.depth -= 1;
            }
            if !pasted {
                operand = body.len();
            } else if let (Some(left), Some(right)) =
                (body[operand..].last_mut(), tokens.first_mut())
            {
                *right = paste(left, right)?;
                self.spend(right.text.len(), at)?;
                body.pop();
            }
            body.append(&mut tokens);
        }
        Ok(body)
    }

    fn spend(&mut self, tokens: usize, at: Position) -> Result<()> {
        self.copied_tokens += tokens;
        ensure!(
            self.copied_tokens <= MAX_EXPANDED_TOKENS,
            at,
            "macros expand to over {MAX_EXPANDED_TOKENS} tokens"
        );
        Ok(())
    }
}

fn next_token<'a>(input: &mut Vec<Pending<'a>>) -> Option<Token<'a>> {
    loop {
        match input.pop()? {
            Pending::Token(token) => return Some(token),
            Pending::EndOf(definition) => definition.busy.set(false),
        }
    }
}

fn paste<'a>(left: &Token, right: &Token) -> Result<Token<'a>> {
    let text = format!("{}{}", left.text, right.text);
    match Lexer::new(&text).next_in_line() {
        Ok(Some(token)) if token.text == text => Ok(Token {
            kind: token.kind,
            text: Cow::Owned(text),
            at: left.at,
            after_space: left.after_space,
        }),
        _ => bail!(left.at, "`##` makes `{text}`, which is not one token"),
    }
}

pub fn number_token<'a>(value: u32, at: Position) -> Token<'a> {
    Token { kind: Kind::Number, text: Cow::Owned(value.to_string()), at, after_space: true }
}
