//! The arrays that feed a vertex shader's own inputs, for each vertex or for each instance.

use glam::{IVec2, IVec3, IVec4, Mat3, Mat4, UVec2, UVec3, UVec4};

use crate::api::arrays::sealed::Numbers;
use crate::api::arrays::{Arrays, Element, Slice};
use crate::glsl::limits::MAX_VERTEX_ATTRIBS;
use crate::pipeline::geometry::{Attribute, Component, Conversion, VertexFormat};
use crate::pixels::Scalar;

mod sealed {
    pub trait Columns: super::Numbers {
        /// How many locations it takes.
        const COLUMNS: usize = 1;
    }
}

/// What a vertex shader's input can be given.
///
/// | GLSL | Rust |
/// |---|---|
/// | `float` and its vectors | Any [`Element`]. Bytes and shorts stand for fractions. |
/// | `int`, `uint` and their vectors | `i32`, `u32`, `glam`'s vectors of them, or arrays |
/// | `mat3`, `mat4` | `Mat3`, `Mat4`. Each column takes a location. |
pub trait AttributeValue: sealed::Columns {}

impl<T: sealed::Columns> AttributeValue for T {}

impl<T: Element> sealed::Columns for T {}

macro_rules! values {
    ($($scalar:ident, $columns:literal: $($type:ty),+;)+) => {$($(
        impl Numbers for $type {
            const KIND: u32 = Scalar::$scalar as u32;
        }
        impl sealed::Columns for $type {
            const COLUMNS: usize = $columns;
        }
    )+)+};
}

values! {
    I32, 1: i32, [i32; 2], [i32; 3], [i32; 4], IVec2, IVec3, IVec4;
    U32, 1: [u32; 2], [u32; 3], [u32; 4], UVec2, UVec3, UVec4;
    F32, 3: Mat3;
    F32, 4: Mat4;
}

impl sealed::Columns for u32 {}

impl<'a> Arrays<'a> {
    /// Adds a value for each vertex, for the shader's input at a location from 0 to 15. The
    /// positions are those of location 0.
    #[must_use]
    #[doc(alias = "glVertexAttribPointer")]
    pub fn attribute(self, location: usize, values: &'a [impl AttributeValue]) -> Self {
        self.with_generic(location, values, false)
    }

    /// Adds a value for each instance, for the shader's input at a location from 1 to 15. Unless
    /// [`Arrays::instances`] says otherwise, there are as many instances as values.
    #[must_use]
    #[doc(alias = "glVertexAttribDivisor")]
    pub fn instance_attribute(self, location: usize, values: &'a [impl AttributeValue]) -> Self {
        self.with_generic(location, values, true)
    }

    /// Draws the vertices this many times, with `gl_InstanceID` counting from 0.
    #[must_use]
    #[doc(alias("glDrawArraysInstanced", "glDrawElementsInstanced"))]
    pub fn instances(mut self, count: usize) -> Self {
        self.instances = Some(count);
        self
    }

    fn with_generic<T: AttributeValue>(
        mut self,
        location: usize,
        values: &'a [T],
        per_instance: bool,
    ) -> Self {
        let last = location.saturating_add(T::COLUMNS - 1);
        self.last_location = self.last_location.max(last);
        for column in (0..T::COLUMNS).filter(|_| last < MAX_VERTEX_ATTRIBS) {
            let slice = Slice::column(values, column, T::COLUMNS);
            let conversion = match slice.format.component {
                Component::I32 | Component::U32 => Conversion::Integer,
                Component::U8 | Component::I16 => Conversion::Symmetric,
                _ => Conversion::Plain,
            };
            let slice = Slice { format: VertexFormat { conversion, ..slice.format }, ..slice };
            let attribute = Attribute::generic(location + column).aliased();
            self.replace(attribute, "values of an attribute", slice, per_instance);
        }
        self
    }
}
