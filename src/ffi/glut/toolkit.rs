//! The process's one GLUT, and the way into it.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::ffi::{c_char, c_int};
use std::mem::ManuallyDrop;
use std::sync::{Arc, LazyLock, Once};
use std::time::Duration;

use parking_lot::{Mutex, ReentrantMutex};

use super::handlers::Handlers;
use super::main_loop::close_all;
use crate::context::Context;
use crate::ffi::arguments::bytes;
use crate::ffi::current::{self, guard, with_optional};
use crate::ffi::types::GLenum;
use crate::output::run;
use crate::platform::decode_bytes;
use crate::platform::process;
use crate::toolkits::glut::{Ending, Session};

/// Tells the program of a warning or an error, in place of standard error.
pub(in crate::ffi) type Listener = Option<Arc<dyn Fn(&str) + Send + Sync>>;

#[derive(Default)]
pub(in crate::ffi) struct Toolkit {
    pub session: Session,
    pub handlers: Handlers,
    pub on_warning: Listener,
    pub on_error: Listener,
    warned: HashSet<String>,
    exiting: bool,
}

static TOOLKIT: LazyLock<ReentrantMutex<RefCell<Toolkit>>> = LazyLock::new(Default::default);

thread_local! {
    /// Keeps the thread's context alive, even past its window, and for the exit handlers.
    static CONTEXT: ManuallyDrop<Cell<Option<Arc<Mutex<Context>>>>> = ManuallyDrop::default();
}

/// Runs `body`, which must not call the program back, and then does what the session has asked for.
/// A call that interrupts another, as from a signal handler, is ignored.
pub(in crate::ffi) fn toolkit<T: Default>(body: impl FnOnce(&mut Toolkit) -> T) -> T {
    let outcome = guard(|| {
        let lock = TOOLKIT.lock();
        let glut = &mut *lock.try_borrow_mut().ok()?;
        let before = glut.session.current_window();
        glut.session.wake();
        let result = body(glut);
        if glut.session.current_window() != before {
            glut.bind_context();
        }
        Some((result, glut.settle()))
    });
    let Some((result, (warnings, listener, ending))) = outcome else { return T::default() };
    for warning in warnings {
        match &listener {
            Some(tell) => tell(&warning),
            None => eprintln!("ferrogl: {warning}"),
        }
    }
    match ending {
        None => result,
        Some(Ending::Status(status)) => run::exit(status),
        Some(Ending::Closed) => {
            close_all();
            run::exit(0)
        }
    }
}

impl Toolkit {
    /// Makes the current window's context the calling thread's.
    pub fn bind_context(&mut self) {
        static STARTED: Once = Once::new();
        let Some(window) = self.session.window() else { return };
        // SAFETY: the thread keeps the context alive. As in any GLUT, the program sees to it that
        // one thread draws at a time.
        unsafe { current::make_current(window.context.data_ptr(), flush) };
        CONTEXT.with(|context| context.set(Some(window.context.clone())));
        STARTED.call_once(|| process::at_exit(flush_at_exit));
    }

    /// Returns the warnings that are new, who is to hear them, and whether to exit.
    fn settle(&mut self) -> (Vec<String>, Listener, Option<Ending>) {
        const MOST_WARNINGS: usize = 100;
        #[cfg(all(target_os = "linux", target_env = "gnu", target_pointer_width = "64"))]
        if let Some(is_virtual) = self.session.has_virtual_time() {
            super::time::set_virtual(is_virtual);
        }
        let mut warnings = std::mem::take(&mut self.session.warnings);
        warnings.retain(|it| self.warned.len() < MOST_WARNINGS && self.warned.insert(it.clone()));
        // The program's exit handlers may go on calling GLUT.
        let ending = self.session.ending.take().filter(|_| !self.exiting);
        self.exiting |= ending.is_some();
        (warnings, self.on_warning.clone(), ending)
    }
}

fn flush(gl: &mut Context) {
    if gl.finish().is_ok() {
        session(Session::flush);
    }
}

/// Keeps what a single-buffered program drew just before it exited.
extern "C" fn flush_at_exit() {
    // In a child of `fork`, the lock may be held by a thread that is not there.
    let Some(_lock) = TOOLKIT.try_lock_for(Duration::from_millis(100)) else { return };
    toolkit(|glut| glut.exiting = true);
    if run::is_kept() {
        with_optional(|gl| gl.map(flush));
    }
}

pub(in crate::ffi) fn session<T: Default>(body: impl FnOnce(&mut Session) -> T) -> T {
    toolkit(|glut| body(&mut glut.session))
}

/// Each warning is given once.
pub(in crate::ffi) fn warn(warning: String) {
    session(|session| session.warnings.push(warning));
}

/// Runs a call that gives `None` when it is misused, and then warns with `mistake`.
pub(in crate::ffi) fn attempt<T: Default>(
    mistake: impl FnOnce() -> String,
    body: impl FnOnce(&mut Session) -> Option<T>,
) -> T {
    session(|session| {
        body(session).unwrap_or_else(|| {
            session.warnings.push(mistake());
            T::default()
        })
    })
}

/// Runs a call that is about the current window, if there is one.
pub(in crate::ffi) fn with_window<T>(call: &str, body: impl FnOnce(&mut Session) -> T) {
    let mistake = || format!("{call} is ignored, as there is no current window");
    attempt(mistake, |session| (session.current_window() != 0).then(|| drop(body(session))));
}

/// Runs a query, which gives -1 for a name that it does not know.
pub(super) fn answer(
    call: &str,
    name: GLenum,
    query: impl FnOnce(&mut Session) -> Option<c_int>,
) -> c_int {
    attempt(|| format!("{call} does not know {name}"), |it| query(it).map(Some)).unwrap_or(-1)
}

/// Exits, unless the program has its own way with errors.
pub(super) fn fail(error: &str) {
    match toolkit(|glut| glut.on_error.clone()) {
        Some(tell) => tell(error),
        None => {
            eprintln!("ferrogl: {error}");
            std::process::exit(1)
        }
    }
}

/// # Safety
///
/// `text` must be null or a C string.
pub(super) unsafe fn string(text: *const c_char) -> String {
    // SAFETY: the caller vouches for the string.
    decode_bytes(unsafe { bytes(text) })
}
