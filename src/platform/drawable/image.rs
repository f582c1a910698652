//! Sends pictures to an X window or pixmap, through shared memory where the server allows it.

#![allow(unsafe_code, reason = "Xlib and System V shared memory")]

use std::ffi::c_int;
use std::mem::zeroed;
use std::ptr::{null, null_mut};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use x11_dl::xlib;
use x11_dl::xshm::{XShmSegmentInfo, Xext};

use super::{Server, Xid};
use crate::environment::settings;
use crate::pipeline::render::Canvas;
use crate::pixels::Plane;

/// The opcodes of GetWindowAttributes and GetGeometry.
const INQUIRIES: [u8; 2] = [3, 14];

/// A window or pixmap of the program's, which it may destroy at any time.
pub(crate) struct Native {
    pub server: Arc<Server>,
    pub id: Xid,
    depth: u32,
    /// The bits of a pixel that hold red, green and blue.
    masks: [u32; 3],
    memory: Mutex<Memory>,
}

/// Where a picture waits to be sent.
enum Memory {
    Unallocated,
    Shared(Segment),
    Private(Vec<u8>),
}

fn masks([red, green, blue]: [Xid; 3]) -> [u32; 3] {
    [red as u32, green as u32, blue as u32]
}

/// The size and depth of a drawable, if it exists.
fn geometry(server: &Server, id: Xid) -> Option<([usize; 2], u32)> {
    let (xlib, display) = server.connection()?;
    let [mut width, mut height, mut depth] = [0; 3];
    // SAFETY: the connection is open.
    let status = Server::trap(INQUIRIES, || unsafe {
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
    fn new(server: &Arc<Server>, id: Xid, depth: u32, masks: [u32; 3]) -> Self {
        Self { server: server.clone(), id, depth, masks, memory: Mutex::new(Memory::Unallocated) }
    }

    /// The window of this name, if it has red, green and blue pixels, and its X visual.
    pub fn window(server: &Arc<Server>, id: Xid) -> Option<(Self, Xid)> {
        let (xlib, display) = server.connection()?;
        // SAFETY: the connection is open, and Xlib keeps its visuals until it is closed.
        let (depth, visual) = unsafe {
            let mut found = zeroed();
            Server::trap(INQUIRIES, || (xlib.XGetWindowAttributes)(display, id, &mut found))?;
            (found.depth as u32, *found.visual.as_ref()?)
        };
        let masks = masks([visual.red_mask, visual.green_mask, visual.blue_mask]);
        (depth > 0 && !masks.contains(&0))
            .then(|| (Self::new(server, id, depth, masks), visual.visualid))
    }

    /// The pixmap of this name, if it is deep enough for the colours of `x_visual`.
    pub fn pixmap(server: &Arc<Server>, id: Xid, x_visual: Xid) -> Option<Self> {
        let ((xlib, _), (_, depth)) = (server.connection()?, geometry(server, id)?);
        let description = server.describe_visual(x_visual);
        // SAFETY: the description is null or valid, and is copied before it is freed.
        let visual = unsafe {
            let visual = *description.as_ref()?;
            (xlib.XFree)(description.cast());
            visual
        };
        let masks = masks([visual.red_mask, visual.green_mask, visual.blue_mask]);
        let bits: u32 = masks.iter().map(|mask| mask.count_ones()).sum();
        (depth >= bits).then(|| Self::new(server, id, depth, masks))
    }

    /// `None` once it has been destroyed.
    pub fn size(&self) -> Option<[usize; 2]> {
        geometry(&self.server, self.id).map(|(size, _)| size)
    }

    /// Sends `plane` without waiting for it to be drawn, and returns the drawable's size.
    pub fn put(&self, plane: &Plane) -> Option<[usize; 2]> {
        let mut memory = self.memory.lock();
        // The answer also shows that the server has finished reading the last picture.
        let size = self.size()?;
        let (xlib, display) = self.server.connection()?;
        let [width, height] = [plane.width() as u32, plane.height() as u32];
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
            let bytes = memory.reserve(&self.server, stride * plane.height(), may_share);
            image.data = bytes.as_mut_ptr().cast();
            self.encode(plane, image.bits_per_pixel, Canvas { bytes, stride, top_down: true });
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

    fn encode(&self, plane: &Plane, bits_per_pixel: c_int, canvas: Canvas) {
        fn low_bytes<const N: usize>(word: u32) -> [u8; N] {
            std::array::from_fn(|index| word.to_le_bytes()[index])
        }
        let ([red, green, blue], threads) = (self.masks, settings().config.cpu.threads);
        let alpha = if self.depth == 32 { !(red | green | blue) } else { 0 };
        let pack = |pixel: u32| -> u32 {
            let channels = [red, green, blue, alpha].into_iter().zip(pixel.to_le_bytes());
            // Repeating a byte widens it, and the top bits of that fill a field of any width.
            let field = |(mask, level): (u32, u8)| {
                u32::from_le_bytes([level; 4]).unbounded_shr(mask.leading_zeros()) & mask
            };
            channels.map(field).sum()
        };
        match bits_per_pixel {
            32 if self.masks == [0xFF_0000, 0xFF00, 0xFF] => {
                canvas.copy_from(plane, threads, |pixel| {
                    (pixel & 0xFF00_FF00 | (pixel & 0x00FF_00FF).rotate_left(16)).to_le_bytes()
                })
            }
            32 => canvas.copy_from(plane, threads, |pixel| low_bytes::<4>(pack(pixel))),
            24 => canvas.copy_from(plane, threads, |pixel| low_bytes::<3>(pack(pixel))),
            16 => canvas.copy_from(plane, threads, |pixel| low_bytes::<2>(pack(pixel))),
            _ => canvas.copy_from(plane, threads, |pixel| low_bytes::<1>(pack(pixel))),
        }
    }
}

impl Memory {
    /// `length` bytes. Once the server has refused to share memory, it is not asked again.
    fn reserve(&mut self, server: &Arc<Server>, length: usize, may_share: bool) -> &mut [u8] {
        match self {
            Self::Private(bytes) => {
                bytes.resize(length, 0);
                bytes
            }
            // SAFETY: the segment is mapped and long enough, and the server only reads it.
            Self::Shared(segment) if segment.length >= length => unsafe {
                std::slice::from_raw_parts_mut(segment.info.shmaddr.cast(), length)
            },
            _ => {
                let segment = may_share.then(|| Segment::new(server, length)).flatten();
                *self = segment.map_or(Self::Private(Vec::new()), Self::Shared);
                self.reserve(server, length, may_share)
            }
        }
    }
}

/// Memory that the server has mapped too.
struct Segment {
    server: Arc<Server>,
    xext: &'static Xext,
    info: XShmSegmentInfo,
    length: usize,
}

// SAFETY: the segment owns its mapping, which belongs to no thread.
unsafe impl Send for Segment {}

impl Segment {
    fn new(server: &Arc<Server>, length: usize) -> Option<Self> {
        static XEXT: OnceLock<Option<Xext>> = OnceLock::new();
        // On another machine, the segment's number could be that of someone else's memory.
        let is_local = server.name.starts_with(':') || server.name.starts_with("unix:");
        let (xlib, display) = server.connection().filter(|_| is_local)?;
        let xext = XEXT.get_or_init(|| Xext::open().ok()).as_ref()?;
        // SAFETY: the connection is open, and each step is checked before the next relies on it.
        unsafe {
            let mut opcode = 0;
            if (xlib.XQueryExtension)(display, c"MIT-SHM".as_ptr(), &mut opcode, &mut 0, &mut 0)
                == 0
            {
                return None;
            }
            let shmid = libc::shmget(libc::IPC_PRIVATE, length, libc::IPC_CREAT | 0o600);
            let shmaddr = libc::shmat(shmid, null(), 0).cast();
            let mut info = XShmSegmentInfo { shmseg: 0, shmid, shmaddr, readOnly: 1 };
            // Linux lets the server attach to a removed segment, so none outlives a crash.
            libc::shmctl(shmid, libc::IPC_RMID, null_mut());
            if shmaddr as isize == -1 {
                return None;
            }
            let attached = Server::trap([opcode as u8; 2], || {
                (xext.XShmAttach)(display, &mut info);
                server.sync();
            });
            if attached.is_none() {
                libc::shmdt(shmaddr.cast());
            }
            attached.map(|()| Self { server: server.clone(), xext, info, length })
        }
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // SAFETY: the segment is attached at both ends, and is not used again.
        unsafe {
            if let Some((_, display)) = self.server.connection() {
                (self.xext.XShmDetach)(display, &mut self.info);
            }
            libc::shmdt(self.info.shmaddr.cast());
        }
    }
}
