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
use crate::glsl::limits::MAX_VERTEX_ATTRIBS;
use crate::pipeline::geometry::{Array, Attribute, Draw, Indices, Run, VertexFormat};
use crate::pixels::Scalar;

pub(super) mod sealed {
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
pub(super) struct Slice<'a> {
    pub bytes: Cow<'a, [u8]>,
    pub stride: usize,
    pub format: VertexFormat,
}

impl<'a> Slice<'a> {
    fn new(values: &'a [impl sealed::Numbers]) -> Self {
        Self::column(values, 0, 1)
    }

    /// One of the `columns` vectors that make up each value.
    pub fn column<T: sealed::Numbers>(values: &'a [T], column: usize, columns: usize) -> Self {
        let scalar = Scalar::try_from(T::KIND).expect("it was made from one");
        let (stride, width) = (size_of::<T>(), size_of::<T>() / columns);
        let bytes: &[u8] = bytemuck::cast_slice(values);
        let bytes = bytes.get(column * width..).unwrap_or_default().into();
        let format = VertexFormat::new((width / scalar.bytes()) as u8, scalar.into(), false);
        Self { bytes, stride, format }
    }

    fn len(&self) -> usize {
        self.bytes.len().div_ceil(self.stride)
    }

    fn copy(&self) -> Slice<'static> {
        Slice { bytes: self.bytes.to_vec().into(), stride: self.stride, format: self.format }
    }

    fn as_indices(&self) -> Indices<'_> {
        match self.stride {
            1 => Indices::U8(&self.bytes),
            2 => Indices::U16(self.bytes.as_chunks().0),
            _ => Indices::U32(self.bytes.as_chunks().0),
        }
    }
}

/// The values of one attribute.
#[derive(Clone, Debug)]
struct Input<'a> {
    attribute: Attribute,
    /// What an error calls the values.
    what: &'static str,
    slice: Slice<'a>,
    per_instance: bool,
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
    /// At most one for each attribute.
    inputs: Vec<Input<'a>>,
    indices: Option<Slice<'a>>,
    vertices: usize,
    pub(super) instances: Option<usize>,
    /// The greatest texture unit that has been named.
    last_unit: usize,
    /// The greatest location of a generic attribute that has been named.
    pub(super) last_location: usize,
}

impl<'a> Arrays<'a> {
    /// Vertices at these positions.
    pub fn new(positions: &'a [impl Element]) -> Self {
        let empty = Self {
            inputs: Vec::new(),
            indices: None,
            vertices: positions.len(),
            instances: None,
            last_unit: 0,
            last_location: 0,
        };
        empty.with(Attribute::POSITION, "positions", positions)
    }

    fn with(
        mut self,
        attribute: Attribute,
        what: &'static str,
        values: &'a [impl Element],
    ) -> Self {
        let mut slice = Slice::new(values);
        let VertexFormat { size, component, .. } = slice.format;
        slice.format = VertexFormat::new(size, component, attribute.is_normalized());
        self.replace(attribute, what, slice, false);
        self
    }

    pub(super) fn replace(
        &mut self,
        attribute: Attribute,
        what: &'static str,
        slice: Slice<'a>,
        per_instance: bool,
    ) {
        self.inputs.retain(|input| input.attribute != attribute);
        self.inputs.push(Input { attribute, what, slice, per_instance });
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
        Self { indices: Some(Slice::new(indices)), ..self }
    }

    /// How many vertices a draw of them all issues.
    fn count(&self) -> usize {
        self.indices.as_ref().map_or(self.vertices, Slice::len)
    }

    fn instance_count(&self) -> usize {
        let per_instance = self.inputs.iter().filter(|input| input.per_instance);
        self.instances.or_else(|| per_instance.map(|input| input.slice.len()).max()).unwrap_or(1)
    }

    fn validate(&self) -> Result {
        texture_unit(self.last_unit)?;
        within("attribute location", self.last_location, MAX_VERTEX_ATTRIBS)?;
        let (expected, instances) = (self.vertices, self.instance_count());
        check(self.count() <= i32::MAX as usize, "a draw must have fewer than 2^31 vertices")?;
        check(instances <= i32::MAX as usize, "a draw must have fewer than 2^31 instances")?;
        for &Input { attribute, what, ref slice, per_instance } in &self.inputs {
            let length = slice.len();
            if per_instance {
                check(attribute != Attribute::POSITION, "location 0 holds the positions")?;
                if let Some(last) = instances.checked_sub(1) {
                    within("value for instance", last, length)?;
                }
            } else if length != expected {
                return Err(Error::LengthMismatch { what, length, expected });
            }
        }
        if let Some(indices) = self.indices.as_ref().filter(|indices| indices.len() > 0) {
            let greatest = indices.as_indices().greatest(0..indices.len() as u32);
            within("vertex", greatest as usize, expected)?;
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
    /// How many indices the buffer has or, without any, how many vertices.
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
        let Arrays { ref inputs, ref indices, vertices, instances, last_unit, last_location } =
            *arrays;
        let copy = |&Input { attribute, what, ref slice, per_instance }: &Input| Input {
            attribute,
            what,
            slice: slice.copy(),
            per_instance,
        };
        let (inputs, indices) =
            (inputs.iter().map(copy).collect(), indices.as_ref().map(Slice::copy));
        let arrays = Arrays { inputs, indices, vertices, instances, last_unit, last_location };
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
        for Input { attribute, slice, per_instance, .. } in &from.inputs {
            let Slice { ref bytes, stride, format } = *slice;
            let divisor = u32::from(*per_instance);
            arrays[attribute.index()] = Some(Array { bytes, stride, format, divisor });
        }
        let runs = &[Run { primitive, range: range.start as u32..range.end as u32 }];
        let indices = from.indices.as_ref().map(Slice::as_indices);
        let instances = from.instance_count() as u32;
        Ok(self.engine.draw(&Draw { instances, ..Draw::new(arrays, indices, runs) })?)
    }
}
