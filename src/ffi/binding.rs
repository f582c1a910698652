//! The contexts of GLX and EGL, and the one that is current on each thread, with its drawables.

use std::cell::{Cell, RefCell, UnsafeCell};
use std::collections::BTreeMap;
use std::mem::ManuallyDrop;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;

use super::current;
use crate::context::{Context, Surface, Visual};
use crate::environment::settings;
use crate::output::run;
use crate::platform::drawable::{Config, Drawable, new_handle};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Api {
    Glx,
    Egl,
}

/// A context that any thread may take, but only one at a time.
pub(super) struct RenderingContext {
    pub handle: usize,
    api: Api,
    pub display: usize,
    pub config: Option<Config>,
    /// It is made on first use, as its drawable decides which buffer it begins drawing into.
    gl: UnsafeCell<Option<Context>>,
    /// Holds the shared objects and is never current, so any thread can make a context from it.
    family: Arc<Family>,
    taken: AtomicBool,
}

struct Family(Mutex<Context>);

// SAFETY: a context that was never current points to no memory of the program's.
unsafe impl Send for Family {}
// SAFETY: as above, and it is behind a lock.
unsafe impl Sync for Family {}
// SAFETY: `gl` is touched only by the thread that has set `taken`.
unsafe impl Send for RenderingContext {}
// SAFETY: as above.
unsafe impl Sync for RenderingContext {}

/// The contexts that the program has not destroyed.
static CONTEXTS: Mutex<BTreeMap<usize, Arc<RenderingContext>>> = Mutex::new(BTreeMap::new());

/// The context is current on another thread.
pub(super) struct Busy;

impl RenderingContext {
    /// Returns the new context's handle.
    pub fn create(api: Api, display: usize, config: Option<Config>, share: Option<&Self>) -> usize {
        let handle = new_handle();
        run::start();
        let new_family = || {
            Arc::new(Family(Mutex::new(Context::new(Visual::default(), None, &settings().config))))
        };
        let family = share.map_or_else(new_family, |other| other.family.clone());
        let context =
            Self { handle, api, display, config, gl: None.into(), family, taken: false.into() };
        CONTEXTS.lock().insert(handle, Arc::new(context));
        handle
    }

    pub fn find(api: Api, handle: usize) -> Option<Arc<Self>> {
        CONTEXTS.lock().get(&handle).filter(|found| found.api == api).cloned()
    }

    /// Takes away the handle. The context lasts as long as it is current.
    pub fn destroy(&self) {
        CONTEXTS.lock().remove(&self.handle);
    }

    pub fn destroy_all(api: Api, display: usize) {
        CONTEXTS.lock().retain(|_, context| (context.api, context.display) != (api, display));
    }

    /// Copies the state of `groups`. `source` may be this thread's context, but no other's.
    pub fn copy_from(&self, source: &Self, groups: u32) -> Result<(), Busy> {
        let is_ours = any().is_some_and(|binding| binding.context.handle == source.handle);
        self.take()?;
        let taken = if is_ours { Ok(()) } else { source.take() };
        if taken.is_ok() {
            // SAFETY: this thread has taken both, and so they differ.
            unsafe { self.gl(None).copy_state(source.gl(None), groups) };
            if !is_ours {
                source.give_back();
            }
        }
        self.give_back();
        taken
    }

    fn take(&self) -> Result<(), Busy> {
        if self.taken.swap(true, Ordering::Acquire) { Err(Busy) } else { Ok(()) }
    }

    fn give_back(&self) {
        self.taken.store(false, Ordering::Release);
    }

    /// # Safety
    ///
    /// This thread must have taken the context, and hold no other reference to it.
    #[allow(clippy::mut_from_ref, reason = "`taken` is the lock")]
    unsafe fn gl(&self, visual: Option<Visual>) -> &mut Context {
        let own = self
            .config
            .map_or(Visual { double: true, ..Visual::default() }, |config| config.visual);
        // SAFETY: the caller vouches that nothing else reaches it.
        let gl = unsafe { &mut *self.gl.get() };
        gl.get_or_insert_with(|| {
            Context::new(visual.unwrap_or(own), Some(&self.family.0.lock()), &settings().config)
        })
    }
}

