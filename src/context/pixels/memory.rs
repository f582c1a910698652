//! Where a command's pixels are: in the program's memory, a pixel buffer, or a display list.

use std::sync::Arc;

use crate::context::{Context, Dirty, Error, Result};
use crate::gl::{allocate, require};
use crate::pixels::{Layout, PixelFormat};

const WITHIN_BUFFER: Error =
    Error::InvalidOperation("the pixels must lie within the bound pixel buffer");

/// Pixels that a program hands over. With no bytes, it has only said what size they are.
#[derive(Clone, Copy)]
pub(crate) struct Pixels<'a> {
    pub layout: Layout,
    pub bytes: Option<&'a [u8]>,
}

impl Pixels<'_> {
    /// The bits of a texel that go into `format`. Packing takes luminance as the sum of the
    /// colours, which suits a framebuffer, but an image's luminance is its red alone (§6.1.4).
    pub fn texel_bits(format: PixelFormat) -> u32 {
        match format {
            PixelFormat::Luminance | PixelFormat::LuminanceAlpha => 0xFF00_00FF,
            _ => !0,
        }
    }
}

impl Context {
    /// The contents of the buffer that pixels come from, if one is bound. It has `length` bytes at
    /// `offset`, which is a multiple of `unit`.
    pub fn unpack_buffer(
        &self,
        offset: usize,
        length: usize,
        unit: usize,
    ) -> Result<Option<Arc<Vec<u8>>>> {
        let Some(buffer) = &self.buffers.unpack else { return Ok(None) };
        let bytes = buffer.lock().contents()?;
        buffer_range(&bytes, offset, length, unit).map(|_| Some(bytes))
    }

    /// Has `write` fill those bytes of the buffer that pixels go to. `None` if none is bound.
    pub fn with_pack_buffer(
        &mut self,
        offset: usize,
        length: usize,
        unit: usize,
        write: impl FnOnce(&mut Self, &mut [u8]) -> Result,
    ) -> Option<Result> {
        let buffer = self.buffers.pack.clone()?;
        self.note_buffer_change();
        let mut buffer = buffer.lock();
        Some(buffer.contents_mut().and_then(|bytes| {
            let range = buffer_range(bytes, offset, length, unit)?;
            write(self, &mut bytes[range])
        }))
    }

    /// A command that takes pixels. A list keeps a copy, which is transferred each time it runs.
    pub(in crate::context) fn with_pixels(
        &mut self,
        Pixels { layout, bytes }: Pixels<'_>,
        body: impl Fn(&mut Self, Pixels<'_>) -> Result + Send + Sync + 'static,
    ) -> Result {
        self.with_bytes(bytes, move |gl, bytes| body(gl, Pixels { layout, bytes }))
    }

    /// A command that takes bytes of the program's, of which a list keeps a copy.
    pub(in crate::context) fn with_bytes(
        &mut self,
        bytes: Option<&[u8]>,
        body: impl Fn(&mut Self, Option<&[u8]>) -> Result + Send + Sync + 'static,
    ) -> Result {
        if self.lists.recording.is_none() {
            return self.outside_primitive().and_then(|()| body(self, bytes));
        }
        let copy = |bytes: &[u8]| {
            let mut copy: Vec<u8> = allocate(bytes.len())?;
            copy.copy_from_slice(bytes);
            Ok(copy)
        };
        let bytes = bytes.map(copy).transpose()?;
        self.command(Dirty::empty(), move |gl| body(gl, bytes.as_deref()))
    }
}

fn buffer_range(
    bytes: &[u8],
    offset: usize,
    length: usize,
    unit: usize,
) -> Result<std::ops::Range<usize>> {
    require(
        offset.is_multiple_of(unit),
        "an offset in a pixel buffer must be a multiple of the size of the type",
    )?;
    if length == 0 {
        return Ok(0..0);
    }
    offset
        .checked_add(length)
        .filter(|&end| end <= bytes.len())
        .map(|end| offset..end)
        .ok_or(WITHIN_BUFFER)
}
