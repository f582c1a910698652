//! Parses statements (§6).

use super::ast::*;
use super::keywords::Word;
use super::lexer::Kind;
use super::parser::Parser;
use crate::glsl::compiler::log::{Result, ensure};

impl<'a> Parser<'a> {
    pub(super) fn compound(&mut self) -> Result<Vec<Statement<'a>>> {
        let at = self.at();
        self.expect("{")?;
        let mut statements = Vec::new();
        while !self.eat("}") {
            ensure!(self.peek(0).kind != Kind::End, at, "syntax error: this `{{` has no `}}`");
            statements.push(self.statement()?);
        }
        Ok(statements)
    }

    fn statement(&mut self) -> Result<Statement<'a>> {
        Ok(Statement { at: self.at(), kind: self.nested(Self::statement_kind)? })
    }

    fn statement_kind(&mut self) -> Result<StatementKind<'a>> {
        let parse = match self.keyword() {
            "if" => Self::if_statement,
            "for" => Self::for_statement,
            "while" => Self::while_statement,
            "do" => Self::do_statement,
            "switch" => Self::switch_statement,
            "case" | "default" => Self::label,
            "break" | "continue" | "discard" | "return" => Self::jump,
            _ if self.text() == "{" => return self.compound().map(StatementKind::Compound),
            _ => Self::simple_statement,
        };
        parse(self)
    }

    fn simple_statement(&mut self) -> Result<StatementKind<'a>> {
        if self.eat(";") {
            return Ok(StatementKind::Compound(Vec::new()));
        }
        if self.is_at_declaration() {
            return Ok(StatementKind::Declaration(Box::new(self.declaration()?)));
        }
        let expression = self.expression()?;
        self.expect(";").map(|()| StatementKind::Expr(expression))
    }

    fn is_at_declaration(&self) -> bool {
        match self.word(0) {
            Some(Word::Keyword) => {
                self.is_at_qualifier() || matches!(self.text(), "struct" | "precision" | "void")
            }
            Some(Word::Type(_)) => self.peek(self.after_brackets(1)).text != "(",
            Some(Word::Identifier) => self.peek(self.after_brackets(1)).is_word(),
            _ => self.is_at_qualifier(),
        }
    }

    /// How far ahead the first token is that follows any square brackets there.
    pub(super) fn after_brackets(&self, mut ahead: usize) -> usize {
        let mut depth = 0;
        while self.peek(ahead).kind != Kind::End && (depth > 0 || self.peek(ahead).text == "[") {
            depth +=
                i32::from(self.peek(ahead).text == "[") - i32::from(self.peek(ahead).text == "]");
            ahead += 1;
        }
        ahead
    }

    /// Takes a keyword, and the expression in parentheses after it.
    fn heading(&mut self, keyword: &str) -> Result<Expr<'a>> {
        self.expect(keyword)?;
        self.expect("(")?;
        let expression = self.expression()?;
        self.expect(")").map(|()| expression)
    }

    fn if_statement(&mut self) -> Result<StatementKind<'a>> {
        let (condition, then) = (self.heading("if")?, Box::new(self.statement()?));
        let otherwise = if self.eat("else") { Some(Box::new(self.statement()?)) } else { None };
        Ok(StatementKind::If { condition, then, otherwise })
    }

    fn for_statement(&mut self) -> Result<StatementKind<'a>> {
        self.advance();
        self.expect("(")?;
        let start = Some(Statement { at: self.at(), kind: self.simple_statement()? });
        let condition = if self.text() == ";" { None } else { Some(self.loop_condition()?) };
        self.expect(";")?;
        let step = if self.text() == ")" { None } else { Some(self.expression()?) };
        self.expect(")")?;
        Ok(StatementKind::Loop(Box::new(Loop { start, condition, step, body: self.statement()? })))
    }

    fn while_statement(&mut self) -> Result<StatementKind<'a>> {
        self.advance();
        self.expect("(")?;
        let condition = Some(self.loop_condition()?);
        self.expect(")")?;
        Ok(StatementKind::Loop(Box::new(Loop {
            start: None,
            condition,
            step: None,
            body: self.statement()?,
        })))
    }

    fn loop_condition(&mut self) -> Result<Statement<'a>> {
        let at = self.at();
        if !self.is_at_declaration() {
            return Ok(Statement { kind: StatementKind::Expr(self.expression()?), at });
        }
        let (qualifiers, ty, declarator) =
            (self.qualifiers()?, self.type_specifier()?, self.initialized_declarator()?);
        ensure!(
            declarator.initializer.is_some(),
            at,
            "a variable that is declared in a condition needs a value"
        );
        let variables = Variables { qualifiers, ty, declarators: vec![declarator] };
        Ok(Statement {
            kind: StatementKind::Declaration(Box::new(Declaration::Variables(variables))),
            at,
        })
    }

    fn do_statement(&mut self) -> Result<StatementKind<'a>> {
        self.advance();
        let (body, condition) = (Box::new(self.statement()?), self.heading("while")?);
        self.expect(";").map(|()| StatementKind::DoWhile { body, condition })
    }

    fn switch_statement(&mut self) -> Result<StatementKind<'a>> {
        Ok(StatementKind::Switch { selector: self.heading("switch")?, body: self.compound()? })
    }

    fn label(&mut self) -> Result<StatementKind<'a>> {
        let value = if self.advance().text == "case" { Some(self.expression()?) } else { None };
        self.expect(":").map(|()| StatementKind::Label(value))
    }

    fn jump(&mut self) -> Result<StatementKind<'a>> {
        let kind = match &*self.advance().text {
            "break" => StatementKind::Break,
            "continue" => StatementKind::Continue,
            "discard" => StatementKind::Discard,
            _ => StatementKind::Return(if self.text() == ";" {
                None
            } else {
                Some(self.expression()?)
            }),
        };
        self.expect(";").map(|()| kind)
    }
}
