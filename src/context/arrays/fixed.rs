//! The arrays of the fixed pipeline's attributes.

use super::objects::Arrays;
use crate::context::names::name_of;
use crate::context::{Context, Error, Result};
use crate::gl::constants::*;
use crate::gl::{accept, check, ordinal, require};
use crate::pipeline::fragment::TEXTURE_UNITS;
use crate::pipeline::geometry::{Attribute, Component, Conversion, VertexFormat};

/// The columns of `NAMES`.
#[derive(Clone, Copy)]
enum Property {
    Switch,
    Pointer,
    Size,
    Type,
    Stride,
    Buffer,
}

/// By `Attribute::index`: the names of each array's switch, pointer, size, type, stride and buffer.
#[rustfmt::skip]
const NAMES: [[u32; 6]; 9] = [
    [GL_VERTEX_ARRAY, GL_VERTEX_ARRAY_POINTER, GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE,
        GL_VERTEX_ARRAY_STRIDE, GL_VERTEX_ARRAY_BUFFER_BINDING],
    [GL_COLOR_ARRAY, GL_COLOR_ARRAY_POINTER, GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE,
        GL_COLOR_ARRAY_STRIDE, GL_COLOR_ARRAY_BUFFER_BINDING],
    [GL_NORMAL_ARRAY, GL_NORMAL_ARRAY_POINTER, GL_NONE, GL_NORMAL_ARRAY_TYPE,
        GL_NORMAL_ARRAY_STRIDE, GL_NORMAL_ARRAY_BUFFER_BINDING],
    [GL_EDGE_FLAG_ARRAY, GL_EDGE_FLAG_ARRAY_POINTER, GL_NONE, GL_NONE,
        GL_EDGE_FLAG_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_BUFFER_BINDING],
    [GL_SECONDARY_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY_POINTER, GL_SECONDARY_COLOR_ARRAY_SIZE,
        GL_SECONDARY_COLOR_ARRAY_TYPE, GL_SECONDARY_COLOR_ARRAY_STRIDE,
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING],
    [GL_FOG_COORD_ARRAY, GL_FOG_COORD_ARRAY_POINTER, GL_NONE, GL_FOG_COORD_ARRAY_TYPE,
        GL_FOG_COORD_ARRAY_STRIDE, GL_FOG_COORD_ARRAY_BUFFER_BINDING],
    [GL_INDEX_ARRAY, GL_INDEX_ARRAY_POINTER, GL_NONE, GL_INDEX_ARRAY_TYPE,
        GL_INDEX_ARRAY_STRIDE, GL_INDEX_ARRAY_BUFFER_BINDING],
    [FERROGL_TANGENT_ARRAY, FERROGL_TANGENT_ARRAY_POINTER, FERROGL_TANGENT_ARRAY_SIZE,
        FERROGL_TANGENT_ARRAY_TYPE, FERROGL_TANGENT_ARRAY_STRIDE,
        FERROGL_TANGENT_ARRAY_BUFFER_BINDING],
    [GL_TEXTURE_COORD_ARRAY, GL_TEXTURE_COORD_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_SIZE,
        GL_TEXTURE_COORD_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_STRIDE,
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING],
];

impl Arrays {
    /// The array that has this name for a property.
    fn find(&self, name: u32, property: Property) -> Option<usize> {
        let row =
            NAMES.iter().position(|names| names[property as usize] == name && name != GL_NONE)?;
        Some(if row == Attribute::TEXCOORD.index() { row + self.unit } else { row })
    }

    pub fn switch(&mut self, name: u32) -> Option<&mut bool> {
        self.find(name, Property::Switch).map(|index| &mut self.bound.arrays[index].enabled)
    }

    pub fn is_enabled(&self, name: u32) -> Option<bool> {
        self.find(name, Property::Switch).map(|index| self.bound.arrays[index].enabled)
    }

    /// The size, type, stride or buffer with this name.
    pub fn property(&self, name: u32) -> Option<f64> {
        let array = |property| self.find(name, property).map(|index| &self.bound.arrays[index]);
        (array(Property::Size).map(|array| array.size()))
            .or_else(|| array(Property::Type).map(|array| array.format.component as u32))
            .or_else(|| array(Property::Stride).map(|array| array.stride as u32))
            .or_else(|| array(Property::Buffer).map(|array| name_of(&array.buffer)))
            .map(f64::from)
    }

    pub fn address(&self, name: u32) -> Option<usize> {
        self.find(name, Property::Pointer).map(|index| self.bound.arrays[index].address)
    }
}

impl Context {
    pub fn enable_client_state(&mut self, name: u32, on: bool) -> Result {
        self.outside_primitive()?;
        *self.arrays.switch(name).ok_or(Error::InvalidEnum(name))? = on;
        Ok(())
    }

