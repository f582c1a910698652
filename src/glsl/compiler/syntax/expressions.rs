//! Parses expressions (§5.1), by precedence climbing.

use super::ast::*;
use super::keywords::Word;
use super::lexer::Kind;
use super::literals;
use super::parser::Parser;
use crate::glsl::Scalar;
use crate::glsl::compiler::log::{Result, diagnostic, ensure};

impl<'a> Parser<'a> {
    pub(super) fn expression(&mut self) -> Result<Expr<'a>> {
        let first = self.assignment()?;
        if self.text() != "," {
            return Ok(first);
        }
        let (at, mut items) = (first.at, vec![first]);
        while self.eat(",") {
            items.push(self.assignment()?);
        }
        Ok(Expr { kind: ExprKind::Sequence(items), at })
    }

    pub(super) fn assignment(&mut self) -> Result<Expr<'a>> {
        let target = self.conditional()?;
        let operator = match self.text().strip_suffix('=') {
            Some("") => None,
            Some(operator) => BinaryOperator::from_text(operator),
            None => return Ok(target),
        };
        let at = self.advance().at;
        let value = self.nested(Self::assignment)?;
        Ok(Expr { kind: ExprKind::Assign(operator, Box::new(target), Box::new(value)), at })
    }

    pub(super) fn conditional(&mut self) -> Result<Expr<'a>> {
        let condition = self.binary(0)?;
        let at = self.at();
        if !self.eat("?") {
            return Ok(condition);
        }
        let then = self.nested(Self::expression)?;
        self.expect(":")?;
        let otherwise = self.nested(Self::assignment)?;
        Ok(Expr { kind: ExprKind::Conditional(Box::new([condition, then, otherwise])), at })
    }

    fn binary(&mut self, least_precedence: u8) -> Result<Expr<'a>> {
        let first = self.nested(Self::unary)?;
        let mut links = Vec::new();
        while let Some(operator) = BinaryOperator::from_text(self.text())
            && operator.precedence() >= least_precedence
        {
            let at = self.advance().at;
            let operand = self.nested(|parser| parser.binary(operator.precedence() + 1))?;
            links.push(Link { operator, at, operand });
        }
        Ok(if links.is_empty() {
            first
        } else {
            Expr { at: first.at, kind: ExprKind::Chain(Box::new(first), links) }
        })
    }

    fn unary(&mut self) -> Result<Expr<'a>> {
        let (at, text) = (self.at(), self.text());
        if !matches!(text, "+" | "-" | "!" | "~" | "++" | "--") {
            let primary = self.primary()?;
            return self.postfix(primary);
        }
        self.advance();
        let operand = Box::new(self.nested(Self::unary)?);
        let kind = match text {
            "+" => ExprKind::Unary(UnaryOperator::Plus, operand),
            "-" => ExprKind::Unary(UnaryOperator::Negate, operand),
            "!" => ExprKind::Unary(UnaryOperator::Not, operand),
            "~" => ExprKind::Unary(UnaryOperator::Complement, operand),
            _ => ExprKind::Step { operator: step_operator(text), target: operand, postfix: false },
        };
        Ok(Expr { kind, at })
    }

    fn postfix(&mut self, mut expression: Expr<'a>) -> Result<Expr<'a>> {
        while let text @ ("[" | "." | "++" | "--") = self.text() {
            self.descend()?;
            let (mut at, base) = (self.advance().at, Box::new(expression));
            let kind = match text {
                "[" => {
                    let index = self.expression()?;
                    self.expect("]")?;
                    ExprKind::Index(base, Box::new(index))
                }
                "." => {
                    let name = self.name()?;
                    at = name.at;
                    if self.eat("(") {
                        ensure!(
                            name.text == "length",
                            at,
                            "there is no method `{}`: the only one is `length`",
                            name.text
                        );
                        self.expect(")")?;
                        ExprKind::Length(base)
                    } else {
                        ExprKind::Field(base, name.text)
                    }
                }
                _ => ExprKind::Step { operator: step_operator(text), target: base, postfix: true },
            };
            expression = Expr { kind, at };
        }
        Ok(expression)
    }

    fn primary(&mut self) -> Result<Expr<'a>> {
        let (token, at) = (self.peek(0), self.at());
        let kind = match (self.word(0), self.text()) {
            (Some(Word::Type(_)), _) => return self.call(),
            (Some(Word::Identifier), _) if self.peek(self.after_brackets(1)).text == "(" => {
                return self.call();
            }
            (Some(Word::Identifier), name) => ExprKind::Name(name),
            (_, "true") => ExprKind::Literal(Scalar::Bool, !0),
            (_, "false") => ExprKind::Literal(Scalar::Bool, 0),
            (_, "(") => return self.parenthesized(),
            _ if token.kind == Kind::Number => {
                let (scalar, bits) = literals::number(token, self.language)?;
                ExprKind::Literal(scalar, bits)
            }
            _ => return Err(self.unexpected("an expression")),
        };
        self.advance();
        Ok(Expr { kind, at })
    }

    fn parenthesized(&mut self) -> Result<Expr<'a>> {
        let at = self.advance().at;
        if let Some(Word::Type(ty)) = self.word(0)
            && self.peek(1).text == ")"
        {
            return Err(diagnostic!(at, "GLSL has no casts")
                .with_remedy(format!("use a constructor: `{ty}(x)`")));
        }
        let inner = self.expression()?;
        self.expect(")").map(|()| inner)
    }

    fn call(&mut self) -> Result<Expr<'a>> {
        let callee = Box::new(self.type_specifier()?);
        self.expect("(")?;
        if self.text() == "void" && self.peek(1).text == ")" {
            self.advance();
        }
        let arguments = if self.eat(")") { Vec::new() } else { self.list(")", Self::assignment)? };
        Ok(Expr { at: callee.at, kind: ExprKind::Call(callee, arguments) })
    }
}

fn step_operator(text: &str) -> BinaryOperator {
    if text == "++" { BinaryOperator::Add } else { BinaryOperator::Subtract }
}
