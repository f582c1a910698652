//! Constructors (§5.4), and initializers in braces.

use super::Checker;
use super::specifiers::within_limits;
use crate::glsl::Numeric;
use crate::glsl::compiler::log::{Result, bail, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast;
use crate::glsl::compiler::tree::{Expr, ExprKind};
use crate::glsl::compiler::types::{Kinds, Type};

impl Checker<'_> {
    pub(super) fn constructor(
        &mut self,
        ty: &Type,
        arguments: &[ast::Expr],
        at: Position,
    ) -> Result<Expr> {
        ensure!(*ty != Type::Void && !ty.contains(Kinds::SAMPLER), at, "`{ty}` has no constructor");
        let Some(numeric) = ty.numeric() else { return self.aggregate(ty, arguments, at) };
        let arguments = self.expressions(arguments)?;
        self.check_components(numeric, &arguments, at)?;
        Ok(Expr::new(ExprKind::Construct(arguments), ty.clone(), at))
    }

    fn check_components(&self, ty: Numeric, arguments: &[Expr], at: Position) -> Result<()> {
        let (wanted, mut given) = (ty.components(), 0);
        for argument in arguments {
            let Some(source) = argument.ty.numeric() else {
                bail!(argument.at, "a `{ty}` cannot be made from a `{}`", argument.ty)
            };
            if ty.is_matrix() && source.is_matrix() {
                ensure!(
                    arguments.len() == 1,
                    argument.at,
                    "a matrix that is made from a matrix takes nothing else"
                );
                return self.language.need_version(120, "making a matrix from a matrix", at);
            }
            ensure!(
                given < wanted,
                argument.at,
                "too many arguments: a `{ty}` has {wanted} components"
            );
            given += source.components();
        }
        ensure!(
            given >= wanted || given == 1,
            at,
            "a `{ty}` needs {wanted} components, and this gives {given}"
        );
        Ok(())
    }

    /// A value of type `ty`, or of that type with the sizes that it lacks.
    pub(super) fn initializer(&mut self, initializer: &ast::Expr, ty: &Type) -> Result<Expr> {
        if let ast::ExprKind::List(items) = &initializer.kind
            && (ty.element().is_some() || matches!(ty, Type::Struct(_)))
        {
            return self.aggregate(ty, items, initializer.at);
        }
        let value = self.expression(initializer)?;
        let lengths = std::iter::successors(value.ty.as_array(), |array| array.element.as_array());
        let ty = ty.sized(&lengths.filter_map(|array| array.length).collect::<Vec<_>>());
        self.coerce(value, &ty)
    }

    /// A value that is made of exactly its elements or members.
    fn aggregate(&mut self, ty: &Type, items: &[ast::Expr], at: Position) -> Result<Expr> {
        let given = items.len();
        let mut parts: Vec<Expr> = Vec::new();
        let ty = match (ty, ty.element()) {
            (Type::Struct(structure), _) => {
                let wanted = structure.fields.len();
                ensure!(given == wanted, at, "`{ty}` has {wanted} members, and this gives {given}");
                for (item, field) in items.iter().zip(&structure.fields) {
                    parts.push(self.initializer(item, &field.ty)?);
                }
                ty.clone()
            }
            (_, Some((mut element, length))) => {
                ensure!(
                    given > 0 && length.is_none_or(|it| it == given),
                    at,
                    "this gives a `{ty}` {given} elements"
                );
                for item in items {
                    let part = self.initializer(item, &element)?;
                    element = part.ty.clone();
                    parts.push(part);
                }
                if ty.as_array().is_some() {
                    within_limits(element.array(Some(given)), at)?
                } else {
                    ty.clone()
                }
            }
            _ => bail!(at, "`{ty}` has no constructor"),
        };
        Ok(Expr::new(ExprKind::Construct(parts), ty, at))
    }
}
