//! GLU's entry points.

mod images;
mod nurbs;
mod quadrics;
mod strings;
mod tessellator;
mod viewing;

use std::collections::BTreeMap;
use std::ffi::c_void;
use std::sync::Once;

use parking_lot::Mutex;

use super::current::guard;
use crate::toolkits::glu::{Error, Result};

/// A callback, before it is cast to the type that its name implies.
pub type _GLUfuncptr = Option<unsafe extern "C" fn()>;

/// Calls a `_GLUfuncptr`, if it is not null, as a function of these arguments.
macro_rules! call {
    ($callback:expr $(, $argument:expr => $type:ty)*) => {
        if let Some(callback) = $callback {
            // SAFETY: the program vouches that a callback has the signature that its name implies.
            #[allow(clippy::useless_transmute, reason = "some callbacks take no arguments")]
            unsafe {
                std::mem::transmute::<unsafe extern "C" fn(), unsafe extern "C" fn($($type),*)>(
                    callback,
                )($($argument),*)
            }
        }
    };
}
use call;

/// Calls the form of a callback that takes the program's data or, failing that, the plain one.
macro_rules! call_either {
    ($callback:expr, $data:expr $(, $argument:expr => $type:ty)*) => {
        match $callback {
            $crate::ffi::glu::Callback { plain, with_data: None } => {
                $crate::ffi::glu::call!(plain $(, $argument => $type)*)
            }
            $crate::ffi::glu::Callback { with_data, .. } => {
                $crate::ffi::glu::call!(with_data $(, $argument => $type)*, $data.0 => *mut GLvoid)
            }
        }
    };
}
use call_either;

/// The two forms of a callback.
#[derive(Clone, Copy, Default)]
struct Callback {
    plain: _GLUfuncptr,
    with_data: _GLUfuncptr,
}

/// Six callbacks, whose constants count up from `first` and go on with the forms that take data.
#[derive(Clone, Copy, Default)]
struct Callbacks([Callback; 6]);

impl Callbacks {
    fn set(&mut self, first: u32, which: u32, callback: _GLUfuncptr) -> Result {
        match which.wrapping_sub(first) as usize {
            index @ ..6 => self.0[index].plain = callback,
            index @ 6..12 => self.0[index - 6].with_data = callback,
            _ => return Err(Error::InvalidEnum),
        }
        Ok(())
    }
}

/// A pointer of the program's, which is only ever handed back to it.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
struct Data(*mut c_void);

// SAFETY: nothing here follows the pointer.
unsafe impl Send for Data {}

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
