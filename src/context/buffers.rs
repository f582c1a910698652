//! Buffer objects (§2.9).

use std::sync::Arc;

use super::names::Object;
use super::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, allocate, check, gl_enum, require, size};

gl_enum! {
    pub(crate) enum Usage {
        StreamDraw = GL_STREAM_DRAW,
        StreamRead = GL_STREAM_READ,
        StreamCopy = GL_STREAM_COPY,
        StaticDraw = GL_STATIC_DRAW,
        StaticRead = GL_STATIC_READ,
        StaticCopy = GL_STATIC_COPY,
        DynamicDraw = GL_DYNAMIC_DRAW,
        DynamicRead = GL_DYNAMIC_READ,
        DynamicCopy = GL_DYNAMIC_COPY,
    }
}

gl_enum! {
    pub(crate) enum Access {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }
}

pub(super) struct Buffer {
    /// A command that reads it holds a clone, but only until it returns.
    bytes: Arc<Vec<u8>>,
    usage: Usage,
    access: Access,
    mapped: bool,
}

impl Default for Buffer {
    fn default() -> Self {
        Self {
            bytes: Arc::default(),
            usage: Usage::StaticDraw,
            access: Access::ReadWrite,
            mapped: false,
        }
    }
}

impl Buffer {
    const UNMAPPED: &str = "a buffer must be unmapped before it is used";

    pub fn contents(&self) -> Result<Arc<Vec<u8>>> {
        require(!self.mapped, Self::UNMAPPED).map(|()| self.bytes.clone())
    }

    pub fn contents_mut(&mut self) -> Result<&mut Vec<u8>> {
        require(!self.mapped, Self::UNMAPPED).map(|()| Arc::make_mut(&mut self.bytes))
    }

    fn range(&self, offset: isize, length: isize) -> Result<std::ops::Range<usize>> {
        let range = size(offset)?..size(offset)? + size(length)?;
        check(range.end <= self.bytes.len(), "the range must lie within the buffer").map(|()| range)
    }
}

pub(super) type Binding = Option<Object<Buffer>>;

/// The binding for indices is a part of the vertex arrays.
#[derive(Clone, Default)]
pub(super) struct Bindings {
    pub array: Binding,
    pub pack: Binding,
    pub unpack: Binding,
}

impl Context {
    fn buffer_binding(&mut self, target: u32) -> Result<&mut Binding> {
        self.outside_primitive()?;
        Ok(match target {
            GL_ARRAY_BUFFER => &mut self.buffers.array,
            GL_ELEMENT_ARRAY_BUFFER => &mut self.arrays.bound.indices,
            GL_PIXEL_PACK_BUFFER_ARB => &mut self.buffers.pack,
            GL_PIXEL_UNPACK_BUFFER_ARB => &mut self.buffers.unpack,
            _ => return Err(Error::InvalidEnum(target)),
        })
    }

    fn bound_buffer(&mut self, target: u32) -> Result<parking_lot::MutexGuard<'_, Buffer>> {
        let binding = self.buffer_binding(target)?.as_ref();
        binding
            .map(Object::lock)
            .ok_or(Error::InvalidOperation("a buffer must be bound to the target"))
    }

    pub fn gen_buffers(&mut self, names: &mut [u32]) -> Result {
        self.outside_primitive().map(|()| self.shared.buffers.generate(names))
    }

    pub fn is_buffer(&self, name: u32) -> Result<bool> {
        self.outside_primitive().map(|()| self.shared.buffers.get(name).is_some())
    }

    pub fn bind_buffer(&mut self, target: u32, name: u32) -> Result {
        // A wrong target must not make the object.
        self.buffer_binding(target)?;
        *self.buffer_binding(target)? = self.shared.buffers.bind(name, Buffer::default);
        Ok(())
    }

    pub fn delete_buffers(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        for buffer in self.shared.buffers.remove(names) {
            buffer.lock().mapped = false;
            let unbind =
                |binding: &mut Binding| binding.take_if(|bound| *bound == buffer).is_some();
            let Bindings { array, pack, unpack } = &mut self.buffers;
            let set = &mut self.arrays.bound;
            for binding in [array, pack, unpack, &mut set.indices] {
                unbind(binding);
            }
            for array in &mut set.arrays {
                // Its offset is no address, so the array reads as absent until it is given another.
                array.dangling |= unbind(&mut array.buffer);
            }
        }
        Ok(())
    }

    pub fn buffer_data(
        &mut self,
        target: u32,
        length: isize,
        data: Option<&[u8]>,
        usage: Usage,
    ) -> Result {
        let mut buffer = self.bound_buffer(target)?;
        let mut bytes = allocate(size(length)?)?;
        if let Some(data) = data {
            bytes.copy_from_slice(data);
        }
        *buffer = Buffer { bytes: Arc::new(bytes), usage, ..Buffer::default() };
        Ok(())
    }

    /// Lends out a range of a buffer, to be read or written.
    pub fn with_buffer_range(
        &mut self,
        target: u32,
        offset: isize,
        length: isize,
        body: impl FnOnce(&mut [u8]) -> Result,
    ) -> Result {
        let mut buffer = self.bound_buffer(target)?;
        let range = buffer.range(offset, length)?;
        body(&mut buffer.contents_mut()?[range])
    }

    /// The pointer holds until the buffer is unmapped, deleted or given new data.
    pub fn map_buffer(&mut self, target: u32, access: Access) -> Result<*mut u8> {
        let mut buffer = self.bound_buffer(target)?;
        let bytes = buffer.contents_mut()?;
        let pointer =
            (!bytes.is_empty()).then_some(bytes.as_mut_ptr()).ok_or(Error::OutOfMemory)?;
        (buffer.access, buffer.mapped) = (access, true);
        Ok(pointer)
    }

    pub fn unmap_buffer(&mut self, target: u32) -> Result<bool> {
        let mapped = std::mem::take(&mut self.bound_buffer(target)?.mapped);
        require(mapped, "the buffer must be mapped").map(|()| true)
    }

    pub fn buffer_pointer(&mut self, target: u32, name: u32) -> Result<usize> {
        accept(name == GL_BUFFER_MAP_POINTER, name)?;
        let buffer = self.bound_buffer(target)?;
        Ok(if buffer.mapped { buffer.bytes.as_ptr() as usize } else { 0 })
    }

    pub fn get_buffer_parameter(&mut self, target: u32, name: u32) -> Result<Value> {
        let buffer = self.bound_buffer(target)?;
        Ok(match name {
            GL_BUFFER_SIZE => Value::of(buffer.bytes.len() as f64),
            GL_BUFFER_USAGE => Value::of(buffer.usage as u32),
            GL_BUFFER_ACCESS => Value::of(buffer.access as u32),
            GL_BUFFER_MAPPED => Value::of(buffer.mapped),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}
