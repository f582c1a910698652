//! The main loop, which calls the program back with nothing borrowed or locked. So a callback
//! may call back in, exit, or throw a C++ exception to the caller of the loop.

use super::handlers::{Handlers, Kind, Owner};
use super::queries::glutReportErrors;
use super::toolkit::{Toolkit, fail, session, toolkit};
use crate::ffi::current::with;
use crate::toolkits::glut::{Event, Happening, Pause, Session, Turn};

fn run(mut turn: Turn) {
    while let Some((Event { window, what }, calls)) = toolkit(|glut| {
        let event = glut.session.next_event(&mut turn)?;
        // The loop may run on another thread than the one that made the window.
        if event.window != 0 {
            glut.bind_context();
        }
        Some((event, glut.handlers.calls(event)))
    }) {
        calls.iter().for_each(|(handler, numbers)| handler(numbers));
        match what {
            Happening::Resized([width, height]) if calls.is_empty() => {
                with(|gl| gl.viewport([0, 0, width as i32, height as i32]));
            }
            Happening::Close => toolkit(|glut| glut.handlers.forget(Owner::Window(window))),
            _ => {}
        }
    }
    if session(|session| session.options.debug && session.current_window() != 0) {
        glutReportErrors();
    }
}

/// Closes the windows, with their callbacks.
pub(super) fn close_all() {
    if let Some(turn) = session(|session| Some(session.close_all())) {
        run(turn);
    }
}

fn pause(glut: &mut Toolkit) -> Pause {
    glut.session.pause(glut.handlers.has(Owner::Program, Kind::Idle))
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoop() {
    if !session(|session| session.has_windows()) {
        return fail("glutMainLoop was called with no window; call glutCreateWindow first");
    }
    session(|session| session.set_leaving(false));
    loop {
        run(Turn::new(true));
        match toolkit(pause) {
            Pause::None => {}
            Pause::Sleep(screen, limit) => screen.wait(limit),
            Pause::Leave => break,
        }
    }
    let exits = session(|session| session.exits_on_leaving());
    glutExit();
    if exits {
        std::process::exit(0);
    }
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutMainLoopEvent() {
    run(Turn::new(false));
    session(Session::end_single_turn);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveMainLoop() {
    session(|session| session.set_leaving(true));
}

#[unsafe(no_mangle)]
pub extern "C-unwind" fn glutExit() {
    close_all();
    toolkit(|glut| {
        glut.session.reset();
        glut.handlers = Handlers::default();
    });
}
