//! GLUT's entry points. Like GLUT itself, they belong to the thread that first calls them.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, c_char, c_int, c_uchar, c_uint};
use std::mem::ManuallyDrop;

use crate::ffi::current::{self, guard, with, with_optional};
use crate::ffi::types::*;
use crate::glut::constants::{GLUT_DOWN, GLUT_UP, GLUT_VISIBLE};
use crate::glut::{Event, Session};
use crate::present::{Input, InputState};

#[derive(Clone, Copy, Default)]
struct Callbacks {
    display: Option<unsafe extern "C" fn()>,
    visibility: Option<unsafe extern "C" fn(c_int)>,
    idle: Option<unsafe extern "C" fn()>,
    reshape: Option<unsafe extern "C" fn(c_int, c_int)>,
    keyboard: Option<unsafe extern "C" fn(c_uchar, c_int, c_int)>,
    special: Option<unsafe extern "C" fn(c_int, c_int, c_int)>,
    keyboard_up: Option<unsafe extern "C" fn(c_uchar, c_int, c_int)>,
    special_up: Option<unsafe extern "C" fn(c_int, c_int, c_int)>,
    mouse: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>,
    motion: Option<unsafe extern "C" fn(c_int, c_int)>,
    passive_motion: Option<unsafe extern "C" fn(c_int, c_int)>,
}

thread_local! {
    // Never dropped, so that it is still there for the exit handler.
    static SESSION: ManuallyDrop<RefCell<Session>> = ManuallyDrop::default();
    static CALLBACKS: Cell<Callbacks> = Cell::default();
}

/// Runs `body` on the session, unless the process is exiting from inside another call to this.
fn session<T: Default>(body: impl FnOnce(&mut Session) -> T) -> T {
    guard(|| {
        SESSION.with(|session| {
            session.try_borrow_mut().map(|mut session| body(&mut session)).unwrap_or_default()
        })
    })
}

fn register(change: impl FnOnce(&mut Callbacks)) {
    let mut callbacks = CALLBACKS.get();
    change(&mut callbacks);
    CALLBACKS.set(callbacks);
}

fn fail(message: &str) -> ! {
    eprintln!("ferrogl: {message}");
    std::process::exit(1)
}

/// # Safety
///
/// `text` must be null or a C string.
unsafe fn string(text: *const c_char) -> String {
    if text.is_null() {
        String::new()
    } else {
        // SAFETY: the caller vouches for the string.
        unsafe { CStr::from_ptr(text) }.to_string_lossy().into()
    }
}

/// Shows what was drawn last.
extern "C" fn save_at_exit() {
    session(|session| with_optional(|gl| gl.map(|gl| session.finish(gl))));
}

