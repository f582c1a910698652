//! Windows, their pointers and their colour maps.

use std::ffi::{c_char, c_int, c_void};

use super::handlers::Owner;
use super::main_loop::close_all;
use super::toolkit::{attempt, bind_context, glut, session, toolkit, with_window};
use crate::diagnosis::GlutUse;
use crate::ffi::host::host;
use crate::ffi::text::string;
use crate::ffi::types::*;
use crate::toolkits::glut::Glut;

fn no_window(call: &str, window: c_int) -> impl FnOnce() -> String {
    move || format!("{call}: there is no window {window}")
}

fn open(create: impl FnOnce(&mut Glut) -> Option<c_int>) -> c_int {
    host(|host| host.on_closed = Some(close_all));
    glut(create).unwrap_or(0)
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutCreateWindow(title: *const c_char) -> c_int {
    // SAFETY: the program vouches for the title.
    open(|glut| glut.create_window(unsafe { string(title) }))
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
    session(|session| session.destroy_window(window));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindow(window: c_int) {
    attempt(no_window("glutSetWindow", window), |glut| glut.session.set_window(window));
    // The window may be current already, but not on this thread.
    glut(bind_context);
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindow() -> c_int {
    session(|session| session.current_window())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostWindowRedisplay(window: c_int) {
    GlutUse::PostsRedisplay.note();
    attempt(no_window("glutPostWindowRedisplay", window), |glut| {
        glut.session.post_redisplay(window)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPostRedisplay() {
    GlutUse::PostsRedisplay.note();
    with_window("glutPostRedisplay", |glut, id| glut.session.post_redisplay(id));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSwapBuffers() {
    with_window("glutSwapBuffers", |glut, id| {
        let context = glut.context()?;
        glut.session.swap(id, &context)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutReshapeWindow(width: c_int, height: c_int) {
    with_window("glutReshapeWindow", |glut, id| glut.session.reshape(id, [width, height]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPositionWindow(x: c_int, y: c_int) {
    with_window("glutPositionWindow", |glut, id| glut.session.reposition(id, [x, y]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutShowWindow() {
    with_window("glutShowWindow", |glut, id| glut.session.set_shown(id, true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutHideWindow() {
    with_window("glutHideWindow", |glut, id| glut.session.set_shown(id, false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIconifyWindow() {
    with_window("glutIconifyWindow", |glut, id| glut.session.iconify(id));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPopWindow() {
    with_window("glutPopWindow", |glut, id| glut.session.restack(id, true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutPushWindow() {
    with_window("glutPushWindow", |glut, id| glut.session.restack(id, false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreen() {
    with_window("glutFullScreen", |glut, id| glut.session.set_full_screen(id, true));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveFullScreen() {
    with_window("glutLeaveFullScreen", |glut, id| glut.session.set_full_screen(id, false));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutFullScreenToggle() {
    with_window("glutFullScreenToggle", |glut, id| {
        let on = !glut.session.window(id)?.is_full_screen();
        glut.session.set_full_screen(id, on)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetCursor(cursor: c_int) {
    with_window("glutSetCursor", |glut, _| glut.set_cursor(cursor));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutWarpPointer(x: c_int, y: c_int) {
    with_window("glutWarpPointer", |glut, id| glut.session.warp_pointer(id, [x, y]));
}

#[unsafe(no_mangle)]
pub extern "C" fn glutIgnoreKeyRepeat(ignore: c_int) {
    with_window("glutIgnoreKeyRepeat", |glut, id| {
        glut.session.window(id).map(|it| it.ignores_repeat = ignore != 0)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSetWindowTitle(title: *const c_char) {
    with_window("glutSetWindowTitle", |glut, id| {
        // SAFETY: the program vouches for the title.
        glut.session.set_title(id, unsafe { string(title) })
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn glutSetIconTitle(title: *const c_char) {
    with_window("glutSetIconTitle", |glut, id| {
        // SAFETY: the program vouches for the title.
        glut.session.set_icon_title(id, unsafe { string(title) })
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutEnterGameMode() -> c_int {
    open(|glut| glut.enter_game_mode())
}

#[unsafe(no_mangle)]
pub extern "C" fn glutLeaveGameMode() {
    glut(|glut| glut.leave_game_mode());
}

#[unsafe(no_mangle)]
pub extern "C" fn glutSetWindowData(data: *mut c_void) {
    toolkit(|glut, handlers| {
        handlers.data.insert(Owner::Window(glut.session.current_window()), data as usize)
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn glutGetWindowData() -> *mut c_void {
    let data = toolkit(|glut, handlers| {
        handlers.data.get(&Owner::Window(glut.session.current_window())).copied()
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
    let part = |glut: &mut Glut| {
        glut.palette(glut.session.current_window())?
            .get(cell as usize)?
            .get(component as usize)
            .copied()
    };
    glut(part).unwrap_or(-1.0)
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
