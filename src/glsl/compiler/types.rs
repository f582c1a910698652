//! The types of GLSL. A value of any type is a run of scalars, in the order of declaration, with no
//! padding.

use std::fmt;
use std::sync::Arc;

use crate::glsl::{Numeric, SamplerType, Scalar, ValueType};
use crate::shader::ir;

/// Two structures are equal if their names and members are, which is the rule between shaders.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Void,
    Numeric(Numeric),
    Sampler(SamplerType),
    Array(Arc<Array>),
    Struct(Arc<Struct>),
}

#[derive(Debug, PartialEq, Eq)]
pub struct Array {
    pub element: Type,
    /// Absent until a redeclaration, a layout or the linker settles it.
    pub length: Option<usize>,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Struct {
    pub name: String,
    pub fields: Vec<Field>,
    size: usize,
    depth: usize,
    kinds: Kinds,
}

#[derive(Debug, PartialEq, Eq)]
pub struct Field {
    pub name: String,
    pub ty: Type,
    /// Its first scalar among the structure's.
    pub offset: usize,
}

bitflags::bitflags! {
    /// What a type is, or has anywhere within it.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Kinds: u8 {
        const INTEGER = 1;
        const BOOL = 2;
        const MATRIX = 4;
        const SAMPLER = 8;
        const ARRAY = 16;
        const STRUCT = 32;
        const UNSIZED = 64;
    }
}

/// A part of a value that the GL can name: one [`ValueType`], or an array of them.
pub struct Leaf {
    /// Such as `lights[1].color`, without the subscript of the leaf's own array.
    pub name: String,
    pub ty: ValueType,
    pub length: Option<usize>,
    /// Its first scalar among the value's.
    pub offset: usize,
}

impl Leaf {
    /// The name that the introspection calls give.
    pub fn listed_name(&self) -> String {
        format!("{}{}", self.name, if self.length.is_some() { "[0]" } else { "" })
    }

    pub fn elements(&self) -> usize {
        self.length.unwrap_or(1)
    }
}

