//! Declarations of variables, with their initializers, and the few redeclarations that are allowed.

use super::Checker;
use super::scopes::Symbol;
use crate::glsl::Semantic;
use crate::glsl::compiler::language::{Extension, Language};
use crate::glsl::compiler::log::{Result, bail, diagnostic, ensure};
use crate::glsl::compiler::shader::{BuiltIn, Initializer, Storage, Variable};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, BaseType, Name};
use crate::glsl::compiler::tree::{Expr, ExprKind, Statement, VariableId};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::{MAX_CLIP_DISTANCES, MAX_TEXTURE_COORDS};

impl Checker<'_> {
    pub(super) fn variables(
        &mut self,
        declaration: &ast::Variables,
        statements: &mut Vec<Statement>,
    ) -> Result<()> {
        let ast::Variables { qualifiers, ty, declarators } = declaration;
        let result = self.specified(ty).and_then(|base| {
            self.check_precision(qualifiers, &base)?;
            if declarators.is_empty() && !matches!(ty.base, BaseType::Struct { .. }) {
                self.log.warn(diagnostic!(ty.at, "this declaration declares nothing"));
            }
            declarators
                .iter()
                .try_for_each(|declarator| self.variable(qualifiers, &base, declarator, statements))
        });
        for name in
            declarators.iter().map(|declarator| declarator.name.text).filter(|_| result.is_err())
        {
            if self.scopes.get_in_innermost(name).is_none() {
                self.scopes.insert(name, Symbol::Poisoned);
            }
        }
        result
    }

    fn variable(
        &mut self,
        qualifiers: &ast::Qualifiers,
        base: &Type,
        declarator: &ast::Declarator,
        statements: &mut Vec<Statement>,
    ) -> Result<()> {
        let name @ Name { text, at } = declarator.name;
        let (storage, ty) = (
            self.storage(qualifiers)?,
            self.with_dimensions(base.clone(), &declarator.dimensions, at)?,
        );
        let mut variable = Variable::new(text, ty, storage);
        let repeated = text == "gl_FragCoord" && self.shader.layout.frag_coord.is_some();
        self.qualify(&mut variable, qualifiers)?;
        self.variable_layout(&mut variable, &qualifiers.layout)?;
        self.check_type(&variable, at)?;
        variable.read_only |= qualifiers.constant;
        variable.per_vertex = self.is_per_vertex(storage, qualifiers.patch);

        if variable.per_vertex && self.redeclared(text).is_none() {
            self.size_new_vertex_array(&mut variable, at)?;
        }
        let value = match &declarator.initializer {
            Some(initializer) => self.initial_value(&mut variable, initializer)?,
            None if qualifiers.constant => bail!(at, "the constant `{text}` needs a value"),
            None => None,
        };
        ensure!(
            !variable.ty.without_array().contains(Kinds::UNSIZED),
            at,
            "only the first size may be left out"
        );
        if let Some(earlier) = self.redeclared(text) {
            self.redeclare(earlier, variable, repeated, at)?;
            statements.extend(value.map(|value| self.initialization(earlier, value)));
            return Ok(());
        }
        self.check_new_name(name)?;
        let is_constant = matches!(variable.initializer, Initializer::Constant(_));
        let id = self.add_named(variable);
        match (storage, value) {
            (Storage::Local, value) if !is_constant => {
                statements.push(Statement::Declare(id, value))
            }
            (_, Some(value)) => statements.push(self.initialization(id, value)),
            _ => {}
        }
        Ok(())
    }

    /// An assignment that gives a variable its first value, even if it is read-only.
    pub(super) fn initialization(&mut self, id: VariableId, value: Expr) -> Statement {
        let (target, at) = (self.mention(id, value.at), value.at);
        self.shader.variables[id].usage.written = true;
        let ty = target.ty.clone();
        Statement::Expr(Expr::new(ExprKind::Assign(Box::new(target), Box::new(value)), ty, at))
    }

    /// Checks an initializer, which may settle the variable's size. Returns it if it has to be run.
    fn initial_value(
        &mut self,
        variable: &mut Variable,
        initializer: &ast::Expr,
    ) -> Result<Option<Expr>> {
        let (at, storage, name) = (initializer.at, variable.storage, &variable.name);
        ensure!(
            !matches!(storage, Storage::Input | Storage::Output),
            at,
            "an {} cannot be initialized",
            storage.name()
        );
        ensure!(
            !variable.ty.contains(Kinds::SAMPLER),
            at,
            "a sampler cannot be initialized: set it with `glUniform1i`"
        );
        if storage == Storage::Uniform {
            self.language.need_version(120, "a uniform's initializer", at)?;
        }
        if variable.ty.contains(Kinds::ARRAY) {
            self.language.need_version(120, "an array's initializer", at)?;
        }
        let value = self.initializer(initializer, &variable.ty)?;
        variable.ty = value.ty.clone();
        if storage == Storage::Local && !variable.read_only {
            return Ok(Some(value));
        }
        if let Some(constant) = self.evaluate(&value)? {
            variable.initializer = Initializer::Constant(constant);
            return Ok(None);
        }
        if variable.read_only && !(storage == Storage::Local && self.has(Extension::Pack420)) {
            let error =
                diagnostic!(at, "the initializer of `{name}` must be a constant expression");
            return Err(if storage == Storage::Uniform {
                error
            } else {
                error.with_remedy("take `const` away")
            });
        }
        variable.initializer = Initializer::Computed;
        Ok(Some(value))
    }

    /// The variable that a declaration of this name would redeclare.
    fn redeclared(&self, name: &str) -> Option<VariableId> {
        let symbol = if self.is_global() {
            self.scopes.get(name)
        } else {
            self.scopes.get_in_innermost(name)
        };
        if let Some(&Symbol::Variable(id)) = symbol { Some(id) } else { None }
    }

    /// A redeclaration must come before any use, unless it has `repeated` one that did.
    fn redeclare(
        &mut self,
        id: VariableId,
        new: Variable,
        repeated: bool,
        at: Position,
    ) -> Result<()> {
        use Semantic::{
            BackColor, BackSecondaryColor, Color, FragCoord, FragDepth, FrontColor,
            FrontSecondaryColor, PointSize, SecondaryColor,
        };
        let (old, name) = (&self.shader.variables[id], &new.name);
        let resizes = old
            .ty
            .as_array()
            .zip(new.ty.as_array())
            .is_some_and(|(old, new)| old.length.is_none() && old.element == new.element);
        let allowed = match old.built_in {
            _ if resizes => old.storage == new.storage && old.read_only == new.read_only,
            _ if old.ty != new.ty || old.storage != new.storage => false,
            Some(BuiltIn::Slot(FragCoord)) => self.has(Extension::FragmentCoordConventions),
            Some(BuiltIn::Slot(FragDepth)) => self.language.version > Language::NEWEST,
            Some(BuiltIn::Slot(
                FrontColor | BackColor | FrontSecondaryColor | BackSecondaryColor | Color
                | SecondaryColor,
            )) => self.language.version >= 130 && self.is_varying(old.storage),
            Some(BuiltIn::Slot(Semantic::Position | PointSize)) => {
                self.has(Extension::SeparateShaderObjects)
            }
            _ => false,
        };
        ensure!(
            allowed || old.built_in.is_none(),
            at,
            "`{name}` is built in, and cannot be redeclared like this"
        );
        ensure!(allowed, at, "`{name}` is already declared in this scope");
        let redeclared_block = old.block.is_some_and(|block| self.shader.blocks[block].declared);
        ensure!(!redeclared_block, at, "`{name}` has already been declared in a block");
        ensure!(
            resizes || repeated || old.usage.mentions == 0,
            at,
            "`{name}` must be redeclared before it is used"
        );
        if let Some(length) = new.ty.as_array().and_then(|array| array.length) {
            let used = old.usage.extents[0];
            ensure!(
                length >= used,
                at,
                "`{name}` needs at least {used} elements, because of an earlier subscript"
            );
            check_built_in_length(old, length, at)?;
        }
        self.redeclared_output |= old.block.is_some();
        let old = &mut self.shader.variables[id];
        (old.ty, old.qualifiers, old.initializer) = (new.ty, new.qualifiers, new.initializer);
        Ok(())
    }
}

/// The two built-in arrays that a shader sizes have limits.
pub(super) fn check_built_in_length(
    variable: &Variable,
    length: usize,
    at: Position,
) -> Result<()> {
    let limit = match variable.built_in {
        Some(BuiltIn::Slot(Semantic::TexCoord(_))) => MAX_TEXTURE_COORDS,
        Some(BuiltIn::Slot(Semantic::ClipDistances(_))) => MAX_CLIP_DISTANCES,
        _ => return Ok(()),
    };
    ensure!(length <= limit, at, "`{}` can have at most {limit} elements", variable.name);
    Ok(())
}
