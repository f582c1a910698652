//! The contexts that GLX, EGL and WGL hand out.

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;

use super::toolkit::ToolkitWindow;
use super::{Api, any};
use crate::context::{Context, ContextAttributes, ShareGroup, Surface, Visual};
use crate::environment::{settings, start_run};
use crate::winsys::{FbConfig, new_handle};

/// A context that any thread may take, but only one at a time.
pub(in crate::ffi) struct RenderingContext {
    pub handle: usize,
    api: Api,
    pub display: usize,
    pub fb_config: Option<FbConfig>,
    /// What the program asked for.
    pub attributes: ContextAttributes,
    /// Guarded by `taken` and not by its own lock, which GL calls cannot afford.
    gl: Arc<Mutex<Context>>,
    shared: Mutex<ShareGroup>,
    /// For a context that is borrowed from a toolkit, the surface to give it back with.
    pub(super) toolkit_surface: Option<Surface>,
    taken: AtomicBool,
}

/// The contexts that the program has not destroyed.
static CONTEXTS: Mutex<BTreeMap<usize, Arc<RenderingContext>>> = Mutex::new(BTreeMap::new());

/// The context is current on another thread.
pub(in crate::ffi) struct Busy;

impl RenderingContext {
    /// Returns the new context's handle, unless `attributes` cannot be granted.
    pub fn create(
        api: Api,
        display: usize,
        fb_config: Option<FbConfig>,
        attributes: ContextAttributes,
        share: Option<&Self>,
    ) -> Option<usize> {
        start_run();
        super::show_pbuffer_at_exit();
        let visual = fb_config.map_or(Visual { double: true, ..Visual::default() }, |it| it.visual);
        let shared = share.map(Self::share_group).unwrap_or_default();
        let gl = Context::with_attributes(visual, shared.clone(), &settings().config, attributes);
        let handle = new_handle();
        let context = Self {
            handle,
            api,
            display,
            fb_config,
            attributes,
            gl: Arc::new(Mutex::new(gl.ok()?)),
            shared: shared.into(),
            toolkit_surface: None,
            taken: false.into(),
        };
        CONTEXTS.lock().insert(handle, Arc::new(context));
        Some(handle)
    }

    /// A toolkit's context, as GLX would have made it.
    pub fn borrow(window: ToolkitWindow, display: usize, fb_config: Option<FbConfig>) -> Self {
        // SAFETY: neither value changes in the life of a context, whichever thread draws with it.
        let (shared, attributes) = unsafe {
            let gl = &*window.context.data_ptr();
            (gl.share_group(), gl.attributes())
        };
        Self {
            handle: window.context_handle(),
            api: Api::Glx,
            display,
            fb_config,
            attributes,
            gl: window.context,
            shared: shared.into(),
            toolkit_surface: Some(window.surface),
            taken: false.into(),
        }
    }

    pub fn find(api: Api, handle: usize) -> Option<Arc<Self>> {
        CONTEXTS.lock().get(&handle).filter(|found| found.api == api).cloned()
    }

    pub fn share_group(&self) -> ShareGroup {
        self.shared.lock().clone()
    }

    /// Takes up the objects of `group`, and returns true, unless it has any of its own.
    #[cfg(windows)]
    pub fn join(&self, group: ShareGroup) -> Result<bool, Busy> {
        self.while_taken(|gl| {
            let joined = gl.join(group);
            *self.shared.lock() = gl.share_group();
            joined
        })
    }

    /// Runs `body` on the context, which may be this thread's but no other's.
    pub fn while_taken<T>(&self, body: impl FnOnce(&mut Context) -> T) -> Result<T, Busy> {
        let is_ours = any().is_some_and(|binding| binding.context.handle == self.handle);
        if !is_ours {
            self.take()?;
        }
        // SAFETY: this thread has taken the context, and GL calls do not nest.
        let result = body(unsafe { &mut *self.gl() });
        if !is_ours {
            self.give_back();
        }
        Ok(result)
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
        if self.handle == source.handle {
            return Err(Busy);
        }
        self.take()?;
        // SAFETY: this thread has taken the context, which is not `source`.
        let taken = source.while_taken(|from| unsafe { (*self.gl()).copy_state(from, groups) });
        self.give_back();
        taken
    }

    pub(super) fn take(&self) -> Result<(), Busy> {
        if self.taken.swap(true, Ordering::Acquire) { Err(Busy) } else { Ok(()) }
    }

    pub(super) fn give_back(&self) {
        self.taken.store(false, Ordering::Release);
    }

    /// Only the thread that has taken the context may follow the pointer.
    pub(super) fn gl(&self) -> *mut Context {
        self.gl.data_ptr()
    }
}