impl Type {
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);
    pub const VEC3: Self = Self::vector(Scalar::Float, 3);
    pub const VEC4: Self = Self::vector(Scalar::Float, 4);

    pub const fn vector(scalar: Scalar, size: u8) -> Self {
        Self::Numeric(Numeric::vector(scalar, size))
    }

    pub fn array(self, length: Option<usize>) -> Self {
        Self::Array(Arc::new(Array { element: self, length }))
    }

    pub fn structure(name: &str, members: impl IntoIterator<Item = (String, Type)>) -> Self {
        let mut new = Struct {
            name: name.into(),
            fields: Vec::new(),
            size: 0,
            depth: 0,
            kinds: Kinds::STRUCT,
        };
        for (name, ty) in members {
            let offset = new.size;
            new.size = offset.saturating_add(ty.size());
            new.depth = new.depth.max(ty.depth() + 1);
            new.kinds |= ty.kinds();
            new.fields.push(Field { name, ty, offset });
        }
        Self::Struct(Arc::new(new))
    }

    pub fn numeric(&self) -> Option<Numeric> {
        if let Self::Numeric(numeric) = self { Some(*numeric) } else { None }
    }

    pub fn as_array(&self) -> Option<&Array> {
        if let Self::Array(array) = self { Some(array) } else { None }
    }

    pub fn is_integer_scalar(&self) -> bool {
        self.numeric()
            .is_some_and(|numeric| numeric.components() == 1 && numeric.scalar.is_integer())
    }

    /// What a subscript yields, and how many there are to choose from if that is known.
    pub fn element(&self) -> Option<(Type, Option<usize>)> {
        match *self {
            Self::Array(ref array) => Some((array.element.clone(), array.length)),
            Self::Numeric(Numeric { columns: 1, rows: 1, .. }) => None,
            Self::Numeric(Numeric { scalar, columns: 1, rows }) => {
                Some((Self::vector(scalar, 1), Some(rows.into())))
            }
            Self::Numeric(Numeric { scalar, columns, rows }) => {
                Some((Self::vector(scalar, rows), Some(columns.into())))
            }
            _ => None,
        }
    }

    /// The type without its outermost array, if it has one.
    pub fn without_array(&self) -> &Type {
        self.as_array().map_or(self, |array| &array.element)
    }

    /// The number of scalars. A sampler is one.
    pub fn size(&self) -> usize {
        match self {
            Self::Void => 0,
            Self::Numeric(numeric) => numeric.components(),
            Self::Sampler(_) => 1,
            Self::Array(array) => array.element.size().saturating_mul(array.length.unwrap_or(1)),
            Self::Struct(structure) => structure.size,
        }
    }

    /// How many arrays and structures lie one within another.
    pub fn depth(&self) -> usize {
        match self {
            Self::Array(array) => array.element.depth() + 1,
            Self::Struct(structure) => structure.depth,
            _ => 0,
        }
    }

    fn kinds(&self) -> Kinds {
        match self {
            Self::Numeric(numeric) if numeric.is_matrix() => Kinds::MATRIX,
            Self::Numeric(numeric) if numeric.scalar.is_integer() => Kinds::INTEGER,
            Self::Numeric(numeric) if numeric.scalar == Scalar::Bool => Kinds::BOOL,
            Self::Numeric(_) | Self::Void => Kinds::empty(),
            Self::Sampler(_) => Kinds::SAMPLER,
            Self::Array(array) if array.length.is_none() => {
                array.element.kinds() | Kinds::ARRAY | Kinds::UNSIZED
            }
            Self::Array(array) => array.element.kinds() | Kinds::ARRAY,
            Self::Struct(structure) => structure.kinds,
        }
    }

    pub fn contains(&self, kinds: Kinds) -> bool {
        self.kinds().intersects(kinds)
    }

    /// The type of each scalar, where a sampler's is `None`.
    pub fn scalars(&self) -> Vec<Option<Scalar>> {
        match self {
            Self::Void => Vec::new(),
            Self::Numeric(numeric) => vec![Some(numeric.scalar); numeric.components()],
            Self::Sampler(_) => vec![None],
            Self::Array(array) => array.element.scalars().repeat(array.length.unwrap_or(1)),
            Self::Struct(structure) => {
                structure.fields.iter().flat_map(|field| field.ty.scalars()).collect()
            }
        }
    }

    /// The leaves of a variable of this type and name.
    pub fn leaves(&self, name: &str) -> Vec<Leaf> {
        let mut leaves = Vec::new();
        self.push_leaves(name.into(), 0, &mut leaves);
        leaves
    }

    fn push_leaves(&self, name: String, offset: usize, leaves: &mut Vec<Leaf>) {
        let length = self.as_array().map(|array| array.length.unwrap_or(1));
        match (self.without_array(), length) {
            (&Self::Numeric(ty), _) => {
                leaves.push(Leaf { name, ty: ValueType::Numeric(ty), length, offset })
            }
            (&Self::Sampler(ty), _) => {
                leaves.push(Leaf { name, ty: ValueType::Sampler(ty), length, offset })
            }
            (element, Some(length)) => {
                for index in 0..length {
                    element.push_leaves(
                        format!("{name}[{index}]"),
                        offset + index * element.size(),
                        leaves,
                    );
                }
            }
            (Self::Struct(structure), None) => {
                for field in &structure.fields {
                    field.ty.push_leaves(
                        format!("{name}.{}", field.name),
                        offset + field.offset,
                        leaves,
                    );
                }
            }
            _ => {}
        }
    }

    /// Gives each array that has no length the one that is listed for its level, outermost first.
    pub fn sized(&self, lengths: &[usize]) -> Type {
        match (self.as_array(), lengths.split_first()) {
            (Some(array), Some((&length, inner))) if self.contains(Kinds::UNSIZED) => {
                array.element.sized(inner).array(array.length.or(Some(length.max(1))))
            }
            _ => self.clone(),
        }
    }
}

impl From<ValueType> for Type {
    fn from(ty: ValueType) -> Self {
        match ty {
            ValueType::Numeric(numeric) => Self::Numeric(numeric),
            ValueType::Sampler(sampler) => Self::Sampler(sampler),
        }
    }
}

impl Numeric {
    /// Whether `*` is the product of linear algebra for these two, and does not go by components.
    pub(super) fn multiply_as_matrices(left: Self, right: Self) -> bool {
        (left.is_matrix() || right.is_matrix()) && left.components() > 1 && right.components() > 1
    }
}

impl Scalar {
    pub(super) fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }

    pub(super) fn in_ir(self) -> ir::Type {
        [ir::Type::Float, ir::Type::Int, ir::Type::Uint, ir::Type::Bool][self as usize]
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let arrays = std::iter::successors(self.as_array(), |array| array.element.as_array());
        match arrays.clone().last().map_or(self, |array| &array.element) {
            Self::Numeric(numeric) => numeric.fmt(f)?,
            Self::Sampler(sampler) => sampler.fmt(f)?,
            Self::Struct(structure) => f.write_str(&structure.name)?,
            _ => f.write_str("void")?,
        }
        arrays.map(|array| array.length).try_for_each(|length| match length {
            Some(length) => write!(f, "[{length}]"),
            None => f.write_str("[]"),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn leaves_are_named_as_the_gl_names_them() {
        let light = Type::structure(
            "Light",
            [("color".into(), Type::VEC3), ("w".into(), Type::FLOAT.array(Some(2)))],
        );
        let leaves = light.array(Some(2)).leaves("a");
        let listed: Vec<_> =
            leaves.iter().map(|leaf| format!("{}@{}", leaf.listed_name(), leaf.offset)).collect();
        assert_eq!(listed, ["a[0].color@0", "a[0].w[0]@3", "a[1].color@5", "a[1].w[0]@8"]);
    }
}
