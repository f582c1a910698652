//! The names of buffers, and the targets that they are bound to (§2.9.1).

use std::ops::Range;

use parking_lot::MutexGuard;

use super::store::{Buffer, Snapshot};
use crate::context::names::{Object, name_of};
use crate::context::{Context, Dirty, Error, Result, Value};
use crate::gl::constants::*;
use crate::gl::{check, require, size};
use crate::glsl::limits::{MAX_FEEDBACK_SEPARATE_ATTRIBS, MAX_UNIFORM_BUFFER_BINDINGS};

/// `GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT`: that of a `vec4`.
const UNIFORM_ALIGNMENT: usize = 16;

pub type Binding = Option<Object<Buffer>>;

/// An indexed binding point.
#[derive(Clone, Default)]
pub struct BoundRange {
    pub buffer: Binding,
    offset: usize,
    /// 0 stands for all the rest, however the buffer grows.
    length: usize,
}

impl BoundRange {
    /// As much of the range as a buffer of this size has.
    pub fn within(&self, size: usize) -> Range<usize> {
        let end = if self.length == 0 { size } else { size.min(self.offset + self.length) };
        self.offset.min(end)..end
    }

    pub fn snapshot(&self) -> Result<Snapshot> {
        let Some(buffer) = &self.buffer else { return Ok(Snapshot::default()) };
        let bytes = buffer.lock().contents()?;
        Ok(Snapshot { range: self.within(bytes.len()), bytes })
    }
}

/// The binding for indices is a part of the vertex arrays.
pub struct Bindings {
    pub array: Binding,
    pub pack: Binding,
    pub unpack: Binding,
    copy_read: Binding,
    copy_write: Binding,
    texture: Binding,
    uniform: Binding,
    feedback: Binding,
    pub uniform_ranges: Vec<BoundRange>,
    pub feedback_ranges: [BoundRange; MAX_FEEDBACK_SEPARATE_ATTRIBS],
}

impl Default for Bindings {
    fn default() -> Self {
        let [array, pack, unpack, copy_read, copy_write, texture, uniform, feedback] =
            Default::default();
        let uniform_ranges = vec![BoundRange::default(); MAX_UNIFORM_BUFFER_BINDINGS];
        let feedback_ranges = Default::default();
        Self {
            array,
            pack,
            unpack,
            copy_read,
            copy_write,
            texture,
            uniform,
            feedback,
            uniform_ranges,
            feedback_ranges,
        }
    }
}

const NO_SUCH_BINDING: Error = Error::InvalidValue("the target has no binding point of that index");

impl Bindings {
    /// The answer of `glGet`, if `name` is one of those that came after OpenGL 1.5.
    pub fn get_later(&self, name: u32) -> Option<Value> {
        Some(Value::of(match name {
            GL_COPY_READ_BUFFER => name_of(&self.copy_read),
            GL_COPY_WRITE_BUFFER => name_of(&self.copy_write),
            GL_TEXTURE_BUFFER => name_of(&self.texture),
            GL_UNIFORM_BUFFER_BINDING => name_of(&self.uniform),
            GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => name_of(&self.feedback),
            GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT => UNIFORM_ALIGNMENT as u32,
            _ => return None,
        }))
    }

    pub fn get_indexed(&self, name: u32, index: u32) -> Option<Result<Value>> {
        let ranges: &[_] = match name {
            GL_UNIFORM_BUFFER_BINDING | GL_UNIFORM_BUFFER_START | GL_UNIFORM_BUFFER_SIZE => {
                &self.uniform_ranges
            }
            GL_TRANSFORM_FEEDBACK_BUFFER_BINDING
            | GL_TRANSFORM_FEEDBACK_BUFFER_START
            | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => &self.feedback_ranges,
            _ => return None,
        };
        Some(ranges.get(index as usize).ok_or(NO_SUCH_BINDING).map(|range| match name {
            GL_UNIFORM_BUFFER_START | GL_TRANSFORM_FEEDBACK_BUFFER_START => {
                Value::count(range.offset)
            }
            GL_UNIFORM_BUFFER_SIZE | GL_TRANSFORM_FEEDBACK_BUFFER_SIZE => {
                Value::count(range.length)
            }
            _ => Value::of(name_of(&range.buffer)),
        }))
    }

