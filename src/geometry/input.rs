//! The plain description of what is drawn: vertices, and the primitives that join them.

use std::ops::{Index, IndexMut, Range};

use crate::gl::gl_enum;
use crate::texture::TEXTURE_UNITS;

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
    }
}

gl_enum! {
    /// The type of the components of a vertex array.
    pub(crate) enum Scalar {
        I8 = GL_BYTE,
        U8 = GL_UNSIGNED_BYTE,
        I16 = GL_SHORT,
        U16 = GL_UNSIGNED_SHORT,
        I32 = GL_INT,
        U32 = GL_UNSIGNED_INT,
        F32 = GL_FLOAT,
        F64 = GL_DOUBLE,
    }
}

impl Scalar {
    pub fn bytes(self) -> usize {
        match self {
            Self::I8 | Self::U8 => 1,
            Self::I16 | Self::U16 => 2,
            Self::I32 | Self::U32 | Self::F32 => 4,
            Self::F64 => 8,
        }
    }
}

/// One of the values that a vertex has. Each is four floats, of which some use only the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Attribute(u8);

impl Attribute {
    pub const POSITION: Self = Self(0);
    pub const COLOR: Self = Self(1);
    pub const NORMAL: Self = Self(2);
    pub const SECONDARY_COLOR: Self = Self(3);
    pub const FOG_COORD: Self = Self(4);
    /// Non-zero where the vertex starts an edge on the boundary of its polygon.
    pub const EDGE_FLAG: Self = Self(5);
    pub const COUNT: usize = 6 + TEXTURE_UNITS;

    pub const fn texcoord(unit: usize) -> Self {
        Self(6 + unit as u8)
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT as u8).map(Self)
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

/// The values of one attribute for many vertices.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Array<'a> {
    /// From the first byte of element 0. It need not be aligned, and an element that reaches past
    /// its end reads as (0, 0, 0, 1).
    pub bytes: &'a [u8],
    /// Bytes from one element to the next.
    pub stride: usize,
    /// Components in an element, from 1 to 4.
    pub size: usize,
    pub scalar: Scalar,
    /// Whether integers stand for fractions, by table 2.9.
    pub normalized: bool,
}

impl Array<'_> {
    pub fn element(&self, index: usize) -> [f32; 4] {
        todo!("{index}")
    }
}

/// Numbers of vertices, in native byte order. They need not be aligned.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Indices<'a> {
    U8(&'a [u8]),
    U16(&'a [[u8; 2]]),
    U32(&'a [[u8; 4]]),
}

impl Indices<'_> {
    /// The largest index, or `None` if there are none.
    pub fn max(&self) -> Option<u32> {
        match self {
            Self::U8(all) => all.iter().map(|&index| u32::from(index)).max(),
            Self::U16(all) => {
                all.iter().map(|&index| u16::from_ne_bytes(index)).max().map(u32::from)
            }
            Self::U32(all) => all.iter().map(|&index| u32::from_ne_bytes(index)).max(),
        }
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
    /// An attribute with no array takes its current value.
    pub arrays: &'a [(Attribute, Array<'a>)],
    pub indices: Option<Indices<'a>>,
    pub runs: &'a [Run],
}

/// The fragments of `glBitmap`, `glDrawPixels` or `glCopyPixels`, in rows from the bottom.
#[derive(Clone, Debug)]
pub(crate) struct PixelImage {
    pub width: usize,
    pub height: usize,
    pub data: PixelData,
}

#[derive(Clone, Debug)]
pub(crate) enum PixelData {
    /// Rows of `width.div_ceil(8)` bytes, with the leftmost pixel in the least significant bit.
    Bitmap(Vec<u8>),
    Colors(Vec<u32>),
    Depths(Vec<u32>),
}
