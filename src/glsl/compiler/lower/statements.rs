//! Lowers statements. Every jump is a break from a loop or a block of the IR.

use super::tracing::Assignment;
use super::{Lowering, zeros};
use crate::glsl::compiler::log::Result;
use crate::glsl::compiler::tree::{Case, Expr, Statement, VariableId};
use crate::shader::ir::{Label, Value};

impl Lowering<'_> {
    pub(super) fn statements(&mut self, statements: &[Statement]) -> Result<()> {
        self.nested(|this| statements.iter().try_for_each(|statement| this.statement(statement)))
    }

    fn statement(&mut self, statement: &Statement) -> Result<()> {
        self.spend(0)?;
        match statement {
            Statement::Declare(variable, initializer) => {
                self.declare(*variable, initializer.as_ref())?
            }
            Statement::Expr(expr) => _ = self.value(expr)?,
            Statement::If { condition, then, otherwise } => {
                let condition = self.scalar(condition)?;
                self.branch(condition, then, otherwise)?;
            }
            Statement::Loop { before, body, after } => self.repeat(before, body, after)?,
            Statement::Switch { selector, cases } => self.switch(selector, cases)?,
            Statement::Break => self.leave(self.frame.breakable),
            Statement::Continue => self.leave(self.frame.iteration),
            Statement::Discard(at) => self.discard(*at),
            Statement::Return(value) => self.return_from_function(value.as_ref())?,
        }
        Ok(())
    }

    fn leave(&mut self, label: Option<Label>) {
        self.builder
            .break_from(label.expect("the checker allows a jump only where it has a target"));
    }

    fn declare(&mut self, id: VariableId, initializer: Option<&Expr>) -> Result<()> {
        let variable = &self.unit().shaders[self.frame.shader].variables[id];
        let first_read = self.reads_so_far();
        let values = initializer
            .map_or_else(|| Ok(zeros(&variable.ty)), |initializer| self.value(initializer))?;
        if let Some(&Expr { at, .. }) = initializer {
            let (name, ty) = (&variable.name, &variable.ty);
            self.trace(Assignment { name, ty, values: &values, at: Some(at), first_read });
        }
        self.invocation.locals[self.frame.shader][id] =
            Some(self.hold(values, &variable.ty, variable.usage.written)?);
        Ok(())
    }

    fn return_from_function(&mut self, value: Option<&Expr>) -> Result<()> {
        let values = value.map_or(Ok(Vec::new()), |value| self.returned_value(value))?;
        if let Some(result) = self.frame.result.clone() {
            self.store(&result, &values);
        }
        self.leave(self.frame.exit);
        Ok(())
    }

    fn branch(
        &mut self,
        condition: Value,
        then: &[Statement],
        otherwise: &[Statement],
    ) -> Result<()> {
        if let Some(constant) = condition.constant() {
            return self.statements(if constant != 0 { then } else { otherwise });
        }
        self.builder.begin_if(condition);
        self.statements(then)?;
        self.builder.begin_else();
        self.statements(otherwise)?;
        self.builder.end();
        Ok(())
    }

    fn repeat(
        &mut self,
        before: &[Statement],
        body: &[Statement],
        after: &[Statement],
    ) -> Result<()> {
        let breakable = self.frame.breakable.replace(self.builder.begin_loop());
        self.statements(before)?;
        let iteration = self.frame.iteration.replace(self.builder.begin_block());
        self.nested(|this| this.statements(body))?;
        self.builder.end();
        self.statements(after)?;
        self.builder.end();
        (self.frame.breakable, self.frame.iteration) = (breakable, iteration);
        Ok(())
    }

    /// A case runs if its label matches, or if that of an earlier one does which can fall through
    /// to it.
    fn switch(&mut self, selector: &Expr, cases: &[Case]) -> Result<()> {
        let selector = self.scalar(selector)?;
        let mut unmatched = Value::bool(true);
        for &label in cases.iter().flat_map(|case| &case.labels).flatten() {
            let differs = self.builder.ne(selector, Value::uint(label));
            unmatched = self.builder.and(unmatched, differs);
        }
        let breakable = self.frame.breakable.replace(self.builder.begin_block());
        let mut entered = Value::bool(false);
        for case in cases {
            self.spend(case.labels.len())?;
            for label in &case.labels {
                let matches =
                    label.map_or(unmatched, |label| self.builder.eq(selector, Value::uint(label)));
                entered = self.builder.or(entered, matches);
            }
            self.nested(|this| this.branch(entered, &case.body, &[]))?;
            if matches!(
                case.body.last(),
                Some(Statement::Break | Statement::Continue | Statement::Return(_))
            ) {
                entered = Value::bool(false);
            }
        }
        self.builder.end();
        self.frame.breakable = breakable;
        Ok(())
    }
}
