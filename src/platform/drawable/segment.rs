//! Memory that the X server has mapped too (MIT-SHM).
//!
//! A server in another IPC namespace, as seen from a container, refuses the segment, or finds
//! someone else's under its number. The kernel's count of attachments tells both from success. The
//! refusal is an X error with no reply to wait on, so whichever thread reads events receives it.
//! It is therefore dropped where Xlib decodes errors, and not by the asking thread.

#![allow(unsafe_code, reason = "Xlib and System V shared memory")]

use std::ffi::{c_int, c_ulong};
use std::mem::zeroed;
use std::ops::Range;
use std::ptr::{null, null_mut};
use std::sync::{Arc, OnceLock};

use parking_lot::Mutex;
use x11_dl::xlib::{self, Display, XErrorEvent, xError};
use x11_dl::xshm::{XShmSegmentInfo, Xext};

use super::Server;

/// The errors with which servers refuse a segment.
const REFUSALS: [u8; 4] = [xlib::BadRequest, xlib::BadValue, xlib::BadAccess, xlib::BadAlloc];

/// The minor opcode of ShmAttach.
const ATTACH: u8 = 1;

/// Finishes decoding an error, and returns whether the program's handler is to see it.
type Decoder = Option<unsafe extern "C" fn(*mut Display, *mut XErrorEvent, *mut xError) -> c_int>;

/// MIT-SHM on one connection.
pub(super) struct Extension {
    xext: &'static Xext,
    opcode: u8,
    /// The decoder that each of [`REFUSALS`] had before ours.
    replaced: [Decoder; REFUSALS.len()],
    /// Whether the server has refused a segment, and so is not asked again. It is held while asking.
    has_refused: Mutex<bool>,
    /// The serial numbers among which our last attachment lies. Its error may come at any time.
    serials: Mutex<Range<c_ulong>>,
}

impl Extension {
    fn load(server: &Server) -> Option<Self> {
        static XEXT: OnceLock<Option<Xext>> = OnceLock::new();
        let is_local = server.name.starts_with(':') || server.name.starts_with("unix:");
        let (xlib, display) = server.connection().filter(|_| is_local)?;
        let xext = XEXT.get_or_init(|| Xext::open().ok()).as_ref()?;
        let mut opcode = 0;
        // SAFETY: the connection is open, and the library that holds the decoder is never unloaded.
        unsafe {
            let name = c"MIT-SHM".as_ptr();
            let exists = (xlib.XQueryExtension)(display, name, &mut opcode, &mut 0, &mut 0) != 0;
            let hook = |code: u8| (xlib.XESetWireToError)(display, code.into(), Some(drop_refusal));
            exists.then(|| Self {
                xext,
                opcode: opcode as u8,
                replaced: REFUSALS.map(hook),
                has_refused: Mutex::new(false),
                serials: Mutex::new(0..0),
            })
        }
    }
}

unsafe extern "C" fn drop_refusal(
    display: *mut Display,
    event: *mut XErrorEvent,
    wire: *mut xError,
) -> c_int {
    let server = Server::known(display);
    let Some(shm) = server.as_ref().and_then(|server| server.shm.get()?.as_ref()) else { return 1 };
    // SAFETY: Xlib passes an error that it has begun to decode.
    let XErrorEvent { error_code, request_code, minor_code, serial, .. } = unsafe { *event };
    let is_attach = (request_code, minor_code) == (shm.opcode, ATTACH);
    if is_attach && shm.serials.lock().contains(&serial) {
        return 0;
    }
    let index = REFUSALS.iter().position(|&code| code == error_code);
    let replaced = index.and_then(|index| shm.replaced[index]);
    // SAFETY: the decoder gets the arguments that Xlib would have given it.
    replaced.map_or(1, |decode| unsafe { decode(display, event, wire) })
}

pub(super) struct Segment {
    server: Arc<Server>,
    pub xext: &'static Xext,
    pub info: XShmSegmentInfo,
    length: usize,
    /// Whether the server holds a name for it, which must be given back.
    is_named: bool,
}

// SAFETY: the segment owns its mapping, which belongs to no thread.
unsafe impl Send for Segment {}

impl Segment {
    pub fn new(server: &Arc<Server>, length: usize) -> Option<Self> {
        let shm = server.shm.get_or_init(|| Extension::load(server)).as_ref()?;
        let mut has_refused = shm.has_refused.lock();
        let (xlib, display) = server.connection().filter(|_| !*has_refused)?;
        // SAFETY: the connection is open, and each step is checked before the next relies on it.
        unsafe {
            let shmid = libc::shmget(libc::IPC_PRIVATE, length, libc::IPC_CREAT | 0o600);
            let shmaddr = libc::shmat(shmid, null(), 0).cast();
            // Linux lets the server attach to a removed segment, so none outlives a crash.
            libc::shmctl(shmid, libc::IPC_RMID, null_mut());
            if shmaddr as isize == -1 {
                return None;
            }
            let info = XShmSegmentInfo { shmseg: 0, shmid, shmaddr, readOnly: 1 };
            let mut segment =
                Self { server: server.clone(), xext: shm.xext, info, length, is_named: false };
            let first = (xlib.XNextRequest)(display);
            *shm.serials.lock() = first..c_ulong::MAX;
            (shm.xext.XShmAttach)(display, &mut segment.info);
            server.sync();
            let end = (xlib.XNextRequest)(display);
            *shm.serials.lock() = first..end;
            let mut status: libc::shmid_ds = zeroed();
            libc::shmctl(shmid, libc::IPC_STAT, &mut status);
            segment.is_named = status.shm_nattch > 1;
            *has_refused = !segment.is_named;
            segment.is_named.then_some(segment)
        }
    }

    pub fn len(&self) -> usize {
        self.length
    }

    pub fn bytes(&mut self) -> &mut [u8] {
        // SAFETY: the segment is mapped and this long, and the server only reads it.
        unsafe { std::slice::from_raw_parts_mut(self.info.shmaddr.cast(), self.length) }
    }
}

impl Drop for Segment {
    fn drop(&mut self) {
        // SAFETY: the segment is mapped here, and is not used again.
        unsafe {
            if let Some((_, display)) = self.server.connection().filter(|_| self.is_named) {
                (self.xext.XShmDetach)(display, &mut self.info);
            }
            libc::shmdt(self.info.shmaddr.cast());
        }
    }
}
