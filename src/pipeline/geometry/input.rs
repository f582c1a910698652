//! The plain description of what is drawn: vertices, and the primitives that join them.

use std::ops::{Index, IndexMut, Range};

use crate::gl::gl_enum;
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pixels::{Scalar, byte_fraction};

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

impl Primitive {
    pub(crate) fn name(self) -> &'static str {
        const NAMES: &str = "GL_POINTS GL_LINES GL_LINE_LOOP GL_LINE_STRIP GL_TRIANGLES GL_TRIANGLE_STRIP \
                             GL_TRIANGLE_FAN GL_QUADS GL_QUAD_STRIP GL_POLYGON";
        NAMES.split(' ').nth(self as usize).unwrap_or_default()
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
    /// Those of the first texture unit.
    pub const TEXCOORD: Self = Self(8);
    pub const COUNT: usize = 8 + TEXTURE_UNITS;

    pub fn all() -> impl DoubleEndedIterator<Item = Self> {
        (0..Self::COUNT as u8).map(Self)
    }

    pub const fn texcoord(unit: usize) -> Self {
        Self(Self::TEXCOORD.0 + unit as u8)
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
        let mut value = [0.0, 0.0, 0.0, 1.0];
        let width = self.scalar.bytes();
        let from =
            self.bytes.get(index * self.stride..).and_then(|rest| rest.get(..self.size * width));
        for (component, bytes) in value.iter_mut().zip(from.unwrap_or_default().chunks_exact(width))
        {
            let number = self.scalar.read(bytes);
            *component =
                if self.normalized { self.scalar.normalize(number) } else { number as f32 };
        }
        value
    }

    /// Converts the elements of `vertices` into every `stride`th place of `out`.
    pub(super) fn fetch(
        &self,
        vertices: impl Iterator<Item = u32>,
        out: &mut [[f32; 4]],
        stride: usize,
    ) {
        let pairs = out.iter_mut().step_by(stride).zip(vertices.map(|vertex| vertex as usize));
        match (self.scalar, self.size) {
            (Scalar::F32, 2) => pairs.for_each(|(to, vertex)| *to = self.floats::<2>(vertex)),
            (Scalar::F32, 3) => pairs.for_each(|(to, vertex)| *to = self.floats::<3>(vertex)),
            (Scalar::F32, 4) => pairs.for_each(|(to, vertex)| *to = self.floats::<4>(vertex)),
            (Scalar::U8, 4) if self.normalized => {
                pairs.for_each(|(to, vertex)| *to = self.color(vertex))
            }
            _ => pairs.for_each(|(to, vertex)| *to = self.element(vertex)),
        }
    }

    #[inline(always)]
    fn color(&self, index: usize) -> [f32; 4] {
        let bytes = self.bytes.get(index * self.stride..).and_then(|rest| rest.first_chunk());
        bytes.unwrap_or(&[0, 0, 0, 255]).map(byte_fraction)
    }

    #[inline(always)]
    fn floats<const SIZE: usize>(&self, index: usize) -> [f32; 4] {
        let mut value = [0.0, 0.0, 0.0, 1.0];
        let start = index * self.stride;
        if let Some(bytes) = self.bytes.get(start..start + 4 * SIZE) {
            bytemuck::cast_slice_mut(&mut value[..SIZE]).copy_from_slice(bytes);
        }
        value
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
    /// Appends the indices at these positions to `out`.
    pub fn append_to(&self, out: &mut Vec<u32>, positions: Range<u32>) {
        let range = positions.start as usize..positions.end as usize;
        match self {
            Self::U8(all) => out.extend(all[range].iter().map(|&index| u32::from(index))),
            Self::U16(all) => {
                out.extend(all[range].iter().map(|&index| u32::from(u16::from_ne_bytes(index))))
            }
            Self::U32(all) => out.extend(all[range].iter().map(|&index| u32::from_ne_bytes(index))),
        }
    }

    /// How many vertices the arrays must hold.
    pub fn vertex_count(&self) -> usize {
        let largest = match self {
            Self::U8(all) => all.iter().copied().fold(0, u8::max).into(),
            Self::U16(all) => {
                all.iter().map(|&index| u16::from_ne_bytes(index)).fold(0, u16::max).into()
            }
            Self::U32(all) => all.iter().map(|&index| u32::from_ne_bytes(index)).fold(0, u32::max),
        };
        largest as usize + 1
    }

    pub fn get(&self, position: usize) -> u32 {
        match self {
            Self::U8(all) => all[position].into(),
            Self::U16(all) => u16::from_ne_bytes(all[position]).into(),
            Self::U32(all) => u32::from_ne_bytes(all[position]),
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
    /// By `Attribute::index`. An attribute with no array takes its current value.
    pub arrays: [Option<Array<'a>>; Attribute::COUNT],
    pub indices: Option<Indices<'a>>,
    pub runs: &'a [Run],
    /// Whether it comes from a display list.
    pub listed: bool,
}

impl Draw<'_> {
    /// The number of the vertex at a position in a run.
    pub fn vertex(&self, position: u32) -> usize {
        self.indices.map_or(position, |indices| indices.get(position as usize)) as usize
    }

    /// Each attribute that has an array with its value for a vertex, and the position last.
    pub fn elements(&self, vertex: usize) -> impl Iterator<Item = (Attribute, [f32; 4])> {
        let element = move |attribute: Attribute| {
            Some((attribute, self.arrays[attribute.index()]?.element(vertex)))
        };
        Attribute::all().rev().filter_map(element)
    }
}
