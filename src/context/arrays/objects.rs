//! What an array is, and the vertex array objects that hold a set of them.

use std::mem::swap;

use crate::context::buffers::{Binding, Buffer};
use crate::context::names::{Names, Object};
use crate::context::{Context, Result};
use crate::gl::constants::*;
use crate::gl::{check, require};
use crate::pipeline::geometry::{Attribute, Component, VertexFormat};

#[derive(Clone)]
pub struct ClientArray {
    pub enabled: bool,
    pub buffer: Binding,
    /// In the program's memory or, if it has a buffer, in that.
    pub address: usize,
    /// Whether its buffer has been deleted.
    pub dangling: bool,
    pub format: VertexFormat,
    /// 0 stands for the size of an element.
    pub stride: i32,
    /// How many instances take each element. 0 gives one to each vertex.
    pub divisor: u32,
}

impl ClientArray {
    /// What the queries give as its size.
    pub(super) fn size(&self) -> u32 {
        if self.format.bgra { GL_BGRA } else { self.format.size.into() }
    }
}

/// What a vertex array object holds.
#[derive(Clone)]
pub struct ArraySet {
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
                format: VertexFormat::new(size, Component::F32, false),
                stride: 0,
                divisor: 0,
            }
        };
        Self { arrays: std::array::from_fn(array), indices: None }
    }
}

impl ArraySet {
    /// Lets go of a buffer that has been deleted.
    pub fn unbind(&mut self, buffer: &Object<Buffer>) {
        self.indices.take_if(|bound| bound == buffer);
        for array in &mut self.arrays {
            // Its offset is no address, so the array reads as absent until it is given another.
            array.dangling |= array.buffer.take_if(|bound| bound == buffer).is_some();
        }
    }
}

#[derive(Clone)]
pub struct Arrays {
    /// The state of `object`, which gets it back when another is bound.
    pub bound: ArraySet,
    pub object: Object<ArraySet>,
    default: Object<ArraySet>,
    pub names: Names<ArraySet>,
    /// The client's active texture unit.
    pub unit: usize,
    /// The first and the count of `glLockArraysEXT`. Arrays are read afresh whatever it promises.
    pub locked: [i32; 2],
    /// The index that ends one primitive and begins the next, with `GL_PRIMITIVE_RESTART`.
    pub restart_index: u32,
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
            restart_index: 0,
        }
    }
}

impl Arrays {
    /// While an object is bound, what it holds itself means nothing.
    pub fn bind(&mut self, object: Object<ArraySet>) {
        swap(&mut self.bound, &mut self.object.lock());
        swap(&mut self.bound, &mut object.lock());
        self.object = object;
    }
}

impl Context {
    /// The core profile has no default vertex array object to describe arrays in or to draw from.
    #[inline]
    pub(in crate::context) fn check_array_object(&self) -> Result {
        require(
            !self.is_core() || self.arrays.object.name() != 0,
            "the core profile needs a vertex array object: call glGenVertexArrays and \
             glBindVertexArray",
        )
    }

    /// Points an array at `address`, in the buffer that is bound or else in the program's memory.
    pub(super) fn point_array(
        &mut self,
        attribute: Attribute,
        format: VertexFormat,
        stride: i32,
        address: usize,
    ) -> Result {
        use Component::*;
        let is_packed = matches!(format.component, I2101010 | U2101010);
        if is_packed || format.component == F16 {
            self.accept_later(format.component as u32)?;
        }
        check(stride >= 0, "a stride must not be negative")?;
        require(
            !format.bgra || is_packed || format.component == U8,
            "GL_BGRA needs GL_UNSIGNED_BYTE or a packed type",
        )?;
        require(
            !is_packed || format.size == 4 || attribute == Attribute::NORMAL,
            "a packed type has four components",
        )?;
        let array = &mut self.arrays.bound.arrays[attribute.index()];
        let buffer = self.buffers.array.clone();
        *array = ClientArray { buffer, address, dangling: false, format, stride, ..*array };
        Ok(())
    }

    pub fn primitive_restart_index(&mut self, index: u32) -> Result {
        self.outside_primitive().map(|()| self.arrays.restart_index = index)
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
