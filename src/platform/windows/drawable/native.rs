//! What a device context draws on.

use windows_sys::Win32::Foundation::RECT;
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::UI::WindowsAndMessaging::GetClientRect;

use super::{Xid, put_picture};
use crate::pixels::Plane;
use crate::platform::Picture;

/// A window of the program's, or the bitmap of a memory device context. It may go at any time.
pub(crate) struct Native {
    /// The handle of the window, or of the memory device context. A window's device contexts come
    /// and go, so none is kept.
    pub id: Xid,
    /// 0, since there is no X server.
    pub x_visual: Xid,
    pub is_window: bool,
}

impl Native {
    /// `None` unless `device` is the device context of a window or of memory.
    pub fn of_device(device: HDC) -> Option<Self> {
        // SAFETY: the system checks the handle.
        let (window, kind) = unsafe { (WindowFromDC(device), GetObjectType(device)) };
        let is_window = !window.is_null();
        let id = if is_window { window } else { device } as Xid;
        (is_window || kind == OBJ_MEMDC as u32).then_some(Self { id, x_visual: 0, is_window })
    }

    /// `None` once it has been destroyed. An iconified window has no pixels, and counts as one.
    pub fn size(&self) -> Option<[usize; 2]> {
        let (handle, mut inside, mut bitmap) = (self.id as _, RECT::default(), BITMAP::default());
        // SAFETY: the system checks the handles, and is told the size of the description.
        let size = unsafe {
            if self.is_window {
                (GetClientRect(handle, &mut inside) != 0).then_some([inside.right, inside.bottom])
            } else {
                let selected = GetCurrentObject(handle, OBJ_BITMAP as u32);
                (GetObjectW(selected, size_of::<BITMAP>() as i32, (&raw mut bitmap).cast()) != 0)
                    .then_some([bitmap.bmWidth, bitmap.bmHeight])
            }
        };
        size.map(|size| size.map(|side| side.max(1) as usize))
    }

    /// Copies `plane` to it, and returns its size.
    pub fn put(&self, plane: &Plane, threads: usize) -> Option<[usize; 2]> {
        let (size, picture, handle) = (self.size()?, Picture::of(plane, threads), self.id as _);
        if !self.is_window {
            put_picture(handle, &picture);
            return Some(size);
        }
        // SAFETY: the system checks the handles.
        unsafe {
            let device = GetDC(handle);
            put_picture(device, &picture);
            ReleaseDC(handle, device);
        }
        Some(size)
    }

    /// Returns at once, since [`Self::put`] waits until the picture is drawn.
    pub fn sync(&self) {}
}
