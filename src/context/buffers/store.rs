//! The bytes of a buffer, and the commands that read and write them.

use std::ops::Range;
use std::sync::Arc;

use crate::context::{Context, Error, Result};
use crate::gl::constants::*;
use crate::gl::{allocate, check, gl_enum, require, room_for, size};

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

/// A range of a buffer, which later writes do not change.
#[derive(Clone, Default)]
pub(crate) struct Snapshot {
    pub bytes: Arc<Vec<u8>>,
    pub range: Range<usize>,
}

pub(super) struct Mapping {
    pub range: Range<usize>,
    /// `GL_MAP_READ_BIT` and its kin.
    pub flags: u32,
}

pub struct Buffer {
    bytes: Arc<Vec<u8>>,
    pub(super) usage: Usage,
    /// `GL_BUFFER_ACCESS`, which outlasts the mapping.
    pub(super) access: u32,
    pub(super) mapping: Option<Mapping>,
}

impl Default for Buffer {
    fn default() -> Self {
        Self {
            bytes: Arc::default(),
            usage: Usage::StaticDraw,
            access: GL_READ_WRITE,
            mapping: None,
        }
    }
}

impl Buffer {
    pub fn size(&self) -> usize {
        self.bytes.len()
    }

    pub(super) fn address(&self) -> usize {
        self.bytes.as_ptr() as usize
    }

    #[inline]
    pub fn check_unmapped(&self) -> Result {
        require(self.mapping.is_none(), "a buffer must be unmapped before it is used")
    }

    pub fn contents(&self) -> Result<Arc<Vec<u8>>> {
        self.check_unmapped().map(|()| self.bytes.clone())
    }

    pub fn contents_mut(&mut self) -> Result<&mut Vec<u8>> {
        self.check_unmapped()?;
        if Arc::strong_count(&self.bytes) > 1 {
            room_for(self.size())?;
        }
        Ok(Arc::make_mut(&mut self.bytes))
    }

    pub(super) fn range(&self, offset: isize, length: isize) -> Result<Range<usize>> {
        let range = size(offset)?..size(offset)? + size(length)?;
        check(range.end <= self.size(), "the range must lie within the buffer").map(|()| range)
    }
}

impl Context {
    pub fn buffer_data(
        &mut self,
        target: u32,
        length: isize,
        data: Option<&[u8]>,
        usage: Usage,
    ) -> Result {
        let mut buffer = self.buffer_to_change(target)?;
        let mut bytes = allocate(size(length)?)?;
        if let Some(data) = data {
            bytes.copy_from_slice(data);
        }
        *buffer = Buffer { bytes: Arc::new(bytes), usage, ..Buffer::default() };
        Ok(())
    }

    /// Lends out a range of a buffer, to be written.
    pub fn with_buffer_range(
        &mut self,
        target: u32,
        offset: isize,
        length: isize,
        write: impl FnOnce(&mut [u8]) -> Result,
    ) -> Result {
        let mut buffer = self.buffer_to_change(target)?;
        let range = buffer.range(offset, length)?;
        write(&mut buffer.contents_mut()?[range])
    }

    pub fn read_buffer_range(
        &mut self,
        target: u32,
        offset: isize,
        length: isize,
    ) -> Result<Snapshot> {
        let buffer = self.bound_buffer(target)?;
        Ok(Snapshot { range: buffer.range(offset, length)?, bytes: buffer.contents()? })
    }

    pub fn copy_buffer_range(
        &mut self,
        [source, destination]: [u32; 2],
        [from, to]: [isize; 2],
        length: isize,
    ) -> Result {
        let same = self.buffer_binding(source)?.clone() == *self.buffer_binding(destination)?;
        self.bound_buffer(source)?.check_unmapped()?;
        self.bound_buffer(destination)?.check_unmapped()?;
        let Snapshot { bytes, range: from } = self.read_buffer_range(source, from, length)?;
        // Holding on to the destination's own bytes would have them all copied.
        let other = (!same).then_some(bytes);
        let mut buffer = self.buffer_to_change(destination)?;
        let to = buffer.range(to, length)?;
        match other {
            Some(bytes) => buffer.contents_mut()?[to].copy_from_slice(&bytes[from]),
            None if from.start < to.end && to.start < from.end => {
                return Err(Error::InvalidValue("two ranges of one buffer must not overlap"));
            }
            None => buffer.contents_mut()?.copy_within(from, to.start),
        }
        Ok(())
    }
}
