//! Drawing from slices, and from buffers that keep a copy of them.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use glam::{Vec2, Vec3, Vec4};

use super::environment::texture_unit;
use super::error::within;
use super::handle::Family;
use super::{Context, Error, Primitive, Result};
use crate::gl::check;
use crate::pipeline::geometry::{Array, Attribute, Draw, Indices, Run, VertexFormat};
use crate::pixels::Scalar;

mod sealed {
    pub trait Numbers: bytemuck::Pod {
        /// GL's constant for their type.
        const KIND: u32;
    }
}

/// What an array can hold for a vertex: a vector, or up to four floats, doubles, shorts or bytes.
///
/// In colours and normals, integers stand for fractions. Missing components are those of
/// (0, 0, 0, 1).
pub trait Element: sealed::Numbers {}

/// The number of a vertex: `u8`, `u16` or `u32`.
pub trait Index: sealed::Numbers {}

macro_rules! numbers {
    ($trait:ident: $($scalar:ident: $($type:ty),+;)+) => {$($(
        impl sealed::Numbers for $type {
            const KIND: u32 = Scalar::$scalar as u32;
        }
        impl $trait for $type {}
    )+)+};
}

numbers! { Element:
    F32: f32, [f32; 2], [f32; 3], [f32; 4], Vec2, Vec3, Vec4;
    F64: [f64; 2], [f64; 3], [f64; 4];
    I16: [i16; 2], [i16; 3], [i16; 4];
    U8: [u8; 3], [u8; 4];
}
numbers! { Index: U8: u8; U16: u16; U32: u32; }

/// A slice, without its type.
#[derive(Clone, Debug)]
struct Column<'a> {
    bytes: Cow<'a, [u8]>,
    stride: usize,
    scalar: Scalar,
}

impl<'a> Column<'a> {
    fn new<T: sealed::Numbers>(values: &'a [T]) -> Self {
        let scalar = T::KIND.try_into().expect("it was made from one");
        Self { bytes: bytemuck::cast_slice(values).into(), stride: size_of::<T>(), scalar }
    }

    fn len(&self) -> usize {
        self.bytes.len() / self.stride
    }

    fn copy(&self) -> Column<'static> {
        Column { bytes: self.bytes.to_vec().into(), stride: self.stride, scalar: self.scalar }
    }

    fn as_array(&self, attribute: Attribute) -> Array<'_> {
        let Self { ref bytes, stride, scalar } = *self;
        let size = (stride / scalar.bytes()) as u8;
        let format = VertexFormat::new(size, scalar.into(), attribute.is_normalized());
        Array { bytes, stride, format, divisor: 0 }
    }

    fn as_indices(&self) -> Indices<'_> {
        match self.stride {
            1 => Indices::U8(&self.bytes),
            2 => Indices::U16(self.bytes.as_chunks().0),
            _ => Indices::U32(self.bytes.as_chunks().0),
        }
    }
}

/// Slices with a value for each vertex. What has no slice takes its current value.
///
/// ```
/// use ferrogl::{Arrays, Context, Error, Primitive::Triangles};
///
/// let mut gl = Context::new(64, 64)?;
/// let corners = [[-1.0_f32, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
/// let square = Arrays::new(&corners).colors(&[[255_u8, 128, 0]; 4]);
/// gl.draw_arrays(Triangles, &square.clone().indices(&[0_u16, 1, 2, 0, 2, 3]))?;
/// assert_eq!(gl.image()[(32, 32)].0, [255, 128, 0, 255]);
///
/// let past_the_end = gl.draw_arrays(Triangles, &square.indices(&[0_u16, 1, 4]));
/// assert!(matches!(past_the_end, Err(Error::OutOfRange { index: 4, .. })));
/// # Ok::<(), Error>(())
/// ```
///
/// They cannot outlive their memory:
///
/// ```compile_fail,E0505
/// # fn f(gl: &mut ferrogl::Context) {
/// let positions = vec![[0.0_f32; 3]; 3];
/// let arrays = ferrogl::Arrays::new(&positions);
/// drop(positions);
/// gl.draw_arrays(ferrogl::Primitive::Triangles, &arrays);
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct Arrays<'a> {
    /// By `Attribute::index`, each with what an error calls it.
    columns: [Option<(&'static str, Column<'a>)>; Attribute::COUNT],
    indices: Option<Column<'a>>,
    vertices: usize,
    /// The greatest texture unit that has been named.
    last_unit: usize,
}

impl<'a> Arrays<'a> {
    /// Vertices at these positions.
    pub fn new(positions: &'a [impl Element]) -> Self {
        let (columns, vertices) = ([const { None }; _], positions.len());
        let empty = Self { columns, indices: None, vertices, last_unit: 0 };
        empty.with(Attribute::POSITION, "positions", positions)
    }

    fn with(
        mut self,
        attribute: Attribute,
        what: &'static str,
        values: &'a [impl Element],
    ) -> Self {
        self.columns[attribute.index()] = Some((what, Column::new(values)));
        self
    }

    /// Adds normals.
    #[must_use]
    pub fn normals(self, normals: &'a [impl Element]) -> Self {
        self.with(Attribute::NORMAL, "normals", normals)
    }

