//! Checks names, subscripts, members and swizzles, and what may be assigned to.

use super::scopes::Symbol;
use super::variables::check_built_in_length;
use super::{Checker, integer};
use crate::glsl::compiler::language::Extension;
use crate::glsl::compiler::log::{Diagnostic, Result, bail, diagnostic, ensure, nearest};
use crate::glsl::compiler::shader::{BuiltIn, Initializer, PER_VERTEX, Storage};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, Name};
use crate::glsl::compiler::tree::{Expr, ExprKind, VariableId};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::MAX_VALUE_SIZE;
use crate::glsl::{Numeric, Stage};
use crate::shader::ir::Value;

impl Checker<'_> {
    /// An expression whose whole value may be used, so that it has a size.
    pub(super) fn expression(&mut self, expr: &ast::Expr) -> Result<Expr> {
        let checked = self.perhaps_unsized(expr)?;
        ensure!(
            !checked.ty.contains(Kinds::UNSIZED),
            expr.at,
            "an array with no size can only be subscripted"
        );
        Ok(checked)
    }

    fn perhaps_unsized(&mut self, expr: &ast::Expr) -> Result<Expr> {
        use ast::ExprKind::*;
        let at = expr.at;
        match &expr.kind {
            Literal(scalar, bits) => Ok(Expr::constant(
                [Value::from_bits(scalar.in_ir(), *bits)],
                Type::vector(*scalar, 1),
                at,
            )),
            Name(text) => self.name(ast::Name { text, at }),
            Index(base, index) => {
                self.perhaps_unsized(base).and_then(|base| self.index(base, index, at))
            }
            Field(base, text) => self.field(base, ast::Name { text, at }),
            Length(base) => self.length(base, at),
            Call(callee, arguments) => self.call(callee, arguments),
            Unary(operator, operand) => self.unary(*operator, operand, at),
            Step { operator, target, postfix } => self.step(*operator, target, *postfix, at),
            Chain(first, links) => self.chain(first, links),
            Conditional(parts) => self.conditional(parts, at),
            Assign(operator, target, value) => self.assignment(*operator, target, value, at),
            Sequence(items) => self.sequence(items, at),
            List(_) => {
                bail!(at, "braces can only initialize an array, a structure, a matrix or a vector")
            }
        }
    }

    pub(super) fn expressions(&mut self, exprs: &[ast::Expr]) -> Result<Vec<Expr>> {
        exprs.iter().map(|expr| self.expression(expr)).collect()
    }

    fn sequence(&mut self, items: &[ast::Expr], at: Position) -> Result<Expr> {
        let items = self.expressions(items)?;
        let ty = items[items.len() - 1].ty.clone();
        let sequence = Expr::new(ExprKind::Sequence(items), ty, at);
        Ok(if self.language.version >= 430 { sequence.at_run_time() } else { sequence })
    }

    pub(super) fn name(&mut self, name: Name) -> Result<Expr> {
        let Name { text, at } = name;
        match self.scopes.get(text) {
            Some(&Symbol::Variable(id)) => Ok(self.mention(id, at)),
            Some(Symbol::Block(_) | Symbol::BlockName) => {
                bail!(at, "`{text}` is a block, and only its members have values")
            }
            Some(Symbol::Struct(_)) => bail!(at, "`{text}` is a type, and not a value"),
            Some(Symbol::Function) => bail!(at, "`{text}` is a function, and must be called"),
            Some(Symbol::Withdrawn) => {
                bail!(at, "`{text}` is left out of this shader's `{PER_VERTEX}`")
            }
            Some(Symbol::Poisoned) => Err(Diagnostic::consequence()),
            None => {
                let error = self.undeclared(name, "variable", std::iter::empty());
                self.scopes.insert(text, Symbol::Poisoned);
                Err(error)
            }
        }
    }

    /// A use of a variable. A constant becomes its value.
    pub(super) fn mention(&mut self, id: VariableId, at: Position) -> Expr {
        let variable = &mut self.shader.variables[id];
        variable.usage.mentions += 1;
        match (&variable.initializer, variable.storage) {
            (Initializer::Constant(values), Storage::Local | Storage::Private)
                if variable.read_only =>
            {
                return Expr::constant(values.clone(), variable.ty.clone(), at);
            }
            (_, Storage::Local) => {}
            _ => self.body.globals.push(id),
        }
        Expr::new(ExprKind::Variable(id), variable.ty.clone(), at)
    }

    fn index(&mut self, base: Expr, index: &ast::Expr, at: Position) -> Result<Expr> {
        let mut index = self.expression(index)?;
        let Some((element, length)) = base.ty.element() else {
            bail!(at, "a `{}` cannot be subscripted", base.ty)
        };
        if !index.ty.is_integer_scalar() {
            let error =
                diagnostic!(index.at, "a subscript must be an integer, and this is `{}`", index.ty);
            return Err(if index.ty == Type::FLOAT {
                error.with_remedy("convert it with `int(…)`")
            } else {
                error
            });
        }
        if let Some(values) = self.evaluate(&index)? {
            let (value, limit) =
                (integer(values[0]), length.unwrap_or(MAX_VALUE_SIZE / element.size()));
            ensure!(
                (0..limit as i64).contains(&value),
                index.at,
                "the subscript {value} is out of range for `{}`",
                base.ty
            );
            self.note_subscript(&base, value as usize, at)?;
            index = Expr::constant(values, index.ty, index.at);
        } else {
            self.check_variable_subscript(&base, length, index.at)?;
        }
        Ok(Expr::new(ExprKind::Index(Box::new(base), Box::new(index)), element, at))
    }

    /// Keeps the largest constant subscripts, which size the arrays that have no size.
    fn note_subscript(&mut self, base: &Expr, subscript: usize, at: Position) -> Result<()> {
        let (id, level) = match &base.kind {
            ExprKind::Variable(id) => (*id, 0),
            ExprKind::Index(outer, _) => {
                if let ExprKind::Variable(id) = outer.kind {
                    (id, 1)
                } else {
                    return Ok(());
                }
            }
            _ => return Ok(()),
        };
        let variable = &mut self.shader.variables[id];
        variable.usage.constant_subscripts += usize::from(level == 0);
        variable.usage.extents[level] = variable.usage.extents[level].max(subscript + 1);
        if level == usize::from(variable.per_vertex) {
            check_built_in_length(variable, subscript + 1, at)?;
        }
        Ok(())
    }

    fn check_variable_subscript(
        &self,
        base: &Expr,
        length: Option<usize>,
        at: Position,
    ) -> Result<()> {
        let variable = if let ExprKind::Variable(id) = base.kind {
            Some(&self.shader.variables[id])
        } else {
            None
        };
        if length.is_none()
            && !variable.is_some_and(|it| it.per_vertex && self.stage == Stage::TessControl)
        {
            let error = diagnostic!(at, "an array with no size can only have constant subscripts");
            return Err(error.with_remedy("declare it with a size first"));
        }
        if self.has(Extension::GpuShader5) {
            return Ok(());
        }
        let of_blocks = variable.and_then(|it| it.block).map(|block| &self.shader.blocks[block]);
        let of_uniform_blocks =
            of_blocks.is_some_and(|block| block.is_array && block.storage == Storage::Uniform);
        ensure!(
            !of_uniform_blocks,
            at,
            "an array of uniform blocks can only have constant subscripts"
        );
        if matches!(base.ty.without_array(), Type::Sampler(_)) && self.language.version >= 130 {
            let error = diagnostic!(
                at,
                "an array of samplers can only have constant subscripts in GLSL 1.30 to 3.30"
            );
            return Err(error
                .with_remedy("choose with a `switch`, or begin the shader with `#version 400`"));
        }
        Ok(())
    }

    /// The block that an expression names, if it is just an instance's name.
    fn block_named(&self, expr: &ast::Expr) -> Option<usize> {
        let ast::ExprKind::Name(name) = expr.kind else { return None };
        if let Some(&Symbol::Block(block)) = self.scopes.get(name) { Some(block) } else { None }
    }

    fn field(&mut self, base: &ast::Expr, name: Name) -> Result<Expr> {
        let (instance, subscript) = match &base.kind {
            ast::ExprKind::Index(array, index) => (&**array, Some(&**index)),
            _ => (base, None),
        };
        if let Some(block) = self.block_named(instance) {
            return self.block_field(block, subscript, name);
        }
        let base = self.expression(base)?;
        match base.ty.clone() {
            Type::Struct(structure) => {
                let number = find_member(
                    &structure.name,
                    structure.fields.iter().map(|field| &*field.name),
                    name,
                )?;
                Ok(Expr::new(
                    ExprKind::Field(Box::new(base), number),
                    structure.fields[number].ty.clone(),
                    name.at,
                ))
            }
            Type::Numeric(vector)
                if !vector.is_matrix() && (vector.rows > 1 || self.has(Extension::Pack420)) =>
            {
                let components = swizzle(vector, name)?;
                let ty = Type::vector(vector.scalar, components.len() as u8);
                Ok(Expr::new(ExprKind::Swizzle(Box::new(base), components), ty, name.at))
            }
            ty => bail!(name.at, "a `{ty}` has no member `{}`", name.text),
        }
    }

    fn block_field(
        &mut self,
        block: usize,
        subscript: Option<&ast::Expr>,
        name: Name,
    ) -> Result<Expr> {
        let block = &self.shader.blocks[block];
        let members = block.members.iter().map(|&id| &*self.shader.variables[id].name);
        let id = block.members[find_member(&block.name, members, name)?];
        let instance = block.instance.as_deref().unwrap_or_default();
        ensure!(block.is_array || subscript.is_none(), name.at, "`{instance}` is not an array");
        ensure!(
            !block.is_array || subscript.is_some(),
            name.at,
            "`{instance}` is an array, and needs a subscript"
        );
        let member = self.mention(id, name.at);
        match subscript {
            Some(subscript) => self.index(member, subscript, name.at),
            None => Ok(member),
        }
    }

    fn length(&mut self, base: &ast::Expr, at: Position) -> Result<Expr> {
        self.language.need_version(120, "`.length()`", at)?;
        let ty = match self.block_named(base).map(|block| &self.shader.blocks[block]) {
            Some(block) if block.is_array => self.shader.variables[block.members[0]].ty.clone(),
            _ => self.perhaps_unsized(base)?.ty,
        };
        let Some((_, length)) = ty.element() else { bail!(at, "a `{ty}` has no `.length()`") };
        if ty.as_array().is_none() && !self.has(Extension::Pack420) {
            return Err(diagnostic!(at, "only an array has `.length()`")
                .with_remedy("the length of a vector is `length(v)`"));
        }
        let Some(length) = length else {
            bail!(at, "this array has no size yet, and so no `.length()`")
        };
        Ok(Expr::constant([Value::int(length as i32)], Type::INT, at))
    }

    /// Checks that an expression can be assigned to, and notes that it is.
    pub(super) fn write_to(&mut self, target: &Expr) -> Result<()> {
        let at = target.at;
        ensure!(!target.ty.contains(Kinds::SAMPLER), at, "a sampler cannot be assigned to");
        let (mut part, mut subscript) = (target, None);
        let id = loop {
            (part, subscript) = match &part.kind {
                ExprKind::Variable(id) => break *id,
                ExprKind::Index(base, index) => (base, Some(&index.kind)),
                ExprKind::Field(base, _) => (base, None),
                ExprKind::Swizzle(base, components) => {
                    let repeats =
                        (1..components.len()).any(|i| components[..i].contains(&components[i]));
                    ensure!(
                        !repeats,
                        at,
                        "a swizzle that repeats a component cannot be assigned to"
                    );
                    (base, None)
                }
                ExprKind::Constant(_) => bail!(at, "a constant cannot be assigned to"),
                _ => bail!(at, "only a variable, or a part of one, can be assigned to"),
            };
        };
        let variable = &self.shader.variables[id];
        if variable.read_only {
            let kind = if variable.storage == Storage::Local {
                "constant"
            } else {
                variable.storage.name()
            };
            let error = diagnostic!(at, "the {kind} `{}` is read-only", variable.name);
            return Err(error.with_remedy("copy it to a variable, and change that"));
        }
        let is_invocation =
            |id: usize| self.shader.variables[id].built_in == Some(BuiltIn::InvocationId);
        let is_own = matches!(subscript, Some(&ExprKind::Variable(id)) if is_invocation(id));
        ensure!(
            !variable.per_vertex || is_own,
            at,
            "a control shader can write only the vertex `[gl_InvocationID]`"
        );
        self.shader.variables[id].usage.written = true;
        Ok(())
    }
}

fn find_member<'n>(
    owner: &str,
    mut members: impl Iterator<Item = &'n str> + Clone,
    name: Name,
) -> Result<usize> {
    members.clone().position(|member| member == name.text).ok_or_else(|| {
        let error = diagnostic!(name.at, "`{owner}` has no member `{}`", name.text);
        match nearest(name.text, &mut members) {
            Some(near) => error.with_remedy(format!("did you mean `{near}`?")),
            None => error,
        }
    })
}

fn swizzle(vector: Numeric, Name { text, at }: Name) -> Result<Vec<u8>> {
    let within = |set: &str| {
        text.chars()
            .map(|letter| set.find(letter).map(|index| index as u8))
            .collect::<Option<Vec<_>>>()
    };
    let Some(components) =
        ["xyzw", "rgba", "stpq"].into_iter().find_map(within).filter(|found| found.len() <= 4)
    else {
        bail!(
            at,
            "`{text}` is not a swizzle, which is up to four letters from one of `xyzw`, `rgba` \
             and `stpq`"
        )
    };
    if let Some(beyond) = components.iter().position(|&component| component >= vector.rows) {
        bail!(at, "a `{vector}` has no component `{}`", &text[beyond..=beyond]);
    }
    Ok(components)
}
