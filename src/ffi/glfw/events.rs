//! Polling for events, and the callbacks that hear of them.

use std::mem::transmute;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use super::*;
use crate::session::{Event, EventKind};
use crate::toolkits::glfw::{Arguments, Callback, require};

/// Whether `glfwPostEmptyEvent` has been called since the last poll.
static POSTED: AtomicBool = AtomicBool::new(false);

/// Calls one of a window's callbacks, unless the last has removed it or the window.
pub(super) fn call(id: WindowId, callback: Callback, arguments: Arguments) {
    let find =
        |_: &mut _| GLFW.lock().as_ref()?.windows.get(&id)?.callbacks.get(&callback).copied();
    let Some(address) = host::session(find).filter(|&address| address != 0) else { return };
    macro_rules! pass {
        ($($value:ident: $type:ty),*) => {
            // SAFETY: the program vouched that the function is of this kind.
            unsafe {
                transmute::<usize, unsafe extern "C-unwind" fn(Handle $(, $type)*)>(address)(id as Handle $(, $value)*)
            }
        };
    }
    match arguments {
        Arguments::Doubles([x, y]) => pass!(x: f64, y: f64),
        Arguments::Integers(numbers) => match numbers[..] {
            [] => pass!(),
            [a] => pass!(a: c_int),
            [a, b] => pass!(a: c_int, b: c_int),
            [a, b, c] => pass!(a: c_int, b: c_int, c: c_int),
            [a, b, c, d, ..] => pass!(a: c_int, b: c_int, c: c_int, d: c_int),
        },
    }
}

pub(super) fn deliver(events: Vec<Event>) {
    for event in events {
        if let EventKind::Timer(id) = event.kind {
            host::fire_timer(id);
        }
        let hear =
            |_: &mut _| Some(GLFW.lock().as_mut()?.windows.get_mut(&event.window)?.hear(event));
        for (callback, arguments) in host::session(hear).unwrap_or_default() {
            call(event.window, callback, arguments);
        }
    }
}

/// In ticks, a wait ends after one tick, as GLFW lets it end at any time.
fn poll(wait: Option<Duration>) {
    if glfw(|_, _| Ok(true)) {
        deliver(host::poll(wait, || POSTED.swap(false, Relaxed), true));
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwPollEvents() {
    poll(None);
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwWaitEvents() {
    poll(Some(Duration::MAX));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwWaitEventsTimeout(seconds: f64) {
    if glfw(|_, _| require(seconds >= 0.0, "a timeout cannot be negative").map(|()| true)) {
        poll(Some(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)));
    }
}

/// Any call that reaches the session wakes a thread that waits on it.
#[unsafe(no_mangle)]
pub extern "C-unwind" fn ferrogl_glfwPostEmptyEvent() {
    POSTED.store(true, Relaxed);
    glfw(|_, _| Ok(()))
}

/// Each sets a callback, and returns the one before.
macro_rules! setters {
    ($($name:ident: $callback:ident,)*) => {$(
        #[unsafe(no_mangle)]
        pub extern "C-unwind" fn $name(handle: Handle, address: usize) -> usize {
            window(handle, |window, _| {
                Ok(window.callbacks.insert(Callback::$callback, address).unwrap_or(0))
            })
        }
    )*};
}

setters! {
    ferrogl_glfwSetWindowPosCallback: WindowPos,
    ferrogl_glfwSetWindowSizeCallback: WindowSize,
    ferrogl_glfwSetWindowCloseCallback: WindowClose,
    ferrogl_glfwSetWindowRefreshCallback: WindowRefresh,
    ferrogl_glfwSetWindowFocusCallback: WindowFocus,
    ferrogl_glfwSetWindowIconifyCallback: WindowIconify,
    ferrogl_glfwSetWindowMaximizeCallback: WindowMaximize,
    ferrogl_glfwSetFramebufferSizeCallback: FramebufferSize,
    ferrogl_glfwSetWindowContentScaleCallback: WindowContentScale,
    ferrogl_glfwSetKeyCallback: Key,
    ferrogl_glfwSetCharCallback: Char,
    ferrogl_glfwSetCharModsCallback: CharMods,
    ferrogl_glfwSetMouseButtonCallback: MouseButton,
    ferrogl_glfwSetCursorPosCallback: CursorPos,
    ferrogl_glfwSetCursorEnterCallback: CursorEnter,
    ferrogl_glfwSetScrollCallback: Scroll,
    ferrogl_glfwSetDropCallback: Drop,
}
