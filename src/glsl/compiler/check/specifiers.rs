//! Turns type specifiers into types, and declares the structures that they define.

use std::collections::HashSet;

use super::Checker;
use super::scopes::Symbol;
use crate::glsl::compiler::language::Extension;
use crate::glsl::compiler::log::{Diagnostic, Result, bail, ensure};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, BaseType, Name};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::{MAX_MEMBERS, MAX_TYPE_NESTING, MAX_VALUE_SIZE};

impl Checker<'_> {
    pub(super) fn specified(&mut self, specifier: &ast::TypeSpecifier) -> Result<Type> {
        let at = specifier.at;
        let base = match &specifier.base {
            BaseType::Void => Type::Void,
            BaseType::Value(ty) => (*ty).into(),
            BaseType::Named(text) => match self.scopes.get(text) {
                Some(Symbol::Struct(ty)) => ty.clone(),
                Some(Symbol::Poisoned) => return Err(Diagnostic::consequence()),
                Some(_) => bail!(at, "`{text}` is not a type"),
                None => {
                    let common = [
                        "float",
                        "vec2",
                        "vec3",
                        "vec4",
                        "mat3",
                        "mat4",
                        "sampler2D",
                        "samplerCube",
                    ];
                    return Err(self.undeclared(Name { text, at }, "type", common.into_iter()));
                }
            },
            BaseType::Struct { name, members } => self.define_structure(*name, members, at)?,
        };
        if !specifier.dimensions.is_empty() {
            self.language.need_version(120, "a type with brackets", at)?;
        }
        self.with_dimensions(base, &specifier.dimensions, at)
    }

    pub(super) fn with_dimensions(
        &mut self,
        mut ty: Type,
        dimensions: &[Option<ast::Expr>],
        at: Position,
    ) -> Result<Type> {
        for dimension in dimensions.iter().rev() {
            ensure!(ty != Type::Void, at, "there are no arrays of `void`");
            if ty.as_array().is_some() {
                self.language.need(Extension::ArraysOfArrays, "an array of arrays", at)?;
            }
            let length = dimension
                .as_ref()
                .map(|length| self.constant_integer(length, "the size of an array"))
                .transpose()?;
            ensure!(
                length.is_none_or(|length| length > 0),
                at,
                "the size of an array must be above zero"
            );
            ty = within_limits(ty.array(length.map(|length| length as usize)), at)?;
        }
        Ok(ty)
    }

    fn define_structure(
        &mut self,
        name: Option<Name>,
        members: &[ast::Variables],
        at: Position,
    ) -> Result<Type> {
        let Some(name) = name else { return self.structure("(anonymous)", members, at) };
        self.check_new_name(name)?;
        let is_function = self.is_global() && self.overloads.contains_key(name.text);
        ensure!(!is_function, name.at, "`{}` is already declared as a function", name.text);
        let ty = self.structure(name.text, members, at);
        self.scopes.insert(
            name.text,
            ty.as_ref().map_or(Symbol::Poisoned, |ty| Symbol::Struct(ty.clone())),
        );
        ty
    }

    fn structure(&mut self, name: &str, members: &[ast::Variables], at: Position) -> Result<Type> {
        let mut fields = Vec::new();
        for Member { qualifiers, name, ty } in self.members(members)? {
            self.check_not_reserved(name)?;
            ensure!(
                qualifiers.are_plain(),
                qualifiers.at,
                "the members of a structure cannot have qualifiers"
            );
            ensure!(!ty.contains(Kinds::UNSIZED), name.at, "an array in a structure needs a size");
            fields.push((name.text.into(), ty));
        }
        within_limits(Type::structure(name, fields), at)
    }

    /// The members of a structure or a block, one by one.
    pub(super) fn members<'m>(
        &mut self,
        declarations: &'m [ast::Variables<'m>],
    ) -> Result<Vec<Member<'m>>> {
        let (mut members, mut names) = (Vec::new(), HashSet::new());
        for ast::Variables { qualifiers, ty, declarators } in declarations {
            let embedded = matches!(ty.base, BaseType::Struct { .. });
            ensure!(
                !embedded || self.language.version == 110,
                ty.at,
                "a structure cannot be defined within another"
            );
            let base = self.specified(ty)?;
            ensure!(base != Type::Void, ty.at, "a member cannot be `void`");
            self.check_precision(qualifiers, &base)?;
            for &ast::Declarator { name, ref dimensions, .. } in declarators {
                ensure!(names.insert(name.text), name.at, "two members are called `{}`", name.text);
                ensure!(
                    names.len() <= MAX_MEMBERS,
                    name.at,
                    "there are more than {MAX_MEMBERS} members"
                );
                members.push(Member {
                    qualifiers,
                    name,
                    ty: self.with_dimensions(base.clone(), dimensions, name.at)?,
                });
            }
        }
        Ok(members)
    }
}

pub(super) struct Member<'m> {
    pub qualifiers: &'m ast::Qualifiers<'m>,
    pub name: Name<'m>,
    pub ty: Type,
}

pub(super) fn within_limits(ty: Type, at: Position) -> Result<Type> {
    ensure!(
        ty.size() <= MAX_VALUE_SIZE,
        at,
        "`{ty}` is too large: a value may have {MAX_VALUE_SIZE} components"
    );
    ensure!(
        ty.depth() <= MAX_TYPE_NESTING,
        at,
        "this type is nested more than {MAX_TYPE_NESTING} deep"
    );
    Ok(ty)
}
