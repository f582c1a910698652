//! A compiled shader: its variables, blocks, functions and layout, as the linker needs them.
//!
//! Each member of an interface block is a variable of its own. If the block is an array, the
//! member's type has that array outermost, so `gl_in[i].gl_Position` is element `i` of a variable
//! called `gl_Position`.

use std::sync::Arc;

use super::language::Language;
use super::source::{Numbering, Source};
use super::tree::{Body, Function, VariableId};
use super::types::Type;
use crate::glsl::limits::MAX_PATCH_VERTICES;
use crate::glsl::program::State;
use crate::glsl::{
    Domain, InputPrimitive, Interpolation, OutputPrimitive, Semantic, Spacing, Stage,
};
use crate::shader::ir::Value;

/// A shader that has been checked, and is ready to link.
#[derive(Debug)]
pub struct Shader {
    pub stage: Stage,
    pub(super) language: Language,
    /// The global and the local ones.
    pub(super) variables: Vec<Variable>,
    pub(super) blocks: Vec<Block>,
    pub(super) functions: Vec<Function>,
    /// The initializers of global variables that are not constant expressions. They run before
    /// `main`.
    pub(super) prologue: Body,
    pub(super) layout: StageLayout,
    /// What the positions in its trees refer to.
    pub(super) source: Source,
    pub(super) numbering: Numbering,
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub storage: Storage,
    pub built_in: Option<BuiltIn>,
    /// The index of the block that it is a member of.
    pub block: Option<usize>,
    pub read_only: bool,
    /// Whether its outermost array is over the vertices of a primitive or a patch.
    pub per_vertex: bool,
    pub initializer: Initializer,
    pub qualifiers: Qualifiers,
    pub usage: Usage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    /// A function's variable or parameter.
    Local,
    /// A global variable of one invocation.
    Private,
    Uniform,
    Input,
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuiltIn {
    /// An input or an output. An array fills the slots from this one.
    Slot(Semantic),
    InvocationId,
    State(State),
    Constant,
}

/// The initializer of a global variable or a constant.
#[derive(Clone, Debug, PartialEq)]
pub enum Initializer {
    None,
    Constant(Arc<[Value]>),
    /// It is in the prologue.
    Computed,
}

/// What the declaration of an input, an output or a uniform says of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Qualifiers {
    pub interpolation: Option<Interpolation>,
    pub centroid: bool,
    pub patch: bool,
    pub invariant: bool,
    pub row_major: bool,
    pub location: Option<usize>,
    pub index: Option<usize>,
    pub binding: Option<usize>,
}

/// How the text of a shader uses a variable, whether or not that text ever runs.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    pub mentions: usize,
    /// How many of the mentions have a constant subscript.
    pub constant_subscripts: usize,
    /// One more than the largest constant subscript, of the outermost array and of the next.
    pub extents: [usize; 2],
    /// Whether anything but its initializer gives it a value.
    pub written: bool,
}

impl Variable {
    pub fn new(name: &str, ty: Type, storage: Storage) -> Self {
        Self {
            name: name.into(),
            ty,
            storage,
            built_in: None,
            block: None,
            read_only: matches!(storage, Storage::Uniform | Storage::Input),
            per_vertex: false,
            initializer: Initializer::None,
            qualifiers: Qualifiers::default(),
            usage: Usage::default(),
        }
    }

    /// The type that it has for one vertex.
    pub fn vertex_type(&self) -> &Type {
        if self.per_vertex { self.ty.without_array() } else { &self.ty }
    }

    /// Gives a per-vertex array its length. The error says what speaks against it.
    pub fn set_vertex_count(&mut self, count: usize) -> Result<(), String> {
        let (name, used) = (&self.name, self.usage.extents[0]);
        match self.ty.as_array().and_then(|array| array.length) {
            Some(length) if length == count => return Ok(()),
            Some(length) => {
                return Err(format!(
                    "`{name}` has {length} elements, but there are {count} vertices"
                ));
            }
            None if used > count => {
                return Err(format!(
                    "`{name}[{}]` is used, but there are {count} vertices",
                    used - 1
                ));
            }
            None => self.ty = self.vertex_type().clone().array(Some(count)),
        }
        Ok(())
    }

