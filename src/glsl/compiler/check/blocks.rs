//! Interface blocks (§4.3.7), and redeclarations of `gl_PerVertex` (§7.1).

use super::scopes::Symbol;
use super::specifiers::{Member, within_limits};
use super::variables::check_built_in_length;
use super::{BlockLayout, Checker};
use crate::glsl::compiler::language::Extension;
use crate::glsl::compiler::log::{Result, bail, ensure};
use crate::glsl::compiler::shader::{Block, PER_VERTEX, Storage, Variable};
use crate::glsl::compiler::source::Position;
use crate::glsl::compiler::syntax::ast::{self, Name, StorageKeyword};
use crate::glsl::compiler::types::{Kinds, Type};
use crate::glsl::limits::MAX_UNIFORM_BUFFER_BINDINGS;

impl Checker<'_> {
    pub(super) fn add_block(&mut self, mut block: Block, members: Vec<Variable>) {
        let index = self.shader.blocks.len();
        let add = if block.instance.is_some() { Self::add } else { Self::add_named };
        block.members = members
            .into_iter()
            .map(|member| add(self, Variable { block: Some(index), ..member }))
            .collect();
        if let Some(instance) = &block.instance {
            self.scopes.insert(instance, Symbol::Block(index));
        }
        self.shader.blocks.push(block);
    }

    pub(super) fn block(&mut self, declaration: &ast::Block) -> Result<()> {
        let result = self.declare_block(declaration);
        let members = declaration.members.iter().flat_map(|members| &members.declarators);
        let visible =
            declaration.instance.iter().chain(members.filter(|_| declaration.instance.is_none()));
        for name in visible.map(|declarator| declarator.name.text).filter(|_| result.is_err()) {
            self.scopes.insert(name, Symbol::Poisoned);
        }
        result
    }

    fn declare_block(&mut self, declaration: &ast::Block) -> Result<()> {
        let ast::Block { qualifiers, name, instance, .. } = declaration;
        let (storage, at) = (self.storage(qualifiers)?, name.at);
        match qualifiers.storage {
            Some(StorageKeyword::Uniform) if instance.is_none() => {
                self.language.need(Extension::UniformBufferObject, "a uniform block", at)?;
            }
            Some(StorageKeyword::Uniform) => {
                self.language.need_version(150, "a block with an instance name", at)?
            }
            Some(StorageKeyword::In | StorageKeyword::Out) if self.is_varying(storage) => {
                self.language.need_version(150, "a block of inputs or outputs", at)?;
            }
            _ => bail!(at, "a block must be of uniforms, or of variables that pass between stages"),
        }
        let plain =
            qualifiers.interpolation.is_none() && !qualifiers.centroid && !qualifiers.invariant;
        ensure!(plain, qualifiers.at, "this qualifier belongs on the block's members");
        // The block's own array is found by putting its brackets on some type.
        let dimensions = instance.as_ref().map_or(&[][..], |instance| &instance.dimensions);
        ensure!(dimensions.len() <= 1, at, "a block cannot be an array of arrays");
        let shape = self.with_dimensions(Type::FLOAT, dimensions, at)?;
        ensure!(
            storage != Storage::Uniform || !shape.contains(Kinds::UNSIZED),
            at,
            "an array of uniform blocks needs a size"
        );
        let mut block = Block {
            name: name.text.into(),
            storage,
            instance: instance.as_ref().map(|instance| instance.name.text.into()),
            is_array: !dimensions.is_empty(),
            members: Vec::new(),
            packing: self.block_defaults.packing,
            binding: None,
            declared: true,
        };
        let (mut layout, mut location) = (self.block_defaults, None);
        for item in &qualifiers.layout {
            match (storage, &*item.word()) {
                (Storage::Uniform, "binding=") => {
                    block.binding = Some(self.binding(item, &shape, MAX_UNIFORM_BUFFER_BINDINGS)?)
                }
                (Storage::Uniform, word) if layout.set(word) => block.packing = layout.packing,
                (Storage::Input | Storage::Output, "location=") => {
                    location = Some(self.location(item, storage)?)
                }
                _ => return Err(self.misplaced(item, "this block")),
            }
        }
        let mut members = Vec::new();
        for member in self.members(&declaration.members)? {
            let mut variable = self.block_member(&member, declaration, layout, &shape)?;
            location = variable.qualifiers.location.or(location);
            variable.qualifiers.location = location;
            // Only the order of locations matters, since varyings are packed.
            location = location.map(|location| location + 1);
            members.push((member.name, variable));
        }
        if name.text == PER_VERTEX {
            return self.redeclare_per_vertex(block, members, at);
        }
        self.check_block_names(declaration, storage, members.iter().map(|(name, _)| *name))?;
        self.add_block(block, members.into_iter().map(|(_, variable)| variable).collect());
        Ok(())
    }

    /// `shape` is an array of the block's length, if the block is an array.
    fn block_member(
        &mut self,
        member: &Member,
        block: &ast::Block,
        mut layout: BlockLayout,
        shape: &Type,
    ) -> Result<Variable> {
        let (Member { qualifiers, name, ty }, storage) = (member, self.storage(&block.qualifiers)?);
        let agrees = !qualifiers.constant
            && (qualifiers.storage.is_none() || qualifiers.storage == block.qualifiers.storage);
        ensure!(agrees, qualifiers.at, "a member's storage qualifier must be that of its block");
        let mut variable = Variable {
            block: Some(self.shader.blocks.len()),
            ..Variable::new(name.text, ty.clone(), storage)
        };
        self.qualify(&mut variable, &block.qualifiers)?;
        self.qualify(&mut variable, qualifiers)?;
        for item in &qualifiers.layout {
            match (storage, &*item.word()) {
                (Storage::Uniform, word @ ("row_major" | "column_major")) => _ = layout.set(word),
                (Storage::Input | Storage::Output, "location=") => {
                    variable.qualifiers.location = Some(self.location(item, storage)?)
                }
                _ => return Err(self.misplaced(item, "a member of this block")),
            }
        }
        variable.qualifiers.row_major =
            layout.row_major && storage == Storage::Uniform && ty.contains(Kinds::MATRIX);
        ensure!(
            !ty.without_array().contains(Kinds::UNSIZED),
            name.at,
            "only the first size may be left out"
        );
        self.check_type(&variable, name.at)?;
        if let Some(array) = shape.as_array() {
            let ty = variable.ty.array(array.length);
            // Each instance of a uniform block is a buffer of its own, and the linker limits their
            // number.
            variable.ty =
                if storage == Storage::Uniform { ty } else { within_limits(ty, name.at)? };
        }
        variable.per_vertex = self.is_per_vertex(storage, block.qualifiers.patch);
        if variable.per_vertex {
            ensure!(
                shape.as_array().is_some(),
                block.name.at,
                "this block must be an array, with an element for each vertex"
            );
            ensure!(!qualifiers.patch, qualifiers.at, "`patch` belongs on the whole block");
            self.size_new_vertex_array(&mut variable, block.name.at)?;
        }
        Ok(variable)
    }

    fn check_block_names<'n>(
        &mut self,
        block: &ast::Block,
        storage: Storage,
        members: impl Iterator<Item = Name<'n>>,
    ) -> Result<()> {
        let Name { text, at } = block.name;
        self.check_not_reserved(block.name)?;
        // Blocks have a name space for each storage. No identifier has a space in it.
        let key = format!("{} {text}", storage.name());
        ensure!(self.scopes.get(&key).is_none(), at, "there is already a block called `{text}`");
        let clashes = !matches!(self.scopes.get(text), None | Some(Symbol::BlockName))
            || self.overloads.contains_key(text);
        ensure!(!clashes, at, "`{text}` is already declared in this scope");
        self.scopes.insert(&key, Symbol::Poisoned);
        let check_member =
            if block.instance.is_some() { Self::check_not_reserved } else { Self::check_new_name };
        members.into_iter().try_for_each(|member| check_member(self, member))?;
        block.instance.iter().try_for_each(|instance| self.check_new_name(instance.name))?;
        self.scopes.insert(text, Symbol::BlockName);
        Ok(())
    }

    /// Keeps of a built-in block only the members that are listed, with the sizes and qualifiers
    /// given.
    fn redeclare_per_vertex(
        &mut self,
        new: Block,
        members: Vec<(Name, Variable)>,
        at: Position,
    ) -> Result<()> {
        let Some(index) = self
            .shader
            .blocks
            .iter()
            .position(|old| old.name == PER_VERTEX && old.storage == new.storage)
        else {
            bail!(at, "a {} shader has no such `{PER_VERTEX}`", self.stage.name())
        };
        let (old, variables) = (&mut self.shader.blocks[index], &mut self.shader.variables);
        match &old.instance {
            Some(name) => ensure!(
                new.instance == old.instance,
                at,
                "this `{PER_VERTEX}` must be called `{name}[]`"
            ),
            None => ensure!(
                new.instance.is_none(),
                at,
                "this `{PER_VERTEX}` cannot have an instance name"
            ),
        }
        let redeclared = old.declared || old.instance.is_none() && self.redeclared_output;
        ensure!(!redeclared, at, "`{PER_VERTEX}`, or a part of it, has already been redeclared");
        let unused = old.members.iter().all(|&id| variables[id].usage.mentions == 0);
        ensure!(unused, at, "`{PER_VERTEX}` must be redeclared before any of it is used");
        let mut left_out = std::mem::take(&mut old.members);
        for (Name { text, at }, member) in members {
            let Some(place) = left_out.iter().position(|&id| variables[id].name == text) else {
                bail!(at, "`{PER_VERTEX}` has no member `{text}`")
            };
            let id = left_out.remove(place);
            let (built_in, ty) = (&mut variables[id], member.vertex_type());
            let same = ty.without_array() == built_in.vertex_type().without_array()
                && ty.depth() == built_in.vertex_type().depth();
            ensure!(same, at, "`{text}` is a `{}`", built_in.vertex_type());
            check_built_in_length(
                built_in,
                ty.as_array().and_then(|array| array.length).unwrap_or(1),
                at,
            )?;
            (built_in.ty, built_in.qualifiers) = (member.ty, member.qualifiers);
            old.members.push(id);
        }
        old.declared = true;
        for id in left_out.into_iter().filter(|_| old.instance.is_none()) {
            self.scopes.insert(&variables[id].name, Symbol::Withdrawn);
        }
        Ok(())
    }
}
