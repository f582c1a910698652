//! Checks statements (§6), and gives all loops one form.

use std::collections::HashSet;

use super::Checker;
use crate::glsl::compiler::language::Extension;
use crate::glsl::compiler::log::{Diagnostic, Result, bail, diagnostic, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, StatementKind};
use crate::glsl::compiler::tree::{Case, Expr, ExprKind, Statement};
use crate::glsl::compiler::types::Type;
use crate::glsl::{Scalar, Stage};

impl Checker<'_> {
    pub(super) fn statements(&mut self, statements: &[ast::Statement]) -> Vec<Statement> {
        let mut checked = Vec::new();
        statements.iter().for_each(|statement| self.recovering(statement, &mut checked));
        checked
    }

    fn recovering(&mut self, statement: &ast::Statement, checked: &mut Vec<Statement>) {
        if !self.log.is_full() {
            let result = self.statement(statement, checked);
            self.log.report(result);
        }
    }

    fn statement(
        &mut self,
        statement: &ast::Statement,
        checked: &mut Vec<Statement>,
    ) -> Result<()> {
        let at = statement.at;
        match &statement.kind {
            StatementKind::Declaration(declaration) => self.declaration(declaration, checked),
            StatementKind::Expr(expr) => self.expression_statement(expr, checked),
            StatementKind::Compound(statements) => {
                checked.append(&mut self.scoped(|this| this.statements(statements)));
                Ok(())
            }
            StatementKind::If { condition, then, otherwise } => {
                self.if_statement(condition, then, otherwise.as_deref(), checked)
            }
            StatementKind::Loop(parts) => self.scoped(|this| this.loop_statement(parts, checked)),
            StatementKind::DoWhile { body, condition } => {
                self.scoped(|this| this.do_statement(body, condition, checked))
            }
            StatementKind::Switch { selector, body } => {
                self.scoped(|this| this.switch(selector, body, checked))
            }
            StatementKind::Label(_) => bail!(at, "a label must be directly within a `switch`"),
            jump => self.jump(jump, at).map(|jump| checked.push(jump)),
        }
    }

    fn expression_statement(
        &mut self,
        expr: &ast::Expr,
        checked: &mut Vec<Statement>,
    ) -> Result<()> {
        match self.expression(expr)? {
            Expr { kind: ExprKind::Sequence(items), .. } => {
                checked.extend(items.into_iter().map(Statement::Expr))
            }
            expr => checked.push(Statement::Expr(expr)),
        }
        Ok(())
    }

    pub(super) fn condition(&mut self, expr: &ast::Expr) -> Result<Expr> {
        self.expression(expr).and_then(boolean)
    }

    /// A statement with a scope of its own, which only some invocations may reach.
    fn branch(&mut self, statement: &ast::Statement) -> Vec<Statement> {
        self.scoped(|this| {
            this.context.conditional = true;
            this.statements(std::slice::from_ref(statement))
        })
    }

    fn if_statement(
        &mut self,
        condition: &ast::Expr,
        then: &ast::Statement,
        otherwise: Option<&ast::Statement>,
        checked: &mut Vec<Statement>,
    ) -> Result<()> {
        let condition = self.condition(condition);
        let (then, otherwise) =
            (self.branch(then), otherwise.map(|it| self.branch(it)).unwrap_or_default());
        checked.push(Statement::If { condition: condition?, then, otherwise });
        Ok(())
    }

    fn enter_loop(&mut self) {
        (self.context.in_loop, self.context.breakable, self.context.conditional) =
            (true, true, true);
    }

    fn loop_statement(&mut self, parts: &ast::Loop, checked: &mut Vec<Statement>) -> Result<()> {
        parts.start.iter().for_each(|start| self.recovering(start, checked));
        self.enter_loop();
        let (mut before, mut after) = (Vec::new(), Vec::new());
        if let Some(condition) = &parts.condition {
            let test = match &condition.kind {
                StatementKind::Expr(expr) => self.expression(expr)?,
                _ => {
                    self.statement(condition, &mut before)?;
                    self.mention(self.shader.variables.len() - 1, condition.at)
                }
            };
            before.push(break_unless(boolean(test)?));
        }
        parts.step.iter().try_for_each(|step| self.expression_statement(step, &mut after))?;
        // The specification gives the body no scope of its own, but most drivers give one to
        // braces.
        let body = self.statements(std::slice::from_ref(&parts.body));
        checked.push(Statement::Loop { before, body, after });
        Ok(())
    }

    fn do_statement(
        &mut self,
        body: &ast::Statement,
        condition: &ast::Expr,
        checked: &mut Vec<Statement>,
    ) -> Result<()> {
        self.enter_loop();
        let (body, after) = (self.branch(body), vec![break_unless(self.condition(condition)?)]);
        checked.push(Statement::Loop { before: Vec::new(), body, after });
        Ok(())
    }

    fn switch(
        &mut self,
        selector: &ast::Expr,
        body: &[ast::Statement],
        checked: &mut Vec<Statement>,
    ) -> Result<()> {
        (self.context.breakable, self.context.conditional) = (true, true);
        let selector = self.expression(selector)?;
        ensure!(
            selector.ty.is_integer_scalar(),
            selector.at,
            "`switch` takes an integer, and this is `{}`",
            selector.ty
        );
        let (mut cases, mut seen) = (Vec::<Case>::new(), HashSet::new());
        let mut after_label = false;
        for statement in body {
            if let StatementKind::Label(value) = &statement.kind {
                let label =
                    value.as_ref().map(|value| self.label(value, &selector.ty)).transpose()?;
                ensure!(seen.insert(label), statement.at, "the `switch` already has this label");
                match cases.last_mut().filter(|_| after_label) {
                    Some(case) => case.labels.push(label),
                    None => cases.push(Case { labels: vec![label], body: Vec::new() }),
                }
            } else {
                let Some(case) = cases.last_mut() else {
                    bail!(statement.at, "a `switch` must begin with a label")
                };
                self.case_statement(statement, &mut case.body, checked);
            }
            after_label = matches!(statement.kind, StatementKind::Label(_));
        }
        if let Some(last) = body.last().filter(|_| after_label) {
            return Err(diagnostic!(last.at, "a statement must follow the last label")
                .with_remedy("add `break;`"));
        }
        checked.push(Statement::Switch { selector, cases });
        Ok(())
    }

    /// Later cases can see a variable without passing its declaration, so that moves to `before`
    /// the switch.
    fn case_statement(
        &mut self,
        statement: &ast::Statement,
        body: &mut Vec<Statement>,
        before: &mut Vec<Statement>,
    ) {
        let is_declaration = matches!(statement.kind, StatementKind::Declaration(_));
        for checked in self.statements(std::slice::from_ref(statement)) {
            match checked {
                Statement::Declare(id, value) if is_declaration => {
                    before.push(Statement::Declare(id, None));
                    body.extend(value.map(|value| self.initialization(id, value)));
                }
                other => body.push(other),
            }
        }
    }

    fn label(&mut self, value: &ast::Expr, selector: &Type) -> Result<u32> {
        let label = self.expression(value)?;
        let matches = label.ty == *selector
            || label.ty.is_integer_scalar() && self.has(Extension::GpuShader5);
        ensure!(
            matches,
            label.at,
            "this label is `{}`, and the `switch` is on `{selector}`",
            label.ty
        );
        let bits = self.evaluate(&label)?.and_then(|values| values[0].constant());
        bits.ok_or_else(|| diagnostic!(label.at, "a label must be a constant expression"))
    }

    fn jump(&mut self, jump: &StatementKind, at: Position) -> Result<Statement> {
        let (allowed, statement, rule) = match jump {
            StatementKind::Return(value) => return self.return_statement(value.as_ref(), at),
            StatementKind::Break => (
                self.context.breakable,
                Statement::Break,
                "`break` must be in a loop or a `switch`",
            ),
            StatementKind::Continue => {
                (self.context.in_loop, Statement::Continue, "`continue` must be in a loop")
            }
            _ => (
                self.stage == Stage::Fragment,
                Statement::Discard(at),
                "only a fragment shader can `discard`",
            ),
        };
        ensure!(allowed, at, "{rule}");
        Ok(statement)
    }

    fn return_statement(&mut self, value: Option<&ast::Expr>, at: Position) -> Result<Statement> {
        self.body.returns += 1;
        let returns = self
            .context
            .function
            .map_or(Type::Void, |id| self.shader.functions[id].signature.returns.clone());
        let Some(value) = value else {
            ensure!(returns == Type::Void, at, "this function must return a `{returns}`");
            return Ok(Statement::Return(None));
        };
        let value = self.expression(value)?;
        ensure!(returns != Type::Void, at, "a `void` function cannot return a value");
        if value.ty != returns && !self.has(Extension::Pack420) {
            return Err(self.mismatch(&value, &returns));
        }
        Ok(Statement::Return(Some(self.coerce(value, &returns)?)))
    }
}

fn boolean(expr: Expr) -> Result<Expr> {
    if expr.ty == Type::BOOL {
        return Ok(expr);
    }
    let error: Box<Diagnostic> =
        diagnostic!(expr.at, "a condition must be a `bool`, and this is `{}`", expr.ty);
    Err(match (&expr.kind, expr.ty.numeric()) {
        (ExprKind::Assign(..), _) => error.with_remedy("`=` assigns, and `==` compares"),
        (_, Some(numeric)) if numeric.components() == 1 => {
            error.with_remedy("compare it with zero")
        }
        (_, Some(numeric)) if numeric.scalar == Scalar::Bool => {
            error.with_remedy("use `any` or `all`")
        }
        _ => error,
    })
}

fn break_unless(condition: Expr) -> Statement {
    Statement::If { condition, then: Vec::new(), otherwise: vec![Statement::Break] }
}