    pub fn client_active_texture(&mut self, unit: u32) -> Result {
        self.outside_primitive()?;
        self.arrays.unit = ordinal(unit, GL_TEXTURE0, TEXTURE_UNITS)?;
        Ok(())
    }

    /// Table 2.4. `Attribute::TEXCOORD` stands for that of the client's active unit.
    pub fn array_pointer(
        &mut self,
        mut attribute: Attribute,
        size: i32,
        component: impl Into<Component>,
        stride: i32,
        address: usize,
    ) -> Result {
        use Component::*;
        self.outside_primitive()?;
        let component = component.into();
        let is_packed = matches!(component, I2101010 | U2101010);
        let is_general = matches!(component, I16 | I32 | F16 | F32 | F64) || is_packed;
        let is_color = matches!(attribute, Attribute::COLOR | Attribute::SECONDARY_COLOR);
        let (smallest, allowed) = match attribute {
            Attribute::POSITION => (2, is_general),
            Attribute::TEXCOORD => (1, is_general),
            Attribute::NORMAL | Attribute::TANGENT => (3, is_general || component == I8),
            Attribute::COLOR | Attribute::SECONDARY_COLOR => (3, true),
            Attribute::FOG_COORD => (1, matches!(component, F16 | F32 | F64)),
            _ => (1, matches!(component, U8 | I16 | I32 | F32 | F64)),
        };
        let bgra = size == GL_BGRA as i32 && is_color && self.is_programmable();
        check(
            bgra || (smallest..=4).contains(&size),
            "this array cannot have that many components",
        )?;
        accept(allowed, component as u32)?;
        let conversion = match (attribute.is_normalized(), is_packed) {
            (false, _) => Conversion::Plain,
            (true, false) => Conversion::Normalized,
            (true, true) => Conversion::Symmetric,
        };
        if attribute == Attribute::TEXCOORD {
            attribute = Attribute::texcoord(self.arrays.unit);
        }
        let format = VertexFormat { size: size.min(4) as u8, component, conversion, bgra };
        self.point_array(attribute, format, stride, address)
    }

    /// Table 2.5.
    pub fn interleaved_arrays(&mut self, format: u32, stride: i32, mut address: usize) -> Result {
        // The sizes of texture coordinates, colour, normal and position. A colour of -4 is bytes.
        let sizes: [i32; 4] = match format {
            GL_V2F => [0, 0, 0, 2],
            GL_V3F => [0, 0, 0, 3],
            GL_C4UB_V2F => [0, -4, 0, 2],
            GL_C4UB_V3F => [0, -4, 0, 3],
            GL_C3F_V3F => [0, 3, 0, 3],
            GL_N3F_V3F => [0, 0, 3, 3],
            GL_C4F_N3F_V3F => [0, 4, 3, 3],
            GL_T2F_V3F => [2, 0, 0, 3],
            GL_T4F_V4F => [4, 0, 0, 4],
            GL_T2F_C4UB_V3F => [2, -4, 0, 3],
            GL_T2F_C3F_V3F => [2, 3, 0, 3],
            GL_T2F_N3F_V3F => [2, 0, 3, 3],
            GL_T2F_C4F_N3F_V3F => [2, 4, 3, 3],
            GL_T4F_C4F_N3F_V4F => [4, 4, 3, 4],
            _ => return Err(Error::InvalidEnum(format)),
        };
        check(stride >= 0, "a stride must not be negative")?;
        let bytes = |size: i32| if size < 0 { -size } else { 4 * size };
        let stride = if stride == 0 { sizes.map(bytes).iter().sum() } else { stride };
        for name in
            [GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY]
        {
            self.enable_client_state(name, false)?;
        }
        let attributes =
            [Attribute::TEXCOORD, Attribute::COLOR, Attribute::NORMAL, Attribute::POSITION];
        for (attribute, size) in attributes.into_iter().zip(sizes) {
            self.enable_client_state(
                NAMES[attribute.index()][Property::Switch as usize],
                size != 0,
            )?;
            if size != 0 {
                let component = if size < 0 { Component::U8 } else { Component::F32 };
                self.array_pointer(attribute, size.abs(), component, stride, address)?;
                address = address.wrapping_add(bytes(size) as usize);
            }
        }
        Ok(())
    }

    pub fn lock_arrays(&mut self, first: i32, count: i32) -> Result {
        self.outside_primitive()?;
        check(first >= 0 && count > 0, "the range must hold a vertex")?;
        require(self.arrays.locked[1] == 0, "the arrays are locked already")?;
        self.arrays.locked = [first, count];
        Ok(())
    }

    pub fn unlock_arrays(&mut self) -> Result {
        self.outside_primitive()?;
        require(std::mem::take(&mut self.arrays.locked)[1] != 0, "the arrays must be locked")
    }
}
