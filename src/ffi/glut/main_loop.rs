//! The main loop, which calls the program back with nothing borrowed or locked. So a callback
//! may call back in, exit, or throw a C++ exception to the caller of the loop.

use super::handlers::{Handlers, Kind, Owner};
use super::queries::glutReportErrors;
use super::toolkit::{bind_context, fail, glut, session, toolkit};
use crate::diagnosis::GlutUse;
use crate::ffi::current::with;
use crate::ffi::host::fire_timer;
use crate::platform::process;
use crate::session::{Event, EventKind, Pause, Turn};

fn run(mut turn: Turn) {
    while let Some((Event { window, kind, .. }, calls)) = toolkit(|glut, handlers| {
        let event = glut.session.next_event(&mut turn)?;
        // The loop may run on another thread than the one that made the window.
        if event.window != 0 {
            bind_context(glut);
        }
        Some((event, handlers.calls(event)))
    }) {
        calls.iter().for_each(|(handler, numbers)| handler(numbers));
        match kind {
            EventKind::Resized([width, height]) if calls.is_empty() => {
                with(|gl| gl.viewport([0, 0, width as i32, height as i32]));
            }
            EventKind::Timer(id) => {
                GlutUse::HasTimerFire.note();
                fire_timer(id);
            }
            EventKind::Close => toolkit(|glut, handlers| {
                glut.forget_window(window);
                handlers.forget(Owner::Window(window));
            }),
            _ => {}
        }
    }
    if glut(|glut| glut.state.options.debug && glut.session.current_window() != 0) {
        glutReportErrors();
    }
}

/// Closes the windows, with their callbacks.
pub(super) fn close_all() {
    if let Some(turn) = session(|session| Some(session.close_all())) {
        run(turn);
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoop() {
    if !session(|session| session.has_windows()) {
        return fail("glutMainLoop was called with no window; call glutCreateWindow first");
    }
    GlutUse::RunsLoop.note();
    session(|session| session.set_leaving(false));
    loop {
        run(Turn::new(true));
        match toolkit(|glut, handlers| glut.session.pause(handlers.has(Owner::Global, Kind::Idle)))
        {
            Pause::None => {}
            Pause::Sleep(screen, limit) => screen.wait(limit),
            Pause::Leave => break,
        }
    }
    let exits = glut(|glut| glut.exits_on_leaving());
    glutExit();
    if exits {
        process::exit(0);
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoopEvent() {
    GlutUse::RunsLoop.note();
    run(Turn::new(false));
    glut(|glut| glut.session.end_single_turn(glut.exits_on_leaving()));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveMainLoop() {
    session(|session| session.set_leaving(true));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutExit() {
    close_all();
    toolkit(|glut, handlers| {
        glut.reset();
        *handlers = Handlers::default();
    });
}
