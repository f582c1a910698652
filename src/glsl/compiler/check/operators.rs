//! The operators (§5.8, §5.9) and the implicit conversions (§4.1.10).

use super::Checker;
use crate::glsl::compiler::builtins::FTRANSFORM;
use crate::glsl::compiler::language::Extension;
use crate::glsl::compiler::log::{Diagnostic, Result, diagnostic, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, BinaryOperator, UnaryOperator};
use crate::glsl::compiler::tree::{Expr, ExprKind, Link};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::{Numeric, Scalar};
use crate::shader::ir::Value;

impl Checker<'_> {
    fn scalar_converts(&self, from: Scalar, to: Scalar) -> bool {
        match (from, to) {
            (Scalar::Int | Scalar::Uint, Scalar::Float) => self.language.version >= 120,
            (Scalar::Int, Scalar::Uint) => self.has(Extension::GpuShader5),
            _ => from == to,
        }
    }

    /// Whether a value of one type may stand where the other is wanted.
    pub(super) fn converts(&self, from: &Type, to: &Type) -> bool {
        match (from.numeric(), to.numeric()) {
            (Some(from), Some(to)) => {
                Numeric { scalar: to.scalar, ..from } == to
                    && self.scalar_converts(from.scalar, to.scalar)
            }
            _ => from == to,
        }
    }

    pub(super) fn coerce(&self, value: Expr, to: &Type) -> Result<Expr> {
        if self.converts(&value.ty, to) {
            Ok(converted(value, to))
        } else {
            Err(self.mismatch(&value, to))
        }
    }

    pub(super) fn mismatch(&self, value: &Expr, wanted: &Type) -> Box<Diagnostic> {
        let error = diagnostic!(value.at, "this is `{}`, where `{wanted}` is needed", value.ty);
        let numerics = value.ty.numeric().zip(wanted.numeric());
        let Some((given, wanted)) = numerics.filter(|(a, b)| a.is_matrix() == b.is_matrix()) else {
            return error;
        };
        error.with_remedy(match (given.rows, wanted.rows) {
            (more, fewer) if more > fewer && !given.is_matrix() => {
                format!("choose components, as with `.{}`", &"xyz"[..fewer.into()])
            }
            (2 | 3, 4) | (2, 3) if !given.is_matrix() => {
                let zero = if wanted.rows - given.rows == 2 { "0.0, " } else { "" };
                format!("add what is missing, as with `{wanted}(…, {zero}1.0)`")
            }
            _ if (given.scalar, wanted.scalar) == (Scalar::Int, Scalar::Float)
                && self.language.version < 120 =>
            {
                OLD_INTEGERS.into()
            }
            _ => format!("convert it with `{wanted}(…)`"),
        })
    }

    pub(super) fn unary(
        &mut self,
        operator: UnaryOperator,
        operand: &ast::Expr,
        at: Position,
    ) -> Result<Expr> {
        let operand = self.expression(operand)?;
        let scalar = operand.ty.numeric().map(|numeric| numeric.scalar);
        let (allowed, rule) = match operator {
            UnaryOperator::Plus | UnaryOperator::Negate => {
                (scalar.is_some_and(|it| it != Scalar::Bool), "a sign takes numbers")
            }
            UnaryOperator::Not => (operand.ty == Type::BOOL, "`!` takes one `bool`"),
            UnaryOperator::Complement => {
                self.language.need_version(130, "`~`", at)?;
                (scalar.is_some_and(Scalar::is_integer), "`~` takes integers")
            }
        };
        ensure!(allowed, at, "{rule}, and this is `{}`", operand.ty);
        let ty = operand.ty.clone();
        Ok(Expr::new(ExprKind::Unary(operator, Box::new(operand)), ty, at))
    }

    pub(super) fn chain(&mut self, first: &ast::Expr, links: &[ast::Link]) -> Result<Expr> {
        let first = self.expression(first)?;
        let (mut ty, at, mut checked) = (first.ty.clone(), first.at, Vec::new());
        for link in links {
            let right = self.expression(&link.operand)?;
            let (link, result) = self.link(&ty, link.operator, right, link.at)?;
            checked.push(link);
            ty = result;
        }
        if let [Link { operator: BinaryOperator::Multiply, right, .. }] = &checked[..]
            && right.ty == Type::VEC4
            && self.is_fixed_transform(&first)
        {
            let arguments =
                std::iter::once(first).chain(checked.into_iter().map(|link| link.right)).collect();
            return Ok(Expr::new(
                ExprKind::BuiltIn { implementation: FTRANSFORM, arguments, has_output: false },
                ty,
                at,
            ));
        }
        Ok(Expr::new(ExprKind::Chain(Box::new(first), checked), ty, at))
    }

    /// Programs count on a product with `gl_ModelViewProjectionMatrix` to meet the fixed pipeline's
    /// depths exactly.
    fn is_fixed_transform(&self, matrix: &Expr) -> bool {
        let ExprKind::Variable(id) = matrix.kind else { return false };
        self.shader.variables[id].name == "gl_ModelViewProjectionMatrix"
    }

    /// One binary operation, and the type of its result.
    fn link(
        &self,
        left: &Type,
        operator: BinaryOperator,
        right: Expr,
        at: Position,
    ) -> Result<(Link, Type)> {
        use BinaryOperator::*;
        if matches!(operator, Remainder | ShiftLeft | ShiftRight | And | Or | Xor) {
            self.language.need_version(130, format_args!("`{}`", operator.text()), at)?;
        }
        let Some((mut a, mut b)) = left.numeric().zip(right.ty.numeric()) else {
            let comparable =
                matches!(operator, Equal | NotEqual) && *left == right.ty && *left != Type::Void;
            if !comparable || left.contains(Kinds::SAMPLER) {
                return Err(self.bad_operands(left, operator, &right.ty, at));
            }
            if left.contains(Kinds::ARRAY) {
                self.language.need_version(120, "comparing arrays", at)?;
            }
            return Ok((Link { operator, left: None, right }, Type::BOOL));
        };
        match operator {
            ShiftLeft | ShiftRight => {}
            _ if self.scalar_converts(b.scalar, a.scalar) => b.scalar = a.scalar,
            _ if self.scalar_converts(a.scalar, b.scalar) => a.scalar = b.scalar,
            _ => {}
        }
        let result = result_type(a, operator, b)
            .ok_or_else(|| self.bad_operands(left, operator, &right.ty, at))?;
        Ok((
            Link { operator, left: Some(a), right: converted(right, &Type::Numeric(b)) },
            Type::Numeric(result),
        ))
    }

    fn bad_operands(
        &self,
        left: &Type,
        operator: BinaryOperator,
        right: &Type,
        at: Position,
    ) -> Box<Diagnostic> {
        use BinaryOperator::*;
        let error = diagnostic!(at, "there is no `{left} {} {right}`", operator.text());
        let Some((a, b)) = left.numeric().zip(right.numeric()) else { return error };
        let has = |scalar| a.scalar == scalar || b.scalar == scalar;
        error.with_remedy(match operator {
            Remainder if has(Scalar::Float) => "the remainder of floats is `mod(x, y)`",
            Xor if has(Scalar::Float) => "a power is `pow(x, y)`",
            And | Or if has(Scalar::Bool) => "booleans are joined with `&&` and `||`",
            LogicalAnd | LogicalOr | LogicalXor => "both sides must be `bool`",
            Less | Greater | LessEqual | GreaterEqual if a.rows.max(b.rows) > 1 => {
                "vectors are compared with `lessThan` and its kin"
            }
            _ if has(Scalar::Int) && has(Scalar::Float) && self.language.version < 120 => {
                OLD_INTEGERS
            }
            Multiply if (a.columns, b.columns, b.rows) == (4, 1, 3) => {
                "use `vec4(v, 1.0)` for a point, or `vec4(v, 0.0)` for a direction"
            }
            _ if a.scalar != b.scalar && (!has(Scalar::Float) || has(Scalar::Bool)) => {
                "convert one side with a constructor"
            }
            _ => "the sizes must agree: use a swizzle or a constructor",
        })
    }

    pub(super) fn conditional(
        &mut self,
        [condition, then, otherwise]: &[ast::Expr; 3],
        at: Position,
    ) -> Result<Expr> {
        let (condition, then, otherwise) =
            (self.condition(condition)?, self.expression(then)?, self.expression(otherwise)?);
        let ty = if self.converts(&then.ty, &otherwise.ty) {
            otherwise.ty.clone()
        } else {
            then.ty.clone()
        };
        ensure!(
            self.converts(&otherwise.ty, &ty),
            at,
            "the two sides of `:` are `{}` and `{}`",
            then.ty,
            otherwise.ty
        );
        ensure!(!ty.contains(Kinds::SAMPLER), at, "`?:` cannot choose between samplers");
        if ty.as_array().is_some() {
            self.language.need_version(120, "`?:` on arrays", at)?;
        }
        let parts = [condition, converted(then, &ty), converted(otherwise, &ty)];
        Ok(Expr::new(ExprKind::Conditional(Box::new(parts)), ty, at))
    }

    pub(super) fn assignment(
        &mut self,
        operator: Option<BinaryOperator>,
        target: &ast::Expr,
        value: &ast::Expr,
        at: Position,
    ) -> Result<Expr> {
        let (target, value) = (self.expression(target)?, self.expression(value)?);
        if let Some(operator) = operator {
            return self.modification(target, operator, value, false, at);
        }
        self.write_to(&target)?;
        if target.ty.as_array().is_some() {
            self.language.need_version(120, "assigning a whole array", at)?;
        }
        let (value, ty) = (self.coerce(value, &target.ty)?, target.ty.clone());
        Ok(Expr::new(ExprKind::Assign(Box::new(target), Box::new(value)), ty, at))
    }

    pub(super) fn step(
        &mut self,
        operator: BinaryOperator,
        target: &ast::Expr,
        postfix: bool,
        at: Position,
    ) -> Result<Expr> {
        let target = self.expression(target)?;
        let scalar = target.ty.numeric().map_or(Scalar::Int, |numeric| numeric.scalar);
        let one = Value::from_bits(
            scalar.in_ir(),
            if scalar == Scalar::Float { 1f32.to_bits() } else { 1 },
        );
        self.modification(
            target,
            operator,
            Expr::constant([one], Type::vector(scalar, 1), at),
            postfix,
            at,
        )
    }

    fn modification(
        &mut self,
        target: Expr,
        operator: BinaryOperator,
        right: Expr,
        postfix: bool,
        at: Position,
    ) -> Result<Expr> {
        self.write_to(&target)?;
        let (link, ty) = self.link(&target.ty, operator, right, at)?;
        ensure!(
            ty == target.ty,
            at,
            "the result is `{ty}`, and cannot be assigned to `{}`",
            target.ty
        );
        Ok(Expr::new(
            ExprKind::Modify { target: Box::new(target), link: Box::new(link), postfix },
            ty,
            at,
        ))
    }
}

