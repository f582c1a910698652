//! What GLX and EGL draw into: a surface, and the X11 window or pixmap that shows it.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, AtomicU32, Ordering};

use parking_lot::Mutex;

use super::FbConfig;
use crate::config::Config;
use crate::context::{Context, Surface};
use crate::output::run;
use crate::pixels::MAX_PLANE_SIZE;
use crate::platform::drawable::Native;
use crate::session::Pacer;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Window,
    Pixmap,
    Pbuffer,
}

pub(crate) struct Drawable {
    pub kind: Kind,
    pub fb_config: FbConfig,
    pub surface: Surface,
    pub native: Option<Native>,
    pub pacer: Mutex<Pacer>,
    /// How many threads copy a picture out.
    threads: usize,
    resizes: AtomicU32,
    /// Whether the program has put a picture in the front buffer, by a swap or by drawing there.
    uses_front: AtomicBool,
    /// Attributes that the program sets and reads back, and that change nothing here.
    stored: Mutex<BTreeMap<i32, i32>>,
}

fn within_limits(size: [usize; 2]) -> [usize; 2] {
    size.map(|side| side.min(MAX_PLANE_SIZE))
}

impl Drawable {
    fn new(kind: Kind, fb_config: FbConfig, size: [usize; 2], config: &Config) -> Self {
        Self {
            kind,
            fb_config,
            surface: Surface::new(fb_config.visual, within_limits(size), config),
            native: None,
            pacer: Mutex::default(),
            threads: config.cpu.threads,
            resizes: 0.into(),
            uses_front: false.into(),
            stored: Mutex::default(),
        }
    }

    pub fn pbuffer(fb_config: FbConfig, size: [usize; 2], config: &Config) -> Self {
        Self::new(Kind::Pbuffer, fb_config, size, config)
    }

    pub fn window(fb_config: FbConfig, window: Native, config: &Config) -> Self {
        let size = window.size().unwrap_or([1, 1]);
        Self { native: Some(window), ..Self::new(Kind::Window, fb_config, size, config) }
    }

    /// A pixmap has one colour buffer, whatever its configuration.
    pub fn pixmap(fb_config: FbConfig, pixmap: Native, config: &Config) -> Self {
        let (fb_config, size) = (fb_config.single_buffered(), pixmap.size().unwrap_or([1, 1]));
        Self { native: Some(pixmap), ..Self::new(Kind::Pixmap, fb_config, size, config) }
    }

    pub fn store(&self, attribute: i32, value: i32) {
        self.stored.lock().insert(attribute, value);
    }

    pub fn stored(&self, attribute: i32) -> Option<i32> {
        self.stored.lock().get(&attribute).copied()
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

    /// Gives `--out` the back buffer of a pbuffer, which a program has no need ever to swap.
    pub fn show_unswapped(&self, gl: &mut Context) {
        let is_unswapped = self.kind == Kind::Pbuffer
            && self.fb_config.visual.double
            && !self.uses_front.load(Ordering::Relaxed);
        if is_unswapped && run::frames() == 0 && run::is_kept() && self.bring_to_front(gl) {
            run::show(&self.surface, false);
        }
    }

    /// Completes all drawing, and brings any back buffer to the front. It is false inside `glBegin`.
    fn bring_to_front(&self, gl: &mut Context) -> bool {
        let is_double = self.fb_config.visual.double;
        if is_double { gl.swap_buffers(&self.surface) } else { gl.finish() }.is_ok()
    }

    /// Ends a frame, which may end the process.
    pub fn swap(&self, gl: &mut Context) {
        if self.bring_to_front(gl) {
            self.surface.take_drawn();
            self.show(true);
        }
    }

    /// Sends what has been drawn to `target`, and not to the drawable's own window.
    #[allow(dead_code, reason = "only EGL calls it, which Windows lacks")]
    pub fn copy_to(&self, gl: &mut Context, target: &Native) {
        if self.bring_to_front(gl) {
            if self.fb_config.visual.double {
                self.surface.take_drawn();
            }
            self.put(target);
        }
    }

    /// Returns the size of `target`, unless it is gone.
    fn put(&self, target: &Native) -> Option<[usize; 2]> {
        self.surface.with_front(|plane| target.put(plane, self.threads))
    }

    fn show(&self, ends_frame: bool) {
        self.uses_front.store(true, Ordering::Relaxed);
        let size = self.native.as_ref().and_then(|native| self.put(native));
        // Once there are frames, a flushed pbuffer is a step towards one and not the picture.
        if ends_frame || self.kind == Kind::Window || run::frames() == 0 {
            run::show(&self.surface, ends_frame);
        }
        if let Some(size) = size {
            self.resize(size);
        }
    }
}
