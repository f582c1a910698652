//! GLU's entry points.

mod images;
mod quadrics;
mod strings;
mod viewing;

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Once;

use parking_lot::Mutex;

use super::current::guard;

/// A callback, before it is cast to the type that its name implies.
pub type _GLUfuncptr = Option<unsafe extern "C" fn()>;

/// Calls a `_GLUfuncptr`, if it is not null, as a function of these arguments.
macro_rules! call {
    ($callback:expr $(, $argument:expr => $type:ty)*) => {
        if let Some(callback) = $callback {
            // SAFETY: the program vouches that a callback has the signature that its name implies.
            unsafe {
                std::mem::transmute::<unsafe extern "C" fn(), unsafe extern "C" fn($($type),*)>(
                    callback,
                )($($argument),*)
            }
        }
    };
}
use call;

/// The live objects of one kind. A program's pointer is only ever a key here, so one that is null,
/// stale or was never set does no harm.
struct Objects<T> {
    live: Mutex<BTreeMap<usize, T>>,
    /// The function that makes them.
    maker: &'static str,
    warned: Once,
}

impl<T> Objects<T> {
    const fn new(maker: &'static str) -> Self {
        Self { live: Mutex::new(BTreeMap::new()), maker, warned: Once::new() }
    }

    /// The key comes from `malloc`, since some programs give it to `free`.
    fn insert<Handle>(&self, object: T) -> *mut Handle {
        // SAFETY: `malloc` asks nothing of its caller.
        let handle = unsafe { libc::malloc(1) };
        if !handle.is_null() {
            self.live.lock().insert(handle as usize, object);
        }
        handle.cast()
    }

    fn remove<Handle>(&self, handle: *mut Handle) -> Option<T> {
        let object = self.live.lock().remove(&(handle as usize))?;
        // SAFETY: it came from `malloc`, and is no longer a key.
        unsafe { libc::free(handle.cast::<c_void>()) };
        Some(object)
    }

    /// `body` must not call the program back.
    fn with<Handle, R>(&self, handle: *mut Handle, body: impl FnOnce(&mut T) -> R) -> Option<R> {
        let result = guard(|| self.live.lock().get_mut(&(handle as usize)).map(body));
        if result.is_none() {
            self.warned.call_once(|| {
                let maker = self.maker;
                eprintln!("ferrogl: ignoring a GLU object that was deleted, or not made by {maker}")
            });
        }
        result
    }
}