    /// How many elements of an array, from the first, the shader can reach. Any other variable has
    /// one.
    pub fn elements_used(&self) -> usize {
        let Usage { mentions, constant_subscripts, extents, .. } = self.usage;
        match self.ty.as_array() {
            Some(_) if mentions == constant_subscripts => extents[0],
            Some(array) => array.length.unwrap_or(1),
            None => 1,
        }
    }
}

impl Storage {
    pub fn name(self) -> &'static str {
        match self {
            Self::Local | Self::Private => "variable",
            Self::Uniform => "uniform",
            Self::Input => "input",
            Self::Output => "output",
        }
    }
}

/// The name of the built-in block of each vertex's position and the like.
pub const PER_VERTEX: &str = "gl_PerVertex";

#[derive(Clone, Debug)]
pub struct Block {
    pub name: String,
    pub storage: Storage,
    pub instance: Option<String>,
    /// Whether it is an array, whose length is then that of each member's outermost one.
    pub is_array: bool,
    pub members: Vec<VariableId>,
    pub packing: Packing,
    pub binding: Option<usize>,
    /// False for a built-in block, until the shader redeclares it.
    pub declared: bool,
}

/// All three have the offsets of `std140`. They differ in whether a block that is not used is
/// active.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
}

/// What layout qualifiers have said of the stage as a whole.
#[derive(Clone, Copy, Debug, Default)]
pub struct StageLayout {
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<usize>,
    pub invocations: Option<usize>,
    /// The size of a control shader's output patch.
    pub vertices: Option<usize>,
    pub domain: Option<Domain>,
    pub spacing: Option<Spacing>,
    pub clockwise: Option<bool>,
    pub point_mode: bool,
    pub early_tests: bool,
    /// Present if `gl_FragCoord` is redeclared.
    pub frag_coord: Option<FragCoordLayout>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FragCoordLayout {
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
}

impl StageLayout {
    /// Adds what another declaration says. The error is what the two disagree on.
    pub fn merge(&mut self, other: &Self) -> Result<(), &'static str> {
        agree(&mut self.input, other.input).ok_or("the input primitive")?;
        agree(&mut self.output, other.output).ok_or("the output primitive")?;
        agree(&mut self.max_vertices, other.max_vertices).ok_or("`max_vertices`")?;
        agree(&mut self.invocations, other.invocations).ok_or("`invocations`")?;
        agree(&mut self.vertices, other.vertices).ok_or("`vertices`")?;
        agree(&mut self.domain, other.domain).ok_or("the primitive to tessellate")?;
        agree(&mut self.spacing, other.spacing).ok_or("the spacing")?;
        agree(&mut self.clockwise, other.clockwise).ok_or("the order of vertices")?;
        agree(&mut self.frag_coord, other.frag_coord).ok_or("the layout of `gl_FragCoord`")?;
        self.point_mode |= other.point_mode;
        self.early_tests |= other.early_tests;
        Ok(())
    }

    /// The length of the per-vertex arrays of inputs or of outputs, if a layout has given it.
    pub fn vertex_count(&self, stage: Stage, storage: Storage) -> Option<usize> {
        match (stage, storage) {
            (Stage::Geometry, _) => self.input.map(InputPrimitive::vertices),
            (_, Storage::Input) => Some(MAX_PATCH_VERTICES),
            _ => self.vertices,
        }
    }
}

/// Takes `other` if `own` is absent. It fails if both are present and they differ.
pub fn agree<T: PartialEq + Copy>(own: &mut Option<T>, other: Option<T>) -> Option<()> {
    *own = own.or(other);
    (other.is_none() || *own == other).then_some(())
}