pub(super) const OLD_INTEGERS: &str = "GLSL 1.10 never turns an `int` into a `float`: write `1.0` \
    for `1`, or begin the shader with `#version 120`";

/// The value as a type that it is known to convert to.
pub(super) fn converted(value: Expr, to: &Type) -> Expr {
    let at = value.at;
    if value.ty == *to {
        value
    } else {
        Expr::new(ExprKind::Construct(vec![value]), to.clone(), at)
    }
}

/// The type of `a operator b`, once any implicit conversion is done.
fn result_type(a: Numeric, operator: BinaryOperator, b: Numeric) -> Option<Numeric> {
    use BinaryOperator::*;
    let boolean = Numeric::vector(Scalar::Bool, 1);
    let same_numbers = a.scalar == b.scalar && a.scalar != Scalar::Bool;
    let by_component =
        if a == b || b.components() == 1 { Some(a) } else { (a.components() == 1).then_some(b) };
    match operator {
        Equal | NotEqual => (a == b).then_some(boolean),
        LogicalAnd | LogicalOr | LogicalXor => (a == boolean && b == boolean).then_some(boolean),
        Less | Greater | LessEqual | GreaterEqual => {
            (same_numbers && a == b && a.components() == 1).then_some(boolean)
        }
        ShiftLeft | ShiftRight => {
            (a.scalar.is_integer() && b.scalar.is_integer() && (b.rows == 1 || b.rows == a.rows))
                .then_some(a)
        }
        _ if !same_numbers => None,
        Remainder | And | Or | Xor => by_component.filter(|_| a.scalar.is_integer()),
        Multiply if Numeric::multiply_as_matrices(a, b) && a.is_matrix() => {
            (a.columns == b.rows).then_some(Numeric::matrix(b.columns, a.rows))
        }
        Multiply if Numeric::multiply_as_matrices(a, b) => {
            (a.rows == b.rows).then_some(Numeric::vector(Scalar::Float, b.columns))
        }
        Multiply | Divide | Add | Subtract => by_component,
    }
}
