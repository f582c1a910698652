//! Lowers expressions, from left to right.

use super::{Backing, Lowering, Reference, zeros};
use crate::glsl::compiler::builtins::{Implementation, Operand, matrix_product};
use crate::glsl::compiler::log::Result;
use crate::glsl::compiler::syntax::ast::{BinaryOperator, UnaryOperator};
use crate::glsl::compiler::tree::{Class, Expr, ExprKind, Link, VariableId};
use crate::glsl::compiler::types::Type;
use crate::glsl::{Numeric, Scalar};
use crate::shader::ir::{Builder, Value};

impl Lowering<'_> {
    pub(super) fn value(&mut self, expr: &Expr) -> Result<Vec<Value>> {
        self.spend(expr.ty.size())?;
        self.nested(|this| match &expr.kind {
            ExprKind::Constant(values) => Ok(values.to_vec()),
            ExprKind::Variable(_)
            | ExprKind::Index(..)
            | ExprKind::Field(..)
            | ExprKind::Swizzle(..) => this.read(expr),
            ExprKind::Construct(arguments) => this.construct(&expr.ty, arguments),
            ExprKind::Unary(operator, operand) => this.unary(*operator, operand),
            ExprKind::Chain(first, links) => this.chain(first, links),
            ExprKind::Conditional(parts) => this.conditional(parts),
            ExprKind::Assign(target, value) => this.assign(target, value),
            ExprKind::Modify { target, link, postfix } => this.modify(target, link, *postfix),
            ExprKind::Sequence(items) => {
                items.iter().try_fold(Vec::new(), |_, item| this.value(item))
            }
            ExprKind::Call(function, arguments) => this.call(*function, arguments),
            ExprKind::BuiltIn { implementation, arguments, has_output } => {
                this.built_in(*implementation, arguments, *has_output)
            }
            ExprKind::Texture(form, arguments) => this.texture(*form, arguments, &expr.ty),
            ExprKind::Command(command) => Ok(this.command(*command)),
        })
    }

    pub(super) fn scalar(&mut self, expr: &Expr) -> Result<Value> {
        Ok(self.value(expr)?[0])
    }

    pub(super) fn operand(&mut self, expr: &Expr) -> Result<Operand> {
        Ok(Operand {
            ty: expr.ty.numeric().expect("the checker lets only numbers be operands"),
            values: self.value(expr)?,
        })
    }

    fn read(&mut self, expr: &Expr) -> Result<Vec<Value>> {
        let reference = self.reference(expr)?;
        self.load(&reference)
    }

    /// Evaluates the subscripts of an expression, but loads nothing that it need not.
    pub(super) fn reference(&mut self, expr: &Expr) -> Result<Reference> {
        let mut base_of = |base| self.nested(|this| this.reference(base));
        match &expr.kind {
            ExprKind::Constant(values) => {
                Ok(Reference::new(Backing::Values(values.clone()), expr.ty.clone()))
            }
            ExprKind::Variable(variable) => {
                self.trace_read(*variable);
                Ok(self.variable(*variable))
            }
            ExprKind::Field(base, number) => Ok(base_of(base)?.field(*number)),
            ExprKind::Swizzle(base, components) => {
                Ok(base_of(base)?.swizzled(components, &expr.ty))
            }
            ExprKind::Index(base, index) => {
                let (base, index) = (base_of(base)?, self.scalar(index)?);
                self.element(base, index)
            }
            // As a variable, so that a constant subscript fuses no more than one that is not.
            _ => self.value(expr).and_then(|values| self.hold(values, &expr.ty, false)),
        }
    }

    fn variable(&self, variable: VariableId) -> Reference {
        let shader = self.frame.shader;
        let reference = match self.unit().global_of[shader][variable] {
            Some(global) => &self.invocation.globals[global],
            None => &self.invocation.locals[shader][variable],
        };
        reference.clone().expect("a variable is declared before it is used")
    }

    pub(super) fn convert(&mut self, values: &mut [Value], ty: Numeric) {
        values
            .iter_mut()
            .for_each(|value| *value = self.builder.convert(*value, ty.scalar.in_ir()));
    }

    /// The constructors of §5.4.
    fn construct(&mut self, ty: &Type, arguments: &[Expr]) -> Result<Vec<Value>> {
        let mut values = Vec::with_capacity(ty.size());
        for argument in arguments {
            values.append(&mut self.value(argument)?);
        }
        let Some(numeric) = ty.numeric() else { return Ok(values) };
        let matrix =
            arguments[0].ty.numeric().filter(|source| source.is_matrix() && numeric.is_matrix());
        if matrix.is_none() {
            values.truncate(numeric.components());
        }
        self.convert(&mut values, numeric);
        let entry = |(column, row): (u8, u8)| match matrix {
            Some(source) if column < source.columns && row < source.rows => {
                values[usize::from(column * source.rows + row)]
            }
            Some(_) => Value::float(if column == row { 1.0 } else { 0.0 }),
            None if values.len() > 1 => values[usize::from(column * numeric.rows + row)],
            None if column == row || !numeric.is_matrix() => values[0],
            None => Value::float(0.0),
        };
        Ok((0..numeric.columns)
            .flat_map(|column| (0..numeric.rows).map(move |row| (column, row)))
            .map(entry)
            .collect())
    }

    fn unary(&mut self, operator: UnaryOperator, operand: &Expr) -> Result<Vec<Value>> {
        let apply = match operator {
            UnaryOperator::Plus => return self.value(operand),
            UnaryOperator::Negate => Builder::neg,
            UnaryOperator::Not | UnaryOperator::Complement => Builder::not,
        };
        Ok(self.value(operand)?.into_iter().map(|value| apply(&mut self.builder, value)).collect())
    }

    fn chain(&mut self, first: &Expr, links: &[Link]) -> Result<Vec<Value>> {
        let first = self.value(first)?;
        links.iter().try_fold(first, |left, link| match link.operator {
            BinaryOperator::LogicalAnd | BinaryOperator::LogicalOr
                if link.right.class == Class::Guarded =>
            {
                self.short_circuit(left[0], link)
            }
            _ => {
                let right = self.value(&link.right)?;
                Ok(self.binary(left, link, right))
            }
        })
    }

    fn short_circuit(&mut self, left: Value, link: &Link) -> Result<Vec<Value>> {
        let result = self.hold(vec![left], &Type::BOOL, true)?;
        let undecided =
            if link.operator == BinaryOperator::LogicalAnd { left } else { self.builder.not(left) };
        self.builder.begin_if(undecided);
        let right = self.value(&link.right)?;
        self.store(&result, &right);
        self.builder.end();
        self.load(&result)
    }

    fn binary(&mut self, mut left: Vec<Value>, link: &Link, right: Vec<Value>) -> Vec<Value> {
        use BinaryOperator::*;
        if let Some(ty) = link.left {
            self.convert(&mut left, ty);
        }
        let b = &mut self.builder;
        let apply = match link.operator {
            Equal | NotEqual => {
                let each: Vec<_> = left.into_iter().zip(right).map(|(x, y)| b.eq(x, y)).collect();
                let all = each[1..].iter().fold(each[0], |all, &one| b.and(all, one));
                return vec![if link.operator == Equal { all } else { b.not(all) }];
            }
            Multiply => Builder::mul,
            Divide => Builder::div,
            Remainder => Builder::rem,
            Add => Builder::add,
            Subtract => Builder::sub,
            ShiftLeft => Builder::shl,
            ShiftRight => Builder::shr,
            Less => Builder::lt,
            LessEqual => Builder::le,
            Greater => |b: &mut Builder, x, y| b.lt(y, x),
            GreaterEqual => |b: &mut Builder, x, y| b.le(y, x),
            And | LogicalAnd => Builder::and,
            Or | LogicalOr => Builder::or,
            Xor | LogicalXor => Builder::xor,
        };
        let types =
            link.left.zip(link.right.ty.numeric()).expect("only equality takes more than numbers");
        let operands =
            [Operand { ty: types.0, values: left }, Operand { ty: types.1, values: right }];
        if link.operator == Multiply && Numeric::multiply_as_matrices(types.0, types.1) {
            return matrix_product(b, &operands[0], &operands[1]);
        }
        if let (Divide, Scalar::Float, [_, _, ..], &[divisor]) =
            (link.operator, types.0.scalar, &operands[0].values[..], &operands[1].values[..])
            && link.right.class != Class::Constant
        {
            // One division serves all components, as on GPUs. A constant divisor is spared the
            // second rounding.
            let reciprocal = b.div(Value::float(1.0), divisor);
            return operands[0].values.iter().map(|&value| b.mul(value, reciprocal)).collect();
        }
        Implementation::Binary(apply).apply(b, &operands)
    }

    fn conditional(&mut self, [condition, then, otherwise]: &[Expr; 3]) -> Result<Vec<Value>> {
        let condition = self.scalar(condition)?;
        if let Some(constant) = condition.constant() {
            let chosen = self.value(if constant != 0 { then } else { otherwise })?;
            return Ok(chosen.into_iter().map(Value::rounded).collect());
        }
        if then.class.max(otherwise.class) < Class::Guarded {
            let pairs = self.value(then)?.into_iter().zip(self.value(otherwise)?);
            return Ok(pairs
                .map(|(then, otherwise)| self.builder.select(condition, then, otherwise))
                .collect());
        }
        let result = self.hold(zeros(&then.ty), &then.ty, true)?;
        self.builder.begin_if(condition);
        let values = self.value(then)?;
        self.store(&result, &values);
        self.builder.begin_else();
        let values = self.value(otherwise)?;
        self.store(&result, &values);
        self.builder.end();
        self.load(&result)
    }

    fn assign(&mut self, target: &Expr, value: &Expr) -> Result<Vec<Value>> {
        let (place, first_read) = (self.reference(target)?, self.reads_so_far());
        let values = self.value(value)?;
        self.store(&place, &values);
        self.trace_store(target, &values, first_read)?;
        Ok(values)
    }

    fn modify(&mut self, target: &Expr, link: &Link, postfix: bool) -> Result<Vec<Value>> {
        let first_read = self.reads_so_far();
        let (place, right) = (self.reference(target)?, self.value(&link.right)?);
        let old = self.load(&place)?;
        let new = self.binary(old.clone(), link, right);
        self.store(&place, &new);
        self.trace_store(target, &new, first_read)?;
        Ok(if postfix { old } else { new })
    }
}