    /// Adds tangents. See [`Vertices::tangent`](crate::Vertices::tangent).
    #[must_use]
    pub fn tangents(self, tangents: &'a [impl Element]) -> Self {
        self.with(Attribute::TANGENT, "tangents", tangents)
    }

    /// Adds colours.
    #[must_use]
    pub fn colors(self, colors: &'a [impl Element]) -> Self {
        self.with(Attribute::COLOR, "colours", colors)
    }

    /// Adds secondary colours.
    #[must_use]
    pub fn secondary_colors(self, colors: &'a [impl Element]) -> Self {
        self.with(Attribute::SECONDARY_COLOR, "secondary colours", colors)
    }

    /// Adds fog coordinates.
    #[must_use]
    pub fn fog_coords(self, distances: &'a [f32]) -> Self {
        self.with(Attribute::FOG_COORD, "fog coordinates", distances)
    }

    /// Adds texture coordinates for a unit, from 0 to 7.
    #[must_use]
    pub fn tex_coords(mut self, unit: usize, coords: &'a [impl Element]) -> Self {
        self.last_unit = self.last_unit.max(unit);
        match texture_unit(unit) {
            Ok(unit) => self.with(Attribute::texcoord(unit), "texture coordinates", coords),
            Err(_) => self,
        }
    }

    /// Takes the vertices in this order, and not each in turn.
    #[must_use]
    pub fn indices(self, indices: &'a [impl Index]) -> Self {
        Self { indices: Some(Column::new(indices)), ..self }
    }

    /// How many vertices a draw of them all issues.
    fn count(&self) -> usize {
        self.indices.as_ref().map_or(self.vertices, Column::len)
    }

    fn validate(&self) -> Result {
        texture_unit(self.last_unit)?;
        check(self.count() <= i32::MAX as usize, "a draw must have fewer than 2^31 vertices")?;
        let expected = self.vertices;
        let mut lengths = self.columns.iter().flatten().map(|(what, all)| (*what, all.len()));
        if let Some((what, length)) = lengths.find(|&(_, length)| length != expected) {
            return Err(Error::LengthMismatch { what, length, expected });
        }
        if let Some(indices) = self.indices.as_ref().filter(|indices| indices.len() > 0) {
            within(
                "vertex",
                indices.as_indices().greatest(0..(indices.bytes.len() / indices.stride) as u32)
                    as usize,
                expected,
            )?;
        }
        Ok(())
    }
}

/// A copy of some [`Arrays`], which is checked once and not at each draw.
#[derive(Debug)]
pub struct Buffer {
    arrays: Arrays<'static>,
    family: Arc<Family>,
}

impl Buffer {
    /// How many indices it has or, without any, how many vertices.
    pub fn count(&self) -> usize {
        self.arrays.count()
    }
}

impl Context {
    /// Draws from slices. If their lengths differ, or an index is past the end, it draws nothing.
    #[doc(alias("glDrawArrays", "glDrawElements"))]
    pub fn draw_arrays(&mut self, primitive: Primitive, arrays: &Arrays) -> Result {
        arrays.validate()?;
        self.draw_valid(primitive, arrays, 0..arrays.count())
    }

    /// Copies slices into a buffer. It fails where [`Context::draw_arrays`] would.
    pub fn create_buffer(&self, arrays: &Arrays) -> Result<Buffer> {
        arrays.validate()?;
        let Arrays { ref columns, ref indices, vertices, last_unit } = *arrays;
        let columns =
            columns.each_ref().map(|it| it.as_ref().map(|(what, all)| (*what, all.copy())));
        let indices = indices.as_ref().map(Column::copy);
        let arrays = Arrays { columns, indices, vertices, last_unit };
        Ok(Buffer { arrays, family: self.family.clone() })
    }

    /// Draws all of a buffer.
    pub fn draw_buffer(&mut self, primitive: Primitive, buffer: &Buffer) -> Result {
        self.draw_buffer_range(primitive, buffer, 0..buffer.count())
    }

    /// Draws a range of a buffer's indices or, if it has none, of its vertices.
    pub fn draw_buffer_range(
        &mut self,
        primitive: Primitive,
        buffer: &Buffer,
        range: Range<usize>,
    ) -> Result {
        self.belongs_to(&buffer.family)?;
        check(range.start <= range.end, "the range must not end before it starts")?;
        if let Some(last) = range.end.checked_sub(1) {
            within("element", last, buffer.count())?;
        }
        self.draw_valid(primitive, &buffer.arrays, range)
    }

    fn draw_valid(&mut self, primitive: Primitive, from: &Arrays, range: Range<usize>) -> Result {
        let mut arrays = [None; Attribute::COUNT];
        for (attribute, column) in Attribute::all().zip(&from.columns) {
            arrays[attribute.index()] = column.as_ref().map(|(_, all)| all.as_array(attribute));
        }
        let runs = &[Run { primitive, range: range.start as u32..range.end as u32 }];
        let indices = from.indices.as_ref().map(Column::as_indices);
        Ok(self.engine.draw(&Draw::new(arrays, indices, runs))?)
    }
}
