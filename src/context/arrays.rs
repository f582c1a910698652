//! The state of vertex arrays, and the objects that hold it (§2.8).

use super::buffers::Binding;
use super::names::{Names, Object, name_of};
use super::textures::unit_number;
use super::{Context, Error, Result};
use crate::gl::constants::*;
use crate::gl::{accept, check, require};
use crate::pipeline::geometry::Attribute;
use crate::pixels::Scalar;

#[derive(Clone)]
pub(super) struct ClientArray {
    pub enabled: bool,
    pub buffer: Binding,
    /// In the program's memory or, if it has a buffer, in that.
    pub address: usize,
    /// Whether its buffer has been deleted.
    pub dangling: bool,
    pub size: i32,
    pub scalar: Scalar,
    pub stride: i32,
}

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

/// What a vertex array object holds.
#[derive(Clone)]
pub(super) struct ArraySet {
    pub arrays: [ClientArray; Attribute::COUNT],
    pub indices: Binding,
}

impl Default for ArraySet {
    fn default() -> Self {
        let array = |index: usize| {
            let size = if index == Attribute::SECONDARY_COLOR.index() { 3 } else { 4 };
            ClientArray {
                enabled: false,
                buffer: None,
                address: 0,
                dangling: false,
                size,
                scalar: Scalar::F32,
                stride: 0,
            }
        };
        Self { arrays: std::array::from_fn(array), indices: None }
    }
}

#[derive(Clone)]
pub(super) struct Arrays {
    /// The state of `object`, which gets it back when another is bound.
    pub bound: ArraySet,
    pub object: Object<ArraySet>,
    default: Object<ArraySet>,
    pub names: Names<ArraySet>,
    /// The client's active texture unit.
    pub unit: usize,
    /// The first and the count of `glLockArraysEXT`. Arrays are read afresh whatever it promises.
    pub locked: [i32; 2],
}

impl Default for Arrays {
    fn default() -> Self {
        let default = Object::new(0, ArraySet::default());
        Self {
            bound: ArraySet::default(),
            object: default.clone(),
            default,
            names: Names::default(),
            unit: 0,
            locked: [0; 2],
        }
    }
}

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
        (array(Property::Size).map(|array| array.size as u32))
            .or_else(|| array(Property::Type).map(|array| array.scalar as u32))
            .or_else(|| array(Property::Stride).map(|array| array.stride as u32))
            .or_else(|| array(Property::Buffer).map(|array| name_of(&array.buffer)))
            .map(f64::from)
    }

    pub fn address(&self, name: u32) -> Option<usize> {
        self.find(name, Property::Pointer).map(|index| self.bound.arrays[index].address)
    }

    pub fn bind(&mut self, object: Object<ArraySet>) {
        *self.object.lock() = self.bound.clone();
        self.bound = object.lock().clone();
        self.object = object;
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
        self.arrays.unit = unit_number(unit)?;
        Ok(())
    }

    /// Table 2.4. `Attribute::TEXCOORD` stands for that of the client's active unit.
    pub fn array_pointer(
        &mut self,
        mut attribute: Attribute,
        size: i32,
        scalar: Scalar,
        stride: i32,
        address: usize,
    ) -> Result {
        use Scalar::*;
        self.outside_primitive()?;
        let signed = matches!(scalar, I16 | I32 | F32 | F64);
        let (smallest, allowed) = match attribute {
            Attribute::POSITION => (2, signed),
            Attribute::TEXCOORD => (1, signed),
            Attribute::NORMAL | Attribute::TANGENT => (3, signed || scalar == I8),
            Attribute::COLOR | Attribute::SECONDARY_COLOR => (3, true),
            Attribute::FOG_COORD => (1, matches!(scalar, F32 | F64)),
            _ => (1, signed || scalar == U8),
        };
        check((smallest..=4).contains(&size), "this array cannot have that many components")?;
        check(stride >= 0, "a stride must not be negative")?;
        accept(allowed, scalar as u32)?;
        if attribute == Attribute::TEXCOORD {
            attribute = Attribute::texcoord(self.arrays.unit);
        }
        let array = &mut self.arrays.bound.arrays[attribute.index()];
        let (enabled, buffer) = (array.enabled, self.buffers.array.clone());
        *array = ClientArray { enabled, buffer, address, dangling: false, size, scalar, stride };
        Ok(())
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
                let scalar = if size < 0 { Scalar::U8 } else { Scalar::F32 };
                self.array_pointer(attribute, size.abs(), scalar, stride, address)?;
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

    pub fn gen_vertex_arrays(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive().map(|()| self.arrays.names.generate(names))
    }

    pub fn is_vertex_array(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.arrays.names.get(name).is_some())
    }

    pub fn bind_vertex_array(&mut self, name: u32) -> Result {
        self.outside_primitive()?;
        let arrays = &mut self.arrays;
        require(
            name == 0 || arrays.names.is_reserved(name),
            "the name must come from glGenVertexArrays",
        )?;
        arrays.bind(arrays.names.bind(name, ArraySet::default).unwrap_or(arrays.default.clone()));
        Ok(())
    }

    pub fn delete_vertex_arrays(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        let was_bound = self.arrays.names.remove(names).contains(&self.arrays.object);
        if was_bound { self.bind_vertex_array(0) } else { Ok(()) }
    }
}