/// A drawable, and the program's name for it.
pub(super) type Named = (usize, Arc<Drawable>);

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
    static BINDING: ManuallyDrop<RefCell<Option<Rc<Binding>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

fn any() -> Option<Rc<Binding>> {
    BINDING.with(|binding| binding.borrow().clone())
}

impl Binding {
    pub fn current(api: Api) -> Option<Rc<Self>> {
        any().filter(|binding| binding.api == api)
    }

    pub fn draw(&self) -> Option<&Arc<Drawable>> {
        self.drawables.as_ref().map(|[(_, draw), _]| draw)
    }

    /// The program's names for the two drawables, or zeros.
    pub fn names(&self) -> [usize; 2] {
        self.drawables.as_ref().map_or([0; 2], |[draw, read]| [draw.0, read.0])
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
        drawables.iter().flatten().for_each(|(_, drawable)| drawable.follow_window());
        let binding = Rc::new(Self { api, display, context, drawables, attached: None.into() });
        BINDING.with(|current| current.replace(Some(binding.clone())));
        // SAFETY: this thread has taken the context, which its binding keeps alive until `unbind`.
        unsafe {
            let gl = binding.context.gl(binding.draw().map(|draw| draw.config.visual));
            binding.attach(gl);
            current::make_current(gl, on_flush);
        }
        Ok(())
    }

    /// Leaves this thread without a context, if it has one of this API's.
    pub fn release(api: Api) {
        if let Some(old) = Self::current(api).and_then(|_| unbind()) {
            old.context.give_back();
        }
    }

    /// Attaches the context to its drawables, unless it has their present buffers.
    fn attach(&self, gl: &mut Context) {
        let pair = self.drawables.as_ref().map(|[(_, draw), (_, read)]| [draw, read]);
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
        body(unsafe { self.context.gl(None) })
    }

    fn flush(&self, gl: &mut Context) {
        if let (Ok(()), Some(draw)) = (gl.finish(), self.draw()) {
            draw.flush();
            self.attach(gl);
        }
    }

    /// Completes all drawing, in the X server too.
    pub fn wait(&self) {
        self.with_context(|gl| self.flush(gl));
        if let Some(native) = self.draw().and_then(|draw| draw.native.as_ref()) {
            native.server.sync();
        }
    }

    /// Asking for the windows' sizes is a round trip, which is the wait.
    pub fn wait_for_server(&self) {
        self.with_context(|gl| self.follow_windows(gl));
    }

    /// Takes up any new size of the windows.
    fn follow_windows(&self, gl: &mut Context) {
        let mut drawables = self.drawables.iter().flatten().map(|(_, drawable)| drawable);
        let Some(draw) = drawables.next() else { return };
        draw.follow_window();
        drawables.filter(|read| !Arc::ptr_eq(read, draw)).for_each(|read| read.follow_window());
        self.attach(gl);
    }
}

/// Flushes the current context, and makes it no longer current.
fn unbind() -> Option<Rc<Binding>> {
    let old = BINDING.with(|binding| binding.take())?;
    old.with_context(|gl| old.flush(gl));
    // SAFETY: null is always allowed.
    unsafe { current::make_current(std::ptr::null_mut(), on_flush) };
    Some(old)
}

fn on_flush(gl: &mut Context) {
    if let Some(binding) = any() {
        binding.flush(gl);
    }
}

/// Ends a frame of `drawable`, which need not be current.
pub(super) fn swap(drawable: &Drawable) {
    match any() {
        Some(binding) => binding.with_context(|gl| {
            drawable.swap(gl);
            binding.attach(gl);
        }),
        None => drawable.swap(&mut Context::new(drawable.config.visual, None, &settings().config)),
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
