//! Mapping a buffer into the program's memory (§2.9.3), and the queries of a buffer.

use super::store::{Buffer, Mapping};
use crate::context::{Context, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{accept, check, gl_enum, require, size};

gl_enum! {
    pub(crate) enum Access {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }
}

const READ_AND_WRITE: u32 = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
/// The flags that give up the old bytes, and so make no sense for reading.
const DISCARDING: u32 =
    GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
const NOT_MAPPED: Error = Error::InvalidOperation("the buffer must be mapped");

impl Buffer {
    /// The pointer holds until the buffer is unmapped, deleted or given new data.
    fn map(&mut self, mapping: Mapping) -> Result<*mut u8> {
        let pointer = self.contents_mut()?.as_mut_ptr().wrapping_add(mapping.range.start);
        self.access = match mapping.flags & READ_AND_WRITE {
            GL_MAP_READ_BIT => GL_READ_ONLY,
            GL_MAP_WRITE_BIT => GL_WRITE_ONLY,
            _ => GL_READ_WRITE,
        };
        self.mapping = Some(mapping);
        Ok(pointer)
    }
}

impl Context {
    pub fn map_buffer(&mut self, target: u32, access: Access) -> Result<*mut u8> {
        let mut buffer = self.buffer_to_change(target)?;
        let flags = match access {
            Access::ReadOnly => GL_MAP_READ_BIT,
            Access::WriteOnly => GL_MAP_WRITE_BIT,
            Access::ReadWrite => READ_AND_WRITE,
        };
        let range = 0..buffer.size();
        if range.is_empty() {
            Err(Error::OutOfMemory)
        } else {
            buffer.map(Mapping { range, flags })
        }
    }

    pub fn map_buffer_range(
        &mut self,
        target: u32,
        offset: isize,
        length: isize,
        flags: u32,
    ) -> Result<*mut u8> {
        let mut buffer = self.buffer_to_change(target)?;
        let has = |bits| flags & bits != 0;
        size(offset.min(length))?;
        require(length > 0, "the range must not be empty")?;
        check(
            !has(!(READ_AND_WRITE | DISCARDING | GL_MAP_FLUSH_EXPLICIT_BIT)),
            "the access has an unknown bit",
        )?;
        require(has(READ_AND_WRITE), "the access must have GL_MAP_READ_BIT or GL_MAP_WRITE_BIT")?;
        require(
            !has(GL_MAP_READ_BIT) || !has(DISCARDING),
            "a range that is read cannot be invalidated or unsynchronized",
        )?;
        require(
            has(GL_MAP_WRITE_BIT) || !has(GL_MAP_FLUSH_EXPLICIT_BIT),
            "only a range that is written can be flushed",
        )?;
        let range = buffer.range(offset, length)?;
        buffer.map(Mapping { range, flags })
    }

    /// The program writes to the buffer itself, so there is nothing to do but check.
    pub fn flush_mapped_buffer_range(
        &mut self,
        target: u32,
        offset: isize,
        length: isize,
    ) -> Result {
        let buffer = self.bound_buffer(target)?;
        let end = size(offset)? + size(length)?;
        let Mapping { range, flags } = buffer.mapping.as_ref().ok_or(NOT_MAPPED)?;
        require(
            flags & GL_MAP_FLUSH_EXPLICIT_BIT != 0,
            "the buffer must be mapped with GL_MAP_FLUSH_EXPLICIT_BIT",
        )?;
        check(end <= range.len(), "the range must lie within what is mapped")
    }

    pub fn unmap_buffer(&mut self, target: u32) -> Result<bool> {
        self.buffer_to_change(target)?.mapping.take().map(|_| true).ok_or(NOT_MAPPED)
    }

    pub fn buffer_pointer(&mut self, target: u32, name: u32) -> Result<usize> {
        accept(name == GL_BUFFER_MAP_POINTER, name)?;
        let buffer = self.bound_buffer(target)?;
        Ok(buffer.mapping.as_ref().map_or(0, |mapping| buffer.address() + mapping.range.start))
    }

    pub fn get_buffer_parameter(&mut self, target: u32, name: u32) -> Result<Value> {
        let later = self.is_programmable();
        let buffer = self.bound_buffer(target)?;
        let Mapping { range, flags } =
            buffer.mapping.as_ref().unwrap_or(&Mapping { range: 0..0, flags: 0 });
        Ok(match name {
            GL_BUFFER_SIZE => Value::count(buffer.size()),
            GL_BUFFER_USAGE => Value::of(buffer.usage as u32),
            GL_BUFFER_ACCESS => Value::of(buffer.access),
            GL_BUFFER_MAPPED => Value::of(buffer.mapping.is_some()),
            GL_BUFFER_ACCESS_FLAGS if later => Value::of(*flags),
            GL_BUFFER_MAP_OFFSET if later => Value::count(range.start),
            GL_BUFFER_MAP_LENGTH if later => Value::count(range.len()),
            _ => return Err(Error::InvalidEnum(name)),
        })
    }
}
