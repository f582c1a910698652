//! What GLX and EGL draw into: a surface, and the X11 window or pixmap that shows it.

mod config;
mod font;
mod image;
mod server;

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU32, AtomicUsize, Ordering};

pub(crate) use config::{Attributes, Config, Criteria, DONT_CARE, Rule, Version};
pub(crate) use font::Font;
pub(crate) use image::Native;
use parking_lot::Mutex;
pub(crate) use server::{Server, Xid};

use crate::context::{Context, Surface};
use crate::environment::settings;
use crate::output::run;
use crate::pixels::MAX_PLANE_SIZE;
use crate::session::Pacer;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Window,
    Pixmap,
    Pbuffer,
}

pub(crate) struct Drawable {
    pub kind: Kind,
    pub config: Config,
    pub surface: Surface,
    pub native: Option<Native>,
    resizes: AtomicU32,
    pacer: Mutex<Pacer>,
    /// Attributes that the program sets and reads back, and that change nothing here.
    notes: Mutex<BTreeMap<i32, i32>>,
}

/// A number for the program to know an object by. None is used twice.
pub(crate) fn new_handle() -> usize {
    static NEXT: AtomicUsize = AtomicUsize::new(0x1000);
    NEXT.fetch_add(16, Ordering::Relaxed)
}

fn within_limits(size: [usize; 2]) -> [usize; 2] {
    size.map(|side| side.min(MAX_PLANE_SIZE))
}

impl Drawable {
    fn new(kind: Kind, config: Config, size: [usize; 2], native: Option<Native>) -> Self {
        let surface = Surface::new(config.visual, within_limits(size), &settings().config);
        let (resizes, pacer, notes) = Default::default();
        Self { kind, config, surface, native, resizes, pacer, notes }
    }

    pub fn pbuffer(config: Config, size: [usize; 2]) -> Self {
        Self::new(Kind::Pbuffer, config, size, None)
    }

    pub fn window(config: Config, window: Native) -> Self {
        Self::new(Kind::Window, config, window.size().unwrap_or([1, 1]), Some(window))
    }

    /// A pixmap has only a front buffer, whatever its configuration.
    pub fn pixmap(config: Config, pixmap: Native) -> Self {
        Self::new(
            Kind::Pixmap,
            config.single_buffered(),
            pixmap.size().unwrap_or([1, 1]),
            Some(pixmap),
        )
    }

    pub fn note(&self, attribute: i32, value: i32) {
        self.notes.lock().insert(attribute, value);
    }

    pub fn noted(&self, attribute: i32) -> Option<i32> {
        self.notes.lock().get(&attribute).copied()
    }

    /// The size that the server now reports. The surface may not have caught up with it.
    pub fn size(&self) -> [usize; 2] {
        self.native.as_ref().and_then(Native::size).unwrap_or_else(|| self.surface.size())
    }

    /// How often the surface has got new buffers, which a context must attach to again.
    pub fn resizes(&self) -> u32 {
        self.resizes.load(Ordering::Acquire)
    }

    /// Gives the surface the size of its window.
    pub fn follow_window(&self) {
        if self.kind == Kind::Window {
            self.resize(self.size());
        }
    }

    fn resize(&self, size: [usize; 2]) {
        if within_limits(size) != self.surface.size() {
            self.surface.resize(within_limits(size));
            self.resizes.fetch_add(1, Ordering::Release);
        }
    }

    /// Shows what finished drawing has put in the front buffer.
    pub fn flush(&self) {
        if self.surface.take_drawn() {
            self.show(false);
        }
    }

    /// Completes all drawing, and brings any back buffer to the front. It is false inside `glBegin`.
    fn bring_to_front(&self, gl: &mut Context) -> bool {
        if self.config.visual.double { gl.swap_buffers(&self.surface) } else { gl.finish() }.is_ok()
    }

    /// Ends a frame, which may end the process. As on llvmpipe, it waits only if the user asks.
    pub fn swap(&self, gl: &mut Context) {
        if self.bring_to_front(gl) {
            self.surface.take_drawn();
            self.show(true);
            if settings().swap_interval.is_some() {
                self.pacer.lock().swap();
            }
        }
    }

    /// Sends what has been drawn to `target`, and not to the drawable's own window.
    pub fn copy_to(&self, gl: &mut Context, target: &Native) {
        if self.bring_to_front(gl) {
            if self.config.visual.double {
                self.surface.take_drawn();
            }
            self.surface.with_front(|plane| target.put(plane));
        }
    }

    fn show(&self, ends_frame: bool) {
        let native = self.native.as_ref();
        let size = native.and_then(|native| self.surface.with_front(|plane| native.put(plane)));
        // Once there are frames, a flushed pbuffer is a step towards one and not the picture.
        let is_picture = ends_frame || self.kind == Kind::Window || run::frames() == 0;
        if is_picture {
            run::show(&self.surface, ends_frame);
        }
        if let Some(size) = size {
            self.resize(size);
        }
    }
}
