//! The context of GLX, EGL or WGL that is current on each thread, with its drawables.

mod context;
pub(super) mod toolkit;

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::sync::{Arc, Once};

pub(super) use context::{Busy, RenderingContext};

use super::current::{self, guard};
use crate::context::{Context, Surface, Visual};
use crate::environment::settings;
use crate::output::run;
use crate::platform::process;
use crate::winsys::{Drawable, Kind};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Api {
    Glx,
    Egl,
    #[cfg(windows)]
    Wgl,
}

/// A drawable, and the program's name for it.
pub(super) struct Named {
    pub name: usize,
    pub drawable: Arc<Drawable>,
}

pub(super) struct Binding {
    pub api: Api,
    pub display: usize,
    pub context: Arc<RenderingContext>,
    /// For drawing and for reading. A surfaceless context has none.
    pub drawables: Option<[Named; 2]>,
    /// The drawables' counts of resizes when the context was last attached to them.
    attached: Cell<Option<[u32; 2]>>,
}

thread_local! {
    /// Never dropped: `exit` drops these before it runs the program's handlers, which may draw.
    static BINDING: ManuallyDrop<RefCell<Option<Rc<Binding>>>> =
        const { ManuallyDrop::new(RefCell::new(None)) };
}

fn any() -> Option<Rc<Binding>> {
    BINDING.with(|binding| binding.borrow().clone())
}

impl Binding {
    pub fn current(api: Api) -> Option<Rc<Self>> {
        any().filter(|binding| binding.api == api)
    }

    pub fn draw(&self) -> Option<&Arc<Drawable>> {
        self.drawables.as_ref().map(|[draw, _]| &draw.drawable)
    }

    /// The program's names for the two drawables, or zeros.
    pub fn names(&self) -> [usize; 2] {
        self.drawables.as_ref().map_or([0; 2], |[draw, read]| [draw.name, read.name])
    }

    /// Replaces this thread's context, unless the new one is in use.
    pub fn make(
        api: Api,
        display: usize,
        context: Arc<RenderingContext>,
        drawables: Option<[Named; 2]>,
    ) -> Result<(), Busy> {
        let is_kept = any().is_some_and(|old| Arc::ptr_eq(&old.context, &context));
        if !is_kept {
            context.take()?;
        }
        if let Some(old) = unbind().filter(|_| !is_kept) {
            old.context.give_back();
        }
        drawables.iter().flatten().for_each(|named| named.drawable.follow_window());
        let binding = Rc::new(Self { api, display, context, drawables, attached: None.into() });
        BINDING.with(|current| current.replace(Some(binding.clone())));
        release_at_thread_end();
        binding.with_context(|gl| binding.attach(gl));
        // SAFETY: this thread has taken the context, which its binding keeps alive until `unbind`.
        unsafe { current::make_current(binding.context.gl(), on_flush) };
        Ok(())
    }

    /// Leaves this thread without a context, if it has one of this API's.
    pub fn release(api: Api) {
        if Self::current(api).is_some() {
            release_any();
        }
    }

    /// Attaches the context to its drawables, unless it has their present buffers.
    fn attach(&self, gl: &mut Context) {
        let pair = self.drawables.as_ref().map(|[draw, read]| [&draw.drawable, &read.drawable]);
        let resizes = Some(pair.map_or([0; 2], |pair| pair.map(|drawable| drawable.resizes())));
        if self.attached.replace(resizes) != resizes {
            let none = || Surface::new(Visual::default(), [0, 0], &settings().config);
            let [draw, read] =
                pair.map_or_else(|| [none(), none()], |pair| pair.map(|it| it.surface.clone()));
            gl.attach(&draw, &read);
        }
    }

    /// Runs `body` on the context, which must not call the program back.
    pub fn with_context<T>(&self, body: impl FnOnce(&mut Context) -> T) -> T {
        // SAFETY: a binding's thread has taken its context, and GL calls do not nest.
        body(unsafe { &mut *self.context.gl() })
    }

