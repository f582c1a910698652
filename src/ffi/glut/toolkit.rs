//! The process's one GLUT, and the ways into it.

use std::ffi::c_int;
use std::sync::{Arc, LazyLock};

use parking_lot::Mutex;

use super::handlers::{Handler, Handlers, Kind, Owner};
use crate::diagnosis::GlutUse;
use crate::ffi::host::{self, Listener, host};
use crate::ffi::types::GLenum;
use crate::platform::{WindowId, process};
use crate::session::{MenuId, Session};
use crate::toolkits::glut::fonts::Font;
use crate::toolkits::glut::{Glut, State};

#[derive(Default)]
struct Toolkit {
    state: State,
    handlers: Handlers,
}

/// It is locked only while the session is.
static TOOLKIT: LazyLock<Mutex<Toolkit>> = LazyLock::new(Default::default);

pub(in crate::ffi) static ON_ERROR: Mutex<Listener> = Mutex::new(None);

/// Runs `body`, which must not call the program back. The thread then draws into the current window.
pub(super) fn toolkit<T: Default>(body: impl FnOnce(&mut Glut, &mut Handlers) -> T) -> T {
    host::session(|session| {
        let Toolkit { state, handlers } = &mut *TOOLKIT.lock();
        let before = session.current_window();
        let glut = &mut Glut { session, state };
        let result = body(glut, handlers);
        if glut.session.current_window() != before {
            bind_context(glut);
        }
        result
    })
}

/// Makes the current window's context the calling thread's.
pub(super) fn bind_context(glut: &mut Glut) {
    if let Some(context) = glut.context() {
        host::bind(glut.session, glut.session.current_window(), context);
    }
}

pub(super) fn glut<T: Default>(body: impl FnOnce(&mut Glut) -> T) -> T {
    toolkit(|glut, _| body(glut))
}

pub(super) fn session<T: Default>(body: impl FnOnce(&mut Session) -> T) -> T {
    glut(|glut| body(glut.session))
}

/// Runs a call that gives `None` when it is misused, and then warns with `mistake`.
pub(super) fn attempt<T: Default>(
    mistake: impl FnOnce() -> String,
    body: impl FnOnce(&mut Glut) -> Option<T>,
) -> T {
    glut(|glut| {
        body(glut).unwrap_or_else(|| {
            glut.session.warnings.push(mistake());
            T::default()
        })
    })
}

/// Runs a call that is about the current window, if there is one.
pub(in crate::ffi) fn with_window<T>(call: &str, body: impl FnOnce(&mut Glut, WindowId) -> T) {
    let mistake = || format!("{call} is ignored, as there is no current window");
    attempt(mistake, |glut| {
        let id = glut.session.current_window();
        (id != 0).then(|| drop(body(glut, id)))
    });
}

/// Runs a query, which gives -1 for a name that it does not know.
pub(super) fn answer(
    call: &str,
    name: GLenum,
    query: impl FnOnce(&mut Glut) -> Option<c_int>,
) -> c_int {
    attempt(|| format!("{call} does not know {name}"), |it| query(it).map(Some)).unwrap_or(-1)
}

/// Exits, unless the program has its own way with errors.
pub(super) fn fail(error: &str) {
    let listener = ON_ERROR.lock().clone();
    match listener {
        Some(tell) => tell(error),
        None => {
            eprintln!("ferrogl: {error}");
            process::exit(1)
        }
    }
}

/// Sets a callback of the program, or of its current window or menu.
pub(in crate::ffi) fn register(kind: Kind, handler: Option<Handler>) {
    match kind {
        _ if handler.is_none() => {}
        Kind::Display => GlutUse::SetsDisplayCallback.note(),
        Kind::Keyboard | Kind::Special | Kind::Mouse | Kind::Motion | Kind::Menu => {
            GlutUse::SetsInputCallback.note();
        }
        _ => {}
    }
    toolkit(|Glut { session, .. }, handlers| {
        let owner = kind.owner(session.current_window(), session.menus.current);
        match handler {
            Some(_) if owner == Owner::Window(0) => {
                let warning = format!("glut{kind:?}Func is ignored, as there is no current window");
                session.warnings.push(warning);
            }
            Some(handler) => handlers.set(owner, kind, handler),
            None => drop(handlers.take(owner, kind)),
        }
    });
}

pub(in crate::ffi) fn add_timer(milliseconds: u32, handler: Option<Handler>, value: c_int) {
    if let Some(handler) = handler {
        host(|host| host.add_timer(milliseconds, false, Arc::new(move || handler(&[value]))));
    }
}

pub(in crate::ffi) fn create_menu(handler: Option<Handler>) -> MenuId {
    let menu = session(|session| session.menus.create(Box::new(Font::Helvetica18)));
    register(Kind::Menu, handler);
    menu
}
