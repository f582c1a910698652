//! Windows, their pointers and their colour maps.

use std::ffi::{c_char, c_int, c_void};

use super::handlers::Owner;
use super::toolkit::{attempt, session, string, toolkit, with_window};
use crate::ffi::types::*;
use crate::toolkits::glut::Session;

fn no_window(call: &str, window: c_int) -> impl FnOnce() -> String {
    move || format!("{call}: there is no window {window}")
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutCreateWindow(title: *const c_char) -> c_int {
    // SAFETY: the program vouches for the title.
    session(|glut| glut.create_window(unsafe { string(title) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn __glutCreateWindowWithExit(
    title: *const c_char,
    _exit: Option<unsafe extern "C" fn(c_int)>,
) -> c_int {
    // SAFETY: the program vouches for the title.
    unsafe { glutCreateWindow(title) }
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCreateSubWindow(
    parent: c_int,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
) -> c_int {
    attempt(no_window("glutCreateSubWindow", parent), |glut| {
        glut.create_subwindow(parent, [x, y], [width, height])
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn glutDestroyWindow(window: c_int) {
    session(|glut| glut.destroy_window(window));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindow(window: c_int) {
    attempt(no_window("glutSetWindow", window), |glut| glut.set_window(window));
    // The window may be current already, but not on this thread.
    toolkit(|glut| glut.bind_context());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindow() -> c_int {
    session(|glut| glut.current_window())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostWindowRedisplay(window: c_int) {
    attempt(no_window("glutPostWindowRedisplay", window), |glut| glut.post_redisplay(window));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostRedisplay() {
    with_window("glutPostRedisplay", |glut| glut.post_redisplay(glut.current_window()));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSwapBuffers() {
    with_window("glutSwapBuffers", Session::swap);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeWindow(width: c_int, height: c_int) {
    with_window("glutReshapeWindow", |glut| glut.reshape([width, height]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionWindow(x: c_int, y: c_int) {
    with_window("glutPositionWindow", |glut| glut.reposition([x, y]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutShowWindow() {
    with_window("glutShowWindow", |glut| glut.set_shown(true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutHideWindow() {
    with_window("glutHideWindow", |glut| glut.set_shown(false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIconifyWindow() {
    with_window("glutIconifyWindow", Session::iconify);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPopWindow() {
    with_window("glutPopWindow", |glut| glut.restack(true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPushWindow() {
    with_window("glutPushWindow", |glut| glut.restack(false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreen() {
    with_window("glutFullScreen", |glut| glut.set_full_screen(true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveFullScreen() {
    with_window("glutLeaveFullScreen", |glut| glut.set_full_screen(false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreenToggle() {
    with_window("glutFullScreenToggle", |glut| glut.set_full_screen(!glut.is_full_screen()));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetCursor(cursor: c_int) {
    with_window("glutSetCursor", |glut| glut.set_cursor(cursor));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWarpPointer(x: c_int, y: c_int) {
    with_window("glutWarpPointer", |glut| glut.warp_pointer([x, y]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIgnoreKeyRepeat(ignore: c_int) {
    with_window("glutIgnoreKeyRepeat", |glut| {
        glut.window().map(|it| it.ignores_repeat = ignore != 0)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSetWindowTitle(title: *const c_char) {
    // SAFETY: the program vouches for the title.
    with_window("glutSetWindowTitle", |glut| glut.set_title(unsafe { string(title) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSetIconTitle(title: *const c_char) {
    // SAFETY: the program vouches for the title.
    with_window("glutSetIconTitle", |glut| glut.set_icon_title(unsafe { string(title) }));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEnterGameMode() -> c_int {
    session(Session::enter_game_mode)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveGameMode() {
    session(Session::leave_game_mode);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindowData(data: *mut c_void) {
    toolkit(|glut| {
        glut.handlers.data.insert(Owner::Window(glut.session.current_window()), data as usize)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindowData() -> *mut c_void {
    let data = toolkit(|glut| {
        glut.handlers.data.get(&Owner::Window(glut.session.current_window())).copied()
    });
    data.unwrap_or(0) as *mut c_void
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetColor(cell: c_int, red: GLfloat, green: GLfloat, blue: GLfloat) {
    attempt(
        || "glutSetColor needs a GLUT_INDEX window and a cell from 0 to 255".into(),
        |glut| {
            let cell = usize::from(u8::try_from(cell).ok()?);
            let color = [red, green, blue].map(|part| if part > 0.0 { part.min(1.0) } else { 0.0 });
            glut.change_palette(|palette| palette[cell] = color)
        },
    );
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetColor(cell: c_int, component: c_int) -> GLfloat {
    let part = |glut: &mut Session| {
        glut.palette(glut.current_window())?.get(cell as usize)?.get(component as usize).copied()
    };
    session(part).unwrap_or(-1.0)
}

#[unsafe(no_mangle)]
pub extern "C" fn glutCopyColormap(window: c_int) {
    attempt(
        || "glutCopyColormap needs two GLUT_INDEX windows".into(),
        |glut| {
            let theirs = *glut.palette(window)?;
            glut.change_palette(|palette| *palette = theirs)
        },
    );
}
