//! The rules of §4.3 to §4.6: which qualifiers a variable may have, and which types go with them.

use super::Checker;
use super::scopes::Symbol;
use crate::glsl::compiler::language::Extension;
use crate::glsl::compiler::log::{Result, bail, diagnostic, ensure};
use crate::glsl::compiler::shader::{BuiltIn, Storage, Variable};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, Name, StorageKeyword};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::{Interpolation, Scalar, Semantic, Stage};

impl Checker<'_> {
    pub(super) fn storage(&self, qualifiers: &ast::Qualifiers) -> Result<Storage> {
        let (at, stage) = (qualifiers.at, self.stage);
        let Some(keyword) = qualifiers.storage else {
            return Ok(if self.is_global() { Storage::Private } else { Storage::Local });
        };
        ensure!(
            self.is_global(),
            at,
            "inputs, outputs and uniforms must be declared outside functions"
        );
        ensure!(!qualifiers.constant, at, "an input, an output or a uniform cannot be `const`");
        let early_extensions = [
            Extension::ExplicitAttribLocation,
            Extension::FragmentCoordConventions,
            Extension::SeparateShaderObjects,
        ];
        match keyword {
            StorageKeyword::In | StorageKeyword::Out
                if !early_extensions.into_iter().any(|it| self.has(it)) =>
            {
                self.language.need_version(130, "`in` or `out` on a global variable", at)?;
            }
            StorageKeyword::Attribute => {
                ensure!(stage == Stage::Vertex, at, "only a vertex shader has attributes");
                ensure!(
                    qualifiers.layout.is_empty(),
                    at,
                    "a layout needs `in`, and not `attribute`"
                );
            }
            StorageKeyword::Varying => {
                ensure!(
                    qualifiers.interpolation.is_none() || self.has(Extension::GpuShader4),
                    at,
                    "an interpolation qualifier needs `in` or `out`, and not `varying`"
                );
            }
            _ => {}
        }
        Ok(match keyword {
            StorageKeyword::Uniform => Storage::Uniform,
            StorageKeyword::In | StorageKeyword::Attribute => Storage::Input,
            StorageKeyword::Varying if stage == Stage::Fragment => Storage::Input,
            StorageKeyword::Out | StorageKeyword::Varying => Storage::Output,
            StorageKeyword::InOut => bail!(at, "only a parameter can be `inout`"),
        })
    }

    /// Whether a variable passes between two stages.
    pub(super) fn is_varying(&self, storage: Storage) -> bool {
        storage == Storage::Input && self.stage != Stage::Vertex
            || storage == Storage::Output && self.stage != Stage::Fragment
    }

    /// Whether a variable has an element for each vertex.
    pub(super) fn is_per_vertex(&self, storage: Storage, patch: bool) -> bool {
        match self.stage {
            Stage::Vertex | Stage::Fragment => false,
            stage => {
                !patch
                    && (storage == Storage::Input
                        || storage == Storage::Output && stage == Stage::TessControl)
            }
        }
    }

    fn may_be_invariant(&self, storage: Storage) -> bool {
        self.is_varying(storage) || storage == Storage::Output && self.language.version >= 130
    }

    /// Adds the qualifiers that concern an interface, other than a layout.
    pub(super) fn qualify(&self, variable: &mut Variable, given: &ast::Qualifiers) -> Result<()> {
        let (at, storage) = (given.at, variable.storage);
        let interpolated = given.interpolation.is_some() || given.centroid;
        ensure!(
            !interpolated || self.is_varying(storage),
            at,
            "only a variable that passes between stages is interpolated"
        );
        ensure!(
            !given.invariant || self.may_be_invariant(storage),
            at,
            "only a variable that passes between stages can be `invariant`"
        );
        let per_patch = matches!(
            (self.stage, storage),
            (Stage::TessControl, Storage::Output) | (Stage::TessEvaluation, Storage::Input)
        );
        ensure!(
            !given.patch || per_patch,
            at,
            "`patch` is for a control shader's outputs and an evaluation shader's inputs"
        );
        let own = &mut variable.qualifiers;
        own.interpolation = given.interpolation.or(own.interpolation);
        own.centroid |= given.centroid;
        own.invariant |= given.invariant;
        own.patch |= given.patch;
        Ok(())
    }

    /// Checks that a variable's type suits its storage.
    pub(super) fn check_type(&self, variable: &Variable, at: Position) -> Result<()> {
        let Variable { name, ty, storage, .. } = variable;
        ensure!(*ty != Type::Void, at, "a variable cannot be `void`");
        if ty.contains(Kinds::SAMPLER) {
            ensure!(
                *storage == Storage::Uniform,
                at,
                "`{name}` has a sampler, so it must be a uniform or a parameter"
            );
            ensure!(variable.block.is_none(), at, "a block cannot have a sampler");
        }
        if !matches!(storage, Storage::Input | Storage::Output) {
            return Ok(());
        }
        let forbidden = match (self.stage, storage) {
            (Stage::Vertex, Storage::Input) => Kinds::BOOL | Kinds::STRUCT,
            (Stage::Fragment, Storage::Output) => Kinds::BOOL | Kinds::STRUCT | Kinds::MATRIX,
            _ => Kinds::BOOL,
        };
        let what = format!("a {} shader's {} of type `{ty}`", self.stage.name(), storage.name());
        ensure!(!ty.contains(forbidden), at, "there cannot be {what}");
        if ty.contains(Kinds::INTEGER) {
            self.language.need_version(130, &what, at)?;
        }
        if ty.contains(Kinds::STRUCT)
            || ty.contains(Kinds::ARRAY)
                && (self.stage, *storage) == (Stage::Vertex, Storage::Input)
        {
            self.language.need_version(150, &what, at)?;
        }
        let interpolated = (self.stage, *storage) == (Stage::Fragment, Storage::Input);
        if interpolated
            && ty.contains(Kinds::INTEGER)
            && variable.qualifiers.interpolation != Some(Interpolation::Flat)
        {
            let error = diagnostic!(at, "`{name}` has an integer, which cannot be interpolated");
            return Err(error.with_remedy("declare it `flat`, here and in the stage before"));
        }
        Ok(())
    }

    pub(super) fn make_invariant(&mut self, name: Name) -> Result<()> {
        let Name { text, at } = name;
        ensure!(self.is_global(), at, "`invariant` must be outside functions");
        let Some(&Symbol::Variable(id)) = self.scopes.get(text) else {
            return Err(self.undeclared(name, "variable", std::iter::empty()));
        };
        let variable = &self.shader.variables[id];
        let allowed = self.may_be_invariant(variable.storage)
            && variable.built_in != Some(BuiltIn::Slot(Semantic::FrontFacing));
        ensure!(allowed, at, "only a variable that passes between stages can be `invariant`");
        ensure!(
            variable.usage.mentions == 0,
            at,
            "`{text}` must be made `invariant` before it is used"
        );
        self.shader.variables[id].qualifiers.invariant = true;
        Ok(())
    }

    pub(super) fn check_precision(&self, qualifiers: &ast::Qualifiers, ty: &Type) -> Result<()> {
        let allowed = !qualifiers.precision || !ty.contains(Kinds::BOOL | Kinds::STRUCT);
        ensure!(allowed, qualifiers.at, "`{ty}` cannot have a precision");
        Ok(())
    }

    pub(super) fn default_precision(&mut self, specifier: &ast::TypeSpecifier) -> Result<()> {
        let ty = self.specified(specifier)?;
        let allowed = matches!(ty, Type::Sampler(_))
            || [Scalar::Float, Scalar::Int].iter().any(|&it| ty == Type::vector(it, 1));
        ensure!(allowed, specifier.at, "only `float`, `int` and samplers have a default precision");
        Ok(())
    }
}
