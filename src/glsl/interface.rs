//! What a linked stage's input and output columns mean.
//!
//! A slot is four scalars: column `4 * slot + component`. Each slot has a [`Semantic`], and the
//! pipeline joins two stages by pairing equal semantics. That is also how a lone shader meets a
//! fixed stage. A stage lists only what it uses, so an input may find no output; it then reads
//! zero.

/// A programmable stage, in the order of the pipeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stage {
    Vertex,
    TessControl,
    TessEvaluation,
    Geometry,
    Fragment,
}

impl Stage {
    pub const ALL: [Self; 5] =
        [Self::Vertex, Self::TessControl, Self::TessEvaluation, Self::Geometry, Self::Fragment];

    pub fn name(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::TessControl => "tessellation control",
            Self::TessEvaluation => "tessellation evaluation",
            Self::Geometry => "geometry",
            Self::Fragment => "fragment",
        }
    }
}

/// The meaning of a slot. Values are floats unless said, and a scalar is in component 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Semantic {
    /// The generic vertex attribute at this location, with the bits that its array holds.
    Attribute(u8),
    /// `gl_Vertex`.
    Vertex,
    /// `gl_Normal`.
    Normal,
    /// `gl_Color` as the input of a vertex shader, or of a fragment shader once the face has chosen
    /// it.
    Color,
    /// `gl_SecondaryColor` as the input of a vertex shader, or of a fragment shader once the face
    /// has chosen it.
    SecondaryColor,
    /// `gl_MultiTexCoordN` or `gl_TexCoord[N]`.
    TexCoord(u8),
    /// `gl_FogCoord` or `gl_FogFragCoord`.
    FogCoord,
    /// An integer.
    VertexId,
    /// An integer.
    InstanceId,

    /// A slot of packed user varyings. Flat ones may hold integers.
    Varying(u8),
    Position,
    PointSize,
    /// Distances `4n..4n + 4`.
    ClipDistances(u8),
    ClipVertex,
    FrontColor,
    BackColor,
    FrontSecondaryColor,
    BackSecondaryColor,
    /// An integer: `gl_PrimitiveID` or `gl_PrimitiveIDIn`.
    PrimitiveId,
    /// An integer.
    Layer,

    /// A slot of packed user `patch` varyings.
    Patch(u8),
    /// An integer: `gl_PatchVerticesIn`.
    PatchVertices,
    TessLevelOuter,
    TessLevelInner,
    TessCoord,

    /// Window x, y and z, and 1/w. See [`FragmentLayout`] for the origin.
    FragCoord,
    /// A boolean: 0 or !0.
    FrontFacing,
    PointCoord,
    FragDepth,
    /// `gl_FragColor`, which goes to every draw buffer.
    FragColor,
    /// `gl_FragData[location]` or a user output, which may hold integers. Index 1 is the second
    /// source of blending.
    FragData {
        location: u8,
        index: u8,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Interpolation {
    Smooth,
    Flat,
    NoPerspective,
    /// Smooth or flat as `glShadeModel` says: the built-in colours, unless they are redeclared.
    ShadeModel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Slot {
    pub semantic: Semantic,
    /// How many of the four columns, from the first, are in use. An output that is never written is
    /// 0.
    pub components: u8,
    /// It has meaning on a fragment shader's inputs.
    pub interpolation: Interpolation,
    pub centroid: bool,
}

/// The inputs or the outputs of a stage: first `slots`, then `per_vertex` again for each of
/// `vertices`.
#[derive(Clone, Debug, Default)]
pub struct Interface {
    /// What a lane has once. That is everything but the arrays of geometry and tessellation
    /// shaders.
    pub slots: Vec<Slot>,
    /// What a lane has for each vertex of its primitive or patch.
    pub per_vertex: Vec<Slot>,
    /// The vertices that there is room for. Where `glPatchParameter` decides, that is the limit.
    pub vertices: usize,
}

impl Interface {
    /// The first column of the slot that a lane has once.
    pub fn column(&self, semantic: Semantic) -> Option<usize> {
        self.slots.iter().position(|slot| slot.semantic == semantic).map(|slot| 4 * slot)
    }

    /// The first column of `per_vertex[slot]` for one vertex.
    pub fn vertex_column(&self, vertex: usize, slot: usize) -> usize {
        4 * (self.slots.len() + vertex * self.per_vertex.len() + slot)
    }

    pub fn columns(&self) -> usize {
        self.vertex_column(self.vertices, 0)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputPrimitive {
    Points,
    Lines,
    LinesAdjacency,
    Triangles,
    TrianglesAdjacency,
}

impl InputPrimitive {
    pub fn vertices(self) -> usize {
        match self {
            Self::Points => 1,
            Self::Lines => 2,
            Self::Triangles => 3,
            Self::LinesAdjacency => 4,
            Self::TrianglesAdjacency => 6,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputPrimitive {
    Points,
    LineStrip,
    TriangleStrip,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GeometryLayout {
    pub input: InputPrimitive,
    pub output: OutputPrimitive,
    /// The shader's `max_vertices`.
    pub max_vertices: usize,
    /// How often the shader's body runs for one primitive, which is above 1 only for GLSL 4.00's
    /// `invocations`. One lane runs them all, so it emits at most `max_vertices * invocations`
    /// vertices.
    pub invocations: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Triangles,
    Quads,
    Isolines,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spacing {
    Equal,
    FractionalEven,
    FractionalOdd,
}

/// What an evaluation shader asks of the tessellator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TessellationLayout {
    pub domain: Domain,
    pub spacing: Spacing,
    pub clockwise: bool,
    pub point_mode: bool,
}

/// The conventions of `gl_FragCoord`, which the pipeline applies, and `early_fragment_tests`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FragmentLayout {
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
    /// The depth and stencil tests come before the shader, whatever it does.
    pub early_tests: bool,
}
