//! The buffers of a window, which a window system owns and contexts draw into.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::{Context, Result, Visual};
use crate::pixels::{ALPHA_BITS, Plane, Rect};
use crate::render::Target;

struct Buffers {
    target: Target,
    size: [usize; 2],
}

/// A handle. Its clones are the same surface.
#[derive(Clone)]
pub(crate) struct Surface {
    visual: Visual,
    buffers: Arc<Mutex<Buffers>>,
    drawn: Arc<std::sync::atomic::AtomicBool>,
}

#[allow(dead_code)]
impl Surface {
    fn buffers(visual: Visual, size: [usize; 2]) -> Buffers {
        Buffers {
            target: Target::new(size[0], size[1], if visual.alpha { 0 } else { ALPHA_BITS }),
            size,
        }
    }

    pub fn new(visual: Visual, size: [usize; 2]) -> Self {
        let buffers = Arc::new(Mutex::new(Self::buffers(visual, size)));
        Self { visual, buffers, drawn: Arc::default() }
    }

    pub fn visual(&self) -> Visual {
        self.visual
    }

    pub fn size(&self) -> [usize; 2] {
        self.buffers.lock().size
    }

    /// Gives the surface new, empty buffers. A context sees them when it is next attached.
    pub fn resize(&self, size: [usize; 2]) {
        if size != self.size() {
            *self.buffers.lock() = Self::buffers(self.visual, size);
        }
    }

    /// Looks at the picture on show: the front buffer, with samples and colour indices resolved.
    /// Drawing is in it once its context has finished.
    pub fn with_front<T>(&self, look: impl FnOnce(&Plane) -> T) -> T {
        let target = self.buffers.lock().target.clone();
        let plane: MutexGuard<'_, Plane> = target.color.lock();
        look(&plane)
    }

    /// Whether finished drawing has changed the front buffer since this was last asked.
    pub fn take_drawn(&self) -> bool {
        self.drawn.swap(false, std::sync::atomic::Ordering::Relaxed)
    }

    /// The colour of each index, for a colour-index visual.
    pub fn set_palette(&self, _palette: &[[f32; 3]; 256]) {}
}

#[allow(dead_code)]
impl Context {
    /// Draws into and reads from these surfaces. The first also sets the viewport and scissor box.
    pub fn attach(&mut self, draw: &Surface, _read: &Surface) {
        self.renderer.flush();
        self.resize(draw.size());
        self.framebuffer.visual =
            Visual { depth: draw.visual.depth || self.framebuffer.visual.depth, ..draw.visual };
        self.framebuffer.bounds = Rect::new(0, 0, draw.size()[0] as i32, draw.size()[1] as i32);
        self.framebuffer.target = draw.buffers.lock().target.clone();
        self.renderer.set_target(self.framebuffer.target.clone());
        self.framebuffer.surface = Some(draw.clone());
    }

    /// Completes all drawing. It fails inside `glBegin`.
    pub fn finish(&mut self) -> Result {
        drop(self.color_plane()?);
        if let Some(surface) = self.framebuffer.surface.clone()
            && !surface.visual.double
            && self.take_drawn()
        {
            surface.drawn.store(true, std::sync::atomic::Ordering::Relaxed);
        }
        Ok(())
    }

    /// Completes all drawing, and moves the back buffer of `surface` to its front.
    pub fn swap_buffers(&mut self, _surface: &Surface) -> Result {
        self.finish()
    }
}
