//! Evaluates the expression of an `#if`, `#elif` or `#line`, once its macros are expanded.

use super::ast::BinaryOperator::{self, *};
use super::lexer::{Kind, Token};
use super::literals;
use super::macros::Macros;
use crate::glsl::compiler::log::{Result, bail, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::limits::MAX_NESTING;

pub struct Evaluator<'t, 'a> {
    pub rest: &'t [Token<'a>],
    macros: &'t Macros<'a>,
    directive: Position,
    depth: usize,
}

impl<'t, 'a> Evaluator<'t, 'a> {
    pub fn new(tokens: &'t [Token<'a>], macros: &'t Macros<'a>, directive: Position) -> Self {
        Self { rest: tokens, macros, directive, depth: 0 }
    }

    pub fn expression(&mut self) -> Result<i64> {
        self.binary(0, true)
    }

    pub fn finish(&self) -> Result<()> {
        self.rest.first().map_or(Ok(()), |extra| {
            bail!(extra.at, "`{}` is left over in this directive", extra.text)
        })
    }

    fn next(&mut self) -> Result<&'t Token<'a>> {
        let Some(token) = self.rest.split_off_first() else {
            bail!(self.directive, "this expression is not complete")
        };
        Ok(token)
    }

    fn close(&mut self) -> Result<()> {
        let token = self.next()?;
        ensure!(token.text == ")", token.at, "expected `)`, but found `{}`", token.text);
        Ok(())
    }

    /// The side of `&&` or `||` that does not count is not `live`, and may divide by zero.
    fn binary(&mut self, least_precedence: u8, live: bool) -> Result<i64> {
        let mut left = self.unary(live)?;
        while let Some(operator) =
            self.rest.first().and_then(|token| BinaryOperator::from_text(&token.text))
            && operator != LogicalXor
            && operator.precedence() >= least_precedence
        {
            let at = self.next()?.at;
            let decided = operator == LogicalAnd && left == 0 || operator == LogicalOr && left != 0;
            let right = self.binary(operator.precedence() + 1, live && !decided)?;
            ensure!(
                !(live && right == 0 && matches!(operator, Divide | Remainder)),
                at,
                "division by zero"
            );
            left = apply(operator, left, right);
        }
        Ok(left)
    }

    fn unary(&mut self, live: bool) -> Result<i64> {
        let token = self.next()?;
        self.depth += 1;
        ensure!(
            self.depth <= MAX_NESTING,
            token.at,
            "this expression is nested more than {MAX_NESTING} deep"
        );
        let value = match &*token.text {
            "+" => self.unary(live)?,
            "-" => self.unary(live)?.wrapping_neg(),
            "~" => !self.unary(live)?,
            "!" => (self.unary(live)? == 0).into(),
            "(" => {
                let value = self.binary(0, live)?;
                self.close()?;
                value
            }
            "defined" => {
                let first = self.next()?;
                let name = if first.text == "(" { self.next()? } else { first };
                ensure!(name.is_word(), name.at, "`defined` takes the name of a macro");
                if first.text == "(" {
                    self.close()?;
                }
                self.macros.is_defined(&name.text).into()
            }
            // GLSL makes a name that is not a macro an error, but drivers take it for 0, as C does.
            _ if token.is_word() => 0,
            text => match literals::integer(text.trim_end_matches(['u', 'U'])) {
                Some(value) => value as i64,
                None if token.kind == Kind::Number => {
                    bail!(token.at, "the preprocessor has only integers")
                }
                None => bail!(token.at, "expected an integer, but found `{text}`"),
            },
        };
        self.depth -= 1;
        Ok(value)
    }
}

fn apply(operator: BinaryOperator, a: i64, b: i64) -> i64 {
    match operator {
        Add => a.wrapping_add(b),
        Subtract => a.wrapping_sub(b),
        Multiply => a.wrapping_mul(b),
        Divide => a.checked_div(b).unwrap_or(0),
        Remainder => a.checked_rem(b).unwrap_or(0),
        ShiftLeft => a.wrapping_shl(b as u32),
        ShiftRight => a.wrapping_shr(b as u32),
        And => a & b,
        Or => a | b,
        Xor => a ^ b,
        Less => (a < b).into(),
        Greater => (a > b).into(),
        LessEqual => (a <= b).into(),
        GreaterEqual => (a >= b).into(),
        Equal => (a == b).into(),
        NotEqual => (a != b).into(),
        LogicalAnd => (a != 0 && b != 0).into(),
        LogicalOr => (a != 0 || b != 0).into(),
        LogicalXor => ((a != 0) != (b != 0)).into(),
    }
}
