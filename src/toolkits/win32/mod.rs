//! Win32 and WGL, as far as OpenGL tutorials use them, on a session that the program polls.
//!
//! A window's handle is the session's number for it, and is its device context too. So the calls
//! that only need a window, such as those for fonts, keys and the cursor, work under GLUT as well.

pub(crate) mod bitmaps;
pub(crate) mod constants;
pub(crate) mod fonts;
pub(crate) mod keys;
mod messages;
pub(crate) mod pixel_format;

use std::collections::{BTreeMap, HashMap};

pub(crate) use messages::{Filter, Message, Queue};
use pixel_format::PixelFormat;

use crate::platform::{Cursor, WindowId};
use crate::session::{Geometry, SharedContext, TimerId};

/// What the program knows an object by.
pub(crate) type Handle = usize;

pub(crate) struct Class {
    /// In lower case, as case does not matter.
    pub name: String,
    /// The address of its windows' procedure.
    pub procedure: usize,
}

pub(crate) struct Window {
    /// The numbers that `GetWindowLong` reads, by index. The address of its procedure is one.
    pub longs: HashMap<i32, isize>,
    /// The pointer that it was created with.
    pub creation_data: usize,
    pub format: Option<PixelFormat>,
    /// Whether it is to be painted.
    pub is_invalid: bool,
    /// Whether it is being destroyed.
    pub is_dying: bool,
    /// The size and place that it has been told of. It is told nothing until it is first shown.
    pub told: Option<Geometry>,
}

/// A timer that the program has set.
#[derive(Clone, Copy)]
pub(crate) struct Timer {
    pub window: WindowId,
    /// The program's number for it.
    pub number: usize,
    /// The address of its procedure, or 0.
    pub procedure: usize,
}

#[derive(Default)]
pub(crate) struct Win32 {
    /// A class's place gives its atom, so one that is unregistered leaves a gap.
    pub classes: Vec<Option<Class>>,
    pub windows: BTreeMap<WindowId, Window>,
    pub queue: Queue,
    pub timers: HashMap<TimerId, Timer>,
    pub contexts: HashMap<Handle, SharedContext>,
    pub fonts: HashMap<Handle, fonts::Face>,
    pub bitmaps: HashMap<Handle, bitmaps::DeviceBitmap>,
    /// The font of each device context that has been given one.
    pub selected_fonts: HashMap<Handle, Handle>,
    /// The cursor shows unless this is negative.
    pub cursor_count: i32,
    handles: Handle,
}

impl Win32 {
    pub fn cursor(&self) -> Option<Cursor> {
        (self.cursor_count < 0).then_some(Cursor::Hidden)
    }

    /// A handle that is no window's, no stock object's, and has not been used.
    pub fn new_handle(&mut self) -> Handle {
        self.handles += 1;
        0x10000 + 4 * self.handles
    }
}

impl Window {
    /// A 32-bit program casts its pointer to `LONG` to keep it here. If that leaves the lower half
    /// of the pointer that the window was created with, the whole of it is kept.
    pub fn set_long(&mut self, index: i32, value: isize) -> isize {
        let is_cut = value as u32 == self.creation_data as u32 && matches!(value >> 32, -1 | 0);
        let whole = if is_cut { self.creation_data as isize } else { value };
        self.longs.insert(index, whole).unwrap_or(0)
    }
}