/// Starts the clock. The arguments are left to the program.
#[unsafe(no_mangle)]
pub extern "C" fn glutInit(_argc: *mut c_int, _argv: *mut *mut c_char) {
    session(|_| ());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitDisplayMode(mode: c_uint) {
    session(|session| session.mode = mode);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowSize(width: c_int, height: c_int) {
    session(|session| session.initial_size = [width, height]);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutInitWindowPosition(x: c_int, y: c_int) {
    session(|session| session.initial_position = [x, y]);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutCreateWindow(title: *const c_char) -> c_int {
    if glutGetWindow() != 0 {
        fail("glutCreateWindow: a program can have only one window");
    }
    // SAFETY: the program vouches for the title, and the context is never freed.
    session(|glut| unsafe {
        let context = Box::into_raw(Box::new(glut.create_window(&string(title))));
        current::make_current(context, |gl| session(|session| session.flush(gl)));
        libc::atexit(save_at_exit);
    });
    glutGetWindow()
}

/// The main loop ends when it next has control, as freeglut's does with its last window gone.
#[unsafe(no_mangle)]
pub extern "C" fn glutDestroyWindow(window: c_int) {
    if window == glutGetWindow() {
        session(Session::close);
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutVisibilityFunc(callback: Option<unsafe extern "C" fn(c_int)>) {
    register(|on| on.visibility = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindow() -> c_int {
    session(|session| session.size.is_some().into())
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSetWindowTitle(title: *const c_char) {
    // SAFETY: the program vouches for the title.
    let title = unsafe { string(title) };
    session(|session| session.window.as_mut().map(|window| window.set_title(&title)));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostRedisplay() {
    session(|session| session.redisplay = true);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSwapBuffers() {
    with_optional(|gl| gl.map(|gl| session(|session| session.swap(gl))));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGet(name: GLenum) -> c_int {
    with_optional(|gl| session(|session| session.get(name, gl.as_deref())))
}

#[unsafe(no_mangle)]
pub extern "C" fn glutTimerFunc(
    milliseconds: c_uint,
    callback: Option<unsafe extern "C" fn(c_int)>,
    value: c_int,
) {
    session(|session| callback.map(|callback| session.add_timer(milliseconds, callback, value)));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutMainLoop() {
    if glutGetWindow() == 0 {
        fail("glutMainLoop was called before glutCreateWindow");
    }
    while let Some(event) = with_optional(|gl| {
        session(|session| session.next_event(gl?, CALLBACKS.get().idle.is_some()))
    }) {
        // SAFETY: the program vouches for its callbacks.
        unsafe { deliver(event, CALLBACKS.get()) };
    }
    std::process::exit(0);
}

/// Calls the program, with nothing borrowed. `None` if it has no callback for the event.
///
/// # Safety
///
/// The callbacks must be functions of their types.
unsafe fn deliver(event: Event, on: Callbacks) -> Option<()> {
    // SAFETY: the caller vouches for the callbacks.
    unsafe {
        match event {
            Event::Display => on.display?(),
            Event::Visible => on.visibility?(GLUT_VISIBLE as c_int),
            Event::Idle => on.idle?(),
            Event::Timer(callback, value) => callback(value),
            Event::Input(input, InputState { pointer: [x, y], .. }) => match input {
                Input::Character { key, down: true } => on.keyboard?(key, x, y),
                Input::Character { key, down: false } => on.keyboard_up?(key, x, y),
                Input::Special { key, down: true } => on.special?(key, x, y),
                Input::Special { key, down: false } => on.special_up?(key, x, y),
                Input::Button { button, down } => {
                    on.mouse?(button, if down { GLUT_DOWN } else { GLUT_UP } as c_int, x, y)
                }
                Input::Motion { dragging: true } => on.motion?(x, y),
                Input::Motion { dragging: false } => on.passive_motion?(x, y),
                Input::Resize([width, height]) => match on.reshape {
                    Some(reshape) => reshape(width as c_int, height as c_int),
                    None => with(|gl| gl.viewport([0, 0, width as c_int, height as c_int])),
                },
                Input::Close => {}
            },
        }
    }
    Some(())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDisplayFunc(callback: Option<unsafe extern "C" fn()>) {
    register(|on| on.display = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIdleFunc(callback: Option<unsafe extern "C" fn()>) {
    register(|on| on.idle = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(|on| on.reshape = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardFunc(callback: Option<unsafe extern "C" fn(c_uchar, c_int, c_int)>) {
    register(|on| on.keyboard = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>) {
    register(|on| on.special = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutKeyboardUpFunc(
    callback: Option<unsafe extern "C" fn(c_uchar, c_int, c_int)>,
) {
    register(|on| on.keyboard_up = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSpecialUpFunc(callback: Option<unsafe extern "C" fn(c_int, c_int, c_int)>) {
    register(|on| on.special_up = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetModifiers() -> c_int {
    session(|session| session.modifiers)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMouseFunc(
    callback: Option<unsafe extern "C" fn(c_int, c_int, c_int, c_int)>,
) {
    register(|on| on.mouse = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(|on| on.motion = callback);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPassiveMotionFunc(callback: Option<unsafe extern "C" fn(c_int, c_int)>) {
    register(|on| on.passive_motion = callback);
}
