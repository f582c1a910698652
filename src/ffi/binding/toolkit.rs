//! The windows of GLUT and the other toolkits, as GLX calls see them.
//!
//! Elsewhere those toolkits are built on GLX. So programs ask GLX for the current context and
//! drawable, share that context's objects, make another current, and then go back to it.

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::ptr::null_mut;
use std::sync::{Arc, Weak};

use parking_lot::Mutex;

use crate::context::{Context, Surface};
use crate::ffi::current::{self, Flush, with_optional};

#[derive(Clone)]
pub(in crate::ffi) struct ToolkitWindow<C = Arc<Mutex<Context>>> {
    pub context: C,
    pub surface: Surface,
    /// The X window or the `HWND` that shows it, or 0 in a headless run.
    pub native: u64,
    pub flush: Flush,
    /// Swaps the buffers of the toolkit's current window.
    pub swap: fn(),
}

/// Each pair of a context and a window that has been current, while the context lasts.
static WINDOWS: Mutex<Vec<ToolkitWindow<Weak<Mutex<Context>>>>> = Mutex::new(Vec::new());

thread_local! {
    /// Keeps the thread's context alive, even past its window, and for the exit handlers.
    static LAST: ManuallyDrop<Cell<Option<ToolkitWindow>>> =
        const { ManuallyDrop::new(Cell::new(None)) };
}

impl<C> ToolkitWindow<C> {
    fn with_context<D>(&self, context: D) -> ToolkitWindow<D> {
        let Self { native, flush, swap, .. } = *self;
        ToolkitWindow { context, surface: self.surface.clone(), native, flush, swap }
    }
}

impl ToolkitWindow {
    /// What `glXGetCurrentContext` returns for its context.
    pub fn context_handle(&self) -> usize {
        self.context.data_ptr() as usize
    }

    /// The window whose context is current on this thread, if that is a toolkit's.
    pub fn current() -> Option<Self> {
        let last = LAST.with(|cell| {
            let last = cell.take();
            cell.set(last.clone());
            last
        });
        last.filter(|window| Some(window.context_handle()) == unbound_context())
    }

    /// A window of the context with this handle: `native`, if that is one of them.
    pub fn find(context_handle: usize, native: u64) -> Option<Self> {
        let windows = WINDOWS.lock();
        let alive = windows.iter().filter_map(|it| Some(it.with_context(it.context.upgrade()?)));
        let own = alive.filter(|window| window.context_handle() == context_handle);
        own.max_by_key(|window| window.native == native)
    }
}

/// The address of the current context, unless GLX or EGL made it current.
pub(in crate::ffi) fn unbound_context() -> Option<usize> {
    with_optional(|gl| gl.filter(|_| super::any().is_none()).map(|gl| &raw const *gl as usize))
}

/// Makes a toolkit's context the calling thread's, in place of any of GLX's or EGL's.
///
/// # Safety
///
/// No other thread may use the context until it is replaced here.
pub(in crate::ffi) unsafe fn make_current(window: ToolkitWindow) {
    super::release_any();
    let weak = window.with_context(Arc::downgrade(&window.context));
    let mut windows = WINDOWS.lock();
    windows.retain(|known| {
        let is_replaced = known.context.ptr_eq(&weak.context) && known.native == weak.native;
        known.context.strong_count() > 0 && !is_replaced
    });
    windows.push(weak);
    drop(windows);
    // SAFETY: the thread keeps the context alive, and the caller vouches for the rest.
    unsafe { current::make_current(window.context.data_ptr(), window.flush) };
    LAST.with(|last| last.set(Some(window)));
}

/// Leaves this thread without a context, if it has a toolkit's.
pub(in crate::ffi) fn release() {
    if let Some(window) = ToolkitWindow::current() {
        // SAFETY: null is always allowed.
        unsafe { current::make_current(null_mut(), window.flush) };
    }
    LAST.with(|last| last.set(None));
}
