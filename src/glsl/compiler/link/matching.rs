//! When the declarations of two shaders are of the same variable or block, and what they then say
//! together.

use std::collections::HashMap;

use super::unit::Global;
use crate::glsl::compiler::log::{Result, bail, diagnostic, ensure};
use crate::glsl::compiler::shader::{
    Block, Initializer, PER_VERTEX, Shader, Storage, Variable, agree,
};
use crate::glsl::compiler::types::Type;

/// A block, with the shader whose variables its members are.
#[derive(Clone, Copy)]
pub struct BlockOf<'a> {
    pub shader: &'a Shader,
    pub block: &'a Block,
}

impl<'a> BlockOf<'a> {
    /// The blocks of a shader's own.
    pub fn all(shader: &'a Shader) -> impl Iterator<Item = Self> {
        shader
            .blocks
            .iter()
            .filter(|block| block.name != PER_VERTEX)
            .map(move |block| Self { shader, block })
    }

    pub fn members(self) -> impl Iterator<Item = &'a Variable> + Clone {
        self.block.members.iter().map(|&id| &self.shader.variables[id])
    }

    pub fn member_names(self) -> impl Iterator<Item = &'a String> {
        self.members().map(|member| &member.name)
    }

    /// A member's type in one instance of the block.
    fn member_type(self, member: &'a Variable) -> &'a Type {
        if self.block.is_array { member.ty.without_array() } else { &member.ty }
    }

    /// Whether the members have the same names, types and qualifiers, in the same order.
    fn has_members_of(self, other: Self) -> bool {
        let same = |(a, b): (&'a Variable, &'a Variable)| {
            a.name == b.name
                && self.member_type(a) == other.member_type(b)
                && a.qualifiers == b.qualifiers
        };
        self.block.members.len() == other.block.members.len()
            && self.members().zip(other.members()).all(same)
    }
}

/// The first of each name and storage, once the others are found to match it.
pub fn distinct_blocks<'a>(blocks: impl Iterator<Item = BlockOf<'a>>) -> Result<Vec<BlockOf<'a>>> {
    let (mut distinct, mut known) = (Vec::<BlockOf>::new(), HashMap::new());
    for new in blocks {
        let index = *known.entry((new.block.storage, &new.block.name)).or_insert(distinct.len());
        let Some(&old) = distinct.get(index) else {
            distinct.push(new);
            continue;
        };
        let (a, b) = (old.block, new.block);
        let same_instance = a.instance == b.instance
            || a.storage == Storage::Uniform && a.instance.is_some() == b.instance.is_some();
        let same_layout = a.packing == b.packing
            && a.is_array == b.is_array
            && agree(&mut { a.binding }, b.binding).is_some();
        let same = same_instance && same_layout && old.has_members_of(new);
        ensure!(same, "the declarations of the block `{}` do not match", a.name);
    }
    Ok(distinct)
}

/// Shaders that use a built-in block must all redeclare it in the same way, or none of them (§7.1).
pub fn check_per_vertex<'a>(sides: impl Iterator<Item = (&'a Shader, Storage)>) -> Result<()> {
    let in_use = sides.filter_map(|(shader, storage)| {
        let block = shader
            .blocks
            .iter()
            .find(|block| block.name == PER_VERTEX && block.storage == storage)?;
        Some(BlockOf { shader, block })
            .filter(|it| it.members().any(|member| member.usage.mentions > 0))
    });
    let in_use: Vec<_> = in_use.collect();
    for pair in in_use.windows(2).filter(|pair| pair[0].block.declared || pair[1].block.declared) {
        let same = pair[0].member_names().eq(pair[1].member_names());
        ensure!(
            same,
            "the shaders that use `{PER_VERTEX}` must redeclare it with the same members"
        );
    }
    Ok(())
}

/// The type that two declarations agree on, where either may lack sizes. `extents` are those of all
/// subscripts.
fn common_type(a: &Type, b: &Type, extents: &[usize]) -> Option<Type> {
    let (Some(a), Some(b), [used, inner @ ..]) = (a.as_array(), b.as_array(), extents) else {
        return (a == b).then(|| a.clone());
    };
    let mut length = a.length;
    agree(&mut length, b.length).filter(|()| length.is_none_or(|length| length >= *used))?;
    Some(common_type(&a.element, &b.element, inner)?.array(length))
}

/// Adds another shader's declaration of a global variable.
pub fn merge(global: &mut Global, other: &Variable, block: Option<&Block>) -> Result<()> {
    let (name, own) = (global.api_name(), &mut global.variable);
    let differ = |what: &str| {
        diagnostic!(
            "the declarations of the {} `{name}` differ in their {what}",
            other.storage.name()
        )
    };
    if own.storage != other.storage || own.read_only != other.read_only {
        return Err(differ("storage"));
    }
    if global.block.map(|block| &block.name) != block.map(|block| &block.name) {
        return Err(differ("blocks"));
    }
    own.usage.mentions += other.usage.mentions;
    own.usage.constant_subscripts += other.usage.constant_subscripts;
    own.usage.extents =
        [0, 1].map(|level| own.usage.extents[level].max(other.usage.extents[level]));
    own.usage.written |= other.usage.written;
    let Some(ty) = common_type(&own.ty, &other.ty, &own.usage.extents) else {
        bail!(
            "the {} `{name}` is declared as `{}` and as `{}`",
            own.storage.name(),
            own.ty,
            other.ty
        )
    };
    own.ty = ty;
    match (&own.initializer, &other.initializer) {
        (_, Initializer::None) => {}
        (Initializer::None, _) => own.initializer = other.initializer.clone(),
        (Initializer::Constant(a), Initializer::Constant(b)) if a == b => {}
        _ => return Err(differ("initializers")),
    }
    let (own, built_in, other) = (&mut own.qualifiers, own.built_in.is_some(), other.qualifiers);
    agree(&mut own.location, other.location)
        .and(agree(&mut own.index, other.index))
        .ok_or_else(|| differ("locations"))?;
    agree(&mut own.binding, other.binding).ok_or_else(|| differ("bindings"))?;
    agree(&mut own.interpolation, other.interpolation).ok_or_else(|| differ("interpolation"))?;
    if !built_in
        && (own.centroid, own.invariant, own.patch)
            != (other.centroid, other.invariant, other.patch)
    {
        return Err(differ("qualifiers"));
    }
    own.invariant |= other.invariant;
    Ok(())
}
