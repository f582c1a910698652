//! Sends pictures to an X window or pixmap, through shared memory where the server allows it.

#![allow(unsafe_code, reason = "Xlib")]

use std::ffi::c_int;
use std::mem::zeroed;
use std::ptr::null_mut;
use std::sync::Arc;

use parking_lot::Mutex;
use x11_dl::xlib;

use super::segment::Segment;
use super::{Server, Xid};
use crate::pipeline::render::Canvas;
use crate::pixels::{ALPHA_BITS, Plane};

/// A window or pixmap of the program's, which it may destroy at any time.
pub(crate) struct Native {
    pub server: Arc<Server>,
    pub id: Xid,
    pub x_visual: Xid,
    depth: u32,
    /// The bits of a pixel that hold red, green and blue.
    masks: [u32; 3],
    memory: Mutex<Memory>,
}

/// Where a picture waits to be sent.
enum Memory {
    Shared(Segment),
    /// Empty until the first picture.
    Private(Vec<u8>),
}

/// The size and depth of a drawable, if it exists.
fn geometry(server: &Server, id: Xid) -> Option<([usize; 2], u32)> {
    let (xlib, display) = server.connection()?;
    let [mut width, mut height, mut depth] = [0; 3];
    // SAFETY: the connection is open.
    let status = Server::inquire(|| unsafe {
        (xlib.XGetGeometry)(
            display,
            id,
            &mut 0,
            &mut 0,
            &mut 0,
            &mut width,
            &mut height,
            &mut 0,
            &mut depth,
        )
    })?;
    (status != 0).then_some(([width as usize, height as usize], depth))
}

impl Native {
    fn new(server: &Arc<Server>, id: Xid, depth: u32, visual: &xlib::Visual) -> Self {
        Self {
            server: server.clone(),
            id,
            x_visual: visual.visualid,
            depth,
            masks: [visual.red_mask, visual.green_mask, visual.blue_mask].map(|mask| mask as u32),
            memory: Mutex::new(Memory::Private(Vec::new())),
        }
    }

    /// The window of this name, if it has red, green and blue pixels.
    pub fn window(server: &Arc<Server>, id: Xid) -> Option<Self> {
        let (xlib, display) = server.connection()?;
        // SAFETY: the connection is open, and Xlib keeps its visuals until it is closed.
        let (depth, visual) = unsafe {
            let mut found = zeroed();
            Server::inquire(|| (xlib.XGetWindowAttributes)(display, id, &mut found))?;
            (found.depth as u32, *found.visual.as_ref()?)
        };
        let window = Self::new(server, id, depth, &visual);
        (depth > 0 && !window.masks.contains(&0)).then_some(window)
    }

    /// The pixmap of this name, if it is deep enough for the colours of `x_visual`.
    pub fn pixmap(server: &Arc<Server>, id: Xid, x_visual: Xid) -> Option<Self> {
        let ((xlib, _), (_, depth)) = (server.connection()?, geometry(server, id)?);
        let description = server.describe_visual(x_visual);
        // SAFETY: the description is null or valid, and is copied before it is freed.
        let visual = unsafe {
            let visual = *description.as_ref()?.visual;
            (xlib.XFree)(description.cast());
            visual
        };
        let pixmap = Self::new(server, id, depth, &visual);
        let bits: u32 = pixmap.masks.iter().map(|mask| mask.count_ones()).sum();
        (depth >= bits).then_some(pixmap)
    }

    /// `None` once it has been destroyed.
    pub fn size(&self) -> Option<[usize; 2]> {
        geometry(&self.server, self.id).map(|(size, _)| size)
    }

    /// Sends `plane` without waiting for it to be drawn, and returns the drawable's size.
    pub fn put(&self, plane: &Plane, threads: usize) -> Option<[usize; 2]> {
        self.send(Source::Plane { plane, threads })
    }

    /// Waits until all that has been sent is drawn.
    pub fn sync(&self) {
        self.server.sync();
    }

    /// As [`Self::put`], for opaque `0xRRGGBB` pixels in rows from the top.
    pub fn put_pixels(&self, size: [usize; 2], pixels: &[u32]) -> Option<[usize; 2]> {
        self.send(Source::Rows { size, pixels })
    }

