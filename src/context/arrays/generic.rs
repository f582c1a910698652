//! The arrays of the generic attributes, which only shaders read.

use super::objects::ClientArray;
use crate::context::names::name_of;
use crate::context::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::glsl::limits::MAX_VERTEX_ATTRIBS;
use crate::pipeline::geometry::{Attribute, Component, Conversion, VertexFormat};

/// An element of an array, as `glVertexAttribPointer` is told of it.
#[derive(Clone, Copy)]
pub(crate) struct Components {
    /// From 1 to 4, or `GL_BGRA`.
    pub size: i32,
    pub component: Component,
    pub conversion: Conversion,
}

impl Context {
    fn generic_attribute(&self, index: u32) -> Result<Attribute> {
        self.outside_primitive()?;
        let index = index as usize;
        check(index < MAX_VERTEX_ATTRIBS, "the index must be below GL_MAX_VERTEX_ATTRIBS")?;
        Ok(Attribute::generic(index))
    }

    fn generic_array(&mut self, index: u32) -> Result<&mut ClientArray> {
        let attribute = self.generic_attribute(index)?;
        Ok(&mut self.arrays.bound.arrays[attribute.index()])
    }

    pub fn enable_vertex_attrib_array(&mut self, index: u32, on: bool) -> Result {
        self.generic_array(index).map(|array| array.enabled = on)
    }

    pub fn vertex_attrib_divisor(&mut self, index: u32, divisor: u32) -> Result {
        self.generic_array(index).map(|array| array.divisor = divisor)
    }

    pub fn vertex_attrib_pointer(
        &mut self,
        index: u32,
        Components { size, component, conversion }: Components,
        stride: i32,
        address: usize,
    ) -> Result {
        let attribute = self.generic_attribute(index)?;
        self.check_array_object()?;
        require(
            address == 0 || self.buffers.array.is_some() || self.arrays.object.name() == 0,
            "the arrays of a vertex array object must be in buffers: bind one to GL_ARRAY_BUFFER",
        )?;
        let is_integer = conversion == Conversion::Integer;
        accept(
            !is_integer || (GL_BYTE..=GL_UNSIGNED_INT).contains(&(component as u32)),
            component as u32,
        )?;
        let bgra = size == GL_BGRA as i32 && !is_integer;
        check(bgra || (1..=4).contains(&size), "an attribute has from 1 to 4 components")?;
        require(!bgra || conversion != Conversion::Plain, "GL_BGRA must be normalized")?;
        let format = VertexFormat { size: size.min(4) as u8, component, conversion, bgra };
        self.point_array(attribute, format, stride, address)
    }

    /// Integers are in the floats' bits.
    pub fn current_vertex_attrib(&self, index: u32) -> Result<[f32; 4]> {
        let attribute = self.generic_attribute(index)?;
        require(
            index != 0 || self.is_core(),
            "attribute 0 is the vertex, and has no current value",
        )?;
        Ok(self.current[attribute.aliased()])
    }

    pub fn get_vertex_attrib(&mut self, index: u32, name: u32) -> Result<Value> {
        if name == GL_CURRENT_VERTEX_ATTRIB {
            return Ok(Value::numbers(&self.current_vertex_attrib(index)?));
        }
        let array = self.generic_array(index)?;
        let conversion = array.format.conversion;
        Ok(Value::of(match name {
            GL_VERTEX_ATTRIB_ARRAY_ENABLED => array.enabled.into(),
            GL_VERTEX_ATTRIB_ARRAY_SIZE => array.size(),
            GL_VERTEX_ATTRIB_ARRAY_TYPE => array.format.component as u32,
            GL_VERTEX_ATTRIB_ARRAY_STRIDE => array.stride as u32,
            GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => {
                matches!(conversion, Conversion::Normalized | Conversion::Symmetric).into()
            }
            GL_VERTEX_ATTRIB_ARRAY_INTEGER => (conversion == Conversion::Integer).into(),
            GL_VERTEX_ATTRIB_ARRAY_DIVISOR => array.divisor,
            GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => name_of(&array.buffer),
            _ => return Err(Error::InvalidEnum(name)),
        }))
    }

    pub fn get_vertex_attrib_pointer(&mut self, index: u32, name: u32) -> Result<usize> {
        let address = self.generic_array(index)?.address;
        accept(name == GL_VERTEX_ATTRIB_ARRAY_POINTER, name).map(|()| address)
    }
}
