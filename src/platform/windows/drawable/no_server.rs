//! The X server, of which Windows has none. No value of it exists, so GLX's and EGL's paths for X11
//! compile and are never taken.

use std::ops::Range;
use std::sync::Arc;

use super::Native;

/// The system's name for a window or another resource.
pub(crate) type Xid = u64;

enum Never {}

pub(crate) struct Server {
    pub name: String,
    never: Never,
}

impl Server {
    pub fn default() -> Option<Arc<Self>> {
        None
    }

    pub fn address(&self) -> usize {
        match self.never {}
    }

    pub fn is_open(&self) -> bool {
        match self.never {}
    }

    pub fn screens(&self) -> Range<i32> {
        match self.never {}
    }

    pub fn default_screen(&self) -> i32 {
        match self.never {}
    }

    pub fn visuals(&self, _screen: i32) -> (Vec<Xid>, Option<Xid>) {
        match self.never {}
    }

    pub fn reserve_name(&self) -> Xid {
        match self.never {}
    }

    pub fn release_name(&self, _name: Xid) {
        match self.never {}
    }

    pub fn first_error(&self) -> u8 {
        match self.never {}
    }

    pub fn raise(&self, _error_code: u8, _minor_code: u8, _resource: Xid) {
        match self.never {}
    }
}

impl Native {
    pub fn window(server: &Arc<Server>, _id: Xid) -> Option<Self> {
        match server.never {}
    }

    pub fn pixmap(server: &Arc<Server>, _id: Xid, _x_visual: Xid) -> Option<Self> {
        match server.never {}
    }
}
