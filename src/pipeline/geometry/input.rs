//! The plain description of what is drawn: vertices, and the primitives that join them.

use std::ops::{Index, IndexMut, Range};

use super::{Array, Indices};
use crate::gl::gl_enum;
use crate::glsl::limits::MAX_VERTEX_ATTRIBS;
use crate::pipeline::fragment::TEXTURE_UNITS;

gl_enum! {
    /// How a sequence of vertices is joined up.
    pub enum Primitive {
        Points = GL_POINTS,
        Lines = GL_LINES,
        LineLoop = GL_LINE_LOOP,
        LineStrip = GL_LINE_STRIP,
        Triangles = GL_TRIANGLES,
        TriangleStrip = GL_TRIANGLE_STRIP,
        TriangleFan = GL_TRIANGLE_FAN,
        Quads = GL_QUADS,
        QuadStrip = GL_QUAD_STRIP,
        Polygon = GL_POLYGON,
        LinesAdjacency = GL_LINES_ADJACENCY,
        LineStripAdjacency = GL_LINE_STRIP_ADJACENCY,
        TrianglesAdjacency = GL_TRIANGLES_ADJACENCY,
        TriangleStripAdjacency = GL_TRIANGLE_STRIP_ADJACENCY,
        Patches = GL_PATCHES,
    }
}

impl Primitive {
    #[rustfmt::skip]
    pub(crate) fn name(self) -> &'static str {
        const NAMES: [&str; 15] = [
            "GL_POINTS", "GL_LINES", "GL_LINE_LOOP", "GL_LINE_STRIP", "GL_TRIANGLES",
            "GL_TRIANGLE_STRIP", "GL_TRIANGLE_FAN", "GL_QUADS", "GL_QUAD_STRIP", "GL_POLYGON",
            "GL_LINES_ADJACENCY", "GL_LINE_STRIP_ADJACENCY", "GL_TRIANGLES_ADJACENCY",
            "GL_TRIANGLE_STRIP_ADJACENCY", "GL_PATCHES",
        ];
        NAMES[self as usize]
    }
}

/// One of the values that a vertex has. Each is four floats, of which some use only the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Attribute(u8);

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const COLOR: Self = Self(1);
    pub const NORMAL: Self = Self(2);
    /// Non-zero where the vertex starts an edge on the boundary of its polygon.
    pub const EDGE_FLAG: Self = Self(3);
    pub const SECONDARY_COLOR: Self = Self(4);
    pub const FOG_COORD: Self = Self(5);
    pub const INDEX: Self = Self(6);
    /// Its w is 1, or -1 where the texture is mirrored.
    pub const TANGENT: Self = Self(7);
    /// The coordinates of the first texture unit.
    pub const TEXCOORD: Self = Self(8);
    /// How many the fixed pipeline has. The generic ones follow them.
    pub const CONVENTIONAL: usize = 8 + TEXTURE_UNITS;
    pub const COUNT: usize = Self::CONVENTIONAL + MAX_VERTEX_ATTRIBS;

    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..Self::COUNT as u8).map(Self)
    }

    pub const fn texcoord(unit: usize) -> Self {
        Self(Self::TEXCOORD.0 + unit as u8)
    }

    pub const fn generic(location: usize) -> Self {
        Self((Self::CONVENTIONAL + location) as u8)
    }

    /// The attribute that holds this one's value: generic attribute 0 is the position (§2.7).
    #[inline(always)]
    pub fn aliased(self) -> Self {
        if self == Self::generic(0) { Self::POSITION } else { self }
    }

    /// Whether integers stand for fractions in it.
    #[inline(always)]
    pub fn is_normalized(self) -> bool {
        matches!(self, Self::COLOR | Self::NORMAL | Self::SECONDARY_COLOR | Self::TANGENT)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A value for every attribute: the current values of §2.7.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(16))]
pub(crate) struct Attributes([[f32; 4]; Attribute::COUNT.next_power_of_two()]);

impl Default for Attributes {
    fn default() -> Self {
        let mut values = Self([[0.0, 0.0, 0.0, 1.0]; _]);
        values[Attribute::COLOR] = [1.0; 4];
        values[Attribute::NORMAL][2] = 1.0;
        values[Attribute::EDGE_FLAG][0] = 1.0;
        values[Attribute::INDEX][0] = 1.0;
        values
    }
}

// The length is a power of two so that a mask can stand in for the bounds check of `glVertex`.
impl Index<Attribute> for Attributes {
    type Output = [f32; 4];

    #[inline]
    fn index(&self, attribute: Attribute) -> &[f32; 4] {
        &self.0[attribute.index() % self.0.len()]
    }
}

impl IndexMut<Attribute> for Attributes {
    #[inline]
    fn index_mut(&mut self, attribute: Attribute) -> &mut [f32; 4] {
        &mut self.0[attribute.index() % self.0.len()]
    }
}

/// What one `glBegin` and `glEnd` would enclose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Run {
    pub primitive: Primitive,
    /// Positions in the draw's indices or, if it has none, numbers of vertices.
    pub range: Range<u32>,
}

/// A draw from arrays. Nothing in it is used after the call that draws it returns.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Draw<'a> {
    /// By `Attribute::index`. An attribute with no array takes its current value.
    pub arrays: [Option<Array<'a>>; Attribute::COUNT],
    pub indices: Option<Indices<'a>>,
    /// What is added to each index.
    pub base_vertex: i32,
    pub runs: &'a [Run],
    pub instances: u32,
    /// Whether it comes from a display list.
    pub listed: bool,
}

impl<'a> Draw<'a> {
    /// One instance, with no base vertex.
    #[inline]
    pub fn new(
        arrays: [Option<Array<'a>>; Attribute::COUNT],
        indices: Option<Indices<'a>>,
        runs: &'a [Run],
    ) -> Self {
        Self { arrays, indices, base_vertex: 0, runs, instances: 1, listed: false }
    }

    /// The number of the vertex at a position in a run.
    #[inline]
    pub fn vertex(&self, position: u32) -> u32 {
        self.indices
            .map_or(position, |indices| indices.get(position).wrapping_add_signed(self.base_vertex))
    }

    /// Each attribute that has an array, with its value for a vertex of an instance.
    pub fn values(
        &self,
        vertex: u32,
        instance: u32,
    ) -> impl Iterator<Item = (Attribute, [f32; 4])> {
        Attribute::all().zip(&self.arrays).filter_map(move |(attribute, array)| {
            Some((attribute, array.as_ref()?.value(vertex, instance)))
        })
    }
}