    fn unbind(&mut self, buffer: &Object<Buffer>) {
        let is_it = |binding: &Binding| binding.as_ref() == Some(buffer);
        let Self { array, pack, unpack, copy_read, copy_write, texture, uniform, feedback, .. } =
            self;
        let bindings = [array, pack, unpack, copy_read, copy_write, texture, uniform, feedback];
        bindings.into_iter().filter(|binding| is_it(binding)).for_each(|binding| *binding = None);
        let ranges = self.uniform_ranges.iter_mut().chain(&mut self.feedback_ranges);
        ranges.filter(|range| is_it(&range.buffer)).for_each(|range| *range = Default::default());
    }
}

impl Context {
    pub(super) fn buffer_binding(&mut self, target: u32) -> Result<&mut Binding> {
        self.outside_primitive()?;
        let (later, bindings) = (self.is_programmable(), &mut self.buffers);
        Ok(match target {
            GL_ARRAY_BUFFER => &mut bindings.array,
            GL_ELEMENT_ARRAY_BUFFER => &mut self.arrays.bound.indices,
            GL_PIXEL_PACK_BUFFER => &mut bindings.pack,
            GL_PIXEL_UNPACK_BUFFER => &mut bindings.unpack,
            GL_COPY_READ_BUFFER if later => &mut bindings.copy_read,
            GL_COPY_WRITE_BUFFER if later => &mut bindings.copy_write,
            GL_TEXTURE_BUFFER if later => &mut bindings.texture,
            GL_UNIFORM_BUFFER if later => &mut bindings.uniform,
            GL_TRANSFORM_FEEDBACK_BUFFER if later => &mut bindings.feedback,
            _ => return Err(Error::InvalidEnum(target)),
        })
    }

    pub(super) fn bound_buffer(&mut self, target: u32) -> Result<MutexGuard<'_, Buffer>> {
        let buffer = self.buffer_binding(target)?.as_ref().map(Object::lock);
        buffer.ok_or(Error::InvalidOperation("a buffer must be bound to the target"))
    }

    pub(super) fn buffer_to_change(&mut self, target: u32) -> Result<MutexGuard<'_, Buffer>> {
        self.note_buffer_change();
        self.bound_buffer(target)
    }

    /// A program may read any buffer, as a uniform block or as a texture.
    pub(in crate::context) fn note_buffer_change(&mut self) {
        if self.program.is_some() {
            self.dirty |= Dirty::STATE;
        }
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
        self.check_generated(&self.shared.buffers, name)?;
        *self.buffer_binding(target)? = self.shared.buffers.bind(name, Buffer::default);
        Ok(())
    }

    fn indexed_binding(&mut self, target: u32, index: u32) -> Result<&mut BoundRange> {
        let ranges: &mut [_] = match target {
            GL_UNIFORM_BUFFER => &mut self.buffers.uniform_ranges,
            GL_TRANSFORM_FEEDBACK_BUFFER => {
                require(self.feedback_mode().is_none(), "transform feedback must not be active")?;
                &mut self.buffers.feedback_ranges
            }
            _ => return Err(Error::InvalidEnum(target)),
        };
        ranges.get_mut(index as usize).ok_or(NO_SUCH_BINDING)
    }

    /// With no `length`, the range reaches to the buffer's end.
    pub fn bind_buffer_range(
        &mut self,
        target: u32,
        index: u32,
        name: u32,
        offset: isize,
        length: Option<isize>,
    ) -> Result {
        self.indexed_binding(target, index)?;
        let mut range = BoundRange::default();
        if name != 0 {
            check(length.is_none_or(|length| length > 0), "the size must be above 0")?;
            (range.offset, range.length) = (size(offset)?, size(length.unwrap_or(0))?);
            match target {
                GL_UNIFORM_BUFFER => check(
                    range.offset % UNIFORM_ALIGNMENT == 0,
                    "the offset must be a multiple of GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT",
                ),
                _ => check(
                    (range.offset | range.length) % 4 == 0,
                    "the offset and the size must be multiples of 4",
                ),
            }?;
        }
        self.bind_buffer(target, name)?;
        range.buffer = self.buffer_binding(target)?.clone();
        *self.indexed_binding(target, index)? = range;
        self.note_buffer_change();
        Ok(())
    }

    pub fn delete_buffers(&mut self, names: &[u32]) -> Result {
        self.outside_primitive()?;
        self.note_buffer_change();
        for buffer in self.shared.buffers.remove(names) {
            buffer.lock().mapping = None;
            self.buffers.unbind(&buffer);
            self.arrays.bound.unbind(&buffer);
        }
        Ok(())
    }
}