    fn send(&self, source: Source) -> Option<[usize; 2]> {
        let mut memory = self.memory.lock();
        // The answer also shows that the server has finished reading the last picture.
        let size = self.size()?;
        let (xlib, display) = self.server.connection()?;
        let [width, height] = source.size().map(|side| side as u32);
        if width == 0 || height == 0 {
            return Some(size);
        }
        // SAFETY: the connection is open. The image only borrows `memory`, which is as long as it
        // says, and is freed without it.
        unsafe {
            let image = (xlib.XCreateImage)(
                display,
                null_mut(),
                self.depth,
                xlib::ZPixmap,
                0,
                null_mut(),
                width,
                height,
                32,
                0,
            )
            .as_mut()?;
            let stride = image.bytes_per_line as usize;
            // Xlib reorders the bytes of an ordinary image for a big-endian server.
            let may_share =
                std::mem::replace(&mut image.byte_order, xlib::LSBFirst) == xlib::LSBFirst;
            let bytes = memory.reserve(&self.server, stride * height as usize, may_share);
            image.data = bytes.as_mut_ptr().cast();
            self.encode(source, image.bits_per_pixel, Canvas { bytes, stride, top_down: true });
            let gc = (xlib.XCreateGC)(display, self.id, 0, null_mut());
            if let Memory::Shared(segment) = &mut *memory {
                image.obdata = (&raw mut segment.info).cast();
                (segment.xext.XShmPutImage)(
                    display, self.id, gc, image, 0, 0, 0, 0, width, height, 0,
                );
            } else {
                (xlib.XPutImage)(display, self.id, gc, image, 0, 0, 0, 0, width, height);
            }
            (xlib.XFreeGC)(display, gc);
            (xlib.XFree)((&raw mut *image).cast());
            (xlib.XFlush)(display);
        }
        Some(size)
    }

    fn encode(&self, source: Source, bits_per_pixel: c_int, canvas: Canvas) {
        fn low_bytes<const N: usize>(word: u32) -> [u8; N] {
            std::array::from_fn(|index| word.to_le_bytes()[index])
        }
        let [red, green, blue] = self.masks;
        let alpha = if self.depth == 32 { !(red | green | blue) } else { 0 };
        let pack = |pixel| pack([red, green, blue, alpha], pixel);
        match bits_per_pixel {
            32 if self.masks == [0xFF_0000, 0xFF00, 0xFF] => {
                source.copy_to(canvas, |pixel| swap_red_and_blue(pixel).to_le_bytes())
            }
            32 => source.copy_to(canvas, |pixel| low_bytes::<4>(pack(pixel))),
            24 => source.copy_to(canvas, |pixel| low_bytes::<3>(pack(pixel))),
            16 => source.copy_to(canvas, |pixel| low_bytes::<2>(pack(pixel))),
            _ => source.copy_to(canvas, |pixel| low_bytes::<1>(pack(pixel))),
        }
    }
}

#[inline(always)]
fn swap_red_and_blue(pixel: u32) -> u32 {
    // Shifts vectorise, where a rotation does not.
    pixel & 0xFF00_FF00 | pixel >> 16 & 0xFF | (pixel & 0xFF) << 16
}

/// Puts the red, green, blue and alpha bytes of `pixel` in the bits of `masks`.
fn pack(masks: [u32; 4], pixel: u32) -> u32 {
    // Repeating a byte widens it, and the top bits of that fill a field of any width.
    let field = |(mask, level): (u32, u8)| {
        u32::from_le_bytes([level; 4]).unbounded_shr(mask.leading_zeros()) & mask
    };
    masks.into_iter().zip(pixel.to_le_bytes()).map(field).sum()
}

/// A picture to send.
#[derive(Clone, Copy)]
enum Source<'a> {
    Plane { plane: &'a Plane, threads: usize },
    Rows { size: [usize; 2], pixels: &'a [u32] },
}

impl Source<'_> {
    fn size(self) -> [usize; 2] {
        match self {
            Self::Plane { plane, .. } => [plane.width(), plane.height()],
            Self::Rows { size, .. } => size,
        }
    }

    /// `encode` takes a pixel as a plane holds it, with red in the low byte.
    fn copy_to<const N: usize>(self, canvas: Canvas, encode: impl Fn(u32) -> [u8; N] + Sync) {
        match self {
            Self::Plane { plane, threads } => canvas.copy_from(plane, threads, encode),
            Self::Rows { size: [width, _], pixels } => {
                for (to, row) in canvas.bytes.chunks_mut(canvas.stride).zip(pixels.chunks(width)) {
                    for (to, &pixel) in to.as_chunks_mut().0.iter_mut().zip(row) {
                        *to = encode(swap_red_and_blue(pixel) | ALPHA_BITS);
                    }
                }
            }
        }
    }
}

impl Memory {
    /// `length` bytes, which are shared if the server allows it.
    fn reserve(&mut self, server: &Arc<Server>, length: usize, may_share: bool) -> &mut [u8] {
        let needs_segment = match self {
            Self::Shared(segment) => segment.len() < length,
            Self::Private(bytes) => bytes.is_empty(),
        };
        if needs_segment {
            let segment = may_share.then(|| Segment::new(server, length)).flatten();
            *self = segment.map_or(Self::Private(Vec::new()), Self::Shared);
        }
        match self {
            Self::Shared(segment) => &mut segment.bytes()[..length],
            Self::Private(bytes) => {
                bytes.resize(length, 0);
                bytes
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::pack;

    #[test]
    fn bytes_fill_fields_of_any_width() {
        let pixel = u32::from_le_bytes([0xFF, 0x80, 0x08, 0xFF]);
        assert_eq!(pack([0xF800, 0x7E0, 0x1F, 0], pixel), 31 << 11 | 32 << 5 | 1);
        assert_eq!(pack([0x3FF << 20, 0x3FF << 10, 0x3FF, 0], pixel), 1023 << 20 | 514 << 10 | 32);
    }
}