    fn flush(&self, gl: &mut Context) {
        if let (Ok(()), Some(draw)) = (gl.finish(), self.draw()) {
            draw.flush();
            self.attach(gl);
        }
    }

    /// The flush after which the program may be done with the drawable.
    fn flush_last(&self, gl: &mut Context) {
        self.flush(gl);
        self.draw().inspect(|draw| draw.show_unswapped(gl));
    }

    /// Completes all drawing, in the X server too.
    pub fn wait(&self) {
        self.with_context(|gl| self.flush(gl));
        if let Some(native) = self.draw().and_then(|draw| draw.native.as_ref()) {
            native.sync();
        }
    }

    /// Asking for the windows' sizes is a round trip, which is the wait.
    pub fn wait_for_server(&self) {
        self.with_context(|gl| self.follow_windows(gl));
    }

    /// Takes up any new size of the windows.
    fn follow_windows(&self, gl: &mut Context) {
        let mut drawables = self.drawables.iter().flatten().map(|named| &named.drawable);
        let Some(draw) = drawables.next() else { return };
        draw.follow_window();
        drawables.filter(|read| !Arc::ptr_eq(read, draw)).for_each(|read| read.follow_window());
        self.attach(gl);
    }
}

/// Flushes the current context, and makes it no longer current.
fn unbind() -> Option<Rc<Binding>> {
    let old = BINDING.with(|binding| binding.take())?;
    old.with_context(|gl| {
        old.flush_last(gl);
        old.context.toolkit_surface.as_ref().inspect(|surface| gl.attach(surface, surface));
    });
    // SAFETY: null is always allowed.
    unsafe { current::make_current(std::ptr::null_mut(), on_flush) };
    Some(old)
}

/// Leaves this thread without a context, if it has one of GLX's or EGL's.
pub(super) fn release_any() {
    if let Some(old) = unbind() {
        old.context.give_back();
    }
}

/// Lets other threads have this thread's context, should it end without releasing it.
fn release_at_thread_end() {
    /// The engine's own thread-locals are gone by now, so queued drawing is left to the next thread.
    fn on_thread_end() {
        guard(|| {
            // SAFETY: null is always allowed.
            unsafe { current::make_current(std::ptr::null_mut(), on_flush) };
            BINDING.with(|binding| binding.take()).map(|old| old.context.give_back())
        });
    }
    process::at_thread_end(on_thread_end);
}

/// Gives `--out` the picture of a program that reads its pbuffer and exits, with no flush or swap.
fn show_pbuffer_at_exit() {
    extern "C" fn show() {
        guard(|| {
            let binding = any().filter(|_| run::is_kept())?;
            binding.draw().filter(|draw| draw.kind != Kind::Window)?;
            binding.with_context(|gl| binding.flush_last(gl));
            Some(())
        });
    }
    static PREPARED: Once = Once::new();
    PREPARED.call_once(|| process::at_exit(show));
}

fn on_flush(gl: &mut Context) {
    if let Some(binding) = any() {
        binding.flush(gl);
    }
}

/// Ends a frame of `drawable`, which need not be current. As on llvmpipe, it waits for no vertical
/// blank unless the user asks.
pub(super) fn swap(drawable: &Drawable) {
    match any() {
        Some(binding) => binding.with_context(|gl| {
            // A swap flushes, even where the surface has only one buffer.
            gl.note(|record| record.flushes += 1);
            drawable.swap(gl);
            binding.attach(gl);
        }),
        None => {
            drawable.swap(&mut Context::new(drawable.fb_config.visual, None, &settings().config));
        }
    }
    if let Some(ticks) = settings().swap_interval {
        drawable.pacer.lock().wait_ticks(ticks);
    }
}

/// Programs answer a resize with `glViewport`, and expect the frame that follows to fill the window.
pub(super) fn before_viewport(gl: &mut Context, [x, y, width, height]: [i32; 4]) {
    let Some(binding) = any() else { return };
    let far_corner = [x.saturating_add(width) as usize, y.saturating_add(height) as usize];
    if binding.draw().is_some_and(|draw| draw.surface.size() != far_corner) {
        binding.follow_windows(gl);
    }
}
